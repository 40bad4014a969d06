"""The attachment network, in numpy. learning/attachment_network.py holds the same one in PyTorch, to train it.

A word is the sum of the vectors of its attributes. A convolution adds what its two neighbours tell, a bidirectional
LSTM reads the sentence, and each pair of words is scored by a hidden layer (Kiperwasser and Goldberg 2016) and a
bilinear term (Dozat and Manning 2017).
"""

from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from parsing.word_features import Description, pairs_of

Floats = NDArray[np.float32]
Weights = NDArray[np.void]
"""One record, whose fields are the network's arrays."""

FARTHEST = 16
VECTOR_SCALE = 63
"""A lemma's vector has length 1, and is stored in bytes."""
NO_KEY = 2**32 - 1
"""Ends each sorted list of keys. Its row is all zeros, and stands for whatever is not listed."""


def rows_of(listed: NDArray[np.uint32], keys: NDArray[np.uint32]) -> NDArray[np.intp]:
    rows = listed.searchsorted(keys)
    rows[listed.take(rows) != keys] = len(listed) - 1
    return rows


@lru_cache(maxsize=128)
def _places(size: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Each pair's cell in a square of dependents by heads, and its distance."""
    dependents, heads = pairs_of(size)
    return dependents * size + heads, np.minimum(heads - dependents, FARTHEST)


class _Reader:
    """An LSTM in each direction, arranged for few numpy calls, since a call costs more than its arithmetic.

    The two directions step together. One tanh serves all four gates, for 1 + tanh(x / 2) is twice the sigmoid of x.
    The states are therefore doubled too, and the weights that read them are halved.
    """

    def __init__(self, inputs: Floats, recurrent: Floats, bias: Floats) -> None:
        self._size = size = recurrent.shape[1]

        def arrange(weights: Floats) -> Floats:
            """From PyTorch's order of the gates to `[gate, direction, input, unit]`."""
            admit, keep, new, show = weights.reshape(2, -1, 4, size).transpose(2, 0, 1, 3)
            return np.array([show / 2, admit / 2, keep / 2, new])

        self._inputs = arrange(inputs).transpose(2, 0, 1, 3).reshape(-1, 8 * size)
        self._recurrent, self._bias = arrange(recurrent) / 2, arrange(bias).ravel()
        self._ones, self._halves = np.ones((3, 2, 1, size), np.float32), np.full(2, 0.5, np.float32)

    def read(self, words: Floats) -> Floats:
        """Twice the two states at each word."""
        size, recurrent, ones, halves = self._size, self._recurrent, self._ones, self._halves
        steps = (words.dot(self._inputs) + self._bias).reshape(-1, 4, 2, 1, size)
        steps[:, :, 1] = steps[::-1, :, 1]
        states = np.empty((len(words), 2, 1, size), np.float32)
        work = np.zeros((7, 2, 1, size), np.float32)
        gates, sigmoids, show, admit_keep, new_cell, cell = work[:4], work[:3], work[0], work[1:3], work[3:5], work[4]
        products, flat_products, flat_cell = work[5:], work[5:].reshape(2, -1), cell.reshape(-1)
        previous = None
        for step, state in zip(steps, states, strict=False):
            if previous is not None:
                np.matmul(previous, recurrent, gates)
            gates += step
            np.tanh(gates, gates)
            sigmoids += ones
            np.multiply(admit_keep, new_cell, products)
            halves.dot(flat_products, flat_cell)
            np.tanh(cell, state)
            state *= show
            previous = state
        return np.concatenate((states[:, 0, 0], states[::-1, 1, 0]), axis=1)


class Network:
    def __init__(self, weights: Weights) -> None:
        def floats(name: str) -> Floats:
            return np.ascontiguousarray(weights[name], np.float32)

        self._keys, self._lemmas, self._vectors = (weights[name].copy() for name in ("keys", "lemmas", "vectors"))
        self._embeddings, self._bias = floats("embeddings"), floats("bias")
        self._from_vector, self._from_pair = floats("from_vector") / VECTOR_SCALE, floats("from_pair")
        self._from_pair[-1] /= VECTOR_SCALE**2
        self._window, self._window_bias = floats("window"), floats("window_bias")
        self._reader = _Reader(floats("inputs"), floats("recurrent"), floats("gate_bias"))
        self._roles, self._role_bias = floats("roles") / 2, floats("role_bias")
        self._distances, self._output = floats("distances"), floats("output")

    def score(self, sentence: Description) -> Floats:
        """A score in nats for each of `pairs_of`."""
        vectors = self._vectors.take(rows_of(self._lemmas, sentence.lemmas), 0).astype(np.float32)
        size = len(vectors)
        padded = np.zeros((size + 2, len(self._bias)), np.float32)
        words = padded[1:-1]
        np.add.reduce(self._embeddings.take(rows_of(self._keys, sentence.keys.T), 0), out=words)
        words += vectors.dot(self._from_vector) + self._bias
        windows = np.concatenate((padded[:-2], words, padded[2:]), axis=1)
        words += np.maximum(windows.dot(self._window) + self._window_bias, 0)
        roles = self._reader.read(words).dot(self._roles) + self._role_bias
        as_dependent, as_head, left, right = roles.reshape(size, 4, -1).transpose(1, 0, 2)
        dependents, heads = pairs_of(size)
        cells, distances = _places(size)
        cosines = vectors.dot(vectors.T).take(cells)
        hidden = np.concatenate((sentence.pairs, cosines[:, None]), axis=1).dot(self._from_pair)
        hidden += as_dependent.take(dependents, 0)
        hidden += as_head.take(heads, 0)
        hidden += self._distances.take(distances, 0)
        scores: Floats = np.maximum(hidden, 0, out=hidden).dot(self._output) + left.dot(right.T).take(cells)
        return scores
