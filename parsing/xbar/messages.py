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
_PAUSE_COST = 250
_PIECE_COST = 600
_UNSOUND = GAP | CASELESS


class Beam(NamedTuple):
    """How many items a span keeps, and the most that one may cost: so much, and so much more for each word."""

    width: int
    limit: int
    slope: int


BEAMS = (Beam(8, 700, 60), Beam(16, 1500, 90))
"""The second is tried when the first finds no tree. With either, time grows as the cube of the length at most."""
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
        pieces: list[Item] = []
        for beam in beams:
            run = _Run(self._principles, words, arcs, beam)
            if roots := list(run.roots()):
                return Forest(roots, [])
            pieces = run.cover()
        return Forest([], pieces)


class _Run:
    def __init__(self, principles: Principles, words: Sequence[Word], arcs: NDArray[np.int_], beam: Beam) -> None:
        self._principles, self._words, self._matrix, self._beam = principles, words, arcs, beam
        self._arcs: list[list[int]] = arcs.tolist()
        size = len(words)
        self._items: list[dict[int, list[Item]]] = [{} for _ in range(size + 1)]
        self._messages: list[dict[int, list[Item]]] = [{} for _ in range(size + 1)]
        for end in range(1, size + 1):
            self._keep(self._lexical(end - 1), end - 1, end)
            for start in range(end - 2, -1, -1):
                cell: _Cell = {}
                for middle, left in self._items[start].items():
                    if right := self._items[middle].get(end):
                        pause = words[middle].pause
                        self._send(cell, left, RIGHT, self._messages[middle][end], pause, start, end)
                        self._send(cell, right, LEFT, self._messages[start][middle], pause, start, end)
                if cell:
                    self._keep(cell, start, end)

    def _lexical(self, at: int) -> _Cell:
        cell: _Cell = {}
        for reading in self._words[at].readings:
            description = self._principles.of_word(reading.subcategory, reading.attributes)
            _pack(cell, description, at, at + 1, at, Source(reading.cost, None, None, None, reading))
        return cell

    def _send(
        self, cell: _Cell, hosts: list[Item], side: str, messages: list[Item], pause: bool, start: int, end: int
    ) -> None:
        arcs, limit = self._arcs, self._beam.limit + self._beam.slope * (end - start)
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
                source = Source(item.cost + cost, link, *((None, item) if link and not trace else (item, None)), None)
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
