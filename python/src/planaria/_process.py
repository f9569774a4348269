"""The Java process behind a model.

Only threads of this module touch its pipes. Python raises KeyboardInterrupt in the main thread
alone, so Ctrl-C cannot tear a message in two. Callers take no lock once the process runs, since the
collector may close an abandoned generator in any thread, at any point.
"""

import contextlib
import copy
import itertools
import os
import subprocess
import sys
import threading
import weakref
from collections import defaultdict
from collections.abc import Sequence
from queue import SimpleQueue
from typing import IO, cast

from . import _commands, _java, _protocol
from ._errors import JavaError, PlanariaError
from ._protocol import Part

_LOG_BYTES = 4000
_GRACE_SECONDS = 5

# Held while a process starts and during a fork, so that a child knows every pipe that it inherits.
_starting = threading.RLock()
_running: "weakref.WeakSet[_Process]" = weakref.WeakSet()


class Request:
    """Some parts for Java. A caller holds it before it is sent, so Ctrl-C can always cancel it."""

    def __init__(self, process: "_Process", number: int, parts: Sequence[Part]) -> None:
        self._process = process
        self._number = number
        self._pieces: defaultdict[int, list[bytes]] = defaultdict(list)
        self._unsent = _protocol.encode(number, parts)
        self.size = len(self._unsent)
        """The bytes that Java holds until it has answered."""
        self.outcome: SimpleQueue[list[Part] | PlanariaError] = SimpleQueue()

    def send(self) -> None:
        message, self._unsent = self._unsent, b""
        if message:
            self._process.send(self._number, self, message)

    def receive(self, parts: list[Part]) -> bool:
        """Takes a message from Java, and tells whether it completes the reply."""
        if parts[0][0] == _protocol.PIECE:
            for position, (_, piece) in enumerate(parts):
                self._pieces[position].append(piece)
            return False
        while self._pieces:
            position, pieces = self._pieces.popitem()
            kind, rest = parts[position]
            if kind == _protocol.ANNOTATION:
                parts[position] = kind, b"".join([*pieces, rest])
        return True

    def is_done(self) -> bool:
        return not self.outcome.empty()

    def answers(self) -> list[Part]:
        """Sends it if need be, and waits for the reply, which can be taken once."""
        try:
            self.send()
            outcome = self.outcome.get()
        except BaseException:
            self.cancel()
            raise
        if isinstance(outcome, PlanariaError):
            self._process.spent = True
            raise copy.copy(outcome)
        return outcome

    def cancel(self) -> None:
        self._process.cancel(self._number)


