"""Python's side of the suites `python`, `calls` and `reopen`. Each job prints numbers."""

import ctypes
import os
import sys
import time
import zlib
from pathlib import Path

WARM_UP_BYTES = 16 << 20
WARM_UPS = 3


def sort(file: str) -> list[float]:
    """Seconds for the whole array, and the CRC-32 of its 32-bit entries."""
    import sufsel

    text = Path(file).read_bytes()
    for _ in range(WARM_UPS):
        sufsel.suffix_array(text[:WARM_UP_BYTES])
    start = time.perf_counter()
    array = sufsel.suffix_array(text)
    return [time.perf_counter() - start, zlib.crc32(array.astype("<i4").data)]


def divsufsort(file: str) -> list[float]:
    """The same from libdivsufsort, into a new array, as a binding would call it."""
    import numpy as np

    library, text = ctypes.CDLL("libdivsufsort.so.3"), Path(file).read_bytes()
    start = time.perf_counter()
    array = np.empty(len(text), "<i4")
    library.divsufsort(text, ctypes.c_void_p(array.ctypes.data), len(text))
    return [time.perf_counter() - start, zlib.crc32(array.data)]


def count(file: str, array: str, patterns_file: str, length: str) -> list[float]:
    """Seconds to count each pattern by itself, warm, and the sum of the counts."""
    import sufsel

    joined, step = Path(patterns_file).read_bytes(), int(length)
    patterns = [joined[at : at + step] for at in range(0, len(joined), step)]
    with sufsel.open(file, sa=array) as corpus:
        sum(map(corpus.count, patterns))
        start = time.perf_counter()
        total = sum(map(corpus.count, patterns))
        return [time.perf_counter() - start, total]


def first(file: str = "") -> list[float]:
    """Seconds from before the import to a tiny array, or to some rows of a file."""
    start = time.perf_counter()
    import sufsel

    if file:
        sufsel.open(file).select("50%+10")
    else:
        sufsel.suffix_array(b"banana")
    return [time.perf_counter() - start]


def reopen(file: str, times: str) -> list[float]:
    """RssAnon in MiB and open files, after each tenth of the calls."""
    import sufsel

    levels: list[float] = []
    for _ in range(10):
        for _ in range(int(times) // 10):
            with sufsel.open(file, format="doc-per-line") as corpus:
                corpus.count("the")
        anonymous = Path("/proc/self/status").read_text().partition("RssAnon:")[2].split()[0]
        levels += [int(anonymous) / 1024, len(os.listdir("/proc/self/fd"))]
    return levels


if __name__ == "__main__":
    print(*globals()[sys.argv[1]](*sys.argv[2:]), sep="\n")
