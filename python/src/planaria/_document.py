"""Documents, sentences and words.

A document keeps the CoNLL-U that Java wrote, and makes its words when they are first asked for.
"""

import base64
import html
import itertools
import json
import re
from collections.abc import Iterable, Iterator, Sequence
from typing import Any, ClassVar, NamedTuple, overload

from . import _chunks, _commands, _inputs, _java, _output

_SENTENCES_SHOWN = 10
# So many characters fit within the readers' limit on a line, in any script.
_COMMENT_CHARACTERS = 250_000
_COMMENT = re.compile("^#(.*)", re.MULTILINE)
_SENT_ID = re.compile(r"^# sent_id = \d+$", re.MULTILINE)
_NOT_IN_A_COMMENT = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]")
# A space that a reader would trim, or a backslash that it would take for the start of an escape.
_LOST_FROM_AN_ID = re.compile(r"\A | \Z|\\(?=u(?:00[0189][0-9a-f]|0020|005c|007f|202[89]))")


class Word(NamedTuple):
    """A row of CoNLL-U, with its place in the text. A field without a value is ``"_"``."""

    id: int
    """Its number in the sentence, from 1."""
    form: str
    lemma: str
    upos: str
    xpos: str
    feats: str
    head: int | None
    """The ``id`` of its head, 0 for the root, or None if it is not parsed."""
    deprel: str
    deps: str
    misc: str
    start: int
    """``text[start:end]`` is its token. The words of a multiword token share that."""
    end: int

    @property
    def features(self) -> dict[str, str]:
        """``feats`` as a dictionary, such as ``{"Number": "Sing"}``."""
        pairs = [] if self.feats == "_" else [item.partition("=") for item in self.feats.split("|")]
        return {name: value for name, _, value in pairs}


def _take_range(misc: str) -> tuple[str, str]:
    """Returns MISC without its TokenRange, and that range or an empty string."""
    before, found, rest = misc.partition("TokenRange=")
    if not found:
        return misc, ""
    place, _, after = rest.partition("|")
    return before + after if after else before[:-1] or "_", place


def _read_words(lines: str) -> tuple[Word, ...]:
    words = []
    start = end = 0
    # This skips a call of the constructor that Word has in Python.
    make = tuple.__new__
    for line in lines.split("\n"):
        if line[0] == "#":
            continue
        number, form, lemma, upos, xpos, feats, head, deprel, deps, misc = line.split("\t")
        misc, place = _take_range(misc)
        # Only a token has a range, so the words of a multiword token keep the last one.
        if place:
            first, _, last = place.partition(":")
            start, end = int(first), int(last)
            if "-" in number:
                continue
        parent = None if head == "_" else int(head)
        row = (int(number), form, lemma, upos, xpos, feats, parent, deprel, deps, misc, start, end)
        words.append(make(Word, row))
    return tuple(words)


def _without_ranges(conllu: str) -> str:
    lines = conllu.split("\n")
    for i, line in enumerate(lines):
        if line and line[0] != "#":
            fields, _, misc = line.rpartition("\t")
            lines[i] = f"{fields}\t{_take_range(misc)[0]}"
    return "\n".join(lines)


def comment_values(lines: str) -> dict[str, str]:
    """The comments ``# key = value``. One without a value has an empty string."""
    values: dict[str, str] = {}
    for comment in _COMMENT.findall(lines):
        # The name of a kept field may hold an equals sign, but not after a space.
        key, _, value = comment.partition(" = " if comment.startswith(" meta::") else "=")
        values.setdefault(key.strip(" \t"), value.strip(" \t"))
    return values


def _draw(sentences: Iterable["Sentence"]) -> str:
    conllu = "".join(sentence.to_conllu() for sentence in sentences)
    return _commands.run(["view", "--format", "svg", "-"], conllu.replace("\0", "\ufffd").encode())


