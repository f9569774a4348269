"""Runs ``planaria search``, and turns the JSON that it writes into matches."""

import itertools
import json
import os
from collections.abc import Generator, Iterable, Iterator
from contextlib import closing
from dataclasses import dataclass
from typing import Any

from . import _commands, _java
from ._document import Document, Sentence, Word, each_document
from ._java import FilePath, Option
from ._treebanks import _StoredDocument

# Each run starts a Java, and its sentences wait in memory until it ends.
_SENTENCES_IN_A_RUN = 20_000
_COLUMNS = Word._fields[:10]
_ANCHOR = Word(0, "__0__", "_", "_", "_", "_", None, "_", "_", "_", 0, 0)


@dataclass(frozen=True)
class Match:
    """One place where a request fits. ``match["V"]`` is the word of the node V."""

    words: dict[str, Word]
    """The word of each node of the pattern. The anchor above the root has the ``id`` 0."""
    sentence: Sentence
    doc_id: Any
    """The ID of the sentence's document, or None."""
    fields: dict[str, str]
    """The fields of its document. From a file, these are the ones that ``keep_fields`` names."""

    def __getitem__(self, node: str) -> Word:
        return self.words[node]

    def phrase(self, node: str) -> str:
        """The text of a node's word with all that depends on it, on one line."""
        word = self.words[node]
        return " ".join((self.sentence.phrase(word) if word.id else self.sentence.text).split())


def search(
    request: FilePath,
    source: FilePath | Iterable[FilePath] | Document | Iterable[Document],
    **options: Option,
) -> Generator[Match, None, None]:
    """Yields the matches of a request, as ``planaria search`` finds them.

    Args:
        request: One in Grew's syntax, such as ``"pattern { V -[obj]-> O }"``, or its file.
        source: Documents, or files and folders of treebanks or raw text. A string is a path.
        options: Those of the command that say how to read and parse, such as ``model="pt"``.

    Raises:
        InputError: The request is wrong or runs away, or an input or option cannot be used.
    """
    if unfit := sorted(options.keys() & {"by", "count", "output", "output_format"}):
        raise TypeError(f"search yields matches, so it takes no {unfit[0]}")
    flags = [*_commands.flags(options), "--output-format=json", "--", os.fspath(request)]
    items: Iterator[Any] = iter(
        [source] if isinstance(source, str | os.PathLike | Document) else source
    )
    first = list(itertools.islice(items, 1))
    if not first or isinstance(first[0], Document):
        yield from _in_documents(flags, each_document(itertools.chain(first, items)))
        return
    paths = [os.path.abspath(path) for path in (*first, *items)]
    command = ["-jar", _java.jar(), "search", *flags, *paths]
    with closing(_commands.paragraphs(command, each_line=True)) as lines:
        for found in map(json.loads, lines):
            fields = {name: value for name, value in found.get("fields", {}).items() if value}
            yield from _matches(found, _sentence(found), found.get("doc_id"), fields)


def _in_documents(flags: list[str], documents: Iterator[Document]) -> Iterator[Match]:
    """Numbers the sentences in a comment, so that matches hold the caller's own objects."""
    sentences = ((document, sentence) for document in documents for sentence in document)
    while True:
        run = list(itertools.islice(sentences, _SENTENCES_IN_A_RUN))
        conllu = "".join(f"# {n}\n{sentence.to_conllu()}" for n, (_, sentence) in enumerate(run))
        given = conllu.replace("\0", "\ufffd").encode()
        lines = _commands.run(["search", "--input-format=conllu", *flags], given).split("\n")
        for found in map(json.loads, lines[:-1]):
            document, sentence = run[int(found["comments"].pop(0)[1:])]
            if all(word.head is None for word in sentence):
                sentence = _sentence(found)
            yield from _matches(found, sentence, document.id, document.fields)
        if len(run) < _SENTENCES_IN_A_RUN:
            return


def _matches(
    found: dict[str, Any], sentence: Sentence, doc_id: object, fields: dict[str, str]
) -> Iterator[Match]:
    words = (_ANCHOR, *sentence)
    for match in found["matches"]:
        yield Match({node: words[n] for node, n in match.items()}, sentence, doc_id, fields)


def _sentence(found: dict[str, Any]) -> Sentence:
    """Writes the sentence's lines again. A token precedes its words, and an empty node follows."""
    tokens = [{**t, "id": f"{t['first']}-{t['last']}"} for t in found["multiwordTokens"]]
    rows = sorted(
        [*tokens, *found["words"], *found["emptyNodes"]],
        key=lambda row: [int(part) for part in str(row["id"]).partition("-")[0].split(".")],
    )
    lines = ["\t".join(_field(row.get(column)) for column in _COLUMNS) for row in rows]
    return _StoredDocument({}, ["\n".join([*found["comments"], *lines])])[0]


def _field(value: object) -> str:
    return "_" if value is None else str(value)
