"""Guesses the English of a word that the lexicon lacks."""

import re
from difflib import SequenceMatcher
from typing import NamedTuple

from koroman import romanize

from grammars.library import Library


class Guess(NamedTuple):
    english: str
    pos: str
    semantic_class: str


class Guesser:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._surnames = library.table("ko/names/surnames.txt")
        self._syllables = library.table("ko/names/syllables.txt")

    def warm(self) -> None:
        """Loads now what would be loaded on first need."""

    def guess(self, word: str, proper: bool, person: bool = False) -> Guess:
        if (proper or person) and len(word) == 3 and word[0] in self._surnames and not self.looks_foreign(word):
            given = "-".join(self._syllables.get(syllable) or _romanise(syllable) for syllable in word[1:])
            return Guess(f"{self._surnames[word[0]]} {given.capitalize()}", "name", "person")
        if proper or person:
            return Guess(_romanise(word).title(), "name", "person" if person else "entity")
        return Guess(_romanise(word), "n", "entity")

    def surname(self, word: str) -> str | None:
        return self._surnames.get(word)

    def sounds_like(self, hangul: str, latin: str) -> bool:
        return SequenceMatcher(None, _romanise(hangul), latin.lower()).ratio() > 0.5

    def looks_foreign(self, word: str) -> bool:
        return any(ord(char) in range(0xAC00, 0xD7A4) and (ord(char) - 0xAC00) % 588 == 504 for char in word)


def _romanise(word: str) -> str:
    return re.sub("[\u1100-\u11ff\u3130-\u318f]", "", romanize(word))
