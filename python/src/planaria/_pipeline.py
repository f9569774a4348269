"""A loaded model."""

import functools
import os
import reprlib
from collections import deque
from collections.abc import Generator, Iterable, Iterator, Mapping
from typing import Any, Literal

from . import _commands, _inputs, _protocol, _treebanks
from ._document import Document, Word
from ._errors import InputError
from ._inputs import Item
from ._java import FilePath, Option
from ._process import Request, Worker

Token = str | tuple[str, str] | Mapping[str, Any] | Word
Tokens = Iterable[Token] | Iterable[Iterable[Token]]

# One Python thread cannot take documents faster than this many of Java's make them.
_MAX_BATCHES_AHEAD = 16
# Java holds the texts that it has been given, so long ones must wait their turn.
_MAX_BYTES_AHEAD = 1 << 24


def load(model: FilePath = "en", *, threads: int | None = None, **options: Option) -> "Pipeline":
    """Loads a ready model by its name, or a model file.

    Args:
        model: A name from ``planaria models``, or a path. A file of that name wins.
        threads: How many threads Java may annotate on. The default is one for each core.
        options: Options of ``planaria parse``, such as ``beam=8``, ``confidence=True`` or
            ``abbreviations="list.txt"``.

    Raises:
        InputError: The model or an option cannot be used.
        JavaError: Java is missing, or does not start.
    """
    given = {"model": resolve(model), **resolve_options(options)}
    worker = Worker(_commands.flags(given if threads is None else {**given, "threads": threads}))
    try:
        # The answer comes when the model is loaded, and with it the classes that a call needs.
        worker.prepare([(_protocol.TEXT, "It\u2019s ready, at last.".encode())]).answers()
    except BaseException:
        worker.stop()
        raise
    return Pipeline(worker, min((threads or os.cpu_count() or 1) + 2, _MAX_BATCHES_AHEAD))


def resolve(model: FilePath) -> str:
    """A name that means the same model when a process starts later, in another folder."""
    name = os.fspath(model)
    return os.path.abspath(name) if os.path.isfile(name) else name


def resolve_options(options: Mapping[str, Option]) -> dict[str, Option]:
    """The same for the files among the options. They become strings, which spaCy can save."""

    def full(name: str, value: Any) -> Any:  # noqa: ANN401
        if isinstance(value, Iterable) and not isinstance(value, str):
            return [full(name, each) for each in value]
        # Any other string may be a decoder's name, which wins over a file.
        is_path = isinstance(value, os.PathLike) or (
            isinstance(value, str) and name in ("abbreviations", "lexicon")
        )
        return resolve(value) if is_path else value

    return {name: full(name, value) for name, value in options.items()}


