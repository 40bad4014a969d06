"""Telling Korean from English by their scripts."""

import re
import unicodedata
from collections.abc import Iterable

from app.service.views import Json

_HANGUL = re.compile("[가-힣ㄱ-ㆎ]")
_LETTER = re.compile(r"[^\W\d_]")
_LATIN = re.compile("[A-Za-z]")
_SYLLABLE = 6
"""Latin letters that one syllable outweighs. Korean text quotes Latin words far more often than the reverse."""


def detect(texts: Iterable[str]) -> list[Json]:
    """Best first. The confidence is a script's share of the letters, and no probability."""
    text = unicodedata.normalize("NFC", " ".join(texts))
    syllables = len(_HANGUL.findall(text))
    weights = {"ko": syllables * _SYLLABLE, "en": len(_LATIN.findall(text))}
    total = len(_LETTER.findall(text)) - syllables + weights["ko"]
    found = [
        {"confidence": round(100 * weights[code] / total, 1), "language": code}
        for code in sorted(weights, key=lambda code: -weights[code])
        if weights[code]
    ]
    return found or [{"confidence": 0.0, "language": "en"}]


def source_for(texts: Iterable[str], target: str) -> Json:
    """The detection that `source: "auto"` acts on. Korean is never left in a text that is wanted in English."""
    found = detect(texts)
    return next((each for each in found if target == "en" and each["language"] == "ko"), found[0])
