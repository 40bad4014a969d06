"""The interpreter of ordering grammars. It knows no language: words and their order are in the rules.

    name | conditions | items

Of the rules with one name, the first whose conditions hold is used. Its items are said in order:

    :topic  :pred.oblique[fronted]>fronted   the children in a role that are still unsaid, by a rule (default: `say`)
    :<oblique                                the same, last first
    &pred>operator                           a rule on another node, which stays unsaid
    >rule                                    another rule on this node
    $noun  $month:month                      a word form; a look-up of a feature in a table of words
    ?article(the,a,-)                        a choice for the ranker, the default first; `-` is nothing
    of  ,                                    the word itself

A child that no rule placed is said after its parent by the rule `unplaced`, so nothing in a frame is lost.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from frames.axes import AXES
from frames.conditions import ConditionReader, Names, Test, guard
from frames.frame import Frame
from frames.inventory import inventory
from grammars.errors import DataError, Location, Mistakes
from grammars.rows import Row

START, DEFAULT, UNPLACED = "sentence", "say", "unplaced"
NOTHING = "-"
_ITEM = re.compile(r"(?:[^\s\[]|\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*\])*\])*\])+")
_CHILDREN = re.compile(r"([:&])(<?)([\w.]+)(?:\[(.*)\])?(?:>(\w+))?")
_CHOICE = re.compile(r"\?(\w+)\((.+)\)")
_NO_NAMES: Names = {}

Form = Callable[[Frame], str]


@dataclass(slots=True, eq=False)
class Word:
    text: str
    node: Frame
    choice: str = ""
    options: tuple[str, ...] = ()
    verbatim: bool = False
    """The user's own text, which is never capitalised or joined to its neighbours."""


@dataclass(slots=True)
class _Item:
    action: str
    text: str = ""
    path: tuple[str, ...] = ()
    test: Test | None = None
    backwards: bool = False
    form: Form | None = None
    options: tuple[str, ...] = ()
    role: str = ""
    """The role that the path starts with. Most items name one that is empty, and are passed over at once."""


@dataclass(slots=True)
class _Rule:
    guard: str
    test: Test | None
    items: list[_Item]
    where: Location


class OrderingGrammar:
    def __init__(self, rows: Iterable[Row], forms: Mapping[str, Form], words: Mapping[str, str]) -> None:
        self._forms, self._words = forms, words
        self._tests: dict[str, Test] = {}
        self.rules: dict[str, list[_Rule]] = {}
        mistakes = Mistakes()
        for row in rows:
            with mistakes.collect():
                name, conditions, items = row.fields(3)
                test = self._test(conditions, row.where)
                parsed = [self._item(text, row.where) for text in _ITEM.findall(items)]
                self.rules.setdefault(name, []).append(_Rule(guard(conditions), test, parsed, row.where))
        for rule in (rule for rules in self.rules.values() for rule in rules):
            for item in rule.items:
                if item.action in (":", "&", ">") and item.text not in self.rules:
                    mistakes.errors.append(DataError(f"no rule is named {item.text!r}", rule.where, ">" + item.text))
        mistakes.raise_any()

    def _test(self, conditions: str | None, where: Location) -> Test | None:
        if conditions and conditions not in self._tests:
            self._tests[conditions] = ConditionReader(conditions, where).read()
        return self._tests.get(conditions or "")

    def _item(self, text: str, where: Location) -> _Item:
        if children := _CHILDREN.fullmatch(text):
            action, backwards, path, conditions, rule = children.groups()
            for step in path.split("."):
                if step not in inventory().roles and step not in AXES:
                    raise DataError(f"unknown role {step!r}", where, text)
            test = self._test(conditions, where)
            steps = tuple(path.split("."))
            role = "" if steps[0] in AXES else steps[0]
            return _Item(action, rule or DEFAULT, steps, test, bool(backwards), role=role)
        if choice := _CHOICE.fullmatch(text):
            return _Item("?", choice[1], options=tuple(word.replace("_", " ") for word in choice[2].split(",")))
        if re.fullmatch(r">\w+", text):
            return _Item(">", text[1:])
        if form := re.fullmatch(r"\$(\w*)(?::(\w+))?", text) if len(text) > 1 else None:
            table, feature = form.groups()
            if feature in inventory().features:
                return _Item("=" if not table else "$", form=self._look_up(table, feature))
            if feature or table not in self._forms:
                raise DataError(f"unknown word form or feature in {text!r}", where, text)
            return _Item("$", form=self._forms[table])
        return _Item("word", text)

    def _look_up(self, table: str, feature: str) -> Form:
        def find(node: Frame) -> str:
            value = node.features.get(feature, "")
            return self._words.get(f"{table}:{value}", value.replace("_", " ")) if table else value

        return find

    def order(self, frame: Frame, used: list[Location] | None = None) -> list[Word]:
        """The words of a frame. `used` collects the places of the rules that were applied."""
        speaker = _Speaker(self.rules, used)
        speaker.say(frame, START)
        return speaker.words


class _Speaker:
    def __init__(self, rules: dict[str, list[_Rule]], used: list[Location] | None) -> None:
        self._rules, self._used = rules, used
        self._said: set[Frame] = set()
        self.words: list[Word] = []

    def say(self, node: Frame, name: str) -> None:
        self._said.add(node)
        self._apply(node, name)
        for children in node.children.values():
            for child in children:
                if child not in self._said:
                    self.say(child, UNPLACED)

    def _apply(self, node: Frame, name: str) -> None:
        features, children = node.features, node.children
        for rule in self._rules.get(name, ()):
            key, test = rule.guard, rule.test
            if test is None or ((not key or key in features or key in children) and test(node, _NO_NAMES)):
                break
        else:
            return
        if self._used is not None:
            self._used.append(rule.where)
        for item in rule.items:
            if item.role:
                if item.role in children:
                    self._follow(node, item)
                continue
            action = item.action
            if action == ">":
                self._apply(node, item.text)
            elif item.path:
                self._follow(node, item)
            elif item.form:
                if text := item.form(node):
                    self.words.append(Word(text, node, verbatim=action == "="))
            elif action == "?":
                self.words.append(Word(item.options[0], node, item.text, item.options))
            else:
                self.words.append(Word(item.text, node))

    def _follow(self, node: Frame, item: _Item) -> None:
        first = item.path[0]
        reached = node.children.get(first) or list(AXES[first](node))
        for step in item.path[1:]:
            axis = AXES.get(step)
            reached = [other for each in reached for other in (axis(each) if axis else each.children.get(step, ()))]
        for other in reversed(reached) if item.backwards else reached:
            if (item.action == "&" or other not in self._said) and (not item.test or item.test(other, _NO_NAMES)):
                if item.action == "&":
                    self._apply(other, item.text)
                else:
                    self.say(other, item.text)
