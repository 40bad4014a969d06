"""Joins the tokens that act as one word: a date, a number, a fixed phrase, a term, or an operator and its negation."""

import re
from dataclasses import replace

from grammars.backwards import Backwards, words_key
from grammars.library import Library
from parsing.english.tokens import Token
from parsing.xbar.english.numbers import Numbers
from parsing.xbar.english.readings import Readings, Tags, lemmas
from parsing.xbar.english.sentences import QUOTES, STOP, Stretch
from parsing.xbar.network import Network
from parsing.xbar.words import Reading, Word

PUNCTUATION = re.compile(rf"[,{QUOTES}–—-]|-{{2,}}|{STOP.pattern}")
_LATIN = re.compile(r"[A-Za-zÀ-ɏ][A-Za-zÀ-ɏ0-9.&'’]*|['’][A-Za-z]+")
ALONE = "NNP-ALONE"
"""The tag of a proper noun with no determiner and no other beside it."""
_FIGURES = re.compile(r"[-−+]?[0-9][-–/.,:0-9]*")
_LONGEST_PHRASE = 8
_INTERJECTION_COST = 150
_Chunk = tuple[int, str, list[Reading]]
"""How many tokens, their tag, and their readings."""


class Chunker:
    def __init__(self, library: Library, network: Network) -> None:
        self.readings = Readings(library, network)
        self._numbers = Numbers(library)
        self._table = library.table("en/analysis/attributes.txt")

    def words(self, text: str, stretch: Stretch, tokens: list[Token], tags: list[Tags], known: Backwards) -> list[Word]:
        """A word for every token. Punctuation has no readings."""
        words: list[Word] = []
        at = 0
        while at < len(tokens):
            ahead = slice(at, at + 2 * _LONGEST_PHRASE)
            before = words[-1].tag if words and words[-1].readings else ""
            count, tag, readings = self._chunk(text, stretch, tokens[ahead], tags[ahead], before, known)
            start, end = tokens[at].start, tokens[at + count - 1].end
            words.append(Word(text[start:end], start, end, readings, tag))
            at += count
        return words

    def _chunk(
        self, text: str, stretch: Stretch, tokens: list[Token], tags: list[Tags], before: str, known: Backwards
    ) -> _Chunk:
        """`before` is the tag of the word before, unless punctuation or nothing stands there."""
        token, tag, opens = tokens[0], next(iter(tags[0])), not before
        forms = [each.form.lower().replace("’", "'") for each in tokens]
        if token.start in stretch.literals:
            return self._literal(token.form)
        possessive = tag == "POS" and not opens and text[token.start - 1 : token.start].lower() == "s"
        if PUNCTUATION.fullmatch(token.form) and not possessive:
            return 1, tag, []
        if (date := self._numbers.date(text, tokens)) and (date[0] > 1 or tag != "MD"):
            return self._special("DATE", *date)
        closed = self._closed_phrase(forms, tags)
        options = [closed, self._listed_phrase(text, tokens, forms, tags, opens and not closed, known)]
        if number := self._numbers.number(forms):
            options.append(self._special("ORDINAL" if "ordinal" in number[1] else "NUMBER", *number))
        count, best, readings = max(filter(None, options), key=lambda chunk: chunk[0], default=(0, tag, []))
        if count > 1:
            return count, best, readings
        if not (readings or forms[0] in self.readings.closed or _LATIN.fullmatch(token.form) or known.own(token.form)):
            return self._literal(token.form)
        if not readings or not token.form[0].isdigit():
            beside = [before, *(next(iter(each)) for each in tags[1:2])]
            lone = tag == "NNP" and not before.startswith(("DT", "JJ", "PRP$", "POS")) and "NNP" not in beside
            own = {ALONE if lone and each == tag else each: cost for each, cost in tags[0].items()}
            if not readings or tag in ("NN", "NNS", "RB"):
                readings = readings + self.readings.of_word(token.form, own, "".join(forms[1:2]), known)
        if opens and all(PUNCTUATION.fullmatch(form) for form in forms[1:2]) and known.listed(forms[0], ("intj",)):
            readings += self.readings.of_tag(token.form, "UH", _INTERJECTION_COST, "", known)
        if forms[1:] and f"negation:{forms[1]}" in self._table:
            negative = {"negative": "yes"}
            operators = [each for each in readings if "operator" in each.attributes]
            if operators:
                return 2, tag, [replace(each, features=each.features | negative) for each in operators]
        return 1, tag, readings

    def _literal(self, text: str) -> _Chunk:
        return self._special("FIGURES" if _FIGURES.fullmatch(text) else "LITERAL", 1, {"text": text})

    def _special(self, kind: str, count: int, features: dict[str, str]) -> _Chunk:
        readings = [replace(each, features=each.features | features) for each in self.readings.of_closed(kind, None)]
        return count, self.readings.closed[kind][0].tags[0], readings

    def _closed_phrase(self, forms: list[str], tags: list[Tags]) -> _Chunk | None:
        """Further tags in a phrase's row are those of which the next token must have one."""
        for count in range(min(len(forms), _LONGEST_PHRASE), 1, -1):
            if templates := self.readings.closed.get(phrase := " ".join(forms[:count])):
                own, *wanted = templates[0].tags
                if not wanted or (count < len(tags) and next(iter(tags[count])) in wanted):
                    return count, own, list(self.readings.of_closed(phrase, None))
        return None

    def _listed_phrase(
        self, text: str, tokens: list[Token], forms: list[str], tags: list[Tags], opens: bool, known: Backwards
    ) -> _Chunk | None:
        """The longest entry whose part of speech suits the tags and punctuation around it."""
        joined = any(form.startswith(("-", "'", "n'")) for form in forms[1:2])
        if not (joined or known.phrases(words_key(forms[0]))):
            return None
        best = [next(iter(each)) for each in tags]
        for count in range(min(len(forms), _LONGEST_PHRASE), 1, -1):
            written = text[tokens[0].start : tokens[count - 1].end]
            if PUNCTUATION.fullmatch(forms[count - 1]):
                continue
            key, last = words_key(written), forms[count - 1]
            singulars = [key.removesuffix(last) + lemma for lemma in lemmas(last, "n") if lemma != last]
            after = best[count] if count < len(best) else "."
            closes = count == len(forms) or bool(PUNCTUATION.fullmatch(forms[count]))
            tag = self._phrase_tag(written, singulars, best[:count], after, opens and closes, known)
            if tag:
                return count, tag, list(self.readings.of_tag(written, tag, 0, "", known))
        return None

    def _phrase_tag(
        self, written: str, singulars: list[str], tags: list[str], after: str, alone: bool, known: Backwards
    ) -> str:
        for sense in known.own(written) or [sense for each in singulars for sense in known.own(each)]:
            if sense.entry.pos != "v":
                return self._table.get(f"tag:{sense.entry.pos}", "") if known.own(written) else "NNS"
        nominal = tags[-1].startswith("NN") and tags[0].startswith(("NN", "JJ", "VBG", "VBN"))
        nominal = nominal and written.partition(" ")[0].lower() not in self.readings.closed
        hyphenated = " " not in written and "-" in written
        if alone and known.listed(written, ("intj",)):
            return "UH"
        if written[0].isupper() and not written.split()[-1].islower() and known.listed(written, ("name",)):
            return "NNP"
        if (nominal or hyphenated) and known.listed(written, ("n",)):
            return "NN"
        if (nominal or hyphenated) and any(known.listed(each, ("n",)) for each in singulars):
            return "NNS"
        if hyphenated and known.listed(written, ("a",)):
            return "JJ"
        if (
            hyphenated
            and tags[0] == "NNP"
            and written.partition("-")[2].islower()
            and not lemmas(written.rpartition("-")[2], "v")
        ):
            return "NNP"
        verbless = not any(tag.startswith(("VB", "MD", "PRP", "W")) for tag in tags)
        goes_on = after.startswith(("NN", "JJ", "POS", "CD", "HYPH")) or tags[-1] in ("IN", "DT", "TO")
        if (alone or (verbless and not goes_on and tags[0] in ("IN", "RB", "DT"))) and known.listed(written, ("adv",)):
            return "RB"
        return ""
