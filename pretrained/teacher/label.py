"""Gives tags, trees and missed sentence breaks to CoNLL-U, for `planaria train --silver`.

Usage: python label.py MODEL FOLDER INPUT...

Each result goes to FOLDER under its input's name. One that is there already is not made again.
"""

import sys
from itertools import chain, islice
from pathlib import Path

import torch

from network import DEVICE
from passages import joined, read, rows
from precision import has_bytes, round_to_bytes
from teacher import Teacher

SAMPLE_SENTENCES = 50


def main(model: Path, folder: Path, *inputs: Path) -> None:
    if len({source.name for source in inputs}) < len(inputs):
        sys.exit("two inputs have the same name")
    if all((folder / source.name).exists() for source in inputs):
        return
    saved = torch.load(model, map_location=DEVICE)
    teacher = Teacher(saved["encoder"], saved["layers"], saved["classes"])
    teacher.network.load_state_dict(saved["weights"])
    sample = list(islice(chain.from_iterable(map(read, inputs)), SAMPLE_SENTENCES))
    if not sample:
        sys.exit("the inputs have no sentences")
    if has_bytes():
        teacher.network.halves = False
        round_to_bytes(teacher.network.encoder, lambda: teacher.label(sample, find_breaks=False))
    folder.mkdir(parents=True, exist_ok=True)
    for source in inputs:
        target = folder / source.name
        if target.exists():
            continue
        passages = joined(read(source))
        labelled = teacher.label(passages, find_breaks=True)
        # A file appears only when it is whole.
        partial = target.with_name(target.name + ".partial")
        partial.write_bytes("".join(row for one in labelled for row in rows(one)).encode())
        partial.replace(target)
        print(f"{target}: {len(passages) - len(labelled)} passages were too long", flush=True)


if __name__ == "__main__":
    if len(sys.argv) < 4:
        sys.exit(__doc__)
    main(*map(Path, sys.argv[1:]))
