"""The value of a numeral: digits, Sino-Korean and native words, and any mix of them."""

import re
from decimal import Context, Decimal
from typing import NamedTuple

from grammars.errors import DataError
from grammars.library import Library

DIGITS = re.compile(r"(?:[0-9]{1,3}(?:,[0-9]{3}){1,20}(?![0-9])|[0-9]{1,60})(?:\.[0-9]{1,60})?")
EXACT = Context(prec=400)
_MYRIAD = 10_000


class Numeral(NamedTuple):
    value: Decimal
    scale: int
    """The last multiplier: 10,000 for 3만. The other end of a range (2~3만) shares it."""


def plain(value: Decimal) -> str:
    return format(value.normalize(EXACT), "f")


class Numerals:
    def __init__(self, library: Library) -> None:
        table: dict[str, tuple[str, str]] = {}
        for row in library.rows("ko/numerals.txt"):
            words, text = row.fields(2)
            if not (found := re.fullmatch("([0-9]{1,30}) +(native|sino)", text)):
                raise DataError("expected a whole number, and then `native` or `sino`", row.where, text)
            table = dict.fromkeys(words.split(), (found[1], found[2])) | table
        self._values = {word: int(value) for word, (value, _) in table.items()}
        self._multipliers = {word for word, (value, kind) in table.items() if kind == "sino" and int(value) >= 10}
        self._tens = {word for word, (value, kind) in table.items() if kind == "native" and int(value) >= 10}
        self._native = {word for word, (_, kind) in table.items() if kind == "native"}
        self._piece = re.compile("|".join([DIGITS.pattern, *map(re.escape, sorted(table, key=len, reverse=True))]))

    def can_begin(self, char: str) -> bool:
        return char.isdigit() or char in self._values

    def read(self, words: list[str]) -> Numeral | None:
        """The value of the words together, or None if they are not one well-formed numeral."""
        pieces = [piece for word in words for piece in self._piece.findall(word)]
        if not pieces or "".join(pieces) != "".join(words):
            return None
        total = group = Decimal(0)
        digit: Decimal | None = None
        small, large, scale = _MYRIAD, 0, 1
        for before, piece in zip(["", *pieces], pieces, strict=False):
            if before in self._native and piece in self._multipliers:
                return None  # 하나만 is "only one"
            if piece in self._native and large > _MYRIAD:
                return None  # 3조 다섯 번째 is the fifth of group 3
            if piece in self._tens and digit is None and small > 10:
                group, small, scale = group + self._values[piece], 10, 1
            elif piece not in self._multipliers:
                if digit is not None or piece in self._tens:
                    return None
                digit, scale = Decimal(self._values.get(piece, piece.replace(",", ""))), 1
                if (small < _MYRIAD and digit >= small) or (large and digit >= large):
                    return None
            elif (unit := self._values[piece]) < _MYRIAD:
                if unit >= small:
                    return None
                group, digit, small, scale = EXACT.fma(1 if digit is None else digit, unit, group), None, unit, unit
            else:
                if large and (unit >= large or (digit is None and not group)):
                    return None
                count = EXACT.add(group, digit or 0) if group or digit is not None else 1
                scale = unit * (scale if digit is None and small < _MYRIAD else 1)
                total, group, digit, small, large = EXACT.fma(count, unit, total), Decimal(0), None, _MYRIAD, unit
        return Numeral(EXACT.add(EXACT.add(total, group), digit or 0), scale)
