"""All the good trees of one sentence, packed.

A phrase is taken apart by removing its head's outermost dependent. Each way to do so has a regret: how much worse the
best tree that begins so is than the phrase's best tree. Scores are `scores[head][dependent]`, in hundredths of a nat.
"""

from collections.abc import Sequence
from operator import add
from typing import NamedTuple

Scores = Sequence[Sequence[int]]
BEAM = 600
"""A split with more regret than this is pruned."""
_MOST_SPLITS = 4


class Phrase(NamedTuple):
    first: int
    last: int
    head: int


class Split(NamedTuple):
    regret: int
    dependent: Phrase
    rest: Phrase


class Forest:
    def __init__(self, size: int) -> None:
        self.size = size
        self._splits: dict[Phrase, list[Split]] = {}

    def roots(self) -> list[tuple[int, Phrase]]:
        """The whole sentence under each likely root, with its regret, best first."""
        raise NotImplementedError

    def _find_splits(self, phrase: Phrase) -> list[Split]:
        raise NotImplementedError

    def splits(self, phrase: Phrase) -> list[Split]:
        """Best first. A single word has none."""
        if phrase not in self._splits:
            self._splits[phrase] = self._find_splits(phrase)
        return self._splits[phrase]

    def fill(self, phrase: Phrase, heads: list[int]) -> None:
        """Writes the best tree of a phrase into `heads`."""
        pending = [phrase]
        while pending:
            for _, dependent, rest in self.splits(pending.pop())[:1]:
                heads[dependent.head] = rest.head
                pending += [dependent, rest]

    def best(self) -> list[int]:
        """Each word's head in the best tree. The root heads itself."""
        heads = list(range(self.size))
        self.fill(self.roots()[0][1], heads)
        return heads


class HeadFinalForest(Forest):
    """Korean, where a phrase's head is its last word."""

    def __init__(self, scores: Scores) -> None:
        super().__init__(size := len(scores))
        self._scores = scores
        self._inside = [[0] * size for _ in range(size)]
        for last in range(size):
            for first in reversed(range(last)):
                self._inside[first][last] = max(self._totals(first, last))

    def _totals(self, first: int, last: int) -> list[int]:
        inside, scores = self._inside, self._scores[last]
        return [inside[first][cut] + scores[cut] + inside[cut + 1][last] for cut in range(first, last)]

    def roots(self) -> list[tuple[int, Phrase]]:
        return [(0, Phrase(0, self.size - 1, self.size - 1))]

    def _find_splits(self, phrase: Phrase) -> list[Split]:
        first, last, _ = phrase
        best = self._inside[first][last]
        cuts = sorted((best - total, cut) for cut, total in enumerate(self._totals(first, last), first))
        return [
            Split(regret, Phrase(first, cut, cut), Phrase(cut + 1, last, last))
            for regret, cut in cuts[:_MOST_SPLITS]
            if regret <= BEAM
        ]


class ProjectiveForest(Forest):
    """English, by Eisner's algorithm. `scores[word][word]` is the word's score as the root."""

    def __init__(self, scores: Scores) -> None:
        super().__init__(size := len(scores))
        self._scores = scores
        # half[head][edge]: the head with its dependents as far as the edge. arc[head][word]: with that dependent's
        # inner half as well. `ending` is `half` transposed.
        self._half, self._arc, ending = half, arc, _ = [[[0] * size for _ in range(size)] for _ in range(3)]
        for last in range(size):
            for first in reversed(range(last)):
                met = max(map(add, half[first][first:last], half[last][first + 1 : last + 1]))
                arc[last][first], arc[first][last] = met + scores[last][first], met + scores[first][last]
                left = max(map(add, ending[first][first:last], arc[last][first:last]))
                right = max(map(add, arc[first][first + 1 : last + 1], ending[last][first + 1 : last + 1]))
                half[last][first] = ending[first][last] = left
                half[first][last] = ending[last][first] = right
        self._sides: dict[tuple[int, int], list[tuple[int, int, int]]] = {}

    def roots(self) -> list[tuple[int, Phrase]]:
        totals = [half[0] + half[-1] + self._scores[head][head] for head, half in enumerate(self._half)]
        best = max(totals)
        found = sorted((best - total, Phrase(0, self.size - 1, head)) for head, total in enumerate(totals))
        return [root for root in found[:_MOST_SPLITS] if root[0] <= BEAM]

    def _side(self, head: int, edge: int) -> list[tuple[int, int, int]]:
        """The regret, the outermost dependent and its inner edge, for the good ways to reach an edge."""
        if (head, edge) not in self._sides:
            half, step, found = self._half, 1 if edge < head else -1, []
            for word in range(edge, head, step):
                outer = half[head][edge] - half[word][edge]
                if outer - self._arc[head][word] <= BEAM:
                    outer -= self._scores[head][word]
                    cuts = range(word, head, step)
                    found += [(outer - half[word][cut] - half[head][cut + step], word, cut) for cut in cuts]
            self._sides[head, edge] = [each for each in sorted(found)[:_MOST_SPLITS] if each[0] <= BEAM]
        return self._sides[head, edge]

    def _find_splits(self, phrase: Phrase) -> list[Split]:
        first, last, head = phrase
        left = [Split(r, Phrase(first, cut, at), Phrase(cut + 1, last, head)) for r, at, cut in self._side(head, first)]
        right = [Split(r, Phrase(cut, last, at), Phrase(first, cut - 1, head)) for r, at, cut in self._side(head, last)]
        return sorted(left + right)
