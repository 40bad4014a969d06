"""The message-passing parser. Items that agree in span, description and head word are packed into one."""

import heapq
from collections.abc import Iterator, Sequence
from itertools import count
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parsing.xbar.forest import Forest, Item, Source
from parsing.xbar.network import CASELESS, GAP, LEFT, RIGHT, Link, Network
from parsing.xbar.principles import Description, Principles
from parsing.xbar.words import Word

MOST_WORDS = 56
_STEPS_A_WORD, _SHORT_PHRASE = 15_000, 3
"""When a run has tried so many pairs of items, it builds only short phrases. Output never depends on the clock."""
_PAUSE_COST = 250
_PIECE_COST = 600
_UNSOUND = GAP | CASELESS


class Beam(NamedTuple):
    """How many items a span keeps, and the most that one may cost: so much, and so much more for each word."""

    width: int
    limit: int
    slope: int
    doubt: int
    """How much more than a word's likeliest reading another may cost."""


BEAMS = (Beam(8, 200, 30, 120), Beam(8, 700, 60, 220), Beam(16, 1300, 90, 900))
"""Each is tried when the one before finds no tree. With any, time grows as the cube of the length at most."""
_Cell = dict[tuple[Description, int], Item]


def pieces(words: list[Word]) -> Iterator[list[Word]]:
    """Cut an overlong sentence at the last pause that fits, which keeps time linear in its length."""
    start = 0
    while len(words) - start > MOST_WORDS:
        ends = range(start + MOST_WORDS, start + MOST_WORDS // 3, -1)
        end = next((at for at in ends if words[at].pause), ends[0])
        yield words[start:end]
        start = end
    yield words[start:]


class MessageParser:
    def __init__(self, network: Network) -> None:
        self.network = network
        self._principles = Principles(network)

    def parse(self, words: Sequence[Word], arcs: NDArray[np.int_], beams: Sequence[Beam] = BEAMS) -> Forest:
        """`arcs[head][dependent]` is the cost of an attachment, and `arcs[word][word]` that of being the root."""
        for beam in beams:
            run = _Run(self._principles, words, arcs, beam)
            if roots := list(run.roots()):
                return Forest(roots, [])
            if run.steps_left < 0:
                break
        return Forest([], run.cover())


class _Run:
    def __init__(self, principles: Principles, words: Sequence[Word], arcs: NDArray[np.int_], beam: Beam) -> None:
        self._principles, self._words, self._matrix, self._beam = principles, words, arcs, beam
        self._arcs: list[list[int]] = arcs.tolist()
        size = len(words)
        self.steps_left = _STEPS_A_WORD * size
        self._items: list[dict[int, list[Item]]] = [{} for _ in range(size + 1)]
        self._messages: list[dict[int, list[Item]]] = [{} for _ in range(size + 1)]
        for end, lexical in enumerate(self._lexical(), 1):
            self._keep(lexical, end - 1, end)
            for start in range(end - 2, -1, -1):
                if self.steps_left < 0 and end - start > _SHORT_PHRASE:
                    break
                cell: _Cell = {}
                for middle, left in self._items[start].items():
                    if right := self._items[middle].get(end):
                        pause = words[middle].pause
                        self._send(cell, left, RIGHT, self._messages[middle][end], pause, start, end)
                        self._send(cell, right, LEFT, self._messages[start][middle], pause, start, end)
                if cell:
                    self._keep(cell, start, end)

    def _lexical(self) -> Iterator[_Cell]:
        """Each word's items. One that needs a phrase which no word on that side could head is not worth keeping."""
        principles, likely = self._principles, []
        for word in self._words:
            most = min(reading.cost for reading in word.readings) + self._beam.doubt
            readings = [reading for reading in word.readings if reading.cost <= most]
            likely.append([(principles.of_word(each.subcategory, each.attributes), each) for each in readings])
        heads = [set().union(*(principles.phrases[each.category] for each, _ in own)) for own in likely]
        for at, own in enumerate(likely):
            beside = {LEFT: set().union(*heads[:at]), RIGHT: set().union(*heads[at + 1 :])}
            cell: _Cell = {}
            for description, reading in [pair for pair in own if _can_be_met(pair[0].needs, beside)] or own:
                _pack(cell, description, at, at + 1, at, Source(reading.cost, None, None, None, reading))
            yield cell

    def _send(
        self, cell: _Cell, hosts: list[Item], side: str, messages: list[Item], pause: bool, start: int, end: int
    ) -> None:
        arcs, limit = self._arcs, self._beam.limit + self._beam.slope * (end - start)
        self.steps_left -= len(hosts) * len(messages)
        for host in hosts:
            known = host.description.combinations[side]
            for message in messages:
                steps = known.get(message.description)
                if steps is None:
                    steps = self._principles.combine(host.description, side, message.description)
                for result, link, cost, _ in steps:
                    assert link is not None
                    switches = link.switches
                    if not pause and "pause" in switches:
                        continue
                    head, other = (message.head, host.head) if "content" in switches else (host.head, message.head)
                    cost += host.cost + message.cost + arcs[head][other] + (_pause_cost(link) if pause else 0)
                    if cost <= limit:
                        _pack(cell, result, start, end, head, Source(cost, link, host, message, None))

    def _outside(self, start: int, end: int) -> list[int]:
        """For each word as the span's head, the least that the rest of the sentence can cost."""
        matrix = self._matrix
        rest = [*range(start), *range(end, len(matrix))]
        if not rest:
            return [row[at] for at, row in enumerate(self._arcs)]
        best = matrix[rest].min(axis=0)
        estimates: list[int] = (
            np.minimum(best, matrix.diagonal()) + np.minimum(matrix[:, rest], best[rest]).sum(axis=1)
        ).tolist()
        return estimates

    def _keep(self, cell: _Cell, start: int, end: int) -> None:
        """Store a span's most promising items, with all that they project into, the cheapest first."""
        limit = self._beam.limit + self._beam.slope * (end - start)
        seeds = list(cell.values())
        if end - start > 1:
            outside = self._outside(start, end)
            seeds = [item for item in seeds if item.cost + outside[item.head] <= limit]
            seeds = sorted(seeds, key=lambda item: item.cost + outside[item.head])[: self._beam.width]
        order = count()
        queue = [(item.cost, next(order), item) for item in seeds]
        heapq.heapify(queue)
        kept: dict[Item, None] = {}
        while queue:
            item = heapq.heappop(queue)[2]
            if item in kept:
                continue
            kept[item] = None
            steps = item.description.projections
            for result, link, cost, trace in self._principles.project(item.description) if steps is None else steps:
                silent = link is not None and not trace
                source = Source(item.cost + cost, link, None if silent else item, item if silent else None, None)
                above = _pack(cell, result, start, end, item.head, source)
                heapq.heappush(queue, (above.cost, next(order), above))
        if kept:
            self._items[start][end] = list(kept)
            self._messages[start][end] = [item for item in kept if item.description.complete]

    def _sound(self, start: int, end: int) -> list[Item]:
        """The whole phrases of a span that hold no unbound trace and no noun phrase without case."""
        return [item for item in self._messages[start].get(end, ()) if not item.description.attributes & _UNSOUND]

    def roots(self) -> Iterator[tuple[int, Item]]:
        for item in self._sound(0, len(self._words)):
            node, attributes = item.description.node, item.description.attributes
            starts = self._principles.network.starts
            if costs := [cost for pattern, cost in starts if pattern.node == node and pattern.admits(attributes)]:
                yield item.cost + min(costs) + self._arcs[item.head][item.head], item

    def cover(self) -> list[Item]:
        """The cheapest sequence of phrases. A word that belongs to none stands alone, as its likeliest reading."""
        size = len(self._words)
        best: list[tuple[int, list[Item]]] = [(0, [])] * (size + 1)
        for start in range(size - 1, -1, -1):
            alone = min(self._items[start][start + 1], key=lambda item: item.cost)
            options = [(alone.cost + _PIECE_COST, alone)]
            options += [(item.cost, item) for end in self._items[start] for item in self._sound(start, end)]
            cost, item = min(options, key=lambda option: option[0] + best[option[1].end][0])
            cut = _PIECE_COST // 2 if self._words[start].pause else _PIECE_COST
            best[start] = (cost + cut + best[item.end][0], [item, *best[item.end][1]])
        return best[0][1]


def _can_be_met(needs: tuple[Link, ...], beside: dict[str, set[str]]) -> bool:
    return all(link.dependent.node in beside[link.side] or "trace" in link.switches for link in needs)


def _pause_cost(link: Link) -> int:
    return 0 if "pause" in link.switches or "loose" in link.switches else _PAUSE_COST


def _pack(cell: _Cell, description: Description, start: int, end: int, head: int, source: Source) -> Item:
    item = cell.get((description, head))
    if item is None:
        item = cell[description, head] = Item(start, end, description, head, source.cost, [])
    elif source.cost < item.cost:
        item.cost = source.cost
    item.sources.append(source)
    return item
