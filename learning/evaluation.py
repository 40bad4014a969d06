"""Scores of a translation against its reference."""

from collections.abc import Sequence
from typing import NamedTuple

from grammars.errors import TeulError


class Outcome(NamedTuple):
    """What is scored of one translated line."""

    source: str
    translation: str
    status: str
    unknown: list[str]


class Scores(NamedTuple):
    lines: int
    chrf: float
    bleu: float
    full: float
    """The percentage of lines with a full parse."""
    unknown: float
    """Guessed words for every hundred space-separated words of the source."""

    def __str__(self) -> str:
        return (
            f"lines    {self.lines}\nchrF     {self.chrf:.1f}\nBLEU     {self.bleu:.1f}\n"
            f"full     {self.full:.1f}% of lines\nunknown  {self.unknown:.2f} a hundred words"
        )


def score(outcomes: Sequence[Outcome], references: Sequence[str]) -> Scores:
    """chrF and BLEU are sacrebleu's defaults."""
    from sacrebleu import corpus_bleu, corpus_chrf

    if len(outcomes) != len(references) or not references:
        raise TeulError(f"the source has {len(outcomes)} lines and the reference {len(references)}")
    translations = [outcome.translation for outcome in outcomes]
    words = sum(len(outcome.source.split()) for outcome in outcomes)
    return Scores(
        len(outcomes),
        corpus_chrf(translations, [references]).score,
        corpus_bleu(translations, [references]).score,
        100 * sum(outcome.status == "full" for outcome in outcomes) / len(outcomes),
        100 * sum(len(outcome.unknown) for outcome in outcomes) / max(words, 1),
    )
