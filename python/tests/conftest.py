import os
import subprocess
import sys
import textwrap

import pytest

# The launcher needs the system's shell tools. Java must not be among what the package finds.
TOOLS = ("env", "mkdir", "mv", "readlink", "rm", "touch", "wc")


@pytest.fixture(autouse=True)
def in_a_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


@pytest.fixture(scope="session")
def command(tmp_path_factory):
    """Runs the installed command, and returns what it printed."""
    tools = tmp_path_factory.mktemp("tools")
    for tool in TOOLS:
        folder = next(f for f in ("/usr/bin", "/bin") if os.path.exists(f"{f}/{tool}"))
        (tools / tool).symlink_to(f"{folder}/{tool}")
    environment = {"PATH": str(tools), "XDG_CACHE_HOME": str(tools / "cache")}
    program = os.path.join(os.path.dirname(sys.executable), "sufsel")

    def run(*words, status=0):
        done = subprocess.run([program, *words], env=environment, capture_output=True, text=True)
        assert done.returncode == status, done.stderr
        return done.stdout

    return run


@pytest.fixture
def script():
    """Runs Python code in a new process, which must succeed in silence, and returns its output."""

    def run(code, **variables):
        done = subprocess.run(
            [sys.executable, "-W", "ignore::DeprecationWarning", "-c", textwrap.dedent(code)],
            env=os.environ | variables,
            capture_output=True,
            text=True,
            timeout=300,
        )
        assert (done.returncode, done.stderr) == (0, "")
        return done.stdout

    return run
