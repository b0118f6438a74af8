"""Texts from files."""

from typing import Self, Unpack

from sufsel._jvm import java, run
from sufsel._options import Files, OpenOptions, arguments, inputs
from sufsel._suffixes import Suffixes


class Corpus(Suffixes):
    """The suffixes of files, from `sufsel.open`. Close it, or use it in a `with` statement."""

    def __init__(self, paths: Files, **options: Unpack[OpenOptions]) -> None:
        command = [*arguments(options, OpenOptions), *inputs(paths)]
        self._adopt(run(lambda: java("cli.python.Session").open(command)))
        self._has_names = self._documents >= 0

    def close(self) -> None:
        """Unmap the files and free any scratch files. Results stay valid."""
        self._release()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()


def open(paths: Files, **options: Unpack[OpenOptions]) -> Corpus:
    """Open a file, a folder or a list of them, for the questions that `Suffixes` answers.

    It reads plain files, FASTA, FASTQ, JSON Lines, Parquet, token arrays and packed files,
    compressed or not. One file of bare symbols is mapped, and anything else is decoded once into
    scratch files. The options are the command's, with `_` for `-`:

    format        such as "fasta" or "doc-per-line"; by default the content or the name tells
    symbols       "u8", "u16", "u32", "chars", "words", "lines" or "numbers"
    fold          compare words in lower case and without punctuation
    field         the field or column that holds the text, by default "text"
    skip_missing  read a record that has no text as an empty document
    keep_case     do not raise FASTA and FASTQ to upper case
    both_strands  follow each document with its reverse complement, under the same name
    separator     the token or byte that ends a document
    include       the glob, or globs, of the files to take from a folder
    join          run all documents together as one plain text
    sentinel      append an endmarker that is smaller than every symbol
    terminator    how `bwt` writes the endmarker or a document's end
    sa            a built suffix array, or a list of its shards, to read in place of a scan
    layout        whose array that is, such as "infini-gram"
    sa_rows       the ranks that it holds, if not all
    threads, memory, tmp, engine  what each call may use, such as memory="2G"
    """
    return Corpus(paths, **options)
