import array
import ctypes
import io
import os
import pathlib
import tracemalloc

import numpy as np
import oracle
import pandas as pd
import pyarrow as pa
import pytest
import sufsel

TYPES = ["u1", "i1", "u2", "i2", "u4", "i4", "u8", "i8", ">u2", ">i4", ">u8"]


def layouts(values):
    frozen = values.copy()
    frozen.flags.writeable = False
    unaligned = np.frombuffer(b"\0" + values.tobytes(), values.dtype, offset=1)
    return [values, frozen, unaligned, values[::2], values[::-1], np.broadcast_to(values[:1], 9)]


@pytest.mark.parametrize("dtype", TYPES)
def test_arrays_of_each_integer_type_and_layout_match_brute_force(dtype):
    random = np.random.default_rng(TYPES.index(dtype))
    most = np.iinfo(dtype).max
    for alphabet in ([0, 1], [0, 1, 127, most // 2, most], [1, min(most, 2**32 - 1)]):
        values = np.array([alphabet[i] for i in random.integers(len(alphabet), size=150)], dtype)
        for text in layouts(values):
            listed = text.tolist()
            assert sufsel.suffix_array(text).tolist() == oracle.suffix_array(listed)
            assert sufsel.lcp_array(text).tolist() == oracle.lcp_array(listed)
            assert sufsel.bwt(text).tolist() == oracle.bwt(listed)
            assert text.tolist() == listed


def test_source_code_matches_libdivsufsort():
    try:
        library = ctypes.CDLL("libdivsufsort.so.3")
    except OSError:
        assert os.environ.get("CI") != "true"
        pytest.skip("libdivsufsort is missing")
    files = sorted(pathlib.Path(os.__file__).parent.glob("*.py"))
    text = b"".join(file.read_bytes() for file in files)[: 1 << 20]
    expected = np.empty(len(text), np.int32)
    assert library.divsufsort(text, ctypes.c_void_p(expected.ctypes.data), len(text)) == 0
    assert np.array_equal(sufsel.suffix_array(text), expected)
    small = sufsel.suffix_array(text, dtype=np.uint32, memory="72M", threads=1)
    assert small.dtype == np.uint32 and np.array_equal(small, expected)


@pytest.mark.parametrize(
    "make",
    [
        bytes,
        bytearray,
        memoryview,
        list,
        tuple,
        iter,
        bytes.decode,
        lambda data: array.array("H", list(data)),
        lambda data: pd.Series(list(data)),
        lambda data: pa.array(list(data)),
    ],
)
def test_a_text_may_be_of_many_types(make):
    data = "bañaña\0".encode()
    assert sufsel.suffix_array(make(data)).tolist() == oracle.suffix_array(list(data))


@pytest.mark.parametrize("make", [list, iter, np.array, pd.Series, pa.array])
def test_a_collection_may_be_of_many_types(make):
    documents = ["ab", "", "ñab", "ab"]
    expected = oracle.suffix_array(oracle.joined([d.encode() for d in documents]))
    assert sufsel.suffix_array(make(documents)).tolist() == expected


@pytest.mark.parametrize(
    "documents",
    [
        [[7, 0, 7], [], [70000, 7]],
        [np.array([7, 0], "u1"), np.array([300, 7, 0], "i2")],
        np.array([[1, 2, 1], [2, 1, 0]], "u2").T,
        np.zeros((3, 0), "i4"),
    ],
)
def test_collections_of_tokens_match_brute_force(documents):
    text = oracle.joined(documents)
    assert sufsel.suffix_array(documents).tolist() == oracle.suffix_array(text)
    assert sufsel.lcp_array(documents).tolist() == oracle.lcp_array(text)


@pytest.mark.parametrize("empty", [b"", "", [], np.zeros(0, "i8"), np.zeros((0, 3), "u2")])
def test_an_empty_text_has_empty_arrays(empty):
    for whole in (sufsel.suffix_array, sufsel.lcp_array, sufsel.bwt):
        assert whole(empty).shape == (0,)


def test_terminators_are_written_as_the_command_writes_them():
    assert sufsel.bwt(["ab", "b"]).tobytes() == b"bb$a$"
    assert sufsel.Suffixes("banana", sentinel=True).bwt(terminator=0).tobytes() == b"annb\0aa"
    assert sufsel.bwt([np.array([5], "u2")]).tolist() == [5, 65535]


@pytest.mark.parametrize("dtype", ["u1", "i2", "u4"])
def test_a_contiguous_array_is_not_copied(dtype):
    text = np.ones(1 << 20, dtype)
    sufsel.Suffixes(b"")
    tracemalloc.start()
    try:
        sufsel.Suffixes(text)
        assert tracemalloc.get_traced_memory()[1] < text.size // 2
    finally:
        tracemalloc.stop()


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (np.array([3, -2], "i1"), "negative, but position 1 holds -2"),
        ([1, -1], "negative"),
        ([[1], [-1]], "negative"),
        (np.array([2**40, -1]), "negative"),
        (np.array([1.0, 2.0]), "must be integers .* not float64"),
        ([1, 2.5], "must be integers"),
        ([1, 2**70], "must be integers"),
        ([1, "a"], "must be integers"),
        (np.array([True]), "not bool"),
        ([[2**32]], "go up to 4294967295"),
        (["a", [1]], "all strings or all sequences"),
        (["a", None], "number 1 is None"),
        (np.zeros((1, 1, 1), "u1"), "one dimension"),
        (np.array(list("ACGT")), "single characters"),
        (pd.DataFrame({"text": ["ab", "b"]}), "pass the column"),
    ],
)
def test_bad_symbols_get_a_clear_error(text, message):
    with pytest.raises(ValueError, match=message):
        sufsel.suffix_array(text)


@pytest.mark.parametrize("text", [None, 7, np.int8(7), {1, 2}, pathlib.Path("a.txt"), io.BytesIO()])
def test_what_is_no_text_is_refused(text):
    with pytest.raises(TypeError, match="text"):
        sufsel.suffix_array(text)


@pytest.mark.parametrize("dtype", ["i1", "f8", ">i4"])
def test_a_type_that_cannot_hold_the_positions_is_refused(dtype):
    with pytest.raises(ValueError, match="cannot hold the positions of 200 rows"):
        sufsel.suffix_array(bytes(200), dtype=dtype)


@pytest.mark.parametrize("whole", [sufsel.suffix_array, sufsel.lcp_array, sufsel.bwt])
def test_a_whole_array_takes_only_the_keywords_for_resources(whole):
    with pytest.raises(TypeError, match="'sa': choose from engine, memory, threads, tmp"):
        whole(b"ab", sa=[0, 1])
