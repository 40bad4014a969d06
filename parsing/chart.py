"""Top-down, best-first search of the transition networks, over a chart.

A goal is a state of a network and a span. Korean is head-final, so a goal knows its head: the last word of the span.
Wherever a part of a rule ends at a word boundary, the word before the boundary attaches to that head, and the
attachment's score is added. A goal's choices are tried in the order of an estimate that never falls short: the best
score that the words could get with no grammar at all. The search leaves a goal as soon as no untried choice can beat
what it has, and the chart keeps every answer, so no goal is solved twice.
"""

from dataclasses import dataclass
from operator import add, itemgetter

from parsing.corners import corners_of
from parsing.morpheme import Morpheme
from parsing.networks import TRACE, Grammar, State, symbol_for
from parsing.tree import Tree

_NOTHING = -(10**9)
_Arc = tuple[str, State | None, State, int, int]
"""A category, its network, the target, and as bits where the category can end and where the target can begin."""
_Choice = tuple[int, int, int, int, str, State | None, State]
"""An estimate, where the arc ends, the link made there, the estimate of the rest, and the arc's first three parts."""
_ESTIMATE = itemgetter(0)


class OutOfStepsError(Exception):
    """The search has spent its budget."""


@dataclass(slots=True)
class _Path:
    """The best way from a state to the end of its span: one arc and the rest, or only the state where it ends."""

    score: int
    state: State
    category: str = ""
    start: int = 0
    inside: "_Path | None" = None
    rest: "_Path | None" = None


def best_scores(attach: list[list[int]]) -> list[list[int]]:
    """For each span of words, the score of its best head-final tree. `attach[head][dependent]` scores one link."""
    size = len(attach)
    best = [[0] * size for _ in range(size)]
    for head in range(1, size):
        links = attach[head]
        onward = [0] * head  # a word's link to this head, and the best tree from the next word to the head
        following = 0
        for start in range(head - 1, -1, -1):
            onward[start] = links[start] + following
            row = best[start]
            following = row[head] = max(map(add, row[start:head], onward[start:]))
    return best


class Chart:
    def __init__(self, grammar: Grammar, morphemes: list[Morpheme], attach: list[list[int]] | None = None) -> None:
        self._grammar, self._morphemes = grammar, morphemes
        self._word: list[int] = []
        self._positions: dict[str, int] = {}
        word = -1
        for position, morpheme in enumerate(morphemes):
            word += morpheme.begins_word or not position
            self._word.append(word)
            self._positions[morpheme.category] = self._positions.get(morpheme.category, 0) | 1 << position
        self._attach = attach or [[0] * (word + 1)] * (word + 1)
        self._best = best_scores(self._attach)
        self._solved: dict[tuple[State, int, int], _Path | int] = {}
        """A goal's best path, or a score that it is known not to beat."""
        self._arcs: dict[tuple[State, str], list[_Arc]] = {}
        self._ends = corners_of(grammar).ends(morphemes)
        self._starts: dict[frozenset[str], int] = {}
        self.steps_left = 100_000

    def parse(self, category: str, start: int, end: int, margin: int = -_NOTHING) -> Tree | None:
        """The best tree over a span, unless it scores more than `margin` below what no grammar at all would allow."""
        if start == end or not self._ends.get(symbol_for(category, frozenset()), 0) >> end & 1:
            return None
        floor = max(self._best[self._word[start]][self._word[end - 1]] - margin, _NOTHING)
        try:
            path = self._solve(self._grammar.networks[category], start, end, floor)
        except OutOfStepsError:
            self._solved.clear()  # the goals that were open are marked as failed
            raise
        return self._tree(category, path) if path else None

    def _usable_arcs(self, state: State, category: str) -> list[_Arc]:
        """The arcs that can start at a morpheme of a category."""
        arcs = self._arcs[state, category] = []
        for symbol, network, target, nullable in self._grammar.arcs_from(state, category):
            if ends := self._ends.get(symbol, 0) | nullable:
                starts = self._starts.get(target.first)
                if starts is None:
                    positions = [bits for each, bits in self._positions.items() if each in target.first]
                    starts = self._starts[target.first] = sum(positions)
                arcs.append((symbol.category, network, target, ends, starts))
        return arcs

    def _solve(self, state: State, start: int, end: int, floor: int) -> _Path | None:
        """The best path from `state` over the span, if it scores above `floor`."""
        if start == end and state.final:
            return _Path(state.final[0], state) if state.final[0] > floor else None
        key = (state, start, end)
        known = self._solved.get(key)
        if known is not None:
            if not isinstance(known, int):
                return known if known.score > floor else None
            if known <= floor:
                return None
        self.steps_left -= 1
        if self.steps_left < 0:
            raise OutOfStepsError
        self._solved[key] = _NOTHING  # a goal cannot be a part of itself
        found = None
        for estimate, split, link, after, category, network, target in self._choices(state, start, end, floor):
            if estimate <= floor:
                break
            inside = None
            if network:
                inside = self._solve(network, start, split, floor - link - after)
                if inside is None:
                    continue
                link += inside.score
            rest = self._solve(target, split, end, floor - link)
            if rest is not None:
                floor = link + rest.score
                found = _Path(floor, state, category, start, inside, rest)
        self._solved[key] = found or floor
        return found

    def _choices(self, state: State, start: int, end: int, floor: int) -> list[_Choice]:
        """The ways to take one arc that may score above `floor`, the most promising first."""
        category = self._morphemes[start].category if start < end else ""
        arcs = self._arcs.get((state, category))
        if arcs is None:
            arcs = self._usable_arcs(state, category)
        word, best = self._word, self._best
        head = word[end - 1]
        from_start = best[word[start] if start < end else head]
        last = 1 << end
        choices: list[_Choice] = []
        for name, network, target, ends, starts in arcs:
            starts = starts & last - 1 | last if target.nullable else starts & last - 1
            if ends & 1 and starts >> start & 1:  # bit 0 marks an arc that can span nothing
                choices.append((from_start[head], start, 0, from_start[head], name, network, target))
            splits = (ends & starts) >> start + 1
            if network is None:
                splits &= 1
            while splits:
                length = splits.bit_length()
                splits ^= 1 << length - 1
                split = start + length
                left = word[split - 1]
                link = after = 0
                if split < end:
                    after = best[word[split]][head]
                    if word[split] != left:
                        link = self._attach[head][left]
                estimate = from_start[left] + link + after
                if estimate > floor:
                    choices.append((estimate, split, link, after, name, network, target))
        if len(choices) > 1:
            choices.sort(key=_ESTIMATE, reverse=True)
        return choices

    def _tree(self, category: str, path: _Path) -> Tree:
        children = []
        while path.rest is not None:
            if path.inside is not None:
                children.append(self._tree(path.category, path.inside))
            else:
                children.append(
                    Tree(path.category, [], None if path.category == TRACE else self._morphemes[path.start])
                )
            path = path.rest
        return Tree(category, children, None, path.state.final[1] if path.state.final else None)
