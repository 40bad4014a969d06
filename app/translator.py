"""Korean to English: text, morphemes, tree, frame, English."""

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from app.results import TranslatedLine, TranslatedSentence
from frames.frame import Frame
from frames.understanding import Discourse, Understanding
from generation.english import English
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.morpheme import Sentence
from parsing.morphology import Morphology
from parsing.parser import Parser
from parsing.tree import Parse

if TYPE_CHECKING:
    from app.patterns import Patterns


class Translator:
    """Holds the loaded grammars. It keeps nothing from one line to the next."""

    def __init__(self, packs: Iterable[Path | str] = (), use_cues: bool = True) -> None:
        self.library = Library(packs)
        self.lexicon = Lexicon.load(self.library)
        has_patterns = bool(self.library.files("patterns/*.sync"))
        self.morphology = _pattern_morphology(self.library) if has_patterns else Morphology(self.library)
        self.parser = Parser(self.library, self.morphology.terminals)
        self.understanding = Understanding(self.library, self.morphology.derivations, use_cues)
        self.generator = English(self.library)
        self._patterns: Patterns | None = None
        if has_patterns:
            from app import patterns

            self._patterns = patterns.Patterns(self.library, self.morphology, self.parser, self.understanding)

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]:
        """Each sentence's tree: a pattern's, if one matches. `whole` gives the general tree of the line as one."""
        lexicon = lexicon or self.lexicon
        parses = []
        for sentence in self.morphology.analyse(line, lexicon, whole):
            matched = self._patterns.match(sentence, lexicon, Discourse()) if self._patterns and not whole else None
            parses.append(matched[0] if matched else self.parser.parse(sentence))
        return parses

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> TranslatedLine:
        return self.translate_lines([line], lexicon)[0]

    def translate_lines(self, lines: Sequence[str], lexicon: Lexicon | None = None) -> list[TranslatedLine]:
        """Each stage does all the lines before the next begins, which keeps its tables in the processor's cache."""
        lexicon = lexicon or self.lexicon
        analysed = self.morphology.analyse_all(lines, lexicon)
        parsed = [[self._general_parse(sentence, lexicon) for sentence in sentences] for sentences in analysed]
        framed = [self._understand(*line, lexicon) for line in zip(analysed, parsed, strict=True)]
        generate = self.generator.generate
        return [
            TranslatedLine(line, [TranslatedSentence(parse, frame, generate(frame)) for parse, frame in sentences])
            for line, sentences in zip(lines, framed, strict=True)
        ]

    def _general_parse(self, sentence: Sentence, lexicon: Lexicon) -> Parse | None:
        """Nothing, if a pattern takes the sentence."""
        if self._patterns and self._patterns.match(sentence, lexicon, Discourse()):
            return None
        return self.parser.parse(sentence)

    def _understand(
        self, sentences: list[Sentence], parses: list[Parse | None], lexicon: Lexicon
    ) -> list[tuple[Parse, Frame]]:
        """The trees and frames of one line. A pattern is matched again here, since its slots need the discourse."""
        discourse = Discourse()
        found = []
        for sentence, general in zip(sentences, parses, strict=True):
            matched = self._patterns.match(sentence, lexicon, discourse) if self._patterns and not general else None
            if not matched:
                parse = general or self.parser.parse(sentence)
                matched = parse, self.understanding.understand(parse, lexicon, discourse)
            found.append(matched)
        return found


def _pattern_morphology(library: Library) -> Morphology:
    """Imported here, so that nothing of the patterns is loaded unless a pack has some."""
    from parsing.glr.korean import PatternMorphology

    return PatternMorphology(library)
