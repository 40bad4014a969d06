"""Generalised LR parsing over a graph-structured stack, with constraints checked at each reduction.

The input is a lattice, because a slot can end anywhere. Two things keep the time cubic in its length. A reduction walks
down the stack one edge at a time, and walks that meet at a node with the same relevant features go on as one. And of
the derivations with one span, category and set of features, only the best is kept. No rule is empty and none is
cyclic, so finishing short spans first means that the best is known before anything is built on it.
"""

from collections.abc import Hashable, Iterable, Mapping, Set
from typing import NamedTuple, Protocol

from grammars.synchronous.rules import START
from parsing.glr.derivation import Derivation
from parsing.glr.table import Label, Rule, State, Table

MOST_STEPS = 400_000
_DEEPEST = 150


class TooComplexError(Exception):
    """The input needs more steps, or deeper nesting, than one sentence is allowed."""


class Lattice(Protocol):
    @property
    def size(self) -> int: ...

    def lookahead(self, position: int) -> Set[Label]:
        """The terminals that may begin at a position; END at the last."""
        ...

    def shifts(self, position: int, wanted: Mapping[Label, State]) -> Iterable[tuple[Label, int]]:
        """The wanted terminals that may begin at a position, each with its end."""
        ...

    def leaf(self, label: Label, start: int, end: int) -> Derivation | None:
        """A shifted terminal, or None if it fails after all. Only a reduction asks, so a slot is read late."""
        ...


class _Node:
    __slots__ = ("edges", "position", "state")

    def __init__(self, state: State, position: int) -> None:
        self.state, self.position = state, position
        self.edges: list[tuple[_Node, Label, Derivation | None]] = []


class _Walk(NamedTuple):
    """A reduction under way: the children that it has taken off the stack so far."""

    weight: int
    fixed: int
    children: tuple[Derivation, ...]


_Walks = dict[tuple[Rule, int, _Node, tuple[Hashable, ...]], _Walk]
"""Walks by their rule, the number of children still to take, the node reached and the features that matter."""


class Stack:
    """One run of the parser. `reached` is the furthest position that any reading got to."""

    def __init__(self, table: Table, lattice: Lattice, most_steps: int = MOST_STEPS) -> None:
        self._table, self._lattice, self._most_steps = table, lattice, most_steps
        self._tops: dict[int, dict[State, _Node]] = {0: {table.start: _Node(table.start, 0)}}
        self._walks: dict[int, _Walks] = {}
        self._lookahead: Set[Label] = frozenset()
        self._accepted: list[tuple[tuple[int, int, int], Derivation]] = []
        self.steps = self.reached = 0

    def parse(self) -> Derivation | None:
        """The derivation of the whole input with most weight, then most fixed words, then the earliest rule."""
        for position in range(self._lattice.size + 1):
            if position in self._tops:
                self.reached = position
                self._reduce(position)
                for node in self._tops[position].values():
                    for label, end in self._lattice.shifts(position, node.state.moves):
                        self._push(node, label, end, None)
        return max(self._accepted, key=lambda each: each[0])[1] if self._accepted else None

    def _step(self) -> None:
        self.steps += 1
        if self.steps > self._most_steps:
            raise TooComplexError

    def _push(self, below: _Node, label: Label, end: int, derivation: Derivation | None) -> _Node:
        self._step()
        state = below.state.moves[label]
        tops = self._tops.setdefault(end, {})
        top = tops.get(state) or tops.setdefault(state, _Node(state, end))
        top.edges.append((below, label, derivation))
        return top

    def _reduce(self, end: int) -> None:
        self._lookahead = self._lattice.lookahead(end)
        for top in self._tops[end].values():
            self._begin(top, top.edges)
        while self._walks:
            start = max(self._walks)
            self._complete(self._walks[start], end)
            for (rule, left, node, seen), walk in self._walks.pop(start).items():
                self._descend(rule, left, node, node.edges, seen, walk)

    def _begin(self, top: _Node, edges: list[tuple[_Node, Label, Derivation | None]]) -> None:
        for rule in top.state.reductions:
            if not self._table.follow[rule.production.category].isdisjoint(self._lookahead):
                self._descend(rule, len(rule.labels), top, edges, (), _Walk(0, 0, ()))

    def _descend(
        self,
        rule: Rule,
        left: int,
        node: _Node,
        edges: list[tuple[_Node, Label, Derivation | None]],
        seen: tuple[Hashable, ...],
        walk: _Walk,
    ) -> None:
        """Take one more child off the stack, along each of some edges."""
        watched = rule.watched[left - 1]
        for below, label, reduced in edges:
            self._step()
            child = reduced or self._lattice.leaf(label, below.position, node.position)
            if child is None:
                continue
            features = child.features
            relevant = frozenset(features.items()) if watched is None else tuple(map(features.get, watched))
            key = (rule, left - 1, below, (*seen, relevant))
            further = _Walk(walk.weight + child.weight, walk.fixed + child.fixed, (child, *walk.children))
            walks = self._walks.setdefault(below.position, {})
            if key not in walks or walks[key][:2] < further[:2]:
                walks[key] = further

    def _complete(self, walks: _Walks, end: int) -> None:
        """Turn the finished walks of one span into edges, a category at a time, since one may be made of another."""
        rank = self._table.rank
        while finished := [key for key in walks if not key[1]]:
            category = min((key[0].production.category for key in finished), key=rank.__getitem__)
            best: dict[tuple[_Node, Hashable], tuple[tuple[int, int, int], Derivation]] = {}
            for key in finished:
                rule, _, below, _ = key
                if rule.production.category == category and (made := _apply(rule, walks.pop(key))):
                    merit, packed = (made.weight, made.fixed, -rule.number), (below, frozenset(made.features.items()))
                    if packed not in best or best[packed][0] < merit:
                        best[packed] = (merit, made)
            for (below, _), (merit, made) in best.items():
                if category == START and not below.position and end == self._lattice.size:
                    self._accepted.append((merit, made))
                if category in below.state.moves:
                    top = self._push(below, category, end, made)
                    self._begin(top, top.edges[-1:])


def _apply(rule: Rule, walk: _Walk) -> Derivation | None:
    """The paper's UNIFY: choose the target and inherit the head's features, or refuse the reduction."""
    production, children = rule.production, walk.children
    features = [child.features for child in children if isinstance(child.label, str)]
    chosen = production.choose(features)
    if chosen is None:
        return None
    target, penalty = chosen
    depth = 1 + max(child.depth for child in children)
    if depth > _DEEPEST:
        raise TooComplexError
    inherited, weight = production.inherit(target, features), walk.weight + production.weight - penalty
    start, end = children[0].start, children[-1].end
    return Derivation(
        production.category, start, end, inherited, weight, walk.fixed, production, target, children, depth
    )
