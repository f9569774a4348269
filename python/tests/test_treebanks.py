"""Treebanks as documents, and the phrases of their trees."""

import gzip
import pickle
import random
import subprocess
from pathlib import Path
from typing import Any

import pytest
from support import AWKWARD, DEV, EASY

import planaria

RICH = """# newdoc id = a\\u000ab
# meta::author = Ana = B
# sent_id = s1
1-2\tDele\t_\t_\t_\tTypo=Yes\t_\t_\t_\t_
1\tDe\tde\tADP\t_\t_\t2\tcase\t_\t_
2\tele\tele\tPRON\t_\t_\t4\tnmod\t_\t_
3\tvi\tver\tVERB\t_\t_\t0\troot\t_\tTokenRange=70:72
3.1\tvi\tver\tVERB\t_\t_\t_\t_\t3:conj\t_
4\tfotos\tfoto\tNOUN\t_\t_\t3\tobj\t_\tSpaceAfter=No
5\t.\t.\tPUNCT\t_\t_\t3\tpunct\t_\tSpacesAfter=\\n\\u00A0

# sent_id = s2
1\tSim\tsim\tINTJ\t_\t_\t0\troot\t_\t_

"""


def rows(*heads: object) -> str:
    return "".join(f"{i}\tw\t_\t_\t_\t_\t{h}\tdep\t_\t_\n" for i, h in enumerate(heads, 1)) + "\n"


def read(folder: Path, content: str, **options: bool) -> list[planaria.Document]:
    (folder / "a.conllu").write_bytes(content.encode())
    return list(planaria.read_conllu(folder / "a.conllu", **options))


def test_a_treebank_keeps_its_lines(tmp_path: Path) -> None:
    content = DEV.read_text(encoding="utf-8") + RICH
    *documents, rich = pickle.loads(pickle.dumps(read(tmp_path, content)))
    planaria.write_conllu([*documents, rich], tmp_path / "copy.conllu")
    assert (tmp_path / "copy.conllu").read_bytes().decode() == content
    for sentence in [sentence for document in documents for sentence in document]:
        assert sentence.text == sentence.comments["text"]
    assert (rich.id, rich.fields) == ("a\nb", {"author": "Ana = B"})
    assert rich.text == "Dele vi fotos.\n\xa0Sim"
    tokens = [rich.text[word.start : word.end] for word in rich.words]
    assert tokens == ["Dele", "Dele", "vi", "fotos", ".", "Sim"]
    assert (rich.words[2].misc, rich[1].comments) == ("TokenRange=70:72", {"sent_id": "s2"})


def test_what_a_model_wrote_comes_back(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    texts = [text + "!" for text in AWKWARD if "\0" not in text] + ["A gar-\nden\u200b \\ |"]
    written = list(nlp.pipe((f" {number}\\u0020", text) for number, text in enumerate(texts)))
    planaria.write_conllu(written, tmp_path / "all.conllu.xz")
    for ours, again in zip(written, planaria.read_conllu(tmp_path), strict=True):
        assert (again.id, again.text) == (ours.id, ours.text)
        assert [w._replace(misc="") for w in again.words] == [
            w._replace(misc="") for w in ours.words
        ]


def test_an_old_file_in_another_encoding(tmp_path: Path) -> None:
    content = "1 \u0141\xf3d\u017a _ N N _ 0 ROOT\r\n2 \u015bpi _ V V _ 0 ROOT\r\n"
    (tmp_path / "old").write_bytes(gzip.compress(content.encode("iso-8859-2")))
    [document] = planaria.read_conllu(tmp_path / "old", encoding="ISO-8859-2")
    assert (document.id, document.text) == (None, "\u0141\xf3d\u017a \u015bpi")
    assert [(word.upos, word.head) for word in document.words] == [("N", 0), ("V", 0)]


def test_a_document_ends_with_its_file(tmp_path: Path) -> None:
    (tmp_path / "1.conllu").write_text(f"# newdoc\n{rows(0)}{rows('_')}# The end.\n")
    (tmp_path / "2.conllu").write_text(f"# sent_id = x\n{rows(0)}{rows(0)}")
    found = [(document.id, len(document)) for document in planaria.read_conllu(tmp_path)]
    assert found == [(None, 2), ("x", 1), (None, 1)]


@pytest.mark.parametrize(
    ("bad", "cause"), [(rows(2, 1), "a cycle"), (rows(7), "out of range"), ("5" + rows(0), "51")]
)
def test_a_bad_sentence_is_located_and_can_be_skipped(tmp_path: Path, bad: str, cause: str) -> None:
    content = f"# newdoc id = a\n{rows(0)}# newdoc id = b\n{bad}{rows(0, 1)}"
    with pytest.raises(planaria.InputError, match=rf"a\.conllu:5: .*{cause}"):
        read(tmp_path, content)
    with pytest.warns(UserWarning, match=f"{cause}|1 invalid sentence"):
        documents = read(tmp_path, content, skip_invalid=True)
    assert [(each.id, len(each.words)) for each in documents] == [("a", 1), ("b", 2)]


def test_java_ends_with_the_reading(tmp_path: Path, monkeypatch: pytest.MonkeyPatch) -> None:
    started = []
    start = planaria._java.start

    def watched(arguments: list[str], **settings: Any) -> "subprocess.Popen[bytes]":  # noqa: ANN401
        started.append(start(arguments, **settings))
        return started[-1]

    monkeypatch.setattr(planaria._java, "start", watched)
    (tmp_path / "long.conllu").write_text(rows(0) * 100_000)
    documents = planaria.read_conllu(tmp_path / "long.conllu")
    assert (next(documents).text, started[0].poll()) == ("w", None)
    documents.close()
    assert started[0].poll() is not None
    with pytest.raises(planaria.InputError, match="no such file"):
        next(planaria.read_conllu(tmp_path / "missing"))


def test_a_subtree_has_the_words_that_lead_up_to_it(tmp_path: Path) -> None:
    chance = random.Random(1)
    content = ""
    for size in range(1, 40):
        order = [0, *chance.sample(range(1, size + 1), size)]
        content += rows(*[chance.choice(order[: order.index(w)]) for w in range(1, size + 1)])
    for [sentence] in read(tmp_path, content):
        for top in sentence:
            below = []
            for word in sentence:
                above = word
                while above not in (None, top):
                    above = sentence.head(above)
                below += [word] * (above == top)
            assert sentence.subtree(top) == below


def test_phrases(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    [[sentence, _]] = read(tmp_path, RICH)
    expected = ["De", "Dele", "Dele vi fotos.", "Dele fotos", "."]
    assert [sentence.phrase(word) for word in sentence] == expected
    assert sentence.noun_phrases() == ["ele", "fotos"]
    first, second = nlp(f"{EASY} I'm reading John's  well-known book.")
    assert first.noun_phrases() == ["The dog", "a cat"]
    assert second.noun_phrases() == ["I", "John's  well-known book"]
    assert second.phrase(second[-2]) == "John's  well-known book"
