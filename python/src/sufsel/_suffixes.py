"""The questions that any text answers, in memory or from files."""

import json
import operator
import os
import weakref
from collections.abc import Callable, Iterable, Sequence
from typing import Any, Literal, NoReturn, Unpack, overload

import numpy as np
from numpy.typing import DTypeLike, NDArray

from sufsel import _jvm
from sufsel._jvm import call, java, run
from sufsel._options import ProfileOptions, ResourceOptions, absolute, arguments
from sufsel._ranks import Chosen, choose, longs
from sufsel._symbols import Symbols, Text, Texts, entries, symbols
from sufsel._table import Table

TERMINATOR = -1
"""What stands for the end of a document, or for the sentinel, where a symbol is returned."""

_SPAN_COLUMNS = ("doc", "start", "end", "source_doc", "source_offset")
_COVERAGE_COLUMNS = ("length", "covered", "longest", "source_doc", "source_offset")
_MOST_INT = 2**31 - 1


class Suffixes:
    """The sorted suffixes of a text, from which any rows can be had without sorting the rest.

        >>> Suffixes("banana").select([0, 5]).position
        array([5, 2])

    The text is a `str`, bytes, or an array or list of integers from 0 to 2**32 - 1. A list of
    those, or a 2-D array, is a collection: each document ends with its own terminator, which takes
    one position and matches nothing. Bytes and contiguous arrays of up to 32 bits are read in
    place, and must not change meanwhile.

    Making one sorts nothing, and each question scans the text. With `sa`, the text's suffix array,
    questions by rank or by pattern read that instead. `sentinel` appends an endmarker that is
    smaller than every symbol. `threads`, `memory` (such as "2G"), `tmp` and `engine` say what each
    call may use. Threads may share it.
    """

    _has_names = False

    def __init__(
        self,
        text: Texts,
        *,
        sa: NDArray[Any] | Sequence[int] | None = None,
        sentinel: bool = False,
        **options: Unpack[ResourceOptions],
    ) -> None:
        flags = arguments(options, ResourceOptions)
        data, array = symbols(text), None if sa is None else entries(sa)
        self._borrowed = data, array
        self._adopt(
            run(
                lambda: java("cli.python.Session").wrap(
                    data.buffer(), array and array.buffer(), bool(sentinel), flags
                )
            )
        )

    def __len__(self) -> int:
        """Return the number of rows: the symbols, and any terminators or sentinel."""
        return self._rows

    def __repr__(self) -> str:
        noun = "document" if self._documents == 1 else "documents"
        documents = f" in {self._documents:,} {noun}" if self._documents >= 0 else ""
        return f"<sufsel.{type(self).__name__} of {self._rows:,} rows{documents}>"

    def __reduce__(self) -> NoReturn:
        raise TypeError(f"a {type(self).__name__} cannot be copied or pickled: make another")

    @property
    def document_count(self) -> int:
        """The number of documents. A plain text counts as one."""
        return 1 if self._documents < 0 else self._documents

    def select(
        self,
        ranks: Chosen | None = None,
        *,
        quantiles: int | None = None,
        columns: Sequence[str] | None = None,
    ) -> Table:
        """Return the rows at some ranks, in rank order and each once.

        `ranks` is an integer, a slice, a list or array, or a `str` such as "50%+10" or "::100".
        Negative ranks count from the end. `quantiles=q` takes the q - 1 rows that cut the array
        into equal parts instead. A window takes one pass over the text, and scattered ranks two.

        Naming fewer `columns` saves work. The default is all of them:

        rank, position  the number of smaller suffixes, and where this one starts
        lcp, shared     its common prefix with the row of rank - 1, and with the row listed before
        bwt             the symbol before it, or `TERMINATOR`
        doc, offset     in a collection, its document and its offset there
        name            in a collection from files, that document's name
        strand          with `both_strands`, "-" if that is a reverse complement, and else "+"
        """
        if (ranks is None) == (quantiles is None):
            raise ValueError('give either ranks, such as "50%+10", or `quantiles`')
        if ranks is not None:
            return self._table("select", call(lambda: choose("Ranks", ranks, len(self))), columns)
        parts = operator.index(quantiles or 0)
        return self._table("select", call(lambda: java("Ranks").quantiles(parts)), columns)

    def sort(self, positions: Chosen, *, columns: Sequence[str] | None = None) -> Table:
        """Return the suffixes at some positions, sorted: a sparse suffix array.

        The arguments are like those of `select`. The rows have no `rank` and no `lcp`.
        """
        return self._table("sort", call(lambda: choose("Positions", positions, len(self))), columns)

    def rank(self, positions: Chosen, *, columns: Sequence[str] | None = None) -> Table:
        """Return the rows of the suffixes at some positions, in rank order, as `select` does."""
        return self._table("rank", call(lambda: choose("Positions", positions, len(self))), columns)

    def find(
        self, pattern: Text, *, limit: int | None = None, columns: Sequence[str] | None = None
    ) -> Table:
        """Return the rows that start with a pattern, or the first `limit`, as `select` does."""
        if limit is not None and limit < 0:
            raise ValueError(f"`limit` must be 0 or more, not {limit}")
        (start,), (end,) = self._ask("range", self._one(pattern), None)
        return self.select(range(start, end)[:limit], columns=columns)

    @overload
    def count(self, pattern: str | bytes) -> int: ...
    @overload
    def count(self, pattern: Texts) -> Any: ...
    def count(self, pattern: Texts) -> Any:
        """Return how often a pattern occurs, or for a list of patterns an array of counts.

        Overlapping occurrences count, and none crosses documents. A string is read as the text
        was: as words, say, or in upper case. With `sa` a pattern takes microseconds. Without it
        each call scans the text, so ask for many patterns at once.
        """
        if self._indexed and isinstance(pattern, str | bytes):
            spelt = pattern.encode() if isinstance(pattern, str) else pattern
            return int(call(lambda: self._searches.count(spelt, 0)))
        patterns = symbols(pattern)
        if self._indexed and patterns.ends is None:
            return int(call(lambda: self._searches.count(*patterns.pattern())))
        return self._each("count", patterns, None)[0]

    def count_bounds(self, pattern: Texts) -> tuple[Any, Any]:
        """Return the least and the most that `count` can be, given the rows of a partial array."""
        low, high = self._each("bounds", symbols(pattern), None)
        return low, high

    def longest(self, pattern: Texts, part: Literal["prefix", "suffix"] = "prefix") -> Any:
        """Return the length of the longest prefix, or suffix, of a pattern that occurs.

        A list of patterns gives an array.
        """
        return self._each("length", symbols(pattern), part)[0]

    def next(
        self, pattern: Text, *, longest: Literal["prefix", "suffix"] | None = None
    ) -> dict[Any, int]:
        """Return `{symbol: count}` for what follows a pattern, most frequent first.

        A byte or a token is an `int`, and a character, word or line is a `str`. The end of a
        document or of the text is `TERMINATOR`. `longest="suffix"` first cuts the pattern to its
        longest suffix that occurs, which gives the unbounded n-gram model.
        """
        following, counts = self._ask("next", self._one(pattern), longest)
        keys = following.tolist()
        if self._symbols == "strings":
            spellings = _jvm.strings(call(lambda: self._session.spellings(longs(following))))
            keys = [k if k == TERMINATOR else s for k, s in zip(keys, spellings, strict=True)]
        return dict(zip(keys, counts.tolist(), strict=True))

    def extract(self, start: int = 0, end: int | None = None, *, doc: int | None = None) -> Any:
        """Return the text from `start` to `end`, or to the end of its document if that is sooner.

        They are positions, or with `doc` offsets in that document. Bytes come as `bytes`, tokens
        as an array, and characters, words or lines as a `str`.
        """
        bounds = [
            len(self) if at is None else min(operator.index(at), len(self)) for at in (start, end)
        ]
        if min(bounds) < 0:
            raise ValueError(f"positions and offsets cannot be negative, but one is {min(bounds)}")
        if doc is not None and not 0 <= doc < self.document_count:
            raise ValueError(f"document {doc} is out of range: there are {self.document_count}")
        document = -1 if doc is None else operator.index(doc)
        data = bytes(call(lambda: self._session.extract(document, *bounds)))
        if self._symbols == "tokens":
            return np.frombuffer(data, self._dtype).copy()
        return data.decode() if self._symbols == "strings" else data

    def duplicates(
        self,
        length: int | None = None,
        *,
        keep: Literal["first", "none"] = "first",
        sources: bool = False,
    ) -> Table:
        """Return the duplicated spans in text order, exactly: `doc`, `start` and `end`.

        A span is a maximal range of offsets in a document that is covered by windows of `length`
        symbols which occur earlier too, or with `keep="none"` anywhere else. The default length is
        100 bytes or characters, and otherwise 50. `sources` takes another pass to add `source_doc`
        and `source_offset`, the first place that has the span's first window. A collection from
        files also has their names, as `name` and `source`. `sufsel.dedup` cuts the spans out.
        """
        if self._has_strands:
            raise ValueError("duplicates lie on one strand: open the input without `both_strands`")
        found = run(lambda: self._spans(length).duplicates(str(keep), bool(sources)))
        columns = _columns(_SPAN_COLUMNS if sources else _SPAN_COLUMNS[:3], found)
        if self._has_names:
            columns["name"] = self._names(columns["doc"])
        return self._with_sources(columns)

    def overlap(
        self,
        query: Texts | os.PathLike[str],
        length: int | None = None,
        *,
        spans: bool = False,
        query_format: str | None = None,
        query_field: str | None = None,
    ) -> Table:
        """Return how much of each document of a query, such as a test set, occurs in this text.

        `query` is a list of documents, or the `pathlib.Path` of a file or folder, which
        `query_format` and `query_field` describe. `length` is that of `duplicates`.

        doc, length                the query's document, and from a file its `name`
        covered, share             its symbols that lie in a window which this text has too
        longest                    the length of its longest span
        source_doc, source_offset  where this text first has that span's first window, or -1
        source                     in a collection from files, that document's name, or None
        strand                     with `both_strands`, that document's strand, or None

        With `spans`, each row is one of the query's spans: `doc`, `start`, `end` and its source.
        """
        if isinstance(query, str):  # Taken for a document, a file's name would be found nowhere.
            raise TypeError(
                f"the query {query!r:.40} may be a text or a file: put it in a list, or in a Path"
            )
        if isinstance(query, os.PathLike):
            path = absolute(query)
            held = run(
                lambda: java("cli.python.Query").read(
                    self._session, path, query_format, query_field
                )
            )
        elif query_format is not None or query_field is not None:
            raise ValueError("`query_format` and `query_field` describe a file: give a Path")
        else:
            documents = symbols(query)
            held = run(lambda: java("cli.python.Query").of(self._session, documents.buffer()))
        if spans:
            columns = _columns(_SPAN_COLUMNS, run(lambda: self._spans(length).shared(held)))
        else:
            found = _columns(_COVERAGE_COLUMNS, run(lambda: self._spans(length).coverage(held)))
            size, covered = found.pop("length"), found.pop("covered")
            columns = {"doc": np.arange(size.size), "length": size, "covered": covered}
            columns |= {"share": covered / np.maximum(size, 1), **found}
        if isinstance(query, os.PathLike):
            columns["name"] = np.array(_jvm.strings(call(held.names)), object)[columns["doc"]]
        return self._with_sources(columns)

    def profile(self, **options: Unpack[ProfileOptions]) -> dict[str, Any]:
        """Estimate compressibility, duplication and index size, from sampled rows.

        The result is what `sufsel profile --output-format json` prints, as a `dict`. The options
        are that command's: `exact`, `samples`, `seed`, `length` and `ranks`.
        """
        flags = arguments(options, ProfileOptions)
        report: dict[str, Any] = json.loads(bytes(run(lambda: self._session.profile(flags))))
        return report

    def suffix_array(self, *, dtype: DTypeLike = np.int64) -> NDArray[Any]:
        """Return the position of every row, by induced sorting in linear time.

        `dtype` is any integer type that holds the positions. `numpy.int32` takes half the memory.
        """
        return self._whole("position", self._index_type(dtype), 0)

    def lcp_array(self, *, dtype: DTypeLike = np.int64) -> NDArray[Any]:
        """Return each row's common prefix with the row above, which is 0 for the first."""
        return self._whole("lcp", self._index_type(dtype), 0)

    def bwt(self, *, terminator: int | None = None) -> NDArray[Any]:
        """Return the symbol before every row, as unsigned integers of the text's width.

        Before position 0 comes the last symbol, and `rank(0)` gives that row: the primary index.
        Terminators and the sentinel are written as `terminator`, by default `$` among bytes and
        all ones among tokens. A word, a line or a number is an odd code, in the same order.
        """
        value = int(call(lambda: self._session.terminator())) if terminator is None else terminator
        if not 0 <= value <= np.iinfo(self._dtype).max:
            raise ValueError(f"`terminator` must fit {self._dtype}, which {value} does not")
        return self._whole("bwt", self._dtype, operator.index(value))

    def _adopt(self, session: Any) -> None:
        searches = java("cli.python.Searches")(session)
        self._rows, self._documents, width = map(int, session.shape())
        self._dtype = np.dtype(f"u{width}")
        self._symbols = str(session.symbols())
        self._has_strands = bool(session.hasBothStrands())
        self._indexed = bool(searches.isIndexed())
        _jvm.held[id(self)] = session, searches
        self._release = weakref.finalize(self, _release, id(self))
        self._release.atexit = False  # type: ignore[misc, unused-ignore]

    def _held(self) -> Any:
        try:
            return _jvm.held[id(self)]
        except KeyError:
            raise ValueError("the corpus is closed") from None

    @property
    def _session(self) -> Any:
        return self._held()[0]

    @property
    def _searches(self) -> Any:
        return self._held()[1]

    def _table(self, query: str, chosen: Any, wanted: Sequence[str] | None) -> Table:
        present = {
            "rank": query != "sort",
            "position": True,
            "lcp": query != "sort",
            "shared": True,
            "bwt": True,
            "doc": self._documents >= 0,
            "name": self._has_names,
            "strand": self._has_strands,
            "offset": self._documents >= 0,
        }
        offered = [name for name in present if present[name]]
        names = offered if wanted is None else [wanted] if isinstance(wanted, str) else list(wanted)
        if not names or not set(names) <= set(offered):
            raise ValueError(f"unknown `columns` {names}: choose from {', '.join(offered)}")
        size = int(call(lambda: chosen.count(len(self))))
        of_document = {"name": self._names, "strand": _strands}
        columns = {"doc" if n in of_document else n: np.empty(size, np.int64) for n in names}
        self._fill(columns, lambda filler: getattr(filler, query)(chosen))
        columns |= {n: of_document[n](columns["doc"]) for n in names if n in of_document}
        return Table({name: columns[name] for name in names})

    def _whole(self, column: str, dtype: np.dtype[Any], terminator: int) -> NDArray[Any]:
        array = np.empty(len(self), dtype)
        self._fill({column: array}, lambda filler: filler.sortAll(terminator))
        return array

    def _fill(self, columns: dict[str, NDArray[Any]], query: Callable[[Any], Any]) -> None:
        addresses = [column.ctypes.data for column in columns.values()]
        first = next(iter(columns.values()))
        shape = (list(columns), addresses, first.size, first.itemsize)
        run(lambda: query(java("cli.python.RowFiller")(self._session, *shape)))

    def _index_type(self, dtype: DTypeLike) -> np.dtype[Any]:
        chosen = np.dtype(dtype)
        if chosen.kind not in "iu" or not chosen.isnative or np.iinfo(chosen).max < len(self) - 1:
            raise ValueError(f"{chosen} cannot hold the positions of {len(self):,} rows: use int64")
        return chosen

    def _one(self, pattern: Text) -> Symbols:
        given = symbols(pattern)
        if given.ends is not None and given.ends.size:
            raise ValueError("this takes one pattern, not a list of them")
        return Symbols(given.data, spelt=given.spelt)  # An empty list is the empty pattern.

    def _ask(self, question: str, patterns: Symbols, longest: str | None) -> list[NDArray[Any]]:
        if longest not in (None, "prefix", "suffix"):
            raise ValueError(f'the longest part is "prefix" or "suffix", not {longest!r}')
        if self._indexed and patterns.ends is None:
            found = call(lambda: self._searches.askNow(question, longest, *patterns.pattern()))
        else:
            found = run(lambda: self._searches.ask(question, longest, patterns.buffer()))
        return [np.array(column, np.int64) for column in found]

    def _each(self, question: str, patterns: Symbols, longest: str | None) -> list[Any]:
        """Return the columns of an answer, or for one pattern their only cells."""
        columns = self._ask(question, patterns, longest)
        return [int(column[0]) for column in columns] if patterns.ends is None else columns

    def _spans(self, length: int | None) -> Any:
        if length is not None and not 1 <= length <= _MOST_INT:
            raise ValueError(f"`length` must be from 1 to {_MOST_INT}, not {length}")
        return java("cli.python.Spans")(self._session, operator.index(length or 0))

    def _with_sources(self, columns: dict[str, NDArray[Any]]) -> Table:
        if self._has_names and "source_doc" in columns:
            columns["source"] = self._names(columns["source_doc"])
        if self._has_strands:
            columns["strand"] = _strands(columns["source_doc"])
        return Table(columns)

    def _names(self, documents: NDArray[np.int64]) -> NDArray[Any]:
        """Return each document's name, or None for -1. Equal names are one object."""
        distinct, places = np.unique(documents, return_inverse=True)
        real = distinct[distinct >= 0]
        names = _jvm.strings(run(lambda: self._session.names(longs(real))))
        return np.array([None] * (distinct.size - real.size) + names, object)[places]


def _columns(names: Iterable[str], found: Any) -> dict[str, NDArray[Any]]:
    return {name: np.array(column, np.int64) for name, column in zip(names, found, strict=False)}


def _strands(documents: NDArray[np.int64]) -> NDArray[Any]:
    """Return each document's strand, or None for -1."""
    return np.array(["+", "-", None], object)[np.where(documents < 0, 2, documents % 2)]


def _release(key: int) -> None:
    if _jvm.is_ours():
        session, _ = _jvm.held.pop(key)
        call(session.close)
