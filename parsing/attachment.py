"""How well each word attaches to each later one: a linear model over hashed features, in whole numbers."""

from functools import lru_cache
from pathlib import Path
from zlib import crc32

import numpy as np
from numpy.typing import NDArray

from grammars.errors import DataError
from grammars.library import BUILT_IN, Library
from parsing.morpheme import Morpheme
from parsing.morphology import CONTENT

WEIGHTS = BUILT_IN / "ko/learned/attachment.npz"
TABLE_BITS = 21
_WORD = ("lemma", "tag", "class", "tail", "last", "kind", "mark", "shape", "first", "pos")
_SIDES = ("d", "d-1", "d+1", "h", "h-1", "h+1")
_PAIR = ("distance", "verbs", "commas", "alike", "topics", "subjects", "objects", "links", "to_end", "same", "frame")
_CROSSES_QUOTE = 600
_MIX = np.uint64(0x9E3779B97F4A7C15)
_PUNCTUATION = ("comma", "stop", "symbol", "aside")


@lru_cache(maxsize=100_000)
def _number(text: str) -> int:
    return crc32(text.encode()) + 1


def words_of(morphemes: list[Morpheme]) -> list[list[Morpheme]]:
    words: list[list[Morpheme]] = []
    for morpheme in morphemes:
        if morpheme.begins_word or not words:
            words.append([])
        words[-1].append(morpheme)
    return words


def head_of(word: list[Morpheme]) -> Morpheme:
    return next((morpheme for morpheme in reversed(word) if morpheme.category in CONTENT), word[0])


def _describe(word: list[Morpheme]) -> tuple[tuple[str, ...], tuple[bool, ...]]:
    """A word's attributes, in the order of `_WORD`, and which of the counted kinds it is of."""
    head = head_of(word)
    rest = word[word.index(head) + 1 :]
    tail = [morpheme for morpheme in rest if morpheme.category not in _PUNCTUATION]
    mark = ("," if rest[-1].category == "comma" else rest[-1].category) if rest and rest[-1] not in tail else ""
    mark += '"' * any(morpheme.quotes_closed for morpheme in word) + "`" * bool(word[0].quotes_opened)
    last = tail[-1] if tail else head
    form = next((each.features["form"] for each in reversed(tail) if each.category == "ending"), "")
    kind = last.category + (form if last.category == "ending" else last.features.get("adnominal", ""))
    category = head.category + ("+copula" if any(morpheme.category == "copula" for morpheme in tail) else "")
    sense = head.senses[0] if head.senses else None
    date = "date" if head.category == "quantity" and "value" not in head.features else ""
    attributes = (
        date or head.lemma,
        category + head.tag,
        date or (sense.semantic_class if sense else head.tag),
        " ".join(morpheme.lemma for morpheme in tail[-2:]),
        last.lemma if tail else head.tag,
        kind,
        mark,
        f"{category} {form} {kind}",
        word[0].category + word[0].tag,
        category
        + (sense.pos + sense.flags.get("vi", "") if sense else "")
        + head.features.get("adverbial", "")
        + head.features.get("verbal", "") * 2,
    )
    counted = (bool(form), mark[:1] == ",", kind == "topic_marker", kind == "subj_marker", kind == "obj_marker")
    return attributes, (*counted, form == "link")


@lru_cache(maxsize=128)
def pairs_of(size: int) -> tuple[NDArray[np.intp], NDArray[np.intp]]:
    """Every dependent with every later head, in the order of the dependents."""
    dependents, heads = np.triu_indices(size, 1)
    return dependents, heads


_DISTANCES = np.array([0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7, 8, 8, 8, 8, 8, 9])


