"""Finds Java and the jar, and starts them."""

import os
import shutil
import subprocess
import sys
from collections.abc import Iterable
from typing import Any

from ._errors import JavaError

FilePath = str | os.PathLike[str]
Option = FilePath | float | bool | Iterable[FilePath] | None

_NEEDED = "Planaria needs Java 17 or later"


def jar() -> str:
    bundled = os.path.join(os.path.dirname(__file__), "lib", "planaria.jar")
    path = os.path.abspath(os.environ.get("PLANARIA_JAR") or bundled)
    if not os.path.isfile(path):
        raise JavaError(f"{path} is missing; install the package with pip, or set PLANARIA_JAR")
    return path


def pipe_main() -> list[str]:
    """Java's arguments for the entry point that serves this package."""
    # The jar's manifest has this export too, but counts only with -jar.
    export = "--add-exports=java.base/jdk.internal.module=ALL-UNNAMED"
    return [export, "-cp", jar(), "org.planaria.internal.cli.PipeMain"]


def _executable() -> str:
    if home := os.environ.get("JAVA_HOME"):
        if java := shutil.which("java", path=os.path.join(home, "bin")):
            return java
        raise JavaError(f"{_NEEDED}, but JAVA_HOME is {home}, which has no bin/java")
    # A notebook often runs in a conda environment that was never activated. Windows has Library.
    conda = [os.path.join(sys.prefix, "bin"), os.path.join(sys.prefix, "Library", "bin")]
    if java := shutil.which("java") or shutil.which("java", path=os.pathsep.join(conda)):
        return java
    raise JavaError(f"{_NEEDED}; put java on the PATH or set JAVA_HOME")


def _has_large_pages_on_request() -> bool:
    try:
        with open("/sys/kernel/mm/transparent_hugepage/enabled", "rb") as setting:
            return b"[madvise]" in setting.read()
    except OSError:
        return False


def command(*arguments: str) -> list[str]:
    """Java with the options of java.options, which explains its own format."""
    names = ("JAVA_OPTS", "JDK_JAVA_OPTIONS", "JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS")
    given = " ".join(os.environ.get(name, "") for name in names)
    if not _has_large_pages_on_request():
        given += " no-large-pages"
    with open(os.path.join(os.path.dirname(__file__), "java.options"), encoding="utf-8") as file:
        lines = [line.split() for line in file if line.startswith("-")]
    options = [option for option, *words in lines if not any(word in given for word in words)]
    return [_executable(), *options, *os.environ.get("JAVA_OPTS", "").split(), *arguments]


def environment() -> dict[str, str]:
    variables = dict(os.environ)
    # Java takes the encoding of file names from the locale, even where Python does not.
    if sys.platform == "linux" and sys.getfilesystemencoding() == "utf-8":
        variables["LC_ALL"] = "C.UTF-8"
    return variables


def start(arguments: list[str], **settings: Any) -> "subprocess.Popen[bytes]":  # noqa: ANN401
    """Starts Java with the settings of ``Popen``."""
    words = command(*arguments)
    try:
        return subprocess.Popen(words, env=environment(), **settings)
    except OSError as error:
        raise JavaError(f"cannot start {words[0]}: {error}") from error
