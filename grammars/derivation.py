"""Word formation: entries made by rule for words that the lexicon does not list."""

from typing import NamedTuple

from grammars.classes import descendants
from grammars.entries import Entry
from grammars.errors import DataError, Location
from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.rows import parse_features

NOUNS = ("n", "name")
PREDICATES = ("v", "a")


class _Rule(NamedTuple):
    prefix: str
    suffix: str
    pos: str
    base: str
    base_pos: tuple[str, ...]
    english: str
    flags: dict[str, str]
    classes: frozenset[str]
    """Those that the base may have. None at all means any."""
    where: Location


class Derivations:
    def __init__(self, library: Library) -> None:
        self._rules = []
        for row in library.rows("ko/derivations.txt"):
            shape, pos, base, base_pos, english, flags = row.fields(5, 6)
            if shape.count("*") != 1 or "*" not in base:
                raise DataError("a derived word and its base each need one * for the shared part", row.where)
            prefix, _, suffix = shape.partition("*")
            kinds = tuple(word for word in base_pos.split() if word[0] != "@")
            classes = _read_classes([word for word in base_pos.split() if word[0] == "@"], row.where)
            rule = _Rule(prefix, suffix, pos, base, kinds, english, parse_features(flags), classes, row.where)
            self._rules.append(rule)
        endings = {rule.suffix[-1:] for rule in self._rules}
        self._by_ending = {
            ending: [rule for rule in self._rules if rule.suffix[-1:] in (ending, "")] for ending in endings | {""}
        }

    def senses(self, lexicon: Lexicon, word: str, parts_of_speech: tuple[str, ...], depth: int = 2) -> list[Entry]:
        """The listed senses of a word, or else those of the first rule that derives it."""
        listed = lexicon.senses(word, parts_of_speech)
        if listed or not depth:
            return listed
        for rule in self._by_ending.get(word[-1:], self._by_ending[""]):
            if word.endswith(rule.suffix) and word.startswith(rule.prefix) and rule.pos in parts_of_speech:
                shared = word[len(rule.prefix) : len(word) - len(rule.suffix)]
                if len(shared) >= int(rule.flags.get("least", 2)):
                    # Two guesses in a row at a noun's affixes nearly always go wrong: 시간+가+량.
                    deeper = 0 if "listed" in rule.flags or (rule.pos, rule.base) == ("n", "*") else depth - 1
                    bases = self.senses(lexicon, rule.base.replace("*", shared), rule.base_pos, deeper)
                    if rule.classes:
                        bases = [base for base in bases if base.semantic_class in rule.classes]
                    if bases:
                        return [_derive(word, base, rule) for base in bases]
        return []


def _read_classes(names: list[str], where: Location) -> frozenset[str]:
    for name in names:
        if not descendants(name[1:]):
            raise DataError(f"unknown class {name[1:]!r}", where, name)
    return frozenset(each for name in names for each in descendants(name[1:]))


def _derive(word: str, base: Entry, rule: _Rule) -> Entry:
    english = rule.english.replace("{adj}", base.flags.get("adj", base.english)).replace("{}", base.english)
    same_kind = base.pos == rule.pos
    flags = (base.flags if same_kind and "class" not in rule.flags else {}) | rule.flags
    semantic_class = rule.flags.get("class", base.semantic_class)
    return Entry(word, rule.pos, english, semantic_class, base.where, flags, base.cues)


def part_senses(lexicon: Lexicon, part: str, last: bool) -> list[Entry]:
    """The senses of a part of a compound: those of its bound form (`-국`, `수퍼-`), or of the word itself."""
    bound = list(lexicon.lookup("-" + part if last else part + "-"))
    return bound if bound or len(part) == 1 else lexicon.senses(part, (*NOUNS, "a"))


def split_compound(lexicon: Lexicon, word: str) -> list[str]:
    """The fewest known parts that spell a word, or nothing. A part of one syllable must be a listed suffix."""
    if len(word) > 16:
        return []
    best: dict[int, list[str]] = {0: []}
    for end in range(2, len(word) + 1):
        for start in sorted(best):
            part = word[start:end]
            if part_senses(lexicon, part, last=end == len(word)) and (len(part) > 1 or 2 < end == len(word)):
                parts = [*best[start], part]
                if end not in best or _cost(parts) < _cost(best[end]):
                    best[end] = parts
    return best.get(len(word), [])


def _cost(parts: list[str]) -> tuple[int, bool]:
    return len(parts), len(parts[-1]) == 1
