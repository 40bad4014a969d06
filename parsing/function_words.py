"""Function words: patterns over Kiwi's morphemes that give one terminal each.

    pattern | category | features
    ㄹ/ETM 수/NNB [도,는,이/J] 있/V | auxiliary | modal=can

An element is `forms/TAGS`; either list may be empty, and a tag is a prefix. `[element]` is optional. `(element)` at
either end must stand beside the match and is not part of it; `(!element)` must not stand there. The tag `END` is the
edge of the sentence. `_` before an element demands a space before it, and `+` forbids one. The longest match wins,
and then the earliest row.
"""

from collections.abc import Iterable
from itertools import product
from typing import NamedTuple

from grammars.errors import DataError, Location, Mistakes
from grammars.rows import Row, parse_features
from parsing.morpheme import EDGE, Token


class _Element(NamedTuple):
    forms: tuple[str, ...]
    tags: tuple[str, ...]
    wanted: bool
    spaced: bool | None

    def fits(self, token: Token) -> bool:
        same = (not self.forms or token.form in self.forms) and token.tag.startswith(self.tags)
        return (same and self.spaced in (None, token.spaced)) == self.wanted


class FunctionWord(NamedTuple):
    rank: int
    category: str
    features: dict[str, str]
    where: Location
    before: _Element | None
    after: _Element | None


class _Trie:
    __slots__ = ("_steps", "branches", "words")

    def __init__(self) -> None:
        self.branches: dict[str, dict[tuple[tuple[str, ...], bool | None], _Trie]] = {}
        self.words: list[FunctionWord] = []
        self._steps: dict[tuple[str, str, bool], list[_Trie]] = {}

    def step(self, token: Token) -> list["_Trie"]:
        """Where a token leads. All forms that no pattern names lead the same way, so the memory is bounded."""
        key = (token.form if token.form in self.branches else "", token.tag, token.spaced)
        if key not in self._steps:
            self._steps[key] = [
                child
                for form in dict.fromkeys((key[0], ""))
                for (tags, spaced), child in self.branches.get(form, {}).items()
                if token.tag.startswith(tags) and spaced in (None, token.spaced)
            ]
        return self._steps[key]

    def branch(self, form: str, element: _Element) -> "_Trie":
        return self.branches.setdefault(form, {}).setdefault((element.tags, element.spaced), _Trie())


def _element(text: str, row: Row) -> _Element:
    core = text.strip("[]()")
    forms, slash, tags = core.lstrip("!_+").rpartition("/")
    if not slash or not tags.isascii():
        raise DataError(f"expected forms/TAGS, found {text!r}", row.where, text)
    listed = (",",) if forms == "," else tuple(filter(None, forms.split(",")))
    return _Element(
        listed, tuple(tags.split(",")), not core.startswith("!"), {"_": True, "+": False}.get(core.lstrip("!")[0])
    )


class FunctionWords:
    def __init__(self, rows: Iterable[Row]) -> None:
        self._root = _Trie()
        self.words: list[FunctionWord] = []
        mistakes = Mistakes()
        for row in rows:
            with mistakes.collect():
                self._add(row)
        mistakes.raise_any()

    def _add(self, row: Row) -> None:
        pattern, category, features = row.fields(2, 3)
        parts = pattern.split()
        before = _element(parts.pop(0), row) if parts and parts[0][0] == "(" else None
        after = _element(parts.pop(), row) if parts and parts[-1][0] == "(" else None
        if all(part[0] == "[" for part in parts):
            raise DataError("a pattern needs an element that is not optional", row.where)
        word = FunctionWord(len(self.words), category, parse_features(features), row.where, before, after)
        self.words.append(word)
        choices = [([_element(part, row)], [])[: 1 + (part[0] == "[")] for part in parts]
        for chosen in product(*choices):
            nodes = [self._root]
            for element in (element for some in chosen for element in some):
                nodes = [node.branch(form, element) for node in nodes for form in element.forms or ("",)]
            for node in nodes:
                node.words.append(word)

    def match(self, tokens: list[Token], start: int) -> tuple[FunctionWord | None, int]:
        """The function word that begins at a token, and the index after its last token."""
        best, best_end = None, start
        nodes, end = [self._root], start
        while nodes and end < len(tokens):
            token = tokens[end]
            end += 1
            nodes = nodes[0].step(token) if len(nodes) == 1 else [child for node in nodes for child in node.step(token)]
            for node in nodes:
                for word in node.words:
                    if best and best_end == end and best.rank < word.rank:
                        break
                    if word.before and not word.before.fits(tokens[start - 1] if start else EDGE):
                        continue
                    if not word.after or word.after.fits(tokens[end] if end < len(tokens) else EDGE):
                        best, best_end = word, end
                        break
        return best, best_end
