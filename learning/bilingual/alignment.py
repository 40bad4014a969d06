"""Joins the three models: from sentence pairs to pairs of trees with their links."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from frames.names import Guesser
from grammars.library import Library
from learning.bilingual import word_model
from learning.bilingual.chart import Link, parse_pair
from learning.bilingual.english import EnglishWord, read_english, sentence_starts
from learning.bilingual.forests import HeadFinalForest, ProjectiveForest
from learning.bilingual.korean import KoreanSentence, KoreanSide, Translator, read_korean
from parsing.attachment import Attachments
from parsing.english.attachment import EnglishAttachments

MOST_KOREAN, MOST_ENGLISH = 40, 64
"""The longest sentences that are parsed together, in words and in tokens."""
LINK_WEIGHT = 150
"""What a certain link is worth to the parser, in hundredths of a nat."""
_POSSIBLE, _SURE = 0.25, 0.5
"""A link is offered to the parser if either direction finds it possible, and stands alone if both are sure."""
_LONGEST_ENGLISH = 200


class Pair(NamedTuple):
    korean: KoreanSide
    reference: str
    english: list[EnglishWord]
    prior: NDArray[np.float32]


class Alignment(NamedTuple):
    pair: Pair
    korean_heads: list[list[int]]
    """For each sentence, each word's head. The root heads itself."""
    english_heads: list[int]
    links: dict[int, int]
    """The English word of each unit that has one."""
    besides: dict[int, int]
    """For an English word with no link, the unit that it probably helps to translate."""
    in_trees: set[int]
    """The units whose links the two trees bear out."""
    joint: bool
    """False if some sentence was too long or too loosely translated, and has only word links."""


class Aligner:
    def __init__(self, translator: Translator, library: Library) -> None:
        self._translator = translator
        self._attachments = Attachments(library)
        self.sounds_like = lru_cache(100_000)(Guesser(library).sounds_like)

    def read(self, korean: str, english: str) -> Pair:
        return self.pair(read_korean(korean, self._translator, self._attachments), english)

    def pair(self, korean: KoreanSide, english: str) -> Pair:
        words = read_english(english)
        return Pair(korean, english, words, word_model.expected(korean.units, words, self.sounds_like))


def align(pairs: Sequence[Pair]) -> Iterator[Alignment]:
    """Trains the word model on all the pairs, and then parses each."""
    posteriors = word_model.train([(pair.korean.units, pair.english, pair.prior) for pair in pairs])
    return map(parse_together, pairs, posteriors)


def _english_forest(words: Sequence[EnglishWord]) -> ProjectiveForest:
    return ProjectiveForest(EnglishAttachments().score([word.form for word in words], [word.tag for word in words]))


def _offered(sentence: KoreanSentence, chances: word_model.Posteriors, start: int, end: int) -> dict[Link, int]:
    """The union of the two directions' links, between the head morphemes of words."""
    either, mean = np.maximum(*chances)[:, start:end], (chances.forward + chances.backward)[:, start:end] / 2
    return {
        (word, int(other)): round(LINK_WEIGHT * float(mean[unit, other]))
        for word, unit in enumerate(sentence.heads)
        if unit is not None
        for other in np.flatnonzero(either[unit] >= _POSSIBLE)
    }


def parse_together(pair: Pair, chances: word_model.Posteriors) -> Alignment:
    sentences, words = pair.korean.sentences, pair.english
    starts = sentence_starts(words) if len(sentences) > 1 or len(words) > MOST_ENGLISH else [0]
    korean = [None if each.scores is None else HeadFinalForest(each.scores.tolist()) for each in sentences]
    korean_heads = [
        forest.best() if forest else list(range(len(each.words)))
        for each, forest in zip(sentences, korean, strict=True)
    ]
    english_heads = list(range(len(words)))
    links: dict[int, int] = {}
    parsed = 0
    for at, (start, end) in enumerate(zip(starts, [*starts[1:], len(words)], strict=True)):
        if not 0 < end - start <= _LONGEST_ENGLISH:
            continue
        english, trees = _english_forest(words[start:end]), None
        forest = korean[at] if len(starts) == len(sentences) else None
        if forest and forest.size <= MOST_KOREAN and english.size <= MOST_ENGLISH:
            trees = parse_pair(forest, english, _offered(sentences[at], chances, start, end))
        english_heads[start:end] = [start + head for head in (trees.english if trees else english.best())]
        if trees:
            parsed += 1
            korean_heads[at] = trees.korean
            units = sentences[at].heads
            links |= {unit: start + other for word, other in trees.links if (unit := units[word]) is not None}
    in_trees = set(links)
    both = np.minimum(*chances)
    for unit, other in np.argwhere(both >= _SURE).tolist():
        if unit not in links and other not in links.values():
            links[unit] = other
    linked = set(links.values())
    besides = {other: unit for unit, other in np.argwhere(chances.forward > _SURE).tolist() if other not in linked}
    return Alignment(pair, korean_heads, english_heads, links, besides, in_trees, parsed == len(sentences))
