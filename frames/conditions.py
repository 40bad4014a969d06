"""Conditions on frames, shared by the rewriting rules and the ordering grammars.

    tense=past  link!=and,but  class=@place   a feature's value; `@` takes in the classes below
    negative  !topic                          a feature or role is there, or is not
    pred.topic[mass !det]                     a child that meets further conditions
    oblique:o.topic:t                         the same, naming the nodes for a rule's actions
    (negative / modal=can)                    alternatives

Besides roles, a step may be `parent`, `clause` (the nearest one above), `root`, `prev` or `next` (the siblings in the
same role), `child`, `below` (any descendant in the same clause), `inside` (any at all) or `$name`. Besides features
there are `kind`, `type`, `role`, `class`, `pos` and `size`. Numbers are compared with `<` and `>`.

Every node meets hundreds of conditions, so they are compiled to Python. No text of a rule enters the code but as a
quoted literal or a constant.
"""

import re
import sys
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from frames.axes import AXES, PROPERTIES
from frames.frame import Frame
from frames.inventory import inventory
from grammars.classes import descendants
from grammars.entries import PARTS_OF_SPEECH
from grammars.errors import DataError, Location, TeulError

Names = dict[str, Frame]
Test = Callable[[Frame, Names], bool]

_STEP = re.compile(r"(\$?\w+)(?::(\w+))?")
_COMPARISON = re.compile(r"(!=|=|<|>)([^\s\[\]()]+)")
_ABSENCE = re.compile(r"!(\w+)(?= |$)")
_FUNCTION = re.compile(r"function[0-9]+(?=\()")
_MOST_STEPS = 80
_MARKED_POS = {"p", *PARTS_OF_SPEECH} - {"pron"}
"""The parts of speech that a concept shows by its ending."""
_UNINDEXED = ("kind", "pos", "size")
_HELPERS = {f"{key}_of": function for key, function in (AXES | PROPERTIES).items()}
_INLINE = {"kind": "node.kind", "type": "node.type", "role": "node.role", "class": "(f.get('class') or node.type)"}


@dataclass(slots=True)
class Needs:
    """Some of what must be so for conditions to hold, in a form by which rules can be indexed."""

    words: list[frozenset[str]]
    """The frame has a word of each set somewhere: as a type, a role, a feature or a value."""
    own: dict[str, frozenset[str] | bool]
    """The values that the node itself may have for a key, or whether it must have the key or must not."""


class Program:
    """Python functions, compiled on demand. In each, `node` is the frame, `f` its features and `c` its children."""

    def __init__(self, **given: object) -> None:
        """The functions can read what is `given`."""
        self._functions: dict[str, str] = {}
        self._sources: dict[str, str] = {}
        self._constants: dict[Hashable, str] = {}
        self._scope: dict[str, Any] = {"__builtins__": {"float": float}, **_HELPERS, **given}

    def constant(self, value: Hashable) -> str:
        """The name by which the functions know a value. Equal values share one."""
        if value not in self._constants:
            self._constants[value] = self.table(value)
        return self._constants[value]

    def table(self, value: object) -> str:
        """The same for a value that cannot be hashed."""
        name = f"constant{len(self._scope)}"
        self._scope[name] = value
        return name

    def function(self, lines: list[str], parameters: str = "node, names") -> str:
        """The name of a function with this body. Equal bodies share one."""
        source = "\n ".join([f"({parameters}):", *lines])
        name = self._functions.setdefault(source, f"function{len(self._functions)}")
        self._sources[name] = source
        return name

    def test(self, expression: str, parameters: str = "node, names") -> str:
        return self.function([_locals(expression), f"return {expression}"], parameters)

    def loop(self, line: str, parameters: str = "nodes, names") -> str:
        """The name of a function that runs a line on each of `nodes`, and is false unless the line returns."""
        return self.function(["for node in nodes:", f" {_locals(line)}", f" {line}", "return False"], parameters)

    def compile(self, name: str) -> Any:
        """A function, ready to call. Those that it calls are defined first, so another thread never misses one."""
        if name not in self._scope:
            exec("\n".join(f"def {each}{self._sources[each]}" for each in self._undefined(name, {})), self._scope)
        return self._scope[name]

    def _undefined(self, name: str, found: dict[str, None]) -> dict[str, None]:
        for called in _FUNCTION.findall(self._sources[name]):
            if called not in self._scope and called not in found and called in self._sources:
                self._undefined(called, found)
        found[name] = None
        return found


