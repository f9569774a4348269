import pickle
import random
from pathlib import Path

import pytest
import spacy
from spacy.language import Language
from spacy.tokens import Doc, DocBin
from spacy.vocab import Vocab
from support import AWKWARD, DEV, EASY, command

import planaria
from planaria._spacy_doc import noun_chunks, to_doc


@pytest.fixture(scope="module")
def english() -> Language:
    return planaria.load_spacy("en")


def annotation(doc: Doc) -> list[tuple[object, ...]]:
    return [(t.text, t.lemma_, t.pos_, t.tag_, str(t.morph), t.head.i, t.dep_) for t in doc]


def test_a_doc_has_our_annotation(english: Language, nlp: planaria.Pipeline) -> None:
    text = f"{EASY} It doesn't mind."
    expected = []
    for sentence in nlp(text):
        before = len(expected) - 1
        for w in sentence:
            arc = (before + w.head, w.deprel) if w.head else (before + w.id, "ROOT")
            expected.append((w.form, w.lemma, w.upos, w.xpos, w.feats.strip("_"), *arc))
    doc = english(text)
    assert annotation(doc) == expected
    assert (english.lang, doc[0].is_stop) == ("en", True)
    assert [chunk.text for chunk in doc.noun_chunks] == ["The dog", "a cat", "It"]
    chunks = english("I read the John Smith report.").noun_chunks
    assert [chunk.text for chunk in chunks] == ["I", "the John Smith report"]
    assert "nsubj" in spacy.displacy.render(doc, jupyter=False)


@pytest.mark.parametrize(
    ("tree", "chunks"),
    [
        ("the/3/det John/3/compound Smith/1/flat Report/3/ROOT", ["the John Smith Report"]),
        ("John/3/nmod:poss Smith/0/flat 's/0/case Dog/3/ROOT", ["John Smith 's Dog"]),
        ("Bank/3/compound of/2/case Rome/0/nmod Loan/3/ROOT", ["Bank of Rome Loan"]),
        ("Dr/1/nmod:desc Ann/1/ROOT Lee/1/flat Jr/2/flat", ["Dr Ann Lee Jr"]),
        ("Jean/0/ROOT -/0/punct Paul/0/flat \n/2/dep Roy/0/flat", ["Jean - Paul \n Roy"]),
        ("\n/1/dep the/2/det Dog/2/ROOT", ["the Dog"]),
        ("Bank/0/ROOT of/2/case Ann/0/nmod Lee/2/flat", ["Bank", "Ann Lee"]),
    ],
)
def test_noun_chunks_keep_names_whole(english: Language, tree: str, chunks: list[str]) -> None:
    """A tree gives each word with its head and label. Its nouns have capitals."""
    words, heads, labels = zip(*[word.split("/") for word in tree.split(" ")], strict=True)
    tags = ["NOUN" if word[0].isupper() else "X" for word in words]
    doc = Doc(english.vocab, list(words), pos=tags, heads=list(map(int, heads)), deps=list(labels))
    assert [doc[start:end].text for start, end, _ in noun_chunks(doc)] == chunks


def test_every_ready_model_keeps_the_text_and_its_sentences() -> None:
    pieces = [*"a. \t\n\0\xe0\xa0\U0001f600", "  ", " do ", "don't", ". The ", "\r\n\r\n"]
    chance = random.Random(1)
    texts = AWKWARD + ["".join(chance.choices(pieces, k=20)) for _ in range(200)]
    for line in command("models").splitlines()[1:]:
        nlp = planaria.load_spacy(line.split()[0])
        with nlp.tokenizer.pipeline as plain:
            for doc, document in zip(nlp.pipe(texts), plain.pipe(texts), strict=True):
                assert doc.text == document.text
                if document:
                    starts = [0] + [sentence.start for sentence in document[1:]]
                    assert [sentence.start_char for sentence in doc.sents] == starts


