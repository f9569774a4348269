import lzma
import runpy
import subprocess
import sys
from pathlib import Path

SCRIPTS = Path(__file__).parents[1]


def run(script, *arguments):
    subprocess.run([sys.executable, "-B", SCRIPTS / script, *arguments], check=True)


def test_the_mix_is_capped_and_leaves_out_the_benchmark(tmp_path):
    texts = {
        genre: [genre]
        for genre in runpy.run_path(SCRIPTS / "mix_texts.py")["GENRES"]["en"]
    }
    texts["recipes"] = [f"stir {number}" for number in range(40_000)]
    texts["wikipedia"] = ["article"] * 152_000 + ["timed"]
    for name, paragraphs in texts.items():
        content = "".join(f"{paragraph}\n\n" for paragraph in paragraphs)
        (tmp_path / f"en_{name}.txt.xz").write_bytes(lzma.compress(content.encode()))
    run("mix_texts.py", "en", tmp_path, tmp_path)
    mix = "".join(file.read_text() for file in tmp_path.glob("mix??.txt"))
    everything = (tmp_path / "all.txt").read_text()
    assert (mix.count("stir"), everything.count("stir")) == (35_000, 40_000)
    assert mix.count("article") == everything.count("article") == 152_000
    assert "timed" not in mix + everything


def test_the_lexicon_has_lemmas_and_the_forms_that_mislead(tmp_path):
    files = {
        "data.noun": "1 03 n 03 goose 0 Paris 0 ice_cream 0 000\n",
        "data.verb": "1 29 v 02 star 0 stare 0 000\n",
        "data.adj": "1 00 a 01 galore(ip) 0 000\n",
        "data.adv": "  1 The licence\n",
        "noun.exc": "geese goose\n",
        "verb.exc": "starring star\n",
        "adj.exc": "",
        "adv.exc": "",
    }
    for name, content in files.items():
        (tmp_path / name).write_text(content)
    run("wordnet_lexicon.py", tmp_path, tmp_path / "out.tsv")
    assert (tmp_path / "out.tsv").read_text().splitlines() == [
        "# The licence",
        "Paris\tParis\tPROPN\t_",
        "galore\tgalore\tADJ\t_",
        "geese\tgoose\tNOUN\tNumber=Plur",
        "goose\tgoose\tNOUN\t_",
        "star\tstar\tVERB\t_",
        "stare\tstare\tVERB\t_",
        "stared\tstare\tVERB\tTense=Past",
        "staring\tstare\tVERB\tTense=Pres",
        "starring\tstar\tVERB\tTense=Pres",
    ]
