"""Guesses the English of a word that the lexicon lacks.

A classifier tells a Korean person's name (김민수, Kim Min-su) from another Korean word (치악산, Mount Chiak) and from a
foreign one (톰프슨, Thompson). The first two are romanised; the last is matched by sound to a Latin spelling.
"""

import re
from functools import cached_property, lru_cache
from typing import NamedTuple

from frames.guessing.korean import PersonalNames, compose, romanise, romanise_jamo
from frames.guessing.origins import FOREIGN, NATIVE, PERSON, Origins
from frames.guessing.sounds import SYLLABLES, Sounds, plain_latin
from frames.guessing.syllabaries import Chinese
from frames.guessing.transliteration import Transliterator
from grammars.classes import lineages
from grammars.errors import DataError
from grammars.library import Library

_CACHE_SIZE = 8192
_LONGEST_WORD = 16  # syllables; a longer run is no word, and is only romanised
_LONGEST_COMPARED = 60
_SHORTEST_STEM = 2
_FOREIGN_COST = 2.2  # of being foreign as a name and as a noun together
_PERSON_EVIDENCE = 1.0  # what a title or an unmistakable surname adds to the log odds of a Korean name
_NEIGHBOUR_EVIDENCE = 3.0  # what a foreign word beside it adds to the log odds that it is foreign


class Guess(NamedTuple):
    english: str
    pos: str
    semantic_class: str


class _Suffix(NamedTuple):
    semantic_class: str
    after_korean: str
    after_foreign: str


