"""The parse tree and its printed forms."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count
from typing import Any

from grammars.errors import Location
from parsing.morpheme import Morpheme, Sentence
from parsing.networks import MOVED, TRACE

STATUSES = ("full", "partial", "gloss")


@dataclass(slots=True, eq=False)
class Tree:
    category: str
    children: list["Tree"] = field(default_factory=list)
    morpheme: Morpheme | None = None
    rule: Location | None = None
    moved: "Tree | None" = None
    """For an `np_trace`, the `generic_np` that it stands for."""
    index: int = 0
    """The number that a trace shares with its phrase."""
    inner: list["Parse"] = field(default_factory=list)

    def walk(self) -> Iterator["Tree"]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children[::-1]

    def leaves(self) -> list[Morpheme]:
        return [node.morpheme for node in self.walk() if node.morpheme]

    def to_text(self, depth: int = 0) -> str:
        label = f"{self.category}-{self.index}" if self.index else self.category
        parts = [*self.children, *(parse.tree for parse in self.inner)]
        if self.morpheme:
            label += f" {self.morpheme.lemma}"
        if all(not part.children for part in parts):
            return f"({' '.join([label, *(part.to_text() for part in parts)])})"
        return f"({label}" + "".join(f"\n{'  ' * (depth + 1)}{part.to_text(depth + 1)}" for part in parts) + ")"

    def to_json(self) -> dict[str, Any]:
        found: dict[str, Any] = {"category": self.category}
        if self.index:
            found["index"] = self.index
        if self.rule:
            found["rule"] = str(self.rule)
        if self.morpheme:
            found |= {"lemma": self.morpheme.lemma, "span": [self.morpheme.start, self.morpheme.end]}
        if parts := [*self.children, *(parse.tree for parse in self.inner)]:
            found["children"] = [part.to_json() for part in parts]
        return found


@dataclass(slots=True)
class Parse:
    sentence: Sentence
    tree: Tree
    status: str


def bind_traces(tree: Tree) -> None:
    """Give each `np_trace` the latest `generic_np` that is complete and still free, as TINA's float register does."""
    _bind(tree, [], count(1))


def _bind(node: Tree, floating: list[Tree], numbers: Iterator[int]) -> None:
    for child in node.children:
        if child.category == TRACE and floating:
            child.moved = floating.pop()
            child.index = child.moved.index = next(numbers)
        elif child.category == MOVED:
            _bind(child, [], numbers)
            floating.append(child)
        elif child.children:
            _bind(child, floating, numbers)
