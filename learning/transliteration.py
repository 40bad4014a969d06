"""Learns to tell foreign words from Korean ones, and to spell the foreign ones in Latin letters."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Iterable, Sequence
from functools import cache
from pathlib import Path

from frames.guessing import origins, transliteration, vocabulary
from frames.guessing.classifier import Classifier
from frames.guessing.korean import PersonalNames
from frames.guessing.origins import FOREIGN, NATIVE, PERSON, Origins, origin_features
from frames.guessing.sounds import NOTHING, Sounds, align, letters_of
from frames.guessing.transliteration import Contexts, history_features
from grammars.lexicon import Lexicon
from grammars.library import Library
from learning.classifiers import Example, train_classifier
from learning.name_samples import Pair, Samples

_ORIGINS_HEADER = """\
# Learned by `teul train` from the lexicon, the National Institute of Korean Language's 2005 frequency list and the
# names marked in KLUE NER (CC BY-SA 4.0). Do not edit.
# feature of a word | origin:weight, in tenths
"""
_SPELLINGS_HEADER = """\
# Learned by `teul train` from the lexicon and the loanwords of the National Institute of Korean Language's 2005
# frequency list. Do not edit.
# Hangul letter | feature, where a dot is the letter's own place | spelling:weight, in tenths
"""
_NAMES_HEADER = "# Gathered by `teul train` from the lexicon: the words of its foreign names. Do not edit.\n"
_ALIGNMENT_ROUNDS = 2
_LEAST_SPELLING_COUNT = 3
_NOUNS_A_NAME = 12
_SURE = 0.1  # a cost: the other origins have less than a tenth of the probability


def learn(data: Path, lexicon: Lexicon) -> dict[Path, str]:
    """The text of each learned file, by its path below `grammars/`."""
    library = Library()
    sounds = Sounds(library)
    samples = Samples(data, lexicon, sounds, PersonalNames(library).surnames)
    pairs, origin_rows = _learn_origins(samples)
    origin_text = "".join(f"{feature} | {weights}\n" for feature, weights in origin_rows.items())
    names = sorted({pair.latin for pair in pairs if pair.proper})
    return {
        Path(origins.WEIGHTS): _ORIGINS_HEADER + origin_text,
        Path(transliteration.WEIGHTS): _SPELLINGS_HEADER + _learn_spellings(pairs, sounds, Contexts(library)),
        Path(vocabulary.NAMES): _NAMES_HEADER + "".join(f"{name}\n" for name in names),
    }


def _learn_origins(samples: Samples) -> tuple[list[Pair], dict[str, str]]:
    """The foreign pairs and the origins' weights. A first classifier, from the certain words, sorts the others."""
    labels = {(word, False): NATIVE for word in samples.native_nouns}
    labels |= {(pair.hangul, False): FOREIGN for pair in samples.foreign}
    first = Origins(Classifier(train_classifier(_origin_examples(labels))))

    def is_foreign(word: str) -> bool:
        return first.likeliest(word, False) == FOREIGN

    def is_korean(word: str) -> bool:
        return first.costs(word, False)[NATIVE] < _SURE

    pairs = set(samples.foreign)
    for pair in samples.doubtful:
        # A name that is not simply romanised, such as 런던, needs less evidence.
        plain = pair.hangul in samples.native_names or not pair.proper
        if is_foreign(pair.hangul) or not (plain or is_korean(pair.hangul)):
            pairs.add(pair)
    labels = {(word, False): NATIVE for word in samples.native_nouns}
    labels |= {(word, True): NATIVE for word in samples.native_names | samples.marked_others if is_korean(word)}
    # Firms, places and works are often named with ordinary words.
    labels |= {(word, True): NATIVE for word in sorted(samples.native_nouns)[::_NOUNS_A_NAME] if len(word) > 1}
    people = {word for word in samples.marked_people if not is_foreign(word)}
    labels |= {(word, True): PERSON for name in people | samples.people for word in (name, name[1:])}
    labels |= {(pair.hangul, pair.proper): FOREIGN for pair in pairs}
    labels |= {(word, True): PERSON for word in samples.people}
    return sorted(pairs), train_classifier(_origin_examples(labels))


def _origin_examples(labels: dict[tuple[str, bool], str]) -> list[Example]:
    return [(origin_features(word, proper), origin) for (word, proper), origin in sorted(labels.items())]


def _learn_spellings(pairs: Sequence[Pair], sounds: Sounds, contexts: Contexts) -> str:
    words = [letters_of(pair.hangul) for pair in pairs]
    cost: Callable[[str, str], float] = cache(sounds.cost)
    for _ in range(_ALIGNMENT_ROUNDS + 1):
        alignments = [align(letters, pair.latin, cost)[1] for letters, pair in zip(words, pairs, strict=True)]
        counts = _count_spellings(zip(words, alignments, strict=True))
        cost = _costs_from(counts, sounds)

    examples: dict[str, list[Example]] = defaultdict(list)
    for pair, letters, pieces in zip(pairs, words, alignments, strict=True):
        spelled = ""
        steps = zip(letters, [*letters[1:], "$"], pieces, contexts.of(pair.hangul, pair.proper), strict=True)
        for letter, following, piece, context in steps:
            if counts[letter][piece] >= _LEAST_SPELLING_COUNT:
                examples[letter].append(([*context, *history_features(spelled, following)], piece or NOTHING))
            spelled += piece
    return "".join(
        f"{letter} | {feature} | {weights}\n"
        for letter in sorted(examples)
        for feature, weights in train_classifier(examples[letter]).items()
    )


def _count_spellings(aligned: Iterable[tuple[list[str], list[str]]]) -> dict[str, Counter[str]]:
    counts: dict[str, Counter[str]] = defaultdict(Counter)
    for letters, pieces in aligned:
        for letter, piece in zip(letters, pieces, strict=True):
            counts[letter][piece] += 1
    return counts


def _costs_from(counts: dict[str, Counter[str]], sounds: Sounds) -> Callable[[str, str], float]:
    @cache
    def cost(letter: str, piece: str) -> float:
        prior = math.exp(-4 * sounds.cost(letter, piece))
        return -math.log((counts[letter][piece] + prior) / (counts[letter].total() + 1))

    return cost
