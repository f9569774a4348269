import io
import json
from pathlib import Path

import pandas
import pytest
from support import AWKWARD, EASY, command

import planaria


def test_the_frame_is_the_command_lines_table(nlp: planaria.Pipeline) -> None:
    pairs = [(f"d{i}", f"{text} NA null\n") for i, text in enumerate(AWKWARD)]
    records = "".join(json.dumps({"id": name, "text": text}) + "\n" for name, text in pairs)
    flags = ["--input-format", "jsonl", "--output-format", "table", "--offsets"]
    table = command("parse", *flags, given=records)
    expected = pandas.read_table(io.StringIO(table), keep_default_na=False)
    # The table numbers sentences through all documents, and leaves the ranges in MISC.
    expected["sent_id"] -= expected.groupby("doc_id")["sent_id"].transform("min") - 1
    expected["misc"] = expected["misc"].str.replace(r"\|?TokenRange=.*", "", regex=True)
    expected["misc"] = expected["misc"].replace("", "_")
    pandas.testing.assert_frame_equal(planaria.to_dataframe(nlp.pipe(pairs)), expected)


@pytest.mark.parametrize(
    "ids",
    [[5, 3], [2**60 + 1, None], [2**60 + 1, 0.5], [("a", 1), ("b", 2)], [[1], [2]], ["1", 1]],
)
def test_ids_keep_their_values(nlp: planaria.Pipeline, ids: list[object]) -> None:
    frame = planaria.to_dataframe(nlp.pipe(zip(ids, ["Yes", "No way"], strict=True)))
    assert frame["doc_id"].tolist() == [ids[0], ids[1], ids[1]]


@pytest.mark.parametrize("dtype", [object, "str", "string"])
def test_a_column_with_a_missing_text(nlp: planaria.Pipeline, dtype: object) -> None:
    texts = pandas.Series(["Yes", None, "No"], index=[10, 20, 30], dtype=dtype)
    documents = list(nlp.pipe(texts.items()))
    assert (documents[1].text, len(documents[1]), documents[1].error) == ("", 0, None)
    with pytest.warns(UserWarning, match="no rows for 1 of 4 documents"):
        frame = planaria.to_dataframe([*documents, *nlp.pipe([(40, b"")], skip_invalid=True)])
    assert frame[["doc_id", "form"]].to_numpy().tolist() == [[10, "Yes"], [30, "No"]]
    assert frame["doc_id"].dtype == "int64"


def test_one_document_or_none(nlp: planaria.Pipeline) -> None:
    one, none = planaria.to_dataframe(nlp(EASY)), planaria.to_dataframe([])
    assert (one.shape, none.shape) == ((6, 14), (0, 14))
    assert one.dtypes[1:].equals(none.dtypes[1:])
    with pytest.raises(TypeError, match="a column, not a table"):
        nlp.pipe(one)
    with pytest.raises(TypeError, match=r"expected planaria\.Document, not str"):
        planaria.to_dataframe([EASY])


def test_columns_of_the_head_and_confidence(nlp: planaria.Pipeline) -> None:
    with planaria.load(confidence=True, threads=1) as rating:
        documents = list(rating.pipe([f"It doesn't. {EASY}", "", "Dogs barked."]))
    frame = planaria.to_dataframe(documents, heads=True, confidence=True)
    heads = [sentence.head(word) for each in documents for sentence in each for word in sentence]
    expected = [[h.form, h.lemma, h.upos] if h else [""] * 3 for h in heads]
    found = frame[["head_form", "head_lemma", "head_upos"]].fillna("")
    assert found.to_numpy().tolist() == expected
    assert frame["confidence"].tolist() == [float(m.rpartition("=")[2]) for m in frame["misc"]]
    with pytest.warns(UserWarning, match="confidence=True"):
        assert planaria.to_dataframe(nlp(EASY), confidence=True)["confidence"].isna().all()


@pytest.mark.parametrize(
    "saving",
    [{}, {"sep": ";", "encoding": "utf-8-sig", "quoting": 1}, {"sep": "\t", "encoding": "utf-16"}],
)
def test_a_saved_frame_is_read_as_its_texts_are(
    nlp: planaria.Pipeline, tmp_path: Path, saving: dict[str, object]
) -> None:
    texts = ['He said "no"; I left,\r\nsadly.\n\nOk', None, " Caf\xe9\tnow!"]
    notes = [" a = b\n# c\\u0020", "x", None]
    saved = pandas.DataFrame({"text": texts, "a = b": notes, "end": "007"}, index=[7, 8, 9])
    saved.to_csv(tmp_path / "a.csv", **saving)
    documents = list(nlp.read_records(tmp_path, id_field="", keep_fields=["a = b", "end"]))
    assert [(each.id, each.text) for each in documents] == [("7", texts[0]), ("9", texts[2])]
    assert [each.fields for each in documents] == [
        {"a = b": notes[0], "end": "007"},
        {"end": "007"},
    ]
    frame = planaria.to_dataframe(documents)
    expected = planaria.to_dataframe(nlp.pipe(saved["text"].rename(str).items()))
    columns = expected.columns.drop("misc")
    pandas.testing.assert_frame_equal(frame[columns], expected[columns])
    assert frame.iloc[0, -2:].to_dict() == {"a = b": notes[0], "meta::end": "007"}


def test_a_bad_record_is_located_and_can_be_skipped(nlp: planaria.Pipeline, tmp_path: Path) -> None:
    (tmp_path / "a.csv").write_text("id,text\na,Yes\nb,No,no\nc,Why\n")
    with pytest.raises(planaria.InputError, match=r"a\.csv:3: the header has 2 cells"):
        list(nlp.read_records(tmp_path))
    with pytest.warns(UserWarning, match="2 cells|1 invalid"):
        assert [each.id for each in nlp.read_records(tmp_path, skip_invalid=True)] == ["a", "c"]


def test_heads_are_missing_without_a_parser(tagger: Path) -> None:
    with planaria.load(tagger) as nlp:
        assert planaria.to_dataframe(nlp(EASY))["head"].isna().tolist() == [True] * 6


@pytest.mark.filterwarnings("error")
def test_a_series_warns_if_its_index_is_lost(nlp: planaria.Pipeline) -> None:
    texts = pandas.Series(["Yes", "No", "Why"])
    for changed in texts[1:], texts[::-1], texts.set_axis(["a", "b", "c"]):
        with pytest.warns(UserWarning, match=r"series\.items\(\)") as caught:
            frame = planaria.to_dataframe(nlp.pipe(changed))
        assert (caught[0].filename, frame["doc_id"][0]) == (__file__, 0)
    for kept in texts, texts[:0], texts.set_axis([0, 1, 2]), pandas.Series([("a", "Yes")], [7]):
        assert len(list(nlp.pipe(kept))) == len(kept)


def test_a_column_of_texts_is_not_taken_for_tokens(nlp: planaria.Pipeline) -> None:
    texts = pandas.Series(["Great!", EASY], name="text")
    for column in texts, texts.to_numpy(), texts.array, pandas.Index(texts):
        with pytest.raises(TypeError, match=r"call nlp\.pipe"):
            nlp(column)
    with pytest.raises(TypeError, match="not DataFrame"):
        nlp(texts.to_frame())
    assert nlp(pandas.Series(["It", "rained"])).words == nlp(["It", "rained"]).words
