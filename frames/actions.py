"""What a rewriting rule does. Actions are separated by `;`, and a path starts at the matched node or a named one.

pred.tense=past   tense=   tense=$x.tense   set, unset or copy a feature, `type` or `kind`
move x pred.topic   lead x topic            make x the last, or the first, child in a role
new pred.adverb:a p again_adv               add a node of a kind, with a concept or type; `:a` names it
refer x topic:t                             add a supplied pronoun that stands for x
echo pred s.pred:v                          add a copy of a word, without what hangs from it
absorb x pred                               the second node takes over the first one's meaning and children
raise x                                     x takes the matched node's place, and absorbs it
swap x y                                    y takes x's place, and a later action must put x somewhere
wrap oblique:o p in_p topic                 put a new node, in that role, between the matched one and its parent
"""

import re
import sys
from collections.abc import Callable

from frames.axes import AXES, PROPERTIES
from frames.conditions import Names
from frames.frame import KINDS, RELATION, Frame
from frames.inventory import inventory
from frames.rule_index import words_in
from grammars.entries import PARTS_OF_SPEECH
from grammars.errors import DataError, Location

Action = Callable[[Frame, Names], None]
_Path = Callable[[Frame, Names], Frame]
_ASSIGNMENT = re.compile(r"(?:([\w.]+)\.)?(\w+)=(\S*)")
_ARITY = {"move": 2, "lead": 2, "new": 3, "refer": 2, "echo": 2, "absorb": 2, "raise": 1, "swap": 2, "wrap": 4}
_PRONOUN_WORDS = ("pronoun", "supplied", "yes", "refers", "number", "plural", "antecedent")
"""What `_pronoun_for` writes of its own."""
_COMPUTED = {"kind": KINDS, "pos": ("p", *PARTS_OF_SPEECH), "size": tuple(map(str, range(1000)))}
"""The values of the properties that are not among a frame's words."""


class NoSuchNodeError(LookupError):
    """An action's path leads nowhere, so the action is skipped."""


def _itself(node: Frame, names: Names) -> Frame:
    return node


def _make(kind: str, label: str) -> Frame:
    if "_" not in label:
        return Frame(kind, label)
    type = "entity" if kind == "q" else RELATION if label.endswith("_p") else label
    return Frame(kind, type, {"concept": label})


def _pronoun_for(antecedent: Frame) -> Frame:
    known = antecedent.features
    kept = ("gender", "number", "antecedent", "refers") + (("concept",) if antecedent.type == "pronoun" else ())
    features = {key: known[key] for key in kept if key in known} | {"supplied": "yes"}
    if antecedent.type != "pronoun":
        features.setdefault("refers", antecedent.semantic_class)
        if "conj" in antecedent.children:
            features["number"] = "plural"
        elif "concept" in known:
            features["antecedent"] = known["concept"]
    return Frame("q", "pronoun", features)


def _echo_of(word: Frame) -> Frame:
    twin = Frame(word.kind, word.type, dict(word.features), word.span)
    twin.senses, twin.entry = word.senses, word.entry
    return twin


_STAND_INS = {"refer": _pronoun_for, "echo": _echo_of}


