"""Reads and writes CoNLL-U as passages: sentences between which no stop shows the break."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from pathlib import Path

COLUMNS = 10
STOPS = (".", "!", "?")
MOST_JOINED_WORDS = 60


@dataclass
class Multiword:
    form: str
    size: int
    misc: str


@dataclass
class Word:
    form: str
    upos: str
    xpos: str
    feats: str
    head: int  # Counts from the start of the passage.
    label: str
    misc: str
    after_space: bool
    starts_sentence: bool
    starts_token: bool
    multiword: Multiword | None  # The token of several words that starts here.


@dataclass
class Passage:
    words: list[Word] = field(default_factory=list)
    starts_paragraph: bool = False

    def sentences(self) -> Iterator[tuple[int, int]]:
        """The start and end of each sentence in `words`."""
        starts = [at for at, word in enumerate(self.words) if word.starts_sentence]
        return pairwise([*starts, len(self.words)])


def read(path: Path) -> Iterator[Passage]:
    """Yields each sentence as a passage, without lemmas, empty nodes and DEPS."""
    passage, after_space = Passage(), True
    multiword, token_end = None, 0
    with path.open("rb") as lines:
        for number, raw in enumerate(lines, start=1):
            try:
                line = raw.decode("utf-8-sig").rstrip("\r\n")
                if line.startswith("#"):
                    passage.starts_paragraph |= line.startswith(("# newpar", "# newdoc"))
                    continue
                if not line.strip():
                    if passage.words:
                        check_heads(passage, token_end)
                        yield passage
                    passage, after_space = Passage(), True
                    multiword, token_end = None, 0
                    continue
                fields = line.split("\t")
                if len(fields) != COLUMNS:
                    raise ValueError(f"a row needs {COLUMNS} columns, but has {len(fields)}")
                name, form, _, upos, xpos, feats, head, label, _, misc = fields
                place = len(passage.words) + 1
                if name.startswith(f"{place}-"):
                    token_end = int(name.partition("-")[2])
                    multiword = Multiword(form, token_end - place + 1, misc)
                elif name == str(place):
                    starts_token = multiword is not None or place > token_end
                    word = Word(
                        form,
                        upos,
                        xpos,
                        feats,
                        head=0 if head == "_" else int(head),
                        label=label,
                        misc=misc,
                        after_space=after_space and starts_token,
                        starts_sentence=place == 1,
                        starts_token=starts_token,
                        multiword=multiword,
                    )
                    passage.words.append(word)
                    if starts_token:
                        after_space = "SpaceAfter=No" not in (multiword or word).misc
                    multiword = None
                elif "." not in name:
                    raise ValueError(f"word {place} is numbered '{name}'")
            except ValueError as fault:
                raise SystemExit(f"{path}:{number}: {fault}") from None
    if passage.words:
        raise SystemExit(f"{path}:{number}: a blank line must end the last sentence")


def check_heads(sentence: Passage, token_end: int) -> None:
    size = len(sentence.words)
    if token_end > size or not all(0 <= word.head <= size for word in sentence.words):
        raise ValueError("a head or a range points outside the sentence that ends here")


def joined(sentences: Iterable[Passage]) -> list[Passage]:
    """Adds each sentence to the one before, if that has no stop and is in its paragraph."""
    passages: list[Passage] = []
    for sentence in sentences:
        earlier = passages[-1].words if passages else []
        if (
            not earlier
            or sentence.starts_paragraph
            or earlier[-1].form in STOPS
            or len(earlier) + len(sentence.words) > MOST_JOINED_WORDS
        ):
            passages.append(sentence)
            continue
        for word in sentence.words:
            word.head += len(earlier) if word.head else 0
        earlier += sentence.words
    return passages


def rows(passage: Passage) -> Iterator[str]:
    """The lines of CoNLL-U for each sentence of a passage."""
    if passage.starts_paragraph:
        yield "# newpar\n"
    for start, end in passage.sentences():
        for number, word in enumerate(passage.words[start:end], start=1):
            if token := word.multiword:
                last = number + token.size - 1
                yield f"{number}-{last}\t{token.form}\t_\t_\t_\t_\t_\t_\t_\t{token.misc}\n"
            head = word.head - start if word.head else 0
            tags = f"{word.upos}\t{word.xpos}\t{word.feats}"
            yield f"{number}\t{word.form}\t_\t{tags}\t{head}\t{word.label}\t_\t{word.misc}\n"
        yield "\n"
