"""Which symbols of a grammar can end at each morpheme, judged by the word that the morpheme is in.

The networks are run backwards over the word. Words of the same shape get the same answer, so it is kept, and the
search never descends into a phrase that could not end as its span does.
"""

from functools import lru_cache

from parsing.morpheme import Morpheme
from parsing.networks import TRACE, Grammar, State, Symbol, symbol_for

Shape = tuple[str, frozenset[Symbol]]
"""A morpheme's category, and the symbols whose features it meets."""
_LONGEST_WORD = 3


class Corners:
    def __init__(self, grammar: Grammar) -> None:
        self._symbols = {symbol for state in grammar.states for symbol, _ in state.arcs}
        self._symbols.update(symbol_for(category, frozenset()) for category in grammar.networks)
        self._tested = sorted({name for symbol in self._symbols for name, _, _ in symbol.features} - {"lemma"})
        self._lemmas = {
            word for each in self._symbols for name, words, _ in each.features for word in words if name == "lemma"
        }
        self._into: dict[State, list[tuple[Symbol, State]]] = {}
        for state in grammar.states:
            for symbol, target in state.arcs:
                self._into.setdefault(target, []).append((symbol, state))
        self._networks = grammar.networks
        self._finals = {
            category: [each for each in _reachable(start) if each.final] for category, start in grammar.networks.items()
        }
        self._shape = lru_cache(maxsize=2000)(self._find_shape)
        self._ending = lru_cache(maxsize=20_000)(self._find_ending)

    def ends(self, morphemes: list[Morpheme]) -> dict[Symbol, int]:
        """For each symbol, the positions after the morphemes at which it can end, as bits."""
        places: dict[frozenset[Symbol], int] = {}
        word: tuple[Shape, ...] = ()
        for position, morpheme in enumerate(morphemes, 1):
            lemma = morpheme.lemma if morpheme.lemma in self._lemmas else None
            shape = self._shape(morpheme.category, lemma, *map(morpheme.features.get, self._tested))
            word = (shape,) if morpheme.begins_word else (*word[1 - _LONGEST_WORD :], shape)
            symbols = self._ending(word)
            places[symbols] = places.get(symbols, 0) | 1 << position
        found: dict[Symbol, int] = {}
        for symbols, bits in places.items():
            for symbol in symbols:
                found[symbol] = found.get(symbol, 0) | bits
        return found

    def _find_shape(self, category: str, *values: str | None) -> Shape:
        features = dict(zip(["lemma", *self._tested], values, strict=True))

        def meets(name: str, allowed: tuple[str, ...]) -> bool:
            return features[name] in allowed if allowed else features[name] is not None

        met = (each for each in self._symbols if all(meets(name, ok) == wanted for name, ok, wanted in each.features))
        return category, frozenset(met)

    def _find_ending(self, word: tuple[Shape, ...]) -> frozenset[Symbol]:
        memo: dict[tuple[str, int], set[int]] = {}
        possible = self._ending(word[1:]) if len(word) > 1 else self._symbols  # seeing more can only rule out more
        return frozenset(each for each in possible if self._starts(each, word, len(word), memo) - {len(word)})

    def _starts(
        self, symbol: Symbol, word: tuple[Shape, ...], end: int, memo: dict[tuple[str, int], set[int]]
    ) -> set[int]:
        """Where a symbol that ends at `end` can start. 0 also stands for anywhere before the word."""
        category = symbol.category
        if not end or category == TRACE:
            return {end}
        if symbol not in word[end - 1][1]:
            return set()
        if category not in self._networks:
            return {end - 1} if word[end - 1][0] == category else set()
        if (category, end) not in memo:
            memo[category, end] = set(range(end + 1))  # a network that ends in itself is given the benefit of the doubt
            agenda = [(state, end) for state in self._finals[category]]
            for state, at in agenda:
                for label, source in self._into.get(state, ()) if at else ():
                    if starts := self._starts(label, word, at, memo):
                        agenda += [(source, to) for to in starts if (source, to) not in agenda]
            memo[category, end] = {at for state, at in agenda if not at or state is self._networks[category]}
        return memo[category, end]


def _reachable(start: State) -> list[State]:
    found = [start]
    for state in found:
        found += dict.fromkeys(target for _, target in state.arcs if target not in found)
    return found


@lru_cache(maxsize=16)
def corners_of(grammar: Grammar) -> Corners:
    return Corners(grammar)
