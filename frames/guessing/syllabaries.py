"""Japanese and Chinese names, whose syllables each have one Latin spelling."""

from typing import NamedTuple

from grammars.library import Library

_LONGEST_CHINESE_NAME = 3


class Japanese:
    def __init__(self, library: Library) -> None:
        self._spellings = library.table("ko/names/japanese.txt")

    def spell(self, word: str) -> str | None:
        """The Hepburn spelling, if every syllable could be Japanese."""
        keys = [f"^{word[0]}" if f"^{word[0]}" in self._spellings else word[0], *word[1:]]
        return "".join(self._spellings[key] for key in keys) if all(key in self._spellings for key in keys) else None


class _Syllable(NamedTuple):
    pinyin: str
    surname: str
    telling: str


class Chinese:
    def __init__(self, library: Library) -> None:
        self._syllables: dict[str, _Syllable] = {}
        for row in library.rows("ko/names/chinese.txt"):
            hangul, *rest = row.fields(2, 4)
            self._syllables.setdefault(hangul, _Syllable(*rest))

    def spell(self, word: str, person: bool) -> tuple[str, bool] | None:
        """The pinyin of a word that is plainly Chinese, and whether it is a person's full name."""
        found = []
        while word:
            key = word[:2] if word[:2] in self._syllables else word[:1]
            if key not in self._syllables:
                return None
            found.append(self._syllables[key])
            word = word[len(key) :]
        if not 1 < len(found) <= _LONGEST_CHINESE_NAME or not any(syllable.telling for syllable in found):
            return None
        rest = "".join(syllable.pinyin for syllable in found[1:])
        if found[0].surname and (person or len(found) == _LONGEST_CHINESE_NAME):
            return f"{found[0].surname} {rest.capitalize()}", True
        return (found[0].pinyin + rest).capitalize(), False
