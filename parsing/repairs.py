"""Mends Kiwi's morphemes, by patterns and by what the lexicon knows."""

from grammars.derivation import split_compound
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.function_words import FunctionWords
from parsing.morpheme import EDGE, Token
from parsing.numerals import Numerals
from parsing.text import HANGUL, sounds_foreign

_NOUNS = ("NNG", "NNP")
_LONGEST_NUMERAL = 12


class Repairs:
    def __init__(self, library: Library) -> None:
        self._patterns = FunctionWords(library.rows("ko/repairs.txt"))
        table = {word: text.split() for word, text in library.table("ko/recutting.txt").items()}
        self._suffixes = {word for word, what in table.items() if what == ["suffix"]}
        self._particles = {word: what for word, what in table.items() if what[0][0] == "J"}
        self._after_verbal = {
            word: [each.split("/") for each in what] for word, what in table.items() if "/" in what[0]
        }
        self._surnames = {row.fields(2, 3)[0] for row in library.rows("ko/names/surnames.txt")}
        self._numerals = Numerals(library)
        self._light_verb = library.table("ko/forms.txt")["light_verb"]

    def apply(self, tokens: list[Token], text: str, lexicon: Lexicon) -> list[Token]:
        tokens = self._whole_numerals(self._retag(tokens, lexicon), text)
        return self._verbal_nouns(self._unknown_words(self._personal_names(tokens, lexicon), lexicon), lexicon)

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
                if sure and miscut and not ends_in_counter and self._numerals.read([word]):
                    tokens[at:stop] = [Token(word, "NR", run[0].start, run[-1].end, spaced=True)]
                    break
        return tokens

    def _retag(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        repaired, at = [], 0
        while at < len(tokens):
            token = tokens[at]
            repair, end = self._patterns.match(tokens, at)
            if repair is None or ("after_verbal" in repair.features and not self._is_verbal(tokens[at - 2], lexicon)):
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
            at = max(end, at + 1)
        return repaired

    def _is_verbal(self, noun: Token, lexicon: Lexicon) -> bool:
        return bool(lexicon.senses(noun.form + self._light_verb, ("v",)))

    def _personal_names(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        """Join the three syllables of a Korean name, if Kiwi took the first for a surname or a title follows."""
        for at in range(len(tokens) - 2, -1, -1):
            name = tokens[at]
            if not name.spaced or name.form[0] not in self._surnames or name.tag[:2] not in ("NN", "MM", "XP", "NP"):
                continue
            end = at + 1
            while len(name.form) < 3 and end < len(tokens) and not tokens[end].spaced and tokens[end].tag[0] in "NX":
                name, end = _joined(name, tokens[end]), end + 1
            if len(name.form) != 3 or (end == at + 1 and name.tag == "NNP") or lexicon.lookup(name.form):
                continue
            after = tokens[end] if end < len(tokens) else EDGE
            titled = any(entry.semantic_class == "title" for entry in lexicon.lookup(after.form)[:1])
            surname = tokens[at].tag == "NNP" and len(tokens[at].form) == 1 and (after.spaced or after.tag[0] in "JVS")
            last = lexicon.lookup(tokens[end - 1].form) if end > at + 1 else ()
            if not any(entry.semantic_class == "title" for entry in last) and (
                surname or (titled and (after.tag == "NNB" or len(tokens[at].form) == 1))
            ):
                tokens[at:end] = [Token(name.form, "NNP", name.start, name.end, spaced=True)]
        return tokens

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
                len(token.form) == 3 and token.form[0] in self._surnames and token.spaced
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
            found += self._free_particle(token, lexicon) if following.spaced or following.tag == "SP" else [token]
        return found

    @staticmethod
    def _is_piece(token: Token, lexicon: Lexicon) -> bool:
        return len(token.form) == 1 or not lexicon.lookup(token.form)

    def _free_particle(self, token: Token, lexicon: Lexicon) -> list[Token]:
        for size in (2, 1) if not lexicon.lookup(token.form) else ():
            stem, particle = token.form[:-size], self._particles.get(token.form[-size:])
            if particle and stem:
                foreign = sounds_foreign(stem[-1])
                if "unsure" not in particle or foreign or (len(stem) > 1 and lexicon.lookup(stem)):
                    cut = token.end - size
                    return [
                        Token(stem, "NNP", token.start, cut, token.spaced),
                        Token(particle[1], particle[0], cut, token.end),
                    ]
        return [token]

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


def _joined(first: Token, second: Token) -> Token:
    return Token(first.form + second.form, "NNP", first.start, second.end, first.spaced)
