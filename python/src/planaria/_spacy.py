"""Planaria as the tokeniser of a spaCy pipeline, which gives each Doc its whole annotation."""

import os
import sys
from collections.abc import Callable, Mapping
from typing import Any

import spacy
from spacy.language import Language
from spacy.tokens import Doc
from spacy.util import DummyTokenizer
from spacy.vocab import Vocab

from . import _pipeline
from ._java import FilePath, Option
from ._spacy_doc import noun_chunks, to_doc

_NAME = "planaria.Tokenizer.v1"


class Tokenizer(DummyTokenizer):
    def __init__(self, vocab: Vocab, pipeline: _pipeline.Pipeline) -> None:
        self.vocab = vocab
        self.pipeline = pipeline

    def __call__(self, text: str | _pipeline.Tokens) -> Doc:
        return to_doc(self.vocab, self.pipeline(text))


def create_tokenizer(model: str, options: dict[str, Any]) -> Callable[[Language], Tokenizer]:
    def create(nlp: Language) -> Tokenizer:
        # spaCy's limit guards the memory of its own parser.
        nlp.max_length = sys.maxsize
        nlp.vocab.get_noun_chunks = noun_chunks  # type: ignore[assignment]
        return Tokenizer(nlp.vocab, _pipeline.load(model, **options))

    return create


spacy.util.registry.tokenizers.register(_NAME, func=create_tokenizer)


def load(model: FilePath, language: str | None, options: Mapping[str, Option]) -> Language:
    name = _pipeline.resolve(model)
    tokenizer = {"@tokenizers": _NAME, "model": name, "options": _pipeline.resolve_options(options)}
    return spacy.blank(language or _language_of(name), config={"nlp": {"tokenizer": tokenizer}})


def _language_of(name: str) -> str:
    """A ready model's name starts with the code of its language."""
    code = name.partition("-")[0]
    if not os.path.isabs(name) and code.isalpha():
        try:
            spacy.util.get_lang_class(code)
        except ImportError:
            return "xx"
        return code
    return "xx"