def value_of(key: str) -> str:
    """An expression for the node's feature or property."""
    return _INLINE.get(key) or (f"{key}_of(node)" if key in PROPERTIES else f"f.get({key!r})")


def _locals(code: str) -> str:
    """A line that sets `f` and `c`, if the code reads them. One too many would do no harm."""
    features = "f = node.features; " if " in f" in code or "f.get(" in code else ""
    return features + ("c = node.children" if " in c" in code else "")


def _is_numeric(feature: str) -> bool:
    shape = inventory().features[feature]
    return bool(shape.fullmatch("1")) and not shape.fullmatch("x")


class ConditionReader:
    """Reads the conditions in `text`. `named` collects the names that they bind, and `needs` what they need."""

    def __init__(self, text: str, where: Location, program: Program | None = None) -> None:
        self._text, self._where, self._at = text, where, 0
        self._program = program or Program()
        self._features, self._roles = inventory().features, inventory().roles
        self.named: set[str] = set()
        self.needs = Needs([], {})

    def read(self) -> Test:
        test: Test = self._program.compile(self._program.test(self.expression()))
        return test

    def expression(self) -> str:
        """The conditions as an expression for a function of the program."""
        if sum(map(self._text.count, "([.!")) > _MOST_STEPS:
            raise self._error(f"a condition may have {_MOST_STEPS} steps, brackets and negations at most")
        expression = self._alternatives()
        if self._peek():
            raise self._error(f"unexpected {self._peek()!r}")
        return expression

    def _error(self, message: str) -> DataError:
        return DataError(message, self._where, max(self._where.text.find(self._text), 0) + self._at)

    def _peek(self) -> str:
        while (char := self._text[self._at : self._at + 1]) == " ":
            self._at += 1
        return char

    def _alternatives(self) -> str:
        """Of what alternatives need, no more is kept than one set of words, to which each gives its last."""
        words, own, mark = self.needs.words, dict(self.needs.own), len(self.needs.words)
        options = [self._sequence()]
        if self._peek() != "/":
            return options[0]
        lasts = [words[mark:][-1:]]
        while self._peek() == "/":
            self._at += 1
            del words[mark:]
            options.append(self._sequence())
            lasts.append(words[mark:][-1:])
        words[mark:] = [frozenset().union(*(last for (last,) in lasts))] if all(lasts) else []
        self.needs.own = own
        return f"({' or '.join(options)})"

    def _sequence(self) -> str:
        parts = []
        while (first := self._peek()) not in ("", "]", ")", "/"):
            parts.append(self._single(first))
        return " and ".join(parts) or "True"

    def _group(self, closer: str) -> str:
        self._at += 1
        expression = self._alternatives()
        if self._peek() != closer:
            raise self._error(f"expected {closer!r}")
        self._at += 1
        return expression

    def _single(self, first: str) -> str:
        if first == "!":
            return self._negation()
        if first == "(":
            return self._group(")")
        step = _STEP.match(self._text, self._at)
        if not step:
            raise self._error("expected a role or a feature")
        key, name = step.groups()
        if key in self._features or key in PROPERTIES:
            self._at = step.end()
            return self._comparison(key)
        if not (key in self._roles or key in AXES or key[0] == "$"):
            raise self._error(f"unknown role or feature {key!r}")
        self._at = step.end()
        if key in self._roles and key not in AXES:
            self._need(key)
        mark, own, self.needs.own = len(self.needs.words), self.needs.own, {}
        inner = [self._group("]")] if self._text.startswith("[", self._at) else []
        if self._text.startswith(".", self._at):
            self._at += 1
            inner.append(self._single(self._peek()))
        self.needs.own = own
        if key[0] == "$":  # a named node may stand in another frame
            del self.needs.words[mark:]
        return self._step(key, name, " and ".join(inner) or "True")

    def _negation(self) -> str:
        if (absent := _ABSENCE.match(self._text, self._at)) and absent[1] not in AXES and absent[1] not in PROPERTIES:
            self.needs.own.setdefault(absent[1], False)
        self._at += 1
        needs, self.needs = self.needs, Needs([], {})
        expression = self._single(self._peek())
        self.needs = needs
        return f"not ({expression})"

    def _need(self, key: str, values: frozenset[str] | None = None) -> None:
        if key not in _UNINDEXED:
            self.needs.words.append(values or frozenset([key]))
            self.needs.own[key] = values or self.needs.own.get(key) or True

    def _step(self, key: str, name: str | None, inner: str) -> str:
        if key == "parent" and not name and inner != "True":
            return f"node.parent is not None and {self._program.test(inner)}(node.parent, names)"
        if key[0] == "$":
            there, reached = f"{key[1:]!r} in names", f"[names[{key[1:]!r}]]"
        elif key == "parent":
            there, reached = "node.parent is not None", "[node.parent]"
        elif key == "child":
            there, reached = "node.children", "child_of(node)"
        elif key in AXES:
            there, reached = "True", f"{key}_of(node)"
        else:
            there, reached = f"{key!r} in c", f"c[{key!r}]"
        if inner == "True" and not name and there != "True":
            return there
        self.named.update([name] if name else [])
        found = f"names[{name!r}] = node; return True" if name else "return True"
        return f"{there} and {self._program.loop(f'if {inner}: {found}')}({reached}, names)"

    def _comparison(self, key: str) -> str:
        found = _COMPARISON.match(self._text, self._at)
        if not found:
            if key not in PROPERTIES:
                self._need(key)
            return f"{key!r} in f"
        operator, written = found.groups()
        read = value_of(key)
        if operator in "<>":
            numeric = key == "size" or (key in inventory().features and _is_numeric(key))
            if not (numeric and written.isascii() and written.isdecimal() and len(written) < 20):
                raise self._error(f"{operator!r} compares a number with a whole number")
            self._at = found.end()
            return f"float({read} or 'nan') {operator} {int(written)}"
        try:
            values = _values(key, written)
        except TeulError as error:
            raise self._error(str(error)) from None
        self._at = found.end()
        if operator == "=":
            self._need(key, values)
        if key == "pos" and _MARKED_POS.issuperset(values):
            endings = tuple(f"_{value}" for value in sorted(values))
            return f"{'not ' * (operator == '!=')}f.get('concept', '').endswith({endings!r})"
        if len(values) == 1:
            return f"{read} {'==' if operator == '=' else '!='} {min(values)!r}"
        return f"{read} {'in' if operator == '=' else 'not in'} {self._program.constant(values)}"


@lru_cache(maxsize=4096)
def _values(key: str, written: str) -> frozenset[str]:
    values: set[str] = set()
    shape = inventory().features.get(key)
    for value in written.split(","):
        meant = descendants(value[1:]) if value.startswith("@") else {value}
        if not meant:
            raise TeulError(f"unknown class {value[1:]!r}")
        if shape and not value.startswith("@") and not shape.fullmatch(value):
            raise TeulError(f"feature {key!r} cannot be {value!r}")
        values.update(meant)
    return frozenset(map(sys.intern, values))


def guard(text: str) -> str:
    """A role or feature without which the conditions cannot hold, or "". It spares most rules a call."""
    step = _STEP.match(text)
    key = step[1] if step else ""
    outermost = text
    while "/" in outermost and (flatter := re.sub(r"\([^()\[\]]*\)|\[[^()\[\]]*\]", "", outermost)) != outermost:
        outermost = flatter
    if "/" in outermost or text.startswith(f"{key}!=") or key in PROPERTIES:
        return ""
    return key if key in inventory().roles or key in inventory().features else ""
