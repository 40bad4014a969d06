"""Names that are written as one word but made of several, some of which are listed.

케빈코스트너 is a given name and a surname, 포스코경영연구소 a name, a noun and an ending, and LG이노텍 has two scripts.
"""

import re
from typing import Protocol

from frames.guessing.sounds import SYLLABLES
from frames.guessing.suffixes import Suffix, Suffixes
from grammars.entries import Entry
from grammars.lexicon import Layer
from grammars.library import BUILT_IN, Library

_SCRIPTS = re.compile("[가-힣]+|[A-Za-z0-9&]+")
_LETTERS_AND_HANGUL = re.compile("[A-Za-z][A-Za-z0-9&]*[가-힣]{2,}|[가-힣]{2,}[A-Za-z0-9]+")
_SHORTEST_PART = 2
_SHORTEST_COMPOUND = 4
_LONGEST_COMPOUND = 20
_PEOPLE = ("surname", "given", "person")
_SITES = ("city", "region", "org", "building", "land", "way", "place")

Spelled = tuple[str, str]
"""The English of a name, and its class."""


class Speller(Protocol):
    def stem(self, word: str, foreign: bool = False) -> str: ...

    def looks_foreign(self, word: str) -> bool: ...

    def is_english(self, word: str) -> bool: ...


class Compounds:
    def __init__(self, library: Library, suffixes: Suffixes, speller: Speller) -> None:
        self._names = Layer.from_files(sorted(BUILT_IN.glob("ko/lexicon/names/*.lex")))
        self._listed = self._names.keys()
        self._parts = library.table("ko/names/parts.txt")
        self._suffixes, self._speller = suffixes, speller

    def read(self, word: str, proper: bool) -> Spelled | None:
        if len(word) > _LONGEST_COMPOUND:
            return None
        if _LETTERS_AND_HANGUL.fullmatch(word):
            first, second = _SCRIPTS.findall(word)
            suffix = self._suffixes.get(second)
            return suffix.after(first) if suffix else (f"{self.spell(first)} {self.spell(second)}", "entity")
        if len(word) <= _SHORTEST_PART or not SYLLABLES.fullmatch(word):
            return None
        return self._with_ending(word, proper) or self._foreign_person(word) or self._of_words(word, proper)

    def spell(self, word: str) -> str:
        """Hangul syllables, or else Latin letters, as part of a longer name."""
        if not SYLLABLES.fullmatch(word):
            return word
        if known := self.known(word):
            return known
        longer = self.read(word, True) if len(word) >= _SHORTEST_COMPOUND else None
        return longer[0] if longer else self._speller.stem(word)

    def known(self, word: str) -> str | None:
        """The English that a word has inside a name, if it is listed."""
        entries = self._names.get(word)
        return self._parts.get(word) or next((each.english for each in entries if each.pos == "name"), None)

    def person(self, word: str) -> str | None:
        entry = self._name(word, _PEOPLE)
        return entry.english if entry else None

    def _with_ending(self, word: str, proper: bool) -> Spelled | None:
        for stem, suffix in self._suffixes.of(word):
            if len(word) - len(stem) > 1:
                if proper or len(stem) > _SHORTEST_PART or not suffix.topical or self.known(stem):
                    return suffix.after(self.spell(stem))
            elif self._name(stem, _SITES) and self._can_follow(suffix, stem):
                return suffix.after(self.spell(stem))
        return None

    def _can_follow(self, suffix: Suffix, stem: str) -> bool:
        """The 시 of 타이베이시 is an ending, but not that of 다카시."""
        return bool(suffix.after_foreign) or len(stem) > _SHORTEST_PART or not self._speller.looks_foreign(stem)

    def _foreign_person(self, word: str) -> Spelled | None:
        """Of the ways to cut a given name from a surname, the one in which most is listed."""
        best = (0, "", "")
        for at in range(len(word) - 1, 0, -1):
            first, last = word[:at], word[at:]
            given, surname = self._name(first, ("given",)), self._name(last, _PEOPLE)
            if given and surname and (len(word) >= _SHORTEST_COMPOUND or self._speller.looks_foreign(word)):
                return f"{given.english} {surname.english}", "person"
            if given and len(last) >= _SHORTEST_PART and (at > _SHORTEST_PART or self._is_two_names(last)):
                best = max(best, (len(first), first, last))
            elif surname and len(last) > _SHORTEST_PART and at >= _SHORTEST_PART and len(word) > _SHORTEST_COMPOUND:
                best = max(best, (len(last), first, last))
        if not best[0] or not self._speller.looks_foreign(word) or self._speller.is_english(word):
            return None
        return " ".join(map(self._foreign_name, best[1:])), "person"

    def _is_two_names(self, word: str) -> bool:
        """Whether the word is two listed names: the rest of 닐패트릭해리스."""
        return any(self._name(word[:at], ("given",)) and self.person(word[at:]) for at in range(2, len(word) - 1))

    def _foreign_name(self, word: str) -> str:
        if english := self.person(word):
            return english
        longer = self._foreign_person(word) if len(word) >= _SHORTEST_COMPOUND else None
        return longer[0] if longer else self._speller.stem(word, foreign=True)

    def _of_words(self, word: str, proper: bool) -> Spelled | None:
        """Listed words alone, or a Korean stem and then words that are common in names."""
        if len(word) < _SHORTEST_COMPOUND:
            return None
        if parts := self._cover(word):
            ordinary = self._speller.is_english(word) or (not proper and len(parts) == 2 and word[:2] in self._parts)
            return None if ordinary else (" ".join(parts), "entity")
        for at in (2, 3) if proper and not self._speller.looks_foreign(word[:3]) else ():
            if word[at : at + 2] in self._parts and (parts := self._cover(word[at:])):
                return " ".join([self.spell(word[:at]), *parts]), "entity"
        return None

    def _cover(self, word: str) -> list[str]:
        """The English of the fewest listed words that spell this one, or nothing."""
        best: dict[int, list[str]] = {0: []}
        for end in range(_SHORTEST_PART, len(word) + 1):
            for start in [start for start in best if end - start >= _SHORTEST_PART]:
                piece = word[start:end]
                if piece not in self._parts and piece not in self._listed:
                    continue
                shorter = end not in best or len(best[start]) + 1 < len(best[end])
                personal = piece not in self._parts and len(piece) == _SHORTEST_PART and self.person(piece)
                if shorter and not personal and (english := self.known(piece)):
                    best[end] = [*best[start], english]
        return best.get(len(word), [])

    def _name(self, word: str, classes: tuple[str, ...]) -> Entry | None:
        return next((each for each in self._names.get(word) if each.semantic_class in classes), None)
