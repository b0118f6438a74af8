"""Lays Python's strings, arrays and lists out as the unsigned symbols that Java reads in place."""

import io
import mmap
import os
from collections.abc import Iterable, Mapping, Set
from typing import Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import NDArray

from sufsel._jvm import java

Text: TypeAlias = str | bytes | bytearray | memoryview | mmap.mmap | NDArray[Any] | Iterable[int]
Texts: TypeAlias = Text | Iterable[Text]

MAX_SYMBOL = 2**32 - 1

_STRINGS = (str, bytes, bytearray, mmap.mmap)


class Symbols(NamedTuple):
    """A plain text, or documents end to end with a zero at each of `ends`.

    `spelt` says that they came as strings, which a corpus reads as it read its own text.
    """

    data: NDArray[Any]
    ends: NDArray[np.int64] | None = None
    spelt: bool = False

    def buffer(self) -> Any:
        """Return Java's view, which is valid as long as this object is alive."""
        data, ends = self.data, self.ends
        table = (0, -1) if ends is None else (ends.ctypes.data, ends.size)
        return java("cli.python.Buffer")(
            data.ctypes.data, data.size, data.itemsize, *table, self.spelt
        )

    def pattern(self) -> tuple[bytes, int]:
        """Return a plain text's bytes, and the width of a symbol or else 0 for a string."""
        return self.data.tobytes(), 0 if self.spelt else self.data.itemsize


def symbols(given: Texts) -> Symbols:
    """Return one text or a collection. It is copied only if its layout requires that."""
    if isinstance(given, _STRINGS):
        return Symbols(np.frombuffer(_utf8(given), np.uint8), spelt=True)
    items = _items(given)
    if isinstance(items, np.ndarray):
        return _matrix(items) if items.ndim == 2 else Symbols(_unsigned(items))
    if items and isinstance(items[0], int | float | np.number):
        return Symbols(_unsigned(_numbers(items)))
    if all(isinstance(item, _STRINGS) for item in items):
        strings = [_utf8(item) for item in items]
        joined = np.frombuffer(b"\0".join([*strings, b""]), np.uint8)
        return Symbols(joined, _ends(map(len, strings)), spelt=True)
    for number, item in enumerate(items):
        if not isinstance(item, Iterable) or isinstance(item, _STRINGS) != isinstance(
            items[0], _STRINGS
        ):
            raise ValueError(
                "documents must be all strings or all sequences of integers, "
                f"but number {number} is {item!r:.40}"
            )
    documents = [_document(item) for item in items]
    zero = np.zeros(1, np.uint8)
    joined = np.concatenate([part for document in documents for part in (document, zero)])
    return Symbols(joined, _ends(map(len, documents)))


def entries(given: Any) -> Symbols:
    """Return the entries of a suffix array."""
    array = np.asarray(given)
    if array.ndim != 1 or array.dtype.kind not in "iu":
        raise ValueError("`sa` takes a row of integers: for an array in a file, use sufsel.open")
    return Symbols(np.ascontiguousarray(array, array.dtype.newbyteorder("<")))


def _items(given: Any) -> NDArray[Any] | list[Any]:
    """Return an array of numbers as it is, and anything else as a list."""
    if isinstance(given, os.PathLike):
        raise TypeError(f"a path is no text: read the file with sufsel.open({str(given)!r})")
    if isinstance(given, io.IOBase):  # A loop would make each of its lines a document.
        raise TypeError("an open file is no text: pass its read(), or its path to sufsel.open")
    if isinstance(given, memoryview) or hasattr(given, "__array__") or hasattr(given, "typecode"):
        array = np.asarray(given)
        if array.dtype.str[1:] in ("S1", "U1"):
            raise ValueError(
                "an array of single characters may be one text or many: join it, or make it a list"
            )
        if array.ndim > 1 and array.dtype.kind in "OSUT":
            raise ValueError("a table is no text: pass the column that holds the documents")
        if array.ndim > 0:
            return list(array) if array.dtype.kind in "OSUT" else array
    elif isinstance(given, Iterable) and not isinstance(given, Mapping | Set):
        return list(given)
    raise TypeError(f"a text is a str, bytes or a sequence of integers, not {type(given).__name__}")


def _document(item: Any) -> NDArray[Any]:
    items = _items(item)
    return _unsigned(items if isinstance(items, np.ndarray) else _numbers(items))


def _numbers(items: list[Any]) -> NDArray[Any]:
    return np.array(items) if items else np.zeros(0, np.uint8)


def _matrix(rows: NDArray[Any]) -> Symbols:
    count, length = rows.shape
    flat = _unsigned(rows.reshape(-1))
    padded = np.zeros((count, length + 1), flat.dtype)
    padded[:, :length] = flat.reshape(count, length)
    return Symbols(padded.reshape(-1), np.arange(length, padded.size, length + 1, dtype=np.int64))


def _unsigned(array: NDArray[Any]) -> NDArray[Any]:
    """Return contiguous symbols of the same width, but of at most 32 bits."""
    kind, width = array.dtype.kind, array.itemsize
    if array.ndim != 1:
        raise ValueError(f"a text has one dimension, and a list of them two, not {array.ndim}")
    if kind not in "iu":
        raise ValueError(
            f"symbols must be integers from 0 to {MAX_SYMBOL}, not {array.dtype}: "
            "number the values in order with numpy.unique(text, return_inverse=True)[1]"
        )
    if kind == "i" and array.size and array.min() < 0:
        raise ValueError(
            f"symbols cannot be negative, but position {array.argmin()} holds {array.min()}: "
            "subtract the smallest, or view the array as unsigned"
        )
    if width > 4 and array.size and array.max() > MAX_SYMBOL:
        raise ValueError(
            f"symbols go up to {MAX_SYMBOL}, but position {array.argmax()} holds {array.max()}: "
            "number the values in order with numpy.unique(text, return_inverse=True)[1]"
        )
    if width <= 4 and array.dtype.isnative:
        array = array.view(f"u{width}")
    return np.ascontiguousarray(array, f"<u{min(width, 4)}")


def _utf8(string: Any) -> Any:
    return string.encode() if isinstance(string, str) else string


def _ends(lengths: Iterable[int]) -> NDArray[np.int64]:
    return np.cumsum(np.fromiter(lengths, np.int64) + 1) - 1