class _Process:
    def __init__(self, arguments: Sequence[str]) -> None:
        # Whether it is due to be replaced. A death does not count until a caller has heard of it.
        self.spent = False
        self._owner = os.getpid()
        self._numbers = itertools.count()
        self._waiting: dict[int, Request] = {}
        self._outbox: SimpleQueue[bytes | None] = SimpleQueue()
        self._failure: PlanariaError | None = None
        self._log = b""
        # In a group of its own, it does not get the Ctrl-C of a terminal or a notebook.
        if sys.platform == "win32":
            apart = {"creationflags": subprocess.CREATE_NEW_PROCESS_GROUP}
        else:
            apart = {"start_new_session": True}
        self._java = _commands.start(
            [*_java.pipe_main(), *arguments],
            bufsize=0,
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            **apart,
        )
        self._pipes = cast(
            list[IO[bytes]], [self._java.stdin, self._java.stdout, self._java.stderr]
        )
        self._threads = [
            threading.Thread(target=job, args=[pipe], name="planaria" + job.__name__, daemon=True)
            for job, pipe in zip((self._write, self._read, self._drain), self._pipes, strict=True)
        ]
        _running.add(self)
        try:
            for thread in reversed(self._threads):
                thread.start()
        except BaseException:
            self.stop()
            raise

    def prepare(self, parts: Sequence[Part]) -> Request:
        return Request(self, next(self._numbers), parts)

    def send(self, number: int, request: Request, message: bytes) -> None:
        self._waiting[number] = request
        if self._failure is None:
            self._outbox.put(message)
        else:
            self._fail(self._failure)

    def cancel(self, number: int) -> None:
        if self._waiting.pop(number, None):
            self._outbox.put(_protocol.encode(number, []))

    def stop(self) -> None:
        if self._owner != os.getpid():
            return
        self.spent = True
        self._fail(JavaError("the model was closed while it was in use"))
        self._java.kill()
        if threading.current_thread() not in self._threads:
            for thread in filter(threading.Thread.is_alive, self._threads):
                thread.join(_GRACE_SECONDS)

    def disown(self) -> None:
        """Lets go in a forked child. Java ends when the last copy of its input is closed."""
        self.spent = True
        self._java.returncode = 0
        for pipe in self._pipes:
            with contextlib.suppress(OSError):
                pipe.close()
        self._fail(JavaError("a pipe cannot go on in a forked process; start a new one there"))

    def _fail(self, failure: PlanariaError) -> None:
        # The failure is set first, so a request that comes too late for the loop sees it.
        self._failure = self._failure or failure
        self._outbox.put(None)
        with contextlib.suppress(KeyError):
            while True:
                self._waiting.popitem()[1].outcome.put(self._failure)

    def _write(self, pipe: IO[bytes]) -> None:
        # A broken pipe means that Java has ended, which the reading thread reports.
        with contextlib.suppress(OSError), pipe:
            while message := self._outbox.get():
                rest = memoryview(message)
                while rest:
                    rest = rest[pipe.write(rest) :]

    def _read(self, pipe: IO[bytes]) -> None:
        try:
            for number, parts in _protocol.decode(pipe):
                request = self._waiting.get(number)
                if request and request.receive(parts) and self._waiting.pop(number, None):
                    request.outcome.put(parts)
            status = self._java.wait(_GRACE_SECONDS)
            self._threads[2].join(_GRACE_SECONDS)
            self._fail(_commands.failure(status, self._log.decode(errors="replace")))
        except _protocol.StrayOutputError as text:
            advice = "Java's options must not make it print to standard output"
            self._fail(JavaError(f"{advice}. It said:\n{text}"))
        except Exception as error:  # noqa: BLE001 - No caller may be left waiting.
            self._fail(JavaError(f"Java's reply could not be read: {error!r}"))
        finally:
            pipe.close()
            self._java.kill()
            self._java.wait()

    def _drain(self, pipe: IO[bytes]) -> None:
        with pipe:
            while chunk := pipe.read(1 << 16):
                self._log = (self._log + chunk)[-_LOG_BYTES:]


class Worker:
    """Keeps one process for a model, and starts it when it is needed: after a death or a fork."""

    def __init__(self, arguments: Sequence[str]) -> None:
        self.arguments = tuple(arguments)
        # Tells two loads of one path apart, as the file may have changed between them.
        self.identity = os.urandom(16)
        self._process: _Process | None = None
        self._finalizer: weakref.finalize[[], Worker] | None = None

    def prepare(self, parts: Sequence[Part]) -> Request:
        process = self._process
        if process is None or process.spent:
            with _starting:
                process = self._process
                if process is None or process.spent:
                    if self._finalizer:
                        self._finalizer.detach()
                    process = self._process = _Process(self.arguments)
                    self._finalizer = weakref.finalize(self, process.stop)
        return process.prepare(parts)

    def stop(self) -> None:
        if self._process:
            self._process.stop()


def _after_fork_in_child() -> None:
    _starting.release()
    for process in list(_running):
        process.disown()


if sys.platform != "win32":
    os.register_at_fork(
        before=_starting.acquire,
        after_in_parent=_starting.release,
        after_in_child=_after_fork_in_child,
    )
