"""Korean numbers: digits in groups of ten thousand, and the native numerals that stand before counters."""

from collections.abc import Mapping

from frames.frame import Frame

_MYRIAD, _GROUPS = 4, 4


class Numbers:
    def __init__(self, table: Mapping[str, str]) -> None:
        self._table = table

    def digits(self, node: Frame) -> str:
        """A number keeps the digits that it was written with."""
        return node.features.get("digits") or self._grouped(node.features.get("value", ""))

    def upper(self, node: Frame) -> str:
        return self._grouped(node.features.get("upto", ""))

    def denominator(self, node: Frame) -> str:
        return self._grouped(node.features.get("denominator", ""))

    def _grouped(self, value: str) -> str:
        """5000000 is 500만."""
        if not value.isdecimal() or not _MYRIAD < len(value) <= _MYRIAD * _GROUPS:
            return value
        groups = [(int(value) // 10 ** (_MYRIAD * place) % 10**_MYRIAD, place) for place in reversed(range(_GROUPS))]
        return " ".join(f"{part}{self._table.get(f'myriad:{place}', '')}" for part, place in groups if part) or value
