"""A fast dependency parser.

>>> import planaria
>>> nlp = planaria.load("en")
>>> for word in nlp("The dog chased a cat.").words:
...     print(word.form, word.upos, word.head, word.deprel)
"""

from ._document import Document, Sentence, Word, write_conllu
from ._errors import InputError, JavaError, PlanariaError
from ._extras import load_spacy, to_dataframe, to_spacy
from ._jobs import check, evaluate, get, train
from ._pipeline import Pipeline, load
from ._search import Match, search
from ._treebanks import read_conllu

__all__ = [
    "Document",
    "InputError",
    "JavaError",
    "Match",
    "Pipeline",
    "PlanariaError",
    "Sentence",
    "Word",
    "check",
    "evaluate",
    "get",
    "load",
    "load_spacy",
    "read_conllu",
    "search",
    "to_dataframe",
    "to_spacy",
    "train",
    "write_conllu",
]
