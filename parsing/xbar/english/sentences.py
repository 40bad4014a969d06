"""Cuts a line of English into sentences, and takes what stands in brackets out of each."""

import re
from dataclasses import dataclass, field

from parsing.english.tokens import Token, tokenise
from parsing.text import verbatim_spans

STOP = re.compile(r"[.?!…]+|[;:]")
QUOTES = "\"“”'‘’"
_BRACKETS = {"(": ")", "[": "]"}
_FIGURES = re.compile(
    r"(?<![\w.,:/–-])(?:[0-9][0-9.,]{0,30}(?:[-–][0-9]+(?:[.,][0-9]+)*)+(?:[a-z]{1,2}\b)?"  # 5-3, 010-1234-5678
    r"|[0-9][0-9.,]{0,30}[A-Za-z]{0,3}[/°][A-Za-z]{1,3}\b"  # 160km/h, 35°W
    r"|[-−+][0-9]+(?:[.,][0-9]+)*|\.[0-9]+)"  # -5, .38
    r"|(?:[^\w\s.,;:?!\"'“”‘’] ?){3,}[^\w\s.,;:?!\"'“”‘’]"  # a row of symbols
)
_DEEPEST = 8


@dataclass(slots=True)
class Stretch:
    tokens: list[Token]
    literals: frozenset[int]
    """Where the tokens start that must come through untouched."""
    asides: dict[int, list["Stretch"]] = field(default_factory=dict)
    """What stands in brackets, by the start of the one token that takes its place."""


def split(text: str, whole: bool = False) -> list[Stretch]:
    tokens, done = [], 0
    spans = verbatim_spans(text)
    kept = {at for start, end in spans for at in range(start, end)}
    spans = sorted(spans + [found.span() for found in _FIGURES.finditer(text) if kept.isdisjoint(range(*found.span()))])
    for start, end in [*spans, (len(text), len(text))]:
        tokens += [Token(form, done + a, done + b) for form, a, b in tokenise(text[done:start])]
        tokens += [Token(text[start:end], start, end)] * (end > start)
        done = end
    return _split(text, tokens, frozenset(start for start, _ in spans), whole, 0)


def _split(text: str, tokens: list[Token], literals: frozenset[int], whole: bool, depth: int) -> list[Stretch]:
    closers = _pair_brackets(tokens) if depth < _DEEPEST else {}
    stretches = [Stretch([], literals)]
    at = 0
    while at < len(tokens):
        token, stretch = tokens[at], stretches[-1]
        if at in closers:
            end = tokens[closers[at]].end
            stretch.asides[token.start] = _split(text, tokens[at + 1 : closers[at]], literals, False, depth + 1)
            token, at = Token(text[token.start : end], token.start, end), closers[at]
        stretch.tokens.append(token)
        at += 1
        if not whole and at < len(tokens) and _ends(stretch.tokens, tokens[at]):
            stretches.append(Stretch([], literals))
    return [stretch for stretch in stretches if stretch.tokens]


def _pair_brackets(tokens: list[Token]) -> dict[int, int]:
    closers: dict[int, int] = {}
    opened: list[int] = []
    for at, token in enumerate(tokens):
        if token.form in _BRACKETS:
            opened.append(at)
        elif opened and token.form == _BRACKETS[tokens[opened[-1]].form] and at > (first := opened.pop()) + 1:
            closers[first] = at
    return closers


def _ends(tokens: list[Token], following: Token) -> bool:
    """A stop ends a sentence before a space and a capital. A colon or semicolon needs no capital."""
    last = tokens[-2] if tokens[-1].form in QUOTES and len(tokens) > 1 else tokens[-1]
    if not STOP.fullmatch(last.form) or following.start == tokens[-1].end or STOP.fullmatch(following.form):
        return False
    return not following.form[0].islower() or (last is tokens[-1] and last.form[0] in ";:?!")
