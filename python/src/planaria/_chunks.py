"""Finds base noun phrases in a tree of Universal Dependencies, for sentences and for spaCy."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

_NOUNS = {"NOUN", "PROPN", "PRON"}
_BEFORE_A_NOUN = {"det", "amod", "compound", "nummod", "nmod:poss", "nmod:desc"}
_AFTER_A_NOUN = {"flat", "amod", "compound"}


class Node(NamedTuple):
    """A word, or one of spaCy's tokens of white space, whose tag is SPACE."""

    upos: str
    head: int | None
    """The position of its head, from 0."""
    deprel: str

    def has_label(self, labels: set[str]) -> bool:
        return self.deprel in labels or self.deprel.partition(":")[0] in labels


def _left_edges(nodes: Sequence[Node]) -> dict[int, int]:
    """Where each subtree starts: the first word to reach a node from below is its leftmost."""
    edges: dict[int, int] = {}
    for first in range(len(nodes)):
        above: int | None = first
        while above is not None and above not in edges:
            edges[above] = first
            above = nodes[above].head
    return edges


def _spans(nodes: Sequence[Node]) -> Iterator[tuple[int, int]]:
    """Yields each noun with its modifiers before it, and those that follow it directly."""
    edges = _left_edges(nodes)
    children: list[list[int]] = [[] for _ in nodes]
    for position, node in enumerate(nodes):
        if node.head is not None:
            children[node.head].append(position)
    ends: dict[int, int] = {}
    # From the right, since a word ends where its last modifier does.
    for word in reversed(range(len(nodes))):
        start, ends[word] = word, word + 1
        for child in children[word]:
            if child < word and nodes[child].has_label(_BEFORE_A_NOUN):
                start = min(start, edges[child])
            elif child > word and nodes[child].has_label(_AFTER_A_NOUN):
                in_name = nodes[child].has_label({"flat"})
                between = nodes[ends[word] : edges[child]]
                if all(n.upos == "SPACE" or (in_name and n.deprel == "punct") for n in between):
                    ends[word] = ends[child]
        if nodes[word].upos in _NOUNS and not nodes[word].has_label(_BEFORE_A_NOUN):
            yield start + (nodes[start].upos == "SPACE"), ends[word]


def noun_spans(nodes: Sequence[Node]) -> Iterator[tuple[int, int]]:
    """Yields the start and end of each base noun phrase, in order. No two overlap."""
    free = 0
    # The widest comes first, so a noun inside another's modifier gets no span of its own.
    for start, end in sorted(_spans(nodes), key=lambda span: (span[0], -span[1])):
        if end > free:
            yield max(start, free), end
            free = end
