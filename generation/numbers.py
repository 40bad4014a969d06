"""Numbers in English. One that was written in digits stays in digits."""

from collections.abc import Mapping
from decimal import Context, Decimal

from frames.frame import Frame

_EXACT = Context(prec=1000)
_SCALES = (10**12, 10**9, 10**6)
_MOST_DECIMALS = 4
_LARGEST_WORD = 10


class Numbers:
    def __init__(self, words: Mapping[str, str]) -> None:
        self._words = words

    def figure(self, value: str) -> str:
        """1300000 is "1.3 million", but only where that is exact."""
        number = Decimal(value)
        for scale in _SCALES:
            scaled = _EXACT.divide(number, scale).normalize(_EXACT)
            if abs(scaled) >= 1:
                if len(format(scaled, "f").partition(".")[2]) <= _MOST_DECIMALS:
                    return f"{scaled:,f} {self._words[f'scale:{scale}']}"
                break
        return f"{number:,f}"

    def cardinal(self, node: Frame) -> str:
        features = node.features
        if "value" not in features or "digits" in features:
            return features.get("digits", "")
        value = features["value"]
        if "spelled" in features and "upto" not in features and f"cardinal:{value}" in self._words:
            return self._words[f"cardinal:{value}"]
        return self.figure(value)

    def upper(self, node: Frame) -> str:
        value = node.features.get("upto", "")
        plain_year = len(value) == 4 and "," not in node.features.get("digits", ",")
        return value if plain_year or not value else self.figure(value)

    def _ordinal(self, digits: str) -> str:
        words = self._words
        return digits + (words.get(f"suffix:{digits[-2:]}") or words.get(f"suffix:{digits[-1:]}") or words["suffix:0"])

    def ordinal(self, node: Frame) -> str:
        value = node.features.get("value", "")
        word = self._words.get(f"ordinal:{value}")
        return word if word and "spelled" in node.features else self._ordinal(value) if value else ""

    def day(self, node: Frame) -> str:
        return self._ordinal(node.features["day"]) if "day" in node.features else ""

    def fraction(self, node: Frame) -> str:
        features = node.features
        top, bottom = features.get("value", ""), features.get("denominator", "")
        part = self._words.get(f"fraction:{bottom}") or self._words.get(f"ordinal:{bottom}")
        if "spelled" in features and part and f"cardinal:{top}" in self._words:
            return f"{self._words[f'cardinal:{top}']}-{part}{'s' * (top != '1')}"
        return f"{top}/{bottom}"

    def vague(self, node: Frame) -> str:
        """수백 is "hundreds"."""
        return self._words.get(f"vague:{node.features.get('value')}") or self.cardinal(node)

    def clock(self, node: Frame) -> str:
        features = node.features
        parts = [features[key].zfill(2) for key in ("minute", "second") if key in features]
        return ":".join([features.get("hour", ""), *parts])
