"""The Latin spelling of Korean words and of Korean people's names."""

import re
import unicodedata

from koroman import romanize

from frames.guessing.sounds import Sounds
from grammars.library import Library

_JAMO = re.compile("[\u1100-\u11ff\u302e\u302f\u3130-\u318f\ua960-\ua97f\ud7a4-\ud7ff]")
_DECORATED = re.compile("[\u3200-\u321e\u3260-\u327e\uffa0-\uffdc]+")


def compose(word: str) -> str:
    """The word with its decomposed, half-width and circled Hangul made plain."""
    return unicodedata.normalize("NFC", _DECORATED.sub(lambda found: unicodedata.normalize("NFKC", found[0]), word))


def romanise(syllables: str) -> str:
    """Revised Romanization."""
    return _JAMO.sub("", romanize(syllables, use_custom_dictionary=False))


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
        self._syllables = library.table("ko/names/syllables.txt")
        self._withheld = {row.text for row in library.rows("ko/names/anonymous.txt")}

    def split(self, word: str) -> tuple[str, str] | None:
        """The surname and the given name, if the word has the shape of a full name."""
        for length in (2, 1):
            surname, given = word[:length], word[length:]
            if surname in self.surnames and (1 <= len(given) <= 2 or given in self._withheld):
                return surname, given
        return None

    def is_withheld(self, given: str) -> bool:
        return given in self._withheld

    def spell_given(self, given: str) -> str:
        """민희 gives `Min-hee`."""
        return "-".join(self._syllables.get(syllable) or romanise(syllable) for syllable in given).capitalize()

    def spell_full(self, surname: str, given: str) -> str:
        return self.surnames[surname] + ("" if self.is_withheld(given) else f" {self.spell_given(given)}")
