"""From a line of English to X-bar trees: a full parse where there is one, and else the best sequence of phrases."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise

import numpy as np
from numpy.typing import NDArray

from grammars.backwards import Backwards
from grammars.library import Library
from parsing.english.attachment import EnglishAttachments
from parsing.english.tagger import EnglishTagger
from parsing.english.tokens import tokenise
from parsing.text import Text, clean
from parsing.xbar.compiler import compile_network
from parsing.xbar.english.chunks import Chunker
from parsing.xbar.english.sentences import Stretch, split
from parsing.xbar.forest import Forest, Node
from parsing.xbar.messages import MessageParser, pieces
from parsing.xbar.words import Word

_LETTER = re.compile("[A-Za-z]")
_MAIN_VERBS, _NEARLY_BEST = ("VB", "VBD", "VBP", "VBZ", "MD"), 150
_STEEPEST, _BEYOND = 350, 6
"""An attachment's cost rises so many times more slowly past this point, for the model's heads are not always ours."""


@dataclass(slots=True)
class Analysis:
    """A sentence with its trees. Its offsets and its words' are into the line as it was given."""

    start: int
    end: int
    words: list[Word]
    """Punctuation too, which has no readings."""
    trees: list[Node]
    full: bool
    asides: list[tuple[Word, list["Analysis"]]] = field(default_factory=list)
    verbatim: bool = False


def _costs(form: str, candidates: list[tuple[str, int]]) -> dict[str, int]:
    """Each tag's cost, the best first. A word in lower case is no proper noun."""
    possible = [each for each in candidates if not (form.islower() and each[0].startswith("NNP"))] or [("NN", 0)]
    return {tag: possible[0][1] - score for tag, score in possible}


def _find_verb(tags: list[dict[str, int]]) -> None:
    """If no best tag is a main verb's but one nearly is, put it first: attachments are scored by the first tags."""
    verbs = [(cost, at, tag) for at, own in enumerate(tags) for tag, cost in own.items() if tag in _MAIN_VERBS]
    if verbs and (best := min(verbs))[0] < _NEARLY_BEST:
        _, at, tag = best
        tags[at] = {tag: 0} | {other: cost for other, cost in tags[at].items() if other != tag}


class EnglishParser:
    def __init__(self, library: Library) -> None:
        self.network = compile_network(library.rows("en/parameters.txt"))
        self.engine = MessageParser(self.network)
        self._chunker = Chunker(library, self.network)
        self._tagger = EnglishTagger()
        self._attachments = EnglishAttachments()

    def parse(self, line: str, lexicon: Backwards, whole: bool = False) -> list[Analysis]:
        text = clean(line)
        if text.text.strip() and not _LETTER.search(text.text):
            return [Analysis(0, len(line), [Word(line, 0, len(line))], [], True, verbatim=True)]
        return [self._analyse(stretch, text, lexicon) for stretch in split(text.text, whole)]

    def inputs(self, line: str, lexicon: Backwards) -> tuple[list[Word], NDArray[np.int_]]:
        """What the engine is given for one sentence: its words, and the costs of attaching them."""
        return self._score(self._words(split(line, whole=True)[0], line, lexicon))

    def _analyse(self, stretch: Stretch, text: Text, lexicon: Backwards) -> Analysis:
        words = self._words(stretch, text.text, lexicon)
        forests = list(self._forests(words))
        trees = [tree for forest, spoken in forests for tree in forest.best(spoken)]
        start, end = text.original_span(stretch.tokens[0].start, stretch.tokens[-1].end)
        analysis = Analysis(start, end, words, trees, len(forests) == 1 and bool(forests[0][0].roots))
        for form, first, last in stretch.tokens:
            if first in stretch.asides:
                inner = [self._analyse(part, text, lexicon) for part in stretch.asides[first]]
                analysis.asides.append((Word(form, *text.original_span(first, last)), inner))
        for word in words:
            word.start, word.end = text.original_span(word.start, word.end)
        return analysis

    def _words(self, stretch: Stretch, text: str, lexicon: Backwards) -> list[Word]:
        tokens = [token for token in stretch.tokens if token.start not in stretch.asides]
        candidates = self._tagger.candidates([token.form for token in tokens])
        tags = [_costs(token.form, each) for token, each in zip(tokens, candidates, strict=True)]
        _find_verb(tags)
        words = self._chunker.words(text, stretch, tokens, tags, lexicon)
        for before, word in pairwise(words):
            joins = before.text == "-" and before.end == word.start
            word.pause = not before.readings and (before.pause or not joins)
        return words

    def _forests(self, words: list[Word]) -> Iterator[tuple[Forest, list[Word]]]:
        for piece in pieces(words):
            spoken, arcs = self._score(piece)
            if spoken:
                yield self.engine.parse(spoken, arcs), spoken

    def _score(self, words: list[Word]) -> tuple[list[Word], NDArray[np.int_]]:
        places = [at for at, word in enumerate(words) if word.readings]
        if not places:
            return [], np.zeros((0, 0), dtype=np.int_)
        forms = [tokenise(word.text)[0].form if word.tag.startswith(("VB", "MD")) else word.text for word in words]
        scores = np.array(self._attachments.score(forms, [word.tag for word in words]))[np.ix_(places, places)]
        costs = scores.max(axis=0) - scores
        return [words[at] for at in places], np.minimum(costs, _STEEPEST + (costs - _STEEPEST) // _BEYOND)
