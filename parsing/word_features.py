"""The parser's words, and the numbers that describe them to the attachment network."""

from functools import lru_cache
from typing import NamedTuple
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from grammars.classes import lineages
from grammars.entries import PARTICLES, Entry
from grammars.errors import DataError
from grammars.library import Library
from parsing.morpheme import Morpheme
from parsing.morphology import CONTENT

_COMPARED = ("class", "kind", "last", "syllable")
_ATTRIBUTES = ["lemma", *_COMPARED, "tag", "field", "pos", "frame", "first", "inner", "tail", "role", "mark", "shape"]
_PUNCTUATION = ("comma", "stop", "symbol", "aside")
_MOST_BETWEEN = np.array([1, 3, 2, 1, 1, 1, 2, 1], dtype=np.float32)
"""How far the verbs (twice), commas, topics, subjects, objects, links and relative clauses in a gap are counted."""
PAIR_FEATURES = len(_MOST_BETWEEN) + 7


class Description(NamedTuple):
    lemmas: NDArray[np.uint32]
    keys: NDArray[np.uint32]
    """For each word, a hash for each template."""
    pairs: NDArray[np.float32]
    """For each of `pairs_of`: what lies between the words, what they share, and whether the head expects the other."""


def key_of(text: str) -> int:
    return crc32(text.encode(errors="replace"))


@lru_cache(maxsize=128)
def pairs_of(size: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Every dependent with every later head, in the order of the dependents."""
    dependents, heads = np.triu_indices(size, 1)
    return dependents, heads


def words_of(morphemes: list[Morpheme]) -> list[list[Morpheme]]:
    words: list[list[Morpheme]] = []
    for morpheme in morphemes:
        if morpheme.begins_word or not words:
            words.append([])
        words[-1].append(morpheme)
    return words


def head_of(word: list[Morpheme]) -> Morpheme:
    for morpheme in reversed(word):
        if morpheme.category in CONTENT:
            return morpheme
    return word[0]


class Templates:
    """Describes sentences by the rows of ko/attachment.txt."""

    def __init__(self, library: Library) -> None:
        rows = []
        for row in library.rows("ko/attachment.txt"):
            names = row.text.split()
            for name in names:
                if name not in _ATTRIBUTES:
                    raise DataError(f"unknown attribute {name!r}; use {', '.join(_ATTRIBUTES)}", row.where, name)
            rows.append([key_of(" ".join([name, *names])) | 1 if name in names else 0 for name in _ATTRIBUTES])
        self._factors = np.array(rows, dtype=np.uint32).T
        self._seeds = self._factors.sum(axis=0, dtype=np.uint32)

    def describe(self, words: list[list[Morpheme]]) -> Description:
        contents = [head_of(word) for word in words]
        attributes, kinds = zip(*map(_attributes, words, contents), strict=True)
        texts = "\n".join(map("\n".join, attributes)).encode(errors="replace").split(b"\n")  # `key_of`, all at once
        values = np.fromiter(map(crc32, texts), np.uint32, len(texts)).reshape(len(words), -1)
        dependents, heads = pairs_of(len(words))
        counts = np.frombuffer(b"".join(kinds), np.uint8).reshape(len(words), -1).cumsum(0, np.float32)
        compared = values[:, 1:5]
        pairs = np.zeros((len(heads), PAIR_FEATURES), np.float32)
        pairs[:, :-7] = np.minimum(counts.take(heads - 1, 0) - counts.take(dependents, 0), _MOST_BETWEEN)
        pairs[:, -7:-3] = compared.take(dependents, 0) == compared.take(heads, 0)
        pairs[:, -3] = _next_alike([each[3] for each in attributes]).take(dependents) < heads
        for dependent, head, column in _expected(words, contents):
            pairs[dependent * (2 * len(words) - dependent - 3) // 2 + head - 1, column] = 1
        return Description(values[:, 0].copy(), values @ self._factors + self._seeds, pairs)


@lru_cache(maxsize=50_000)
def _of_sense(sense: Entry) -> tuple[str, str, str, str]:
    frame = "".join(particle for particle in PARTICLES if particle in sense.flags) + sense.flags.get("comp", "")
    field = lineages().get(sense.semantic_class, ("",))[:3][-1]
    return sense.semantic_class, field, sense.pos + sense.flags.get("vi", ""), frame


def _attributes(word: list[Morpheme], head: Morpheme) -> tuple[tuple[str, ...], bytes]:
    """A word's attributes, in the order of `_ATTRIBUTES`, and which of the counted kinds it is of."""
    last, category, lemma = head, head.category, head.lemma
    form = mark = ""
    tail = []
    for morpheme in word[word.index(head) + 1 :]:
        if morpheme.category in _PUNCTUATION:
            mark = morpheme.category
            continue
        last, mark = morpheme, ""
        tail.append(morpheme.lemma)
        if morpheme.category == "ending":
            form = morpheme.features["form"]
        elif morpheme.category == "copula":
            category = head.category + "+copula"
    comma = mark == "comma"
    for morpheme in word:
        if morpheme.quotes_closed or morpheme.quotes_opened:
            mark += "`" * bool(morpheme.quotes_opened) + "'" * bool(morpheme.quotes_closed)
    features = last.features
    kind = last.category + (form if last.category == "ending" else features.get("adnominal", ""))
    semantic_class, field, pos, frame = _of_sense(head.senses[0]) if head.senses else (head.tag, head.tag, "", "")
    if head.category == "quantity" and "value" not in head.features:
        lemma = semantic_class = field = "date"
    attributes = (
        lemma,
        semantic_class,
        kind,
        last.lemma if tail else head.tag,
        lemma[-2:] if category == "verb" else lemma[-1:],
        category + head.tag,
        field,
        f"{category} {pos} {'adverbial' in head.features} {'verbal' in head.features}",
        frame,
        word[0].category + word[0].tag,
        tail[0] if tail else "",
        " ".join(tail[-2:]),
        features.get("particle") or features.get("link", ""),
        mark,
        f"{category} {form} {kind}",
    )
    verb, cases = bool(form), (kind == "topic_marker", kind == "subj_marker", kind == "obj_marker")
    return attributes, bytes((verb, verb, comma, *cases, form == "link", form == "adnominal"))


def _next_alike(endings: list[str]) -> NDArray[np.intp]:
    """For each word, the next one that ends as it does."""
    latest: dict[str, int] = {}
    following = [len(endings)] * len(endings)
    for at, ending in enumerate(endings):
        if ending in latest:
            following[latest[ending]] = at
        latest[ending] = at
    return np.array(following)


def _expected(words: list[list[Morpheme]], contents: list[Morpheme]) -> list[tuple[int, int, int]]:
    """Dependent, head and column: -2 where a verb's case frame names the particle, -1 where a cue names the noun."""
    found = []
    particles: dict[str, list[int]] = {}
    lemmas: dict[str, int] = {}
    for at, (word, head) in enumerate(zip(words, contents, strict=True)):
        for sense in head.senses if head.category == "verb" else ():
            for flag in sense.flags:
                if flag in particles:
                    found += [(dependent, at, -2) for dependent in particles[flag]]
            for relation, items in sense.cues:
                if relation != "near" and not items.isdisjoint(lemmas):
                    found += [(lemmas[item], at, -1) for item in items if item in lemmas]
        lemmas[head.lemma] = at
        for morpheme in word:
            if "particle" in morpheme.features:
                particles.setdefault(morpheme.features["particle"], []).append(at)
    return found
