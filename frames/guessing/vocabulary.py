"""The spellings known to exist: the CMU pronouncing dictionary's words and the names of our own lexicon."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache
from pathlib import Path

from pocketsphinx import get_model_path

from frames.guessing.sounds import NOTHING
from grammars.language_model import language_model
from grammars.library import Library

NAMES = "en/learned/names.txt"
_NATS_PER_UNIT = 1e-4  # the language model's logarithms are to the base 1.0001
_RAREST = -19.0
_LISTED_NAME = 7.0
_COMMONEST_NAME = 8.5
_END = "~"  # sorts after every word and sound, so that no search runs off the end of a list


class Vocabulary:
    def __init__(self, library: Library) -> None:
        self._names = frozenset(row.text for row in library.rows(NAMES))
        self._words, self._pronunciations = [*sorted(self._names), _END], [_END]
        with Path(get_model_path("en-us/cmudict-en-us.dict")).open(encoding="utf-8") as dictionary:
            for line in dictionary:
                word, _, sounds = line.rstrip().partition(" ")
                if word.isalpha():
                    self._words.append(word)
                    self._pronunciations.append(f"{sounds} ={word}")
                elif word.endswith(")") and word[:-3].isalpha():  # another pronunciation, as in `read(2)`
                    self._pronunciations.append(f"{sounds} ={word[:-3]}")
        self._words.sort()
        self._pronunciations.sort()
        self._model = language_model()
        self.has_prefix = lru_cache(maxsize=20_000)(self._has_prefix)
        self._phones = {
            letters: ["" if item == NOTHING else item.replace("+", " ") + " " for item in row.split()]
            for letters, row in library.table("ko/names/phones.txt").items()
        }

    def __contains__(self, word: str) -> bool:
        return self._words[bisect_left(self._words, word)] == word

    def _has_prefix(self, prefix: str) -> bool:
        return self._words[bisect_left(self._words, prefix)].startswith(prefix)

    def familiarity(self, word: str, proper: bool = False) -> float:
        """The logarithm of how much commoner a word is than the rarest, as a name or as any word."""
        familiarity = max(float(self._model.prob([word])) * _NATS_PER_UNIT - _RAREST, 0.0)
        if not proper:
            return familiarity
        if word in self._names:
            return max(familiarity, _LISTED_NAME)
        # Past a point, the commoner a word is, the less likely it is a name: 셰이 is Shay, not "say".
        return min(familiarity, 2 * _COMMONEST_NAME - familiarity)

    def pronounced(self, letters: Sequence[str]) -> set[str]:
        """The words whose English pronunciation these Hangul letters could write."""
        lines = self._pronunciations
        heard: list[set[str]] = [{""}, *(set() for _ in letters)]
        for start in range(len(letters)):
            for end in range(start + 1, min(start + 2, len(letters)) + 1):
                for sounds in self._phones.get("".join(letters[start:end]), ()):
                    for before in heard[start]:
                        if lines[bisect_left(lines, before + sounds)].startswith(before + sounds):
                            heard[end].add(before + sounds)
        spans = (
            lines[bisect_left(lines, f"{sounds}=") : bisect_left(lines, f"{sounds}={_END}")] for sounds in heard[-1]
        )
        return {line.partition("=")[2] for span in spans for line in span}
