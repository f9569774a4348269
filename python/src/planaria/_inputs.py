"""Checks what users give to a model, and turns it into parts of a request."""

import math
import re
import reprlib
import time
import warnings
from collections.abc import Iterable, Iterator, Mapping
from collections.abc import Set as AbstractSet
from typing import Any, NamedTuple, TypeGuard

from . import _protocol
from ._errors import InputError

_SURROGATE = re.compile("[\ud800-\udfff]")
_SEPARATOR = re.compile("[\t\n\r]")
# X is left out, as it is also a word.
_UPOS = re.compile("ADJ|ADP|ADV|AUX|[CS]CONJ|DET|INTJ|NOUN|NUM|PART|PRON|PROPN|PUNCT|SYM|VERB")
_TAG_COLUMNS = ("lemma", "upos", "xpos", "feats")
# The other fields of a Word, and so of a data frame's row, which a model has no use for.
_UNUSED_KEYS = {"doc_id", "sent_id", "id", "head", "deprel", "deps", "misc", "start", "end"}

# A document holds its annotation, which is some twelve times as long as its text.
_MAX_BYTES = 100_000_000

# A batch takes Java some tens of milliseconds, which makes the cost of a message negligible.
_BATCH_CHARACTERS = 1 << 15
_BATCH_ITEMS = 256
_BATCH_SECONDS = 0.1


class Item(NamedTuple):
    """One input of a pipe. If it cannot be sent, its fault stands in place of its part."""

    id: Any
    text: str
    part: _protocol.Part | TypeError | InputError


def well_formed(text: str) -> str:
    """Replaces each surrogate by one U+FFFD, so that offsets stay right."""
    return _SURROGATE.sub("\ufffd", text)


def _encode(text: str) -> bytes:
    try:
        content = text.encode()
    except UnicodeEncodeError:
        content = well_formed(text).encode()
    if len(content) > _MAX_BYTES:
        raise InputError("the text is over the limit of 100 MB; give its paragraphs to pipe")
    return content


def _describe(value: object) -> str:
    return f"{type(value).__name__} {reprlib.repr(value)}"


def _is_sequence(value: object) -> TypeGuard[Iterable[Any]]:
    """Arrays and generators count, as do all other iterables whose order means something."""
    unfit = (str, bytes, bytearray, Mapping, AbstractSet)
    return isinstance(value, Iterable) and not isinstance(value, unfit)


def _is_missing(value: object) -> bool:
    """pandas has three ways to say so."""
    is_nan = isinstance(value, float) and math.isnan(value)
    return is_nan or value is None or type(value).__name__ == "NAType"


def of_text(text: object) -> tuple[str, _protocol.Part]:
    if isinstance(text, str):
        return text, (_protocol.TEXT, _encode(text))
    advice = ""
    if isinstance(text, bytes):
        advice = "; decode it first"
    elif _is_sequence(text):
        advice = "; an ID and its text must be a tuple, and tokens need tokenized=True"
    raise TypeError(f"expected a string, not {_describe(text)}{advice}")


def _are_tagged_words(entries: list[object], rows: list[list[object]]) -> bool:
    """Tells rows such as ``("book", "VERB")`` from sentences of two or three tokens."""
    if not rows or not all(len(row) in (2, 3) and isinstance(row[0], str) for row in rows):
        return False
    in_tuples = all(isinstance(entry, tuple) for entry in entries)
    # The tags may follow a lemma. Those of other tag sets are known only by their capitals.
    for column in list(zip(*rows, strict=False))[1:]:
        tags = [tag for tag in column if isinstance(tag, str) and tag.isupper() and len(tag) > 1]
        others = [tag for tag in column if tag not in tags and len(str(tag)) > 2]
        if tags and not others and (in_tuples or all(map(_UPOS.fullmatch, tags))):
            return True
    return False


def _is_sentence(value: object) -> TypeGuard[Iterable[Any]]:
    # A Word is a tuple too.
    return _is_sequence(value) and not hasattr(value, "upos")


def _has_upos(word: object) -> bool:
    if not isinstance(word, tuple | list) or len(word) != 2 or not isinstance(word[1], str):
        return False
    return word[1] == "X" or bool(_UPOS.fullmatch(word[1]))


def _sentences(tokens: Iterable[Any]) -> list[list[Any]]:
    entries = list(tokens)
    if not all(map(_is_sentence, entries)):
        return [entries]
    sentences = [list(each) for each in entries]
    if not _are_tagged_words(entries, sentences):
        return sentences
    if all(map(_has_upos, sentences)):
        return [sentences]
    raise TypeError(
        f"{reprlib.repr(entries[0])} looks like a word with its tag, which is no UPOS; give a "
        "dictionary such as {'form': 'dog', 'xpos': 'NN'}, or give each sentence as a list"
    )


def _columns(word: Any) -> list[object]:  # noqa: ANN401
    """The form of a word, and then its tags if it can have any."""
    if isinstance(word, str):
        return [word]
    if isinstance(word, Mapping):
        for key in word.keys() - {"form", *_TAG_COLUMNS} - _UNUSED_KEYS:
            raise TypeError(f"a word has form, lemma, upos, xpos and feats, but not {key!r}")
        given = [word.get(name) for name in ("form", *_TAG_COLUMNS)]
    elif hasattr(word, "upos"):
        given = [getattr(word, name, None) for name in ("form", *_TAG_COLUMNS)]
    elif _has_upos(word):
        given = [word[0], None, word[1], None, None]
    else:
        raise TypeError(
            f"a token must be a string, a (form, UPOS) pair, a dictionary or a Word, "
            f"not {_describe(word)}"
        )
    return [given[0], *["_" if _is_missing(tag) or tag == "" else tag for tag in given[1:]]]


