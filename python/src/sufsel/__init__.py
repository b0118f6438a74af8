"""Suffix arrays, and any rows of one without building the rest.

    >>> import sufsel
    >>> sufsel.suffix_array(b"banana")
    array([5, 3, 1, 0, 4, 2])
    >>> sufsel.Suffixes("banana").count("ana")
    2

`suffix_array`, `lcp_array` and `bwt` give whole arrays. `Suffixes` answers questions about a text
in memory, and `open` about files. `build`, `verify`, `dedup` and `pack` work from files to files.

Ranks, positions and offsets are 0-based, and ranges are half-open. A `str` is its UTF-8 bytes, and
offsets count bytes. Errors are `ValueError`, `OSError` or `MemoryError`.
"""

from sufsel._arrays import bwt, lcp_array, suffix_array
from sufsel._commands import VerifyError, build, dedup, pack, verify
from sufsel._corpus import Corpus, open
from sufsel._suffixes import TERMINATOR, Suffixes
from sufsel._table import Table

__all__ = [
    "TERMINATOR",
    "Corpus",
    "Suffixes",
    "Table",
    "VerifyError",
    "build",
    "bwt",
    "dedup",
    "lcp_array",
    "open",
    "pack",
    "suffix_array",
    "verify",
]

__version__ = "0.2.0"
