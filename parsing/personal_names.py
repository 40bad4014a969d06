"""Korean personal names that Kiwi cut into words: 공효진 is not a ball, filial piety and a camp."""

from grammars.derivation import part_senses
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.morpheme import EDGE, Token

_NAME_LENGTH = 3
_FIRST_TAGS = ("NN", "MM", "XP", "NP", "NR", "XR", "IC", "MAG")
_LATER_TAGS = ("NN", "NP", "NR", "MM", "XR", "XP", "XSN", "IC", "MAG")


class PersonalNames:
    def __init__(self, library: Library) -> None:
        self.surnames = {row.fields(2, 3)[0] for row in library.rows("ko/names/surnames.txt")}
        given = {kind: set(words.split()) for kind, words in (r.fields(2) for r in library.rows("ko/names/given.txt"))}
        self._first = given.pop("first", set())
        self._listed = given.pop("male", set()) | given.pop("female", set())
        self._last = set().union(*given.values())

    def join(self, tokens: list[Token], lexicon: Lexicon) -> list[Token]:
        """Make one token of a surname and a given name."""
        for at in range(len(tokens) - 2, -1, -1):
            first = tokens[at]
            if first.form[0] not in self.surnames or not first.tag.startswith(_FIRST_TAGS):
                continue
            before = tokens[at - 1] if at else EDGE
            if before.tag in ("SN", "NR") or not (first.spaced or before.tag.startswith(("S", "QUOTE", "END"))):
                continue
            name, end = first.form, at + 1
            while len(name) < _NAME_LENGTH and end < len(tokens) and _goes_on(tokens[end]):
                name, end = name + tokens[end].form, end + 1
            if len(name) != _NAME_LENGTH or (end == at + 1 and first.tag == "NNP") or lexicon.lookup(name):
                continue
            if self._is_name(tokens[at:end], tokens[end] if end < len(tokens) else EDGE, lexicon):
                tokens[at:end] = [Token(name, "NNP", first.start, tokens[end - 1].end, first.spaced)]
        return tokens

    def _is_name(self, pieces: list[Token], after: Token, lexicon: Lexicon) -> bool:
        first, last = pieces[0], pieces[-1]
        if len(pieces) > 1 and _is_title(last, lexicon):
            return False
        lone, titled = len(first.form) == 1, _is_title(after, lexicon)
        if lone and first.tag == "NNP" and (after.spaced or after.tag[0] in "JVS"):
            return True
        if titled and (after.tag == "NNB" or lone):
            return True
        given = "".join(piece.form for piece in pieces)[1:]
        listed = given in self._listed
        if len(pieces) == 1 or not (listed or (given[0] in self._first and given[1] in self._last)):
            return False
        if len(pieces) == _NAME_LENGTH:
            return any(piece.tag not in ("NR", "NNB", "MM", "XSN") for piece in pieces)
        if lone:  # 이+영화 is "this film", but 이+정진 is a name
            return last.tag == "NNP" or not lexicon.lookup(last.form) or (listed and first.tag not in ("MM", "XPN"))
        if first.tag == "NR":
            return False
        if not lexicon.lookup(first.form):
            return True
        if last.tag in ("XSN", "NNB") or part_senses(lexicon, last.form, last=True):  # 이민+국 is a compound
            return listed and (titled or first.tag == "NNP")
        return listed or titled or first.tag != "NNG" or not lexicon.lookup(last.form)


def _goes_on(token: Token) -> bool:
    return not token.spaced and token.tag.startswith(_LATER_TAGS)


def _is_title(token: Token, lexicon: Lexicon) -> bool:
    return any(entry.semantic_class == "title" for entry in lexicon.lookup(token.form)[:1])
