"""Times one way to parse from Python, without the loading of its model.

Prints the seconds for all paragraphs of a text, the words that it read, and the median seconds of
a call on one sentence.

Usage: python python_speed.py WAY TEXT
"""

import statistics
import sys
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import planaria

CALLS = 500


def load(way: str) -> tuple[Any, Callable[[Any], list[str]]]:
    """Returns a pipeline, and a function that reads a field of every word of its documents."""
    if way == "planaria":
        return planaria.load("en", threads=1), lambda doc: [
            word.deprel for word in doc.words
        ]
    if way == "planaria-spacy":
        nlp = planaria.load_spacy("en", threads=1)
    else:
        import spacy

        nlp = spacy.load(way, exclude=["ner"])
    return nlp, lambda doc: [token.dep_ for token in doc]


def main(way: str, source: Path) -> None:
    # spaCy would make a word of any run of spaces.
    paragraphs = [
        " ".join(text.split()) for text in source.read_text("utf-8").split("\n\n")
    ]
    nlp, labels = load(way)
    start = time.perf_counter()
    words = sum(len(labels(doc)) for doc in nlp.pipe(paragraphs))
    seconds = time.perf_counter() - start

    # Loaded afresh, since a program that makes only short calls has had no long run to warm Java.
    nlp, labels = load(way)
    pieces = (piece for paragraph in paragraphs for piece in paragraph.split(". "))
    calls = []
    for sentence in [piece + "." for piece in pieces if 80 <= len(piece) < 120][:CALLS]:
        start = time.perf_counter()
        labels(nlp(sentence))
        calls.append(time.perf_counter() - start)
    print(seconds, words, statistics.median(calls))


if __name__ == "__main__":
    main(sys.argv[1], Path(sys.argv[2]))
