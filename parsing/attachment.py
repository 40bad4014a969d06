"""How well each word attaches to each later one, in whole numbers."""

from pathlib import Path

import numpy as np

from grammars.library import BUILT_IN, Library
from parsing.attachment_network import Network
from parsing.morpheme import Morpheme
from parsing.word_features import Templates, head_of, pairs_of, words_of

__all__ = ["WEIGHTS", "Attachments", "Templates", "head_of", "words_of"]

WEIGHTS = BUILT_IN / "ko/learned/attachment.npz"
_CROSSES_QUOTE = 800


class Attachments:
    def __init__(self, library: Library, weights: Path = WEIGHTS) -> None:
        self._templates = Templates(library)
        with np.load(weights) as stored:
            self._network = Network(stored["weights"])

    def score(self, morphemes: list[Morpheme]) -> list[list[int]]:
        """`scores[head][dependent]`, in hundredths of a nat. Only differences between a word's heads mean anything."""
        words = words_of(morphemes)
        scores = np.zeros((len(words), len(words)), dtype=np.int64)
        if len(words) > 2:
            dependents, heads = pairs_of(len(words))
            scores[heads, dependents] = np.rint(100 * self._network.score(self._templates.describe(words)))
        opened: list[int] = []
        for at, word in enumerate(words):
            for morpheme in word:
                if morpheme.quotes_opened or morpheme.quotes_closed:
                    opened += [at] * morpheme.quotes_opened
                    for _ in range(min(morpheme.quotes_closed, len(opened))):
                        start = opened.pop()
                        scores[at + 1 :, start:at] -= _CROSSES_QUOTE
                        scores[start : at + (start < at and _is_reported(word)), :start] -= _CROSSES_QUOTE
        result: list[list[int]] = scores.tolist()
        return result


def _is_reported(word: list[Morpheme]) -> bool:
    """Whether a word ends a quoted clause, so that nothing before the quotation belongs to it."""
    return any(
        each.category == "quote_marker"
        or each.features.get("form") == "quote"
        or each.features.get("link") == "saying"
        or (each.quotes_closed and each.features.get("form") == "final")
        for each in word
    )
