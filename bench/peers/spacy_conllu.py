"""Annotates a text file with spaCy, without NER, and writes CoNLL-U.

Usage: python spacy_conllu.py INPUT OUTPUT
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import spacy
from spacy.tokens import Span


def rows(sentence: Span) -> Iterator[str]:
    """Yields the lines of one sentence, with the blank one that ends it."""
    yield f"# text = {' '.join(sentence.text.split())}\n"
    for token in sentence:
        head = token.head.i
        fields = (
            str(token.i - sentence.start + 1),
            token.text,
            token.lemma_,
            token.pos_,
            token.tag_,
            str(token.morph) or "_",
            "0" if head == token.i else str(head - sentence.start + 1),
            token.dep_,
            "_",
            "_" if token.whitespace_ else "SpaceAfter=No",
        )
        yield "\t".join(fields) + "\n"
    yield "\n"


def main(source: Path, target: Path) -> None:
    nlp = spacy.load("en_core_web_sm", exclude=["ner"])
    # spaCy would make a word of any run of spaces.
    paragraphs = (
        " ".join(paragraph.split())
        for paragraph in source.read_text(encoding="utf-8").split("\n\n")
    )
    with target.open("w", encoding="utf-8") as out:
        for document in nlp.pipe(paragraphs):
            for sentence in document.sents:
                out.writelines(rows(sentence))


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
