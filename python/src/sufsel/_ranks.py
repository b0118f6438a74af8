"""Turns Python's ways to choose rows into Java's `Ranks` or `Positions`."""

import operator
from collections.abc import Iterable
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sufsel._jvm import java

Chosen: TypeAlias = str | int | slice | NDArray[Any] | Iterable[int]


def choose(kind: str, chosen: Chosen, rows: int) -> Any:
    """Return an instance of the class `kind`, for an array of this many rows."""
    if isinstance(chosen, str):
        return java(kind).parse(chosen)
    if isinstance(chosen, slice):
        chosen = range(*chosen.indices(rows))
    if isinstance(chosen, range) and chosen:
        ascending = chosen if chosen.step > 0 else chosen[::-1]
        if ascending[0] >= 0 and ascending[-1] < rows:
            return java(kind).stride(ascending[0], ascending[-1] + 1, min(ascending.step, rows))
    if isinstance(chosen, bytes) or not isinstance(chosen, Iterable):
        chosen = [operator.index(chosen)]  # type: ignore[arg-type]
    listed = np.asarray(chosen if hasattr(chosen, "__array__") else list(chosen)).reshape(-1)
    noun = kind.lower()
    if listed.size and listed.dtype.kind not in "iu":
        raise ValueError(
            f'{noun} are 64-bit integers or a str such as "50%+10", not {listed.dtype}'
        )
    for extreme in (listed.min(), listed.max()) if listed.size else ():
        if not -rows <= int(extreme) < rows:
            raise ValueError(f"{noun[:-1]} {extreme} is out of range: there are {rows} rows")
    listed = listed.astype(np.int64)
    listed[listed < 0] += rows
    return java(kind).of(longs(listed))


def longs(numbers: NDArray[np.int64]) -> Any:
    """Copy numbers to a Java array."""
    import jpype

    return jpype.JArray(jpype.JLong)(numbers)
