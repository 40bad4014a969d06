"""A production: one source pattern, and the target rules that compete for it."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from decimal import Decimal, InvalidOperation
from typing import NamedTuple

from grammars.errors import Location

START = "S"
PARTS = ":parts"
"""The feature that tells how many pieces a discontinuous translation has. No rule can name it."""
MOST_PARTS = 9
SPACE, GAP = " ", "\n"
"""The items of a target that stand between two words, and between two pieces."""

Values = frozenset[str]
Features = Mapping[str, Values]
NONE: Values = frozenset()
WHOLE: Values = frozenset({"1"})


class Symbol(NamedTuple):
    """`{NP2}` has the category `NP` and the label `NP2`."""

    category: str
    label: str


class Path(NamedTuple):
    """A feature of the symbol at some place in the source."""

    place: int
    feature: str


class Link(NamedTuple):
    """In a target, the translation of the source symbol at a place: one piece of it, or all if `part` is 0."""

    place: int
    part: int = 0


class Condition(NamedTuple):
    """`=` asks for a shared value, or for any value if `right` is empty. With a penalty, it is only a preference."""

    left: Path
    operator: str
    right: Path | Values
    penalty: int = 0
    text: str = ""

    def accepts(self, found: Values, wanted: Values) -> bool:
        if self.operator in "<>":
            return any(_exceeds(a, b) if self.operator == ">" else _exceeds(b, a) for a in found for b in wanted)
        shared = bool(found & wanted if self.right else found)
        return shared == (self.operator == "=")

    def holds(self, children: Sequence[Features]) -> bool:
        return self.accepts(resolve(self.left, children), resolve(self.right, children))


def _exceeds(first: str, second: str) -> bool:
    try:
        return Decimal(first) > Decimal(second)
    except InvalidOperation:
        return False


def resolve(value: Path | Values, children: Sequence[Features]) -> Values:
    if isinstance(value, Path):
        return children[value.place].get(value.feature, WHOLE if value.feature == PARTS else NONE)
    return value


@dataclass(frozen=True, slots=True, eq=False)
class Target:
    items: tuple[str | Link, ...]
    constraints: tuple[Condition, ...]
    preferences: tuple[Condition, ...]
    where: Location

    @property
    def links(self) -> list[Link]:
        return [item for item in self.items if isinstance(item, Link)]


@dataclass(slots=True, eq=False)
class Production:
    name: str
    category: str
    source: tuple[str | Symbol, ...]
    """Symbols, and the text between them as it was written."""
    head: int | None
    features: dict[str, Path | Values]
    weight: int
    where: Location
    targets: list[Target] = field(default_factory=list)
    """The most specific first."""

    @property
    def symbols(self) -> list[Symbol]:
        """A place is an index into this list."""
        return [item for item in self.source if isinstance(item, Symbol)]

    @property
    def is_unit(self) -> bool:
        return len(self.source) == len(self.symbols) == 1

    def paths(self) -> set[Path]:
        """Every feature that the production looks at."""
        conditions = [each for target in self.targets for each in (*target.constraints, *target.preferences)]
        sides = [*self.features.values(), *(side for each in conditions for side in (each.left, each.right))]
        return {side for side in sides if isinstance(side, Path)}

    def choose(self, children: Sequence[Features]) -> tuple[Target, int] | None:
        """The most specific target whose constraints hold, with its penalty. Of equals, the least penalised."""
        best: tuple[Target, int] | None = None
        for target in self.targets:
            if best and len(target.constraints) < len(best[0].constraints):
                break
            if all(condition.holds(children) for condition in target.constraints):
                penalty = sum(each.penalty for each in target.preferences if not each.holds(children))
                if not best or penalty < best[1]:
                    best = (target, penalty)
        return best

    def inherit(self, target: Target, children: Sequence[Features]) -> Features:
        """The features of the reduced symbol: the head's, with the production's own laid over them."""
        features = {} if self.head is None else dict(children[self.head])
        features |= {name: resolve(value, children) for name, value in self.features.items()}
        whole = (resolve(Path(link.place, PARTS), children) for link in target.links if not link.part)
        parts = 1 + target.items.count(GAP) + sum(int(min(count)) - 1 for count in whole)
        features[PARTS] = frozenset({str(min(parts, MOST_PARTS + 1))})
        return {name: values for name, values in features.items() if values}
