"""Tries each proposal: it is kept only if it brings our translations closer to the user's."""

from collections.abc import Sequence

from sacrebleu.metrics.chrf import CHRF

from grammars.lexicon import Layer
from learning.acquisition.proposals import Proposal
from learning.bilingual.alignment import Pair
from learning.bilingual.korean import Translator

_MOST_TRIED = 6
"""The pairs that one proposal is tried on, which keeps the whole linear in the size of the corpus."""


class Trial:
    def __init__(self, translator: Translator, pairs: Sequence[Pair]) -> None:
        self._translator, self._pairs = translator, pairs
        self._layer = Layer()
        self._metric = CHRF()
        self._current = {at: pair.korean.draft for at, pair in enumerate(pairs)}
        """The translations that no row kept since can have changed."""
        self.lexicon = translator.lexicon.under(self._layer)
        self.kept: list[Proposal] = []
        self.tried = 0

    def _closeness(self, translations: list[str], numbers: Sequence[int]) -> float:
        return float(self._metric.corpus_score(translations, [[self._pairs[at].reference for at in numbers]]).score)

    def offer(self, proposal: Proposal) -> None:
        entries = [entry for sense in proposal.senses if (entry := sense.entry())]
        if len(entries) < len(proposal.senses):
            return
        self.tried += 1
        layer = Layer()
        for entry in entries:
            layer.add(entry)
        size = min(len(proposal.pairs), _MOST_TRIED)
        numbers = [proposal.pairs[at * len(proposal.pairs) // size] for at in range(size)]
        before, after, lexicon = [], [], self.lexicon.under(layer)
        for at in numbers:
            text = self._pairs[at].korean.text
            if at not in self._current:
                self._current[at] = self._translator.translate_line(text, self.lexicon).translation
            before.append(self._current[at])
            after.append(self._translator.translate_line(text, lexicon).translation)
        if after != before and self._closeness(after, numbers) > self._closeness(before, numbers):
            self.kept.append(proposal)
            for entry in entries:
                self._layer.add(entry)
            for at in proposal.pairs:
                self._current.pop(at, None)
            self._current.update(zip(numbers, after, strict=True))