class Templates:
    """Turns a sentence into one table index for each pair of words and each template."""

    def __init__(self, library: Library) -> None:
        names = [f"{side}.{name}" for side in _SIDES for name in _WORD] + list(_PAIR)
        columns, seeds = [], []
        for row in library.rows("ko/attachment.txt"):
            for part in row.text.split():
                if part not in names:
                    raise DataError(f"unknown attribute {part!r}", row.where, part)
            columns.append([_number(name + row.text) << 20 | 1 if name in row.text.split() else 0 for name in names])
            seeds.append(_number(row.text))
        matrix = np.array(columns, dtype=np.uint64).T
        side = 3 * len(_WORD)
        self._dependent, self._head, self._pair = matrix[:side], matrix[side : 2 * side], matrix[2 * side :]
        self._seeds = np.array(seeds, dtype=np.uint64)

    def indices(self, words: list[list[Morpheme]]) -> NDArray[np.intp]:
        described = [_describe(word) for word in words]
        edge = [0] * len(_WORD)
        values = np.array([edge, *([_number(text) for text in each] for each, _ in described), edge], dtype=np.uint64)
        around = np.hstack([values[1:-1], values[:-2], values[2:]])
        dependents, heads = pairs_of(len(words))
        counts = np.cumsum([kinds for _, kinds in described], axis=0)
        between = np.minimum(counts[heads - 1] - counts[dependents], (3, 2, 1, 1, 1, 2))
        kinds, classes, lasts = (values[1:-1, _WORD.index(name)] for name in ("kind", "class", "last"))
        alike = np.cumsum(lasts[:, None] == lasts, axis=1)
        pair = np.empty((len(heads), len(_PAIR)), dtype=np.uint64)
        pair[:, 0] = _DISTANCES[np.minimum(heads - dependents, len(_DISTANCES) - 1)]
        pair[:, [1, 2, 4, 5, 6, 7]] = between
        pair[:, 3] = alike[dependents, heads - 1] > alike[dependents, dependents]
        pair[:, 8] = np.minimum(counts[-1, 0] - counts[heads, 0], 2) + (heads < len(words) - 1)
        pair[:, 9] = (classes[heads] == classes[dependents]) + 2 * (kinds[heads] == kinds[dependents])
        pair[:, 10] = _frame_fits(words)[dependents, heads]
        keys = (around @ self._dependent + self._seeds)[dependents] + (around @ self._head)[heads] + pair @ self._pair
        keys ^= keys >> np.uint64(29)
        keys *= _MIX
        return (keys >> np.uint64(64 - TABLE_BITS)).astype(np.intp)


def _frame_fits(words: list[list[Morpheme]]) -> NDArray[np.uint8]:
    """1 where the lexicon's case frame of the head names the dependent's particle, and 2 where a cue names its noun."""
    fits = np.zeros((len(words), len(words)), dtype=np.uint8)
    particles: dict[str, list[int]] = {}
    lemmas: dict[str, int] = {}
    for at, word in enumerate(words):
        head = head_of(word)
        for sense in head.senses if head.category == "verb" else ():
            for flag in sense.flags:
                if flag in particles:
                    fits[particles[flag], at] |= 1
            for relation, items in sense.cues:
                if relation != "near" and not items.isdisjoint(lemmas):
                    fits[[lemmas[item] for item in items if item in lemmas], at] |= 2
        lemmas[head.lemma] = at
        for morpheme in word:
            if "particle" in morpheme.features:
                particles.setdefault(morpheme.features["particle"], []).append(at)
    return fits


class Attachments:
    def __init__(self, library: Library, weights: Path = WEIGHTS) -> None:
        self._templates = Templates(library)
        with np.load(weights) as stored:
            self._weights = stored["weights"]

    def score(self, morphemes: list[Morpheme]) -> list[list[int]]:
        """`scores[head][dependent]`, in hundredths of a nat."""
        words = words_of(morphemes)
        scores = np.zeros((len(words), len(words)), dtype=np.int64)
        if len(words) > 1:
            dependents, heads = pairs_of(len(words))
            scores[heads, dependents] = self._weights[self._templates.indices(words)].sum(axis=1)
        opened: list[int] = []
        for at, word in enumerate(words):
            for morpheme in word:
                opened += [at] * morpheme.quotes_opened
                for _ in range(min(morpheme.quotes_closed, len(opened))):
                    start = opened.pop()
                    scores[at + 1 :, start:at] -= _CROSSES_QUOTE
                    scores[start:at, :start] -= _CROSSES_QUOTE
        result: list[list[int]] = scores.tolist()
        return result