class Guesser:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._sounds = Sounds(library)
        self._people = PersonalNames(library)
        self._suffixes = _read_suffixes(library)
        self._cached_guess = lru_cache(_CACHE_SIZE)(self._guess)

    @cached_property
    def _origins(self) -> Origins:
        return Origins.load(self._library)

    @cached_property
    def _transliterator(self) -> Transliterator:
        return Transliterator(self._library)

    @cached_property
    def _chinese(self) -> Chinese:
        return Chinese(self._library)

    def warm(self) -> None:
        """Loads now what would be loaded on first need."""
        _ = self._origins, self._transliterator, self._chinese

    def guess(self, word: str, proper: bool, person: bool = False) -> Guess:
        """`proper` says that the word is tagged as a name, and `person` that a title or vocative stands beside it."""
        guess = self._cached_guess if len(word) <= _LONGEST_COMPARED else self._guess
        return guess(word, proper or person, person)

    def surname(self, word: str) -> str | None:
        """The usual spelling of a Korean surname."""
        return self._people.surnames.get(word)

    def sounds_like(self, hangul: str, latin: str) -> bool:
        """Whether the Hangul writes the sound of the Latin spelling, as in 카와구치(Kawaguchi)."""
        if max(len(hangul), len(latin)) > _LONGEST_COMPARED:
            return False
        hangul = compose(hangul)
        if self._sounds.alike(hangul, latin):
            return True
        name = self._people.split(hangul.replace(" ", ""))
        if name is None:
            return plain_latin(latin) == self._people.surnames.get(hangul, "?").lower()
        surname, letters = self._people.surnames[name[0]].lower(), plain_latin(latin)
        rests = letters.removeprefix(surname), letters.removesuffix(surname)
        return any(rest != letters and self._sounds.alike(name[1], rest) for rest in rests)

    def looks_foreign(self, word: str) -> bool:
        """Whether the syllables are those of a loanword or a foreign name, when nothing else is known."""
        syllables = "".join(SYLLABLES.findall(compose(word)))[:_LONGEST_WORD]
        if not syllables:
            return False
        as_name, as_noun = (self._origins.costs(syllables, proper)[FOREIGN] for proper in (True, False))
        return as_name + as_noun < _FOREIGN_COST

    def _guess(self, word: str, proper: bool, person: bool) -> Guess:
        word = " ".join(compose(word).split())
        runs = SYLLABLES.findall(word)
        if proper and len(runs) == 2 and word == " ".join(runs) and self._is_spaced_name(runs[0], runs[1]):
            return Guess(self._people.spell_full(runs[0], runs[1]), "name", "person")
        # One plainly foreign word makes the others so: the 존 of 존 톰프슨.
        foreign = len(runs) > 1 and proper and any(map(self.looks_foreign, runs))
        classes = ["person" if person else "entity"]

        def spell(found: re.Match[str]) -> str:
            english, semantic_class = self._guess_word(found[0], proper, person, foreign)
            classes.append(semantic_class)
            return english

        english = romanise_jamo(SYLLABLES.sub(spell, word), self._sounds)
        return Guess(english, "name" if proper else "n", classes[-1])

    def _is_spaced_name(self, surname: str, given: str) -> bool:
        if self._people.split(surname + given) != (surname, given):
            return False
        return self._people.is_withheld(given) or self._origins.likeliest(surname + given, True) == PERSON

    def _guess_word(self, word: str, proper: bool, person: bool, among_foreign: bool) -> tuple[str, str]:
        """The English and the class of one run of syllables."""
        if len(word) > _LONGEST_WORD:
            return romanise(word).capitalize() if proper else romanise(word), "entity"
        if not proper:
            foreign = self._origins.likeliest(word, False) == FOREIGN
            return self._transliterator.spell(word, False) if foreign else romanise(word), "entity"
        costs = self._origins.costs(word, True)
        if costs[NATIVE] >= min(costs[FOREIGN], costs[PERSON]) and (chinese := self._spell_chinese(word, person)):
            return chinese
        if among_foreign:
            costs[FOREIGN] -= _NEIGHBOUR_EVIDENCE
        foreign = costs[FOREIGN] < min(costs[NATIVE], costs[PERSON])
        if not (among_foreign and foreign) and (name := self._spell_person(word, person, foreign, costs)):
            return name, "person"
        if not person and (place := self._spell_place(word, foreign)):
            return place
        return self._spell_stem(word, foreign), "person" if person else "entity"

    def _spell_chinese(self, word: str, person: bool) -> tuple[str, str] | None:
        suffix = None if person else self._suffixes.get(word[-1])
        if suffix and (stem := self._chinese.spell(word[:-1], False)):
            return (suffix.after_foreign or suffix.after_korean).replace("_", stem[0]), suffix.semantic_class
        name = self._chinese.spell(word, person)
        if name is None or self._transliterator.is_english(word):
            return None
        return name[0], "person" if person or name[1] else "entity"

    def _spell_person(self, word: str, person: bool, foreign: bool, costs: dict[str, float]) -> str | None:
        people = self._people
        if word in people.surnames and (person or len(word) > 1):
            return people.surnames[word]
        name = people.split(word)
        if name and people.is_withheld(name[1]) and (person or name[0] in people.only_surnames or not foreign):
            return people.spell_full(*name)
        if not self._is_korean_person(name, person, foreign, costs):
            return None
        if name and (len(word) > 2 or name[0] in people.only_surnames):
            return people.spell_full(*name)
        return people.spell_given(word) if person and len(word) <= 2 else None

    def _is_korean_person(
        self, name: tuple[str, str] | None, person: bool, foreign: bool, costs: dict[str, float]
    ) -> bool:
        if person:
            return not foreign or costs[PERSON] < costs[FOREIGN] + _PERSON_EVIDENCE
        surname, given = name or ("", "")
        if len(surname) > 1:  # too rare for the classifier to know
            return not foreign if len(given) == 1 else self._origins.likeliest(given, True) == PERSON
        evidence = _PERSON_EVIDENCE if surname in self._people.only_surnames else 0
        return costs[PERSON] - evidence < min(costs[FOREIGN], costs[NATIVE])

    def _spell_stem(self, word: str, foreign: bool) -> str:
        return (self._transliterator.spell(word, True) if foreign else romanise(word)).title()

    def _spell_place(self, word: str, foreign: bool) -> tuple[str, str] | None:
        for at in range(_SHORTEST_STEM, len(word)):
            stem, suffix = word[:at], self._suffixes.get(word[at:])
            if suffix is None:
                continue
            if suffix.after_foreign and self.looks_foreign(stem):
                return suffix.after_foreign.replace("_", self._spell_stem(stem, True)), suffix.semantic_class
            if suffix.after_korean and (suffix.after_foreign or not foreign):
                return suffix.after_korean.replace("_", self._spell_stem(stem, False)), suffix.semantic_class
        return None


def _read_suffixes(library: Library) -> dict[str, _Suffix]:
    suffixes: dict[str, _Suffix] = {}
    for row in library.rows("ko/names/suffixes.txt"):
        endings, semantic_class, after_korean, after_foreign = row.fields(3, 4)
        if semantic_class not in lineages():
            raise DataError(f"unknown class {semantic_class!r}", row.where, semantic_class)
        for ending in endings.split():
            suffixes.setdefault(ending, _Suffix(semantic_class, after_korean, after_foreign))
    return suffixes
