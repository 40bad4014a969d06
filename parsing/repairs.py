"""Mends Kiwi's morphemes, by patterns and by what the lexicon knows."""

from grammars.classes import descendants
from grammars.derivation import Derivations, split_compound
from grammars.entries import PARTS_OF_SPEECH
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.function_words import FunctionWords
from parsing.misspellings import Misspellings
from parsing.morpheme import DICTIONARY_ENDING, EDGE, Token
from parsing.numerals import Numerals
from parsing.personal_names import PersonalNames
from parsing.quotations import Quotations
from parsing.text import HANGUL, sounds_foreign

_NOUNS = ("NNG", "NNP")
_SPELLED = frozenset({"NNG", "NNP", "XR", "VV", "VA", "MAG"})
_FRAGMENTS = frozenset({"NNG", "NNP", "XR", "IC"})
_LONGEST_NUMERAL = 12
_LONG_STEM = 5


class Repairs:
    def __init__(self, library: Library, derivations: Derivations) -> None:
        self._derivations = derivations
        self._patterns = FunctionWords(library.rows("ko/repairs.txt"))
        table = {word: text.split() for word, text in library.table("ko/recutting.txt").items()}
        self._suffixes = {word for word, what in table.items() if what == ["suffix"]}
        self._particles = {word: what for word, what in table.items() if what[0][0] == "J"}
        self._titles = {word: what[0] for word, what in table.items() if what[0] in ("NNB", "XSN")}
        self._after_verbal = {
            word: [each.split("/") for each in what] for word, what in table.items() if "/" in what[0]
        }
        self._names = PersonalNames(library)
        self._misspellings = Misspellings(library)
        self._numerals = Numerals(library)
        self._quotations = Quotations(library)
        self._light_verb = library.table("ko/forms.txt")["light_verb"]

    def apply(self, tokens: list[Token], text: str, lexicon: Lexicon) -> list[Token]:
        tokens = self._whole_numerals(self._retag(tokens, lexicon), text)
        tokens = self._names.join(tokens, lexicon)
        if unknown := [at for at, token in enumerate(tokens) if _is_unknown(token, lexicon)]:
            for at in unknown:
                self._respell(tokens, at, lexicon)
            tokens = self._unknown_words(_join_syllables(tokens, lexicon), lexicon)
        return self._verbal_nouns(self._quotations.complete(tokens), lexicon)

    def _whole_numerals(self, tokens: list[Token], text: str) -> list[Token]:
        """Kiwi cuts a long numeral into words that it knows, such as the city in 이천구백만. Make it one token."""
        for at in range(len(tokens) - 1, -1, -1):
            if not tokens[at].spaced or not self._numerals.can_begin(text[tokens[at].start]):
                continue
            end = at + 1
            while end < len(tokens) and not tokens[end].spaced:
                end += 1
            for stop in range(min(end, at + _LONGEST_NUMERAL), at, -1):
                run, word = tokens[at:stop], text[tokens[at].start : tokens[stop - 1].end]
                rest = text[run[-1].end : run[-1].end + 20].split()[:1] if stop == end else []
                continued = len(word) > 1 and len("".join(rest)) > 3 and bool(self._numerals.read([word, *rest]))
                counted = stop < len(tokens) and tokens[stop].tag in ("NNB", "NR", "SN")
                begun = at > 0 and tokens[at - 1].tag == "NR"
                sure = continued or len(word) + counted + begun > 3
                ends_in_counter = not (counted or continued) and run[-1].tag.startswith(("J", "V", "NNB"))
                miscut = any(token.tag not in ("NR", "SN") for token in run)
                # 47조 3항 and 만20세 are cut rightly: an article and its paragraph, and an age.
                miscut = miscut and [token.tag for token in run] not in (["SN", "NNB"], ["MM", "SN"])
                if sure and miscut and not ends_in_counter and self._numerals.read([word]):
                    tokens[at:stop] = [Token(word, "NR", run[0].start, run[-1].end, spaced=True)]
                    break
        return tokens

    def _retag(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        repaired, at = [], 0
        while at < len(tokens):
            token = tokens[at]
            repair, end = self._patterns.match(tokens, at)
            if repair is None or not self._applies(repair.features, tokens, at, lexicon):
                end = at
                repaired.append(token)
            else:
                wanted, stop = repair.features, tokens[end - 1].end
                if "adverb" in wanted:
                    repaired.append(Token(wanted["adverb"], "MAG", token.start, token.start + 1, token.spaced))
                    token = Token(token.form, token.tag, token.start + 1, token.end)
                form = wanted.get("form") or "".join(each.form for each in tokens[at:end])
                repaired.append(
                    Token(form, wanted.get("tag", token.tag), token.start, stop, token.spaced, wanted.get("also", ""))
                )
                if "ending" in wanted:
                    repaired.append(Token(wanted["ending"], "ETM", token.start, stop))
                for supplied in wanted["add"].split(",") if "add" in wanted else ():
                    form, _, tag = supplied.partition("/")
                    repaired.append(Token(form, tag, stop, stop))
            at = max(end, at + 1)
        return repaired

    def _applies(self, demands: dict[str, str], tokens: list[Token], at: int, lexicon: Lexicon) -> bool:
        if "listed" in demands:
            kinds = {entry.pos for entry in lexicon.lookup(tokens[at].form)} - {"adv", "intj"}
            return len(tokens[at].form) > 1 and bool(kinds) and kinds <= set(demands["listed"].split(","))
        if "after" in demands:
            senses = lexicon.lookup(tokens[at - 1].form)
            return bool(senses) and senses[0].semantic_class in descendants(demands["after"])
        return "after_verbal" not in demands or self._is_verbal(tokens[at - 2], lexicon)

    def _is_verbal(self, noun: Token, lexicon: Lexicon) -> bool:
        return bool(lexicon.senses(noun.form + self._light_verb, ("v",)))

    def _respell(self, tokens: list[Token], at: int, lexicon: Lexicon) -> None:
        token, after = tokens[at], tokens[at + 1] if at + 1 < len(tokens) else EDGE
        ending = DICTIONARY_ENDING if token.tag[0] == "V" else ""
        if after.tag in ("XSV", "XSA") and not after.spaced:
            ending = after.form + DICTIONARY_ENDING
        shortest = 4 if token.tag == "NNP" else 2
        if len(token.form) < shortest or not token.spaced or lexicon.lookup(token.form + ending):
            return
        spelling = self._misspellings.mend(token.form, ending, lexicon)
        if spelling and ending and not lexicon.senses(spelling + ending, ("v", "a")):
            return
        if spelling and not self._derivations.senses(lexicon, token.form + ending, PARTS_OF_SPEECH):
            tokens[at] = Token(spelling, token.tag, token.start, token.end, token.spaced)

    def _unknown_words(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        """Give an unknown word the pieces that Kiwi cut off it, and take off the particle that Kiwi left on."""
        found: list[Token] = []
        at = 0
        while at < len(tokens):
            token = tokens[at]
            at += 1
            if (
                token.tag not in _NOUNS
                or len(token.form) < 2
                or lexicon.lookup(token.form)
                or not HANGUL.match(token.form)
            ):
                found.append(token)
                continue
            if not split_compound(lexicon, token.form) and not (
                len(token.form) == 3 and token.form[0] in self._names.surnames and token.spaced
            ):
                while (
                    not token.spaced
                    and found
                    and found[-1].tag in (*_NOUNS, "MM", "IC")
                    and self._is_piece(found[-1], lexicon)
                ):
                    token = _joined(found.pop(), token)
                while at < len(tokens) and not tokens[at].spaced and tokens[at].tag in _NOUNS:
                    if tokens[at].form in self._suffixes or not self._is_piece(tokens[at], lexicon):
                        break
                    token, at = _joined(token, tokens[at]), at + 1
            following = tokens[at] if at < len(tokens) else EDGE
            ends_word = following.spaced or following.tag in ("SP", "SF", "SW")
            stem, *particle = self._free_particle(token, lexicon) if ends_word else [token]
            found += self._free_title(stem, lexicon) + particle
        return found

    @staticmethod
    def _is_piece(token: Token, lexicon: Lexicon) -> bool:
        return len(token.form) == 1 or not lexicon.lookup(token.form)

    def _free_particle(self, token: Token, lexicon: Lexicon) -> list[Token]:
        for size in (2, 1) if not lexicon.lookup(token.form) else ():
            stem, particle = token.form[:-size], self._particles.get(token.form[-size:])
            if particle and stem:
                foreign = sounds_foreign(stem[-1])
                long = "long" in particle and len(stem) >= _LONG_STEM
                if "unsure" not in particle or foreign or long or (len(stem) > 1 and lexicon.lookup(stem)):
                    cut = token.end - size
                    return [
                        Token(stem, "NNG" if lexicon.senses(stem, ("n",)) else "NNP", token.start, cut, token.spaced),
                        Token(particle[1], particle[0], cut, token.end),
                    ]
        return [token]

    def _free_title(self, token: Token, lexicon: Lexicon) -> list[Token]:
        stem, title, cut = token.form[:-1], token.form[-1], token.end - 1
        if title not in self._titles or lexicon.lookup(token.form):
            return [token]
        if len(stem) < 2 and stem not in self._names.surnames:
            return [token]
        tag = "NNG" if len(stem) > 1 and lexicon.senses(stem, ("n",)) else "NNP"
        return [Token(stem, tag, token.start, cut, token.spaced), Token(title, self._titles[title], cut, token.end)]

    def _verbal_nouns(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        """Supply the light verb that is left out in 건설 중이다 and 활주로에 추락 후."""
        for at in range(len(tokens) - 1, 0, -1):
            token, noun = tokens[at], tokens[at - 1]
            if token.form not in self._after_verbal or token.tag[:2] != "NN" or noun.tag != "NNG":
                continue
            endings = self._after_verbal[token.form]
            copula = at + 1 < len(tokens) and tokens[at + 1].tag == "VCP"
            governs = at > 1 and tokens[at - 2].tag in ("JKO", "JKB", "MAG") and noun.spaced
            replaces = len(endings) > 1
            if (copula if replaces else governs) and self._is_verbal(noun, lexicon):
                added = [Token(self._light_verb[:-1], "XSV", noun.end, noun.end)]
                added += [Token(form, tag, noun.end, token.end if replaces else noun.end) for form, tag in endings]
                tokens[at : at + 2 * replaces] = added
        return tokens


def _is_unknown(token: Token, lexicon: Lexicon) -> bool:
    ending = DICTIONARY_ENDING if token.tag[0] == "V" else ""
    return token.tag in _SPELLED and not lexicon.lookup(token.form + ending)


def _join_syllables(tokens: list[Token], lexicon: Lexicon) -> list[Token]:
    """A syllable that is no word makes one name with the single syllables beside it: 린+드, 은+규."""
    for at in range(len(tokens) - 1, 0, -1):
        pair = first, second = tokens[at - 1 : at + 1]
        if second.spaced or len(first.form) > 1 or not {first.tag, second.tag} <= _FRAGMENTS:
            continue
        strays = [each for each in pair if len(each.form) == 1 and _is_unknown(each, lexicon)]
        affixed = lexicon.lookup("-" + second.form) or lexicon.lookup(first.form + "-")
        if len(second.form) == 1 and strays and not (affixed and len(strays) == 1 and not first.spaced):
            derives = at + 1 < len(tokens) and tokens[at + 1].tag in ("XSV", "XSA")
            if not derives and not lexicon.continues(first.form + second.form):
                tokens[at - 1 : at + 1] = [_joined(first, second)]
    return tokens


def _joined(first: Token, second: Token) -> Token:
    return Token(first.form + second.form, "NNP", first.start, second.end, first.spaced)
