"""Which states of a grammar can begin at each morpheme, and which symbols can end there, judged by its word.

The networks are run backwards over the word. Words of the same shape get the same answer, so it is kept, and the
search never descends into a phrase that could not end as its span does.
"""

from collections.abc import Set
from functools import cache, lru_cache
from itertools import repeat
from typing import NamedTuple

import numpy as np

from parsing.morpheme import Morpheme
from parsing.networks import TRACE, Grammar, State, Symbol, symbol_for

Step = tuple[str, State | None, State]
"""An arc's category, the network of that category, and the arc's target."""
Arc = tuple[int, int, bool, Step]
"""The columns of an arc's symbol and of its target, whether the symbol can span nothing, and the step."""
_Starts = Set[int]
_NOWHERE: _Starts = frozenset()
_LONGEST_WORD = 3
_BITS = 1 << np.arange(63, dtype=np.int64)


class _Shape(NamedTuple):
    """A morpheme's category, and the symbols whose features it meets."""

    category: str
    symbols: frozenset[Symbol]


class Corners:
    def __init__(self, grammar: Grammar) -> None:
        self._grammar = grammar
        symbols = [symbol for state in grammar.states for symbol, _ in state.arcs]
        symbols += [symbol_for(category, frozenset()) for category in grammar.networks]
        self.columns = {symbol: at for at, symbol in enumerate(dict.fromkeys(symbols))}
        firsts = dict.fromkeys(state.first for state in grammar.states)
        self._firsts = {first: at for at, first in enumerate(firsts, len(self.columns))}
        """The further columns: one for all the states that begin with the same terminals."""
        self._tested = sorted({name for symbol in self.columns for name, _, _ in symbol.features} - {"lemma"})
        self._lemmas = {
            word for each in self.columns for name, words, _ in each.features for word in words if name == "lemma"
        }
        self._into: dict[State, dict[Symbol, list[State]]] = {}
        for state in grammar.states:
            for symbol, target in state.arcs:
                self._into.setdefault(target, {}).setdefault(symbol, []).append(state)
        self._networks = grammar.networks
        self._finals = {
            category: [each for each in _reachable(start) if each.final] for category, start in grammar.networks.items()
        }
        self._shape = lru_cache(maxsize=2000)(self._find_shape)
        self._row = lru_cache(maxsize=20_000)(self._find_row)
        self._known_starts = lru_cache(maxsize=20_000)(lambda category, word: self._network_starts(category, word, {}))
        self.arcs_from = cache(self._find_arcs)
        """The arcs of a state that can be taken before a terminal."""

    def positions(self, morphemes: list[Morpheme]) -> list[int]:
        """For each column, as bits, the morphemes at which its symbol ends or its state begins."""
        rows = []
        word: tuple[_Shape, ...] = ()
        for morpheme in morphemes:
            lemma = morpheme.lemma if morpheme.lemma in self._lemmas else None
            shape = self._shape(morpheme.category, lemma, *map(morpheme.features.get, self._tested))
            word = (shape,) if morpheme.begins_word else (*word[1 - _LONGEST_WORD :], shape)
            rows.append(self._row(word))
        table = np.frombuffer(b"".join(rows), np.uint8).reshape(len(rows), len(self.columns) + len(self._firsts))
        found: list[int] = _BITS[: len(rows)].dot(table[: len(_BITS)]).tolist()
        for at in range(len(_BITS), len(rows), len(_BITS)):
            more = table[at : at + len(_BITS)]
            found = [low | high << at for low, high in zip(found, _BITS[: len(more)].dot(more).tolist(), strict=True)]
        return found

    def _find_arcs(self, state: State, terminal: str) -> list[Arc]:
        grammar = self._grammar
        return [
            (
                self.columns[symbol],
                self._firsts[target.first],
                grammar.is_nullable(symbol.category),
                (symbol.category, grammar.networks.get(symbol.category), target),
            )
            for symbol, target in state.arcs
            if terminal in grammar.first_of(symbol.category) or grammar.is_nullable(symbol.category)
        ]

    def _find_shape(self, category: str, *values: str | None) -> _Shape:
        features = dict(zip(["lemma", *self._tested], values, strict=True))

        def meets(name: str, allowed: tuple[str, ...]) -> bool:
            return features[name] in allowed if allowed else features[name] is not None

        met = (each for each in self.columns if all(meets(name, ok) == wanted for name, ok, wanted in each.features))
        return _Shape(category, frozenset(met))

    def _find_row(self, word: tuple[_Shape, ...]) -> bytes:
        """Whether each symbol can end at a word's last morpheme, and whether each state can begin there."""
        memo: dict[str, _Starts] = {}
        possible = self._row(word[1:]) if len(word) > 1 else repeat(1)  # seeing more can only rule out more
        ends = (
            may and not self._starts(symbol, word, memo) <= {len(word)}
            for symbol, may in zip(self.columns, possible, strict=False)
        )
        return bytes([*ends, *(word[-1].category in first for first in self._firsts)])

    def _starts(self, symbol: Symbol, word: tuple[_Shape, ...], memo: dict[str, _Starts] | None) -> _Starts:
        """Where a symbol that ends with the word can start. 0 also stands for anywhere before the word."""
        category = symbol.category
        if category == TRACE:
            return {len(word)}
        if symbol not in word[-1].symbols:
            return _NOWHERE
        if category not in self._networks:
            return {len(word) - 1} if word[-1].category == category else _NOWHERE
        return self._known_starts(category, word) if memo is None else self._network_starts(category, word, memo)

    def _network_starts(self, category: str, word: tuple[_Shape, ...], memo: dict[str, _Starts]) -> _Starts:
        end = len(word)
        if category not in memo:
            memo[category] = set(range(end + 1))  # a network that ends in itself is given the benefit of the doubt
            agenda = [(state, end) for state in self._finals[category]]
            for state, at in agenda:
                for label, sources in self._into.get(state, {}).items() if at else ():
                    if starts := self._starts(label, word[:at], memo if at == end else None):
                        agenda += [(source, to) for source in sources for to in starts if (source, to) not in agenda]
            memo[category] = {at for state, at in agenda if not at or state is self._networks[category]}
        return memo[category]


def _reachable(start: State) -> list[State]:
    found = [start]
    for state in found:
        found += dict.fromkeys(target for _, target in state.arcs if target not in found)
    return found


@lru_cache(maxsize=16)
def corners_of(grammar: Grammar) -> Corners:
    return Corners(grammar)
