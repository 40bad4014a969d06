"""Rules from frame to frame: `name | kind conditions | actions`.

A file is one pass over the frame, children before parents, or parents first if the file has the row `downward`. At
each node its rules are tried in order. A rule whose name ends in `*` is applied for as long as it matches.
"""

from collections.abc import Iterable
from glob import escape
from itertools import groupby

from frames.actions import Action, ActionReader, NoSuchNodeError
from frames.axes import AXES
from frames.conditions import ConditionReader, Names, Program, Test
from frames.frame import KINDS, Frame
from frames.rule_index import RuleIndex, sieve_for, words_in
from grammars.errors import DataError, Mistakes
from grammars.library import Library
from grammars.rows import Row

_MOST_REPEATS = 64


class _Rule:
    """Its conditions are compiled when it is first tried, and its actions are read when it first applies."""

    def __init__(self, row: Row, program: Program) -> None:
        name, pattern, self._text = row.fields(3)
        self.kinds, _, conditions = pattern.partition(" ")
        if not self.kinds or not set(self.kinds) <= set(KINDS):
            raise DataError("a rule's conditions start with the kind of node: c, p or q", row.where, pattern)
        reader = ConditionReader(conditions.strip(), row.where, program)
        self._program, self._function = program, program.test(reader.expression())
        self._name, self._named = name.rstrip("*"), reader.named
        self.needs, self.repeats, self.where = reader.needs, name.endswith("*"), row.where
        self.test: Test = self._first_test
        self._actions: list[Action] = []
        self.words: set[str] = set()
        """What its actions can add to the words of a frame."""

    def _first_test(self, node: Frame, names: Names) -> bool:
        test: Test = self._program.compile(self._function)
        self.test = test
        return test(node, names)

    def read_actions(self) -> list[Action]:
        reader = ActionReader(self._name, self._named | {"earlier"}, self.where)
        self.words, self._actions = reader.words, reader.read(self._text)
        return self._actions

    def fire(self, node: Frame, root: Frame, names: Names, context: Names) -> bool:
        """Apply the rule where it matches, and tell whether the node is still in the frame."""
        for _ in range(1, _MOST_REPEATS):
            node.used.append(self.where)
            for action in self._actions or self.read_actions():
                try:
                    action(node, names)
                except NoSuchNodeError:
                    continue
            names.clear()
            names |= context
            if node.parent is None and node is not root:
                return False
            if not (self.repeats and self.test(node, names)):
                break
        return True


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
    def __init__(self, *files: Iterable[Row], thorough: bool = True) -> None:
        """Each of `files` is the rows of one pass. `thorough` finds the mistakes in their actions now."""
        program = Program()
        mistakes = Mistakes()
        read: list[tuple[list[_Rule], bool]] = []
        for rows in files:
            rules, downward = [], False
            for row in rows:
                if row.text == "downward":
                    downward = True
                else:
                    with mistakes.collect():
                        rules.append(_Rule(row, program))
                        if thorough:
                            rules[-1].read_actions()
            read.append((rules, downward))
        mistakes.raise_any()
        self._index = RuleIndex([rule.needs for rules, _ in read for rule in rules])
        bits = iter(self._index.bits)
        self._passes = [_Pass({next(bits): rule for rule in rules}, downward) for rules, downward in read]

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
                    if rule.test(node, names):
                        changed, stays = True, rule.fire(node, root, names, context)
                        if not rule.words <= words:
                            words |= rule.words
                            met |= index.met_by(rule.words)
                            possible = index.satisfied(met) >> each.offset & each.every
                        untried = sieve(node, possible & bit - 1) if stays else 0


def rows_by_pass(library: Library, folder: str) -> list[list[Row]]:
    """A folder's passes in the order of their names. A pack's file joins the built-in one of the same name.

    Files numbered 2.1, 2.2 and so on are one pass.
    """
    names = sorted({path.name for path in library.files(f"{folder}/*.txt")})
    groups = (parts for _, parts in groupby(names, lambda name: name.partition(".")[0]))
    return [[row for name in parts for row in library.rows(f"{folder}/{escape(name)}")] for parts in groups]


def load_passes(library: Library, folder: str) -> Passes:
    return Passes(*rows_by_pass(library, folder), thorough=library.thorough)
