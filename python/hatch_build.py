"""Puts the command into the wheel: its launcher, its jars and a Java runtime."""

import platform
import shutil
import subprocess
import sys
import tempfile
import zipfile
from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

CHECKOUT = Path(__file__).resolve().parent.parent
RELEASE = CHECKOUT / "cli/src/release"
SCRIPTS = CHECKOUT / "cli/src/main/sh"
EMBEDDING = CHECKOUT / "python/src/sufsel/embedding.options"

JPYPE_MODULES = ("java.management", "java.sql")

# What zstd-jni calls the processors that it names otherwise than Python does.
ZSTD_MACHINES = {"x86_64": "amd64"}


class ReleaseHook(BuildHookInterface):  # type: ignore[type-arg]
    """Lays the command out as in the archive, from the build that `./sufsel` keeps."""

    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if sys.platform != "linux":
            raise RuntimeError("the wheel is for Linux: elsewhere, run ./sufsel from the checkout")
        if version == "editable":
            raise RuntimeError("the package needs the runtime that a wheel carries: leave out -e")
        self._folder = tempfile.TemporaryDirectory()
        release = Path(self._folder.name)
        _lay_out(release)
        build_data["force_include"][str(release)] = "sufsel/_release"
        build_data["extra_metadata"] |= {
            str(licence): f"licenses/{licence.name}"
            for licence in (CHECKOUT / "LICENSE", RELEASE / "THIRD-PARTY.md")
        }
        build_data["pure_python"] = False
        build_data["tag"] = f"py3-none-linux_{platform.machine()}"

    def finalize(self, version: str, build_data: dict[str, Any], artifact_path: str) -> None:
        self._folder.cleanup()


def _lay_out(release: Path) -> None:
    subprocess.run([CHECKOUT / "sufsel", "--version"], check=True)
    built, libexec = CHECKOUT / "cli/target/launcher", release / "libexec"
    shutil.copytree(SCRIPTS, libexec)
    shutil.copytree(built / "lib", libexec / "lib")
    shutil.copy(built / "sufsel.jar", libexec)
    (release / "bin").mkdir()
    shutil.copy(RELEASE / "sufsel", release / "bin")
    # pip would leave a start-up cache behind when it uninstalls the package.
    (libexec / "keep-cache-out").touch()
    for jar in libexec.glob("lib/zstd-jni-*.jar"):
        _drop_other_platforms(jar)
    subprocess.run([RELEASE / "link-runtime", libexec / "runtime", *JPYPE_MODULES], check=True)
    _cache_classes(libexec)


def _cache_classes(libexec: Path) -> None:
    """Make the runtime's default cache, of the JDK's classes that a typical run loads.

    It cannot hold ours, since the JVM knows a jar by its time, which pip changes.
    """
    classes = libexec / "classes.list"
    java = [libexec / "runtime/bin/java", f"@{libexec / 'jvm.options'}", f"@{EMBEDDING}"]
    typical = ["-jar", libexec / "sufsel.jar", "profile", CHECKOUT / "LICENSE"]
    dump = ["-Xshare:dump", "-XX:+AOTClassLinking", f"-XX:ExtraSharedClassListFile={classes}"]
    for arguments in ([f"-XX:DumpLoadedClassList={classes}", *typical], dump):
        command = [str(word) for word in (*java, *arguments)]
        subprocess.run(command, env={"LC_ALL": "C.UTF-8"}, stdout=subprocess.DEVNULL, check=True)
    classes.unlink()


def _drop_other_platforms(jar: Path) -> None:
    """Keep only this platform's build of Zstandard. The others are a sixth of the wheel."""
    ours = f"linux/{ZSTD_MACHINES.get(platform.machine(), platform.machine())}/"
    with zipfile.ZipFile(jar) as whole:
        kept = [
            (entry, whole.read(entry))
            for entry in whole.infolist()
            if "libzstd-jni" not in entry.filename or entry.filename.startswith(ours)
        ]
    with zipfile.ZipFile(jar, "w") as trimmed:
        for entry, content in kept:
            trimmed.writestr(entry, content)
