"""How the JVM behaves as a guest in Python's process."""

import concurrent.futures
import gc
import gzip
import os
import pathlib
import signal
import threading
import time

import jpype
import numpy as np
import pytest
import sufsel


def open_files():
    return sorted(os.listdir("/proc/self/fd"))


def mappings(folder):
    return [
        line for line in pathlib.Path("/proc/self/maps").read_text().splitlines() if folder in line
    ]


def test_the_jvm_starts_late_and_silently_and_changes_nothing(script):
    code = """
        import locale, os, signal, sys
        import sufsel
        assert "jpype" not in sys.modules and "libjvm" not in open("/proc/self/maps").read()
        caught = []
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGUSR2):
            signal.signal(number, lambda number, _: caught.append(number))
        before = dict(os.environ), locale.setlocale(locale.LC_ALL)

        print(sufsel.suffix_array(b"banana"))
        assert before == (dict(os.environ), locale.setlocale(locale.LC_ALL))
        maps = open("/proc/self/maps").read()
        assert "_release/libexec/runtime/lib/server/libjvm.so" in maps
        assert "classes_nocoops.jsa" in maps
        for number in (signal.SIGTERM, signal.SIGHUP, signal.SIGUSR2):
            signal.raise_signal(number)
        assert len(caught) == 3
        assert sufsel._jvm.java("scan.bracket.Kernels").vector().isPresent()

        # This recursion in C takes more than a megabyte of the main thread's stack.
        sys.setrecursionlimit(100000)
        chain = None
        for _ in range(15000):
            chain = iter(map(int, chain or [1]))
        print(next(chain))
    """
    printed = script(code, JAVA_TOOL_OPTIONS="-XX:+UseG1GC", JAVA_HOME="absent", LC_ALL="C")
    assert printed == "[5 3 1 0 4 2]\n1\n"


def test_a_forked_child_works_or_says_to_spawn(script):
    code = """
        import gc, os, sys, threading
        import sufsel

        def in_child(action):
            if (child := os.fork()) == 0:
                try:
                    print(action())
                except RuntimeError as error:
                    print("spawn" in str(error))
                gc.collect()
                sys.exit()
            assert os.waitpid(child, 0)[1] == 0

        in_child(lambda: sufsel.Suffixes("banana").count("an"))
        text = sufsel.Suffixes("banana", sa=[5, 3, 1, 0, 4, 2])
        def work():
            while True:
                sufsel.suffix_array(bytes(1000))
                for _ in range(3):  # A child that is forked in a pause finds Java paused for ever.
                    sys.modules["jpype"].JClass("java.lang.System").gc()
        threading.Thread(target=work, daemon=True).start()
        for action in (lambda: text.count("an"), text.profile, lambda: sufsel.open(".")):
            in_child(action)
        print(text.count("an"))
    """
    assert script(code).split() == ["2", "True", "True", "True", "2"]


def test_many_sorts_leave_memory_level(script):
    code = """
        import sufsel

        for _ in range(100):  # Each has 6 MB of buffers.
            sufsel.suffix_array(bytes(100000))
        print(open("/proc/self/status").read().partition("RssAnon:")[2].split()[0])
    """
    assert int(script(code)) < 300 << 10


def when(condition, action):
    """Acts from another Python thread, which shows too that a call lets it run."""

    def wait():
        while not condition():
            time.sleep(0.001)
        action()

    thread = threading.Thread(target=wait, daemon=True)
    thread.start()
    return thread


@pytest.fixture
def ctrl_c():
    """A job that a shell started in the background ignores the signal, until it has a handler."""
    earlier = signal.signal(signal.SIGINT, signal.default_int_handler)
    yield lambda: os.kill(os.getpid(), signal.SIGINT)
    signal.signal(signal.SIGINT, earlier)


def test_ctrl_c_stops_a_sort_and_frees_its_scratch_files(tmp_path, ctrl_c):
    text = np.random.default_rng(0).integers(4, size=64 << 20, dtype="u1")
    suffixes = sufsel.Suffixes(text, memory="100M", tmp=tmp_path)
    before = open_files()
    with pytest.raises(KeyboardInterrupt):
        when(lambda: len(open_files()) > len(before), ctrl_c)
        suffixes.suffix_array()
    assert (open_files(), os.listdir(), mappings(str(tmp_path))) == (before, [], [])
    assert sufsel.Suffixes("banana").count("a") == 3


def test_ctrl_c_leaves_no_part_of_an_output(ctrl_c):
    line = np.random.default_rng(0).integers(97, 123, size=1 << 22, dtype="u1").tobytes()
    pathlib.Path("a.txt.gz").write_bytes(gzip.compress(line, 1) * 8)
    os.mkdir("clean")
    with pytest.raises(KeyboardInterrupt):
        when(lambda: os.listdir("clean"), ctrl_c)
        sufsel.dedup("a.txt.gz", "clean", length=1 << 26)
    assert os.listdir("clean") == []


def test_threads_share_a_corpus_and_leave_nothing_behind():
    pathlib.Path("text").write_bytes(b"banana" * 1000)
    sufsel.build("text", sa="sa")
    java_threads = sufsel._jvm.call(lambda: jpype.JClass("java.lang.Thread"))
    with sufsel.open("text", sa="sa") as corpus:
        before = java_threads.activeCount()
        with concurrent.futures.ThreadPoolExecutor(16) as pool:
            found = pool.map(lambda k: (corpus.count("an" * k), len(corpus.find("b"))), [1, 2] * 50)
            assert list(found) == [(2000, 1000), (1000, 1000)] * 50
        assert java_threads.activeCount() <= before


def test_closing_under_a_call_of_another_thread_is_an_error_and_no_crash():
    pathlib.Path("text").write_bytes(np.random.default_rng(0).bytes(8 << 20))
    corpus = sufsel.open("text")
    tasks = pathlib.Path("/proc/self/task")
    before = set(tasks.iterdir())
    with pytest.raises(ValueError, match="the corpus is closed"):
        closer = when(lambda: len(set(tasks.iterdir()) - before) > 1, corpus.close)
        while True:
            corpus.suffix_array()
    closer.join()


def test_opening_and_closing_leaves_files_and_mappings_level(tmp_path):
    pathlib.Path("a.jsonl").write_text('{"text": "banana"}\n')
    pathlib.Path("text").write_text("banana")
    sufsel.open("a.jsonl").close()
    gc.collect()
    before = open_files(), len(sufsel._jvm.held)
    for _ in range(20):
        with sufsel.open("a.jsonl", tmp=tmp_path) as corpus:
            assert corpus.count("an") == 2
        assert sufsel.open("text").count("an") == 2  # Nobody closes this one.
    assert (open_files(), len(sufsel._jvm.held)) == before
    assert mappings(str(tmp_path)) == []
