"""The packed forest, and the X-bar trees that are drawn from it, best first."""

import heapq
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count
from typing import NamedTuple

from parsing.xbar.network import LEFT, SPECIFIER, Link
from parsing.xbar.principles import Description
from parsing.xbar.words import Reading, Word

TRACE = "t"


class Source(NamedTuple):
    """One way to make an item. A link with no message brings a trace, and a link with no host has a silent head."""

    cost: int
    link: Link | None
    host: "Item | None"
    message: "Item | None"
    reading: Reading | None


@dataclass(slots=True, eq=False)
class Item:
    start: int
    end: int
    description: Description
    head: int
    """The content word by which the phrase attaches."""
    cost: int
    sources: list[Source]


@dataclass(slots=True, eq=False)
class Node:
    label: str
    children: list["Node"] = field(default_factory=list)
    link: Link | None = None
    """How it hangs from its parent. A head has no link."""
    word: Word | None = None
    reading: Reading | None = None
    trace: "Node | None" = None
    """The trace that this phrase binds."""
    index: int | None = None
    """The number that a trace shares with the phrase that binds it."""

    def walk(self) -> Iterator["Node"]:
        yield self
        for child in self.children:
            yield from child.walk()

    def __str__(self) -> str:
        """The brackets of the papers: `[NP [Nbar [N John]]]`."""
        label = self.label if self.index is None else f"{self.label}[{self.index}]"
        if self.label == TRACE:
            return label
        return f"[{label} {self.word.text if self.word else ' '.join(map(str, self.children))}]"


_Pending = tuple[Item, "_Pending"] | None
_Chosen = tuple[Source, "_Chosen"] | None


class Forest(NamedTuple):
    roots: list[tuple[int, Item]]
    """The items that span the sentence, with their costs."""
    pieces: list[Item]
    """If there are none, the best sequence of phrases."""

    def trees(self, words: Sequence[Word]) -> Iterator[tuple[int, Node]]:
        """Every whole tree with its cost, the cheapest first. Each is built only when it is asked for."""
        return _draw(self.roots, words)

    def best(self, words: Sequence[Word]) -> list[Node]:
        """The best tree, or else that of each piece."""
        choices = [self.roots] if self.roots else [[(item.cost, item)] for item in self.pieces]
        return [next(_draw(roots, words))[1] for roots in choices]


def _draw(roots: list[tuple[int, Item]], words: Sequence[Word]) -> Iterator[tuple[int, Node]]:
    """A* over half-chosen derivations. An item's cost is exact, so no choice is made in vain."""
    order = count(0, -1)
    queue: list[tuple[int, int, Item, _Pending, _Chosen]] = [
        (cost, next(order), item, (item, None), None) for cost, item in reversed(roots)
    ]
    heapq.heapify(queue)
    while queue:
        cost, _, root, pending, chosen = heapq.heappop(queue)
        if pending is None:
            sources = []
            while chosen:
                sources.append(chosen[0])
                chosen = chosen[1]
            tree = _build(root, sources, words)
            _bind(tree, count())
            yield cost, tree
            continue
        item, rest = pending
        for source in reversed(item.sources):
            after = (source.message, rest) if source.message else rest
            after = (source.host, after) if source.host else after
            heapq.heappush(queue, (cost + source.cost - item.cost, next(order), root, after, (source, chosen)))


def _build(item: Item, sources: list[Source], words: Sequence[Word]) -> Node:
    _, link, host, message, reading = sources.pop()
    label = item.description.node
    if reading:
        leaf = Node(reading.subcategory.partition(":")[0], word=words[item.start], reading=reading)
        return leaf if item.description.complete else Node(label, [leaf])
    node = _build(host, sources, words) if host else Node(label)
    if host and (host.description.node != label or host.description.complete):
        node = Node(label, [node])
    if link:
        child = _build(message, sources, words) if message else Node(TRACE)
        child.link = link
        node.children.insert(0 if link.side == LEFT else len(node.children), child)
    return node


def _bind(node: Node, numbers: Iterator[int]) -> list[Node]:
    """Pair each binder with the last free trace in its reach, and return the traces that stay free."""
    if node.label == TRACE:
        return [node]
    free = [_bind(child, numbers) for child in node.children]
    for child, own in zip(node.children, free, strict=True):
        if child.link and "binds" in child.link.switches:
            reach = next(filter(None, free)) if child.link.position == SPECIFIER else own
            child.trace = reach.pop()
            child.index = child.trace.index = next(numbers)
    return [trace for traces in free for trace in traces]
