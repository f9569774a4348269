import itertools
from pathlib import Path

import pytest
import torch

import label
import train
from passages import Passage, Word, read
from teacher import attach

ENCODER = "sentence-transformers/all-MiniLM-L6-v2"
SAMPLE = Path(__file__).parents[3] / "samples/train.conllu"


def is_tree(heads):
    def reaches_root(word):
        for _ in heads:
            word = word and heads[word - 1]
        return word == 0

    return heads.count(0) == 1 and all(reaches_root(word + 1) for word in range(len(heads)))


@pytest.mark.parametrize("seed", range(20))
def test_the_tree_is_the_best_of_all_with_one_root(seed):
    torch.manual_seed(seed)
    scores = torch.randn(5, 5)
    words = [Word("w", "_", "_", "_", 0, "_", "_", True, at == 0, True, None) for at in range(4)]
    attach(Passage(words), scores)
    trees = filter(is_tree, itertools.product(range(5), repeat=4))
    best = max(trees, key=lambda heads: sum(scores[at + 1, head] for at, head in enumerate(heads)))
    assert tuple(word.head for word in words) == best


def test_a_stopped_run_learns_the_same_and_labels_its_sample(tmp_path, monkeypatch):
    monkeypatch.setattr(train, "BATCH_PIECES", 100)
    train.main(ENCODER, 6, 8, SAMPLE, SAMPLE, tmp_path / "whole.pt")

    save = train.save

    def save_and_stop(content, path):
        save(content, path)
        raise KeyboardInterrupt

    with monkeypatch.context() as patch:
        patch.setattr(train, "CHECKPOINT_SECONDS", 0)
        patch.setattr(train, "save", save_and_stop)
        with pytest.raises(KeyboardInterrupt):
            train.main(ENCODER, 6, 8, SAMPLE, SAMPLE, tmp_path / "resumed.pt")
    train.main(ENCODER, 6, 8, SAMPLE, SAMPLE, tmp_path / "resumed.pt")
    whole, resumed = (torch.load(tmp_path / name)["weights"] for name in ("whole.pt", "resumed.pt"))
    assert all(torch.equal(whole[name], resumed[name]) for name in whole)

    label.main(tmp_path / "resumed.pt", tmp_path / "silver", SAMPLE)
    labelled = list(read(tmp_path / "silver" / SAMPLE.name))
    assert all(is_tree([word.head for word in one.words]) for one in labelled)
    gold, guessed = (
        [(word.form, word.upos, word.head, word.label) for one in sentences for word in one.words]
        for sentences in (read(SAMPLE), labelled)
    )
    assert sum(a == b for a, b in zip(gold, guessed, strict=True)) > 0.7 * len(gold)
