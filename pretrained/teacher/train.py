"""Fine-tunes a pretrained encoder on a treebank. A stopped run goes on from its last checkpoint.

Usage: python train.py ENCODER LAYERS EPOCHS TRAIN DEV MODEL
"""

import random
import sys
import time
from collections.abc import Sequence
from pathlib import Path

import torch

from network import DEVICE
from passages import joined, read
from teacher import Example, Teacher, batches, classes_of

BATCH_PIECES = 500
ENCODER_RATE = 1.2e-4
NEW_LAYER_RATE = 1e-3
WARM_UP = 0.05
CHECKPOINT_SECONDS = 300


def shuffled_batches(examples: Sequence[Example], epoch: int) -> list[list[Example]]:
    noise = random.Random(epoch)
    by_length = sorted(examples, key=lambda one: len(one.pieces) + 2 * noise.random())
    result = list(batches(by_length, BATCH_PIECES))
    noise.shuffle(result)
    return result


def las(teacher: Teacher, treebank: Path) -> float:
    """The share of words with the right head and label, without the label's subtype."""
    gold, parsed = list(read(treebank)), list(read(treebank))
    for sentence in parsed:
        for word in sentence.words:
            word.label = "_"
    teacher.label(parsed, find_breaks=False)
    right, guessed = (
        [(word.head, word.label.partition(":")[0]) for one in sentences for word in one.words]
        for sentences in (gold, parsed)
    )
    return 100 * sum(a == b for a, b in zip(right, guessed, strict=True)) / len(right)


def save(content: dict[str, object], path: Path) -> None:
    """A file appears only when it is whole."""
    partial = path.with_name(path.name + ".partial")
    torch.save(content, partial)
    partial.replace(path)


def main(encoder: str, layers: int, epochs: int, train: Path, dev: Path, model: Path) -> None:
    torch.manual_seed(0)
    treebank = joined(read(train))
    if not treebank or not list(read(dev)):
        sys.exit(f"{dev if treebank else train} has no sentences")
    teacher = Teacher(encoder, layers, classes_of(treebank))
    network = teacher.network
    examples = teacher.examples(treebank)
    plan = [
        (epoch, batch) for epoch in range(epochs) for batch in shuffled_batches(examples, epoch)
    ]
    new = [value for name, value in network.named_parameters() if not name.startswith("encoder.")]
    groups = [{"params": network.encoder.parameters()}, {"params": new}]
    optimizer = torch.optim.AdamW(groups, betas=(0.9, 0.98), fused=True)

    checkpoint = model.with_name(model.name + ".checkpoint")
    run = [encoder, layers, len(plan)]
    first_step = 0
    if checkpoint.exists():
        saved = torch.load(checkpoint, map_location=DEVICE)
        if saved["run"] != run:
            sys.exit(f"{checkpoint} is of a run with other data or options")
        network.load_state_dict(saved["weights"])
        optimizer.load_state_dict(saved["optimizer"])
        first_step = saved["step"]

    last_saved = time.monotonic()
    for step, (epoch, batch) in enumerate(plan[first_step:], start=first_step + 1):
        # The rate rises at first, and then falls to zero.
        share = min(step / (WARM_UP * len(plan)), (len(plan) + 1 - step) / len(plan))
        for group, rate in zip(optimizer.param_groups, (ENCODER_RATE, NEW_LAYER_RATE), strict=True):
            group["lr"] = share * rate
        torch.manual_seed(step)
        network.train()
        optimizer.zero_grad()
        torch.autograd.backward(teacher.loss(batch) / BATCH_PIECES)
        torch.nn.utils.clip_grad_norm_(network.parameters(), 5)
        optimizer.step()
        if step == len(plan) or plan[step][0] > epoch:
            print(f"epoch {epoch + 1}: dev LAS {las(teacher, dev):.2f}", flush=True)
        if time.monotonic() - last_saved > CHECKPOINT_SECONDS:
            state = {"weights": network.state_dict(), "optimizer": optimizer.state_dict()}
            save({"run": run, "step": step, **state}, checkpoint)
            print(f"step {step} of {len(plan)}", flush=True)
            last_saved = time.monotonic()
    shape = {"encoder": encoder, "layers": layers, "classes": teacher.classes}
    save({**shape, "weights": network.state_dict()}, model)
    checkpoint.unlink(missing_ok=True)


if __name__ == "__main__":
    if len(sys.argv) != 7 or not (sys.argv[2].isdigit() and sys.argv[3].isdigit()):
        sys.exit(__doc__)
    main(sys.argv[1], int(sys.argv[2]), int(sys.argv[3]), *map(Path, sys.argv[4:]))
