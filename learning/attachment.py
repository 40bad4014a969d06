"""Learns the parser's attachment scores from treebanks."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Sequence
from importlib.util import find_spec
from typing import NamedTuple

import numpy as np

from grammars.errors import TeulError
from grammars.lexicon import Lexicon
from grammars.library import Library
from learning.lemma_vectors import LemmaVectors, learn_vectors
from learning.treebanks import Gold
from parsing.attachment import WEIGHTS
from parsing.attachment_network import Weights
from parsing.dependencies import read_heads, spaced_words
from parsing.morphology import Morphology
from parsing.parser import MOST_WORDS, Parser
from parsing.word_features import Description, Templates, head_of, words_of

EPOCHS = 5


class Example(NamedTuple):
    described: Description
    heads: list[int]
    """For each of the parser's words but the last, its head, or -1 where the treebank does not tell."""
    lemmas: list[str]


def make_example(gold: Gold, morphology: Morphology, lexicon: Lexicon, templates: Templates) -> Example | None:
    sentences = morphology.analyse(gold.text, lexicon, whole=True)
    words = words_of(sentences[0].morphemes) if sentences else []
    if not 2 < len(words) <= MOST_WORDS:
        return None
    starts = [start for start, _ in spaced_words(gold.text)]
    spans = [(bisect_right(starts, word[0].start) - 1, bisect_right(starts, word[-1].end - 1) - 1) for word in words]
    owner = {spaced: at for at, (first, last) in enumerate(spans) for spaced in range(first, last + 1)}
    # The verb in a postposition (을 통해) has dependents in a treebank. To the parser they belong to the clause.
    passed = {
        spaced
        for word in words
        for each in word
        if each.category == "postposition" and each.tag[0] == "E"
        for spaced in range(bisect_right(starts, each.start), bisect_right(starts, each.end - 1))
    }
    heads = []
    for at, (_, last) in enumerate(spans[:-1]):
        spaced = gold.heads[last] - 1
        while spaced in passed and gold.heads[spaced] - 1 > spaced:
            spaced = gold.heads[spaced] - 1
        head = at + 1 if spans[at + 1][0] == last else owner.get(spaced, -1)
        heads.append(head if head > at else -1)
    return Example(templates.describe(words), heads, [head_of(word).lemma for word in words])


def train(treebanks: Sequence[Sequence[Gold]]) -> None:
    """Write the shipped weights, for the conventions of the first treebank."""
    _require_torch()
    library = Library()
    morphology, lexicon, templates = Morphology(library), Lexicon.load(library), Templates(library)
    corpora = [
        [example for gold in golds if (example := make_example(gold, morphology, lexicon, templates))]
        for golds in treebanks
    ]
    weights = fit(corpora, learn_vectors(count_lemmas(corpora, lexicon)))
    try:
        np.savez_compressed(WEIGHTS, weights=weights)
    except OSError as error:
        raise TeulError(f"{WEIGHTS}: {error.strerror}; training needs a checkout that it can write to") from None


def count_lemmas(corpora: Sequence[Sequence[Example]], lexicon: Lexicon) -> dict[str, int]:
    """The lemmas that deserve a vector: the lexicon's, and those that the treebanks repeat."""
    counts = Counter(lemma for corpus in corpora for example in corpus for lemma in example.lemmas)
    keys = lexicon.layers[-1].keys()
    listed = {key: counts[key] for key in keys if "+" not in key}
    return listed | {lemma: count for lemma, count in counts.items() if count > 1}


def fit(corpora: Sequence[Sequence[Example]], vectors: LemmaVectors | None = None, epochs: int = EPOCHS) -> Weights:
    """Weights for the conventions of the first corpus."""
    _require_torch()
    from learning.attachment_network import fit_model

    if not corpora or not corpora[0]:
        raise TeulError("the first treebank has no sentence of three words or more")
    labelled = [[(example.described, example.heads) for example in corpus] for corpus in corpora]
    return fit_model(labelled, vectors or LemmaVectors(), epochs).export()


def _require_torch() -> None:
    if find_spec("torch") is None:
        raise TeulError('learning attachments needs PyTorch; in a checkout, run: pip install ".[train]"')


def accuracy(golds: Sequence[Gold], morphology: Morphology, lexicon: Lexicon, parser: Parser) -> float:
    """The share of words whose head, read off the tree of the raw text, is the treebank's."""
    right = 0
    for gold in golds:
        parse = parser.parse(morphology.analyse(gold.text, lexicon, whole=True)[0])
        found = read_heads(parse, spaced_words(gold.text))
        right += sum(head == true for (head, _), true in zip(found, gold.heads, strict=True))
    return right / sum(len(gold.heads) for gold in golds)
