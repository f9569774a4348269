"""Documents hold exactly what the command line writes."""

import base64
import json
import pickle
import random
import re
from pathlib import Path
from xml.etree import ElementTree

import pytest
from support import AWKWARD, DEV, EASY, EASY_HEADS, command, heads

import planaria

PROSE = " ".join(re.findall("# text = (.*)", DEV.read_text(encoding="utf-8")))


def test_words(nlp: planaria.Pipeline) -> None:
    document = nlp(f"It rained. {EASY}")
    assert [sentence.text for sentence in document] == ["It rained.", EASY]
    sentence = document[1]
    assert (sentence.id, sentence.start, sentence.end) == (2, 11, 32)
    assert [word.head for word in sentence] == EASY_HEADS
    the, dog, chased, _, cat, stop = sentence
    assert dog == (2, "dog", "dog", "NOUN", "NN", "Number=Sing", 3, "nsubj", "_", "_", 15, 18)
    assert (dog.features, stop.features, cat.misc) == ({"Number": "Sing"}, {}, "SpaceAfter=No")
    assert [sentence.head(the), sentence.head(chased)] == [dog, None]
    assert sentence.children(chased) == [dog, cat, stop]
    assert document.words == (*document[0], *sentence)


@pytest.mark.parametrize("offsets", [False, True])
def test_a_text_gets_the_command_lines_annotation(nlp: planaria.Pipeline, offsets: bool) -> None:
    text = f"{PROSE}\r\n\r\n" * 30 + "\n".join(AWKWARD[5:6] + AWKWARD[7:])
    expected = command("parse", *["--offsets"] * offsets, given=text)
    assert nlp(text).to_conllu(offsets=offsets) == expected
    assert "".join(sentence.to_conllu(offsets=offsets) for sentence in nlp(text)) == expected


