"""Finds the listed word that an unknown one misspells by one letter: 태이블, 궁굼하다."""

import unicodedata
from collections.abc import Iterator

from grammars.lexicon import Lexicon
from grammars.library import Library

_SHORTEST, _LONGEST = 3, 10
"""A shorter word is one letter away from too many others."""


class Misspellings:
    def __init__(self, library: Library) -> None:
        self._alike: dict[str, list[str]] = {}
        for row in library.rows("ko/misspellings.txt"):
            place, letters = row.fields(2)
            group = [_conjoining(letter, place) for letter in letters.split()]
            for letter in group:
                self._alike.setdefault(letter, []).extend(other for other in group if other != letter)

    def mend(self, stem: str, ending: str, lexicon: Lexicon) -> str | None:
        """The stem as it is spelled in the lexicon, where it has this ending."""
        if not _SHORTEST <= len(stem + ending) <= _LONGEST:
            return None
        return next((each for each in self._neighbours(stem) if lexicon.lookup(each + ending)), None)

    def _neighbours(self, word: str) -> Iterator[str]:
        letters = unicodedata.normalize("NFD", word)
        for at, letter in enumerate(letters):
            for other in self._alike.get(letter, ()):
                yield unicodedata.normalize("NFC", letters[:at] + other + letters[at + 1 :])


def _conjoining(letter: str, place: str) -> str:
    """A keyboard's letter as the part of a syllable that it is in this place."""
    part = {"initial": "CHOSEONG", "vowel": "JUNGSEONG", "final": "JONGSEONG"}[place]
    return unicodedata.lookup(unicodedata.name(letter).replace("LETTER", part))
