"""The rows of ko/spelling.txt, filed by the character at which they match.

A pattern that names all of Hangul is slow to compile, so a character's rows are compiled when a text first has it.
"""

import re
from collections.abc import Iterator
from functools import lru_cache

from grammars.errors import DataError
from grammars.library import Library
from grammars.rows import Row, compile_pattern

_FIRST = re.compile(r"(?:\(\?<[=!][^()]*\))*(?:\[([^]\[^\\-]+)\]|([^][\\().^$*+?-]))(?![?*]|\{[0,])")
Change = tuple[re.Match[str], str]
"""A match, and what is to stand in its place."""


def _compile(row: Row) -> re.Pattern[str]:
    pattern = compile_pattern(f"(?:{row.fields(2)[0]})", row.where)
    if pattern.groups:
        raise DataError("a group must be written (?:...)", row.where, "(")
    return pattern


class Respellings:
    def __init__(self, library: Library) -> None:
        self._rows: list[tuple[str, Row]] = []
        """Each with the characters at which it can match, or none if its pattern does not show them."""
        anywhere = []
        for row in library.rows("ko/spelling.txt"):
            first = _FIRST.match(row.fields(2)[0])
            self._rows.append((first[1] or first[2] if first else "", row))
            if not first:
                anywhere.append(_compile(row).pattern)
            elif library.thorough:
                _compile(row)
        initials = re.escape("".join({char: None for chars, _ in self._rows for char in chars}))
        self._candidate = re.compile("|".join([f"[{initials}]" if initials else "(?!)", *anywhere]))
        self._rows_at = lru_cache(maxsize=2000)(self._find_rows_at)

    def find(self, text: str) -> Iterator[Change]:
        """From left to right, without overlap. Of the rows that match at one place, the first wins."""
        at = 0
        while at <= len(text) and (candidate := self._candidate.search(text, at)):
            start = candidate.start()
            at = start + 1
            for pattern, replacement in self._rows_at(text[start : start + 1]):
                if found := pattern.match(text, start):
                    yield found, replacement
                    at = max(at, found.end())
                    break

    def _find_rows_at(self, char: str) -> list[tuple[re.Pattern[str], str]]:
        return [(_compile(row), row.fields(2)[1]) for chars, row in self._rows if not chars or char in chars]
