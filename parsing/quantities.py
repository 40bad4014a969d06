"""Quantities, dates and times, each read as one terminal whose features hold its value."""

import re
from decimal import Decimal

from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.morpheme import EDGE, Morpheme, Token
from parsing.numerals import DIGITS, EXACT, Numerals, plain
from parsing.tagger import VERBATIM

_DATE_PARTS = {"year": 2999, "month": 12, "day": 31, "hour": 24, "minute": 59, "second": 59}
_EARLIEST_DATED_YEAR = 60
_EARLIEST_BARE_YEAR = 81
_LONGEST_SCORE = len("100-100")
_CLOCK = re.compile(r"([0-2]?[0-9]):([0-5][0-9])")
_PAIR = re.compile(f"({DIGITS.pattern})-({DIGITS.pattern})")
_NUMERAL_TAGS = ("SN", "NR", "MM")
_COUNTER_TAGS = ("NR", "NNB", "NNG", "SL", "SW", "XSN", "NNP")

Features = dict[str, str]


class Quantities:
    def __init__(self, library: Library) -> None:
        self._numerals = Numerals(library)
        self._roles = library.table("ko/quantities.txt")

    def read(self, tokens: list[Token], start: int, lexicon: Lexicon) -> tuple[Morpheme, int] | None:
        """The quantity that begins at a token, and the index after it."""
        token = tokens[start]
        if token.tag not in ("SN", "NR", "MM", "W_SERIAL", VERBATIM) and token.form not in self._roles:
            return None
        reader = _Reader(tokens, lexicon, self._numerals, self._roles)
        morpheme = Morpheme("quantity", "", "SN", token.start, token.end)
        if end := reader.dotted_date(start, morpheme.features):
            morpheme.category = "noun_stem"  # it belongs to the noun after it, and does not date the sentence
        end = end or reader.date(start, morpheme.features) or reader.amount(start, morpheme)
        if not end:
            return None
        morpheme.end = tokens[end - 1].end
        return morpheme, end


