"""Penn tags for English tokens, by a linear-chain conditional random field over hashed features."""

import re
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from grammars.library import BUILT_IN
from parsing.english.hashing import TABLE_BITS, load, number, places
from parsing.english.tokens import fold

WEIGHTS = BUILT_IN / "en/learned/tagger.npz"
_TAGS = """$ '' , -LRB- -RRB- . : ADD AFX CC CD DT EX FW GW HYPH IN JJ JJR JJS LS MD NFP NN NNP NNPS NNS PDT POS PRP
PRP$ RB RBR RBS RP SYM TO UH VB VBD VBG VBN VBP VBZ WDT WP WP$ WRB ``"""
TAGS = tuple(_TAGS.split())
_PARTS = ("word", "end1", "end2", "end3", "end4", "start3", "shape", "kinds")
_TEMPLATES = (
    *([(0, part)] for part in _PARTS),
    *([(side, part)] for side in (-1, 1) for part in ("word", "end3", "shape", "kinds")),
    [(-2, "word")],
    [(2, "word")],
    [(-1, "word"), (0, "word")],
    [(0, "word"), (1, "word")],
    [(-1, "word"), (0, "kinds")],
    [(0, "kinds"), (0, "shape")],
    [(-1, "shape"), (0, "shape"), (1, "shape")],
)
_MATRIX = np.array(
    [
        [number(f"{side} {part} {template}") << 20 | 1 if (side, part) in template else 0 for template in _TEMPLATES]
        for side in range(-2, 3)
        for part in _PARTS
    ],
    dtype=np.uint64,
)
TRANSITIONS = (1 << TABLE_BITS) + len(TAGS) + np.arange(len(TAGS) ** 2).reshape(len(TAGS), len(TAGS))
"""The place of the weight of each pair of neighbouring tags, after those of the hashed features."""
_LEAST_LIKELY = 0.002


@lru_cache(maxsize=50_000)
def _describe(form: str) -> tuple[int, ...]:
    from lemminflect import getAllLemmas

    word = fold(form)
    shape = "".join("A" if char.isupper() else "a" if char.isalpha() else char for char in re.sub(r"\d", "0", form))
    known = sorted(getAllLemmas(word).items()) if word.isalpha() else []
    kinds = " ".join(kind + ("" if word in lemmas else "+" + word[-1]) for kind, lemmas in known)
    parts = (word, word[-1:], word[-2:], word[-3:], word[-4:], word[:3], re.sub(r"(.)\1+", r"\1\1", shape), kinds)
    return tuple(map(number, parts))


def features(forms: Sequence[str]) -> NDArray[np.intp]:
    """For each token, template and tag, the place of its weight."""
    edge = [(1,) * len(_PARTS)] * 2
    values = np.array([*edge, *map(_describe, forms), *edge], dtype=np.uint64)
    window = np.hstack([values[shift : shift + len(forms)] for shift in range(5)])
    return places(window @ _MATRIX)[:, :, None] + np.arange(len(TAGS))


def marginals(scores: NDArray[np.float64], steps: NDArray[np.float64]) -> tuple[NDArray[np.float64], ...]:
    """The probability of each tag at each token, and the expected count of each pair of tags. Scores are in nats."""
    odds, moves = np.exp(scores - scores.max(axis=1, keepdims=True)), np.exp(steps)
    forward, backward = odds.copy(), odds.copy()
    for at in range(1, len(odds)):
        forward[at] *= forward[at - 1] @ moves / forward[at - 1].sum()
        backward[-at - 1] *= moves @ backward[-at] / backward[-at].sum()
    tags = forward.copy()
    tags[:-1] *= backward[1:] @ moves.T
    totals = tags.sum(axis=1, keepdims=True)
    return tags / totals, (forward[:-1] / totals[:-1]).T @ backward[1:] * moves


class EnglishTagger:
    def __init__(self, weights: Path = WEIGHTS) -> None:
        self._path = weights

    def _probabilities(self, forms: Sequence[str]) -> NDArray[np.float64]:
        if not forms:
            return np.zeros((0, len(TAGS)))
        weights = load(self._path)
        return marginals(weights[features(forms)].sum(axis=1) / 100, weights[TRANSITIONS] / 100)[0]

    def tag(self, forms: Sequence[str]) -> list[str]:
        return [TAGS[best] for best in self._probabilities(forms).argmax(axis=1)]

    def candidates(self, forms: Sequence[str]) -> list[list[tuple[str, int]]]:
        """Each token's plausible tags, best first, with their log probabilities in hundredths of a nat."""
        return [
            sorted(
                ((TAGS[tag], round(100 * float(np.log(row[tag])))) for tag in np.flatnonzero(row >= _LEAST_LIKELY)),
                key=lambda candidate: -candidate[1],
            )
            for row in self._probabilities(forms)
        ]
