"""Guesses the English of a word that the lexicon lacks.

A classifier tells a Korean person's name (김민수, Kim Min-su) from another Korean word (치악산, Mount Chiak) and from a
foreign one (톰프슨, Thompson). The first two are romanised; the last is matched by sound to a Latin spelling.
"""

import re
import unicodedata
from difflib import SequenceMatcher
from functools import cached_property, lru_cache
from typing import NamedTuple

from frames.guessing.compounds import Compounds
from frames.guessing.korean import PersonalNames, compose, romanise, romanise_jamo
from frames.guessing.origins import FOREIGN, NATIVE, PERSON, Origins
from frames.guessing.sounds import SYLLABLES, Sounds, plain_latin
from frames.guessing.suffixes import Suffixes
from frames.guessing.syllabaries import Chinese, Japanese
from frames.guessing.transliteration import Transliterator
from grammars.library import Library

_CACHE_SIZE = 8192
_LONGEST_WORD = 16  # syllables; a longer run is no word, and is only romanised
_LONGEST_COMPARED = 60
_FOREIGN_COST = 2.2  # of being foreign as a name and as a noun together
_PERSON_EVIDENCE = 1.0  # what a title or an unmistakable surname adds to the log odds of a Korean name
_NEIGHBOUR_EVIDENCE = 3.0  # what a foreign word beside it adds to the log odds that it is foreign
_GIVEN_EVIDENCE = 3.5  # what a usual given name adds to the log odds of a Korean name, and an unusual one takes away
_CLOSE = 0.5  # a share of the letters
_SHORTEST_CHECKED = 3  # syllables
_VOWELS = re.compile("[aeiou]|(?<![aeiou])y(?![aeiou])")
_SILENT_E = re.compile("(?<=[aeiou][^aeiou])es?$")
_GLIDES = "이어우인일임울운"  # these can end the vowel before them, as in 레이 and 모어
_HUSHED = re.compile("(?<=.)[시쉬치취지]")  # these can stand for a bare consonant
_SOUNDED_VOWEL = re.compile("[\u1161-\u1172\u1174\u1175]")  # any but the ㅡ that a bare consonant takes


class Guess(NamedTuple):
    english: str
    pos: str
    semantic_class: str


