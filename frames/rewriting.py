"""Rules from frame to frame: `name | kind conditions | actions`.

A file is one pass over the frame, children before parents, or parents first if the file has the row `downward`. At
each node its rules are tried in order. A rule whose name ends in `*` is applied for as long as it matches.
"""

from collections.abc import Iterable
from typing import NamedTuple

from frames.actions import Action, ActionReader, NoSuchNodeError
from frames.conditions import ConditionReader, Names, Test, guard
from frames.frame import KINDS, Frame
from grammars.errors import DataError, Location, Mistakes
from grammars.library import Library
from grammars.rows import Row

_MOST_REPEATS = 64


class Rule(NamedTuple):
    guard: str
    test: Test
    actions: list[Action]
    repeats: int
    where: Location


class Pass:
    def __init__(self, rows: Iterable[Row]) -> None:
        self._downward = False
        self._rules: dict[str, list[Rule]] = {kind: [] for kind in KINDS}
        mistakes = Mistakes()
        for row in rows:
            if row.text == "downward":
                self._downward = True
            else:
                with mistakes.collect():
                    self._add(row)
        mistakes.raise_any()

    def _add(self, row: Row) -> None:
        name, pattern, actions = row.fields(3)
        kinds, _, conditions = pattern.partition(" ")
        if not kinds or not set(kinds) <= set(KINDS):
            raise DataError("a rule's conditions start with the kind of node: c, p or q", row.where, pattern)
        reader = ConditionReader(conditions.strip(), row.where)
        test = reader.read()
        steps = ActionReader(name.rstrip("*"), reader.named | {"earlier"}, row.where).read(actions)
        rule = Rule(guard(conditions.strip()), test, steps, _MOST_REPEATS if name.endswith("*") else 1, row.where)
        for kind in kinds:
            self._rules[kind].append(rule)

    def apply(self, root: Frame, context: Names | None = None) -> None:
        """Rewrite a frame in place. The root stays the root."""
        nodes = list(root.walk())
        names = dict(context or {})
        for node in nodes if self._downward else reversed(nodes):
            features, children = node.features, node.children
            for key, test, actions, repeats, where in self._rules[node.kind]:
                if key and key not in features and key not in children:
                    continue
                if node.parent is None and node is not root:
                    break
                while repeats and test(node, names):
                    node.used.append(where)
                    for action in actions:
                        try:
                            action(node, names)
                        except NoSuchNodeError:
                            continue
                    names = dict(context or {})
                    repeats -= 1


def load_passes(library: Library, folder: str) -> list[Pass]:
    """A folder's passes in the order of their names. A pack's file joins the built-in one of the same name."""
    passes = []
    mistakes = Mistakes()
    for name in sorted({path.name for path in library.files(f"{folder}/*.txt")}):
        with mistakes.collect():
            passes.append(Pass(library.rows(f"{folder}/{name}")))
    mistakes.raise_any()
    return passes
