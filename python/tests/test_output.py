"""write_conllu loses nothing: no earlier file, and no document."""

import bz2
import gzip
import json
import lzma
import os
from collections.abc import Callable
from pathlib import Path

import pytest
from support import EASY, command

import planaria


def test_a_file_can_be_replaced_while_it_is_read(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    path = tmp_path / "texts"
    path.write_text(f"{EASY}\n" * 3)
    with path.open() as lines:
        planaria.write_conllu(nlp.pipe(lines), path)
    assert path.read_text().count(f"# text = {EASY}") == 3


def test_a_failure_leaves_things_as_they_were(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    old = tmp_path / "old.conllu"
    old.write_text("earlier")
    for path in old, tmp_path / "new.conllu.gz":
        with pytest.raises(TypeError, match="text 1000"):
            planaria.write_conllu(nlp.pipe([EASY] * 1000 + [0.5]), path)
    with pytest.raises(FileNotFoundError, match=r"missing/out\.conllu"):
        planaria.write_conllu(nlp(EASY), tmp_path / "missing/out.conllu")
    assert (list(tmp_path.iterdir()), old.read_text()) == ([old], "earlier")


def test_links_permissions_and_pipes_stay(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    file, link, pipe = tmp_path / "file", tmp_path / "link", tmp_path / "pipe"
    file.touch(0o600)
    link.symlink_to("file")
    planaria.write_conllu(nlp(EASY), link)
    assert (link.is_symlink(), file.stat().st_mode & 0o777) == (True, 0o600)
    assert EASY in file.read_text()
    os.mkfifo(pipe)
    with open(os.open(pipe, os.O_RDONLY | os.O_NONBLOCK), "rb") as reader:
        planaria.write_conllu(nlp(EASY), pipe)
        assert reader.read() == file.read_bytes()


@pytest.mark.parametrize(
    ("suffix", "unpack"),
    [("gz", gzip.decompress), ("bz2", bz2.decompress), ("xz", lzma.decompress)],
)
def test_the_name_chooses_the_compression(
    nlp: planaria.Pipeline, tmp_path: Path, suffix: str, unpack: Callable[[bytes], bytes]
) -> None:
    planaria.write_conllu(nlp(EASY), tmp_path / "x")
    planaria.write_conllu(nlp(EASY), tmp_path / f"x.{suffix}")
    assert unpack((tmp_path / f"x.{suffix}").read_bytes()) == (tmp_path / "x").read_bytes()


def test_a_skipped_document_stays_as_a_comment(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    path = tmp_path / "out.conllu"
    bad = "a\n\u2028b" + " " * 2_000_000
    texts = {"first": EASY, "number": 0.5, "long": bad, "last": EASY}
    planaria.write_conllu(nlp.pipe(texts, skip_invalid=True), path)
    lines = path.read_text().replace("\n# continued = ", "").splitlines()
    label = "# invalid record = "
    number, long = [json.loads(line.removeprefix(label)) for line in lines if label in line]
    assert (number["id"], long["id"], long["text"]) == ("number", "long", bad)
    assert "not float" in number["error"]
    assert command("parse", path).count(f"# text = {EASY}") == 2
