"""Finds the rows of a translation memory that must not be learned from."""

import math
import re

from learning.bilingual.alignment import Pair

EMPTY, MALFORMED, DUPLICATE, SWAPPED, UNTRANSLATED, OVERLONG, MISALIGNED = FAULTS = (
    "empty",
    "not two columns",
    "duplicate",
    "swapped",
    "not Korean and English",
    "too long",
    "misaligned",
)
_LONGEST = 3000
"""Characters of a side. The cost of aligning grows with the square of it."""
_FOUND_IF_ALIGNED, _FOUND_BY_CHANCE = 0.55, 0.1
"""The chance that a word's expected English is in its translation, and in some other sentence."""
_LENGTH_SPREAD, _CHANCE_SPREAD = 0.3, 0.8
_LEAST_ODDS = -1.6


def _korean_share(text: str) -> float:
    """A syllable weighs as much as three letters."""
    hangul = 3 * len(re.findall("[가-힣]", text))
    return hangul / max(hangul + len(re.findall("[A-Za-z]", text)), 1)


def fault_of(sides: tuple[str, ...], seen: set[tuple[str, ...]]) -> str | None:
    """What is wrong with a row on its face. `seen` collects the sound ones."""
    if not any(sides) or (len(sides) == 2 and not all(sides)):
        return EMPTY
    if len(sides) != 2:
        return MALFORMED
    korean, english = map(_korean_share, sides)
    if english > max(korean, 0.5) and korean < 0.5:
        return SWAPPED
    if not korean or english > 0.5 or not re.search("[A-Za-z]", sides[1]):
        return UNTRANSLATED
    if max(map(len, sides)) > _LONGEST:
        return OVERLONG
    key = tuple(re.sub(r"\W", "", side).lower() for side in sides)
    if key in seen:
        return DUPLICATE
    seen.add(key)
    return None


def is_misaligned(pair: Pair) -> bool:
    """Weighs the words that the lexicon expects, and the two lengths, for a translation against a stray sentence."""
    found: dict[str, bool] = {}
    for unit, row in zip(pair.korean.units, pair.prior, strict=True):
        if row.any() or (unit.listed and unit.kind in ("n", "name", "v", "a")) or unit.kind == "literal":
            found[unit.lemma] = bool(row.any())
    hits = sum(found.values())
    odds = hits * math.log(_FOUND_IF_ALIGNED / _FOUND_BY_CHANCE)
    odds += (len(found) - hits) * math.log((1 - _FOUND_IF_ALIGNED) / (1 - _FOUND_BY_CHANCE))
    ratio = math.log((len(pair.reference) + 15) / (len(pair.korean.draft) + 15))
    return odds - ratio**2 / 2 * (_LENGTH_SPREAD**-2 - _CHANCE_SPREAD**-2) < _LEAST_ODDS