class ActionReader:
    """Reads a rule's actions. `words` collects every type, role, feature and value that they can add to a frame."""

    def __init__(self, rule: str, named: set[str], where: Location) -> None:
        self._rule, self._named, self._where = rule, named, where
        self.words: set[str] = set()

    def read(self, text: str) -> list[Action]:
        return [self._action(part.strip()) for part in text.split(";") if part.strip()]

    def _error(self, message: str, at: str) -> DataError:
        return DataError(message, self._where, max(self._where.text.rfind(at), 0))

    def _path(self, text: str | None) -> _Path:
        steps = text.split(".") if text else []
        start = steps.pop(0) if steps and steps[0] in self._named else ""
        for step in steps:
            if step not in inventory().roles and step not in AXES:
                raise self._error(f"{step!r} is neither a role nor a name that the rule binds", step)

        if not steps and not start:
            return _itself

        def follow(node: Frame, names: Names) -> Frame:
            reached = names.get(start) if start else node
            for step in steps:
                if reached is not None:
                    reached = next(iter(AXES[step](reached)), None) if step in AXES else reached.get(step)
            if reached is None:
                raise NoSuchNodeError(text)
            return reached

        return follow

    def _slot(self, text: str) -> tuple[_Path, str, str]:
        slot, _, name = text.partition(":")
        owner, _, role = slot.rpartition(".")
        if role not in inventory().roles:
            raise self._error(f"unknown role {role!r}", text)
        path = self._path(owner)
        self._named.add(name)
        self.words.add(role)
        return path, sys.intern(role), sys.intern(name)

    def _action(self, text: str) -> Action:
        if assignment := _ASSIGNMENT.fullmatch(text):
            return self._assignment(*assignment.groups())
        verb, *words = text.split()
        if _ARITY.get(verb) != len(words):
            message = f"{verb} takes {_ARITY[verb]} arguments" if verb in _ARITY else f"unknown action {verb!r}"
            raise self._error(message, text)
        if verb in ("new", "wrap"):
            return self._creation(verb, words)
        source, rule = self._path(words[0]), self._rule
        if verb in ("move", "lead", "refer", "echo"):
            owner, role, name = self._slot(words[1])
            self.words.update(_PRONOUN_WORDS if verb == "refer" else ())

            def place(node: Frame, names: Names) -> None:
                target, moved = owner(node, names), source(node, names)
                moved = _STAND_INS[verb](moved) if verb in _STAND_INS else moved
                names[name] = target.add(role, moved, first=verb == "lead")

            return place
        if verb == "raise":

            def lift(node: Frame, names: Names) -> None:
                raised = source(node, names)
                node.replace(raised)
                raised.absorb(node, rule)
                raised.features |= {key: value for key, value in node.features.items() if key in inventory().carried}

            return lift
        other = self._path(words[1])
        if verb == "absorb":
            return lambda node, names: other(node, names).absorb(source(node, names), rule)
        return lambda node, names: source(node, names).replace(other(node, names))

    def _creation(self, verb: str, words: list[str]) -> Action:
        owner, role, name = self._slot(words[0])
        kind, label = words[1:3]
        if kind not in KINDS:
            raise self._error(f"unknown kind of node {kind!r}", kind)
        inner_role = self._slot(words[3])[1] if verb == "wrap" else ""
        self.words |= words_in([_make(kind, label)])

        def create(node: Frame, names: Names) -> None:
            names[name] = owner(node, names).add(role, _make(kind, label))

        def wrap(node: Frame, names: Names) -> None:
            names[name] = outer = _make(kind, label)
            if node.role == role:
                node.replace(outer)
            elif node.parent is not None:
                node.parent.add(role, outer)
            outer.add(inner_role, node)

        return wrap if inner_role else create

    def _assignment(self, owner: str | None, key: str, value: str) -> Action:
        path, key, value = self._path(owner), sys.intern(key), sys.intern(value)
        shape = inventory().features.get(key)
        if not shape and key not in ("type", "kind"):
            raise self._error(f"unknown feature {key!r}", key)
        copied = value.startswith("$") and len(value) > 1
        if shape and value and not copied and not shape.fullmatch(value):
            raise self._error(f"feature {key!r} cannot be {value!r}", value)
        origin_text, _, origin_key = value[1:].rpartition(".")
        origin = self._path(origin_text if copied else "")
        read = PROPERTIES.get(origin_key) or (lambda node: node.features.get(origin_key))
        if value:
            self.words.update([key, *_COMPUTED.get(origin_key, ())] if copied else [key, value])

        def assign(node: Frame, names: Names) -> None:
            target = path(node, names)
            new = read(origin(node, names)) if copied else value
            if not shape:
                setattr(target, key, new)
            elif new:
                target.features[key] = new
            else:
                target.features.pop(key, None)

        return assign
