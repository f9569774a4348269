"""Runs the jar's commands: keywords become their options, and their failures exceptions."""

import os
import subprocess
import sys
import tempfile
import warnings
from collections.abc import Generator, Iterable, Mapping
from typing import Any

from . import _java
from ._errors import InputError, JavaError, PlanariaError
from ._java import Option

_PREFIX = "planaria: "
_WARNING = "planaria: warning: "
# The exit statuses of the Java class Failure.
_USAGE, _INPUT, _MEMORY = 2, 65, 71


def start(arguments: list[str], **settings: Any) -> "subprocess.Popen[bytes]":  # noqa: ANN401
    """Starts a Java that takes keywords, and tells kinds of failure apart by its exit status."""
    return _java.start(["-Dplanaria.python=true", *arguments], **settings)


def flags(options: Mapping[str, Option]) -> list[str]:
    """Passes every keyword on. The Java class ``PythonKeywords`` reads True, False and None."""
    words = []
    for name, value in options.items():
        flag = "--" + name.removesuffix("_").replace("_", "-")
        several = isinstance(value, Iterable) and not isinstance(value, str)
        for each in (list(value) or [None]) if several else [value]:  # type: ignore[arg-type, list-item]
            if each is None or isinstance(each, bool):
                words.append(f"{flag}:{each}")
            else:
                words += [flag, os.fspath(each) if isinstance(each, os.PathLike) else str(each)]
    return words


def failure(status: int, log: str) -> PlanariaError:
    """The exception for a Java that ended, given the end of its standard error."""
    log = log.strip()
    cause = f"\n{log}".rpartition(f"\n{_PREFIX}")[2].strip()
    if status in (_USAGE, _INPUT):
        return InputError(cause)
    if status == _MEMORY:
        return JavaError(f"Java ran {cause}")
    message = (
        f"Java was killed by signal {-status}" if status < 0 else f"Java ended with status {status}"
    )
    if status == -9:
        message += ", as happens when the machine runs out of memory"
    elif status == 1:
        message += ". Planaria needs Java 17 or later, and any options in JAVA_OPTS must suit it"
    return JavaError(f"{message}. It said:\n{log}" if log else message)


def run(arguments: list[str], given: bytes = b"") -> str:
    """Runs a command on some input, and returns its output. Its warnings become Python's."""
    pipe = subprocess.PIPE
    with start(["-jar", _java.jar(), *arguments], stdin=pipe, stdout=pipe, stderr=pipe) as process:
        try:
            output, errors = process.communicate(given)
        finally:
            process.terminate()
    _report(process.returncode, errors)
    return output.decode()


def paragraphs(arguments: list[str], *, each_line: bool = False) -> Generator[str, None, None]:
    """Starts Java, and yields each run of lines that it ends with a blank one, or each line."""
    # Nothing reads the messages until the end, so a pipe could fill up.
    with tempfile.TemporaryFile() as errors:
        streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": errors}
        with start(arguments, **streams) as process:
            try:
                lines: list[bytes] = []
                for line in process.stdout or ():
                    if line != b"\n":
                        lines.append(line)
                    if lines and (each_line or line == b"\n"):
                        # Only the copy of a skipped sentence may not be UTF-8.
                        yield b"".join(lines)[:-1].decode(errors="replace")
                        lines = []
                process.wait()
            finally:
                process.kill()
        errors.seek(0)
        _report(process.returncode, errors.read())


def _report(status: int, errors: bytes) -> None:
    """Raises the failure of a Java that has ended, or else passes its warnings on."""
    log = errors.decode(errors="replace")
    if status != 0:
        raise failure(status, log)
    for line in log.split("\n"):
        if line.startswith(_WARNING):
            warnings.warn(line.removeprefix(_WARNING), stacklevel=4)


def run_aloud(arguments: list[str]) -> str:
    """Runs a command, and returns the end of what it prints.

    All of that is copied to ``sys.stderr``, which a notebook shows.
    """
    streams = {"stdin": subprocess.DEVNULL, "stdout": subprocess.PIPE, "stderr": subprocess.STDOUT}
    log = ""
    with start(["-jar", _java.jar(), *arguments], **streams) as process:
        try:
            for line in process.stdout or ():
                text = line.decode(errors="replace")
                log = log[-4000:] + text
                print(text, end="", file=sys.stderr, flush=True)
            process.wait()
        finally:
            process.terminate()
    if process.returncode != 0:
        raise failure(process.returncode, log)
    return log
