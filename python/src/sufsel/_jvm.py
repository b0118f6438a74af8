"""Starts the JVM on first use, runs calls in it, and turns its failures into Python's."""

from __future__ import annotations

import atexit
import builtins
import ctypes
import functools
import gc
import locale
import logging
import os
import re
import resource
import signal
import sys
import tempfile
import threading
import traceback
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

T = TypeVar("T")

_HOME = Path(__file__).parent / "_release" / "libexec"
_TURN_MILLISECONDS = 50
_MOST_STACK_BYTES = 64 << 20

# The JVM's environment while it starts. The locale lets it open any UTF-8 file name. Options that
# are meant for all Java programs would be announced, and may clash. It needs a signal of its own,
# and its usual SIGUSR2 is one that job schedulers send.
_ENVIRONMENT = {
    "LC_ALL": "C.UTF-8",
    "JAVA_TOOL_OPTIONS": None,
    "_JAVA_OPTIONS": None,
    "_JAVA_SR_SIGNUM": str(signal.SIGRTMAX - 2),
}

_log = logging.getLogger("sufsel")
_lock = threading.Lock()
_thread_state = threading.local()

# The process that has the JVM, and the thread that starts it.
_owner: int | None = None
_starter: _Starter | None = None

# The Java objects that outlive a call, by the id of the Python object that uses them.
held: dict[int, Any] = {}


@functools.cache
def java(name: str) -> Any:
    """Return a class of `org.sufsel`. Use it only within `call` or `run`."""
    import jpype

    return jpype.JClass("org.sufsel." + name)


def call(work: Callable[[], T]) -> T:
    """Do something short in Java, on this thread."""
    if _owner != os.getpid() or not hasattr(_thread_state, "attachment"):
        _attach()
    try:
        return work()
    except Exception as failure:
        if not isinstance(failure, _java_exception()):
            raise
        error = _translated(failure)
    raise error  # Out here, it has no Java exception for its context.


def run(prepare: Callable[[], Any], notices: list[str] | None = None) -> Any:
    """Run the Java `Call` that `prepare` returns, so that Ctrl-C stops it, and return its result.

    What the command would print on standard error is logged, or else added to `notices`.
    """
    work = call(prepare)
    try:
        while not work.advance(_TURN_MILLISECONDS):
            pass
    except BaseException:
        work.cancel()
        raise
    for line in str(work.notices()).splitlines():
        notice = _with_keywords(line.removeprefix("sufsel: "))
        if notice.startswith("warning: "):
            warnings.warn(notice.removeprefix("warning: "), stacklevel=_caller_level())
        elif notices is None:
            _log.info("%s", notice)
        else:
            notices.append(notice)
    return call(work.result)


def strings(joined: Any) -> list[str]:
    """Split what Java's `Session.joined` returned."""
    return [string.decode() for string in bytes(joined).split(b"\xff")[:-1]]


def is_ours() -> bool:
    """Whether this process started the JVM. A forked child has none of its threads."""
    return _owner == os.getpid()


def _attach() -> None:
    global _owner, _starter
    if _owner not in (None, os.getpid()):
        raise RuntimeError(
            "sufsel was in use before this process was forked, and cannot run in the copy: start "
            'workers with multiprocessing.get_context("spawn"), or use threads'
        )
    _owner = os.getpid()
    with _lock:
        if _starter is None:
            _starter = _Starter()
            _starter.start()
    _starter.ended.wait()
    if _starter.failure is not None:
        raise _starter.failure
    _thread_state.attachment = _Attachment()


class _Attachment:
    """Detaches its thread when that ends. The JVM would keep a record of it for ever."""

    def __init__(self) -> None:
        import jpype

        self._thread = (os.getpid(), threading.get_ident())
        self._detach = jpype.JClass("java.lang.Thread").detach
        self._is_main = threading.current_thread() is threading.main_thread()

    def __del__(self) -> None:
        if not self._is_main and self._thread == (os.getpid(), threading.get_ident()):
            self._detach()


