"""From morphemes to a line of Korean: particles and endings join their words, and Kiwi conjugates them."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from generation.korean.spelling import jamo
from generation.ordering import Word

Joiner = Callable[[list[tuple[str, str]]], str]
JOIN = "+"
_MORPHEME = re.compile(r"([가-힣ㄱ-ㅎ]+|\S+[가-힣])/((?:[JE][A-Z]{1,2}|V[VAX]|VC[PN]|XS[NVA])(?:-[IR])?)")
_BOUND = ("J", "E", "XS", "VCP")
_OPENING = {"(": "(", "[": "[", "“": '"', "‘": "'"}
_CLOSING = {")": ")", "]": "]", "”": '"', "’": "'"}
_TIGHT = re.compile(r"[,.?!:;~…]+")
_ASIDE = re.compile(r"[(\[][^()\[\]]*[)\]]$")


def _final(form: str) -> str:
    """Kiwi wants a consonant that closes the syllable before it as a final jamo."""
    if "ㄱ" <= form[0] <= "ㅎ":
        return jamo(form[0], "JONGSEONG") + form[1:]
    return form


class Surface:
    def __init__(self, table: Mapping[str, str], join: Joiner) -> None:
        self._table = table
        self._join = lru_cache(maxsize=50_000)(lambda parts: join([(_final(form), tag) for form, tag in parts]))

    def finish(self, words: list[Word]) -> list[tuple[str, Word]]:
        """Each word as it is printed, with any space before it. A word takes in the bound morphemes that follow."""
        groups: list[tuple[list[tuple[str, str]], Word]] = []
        for word in words:
            for piece in [word.text] if word.verbatim else word.text.split():
                tagged = None if word.verbatim else _MORPHEME.fullmatch(piece)
                form, tag = (tagged[1], tagged[2]) if tagged else (piece, "")
                if not (tag.startswith(_BOUND) and groups):
                    groups.append(([], word))
                groups[-1][0].append((form, tag))
        printed: list[tuple[str, Word]] = []
        joined, line = True, ""
        for parts, word in groups:
            first = "" if word.verbatim else parts[0][0]
            if first == JOIN and len(parts) == 1 and word.text == JOIN:
                joined = True
            elif first != "," or len(parts) > 1 or (line and line[-1] != ","):
                text = self._spell(parts, line, word.verbatim)
                tight = joined or first in (*_CLOSING, "(", "[") or _TIGHT.fullmatch(first)
                if last := self._stray_comma(printed, first):
                    line = line.removesuffix(last)
                printed.append((text if tight else " " + text, word))
                joined, line = first in _OPENING, line[-200:] + text
        self._stray_comma(printed, ".")
        return printed

    def _stray_comma(self, printed: list[tuple[str, Word]], following: str) -> str:
        if printed and printed[-1][0] == "," and (following in _CLOSING or _TIGHT.fullmatch(following)):
            return "" if printed[-1][1].verbatim else printed.pop()[0]
        return ""

    def _spell(self, parts: list[tuple[str, str]], before: str, verbatim: bool) -> str:
        while at := next((at for at, (_, tag) in enumerate(parts) if at and tag == "XSV"), 0):
            parts = [(self._spell(parts[:at], before, verbatim) + parts[at][0], "VV"), *parts[at + 1 :]]
        (form, tag), *bound = parts
        if tag:
            if bound and (stem := self._table.get(f"stem:{form}+{bound[0][0][0]}")):
                parts = [(stem, "VA-I"), *bound]
            return self._join(tuple(parts))
        form = form if verbatim else _OPENING.get(form) or _CLOSING.get(form, form)
        if not bound:
            return form
        if short := self._table.get(f"contraction:{form}+{bound[0][0]}") if len(bound) == 1 else None:
            return short
        sound = self._last_sound(before + form)
        tail = self._join(((sound, "NNG"), *bound))
        if tail[0] != sound:
            return form + self._join(((self._table["sound:closed"], "NNG"), *bound))[1:]
        return form + self._table.get(f"after_noun:{tail[1:]}", tail[1:])

    def _last_sound(self, text: str) -> str:
        """A syllable that ends as the text is read aloud, passing over brackets and quotation marks."""
        text = (_ASIDE.sub("", text) or text).rstrip("\"').,?!]`").lower()
        if text and "가" <= text[-1] <= "힣":
            return text[-1]
        keys = (f"sound:{text[-2:]}", f"sound:{text[-1:]}", "sound:other")
        return next(self._table[key] for key in keys if key in self._table)
