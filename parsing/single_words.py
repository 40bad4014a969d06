"""The content word at one of Kiwi's morphemes: its category, and which of its entries fit there."""

from collections.abc import Mapping

from grammars.derivation import NOUNS, PREDICATES, Derivations, part_senses, split_compound
from grammars.entries import Entry
from grammars.lexicon import Lexicon
from parsing.morpheme import DICTIONARY_ENDING, EDGE, Morpheme, Token
from parsing.text import HANGUL, JAMO, sounds_foreign

STEMS = ("VV", "VA", "VX", "VCN", "XSV", "XSA")
LATIN = ("SL", "SN", "SH", "W_SERIAL")
NOMINAL = (*NOUNS, "pron", "a", "det", "adv", "intj")
"""What the lexicon may call a word that Kiwi takes for a noun."""
_CATEGORIES = {"a": "adjective", "det": "determiner", "adv": "adverb", "intj": "interjection"}
_INVARIABLE = {"MAG": "adv", "MAJ": "adv", "XSM": "adv", "MM": "det", "IC": "intj"}
_INSIDE_LATIN = frozenset("-.&/'+_#")

Reading = tuple[Morpheme, int]
"""A terminal, and the index of the token after it."""


class SingleWords:
    def __init__(
        self, text: str, tokens: list[Token], lexicon: Lexicon, derivations: Derivations, words: Mapping[str, list[str]]
    ) -> None:
        """`words` holds the lists of grammars/ko/forms.txt."""
        self._text, self._tokens, self._words = text, tokens, words
        self._lexicon, self._derivations = lexicon, derivations

    def _at(self, index: int) -> Token:
        return self._tokens[index] if 0 <= index < len(self._tokens) else EDGE

    def _make(self, category: str, lemma: str, senses: list[Entry], start: int, end: int) -> Reading:
        first, last = self._tokens[start], self._tokens[end - 1]
        return Morpheme(category, lemma, last.tag, first.start, last.end, {}, senses), end

    def single(self, start: int) -> tuple[list[Morpheme], int]:
        """The word at a token. An unknown compound gives several."""
        token, after = self._tokens[start], self._at(start + 1)
        if token.tag in LATIN or not HANGUL.search(token.form):
            morpheme, end = self._literal(start)
        elif token.tag in STEMS:
            morpheme, end = self._verb(start)
        elif after.tag in ("XSV", "XSA") and not after.spaced:
            lemma = token.form + after.form + DICTIONARY_ENDING
            morpheme, end = self._make("verb", lemma, self._lexicon.senses(lemma, PREDICATES), start, start + 2)
        elif token.tag in _INVARIABLE:
            morpheme, end = self._modifier(start)
        elif (senses := self._noun_senses(start)) or not (parts := self._compound(token)):
            morpheme, end = self._nominal(token.form, senses, start, start + 1)
        else:
            return parts, start + 1
        return [morpheme], end

    def _verb(self, start: int) -> Reading:
        token = self._tokens[start]
        lemma = token.form + DICTIONARY_ENDING
        senses = self._derivations.senses(self._lexicon, lemma, PREDICATES)
        if senses and token.tag == "VV" and self._at(start - 1).tag in ("JKO", "JKQ"):
            senses.sort(key=lambda entry: entry.pos == "a")
        elif senses and token.tag == "VA" and not senses[0].flags.keys() & {"이", "stative"}:
            senses.sort(key=lambda entry: entry.pos == "v")
        senses += self._lexicon.senses(token.also, PREDICATES) if token.also else []
        return self._make("verb", lemma, senses, start, start + 1)

    def _modifier(self, start: int) -> Reading:
        """An adverb, determiner or interjection. A case particle after it shows that it is a noun after all."""
        form, pos = self._tokens[start].form, _INVARIABLE[self._tokens[start].tag]
        senses = self._derivations.senses(self._lexicon, form, (pos,)) or self._lexicon.senses(form, NOMINAL)
        if self._at(start + 1).tag in ("JKO", "JKS", "JKG", "VCP"):
            return self._make("noun", form, self._lexicon.senses(form, (*NOUNS, "pron")) or senses, start, start + 1)
        return self._make(_CATEGORIES[pos], form, senses, start, start + 1)

    def _noun_senses(self, start: int) -> list[Entry]:
        before, token, after = self._at(start - 1), self._tokens[start], self._at(start + 1)
        form, tag, lexicon = token.form, token.tag, self._lexicon
        if tag == "NNB" and before.tag in ("MM", "NR") and (counters := lexicon.senses(form, ("counter",))):
            return counters
        if len(form) == 1 and tag in ("NNG", "XSN", "XPN", "NNB"):
            last = not token.spaced and before.tag in ("NNG", "NNP", "SL", "XSN")
            first = after.tag in ("NNG", "NNP") and (tag == "XPN" or not after.spaced)
            if (last or first) and (bound := part_senses(lexicon, form, last)):
                return bound
        senses = lexicon.senses(form, NOMINAL)
        if tag == "NNP" and form.endswith(DICTIONARY_ENDING):
            senses = [entry for entry in senses if entry.pos != "a"]
        if len(form) == 1 and tag == "NNP":  # the surname 오 is no exclamation
            senses = [entry for entry in senses if entry.pos in NOUNS]
        if len(form) == 1 and tag != "NP":
            senses = [entry for entry in senses if entry.pos != "pron"]
        if senses or tag == "NNP":
            return _prefer(senses, tag)
        return self._derivations.senses(lexicon, form, NOMINAL) or lexicon.senses(form, ("counter",))

    def _compound(self, token: Token) -> list[Morpheme]:
        """The known parts of an unknown noun. A name is split only into long parts, and a foreign one never."""
        parts = split_compound(self._lexicon, token.form)
        if token.tag == "NNP" and (any(len(part) == 1 for part in parts) or sounds_foreign(token.form)):
            return []
        pieces: list[Morpheme] = []
        for part in parts:
            at = pieces[-1].end if pieces else token.start
            senses = part_senses(self._lexicon, part, last=len(pieces) == len(parts) - 1)
            pieces.append(Morpheme("noun", part, token.tag, at, min(at + len(part), token.end), {}, senses))
        return pieces

    def _nominal(self, key: str, senses: list[Entry], start: int, end: int) -> Reading:
        """A word in a noun's place, which the lexicon may know as an adjective (적극적) or an adverb (오늘)."""
        after = self._at(end)
        kinds = {entry.pos for entry in senses}
        adjectives = [entry for entry in senses if entry.pos == "a"]
        predicated = (
            adjectives and after.tag == "VCP" and self._at(end + 1).tag == "ETM" and self._at(end - 1).tag == "XSN"
        )
        if kinds and (predicated or kinds <= _CATEGORIES.keys()):
            if adjectives and after.tag[0] in "JX" and key[-1] + after.form in self._words["adverb_endings"]:
                listed = self._lexicon.senses(self._text[self._tokens[start].start : after.end], ("adv",))
                return self._make("adverb", key, listed or adjectives, start, end + 1)
            if adjectives and after.tag == "NNG" and self._at(end + 1).tag == "XSV":  # 긴급 투입되다
                return self._make("adverb", key, self._lexicon.senses(key, ("adv",)) or adjectives, start, end)
            if adjectives and after.tag == "VCP":
                return self._make("verb", key, adjectives, start, end + 1)
            marked = after.tag.startswith(("JK", "VCP", "XSN")) or (senses[0].pos == "a" and after.tag[0] == "J")
            if not marked:
                return self._make(_CATEGORIES[senses[0].pos], key, senses, start, end)
        noun, end = self._make("noun", key, senses, start, end)
        if "adv" in kinds:
            noun.features["adverbial"] = "yes"
        if len(key) > 1 and self._lexicon.senses(key + self._words["light_verb"][0], ("v",)):
            noun.features["verbal"] = "yes"
        return noun, end

    def _literal(self, start: int) -> Reading:
        """Latin letters, digits and symbols, as they are written. A run of Latin words is one name."""
        first, end = self._tokens[start], start + 1
        while first.tag in LATIN:
            token, following = self._at(end), self._at(end + 1)
            counts = token.spaced and token.tag != "SL" and following.tag in ("NNB", "NR", "SW")
            if token.form in _INSIDE_LATIN and not token.spaced and following.tag in LATIN:
                end += 2
            elif (token.tag in LATIN and not counts) or (token.form in ("+", "++", "#") and not token.spaced):
                end += 1
            else:
                break
        text = self._text[first.start : self._tokens[end - 1].end]
        marked = self._at(end).tag[0] == "J"
        if JAMO.search(text):
            # ㅋㅋㅋ and the like are looked up whole, or by their first letter, twice.
            senses = self._lexicon.senses(text, ("intj",)) or self._lexicon.senses(text[0] * 2, ("intj",))
            return self._make("noun" if marked else "symbol", text, senses, start, end)
        tagged = text[0] in "@#" and len(text) > 1  # a mention or hashtag stands beside the sentence
        wordlike = marked or first.tag in LATIN or (first.tag[0] in "WNU" and first.tag != "W_EMOJI" and not tagged)
        senses = self._lexicon.senses(text.replace(" ", ""), NOUNS)
        morpheme, end = self._make("noun" if wordlike else "symbol", text, senses, start, end)
        if not senses:
            morpheme.features["text"] = text
        return morpheme, end


def _prefer(senses: list[Entry], tag: str) -> list[Entry]:
    """The reading that Kiwi's tag suggests is the default, and another needs a cue."""
    wanted = {"NP": "pron", "NNP": "name"}.get(tag, "n")
    suggested = [entry for entry in senses if entry.pos == wanted]
    if suggested and not (senses[0].pos == "name" and not senses[0].cues and all(each.cues for each in suggested)):
        others = [entry for entry in senses if entry.pos != wanted]
        senses = suggested + [
            entry for entry in others if entry.cues or entry.pos == "adv" or (wanted == "n" and entry.pos != "name")
        ]
    return sorted(senses, key=lambda entry: entry.pos != "pron") if tag == "NNG" else senses