class _Starter(threading.Thread):
    """Starts the JVM out of the reach of Ctrl-C, since a process has only one attempt."""

    def __init__(self) -> None:
        super().__init__(name="sufsel-start")
        self.ended = threading.Event()
        self.failure: Exception | None = None

    def run(self) -> None:
        try:
            _start()
            _thread_state.attachment = _Attachment()
        except Exception as failure:
            self.failure = failure
        finally:
            self.ended.set()


def _start() -> None:
    import jpype
    import jpype.config

    if jpype.isJVMStarted():
        raise RuntimeError(
            "another package has started a JVM in this process, and there can be only one: "
            "use sufsel in a process of its own"
        )
    with _start_up_environment():
        jpype.startJVM(
            *_options(),
            jvmpath=str(_HOME / "runtime" / "lib" / "server" / "libjvm.so"),
            classpath=[
                str(jar) for jar in (_HOME / "sufsel.jar", *sorted(_HOME.glob("lib/*.jar")))
            ],
            interrupt=True,  # JPype then leaves Ctrl-C alone.
        )
    # Java holds no Python object, so neither collector needs to set off the other.
    gc.callbacks[:] = [f for f in gc.callbacks if getattr(f, "__module__", None) != "_jpype"]
    # Shutting the JVM down would hang in a forked child, and nothing needs it.
    jpype.config.onexit = False
    atexit.register(_cancel_calls)
    os.register_at_fork(after_in_child=_keep_held)
    # The kernels look for the module only once, and the largest text may be yet to come.
    java("cli.process.VectorModule").loadFor(1 << 62)


def _options() -> list[str]:
    files = (_HOME / "jvm.options", Path(__file__).with_name("embedding.options"))
    stack, _ = resource.getrlimit(resource.RLIMIT_STACK)
    return [
        *(line for file in files for line in file.read_text().splitlines() if line.startswith("-")),
        f"-Djava.io.tmpdir={tempfile.gettempdir()}",
        # The JVM would cut the stack of Python's main thread to the size of its own threads'.
        f"-Xss{stack if 0 < stack < _MOST_STACK_BYTES else _MOST_STACK_BYTES}",
        *os.environ.get("SUFSEL_JAVA_OPTS", "").split(),
    ]


@contextmanager
def _start_up_environment() -> Iterator[None]:
    def update(variables: dict[str, str | None]) -> None:
        for name, value in variables.items():
            if value is None:
                os.environ.pop(name, None)
            else:
                os.environ[name] = value

    earlier = {name: os.environ.get(name) for name in _ENVIRONMENT}
    earlier_locale = locale.setlocale(locale.LC_ALL)
    update(_ENVIRONMENT)
    try:
        yield
    finally:
        update(earlier)
        locale.setlocale(locale.LC_ALL, earlier_locale)


def _cancel_calls() -> None:
    """Let the calls of daemon threads clean up."""
    if is_ours():
        java("cli.python.Call").cancelAll()


def _keep_held() -> None:
    """Never release a Java object in a forked child: that may wait for a thread that it lacks.

    JPype's own modules hold some too, which Python would release as it exits.
    """
    modules = [m for name, m in sys.modules.items() if name.lstrip("_").startswith("jpype")]
    ctypes.pythonapi.Py_IncRef(ctypes.py_object([held, *(dict(vars(m)) for m in modules)]))


def _java_exception() -> Any:
    import jpype

    return jpype.JException


def _translated(exception: Exception) -> Exception:
    failure = java("cli.python.Failure").of(exception)
    kind: type[Exception] = getattr(builtins, str(failure.type()))
    return kind(_with_keywords(str(failure.message())))


def _caller_level() -> int:
    """Return the `stacklevel` of the first caller that is outside this package."""
    frames = enumerate(traceback.walk_stack(sys._getframe(1)), 1)
    return next(
        (n for n, (frame, _) in frames if frame.f_globals.get("__package__") != "sufsel"), 1
    )


def _with_keywords(message: str) -> str:
    """Name each of the command's flags as its keyword: --keep-case is `keep_case`."""
    message = re.sub(r"(?<= )-r\b", "--ranks", message)
    flag = r"(?:^|(?<= ))(')?--([a-z][a-z-]*)(?(1)')"
    return re.sub(flag, lambda match: f"`{match[2].replace('-', '_')}`", message)
