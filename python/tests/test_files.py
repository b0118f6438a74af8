import gc
import gzip
import io
import json
import logging
import os
import pathlib
import re

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq
import pytest
import sufsel
from sufsel import _options

TEXTS = ["to be or not to be", "that is the question", "To be, or not to be!", ""]


@pytest.fixture
def shards():
    folder = pathlib.Path("shards é")
    folder.mkdir()
    lines = "".join(json.dumps({"text": text}) + "\n" for text in TEXTS)
    with pa.CompressedOutputStream(str(folder / "a.jsonl.zst"), "zstd") as file:
        file.write(lines.encode())
    return folder


def printed(command, *words):
    table = io.StringIO(command(*map(str, words)))
    return pd.read_csv(table, sep="\t", keep_default_na=False).to_dict("list")


def listed(table, names):
    return {name: table[name].tolist() for name in names}


def test_results_equal_the_commands_and_outlive_the_corpus(command, shards):
    folder = shards.absolute()
    with sufsel.open(shards) as corpus:
        rows, spans, profile = corpus.select("50%+10"), corpus.duplicates(5), corpus.profile()
    gc.collect()
    columns = "rank,position,lcp,shared,doc,offset,name"
    expected = printed(command, "select", "-r", "50%+10", "--columns", columns, folder)
    assert listed(rows, expected) == expected
    expected = printed(command, "dedup", "--length", 5, folder)
    assert listed(spans, expected) == expected
    assert profile == json.loads(command("profile", "--output-format", "json", str(folder)))
    with pytest.raises(ValueError, match="closed"):
        corpus.count("be")
    corpus.close()


def test_a_query_is_read_as_the_corpus_was(shards):
    questions = ["Is THE question, or not?", "nothing here", "TO BE or"]
    pq.write_table(pa.table({"question": questions}), "test.parquet", compression="snappy")
    with sufsel.open(shards, symbols="words", fold=True) as corpus:
        from_file = corpus.overlap(pathlib.Path("test.parquet"), 3, query_field="question")
        for table in (corpus.overlap(questions, 3), from_file):
            assert table.covered.tolist() == [3, 0, 3]
            assert [s and s.rpartition("/")[2] for s in table.source] == [
                "a.jsonl.zst:2",
                None,
                "a.jsonl.zst:1",
            ]
            assert table.to_arrow()["source"].null_count == 1
        assert from_file.name[2].endswith("test.parquet:3")
        assert corpus.count(["TO BE", "be to", "unknown"]).tolist() == [4, 0, 0]
        assert corpus.next("be") == {sufsel.TERMINATOR: 2, "or": 2}
        assert corpus.extract(1, 3, doc=1) == "is the"
        with pytest.raises(ValueError, match="give a str"):
            corpus.count([1, 2])


def test_a_genome_keeps_its_names_and_is_searched_in_any_case():
    pathlib.Path("g.fa.gz").write_bytes(gzip.compress(b">one x\nGATT\naca\n>two\nTTACA\n"))
    sufsel.pack("g.fa.gz", "g.sufsel")
    for path in ("g.fa.gz", "g.sufsel"):
        with sufsel.open(path) as genome:
            assert (len(genome), genome.document_count) == (14, 2)
            assert listed(genome.find("taca"), ["name", "offset"]) == {
                "name": ["one", "two"],
                "offset": [3, 1],
            }
            assert genome.count(["tt", "GAT"]).tolist() == [2, 1]


def test_both_strands_are_searched(command):
    fasta = pathlib.Path("g.fa").absolute()
    fasta.write_text(">one\nGATTACA\n>two\nCTGTAAT\n")
    with sufsel.open(fasta, both_strands=True) as genome:
        words = "find -e TTACA --rows --both-strands --columns doc,name,strand,offset".split()
        expected = printed(command, *words, fasta)
        assert expected["strand"] == ["+", "-"]
        assert listed(genome.find("TTACA"), expected) == expected
        assert genome.overlap(["GATTA", "taatc", "CCCCC"], 5).strand.tolist() == ["+", "-", None]
        with pytest.raises(ValueError, match="one strand"):
            genome.duplicates()


def test_the_indexes_of_genome_tools_are_the_commands(command):
    pathlib.Path("g.fa").write_text(">one\nGATTACA\n>two\nCTGTAAT\n")
    for layout, keyword in (("bwa", "prefix"), ("bwa-mem2", "prefix"), ("ropebwt3", "bwt")):
        ours, theirs = pathlib.Path(layout, "ours"), pathlib.Path(layout, "theirs")
        ours.mkdir(parents=True)
        theirs.mkdir()
        sufsel.build("g.fa", layout=layout, **{keyword: ours / "g"})
        command("build", "--layout", layout, f"--{keyword}={theirs}/g", "g.fa")
        files = [{f.name: f.read_bytes() for f in folder.iterdir()} for folder in (ours, theirs)]
        assert files[0] and files[0] == files[1]


