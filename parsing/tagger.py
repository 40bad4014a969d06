"""Kiwi, and the one spelling of each of its particles and endings."""

import sys
from collections.abc import Sequence
from functools import cache

from kiwipiepy import Kiwi, Match

from grammars.library import Library
from grammars.rows import compile_pattern
from parsing.morpheme import Token
from parsing.text import verbatim_spans

VERBATIM = "W_URL"
_MATCH = int(Match.HASHTAG | Match.MENTION | Match.SERIAL | Match.EMOJI | Match.Z_CODA | Match.COMPATIBLE_JAMO)
"""All the options as one number. Given by name, they would be combined again at every call."""
_LONGEST_PIECE = 2000


@cache
def shared_kiwi() -> Kiwi:
    """One for the process. Its multi-word and typo lists would double the start-up time and memory."""
    return Kiwi(num_workers=1, load_multi_dict=False, load_typo_dict=False)


@cache
def _plain_tag(tag: str) -> str:
    """Without Kiwi's note on conjugation, and interned, which makes the many later comparisons quick."""
    return sys.intern(tag.partition("-")[0])


class Tagger:
    def __init__(self, library: Library) -> None:
        self._allomorphs = []
        for row in library.rows("ko/allomorphs.txt"):
            tags, pattern, replacement = row.fields(3)
            self._allomorphs.append((tuple(tags.split()), compile_pattern(pattern, row.where), replacement))
        self._respelled = tuple({tag for tags, _, _ in self._allomorphs for tag in tags})
        self._spellings: dict[tuple[str, str], str] = {}

    def tag(self, text: str, nouns: Sequence[tuple[int, int]] = ()) -> list[Token]:
        """The morphemes of normalised text. Each span in `nouns` is kept whole, as a proper noun."""
        fixed = [(start, end, VERBATIM) for start, end in verbatim_spans(text)]
        fixed += [(start, end, "NNP") for start, end in nouns if all(b <= start or end <= a for a, b, _ in fixed)]
        fixed.sort()
        tokens: list[Token] = []
        start = 0
        while start < len(text):
            end = _end_of_piece(text, start, fixed)
            spans = [(a - start, b - start, tag) for a, b, tag in fixed if start <= a < end]
            found = shared_kiwi().tokenize(text[start:end], _MATCH, z_coda=False, pretokenized=spans or None)
            for each in found:
                tag, begins = _plain_tag(each.tag), start + each.start
                form = self._spelling(each.form, tag) if tag.startswith(self._respelled) else each.form
                spaced = (not begins or text[begins - 1] == " ") and (not tokens or tokens[-1].end <= begins)
                tokens.append(Token(form, tag, begins, begins + each.len, spaced))
            start = end
        return tokens

    def _spelling(self, form: str, tag: str) -> str:
        if (form, tag) not in self._spellings:
            spelling = form
            for tags, pattern, replacement in self._allomorphs:
                if tag.startswith(tags):
                    spelling = pattern.sub(replacement, spelling, count=1)
            self._spellings[form, tag] = spelling
        return self._spellings[form, tag]


def _end_of_piece(text: str, start: int, fixed: list[tuple[int, int, str]]) -> int:
    """Long text goes to Kiwi in pieces, cut after a sentence if possible, so that time stays linear."""
    limit = start + _LONGEST_PIECE
    if limit >= len(text):
        return len(text)
    end = text.rfind(". ", start, limit) + 1 or text.rfind(" ", start, limit) + 1 or limit
    return next((b for a, b, _ in fixed if a < end < b), end)
