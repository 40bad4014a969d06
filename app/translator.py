"""Korean to English: text, morphemes, tree, frame, English."""

from collections.abc import Iterable
from pathlib import Path

from app.results import TranslatedLine, TranslatedSentence
from frames.understanding import Discourse, Understanding
from generation.english import English
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.morphology import Morphology
from parsing.parser import Parser
from parsing.tree import Parse


class Translator:
    """Holds the loaded grammars. It keeps nothing from one line to the next."""

    def __init__(self, packs: Iterable[Path | str] = (), use_cues: bool = True) -> None:
        self.library = Library(packs)
        self.lexicon = Lexicon.load(self.library)
        self.morphology = Morphology(self.library)
        self.parser = Parser(self.library, self.morphology.terminals)
        self.understanding = Understanding(self.library, self.morphology.derivations, use_cues)
        self.generator = English(self.library)

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]:
        sentences = self.morphology.analyse(line, lexicon or self.lexicon, whole)
        return [self.parser.parse(sentence) for sentence in sentences]

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> TranslatedLine:
        lexicon = lexicon or self.lexicon
        discourse = Discourse()
        sentences = []
        for parse in self.parse(line, lexicon):
            frame = self.understanding.understand(parse, lexicon, discourse)
            sentences.append(TranslatedSentence(parse, frame, self.generator.generate(frame)))
        return TranslatedLine(line, sentences)
