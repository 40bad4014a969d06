"""One row of the lexicon. docs/lexicon.md describes the format."""

import sys
from dataclasses import dataclass, field
from functools import lru_cache

from grammars.classes import lineages
from grammars.errors import DataError, Location
from grammars.rows import Row

PARTS_OF_SPEECH = ("n", "v", "a", "adv", "name", "intj", "pron", "det", "counter")
RELATIONS = ("obj", "subj", "arg", "verb", "mod", "head", "near")
PARTICLES = ("을", "이", "에", "에게", "에서", "로", "와", "의")
COMPLEMENTS = ("to", "ing", "objto", "bare", "of", "that")
_SWITCHES = {"mass", "pl", "the", "bare", "male", "female", "vi", "stative", "post", "wh", "neg"}
_COUNTER_SWITCHES = {"classifier", "ordinal", "label"}
_SETTINGS = {"adj", "prep", "comp", "count", *PARTICLES}


@dataclass(frozen=True, slots=True, eq=False)
class Entry:
    lemma: str
    pos: str
    english: str
    semantic_class: str
    where: Location
    flags: dict[str, str] = field(default_factory=dict)
    cues: tuple[tuple[str, frozenset[str]], ...] = ()

    @property
    def concept(self) -> str:
        return make_concept(self.english, self.pos)


def make_concept(english: str, pos: str) -> str:
    """`give up`, `v` gives `give_up_v`. A verb's object slot becomes `~`, and a real underscore `\\_`."""
    if pos == "pron":
        return english.replace(" ", "_")
    return english.replace("_", "~" if pos == "v" else "\\_").replace(" ", "_") + "_" + pos


@lru_cache(maxsize=50_000)
def split_concept(concept: str) -> tuple[str, str]:
    """The words and the part of speech of a concept."""
    words, _, pos = concept.rpartition("_")
    if pos != "p" and pos not in PARTS_OF_SPEECH:
        words, pos = concept, "pron"
    return words.replace("_", " ").replace("\\ ", "_"), pos


def parse_entry(row: Row) -> Entry:
    lemma, pos, english, semantic_class, rest = row.fields(4, 5)
    if not lemma or not english:
        raise DataError("a row needs both a lemma and its English", row.where)
    if pos not in PARTS_OF_SPEECH:
        message = f"unknown part of speech {pos!r}; use one of {', '.join(PARTS_OF_SPEECH)}"
        raise DataError(message, row.where, row.text.find(pos, len(lemma)))
    if semantic_class not in lineages():
        raise DataError(f"unknown class {semantic_class!r}", row.where, row.text.rfind(semantic_class))
    flags: dict[str, str] = {}
    cues = []
    for item in rest.split():
        relation, colon, words = item.partition(":")
        name, equals, value = item.partition("=")
        if colon and relation in RELATIONS and words:
            cues.append((relation, _cue_words(words, row)))
        elif equals and name in _SETTINGS and value:
            if name == "comp" and value not in COMPLEMENTS:
                raise DataError(f"comp must be one of {', '.join(COMPLEMENTS)}", row.where, item)
            flags[name] = value.replace("_", " ")
        elif item in _SWITCHES or (pos == "counter" and item in _COUNTER_SWITCHES):
            flags[item] = "yes"
        else:
            raise DataError(f"unknown flag or cue {item!r}", row.where, row.text.rfind(item))
    return Entry(lemma, sys.intern(pos), english, sys.intern(semantic_class), row.where, flags, tuple(cues))


def _cue_words(text: str, row: Row) -> frozenset[str]:
    words = text.replace("_", "").split(",")
    for word in words:
        if word.startswith("@") and word[1:] not in lineages():
            raise DataError(f"unknown class {word[1:]!r}", row.where, word)
    return frozenset(words)