def _checked(columns: list[object], sentence: int) -> list[str]:
    strings = []
    for column in columns:
        if not isinstance(column, str):
            raise TypeError(f"a form or tag must be a string, not {_describe(column)}")
        if not column or column.isspace() or _SEPARATOR.search(column):
            raise InputError(
                f"sentence {sentence} has {reprlib.repr(column)}; "
                "a token or tag cannot be blank, or hold a tab or a line break"
            )
        strings.append(column)
    return strings


def _as_conllu(sentences: list[list[list[str]]]) -> str:
    """The rows that Java would make of the forms alone, but with their tags."""
    lines: list[str] = []
    start = 0
    for number, words in enumerate(sentences, 1):
        text = " ".join(word[0] for word in words)
        lines += f"# sent_id = {number}", f"# text = {text}"
        for position, (form, *tags) in enumerate(words, 1):
            spacing = "SpacesAfter=\\n|" if position == len(words) else ""
            misc = f"{spacing}TokenRange={start}:{start + len(form)}"
            lines.append("\t".join([str(position), form, *(tags or "____"), *"___", misc]))
            start += len(form) + 1
        lines.append("")
    return "\n".join(lines) + "\n"


def of_tokens(tokens: object) -> tuple[str, _protocol.Part]:
    """Takes the words of one sentence, or a sequence of sentences. Words may have tags."""
    if not _is_sequence(tokens):
        raise TypeError(f"expected a list of tokens, not {_describe(tokens)}")
    sentences = []
    for number, words in enumerate(_sentences(tokens), 1):
        if not words:
            raise InputError(f"sentence {number} has no token")
        sentences.append([_checked(_columns(word), number) for word in words])
    forms = "".join("\t".join(word[0] for word in words) + "\n" for words in sentences)
    text = forms[:-1].replace("\t", " ")
    if any(tag != "_" for words in sentences for word in words for tag in word[1:]):
        return text, (_protocol.CONLLU, _encode(_as_conllu(sentences)))
    return text, (_protocol.WORDS, _encode(forms))


def of_either(given: object) -> tuple[str, _protocol.Part]:
    if isinstance(given, str):
        return of_text(given)
    if not _is_sequence(given) or hasattr(given, "columns"):
        raise TypeError(f"expected a string or a list of tokens, not {_describe(given)}")
    tokens = list(given)
    spaced = [isinstance(token, str) and len(token.split()) > 1 for token in tokens]
    # A token may hold a space, but a column with such entries is far more likely one of texts.
    if hasattr(given, "dtype") and any(spaced):
        raise TypeError("for a column of texts, call nlp.pipe; for tokens, give a list")
    if len(tokens) > 1 and all(spaced):
        warnings.warn("each string is taken for one token; for texts, call nlp.pipe", stacklevel=3)
    return of_tokens(tokens)


def _has_own_index(texts: Any) -> bool:  # noqa: ANN401
    """Whether it is a pandas Series whose index is lost, with no IDs in its place."""
    if not hasattr(texts, "iloc") or texts.empty or isinstance(texts.iloc[0], tuple):
        return False
    return not texts.index.equals(texts.reset_index(drop=True).index)


def entries(texts: Any) -> Iterator[object]:  # noqa: ANN401
    """Refuses the iterables that would give something other than the texts that they hold."""
    if isinstance(texts, str | bytes):
        raise TypeError("pipe takes an iterable of texts; for one text, call nlp(text)")
    if hasattr(texts, "columns"):
        raise TypeError("pipe takes a column, not a table: try zip(frame['id'], frame['text'])")
    if _has_own_index(texts):
        warnings.warn(
            "pipe numbers these documents from 0, which is not the Series' index; "
            "to make the index their IDs, give series.items()",
            stacklevel=3,
        )
    return iter(texts.items() if isinstance(texts, Mapping) else texts)


def _item(entry: object, tokenized: bool) -> Item:
    identity = None
    if isinstance(entry, tuple) and len(entry) == 2:  # noqa: SIM102
        # Two strings in a tuple may be two tokens.
        if not (tokenized and isinstance(entry[1], str)):
            identity, entry = entry
    if _is_missing(entry):
        return Item(identity, *of_text(""))
    try:
        return Item(identity, *(of_tokens(entry) if tokenized else of_text(entry)))
    except (TypeError, InputError) as fault:
        return Item(identity, entry if isinstance(entry, str) else "", fault)


def batches(source: Iterator[object], tokenized: bool) -> Iterator[list[Item] | Exception]:
    """Groups the entries. What the source raises comes last, after the entries that it gave."""
    batch: list[Item] = []
    size = 0
    due = time.monotonic() + _BATCH_SECONDS
    fault = None
    try:
        for entry in source:
            item = _item(entry, tokenized)
            batch.append(item)
            size += len(item.text)
            if size >= _BATCH_CHARACTERS or len(batch) == _BATCH_ITEMS or time.monotonic() > due:
                yield batch
                batch, size, due = [], 0, time.monotonic() + _BATCH_SECONDS
    except Exception as error:  # noqa: BLE001 - The pipe raises it in its turn.
        fault = error
    if batch:
        yield batch
    if fault is not None:
        yield fault
