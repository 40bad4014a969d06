"""Rules from frame to frame: `name | kind conditions | actions`.

A file is one pass over the frame, children before parents, or parents first if the file has the row `downward`. At
each node its rules are tried in order. A rule whose name ends in `*` is applied for as long as it matches.
"""

from collections.abc import Iterable
from glob import escape
from itertools import groupby
from operator import itemgetter
from typing import NamedTuple

from frames.actions import Action, ActionReader, NoSuchNodeError
from frames.conditions import ConditionReader, Names, Program, guard
from frames.frame import KINDS, Frame
from grammars.errors import DataError, Location, Mistakes
from grammars.library import Library
from grammars.rows import Row

_MOST_REPEATS = 64
_Guarded = tuple[str, list[str]]
"""A role or feature that a rule needs, if any, and the rule's lines of Python."""


class Rule(NamedTuple):
    actions: list[Action]
    where: Location


def _lines(rules: list[_Guarded]) -> list[str]:
    """The body of a function that tries some rules. Neighbours that need the same thing are passed over together."""
    body = ["f = node.features", "c = node.children"]
    for needed, group in groupby(rules, itemgetter(0)):
        lines = [line for _, rule in group for line in rule]
        if needed and len(lines) > 2:
            lines = [f"if {needed!r} in f or {needed!r} in c:", *(f" {line}" for line in lines)]
        body += lines
    return body


class Pass:
    def __init__(self, rows: Iterable[Row]) -> None:
        self._downward = False
        self._rules: list[Rule] = []
        program = Program()
        bodies: dict[str, list[_Guarded]] = {kind: [] for kind in KINDS}
        mistakes = Mistakes()
        for row in rows:
            if row.text == "downward":
                self._downward = True
            else:
                with mistakes.collect():
                    self._add(row, program, bodies)
        mistakes.raise_any()
        names = {kind: program.function(_lines(body), "node, names, fire") for kind, body in bodies.items() if body}
        functions = program.compile()
        self._try_rules = {kind: functions[name] for kind, name in names.items()}

    def _add(self, row: Row, program: Program, bodies: dict[str, list[_Guarded]]) -> None:
        """Compile a rule to `if conditions and fire(rule): return`, where `fire` tells whether the node is gone."""
        name, pattern, actions = row.fields(3)
        kinds, _, conditions = pattern.partition(" ")
        if not kinds or not set(kinds) <= set(KINDS):
            raise DataError("a rule's conditions start with the kind of node: c, p or q", row.where, pattern)
        reader = ConditionReader(conditions.strip(), row.where, program)
        test, fire = reader.expression(), f"fire({len(self._rules)}, node)"
        steps = ActionReader(name.rstrip("*"), reader.named | {"earlier"}, row.where).read(actions)
        self._rules.append(Rule(steps, row.where))
        lines = [f"if {test} and {fire}: return"]
        if name.endswith("*"):
            lines = [f"left = {_MOST_REPEATS}", f"while {test} and (left := left - 1):", f" if {fire}: return"]
        for kind in kinds:
            bodies[kind].append((guard(conditions.strip()), lines))

    def apply(self, root: Frame, context: Names | None = None) -> None:
        """Rewrite a frame in place. The root stays the root."""
        names = dict(context) if context else {}

        def fire(number: int, node: Frame) -> bool:
            actions, where = self._rules[number]
            node.used.append(where)
            for action in actions:
                try:
                    action(node, names)
                except NoSuchNodeError:
                    continue
            names.clear()
            if context:
                names.update(context)
            return node.parent is None and node is not root

        nodes, try_rules = root.walk(), self._try_rules
        for node in nodes if self._downward else reversed(nodes):
            if node.kind in try_rules and (node.parent is not None or node is root):
                try_rules[node.kind](node, names, fire)


def load_passes(library: Library, folder: str) -> list[Pass]:
    """A folder's passes in the order of their names. A pack's file joins the built-in one of the same name.

    Files numbered 2.1, 2.2 and so on are one pass.
    """
    passes = []
    mistakes = Mistakes()
    names = sorted({path.name for path in library.files(f"{folder}/*.txt")})
    for _, parts in groupby(names, lambda name: name.partition(".")[0]):
        with mistakes.collect():
            passes.append(Pass(row for name in parts for row in library.rows(f"{folder}/{escape(name)}")))
    mistakes.raise_any()
    return passes
