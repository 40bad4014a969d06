"""Conditions on frames, shared by the rewriting rules and the ordering grammars.

    tense=past  link!=and,but  class=@place   a feature's value; `@` takes in the classes below
    negative  !topic                          a feature or role is there, or is not
    pred.topic[mass !det]                     a child that meets further conditions
    oblique:o.topic:t                         the same, naming the nodes for a rule's actions
    (negative / modal=can)                    alternatives

Besides roles, a step may be `parent`, `clause` (the nearest one above), `root`, `prev` or `next` (the siblings in the
same role), `child`, `below` (any descendant in the same clause), `inside` (any at all) or `$name`. Besides features there are `kind`,
`type`, `role`, `class`, `pos`, and `size`, `year` or `value` with `<` and `>`.
"""

import re
from collections.abc import Callable, Iterable, Iterator
from itertools import islice

from frames.frame import Frame
from frames.inventory import inventory
from grammars.classes import descendants
from grammars.entries import split_concept
from grammars.errors import DataError, Location

Names = dict[str, Frame]
Test = Callable[[Frame, Names], bool]

_STEP = re.compile(r"(\$?\w+)(?::(\w+))?")
_COMPARISON = re.compile(r"(!=|=|<|>)([^\s\[\]()]+)")


def _clause_above(node: Frame) -> list[Frame]:
    above = node.parent
    while above is not None and above.kind != "c":
        above = above.parent
    return [above] if above else []


def _root(node: Frame) -> list[Frame]:
    while node.parent is not None:
        node = node.parent
    return [node]


def _siblings(node: Frame, later: bool) -> list[Frame]:
    nodes = node.parent.children[node.role] if node.parent else [node]
    at = nodes.index(node)
    return nodes[at + 1 :] if later else nodes[:at][::-1]


def _children(node: Frame) -> list[Frame]:
    return [child for nodes in node.children.values() for child in nodes]


def _below(node: Frame) -> Iterator[Frame]:
    for child in _children(node):
        yield child
        if child.kind != "c":
            yield from _below(child)


def _size(node: Frame) -> int:
    """The number of concepts in and below a node: roughly, its words."""
    return sum("concept" in each.features or not each.children for each in node.walk())


AXES: dict[str, Callable[[Frame], Iterable[Frame]]] = {
    "self": lambda node: [node],
    "parent": lambda node: [node.parent] if node.parent else [],
    "clause": _clause_above,
    "root": _root,
    "prev": lambda node: _siblings(node, later=False),
    "next": lambda node: _siblings(node, later=True),
    "child": _children,
    "below": _below,
    "inside": lambda node: islice(node.walk(), 1, None),
}
PROPERTIES: dict[str, Callable[[Frame], str | None]] = {
    "kind": lambda node: node.kind,
    "type": lambda node: node.type,
    "role": lambda node: node.role,
    "class": lambda node: node.features.get("class") or node.type,
    "pos": lambda node: split_concept(node.features["concept"])[1] if "concept" in node.features else None,
    "size": lambda node: str(_size(node)),
}


def _always(node: Frame, names: Names) -> bool:
    return True


def _both(first: Test, second: Test) -> Test:
    return lambda node, names: first(node, names) and second(node, names)


def _either(first: Test, second: Test) -> Test:
    return lambda node, names: first(node, names) or second(node, names)


def _negation(test: Test) -> Test:
    return lambda node, names: not test(node, names)


def _step(key: str, name: str | None, inner: Test) -> Test:
    axis = AXES.get(key)
    if axis is None and key[0] != "$" and inner is _always and not name:
        return lambda node, names: key in node.children

    def search(node: Frame, names: Names) -> bool:
        if axis:
            reached = axis(node)
        elif key in node.children:
            reached = node.children[key]
        elif key[0] == "$" and key[1:] in names:
            reached = [names[key[1:]]]
        else:
            return False
        for other in reached:
            if inner(other, names):
                if name:
                    names[name] = other
                return True
        return False

    return search


