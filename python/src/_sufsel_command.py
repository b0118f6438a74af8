"""The command `sufsel`. It lies outside the package, so that it does not wait for NumPy."""

import os
import sys


def main() -> None:
    """Replace this process with the launcher that the wheel carries."""
    launcher = os.path.join(os.path.dirname(__file__), "sufsel", "_release", "bin", "sufsel")
    os.execv("/bin/sh", ["sh", launcher, *sys.argv[1:]])
