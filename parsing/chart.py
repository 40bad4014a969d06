"""Top-down, best-first search of the transition networks, over a chart.

A goal is a state of a network and a span. Korean is head-final, so a goal knows its head: the last word of the span.
Wherever a part of a rule ends at a word boundary, the word before the boundary attaches to that head, and the
attachment's score is added. A goal's choices are tried in the order of an estimate that never falls short: the best
score that the words could get with no grammar at all. The search leaves a goal as soon as no untried choice can beat
what it has, and the chart keeps every answer, so no goal is solved twice.
"""

from itertools import accumulate
from operator import add, itemgetter

from parsing.corners import Step, corners_of
from parsing.morpheme import Morpheme
from parsing.networks import TRACE, Grammar, State, symbol_for
from parsing.tree import Tree

_NOTHING = -(10**9)
_Choice = tuple[int, int, int, int, Step]
"""An estimate, where the arc ends, the link made there, the estimate of the rest, and the arc."""
_Path = tuple[int, State, str, int, "_Path | None", "_Path | None"]
"""The best way from a state to the end of its span: the score, the state, one arc's category and start, the path
inside that arc, and the rest. Where a path ends there is no arc."""
_ESTIMATE = itemgetter(0)


class OutOfStepsError(Exception):
    """The search has spent its budget."""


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
        self._categories = [morpheme.category for morpheme in morphemes]
        self._word = list(accumulate([morpheme.begins_word for morpheme in morphemes[1:]], initial=0))
        words = self._word[-1] + 1
        self._attach = attach or [[0] * words] * words
        self._best = best_scores(self._attach)
        self._solved: dict[tuple[State, int, int], _Path | int] = {}
        """A goal's best path, or a score that it is known not to beat."""
        corners = corners_of(grammar)
        self._arcs_from, self._columns = corners.arcs_from, corners.columns
        self._positions = corners.positions(morphemes)
        self.steps_left = 100_000

    def parse(self, category: str, start: int, end: int, margin: int = -_NOTHING) -> Tree | None:
        """The best tree over a span, unless it scores more than `margin` below what no grammar at all would allow."""
        column = self._columns.get(symbol_for(category, frozenset()))
        if start == end or column is None or not self._positions[column] >> end - 1 & 1:
            return None
        floor = max(self._best[self._word[start]][self._word[end - 1]] - margin, _NOTHING)
        try:
            path = self._solve(self._grammar.networks[category], start, end, floor)
        except OutOfStepsError:
            self._solved.clear()  # the goals that were open are marked as failed
            raise
        return self._tree(category, path) if path else None

    def _solve(self, state: State, start: int, end: int, floor: int) -> _Path | None:
        """The best path from `state` over the span, if it scores above `floor`."""
        if start == end and state.final:
            return (state.final[0], state, "", end, None, None) if state.final[0] > floor else None
        key = (state, start, end)
        known = self._solved.get(key)
        if known is not None:
            if not isinstance(known, int):
                return known if known[0] > floor else None
            if known <= floor:
                return None
        self.steps_left -= 1
        if self.steps_left < 0:
            raise OutOfStepsError
        self._solved[key] = _NOTHING  # a goal cannot be a part of itself
        found: _Path | None = None
        for estimate, split, link, after, (category, network, target) in self._choices(state, start, end, floor):
            if estimate <= floor:
                break
            inside = None
            if network:
                inside = self._solve(network, start, split, floor - link - after)
                if inside is None:
                    continue
                link += inside[0]
            rest = self._solve(target, split, end, floor - link)
            if rest is not None:
                floor = link + rest[0]
                found = (floor, state, category, start, inside, rest)
        self._solved[key] = found or floor
        return found

    def _choices(self, state: State, start: int, end: int, floor: int) -> list[_Choice]:
        """The ways to take one arc that may score above `floor`, the most promising first."""
        word, best, positions = self._word, self._best, self._positions
        head = word[end - 1]
        from_start = best[word[start] if start < end else head]
        last = 1 << end
        choices: list[_Choice] = []
        for symbol, target, nullable, step in self._arcs_from(state, self._categories[start] if start < end else ""):
            ends = positions[symbol] >> start
            if not (ends or nullable):
                continue
            starts = (
                positions[target] & last - 1 | last if step[2].nullable else positions[target] & last - 1
            ) >> start
            if nullable and starts & 1:
                choices.append((from_start[head], start, 0, from_start[head], step))
            splits = ends & starts >> 1 if step[1] else ends & starts >> 1 & 1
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
                    choices.append((estimate, split, link, after, step))
        if len(choices) > 1:
            choices.sort(key=_ESTIMATE, reverse=True)
        return choices

    def _tree(self, category: str, path: _Path) -> Tree:
        children = []
        _, state, part, start, inside, rest = path
        while rest is not None:
            if inside is not None:
                children.append(self._tree(part, inside))
            else:
                children.append(Tree(part, [], None if part == TRACE else self._morphemes[start]))
            _, state, part, start, inside, rest = rest
        return Tree(category, children, None, state.final[1] if state.final else None)
