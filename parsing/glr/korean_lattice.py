"""Where the words of a Korean grammar stand in a sentence, and where its slots could."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Set
from dataclasses import replace
from functools import cached_property

from grammars.synchronous.rules import Features
from grammars.synchronous.slots import slots
from parsing.glr.derivation import Derivation
from parsing.glr.korean import Spelled, Unit
from parsing.glr.table import END, Label, State, Terminal
from parsing.morpheme import Token
from parsing.splitting import CLOSE_QUOTE, OPEN_QUOTE

LONGEST_SLOT = 60
"""In morphemes."""
_BOUND = ("J", "E", "XSV", "XSA", "XSN", "VCP", "SF", "SP", "ASIDE", CLOSE_QUOTE)
_NOMINAL = ("N", "XSN", "XR", "MAG", "MM", "SL", "SH", "SN", "SW", "W", "ETN", "ASIDE", CLOSE_QUOTE)
_VERBAL = ("V", "XSV", "XSA", "EP", "EF")
_SHORTEST_HALF = 2
"""A slot may begin or end inside a compound noun, if it leaves this many syllables on each side."""


class Vocabulary:
    """A grammar's words by spelling. Every beginning of a spelling is a key, so a search knows when to stop."""

    def __init__(self, terminals: Iterable[Terminal]) -> None:
        self._words: dict[str, list[Terminal]] = {}
        for terminal in terminals:
            for spelling in terminal:
                for end in range(1, len(spelling) + 1):
                    self._words.setdefault(spelling[:end], [])
                self._words[spelling].append(terminal)

    def find(self, spelled: Spelled) -> dict[int, dict[tuple[Terminal, int], None]]:
        """For each position, the words that begin there, with their ends."""
        found: dict[int, dict[tuple[Terminal, int], None]] = {}
        for position, char in enumerate(spelled.morphemes):
            if char in self._words:
                for words, end in self._from(spelled.morphemes, position):
                    found.setdefault(position, {}).update(dict.fromkeys((word, end) for word in words))
        for position, offset in spelled.offsets.items():
            if spelled.written[offset : offset + 1] in self._words:
                for words, last in self._from(spelled.written, offset):
                    if (end := spelled.positions.get(last, 0)) > position:
                        found.setdefault(position, {}).update(dict.fromkeys((word, end) for word in words))
        return found

    def _from(self, text: str, start: int) -> Iterator[tuple[list[Terminal], int]]:
        key = ""
        for at in range(start, len(text)):
            if text[at] != " ":
                key += text[at]
                if key not in self._words:
                    return
                if words := self._words[key]:
                    yield words, at + 1


class KoreanLattice:
    def __init__(
        self, spelled: Spelled, vocabulary: Vocabulary, fill: Callable[[str, int, int], Features | None]
    ) -> None:
        """`fill` reads a slot between two positions, and gives its features or None."""
        self._spelled, self._fill = spelled, fill
        self._words = vocabulary.find(spelled)
        self.size = len(spelled.morphemes)

    def words(self) -> set[Terminal]:
        return {word for found in self._words.values() for word, _ in found}

    @cached_property
    def _starts(self) -> dict[int, int]:
        """The positions where a slot may begin, each with the number of its unit."""
        return {
            position: number
            for number, unit in enumerate(self._spelled.units)
            if unit.owner and not unit.token.tag.startswith(_BOUND)
            for position in (unit.start, *_cuts(unit))
        }

    def lookahead(self, position: int) -> Set[Label]:
        if position == self.size:
            return {END}
        return {*(word for word, _ in self._words.get(position, ())), *(slots() if position in self._starts else ())}

    def shifts(self, position: int, wanted: Mapping[Label, State]) -> Iterator[tuple[Label, int]]:
        yield from (word for word in self._words.get(position, ()) if word[0] in wanted)
        for name, slot in slots().items():
            if name in wanted and position in self._starts:
                yield from ((name, end) for end in self._ends(position, _VERBAL if slot.is_clause else _NOMINAL))

    def _ends(self, start: int, tags: tuple[str, ...]) -> Iterator[int]:
        """Where a slot could end: after one of these tags, with its quotation marks and brackets closed."""
        first = self._starts[start]
        units = self._spelled.units[first : first + LONGEST_SLOT]
        quotes = brackets = 0
        for unit in (unit for unit in units if unit.owner is units[0].owner):
            tag = unit.token.tag
            quotes += (tag == OPEN_QUOTE) - (tag == CLOSE_QUOTE)
            brackets += tag == "ASIDE"
            if quotes < 0:
                return
            if tag.startswith(tags) and not quotes and not brackets % 2:
                yield from (end for end in (*_cuts(unit), unit.end) if end > start)

    def leaf(self, label: Label, start: int, end: int) -> Derivation | None:
        if isinstance(label, tuple):
            return Derivation(label, start, end, fixed=end - start)
        features = self._fill(label, start, end)
        return None if features is None else Derivation(label, start, end, features)


def _cuts(unit: Unit) -> range:
    token = unit.token
    divisible = token.tag in ("NNG", "NNP") and token.end - token.start == unit.end - unit.start
    return range(unit.start + _SHORTEST_HALF, unit.end - _SHORTEST_HALF + 1) if divisible else range(0)


def slot_tokens(spelled: Spelled, start: int, end: int) -> tuple[list[Token], list[str]]:
    """The tokens between two positions, and the forms of those among them that were cut out of a compound."""
    units = [unit for unit in spelled.units if unit.start < end and start < unit.end]
    owner = units[0].owner
    assert owner is not None
    remarks = {token.start: token for token in owner.tokens if token.tag == "ASIDE"}
    tokens, halves = [], []
    for token, first, last, _ in (unit for unit in units if unit.owner is owner):
        if token.tag == "ASIDE":
            tokens += [remarks[token.start]] if token.start in remarks else []
        elif first < start or end < last:
            low, high = max(start, first) - first, min(end, last) - first
            tokens.append(replace(token, form=token.form[low:high], start=token.start + low, end=token.start + high))
            halves.append(tokens[-1].form)
        else:
            tokens.append(token)
    return tokens, halves
