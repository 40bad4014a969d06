"""Rules from frame to frame: `name | kind conditions | actions`.

A file is one pass over the frame, children before parents, or parents first if the file has the row `downward`. At
each node its rules are tried in order. A rule whose name ends in `*` is applied for as long as it matches.
"""

from collections.abc import Iterable
from dataclasses import dataclass
from glob import escape
from itertools import groupby

from frames.actions import Action, ActionReader, NoSuchNodeError
from frames.axes import AXES
from frames.conditions import ConditionReader, Names, Needs, Program, Test
from frames.frame import KINDS, Frame
from frames.rule_index import RuleIndex, sieve_for, words_in
from grammars.errors import DataError, Location, Mistakes
from grammars.library import Library
from grammars.rows import Row

_MOST_REPEATS = 64


@dataclass(slots=True)
class _Rule:
    kinds: str
    function: str
    """The name of its conditions in the program."""
    needs: Needs
    actions: list[Action]
    words: set[str]
    """What its actions can add to the words of a frame."""
    repeats: bool
    where: Location
    test: Test | None = None
    """Its conditions, compiled when the rule is first tried."""


class _Pass:
    """Numbers its rules' bits from its own lowest, which is bit `offset` in the index."""

    def __init__(self, rules: dict[int, _Rule], downward: bool) -> None:
        self.downward = downward
        self.offset = min(rules, default=1).bit_length() - 1
        rules = {bit >> self.offset: rule for bit, rule in rules.items()}
        self.every = sum(rules)
        self.rules = {bit.bit_length(): (bit, rule) for bit, rule in rules.items()}
        by_kind = {kind: {bit: rule.needs for bit, rule in rules.items() if kind in rule.kinds} for kind in KINDS}
        self.sieves = {kind: sieve_for(needs) for kind, needs in by_kind.items() if needs}


class Passes:
    def __init__(self, *files: Iterable[Row]) -> None:
        """Each argument is the rows of one pass."""
        self._program = Program()
        mistakes = Mistakes()
        read: list[tuple[list[_Rule], bool]] = []
        for rows in files:
            rules, downward = [], False
            for row in rows:
                if row.text == "downward":
                    downward = True
                else:
                    with mistakes.collect():
                        rules.append(self._read(row))
            read.append((rules, downward))
        mistakes.raise_any()
        self._index = RuleIndex([rule.needs for rules, _ in read for rule in rules])
        bits = iter(self._index.bits)
        self._passes = [_Pass({next(bits): rule for rule in rules}, downward) for rules, downward in read]

    def _read(self, row: Row) -> _Rule:
        name, pattern, actions = row.fields(3)
        kinds, _, conditions = pattern.partition(" ")
        if not kinds or not set(kinds) <= set(KINDS):
            raise DataError("a rule's conditions start with the kind of node: c, p or q", row.where, pattern)
        reader = ConditionReader(conditions.strip(), row.where, self._program)
        function = self._program.test(reader.expression())
        writer = ActionReader(name.rstrip("*"), reader.named | {"earlier"}, row.where)
        return _Rule(kinds, function, reader.needs, writer.read(actions), writer.words, name.endswith("*"), row.where)

    def apply(self, root: Frame, context: Names | None = None) -> None:
        """Rewrite a frame in place, by each pass in turn. The root stays the root."""
        index, context = self._index, context or {}
        nodes, changed = root.walk(), False
        words = words_in(nodes)
        for outside in filter(None, (root.parent, *context.values())):
            words |= words_in(node for top in AXES["root"](outside) for node in top.walk())
        met = index.met_by(words)
        for each in self._passes:
            if changed:
                nodes, changed = root.walk(), False
            names, sieves, rules = dict(context), each.sieves, each.rules
            possible = index.satisfied(met) >> each.offset & each.every
            for node in nodes if each.downward else reversed(nodes):
                sieve = sieves.get(node.kind)
                if sieve is None or (node.parent is None and node is not root):
                    continue
                untried = sieve(node, possible)
                while untried:
                    bit, rule = rules[untried.bit_length()]
                    untried ^= bit
                    if rule.test is None:
                        rule.test = self._program.compile(rule.function)
                    if rule.test(node, names):
                        changed, stays = True, _fire(rule, node, root, names, context)
                        if not rule.words <= words:
                            words |= rule.words
                            met |= index.met_by(rule.words)
                            possible = index.satisfied(met) >> each.offset & each.every
                        untried = sieve(node, possible & bit - 1) if stays else 0


def _fire(rule: _Rule, node: Frame, root: Frame, names: Names, context: Names) -> bool:
    """Apply a rule that matches, and tell whether the node is still in the frame."""
    for _ in range(1, _MOST_REPEATS):
        node.used.append(rule.where)
        for action in rule.actions:
            try:
                action(node, names)
            except NoSuchNodeError:
                continue
        names.clear()
        names |= context
        if node.parent is None and node is not root:
            return False
        if not (rule.repeats and rule.test and rule.test(node, names)):
            break
    return True


def rows_by_pass(library: Library, folder: str) -> list[list[Row]]:
    """A folder's passes in the order of their names. A pack's file joins the built-in one of the same name.

    Files numbered 2.1, 2.2 and so on are one pass.
    """
    names = sorted({path.name for path in library.files(f"{folder}/*.txt")})
    groups = (parts for _, parts in groupby(names, lambda name: name.partition(".")[0]))
    return [[row for name in parts for row in library.rows(f"{folder}/{escape(name)}")] for parts in groups]


def load_passes(library: Library, folder: str) -> Passes:
    return Passes(*rows_by_pass(library, folder))
