"""Language pairs that a pack defines by a synchronous grammar alone, and the check of all `.sync` files."""

from collections.abc import Sequence

from app.patterns import pattern_tables
from app.results import TranslatedLine, TranslatedSentence
from frames.frame import Frame
from frames.patterns import ATTACHED, PATTERN, WORDING, pattern_frame, pattern_parse
from generation.ordering import Word
from grammars.errors import DataError, Location, Mistakes, TeulError
from grammars.lexicon import Layer, Lexicon
from grammars.library import Library
from grammars.synchronous.loading import load_pairs
from grammars.synchronous.reader import Pair
from grammars.synchronous.rules import Production
from parsing.glr.korean import PatternMorphology
from parsing.glr.stack import Stack, TooComplexError
from parsing.glr.table import Table
from parsing.glr.words import SourceWord, WordLattice, read_words, spell_words, split_sentences
from parsing.morpheme import Sentence
from parsing.tree import Parse

_LONGEST_QUOTE = 80


class FixedWording:
    """Says a frame whose wording is all fixed text."""

    def generate(self, frame: Frame) -> str:
        return "".join(text for text, _ in self.realise(frame))

    def realise(self, frame: Frame, used: list[Location] | None = None) -> list[tuple[str, Word]]:
        nodes = list(frame.walk())[1:]
        if PATTERN not in frame.features or any(node.role != WORDING or "text" not in node.features for node in nodes):
            raise TeulError("a pack's language can only be generated from the frames of its own grammar")
        words = [Word(node.features["text"], node, verbatim=True) for node in nodes]
        return [
            (" " * (at > 0 and ATTACHED not in word.node.features) + word.text, word) for at, word in enumerate(words)
        ]


class PackPair:
    def __init__(self, pair: Pair, productions: Sequence[Production]) -> None:
        self.source, self.target = pair.source, pair.target
        self.names = {pair.source: pair.source_name, pair.target: pair.target_name}
        self.lexicon = Lexicon([Layer()])
        self.generator = FixedWording()
        self._table = Table(productions, spell_words)
        self._vocabulary = frozenset(self._table.terminals)

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]:
        return [sentence.parse for sentence in self._translate(line, lexicon, whole)]

    def translate_lines(self, lines: Sequence[str], lexicon: Lexicon | None = None) -> list[TranslatedLine]:
        return [self.translate_line(line, lexicon) for line in lines]

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> TranslatedLine:
        return TranslatedLine(line, self._translate(line, lexicon, whole=False))

    def _translate(self, line: str, lexicon: Lexicon | None, whole: bool) -> list[TranslatedSentence]:
        if lexicon and any(layer.keys() for layer in lexicon.layers):
            raise TeulError(f"a glossary cannot be used from {self.source} to {self.target}; add rules to the pack")
        sentences = filter(None, [read_words(line)]) if whole else split_sentences(line)
        return [self._sentence(line, words) for words in sentences]

    def _sentence(self, line: str, words: list[SourceWord]) -> TranslatedSentence:
        start, end = words[0].start, words[-1].end
        sentence, lattice = Sentence(line[start:end], start, end, []), WordLattice(words)
        stack = Stack(self._table, lattice)
        try:
            found = stack.parse()
        except TooComplexError:
            raise self._refusal(sentence, "it is too long or too ambiguous") from None
        if found is None:
            raise self._refusal(sentence, self._cause(sentence, lattice, stack.reached))
        parts = (found, sentence, lattice.span)
        frame = pattern_frame(*parts, {})
        return TranslatedSentence(pattern_parse(*parts, {}), frame, self.generator.generate(frame))

    def _cause(self, sentence: Sentence, lattice: WordLattice, reached: int) -> str:
        written = [sentence.text[word.start - sentence.start : word.end - sentence.start] for word in lattice.words]
        for word, text in zip(lattice.words, written, strict=True):
            if word.terminal not in self._vocabulary:
                return f"no rule has the word {_quoted(text)}"
        if reached < lattice.size:
            return f"no rule fits the words up to {_quoted(written[reached])}, word {reached + 1}"
        return "it ends too soon, or no rule's conditions hold"

    def _refusal(self, sentence: Sentence, cause: str) -> TeulError:
        pair = f"{self.names[self.source]}-to-{self.names[self.target]}"
        return TeulError(f"{_quoted(sentence.text)} is outside the pack's {pair} grammar: {cause}")


def _quoted(text: str) -> str:
    return repr(text if len(text) <= _LONGEST_QUOTE else text[:_LONGEST_QUOTE] + "...")


def load_pack_pairs(library: Library) -> list[PackPair]:
    pairs = []
    mistakes = Mistakes()
    for pair, productions in load_pairs(library):
        with mistakes.collect():
            pairs.append(PackPair(pair, productions))
    mistakes.raise_any()
    return pairs


def check_patterns(library: Library) -> list[DataError]:
    """Every mistake in the packs' patterns and language pairs."""
    mistakes = Mistakes()
    if library.files("patterns/*.sync"):
        with mistakes.collect():
            pattern_tables(library, PatternMorphology(library))
    with mistakes.collect():
        load_pack_pairs(library)
    return mistakes.errors
