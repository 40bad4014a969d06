"""English numbers, dates and times, as the features of a frame."""

import re
from collections.abc import Sequence
from decimal import Context, Decimal

from grammars.errors import DataError
from grammars.library import Library
from parsing.english.tokens import Token

_DIGITS = re.compile(r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,10}|[0-9]{1,30})(?:\.[0-9]{1,30})?")
_EXACT = Context(prec=100)
_LONGEST = 12

Found = tuple[int, dict[str, str]]
"""How many tokens were read, and their meaning."""


class Numbers:
    def __init__(self, library: Library) -> None:
        self._words = library.table("en/analysis/numbers.txt")
        months = "|".join(key.partition(":")[2] for key in self._words if key.startswith("month:"))
        self._dates = []
        for row in library.rows("en/analysis/dates.txt"):
            try:
                self._dates.append(re.compile(row.text.replace("MONTH", months)))
            except re.error as error:
                raise DataError(f"bad regular expression: {error}", row.where) from None

    def date(self, text: str, tokens: Sequence[Token]) -> Found | None:
        """The date or time of day that the tokens begin with."""
        ends = {token.end: count for count, token in enumerate(tokens[:_LONGEST], 1)}
        for pattern in self._dates:
            found = pattern.match(text, tokens[0].start)
            if found and found.end() in ends:
                parts = {name: value for name, value in found.groupdict().items() if value}
                return ends[found.end()], {
                    name: str(int(value)) if value.isdecimal() else self._words.get(f"{name}:{value}", value)
                    for name, value in parts.items()
                }
        return None

    def number(self, forms: Sequence[str]) -> Found | None:
        """The number that the forms, in lower case, begin with."""
        first, words = forms[0], self._words
        if f"vague:{first}" in words and forms[1:2] == [words["joins:vague"]]:
            return 2, {"value": words[f"vague:{first}"], "vague": "yes"}
        if f"ordinal:{first}" in words:
            return 1, {"value": words[f"ordinal:{first}"], "ordinal": "yes", "spelled": "yes"}
        if f"suffix:{first[-2:]}" in words and _DIGITS.fullmatch(first[:-2]):
            return 1, {"value": first[:-2].replace(",", ""), "ordinal": "yes"}
        if _DIGITS.fullmatch(first):
            scale = words.get(f"scale:{forms[1]}") if len(forms) > 1 else None
            value = first.replace(",", "")
            if not scale:
                return 1, {"value": value, "digits": first}
            return 2, {"value": f"{_EXACT.multiply(Decimal(value), Decimal(scale)).normalize(_EXACT):f}"}
        return self._spelled(forms)

    def _spelled(self, forms: Sequence[str]) -> Found | None:
        """Each word must fill a place that is still empty, so "two three" is two numbers."""
        total = group = read = 0
        room, ceiling = 100, 10**18
        for at, form in enumerate(forms[:_LONGEST]):
            unit, scale = self._words.get(f"cardinal:{form}"), int(self._words.get(f"scale:{form}", 0))
            if unit and int(unit) < room:
                group += int(unit)
                room = 10 if int(unit) >= 20 else 0
            elif scale == 100 and group < 100 and (group or not read):
                group, room = (group or 1) * scale, 100
            elif 100 < scale < ceiling and (group or not read):
                total, group, room, ceiling = total + (group or 1) * scale, 0, 100, scale
            elif read == at > 0 and self._words.get(f"joins:{room}") == form:
                continue
            else:
                break
            read = at + 1
        return (read, {"value": str(total + group), "spelled": "yes"}) if read else None
