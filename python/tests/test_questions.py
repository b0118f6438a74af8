import collections
import pickle

import numpy as np
import oracle
import pandas as pd
import pyarrow as pa
import pytest
import sufsel


def rows(table, *names):
    return list(zip(*(table[name].tolist() for name in names), strict=True))


def random_documents(random):
    return [random.integers(3, size=random.integers(40)).tolist() for _ in range(4)]


@pytest.fixture(params=["scan", "array"])
def case(request):
    """Documents, their joined text, and their suffixes with or without a built array."""
    documents = random_documents(np.random.default_rng(1))
    text = oracle.joined(documents)
    built = oracle.suffix_array(text) if request.param == "array" else None
    return documents, text, sufsel.Suffixes(documents, sa=built)


@pytest.mark.parametrize(
    "ranks",
    [5, -1, np.int16(3), [9, 2, -3, 2], [], np.array([4, 1], "u8"), range(3, 30, 4), range(-3, 3)]
    + [slice(None), slice(-9, None, 2), slice(20, 2, -5), slice(5, 5), slice(2, 999, 10**30)],
    ids=str,
)
def test_rows_are_chosen_as_numpy_chooses(case, ranks):
    documents, text, suffixes = case
    every = list(range(len(text)))
    wanted = sorted(
        {*every[ranks]} if isinstance(ranks, slice) else {every[r] for r in np.r_[ranks]}
    )
    whole = list(
        zip(every, oracle.suffix_array(text), oracle.lcp_array(text), oracle.bwt(text), strict=True)
    )
    table = suffixes.select(ranks)
    assert rows(table, "rank", "position", "lcp", "bwt") == [whole[rank] for rank in wanted]
    places = [(doc, offset) for doc, d in enumerate(documents) for offset in range(len(d) + 1)]
    assert rows(table, "doc", "offset") == [places[position] for position in table.position]

    by_position = [row[:2] for row in whole if row[1] in wanted]
    assert rows(suffixes.rank(ranks), "rank", "position") == by_position
    assert suffixes.sort(ranks).position.tolist() == [position for _, position in by_position]


def test_ranks_take_the_syntax_of_the_command():
    banana = sufsel.Suffixes("banana")
    assert rows(banana.select("50%+2,0"), "rank", "shared") == [(0, 0), (3, 0), (4, 0)]
    assert banana.select(quantiles=3).rank.tolist() == [2, 4]
    assert list(banana.select(1, columns=["lcp", "rank"]).keys()) == ["lcp", "rank"]


def test_patterns_match_brute_force(case):
    _, text, suffixes = case
    random = np.random.default_rng(2)
    patterns = [random.integers(4, size=random.integers(1, 7)).tolist() for _ in range(40)]
    counts = [len(oracle.starts(text, pattern)) for pattern in patterns]
    assert suffixes.count(patterns).tolist() == counts
    assert [suffixes.count(np.array(pattern, "u1")) for pattern in patterns] == counts
    assert [bound.tolist() for bound in suffixes.count_bounds(patterns)] == [counts, counts]
    assert suffixes.count([]).tolist() == []
    assert sum(suffixes.next([]).values()) == len(text)
    for pattern in patterns:
        starts = oracle.starts(text, pattern)
        assert sorted(suffixes.find(pattern).position) == starts
        assert len(suffixes.find(pattern, limit=2)) == min(2, len(starts))
        tails = [pattern[i:] for i in range(len(pattern) + 1)]
        tail = next(tail for tail in tails if oracle.starts(text, tail))
        assert suffixes.longest(pattern, "suffix") == len(tail)
        after = collections.Counter(max(-1, text[i + len(tail)]) for i in oracle.starts(text, tail))
        expected = sorted(after.items(), key=lambda item: (-item[1], item[0]))
        assert list(suffixes.next(pattern, longest="suffix").items()) == expected


def test_a_string_is_its_utf8():
    text = "añaña"
    for suffixes in (sufsel.Suffixes(text), sufsel.Suffixes(text, sa=sufsel.suffix_array(text))):
        assert len(suffixes) == 7
        assert type(suffixes.count("aña")) is int
        assert suffixes.count(["aña", b"\xc3", "", "x"]).tolist() == [2, 2, 7, 0]
        assert suffixes.count([97, 0xC3 + 256]) == 0
        assert suffixes.next("a") == {0xC3: 2, sufsel.TERMINATOR: 1}
        assert suffixes.longest(["añx", "x"]).tolist() == [3, 0]
        assert suffixes.extract(1, 4) == "ña".encode()


def test_extracts_stop_at_the_end_of_a_document():
    suffixes = sufsel.Suffixes([[1, 2, 70000], [4]])
    assert suffixes.extract(1, 99).tolist() == [2, 70000]
    assert suffixes.extract(doc=1).tolist() == [4]
    assert suffixes.extract(3).tolist() == suffixes.extract(5, 9, doc=0).tolist() == []


