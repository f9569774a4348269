"""The manual's Python runs, and prints what the text block after it shows."""

import re
from pathlib import Path

import pytest
from support import ROOT

EXAMPLE = re.compile(r"```python\n(.*?)```\n(?:\n```text\n(.*?)```)?", re.DOTALL)


@pytest.mark.parametrize("page", ["README.md", "python/README.md", "docs/python.md"])
def test_examples(
    page: str, tmp_path: Path, capsys: pytest.CaptureFixture[str], monkeypatch: pytest.MonkeyPatch
) -> None:
    (tmp_path / "samples").symlink_to(ROOT / "samples")
    monkeypatch.chdir(tmp_path)
    examples = EXAMPLE.findall((ROOT / page).read_text(encoding="utf-8"))
    assert examples
    names: dict[str, object] = {}
    for code, shown in examples:
        exec(code, names)  # noqa: S102
        printed = capsys.readouterr().out
        assert not shown or printed == shown
