"""Function words: patterns over Kiwi's morphemes that give one terminal each.

    pattern | category | features
    ㄹ/ETM 수/NNB [도,는,이/J] 있/V | auxiliary | modal=can

An element is `forms/TAGS`; either list may be empty, and a tag is a prefix. `[element]` is optional. `(element)` at
either end must stand beside the match and is not part of it; `(!element)` must not stand there. The tag `END` is the
edge of the sentence. `_` before an element demands a space before it, and `+` forbids one. The longest match wins,
and then the earliest row.
"""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import NamedTuple

from grammars.errors import DataError, Location, Mistakes
from grammars.rows import Row, parse_features
from parsing.morpheme import EDGE, Token


@dataclass(slots=True)
class _Element:
    forms: tuple[str, ...]
    tags: tuple[str, ...]
    wanted: bool
    spaced: bool | None

    def fits(self, token: Token) -> bool:
        same = token.tag.startswith(self.tags) and (not self.forms or token.form in self.forms)
        return (same and self.spaced in (None, token.spaced)) == self.wanted


class FunctionWord(NamedTuple):
    rank: int
    category: str
    features: dict[str, str]
    where: Location
    before: _Element | None
    after: _Element | None


_Steps = dict[str, tuple[tuple["_Trie", ...], tuple["_Trie", ...]]]
"""For each tag, where a token leads without a space before it, and with one."""


class _Trie:
    __slots__ = ("_steps", "_unnamed", "branches", "words")

    def __init__(self) -> None:
        self.branches: dict[str, dict[tuple[tuple[str, ...], bool | None], _Trie]] = {}
        self.words: list[FunctionWord] = []
        self._steps: dict[str, _Steps] = {}
        self._unnamed: _Steps = {}

    def step(self, token: Token) -> tuple["_Trie", ...]:
        """Where a token leads. All forms that no pattern names lead the same way, so the memory is bounded."""
        try:
            return (self._steps[token.form] if token.form in self.branches else self._unnamed)[token.tag][token.spaced]
        except KeyError:
            form = token.form if token.form in self.branches else ""
            steps = self._steps.setdefault(form, {}) if token.form in self.branches else self._unnamed
            found = steps[token.tag] = self._children(form, token.tag, False), self._children(form, token.tag, True)
            return found[token.spaced]

    def _children(self, form: str, tag: str, spaced: bool) -> tuple["_Trie", ...]:
        return tuple(
            child
            for each in dict.fromkeys((form, ""))
            for (tags, wanted), child in self.branches.get(each, {}).items()
            if tag.startswith(tags) and wanted in (None, spaced)
        )

    def branch(self, form: str, element: _Element) -> "_Trie":
        children, key = self.branches.setdefault(form, {}), (element.tags, element.spaced)
        return children.get(key) or children.setdefault(key, _Trie())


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
        word = FunctionWord(len(self.words), sys.intern(category), parse_features(features), row.where, before, after)
        self.words.append(word)
        nodes = [self._root]
        for part in parts:
            element = _element(part, row)
            reached = [node.branch(form, element) for node in nodes for form in element.forms or ("",)]
            nodes = reached + nodes if part[0] == "[" else reached
        for node in nodes:
            node.words.append(word)

    def match(self, tokens: list[Token], start: int) -> tuple[FunctionWord | None, int]:
        """The function word that begins at a token, and the index after its last token."""
        best, best_end = None, start
        nodes, end = self._root.step(tokens[start]), start + 1
        while nodes:
            following = tokens[end] if end < len(tokens) else EDGE
            onward: tuple[_Trie, ...] = ()
            for node in nodes:
                for word in node.words:
                    if best and best_end == end and best.rank < word.rank:
                        break
                    if word.before and not word.before.fits(tokens[start - 1] if start else EDGE):
                        continue
                    if not word.after or word.after.fits(following):
                        best, best_end = word, end
                        break
                if node.branches and following is not EDGE:
                    onward += node.step(following)
            nodes, end = onward, end + 1
        return best, best_end