@pytest.mark.parametrize("seed", range(5))
def test_spans_match_brute_force(seed):
    random = np.random.default_rng(seed)
    documents, query, length = random_documents(random), random_documents(random), 3 + seed % 3
    suffixes = sufsel.Suffixes([np.array(d, "u2") for d in documents])

    def source(of, doc, start):
        return oracle.places(documents, of[doc][start : start + length])[0]

    later = oracle.spans(documents, length, lambda d, s, _: source(documents, d, s) != (d, s))
    found = suffixes.duplicates(length, sources=True)
    assert rows(found, "doc", "start", "end") == later
    assert rows(found, "source_doc", "source_offset") == [source(documents, *s[:2]) for s in later]
    every = oracle.spans(documents, length, lambda d, s, w: len(oracle.places(documents, w)) > 1)
    assert rows(suffixes.duplicates(length, keep="none"), "doc", "start", "end") == every

    shared = oracle.spans(query, length, lambda d, s, w: oracle.places(documents, w))
    assert rows(suffixes.overlap(query, length, spans=True), "doc", "start", "end") == shared
    expected = []
    for doc, document in enumerate(query):
        own = [(end - start, -start) for d, start, end in shared if d == doc]
        covered, (longest, start) = sum(size for size, _ in own), max(own, default=(0, 0))
        place = source(query, doc, -start) if own else (-1, -1)
        share = covered / max(1, len(document))
        expected.append((doc, len(document), covered, share, longest, *place))
    table = suffixes.overlap(query, length)
    assert rows(table, *table.keys()) == expected


def test_the_default_window_is_that_of_the_command():
    for dtype, length in (("u1", 100), ("u2", 50)):
        for size, spans in ((length, 1), (length - 1, 0)):
            assert len(sufsel.Suffixes([np.arange(size, dtype=dtype)] * 2).duplicates()) == spans


def test_a_collection_in_memory_has_a_profile():
    profile = sufsel.Suffixes(["abcdefgh" * 20] * 3).profile(length=[10, 12])
    assert (profile["rows"], profile["documents"], profile["exact"]) == (483, 3, True)
    assert {"10", "12"} <= profile["repeat_share"].keys()
    assert profile["top_repeats"][0]["examples"][0]["name"].startswith("memory:")


def test_a_table_converts_in_one_line():
    table = sufsel.Suffixes("banana").select("0:3", columns=["rank", "position"])
    expected = {"rank": [0, 1, 2], "position": [5, 3, 1]}
    assert (
        table.to_pandas().to_dict("list") == pd.DataFrame(dict(table)).to_dict("list") == expected
    )
    assert table.to_arrow().to_pydict() == pa.table(table).to_pydict() == expected
    assert np.shares_memory(table.to_pandas()["position"], table.position)
    assert repr(pickle.loads(pickle.dumps(table))) == repr(table)
    with pytest.raises(AttributeError, match="no column 'lcp': choose from rank, position"):
        _ = table.lcp
    with pytest.raises(KeyError, match="no column 0: choose from rank, position"):
        table[0]
    assert b"_table" not in pickle.dumps(table)


@pytest.mark.parametrize(
    ("question", "message"),
    [
        (lambda s: s.select(6), "rank 6 is out of range"),
        (lambda s: s.select("6"), "rank 6 is out of range"),
        (lambda s: s.sort([-7]), "position -7 is out of range"),
        (lambda s: s.select("half"), "half"),
        (lambda s: s.select([0.5]), "integers"),
        (lambda s: s.select(np.array([True] * 6)), "integers"),
        (lambda s: s.select(), "give either"),
        (lambda s: s.select(quantiles=0), "quantiles"),
        (lambda s: s.sort(0, columns=["rank"]), "choose from position, shared, bwt"),
        (lambda s: s.find("a", limit=-1), "limit"),
        (lambda s: s.next(["a", "b"]), "one pattern"),
        (lambda s: s.longest("a", "middle"), "prefix"),
        (lambda s: s.extract(-1), "negative"),
        (lambda s: s.extract(doc=1), "document 1"),
        (lambda s: s.duplicates(0), "length"),
        (lambda s: s.duplicates(keep="last"), "unknown `keep` 'last': choose from first, none"),
        (lambda s: s.overlap([[300]]), "symbol 300"),
        (lambda s: s.profile(exact=True, samples=5), "`exact` reads every row"),
        (lambda s: s.bwt(terminator=256), "must fit uint8"),
        (lambda _: sufsel.Suffixes("a", threads=0), "`threads` must be at least 1"),
        (lambda _: sufsel.Suffixes("a", threads="x"), "option `threads`: "),
        (lambda _: sufsel.Suffixes("a", memory="lots"), "malformed `memory`"),
        (lambda _: sufsel.Suffixes(["a"], sentinel=True), "leave out `sentinel`"),
        (lambda _: sufsel.Suffixes("banana", sa=range(6)), "array"),
        (lambda _: sufsel.Suffixes("banana", sa=[5, 3]), "array"),
        (lambda _: sufsel.Suffixes("banana", sa="a.sa"), "sufsel.open"),
    ],
)
def test_a_mistake_is_a_value_error_with_no_java_in_it(question, message):
    with pytest.raises(ValueError, match=message) as caught:
        question(sufsel.Suffixes("banana"))
    assert caught.type is ValueError
    assert caught.value.__context__ is None and "java" not in str(caught.value).lower()


@pytest.mark.parametrize(
    ("question", "message"),
    [
        (lambda s: s.overlap("test.jsonl"), "in a list, or in a Path"),
        (lambda s: s.select(b"\1"), "integer"),
        (lambda s: s.select(quantiles=2.5), "integer"),
        (lambda s: s.profile(exact="no"), "`exact` is True or False"),
    ],
)
def test_an_argument_of_the_wrong_kind_is_a_type_error(question, message):
    with pytest.raises(TypeError, match=message):
        question(sufsel.Suffixes("banana"))


def test_too_small_a_cap_is_a_memory_error():
    with pytest.raises(MemoryError, match="needs more memory: use `memory` [0-9]+M"):
        sufsel.Suffixes(bytes(1 << 20), engine="comparison", memory="72M").select(5)
