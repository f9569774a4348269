"""Getting, training and scoring models, which run as commands of their own."""

import json
import os
import tempfile
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from . import _commands
from ._document import Document, write_conllu
from ._java import FilePath, Option
from ._pipeline import Pipeline


def get(name: str, **options: Option) -> Path:
    """Makes and stores a model as ``planaria get`` does, and returns the path of its file.

    Args:
        name: A language's code or name, such as ``"de"``, or a treebank's, such as ``"de_hdt"``.
        options: The command's options, such as ``source="mirror"`` or ``preset="fast"``.

    Raises:
        InputError: The name or an option cannot be used, or the treebank cannot be fetched.
    """
    log = _commands.run_aloud(["get", *_commands.flags(options), "--", name])
    # The Java class GetCommand names the file on a line of its own.
    return Path(f"\n{log}".rpartition("\nStored ")[2].partition("\n")[0])


def train(treebanks: FilePath | Iterable[FilePath], output: FilePath, **options: Option) -> Path:
    """Trains a model as ``planaria train`` does, and returns the path of its file.

    Args:
        treebanks: One or more files or folders.
        output: The model file to write.
        options: The command's options, such as ``tokenizer=True``, ``preset="fast"``,
            ``dev="dev.conllu"``, ``from_="old.plm"`` or ``quiet=True``.

    Raises:
        InputError: A file or an option cannot be used.
    """
    files = [treebanks] if isinstance(treebanks, str | os.PathLike) else treebanks
    # A full path cannot be taken for an option.
    paths = [os.path.abspath(file) for file in files]
    _commands.run_aloud(["train", *paths, "-o", os.path.abspath(output), *_commands.flags(options)])
    return Path(output)


def evaluate(
    gold: FilePath,
    system: FilePath | Pipeline | Document | Iterable[Document],
    *,
    retag: bool = False,
    second: FilePath | None = None,
    **options: Option,
) -> dict[str, Any]:
    """Returns the scores of ``planaria eval --json``, such as ``"LAS"``, as percentages.

    Args:
        gold: The treebank with the right trees.
        system: A parsed file, documents, or a loaded model, which then parses the gold words.
        retag: Whether that model predicts the tags and lemmas, or is given the gold ones.
        second: Another parsed file, to test against the system.
        options: The command's options, such as ``by="label"`` or ``convention="conllx"``.

    Raises:
        InputError: A file or an option cannot be used, or the texts differ.
    """
    if retag and not isinstance(system, Pipeline):
        raise TypeError("retag needs a loaded model as the system")
    treebank = os.path.abspath(gold)
    with tempfile.TemporaryDirectory(prefix="planaria-") as folder:
        parsed = os.path.join(folder, "parsed.conllu")
        if isinstance(system, str | os.PathLike):
            parsed = os.path.abspath(system)
        elif isinstance(system, Pipeline):
            reading = {name: options.get(name) for name in ("encoding", "skip_invalid")}
            flags = _commands.flags({"retag": retag, **reading})
            _commands.run(["parse", treebank, "-o", parsed, *system._worker.arguments, *flags])
        else:
            write_conllu(system, parsed)
        systems = [parsed] if second is None else [parsed, os.path.abspath(second)]
        report = _commands.run(["eval", treebank, *systems, "--json", *_commands.flags(options)])
    scores: dict[str, Any] = json.loads(report)
    del scores["gold"], scores["system"]
    return scores


def check(treebank: FilePath, **options: Option) -> list[dict[str, Any]]:
    """Returns the rows of ``planaria check``: the arcs that are most likely wrong.

    Args:
        treebank: A file or folder.
        options: The command's options, such as ``top=500`` or ``folds=10``.

    Raises:
        InputError: A file or an option cannot be used.
    """
    flags = _commands.flags({**options, "format": "json"})
    report = _commands.run(["check", os.path.abspath(treebank), *flags])
    rows: list[dict[str, Any]] = json.loads(report)
    return rows
