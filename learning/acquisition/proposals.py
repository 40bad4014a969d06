"""Lexicon rows that are proposed for a pack."""

import re
from collections import Counter
from contextlib import suppress
from functools import cached_property
from typing import NamedTuple

from grammars.entries import Entry, parse_entry
from grammars.errors import DataError, Location
from grammars.lexicon import Lexicon
from grammars.rows import Row, split_comment

WORDS, NAMES, TERMS, PREFERRED, SENSES, BLANKS = KINDS = (
    "new words",
    "names",
    "terms",
    "preferred translations",
    "sense rules",
    "rows to fill",
)
_DEFAULT_CLASSES = {"v": "act", "a": "quality", "adv": "manner"}
_OF_THE_ENGLISH = ("mass", "pl", "the", "bare", "adj", "prep", "stative", "post", "comp")
"""The flags that hold of an English word whatever it translates."""
_LONGEST_EXAMPLE = 70


class Sense(NamedTuple):
    lemma: str
    pos: str
    english: str
    semantic_class: str
    flags: tuple[str, ...] = ()
    note: str = ""

    def __str__(self) -> str:
        fields = [self.lemma, self.pos, self.english, self.semantic_class, " ".join(self.flags)]
        row = " | ".join(fields).removesuffix(" | ")
        return f"{'' if self.english else '# '}{row}{'  # ' if self.note else ''}{self.note}"

    def entry(self) -> Entry | None:
        """None if the row would not load, or would not read back as it was meant."""
        text = str(self)
        try:
            entry = parse_entry(Row(split_comment(text)[0], Location("learned", 0, text)))
        except DataError:
            return None
        return entry if (entry.lemma, entry.english) == (self.lemma, self.english) else None


class Proposal(NamedTuple):
    """Rows of one lemma that stand or fall together."""

    kind: str
    senses: tuple[Sense, ...]
    times: int
    pairs: tuple[int, ...] = ()
    """The numbers of the sentence pairs that the rows would touch."""

    @property
    def lemma(self) -> str:
        return self.senses[0].lemma


def flags_of(entry: Entry) -> tuple[str, ...]:
    return tuple(name if value == "yes" else f"{name}={value.replace(' ', '_')}" for name, value in entry.flags.items())


def copy_of(entry: Entry, note: str) -> Sense:
    cues = tuple(f"{relation}:{','.join(sorted(items))}" for relation, items in entry.cues)
    return Sense(entry.lemma, entry.pos, entry.english, entry.semantic_class, flags_of(entry) + cues, note)


def times(count: int) -> str:
    return "once" if count == 1 else f"{count} times"


def excerpt(text: str, span: tuple[int, int]) -> str:
    """The words around a span, on one line."""
    start = max(min(span[0] - _LONGEST_EXAMPLE // 2, len(text) - _LONGEST_EXAMPLE), 0)
    end = max(start + _LONGEST_EXAMPLE, span[1])
    return "…" * (start > 0) + " ".join(text[start:end].split()) + "…" * (end < len(text))


class Analogies:
    """Gives a new row the class and flags of the rows that have the same English, or the same head word."""

    def __init__(self, lexicon: Lexicon) -> None:
        self._lexicon = lexicon

    @cached_property
    def _by_english(self) -> dict[tuple[str, str], list[Entry]]:
        found: dict[tuple[str, str], list[Entry]] = {}
        for layer in self._lexicon.layers:
            for key in list(layer.keys()):
                with suppress(DataError):  # a bad row that the text never uses should not end a long run
                    for entry in layer.get(key):
                        found.setdefault((entry.english, entry.pos), []).append(entry)
        return found

    def knows(self, english: str, pos: str) -> bool:
        return (english, pos) in self._by_english

    def sense(self, lemma: str, pos: str, english: str, fallback: str = "entity") -> Sense:
        words = re.split(" (?:of|with|for|in|to) ", english)[0].split() or [""]
        head = words[0] if pos == "v" else words[-1]
        same = self._by_english.get((english, pos), [])
        alike = same or self._by_english.get((head.lower(), "n") if pos == "name" else (head, pos), [])
        classes = Counter(entry.semantic_class for entry in alike)
        semantic_class = classes.most_common(1)[0][0] if alike else _DEFAULT_CLASSES.get(pos, fallback)
        shared: tuple[str, ...] = _OF_THE_ENGLISH if same else ("mass", "pl", "prep") if pos == "n" else ()
        if same and pos == "v":
            shared = (*shared, "vi", "을", "에", "에게", "와")
        votes = Counter(flag for entry in alike for flag in flags_of(entry) if flag.partition("=")[0] in shared)
        return Sense(lemma, pos, english, semantic_class, tuple(f for f, n in votes.items() if 2 * n > len(alike)))
