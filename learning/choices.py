"""Learns the ranker's weights from parallel text.

Each Korean line is translated as far as its open choices. Where the noun of a choice is found once in the reference,
the reference shows which number, article or preposition a translator used. A softmax is fitted to those.
"""

import random
import re
from collections import Counter, defaultdict
from collections.abc import Iterable
from math import exp, sqrt
from typing import NamedTuple

from frames.frame import Frame
from generation.english import English
from generation.ordering import NOTHING, Word
from generation.ranking import DEFAULT, FLUENCY, Ranker, Wording
from grammars.entries import split_concept
from grammars.library import Library

_HEADER = """\
# Learned by `teul train` from the tuning halves of FLORES-200, Tatoeba, PUD, WMT24++ and the news and school texts
# of Park, Hong and Cha. Do not edit. Each row is: choice, template, values | option=weight, in hundredths of a nat.
"""
_EPOCHS = 6
_RATE = 0.1
_FEWEST_USES = 2
_SMALLEST = 5
_REACH = 4


class Example(NamedTuple):
    choice: str
    features: list[str]
    options: tuple[str, ...]
    fluencies: list[float]
    answer: int


class Observer(Ranker):
    """A ranker that answers as the reference does, where it can tell, and keeps each answer as an example."""

    def __init__(self, library: Library, use_fluency: bool = True) -> None:
        super().__init__(library, weights="", use_fluency=use_fluency)
        table = library.table("en/words.txt")
        self._boundaries = set(table["list:boundaries"].split())
        self._determiners = set(table["list:determiners"].split())
        self.reference: list[str] = []
        self.examples: list[Example] = []

    def _keep(self, choice: str, node: Frame, options: tuple[str, ...], fluencies: list[float], answer: str) -> None:
        self.examples.append(Example(choice, self.features(choice, node), options, fluencies, options.index(answer)))

    def choose(self, choice: str, node: Frame, options: dict[str, Wording]) -> str:
        inflected = "" if choice == "number" else r"(?:e?[sd]|ing)?"
        text = " ".join(self.reference)
        seen = [
            name
            for name, each in options.items()
            if re.search(rf"\b{re.escape(each.words.lower())}{inflected}\b", text)
        ]
        if len(seen) == 1:
            self._keep(choice, node, tuple(options), self.fluencies(options), seen[0])
        return seen[0] if len(seen) == 1 else next(iter(options))

    def choose_words(self, words: list[Word]) -> None:
        for word, fluencies in self.open_choices(words):
            noun = word.node if word.node.kind == "q" else word.node.get("topic") or word.node.parent
            answer = self._answer(word, noun, words) if noun and noun.kind == "q" else None
            if answer in word.options:
                self._keep(word.choice, word.node, word.options, fluencies, answer)
                word.text = answer

    def _answer(self, word: Word, noun: Frame, words: list[Word]) -> str | None:
        stem = split_concept(noun.features.get("concept", ""))[0].lower()[:3]
        own = [each.text.lower().split()[-1] for each in words if each.node is noun and stem in each.text.lower()]
        own = [text for text in own if text not in word.options and self.reference.count(text) == 1]
        if not own:
            return None
        at = self.reference.index(own[-1])
        if self.reference[at + 1 : at + 2] and self.reference[at + 1].startswith("'"):
            return None
        wants_article = NOTHING in word.options or "the" in word.options
        for before in reversed([".", *self.reference[:at]][-_REACH:]):
            if before in self._determiners or before.startswith("'"):
                if wants_article:
                    return "a" if before == "an" else before
            elif before in self._boundaries or not before.isalnum():
                return NOTHING if wants_article else before
        return NOTHING if wants_article else None


def gather(library: Library, pairs: Iterable[tuple[list[Frame], str]], use_fluency: bool = True) -> list[Example]:
    """The examples of some lines, each given as its frames and its reference."""
    observer = Observer(library, use_fluency)
    english = English(library, observer)
    for frames, reference in pairs:
        observer.reference = re.findall(r"\w+(?:-\w+)*|'\w*|\S", reference.lower().replace("’", "'"))
        for frame in frames:
            observer.choose_words(english.draft(frame))
    return observer.examples


def fit(examples: list[Example]) -> str:
    """The weights, as the text of grammars/en/learned/choices.txt."""
    uses = Counter(feature for example in examples for feature in example.features)
    weights: dict[tuple[str, str], float] = defaultdict(float)
    squares: dict[tuple[str, str], float] = defaultdict(lambda: 1.0)
    order = list(examples)
    shuffler = random.Random(0)
    for _ in range(_EPOCHS):
        shuffler.shuffle(order)
        for choice, features, options, fluencies, answer in order:
            features = [feature for feature in features if uses[feature] >= _FEWEST_USES]
            scores = [
                weights[choice, FLUENCY] * fluency + sum(weights[feature, option] for feature in features)
                for option, fluency in zip(options, fluencies, strict=True)
            ]
            scores[0] += weights[choice, DEFAULT]
            odds = [exp(score - max(scores)) for score in scores]
            errors = [each / sum(odds) - (at == answer) for at, each in enumerate(odds)]
            steps = [
                ((feature, option), error)
                for option, error in zip(options, errors, strict=True)
                for feature in features
            ]
            steps += [((choice, DEFAULT), errors[0]), ((choice, FLUENCY), sum(map(float.__mul__, errors, fluencies)))]
            for key, gradient in steps:
                squares[key] += gradient**2
                weights[key] -= _RATE * gradient / sqrt(squares[key])
    rows = defaultdict(list)
    for (feature, option), weight in sorted(weights.items()):
        if abs(100 * weight) >= _SMALLEST or option in (FLUENCY, DEFAULT):
            rows[feature].append(f"{option}={round(100 * weight)}")
    return _HEADER + "".join(
        f"{feature} | {','.join(options)}\n" for feature, options in rows.items() if "#" not in feature
    )
