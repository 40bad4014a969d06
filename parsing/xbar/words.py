"""What the parser is told about the words of a sentence."""

from dataclasses import dataclass, field

from grammars.entries import Entry
from grammars.errors import Location


@dataclass(frozen=True, slots=True, eq=False)
class Reading:
    """One way to take a word. The parser looks at the first three fields only."""

    subcategory: str
    attributes: frozenset[str] = frozenset()
    cost: int = 0
    features: dict[str, str] = field(default_factory=dict)
    entry: Entry | None = None
    where: Location | None = None

    def costing(self, cost: int) -> "Reading":
        return Reading(self.subcategory, self.attributes, cost, self.features, self.entry, self.where)


@dataclass(slots=True, eq=False)
class Word:
    text: str
    start: int
    end: int
    readings: list[Reading] = field(default_factory=list)
    tag: str = ""
    pause: bool = False
    """Punctuation stands before the word."""