class Sentence(Sequence[Word]):
    """A sequence of words. A notebook shows it as its tree."""

    __slots__ = ("_lines", "end", "id", "start", "text", "words")

    def __init__(
        self, number: int, lines: str, document_text: str, words: tuple[Word, ...] = ()
    ) -> None:
        self._lines = lines
        self.id = number
        """Its number in the document, from 1."""
        self.words = words or _read_words(lines)
        self.start = self.words[0].start
        self.end = self.words[-1].end
        self.text = document_text[self.start : self.end]

    @overload
    def __getitem__(self, index: int) -> Word: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Word, ...]: ...
    def __getitem__(self, index: int | slice) -> Word | tuple[Word, ...]:
        return self.words[index]

    def __iter__(self) -> Iterator[Word]:
        return iter(self.words)

    def __len__(self) -> int:
        return len(self.words)

    @property
    def comments(self) -> dict[str, str]:
        """Its comments as a dictionary, such as ``{"sent_id": "news-7", "newpar": ""}``."""
        return comment_values(self._lines)

    def head(self, word: Word) -> Word | None:
        """The word that one of this sentence's words depends on, or None for the root."""
        return self.words[word.head - 1] if word.head else None

    def children(self, word: Word) -> list[Word]:
        """The words that depend on one of this sentence's words."""
        return [other for other in self.words if other.head == word.id]

    def subtree(self, word: Word) -> list[Word]:
        """One of this sentence's words and all those below it, in the order of the sentence."""
        children: dict[int | None, list[Word]] = {}
        for other in self.words:
            children.setdefault(other.head, []).append(other)
        below = [word]
        for each in below:
            below += children.get(each.id, ())
        return sorted(below)

    def phrase(self, word: Word) -> str:
        """The text of a word's subtree. One space stands for any other words within it."""
        return self._text_of(self.subtree(word))

    def noun_phrases(self) -> list[str]:
        """The text of each noun or pronoun with its own modifiers, like spaCy's noun chunks.

        Prepositional phrases and clauses are left out, so no two overlap. It needs UD's labels.
        """
        nodes = [_chunks.Node(w.upos, w.head - 1 if w.head else None, w.deprel) for w in self]
        return [self._text_of(self.words[start:end]) for start, end in _chunks.noun_spans(nodes)]

    def _text_of(self, words: Sequence[Word]) -> str:
        """A multiword token is written as in the text only if all its words are wanted."""
        pieces = []
        previous = None
        for (start, end), group in itertools.groupby(words, lambda word: (word.start, word.end)):
            wanted = list(group)
            first, last = wanted[0].id, wanted[-1].id
            # The token's other words can only be next to these, or between them.
            around = self.words[max(first - 2, 0) : last + 1]
            whole = sum(word.start == start for word in around) == len(wanted)
            if previous is not None:
                adjacent = previous.id + 1 == first
                pieces.append(self._slice(previous.end, start) if adjacent else " ")
            pieces.append(self._slice(start, end) if whole else " ".join(w.form for w in wanted))
            previous = wanted[-1]
        return "".join(pieces)

    def _slice(self, start: int, end: int) -> str:
        return self.text[start - self.start : end - self.start]

    def to_conllu(self, *, offsets: bool = False) -> str:
        """Its lines, and the blank one that ends them. ``offsets`` adds ``TokenRange``."""
        return (self._lines if offsets else _without_ranges(self._lines)) + "\n\n"

    def to_svg(self) -> str:
        """Its tree, as ``planaria view`` draws it."""
        return _draw([self])

    def _repr_svg_(self) -> str:
        return self.to_svg()

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        return f"<planaria.Sentence {self.id}: {self.text!r}>"


