"""Content words: the longest run of Kiwi's morphemes that the lexicon knows, however Kiwi cut it."""

from grammars.classes import descendants
from grammars.derivation import NOUNS, PREDICATES, Derivations, part_senses, split_compound
from grammars.entries import Entry
from grammars.lexicon import Lexicon
from parsing.morpheme import Morpheme, Token
from parsing.text import HANGUL, JAMO, sounds_foreign

_STEMS = ("VV", "VA", "VX", "VCN", "XSV", "XSA")
_NOUN_TAGS = ("NNG", "NNP", "NNB", "NP", "NR", "XPN", "XSN", "XR", "SL", "SN", "SH")
_LATIN = ("SL", "SN", "SH", "W_SERIAL")
_INSIDE_LATIN = frozenset("-.&/'+_#")
_CLOSING = ("J", "VCP", "XSN", "S", "END", "QUOTE", "ASIDE", "W_")
_NOMINAL = (*NOUNS, "pron", "a", "det", "adv", "intj")
_LONGEST = 8
_EDGE = Token("", "END", 0, 0, spaced=True)


class ContentWords:
    """Reads the content words of one sentence."""

    def __init__(self, text: str, tokens: list[Token], lexicon: Lexicon, derivations: Derivations) -> None:
        self._text, self._tokens, self._lexicon, self._derivations = text, tokens, lexicon, derivations

    def _at(self, index: int) -> Token:
        return self._tokens[index] if 0 <= index < len(self._tokens) else _EDGE

    def _make(self, category: str, lemma: str, senses: list[Entry], start: int, end: int) -> tuple[Morpheme, int]:
        first, last = self._tokens[start], self._tokens[end - 1]
        return Morpheme(category, lemma, last.tag, first.start, last.end, {}, senses), end

    def listed(self, start: int) -> tuple[Morpheme, int] | None:
        """The longest word of two or more morphemes that is in the lexicon or derived from it."""
        tokens, first = self._tokens, self._tokens[start]
        if first.tag[0] in "JE" or first.tag == "VCP" or (first.tag in ("XSN", "NNB") and not first.spaced):
            return None
        found = None
        nominal, spaces = first.tag in _NOUN_TAGS or first.tag == "MM", 0
        for end in range(start + 2, min(start + _LONGEST, len(tokens)) + 1):
            last = tokens[end - 1]
            spaces += last.spaced
            if (
                (last.spaced and not self._lexicon.continues(self._text[first.start : last.start]))
                or last.tag in ("SF", "ASIDE")
                or last.form == ","
            ):
                break
            nominal = nominal and last.tag in _NOUN_TAGS
            if last.tag in _STEMS:
                key = self._text[first.start : last.start].replace(" ", "") + last.form + "다"
                senses = self._predicate(key, start, end, spaces) if last.start > first.start else []
                if senses:
                    found = self._make("verb", key, senses, start, end)
            if self._at(end).start >= last.end or end == len(tokens):
                key = self._text[first.start : last.end].replace(" ", "")
                if entries := self._lexicon.lookup(key):
                    found = self._whole(key, entries, start, end, nominal, spaces) or found
                elif (
                    last.tag == "ETN"
                    and not spaces
                    and self._at(start - 1).tag[0] not in "JM"
                    and tokens[end - 2].tag == "XSA"
                ):
                    if senses := self._derivations.senses(self._lexicon, key, ("n",)):
                        found = self._nominal(key, senses, start, end)
                elif (
                    nominal
                    and not spaces
                    and (last.tag == "XSN" or first.tag == "XPN" or (len(last.form) == 1 and last.tag == "NNG"))
                ):
                    if senses := self._derivations.senses(self._lexicon, key, _NOMINAL):
                        found = self._whole(key, tuple(senses), start, end, nominal, spaces) or found
        return found

    def _predicate(self, key: str, start: int, end: int, spaces: int) -> list[Entry]:
        last, before = self._tokens[end - 1], self._tokens[end - 2]
        if not spaces and last.tag[0] == "X":
            return self._derivations.senses(self._lexicon, key, PREDICATES)
        senses = self._lexicon.senses(key, PREDICATES)
        if spaces and senses and " " not in senses[0].lemma:
            # 이 상하다 is not 이상하다, but 공부 하다 and 들어 가다 are only spaced badly.
            loose = before.tag == "EC" or (before.tag in ("NNG", "XR") and last.form in ("하", "되", "있", "없"))
            if not loose or spaces > 1 or not last.spaced or self._at(start - 1).tag in ("ETM", "MM", "JKG"):
                return []
        return senses

    def _whole(
        self, key: str, entries: tuple[Entry, ...], start: int, end: int, nominal: bool, spaces: int
    ) -> tuple[Morpheme, int] | None:
        before, last, after = self._at(start - 1), self._tokens[end - 1], self._at(end)
        written = [entry for entry in entries if not spaces or " " in entry.lemma or len(key) > 3 or last.form == "것"]
        closed = after.spaced or after.tag.startswith(_CLOSING)
        if after.tag in ("XSV", "XSA") and not after.spaced:
            return None
        nouns = [entry for entry in written if entry.pos in _NOMINAL and not (entry.pos == "a" and key[-1] == "다")]
        if nominal and any(entry.pos not in ("adv", "intj") for entry in nouns):
            return self._nominal(key, nouns, start, end)
        if not closed:
            return None
        if phrases := [entry for entry in written if entry.pos == "intj"]:
            alone = before.tag[0] not in "JN" and before.tag not in ("EC", "ETM", "MM")
            if alone and after.tag.startswith(("S", "END", "QUOTE", "W_")) and after.tag not in _LATIN:
                return self._make("interjection", key, phrases, start, end)
        if adverbs := [entry for entry in written if entry.pos == "adv"]:
            modified = before.tag in ("ETM", "MM", "JKG") or (before.tag[0] == "N" and not self._tokens[start].spaced)
            governs = last.tag[0] == "E" and (before.tag in ("JKO", "JKB", "JKS") or after.tag == "VX")
            if not (modified and self._tokens[start].tag[0] == "N") and not governs and after.tag != "VCP":
                return (
                    self._nominal(key, adverbs, start, end)
                    if nominal
                    else self._make("adverb", key, adverbs, start, end)
                )
        if (determiners := [entry for entry in written if entry.pos == "det"]) and last.tag in ("ETM", "JKG"):
            timed = after.tag == "SN" or any(
                each.semantic_class in descendants("time") for each in self._lexicon.lookup(after.form)
            )
            if before.tag not in ("JKS", "JKB") or last.tag == "JKG" or timed:
                return self._make("determiner", key, determiners, start, end)
        if (
            (pronouns := [entry for entry in written if entry.pos == "pron"])
            and last.tag[0] not in "JN"
            and after.tag != "SF"
        ):
            return self._make("noun", key, pronouns, start, end)
        names = [entry for entry in written if entry.pos in NOUNS]
        if names and len(key) > 2 and self._tokens[start].spaced:
            inflected = last.tag[0] in "JE" or last.tag in _STEMS
            if (
                not inflected
                or (last.tag == "ETN" and last.form == "ㅁ" and before.tag[0] not in "JM")
                or (after.tag[0] == "J" and last.tag[0] == "J" and len(key) > 3)
                or (names[0].pos == "name" and len(key) > 3)
            ):
                return self._nominal(key, names, start, end)
        return None

    def _nominal(self, key: str, senses: list[Entry], start: int, end: int) -> tuple[Morpheme, int]:
        """A word in a noun's place, which the lexicon may know as an adjective (적극적) or an adverb (오늘)."""
        after = self._at(end)
        kinds = {entry.pos for entry in senses}
        if kinds and not kinds & {*NOUNS, "pron", "counter"}:
            if "a" in kinds and after.form == "로" and after.tag[0] in "JX" and key.endswith("적"):
                listed = self._lexicon.senses(self._text[self._tokens[start].start : after.end], ("adv",))
                adverb, end = self._make("adverb", key, listed or [e for e in senses if e.pos == "a"], start, end + 1)
                return adverb, end
            if "a" in kinds and after.tag == "VCP":
                return self._make("verb", key, [entry for entry in senses if entry.pos == "a"], start, end + 1)
            if not after.tag.startswith(("JK", "VCP", "XSN")):
                category = {"a": "adjective", "det": "determiner", "adv": "adverb", "intj": "interjection"}[
                    senses[0].pos
                ]
                if category != "adjective" or after.tag[0] not in "J":
                    return self._make(category, key, senses, start, end)
        noun, end = self._make("noun", key, senses, start, end)
        if "adv" in kinds:
            noun.features["adverbial"] = "yes"
        if len(key) > 1 and self._lexicon.senses(key + "하다", ("v",)):
            noun.features["verbal"] = "yes"
        return noun, end

    def single(self, start: int) -> tuple[list[Morpheme], int]:
        """The word at a token that `listed` has no longer reading for. An unknown compound gives several."""
        token, after = self._tokens[start], self._at(start + 1)
        form, tag, end = token.form, token.tag, start + 1
        if tag in _LATIN or not HANGUL.search(form):
            morpheme, end = self._literal(start)
        elif after.tag in ("XSV", "XSA") and not after.spaced and tag not in _STEMS:
            morpheme, end = self._make("verb", form + after.form + "다", [], start, end + 1)
        elif tag in _STEMS:
            senses = self._derivations.senses(self._lexicon, form + "다", PREDICATES)
            if tag == "VV" and senses and senses[0].pos == "a" and self._at(start - 1).tag in ("JKO", "JKQ"):
                senses.sort(key=lambda entry: entry.pos == "a")
            elif tag == "VA" and senses and senses[0].pos == "v" and not senses[0].flags.keys() & {"이", "stative"}:
                senses.sort(key=lambda entry: entry.pos == "v")
            senses += self._lexicon.senses(token.also, PREDICATES) if token.also else []
            morpheme, end = self._make("verb", form + "다", senses, start, end)
        elif tag in ("MAG", "MAJ", "MM", "IC", "XSM"):
            category, wanted = {"MM": ("determiner", "det"), "IC": ("interjection", "intj")}.get(tag, ("adverb", "adv"))
            senses = self._derivations.senses(self._lexicon, form, (wanted,)) or self._lexicon.senses(form, _NOMINAL)
            if after.tag in ("JKO", "JKS", "JKG", "VCP") and (nouns := self._lexicon.senses(form, (*NOUNS, "pron"))):
                category, senses = "noun", nouns
            elif after.tag in ("JKO", "JKS", "JKG", "VCP"):
                category = "noun"
            morpheme, end = self._make(category, form, senses, start, end)
        else:
            return self._noun(start)
        return [morpheme], end

    def _noun(self, start: int) -> tuple[list[Morpheme], int]:
        token = self._tokens[start]
        form = token.form
        senses = self._lexicon.senses(form, _NOMINAL)
        senses = [entry for entry in senses if not (entry.pos == "a" and form[-1] == "다" and token.tag == "NNP")]
        preferred = {"NP": "pron", "NNP": "name"}.get(token.tag, "n")
        if len(form) == 1 and token.tag != "NP":
            senses = [entry for entry in senses if entry.pos != "pron"]
        if any(entry.pos == preferred for entry in senses):
            # The reading that Kiwi's tag suggests is the default; another needs a cue.
            others = [entry for entry in senses if entry.pos != preferred]
            senses = [entry for entry in senses if entry.pos == preferred]
            senses += [
                each for each in others if each.cues or each.pos == "adv" or (preferred == "n" and each.pos != "name")
            ]
        if len(form) == 1 and token.tag in ("NNG", "XSN", "XPN", "NNB"):
            if not token.spaced and self._at(start - 1).tag in ("NNG", "NNP", "SL", "XSN"):
                senses = part_senses(self._lexicon, form, last=True) or senses
            elif self._at(start + 1).tag in ("NNG", "NNP") and (token.tag == "XPN" or not self._at(start + 1).spaced):
                senses = part_senses(self._lexicon, form, last=False) or senses
        if token.tag == "NNB" and self._at(start - 1).tag in ("MM", "NR"):
            senses = self._lexicon.senses(form, ("counter",)) or senses
        if not senses and token.tag != "NNP":
            senses = self._derivations.senses(self._lexicon, form, _NOMINAL) or self._lexicon.senses(form, ("counter",))
        if not senses and (parts := split_compound(self._lexicon, form)):
            if token.tag != "NNP" or (len(form) > 3 and min(map(len, parts)) > 1 and not sounds_foreign(form)):
                pieces, at = [], token.start
                for part in parts:
                    found = part_senses(self._lexicon, part, last=len(pieces) == len(parts) - 1)
                    pieces.append(Morpheme("noun", part, token.tag, at, min(at + len(part), token.end), {}, found))
                    at = pieces[-1].end
                return pieces, start + 1
        if token.tag == "NNG":
            senses.sort(key=lambda entry: entry.pos != "pron")
        morpheme, end = self._nominal(form, senses, start, start + 1)
        return [morpheme], end

    def _literal(self, start: int) -> tuple[Morpheme, int]:
        """Latin letters, digits and symbols, as they are written. A run of Latin words is one name."""
        first, end = self._tokens[start], start + 1
        while first.tag in _LATIN:
            token = self._at(end)
            if token.tag in _LATIN and (
                not token.spaced or token.tag == "SL" or self._at(end + 1).tag not in ("NNB", "NR", "SW")
            ):
                end += 1
            elif token.form in _INSIDE_LATIN and not token.spaced and self._at(end + 1).tag in _LATIN:
                end += 2
            elif token.form in ("+", "++", "#") and not token.spaced:
                end += 1
            else:
                break
        text = self._text[first.start : self._tokens[end - 1].end]
        wordlike = (
            first.tag in _LATIN or (first.tag[0] in "WNU" and first.tag != "W_EMOJI") or self._at(end).tag[0] == "J"
        )
        if JAMO.search(text):
            # ㅋㅋㅋ and the like: looked up by its first letter twice, and never a part of a phrase.
            senses = self._lexicon.senses(text[0] * 2, ("intj",))
            return self._make("noun" if self._at(end).tag[0] == "J" else "symbol", text, senses, start, end)
        senses = self._lexicon.senses(text.replace(" ", ""), NOUNS)
        morpheme, end = self._make("noun" if wordlike else "symbol", text, senses, start, end)
        if not senses:
            morpheme.features["text"] = text
        return morpheme, end