def test_arrays_are_built_verified_and_queried():
    tokens = np.random.default_rng(0).integers(5, size=3000).astype("u2")
    np.save("tokens.npy", tokens)
    sufsel.build("tokens.npy", sa="sa.npy", lcp=pathlib.Path("lcp.npy"), threads=1, memory=80 << 20)
    assert np.array_equal(np.load("sa.npy"), sufsel.suffix_array(tokens))
    assert np.array_equal(np.load("lcp.npy"), sufsel.lcp_array(tokens))
    sufsel.verify("tokens.npy", sa="sa.npy", lcp="lcp.npy")
    expected = sum(tokens[i] == 1 and tokens[i + 1] == 2 for i in range(2999))

    for shard in range(2):
        sufsel.build("tokens.npy", sa=f"sa.{shard}", shard=f"{shard}/2")
    with sufsel.open("tokens.npy", sa=["sa.0", "sa.1"]) as corpus:
        assert corpus.count([1, 2]) == corpus.count("1 2") == expected

    sufsel.build("tokens.npy", sa="sparse", ranks=slice(None, None, 16))
    with sufsel.open("tokens.npy", sa="sparse", sa_rows="::16") as corpus:
        low, high = corpus.count_bounds([1, 2])
        assert low <= expected <= high < low + 32
        with pytest.raises(ValueError, match="count_bounds"):
            corpus.count([1, 2])

    np.load("lcp.npy", mmap_mode="r+")[7] += 1
    with pytest.raises(sufsel.VerifyError, match="lcp.npy is wrong at row 7"):
        sufsel.verify("tokens.npy", sa="sa.npy", lcp="lcp.npy")


def test_a_cleaned_corpus_is_written_and_summed_up_in_the_log(shards, caplog):
    with caplog.at_level(logging.INFO, "sufsel"):
        sufsel.dedup([shards], "clean", length=10)
    assert "1 span in 1 of 4 documents" in caplog.text
    with sufsel.open("clean") as clean:
        assert clean.extract(doc=2) == b"To be,!"


def test_a_warning_of_the_command_is_a_warning(shards):
    with pytest.warns(UserWarning, match="in an input folder") as caught:
        sufsel.build(shards, sa=shards / "a.sa")
    assert caught[0].filename == __file__


def test_paths_follow_the_working_folder(monkeypatch):
    for name in ("-", "@b"):
        os.mkdir("folder" + name)
        monkeypatch.chdir("folder" + name)
        pathlib.Path(name).write_text(name * 3)
        assert sufsel.open(name).count(name) == 3


@pytest.mark.parametrize(
    ("action", "error", "message"),
    [
        (lambda: sufsel.open("absent"), FileNotFoundError, "absent: no such file"),
        (lambda: sufsel.open(""), FileNotFoundError, "empty"),
        (lambda: sufsel.open("bad.jsonl", format="raw", sa="absent"), FileNotFoundError, "absent"),
        (lambda: sufsel.open([]), ValueError, "no input"),
        (lambda: sufsel.open(b"\xff"), ValueError, "not UTF-8"),
        (lambda: sufsel.open("a\0"), ValueError, "has a NUL"),
        (lambda: sufsel.open(io.StringIO("bad.jsonl")), TypeError, "PathLike"),
        (lambda: sufsel.open("bad.jsonl"), ValueError, "bad.jsonl, line 2"),
        (lambda: sufsel.open("bad.jsonl", format="csv"), ValueError, "unknown `format` 'csv'"),
        (lambda: sufsel.open("bad.jsonl", feild="a"), TypeError, "'feild'"),
        (lambda: sufsel.build("bad.jsonl"), ValueError, "give any of `sa`"),
        (lambda: sufsel.build("bad.jsonl", sa="bad.jsonl"), OSError, "also an input"),
        (lambda: sufsel.build("bad.jsonl", sa="absent/a.sa"), OSError, "absent"),
        (lambda: sufsel.pack("bad.jsonl", "absent/a"), OSError, "absent"),
    ],
)
def test_a_failure_is_of_pythons_own_kind(action, error, message):
    pathlib.Path("bad.jsonl").write_text('{"text": "a"}\n{"text": \n')
    with pytest.raises(error, match=message):
        action()
    assert os.listdir() == ["bad.jsonl"]


def test_a_keyword_never_takes_an_input_for_its_value():
    for name in "ab":
        pathlib.Path(name).write_text(name)
    with pytest.raises(TypeError, match="`sa` needs a value, not True"):
        sufsel.build(["a", "b"], sa=True)
    assert pathlib.Path("a").read_text() == "a"
    assert [len(sufsel.open(["a", "b"], join=join)) for join in (1, 0)] == [2, 4]


def test_a_file_that_shrinks_is_an_error_and_no_crash():
    pathlib.Path("text").write_bytes(b"ab" * 50000)
    corpus = sufsel.open("text")
    os.truncate("text", 10)
    with pytest.raises(OSError, match="shrank"):
        corpus.count("ab")
    with pytest.raises(ValueError, match="shrank"):
        corpus.close()


@pytest.mark.parametrize(
    ("name", "keywords", "left_out"),
    [
        ("build", _options.BuildOptions, "dry_run"),
        ("verify", _options.VerifyOptions, ""),
        ("pack", _options.PackOptions, "output"),
        (
            "dedup",
            _options.DedupOptions,
            "write dry_run layout output output_format columns context no_header",
        ),
    ],
)
def test_the_keywords_are_the_options_of_the_command(command, name, keywords, left_out):
    flags = re.findall(r"^ {2,6}(?:-\w, )?--([a-z-]+)", command(name, "--help"), re.MULTILINE)
    options = {flag.replace("-", "_") for flag in flags} - {"help", "version", "stats"}
    assert options - set(left_out.split()) == set(keywords.__annotations__)
