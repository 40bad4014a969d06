"""Learns the parser's attachment weights: for each word, a softmax over the later words, fitted by AdaGrad."""

import random
from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from grammars.lexicon import Lexicon
from grammars.library import Library
from learning.treebanks import Gold
from parsing.attachment import TABLE_BITS, WEIGHTS, Templates, pairs_of, words_of
from parsing.dependencies import read_heads, spaced_words
from parsing.morphology import Morphology
from parsing.parser import MOST_WORDS, Parser

_EPOCHS = 4
_RATE = 0.04
_DAMPING = 0.5
_MAIN_REPEATS = 2
_SMALLEST = 2


class Example(NamedTuple):
    indices: NDArray[np.int32]
    size: int
    heads: list[int]
    """For each of the parser's words but the last, its head, or -1 where the treebank does not tell."""


def make_example(gold: Gold, morphology: Morphology, lexicon: Lexicon, templates: Templates) -> Example | None:
    sentences = morphology.analyse(gold.text, lexicon, whole=True)
    words = words_of(sentences[0].morphemes) if sentences else []
    if not 2 < len(words) <= MOST_WORDS:
        return None
    starts = [start for start, _ in spaced_words(gold.text)]
    spans = [(bisect_right(starts, word[0].start) - 1, bisect_right(starts, word[-1].end - 1) - 1) for word in words]
    owner = {spaced: at for at, (first, last) in enumerate(spans) for spaced in range(first, last + 1)}
    heads = []
    for at, (_, last) in enumerate(spans[:-1]):
        heads.append(at + 1 if spans[at + 1][0] == last else owner.get(gold.heads[last] - 1, -1))
    return Example(templates.indices(words).astype(np.int32), len(words), heads)


def train(treebanks: Sequence[Sequence[Gold]]) -> None:
    """Write the shipped weights, for the conventions of the first treebank."""
    library = Library()
    tools = Morphology(library), Lexicon.load(library), Templates(library)
    corpora = [[example for gold in golds if (example := make_example(gold, *tools))] for golds in treebanks]
    np.savez_compressed(WEIGHTS, weights=fit(corpora))


def fit(corpora: Sequence[Sequence[Example]]) -> NDArray[np.int16]:
    """Weights for the conventions of the first corpus.

    Each corpus has weights of its own beside the shared ones, so that where treebanks disagree the others do not
    outvote the first (Daumé III 2007, "Frustratingly Easy Domain Adaptation").
    """
    weights = np.zeros((len(corpora) + 1, 1 << TABLE_BITS))
    squares = np.full_like(weights, _DAMPING)
    order = [(own, example) for own, corpus in enumerate(corpora, 1) for example in corpus]
    order += [(1, example) for example in corpora[0]] * (_MAIN_REPEATS - 1)
    shuffler = random.Random(0)
    for _ in tqdm(range(_EPOCHS), "attachments", disable=None):
        shuffler.shuffle(order)
        for own, example in order:
            errors = _errors(example, (weights[0][example.indices] + weights[own][example.indices]).sum(axis=1))
            wrong = np.abs(errors) > 0.005
            slots, places = np.unique(example.indices[wrong], return_inverse=True)
            gradient = np.bincount(places.ravel(), np.repeat(errors[wrong], example.indices.shape[1]), len(slots))
            for table in (0, own):
                squares[table][slots] += gradient**2
                weights[table][slots] -= _RATE * gradient / np.sqrt(squares[table][slots])
    rounded = np.rint(100 * (weights[0] + weights[1]))
    return np.where(np.abs(rounded) < _SMALLEST, 0, rounded).astype(np.int16)


def _errors(example: Example, scores: NDArray[np.float64]) -> NDArray[np.float64]:
    """Each pair's probability, less 1 for the true pairs."""
    dependents, heads = pairs_of(example.size)
    odds = np.exp(np.clip(scores, -40, 40))
    true = np.array(example.heads)[dependents]
    errors: NDArray[np.float64] = (odds / np.bincount(dependents, odds)[dependents] - (true == heads)) * (true >= 0)
    return errors


def accuracy(golds: Sequence[Gold], morphology: Morphology, lexicon: Lexicon, parser: Parser) -> float:
    """The share of words whose head, read off the tree of the raw text, is the treebank's."""
    right = 0
    for gold in golds:
        parse = parser.parse(morphology.analyse(gold.text, lexicon, whole=True)[0])
        found = read_heads(parse, spaced_words(gold.text))
        right += sum(head == true for (head, _), true in zip(found, gold.heads, strict=True))
    return right / sum(len(gold.heads) for gold in golds)
