"""Korean-to-English patterns: the sentences that a pack's own rules translate."""

from frames.frame import Frame
from frames.pattern_slots import Fillers, SlotReader
from frames.patterns import pattern_frame, pattern_parse
from frames.understanding import Discourse, Understanding
from grammars.errors import Mistakes
from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.synchronous.loading import load_patterns
from grammars.synchronous.slots import slots
from parsing.glr.korean import PatternMorphology, Spelled, TaggedSentence
from parsing.glr.korean_lattice import KoreanLattice, Vocabulary
from parsing.glr.stack import Stack, TooComplexError
from parsing.glr.table import Table
from parsing.morpheme import Sentence
from parsing.morphology import Morphology
from parsing.parser import Parser
from parsing.tree import Parse


def pattern_tables(library: Library, morphology: PatternMorphology) -> list[Table]:
    tables = []
    mistakes = Mistakes()
    for productions in load_patterns(library):
        with mistakes.collect():
            tables.append(Table(productions, morphology.spell))
    mistakes.raise_any()
    return tables


class Patterns:
    def __init__(self, library: Library, morphology: Morphology, parser: Parser, understanding: Understanding) -> None:
        assert isinstance(morphology, PatternMorphology)
        self._grammars = [(table, Vocabulary(table.terminals)) for table in pattern_tables(library, morphology)]
        self._reader = SlotReader(library, morphology, parser, understanding)

    def match(self, sentence: Sentence, lexicon: Lexicon, discourse: Discourse) -> tuple[Parse, Frame] | None:
        """The tree and frame that the last pack with a matching pattern gives."""
        if not isinstance(sentence, TaggedSentence) or "verbatim" in sentence.features:
            return None
        spelled, text = Spelled(sentence), sentence.normalised
        fillers = Fillers(self._reader, sentence, spelled, lexicon, discourse)

        def span(start: int, end: int) -> tuple[int, int]:
            return text.original_span(*spelled.span(start, end))

        for table, vocabulary in self._grammars:
            lattice = KoreanLattice(spelled, vocabulary, fillers.fill)
            try:
                found = table.could_match(lattice.words(), slots().keys()) and Stack(table, lattice).parse()
            except TooComplexError:
                continue
            if found:
                discourse.subject = None
                parts = (found, sentence, span, fillers.tried)
                return pattern_parse(*parts), pattern_frame(*parts)
        return None
