"""Context-free rules, compiled into one transition network a category.

    clause -> {generic_np subject | adverb} verbs [comma]     `{}` repeats, `[]` is optional, `()` groups
    relative -> clause<form=adnominal> @ -50                  features of the last morpheme; a weight

A category with no rule is a terminal. One whose name starts with `_` is written out wherever it is used. `np_trace`
spans nothing, and stands for the nearest `generic_np` to its left that no other trace has taken.
"""

import re
import sys
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import cache
from itertools import count

from grammars.errors import DataError, Location, Mistakes
from grammars.rows import Row

TRACE = "np_trace"
MOVED = "generic_np"
_RULE = re.compile(r"(\w+)\s*->(.*?)(?:@\s*(\S+))?")
_PIECE = re.compile(r"(\w+)(?:<([^<>]*)>)?|\S")
_CLOSERS = {"(": ")", "[": "]", "{": "}"}


@dataclass(eq=False, slots=True)
class Symbol:
    """A category as a rule uses it. `symbol_for` gives one object for each, so that comparing them is quick."""

    category: str
    features: frozenset[tuple[str, tuple[str, ...], bool]]
    """Each is a name, its values (none: any) and whether the last morpheme must have one of them or must not."""


@cache
def symbol_for(category: str, features: frozenset[tuple[str, tuple[str, ...], bool]], /) -> Symbol:
    return Symbol(sys.intern(category), features)


@dataclass(eq=False, slots=True)
class State:
    arcs: list[tuple[Symbol, "State"]] = field(default_factory=list)
    final: tuple[int, Location] | None = None
    """The weight and place of the rule that may end here."""
    first: frozenset[str] = frozenset()
    """The terminals with which the rest of the network can begin."""
    nullable: bool = False


class _Automaton:
    """A nondeterministic network under construction. An arc without a symbol is a free jump."""

    def __init__(self, rules: dict[str, list[tuple[str, int, Row]]]) -> None:
        self._rules = rules
        self._numbers = count(1)
        self._reached: dict[int, frozenset[int]] = {}
        self.arcs: dict[int, list[tuple[Symbol | None, int]]] = {}

    def _arc(self, start: int, symbol: Symbol | None, end: int | None = None) -> int:
        end = next(self._numbers) if end is None else end
        self.arcs.setdefault(start, []).append((symbol, end))
        return end

    def add(self, body: str, start: int, row: Row, inside: tuple[str, ...] = ()) -> int:
        pieces = list(_PIECE.finditer(body))[::-1]
        end = self._alternatives(pieces, start, row, inside)
        if pieces:
            raise DataError(f"unexpected {pieces[-1][0]!r}", row.where, row.text.find(body) + pieces[-1].start())
        return end

    def _alternatives(self, pieces: list[re.Match[str]], start: int, row: Row, inside: tuple[str, ...]) -> int:
        end, here = next(self._numbers), self._arc(start, None)
        while pieces and (pieces[-1][1] or pieces[-1][0] in "|([{"):
            piece = pieces.pop()
            if piece[0] == "|":
                self._arc(here, None, end)
                here = self._arc(start, None)
            elif piece[0] in _CLOSERS:
                entry = self._arc(here, None)
                here = self._alternatives(pieces, entry, row, inside)
                if not pieces or pieces.pop()[0] != _CLOSERS[piece[0]]:
                    raise DataError(f"{piece[0]!r} is not closed", row.where, piece[0])
                if piece[0] != "(":
                    self._arc(entry, None, here)
                if piece[0] == "{":
                    self._arc(here, None, entry)
                here = self._arc(here, None)
            elif piece[1].startswith("_"):
                here = self._written_out(piece[1], here, row, inside)
            else:
                here = self._arc(here, symbol_for(piece[1], frozenset(map(_feature, (piece[2] or "").split()))))
        return self._arc(here, None, end)

    def _written_out(self, name: str, start: int, row: Row, inside: tuple[str, ...]) -> int:
        if name not in self._rules or name in inside:
            fault = "contains itself" if name in inside else "has no rule"
            raise DataError(f"{name} {fault}", row.where, name)
        end = next(self._numbers)
        for body, _, own_row in self._rules[name]:
            self._arc(self.add(body, start, own_row, (*inside, name)), None, end)
        return end

    def closure(self, states: Iterable[int]) -> frozenset[int]:
        return frozenset().union(*map(self._jumps_from, states))

    def _jumps_from(self, start: int) -> frozenset[int]:
        """The states that free jumps reach. Those that only jump on are left out, so equal futures share a state."""
        if start in self._reached:
            return self._reached[start]
        found, stack = {start}, [start]
        while stack:
            for symbol, end in self.arcs.get(stack.pop(), ()):
                if symbol is None and end not in found:
                    found.add(end)
                    stack.append(end)
        useful = (each for each in found if each not in self.arcs or any(symbol for symbol, _ in self.arcs[each]))
        self._reached[start] = frozenset(useful)
        return self._reached[start]


