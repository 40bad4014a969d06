"""Gathers the words that the guesser learns from: foreign ones with their spellings, and Korean ones."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from koroman import romanize

from frames.guessing.sounds import SYLLABLES, Sounds, plain_latin
from grammars.entries import Entry
from grammars.lexicon import Lexicon
from grammars.rows import read_text

_KOREAN_PERSON = re.compile(r"[A-Z][a-z]+ [A-Z][a-z]+[- ][A-Za-z]+")
_CERTAIN_TOLERANCE = 0.18
_DOUBTFUL_TOLERANCE = 0.11


class Pair(NamedTuple):
    hangul: str
    latin: str
    proper: bool


class Samples:
    """`foreign` is certainly so. `doubtful` holds names that sound like their English, as Korean ones do too."""

    def __init__(self, data: Path, lexicon: Lexicon, sounds: Sounds, surnames: dict[str, str]) -> None:
        self.foreign: set[Pair] = set()
        self.doubtful: set[Pair] = set()
        self.people: set[str] = set()
        self.native_names: set[str] = set()
        self.native_nouns: set[str] = set()
        self.marked_people: set[str] = set()
        self.marked_others: set[str] = set()
        self._sounds = sounds
        self._surnames = surnames
        for entry in lexicon.layers[-1]:
            if entry.pos in ("name", "n"):
                self._add_entry(entry)
        self._add_frequency_list(data / "dictionaries/nikl-frequency.tsv")
        self._add_marked_text(data / "text/klue-ner-marked.ko")

    def _add_entry(self, entry: Entry) -> None:
        proper = entry.pos == "name"
        is_person = entry.semantic_class == "person"
        if is_person and self._is_korean_name(entry.lemma) and _KOREAN_PERSON.fullmatch(entry.english):
            self.people.add(entry.lemma)
            return
        certain = entry.semantic_class in ("given", "surname")
        tolerance = _CERTAIN_TOLERANCE if certain else _DOUBTFUL_TOLERANCE
        for hangul, english in _word_pairs(entry.lemma, entry.english):
            pair = Pair(hangul, plain_latin(english), proper)
            if proper and entry.semantic_class not in ("given", "surname", "person") and _is_romanised(pair):
                self.native_names.add(hangul)
            if not english.isupper() and self._sounds.alike(hangul, english, tolerance):
                (self.foreign if certain else self.doubtful).add(pair)

    def _add_frequency_list(self, path: Path) -> None:
        for line in read_text(path).splitlines():
            _, _, word, origin, part_of_speech = line.split("\t")
            word = word.rstrip("0123456789")
            if part_of_speech != "명" or not SYLLABLES.fullmatch(word):
                continue
            spelled = re.fullmatch(r"(?:&[가-힣]+)?([A-Za-z][a-z -]+)", origin)
            if spelled and self._sounds.alike(word, spelled[1], _CERTAIN_TOLERANCE):
                self.foreign.add(Pair(word, plain_latin(spelled[1]), False))
            elif not re.search("[A-Za-z]", origin):
                self.native_nouns.add(word)

    def _add_marked_text(self, path: Path) -> None:
        for words, kind in re.findall("<([가-힣 ]+):(PS|LC|OG)>", read_text(path)):
            if kind != "PS":
                self.marked_others.update(word for word in words.split() if 1 < len(word) < 5)
            elif self._is_korean_name(words):
                self.marked_people.add(words)

    def _is_korean_name(self, word: str) -> bool:
        return len(word) == 3 and " " not in word and word[0] in self._surnames


def _word_pairs(lemma: str, english: str) -> Iterator[tuple[str, str]]:
    korean, latin = lemma.split(), english.split()
    pairs = zip(korean, latin, strict=True) if len(korean) == len(latin) else [("".join(korean), english)]
    return ((hangul, word) for hangul, word in pairs if SYLLABLES.fullmatch(hangul))


def _is_romanised(pair: Pair) -> bool:
    """Whether the English holds the word's first two syllables in Revised Romanization."""
    return 1 < len(pair.hangul) < 5 and romanize(pair.hangul[:2]) in pair.latin
