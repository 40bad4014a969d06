"""Korean to English: text, morphemes, tree, frame, English."""

from collections.abc import Iterable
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
        lexicon = lexicon or self.lexicon
        discourse = Discourse()
        sentences = []
        for sentence in self.morphology.analyse(line, lexicon):
            parse, frame = self._understand(sentence, lexicon, discourse)
            sentences.append(TranslatedSentence(parse, frame, self.generator.generate(frame)))
        return TranslatedLine(line, sentences)

    def _understand(self, sentence: Sentence, lexicon: Lexicon, discourse: Discourse) -> tuple[Parse, Frame]:
        if self._patterns and (matched := self._patterns.match(sentence, lexicon, discourse)):
            return matched
        parse = self.parser.parse(sentence)
        return parse, self.understanding.understand(parse, lexicon, discourse)


def _pattern_morphology(library: Library) -> Morphology:
    """Imported here, so that nothing of the patterns is loaded unless a pack has some."""
    from parsing.glr.korean import PatternMorphology

    return PatternMorphology(library)
