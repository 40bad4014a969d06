"""Content words: the longest run of Kiwi's morphemes that the lexicon knows, however Kiwi cut it."""

from grammars.classes import descendants
from grammars.derivation import NOUNS, PREDICATES
from grammars.entries import Entry
from parsing.morpheme import DICTIONARY_ENDING, Token
from parsing.single_words import LATIN, NOMINAL, STEMS, Reading, SingleWords

_NOUN_TAGS = ("NNG", "NNP", "NNB", "NP", "NR", "XPN", "XSN", "XR", "SL", "SN", "SH")
_CLOSING = ("J", "VCP", "XSN", "S", "END", "QUOTE", "ASIDE", "W_")
_MODIFYING = ("ETM", "MM", "JKG")
_LONGEST = 8


def _of(entries: list[Entry], *parts_of_speech: str) -> list[Entry]:
    return [entry for entry in entries if entry.pos in parts_of_speech]


class ContentWords(SingleWords):
    """Reads the content words of one sentence."""

    def listed(self, start: int) -> Reading | None:
        """The longest word of two or more morphemes that is in the lexicon or derived from it."""
        tokens, text, first = self._tokens, self._text, self._tokens[start]
        if first.tag[0] in "JE" or first.tag == "VCP" or (first.tag in ("XSN", "NNB") and not first.spaced):
            return None
        found = None
        nominal, spaces = first.tag in _NOUN_TAGS or first.tag == "MM", 0
        for end in range(start + 2, min(start + _LONGEST, len(tokens)) + 1):
            last = tokens[end - 1]
            if last.tag in ("SF", "ASIDE") or last.form == ",":
                break
            if last.spaced and not self._lexicon.continues(text[first.start : last.start]):
                break
            spaces += last.spaced
            nominal = nominal and last.tag in _NOUN_TAGS
            if last.tag in STEMS and last.start > first.start:
                found = self._predicate(start, end, spaces) or found
            elif last.tag == "VCP" and self._at(start - 1).tag not in (*_MODIFYING, "NNG", "NNP"):
                found = self._noun_as_adjective(start, end) or found
            if end == len(tokens) or tokens[end].start >= last.end:
                key = text[first.start : last.end].replace(" ", "")
                found = self._invariable(key, start, end, nominal, spaces) or found
        return found

    def _predicate(self, start: int, end: int, spaces: int) -> Reading | None:
        first, last, before = self._tokens[start], self._tokens[end - 1], self._tokens[end - 2]
        key = self._text[first.start : last.start].replace(" ", "") + last.form + DICTIONARY_ENDING
        if not spaces and last.tag[0] == "X":
            senses = self._derivations.senses(self._lexicon, key, PREDICATES)
        else:
            senses = self._lexicon.senses(key, PREDICATES)
        if spaces and senses and " " not in senses[0].lemma:
            # 이 상하다 is not 이상하다, but 공부 하다 and 들어 가다 are only spaced badly.
            loose = before.tag == "EC" or (before.tag in ("NNG", "XR") and last.form in self._words["loose_stems"])
            if not loose or spaces > 1 or not last.spaced or self._at(start - 1).tag in _MODIFYING:
                return None
        return self._make("verb", key, senses, start, end) if senses else None

    def _noun_as_adjective(self, start: int, end: int) -> Reading | None:
        """A word that is listed with its copula, where nothing modifies it: 인기이다, but not 큰 인기이다."""
        copula = self._tokens[end - 1]
        key = self._text[self._tokens[start].start : copula.start].replace(" ", "") + copula.form + DICTIONARY_ENDING
        senses = self._lexicon.senses(key, ("a",))
        return self._make("verb", key, senses, start, end) if senses else None

    def _invariable(self, key: str, start: int, end: int, nominal: bool, spaces: int) -> Reading | None:
        """Anything but a predicate. `nominal` tells that Kiwi took every morpheme for a part of a noun."""
        if len(key) == 1:
            return None  # 본 and 온 are 보+ㄴ and 오+ㄴ here, whatever else they spell
        entries = list(self._lexicon.lookup(key)) or ([] if spaces else self._derived(key, start, end, nominal))
        if not entries:
            return None
        last, after = self._tokens[end - 1], self._at(end)
        if after.tag in ("XSV", "XSA") and not after.spaced:
            return None
        if spaces and len(key) < 4 and last.form not in self._words["loose_nouns"]:
            entries = [entry for entry in entries if " " in entry.lemma]
        nouns = [each for each in _of(entries, *NOMINAL) if not (each.pos == "a" and key.endswith(DICTIONARY_ENDING))]
        if nominal and any(entry.pos not in ("adv", "intj") for entry in nouns):
            return self._nominal(key, nouns, start, end)
        if after.spaced or after.tag.startswith(_CLOSING):
            return self._fixed_phrase(key, entries, start, end, nominal) or self._miscut_noun(key, entries, start, end)
        return None

    def _derived(self, key: str, start: int, end: int, nominal: bool) -> list[Entry]:
        first, last = self._tokens[start], self._tokens[end - 1]
        if last.tag == "ETN" and self._tokens[end - 2].tag in ("XSA", "VA"):
            return self._derivations.senses(self._lexicon, key, ("n",))
        if last.tag == "XSM":
            return self._derivations.senses(self._lexicon, key, ("adv",))
        affixed = last.tag in ("XSN", "XR") or first.tag == "XPN" or (len(last.form) == 1 and last.tag == "NNG")
        return self._derivations.senses(self._lexicon, key, NOMINAL) if nominal and affixed else []

    def _fixed_phrase(self, key: str, entries: list[Entry], start: int, end: int, nominal: bool) -> Reading | None:
        """A set phrase, adverbial or determiner, unless the words around it show that it is meant word by word."""
        before, first, last, after = self._at(start - 1), self._tokens[start], self._tokens[end - 1], self._at(end)
        alone = before.tag[0] not in "JN" and before.tag not in ("EC", "ETM", "MM")
        alone = alone and not (before.tag == "MAG" and self._at(start - 2).tag in ("JKS", "NNB", "JX", "EC"))
        final = after.tag.startswith(("S", "END", "QUOTE", "W_")) and after.tag not in LATIN
        if alone and final and (phrases := _of(entries, "intj")):
            return self._make("interjection", key, phrases, start, end)
        modified = first.tag[0] == "N" and (before.tag in _MODIFYING or (before.tag[0] == "N" and not first.spaced))
        modified = modified or (
            last.tag[0] in "JM" and before.tag in ("NNG", "NNP") and first.form in self._words["relational"]
        )
        governs = last.tag[0] == "E" and (before.tag in ("JKO", "JKB", "JKS", "JKC") or after.tag in ("VX", "NNB"))
        if not (modified or governs or after.tag == "VCP") and (adverbs := _of(entries, "adv")):
            return (
                self._nominal(key, adverbs, start, end) if nominal else self._make("adverb", key, adverbs, start, end)
            )
        has_argument = last.tag == "ETM" and before.tag in ("JKS", "JKB") and not self._tells_time(after)
        if last.tag in _MODIFYING and not has_argument and (determiners := _of(entries, "det")):
            return self._make("determiner", key, determiners, start, end)
        return None

    def _tells_time(self, token: Token) -> bool:
        classes = {entry.semantic_class for entry in self._lexicon.lookup(token.form)}
        return token.tag == "SN" or not classes.isdisjoint(descendants("time"))

    def _miscut_noun(self, key: str, entries: list[Entry], start: int, end: int) -> Reading | None:
        """A noun or pronoun in which Kiwi saw verbs, endings or particles."""
        before, last, after = self._at(start - 1), self._tokens[end - 1], self._at(end)
        if last.tag[0] not in "JN" and after.tag != "SF" and (pronouns := _of(entries, "pron")):
            return self._make("noun", key, pronouns, start, end)
        nouns = _of(entries, *NOUNS)
        if not nouns or len(key) < (2 if last.tag == "NNG" else 3) or not self._tokens[start].spaced:
            return None
        inflected = last.tag[0] in "JE" or last.tag in STEMS
        has_argument = before.tag[0] in "JM" and before.tag not in ("JKG", "JC", "MM")
        endings = self._words["long_noun_endings" if len(key) > 3 else "noun_endings"]
        nominalised = last.tag == "ETN" and last.form in endings and not has_argument
        # A title that is a sentence, such as 나는 가수다, is a name only in quotation marks or before a particle.
        named = nouns[0].pos == "name" and (last.tag != "EF" or after.tag.startswith(("J", "QUOTE")))
        unmistakable = len(key) > 3 and (named or last.tag[0] == after.tag[0] == "J")
        return self._nominal(key, nouns, start, end) if not inflected or nominalised or unmistakable else None
