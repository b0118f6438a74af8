"""The commands' options as keywords. Their values go to the commands' own parser."""

import io
import os
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, TypeAlias, TypedDict

import numpy as np

File: TypeAlias = str | os.PathLike[str]
Files: TypeAlias = File | Iterable[File]


class ResourceOptions(TypedDict, total=False):
    threads: int | None
    memory: str | int | None
    tmp: File | None
    engine: str | None


class InputOptions(ResourceOptions, total=False):
    format: str | None
    symbols: str | None
    field: str | None
    skip_missing: bool
    keep_case: bool
    both_strands: bool
    separator: int | str | None
    include: str | Sequence[str] | None
    join: bool
    sentinel: bool
    terminator: int | str | None


class OpenOptions(InputOptions, total=False):
    fold: bool
    sa: Files | None
    sa_rows: str | slice | None
    layout: str | None


class VerifyOptions(InputOptions, total=False):
    sa: File | None
    lcp: File | None
    bwt: File | None
    layout: str | None


class BuildOptions(VerifyOptions, total=False):
    prefix: File | None
    width: int | None
    ranks: str | slice | None
    shard: str | None


class DedupOptions(InputOptions, total=False):
    length: int | None
    keep: str | None
    against: File | None
    query_format: str | None
    query_field: str | None
    fold: bool
    mode: str | None
    drop_under: int | None
    html: File | None


class PackOptions(InputOptions, total=False):
    layout: str | None


class ProfileOptions(TypedDict, total=False):
    exact: bool
    samples: int | None
    seed: int | None
    length: int | Sequence[int] | None
    ranks: str | slice | None


_PATH_OPTIONS = frozenset({"tmp", "sa", "lcp", "bwt", "prefix", "against", "html"})


def check_keywords(options: Mapping[str, Any], known: Any) -> None:
    """Refuse a keyword that `known`, one of the classes above, does not list."""
    for name in options:
        if name not in known.__annotations__:
            raise TypeError(
                f"unexpected keyword argument {name!r}: "
                f"choose from {', '.join(sorted(known.__annotations__))}"
            )


def arguments(options: Mapping[str, Any], known: Any) -> list[str]:
    """Spell keywords as flags. Each is one argument, so none can take an input for its value."""
    check_keywords(options, known)
    flags = []
    for name, given in options.items():
        flag = "--" + name.replace("_", "-")
        if known.__annotations__[name] is not bool:
            flags += [f"{flag}={_spelt(name, one)}" for one in _each(given) if one is not None]
        elif given not in (True, False, None):
            raise TypeError(f"`{name}` is True or False, not {given!r:.40}")
        elif given:
            flags.append(flag)
    return flags


def inputs(paths: Files) -> list[str]:
    """Return the arguments that name the inputs."""
    named = [absolute(path) for path in _each(paths)]
    if not named:
        raise ValueError("there is no input: name a file or a folder")
    return named


def absolute(path: File) -> str:
    """Resolve a path here, since Java does not follow `os.chdir`."""
    name = os.fsencode(path)
    if not name:
        raise FileNotFoundError("a path is empty: name a file or a folder")
    if b"\0" in name:
        raise ValueError(f"the path {name!r:.60} has a NUL: give a text to sufsel.Suffixes instead")
    try:
        return (name if os.path.isabs(name) else os.path.join(os.getcwdb(), name)).decode()
    except UnicodeDecodeError:
        raise ValueError(f"the path {name!r} is not UTF-8: rename it, or link to it") from None


def _spelt(name: str, value: Any) -> str:
    if isinstance(value, bool | np.bool_):
        raise TypeError(f"`{name}` needs a value, not {value}")
    if name in _PATH_OPTIONS:
        return absolute(value)
    if isinstance(value, slice):
        parts = (value.start, value.stop, value.step)[: 2 if value.step is None else 3]
        return ":".join("" if part is None else str(part) for part in parts)
    return str(value)


def _each(given: Any) -> Iterable[Any]:
    single = isinstance(given, str | bytes | os.PathLike | io.IOBase)
    return given if isinstance(given, Iterable) and not single else [given]
