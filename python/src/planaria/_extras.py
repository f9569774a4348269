"""The functions that need pandas or spaCy, which are imported only when one is called."""

import re
import warnings
from collections.abc import Iterable, Iterator
from typing import TYPE_CHECKING, Any, overload

from ._document import Document, Word, each_document
from ._java import FilePath, Option

if TYPE_CHECKING:
    import pandas
    from spacy.language import Language
    from spacy.tokens import Doc
    from spacy.vocab import Vocab

_NUMBERS = ("sent_id", "id", "head", "start", "end")
_OF_THE_HEAD = ("form", "lemma", "upos")
_CONFIDENCE = re.compile(r"(?:^|\|)Confidence=(\d+(?:\.\d+)?)(?:\||$)")


def to_dataframe(
    documents: Document | Iterable[Document], *, heads: bool = False, confidence: bool = False
) -> "pandas.DataFrame":
    """Returns one row a word: ``doc_id``, ``sent_id`` and the fields of :class:`Word`.

    If no document has an ID, ``doc_id`` is its position, from 0. A skipped document has no row,
    so a warning counts those. The documents' own ``fields`` come last.

    Args:
        documents: One document, or any number.
        heads: Whether to add ``head_form``, ``head_lemma`` and ``head_upos``, which a root lacks.
        confidence: Whether to add the number that ``load(confidence=True)`` writes to ``misc``.
    """
    import pandas

    ids = []
    sizes = []
    fields = []
    skipped = 0
    columns: dict[str, list[Any]] = {name: [] for name in ("sent_id", *Word._fields)}
    # Equal strings become one object, which saves most of the memory.
    known: dict[str, str] = {}
    for document in each_document(documents):
        ids.append(document.id)
        sizes.append(len(document.words))
        fields.append(document.fields)
        skipped += document.error is not None
        for sentence in document:
            columns["sent_id"] += [sentence.id] * len(sentence)
        for name, values in zip(Word._fields, zip(*document.words, strict=True), strict=False):
            columns[name] += values if name in _NUMBERS else map(known.setdefault, values, values)
    if skipped:
        warnings.warn(
            f"no rows for {skipped} of {len(ids)} documents: skipped as invalid", stacklevel=2
        )
    if all(identity is None for identity in ids):
        ids = list(range(len(ids)))
    doc_id = pandas.Series(ids, dtype=object)
    # Inference would turn whole numbers into floats if an ID were missing or a float.
    if len(set(map(type, ids))) == 1:
        doc_id = doc_id.infer_objects()
    table = {"doc_id": doc_id.repeat(sizes).reset_index(drop=True)}
    for name, column in columns.items():
        kind = "str" if name not in _NUMBERS else "Int64" if None in column else "int64"
        table[name] = pandas.Series(column, dtype=kind)
    for name in _OF_THE_HEAD if heads else ():
        table[f"head_{name}"] = pandas.Series(_of_each_head(name, columns), dtype="str")
    if confidence:
        table["confidence"] = pandas.Series(_confidences(columns["misc"]), dtype="float64")
    for name in dict.fromkeys(name for each in fields for name in each):
        cells = pandas.Series([each.get(name) for each in fields], dtype="str")
        title = f"meta::{name}" if name in table else name
        table[title] = cells.repeat(sizes).reset_index(drop=True)
    return pandas.DataFrame(table)


def _of_each_head(name: str, columns: dict[str, list[Any]]) -> list[str | None]:
    arcs = enumerate(zip(columns["id"], columns["head"], strict=True))
    return [columns[name][row - word + head] if head else None for row, (word, head) in arcs]


def _confidences(miscs: list[str]) -> list[float | None]:
    numbers = [float(found[1]) if found else None for found in map(_CONFIDENCE.search, miscs)]
    if set(numbers) == {None}:
        warnings.warn("no word has a confidence; load the model with confidence=True", stacklevel=3)
    return numbers


# A document is an iterable too, but of sentences.
@overload
def to_spacy(documents: Document, vocab: "Vocab | None" = None) -> "Doc": ...
@overload
def to_spacy(documents: Iterable[Document], vocab: "Vocab | None" = None) -> "Iterator[Doc]": ...
def to_spacy(
    documents: Document | Iterable[Document], vocab: "Vocab | None" = None
) -> "Doc | Iterator[Doc]":
    """Makes a spaCy ``Doc`` of a document, or yields one for each of many. Nothing is parsed again.

    Args:
        documents: From a model or from :func:`read_conllu`. An ID becomes ``user_data["id"]``.
        vocab: That of your pipeline or matcher. The default is a new one, for no language.
    """
    import spacy

    from ._spacy_doc import noun_chunks, to_doc

    shared = spacy.blank("xx").vocab if vocab is None else vocab

    def convert(document: Document) -> "Doc":
        doc = to_doc(shared, document)
        doc.noun_chunks_iterator = noun_chunks  # type: ignore[attr-defined]
        doc.user_data["id"] = document.id
        return doc

    if isinstance(documents, Document):
        return convert(documents)
    return map(convert, each_document(documents))


def load_spacy(
    model: FilePath = "en", *, language: str | None = None, **options: Option
) -> "Language":
    """Returns a spaCy pipeline whose documents have Planaria's tokens, tags, lemmas and trees.

    Args:
        model: As for :func:`load`.
        language: spaCy's code for the language, which decides ``is_stop`` and ``like_num``. The
            default comes from a ready model's name, and is ``"xx"`` for a file.
        options: As for :func:`load`.
    """
    from . import _spacy

    return _spacy.load(model, language, options)