class Document(Sequence[Sentence]):
    """An annotated text: a sequence of sentences. It needs no model, and can be pickled."""

    __slots__ = ("_conllu", "_sentences", "_words", "error", "id", "text")
    # Whether it was read from a file, and so has its own comments and numbers.
    _is_stored: ClassVar[bool] = False

    def __init__(
        self, text: str, conllu: bytes, identity: object = None, error: str | None = None
    ) -> None:
        self._conllu = conllu
        self._sentences: tuple[Sentence, ...] | None = None
        self._words: tuple[Word, ...] | None = None
        self.text = text
        """The input. Tokens are joined by spaces, and their sentences by line feeds."""
        self.id: Any = identity
        """The ID that ``pipe`` was given or that its file has, or None."""
        self.error = error
        """Why ``skip_invalid`` skipped the text, or None."""

    @property
    def fields(self) -> dict[str, str]:
        """What its file says about it, in comments such as ``# meta::year = 2020``."""
        return {}

    @property
    def sentences(self) -> tuple[Sentence, ...]:
        if self._sentences is None:
            blocks = enumerate(self._conllu.decode().split("\n\n")[:-1], 1)
            self._sentences = tuple([Sentence(n, lines, self.text) for n, lines in blocks])
        return self._sentences

    @property
    def words(self) -> tuple[Word, ...]:
        """The words of all its sentences."""
        if self._words is None:
            self._words = tuple([word for sentence in self.sentences for word in sentence.words])
        return self._words

    @overload
    def __getitem__(self, index: int) -> Sentence: ...
    @overload
    def __getitem__(self, index: slice) -> tuple[Sentence, ...]: ...
    def __getitem__(self, index: int | slice) -> Sentence | tuple[Sentence, ...]:
        return self.sentences[index]

    def __iter__(self) -> Iterator[Sentence]:
        return iter(self.sentences)

    def __len__(self) -> int:
        return len(self.sentences)

    def to_conllu(self, *, offsets: bool = False) -> str:
        """What ``planaria parse`` writes for the text, after ``# newdoc id`` if it has an ID."""
        conllu = self._conllu.decode()
        conllu = conllu if offsets else _without_ranges(conllu)
        return _newdoc(self.id) + conllu if conllu and self.id is not None else conllu

    def _repr_html_(self) -> str | None:
        if not self.sentences:
            return None
        # As an image, the drawing keeps its styles to itself.
        shown = self.sentences[:_SENTENCES_SHOWN]
        picture = base64.b64encode(_draw(shown).encode()).decode()
        words = html.escape(_inputs.well_formed(" ".join(sentence.text for sentence in shown)))
        page = f'<img src="data:image/svg+xml;base64,{picture}" alt="Trees of: {words}">'
        if len(self) > len(shown):
            page += f"<p>The first {len(shown)} of {len(self):,} sentences.</p>"
        return page

    def __reduce__(self) -> tuple[Any, ...]:
        return Document, (self.text, self._conllu, self.id, self.error)

    def __str__(self) -> str:
        return self.text

    def __repr__(self) -> str:
        name = "" if self.id is None else f" {self.id!r}"
        return f"<planaria.Document{name}: {self.text[:60]!r}{'...' * (len(self.text) > 60)}>"


def _escape(match: re.Match[str]) -> str:
    return f"\\u{ord(match[0]):04x}"


def _on_one_line(text: str) -> str:
    return _NOT_IN_A_COMMENT.sub(_escape, _inputs.well_formed(text))


def _newdoc(identity: object) -> str:
    name = _LOST_FROM_AN_ID.sub(_escape, str(identity))
    return f"# newdoc id = {_on_one_line(name)}\n"


def each_document(documents: Document | Iterable[Document]) -> Iterator[Document]:
    """Takes one document as a list of one, although it is itself an iterable."""
    for document in [documents] if isinstance(documents, Document) else documents:
        if not isinstance(document, Document):
            raise TypeError(f"expected planaria.Document, not {type(document).__name__}")
        yield document


def write_conllu(
    documents: Document | Iterable[Document], path: _java.FilePath, *, offsets: bool = False
) -> None:
    """Streams documents to one CoNLL-U file, which is what ``planaria parse`` writes for records.

    Sentences are numbered through all the documents. One without an ID is named by its position.
    A skipped one is kept as a comment, and one that was read from a file keeps its lines. The file
    appears whole or not at all, and a name that ends in .gz, .bz2 or .xz compresses it.
    """
    _output.write(path, _as_one_file(each_document(documents), offsets))


def _as_one_file(documents: Iterator[Document], offsets: bool) -> Iterator[str]:
    numbers = itertools.count(1)
    for position, document in enumerate(documents):
        identity = position if document.id is None else document.id
        if document._is_stored:
            yield document.to_conllu()
        elif document.error is not None:
            yield _invalid_record(identity, document)
        elif conllu := document._conllu.decode():
            conllu = _with_last_space(conllu)
            conllu = conllu if offsets else _without_ranges(conllu)
            yield _newdoc(identity)
            yield _SENT_ID.sub(lambda _: f"# sent_id = {next(numbers)}", conllu)


def _invalid_record(identity: object, document: Document) -> str:
    fields = {"id": str(identity), "error": document.error, "text": document.text}
    record = _on_one_line(json.dumps(fields, ensure_ascii=False))
    size = _COMMENT_CHARACTERS
    lines = [record[start : start + size] for start in range(0, len(record), size)]
    return "# invalid record = " + "\n# continued = ".join(lines) + "\n\n"


def _with_last_space(conllu: str) -> str:
    """CoNLL-U does not allow SpaceAfter=No before a new document."""
    before, key, rest = conllu.rpartition("TokenRange=")
    fields, tab, misc = before.rpartition("\t")
    return fields + tab + misc.replace("SpaceAfter=No|", "") + key + rest
