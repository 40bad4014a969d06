"""From text to sentences of terminals."""

import re
from collections.abc import Iterator, Sequence

from grammars.derivation import NOUNS, Derivations
from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.boundaries import UNWRITTEN_STOP, Boundaries
from parsing.content_words import ContentWords
from parsing.function_words import FunctionWords
from parsing.morpheme import Morpheme, Sentence, Token
from parsing.quantities import Quantities
from parsing.repairs import Repairs
from parsing.splitting import CLOSE_QUOTE, OPEN_QUOTE, Stretch, split
from parsing.tagger import Tagger
from parsing.text import HANGUL, JAMO, Normaliser, Text

CONTENT = frozenset({"noun", "noun_stem", "quantity", "verb", "adjective", "adverb", "determiner", "interjection"})
_AFTER_NOUN = ("J", "VCP", "XSN", "S", "W")
_LONGEST_TERM = 24
_SURROGATE = re.compile("[\ud800-\udfff]")


class Morphology:
    def __init__(self, library: Library) -> None:
        self._normaliser = Normaliser(library)
        self._tagger = Tagger(library)
        self._boundaries = Boundaries(library)
        self.derivations = Derivations(library)
        self._repairs = Repairs(library, self.derivations)
        self._words = {name: words.split() for name, words in library.table("ko/forms.txt").items()}
        self._quantities = Quantities(library)
        self.function_words = FunctionWords(library.rows("ko/words/*.txt"))
        self.terminals = {*CONTENT, "symbol", *(word.category for word in self.function_words.words)}

    def analyse(self, given: str, lexicon: Lexicon, whole: bool = False) -> list[Sentence]:
        """The sentences of one line, with offsets into it. `whole` takes the line as one sentence."""
        return self.analyse_all([given], lexicon, whole)[0]

    def analyse_all(self, lines: Sequence[str], lexicon: Lexicon, whole: bool = False) -> list[list[Sentence]]:
        """Kiwi reads all the lines first, since it is quicker when nothing else runs in between."""
        texts = list(map(self._normaliser.normalise, lines))
        tagged = [self._tokens(text.text, lexicon) if _is_korean(text.text) else None for text in texts]
        return [self._sentences(*line, lexicon, whole) for line in zip(lines, texts, tagged, strict=True)]

    def _sentences(
        self, given: str, text: Text, tokens: list[Token] | None, lexicon: Lexicon, whole: bool
    ) -> list[Sentence]:
        if not text.text.strip():
            return []
        if tokens is None:
            literal = Morpheme(
                "noun", text.text, "SL", 0, len(given), {"text": _SURROGATE.sub("\ufffd", given)}, begins_word=True
            )
            return [Sentence(given, 0, len(given), [literal], {"verbatim": "yes"})]
        stretches = split(*self._boundaries.find(tokens, text.text))
        if whole and stretches:
            tokens = [token for stretch in stretches for token in stretch.tokens]
            stretches = [Stretch(tokens, stretches[0].asides, {}, stretches[0].start, stretches[-1].end)]
        return [self._sentence(stretch, given, text, lexicon) for stretch in stretches]

    def _tokens(self, text: str, lexicon: Lexicon) -> list[Token]:
        """Kiwi's morphemes, cut again where its first cut ran through a noun of a pack or glossary."""
        tokens = self._tagger.tag(text)
        if len(lexicon.layers) == 1:
            return tokens
        nominal = [token for token in tokens if token.tag[0] in "NXS"]
        starts, ends = {token.start for token in nominal}, {token.end for token in nominal}
        missed = [span for span in _terms(text, lexicon) if span[0] not in starts or span[1] not in ends]
        if not missed:
            return tokens
        following = {token.start: token for token in reversed(self._tagger.tag(text, missed))}
        kept = [(a, b) for a, b in missed if b not in following or following[b].tag.startswith(_AFTER_NOUN)]
        return self._tagger.tag(text, kept) if kept else tokens

    def _sentence(self, stretch: Stretch, given: str, text: Text, lexicon: Lexicon) -> Sentence:
        start, end = text.original_span(stretch.start, stretch.end)
        written = text.text[stretch.start : stretch.end]
        if not _is_korean(written):
            literal = Morpheme("noun", written, "SL", start, end, {"text": written}, begins_word=True)
            features = {"verbatim": "yes"}
            return Sentence(given[start:end], start, end, [literal], features)
        morphemes = self._terminals(self._repairs.apply(stretch.tokens, text.text, lexicon), text.text, lexicon)
        _mark_words(morphemes)
        for morpheme in morphemes:
            if morpheme.category == "aside":
                morpheme.inner = [self._sentence(part, given, text, lexicon) for part in stretch.asides[morpheme.start]]
            morpheme.start, morpheme.end = text.original_span(morpheme.start, morpheme.end)
        return Sentence(given[start:end], start, end, morphemes, stretch.features)

    def _terminals(self, tokens: list[Token], text: str, lexicon: Lexicon) -> list[Morpheme]:
        content = ContentWords(text, tokens, lexicon, self.derivations, self._words)
        morphemes: list[Morpheme] = []
        opened = at = 0
        while at < len(tokens):
            tag = tokens[at].tag
            if tag == OPEN_QUOTE:
                opened, at = opened + 1, at + 1
            elif tag == CLOSE_QUOTE and morphemes:
                morphemes[-1].quotes_closed += 1
                at += 1
            elif tag == "SF" and tokens[at].form == UNWRITTEN_STOP:
                at += 1
            else:
                found, at = self._next(tokens, at, text, content, lexicon)
                found[0].quotes_opened, opened = opened, 0
                morphemes += found
        return morphemes

    def _next(
        self, tokens: list[Token], at: int, text: str, content: ContentWords, lexicon: Lexicon
    ) -> tuple[list[Morpheme], int]:
        """The longest reading at a token. Of equally long ones a function word wins, and then a quantity."""
        word, end = self.function_words.match(tokens, at)
        best: Morpheme | None = None
        if word:
            lemma = tokens[at].form if end == at + 1 else " ".join([token.form for token in tokens[at:end]])
            best = Morpheme(word.category, lemma, tokens[end - 1].tag, tokens[at].start, tokens[end - 1].end)
            best.features, best.rule = word.features, word.where
        if tokens[at].tag[0] not in "JE":
            for reading in (self._quantities.read(tokens, at, lexicon), content.listed(at)):
                if reading and reading[1] > end:
                    best, end = reading
        if best is None:
            return content.single(at)
        if best.category in ("quantity", "noun_stem"):  # a date that names an event is a stem
            best.features["written"] = text[best.start : best.end]
            best.lemma = best.lemma or best.features["written"]
        return [best], end


