"""Hangul as a string of letters, and how well those line up with a spelling in Latin letters."""

import math
import re
import unicodedata
from collections.abc import Callable, Sequence
from functools import cache, lru_cache

from grammars.library import Library

SYLLABLES = re.compile("[가-힣]+")
NOTHING = "_"
LONGEST_SPELLING = 4
_VOWELS = frozenset("aeiouy")
_WEAK = frozenset("hwr")


@cache
def _letters_of_syllable(syllable: str) -> tuple[str, ...]:
    letters = []
    for jamo in unicodedata.normalize("NFD", syllable):
        _, place, name = unicodedata.name(jamo).split()
        if (place, name) != ("CHOSEONG", "IEUNG"):
            letters.append("-" * (place == "JONGSEONG") + unicodedata.lookup(f"HANGUL LETTER {name}"))
    return tuple(letters)


def letters_of(word: str) -> list[str]:
    """The sounded letters of a word's syllables: 안나 gives `ㅏ -ㄴ ㄴ ㅏ`."""
    return [letter for run in SYLLABLES.findall(word) for char in run for letter in _letters_of_syllable(char)]


def plain_latin(text: str) -> str:
    """`São Paulo` gives `saopaulo`."""
    return re.sub("[^a-z]", "", unicodedata.normalize("NFKD", text.casefold()))


def align(
    letters: Sequence[str], latin: str, cost: Callable[[str, str], float], limit: float = math.inf
) -> tuple[float, list[str]]:
    """The cheapest way to give each Hangul letter a piece of `latin`. It costs infinity if none is within `limit`."""
    best: dict[int, tuple[float, list[str]]] = {0: (0.0, [])}
    for done, letter in enumerate(letters, 1):
        least = len(latin) - LONGEST_SPELLING * (len(letters) - done)
        reached: dict[int, tuple[float, list[str]]] = {}
        for start, (so_far, pieces) in best.items():
            for end in range(max(start, least), min(start + LONGEST_SPELLING, len(latin)) + 1):
                total = so_far + cost(letter, latin[start:end])
                if total <= limit and (end not in reached or total < reached[end][0]):
                    reached[end] = (total, [*pieces, latin[start:end]])
        best = reached
    return best.get(len(latin), (math.inf, []))


class Sounds:
    """The rows of `sounds.txt`."""

    def __init__(self, library: Library) -> None:
        rows = library.table("ko/names/sounds.txt")
        self._spellings = {letter: [item.strip(NOTHING) for item in row.split()] for letter, row in rows.items()}
        self.cost = lru_cache(maxsize=20_000)(self._cost)

    def spell_letter(self, letter: str) -> str:
        return self._spellings.get(letter, [""])[0]

    def _cost(self, letter: str, piece: str) -> float:
        """Nothing for a listed spelling, and about 1 for each consonant that is missing, wrong or left over."""
        spellings = self._spellings.get(letter, [""])
        if piece in spellings:
            return 0.0
        for end in range(len(piece) - 1, 0, -1):
            if piece[:end] in spellings:
                return _weight(piece[end:])
        if "ㅏ" <= letter <= "ㅣ":
            return max(_weight(piece), 0.4) + 0.05
        return 1 + _weight(piece) / 2 if len(piece) < 2 else 1 + _weight(piece)

    def alike(self, hangul: str, latin: str, tolerance: float = 0.25) -> bool:
        """Whether the two differ by no more than `tolerance` consonants a letter."""
        letters, latin = letters_of(hangul), plain_latin(latin)
        if not letters or not len(letters) / 3 <= len(latin) <= len(letters) * 3:
            return False
        limit = tolerance * max(len(letters), len(latin))
        return align(letters, latin, self.cost, limit)[0] <= limit


def _weight(piece: str) -> float:
    return sum(0.35 if char in _VOWELS else 0.5 if char in _WEAK else 1.0 for char in piece)
