"""Vectors for lemmas, drawn from Kiwi's language model, which has read far more Korean than the treebanks hold.

Kiwi gives out only the cosine of two morphemes. Cosines with a few common ones fix a morpheme's place in the space
that these span (the Nyström method), and the principal components of that space are kept.
"""

from collections import Counter
from collections.abc import Mapping
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from parsing.attachment_network import NO_KEY, VECTOR_SCALE
from parsing.tagger import shared_kiwi
from parsing.word_features import key_of

DIMENSIONS = 48
_ANCHORS = 160
_ANCHOR_SPACING = 8
_CONTENT_TAGS = ("N", "VV", "VA", "VX", "VCN", "M", "XR")


class LemmaVectors(NamedTuple):
    lemmas: NDArray[np.uint32] = np.array([NO_KEY], np.uint32)
    vectors: NDArray[np.int8] = np.zeros((1, DIMENSIONS), np.int8)


def learn_vectors(counts: Mapping[str, int]) -> LemmaVectors:
    """A vector for each lemma that Kiwi knows. That of a compound is its last content morpheme's."""
    kiwi = shared_kiwi()
    morphemes: dict[int, int] = {}
    common: Counter[int] = Counter()
    for lemma in sorted(counts):
        parts = [token.id for token in kiwi.tokenize(lemma) if token.tag.startswith(_CONTENT_TAGS) and not token.oov]
        if known := [part for part in parts if kiwi.morpheme_similarity(part, part) > 0]:
            morphemes[key_of(lemma)] = known[-1]
            common[known[-1]] += counts[lemma]
    ranked = [morpheme for morpheme, _ in common.most_common()]
    anchors = np.arange(len(ranked))[::_ANCHOR_SPACING][:_ANCHORS]
    if len(anchors) < DIMENSIONS:
        return LemmaVectors()
    others = [ranked[at] for at in anchors]
    cosines = np.array([[kiwi.morpheme_similarity(morpheme, other) for other in others] for morpheme in ranked])
    spreads, axes = np.linalg.eigh(cosines[anchors])
    places = cosines @ axes / np.sqrt(np.maximum(spreads, 0.05))
    shares = np.log(2 + np.array([common[morpheme] for morpheme in ranked]))
    places -= np.average(places, axis=0, weights=shares)
    spreads, axes = np.linalg.eigh((places.T * shares) @ places)
    places = places @ axes[:, -DIMENSIONS:] / spreads[-DIMENSIONS:] ** 0.25
    places *= VECTOR_SCALE / np.linalg.norm(places, axis=1, keepdims=True)
    row_of = {morpheme: row for row, morpheme in enumerate(ranked)}
    keys = sorted(morphemes)
    vectors = np.rint(places[[row_of[morphemes[key]] for key in keys]]).astype(np.int8)
    return LemmaVectors(np.array([*keys, NO_KEY], np.uint32), np.vstack([vectors, LemmaVectors().vectors]))
