"""The job, through an installed Spark's own spark-submit."""

import bz2
import gzip
import json
import lzma
import re
import shutil
import subprocess
import tempfile
import unittest
import zipfile
from pathlib import Path

import pyspark
from fixtures import JAR, ROOT, SCRATCH, TEXTS, TREEBANK, model, planaria, run


def parts(folder: Path) -> list[str]:
    files = sorted(folder.glob("part-*"))
    return "".join(file.read_text("utf-8") for file in files).splitlines()


class JobTest(unittest.TestCase):
    def setUp(self) -> None:
        folder = Path(tempfile.mkdtemp(dir=SCRATCH))
        self.input = folder / "in"
        self.input.mkdir()
        self.output = folder / "out"

    def submit(
        self, master: str, *options: object, status: int
    ) -> subprocess.CompletedProcess[str]:
        job = [JAR, self.input, "-o", self.output, *options]
        done = run("spark-submit", "--master", master, *job)
        self.assertEqual(done.returncode, status, done.stderr[-5000:])
        return done

    def test_the_jar_has_no_class_that_spark_could_replace(self) -> None:
        with zipfile.ZipFile(JAR) as jar:
            classes = [name for name in jar.namelist() if name.endswith(".class")]
        self.assertIn("org/planaria/models/Parser.class", classes)
        foreign = [name for name in classes if not name.startswith("org/planaria/")]
        self.assertEqual(foreign[:5], [])

    def test_the_jar_has_every_relocated_class_that_it_names(self) -> None:
        with zipfile.ZipFile(JAR) as jar:
            files = {name for name in jar.namelist() if name.endswith(".class")}
            code = b"\0".join(jar.read(name) for name in files).decode("latin-1")
        named = set(re.findall(r"L(org/planaria/internal/shaded/[\w/$]+);", code))
        self.assertGreater(len(named), 100)
        self.assertEqual(sorted(n for n in named if f"{n}.class" not in files)[:5], [])

    def test_the_manuals_flag_gives_en_the_vector_kernel(self) -> None:
        work = Path(pyspark.__file__).parent / "work"
        self.addCleanup(shutil.rmtree, work, ignore_errors=True)
        page = (ROOT / "docs/spark.md").read_text("utf-8")
        [flag] = re.findall(r"`--conf (spark\.executor\..*?)`", page)
        log = self.input.with_name("classes.log")
        flag += f" -XX:TieredStopAtLevel=4 -Xlog:class+load:file={log}"
        (self.input / "a.txt").write_text("\n\n".join(TEXTS * 15), "utf-8")
        master = ["--master", "local-cluster[1,1,1024]", "--conf", flag]
        job = [JAR, self.input, "-m", "en", "-o", self.output]
        done = run("spark-submit", *master, *job)
        self.assertEqual(done.returncode, 0, done.stderr[-5000:])
        self.assertEqual(parts(self.output), planaria("parse", self.input).splitlines())
        self.assertIn("jdk.incubator.vector.ShortVector ", log.read_text("utf-8"))

    def test_a_cluster_writes_what_the_command_line_does(self) -> None:
        # The workers keep their files inside Spark's installation.
        work = Path(pyspark.__file__).parent / "work"
        self.addCleanup(shutil.rmtree, work, ignore_errors=True)
        treebank = (TREEBANK * 15).encode()
        prose = "\n\n".join(TEXTS * 15).encode()
        files = {
            "a.conllu": treebank,
            "b.conllu.gz": gzip.compress(treebank),
            "c.conllu.bz2": bz2.compress(treebank),
            "d.conllu.xz": lzma.compress(treebank),
            "e.txt": prose,
            "f.txt.gz": gzip.compress(prose),
        }
        for name, content in files.items():
            (self.input / name).write_bytes(content)

        options = ["-m", model(), "--split-size", 30_000]
        self.submit("local-cluster[2,1,1024]", *options, status=0)

        expected = planaria("parse", *sorted(self.input.iterdir()), "-m", model())
        self.assertGreater(expected.count("\n\n"), 6000)
        for found, wanted in zip(
            parts(self.output), expected.splitlines(), strict=True
        ):
            self.assertEqual(found, wanted)
        self.assertTrue((self.output / "_SUCCESS").exists())
        self.assertFalse((self.output / "errors").exists())

    def test_unread_input_fails_the_job_and_the_rest_is_kept(self) -> None:
        (self.input / "a.conllu.gz").write_bytes(gzip.compress(TREEBANK.encode())[:50])
        (self.input / "b.conllu").write_text("My treebank\n\n" + TREEBANK, "utf-8")

        done = self.submit("local[2]", "-m", model(), "--output-format=json", status=1)

        self.assertIn("planaria: warning: bad sentences: 1;", done.stderr)
        self.assertIn("unread pieces of input: 1;", done.stderr)
        self.assertFalse((self.output / "_SUCCESS").exists())
        errors = [json.loads(line) for line in parts(self.output / "errors")]
        self.assertEqual([error["text"] for error in errors], [None, "My treebank\n"])
        expected = planaria(
            "parse", "-m", model(), "--output-format=json", stdin=TREEBANK
        )
        self.assertEqual(parts(self.output), expected.splitlines())

    def test_text_fails_if_the_model_has_no_tokeniser(self) -> None:
        (self.input / "a.txt").write_text("Birds sing.\n")
        done = self.submit("local[2]", "-m", model(tokenizer=False), status=1)
        self.assertRegex(done.stderr, "planaria: .*tagger.plm: .* has no tokeniser")
        self.assertFalse(self.output.exists())
