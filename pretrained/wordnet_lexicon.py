"""Makes an English lexicon for `planaria train --lexicon` from WordNet.

Usage: python wordnet_lexicon.py WORDNET OUTPUT

WORDNET is the folder of its database, as Debian's package wordnet-base installs it. The lexicon
has every lemma of one word, and the forms that are irregular or misleading. Its first lines are
WordNet's licence, which must go with any model that holds it.
"""

import sys
from collections.abc import Iterator
from itertools import takewhile
from pathlib import Path

UPOS = {"noun": "NOUN", "verb": "VERB", "adj": "ADJ", "adv": "ADV"}
Entry = tuple[str, str, str, str]


def lines(file: Path) -> list[str]:
    return file.read_text(encoding="utf-8").splitlines()


def lemmas(wordnet: Path, part: str) -> Iterator[str]:
    """Yields the words of each synset, with their capitals."""
    for line in lines(wordnet / f"data.{part}"):
        if not line.startswith(" "):
            fields = line.split()
            for word in fields[4 : 4 + 2 * int(fields[3], 16) : 2]:
                # An adjective may have its position after it, as in "galore(ip)".
                yield word.partition("(")[0]


def features(form: str, part: str) -> str:
    """Those that an irregular form shows. A verb's may be a past tense or a participle."""
    if part == "noun":
        return "Number=Plur"
    if part == "verb":
        return "Tense=Pres" if form.endswith(("ing", "s")) else "Tense=Past"
    return "Degree=Sup" if form.endswith("st") else "Degree=Cmp"


def entries(wordnet: Path, part: str) -> Iterator[Entry]:
    for lemma in lemmas(wordnet, part):
        is_name = part == "noun" and lemma[0].isupper()
        yield lemma, lemma, "PROPN" if is_name else UPOS[part], "_"
    for line in lines(wordnet / f"{part}.exc"):
        form, *bases = line.split()
        for lemma in bases:
            if lemma != form:
                yield form, lemma, UPOS[part], features(form, part)


def forms_without_e(listed: set[Entry]) -> Iterator[Entry]:
    """Yields "stared" and "staring" for "stare", since "star" would double its last letter."""
    verbs = {(form, lemma) for form, lemma, upos, _ in listed if upos == "VERB"}
    for form, stem in verbs:
        if form == f"{stem}{stem[-1]}ing" and (f"{stem}e", f"{stem}e") in verbs:
            for regular in (f"{stem}ed", f"{stem}ing"):
                yield regular, f"{stem}e", "VERB", features(regular, "verb")


def main(wordnet: Path, output: Path) -> None:
    licence = takewhile(lambda line: line.startswith(" "), lines(wordnet / "data.adv"))
    text = [" ".join(["#", *line.split()[1:]]) for line in licence]
    found = {entry for part in UPOS for entry in entries(wordnet, part)}
    found |= set(forms_without_e(found))
    text += sorted(
        "\t".join(entry) for entry in found if "_" not in entry[0] + entry[1]
    )
    output.write_bytes("".join(f"{line}\n" for line in text).encode())


if __name__ == "__main__":
    main(Path(sys.argv[1]), Path(sys.argv[2]))
