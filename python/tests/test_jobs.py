"""Training, scoring and the installed command."""

import importlib.metadata
import json
import re
import subprocess
import sysconfig
from pathlib import Path

import pytest
from support import DEV, EASY, TRAIN, command

import planaria


def test_training_makes_the_command_lines_model(
    tmp_path: Path, capsys: pytest.CaptureFixture[str]
) -> None:
    path = planaria.train(
        TRAIN, tmp_path / "a.plm", dev=DEV, epochs=2, tagger=False, label_rules=True, beam=None
    )
    assert "LAS" in capsys.readouterr().err
    flags = ["--dev", DEV, "--epochs", "2", "--label-rules", "on", "-q"]
    command("train", TRAIN, "-o", tmp_path / "b.plm", *flags)
    assert path.read_bytes() == (tmp_path / "b.plm").read_bytes()
    with planaria.load(path) as nlp:
        with pytest.raises(
            planaria.InputError, match="no tokeniser; train one with tokenizer=True"
        ):
            next(nlp.pipe([EASY, EASY], skip_invalid=True))
        with pytest.raises(planaria.InputError, match="no tagger"):
            nlp(["Yes"])


def test_a_model_that_get_stores_loads_by_name(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch, capsys: pytest.CaptureFixture[str]
) -> None:
    home = tmp_path / "gr\xf6\xdfe home"
    monkeypatch.setenv("PLANARIA_HOME", str(home))
    with pytest.raises(planaria.InputError, match="planaria get de"):
        planaria.load("de")
    with pytest.raises(planaria.InputError, match=r"de_gsd-ud-test\.conllu: no such file"):
        planaria.get("de", source=tmp_path)
    files = tmp_path / "UD_German-GSD/r2.17"
    files.mkdir(parents=True)
    (files / "de_gsd-ud-train.conllu").write_bytes(TRAIN.read_bytes())
    (files / "de_gsd-ud-test.conllu").write_bytes(DEV.read_bytes())
    path = planaria.get("German", source=tmp_path, preset="fast", epochs=2, quiet=True)
    assert path == home / "models/de_gsd.plm"
    assert "LAS" in capsys.readouterr().err
    with planaria.load("de") as nlp:
        assert len(nlp(EASY).words) == 6


def test_keywords_become_flags() -> None:
    options = {"from_": Path("a"), "raw_text": ["b", Path("c")], "seed": 0, "x": False, "y": []}
    expected = "--from a --raw-text b --raw-text c --seed 0 --x:False --y:None"
    assert " ".join(planaria._commands.flags(options)) == expected


def test_true_and_false_switch_an_option_on_and_off(tmp_path: Path) -> None:
    # A tagger makes "on" the default.
    options = {"tagger": True, "preset": "fast", "epochs": 1, "dev": False, "quiet": True}
    path = planaria.train(TRAIN, tmp_path / "a.plm", label_rules=False, **options)
    planaria.train(TRAIN, tmp_path / "b.plm", label_rules="off", **options)
    assert path.read_bytes() == (tmp_path / "b.plm").read_bytes()
    tiny = tmp_path / "tiny.conllu"
    tiny.write_text("\n\n".join(TRAIN.read_text(encoding="utf-8").split("\n\n")[:3]), "utf-8")
    for network in True, False:
        planaria.train(tiny, path, network=network, **options)
        assert ("network" in command("info", path)) == network


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"netwrok": False}, "unknown option '--netwrok'; did you mean '--network'"),
        ({"beem": None}, "unknown option '--beem'"),
        ({"epochs": False}, "--epochs takes N, not 'False'"),
        ({"dev": True}, "--dev takes FILE, not 'True'"),
    ],
)
def test_no_keyword_is_dropped(tmp_path: Path, options: dict, message: str) -> None:
    with pytest.raises(planaria.InputError, match=message):
        planaria.train(TRAIN, tmp_path / "a.plm", **options)


def test_the_wording_of_a_failure_does_not_choose_its_class(
    tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    for name in "out of memory", "internal error", "warning: a\nb":
        with pytest.raises(planaria.InputError, match=f"^{name}: no such file"):
            planaria.load(name)


@pytest.mark.filterwarnings("ignore:.*the files part")
def test_scores_are_the_command_lines(small: Path, tmp_path: Path) -> None:
    parsed = tmp_path / "parsed.conllu"
    command("parse", DEV, "-m", small, "--retag", "-o", parsed)
    expected = json.loads(command("eval", DEV, parsed, "--json", "--by", "label"))
    del expected["gold"], expected["system"]
    assert 20 < expected["LAS"] < 100
    assert planaria.evaluate(DEV, parsed, by="label") == expected
    with planaria.load(small) as nlp:
        assert planaria.evaluate(DEV, nlp, retag=True, by=["label"]) == expected
        assert planaria.evaluate(DEV, nlp)["UPOS"] == 100 > expected["UPOS"]
        texts = re.findall("# text = (.*)", DEV.read_text(encoding="utf-8"))
        assert planaria.evaluate(DEV, nlp.pipe(texts))["Words"] > 80


def test_a_bad_file_is_named_with_its_line(tmp_path: Path) -> None:
    bad = tmp_path / "bad.conllu"
    bad.write_text("1\ta\ta\tX\t_\t_\t0\troot\t_\t_\n3\tb\tb\tX\t_\t_\t1\tdep\t_\t_\n\n")
    with pytest.raises(planaria.InputError, match=r"bad\.conllu:2: "):
        planaria.train(bad, tmp_path / "model.plm")
    with pytest.raises(planaria.InputError, match=r"missing\.conllu: no such file"):
        planaria.evaluate(DEV, tmp_path / "missing.conllu")
    bad.write_text(bad.read_text() + DEV.read_text(encoding="utf-8"), encoding="utf-8")
    with pytest.warns(UserWarning, match=r"bad\.conllu|leaves out 1 of|invalid"):
        assert planaria.evaluate(bad, bad, skip_invalid=True)["LAS"] == 100


def test_the_package_has_the_command_its_version_and_licences() -> None:
    program = Path(sysconfig.get_path("scripts"), "planaria")
    version = importlib.metadata.version("planaria").replace(".dev0", "-SNAPSHOT")
    assert subprocess.check_output([program, "--version"], text=True) == f"planaria {version}\n"
    assert subprocess.run([program, "nonsense"], capture_output=True, check=False).returncode == 2
    files = {file.name for file in importlib.metadata.files("planaria")}
    assert {"py.typed", "LICENSE", "THIRD-PARTY.txt", "english.plm.LICENSE"} <= files
    assert all("extra ==" in needed for needed in importlib.metadata.requires("planaria"))


def test_check_returns_the_command_lines_rows() -> None:
    rows = planaria.check(DEV, folds=2, top=3)
    assert [row["Rank"] for row in rows] == [1, 2, 3]
    assert rows == json.loads(command("check", DEV, "--folds=2", "--top=3", "--format=json"))


def test_a_second_parse_is_tested_against_the_first() -> None:
    test = planaria.evaluate(DEV, DEV, second=DEV)["bootstrap"]["LAS"]
    assert test == {"p": 1, "difference": 0, "low": 0, "high": 0}
