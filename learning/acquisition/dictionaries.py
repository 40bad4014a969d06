"""Bilingual dictionaries as a source of English: a CSV or TSV, or Wiktionary as JSON Lines."""

import csv
import html
import json
import re
import unicodedata
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grammars.errors import DataError, Location, TeulError
from grammars.lexicon import key_of
from learning.acquisition.memories import tidy
from learning.bilingual.english import is_base_verb
from parsing.text import HANGUL

_SEPARATORS = "\t,;"
_OPENING_LINES = 10
_PARTS_OF_SPEECH = {
    **{pos: pos for pos in ("n", "v", "a", "adv", "name", "intj")},
    **{"noun": "n", "verb": "v", "adj": "a", "adjective": "a", "adverb": "adv", "proper noun": "name"},
}
_SECTION = re.compile(r"<i>([a-z ]+)</i><br><ol>(.*?)</ol>", re.DOTALL)
_REFERENCE = re.compile(r"\b(?:form|synonym|spelling|short|abbreviation) (?:of|for) [^“]*“([^”]+)”", re.IGNORECASE)
_ASIDE = re.compile(r"\([^()]*\)|\[[^\[\]]*\]|<[^<>]*>")
_OUT_OF_USE = re.compile(r"\([^()]*\b(?:archaic|obsolete|dialectal)\b")
_RENDERING = re.compile(r"[^\W_][\w'’.&/ -]*")
_LONGEST_RENDERING = 7
"""Words. Anything longer is a definition."""


class Gloss(NamedTuple):
    pos: str
    """Nothing, if the dictionary does not say."""
    english: str


class Dictionary:
    def __init__(self, lines: Sequence[str] = (), name: str = "") -> None:
        self._glosses: dict[str, list[Gloss]] = {}
        lines = [unicodedata.normalize("NFC", line) for line in lines]
        is_json = any(line.lstrip().startswith("{") for line in lines[:_OPENING_LINES])
        for word, gloss in (_wiktionary if is_json else _table)(lines, name):
            if HANGUL.search(word) and re.search("[A-Za-z]", gloss.english):
                self._glosses.setdefault(key_of(tidy(word)), []).append(gloss)
        if name and not self._glosses:
            raise TeulError(f"{name}: expected Korean and English in the first two columns, or Wiktionary's JSON Lines")

    def __contains__(self, lemma: str) -> bool:
        return key_of(lemma) in self._glosses

    def lookup(self, lemma: str, pos: str) -> Gloss | None:
        """The first rendering that fits a word tagged `pos`, as the lexicon would write it."""
        fitting = ("v", "a") if pos in ("v", "a") else ("n", "name", "a") if pos in ("n", "name") else (pos,)
        glosses = [gloss for gloss in self._glosses.get(key_of(lemma), ()) if gloss.pos in ("", *fitting)]
        for gloss in sorted(glosses, key=lambda gloss: gloss.pos not in ("", pos)):
            for english in _alternatives(gloss.english):
                return _for_lexicon(english, gloss.pos or pos, stated=bool(gloss.pos))
        return None


def _alternatives(text: str) -> Iterator[str]:
    text = reference[1] if (reference := _REFERENCE.search(text)) else text
    for _ in range(3):
        text = _ASIDE.sub(" ", text)
    for part in re.split(r"[;,](?!\d)", text):
        english = tidy(part)
        if english.count(".") == 1:
            english = english.removesuffix(".")
        if _RENDERING.fullmatch(english) and not HANGUL.search(english) and len(english.split()) <= _LONGEST_RENDERING:
            yield english


def _for_lexicon(english: str, pos: str, stated: bool) -> Gloss:
    """No "to" before a verb, no "be" before an adjective, and no article before a noun."""
    if pos in ("v", "a"):
        infinitive, english = english.lower().startswith("to "), re.sub("^[Tt]o ", "", english)
        first, _, rest = english.partition(" ")
        if first == "be" and rest:
            return Gloss("a", rest) if pos == "a" else Gloss("v", english)
        if infinitive or (pos == "v" and (stated or is_base_verb(first) or not rest)):
            english = re.sub(r"(?<= )(?:something|someone|somebody)(?= )", "_", english, count=1)
            return Gloss("v", re.sub(" (?:something|someone|somebody)$", "", english))
        return Gloss("a", english)
    if pos not in ("n", "name"):
        return Gloss(pos, english)
    if english.startswith("being "):
        return Gloss("a", english.removeprefix("being "))
    english = re.sub("^(?:[Aa]n?|[Tt]he) (?=..)", "", english)
    return Gloss(pos if stated else "name" if english[0].isupper() else "n", english)


def _table(lines: Sequence[str], name: str) -> Iterator[tuple[str, Gloss]]:
    """Korean, English and perhaps a part of speech. Further columns, and rows such as a header, are passed over."""
    sample = lines[:200]
    after_word = (re.search(r"[가-힣][\"\s]*?([\t,;])", line) for line in sample)
    marks = [found[1] for found in after_word if found]
    reader = csv.reader(lines, delimiter=max(_SEPARATORS, key=marks.count), skipinitialspace=True)
    while reader.line_num < len(lines):
        where = Location(name, reader.line_num + 1, lines[reader.line_num])
        try:
            word, english, pos, *_ = *next(reader), "", "", ""
        except csv.Error as error:
            raise DataError(f"bad CSV: {error}", where) from None
        if reader.line_num > where.line and HANGUL.search(word[1:] * (not english) + english):
            raise DataError("a quotation mark is not closed", where, '"')
        yield word, Gloss(_PARTS_OF_SPEECH.get(pos.strip().lower(), ""), english)


def _wiktionary(lines: Sequence[str], name: str) -> Iterator[tuple[str, Gloss]]:
    for number, line in enumerate(lines, 1):
        if not line.strip():
            continue
        try:
            row = json.loads(line)
        except (ValueError, RecursionError):
            row = None
        if not isinstance(row, dict) or not all(isinstance(row.get(key), str) for key in ("word", "html")):
            raise DataError('expected a JSON object with "word" and "html"', Location(name, number, line))
        for pos, senses in _SECTION.findall(row["html"]):
            for sense in senses.split("<li>")[1:] if pos in _PARTS_OF_SPEECH else ():
                if not _OUT_OF_USE.search(sense):
                    yield row["word"], Gloss(_PARTS_OF_SPEECH[pos], html.unescape(sense.replace("</li>", "")))
