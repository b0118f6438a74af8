"""The wheel, its help and its manual."""

import doctest
import gzip
import importlib.metadata
import inspect
import json
import os
import pathlib
import re
import typing

import pytest
import sufsel

CHECKOUT = pathlib.Path(__file__).parents[2]
PACKAGE = pathlib.Path(sufsel.__file__).parent


def test_the_wheel_is_small():
    if "WHEEL" not in os.environ:
        pytest.skip("python/check names the wheel")
    assert os.path.getsize(os.environ["WHEEL"]) < 45_000_000


def test_the_command_has_the_same_version_and_keeps_its_cache_out_of_the_package(command):
    assert command("--version").strip() == "sufsel " + sufsel.__version__
    assert list(PACKAGE.rglob("*.aot")) == []
    pathlib.Path("banana").write_text("banana")
    command("find", "-e", "x", "banana", status=1)


def test_the_licences_and_types_travel_with_it():
    files = {"/".join(file.parts[-2:]) for file in importlib.metadata.files("sufsel")}
    licences = {"licenses/LICENSE", "licenses/THIRD-PARTY.md", "java.base/LICENSE", "legal/ORIGIN"}
    assert licences | {"sufsel/py.typed"} <= files


def test_help_explains_each_call():
    for owner in (sufsel, sufsel.Corpus, sufsel.Table):
        for name, member in inspect.getmembers(owner, callable):
            assert name.startswith("_") or inspect.getdoc(member), name
    for option in sufsel._options.OpenOptions.__annotations__:
        assert re.search(rf"\b{option}\b", sufsel.open.__doc__)


def test_the_annotations_can_be_read_at_run_time():
    for owner in (sufsel, sufsel.Corpus, sufsel.Table):
        for name, function in inspect.getmembers(owner, inspect.isfunction):
            assert "return" in typing.get_type_hints(function), name


@pytest.mark.parametrize("module", [sufsel, sufsel._arrays, sufsel._suffixes])
def test_the_examples_in_the_help_work(module):
    failed, attempted = doctest.testmod(module)
    assert attempted and not failed


@pytest.mark.parametrize("page", ["README.md", "docs/python.md"])
def test_the_examples_in_the_manual_work(page):
    os.mkdir("shards")
    texts = ["the kernel boots", "the kernel panics", "so the kernel boots again"]
    lines = "".join(json.dumps({"text": text}) + "\n" for text in texts)
    pathlib.Path("shards/a.jsonl").write_text(lines)
    pathlib.Path("genome.fa.gz").write_bytes(gzip.compress(b">chr1\nGATTACA\n>chr2\nCCTGTAATC\n"))
    blocks = re.findall(r"(?ms)^```pycon\n(.*?)^```", (CHECKOUT / page).read_text())
    examples = doctest.DocTestParser().get_doctest("\n".join(blocks), {}, page, page, 0)
    failed, attempted = doctest.DocTestRunner().run(examples)
    assert attempted and not failed
