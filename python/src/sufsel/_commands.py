"""The commands that read files and write files. They run as they do from a shell."""

from typing import Unpack

from sufsel._jvm import java, run
from sufsel._options import (
    BuildOptions,
    DedupOptions,
    File,
    Files,
    PackOptions,
    VerifyOptions,
    absolute,
    arguments,
    inputs,
)


class VerifyError(ValueError):
    """An array is wrong. The message names the file, the row and the reason."""

    __module__ = "sufsel"


def build(paths: Files, **options: Unpack[BuildOptions]) -> None:
    """Write the whole suffix array, LCP array or BWT of the inputs, under any memory cap.

    The files get their names only when complete. After Ctrl-C, a kill or a full disk, what is done
    stays beside them, and the same call resumes. The options are those of `sufsel.open`, and:

    sa, lcp, bwt  the files to write; a name that ends in .npy is a NumPy file
    layout        whose conventions they follow, such as "libsais" or "infini-gram"; "bwa" and
                  "bwa-mem2" write that aligner's index instead, and "ropebwt3" that tool's `bwt`
    prefix        what an aligner's files are called, before their extensions
    width         the bytes in an entry, from 1 to 8
    ranks         only a range or a stride of rows, such as "::1024"
    shard         only one share of the rows, such as "3/8"
    """
    _command("build", *arguments(options, BuildOptions), *inputs(paths))


def verify(paths: Files, **options: Unpack[VerifyOptions]) -> None:
    """Check whole arrays from any tool, exactly, and raise `VerifyError` if one is wrong.

    It needs `sa`, takes `lcp`, `bwt` and `layout` as `build` does, and takes linear time.
    """
    notices: list[str] = []
    if _command("verify", *arguments(options, VerifyOptions), *inputs(paths), notices=notices):
        raise VerifyError(notices[-1])


def dedup(paths: Files, write: File, **options: Unpack[DedupOptions]) -> None:
    """Copy the inputs to the folder `write`, without the spans of `Suffixes.duplicates`.

    Each file keeps its name, format and compression. The options are those of `sufsel.open`, and:

    length, keep  as for `Suffixes.duplicates`
    against       cut what this file has, such as a test set, and leave repeats alone
    query_format, query_field  how to read that file
    mode          "remove", or "annotate" to list the spans in the field `duplicate_spans`
    drop_under    leave out a document that lost something and has fewer symbols left
    html          also write a page of the longest and most copied spans
    """
    flags = arguments(options, DedupOptions)
    _command("dedup", f"--write={absolute(write)}", *flags, *inputs(paths))


def pack(paths: Files, output: File, **options: Unpack[PackOptions]) -> None:
    """Store the decoded inputs as one file, which `sufsel.open` maps at once.

    The options are those of `sufsel.open`. `layout` writes the bare text ("raw") or the data file
    of another tool, such as "infini-gram".
    """
    flags = arguments(options, PackOptions)
    _command("pack", f"--output={absolute(output)}", *flags, *inputs(paths))


def _command(*words: str, notices: list[str] | None = None) -> int:
    """Run a command line, and return its exit status."""
    return int(run(lambda: java("cli.python.Call").command(list(words)), notices))
