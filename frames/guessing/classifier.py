"""A log-linear classifier, read from rows of `feature | outcome:weight ...`."""

from collections.abc import Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

BIAS = "*"
SCALE = 10


class Classifier:
    """Weights are in tenths. The row of the feature `*`, which always holds, lists every outcome."""

    def __init__(self, rows: Mapping[str, str]) -> None:
        self.outcomes = [item.partition(":")[0] for item in rows[BIAS].split()]
        self._rows = {feature: at for at, feature in enumerate(rows, 1)}
        columns = {outcome: at for at, outcome in enumerate(self.outcomes)}
        weights = [[0] * len(columns) for _ in range(len(rows) + 1)]
        for line, row in zip(weights[1:], rows.values(), strict=True):
            for item in row.split():
                outcome, _, weight = item.partition(":")
                line[columns[outcome]] = int(weight)
        self._weights = np.array(weights, dtype=np.int16)

    def costs(self, shared: Sequence[str], cases: Sequence[Sequence[str]] = ((),)) -> NDArray[np.float64]:
        """Minus the log probability of each outcome, a row for each case. The cases have equally many features."""
        row = self._rows.get
        common = [*filter(None, map(row, (BIAS, *shared)))]
        rows = self._weights.take(common + [row(feature, 0) for case in cases for feature in case], axis=0)
        own = rows[len(common) :].reshape(len(cases), len(cases[0]), len(self.outcomes))
        scores = (np.add.reduce(own, axis=1) + np.add.reduce(rows[: len(common)])) / SCALE
        costs: NDArray[np.float64] = np.logaddexp.reduce(scores, axis=1, keepdims=True) - scores
        return costs
