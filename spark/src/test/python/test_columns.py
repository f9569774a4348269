"""The functions on columns, from an installed Spark's PySpark and Scala shell."""

import re
import unittest

from fixtures import JAR, SCRATCH, TEXTS, example, model, planaria, run
from pyspark.sql import Row, SparkSession

FIELDS = ("id", "form", "lemma", "upos", "xpos", "feats", "head", "deprel")


def as_conllu(words: list[Row]) -> list[list[str]]:
    return [["_" if w[f] is None else str(w[f]) for f in FIELDS] for w in words]


def parsed_by_command(text: str, *options: str) -> list[list[str]]:
    lines = planaria("parse", "-m", model(), *options, stdin=text).splitlines()
    return [line.split("\t")[:8] for line in lines if re.match(r"\d+\t", line)]


class PySparkTest(unittest.TestCase):
    @classmethod
    def setUpClass(cls) -> None:
        builder = SparkSession.builder.master("local[2]").config("spark.jars", str(JAR))
        cls.spark = builder.getOrCreate()
        cls.addClassCleanup(cls.spark.stop)
        # The texts go through a file, since it is Spark's JVM that is under test.
        file = SCRATCH / "documents.txt"
        file.write_text("\n".join(TEXTS * 40), "utf-8")
        cls.documents = cls.spark.read.text(str(file)).toDF("body")
        exec(example("python"), {"spark": cls.spark, "documents": cls.documents})  # noqa: S102

    def value(self, expression: str) -> list[Row]:
        return self.spark.sql(f"SELECT {expression}").head()[0]

    def assert_same_words(self, expression: str, expected: list[list[str]]) -> None:
        words = self.documents.selectExpr(f"inline({expression})").collect()
        self.assertGreater(len(words), 10_000)
        for found, wanted in zip(as_conllu(words), expected, strict=True):
            self.assertEqual(found, wanted)

    def test_text_is_parsed_as_on_the_command_line(self) -> None:
        expected = parsed_by_command("\n\n".join(TEXTS * 40))
        self.assert_same_words("parse_text(body)", expected)

    def test_tokens_are_parsed_as_on_the_command_line(self) -> None:
        expected = parsed_by_command("\n".join(TEXTS * 40), "--input-format=tokens")
        self.assert_same_words("parse_tokens(split(body, ' '))", expected)

    def test_a_multiword_token_keeps_its_form_and_spacing(self) -> None:
        words = self.value('parse_text("I don\'t.")')
        self.assertEqual(
            [(word.form, word.misc) for word in words],
            [
                ("I", None),
                ("do", "MultiwordToken=don't|MultiwordEnd=3|SpaceAfter=No"),
                ("n't", "SpaceAfter=No"),
                (".", "SpaceAfter=No"),
            ],
        )

    def test_the_fields_of_a_token_may_have_any_case(self) -> None:
        token = (
            "'FORM', 'dog', 'Lemma', 'l', 'UPOS', 'INTJ', 'xPos', 'x', 'FEATS', 'A=B'"
        )
        words = self.value(f"parse_tokens(array(named_struct({token})))")
        self.assertEqual(as_conllu(words)[0][1:6], ["dog", "l", "INTJ", "x", "A=B"])
        words = self.value(
            "parse_tokens(array(named_struct('FORM', 'a', 'form', 'b')))"
        )
        self.assertEqual(words[0].form, "b")

    def test_fields_that_differ_only_in_case_are_refused(self) -> None:
        self.spark.sparkContext.setLogLevel("OFF")
        self.addCleanup(self.spark.sparkContext.setLogLevel, "WARN")
        with self.assertRaisesRegex(Exception, "several fields named form"):
            self.value("parse_tokens(array(named_struct('FORM', 'a', 'Form', 'b')))")


class ScalaTest(unittest.TestCase):
    def test_the_example_of_the_manual_runs_in_the_shell(self) -> None:
        script = f"""
            val sentences = Seq(Seq("Birds", "sing", ".")).toDF("tokens")
            Seq("Birds sing.").toDF("body").createTempView("documents")
            {example("scala")}
            def arcs(words: org.apache.spark.sql.DataFrame) =
              words.selectExpr("concat(form, head, deprel)").as[String].collect.mkString(" ")
            println("tokens: " + arcs(parsed.selectExpr("inline(words)")))
            println("text: " + arcs(words))
            """
        done = run("spark-shell", "--master", "local[1]", "--jars", JAR, stdin=script)
        arcs = " ".join(w[1] + w[6] + w[7] for w in parsed_by_command("Birds sing."))
        self.assertIn(f"tokens: {arcs}", done.stdout, done.stderr[-3000:])
        self.assertIn(f"text: {arcs}", done.stdout)