def test_records_get_the_command_lines_annotation(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    texts = [*AWKWARD, PROSE, "half \ud83d a pair"]
    pairs = [(f"n\n{i}\u2028", text) for i, text in enumerate(texts)]
    records = "".join(json.dumps({"id": name, "text": text}) + "\n" for name, text in pairs)
    expected = command("parse", "--input-format", "jsonl", given=records)
    planaria.write_conllu(nlp.pipe(pairs), tmp_path / "all.conllu")
    assert (tmp_path / "all.conllu").read_bytes().decode() == expected
    [document] = nlp.pipe([(7, EASY)])
    assert document.to_conllu() == "# newdoc id = 7\n" + nlp(EASY).to_conllu()


def test_ids_are_escaped_as_on_the_command_line(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    names = [" a b ", "  ", "a \n", r"\u000a", r"\\u005c\u0020", r"C:\users\u0041", r"\u2028 "]
    records = "".join(json.dumps({"id": name, "text": "Yes"}) + "\n" for name in names)
    expected = command("parse", "--input-format", "jsonl", given=records)
    planaria.write_conllu(nlp.pipe((name, "Yes") for name in names), tmp_path / "all.conllu")
    assert (tmp_path / "all.conllu").read_bytes().decode() == expected


def test_tokens_get_the_command_lines_annotation(nlp: planaria.Pipeline) -> None:
    sentences = [["The", "dog", "does", "n't", "\U0001f436", "."], ["#", "_", "don't"]]
    document = nlp(sentences)
    expected = command("parse", "--input-format", "tokens", "--offsets", given=document.text + "\n")
    assert document.to_conllu(offsets=True) == expected
    assert nlp(iter(sentences[0])).words == document[0].words
    for words in ["New York"], [" a", "b  c", "d\xa0", "\u0301", "\ufeffe\u200b", "\u0600"]:
        spaced = nlp(words)
        assert [word.form for word in spaced.words] == words
        assert [spaced.text[word.start : word.end] for word in spaced.words] == words
    padded = nlp([f" {word} " for word in sentences[0]])
    assert [word[2:8] for word in padded.words] == [word[2:8] for word in document[0]]
    assert len(nlp([])) == 0


def test_tagged_words_keep_their_tags(nlp: planaria.Pipeline) -> None:
    for tag in "VERB", "NOUN", "X":
        pairs = [("Book", tag), ("flights", "NOUN")]
        expected = nlp([{"form": "Book", "upos": tag, "lemma": None}, ("flights", "NOUN")])
        assert [(w.form, w.upos) for w in expected.words] == pairs
        assert expected.words[1].lemma == "flight"
        for given in pairs, [pairs], [list(pair) for pair in pairs], expected[0], expected:
            assert nlp(given).to_conllu(offsets=True) == expected.to_conllu(offsets=True)
    [word, _] = nlp([{"form": "Book", "lemma": "tome", "xpos": "NN"}, "flights"]).words
    assert (word.lemma, word.upos, word.xpos) == ("tome", "NOUN", "NN")


def test_tagged_words_get_the_rows_of_untagged_ones(nlp: planaria.Pipeline) -> None:
    plain = nlp([["New York", "\U0001f436", "#", "_", '"'], ['"a"', "=", "sleeps"]])
    tagged = nlp(plain)
    assert (tagged.text, tagged.to_conllu(offsets=True)) == (
        plain.text,
        plain.to_conllu(offsets=True),
    )


def test_tagged_words_need_no_tagger(tmp_path: Path) -> None:
    model = planaria.train(DEV, tmp_path / "parser.plm", preset="fast", epochs=1, quiet=True)
    (tmp_path / "parsed.conllu").write_text(command("parse", "-m", model, DEV), encoding="utf-8")
    expected = [heads(each) for each in planaria.read_conllu(tmp_path / "parsed.conllu")]
    with planaria.load(model, threads=1) as parser:
        documents = parser.pipe(planaria.read_conllu(DEV), tokenized=True)
        assert [heads(each) for each in documents] == expected
        with pytest.raises(planaria.InputError, match="no tagger"):
            parser([{"form": "Yes"}])


def test_short_sentences_are_not_taken_for_tagged_words(nlp: planaria.Pipeline) -> None:
    for sentences in [("It", "rained")], [("Am", "I", "?")], [["Thanks", "IBM"]], [["Mr", "X"]]:
        assert [word.form for word in nlp(sentences).words] == list(sentences[0])


def test_a_list_of_texts_gets_a_warning(nlp: planaria.Pipeline) -> None:
    with pytest.warns(UserWarning, match=r"for texts, call nlp\.pipe"):
        assert len(nlp([EASY, EASY]).words) == 2


def test_decoding_options_are_the_command_lines(small: Path) -> None:
    expected = command("parse", "-m", small, "--beam", "4", "--confidence", given=PROSE)
    with planaria.load(small, beam=4, confidence=True) as nlp:
        assert nlp(PROSE).to_conllu() == expected
        assert re.fullmatch(r"SpaceAfter=No\|Confidence=[\d.]+", nlp(EASY).words[-1].misc)


def test_tokens_are_split_on_request() -> None:
    with planaria.load(split_tokens=True) as nlp:
        document = nlp(["We", "don't", "sleep"])
    assert [word.form for word in document.words] == ["We", "do", "n't", "sleep"]
    flags = ["--input-format=tokens", "--split-tokens", "--offsets"]
    expected = command("parse", *flags, given=document.text + "\n")
    assert document.to_conllu(offsets=True) == expected


def test_abbreviations(small: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    monkeypatch.chdir(tmp_path)
    Path("list.txt").write_text("zork.\n")
    text = "The zork. is here."
    expected = command("parse", "-m", small, "--abbreviations", "list.txt", given=text)
    with planaria.load(small, abbreviations="list.txt") as nlp:
        # The next Java must find the file from another folder.
        nlp.close()
        monkeypatch.chdir("..")
        assert (nlp(text).to_conllu(), nlp(text).words[1].form) == (expected, "zork.")


def test_a_lexicon_wins(small: Path, tmp_path: Path) -> None:
    words = tmp_path / "words.tsv"
    words.write_text("New York\tNYC\tPROPN\n")
    with planaria.load(small, lexicon=str(words)) as nlp:
        word = nlp("They left New York.").words[2]
    assert (word.form, word.lemma, word.upos) == ("New York", "NYC", "PROPN")


def test_offsets_index_the_python_string(nlp: planaria.Pipeline) -> None:
    pieces = [*"ab.,'-_#|\\ \t\r\n\0\xe9\u0301\u2028\ufeff\U0001f600", "\ud83d", "\ude00"]
    pieces += ["The ", "don't", "\r\n", ". A"]
    chance = random.Random(1)
    texts = ["".join(chance.choices(pieces, k=chance.randrange(40))) for _ in range(1000)]
    for text, document in zip(texts, nlp.pipe(texts), strict=True):
        assert document.text == text
        clean = re.sub("[\ud800-\udfff]", "\ufffd", text)
        rows = [line.split("\t") for line in document.to_conllu().split("\n") if "\t" in line]
        words = iter(document.words)
        token, last = "", 0
        for number, form, *_, misc in rows:
            if "-" in number:
                token, last = form, int(number.split("-")[1])
                continue
            word = next(words)
            assert (word.form, word.misc) == (form, misc)
            assert clean[word.start : word.end] == (token if last else form)
            last *= word.id != last
        assert next(words, None) is None


def test_a_text_longer_than_any_buffer(nlp: planaria.Pipeline) -> None:
    document = nlp(f"{EASY} " * 20_000)
    assert len(document) == 20_000
    assert document[-1].start == 19_999 * (len(EASY) + 1)


def test_a_model_without_a_parser(tagger: Path) -> None:
    with planaria.load(tagger) as nlp:
        [sentence] = nlp(EASY)
    assert {(word.head, word.deprel) for word in sentence} == {(None, "_")}
    assert sentence[0].upos == "DET"
    with pytest.warns(UserWarning, match="no arcs to draw"):
        assert "chased" in sentence.to_svg()


@pytest.mark.parametrize(
    ("given", "error", "message"),
    [
        (None, TypeError, "not NoneType"),
        (b"text", TypeError, "not bytes"),
        ({"a", "set"}, TypeError, "not set"),
        (["a", 1], TypeError, "not int 1"),
        (["a", ["b"]], TypeError, "not list"),
        ([("book", "NN")], TypeError, "a word with its tag"),
        ([[("book", "NN")]], TypeError, r"a \(form, UPOS\) pair"),
        ([{"form": "a", "pos": "DET"}], TypeError, "but not 'pos'"),
        ([{"upos": "DET"}], TypeError, "not NoneType"),
        ([{"form": "a", "lemma": "b\nc"}], planaria.InputError, "a line break"),
        ([("It", "it", "PRP"), (".", ".", ".")], TypeError, "a word with its tag"),
        (["a", ""], planaria.InputError, "cannot be blank"),
        (["a\tb"], planaria.InputError, "a tab"),
        ([["a"], []], planaria.InputError, "sentence 2 has no token"),
        ([["a"], ["b"] * 10_001], planaria.InputError, "line 2: .* 10,000 words"),
        pytest.param("a\nb" + " " * 50_001, planaria.InputError, "line 2: the white", id="gap"),
    ],
)
def test_bad_input(nlp: planaria.Pipeline, given: object, error: type, message: str) -> None:
    with pytest.raises(error, match=message):
        nlp(given)
    assert heads(nlp(EASY)) == EASY_HEADS


def test_a_document_can_be_pickled(nlp: planaria.Pipeline) -> None:
    [document] = nlp.pipe([(("a", 1), PROSE)])
    copy, sentence = pickle.loads(pickle.dumps((document, document[1])))
    assert (copy.id, copy.text, copy.words) == (("a", 1), PROSE, document.words)
    assert sentence.to_conllu() == document[1].to_conllu()


def test_a_notebook_gets_trees_in_which_markup_is_text(nlp: planaria.Pipeline) -> None:
    words = ['"><script>', "a\0b", "&amp;"]
    document = nlp([words] * 11)
    drawn = list(ElementTree.fromstring(document[0]._repr_svg_()).itertext())
    assert {words[0], words[2], "root"} <= set(drawn)
    page = document._repr_html_()
    assert "<script" not in page
    assert "The first 10 of 11 sentences" in page
    picture = base64.b64decode(re.search('base64,([^"]*)', page)[1])
    assert list(ElementTree.fromstring(picture).itertext()).count("root") == 10
    assert nlp("")._repr_html_() is None
