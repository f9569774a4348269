"""Streams the documents of a file, which Java reads and passes on as plain CoNLL-U."""

import os
import re
from collections.abc import Generator, Mapping
from contextlib import closing
from typing import Any

from . import _commands, _java
from ._document import Document, Sentence, Word, comment_values
from ._java import FilePath

# The Java class PipeMain gives each sound sentence this comment, with the name of its file.
_SOURCE = re.compile(r"^#\0(.*)\n", re.MULTILINE)
_FIELD = "meta::"
# These are the escapes of the Java class DocumentNames.
_COMMENT_ESCAPE = re.compile(r"\\u(00[0189][0-9a-f]|0020|005c|007f|202[89])")
_SPACING_ESCAPE = re.compile(r"\\([strnp\\])|(?:\\u[0-9A-Fa-f]{4})+")
_SPACING = dict(zip("strnp\\", " \t\r\n|\\", strict=True))


def read_conllu(
    path: FilePath, *, encoding: str | None = None, skip_invalid: bool = False
) -> Generator[Document, None, None]:
    """Yields the documents of a treebank as they stand, one at a time.

    A document runs from a ``# newdoc`` comment to the next, or to the end of its file. A sentence
    outside any is a document of its own, whose ID is its ``sent_id``.

    Args:
        path: A file or folder, in any format and compression that the command line reads.
        encoding: That of a file which is not UTF-8 or UTF-16.
        skip_invalid: Whether to go on past bad sentences, with a warning.

    Raises:
        InputError: The file cannot be read, or a sentence is bad. It names the file and line.
    """
    flags = _commands.flags({"encoding": encoding, "skip_invalid": skip_invalid})
    return _documents([*_java.pipe_main(), "read", os.path.abspath(path), *flags], marked=True)


def parse_records(arguments: list[str]) -> Generator[Document, None, None]:
    """Yields the documents that ``planaria parse`` writes for these arguments."""
    return _documents(["-jar", _java.jar(), "parse", *arguments], marked=False)


def _documents(arguments: list[str], *, marked: bool) -> Generator[Document, None, None]:
    opening: dict[str, str] | None = None
    pending: list[str] = []
    file = None
    with closing(_commands.paragraphs(arguments)) as paragraphs:
        for lines in paragraphs:
            source, lines = _take_source(lines, marked)
            comments = comment_values(lines)
            opens = "newdoc" in comments or "newdoc id" in comments
            if opens or source not in (None, file):
                if pending:
                    yield _StoredDocument(opening or {}, pending)
                opening, pending = comments if opens else None, []
            # A skipped sentence may still open the document of those after it.
            if source is None:
                continue
            file = source
            if opening is None:
                yield _StoredDocument(comments, [lines])
            else:
                pending.append(lines)
    if pending:
        yield _StoredDocument(opening or {}, pending)


def _take_source(lines: str, marked: bool) -> tuple[str | None, str]:
    """Returns the name of a sentence's file, or None if it was skipped, and its own lines."""
    if not marked:
        return "" if "\n1\t" in lines else None, lines
    mark = _SOURCE.search(lines)
    return (mark[1], lines[: mark.start()] + lines[mark.end() :]) if mark else (None, lines)


class _StoredSentence(Sentence):
    __slots__ = ()

    def to_conllu(self, *, offsets: bool = False) -> str:
        return self._lines + "\n\n"


class _StoredDocument(Document):
    """It keeps its lines as they were read, so its words' places are counted and not looked up."""

    __slots__ = ("_opening",)
    _is_stored = True

    def __init__(self, opening: Mapping[str, str], sentences: list[str]) -> None:
        text = _Text()
        words = [text.add(lines) for lines in sentences]
        name = opening.get("newdoc id", None if "newdoc" in opening else opening.get("sent_id"))
        super().__init__(text.joined(), b"", name and _unescape_comment(name))
        self._opening = opening
        self._sentences = tuple(
            _StoredSentence(number, lines, self.text, its_words)
            for number, (lines, its_words) in enumerate(zip(sentences, words, strict=True), 1)
        )

    @property
    def fields(self) -> dict[str, str]:
        return {
            _unescape_comment(key.removeprefix(_FIELD)): _unescape_comment(value)
            for key, value in self._opening.items()
            if key.startswith(_FIELD)
        }

    def to_conllu(self, *, offsets: bool = False) -> str:
        return "".join(sentence.to_conllu() for sentence in self)

    def __reduce__(self) -> tuple[Any, ...]:
        return _StoredDocument, (self._opening, [sentence._lines for sentence in self])


class _Text:
    """Rebuilds a document's text from its tokens, and from their spacing in MISC."""

    def __init__(self) -> None:
        self._pieces: list[str] = []
        self._length = 0

    def add(self, lines: str) -> tuple[Word, ...]:
        """Adds a sentence, and returns its words."""
        words = []
        start = end = last_covered = 0
        for line in lines.split("\n"):
            if line[0] == "#":
                continue
            number, form, lemma, upos, xpos, feats, head, deprel, deps, misc = line.split("\t")
            if "-" in number:
                start, end = self._add_token(form, misc)
                last_covered = int(number.partition("-")[2])
            elif "." not in number:
                if int(number) > last_covered:
                    start, end = self._add_token(form, misc)
                parent = None if "_" in head else int(head)
                tags = (lemma, upos, xpos, feats)
                words.append(Word(int(number), form, *tags, parent, deprel, deps, misc, start, end))
        return tuple(words)

    def _add_token(self, form: str, misc: str) -> tuple[int, int]:
        before, after = "", " "
        for item in misc.split("|") if "Space" in misc else ():
            key, _, value = item.partition("=")
            if item == "SpaceAfter=No":
                after = ""
            elif key == "SpacesAfter":
                after = _unescape_spacing(value)
            elif key == "SpacesBefore":
                before = _unescape_spacing(value)
            elif key == "SpacesInToken":
                form = _unescape_spacing(value) or form
        self._pieces += before, form, after
        start = self._length + len(before)
        self._length = start + len(form) + len(after)
        return start, start + len(form)

    def joined(self) -> str:
        # The space after the last token only parts it from the next document.
        return "".join(self._pieces[:-1] if self._pieces[-1] == " " else self._pieces)


def _unescape_comment(text: str) -> str:
    return _COMMENT_ESCAPE.sub(lambda escape: chr(int(escape[1], 16)), text)


def _unescape_spacing(text: str) -> str:
    def meaning(escape: re.Match[str]) -> str:
        if escape[1]:
            return _SPACING[escape[1]]
        return bytes.fromhex(escape[0].replace("\\u", "")).decode("utf-16-be", "replace")

    return _SPACING_ESCAPE.sub(meaning, text)
