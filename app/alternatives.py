"""Other translations of a line. Each differs from the best one in one word's sense or in one word's head."""

from collections.abc import Iterator, Sequence
from copy import copy
from dataclasses import replace
from itertools import islice, zip_longest

from app.results import Engine, TranslatedLine, TranslatedSentence
from app.translator import Translator
from frames.words import readings
from grammars.entries import Entry
from grammars.lexicon import Layer, Lexicon
from parsing.attachment import Attachments
from parsing.morpheme import Morpheme

TRIES = 3
"""Sentences translated again for each alternative wanted, at most."""
_PARSES = 2
_CLOSE = 300
"""The lead, in hundredths of a nat, under which a word's best head is in doubt."""
_BANNED = 100_000

_Change = Entry | int
"""A sense to use, or the rank of the doubtful attachment to overturn."""


def alternatives(
    lines: Sequence[TranslatedLine], engine: Engine, lexicon: Lexicon, most: int
) -> Iterator[tuple[int, str]]:
    """A line's index and another translation of it. Only Korean to English has any."""
    if not isinstance(engine, Translator):
        return
    seen = {(number, line.translation) for number, line in enumerate(lines)}
    for number, index, change in islice(_changes(lines), most * TRIES):
        other = _changed(lines[number], index, change, engine, lexicon)
        if other and (number, other) not in seen:
            seen.add((number, other))
            yield number, other
            if len(seen) - len(lines) == most:
                return


def _changes(lines: Sequence[TranslatedLine]) -> Iterator[tuple[int, int, _Change]]:
    """Every word's second sense and every sentence's second parse, then the third ones, and so on."""
    choices = [
        [(number, index, change) for change in changes]
        for number, line in enumerate(lines)
        for index, sentence in enumerate(line.sentences)
        for changes in _choices(sentence)
    ]
    return (change for rank in zip_longest(*choices) for change in rank if change)


def _choices(sentence: TranslatedSentence) -> Iterator[Sequence[_Change]]:
    for node in sentence.frame.walk():
        if node.entry:
            # A predicate's cued sense is wrong without its cue ("arouse a ship"); a noun's is often a homograph.
            senses = [entry for entry in readings(node) if node.kind == "q" or not entry.cues]
            yield [entry for entry in senses if entry.english != node.entry.english]
    if sum(morpheme.begins_word for morpheme in sentence.parse.sentence.morphemes) > 2:
        yield range(_PARSES)


def _changed(line: TranslatedLine, index: int, change: _Change, engine: Translator, lexicon: Lexicon) -> str:
    """The line with one sentence translated again, after the one before it, which may hold its subject."""
    if isinstance(change, Entry):
        layer = Layer()
        layer.add(replace(change, cues=()))
        lexicon = lexicon.under(layer)
    else:
        engine = copy(engine)
        engine.parser = copy(engine.parser)
        engine.parser._attachments = _Overturned(engine.parser._attachments, change)
    own, start = line.sentences[index].parse, line.sentences[max(index - 1, 0)].parse.sentence.start
    again = engine.translate_line(line.source[start : own.sentence.end], lexicon).sentences
    if not again or again[-1].parse.sentence.text != own.sentence.text or again[-1].parse.status != own.status:
        return ""
    return TranslatedLine(line.source, [*line.sentences[:index], again[-1], *line.sentences[index + 1 :]]).translation


class _Overturned(Attachments):
    """The same scores, but one of the words whose best head barely won must take another."""

    def __init__(self, attachments: Attachments, rank: int) -> None:
        self._plain, self._rank = attachments, rank

    def score(self, morphemes: list[Morpheme]) -> list[list[int]]:
        scores = self._plain.score(morphemes)
        doubts = []
        for word in range(len(scores) - 2):
            best, second, *_ = sorted(range(word + 1, len(scores)), key=lambda head: -scores[head][word])
            doubts.append((scores[best][word] - scores[second][word], best, word))
        for lead, head, word in sorted(doubts)[self._rank : self._rank + 1]:
            if lead < _CLOSE:
                scores[head][word] -= _BANNED
        return scores
