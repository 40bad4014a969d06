"""English to Korean: text, words, X-bar tree, frame, Korean. Korean to English imports none of this."""

from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from pathlib import Path
from weakref import WeakValueDictionary

from app.results import TranslatedLine, TranslatedSentence
from frames.english.understanding import EnglishUnderstanding
from generation.korean.generator import Korean, KoreanGrammar
from grammars.backwards import Backwards, Preferences
from grammars.errors import TeulError
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.tagger import shared_kiwi
from parsing.tree import Parse
from parsing.xbar.compiler import compile_network
from parsing.xbar.english.parser import EnglishParser
from parsing.xbar.korean import KoreanParser
from parsing.xbar.results import to_parse

_STYLES = ("plain", "polite", "formal")
_NEARLY_AS_LIKELY = 4.0
Packs = Iterable[Path | str]


def stem_tags(lemma: str) -> list[str]:
    """The tags that Kiwi finds for the last morpheme of a predicate's stem, the likeliest first."""
    analyses = shared_kiwi().analyze(lemma, top_n=4)
    likely = [tokens for tokens, score in analyses if score > analyses[0][1] - _NEARLY_AS_LIKELY and len(tokens) > 1]
    return [tokens[-2].tag for tokens in likely if tokens[-2].tag.startswith(("V", "XSV", "XSA"))]


class Tables:
    """The heavy tables of one set of packs. Each is loaded when first needed, and none changes afterwards."""

    def __init__(self, library: Library) -> None:
        self.library = library
        self.lexicon = Lexicon.load(library)

    @cached_property
    def preferences(self) -> Preferences:
        return Preferences(self.library, self.lexicon)

    @cached_property
    def english(self) -> EnglishParser:
        return EnglishParser(self.library)

    @cached_property
    def korean(self) -> KoreanParser:
        return KoreanParser(self.library)

    @cached_property
    def understanding(self) -> EnglishUnderstanding:
        return EnglishUnderstanding(self.library, self.english.network)

    @cached_property
    def grammar(self) -> KoreanGrammar:
        return KoreanGrammar(self.library, self.backwards(), shared_kiwi().join, stem_tags)

    def backwards(self, lexicon: Lexicon | None = None) -> Backwards:
        return Backwards(lexicon or self.lexicon, self.preferences)


_in_use: WeakValueDictionary[tuple[tuple[Path, int], ...], Tables] = WeakValueDictionary()


def shared_tables(packs: Packs = ()) -> Tables:
    """Engines with the same packs share their tables for as long as no file of the packs changes."""
    library = Library(packs)
    files = [path for pack in library.packs for path in [pack, *sorted(pack.rglob("*"))] if path.exists()]
    key = tuple((path.resolve(), path.stat().st_mtime_ns) for path in files)
    return _in_use.get(key) or _in_use.setdefault(key, Tables(library))


def _generator(tables: Tables, style: str) -> Korean:
    if style not in _STYLES:
        raise TeulError(f"unknown style {style!r}; use one of {', '.join(_STYLES)}")
    return Korean(tables.grammar, style)


def korean_generator(library: Library, style: str = "polite") -> Korean:
    return _generator(shared_tables(library.packs), style)


class EnglishToKorean:
    """It keeps nothing from one line to the next."""

    def __init__(self, packs: Packs = (), style: str = "polite") -> None:
        self.tables = shared_tables(packs)
        self.lexicon = self.tables.lexicon
        self.generator = _generator(self.tables, style)
        self._parser, self._understanding = self.tables.english, self.tables.understanding

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]:
        return [to_parse(each, line) for each in self._parser.parse(line, self.tables.backwards(lexicon), whole)]

    def translate_lines(self, lines: Sequence[str], lexicon: Lexicon | None = None) -> list[TranslatedLine]:
        return [self.translate_line(line, lexicon) for line in lines]

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> TranslatedLine:
        backwards = self.tables.backwards(lexicon)
        sentences = []
        for analysis in self._parser.parse(line, backwards):
            frame = self._understanding.understand(analysis, backwards)
            sentences.append(TranslatedSentence(to_parse(analysis, line), frame, self.generator.generate(frame)))
        return TranslatedLine(line, sentences)


@lru_cache(maxsize=1)
def _kept_tables(packs: tuple[Path | str, ...]) -> Tables:
    return shared_tables(packs)


def xbar_trees(line: str, language: str, packs: Packs = ()) -> list[str]:
    """The best tree of each sentence. One with no full parse gives a comment that says so, and then its phrases."""
    tables = _kept_tables(tuple(packs))
    if _checked(language) == "ko":
        found = tables.korean.parse(line, tables.lexicon)
    else:
        found = [(each.trees, each.full) for each in tables.english.parse(line, tables.backwards()) if each.trees]
    return [("" if full else "# no full parse\n") + "\n".join(map(str, trees)) for trees, full in found]


def xbar_network(language: str, packs: Packs = ()) -> str:
    return compile_network(Library(packs).rows(f"{_checked(language)}/parameters.txt")).to_text().rstrip()


def _checked(language: str) -> str:
    if language not in ("en", "ko"):
        raise TeulError(f"the X-bar parser reads en and ko, not {language}")
    return language
