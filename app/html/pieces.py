"""A translation cut into pieces, each with the part of the source that it came from."""

import re
from collections.abc import Collection, Iterator
from itertools import groupby, pairwise
from typing import NamedTuple

from app.results import Generator, TranslatedLine, TranslatedSentence
from generation.ordering import Word

Span = tuple[int, int]


class Piece(NamedTuple):
    text: str
    """With any space before it."""
    at: int
    """Roughly where it stands in the source."""
    spans: tuple[Span, ...]
    """Its source word, and then those whose meaning it took over."""
    loose: bool = False
    """It comes from no one word, so only a tag around the whole of its span takes it in."""


def pieces_of(line: TranslatedLine, generator: Generator, cuts: Collection[int]) -> list[Piece]:
    """`cuts` are the places in the source where tags stand."""
    pieces: list[Piece] = []
    for sentence in line.sentences:
        source = sentence.parse.sentence
        if sentence.translation.split() == source.text.split():
            found = list(_unchanged(source.text, source.start, cuts))
        else:
            found = list(_translated(sentence, generator))
        if found and pieces:
            found[0] = found[0]._replace(text=" " + found[0].text)
        pieces += found
    return pieces


def _unchanged(text: str, offset: int, cuts: Collection[int]) -> Iterator[Piece]:
    for word in re.finditer(r"\s*+(\S+)", text.rstrip()):
        start, end = word.span(1)
        space = text[word.start() : start] if word.start() else ""
        for left, right in pairwise([start, *(at for at in range(start + 1, end) if offset + at in cuts), end]):
            yield Piece(space + text[left:right], offset + left, ((offset + left, offset + right),))
            space = ""


def _translated(sentence: TranslatedSentence, generator: Generator) -> Iterator[Piece]:
    source = sentence.parse.sentence
    start = source.start + len(source.text) - len(source.text.lstrip())
    end = source.start + len(source.text.rstrip())
    last_letter = max(source.start + len(source.text.rstrip(" .?!")), start + 1)
    words = generator.realise(sentence.frame)
    absorbed: dict[Span | None, list[Span]] = {}
    for node in sentence.frame.walk():
        absorbed.setdefault(node.span, []).extend(other.span for other, _ in node.absorbed if other.span)
    heads = _heads(words)
    for index, (text, word) in enumerate(words):
        span = word.node.span
        if index in heads and span:
            yield Piece(text, span[0], (span, *absorbed.get(span, ())))
        elif any(map(str.isalnum, text)):
            yield Piece(text, span[0] if span else start, ((start, last_letter),), loose=True)
        else:
            yield Piece(text, end - 1 if index else start, ((start, end),), loose=True)


def _heads(words: list[tuple[str, Word]]) -> set[int]:
    """Each source word's longest unbroken run: "problem" of "the hard problem", "solve" of "Did we solve"."""

    def source_of(index: int) -> Span | None:
        word = words[index][1]
        return None if word.options or (word.node.kind == "c" and word.node.children) else word.node.span

    best: dict[Span, tuple[int, list[int]]] = {}
    for span, group in groupby(range(len(words)), source_of):
        run = list(group)
        while len(run) > 1 and words[run[-1]][0] == ",":
            run.pop()
        letters = sum(len(words[index][0].strip()) for index in run)
        if span and letters >= best.get(span, (0, []))[0]:
            best[span] = letters, run
    return {index for _, run in best.values() for index in run}
