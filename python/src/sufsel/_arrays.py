"""Whole arrays of a text in memory, in one call."""

from typing import Any, Unpack

import numpy as np
from numpy.typing import DTypeLike, NDArray

from sufsel._options import ResourceOptions, check_keywords
from sufsel._suffixes import Suffixes
from sufsel._symbols import MAX_SYMBOL, Texts


def suffix_array(
    text: Texts, *, dtype: DTypeLike = np.int64, **options: Unpack[ResourceOptions]
) -> NDArray[Any]:
    """Return the positions of all suffixes in sorted order, as libdivsufsort and libsais do.

        >>> suffix_array(b"banana")
        array([5, 3, 1, 0, 4, 2])

    The text, `threads`, `memory`, `tmp` and `engine` are those of `Suffixes`, but one array may
    hold any 64-bit values that are not negative. `dtype=numpy.int32` takes half the memory.
    """
    return _suffixes(_numbered(text)[1], options).suffix_array(dtype=dtype)


def lcp_array(
    text: Texts, *, dtype: DTypeLike = np.int64, **options: Unpack[ResourceOptions]
) -> NDArray[Any]:
    """Return the common prefix of each row of `suffix_array` with the row above.

    >>> lcp_array(b"banana")
    array([0, 1, 3, 0, 0, 2])
    """
    return _suffixes(_numbered(text)[1], options).lcp_array(dtype=dtype)


def bwt(text: Texts, **options: Unpack[ResourceOptions]) -> NDArray[Any]:
    """Return the symbol before each row of `suffix_array`, the last one for position 0.

        >>> bwt(b"banana").tobytes()
        b'nnbaaa'

    `Suffixes.bwt` says more, and serves a text with a sentinel too.
    """
    values, numbered = _numbered(text)
    result = _suffixes(numbered, options).bwt()
    return result if values is None else values[result]


def _suffixes(text: Texts, options: ResourceOptions) -> Suffixes:
    check_keywords(options, ResourceOptions)
    return Suffixes(text, **options)


def _numbered(text: Texts) -> tuple[NDArray[Any] | None, Texts]:
    """Return the distinct values of an array that exceeds 32 bits, and their numbers as a text."""
    if isinstance(text, np.ndarray) and text.dtype.kind in "iu" and text.itemsize > 4:
        if text.ndim == 1 and text.size and text.max() > MAX_SYMBOL and text.min() >= 0:
            return np.unique(text, return_inverse=True)
    return None, text