class Pipeline:
    """A model that tokenises, tags and parses. :func:`load` makes one.

    Threads may share it. In another process, after a fork or pickling, it starts a Java of its own.
    """

    def __init__(self, worker: Worker, batches_ahead: int) -> None:
        self._worker = worker
        self._batches_ahead = batches_ahead

    def __call__(self, text: str | Tokens) -> Document:
        """Annotates a text, the tokens of one sentence, or a list of such sentences.

        A token may bring its tags, which are kept: as a pair such as ``("book", "VERB")``, as a
        dictionary with ``form`` and any of ``lemma``, ``upos``, ``xpos`` and ``feats``, or as a
        :class:`Word`.
        """
        content, part = _inputs.of_either(text)
        [answer] = self._worker.prepare([part]).answers()
        outcome = _outcome(answer)
        if isinstance(outcome, InputError):
            raise outcome
        return Document(content, outcome)

    def pipe(
        self,
        texts: Iterable[str | Tokens | tuple[Any, str | Tokens | None] | None]
        | Mapping[Any, str | Tokens | None],
        *,
        tokenized: bool = False,
        skip_invalid: bool = False,
    ) -> Generator[Document, None, None]:
        """Yields a document for each text, in order and in constant memory.

        Args:
            texts: Texts, tuples of an ID and a text, or a mapping from IDs to texts. They are read
                on the calling thread, some way ahead of the results. None or NaN is an empty text.
            tokenized: Whether each text is a list of tokens, or a list of such sentences.
            skip_invalid: Whether a text that cannot be annotated gives a document with an
                ``error`` and no sentence. Otherwise it raises, in its turn.
        """
        return self._documents(_inputs.batches(_inputs.entries(texts), tokenized), skip_invalid)

    def read_records(
        self, path: FilePath, input_format: Literal["csv", "jsonl"] = "csv", **options: Option
    ) -> Generator[Document, None, None]:
        """Yields a document for each record of a file or folder, as ``planaria parse`` reads it.

        A record without text gives none. The run has a Java of its own.

        Args:
            path: The file or folder.
            input_format: Whether records are the rows of a table, or lines of JSON.
            options: The command's, such as ``text_field="body"``, ``keep_fields=["year"]`` or
                ``skip_invalid=True``. Kept fields become each document's ``fields``.
        """
        if input_format not in ("csv", "jsonl"):
            raise InputError(f"input_format is 'csv' or 'jsonl', not {input_format!r}")
        flags = _commands.flags({"input_format": input_format, **options})
        return _treebanks.parse_records([os.path.abspath(path), *self._worker.arguments, *flags])

    def _documents(
        self, batches: Iterator[list[Item] | Exception], skip_invalid: bool
    ) -> Generator[Document, None, None]:
        ahead: deque[tuple[int, list[Item], Request]] = deque()
        position = 0
        fault = None
        try:
            for batch in batches:
                if isinstance(batch, Exception):
                    fault = batch
                    break
                # An empty text stands in for one that cannot be sent.
                blank = (_protocol.TEXT, b"")
                parts = [item.part if isinstance(item.part, tuple) else blank for item in batch]
                request = self._worker.prepare(parts)
                ahead.append((position, batch, request))
                request.send()
                position += len(batch)
                while ahead and (
                    len(ahead) > self._batches_ahead
                    or sum(request.size for _, _, request in ahead) > _MAX_BYTES_AHEAD
                    or ahead[0][2].is_done()
                ):
                    yield from _collect(*ahead[0], skip_invalid)
                    ahead.popleft()
            while ahead:
                yield from _collect(*ahead[0], skip_invalid)
                ahead.popleft()
        finally:
            for _, _, request in ahead:
                request.cancel()
        if fault is not None:
            raise fault

    def close(self) -> None:
        """Ends the Java process at once. A later call would start another."""
        self._worker.stop()

    def __enter__(self) -> "Pipeline":  # noqa: PYI034 - Python 3.10 has no Self.
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    def __reduce__(self) -> tuple[Any, ...]:
        return _restore, (self._worker.identity, self._worker.arguments, self._batches_ahead)

    def __repr__(self) -> str:
        return f"<planaria.Pipeline {' '.join(self._worker.arguments)}>"


@functools.lru_cache(maxsize=4)
def _restore(identity: bytes, arguments: tuple[str, ...], batches_ahead: int) -> Pipeline:
    """A pool unpickles its function for every task, and those copies must share one Java."""
    return Pipeline(Worker(arguments), batches_ahead)


def _outcome(answer: _protocol.Part) -> bytes | InputError:
    """Returns a fault of the text, and raises one of the model."""
    kind, content = answer
    if kind == _protocol.UNSUPPORTED:
        raise InputError(f"{content.decode()}; train one with tokenizer=True, which adds a tagger")
    return InputError(content.decode()) if kind == _protocol.INVALID else content


def _collect(
    start: int, batch: list[Item], request: Request, skip_invalid: bool
) -> Iterator[Document]:
    for position, (item, answer) in enumerate(zip(batch, request.answers(), strict=True), start):
        outcome = _outcome(answer) if isinstance(item.part, tuple) else item.part
        if isinstance(outcome, bytes):
            yield Document(item.text, outcome, item.id)
        elif skip_invalid:
            yield Document(item.text, b"", item.id, str(outcome))
        else:
            name = "" if item.id is None else f" (ID {reprlib.repr(item.id)})"
            raise type(outcome)(f"text {position}{name}: {outcome}")
