"""The endings that tell what a name is the name of: 치악산 is a mountain, and 세모그룹 a company."""

from collections.abc import Iterator
from typing import NamedTuple

from grammars.classes import lineages
from grammars.errors import DataError
from grammars.library import Library

_SHORTEST_STEM = 2


class Suffix(NamedTuple):
    semantic_class: str
    after_korean: str
    after_foreign: str
    topical: bool
    """The word before it tells what the body deals with, as in 체조협회, and so is translated."""

    def after(self, stem: str) -> tuple[str, str]:
        """The English and the class of the whole name."""
        return (self.after_korean or self.after_foreign).replace("_", stem), self.semantic_class


class Suffixes:
    def __init__(self, library: Library) -> None:
        self._suffixes: dict[str, Suffix] = {}
        for row in library.rows("ko/names/suffixes.txt"):
            endings, semantic_class, after_korean, after_foreign, topical = row.fields(3, 5)
            if semantic_class not in lineages():
                raise DataError(f"unknown class {semantic_class!r}", row.where, semantic_class)
            after_foreign = after_korean if after_foreign == "=" else after_foreign
            suffix = Suffix(semantic_class, after_korean, after_foreign, bool(topical))
            for ending in endings.split():
                self._suffixes.setdefault(ending, suffix)

    def get(self, ending: str) -> Suffix | None:
        return self._suffixes.get(ending)

    def of(self, word: str) -> Iterator[tuple[str, Suffix]]:
        """Each stem and ending that make up the word, the longest ending first."""
        for at in range(_SHORTEST_STEM, len(word)):
            if suffix := self._suffixes.get(word[at:]):
                yield word[:at], suffix
