"""The Korean side of a pair: its content morphemes, with what the translator made of each."""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import NamedTuple, Protocol

import numpy as np
from numpy.typing import NDArray

from frames.frame import Frame
from frames.senses import related
from generation.ordering import Word
from grammars.entries import Entry, split_concept
from grammars.lexicon import Lexicon
from parsing.attachment import Attachments, head_of, words_of
from parsing.morpheme import Morpheme, Sentence
from parsing.morphology import CONTENT
from parsing.parser import MOST_WORDS
from parsing.tree import Parse

_KINDS = {"verb": "v", "adjective": "a", "adverb": "adv", "determiner": "det", "interjection": "intj"}
_RELATIONS = {"v": ("obj", "subj", "arg"), "a": ("subj",), "adv": ("verb",), "n": ("verb", "mod", "head")}


class _Sentence(Protocol):
    parse: Parse
    frame: Frame


class Line(Protocol):
    @property
    def sentences(self) -> Sequence[_Sentence]: ...

    @property
    def translation(self) -> str: ...


class _Generator(Protocol):
    def realise(self, frame: Frame) -> list[tuple[str, Word]]: ...


class Translator(Protocol):
    """What learning needs of the Korean-to-English engine."""

    @property
    def lexicon(self) -> Lexicon: ...

    @property
    def generator(self) -> _Generator: ...

    def parse(self, line: str, lexicon: Lexicon | None = None, whole: bool = False) -> list[Parse]: ...

    def translate_line(self, line: str, lexicon: Lexicon | None = None) -> Line: ...


class Neighbour(NamedTuple):
    """A word that a cue could name."""

    relation: str
    lemma: str
    semantic_class: str


@dataclass(slots=True)
class Unit:
    """A content morpheme. Function morphemes are left out of the alignment, as in the paper."""

    lemma: str
    kind: str
    """The lexicon's part of speech, `number`, or `literal` for Latin letters."""
    span: tuple[int, int]
    hints: frozenset[str]
    """The English words that the lexicon leads one to expect."""
    listed: bool
    proper: bool
    joined: bool = False
    """Whether it directly follows a noun, with no particle between."""
    negative: bool = False
    entry: Entry | None = None
    guess: str = ""
    guessed_class: str = "entity"
    neighbours: tuple[Neighbour, ...] = ()
    place: float | None = None
    """Where its English stands in our own translation, from 0 to 1."""


class KoreanSentence(NamedTuple):
    words: list[str]
    heads: list[int | None]
    """The number of the unit that is each word's head morpheme."""
    scores: NDArray[np.int32] | None
    """None if the sentence is too long to parse at once."""


class KoreanSide(NamedTuple):
    text: str
    units: list[Unit]
    sentences: list[KoreanSentence]
    draft: str


@lru_cache(maxsize=50_000)
def english_words(text: str) -> frozenset[str]:
    return frozenset(re.findall(r"\d+(?:[.,]\d+)+|[^\W_]+", text.lower()))


def _hints(morpheme: Morpheme, senses: Sequence[Entry], lexicon: Lexicon) -> frozenset[str]:
    texts = [text for sense in senses for text in (sense.english, sense.flags.get("adj", ""))]
    texts += [morpheme.features.get(key, "") for key in ("text", "written", "value")]
    if not senses:
        lemma = morpheme.lemma[:12]
        parts = [part for cut in range(2, len(lemma)) for part in (lemma[:cut], lemma[-cut:])]
        texts += [entry.english for part in parts for entry in lexicon.lookup(part)]
    return english_words(" ".join(texts))


def in_order(sentence: Sentence) -> Iterator[Morpheme]:
    """Every morpheme, those between brackets too."""
    for morpheme in sentence.morphemes:
        yield morpheme
        for inner in morpheme.inner:
            yield from in_order(inner)


def kind_of(morpheme: Morpheme) -> str:
    if morpheme.category == "quantity":
        return "number"
    if "text" in morpheme.features:
        return "literal"
    if morpheme.senses:
        return morpheme.senses[0].pos
    if morpheme.tag in ("VA", "XSA"):
        return "a"
    return _KINDS.get(morpheme.category, "name" if morpheme.tag == "NNP" else "n")


def read_sentences(
    text: str,
    sentences: Sequence[Sentence],
    lexicon: Lexicon,
    attachments: Attachments,
    nodes: Mapping[tuple[int, int], Frame | None] | None = None,
) -> KoreanSide:
    """`nodes` gives the frame node at a span, or None where an idiom has taken the word in."""
    side = KoreanSide(text, [], [], "")
    for sentence in sentences:
        numbers: dict[Morpheme, int] = {}
        before = None
        for morpheme in in_order(sentence):
            span = morpheme.start, morpheme.end
            node = nodes.get(span) if nodes else None
            if morpheme.category in CONTENT and (node or not nodes or span not in nodes):
                senses = node.senses if node and node.senses else morpheme.senses
                hints = _hints(morpheme, senses, lexicon)
                unit = Unit(morpheme.lemma, kind_of(morpheme), span, hints, bool(senses), morpheme.tag == "NNP")
                unit.joined = before in numbers and side.units[-1].kind != "v" and morpheme.category != "verb"
                if node and "name" in node.features:
                    _describe(unit, node)
                numbers[morpheme] = len(side.units)
                side.units.append(unit)
            before = morpheme
        words = words_of(sentence.morphemes)
        scores = np.array(attachments.score(sentence.morphemes), np.int32) if 0 < len(words) <= MOST_WORDS else None
        written = [text[word[0].start : word[-1].end] for word in words]
        side.sentences.append(KoreanSentence(written, [numbers.get(head_of(word)) for word in words], scores))
    return side


def _describe(unit: Unit, node: Frame) -> None:
    unit.entry, unit.negative = node.entry, "negative" in node.features
    if node.entry and unit.kind != "number":
        unit.lemma, unit.kind = node.features["name"], node.entry.pos
    elif "concept" in node.features:
        unit.guess, unit.guessed_class = split_concept(node.features["concept"])[0], node.semantic_class
        unit.hints |= english_words(unit.guess)
    unit.neighbours = tuple(
        Neighbour(relation, other.features["name"], other.features.get("refers") or other.semantic_class)
        for relation in _RELATIONS.get(unit.kind, ())
        for other in related(node, relation)
        if other.entry and "name" in other.features
    )


def read_korean(text: str, translator: Translator, attachments: Attachments) -> KoreanSide:
    """Translates the text, to know each word's sense, its neighbours and its place in English order."""
    line = translator.translate_line(text)
    nodes: dict[tuple[int, int], Frame | None] = {}
    printed: list[tuple[str, Word]] = []
    for sentence in line.sentences:
        for node in sentence.frame.walk():
            if node.span and "name" in node.features:
                nodes.setdefault(node.span, node)
                if node.kind == "p":
                    nodes |= {other.span: None for other, _ in node.absorbed if other.span and other.kind == "q"}
        printed += translator.generator.realise(sentence.frame)
    sentences = [sentence.parse.sentence for sentence in line.sentences]
    side = read_sentences(text, sentences, translator.lexicon, attachments, nodes)
    places: dict[tuple[int, int] | None, list[float]] = {}
    done, length = 0, sum(len(written) for written, _ in printed)
    for written, word in printed:
        places.setdefault(word.node.span, []).append((done + len(written) / 2) / length)
        done += len(written)
    for unit in side.units:
        if found := places.get(unit.span):
            unit.place = found[-1] if unit.kind != "v" else found[len(found) // 2]
    return side._replace(draft=line.translation)
