"""What the parser finds: source and target at once."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from grammars.synchronous.rules import GAP, SPACE, Features, Production, Target
from parsing.glr.table import Label


@dataclass(slots=True, eq=False)
class Derivation:
    """A word, a slot, or a reduction with the target chosen for it. Its ends are positions in the parser's input."""

    label: Label
    start: int
    end: int
    features: Features = field(default_factory=dict)
    weight: int = 0
    fixed: int = 0
    """How much of the input is matched by the rules' own words, not by slots."""
    production: Production | None = None
    target: Target | None = None
    children: tuple["Derivation", ...] = ()
    depth: int = 0

    def walk(self) -> Iterator["Derivation"]:
        stack = [self]
        while stack:
            node = stack.pop()
            yield node
            stack += node.children[::-1]

    def wording(self) -> list[tuple[str, "Derivation"]]:
        """The translation: text, spaces and gaps, each with the reduction that wrote it. A slot has no text."""
        if self.target is None:
            return [("", self)]
        below = [child.wording() for child in self.children if isinstance(child.label, str)]
        said: list[tuple[str, Derivation]] = []
        for item in self.target.items:
            if isinstance(item, str):
                said.append((item, self))
            else:
                said += _pieces(below[item.place])[item.part - 1] if item.part else below[item.place]
        return said


def _pieces(wording: list[tuple[str, Derivation]]) -> list[list[tuple[str, Derivation]]]:
    pieces: list[list[tuple[str, Derivation]]] = [[]]
    for item in wording:
        if item[0] == GAP:
            while pieces[-1] and pieces[-1][-1][0] == SPACE:
                pieces[-1].pop()
            pieces.append([])
        elif item[0] != SPACE or pieces[-1]:
            pieces[-1].append(item)
    return pieces
