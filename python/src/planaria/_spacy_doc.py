"""Turns a document into a spaCy Doc with the same text.

spaCy's tokens must spell the text, so they differ from words in two ways. White space other than
one space after a token is a token too. A multiword token that does not spell its words, such as
Portuguese "do" for "de o", stays one token.
"""

import itertools
from collections.abc import Iterator
from typing import NamedTuple

from spacy.parts_of_speech import IDS as UNIVERSAL_TAGS  # type: ignore[import-not-found]
from spacy.tokens import Doc, Token
from spacy.vocab import Vocab

from ._chunks import Node, noun_spans
from ._document import Document, Sentence, Word
from ._inputs import well_formed

Token.set_extension("words", default=None, force=True)


class _Piece(NamedTuple):
    """A token for spaCy, with the words that it stands for."""

    start: int
    end: int
    words: list[Word]


class _Row(NamedTuple):
    """A token's attributes, under the names that Doc gives their lists."""

    words: str
    spaces: bool
    lemmas: str
    pos: str
    tags: str
    morphs: str
    heads: int
    deps: str
    sent_starts: bool


def _split(token: _Piece, text: str) -> list[_Piece]:
    """Cuts a token into its words, if it spells them. A hyphen goes with the word after it."""
    pieces: list[_Piece] = []
    end = token.start
    for word in token.words:
        start = end
        if pieces and text.startswith("-", end) and not word.form.startswith("-"):
            end += 1
        if text[end : end + len(word.form)].lower() != word.form.lower():
            return [token]
        end += len(word.form)
        pieces.append(_Piece(start, end, [word]))
    return pieces if end == token.end else [token]


def _pieces(sentence: Sentence, text: str) -> Iterator[_Piece]:
    for (start, end), words in itertools.groupby(sentence, lambda word: (word.start, word.end)):
        token = _Piece(start, end, list(words))
        yield from _split(token, text) if len(token.words) > 1 else [token]


def _highest(words: list[Word], sentence: Sentence) -> Word:
    """The first of the words nearest to the root. With its head, the tokens form a tree."""

    def depth(word: Word) -> int:
        steps = 0
        while head := sentence.head(word):
            word, steps = head, steps + 1
        return steps

    return min(words, key=depth) if len(words) > 1 else words[0]


def _row(written: str, spaced: bool, word: Word, head: int, first: bool) -> _Row:
    # spaCy refuses any other UPOS, and features without values. CoNLL-X treebanks have both.
    pos = word.upos if word.upos in UNIVERSAL_TAGS else ""
    feats = word.feats if word.feats.count("=") == word.feats.count("|") + 1 else ""
    tag = word.upos if word.xpos == "_" else word.xpos
    lemma = "" if word.lemma == "_" and written != "_" else word.lemma
    label = "ROOT" if word.head == 0 else word.deprel
    return _Row(written, spaced, lemma, pos, "" if tag == "_" else tag, feats, head, label, first)


def _blank(written: str, head: int, first: bool) -> _Row:
    return _Row(written, False, written, "SPACE", "_SP", "", head, "dep", first)


def to_doc(vocab: Vocab, document: Document) -> Doc:
    # spaCy cannot store a surrogate.
    text = well_formed(document.text)
    rows: list[_Row] = []
    merged: dict[int, list[Word]] = {}
    if indent := text[: document[0].start] if document else text:
        rows.append(_blank(indent, 1 if document else 0, True))
    for number, sentence in enumerate(document, 1):
        pieces = list(_pieces(sentence, text))
        limit = document[number].start if number < len(document) else len(text)
        starts = [piece.start for piece in pieces[1:]] + [limit]
        gaps = [text[piece.end : start] for piece, start in zip(pieces, starts, strict=True)]
        places = {}
        place = len(rows)
        for piece, gap in zip(pieces, gaps, strict=True):
            places.update({word.id: place for word in piece.words})
            place += 1 if gap in ("", " ") else 2
        for piece, gap in zip(pieces, gaps, strict=True):
            place = len(rows)
            word = _highest(piece.words, sentence)
            head = places[word.head] if word.head else place
            first = piece is pieces[0] and (number > 1 or not indent)
            rows.append(_row(text[piece.start : piece.end], gap[:1] == " ", word, head, first))
            if rest := gap.removeprefix(" "):
                rows.append(_blank(rest, place, False))
            if len(piece.words) > 1:
                merged[place] = piece.words
    columns = {name: [row[i] for row in rows] for i, name in enumerate(_Row._fields)}
    if document and all(word.head is not None for word in document.words):
        # The trees say where sentences start, and spaCy refuses to be told twice.
        del columns["sent_starts"]
    else:
        del columns["heads"], columns["deps"]
    doc = Doc(vocab, **columns)  # type: ignore[arg-type]
    for place, words in merged.items():
        doc[place]._.words = [word._asdict() for word in words]
    return doc


def noun_chunks(doc: Doc) -> Iterator[tuple[int, int, int]]:
    """Yields the spans of ``Sentence.noun_phrases``. spaCy's own rules expect other labels."""
    label = doc.vocab.strings.add("NP")
    nodes = [
        Node("SPACE" if t.is_space else t.pos_, None if t.head.i == t.i else t.head.i, t.dep_)
        for t in doc
    ]
    for start, end in noun_spans(nodes):
        yield start, end, label
