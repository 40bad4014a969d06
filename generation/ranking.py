"""Choices that Korean leaves open, ranked by a small linear model with an English trigram model as one feature.

The grammar offers the options, all of them renderings of the same frame, so ranking cannot add or drop meaning.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frames.axes import AXES, PROPERTIES
from frames.conditions import Program
from frames.frame import Frame
from generation.ordering import NOTHING, Word
from grammars.language_model import language_model
from grammars.library import Library
from grammars.rows import parse_rows

FLUENCY, DEFAULT = "fluency", "default"
_PER_NAT = 10_000
"""The language model counts in logarithms to the base 1.0001."""
_UNSEEN = -16.0
_DEFAULT_LEAD = 100


class Wording(NamedTuple):
    """An option's own words, and those that would stand before and after them."""

    before: Sequence[str]
    words: str
    after: Sequence[str] = ()


def fluency(before: list[str], words: list[str]) -> float:
    """The log probability of some words after others."""
    probability = language_model().prob
    total, latest = 0.0, before[:-3:-1]
    for word in words:
        latest = [word, *latest[:2]]
        score = probability(latest) / _PER_NAT
        total += score if score > _UNSEEN else _UNSEEN
    return total


def _reading(path: str, node: str = "node") -> str:
    """An expression for a path. `parent.concept` reads a feature; a path that ends in a role tells if it is filled."""
    step, dot, onward = path.partition(".")
    if not dot and step in PROPERTIES:
        return f"({step}_of({node}) or '')"
    if not dot:
        return f"({node}.features.get({step!r}) or ('+' if {step!r} in {node}.children else ''))"
    if step == "parent":
        return f"({_reading(onward, 'reached')} if (reached := {node}.parent) else '')"
    nodes = f"[*{step}_of({node})]" if step in AXES else f"{node}.children.get({step!r})"
    return f"({_reading(onward, 'reached[0]')} if (reached := {nodes}) else '')"


def _describer(program: Program, templates: list[tuple[str, list[str]]]) -> str:
    """A function that gives a node's features: each template's label and values, unless these are all empty."""
    paths = dict.fromkeys(path for _, paths in templates for path in paths)
    names = {path: f"value{at}" for at, path in enumerate(paths)}
    lines = [*(f"{name} = {_reading(path)}" for path, name in names.items()), "found = []"]
    for label, used in templates:
        values = " ".join(f"{{{names[path]}}}" for path in used)
        lines.append(f"if values := f'{values}'.rstrip(): found.append({label + ' '!r} + values)")
        lines += [] if used else [f"found.append({label!r})"]
    return program.function([*lines, "return found"], "node")


def _split(*texts: str) -> list[str]:
    return " ".join(texts).lower().split()


def _plain(words: list[Word]) -> list[str]:
    return " ".join([word.text for word in words if word.text[:1].isalnum()]).lower().split()


class Ranker:
    def __init__(self, library: Library, weights: str | None = None, use_fluency: bool = True) -> None:
        """`weights` is a text to use in place of the learned file. With an empty one, every default is chosen."""
        templates: dict[str, list[tuple[str, list[str]]]] = {}
        for number, row in enumerate(library.rows("en/choices.txt")):
            names, paths = row.fields(2)
            for name in names.split():
                templates.setdefault(name, []).append((f"{name} {number}", paths.split()))
        self._program = Program()
        self._describers = {name: _describer(self._program, each) for name, each in templates.items()}
        self.weights: dict[str, dict[str, int]] = {}
        for row in library.rows("en/learned/choices.txt") if weights is None else parse_rows(weights, "weights"):
            feature, options = row.text.rsplit(" | ", 1)
            pairs = (option.rpartition("=") for option in options.split(","))
            self.weights.setdefault(feature, {option: int(weight) for option, _, weight in pairs})
        self._use_fluency = use_fluency

    def features(self, choice: str, node: Frame) -> list[str]:
        return self._program.compile(self._describers[choice])(node) if choice in self._describers else []

    def best(self, choice: str, node: Frame, options: tuple[str, ...], fluencies: list[float]) -> str:
        general = self.weights.get(choice, {})
        weight = general.get(FLUENCY, 0)
        scores = {option: weight * value for option, value in zip(options, fluencies, strict=True)}
        scores[options[0]] += general.get(DEFAULT, _DEFAULT_LEAD)
        for weights in filter(None, map(self.weights.get, self.features(choice, node))):
            for option in options:
                if option in weights:
                    scores[option] += weights[option]
        return max(options, key=scores.__getitem__)

    def fluencies(self, options: dict[str, Wording]) -> list[float]:
        if not self._use_fluency:
            return [0.0] * len(options)
        return [fluency(_split(*before), _split(words, *after)) for before, words, after in options.values()]

    def choose(self, choice: str, node: Frame, options: dict[str, Wording]) -> str:
        """The name of the best option. The first is the default."""
        return self.best(choice, node, tuple(options), self.fluencies(options))

    def open_choices(self, words: list[Word]) -> Iterator[tuple[Word, list[float]]]:
        """Each choice from left to right, with its options' fluency. Settle one before asking for the next."""
        for at, word in enumerate(words):
            if word.options and not self._use_fluency:
                yield word, [0.0] * len(word.options)
            elif word.options:
                before = ["<s>", *_plain(words[max(at - 3, 0) : at])][-2:]
                after = _plain(words[at + 1 : at + 5])[:2]
                vowel = bool(after) and after[0][0] in "aeio"
                spelled = [
                    [] if option == NOTHING else ["an"] if vowel and option == "a" else option.split()
                    for option in word.options
                ]
                yield word, [fluency(before, option + after) for option in spelled]

    def choose_words(self, words: list[Word]) -> None:
        for word, fluencies in self.open_choices(words):
            word.text = self.best(word.choice, word.node, word.options, fluencies)
