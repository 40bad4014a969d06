"""Hangul for a name that the lexicon lacks, by its sounds in the CMU pronouncing dictionary."""

import re
import unicodedata
from functools import cache
from pathlib import Path

from grammars.errors import DataError
from grammars.library import Library

_SYLLABLE = re.compile("([ㄱ-ㅎ])([ㅏ-ㅣ])([ㄱ-ㅎ](?![ㅏ-ㅣ]))?")
_PLACES = ("CHOSEONG", "JUNGSEONG", "JONGSEONG")


def jamo(letter: str, place: str) -> str:
    """The form that a letter has at one place in a syllable."""
    return unicodedata.lookup(unicodedata.name(letter).replace("LETTER", place))


@cache
def _pronunciations() -> dict[str, str]:
    from pocketsphinx import get_model_path

    lines = Path(get_model_path("en-us/cmudict-en-us.dict")).read_text(encoding="utf-8").splitlines()
    return {word: sounds for word, _, sounds in (line.partition(" ") for line in lines)}


def _compose(found: re.Match[str]) -> str:
    letters = (jamo(letter, place) for letter, place in zip(found.groups(), _PLACES, strict=True) if letter)
    return unicodedata.normalize("NFC", "".join(letters))


class Speller:
    def __init__(self, library: Library) -> None:
        self._rules = []
        for row in library.rows("ko/generation/sounds.txt"):
            pattern, replacement = row.fields(2)
            try:
                self._rules.append(
                    (re.compile(pattern.replace("_", " ").replace(",", "|")), replacement.replace("_", " "))
                )
            except re.error as error:
                raise DataError(f"bad regular expression: {error}", row.where) from None

    def spell(self, name: str) -> str:
        """An acronym, or a name whose sounds are not known, stays as it is written."""
        sounds = _pronunciations().get(name.lower()) if name.istitle() and name.isalpha() and len(name) > 2 else None
        if not sounds:
            return name
        text = f" {sounds} ={name.lower()}"
        for pattern, replacement in self._rules:
            text = pattern.sub(replacement, text)
        spelled = _SYLLABLE.sub(_compose, text)
        return spelled if re.fullmatch("[가-힣]+", spelled) else name
