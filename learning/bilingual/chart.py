"""The dynamic program that finds the best pair of trees under the word links.

An item pairs a Korean phrase with an English one. It is built from two smaller items, straight or with the heads
swapped, or from one item and a phrase that has no counterpart. A link counts when its two words end up as an item, so
each word keeps at most one. The weight of a pair of trees is the sum of the Korean arcs, the English arcs and the links
that count. The search minimises what is given up against the best of each alone: that is never negative, so a bound
prunes exactly, and sentences whose own best trees agree cost almost nothing.
"""

from collections.abc import Mapping
from itertools import accumulate
from typing import NamedTuple

from learning.bilingual.forests import Forest, Phrase, Split

Link = tuple[int, int]
Item = tuple[Phrase, Phrase]
HEAD_SWAP = 100
"""The cost of pairing a dependent with the other language's head: 즐겨 읽다, "enjoy reading"."""
MOST_STEPS = 4000


class TreePair(NamedTuple):
    korean: list[int]
    """Each word's head. The root heads itself."""
    english: list[int]
    links: list[Link]
    regret: int


class _Way(NamedTuple):
    cost: int
    korean: Split | None
    english: Split | None
    items: tuple[Item, ...]


class _OutOfStepsError(Exception):
    pass


def parse_pair(korean: Forest, english: Forest, links: Mapping[Link, int], steps: int = MOST_STEPS) -> TreePair | None:
    """`links` weighs the pairs of a Korean and an English word that may be linked. None if the steps run out."""
    try:
        return _Chart(korean, english, links, steps).parse()
    except _OutOfStepsError:
        return None


class _Chart:
    def __init__(self, korean: Forest, english: Forest, links: Mapping[Link, int], steps: int) -> None:
        self._korean, self._english, self._links, self._steps = korean, english, links, steps
        self._sums: dict[tuple[int, int], list[int]] = {}
        self._ways: dict[Item, list[_Way]] = {}
        self._solved: dict[Item, tuple[int, _Way | None]] = {}
        self._at_least: dict[Item, int] = {}

    def _running(self, english: Phrase) -> list[int]:
        """The running sum, over the Korean words, of each one's best link into an English phrase."""
        first, last = span = english[:2]
        if span not in self._sums:
            best = [0] * (self._korean.size + 1)
            for (word, other), weight in self._links.items():
                if first <= other <= last and weight > best[word + 1]:
                    best[word + 1] = weight
            self._sums[span] = list(accumulate(best))
        return self._sums[span]

    def _worth(self, korean: Phrase, english: Phrase) -> int:
        sums = self._running(english)
        return sums[korean.last + 1] - sums[korean.first]

    def _expand(self, korean: Phrase, english: Phrase) -> list[_Way]:
        """The ways to build an item, cheapest first. There are none if at most one of its Korean words has a link."""
        sums = self._running(english)
        first, end = korean.first, korean.last + 1
        worth = sums[end] - sums[first]
        if len(set(sums[first : end + 1])) <= 2:
            return []
        ways = []
        others = [
            (each, self._running(each.dependent), self._running(each.rest)) for each in self._english.splits(english)
        ]
        for other, outer, inner in others:
            for part, kept in ((other.dependent, outer[end] - outer[first]), (other.rest, inner[end] - inner[first])):
                if kept:
                    ways.append(_Way(other.regret + worth - kept, None, other, ((korean, part),)))
        for split in self._korean.splits(korean):
            regret, dependent, rest = split
            cut = rest.first
            for part, kept in ((dependent, sums[cut] - sums[first]), (rest, sums[end] - sums[cut])):
                if kept:
                    ways.append(_Way(regret + worth - kept, split, None, ((part, english),)))
            for other, outer, inner in others:
                lost = regret + other.regret + worth
                if (one := outer[cut] - outer[first]) and (two := inner[end] - inner[cut]):
                    items = (dependent, other.dependent), (rest, other.rest)
                    ways.append(_Way(lost - one - two, split, other, items))
                if (one := inner[cut] - inner[first]) and (two := outer[end] - outer[cut]):
                    items = (dependent, other.rest), (rest, other.dependent)
                    ways.append(_Way(lost - one - two + HEAD_SWAP, split, other, items))
        return sorted(ways, key=lambda way: way.cost)

    def _cost(self, item: Item, limit: int) -> int:
        """An item's least cost if that is under the limit, and else a lower bound that is not."""
        if item in self._solved:
            return self._solved[item][0]
        if (floor := self._at_least.get(item, 0)) >= limit:
            return floor
        self._steps -= 1
        if self._steps < 0:
            raise _OutOfStepsError
        if item not in self._ways:
            self._ways[item] = self._expand(*item)
        if not self._ways[item]:
            self._solved[item] = 0, None
            return 0
        best, chosen, bounds = limit, None, []
        for way in self._ways[item]:
            total = way.cost
            if total >= best:
                bounds.append(total)
                break
            for part in way.items:
                total += self._cost(part, best - total)
            bounds.append(total)
            if total < best:
                best, chosen = total, way
                if best <= floor:
                    break
        if chosen is None:
            self._at_least[item] = min(bounds)
        else:
            self._solved[item] = best, chosen
        return min(bounds)

    def parse(self) -> TreePair:
        korean = self._korean.roots()[0][1]
        roots = self._english.roots()
        best, top = self._worth(korean, roots[0][1]) + 1, roots[0][1]
        for regret, english in roots:
            if (total := regret + self._cost((korean, english), best - regret)) < best:
                best, top = total, english
        pair = TreePair(list(range(self._korean.size)), list(range(self._english.size)), [], best)
        self._read((korean, top), pair)
        pair.links.sort()
        return pair

    def _read(self, item: Item, pair: TreePair) -> None:
        korean, english = item
        way = self._solved[item][1]
        if way is None:
            self._korean.fill(korean, pair.korean)
            self._english.fill(english, pair.english)
            inside = [
                (word, other)
                for word, other in self._links
                if korean.first <= word <= korean.last and english.first <= other <= english.last
            ]
            if inside:
                pair.links.append(max(inside, key=self._links.__getitem__))
            return
        sides = (way.korean, self._korean, pair.korean), (way.english, self._english, pair.english)
        for side, (split, forest, heads) in enumerate(sides):
            if split:
                heads[split.dependent.head] = split.rest.head
                for phrase in {split.dependent, split.rest} - {part[side] for part in way.items}:
                    forest.fill(phrase, heads)
        for part in way.items:
            self._read(part, pair)
