"""Where the sentences of casual text end: at an ending with no stop, at dots, at laughter or an emoticon."""

import re
from typing import NamedTuple

from grammars.library import Library
from parsing.function_words import FunctionWords
from parsing.morpheme import EDGE, Token

UNWRITTEN_STOP = " "
"""The form of the stop that an emoticon stands for. Patterns see it, and the parser does not."""
_MARK_TAGS = frozenset({"SF", "SE", "SO", "SP", "SW", "W_EMOJI"})
_BEFORE_BARE_GAP = frozenset({"EF", "EC", "ETN", "NNB"})
_FACE = re.compile(
    r"[ㅠㅜㅡ][._ ]?[ㅠㅜㅡ]+|[ㄱ-ㅎ]+|[ㅏ-ㅣ]+|\^[-_.]*\^+|[-*>][_.]+[-*<]"
    "|[♥♡★☆\u2600-\u27bf\U0001f300-\U0001faff][♥♡\u2600-\u27bf\U0001f1e6-\U0001faff\ufe0f\u200d]*"
)
_PUNCTUATION = re.compile("[.!?~;, ]*")
_LONGEST_STOP = 3


class _Gap(NamedTuple):
    """What stands between two words."""

    kind: str
    stop: str
    """The one stop that its punctuation amounts to."""
    faces: list[Token]


class Boundaries:
    def __init__(self, library: Library) -> None:
        self._patterns = FunctionWords(library.rows("ko/boundaries.txt"))

    def find(self, tokens: list[Token], text: str) -> tuple[list[Token], set[int]]:
        """The tokens with each run of marks made one stop or comma, and the offsets at which a sentence begins."""
        found: list[Token] = []
        beginnings: set[int] = set()
        done = 0
        for at, word in enumerate(tokens):
            if word.tag in _MARK_TAGS:
                continue
            end = at + 1
            while end < len(tokens) and tokens[end].tag in _MARK_TAGS:
                end += 1
            if end == at + 1 and (word.tag not in _BEFORE_BARE_GAP or end == len(tokens)):
                continue
            after = tokens[end] if end < len(tokens) else EDGE
            gap = _read_gap(tokens[at + 1 : end], after, text)
            if gap is None:
                continue
            between = Token(text[word.end - 1 : word.end], gap.kind, word.end, word.end, text.startswith(" ", word.end))
            window = [tokens[at - 1] if at else EDGE, word, between, *tokens[end : end + 3]]
            rule, _ = self._patterns.match(window, 1)
            if rule is None or rule.category == "leave":
                continue
            word.tag = rule.features.get("tag", word.tag)
            start, stop = (tokens[at + 1].start if end > at + 1 else word.end), tokens[end - 1].end
            found += tokens[done : at + 1]
            if rule.category == "cut":
                found.append(Token(gap.stop, "SF", start, stop))
                beginnings.add(after.start)
            elif rule.category == "pause":
                found.append(Token(",", "SP", start, stop))
            found += gap.faces
            done = end
        return found + tokens[done:], beginnings - {EDGE.start}


def _read_gap(marks: list[Token], after: Token, text: str) -> _Gap | None:
    """Nothing, if the marks are no sentence's punctuation: a comma, a unit, a sign of arithmetic."""
    if not marks:
        return _Gap("SPACE" if after.spaced else "NO_SPACE", ".", [])
    start, end = marks[0].start, marks[-1].end
    signs = _FACE.sub("", text[start:end]).replace(" ", "")
    if not _PUNCTUATION.fullmatch(signs):
        return None
    faces: dict[str, Token] = {}
    for face in _FACE.finditer(text, start, end):
        faces.setdefault(face[0][0], Token(face[0], "SW", face.start(), face.end()))
    if loud := "".join(sign for sign in signs if sign in "?!"):
        kind, stop = "MARK_STOP", "?!" if len(set(loud)) > 1 else loud[:_LONGEST_STOP]
    elif signs.count(".") + signs.count(",") > 1:
        kind, stop = "MARK_DOTS", "..."
    elif "." in signs:
        kind, stop = "MARK_STOP", "."
    elif faces:
        kind, stop = "MARK_FACE", UNWRITTEN_STOP
    elif signs in (",", "") or (signs == ";" and after is not EDGE):
        return None
    else:
        kind, stop = "MARK_TONE", "."
    return _Gap("MARK_FACE" if faces else kind, stop, list(faces.values()))
