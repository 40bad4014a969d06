"""Choices that Korean leaves open, ranked by a small linear model with an English trigram model as one feature.

The grammar offers the options, all of them renderings of the same frame, so ranking cannot add or drop meaning.
"""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, lru_cache
from typing import Any, NamedTuple

from frames.axes import AXES, PROPERTIES
from frames.frame import Frame
from generation.ordering import NOTHING, Word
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


@cache
def _language_model() -> Any:
    from pocketsphinx import NGramModel, get_model_path

    return NGramModel.readfile(get_model_path("en-us/en-us.lm.bin"))


@lru_cache(maxsize=100_000)
def _log_probability(*word_and_history: str) -> float:
    score: float = _language_model().prob(list(word_and_history)) / _PER_NAT
    return max(score, _UNSEEN)


def fluency(before: list[str], words: list[str]) -> float:
    """The log probability of some words after others."""
    total, history = 0.0, tuple(before[:-3:-1])
    for word in words:
        total += _log_probability(word, *history)
        history = (word, *history[:1])
    return total


def _reader(path: str) -> Callable[[Frame], str]:
    """`parent.concept` reads a feature; a path that ends in a role tells whether it is filled."""
    step, dot, onward = path.partition(".")
    if not dot:
        if read := PROPERTIES.get(step):
            return lambda node: read(node) or ""
        return lambda node: node.features.get(step) or ("+" if step in node.children else "")
    rest = _reader(onward)
    if step == "parent":
        return lambda node: rest(node.parent) if node.parent else ""
    if axis := AXES.get(step):
        return lambda node: next(map(rest, axis(node)), "")
    return lambda node: rest(node.children[step][0]) if step in node.children else ""


def _split(*texts: str) -> list[str]:
    return " ".join(texts).lower().split()


def _plain(words: list[Word]) -> list[str]:
    return " ".join([word.text for word in words if word.text[:1].isalnum()]).lower().split()


class Ranker:
    def __init__(self, library: Library, weights: str | None = None, use_fluency: bool = True) -> None:
        """`weights` is a text to use in place of the learned file. With an empty one, every default is chosen."""
        self._paths: dict[str, dict[str, Callable[[Frame], str]]] = {}
        self._templates: dict[str, list[tuple[str, list[str]]]] = {}
        for number, row in enumerate(library.rows("en/choices.txt")):
            names, paths = row.fields(2)
            for name in names.split():
                self._paths.setdefault(name, {}).update({path: _reader(path) for path in paths.split()})
                self._templates.setdefault(name, []).append((f"{name} {number}", paths.split()))
        self.weights: dict[str, dict[str, int]] = {}
        for row in library.rows("en/learned/choices.txt") if weights is None else parse_rows(weights, "weights"):
            feature, options = row.text.rsplit(" | ", 1)
            pairs = (option.rpartition("=") for option in options.split(","))
            self.weights.setdefault(feature, {option: int(weight) for option, _, weight in pairs})
        self._use_fluency = use_fluency

    def features(self, choice: str, node: Frame) -> list[str]:
        read = {path: reader(node) for path, reader in self._paths.get(choice, {}).items()}.__getitem__
        return [
            f"{label} {values}".rstrip()
            for label, paths in self._templates.get(choice, ())
            if (values := " ".join(map(read, paths))).strip() or not paths
        ]

    def best(self, choice: str, node: Frame, options: tuple[str, ...], fluencies: list[float]) -> str:
        general = self.weights.get(choice, {})
        scores = {option: general.get(FLUENCY, 0) * value for option, value in zip(options, fluencies, strict=True)}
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
