"""Korean as patterns see it: Kiwi's morphemes before the lexicon merges any, written out with no spaces.

A word of a pattern matches wherever one of its spellings stands, as it is written or as morphemes with one form for
each particle and ending. So neither spacing, nor where Kiwi cuts a compound, nor what the lexicon holds can matter.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from typing import NamedTuple

from grammars.errors import DataError
from grammars.lexicon import Lexicon
from grammars.synchronous.rules import Production, Symbol
from grammars.synchronous.slots import stand_ins
from parsing.glr.table import Label
from parsing.glr.words import without_stop
from parsing.morpheme import Sentence, Token
from parsing.morphology import Morphology
from parsing.splitting import Stretch, split
from parsing.text import Text

PLAIN_QUOTES = str.maketrans("“”‘’", "\"\"''")
_WORD = re.compile(r"\w+|\S")


@dataclass(slots=True, kw_only=True)
class TaggedSentence(Sentence):
    """A sentence that remembers what its terminals were made from."""

    stretch: Stretch
    line: str
    normalised: Text


class PatternMorphology(Morphology):
    """Keeps each sentence's tokens, so that matching needs no second run of Kiwi."""

    def _sentence(self, stretch: Stretch, given: str, text: Text, lexicon: Lexicon) -> Sentence:
        plain = super()._sentence(stretch, given, text, lexicon)
        fields = {name: getattr(plain, name) for name in Sentence.__slots__}
        return TaggedSentence(**fields, stretch=stretch, line=given, normalised=text)

    def part(self, sentence: TaggedSentence, tokens: list[Token], lexicon: Lexicon) -> Sentence:
        """Some of a sentence's tokens as a sentence of their own, with the tags that they got in context."""
        stretch = replace(sentence.stretch, tokens=tokens, asides=_asides(sentence.stretch), features={})
        part = super()._sentence(stretch, sentence.line, sentence.normalised, lexicon)
        start, end = sentence.normalised.original_span(tokens[0].start, tokens[-1].end)
        return replace(part, text=sentence.line[start:end], start=start, end=end)

    def spell(self, production: Production) -> list[Label]:
        """A production's source as categories and words, each word with its spellings."""
        fillers = [stand_ins().get(symbol.category, stand_ins()["*"]).split() for symbol in production.symbols]
        readings = [self._reading(production, fillers, turn) for turn in range(max(map(len, fillers), default=1))]
        labels: list[Label] = [
            same[0] if isinstance(same[0], str) else tuple(dict.fromkeys(each for word in same for each in word))
            for same in zip(*readings, strict=True)
        ]
        return without_stop(labels, production)

    def _reading(self, production: Production, fillers: list[list[str]], turn: int) -> list[Label]:
        given = ""
        spans: list[str | tuple[int, int]] = []
        words = (each[turn % len(each)] for each in fillers)
        for item in production.source:
            if isinstance(item, Symbol):
                spans.append(item.category)
                given += next(words)
            else:
                spans += [(len(given) + word.start(), len(given) + word.end()) for word in _WORD.finditer(item)]
                given += item
        text = self._normaliser.normalise(given)
        tokens = self._tagger.tag(text.text)
        placed = [(token.form, *text.original_span(token.start, token.end)) for token in tokens]
        if not turn and len(split(tokens)) > 1:
            message = "this rule can never fire: its source is read as two sentences; give each a rule"
            raise DataError(message, production.where, "->")
        return [span if isinstance(span, str) else _spellings(given, placed, *span) for span in spans]


def _asides(stretch: Stretch) -> dict[int, list[Stretch]]:
    """A sentence's remarks in brackets at any depth, by their offsets."""
    found = {token.start: stretch.asides[token.start] for token in stretch.tokens if token.tag == "ASIDE"}
    return found | {at: each for parts in found.values() for part in parts for at, each in _asides(part).items()}


def _spellings(given: str, tokens: list[tuple[str, int, int]], start: int, end: int) -> tuple[str, ...]:
    """A word as it is written and, unless a morpheme runs over its edge, as morphemes."""
    own = [token for token in tokens if start <= token[1] < end or token[1] < start < token[2]]
    whole = all(start <= first and last <= end for _, first, last in own)
    morphemes = "".join(form for form, _, _ in own) if whole else ""
    return tuple(each.translate(PLAIN_QUOTES) for each in (given[start:end], morphemes) if each)


class Unit(NamedTuple):
    """A token, the positions that it lies between, and the sentence or bracketed remark that it belongs to."""

    token: Token
    start: int
    end: int
    owner: Stretch | None


class Spelled:
    """One sentence's morphemes as a string. The parser's positions are the places between its characters."""

    def __init__(self, sentence: TaggedSentence) -> None:
        self.written = sentence.normalised.text.translate(PLAIN_QUOTES)
        self.units: list[Unit] = []
        self.offsets: dict[int, int] = {}
        """Where a position is in the written text. One inside a syllable, as in 갑니다, is nowhere."""
        self.positions: dict[int, int] = {}
        tokens = list(_unfold(sentence.stretch, self.written))
        if len(tokens) > 1 and tokens[-1][0].form == ".":
            tokens.pop()
        forms, position, done = [], 0, 0
        for token, owner in tokens:
            form = token.form.replace(" ", "")
            if done <= token.start:
                self.positions.setdefault(done, position)
                self.offsets[position] = token.start
                if len(form) > 1 and form == self.written[token.start : token.end]:
                    for inside in range(1, len(form)):
                        self.offsets[position + inside] = token.start + inside
                        self.positions[token.start + inside] = position + inside
            self.units.append(Unit(token, position, position + len(form), owner))
            forms.append(form)
            position, done = position + len(form), max(done, token.end)
        self.positions.setdefault(done, position)
        self.morphemes = "".join(forms).translate(PLAIN_QUOTES)

    def span(self, start: int, end: int) -> tuple[int, int]:
        """The normalised text between two positions, widened to whole syllables."""
        units = [unit for unit in self.units if unit.start < end and start < unit.end]
        first = self.offsets.get(start, units[0].token.start)
        last = units[-1].token.end
        return first, self.offsets.get(end, last) if end < units[-1].end else last


def _unfold(stretch: Stretch, written: str) -> Iterator[tuple[Token, Stretch | None]]:
    """Tokens in order. A remark comes as its opening bracket, which stands for all of it, its tokens, and its end."""
    for token in stretch.tokens:
        if token.tag != "ASIDE":
            yield token, stretch
            continue
        yield replace(token, end=token.start + 1), stretch
        inner = stretch.asides[token.start]
        if any(part.features.keys() - {"continues"} for part in inner):
            # Its quotation marks are no tokens, so it can only be matched as it is written.
            yield Token(written[token.start + 1 : token.end - 1], "SW", token.start + 1, token.end - 1), None
        else:
            for part in inner:
                yield from _unfold(part, written)
        yield Token(written[token.end - 1], "ASIDE", token.end - 1, token.end), stretch
