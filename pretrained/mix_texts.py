"""Mixes texts of many genres, in files that a teacher can label one at a time.

Usage: python mix_texts.py LANGUAGE TEXTS OUTPUT

TEXTS is a folder with LANGUAGE_GENRE.txt.xz for each genre, with one paragraph a line. The folder
OUTPUT gets mix00.txt to mix19.txt, and then all.txt, which also has what the mix leaves out.
"""

import lzma
import random
import sys
from collections.abc import Iterable, Iterator
from itertools import islice
from pathlib import Path

# The most words to label of each genre, so that no large text crowds out the others.
GENRES = {
    "en": {
        "comments": 410_000,  # Stack Exchange, CC BY-SA
        "dialogue": 150_000,  # Schema-Guided Dialogue, CC BY-SA 4.0
        "fiction": 350_000,  # ELTeC-eng, public domain
        "forum": 650_000,  # Stack Exchange, CC BY-SA
        "negotiation": 150_000,  # CaSiNo, CC BY 4.0
        "news": 160_000,  # Wikinews, CC BY 2.5
        "questions": 600_000,  # Stack Exchange, CC BY-SA
        "recipes": 70_000,  # based.cooking, public domain
        "speeches": 200_000,  # US presidents, public domain
        "talk": 150_000,  # WikiTactics, CC BY-SA
        "tatoeba": 300_000,  # Tatoeba, CC BY 2.0 FR
        "voice": 150_000,  # Common Voice, CC0
        "wikipedia": 1_000_000,  # Wikipedia, CC BY-SA 3.0
    },
    "pt": {
        "eltec": 600_000,  # ELTeC-por, public domain
        "manuals": 500_000,  # MDN, Django Girls, Open Source Guides and PHP, CC BY-SA and CC BY
        "questions": 60_000,  # Pirá, CC BY 4.0
        "tatoeba": 450_000,  # Tatoeba, CC BY 2.0 FR
        "wiki": 80_000,  # FLORES-200, CC BY-SA 4.0, and TICO-19, CC0
    },
}
# The benchmark times what comes after these lines, so no model may see it.
LINES = {"en_wikipedia": 304_000, "pt_eltec": 297_000}
FILES = 20


def paragraphs(texts: Path, name: str) -> list[str]:
    with lzma.open(texts / f"{name}.txt.xz", "rt", encoding="utf-8") as lines:
        return [line for line in islice(lines, LINES.get(name)) if line.strip()]


def leading(text: Iterable[str], words: int) -> Iterator[str]:
    """Yields the first paragraphs, with at most so many words."""
    for paragraph in text:
        words -= len(paragraph.split())
        if words < 0:
            return
        yield paragraph


def write(text: Iterable[str], path: Path) -> None:
    """A file appears only when it is whole."""
    partial = path.with_suffix(".partial")
    partial.write_bytes("".join(f"{paragraph}\n" for paragraph in text).encode())
    partial.replace(path)


def main(language: str, texts: Path, output: Path) -> None:
    shuffle = random.Random(1).shuffle
    everything: list[str] = []
    mix: list[str] = []
    for genre, words in GENRES[language].items():
        text = paragraphs(texts, f"{language}_{genre}")
        everything += text
        shuffle(text)
        mix += leading(text, words)
    shuffle(mix)
    for number in range(FILES):
        write(mix[number::FILES], output / f"mix{number:02}.txt")
    write(everything, output / "all.txt")


if __name__ == "__main__":
    if len(sys.argv) != 4 or sys.argv[1] not in GENRES:
        sys.exit(__doc__)
    main(sys.argv[1], Path(sys.argv[2]), Path(sys.argv[3]))
