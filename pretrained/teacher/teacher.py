"""A network with its tokeniser, tags and labels, which learns from passages and labels them."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

import torch
from torch import Tensor
from torch.nn.functional import binary_cross_entropy_with_logits, cross_entropy
from torch.nn.utils.rnn import pad_sequence
from transformers import AutoTokenizer
from ufal.chu_liu_edmonds import chu_liu_edmonds

from network import DEVICE, Batch, Network
from passages import Passage, Word

MOST_PIECES = 500
MOST_WORD_PIECES = 12
LABELLING_PIECES = 8000 if DEVICE == "cuda" else 1500

# What each output of the network fills in. UPOS and FEATS are one class, so that every pair is one
# that the treebank has.
FIELDS = {"tags": ("upos", "feats"), "xpos": ("xpos",), "labels": ("label",)}
Classes = dict[str, list[str]]


def class_of(word: Word, output: str) -> str:
    return "\t".join(getattr(word, name) for name in FIELDS[output])


def classes_of(treebank: Sequence[Passage]) -> Classes:
    words = [word for passage in treebank for word in passage.words]
    return {output: sorted({class_of(word, output) for word in words}) for output in FIELDS}


@dataclass
class Example:
    passage: Passage
    pieces: list[int]
    first_pieces: list[int]


def batches(examples: Sequence[Example], pieces: int) -> Iterator[list[Example]]:
    """Cuts examples, which are roughly in order of length, into batches of so many pieces."""
    batch: list[Example] = []
    for example in examples:
        if batch and (len(batch) + 1) * len(example.pieces) > pieces:
            yield batch
            batch = []
        batch.append(example)
    if batch:
        yield batch


def padded(rows: list[list[int]], value: int = 0) -> Tensor:
    tensors = [torch.tensor(row) for row in rows]
    return pad_sequence(tensors, batch_first=True, padding_value=value).to(DEVICE)


def as_written(word: Word) -> str:
    return " " + word.form if word.after_space else word.form


class Teacher:
    def __init__(self, encoder: str, layers: int, classes: Classes) -> None:
        self.classes = classes
        self.numbers = {
            output: {value: number for number, value in enumerate(values)}
            for output, values in classes.items()
        }
        self.tokenizer = AutoTokenizer.from_pretrained(encoder)
        sizes = {output: len(values) for output, values in classes.items()}
        self.network = Network(encoder, layers, **sizes).to(DEVICE)

    def examples(self, passages: Sequence[Passage]) -> list[Example]:
        """Cuts words into pieces, and leaves out passages that the encoder has no room for."""
        forms = sorted({as_written(word) for passage in passages for word in passage.words})
        cut = self.tokenizer(forms, add_special_tokens=False)["input_ids"] if forms else []
        unknown = [self.tokenizer.unk_token_id]
        pieces_of = dict(zip(forms, cut, strict=True))
        examples = []
        for passage in passages:
            pieces, first_pieces = [self.tokenizer.cls_token_id], [0]
            for word in passage.words:
                first_pieces.append(len(pieces))
                pieces += pieces_of[as_written(word)][:MOST_WORD_PIECES] or unknown
            if len(pieces) <= MOST_PIECES:
                pieces.append(self.tokenizer.sep_token_id)
                examples.append(Example(passage, pieces, first_pieces))
        return examples

    def batch(self, examples: list[Example]) -> Batch:
        pieces = padded([one.pieces for one in examples], self.tokenizer.pad_token_id)
        is_piece = padded([[1] * len(one.pieces) for one in examples])
        first_pieces = padded([one.first_pieces for one in examples])
        return Batch(pieces, is_piece, first_pieces, first_pieces > 0)

    def loss(self, examples: list[Example]) -> Tensor:
        """The cross-entropy of all outputs, summed over the words."""
        batch = self.batch(examples)
        words = [word for one in examples for word in one.passage.words]
        heads = heads_of(examples)
        states = self.network.states(batch)
        arcs = self.network.arc_scores(states, batch)
        loss = cross_entropy(arcs[batch.is_word], heads[batch.is_word], reduction="sum")
        starts = torch.tensor([float(word.starts_sentence) for word in words], device=DEVICE)
        odds = self.network.start_scores(states)[batch.is_word]
        loss += binary_cross_entropy_with_logits(odds, starts, reduction="sum")
        for output, scores in self.class_scores(states, heads, batch).items():
            right = [self.numbers[output][class_of(word, output)] for word in words]
            loss += cross_entropy(scores, torch.tensor(right, device=DEVICE), reduction="sum")
        return loss

    def class_scores(self, states: Tensor, heads: Tensor, batch: Batch) -> dict[str, Tensor]:
        """The scores of each output, with a row for each word of the batch."""
        return {
            "tags": self.network.tags(states[batch.is_word]),
            "xpos": self.network.xpos(states[batch.is_word]),
            "labels": self.network.label_scores(states, heads)[batch.is_word],
        }

    def label(self, passages: Sequence[Passage], *, find_breaks: bool) -> list[Passage]:
        """Fills in tags and trees, and returns the passages that were not too long for that."""
        self.network.eval()
        examples = self.examples(passages)
        by_length = sorted(examples, key=lambda one: len(one.pieces))
        with torch.inference_mode():
            for batch in batches(by_length, LABELLING_PIECES):
                self.label_batch(batch, find_breaks)
        return [one.passage for one in examples]

    def label_batch(self, examples: list[Example], find_breaks: bool) -> None:
        batch = self.batch(examples)
        words = [word for one in examples for word in one.passage.words]
        states = self.network.states(batch)
        if find_breaks:
            odds = self.network.start_scores(states)[batch.is_word].tolist()
            for word, score in zip(words, odds, strict=True):
                word.starts_sentence = word.starts_token and score > 0
        arcs = self.network.arc_scores(states, batch).log_softmax(-1).cpu()
        for one, scores in zip(examples, arcs, strict=True):
            one.passage.words[0].starts_sentence = True
            attach(one.passage, scores)
        for output, scores in self.class_scores(states, heads_of(examples), batch).items():
            if output == "labels":
                scores = self.with_root_on_roots(scores, words)
            for word, best in zip(words, scores.argmax(-1).tolist(), strict=True):
                values = self.classes[output][best].split("\t")
                for name, value in zip(FIELDS[output], values, strict=True):
                    setattr(word, name, value)

    def with_root_on_roots(self, label_scores: Tensor, words: list[Word]) -> Tensor:
        roots = torch.tensor([word.head == 0 for word in words], device=DEVICE)
        root = torch.tensor([label == "root" for label in self.classes["labels"]], device=DEVICE)
        return label_scores.masked_fill(roots[:, None] != root[None, :], -1e9)


def heads_of(examples: list[Example]) -> Tensor:
    return padded([[0, *(word.head for word in one.passage.words)] for one in examples])


def attach(passage: Passage, scores: Tensor) -> None:
    """Gives each sentence of a passage its best tree with one root."""
    for start, end in passage.sentences():
        places = [0, *range(start + 1, end + 1)]
        arcs = scores[places][:, places].double().clamp(min=-1e3)
        # Each arc from the root costs so much that the best tree has only one.
        arcs[:, 0] -= 1e6
        heads, _ = chu_liu_edmonds(arcs.numpy())
        for word, head in zip(passage.words[start:end], heads[1:], strict=True):
            word.head = places[head]
