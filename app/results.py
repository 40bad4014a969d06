"""What translating a line gives, and what any direction of translation offers."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Protocol

from frames.frame import Frame
from generation.ordering import Word
from grammars.errors import Location
from grammars.lexicon import Lexicon
from parsing.tree import STATUSES, Parse


@dataclass(slots=True)
class TranslatedSentence:
    parse: Parse
    frame: Frame
    translation: str

    @property
    def unknown(self) -> list[str]:
        guessed = [node for node in self.frame.walk() if "guessed" in node.features]
        return [node.features["name"] for node in sorted(guessed, key=lambda node: node.span or (0, 0))]


@dataclass(slots=True)
class TranslatedLine:
    source: str
    sentences: list[TranslatedSentence]

    @property
    def translation(self) -> str:
        return " ".join(sentence.translation for sentence in self.sentences) if self.sentences else self.source

    @property
    def status(self) -> str:
        """That of the worst sentence."""
        return max((sentence.parse.status for sentence in self.sentences), key=STATUSES.index, default=STATUSES[0])

    @property
    def unknown(self) -> list[str]:
        return list(dict.fromkeys(word for sentence in self.sentences for word in sentence.unknown))


class Generator(Protocol):
    def generate(self, frame: Frame) -> str: ...

    def realise(self, frame: Frame, used: list[Location] | None = None) -> list[tuple[str, Word]]:
        """The printed words, each with the node that it came from. `used` collects the rules applied."""
        ...


class Engine(Protocol):
    """Translates in one direction. A `lexicon` argument replaces the engine's own: `engine.lexicon.under(glossary)`."""

    @property
    def lexicon(self) -> Lexicon: ...

    @property
    def generator(self) -> Generator: ...

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]: ...

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> TranslatedLine: ...

    def translate_lines(self, lines: Sequence[str], lexicon: Lexicon | None = None) -> list[TranslatedLine]:
        """What `translate_line` gives for each, and perhaps sooner."""
        ...
