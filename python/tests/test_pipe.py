"""Streaming: order, IDs, faults and memory."""

import itertools
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import pytest
from support import EASY, EASY_HEADS, heads, java_pid

import planaria


def numbered(name: str, count: int) -> list[str]:
    return [f"{name} saw {i} cats." + f" {EASY}" * (i % 97 == 0) * 40 for i in range(count)]


def assert_answers(documents: list[planaria.Document], texts: list[str]) -> None:
    """It looks at the forms, as they come from Java and the text does not."""
    assert [[word.form for word in each.words[:3]] for each in documents] == [
        text.split()[:3] for text in texts
    ]


def test_documents_come_in_order(nlp: planaria.Pipeline) -> None:
    texts = numbered("Kim", 3000)
    documents = list(nlp.pipe(iter(texts)))
    assert_answers(documents, texts)
    assert documents[970].to_conllu() == nlp(texts[970]).to_conllu()
    assert list(nlp.pipe([])) == []


def test_ids_stay_the_objects_that_they_are(nlp: planaria.Pipeline) -> None:
    ids = [0, "", 2**70, ("a", 1), ["b"], threading.Lock(), None]
    documents = nlp.pipe((name, EASY) for name in ids)
    assert all(each.id is name for each, name in zip(documents, ids, strict=True))
    assert [(each.id, each.text) for each in nlp.pipe({"a": "Yes"})] == [("a", "Yes")]


def test_tokens(nlp: planaria.Pipeline) -> None:
    given = [["a", "b"], ("a", "b"), ("id", ["a", "b"]), [["a"], ["b"]]]
    documents = nlp.pipe(given, tokenized=True)
    assert [(each.id, len(each), len(each.words)) for each in documents] == [
        (None, 1, 2),
        (None, 1, 2),
        ("id", 1, 2),
        (None, 2, 2),
    ]


def test_what_could_be_misread_is_refused(nlp: planaria.Pipeline) -> None:
    with pytest.raises(TypeError, match="for one text"):
        nlp.pipe(EASY)
    with pytest.raises(TypeError, match="must be a tuple, and tokens need tokenized=True"):
        next(nlp.pipe([["id", "text"]]))
    with pytest.raises(TypeError, match="expected a list of tokens"):
        next(nlp.pipe([EASY], tokenized=True))


@pytest.mark.parametrize(
    ("bad", "error", "cause"),
    [
        (b"text", TypeError, "not bytes"),
        (0.5, TypeError, "not float 0.5"),
        pytest.param("a" + " " * 50_001, planaria.InputError, "white space", id="gap"),
    ],
)
def test_a_bad_text_comes_in_its_turn(
    nlp: planaria.Pipeline, bad: object, error: type, cause: str
) -> None:
    pairs = [("good", EASY)] * 300 + [("bad", bad), ("last", EASY)]
    documents = nlp.pipe(pairs)
    assert [heads(each) for each in itertools.islice(documents, 300)] == [EASY_HEADS] * 300
    with pytest.raises(error, match=rf"text 300 \(ID 'bad'\): .*{cause}"):
        next(documents)
    *_, skipped, last = nlp.pipe(pairs, skip_invalid=True)
    assert (skipped.id, len(skipped), cause in skipped.error) == ("bad", 0, True)
    assert (last.error, heads(last)) == (None, EASY_HEADS)


def test_a_fault_of_the_source_comes_after_its_texts(nlp: planaria.Pipeline) -> None:
    def texts() -> Iterator[str]:
        yield from [EASY] * 300
        raise KeyError("source")

    documents = nlp.pipe(texts())
    assert len(list(itertools.islice(documents, 300))) == 300
    with pytest.raises(KeyError, match="source"):
        next(documents)


def test_an_endless_source_is_read_a_bounded_way_ahead(nlp: planaria.Pipeline) -> None:
    pid = java_pid(nlp)
    read = itertools.count()
    documents = nlp.pipe("Yes." for _ in read)
    assert sum(1 for _ in itertools.islice(documents, 5000)) == 5000
    assert next(read) <= 5000 + 5 * 256
    del documents
    assert not nlp._worker._process._waiting
    assert (heads(nlp(EASY)), java_pid(nlp)) == (EASY_HEADS, pid)


def test_pipes_interleave_and_nest_with_calls_between(nlp: planaria.Pipeline) -> None:
    left, right = numbered("Kim", 1500), numbered("Lee", 1500)
    nested = nlp.pipe(each.text for each in nlp.pipe(right))
    pairs = []
    for pair in zip(nlp.pipe(left), nested, strict=True):
        pairs.append(pair)
        if len(pairs) % 100 == 1:
            assert heads(nlp(EASY)) == EASY_HEADS
    assert_answers([first for first, _ in pairs], left)
    assert_answers([second for _, second in pairs], right)


def test_threads_share_a_model(nlp: planaria.Pipeline) -> None:
    def work(name: str) -> None:
        texts = numbered(name, 300)
        assert_answers([*map(nlp, texts[:50]), *nlp.pipe(texts[50:])], texts)

    with ThreadPoolExecutor(6) as pool:
        list(pool.map(work, ["Kim", "Lee", "Ann", "Bob", "Eve", "Sam"]))
