import csv
import io
from pathlib import Path

import pytest
from support import TRAIN

import planaria
from planaria import _commands, _search

OBJECTS = "pattern { V -[obj]-> O }"


def test_files_and_documents_give_the_rows_of_the_command(monkeypatch: pytest.MonkeyPatch) -> None:
    request = "pattern { H -> D }"
    table = _commands.run(["search", request, str(TRAIN), "--output-format=table"])
    columns = ("sent_id", "H.id", "H.phrase", "D.id", "D.form", "D.phrase")
    rows = csv.DictReader(io.StringIO(table), delimiter="\t")
    expected = [[row[name] for name in columns] for row in rows]
    assert len(expected) > 300
    monkeypatch.setattr(_search, "_SENTENCES_IN_A_RUN", 40)
    for source in (TRAIN, planaria.read_conllu(TRAIN)):
        assert [
            [
                match.sentence.comments["sent_id"],
                *(str(match["H"].id), match.phrase("H")),
                *(str(match["D"].id), match["D"].form, match.phrase("D")),
            ]
            for match in planaria.search(request, source)
        ] == expected


def test_a_sentence_from_a_file_keeps_its_lines(tmp_path: Path) -> None:
    path = tmp_path / "empty-node.conllu"
    empty = "1\ta\ta\tX\t_\t_\t0\troot\t_\t_\n1.1\tb\tb\tX\t_\t_\t_\t_\t1:dep\t_\n\n"
    path.write_text(TRAIN.read_text("utf-8") + empty, "utf-8")
    matches = planaria.search("pattern { * -[root]-> R }", [str(path)])
    assert "".join(match.sentence.to_conllu() for match in matches) == path.read_text("utf-8")


def test_matches_hold_the_sentences_of_the_documents(nlp: planaria.Pipeline) -> None:
    documents = list(nlp.pipe({7: "It rains.", 8: "It snows. We sell fresh\nbread."}))
    [match] = planaria.search(OBJECTS, documents)
    assert match.sentence is documents[1][1]
    assert (match.doc_id, match["V"].start, match.phrase("O")) == (8, 13, "fresh bread")


def test_records_are_parsed_on_the_way(tmp_path: Path) -> None:
    path = tmp_path / "news.jsonl"
    path.write_text('{"id": "a", "year": 2020, "text": "It rains. We sell bread."}\n', "utf-8")
    [match] = planaria.search(OBJECTS, path, input_format="jsonl", keep_fields="year")
    assert (match.doc_id, match.fields, match["O"].lemma) == ("a", {"year": "2020"}, "bread")


def test_documents_without_trees_are_parsed(tagger: Path) -> None:
    with planaria.load(tagger) as nlp:
        [match] = planaria.search("pattern { * -[root]-> R }", nlp("The cat found a stone."))
    assert match["R"].head == 0


def test_mistakes_are_refused() -> None:
    with pytest.raises(planaria.InputError, match="request:1: column 11: X is not declared"):
        list(planaria.search("pattern { X < Y }", []))
    with pytest.raises(TypeError, match="takes no count"):
        list(planaria.search(OBJECTS, TRAIN, count=True))
