"""The units that the parser reads."""

from dataclasses import dataclass, field

from grammars.entries import Entry
from grammars.errors import Location

DICTIONARY_ENDING = "다"


@dataclass(slots=True)
class Token:
    """A morpheme as Kiwi cut it, with offsets into the normalised text."""

    form: str
    tag: str
    start: int
    end: int
    spaced: bool = False
    also: str = ""
    """Another verb that is spelled the same here."""


EDGE = Token("", "END", 0, 0, spaced=True)
"""What stands before and after a sentence."""


@dataclass(slots=True, eq=False)
class Morpheme:
    """A terminal of the grammar: one of Kiwi's morphemes, or several that act as one (발표+하, ㄹ 수 있)."""

    category: str
    lemma: str
    tag: str
    start: int
    end: int
    features: dict[str, str] = field(default_factory=dict)
    senses: list[Entry] = field(default_factory=list)
    rule: Location | None = None
    begins_word: bool = False
    """A word, to the parser, is a content morpheme with the function morphemes after it."""
    quotes_opened: int = 0
    quotes_closed: int = 0
    inner: list["Sentence"] = field(default_factory=list)
    """What stands between the brackets of an aside."""

    def __str__(self) -> str:
        return f"{self.lemma}/{self.category}"


@dataclass(slots=True)
class Sentence:
    text: str
    start: int
    end: int
    morphemes: list[Morpheme]
    features: dict[str, str] = field(default_factory=dict)
    """Punctuation that belongs to no phrase, such as a quotation mark whose partner is in another sentence."""
