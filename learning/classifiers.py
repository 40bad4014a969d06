"""Trains the log-linear classifiers of `frames.guessing`, by AdaGrad."""

import zlib
from collections import Counter
from collections.abc import Sequence

import numpy as np

from frames.guessing.classifier import BIAS, SCALE

Example = tuple[Sequence[str], str]

_EPOCHS = 6
_BATCH = 32
_RATE = 0.2
_DAMPING = 0.3
_DECAY = 0.003
_LEAST_WEIGHT = 3
_LEAST_COUNT = 2


def train_classifier(examples: Sequence[Example]) -> dict[str, str]:
    """The sorted rows of a `Classifier` that gives each example's outcome from its features."""
    outcomes = sorted({outcome for _, outcome in examples})
    counts = Counter(feature for features, _ in examples for feature in features)
    names = sorted({BIAS, *(feature for feature, count in counts.items() if count >= _LEAST_COUNT)})
    rows = {name: at for at, name in enumerate(names, 1)}
    table = np.zeros((len(examples), 1 + max(len(features) for features, _ in examples)), dtype=np.intp)
    for at, (features, _) in enumerate(examples):
        table[at, : len(features) + 1] = [rows.get(feature, 0) for feature in (BIAS, *features)]
    answers = np.array([outcomes.index(outcome) for _, outcome in examples])

    weights = np.zeros((len(names) + 1, len(outcomes)))
    squares = np.full_like(weights, _DAMPING)
    for epoch in range(_EPOCHS):
        order = sorted(range(len(examples)), key=lambda at: zlib.crc32(f"{at * 7919} {epoch}".encode()))
        for start in range(0, len(order), _BATCH):
            batch = order[start : start + _BATCH]
            scores = weights[table[batch]].sum(axis=1)
            errors = np.exp(scores - np.logaddexp.reduce(scores, axis=1, keepdims=True))
            errors[np.arange(len(batch)), answers[batch]] -= 1
            used, places = np.unique(table[batch].ravel(), return_inverse=True)
            gradient = _DECAY * weights[used]
            np.add.at(gradient, places, errors.repeat(table.shape[1], axis=0))
            squares[used] += gradient**2
            weights[used] -= _RATE * gradient / np.sqrt(squares[used])
            weights[0] = 0  # the row of padding and of rare features

    written = {}
    for name, row in zip(names, np.rint(weights[1:] * SCALE).astype(int).tolist(), strict=True):
        pairs = zip(outcomes, row, strict=True)
        kept = [f"{outcome}:{weight}" for outcome, weight in pairs if name == BIAS or abs(weight) >= _LEAST_WEIGHT]
        if kept:
            written[name] = " ".join(kept)
    return written