class Guesser:
    def __init__(self, library: Library) -> None:
        self._library = library
        self._sounds = Sounds(library)
        self.people = PersonalNames(library)
        self.suffixes = Suffixes(library)
        self._japanese = Japanese(library)
        self._cached_guess = lru_cache(_CACHE_SIZE)(self._guess)
        self._cached_stem = lru_cache(_CACHE_SIZE)(self._spell_stem)

    @cached_property
    def _origins(self) -> Origins:
        return Origins.load(self._library)

    @cached_property
    def _transliterator(self) -> Transliterator:
        return Transliterator(self._library)

    @cached_property
    def _chinese(self) -> Chinese:
        return Chinese(self._library)

    @cached_property
    def compounds(self) -> Compounds:
        return Compounds(self._library, self.suffixes, self)

    def warm(self) -> None:
        """Loads now what would be loaded on first need."""
        _ = self._origins, self._transliterator, self._chinese, self.compounds

    def guess(self, word: str, proper: bool, person: bool = False) -> Guess:
        """`proper` says that the word is tagged as a name, and `person` that a title or vocative stands beside it."""
        guess = self._cached_guess if len(word) <= _LONGEST_COMPARED else self._guess
        return guess(word, proper or person, person)

    def surname(self, word: str) -> str | None:
        """The usual spelling of a Korean surname."""
        return self.people.surnames.get(word)

    def sounds_like(self, hangul: str, latin: str) -> bool:
        """Whether the Hangul writes the sound of the Latin spelling, as in 카와구치(Kawaguchi)."""
        if max(len(hangul), len(latin)) > _LONGEST_COMPARED:
            return False
        hangul = compose(hangul)
        if self._sounds.alike(hangul, latin):
            return True
        name = self.people.split(hangul.replace(" ", ""))
        if name is None:
            return plain_latin(latin) == self.people.surnames.get(hangul, "?").lower()
        surname, letters = self.people.surnames[name[0]].lower(), plain_latin(latin)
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
            return Guess(self.people.spell_full(runs[0], runs[1]), "name", "person")
        if not self.people.is_full_name(word) and (compound := self.compounds.read(word, proper)):
            return Guess(compound[0], "name", "person" if person and compound[1] == "entity" else compound[1])
        # One plainly foreign word makes the others so: the 존 of 존 톰프슨.
        foreign = len(runs) > 1 and proper and any(map(self.looks_foreign, runs))
        classes = ["person" if person else "entity"]

        def spell(found: re.Match[str]) -> str:
            english, semantic_class = self._guess_word(found[0], proper, person, foreign)
            classes.append(semantic_class)
            return english

        english = romanise_jamo(SYLLABLES.sub(spell, word), self._sounds)
        named = proper or (len(classes) == 2 and word == runs[0] and english[:1].isupper())
        return Guess(english, "name" if named else "n", classes[-1])

    def ordinary(self, word: str) -> str:
        """The spelling of a word that cannot be a name, such as the stem of a verb."""

        def spell(found: re.Match[str]) -> str:
            foreign = len(found[0]) <= _LONGEST_WORD and self._origins.likeliest(found[0], False) == FOREIGN
            return self._transliterator.spell(found[0], False) if foreign else romanise(found[0])

        return romanise_jamo(SYLLABLES.sub(spell, " ".join(compose(word).split())), self._sounds)

    def place(self, word: str) -> Guess | None:
        """The word as a Korean place's name, if it ends as one: 황금동 after 광양시."""
        found = self._spell_place(word, False) if SYLLABLES.fullmatch(word) and not self.looks_foreign(word) else None
        return Guess(found[0], "name", found[1]) if found else None

    def stem(self, word: str, foreign: bool = False) -> str:
        """The word as part of a longer name, where it is not read as a Korean person's or cut at an ending."""
        if len(word) > _LONGEST_WORD:
            return romanise(word).capitalize()
        chinese = None if foreign else self._chinese.spell(word, False)
        return chinese[0] if chinese else self._cached_stem(word, foreign or self.looks_foreign(word))

    def is_english(self, word: str) -> bool:
        """Whether the word is pronounced as a common English word or name is."""
        return self._transliterator.is_english(word)

    def _is_spaced_name(self, surname: str, given: str) -> bool:
        if self.people.split(surname + given) != (surname, given):
            return False
        return self.people.is_withheld(given) or self._origins.likeliest(surname + given, True) == PERSON

    def _guess_word(self, word: str, proper: bool, person: bool, among_foreign: bool) -> tuple[str, str]:
        """The English and the class of one run of syllables."""
        if len(word) > _LONGEST_WORD:
            return romanise(word).capitalize() if proper else romanise(word), "entity"
        if not proper:
            return self._guess_noun(word)
        if (name := self.people.without_address(word)) and not self.people.is_listed(word[-2:]):
            return self.compounds.person(name) or self._guess_word(name, True, True, among_foreign)[0], "person"
        costs = self._origins.costs(word, True)
        korean = self.people.is_listed(word) or self.people.is_full_name(word)
        if not korean and (chinese := self._spell_chinese(word, person)):
            return chinese
        if among_foreign:
            costs[FOREIGN] -= _NEIGHBOUR_EVIDENCE
        foreign = costs[FOREIGN] < min(costs[NATIVE], costs[PERSON])
        if not (among_foreign and foreign) and (name := self._spell_person(word, person, foreign, costs)):
            return name, "person"
        if not person and (place := self._spell_place(word, foreign)):
            return place
        return self._cached_stem(word, foreign), "person" if person else "entity"

    def _guess_noun(self, word: str) -> tuple[str, str]:
        """A word that is not tagged as a name is one all the same if it has a name's shape, or is no English word."""
        people = self.people
        if people.is_listed(word) or people.is_full_name(word) or people.without_address(word):
            name = self._guess_word(word, True, False, False)
            return name if name[1] == "person" else (romanise(word), "entity")
        if any(suffix.after_foreign and suffix.semantic_class == "building" for _, suffix in self.suffixes.of(word)):
            return self._guess_word(word, True, False, False)
        if self._origins.likeliest(word, False) != FOREIGN:
            return romanise(word), "entity"
        english = self._transliterator.spell(word, False)
        if len(word) > 1 and (not _is_whole(english, word) or self._is_forced(english, word)):
            return self._guess_word(word, True, False, False)
        ordinary = len(word) == 1 or " " in english or self.is_english(word)
        return english if ordinary else english.capitalize(), "entity"

    def _is_forced(self, english: str, word: str) -> bool:
        """Whether two English words are far from the word's spelling as a name: `sorry flood` for 사이프리드."""
        return " " in english and SequenceMatcher(None, english, self._cached_stem(word, True).lower()).ratio() < _CLOSE

    def _spell_chinese(self, word: str, person: bool) -> tuple[str, str] | None:
        suffix = None if person else self.suffixes.get(word[-1])
        if suffix and (stem := self._chinese.spell(word[:-1], False)):
            return (suffix.after_foreign or suffix.after_korean).replace("_", stem[0]), suffix.semantic_class
        name = self._chinese.spell(word, person)
        if name is None or self._transliterator.is_english(word):
            return None
        return name[0], "person" if person or name[1] else "entity"

    def _spell_person(self, word: str, person: bool, foreign: bool, costs: dict[str, float]) -> str | None:
        people = self.people
        if word in people.surnames and (person or len(word) > 1):
            return people.surnames[word]
        name = people.split(word)
        if name and people.is_withheld(name[1]) and (person or name[0] in people.only_surnames or not foreign):
            return people.spell_full(*name)
        if people.is_listed(word) or people.is_respelled(word):
            return people.spell_given(word)
        if not self._is_korean_person(name, person, foreign, costs):
            return None
        if name and (len(word) > 2 or people.is_short_name(word)):
            return people.spell_full(*name)
        return people.spell_given(word) if len(word) <= 2 and (person or people.is_usual(word)) else None

    def _is_korean_person(
        self, name: tuple[str, str] | None, person: bool, foreign: bool, costs: dict[str, float]
    ) -> bool:
        people = self.people
        surname, given = name or ("", "")
        usual = people.is_usual(given)
        if person:
            return not foreign or costs[PERSON] < costs[FOREIGN] + _PERSON_EVIDENCE + _GIVEN_EVIDENCE * usual
        if people.is_listed(given) or (usual and not self.suffixes.get(given[-1])):
            evidence = _GIVEN_EVIDENCE * (1 + people.is_listed(given) + (surname in people.only_surnames))
            return costs[PERSON] - evidence < min(costs[FOREIGN], costs[NATIVE])
        if len(surname) > 1:  # too rare for the classifier to know
            return not foreign if len(given) == 1 else self._origins.likeliest(given, True) == PERSON
        odd = len(given) == 2 and not usual
        if surname in people.only_surnames:
            return costs[PERSON] - _PERSON_EVIDENCE < min(costs[FOREIGN], costs[NATIVE])
        return costs[PERSON] < min(costs[FOREIGN] - _GIVEN_EVIDENCE * odd, costs[NATIVE])

    def _spell_stem(self, word: str, foreign: bool) -> str:
        if not foreign:
            return romanise(word).title()
        spell = self._transliterator.spell
        english = spell(word, True)
        if len(word) >= _SHORTEST_CHECKED and not _is_whole(english, word):
            half = len(word) // 2
            english = self._japanese.spell(word) or spell(word[:half], True) + spell(word[half:], True)
        return english.title()

    def _spell_place(self, word: str, foreign: bool) -> tuple[str, str] | None:
        for stem, suffix in self.suffixes.of(word):
            if suffix.after_foreign and self.looks_foreign(stem):
                return suffix.after_foreign.replace("_", self._cached_stem(stem, True)), suffix.semantic_class
            if suffix.after_korean and (suffix.after_foreign or not foreign):
                return suffix.after_korean.replace("_", self._cached_stem(stem, False)), suffix.semantic_class
        return None


def _is_whole(english: str, word: str) -> bool:
    """Whether a spelling has about as many vowels as the Hangul sounds. `Same` is too short for 세이메이."""
    sounded = len(_SOUNDED_VOWEL.findall(unicodedata.normalize("NFD", _HUSHED.sub("", word))))
    glides = sum(syllable in _GLIDES for syllable in word[1:])
    return len(_VOWELS.findall(_SILENT_E.sub("", english) if glides > 1 else english)) >= sounded - glides