def test_documents_become_docs_without_parsing(english: Language, nlp: planaria.Pipeline) -> None:
    for text in AWKWARD:
        doc = planaria.to_spacy(nlp(text), english.vocab)
        assert (doc.vocab, annotation(doc)) == (english.vocab, annotation(english(text)))
    documents = list(planaria.read_conllu(DEV))
    for doc, document in zip(planaria.to_spacy(documents), documents, strict=True):
        assert (doc.text, doc.user_data["id"]) == (document.text, document.id)
        assert [t.dep_.lower() for t in doc] == [word.deprel for word in document.words]
        phrases = [phrase for sentence in document for phrase in sentence.noun_phrases()]
        assert [chunk.text for chunk in doc.noun_chunks] == phrases


def test_the_tokenizer_takes_ready_made_tokens(english: Language) -> None:
    doc = english(english.tokenizer(["New York", "sleeps"]))
    assert [(t.text, t.dep_) for t in doc] == [("New York", "nsubj"), ("sleeps", "ROOT")]


def test_a_surrogate_is_replaced(english: Language) -> None:
    assert english("a \ud83d b").text == "a \ufffd b"


def test_multiword_tokens() -> None:
    text = " Disse-me\n\xe0 porta dele"
    rows = """1-2 Disse-me _ _ _ _ _ _ _ TokenRange=1:9
1 Disse dizer VERB _ _ 0 root _ _
2 me eu PRON _ Case=Dat 1 iobj _ _
3-4 \xe0 _ _ _ _ _ _ _ TokenRange=10:11
3 a a ADP _ _ 5 case _ _
4 a o DET _ _ 5 det _ _
5 porta porta IZE ARR a|b 1 obl _ TokenRange=12:17
6-7 dele _ _ _ _ _ _ _ TokenRange=18:22
6 de de ADP _ _ 7 case _ _
7 ele ele PRON _ _ 5 nmod _ _

"""
    doc = to_doc(Vocab(), planaria.Document(text, rows.replace(" ", "\t").encode()))
    assert doc.text == text
    assert annotation(doc) == [
        (" ", " ", "SPACE", "_SP", "", 1, "dep"),
        ("Disse", "dizer", "VERB", "VERB", "", 1, "ROOT"),
        ("-me", "eu", "PRON", "PRON", "Case=Dat", 1, "iobj"),
        ("\n", "\n", "SPACE", "_SP", "", 2, "dep"),
        ("\xe0", "a", "ADP", "ADP", "", 5, "case"),
        ("porta", "porta", "", "ARR", "", 1, "obl"),
        ("dele", "ele", "PRON", "PRON", "", 5, "nmod"),
    ]
    [stored] = DocBin(docs=[doc], store_user_data=True).get_docs(Vocab())
    assert [word["form"] for word in stored[6]._.words] == ["de", "ele"]
    assert stored[5]._.words is None


def test_a_model_without_a_parser_gives_sentences(tagger: Path) -> None:
    nlp = planaria.load_spacy(tagger)
    doc = nlp(f" {EASY}\n\n{EASY}")
    assert [sentence.text.strip() for sentence in doc.sents] == [EASY, EASY]
    assert (nlp.lang, doc.has_annotation("DEP"), doc[1].pos_) == ("xx", False, "DET")


@pytest.mark.filterwarnings("ignore:.*fork:DeprecationWarning")
def test_a_pipeline_can_be_saved_pickled_and_forked(small: Path, tmp_path: Path) -> None:
    nlp = planaria.load_spacy(small, language="en", threads=1)
    nlp.add_pipe("entity_ruler").add_patterns([{"label": "PET", "pattern": [{"POS": "NOUN"}]}])
    expected = nlp(EASY)
    assert expected.ents
    nlp.to_disk(tmp_path)
    docs = [spacy.load(tmp_path)(EASY), pickle.loads(pickle.dumps(nlp))(EASY)]
    for doc in [*docs, *nlp.pipe([EASY] * 2, n_process=2, batch_size=1)]:
        assert (annotation(doc), len(doc.ents)) == (annotation(expected), len(expected.ents))


def test_a_saved_pipeline_keeps_its_abbreviations(
    small: Path, tmp_path: Path, monkeypatch: pytest.MonkeyPatch
) -> None:
    monkeypatch.chdir(tmp_path)
    Path("list.txt").write_text("zork.\n")
    planaria.load_spacy(small, abbreviations=[Path("list.txt")]).to_disk("saved")
    monkeypatch.chdir("saved")
    assert spacy.load(".")("The zork. is here.")[1].text == "zork."
