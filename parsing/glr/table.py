"""The SLR(1) table of a grammar's source side. Conflicts stay in it, and a state is built when it is first entered."""

from collections.abc import Callable, Iterable, Sequence, Set
from dataclasses import dataclass
from functools import cached_property
from graphlib import TopologicalSorter

from grammars.errors import Mistakes
from grammars.synchronous.checks import unit_graph
from grammars.synchronous.rules import PARTS, START, Production

Terminal = tuple[str, ...]
"""The spellings of one word. A slot's terminal is its name, a plain string like the categories."""
Label = str | Terminal
END: Terminal = ()


@dataclass(frozen=True, slots=True, eq=False)
class Rule:
    production: Production
    number: int
    labels: tuple[Label, ...]
    watched: tuple[tuple[str, ...] | None, ...]
    """For each label, the features that the reduction depends on; None for the head, all of whose features count."""


Kernel = frozenset[tuple[Rule, int]]


class State:
    def __init__(self, table: "Table", kernel: Kernel) -> None:
        self._table = table
        self._items = sorted(kernel, key=lambda item: (item[0].number, item[1]))
        self.reductions = [rule for rule, dot in self._items if dot == len(rule.labels)]

    @cached_property
    def moves(self) -> dict[Label, "State"]:
        """Shifts and gotos."""
        table = self._table
        items = [(rule, dot) for rule, dot in self._items if dot < len(rule.labels)]
        wanted = [rule.labels[dot] for rule, dot in items] if self._items else [START]
        predicted: set[Label] = set()
        for label in wanted:
            if label not in predicted:
                predicted.add(label)
                items += [(rule, 0) for rule in table.by_category.get(label, ())]
                wanted += [rule.labels[0] for rule in table.by_category.get(label, ())]
        kernels: dict[Label, set[tuple[Rule, int]]] = {}
        for rule, dot in items:
            kernels.setdefault(rule.labels[dot], set()).add((rule, dot + 1))
        return {label: table.state(frozenset(kernel)) for label, kernel in kernels.items()}


class Table:
    def __init__(self, productions: Sequence[Production], spell: Callable[[Production], Sequence[Label]]) -> None:
        """`spell` cuts a production's source into terminals and categories."""
        self.rules: list[Rule] = []
        mistakes = Mistakes()
        for number, production in enumerate(productions):
            with mistakes.collect():
                self.rules.append(_rule(production, number, tuple(spell(production))))
        mistakes.raise_any()
        self.by_category: dict[Label, list[Rule]] = {}
        for rule in self.rules:
            self.by_category.setdefault(rule.production.category, []).append(rule)
        self.terminals = list(dict.fromkeys(x for rule in self.rules for x in rule.labels if isinstance(x, tuple)))
        units = unit_graph(productions)
        self.rank = {category: rank for rank, category in enumerate(TopologicalSorter(units).static_order())}
        """A category ranks above those that it can be made of alone."""
        self.follow = self._follow()
        self._states: dict[Kernel, State] = {}
        self.start = self.state(frozenset())
        self._by_word = self._index()

    def state(self, kernel: Kernel) -> State:
        return self._states.get(kernel) or self._states.setdefault(kernel, State(self, kernel))

    def _follow(self) -> dict[Label, set[Label]]:
        first: dict[Label, set[Label]] = {label: {label} for rule in self.rules for label in rule.labels}
        first |= {category: set() for category in self.by_category}
        _flow([(first[rule.production.category], first[rule.labels[0]]) for rule in self.rules])
        follow: dict[Label, set[Label]] = {category: set() for category in self.by_category}
        follow[START].add(END)
        _flow(
            [
                (follow[label], after)
                for rule in self.rules
                for label, after in zip(
                    rule.labels, [*(first[x] for x in rule.labels[1:]), follow[rule.production.category]], strict=True
                )
                if label in follow
            ]
        )
        return follow

    def _index(self) -> dict[Terminal, list[Rule]]:
        """Each rule under its longest word, which is likely to be its rarest; those with no word under END."""
        index: dict[Terminal, list[Rule]] = {}
        for rule in self.rules:
            words = [label for label in rule.labels if isinstance(label, tuple)]
            index.setdefault(max(words, key=lambda word: len(word[0]), default=END), []).append(rule)
        return index

    def could_match(self, words: Iterable[Terminal], slots: Set[str]) -> bool:
        """Whether any sentence can be made of these words and slots. It spares most sentences the parser."""
        present = {*words, END}
        waiting = [rule for word in present for rule in self._by_word.get(word, ())]
        known: set[Label] = {*present, *slots}
        while made := {rule.production.category for rule in waiting if known.issuperset(rule.labels)} - known:
            known |= made
        return START in known


def _flow(edges: list[tuple[set[Label], set[Label]]]) -> None:
    """Pour each second set into its first until nothing changes."""
    changed = True
    while changed:
        changed = False
        for sink, source in edges:
            if not source <= sink:
                sink |= source
                changed = True


def _rule(production: Production, number: int, labels: tuple[Label, ...]) -> Rule:
    paths = production.paths()
    places = iter(range(len(production.symbols)))
    watched: list[tuple[str, ...] | None] = []
    for label in labels:
        place = next(places) if isinstance(label, str) else -1
        named = sorted(path.feature for path in paths if path.place == place)
        watched.append(None if place == production.head else (PARTS, *named))
    return Rule(production, number, labels, tuple(watched))
