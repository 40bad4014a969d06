"""The input of a pack's own language pair: words and punctuation, whatever their case."""

import re
import unicodedata
from collections.abc import Iterator, Mapping, Set
from typing import NamedTuple

from grammars.errors import DataError
from grammars.synchronous.rules import START, Production, Symbol
from parsing.glr.derivation import Derivation
from parsing.glr.table import END, Label, State, Terminal
from parsing.text import clean

FULL_STOPS = (".", "。")
_UNSPACED = re.compile("[\u3040-\u30ff\u3400-\u9fff]")
"""Kana and Chinese characters, each of which counts as a word."""
_SENTENCE = re.compile(r"\S.*?(?:[.?!](?=\s)|[。？！]|\Z)", re.DOTALL)


class SourceWord(NamedTuple):
    terminal: Terminal
    start: int
    end: int


def _in_word(char: str) -> bool:
    return unicodedata.category(char)[0] in "LMN" and not _UNSPACED.match(char)


def read_words(given: str, offset: int = 0) -> list[SourceWord]:
    text = clean(given)
    shapes = "".join("w" if _in_word(char) else " " if char.isspace() else "." for char in text.text)
    words = []
    for found in re.finditer(r"w+|\.", shapes):
        start, end = text.original_span(*found.span())
        spelling = unicodedata.normalize("NFC", text.text[found.start() : found.end()].casefold())
        words.append(SourceWord((spelling,), offset + start, offset + end))
    return words


def split_sentences(line: str) -> Iterator[list[SourceWord]]:
    return filter(None, (read_words(found[0], found.start()) for found in _SENTENCE.finditer(line)))


def without_stop(labels: list[Label], production: Production) -> list[Label]:
    """A sentence's last full stop is never matched, so a rule need not say whether there is one."""
    last = labels[-1] if labels else END
    if production.category == START and isinstance(last, tuple) and last and last[0] in FULL_STOPS:
        labels = labels[:-1]
    if not labels:
        raise DataError("the source cannot be empty", production.where, "->")
    if len(labels) == 1 and isinstance(labels[0], str) and not production.is_unit:
        raise DataError("leave out the full stop, which is never matched", production.where, "}")
    return labels


def spell_words(production: Production) -> list[Label]:
    labels: list[Label] = []
    for item in production.source:
        labels += [item.category] if isinstance(item, Symbol) else [word.terminal for word in read_words(item)]
    shape = "".join("x" if isinstance(item, Symbol) else item for item in production.source)
    if len(list(split_sentences(shape))) > 1:
        raise DataError("this rule can never fire: its source is read as two sentences", production.where, "->")
    return without_stop(labels, production)


class WordLattice:
    def __init__(self, words: list[SourceWord]) -> None:
        self.words = words[:-1] if len(words) > 1 and words[-1].terminal[0] in FULL_STOPS else words
        self.size = len(self.words)

    def lookahead(self, position: int) -> Set[Label]:
        return {self.words[position].terminal if position < self.size else END}

    def shifts(self, position: int, wanted: Mapping[Label, State]) -> list[tuple[Label, int]]:
        return [(label, position + 1) for label in self.lookahead(position) if label in wanted]

    def leaf(self, label: Label, start: int, end: int) -> Derivation:
        return Derivation(label, start, end, fixed=1)

    def span(self, start: int, end: int) -> tuple[int, int]:
        return self.words[start].start, self.words[end - 1].end
