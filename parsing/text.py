"""Unicode normalising and respelling, with a map back to the text as it was given."""

import re
import unicodedata
from collections.abc import Callable, Iterable
from dataclasses import dataclass

from grammars.library import Library
from parsing.respelling import Change, Respellings

HANGUL = re.compile("[가-힣]")
JAMO = re.compile("[ㄱ-ㅣ]")
_LONE_JAMO = re.compile("[\u1100-\u1112\u1161-\u1175\u11a8-\u11c2]")
_UNUSUAL = re.compile(
    "[\u1100-\u11ff]+|[가-힣][\u11a8-\u11ff]|[A-Za-z][\u0300-\u036f]+"  # decomposed
    "|[\uff01-\uff5e\uf900-\ufaff\u3380-\u33df\u2103]"  # full width, compatibility Hanja, units in one character
    "|[\x00-\x1f\x7f-\xa0\xad\u1680\u2000-\u200c\u200e\u200f\u2028-\u202f\u205f\u2060\u3000\ufeff\ud800-\udfff]"
    "|(?<=[가-힣\u1100-\u11ff\\w\\s])\u200d"  # a joiner is kept inside an emoji
)
_SPREADSHEET_CELL = re.compile(r'"[^"]*+(?:""[^"]*+)++"')
_OUTER_QUOTES = re.compile(r'^"|"$')
_HANJA = re.compile("[\u4e00-\u9fff]+")
_IN_ANY_VERBATIM = re.compile("[A-Za-z_@`{]")
_VERBATIM = re.compile(
    r"(?:https?://|ftp://|www\.)[!-~]*[\w/=#&%~+-](?<![가-힣])"
    r"|(?<![\w.+-])[A-Za-z0-9._+-]{1,64}@[A-Za-z0-9-]+(?:\.[A-Za-z0-9-]+)+"
    r"|`[^`]{1,300}`"
    r"|\$?\{\{?[\w.:$#!-]{0,60}\}\}?"
    r"|(?<![0-9])%(?:[0-9]+\$|\(\w+\))?[-+0]?[0-9]*(?:\.[0-9]+)?l{0,2}[sdifu@](?![A-Za-z])"
    r"|</?[A-Za-z][\w-]{0,30}(?: [ -;=?-~]{0,200})?/?>"
    r"|(?<![!-~À-ɏ])(?:[A-Za-z]:\\|[.~]{0,2}/|--?|[@$])(?!_+-)[A-Za-z_][A-Za-z0-9_./\\=-]*(?<![.])"
    r"|(?<![A-Za-z0-9_.])[A-Za-z_][A-Za-z0-9]*(?:(?:[_.]|::)[A-Za-z0-9]{2,})+(?:\(\))?"
    r"|(?<![A-Za-z0-9_.])[A-Za-z_][A-Za-z0-9_]*\(\)"
)


@dataclass(slots=True)
class Text:
    """Normalised text. `origins[i]` is the span of the given text that character `i` came from."""

    text: str
    origins: list[tuple[int, int]] | None = None

    def original_span(self, start: int, end: int) -> tuple[int, int]:
        if self.origins is None:
            return start, end
        last = len(self.origins) - 1
        return self.origins[min(start, last)][0], self.origins[min(max(start, end - 1), last)][1]

    def substitute(self, pattern: re.Pattern[str], replace: Callable[[re.Match[str]], str]) -> "Text":
        return self.changed((found, replace(found)) for found in pattern.finditer(self.text))

    def changed(self, proposed: Iterable[Change]) -> "Text":
        changes = [(found, new) for found, new in proposed if new != found[0]]
        if not changes:
            return self
        old = self.origins or [(at, at + 1) for at in range(len(self.text))]
        pieces, origins, done = [], [], 0
        for found, new in changes:
            start, end = found.span()
            pieces += [self.text[done:start], new]
            origins += old[done:start]
            origins += old[start:end] if len(new) == end - start else [self.original_span(start, end)] * len(new)
            done = end
        return Text("".join(pieces) + self.text[done:], origins + old[done:])


def sounds_foreign(word: str) -> bool:
    """Whether a syllable ends in the vowel ㅡ, which a foreign word's bare consonant takes: 스, 트, 크."""
    return any(unicodedata.name(char, "").endswith("EU") for char in word)


def verbatim_spans(text: str) -> list[tuple[int, int]]:
    """Addresses, code and placeholders, which must come through untouched."""
    return [found.span() for found in _VERBATIM.finditer(text)] if _IN_ANY_VERBATIM.search(text) else []


def _plain(found: re.Match[str]) -> str:
    category = unicodedata.category(found[0][0])
    if category == "Cs":
        return "\ufffd"
    if category == "Cf":
        return ""
    return " " if category[0] in "CZ" else unicodedata.normalize("NFKC", found[0])


def _letter(found: re.Match[str]) -> str:
    """A jamo that composed with nothing, as the letter that a keyboard types."""
    return unicodedata.lookup("HANGUL LETTER " + unicodedata.name(found[0]).split()[-1])


def clean(given: str) -> Text:
    """Composed Hangul, ordinary widths, and no control or zero-width characters."""
    if not _UNUSUAL.search(given):
        return Text(given)
    return Text(given).substitute(_UNUSUAL, _plain).substitute(_UNUSUAL, _plain).substitute(_LONE_JAMO, _letter)


def _outside_verbatim(text: Text, changes: list[Change]) -> Text:
    if not changes:
        return text
    kept = {at for start, end in verbatim_spans(text.text) for at in range(start, end)}
    return text.changed((found, new) for found, new in changes if found.start() not in kept)


class Normaliser:
    def __init__(self, library: Library) -> None:
        self._respellings = Respellings(library)
        self._readings = library.table("ko/learned/hanja.txt")

    def normalise(self, given: str) -> Text:
        text = clean(given)
        if not (HANGUL.search(text.text) or _HANJA.search(text.text)):
            return text
        if _SPREADSHEET_CELL.fullmatch(text.text):
            text = text.substitute(_OUTER_QUOTES, lambda found: "")
        text = _outside_verbatim(text, list(self._respellings.find(text.text)))
        return _outside_verbatim(text, [(found, self._read_hanja(found)) for found in _HANJA.finditer(text.text)])

    def _read_hanja(self, found: re.Match[str]) -> str:
        """A character has two readings where the start of a word changes its sound: 歷史 역사, 經歷 경력."""
        if not all(char in self._readings for char in found[0]):
            return found[0]
        return "".join(self._readings[char][-1 if at else 0] for at, char in enumerate(found[0]))
