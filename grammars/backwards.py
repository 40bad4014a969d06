"""The lexicon read backwards: from English words to the entries that have them, the likeliest Korean first."""

import re
from dataclasses import replace
from functools import lru_cache
from math import log
from typing import NamedTuple
from weakref import WeakKeyDictionary

from grammars.entries import Entry, parse_entry
from grammars.errors import DataError, Mistakes
from grammars.lexicon import Layer, Lexicon, key_of
from grammars.library import Library
from grammars.rows import Row

FREQUENCIES, PAIRS = "ko/learned/frequencies.txt", "ko/learned/pairs.txt"
_UPPER, _CHOSEN, _CHOSEN_BY_CUE = 100.0, 24.0, 18.0
_PAIR, _FREQUENCY, _LATER_SENSE, _ONLY_MODIFIES = 2.0, 0.5, 3.0, 2.0
_CLASSES = {"n": "entity", "name": "entity", "v": "act", "a": "quality", "intj": "speech"}
_SHORTEST_BASE = 3


class Sense(NamedTuple):
    entry: Entry
    weight: float


class _Derivation(NamedTuple):
    pos: str
    english: re.Pattern[str]
    base: str
    base_pos: str
    korean: re.Pattern[str]
    derived: str


@lru_cache(maxsize=4096)
def words_key(english: str) -> str:
    """What English is filed under. Case, hyphens and an object's place do not count."""
    return " ".join(word for word in english.lower().replace("-", " ").replace("’", "'").split() if word not in "_~")


class _Index:
    def __init__(self) -> None:
        self.senses: dict[str, list[Sense]] = {}
        self.phrases: dict[str, set[str]] = {}
        """The keys of several words, by their first word."""

    def add(self, entry: Entry, weight: float) -> None:
        key = words_key(entry.english)
        self.senses.setdefault(key, []).append(Sense(entry, weight))
        if " " in key:
            self.phrases.setdefault(key.partition(" ")[0], set()).add(key)


class Preferences:
    """What is known of how likely each entry is, and the indexes that are made with it."""

    def __init__(self, library: Library, lexicon: Lexicon) -> None:
        self._frequencies = library.table(FREQUENCIES)
        self._pairs = library.table(PAIRS)
        self.derivations = [_derivation(row) for row in library.rows("ko/generation/derivations.txt")]
        self.chosen = _Index()
        mistakes = Mistakes()
        for row in library.rows("ko/generation/choices/*.txt"):
            with mistakes.collect():
                pos, items = row.fields(2)
                for entry in (_choice(pos, item, row, lexicon) for item in items.split()):
                    self.chosen.add(entry, _CHOSEN_BY_CUE if entry.cues else _CHOSEN)
        mistakes.raise_any()
        self._indexes: WeakKeyDictionary[Layer, _Index] = WeakKeyDictionary()

    def index(self, layer: Layer, bonus: float) -> _Index:
        if layer not in self._indexes:
            index = _Index()
            for key in layer.keys():  # noqa: SIM118
                seen: set[str] = set()
                for entry in layer.get(key):
                    weight = bonus or self._weigh(key, entry) - _LATER_SENSE * (entry.pos in seen)
                    seen.add(entry.pos)
                    index.add(entry, weight)
                    if "adj" in entry.flags:
                        flags = {"adj": entry.flags["adj"]} if entry.pos == "n" else {}
                        adjective = Entry(entry.lemma, "a", entry.flags["adj"], "quality", entry.where, flags)
                        index.add(adjective, weight - _ONLY_MODIFIES)
            self._indexes[layer] = index
        return self._indexes[layer]

    def _weigh(self, key: str, entry: Entry) -> float:
        together = int(self._pairs.get(pair_key(entry), 0))
        return _PAIR * log(1 + together) + _FREQUENCY * int(self._frequencies.get(key, 0))


def pair_key(entry: Entry) -> str:
    return f"{words_key(entry.english).replace(' ', '_')}={key_of(entry.lemma)}"


def _choice(pos: str, item: str, row: Row, lexicon: Lexicon) -> Entry:
    """`play=치다/obj:piano`. What the item does not say is taken from the lemma's own row, if it has one."""
    pair, *extras = item.split("/")
    english, _, lemma = pair.replace("_", " ").partition("=")
    if not (english and lemma):
        raise DataError("expected english=korean", row.where, item)
    listed = [entry for entry in lexicon.layers[-1].get(key_of(lemma)) if entry.pos == pos]
    same = next((entry for entry in listed if words_key(entry.english) == english), None)
    base = same or next(iter(listed), None)
    named = [extra[1:] for extra in extras if extra.startswith("@")]
    semantic_class = named[0] if named else base.semantic_class if base else _CLASSES.get(pos, "manner")
    rest = " ".join(extra for extra in extras if not extra.startswith("@"))
    entry = parse_entry(Row(f"{lemma} | {pos} | {english} | {semantic_class} | {rest}", row.where))
    flags = entry.flags or (base.flags if base and (same or pos == "v") else {})
    return replace(entry, flags=flags)


def _derivation(row: Row) -> _Derivation:
    pos, english, base, base_pos, korean, derived = row.fields(6)
    try:
        return _Derivation(pos, re.compile(english), base, base_pos, re.compile(korean), derived.replace("_", " "))
    except re.error as error:
        raise DataError(f"bad regular expression: {error}", row.where) from None


class Backwards:
    """One lexicon, with any packs and glossary on top of it. It is cheap to make."""

    def __init__(self, lexicon: Lexicon, preferences: Preferences) -> None:
        *upper, built_in = lexicon.layers
        self._derivations = preferences.derivations
        self._upper = [preferences.index(layer, _UPPER) for layer in upper]
        self._lower = [preferences.chosen, preferences.index(built_in, 0)]

    def own(self, english: str) -> list[Sense]:
        """The senses that the topmost pack or glossary with these words gives them."""
        key = words_key(english)
        return next((index.senses[key] for index in self._upper if key in index.senses), [])

    def listed(self, english: str, parts_of_speech: tuple[str, ...]) -> list[Sense]:
        key = words_key(english)
        found = [sense for sense in self.own(english) if sense.entry.pos in parts_of_speech]
        found = found or [
            sense for index in self._lower for sense in index.senses.get(key, ()) if sense.entry.pos in parts_of_speech
        ]
        return sorted(found, key=lambda sense: -sense.weight)

    def senses(self, english: str, pos: str) -> list[Sense]:
        """The listed senses, or else those of the first rule that derives the word from a listed one."""
        if found := self.listed(english, (pos,)):
            return found
        for rule in self._derivations:
            base, matched = rule.english.subn(rule.base, english.lower(), 1) if rule.pos == pos else ("", 0)
            if matched and len(base) >= _SHORTEST_BASE:
                for entry, weight in self.listed(base, (rule.base_pos,)):
                    lemma, fits = rule.korean.subn(rule.derived, entry.lemma, 1)
                    if fits:
                        flags = entry.flags if entry.pos == pos else {}
                        return [Sense(replace(entry, lemma=lemma, pos=pos, english=english, flags=flags), weight)]
        return []

    def phrases(self, first_word: str) -> list[str]:
        """The entries of several words that begin with a word, the longest first."""
        found = {key for index in self._upper + self._lower for key in index.phrases.get(first_word, ())}
        return sorted(found, key=lambda key: (-len(key), key))
