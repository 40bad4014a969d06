"""The slots of a Korean pattern, parsed and understood by the ordinary pipeline."""

from copy import copy
from typing import NamedTuple

from frames.axes import children_of
from frames.conditions import ConditionReader
from frames.frame import Frame
from frames.understanding import Discourse, Understanding
from grammars.classes import lineages
from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.synchronous.rules import Features
from grammars.synchronous.slots import CLASS, slots, stand_ins
from parsing.glr.korean import PatternMorphology, Spelled, TaggedSentence
from parsing.glr.korean_lattice import slot_tokens
from parsing.glr.stack import TooComplexError
from parsing.morpheme import Token
from parsing.networks import Grammar
from parsing.parser import Parser
from parsing.tree import Parse

_MOST_ATTEMPTS = 300


class Filler(NamedTuple):
    parse: Parse
    frame: Frame


class SlotReader:
    def __init__(
        self, library: Library, morphology: PatternMorphology, parser: Parser, understanding: Understanding
    ) -> None:
        self.morphology, self._understanding = morphology, understanding
        self._clauses, self._phrases = parser, copy(parser)
        own = list(Library().rows("synchronous/slot-syntax.txt"))
        replaced = {row.text.split()[0] for row in own}
        kept = [row for row in library.rows("ko/syntax.txt") if row.text.split()[0] not in replaced]
        self._phrases.grammar = Grammar([*own, *kept], morphology.terminals)
        self._tests = {name: ConditionReader(slot.conditions, slot.where).read() for name, slot in slots().items()}

    def read(
        self, name: str, sentence: TaggedSentence, tokens: list[Token], lexicon: Lexicon, discourse: Discourse
    ) -> Filler | None:
        """Some tokens as the content of a slot, if they have a full parse as that."""
        slot, last = slots()[name], tokens[-1]
        if slot.is_clause and last.tag != "EF":
            form, _, tag = stand_ins()["ending"].partition("/")
            tokens = [*tokens, Token(form, tag, last.end, last.end)]
        part = self.morphology.part(sentence, tokens, lexicon)
        parse = (self._clauses if slot.is_clause else self._phrases).parse(part)
        if parse.status != "full":
            return None
        frame = self._understanding.understand(parse, lexicon, copy(discourse))
        if not slot.is_clause:
            parts = children_of(frame)
            if len(parts) != 1:
                return None
            frame = parts[0]
            frame.detach()
        frame.used.append(slot.where)
        return Filler(parse, frame) if self._tests[name](frame, {}) else None


class Fillers:
    """The slots that were tried on one sentence. Each is read once, however many rules ask for it."""

    def __init__(
        self, reader: SlotReader, sentence: TaggedSentence, spelled: Spelled, lexicon: Lexicon, discourse: Discourse
    ) -> None:
        self._reader, self._sentence, self._spelled = reader, sentence, spelled
        self._lexicon, self._discourse = lexicon, discourse
        self.tried: dict[tuple[str, int, int], Filler | None] = {}

    def fill(self, name: str, start: int, end: int) -> Features | None:
        key = (name, start, end)
        if key not in self.tried:
            if len(self.tried) >= _MOST_ATTEMPTS:
                raise TooComplexError
            tokens, halves = slot_tokens(self._spelled, start, end)
            whole = all(map(self._lexicon.lookup, halves)) and not self._cuts_quantity(name, tokens)
            read = self._reader.read
            self.tried[key] = read(name, self._sentence, tokens, self._lexicon, self._discourse) if whole else None
        filler = self.tried[key]
        return _features(name, filler.frame) if filler else None

    def _cuts_quantity(self, name: str, tokens: list[Token]) -> bool:
        """A place must not take the 영하 of 영하 5도. A number may leave its unit, and a date its beginning."""
        start, end = self._sentence.normalised.original_span(tokens[0].start, tokens[-1].end)
        edges = {"Number": (), "Date": (end,)}.get(name, (start, end))
        quantities = [morpheme for morpheme in self._sentence.morphemes if "written" in morpheme.features]
        return any(quantity.start < edge < quantity.end for quantity in quantities for edge in edges)


def _features(name: str, frame: Frame) -> Features:
    """What rules may test. A class comes with its ancestors, so that `place` matches a city."""
    head = (frame.get("pred") if frame.kind == "c" else None) or frame
    found = {key: frozenset({head.features[key]}) for key in slots()[name].features if key in head.features}
    if CLASS in slots()[name].features:
        found[CLASS] = frozenset(lineages().get(head.features.get("refers") or head.semantic_class, ()))
    return found