def _terms(text: str, lexicon: Lexicon) -> Iterator[tuple[int, int]]:
    """The longest noun of a pack or glossary that starts at each word."""
    done = 0
    for word in re.finditer(r"\w+", text):
        start = word.start()
        for end in range(min(start + _LONGEST_TERM, len(text)), start + 1, -1) if start >= done else ():
            key = text[start:end].replace(" ", "")
            if text[end - 1] != " " and any(
                each.pos in NOUNS for layer in lexicon.layers[:-1] for each in layer.get(key)
            ):
                yield start, end
                done = end
                break


def _is_korean(text: str) -> bool:
    return bool(HANGUL.search(text) or JAMO.search(text))


def _mark_words(morphemes: Sequence[Morpheme]) -> None:
    """Mark where each word begins, and the nouns that are only the first part of one."""
    previous: Morpheme | None = None
    has_content = False
    for morpheme in morphemes:
        category = morpheme.category
        if category in CONTENT or category == "negation":
            joined = previous is not None and previous.end >= morpheme.start and category in ("noun", "quantity")
            if joined and previous and previous.category in ("noun", "quantity", "adjective", "determiner"):
                previous.category = "noun_stem"
            elif has_content and not (previous and previous.category == "negation"):
                morpheme.begins_word = True
            has_content = True
        previous = morpheme
    if morphemes:
        morphemes[0].begins_word = True