class _Reader:
    """Each method reads from an index and gives the index after what it read, or 0."""

    def __init__(self, tokens: list[Token], lexicon: Lexicon, numerals: Numerals, roles: dict[str, str]) -> None:
        self._tokens, self._lexicon, self._numerals, self._roles = tokens, lexicon, numerals, roles

    def _at(self, index: int) -> Token:
        return self._tokens[index] if 0 <= index < len(self._tokens) else EDGE

    def _role(self, index: int) -> str:
        return self._roles.get(self._at(index).form, "")

    def number(self, start: int, features: Features) -> int:
        words: list[str] = []
        notes: Features = {}
        end = 0
        for at in range(start, start + 24):
            token = self._at(at)
            if words and self._role(at) == "more" and not token.spaced:
                notes["bound"], end = "over", at + 1
                continue
            if not (form := token.form):
                break
            if not words and self._roles.get(form[:1]) == "several" and token.tag in ("NR", "MM"):
                notes["vague"], form = "yes", form[1:]
                if not form:
                    continue
            if token.tag not in _NUMERAL_TAGS and not (words and not token.spaced and form in "만억조천"):
                break
            if token.tag == "MM" and (form in "이일만" or (words and words[-1][0].isdigit())):
                break
            if (
                words
                and token.spaced
                and token.tag != "SN"
                and words[-1][0].isdigit()
                and form[0] not in "십백천만억조"
            ):
                break
            if words and self._is_article(start, at):
                break
            numeral = self._numerals.read([*words, form])
            if numeral is None:
                break
            words.append(form)
            found, end = numeral, at + 1
        if not words:
            return 0
        features |= notes | {"value": plain(found.value), "scale": str(found.scale)}
        if len(words) == 1 and DIGITS.fullmatch(words[0]):
            features["digits"] = words[0]
        elif not any(word[0].isdigit() for word in words):
            features["spelled"] = "yes"
        return end

    def _is_article(self, start: int, at: int) -> bool:
        """Whether 조 numbers an article of a law, as in 제9조, and is not "trillion"."""
        if self._role(at) != "article":
            return False
        if self._role(start - 1) == "ordinal":
            return True
        counted = self._counter(at + 1)[1] or self._at(at + 1).tag in ("SN", "NR")
        paragraph = self._role(at + 2) == "law"
        return paragraph or (not counted and any(self._role(near) == "law" for near in range(start - 8, start)))

    def dotted_date(self, start: int, features: Features) -> int:
        """The day that names an event: 5·18 기념식. Before a counter, as in 5·18일, the two are a list."""
        month, dot, day, after = (self._at(start + step) for step in range(4))
        if self._role(start + 1) != "dot" or dot.spaced or day.spaced or self._role(start - 1) == "dot":
            return 0
        if not (month.form.isdecimal() and day.form.isdecimal() and after.tag in ("NNG", "NNP")):
            return 0
        if len(month.form + day.form) > 4 or not (0 < int(month.form) <= 12 and 0 < int(day.form) <= 31):
            return 0
        if self._counter(start + 3)[1] or int(day.form) == int(month.form) + 1:
            return 0
        features |= {"month": str(int(month.form)), "day": str(int(day.form))}
        return start + 3

    def date(self, start: int, features: Features) -> int:
        parts: Features = {}
        order = list(_DATE_PARTS)
        at, end = start, 0
        while True:
            found: Features = {}
            role = self._role(at)
            if role in ("am", "pm", "bc") and "hour" not in parts:
                found["era" if role == "bc" else "half"] = role
                at += 1
            if (
                (clock := _CLOCK.fullmatch(self._at(at).form))
                and "hour" in order
                and self._role(at + 1) in ("", "hour")
            ):
                parts |= found | {"hour": clock[1], "minute": clock[2]}
                end = at + 1 + bool(self._role(at + 1))
                break
            number: Features = {}
            after = self.number(at, number)
            part = self._role(after)
            if not after or part not in order or not number["value"].isdigit() or number.keys() & {"bound", "vague"}:
                break
            value = int(number["value"])
            if (value > _DATE_PARTS[part] and "era" not in found) or ("half" in found and part != "hour"):
                break
            if not self._fits(part, parts):
                break
            if part == "year" and ("," in number.get("digits", ",") or self._role(after + 1) == "range"):
                break
            short = part == "year" and value < 1000 and "era" not in found
            if short and self._role(after + 2) != "month" and not self._is_short_year(at, after):
                break
            if not parts and "term" in (self._role(at - 1), self._role(at - 3) if part == "month" else ""):
                break
            if self._counter(after)[1] > after + 1 or (part == "day" and not parts and self._counts_days(at, after)):
                break
            if part == "year" and self._role(after + 1) in ("length", "ago" if value % 100 == 0 else "length"):
                break
            parts |= found | {part: number.get("digits", str(value)) if short else str(value)}
            order = order[order.index(part) + 1 :]
            at = end = after + 1
            if part == "hour" and self._role(at) == "half":
                parts["minute"], end = "30", at + 1
                break
        features |= parts
        return end

    @staticmethod
    def _fits(part: str, parts: Features) -> bool:
        """Minutes and seconds tell a time only after the next larger part; alone they are a duration."""
        return {"minute": "hour", "second": "minute"}.get(part, "") in (*parts, "")

    def _is_short_year(self, start: int, counter: int) -> bool:
        """Whether a few digits name a year, as in 96년에 and 04년 영화, and do not count years."""
        digits = self._at(start).form
        if counter != start + 1 or len(digits) not in (2, 3) or not digits.isdigit():
            return False
        if len(digits) == 3:
            dated = self._role(counter + 1) == "dated" and self._role(counter + 2) != "duration"
            return dated and not digits.endswith("00")
        if digits[0] == "0":
            return True
        if self._role(counter + 1) == "dated":
            return int(digits) >= _EARLIEST_DATED_YEAR and self._role(counter + 2) != "duration"
        counts = self._lasts(counter + 1) or self._at(counter + 1).tag == "JKG"
        return int(digits) >= _EARLIEST_BARE_YEAR and not counts

    def _counts_days(self, start: int, counter: int) -> bool:
        """Whether a day with no month is a length of time: 3일 동안, 2박 3일, 1일 3회."""
        daily = self._at(start).form == "1" and self._role(counter + 2) == "times"
        return daily or self._role(start - 1) == "nights" or self._lasts(counter + 1)

    def _lasts(self, index: int) -> bool:
        skip = self._at(index).tag in ("JKS", "JKO")
        return skip or self._role(index) in ("duration", "length", "ago")

    def _counter(self, start: int) -> tuple[str, int]:
        """The longest counter at an index."""
        best, word = ("", 0), ""
        for at in range(start, start + 4):
            token = self._at(at)
            power = token.tag == "SN" and word.isascii() and bool(word)  # m2
            if not (token.tag in _COUNTER_TAGS or token.form == "/" or power):
                break
            if word and token.spaced and len(token.form) < 2:
                break
            word += token.form
            if self._lexicon.senses(word, ("counter",)) and self._at(at + 1).tag not in ("XSV", "XSA"):
                best = (word, at + 1)
        return best

    def amount(self, start: int, morpheme: Morpheme) -> int:
        features = morpheme.features
        prefix = self._role(start)
        signed = self._at(start).form == "-" and self._at(start).spaced and not self._at(start + 1).spaced
        at = start + (signed or prefix in ("ordinal", "minus", "currency"))
        token = self._at(at)
        scored = self._role(at + 1) == "to" and len(token.form) <= _LONGEST_SCORE  # 2-1로
        pair = _PAIR.fullmatch(token.form)
        if pair and self._scaled_pair(pair, at + 1, features):
            end = at + 2
        elif pair and (scored or self._counter(at + 1)[1]) and self._roles.get(self._counter(at + 1)[0]) != "lot":
            features |= {"value": pair[1].replace(",", ""), "digits": pair[1], "upto": pair[2].replace(",", "")}
            end = at + 1
        elif token.tag in (VERBATIM, "W_SERIAL") and self._counter(at + 1)[1] and not self._at(at + 1).spaced:
            features["text"], end = token.form, at + 1
        else:
            end = self.number(at, features)
            if not end:
                return 0
            end = self._fraction(end, features) or self._range(end, features) or end
        counter, after = self._counter(end)
        if self._roles.get(counter) == "numbered" and ("digits" not in features or self._at(end).spaced):
            counter = ""
        if counter:
            morpheme.lemma, end = counter, after
            morpheme.senses = self._lexicon.senses(counter, ("counter",))
            if self._role(end) == "half" and self._at(end).tag == "NNG" and "value" in features:
                features["value"], end = plain(Decimal(features["value"]) + Decimal("0.5")), end + 1
                features.pop("digits", None)
            elif "upto" not in features and self._role(end) in ("range", "from"):
                repeated = dict(features)
                further = self._range(end, repeated)
                changes = self._role(end) == "from" and self._role(self._counter(further)[1]) == "to"
                if further and self._counter(further)[0] == counter and not changes:
                    features |= repeated
                    end = self._counter(further)[1]
        if not counter and self._at(end).tag == "SL" and not self._at(end).spaced and at == start:
            return 0  # 3D and 5G are words
        if prefix == "ordinal":
            features["ordinal"] = "yes"
        elif prefix == "currency":
            features["currency"] = self._at(start).form
        elif (signed or prefix == "minus") and "value" in features:
            features |= {key: "-" + features[key] for key in ("value", "digits") if key in features}
        features.pop("scale", None)
        return end

    def _scaled_pair(self, pair: re.Match[str], start: int, features: Features) -> bool:
        """Read 5-6백, whose two ends share their multiplier."""
        token = self._at(start)
        ends = [self._numerals.read([each, token.form]) for each in pair.groups()]
        if token.spaced or token.tag != "NR" or not (ends[0] and ends[1]):
            return False
        features |= {"value": plain(ends[0].value), "upto": plain(ends[1].value)}
        return True

    def _fraction(self, start: int, features: Features) -> int:
        numerator: Features = {}
        if self._roles.get(self._at(start).form + self._at(start + 1).form) == "fraction":
            end = self.number(start + 2, numerator)
        else:
            end = self.number(start + 1, numerator) if self._role(start) == "fraction" else 0
        if end:
            features["denominator"] = features["value"]
            features.pop("digits", None)
            features |= numerator
        return end

    def _range(self, start: int, features: Features) -> int:
        upper: Features = {}
        role = self._role(start)
        end = self.number(start + 1, upper) if role in ("range", "score", "from") and "value" in features else 0
        if role == "from" and end and not self._counter(end)[1] and self._at(end).form != "사이":
            return 0
        uneven = self._at(start).spaced != self._at(start + 1).spaced
        if role == "score" and (self._counter(end)[1] or (uneven and self._at(end).tag[0] != "J")):
            return 0
        if end:
            scaled = EXACT.multiply(Decimal(features["value"]), int(upper["scale"]))
            if features.get("scale") == "1" and upper["scale"] != "1" and scaled < Decimal(upper["value"]):
                features["value"] = plain(scaled)
                features.pop("digits", None)
            features["upto"] = upper["value"]
        return end
