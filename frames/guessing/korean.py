"""The Latin spelling of Korean words and of Korean people's names."""

import re
import unicodedata
from functools import cache

from koroman import romanize

from frames.guessing.sounds import Sounds
from grammars.library import Library

_JAMO = re.compile("[\u1100-\u11ff\u302e\u302f\u3130-\u318f\ua960-\ua97f\ud7a4-\ud7ff]")
_COMMON_SURNAMES = 25
_DECORATED = re.compile("[\u3200-\u321e\u3260-\u327e\uffa0-\uffdc]+")


def compose(word: str) -> str:
    """The word with its decomposed, half-width and circled Hangul made plain."""
    return unicodedata.normalize("NFC", _DECORATED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), word))


def romanise(syllables: str) -> str:
    """Revised Romanization."""
    return _JAMO.sub("", romanize(syllables, use_custom_dictionary=False))


_romanise_syllable = cache(romanise)


def romanise_jamo(text: str, sounds: Sounds) -> str:
    """The text with letters that stand outside syllables spelled out: ㅋㅋ is `kk`. An obsolete letter is `?`."""

    def spell(found: re.Match[str]) -> str:
        parts = unicodedata.name(found[0], "?").split()[-1].split("-")
        try:
            return "".join(sounds.spell_letter(unicodedata.lookup(f"HANGUL LETTER {part}")) for part in parts) or "?"
        except KeyError:
            return "?"

    return _JAMO.sub(spell, text)


class PersonalNames:
    def __init__(self, library: Library) -> None:
        self.surnames: dict[str, str] = {}
        self.only_surnames: set[str] = set()
        for row in library.rows("ko/names/surnames.txt"):
            surname, spelling, only = row.fields(2, 3)
            self.surnames.setdefault(surname, spelling)
            if only:
                self.only_surnames.add(surname)
        self._commonest = set(list(self.surnames)[:_COMMON_SURNAMES])
        self._syllables = library.table("ko/names/syllables.txt")
        self._withheld = {row.text for row in library.rows("ko/names/anonymous.txt")}
        self._address = library.table("ko/names/address.txt")
        self._firsts: set[str] = set()
        self._alone: set[str] = set()
        self._sexes: dict[str, str] = {}
        """Of each listed given name and each last syllable. It is empty for one that suits either sex."""
        for row in library.rows("ko/names/given.txt"):
            kind, words = row.fields(2)
            if kind == "first":
                self._firsts.update(words.split())
            elif kind == "alone":
                self._alone.update(words.split())
            else:
                self._sexes = dict.fromkeys(words.split(), kind.removeprefix("last").strip()) | self._sexes

    def split(self, word: str) -> tuple[str, str] | None:
        """The surname and the given name, if the word has the shape of a full name."""
        for length in (1, 2) if self.is_listed(word[1:]) else (2, 1):
            surname, given = word[:length], word[length:]
            if surname in self.surnames and (1 <= len(given) <= 2 or given in self._withheld):
                return surname, given
        return None

    def is_listed(self, given: str) -> bool:
        """Whether it is one of the commonest given names."""
        return len(given) > 1 and given in self._sexes

    def is_respelled(self, syllable: str) -> bool:
        """Whether it is a syllable of given names that has a customary spelling: 숙 is Sook."""
        return syllable in self._syllables and syllable not in self.surnames

    def is_usual(self, given: str) -> bool:
        """Whether it is made as most given names of two syllables are."""
        return self.is_listed(given) or (len(given) == 2 and given[0] in self._firsts and given[1] in self._sexes)

    def is_short_name(self, word: str) -> bool:
        """Whether two syllables are a common surname and a given name, as 장혁 is, rather than a given name alone."""
        common = word[0] in self.only_surnames or (word[0] in self._commonest and word[1:] in self._alone)
        return len(word) == 2 and common and not self.is_listed(word)

    def is_full_name(self, word: str) -> bool:
        """Whether it is a surname and a usual given name of two syllables."""
        name = self.split(word)
        return name is not None and self.is_usual(name[1])

    def sex(self, word: str) -> str:
        """`male` or `female`, if a full or given name suggests one."""
        given = word[-2:]
        if not (self.is_full_name(word) or self.is_listed(word)):
            return ""
        return self._sexes[given] if given in self._sexes else self._sexes[given[-1]]

    def without_address(self, word: str) -> str | None:
        """The name in 지씨, 박군 or 윤복이."""
        name, follows = word[:-1], self._address.get(word[-1:])
        if not name or not follows:
            return None
        korean = self.is_full_name(name) or self.is_listed(name)
        if follows == "consonant":
            closed = len(unicodedata.normalize("NFD", name[-1])) == 3
            return name if closed and (korean or self.is_usual(name)) else None
        if follows == "Korean":
            return name if self.is_full_name(name) or name in self.only_surnames else None
        return name

    def is_familiar_address(self, word: str) -> bool:
        return self._address.get(word) == "familiar"

    def is_withheld(self, given: str) -> bool:
        return given in self._withheld

    def spell_given(self, given: str) -> str:
        """민희 gives `Min-hee`."""
        return "-".join(
            self._syllables.get(syllable) or _romanise_syllable(syllable) for syllable in given
        ).capitalize()

    def spell_full(self, surname: str, given: str) -> str:
        return self.surnames[surname] + ("" if self.is_withheld(given) else f" {self.spell_given(given)}")
