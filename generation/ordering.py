"""The engine of ordering grammars. It knows no language: words and their order are in the rules.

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
The rules of one name are compiled, with their conditions, to one Python function.
"""

import re
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass

from frames.axes import AXES
from frames.conditions import ConditionReader, Names, Program
from frames.frame import Frame
from frames.inventory import inventory
from grammars.errors import DataError, Location, Mistakes
from grammars.rows import Row

START, DEFAULT, UNPLACED = "sentence", "say", "unplaced"
NOTHING = "-"
_ITEM = re.compile(r"(?:[^\s\[]|\[(?:[^\[\]]|\[(?:[^\[\]]|\[[^\[\]]*\])*\])*\])+")
_CHILDREN = re.compile(r"([:&])(<?)([\w.]+)(?:\[(.*)\])?(?:>(\w+))?")
_CHOICE = re.compile(r"\?(\w+)\((.+)\)")

Form = Callable[[Frame], str]


@dataclass(slots=True, eq=False)
class Word:
    text: str
    node: Frame
    choice: str = ""
    options: tuple[str, ...] = ()
    verbatim: bool = False
    """The user's own text, which is never capitalised or joined to its neighbours."""


class _Speaker:
    """What has been said of one frame so far."""

    __slots__ = ("_unplaced", "said", "used", "words")

    def __init__(self, unplaced: "_Rules | None", used: list[Location] | None) -> None:
        self._unplaced, self.used = unplaced, used
        self.said: set[Frame] = set()
        self.words: list[Word] = []

    def say(self, node: Frame, rules: "_Rules | None", names: Names) -> None:
        self.said.add(node)
        if rules:
            rules(node, names, self)
        for children in node.children.values():
            for child in children:
                if child not in self.said:
                    self.say(child, self._unplaced, names)


_Rules = Callable[[Frame, Names, _Speaker], None]


def _reach(node: Frame, path: tuple[str, ...]) -> list[Frame]:
    reached = [node]
    for step in path:
        axis, sources, reached = AXES.get(step), reached, []
        for each in sources:
            reached += axis(each) if axis else each.children.get(step, ())
    return reached


class OrderingGrammar:
    def __init__(self, rows: Iterable[Row], forms: Mapping[str, Form], words: Mapping[str, str]) -> None:
        self._forms, self._words = forms, words
        self._rules: dict[str, _Rules] = {}
        self._program = Program(rules=self._rules, Word=Word, reach=_reach)
        self._called: list[tuple[str, Location]] = []
        bodies: dict[str, list[str]] = {}
        mistakes = Mistakes()
        for row in rows:
            with mistakes.collect():
                name, conditions, items = row.fields(3)
                lines = self._rule(conditions, items, row.where)
                bodies.setdefault(name, ["f = node.features", "c = node.children"]).extend(lines)
        for name, where in self._called:
            if name not in bodies:
                mistakes.errors.append(DataError(f"no rule is named {name!r}", where, ">" + name))
        mistakes.raise_any()
        self._rules.update({name: self._on_first_use(name, body) for name, body in bodies.items()})

    def _on_first_use(self, name: str, body: list[str]) -> _Rules:
        """A stand-in, which compiles the rules of a name and gives its place to them."""
        function = self._program.function(body, "node, names, speaker")

        def rules(node: Frame, names: Names, speaker: _Speaker) -> None:
            compiled = self._rules[name] = self._program.compile(function)
            compiled(node, names, speaker)

        return rules

    def _rule(self, conditions: str, items: str, where: Location) -> list[str]:
        test = ConditionReader(conditions, where, self._program).expression()
        lines = [f"if speaker.used is not None: speaker.used.append({self._program.constant(where)})"]
        lines += [line for text in _ITEM.findall(items) for line in self._item(text, where)]
        return [f"if {test}:", *(f" {line}" for line in lines), " return"]

    def _item(self, text: str, where: Location) -> list[str]:
        if children := _CHILDREN.fullmatch(text):
            return self._children(children, where)
        if choice := _CHOICE.fullmatch(text):
            options = tuple(word.replace("_", " ") for word in choice[2].split(","))
            return [f"speaker.words.append(Word({options[0]!r}, node, {choice[1]!r}, {options!r}))"]
        if re.fullmatch(r">\w+", text):
            self._called.append((text[1:], where))
            return [f"rules[{text[1:]!r}](node, names, speaker)"]
        if found := re.fullmatch(r"\$(\w*)(?::(\w+))?", text) if len(text) > 1 else None:
            table, feature = found.groups()
            if feature not in inventory().features and (feature or table not in self._forms):
                raise DataError(f"unknown word form or feature in {text!r}", where, text)
            form = self._program.constant(self._look_up(table, feature) if feature else self._forms[table])
            verbatim = ", verbatim=True" if feature and not table else ""
            return [f"if text := {form}(node): speaker.words.append(Word(text, node{verbatim}))"]
        return [f"speaker.words.append(Word({text!r}, node))"]

    def _children(self, item: re.Match[str], where: Location) -> list[str]:
        """A call of a function that goes through the nodes at the end of the item's path."""
        action, backwards, path, conditions, rule = item.groups()
        steps, rule = tuple(path.split(".")), rule or DEFAULT
        for step in steps:
            if step not in inventory().roles and step not in AXES:
                raise DataError(f"unknown role {step!r}", where, item[0])
        test = ConditionReader(conditions or "", where, self._program).expression()
        self._called.append((rule, where))
        if action == "&":
            line = f"if {test}: rules[{rule!r}](node, names, speaker)"
        else:
            line = f"if node not in speaker.said and {test}: speaker.say(node, rules[{rule!r}], names)"
        loop = self._program.loop(line, "nodes, names, speaker")
        reached = f"reach(node, {steps!r})" if len(steps) > 1 or path in AXES else f"c[{path!r}]"
        call = f"{loop}({reached}{'[::-1]' if backwards else ''}, names, speaker)"
        return [call if steps[0] in AXES else f"if {steps[0]!r} in c: {call}"]

    def _look_up(self, table: str, feature: str) -> Form:
        def find(node: Frame) -> str:
            value = node.features.get(feature, "")
            return self._words.get(f"{table}:{value}", value.replace("_", " ")) if table else value

        return find

    def order(self, frame: Frame, used: list[Location] | None = None) -> list[Word]:
        """The words of a frame. `used` collects the places of the rules that were applied."""
        speaker = _Speaker(self._rules.get(UNPLACED), used)
        speaker.say(frame, self._rules.get(START), {})
        return speaker.words
