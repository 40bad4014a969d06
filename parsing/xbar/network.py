"""The grammar network: a node for each category, bar level and subcategory, with the links between them."""

from dataclasses import dataclass, field
from itertools import groupby
from typing import NamedTuple

from grammars.errors import Location

LEFT, RIGHT = "left", "right"
COMPLEMENT, SPECIFIER, ADJUNCT, PREDICATION = "complement", "specifier", "adjunct", "predication"
SWITCHES = ("content", "trace", "binds", "open", "inner", "inherent", "pause", "loose")
"""What a link may say of itself. docs/english-to-korean.md describes each."""
BUILT_IN_ATTRIBUTES = ("gap", "second_gap", "barrier", "caseless", "turned")
GAP, SECOND_GAP, BARRIER, CASELESS, TURNED = (1 << place for place in range(len(BUILT_IN_ATTRIBUTES)))


class Pattern(NamedTuple):
    """A node, with the attributes that an item there must have and must lack, as bits."""

    node: str
    having: int = 0
    lacking: int = 0
    text: str = ""

    def admits(self, attributes: int) -> bool:
        return attributes & (self.having | self.lacking) == self.having


@dataclass(frozen=True, slots=True, eq=False)
class Link:
    """A dominance link. Its patterns are the local constraint on the host and the percolation constraint."""

    position: str
    host: Pattern
    side: str
    dependent: Pattern
    function: str
    where: Location
    switches: frozenset[str] = frozenset()
    sets: int = 0
    clears: int = 0
    percolates: int = 0
    cost: int = 0
    """In hundredths of a nat, like every cost."""


class Subcategory(NamedTuple):
    category: str
    attributes: int
    complements: tuple[Link, ...]
    """The one nearest to the head comes first."""


class Assigner(NamedTuple):
    case: int
    head: Pattern
    position: str


class Start(NamedTuple):
    pattern: Pattern
    cost: int


def bar(category: str) -> str:
    return category + "bar"


def phrase(category: str) -> str:
    return category + "P"


@dataclass
class Network:
    categories: list[str] = field(default_factory=list)
    preterminals: list[str] = field(default_factory=list)
    complement_side: dict[str, str] = field(default_factory=dict)
    specifier_side: dict[str, str] = field(default_factory=dict)
    subcategories: dict[str, Subcategory] = field(default_factory=dict)
    silent: list[Link] = field(default_factory=list)
    """The complements of heads that are not pronounced."""
    satellites: list[Link] = field(default_factory=list)
    """Specifiers and adjuncts."""
    barriers: set[str] = field(default_factory=set)
    many_crossings: bool = False
    needs_case: str = ""
    cases: int = 0
    """The attributes that name cases."""
    assigners: list[Assigner] = field(default_factory=list)
    starts: list[Start] = field(default_factory=list)
    bits: dict[str, int] = field(default_factory=lambda: {n: 1 << at for at, n in enumerate(BUILT_IN_ATTRIBUTES)})

    def mask(self, attributes: frozenset[str]) -> int:
        """Attributes that no parameter mentions make no difference, and are left out."""
        return sum(self.bits.get(name, 0) for name in attributes)

    def to_text(self) -> str:
        """Each node, and under it its links. A dominance link's number is its place in the order of the phrase."""
        lines = []
        for category in self.categories:
            top, middle = phrase(category), bar(category)
            mine = [link for link in self.satellites if link.host.node in (top, middle)]
            upper = [link for link in mine if link.host.node == top or link.position == SPECIFIER]
            silent = [link for link in self.silent if link.host.node == middle]
            lines += self._node(top, upper, f"{middle} head")
            head = f"{category} head{' optional' * bool(silent)}"
            lines += self._node(middle, [link for link in mine if link not in upper] + silent, head)
            below = {name: each for name, each in self.subcategories.items() if each.category == category != name}
            lines += [category, *(f"  subsumes {name}" for name in below)]
            for name, each in below.items():
                lines += self._node(name, list(each.complements), "")
        return "\n".join([*lines, *self.preterminals]) + "\n"

    def _node(self, name: str, links: list[Link], head: str) -> list[str]:
        """With a head, links of one kind on one side share a number. A subcategory's complements each have one."""
        links = sorted(links, key=lambda link: (link.position not in (COMPLEMENT, SPECIFIER), link.side))
        places: list[list[str]] = [[head]] if head else []
        for (side, _), group in groupby(links, lambda link: (link.side, link.position if head else link)):
            parts = [self._describe(link) for link in group]
            places.insert(0 if side == LEFT else len(places), parts)
        return [name, *(f"  {place} dominates {part}" for place, parts in enumerate(places, 1) for part in parts)]

    def _describe(self, link: Link) -> str:
        optional = " optional" * (link.position != COMPLEMENT or link in self.silent)
        barrier = " barrier" * (link.dependent.node in self.barriers)
        condition = f" if {link.host.text}" * ("[" in link.host.text)
        return f"{link.dependent.text} {link.position}{optional}{barrier}{condition}"
