"""From a glossary's bare pair of words to lexicon entries."""

from typing import NamedTuple

from grammars.entries import Entry
from grammars.errors import DataError, Location
from grammars.lexicon import Lexicon, key_of
from parsing.text import clean


class Term(NamedTuple):
    korean: str
    english: str
    pos: str
    where: Location


def entries_for(term: Term, lexicon: Lexicon) -> list[Entry]:
    korean, english = (" ".join(clean(text).text.split()) for text in term[:2])
    if not korean or not english:
        raise DataError("a term needs both its Korean and its English", term.where)
    known = lexicon.lookup(key_of(korean))
    pos = term.pos or (
        "name" if english[0].isupper() else known[0].pos if known else "v" if korean[-1] == "다" else "n"
    )
    english = english.removeprefix("to ") if pos == "v" else english
    return [Entry(korean, pos, english, known[0].semantic_class if known else "entity", term.where)]