class ConditionReader:
    """Compiles the conditions in `text`. `named` collects the names that they bind."""

    def __init__(self, text: str, where: Location) -> None:
        self._text, self._where, self._at = text, where, 0
        self.named: set[str] = set()

    def read(self) -> Test:
        test = self._alternatives()
        if self._peek():
            raise self._error(f"unexpected {self._peek()!r}")
        return test

    def _error(self, message: str) -> DataError:
        return DataError(message, self._where, max(self._where.text.find(self._text), 0) + self._at)

    def _peek(self) -> str:
        while self._text[self._at : self._at + 1] == " ":
            self._at += 1
        return self._text[self._at : self._at + 1]

    def _alternatives(self) -> Test:
        test = self._sequence()
        if self._peek() == "/":
            self._at += 1
            return _either(test, self._alternatives())
        return test

    def _sequence(self) -> Test:
        if self._peek() in ("", "]", ")", "/"):
            return _always
        first, rest = self._single(), self._sequence()
        return first if rest is _always else _both(first, rest)

    def _group(self, closer: str) -> Test:
        self._at += 1
        test = self._alternatives()
        if self._peek() != closer:
            raise self._error(f"expected {closer!r}")
        self._at += 1
        return test

    def _single(self) -> Test:
        if self._peek() == "!":
            self._at += 1
            return _negation(self._single())
        if self._peek() == "(":
            return self._group(")")
        step = _STEP.match(self._text, self._at)
        if not step:
            raise self._error("expected a role or a feature")
        key, name = step.groups()
        if key in inventory().features or key in PROPERTIES:
            self._at = step.end()
            return self._comparison(key)
        if not (key in inventory().roles or key in AXES or key[0] == "$"):
            raise self._error(f"unknown role or feature {key!r}")
        self._at = step.end()
        if name:
            self.named.add(name)
        inner = self._group("]") if self._text.startswith("[", self._at) else _always
        if self._text.startswith(".", self._at):
            self._at += 1
            further = self._single()
            inner = further if inner is _always else _both(inner, further)
        return _step(key, name, inner)

    def _comparison(self, key: str) -> Test:
        found = _COMPARISON.match(self._text, self._at)
        if not found:
            return lambda node, names: key in node.features
        operator, written = found.groups()
        computed = PROPERTIES.get(key)
        read = computed or (lambda node: node.features.get(key))
        if operator in "<>":
            if not written.isdecimal():
                raise self._error(f"expected a whole number after {operator!r}")
            self._at = found.end()
            sign, bound = (1 if operator == ">" else -1), int(written)
            return lambda node, names: (value := read(node)) is not None and sign * (float(value) - bound) > 0
        values = self._values(key, written)
        self._at = found.end()
        if operator == "!=":
            return lambda node, names: read(node) not in values
        if computed:
            return lambda node, names: computed(node) in values
        return lambda node, names: node.features.get(key) in values

    def _values(self, key: str, written: str) -> frozenset[str]:
        values: set[str] = set()
        shape = inventory().features.get(key)
        for value in written.split(","):
            meant = descendants(value[1:]) if value.startswith("@") else {value}
            if not meant:
                raise self._error(f"unknown class {value[1:]!r}")
            if shape and not value.startswith("@") and not shape.fullmatch(value):
                raise self._error(f"feature {key!r} cannot be {value!r}")
            values.update(meant)
        return frozenset(values)


def guard(text: str) -> str:
    """A role or feature without which the conditions cannot hold, or "". It spares most rules a call."""
    step = _STEP.match(text)
    key = step[1] if step else ""
    outermost = text
    while (flatter := re.sub(r"\([^()\[\]]*\)|\[[^()\[\]]*\]", "", outermost)) != outermost:
        outermost = flatter
    if "/" in outermost or text.startswith(f"{key}!=") or key in PROPERTIES:
        return ""
    return key if key in inventory().roles or key in inventory().features else ""
