"""How well each English token attaches to each other one, with UD's heads: content words govern function words."""

from collections.abc import Sequence
from functools import cache, lru_cache
from pathlib import Path

import numpy as np
from numpy.typing import NDArray

from grammars.library import BUILT_IN, Library
from parsing.english.hashing import load, number, places
from parsing.english.tokens import fold

WEIGHTS = BUILT_IN / "en/learned/attachment.npz"
_WORD = ("word", "tag", "kind", "opener")
_SIDES = ("d", "d-1", "d+1", "h", "h-1", "h+1")
_COUNTED = {
    "verbs": ("VB",),
    "finites": ("VBD", "VBP", "VBZ", "MD"),
    "nouns": ("NN", "PRP"),
    "commas": (",", ":", "-LRB-", "-RRB-"),
    "prepositions": ("IN", "TO", "W"),
    "conjunctions": ("CC",),
}
_PAIR = ("side", "distance", "like_head", "like_dependent", *_COUNTED)
_INSIDE_PHRASE = ("DT", "JJ", "NN", "CD", "RB", "PRP$", "POS", "HYPH", "``")
_DISTANCES = np.array([0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7, 8, 8, 8, 8, 8, 9])


@cache
def _templates() -> tuple[NDArray[np.uint64], ...]:
    names = [f"{side}.{name}" for side in _SIDES for name in _WORD] + list(_PAIR)
    rows = [["side", *row.text.split()] for row in Library().rows("en/learned/attachment.txt")]
    matrix = np.zeros((len(names), len(rows)), dtype=np.uint64)
    for column, row in enumerate(rows):
        for name in row:
            matrix[names.index(name), column] = number(name + " ".join(row)) << 20 | 1
    return tuple(np.split(matrix, [3 * len(_WORD), 6 * len(_WORD)]))


@lru_cache(maxsize=128)
def _counted(tag: str) -> tuple[bool, ...]:
    return tuple(tag.startswith(tags) for tags in _COUNTED.values())


def features(forms: Sequence[str], tags: Sequence[str]) -> NDArray[np.intp]:
    """For each head, dependent and template, the place of its weight. A token that heads itself is the root."""
    rows, opener = [], ""
    for form, tag in zip(forms, tags, strict=True):
        rows.append([number(text) for text in (fold(form), tag, tag[:2], opener)])
        if not tag.startswith(_INSIDE_PHRASE):
            opener = tag[:2] if tag.startswith(("VB", "PRP")) and len(form) > 4 else fold(form)
    edge = [0] * len(_WORD)
    values = np.array([edge, *rows, edge], dtype=np.uint64)
    around = np.hstack([values[1:-1], values[:-2], values[2:]])
    heads, dependents = np.indices((len(rows), len(rows)))
    # What lies "between" a root and its head is everything before it.
    first, last = np.where(heads == dependents, 0, np.minimum(heads, dependents) + 1), np.maximum(heads, dependents)
    counts = np.cumsum([[False] * len(_COUNTED), *map(_counted, tags)], axis=0)
    kinds = values[1:-1, _WORD.index("kind")]
    alike = np.cumsum(np.append(np.uint64(0), kinds) == kinds[:, None], axis=1)
    pair = np.empty((*heads.shape, len(_PAIR)), dtype=np.uint64)
    pair[..., 0] = np.sign(heads - dependents) + 2
    pair[..., 1] = _DISTANCES[np.minimum(last - first, len(_DISTANCES) - 1)]
    pair[..., 2] = np.minimum(alike[heads, last] - alike[heads, first], 2)
    pair[..., 3] = np.minimum(alike[dependents, last] - alike[dependents, first], 2)
    pair[..., 4:] = np.minimum(counts[last] - counts[first], 2)
    of_dependent, of_head, of_pair = _templates()
    return places((around @ of_dependent)[None] + (around @ of_head)[:, None] + pair @ of_pair)


def log_probabilities(scores: NDArray[np.float64]) -> NDArray[np.float64]:
    """Normalises `scores[head][dependent]`, in nats, over each dependent's heads."""
    shifted = scores - scores.max(axis=0)
    result: NDArray[np.float64] = shifted - np.log(np.exp(shifted).sum(axis=0))
    return result


class EnglishAttachments:
    def __init__(self, weights: Path = WEIGHTS) -> None:
        self._path = weights

    def score(self, forms: Sequence[str], tags: Sequence[str]) -> list[list[int]]:
        """`scores[head][dependent]`, as log probabilities in hundredths of a nat.

        `scores[word][word]` is the score of that word as the root. Time and memory grow with the square of the length.
        """
        if not forms:
            return []
        scores = log_probabilities(load(self._path)[features(forms, tags)].sum(axis=2) / 100)
        result: list[list[int]] = np.rint(100 * scores).astype(int).tolist()
        return result
