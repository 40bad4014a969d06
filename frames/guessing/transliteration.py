"""Spells a foreign word in Latin letters, from its Hangul.

Each Hangul letter has a classifier that chooses its spelling from the letters around it and the spelling so far:

    ㅌ  ㅗ  -ㅁ  ㅍ  ㅡ  ㅅ  ㅡ  -ㄴ
    th  o   m    p   _   s   o   n

A beam search keeps the best spellings, and beside them the best that still begin a known word. They are joined by
the words that are pronounced as the Hangul says. A known word gets a bonus, which grows with its frequency.
"""

import math
import re
import sys
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

import numpy as np

from frames.guessing.classifier import Classifier
from frames.guessing.sounds import NOTHING, Sounds, letters_of
from frames.guessing.syllabaries import Japanese
from frames.guessing.vocabulary import Vocabulary
from grammars.library import Library
from grammars.rows import read_text

WEIGHTS = "ko/learned/transliteration.txt"
_FREE_BEAM = 3
_KNOWN_BEAM = 7
_MOST_TRIED = 40
_MARGIN = 9.0
_KNOWN_BONUS = 3.5
_NAME_FREQUENCY_WEIGHT = 0.5
_NOUN_FREQUENCY_WEIGHT = 0.9
_PRONOUNCED_BONUS = 3.0
_UNFOUND_COST = 6.0  # what a word that is pronounced rightly costs at most, above the best spelling
_JAPANESE_BONUS = 1.0
_SHORTEST_JAPANESE = 3
_COMMON = 6.0  # a familiarity
_SHORTEST_PART = 3


class Contexts:
    """The features of each letter of a word that do not depend on how the others are spelled."""

    def __init__(self, library: Library) -> None:
        rows = (row.text.partition("|") for row in library.rows("ko/names/shapes.txt"))
        self._shapes = [(name.strip(), re.compile(pattern.strip())) for name, _, pattern in rows]

    def of(self, word: str, proper: bool) -> Iterator[list[str]]:
        letters = letters_of(word)
        shape = "+".join(name for name, pattern in self._shapes if pattern.search("".join(letters)))
        padded = ["^", "^", *letters, "$", "$", "$"]
        for at in range(len(letters)):
            far, before, _, after, second, third = padded[at : at + 6]
            yield [
                "name" if proper else "noun",
                f"{before}.",
                f".{after}",
                f"{before}.{after}",
                f"{far}{before}.",
                f".{after}{second}",
                f".{after}{second}{third}",
                f"{before}.{after}{second}",
                f"{far}{before}.{after}",
                f".?{second}",
                f"({shape})",
                f"({shape}).{after}",
                f"({shape}){before}.",
                f"~{word[-1]}",
            ]


def history_features(spelled: str, following: str) -> tuple[str, ...]:
    """The features that the spelling so far gives to a letter, which has the letter `following` after it."""
    return f"1{spelled[-1:]}", f"2{spelled[-2:]}", f"3{spelled[-3:]}", f"1{spelled[-1:]}.{following}"


class Transliterator:
    def __init__(self, library: Library) -> None:
        self._contexts = Contexts(library)
        self._sounds = Sounds(library)
        self._japanese = Japanese(library)
        self._classifiers = _read_classifiers(read_text(library.files(WEIGHTS)[0]))
        self._vocabulary = Vocabulary(library)

    def spell(self, word: str, proper: bool) -> str:
        """The likeliest spelling of a word of Hangul syllables, in lower case."""
        known = self._vocabulary
        costs = self._search(word, proper)
        least = min(costs.values())
        if proper and len(word) >= _SHORTEST_JAPANESE and (hepburn := self._japanese.spell(word)):
            costs[hepburn] = least - _JAPANESE_BONUS
        for spelling in known.pronounced(letters_of(word)):
            costs[spelling] = min(costs.get(spelling, math.inf), least + _UNFOUND_COST) - _PRONOUNCED_BONUS
        weight = _NAME_FREQUENCY_WEIGHT if proper else _NOUN_FREQUENCY_WEIGHT
        for spelling in costs:
            if spelling in known:
                costs[spelling] -= _KNOWN_BONUS + weight * known.familiarity(spelling, proper)
        best = min(costs, key=lambda spelling: (not spelling, costs[spelling], spelling))
        return best if proper or best in known else self._compound(word) or best

    def is_english(self, word: str) -> bool:
        """Whether the word is pronounced as a common English word or name is."""
        return self._commonest(word)[0] >= _COMMON

    def _compound(self, word: str) -> str | None:
        """Two common words that are pronounced as this one: 블루오션 is `blue ocean`."""
        found = []
        for at in range(1, len(word)):
            first, head = self._commonest(word[:at])
            if first >= _COMMON and len(head) >= _SHORTEST_PART:
                second, tail = self._commonest(word[at:])
                if second >= _COMMON and len(tail) > _SHORTEST_PART:
                    found.append((first + second, f"{head} {tail}"))
        return max(found)[1] if found else None

    def _commonest(self, word: str) -> tuple[float, str]:
        spellings = self._vocabulary.pronounced(letters_of(word))
        return max(((self._vocabulary.familiarity(spelling), spelling) for spelling in spellings), default=(0.0, ""))

    def _search(self, word: str, proper: bool) -> dict[str, float]:
        letters = letters_of(word)
        beam = {"": 0.0}
        for letter, following, context in zip(
            letters, [*letters[1:], "$"], self._contexts.of(word, proper), strict=True
        ):
            if letter in self._classifiers:
                beam = self._extend(beam, letter, context, following)
            else:
                beam = {spelled + self._sounds.spell_letter(letter): cost for spelled, cost in beam.items()}
        return beam

    def _extend(self, beam: dict[str, float], letter: str, context: list[str], following: str) -> dict[str, float]:
        classifier = self._classifiers[letter]
        starts, pieces = list(beam), classifier.outcomes
        costs = classifier.costs(context, [history_features(spelled, following) for spelled in starts])
        totals = (costs + np.array(list(beam.values()))[:, None]).ravel()
        within = np.flatnonzero(totals <= totals.min() + _MARGIN)
        order = within[totals[within].argsort(kind="stable")[:_MOST_TRIED]]
        extended: dict[str, float] = {}
        for at, cost in zip(order.tolist(), totals[order].tolist(), strict=True):
            spelled = starts[at // len(pieces)] + pieces[at % len(pieces)].strip(NOTHING)
            if spelled not in extended and (len(extended) < _FREE_BEAM or self._vocabulary.has_prefix(spelled)):
                extended[spelled] = cost
                if len(extended) == _FREE_BEAM + _KNOWN_BEAM and following != "$":
                    break
        return extended


def _read_classifiers(text: str) -> dict[str, Classifier]:
    rows = (line.split(" | ") for line in text.splitlines() if not line.startswith("#"))
    return {
        letter: Classifier({sys.intern(feature): weights for _, feature, weights in group})
        for letter, group in groupby(rows, itemgetter(0))
    }