def _feature(text: str) -> tuple[str, tuple[str, ...], bool]:
    name, _, values = text.lstrip("!").partition("=")
    return name, tuple(filter(None, values.split(","))), not text.startswith("!")


class Grammar:
    """The networks of a rule file. `terminals`, if given, are the only categories that may lack a rule."""

    def __init__(self, rows: Iterable[Row], terminals: Iterable[str] | None = None) -> None:
        rules: dict[str, list[tuple[str, int, Row]]] = {}
        mistakes = Mistakes()
        for row in rows:
            with mistakes.collect():
                rule = _RULE.fullmatch(row.text)
                if not rule:
                    raise DataError("expected a rule: category -> parts", row.where)
                if not re.fullmatch(r"0|-[0-9]+", rule[3] or "0"):
                    raise DataError("a weight is a whole number, zero or less", row.where, "@")
                rules.setdefault(rule[1], []).append((rule[2], int(rule[3] or 0), row))
        self.networks: dict[str, State] = {}
        self.states: list[State] = []
        known = None if terminals is None else {*terminals, *rules, TRACE}
        for category in rules:
            if not category.startswith("_"):
                with mistakes.collect():
                    self._compile(category, rules, known)
        mistakes.raise_any()
        self._find_first()

    def _compile(self, category: str, rules: dict[str, list[tuple[str, int, Row]]], known: set[str] | None) -> None:
        automaton = _Automaton(rules)
        finals = {}
        for body, weight, row in rules[category]:
            finals[automaton.add(body, 0, row)] = (weight, row.where)
            for arcs in automaton.arcs.values():
                for symbol, _ in arcs:
                    if known and symbol and symbol.category not in known:
                        raise DataError(f"{symbol.category} has no rule and is no terminal", row.where, symbol.category)
        start = automaton.closure([0])
        states = {start: State()}
        agenda = [start]
        for members in agenda:
            state = states[members]
            state.final = max((finals[end] for end in finals if end in members), key=lambda f: f[0], default=None)
            moves: dict[Symbol, list[int]] = {}
            for member in sorted(members):
                for symbol, end in automaton.arcs.get(member, ()):
                    if symbol:
                        moves.setdefault(symbol, []).append(end)
            for symbol, ends in moves.items():
                target = automaton.closure(ends)
                if target not in states:
                    states[target] = State()
                    agenda.append(target)
                state.arcs.append((symbol, states[target]))
        self.networks[category] = states[start]
        self.states += states.values()

    def is_nullable(self, category: str) -> bool:
        return category == TRACE or (category in self.networks and self.networks[category].nullable)

    def first_of(self, category: str) -> frozenset[str]:
        return self.networks[category].first if category in self.networks else frozenset({category} - {TRACE})

    def _find_first(self) -> None:
        """The terminals with which the rest of each network can begin, by iteration to a fixed point."""
        size, previous = 0, -1
        while size != previous:
            for state in self.states:
                state.nullable |= state.final is not None
                for symbol, target in state.arcs:
                    state.first |= self.first_of(symbol.category)
                    if self.is_nullable(symbol.category):
                        state.first |= target.first
                        state.nullable |= target.nullable
            size, previous = sum(len(state.first) + state.nullable for state in self.states), size
