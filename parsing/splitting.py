"""Sentences, quotation marks and brackets."""

from collections.abc import Container
from dataclasses import dataclass, field

from parsing.morpheme import Token

OPEN_QUOTE, CLOSE_QUOTE = "QUOTE_OPEN", "QUOTE_CLOSE"
_QUOTES = {'"': '"', "“": '"', "”": '"', "'": "'", "‘": "'", "’": "'"}
_BRACKETS = {"(": ")", "[": "]", "【": "】"}
_SEPARATORS = {":", ";", "-", "--", "–", "—", "|"}
_LONGEST_PAIR = 400
_DEEPEST_ASIDE = 3


@dataclass(slots=True)
class Stretch:
    """A sentence's tokens. A pair of brackets is one token of them, whose contents are under its offset."""

    tokens: list[Token] = field(default_factory=list)
    asides: dict[int, list["Stretch"]] = field(default_factory=dict)
    features: dict[str, str] = field(default_factory=dict)
    start: int = 0
    end: int = 0


def _separate_marks(tokens: list[Token]) -> list[Token]:
    """Kiwi joins runs of punctuation, but every quotation mark and bracket needs a token of its own."""
    found = []
    for token in tokens:
        if token.tag[:2] in ("SS", "SW") and len(token.form) > 1 and any(char in "\"'“”‘’()[]" for char in token.form):
            found += [
                Token(char, token.tag, token.start + at, token.start + at + 1, token.spaced and not at)
                for at, char in enumerate(token.form)
            ]
        else:
            found.append(token)
    return found


def _pair_quotes(tokens: list[Token]) -> dict[int, int]:
    """Retag the quotation marks as opening or closing, and give each opening one's partner."""
    pairs: dict[int, int] = {}
    waiting: dict[str, list[int]] = {'"': [], "'": []}
    for at, token in enumerate(tokens):
        if token.form not in _QUOTES or token.tag[0] != "S":
            continue
        before, after = tokens[at - 1], tokens[at + 1] if at + 1 < len(tokens) else None
        tight = not token.spaced and after is not None and not after.spaced
        if tight and before.tag in ("SL", "SN") and after and after.tag == "SL":
            token.tag = "SW"  # an apostrophe
            continue
        token.form = _QUOTES[token.form]
        stack = waiting[token.form]
        if after and not after.spaced and (token.spaced or (not stack and after.tag[0] not in "JES")):
            token.tag = OPEN_QUOTE
            stack.append(at)
        elif at and (stack or not token.spaced or after is None):
            token.tag = CLOSE_QUOTE
            if stack and at - (partner := stack.pop()) < _LONGEST_PAIR:
                pairs[partner] = at
        else:
            token.tag = OPEN_QUOTE
            stack.append(at)
    return pairs


def _fold_brackets(tokens: list[Token], beginnings: Container[int], depth: int) -> Stretch:
    whole = Stretch()
    opened: list[int] = []
    pairs = {}
    for at, token in enumerate(tokens):
        if token.form in _BRACKETS:
            opened.append(at)
        elif opened and token.form == _BRACKETS[tokens[opened[-1]].form]:
            pairs[opened.pop()] = at
    at = 0
    while at < len(tokens):
        token, close = tokens[at], pairs.get(at, at)
        if 1 < close - at < _LONGEST_PAIR and depth < _DEEPEST_ASIDE:
            whole.asides[token.start] = split(tokens[at + 1 : close], beginnings, depth + 1)
            token, at = Token(token.form, "ASIDE", token.start, tokens[close].end, token.spaced), close
        whole.tokens.append(token)
        at += 1
    return whole


def _ends_sentence(tokens: list[Token], at: int) -> bool:
    """Whether a sentence can end between the token at `at` and the next."""
    token, after = tokens[at], tokens[at + 1]
    if token.tag not in ("SF", CLOSE_QUOTE, "W_EMOJI", "SW") and token.form not in _SEPARATORS:
        return False
    if after.tag[0] in "JE" or after.tag in ("SF", "SE", "SP", CLOSE_QUOTE, "VCP", "W_EMOJI", "SW"):
        return False
    if token.form in _SEPARATORS:
        return at > 0 and after.spaced and (token.spaced or token.form in ":;") and tokens[at - 1].tag != "SF"
    last = at
    while last and tokens[last].tag in (CLOSE_QUOTE, "W_EMOJI", "SW"):
        last -= 1
    if tokens[last].tag != "SF" or not last:
        return False
    before = tokens[last - 1]
    if token.tag == CLOSE_QUOTE and after.form in ("하", "이러", "그러", "말", "묻"):
        return False
    if tokens[last].form.startswith("..") and before.tag != "EF":
        return False
    return before.tag[0] == "E" or (after.spaced and not (before.tag == "SL" and len(before.form) < 3))


def split(tokens: list[Token], beginnings: Container[int] = (), depth: int = 0) -> list[Stretch]:
    """Cut after final punctuation, a colon or a dash, but not inside a quotation that a later verb reports.

    `beginnings` holds the offsets of further tokens that begin a sentence.
    """
    whole = _fold_brackets(_separate_marks(tokens), beginnings, depth)
    tokens = whole.tokens
    pairs = _pair_quotes(tokens)
    cuts = {
        at
        for at in range(len(tokens) - 1)
        if _ends_sentence(tokens, at) or (tokens[at + 1].start in beginnings and tokens[at].tag in ("SF", "SW"))
    } | {len(tokens) - 1}
    for opening, closing in pairs.items():
        if closing not in cuts and closing + 1 not in cuts:
            cuts -= set(range(opening, closing))
    stretches: list[Stretch] = []
    start = 0
    for cut in sorted(cuts) if tokens else ():
        quoted = range(start, cut) if pairs else ()
        paired = {end for at in quoted if start < pairs.get(at, -1) <= cut for end in (at, pairs[at])}
        if pairs.get(start) == cut:
            paired -= {start, cut}
        end = max(token.end for token in tokens[start : cut + 1])
        stretch = Stretch(asides=whole.asides, start=tokens[start].start, end=end)
        for at in range(start, cut):
            if tokens[at].tag == CLOSE_QUOTE and at not in paired and tokens[at + 1].tag in ("JKQ", "VCP", "EC"):
                # The quotation began before this sentence, or this line.
                paired.add(at)
                stretch.tokens.append(Token('"', OPEN_QUOTE, stretch.start, stretch.start))
        for at in range(start, cut + 1):
            if tokens[at].tag in (OPEN_QUOTE, CLOSE_QUOTE) and at not in paired and cut - start > 1:
                stretch.features["opens" if tokens[at].tag == OPEN_QUOTE else "closes"] = tokens[at].form
            else:
                stretch.tokens.append(tokens[at])
        if len(stretch.tokens) > 1 and stretch.tokens[-1].form in _SEPARATORS:
            stretch.tokens[-1].tag = "SF"
        if start and tokens[start - 1].form in _SEPARATORS:
            stretch.features["continues"] = "yes"
        stretches.append(stretch)
        start = cut + 1
    return stretches
