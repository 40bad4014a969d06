"""The word translation model: IBM models 1 and 2, in both directions, with the lexicon as a prior.

Libraries of the IBM models take no prior, and a few hundred pairs teach little without one. Model 2's distortion is
measured from where our own translation put a word, since Korean order says little about English order. The two
directions are trained to agree: a link counts fully only where both have it.
"""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from learning.bilingual.english import EnglishWord, stems
from learning.bilingual.korean import Unit

SoundsLike = Callable[[str, str], bool]
Sides = tuple[Sequence[Unit], Sequence[EnglishWord], NDArray[np.float32]]
_MODEL_1_ROUNDS, _MODEL_2_ROUNDS = 2, 6
_LISTED, _RELATED, _ANY = 4.0, 1.0, 0.004
"""Pseudo-counts for a translation that the lexicon gives, for a relative of one, and for any other word."""
_RESERVE = 8.0
"""The pseudo-count of everything that a word has not been seen with."""
_NULL = 0.0003
_DISCOUNT = 1.5
"""A count this small is halved, or a rare word would collect every stray word of its sentence."""
_ALONE = 0.2
"""What a link counts for when the other direction lacks it, as where one Korean word has two English ones."""
_SHARPNESS = 3.0
_BESIDE = 5.0
"""How much likelier a link is beside another, in our word order and in the reference's."""
_OTHER_KIND = 0.25
_KINDS = {"n": 0, "name": 0, "literal": 0, "counter": 0, "v": 1, "a": 2, "det": 2, "adv": 3, "number": 4, "pron": 5}


class Posteriors(NamedTuple):
    """`[unit][English word]`: the chance of a link, when the English chooses and when the Korean does."""

    forward: NDArray[np.float32]
    backward: NDArray[np.float32]


def expected(units: Sequence[Unit], words: Sequence[EnglishWord], sounds_like: SoundsLike) -> NDArray[np.float32]:
    """The prior's pseudo-count for each unit and English word, or 0."""
    prior = np.zeros((len(units), len(words)), np.float32)
    exact: dict[str, list[int]] = {}
    related: dict[str, list[int]] = {}
    for at, word in enumerate(words):
        if word.kind:
            related.setdefault(stems(word.lemma), []).append(at)
            for key in {word.lemma, word.form.lower()}:
                exact.setdefault(key, []).append(at)
    for row, unit in zip(prior, units, strict=True):
        for table, keys, count in ((related, map(stems, unit.hints), _RELATED), (exact, unit.hints, _LISTED)):
            if found := [at for key in keys for at in table.get(key, ())]:
                row[found] = count
    for row, unit in zip(prior, units, strict=True):
        if not unit.listed and unit.kind in ("n", "name") and not row.any():
            for at in np.flatnonzero(prior.max(axis=0) < _LISTED).tolist():
                if words[at].kind in ("n", "a") and sounds_like(unit.lemma, words[at].form):
                    row[at] = _LISTED
    return prior


def _weights(units: Sequence[Unit], words: Sequence[EnglishWord]) -> tuple[NDArray[np.float32], NDArray[np.float32]]:
    """For each unit and English word, how well their parts of speech agree, and how well their places do."""
    ours = np.array([_KINDS.get(unit.kind, -1) for unit in units])
    theirs = np.array([_KINDS.get(word.kind, -2) for word in words])
    kinds = np.where(ours[:, None] == theirs, 1, _OTHER_KIND * np.where((ours[:, None] > 3) | (theirs > 3), 0.2, 1))
    lengths = np.array([len(word.form) + 1 for word in words])
    places = np.array([np.nan if unit.place is None else unit.place for unit in units])
    distances = np.abs(places[:, None] - (np.cumsum(lengths) - lengths / 2) / lengths.sum())
    return kinds.astype(np.float32), np.exp(_SHARPNESS * (0.2 - np.nan_to_num(distances, nan=0.2))).astype(np.float32)


class _Cells(NamedTuple):
    """An item for each unit with each English word of its pair, over the whole corpus."""

    lemmas: NDArray[Any]
    """The number of the Korean lemma in the high half, and that of the English one in the low."""
    unit: NDArray[Any]
    word: NDArray[Any]
    before: NDArray[Any]
    """The cell of the unit before and the word before, or -1."""
    prior: NDArray[Any]
    kinds: NDArray[Any]
    places: NDArray[Any]


def _linkable(words: Sequence[EnglishWord]) -> list[int]:
    return [at for at, word in enumerate(words) if word.kind]


def _lay_out(pairs: Sequence[Sides]) -> _Cells:
    numbers: dict[str, int] = {}
    tables = []
    units_before = words_before = cells_before = 0
    for units, words, prior in pairs:
        kept = _linkable(words)
        ours = np.array([numbers.setdefault(unit.lemma, len(numbers)) for unit in units], np.int64)
        theirs = np.array([numbers.setdefault(words[at].lemma, len(numbers)) for at in kept], np.int64)
        row, column = np.indices((len(units), len(kept)), np.int32)
        order = np.argsort([unit.place or 0 for unit in units], kind="stable")
        before = np.full_like(row, -1)
        before[order[1:], 1:] = (cells_before + row * len(kept) + column)[order[:-1], :-1]
        weights = (table[:, kept] for table in (prior, *_weights(units, words)))
        own = ours[:, None] << 32 | theirs, row + units_before, column + words_before, before, *weights
        tables.append([table.ravel() for table in own])
        units_before, words_before = units_before + len(units), words_before + len(kept)
        cells_before += row.size
    return _Cells(*map(np.concatenate, zip(*tables, strict=True)))


def _fit(cells: _Cells) -> list[NDArray[np.float64]]:
    """Expectation maximisation. Gives each cell's chance in the two directions."""
    types, cell_type = np.unique(cells.lemmas, return_inverse=True)
    prior = np.full(len(types), _ANY)
    np.maximum.at(prior, cell_type, cells.prior)
    directions = (types >> 32, cells.word), (types & 0xFFFFFFFF, cells.unit)
    follows = np.flatnonzero(cells.before >= 0)
    counts: list[NDArray[Any]] = [np.zeros(len(types))] * 2
    weights = cells.kinds
    for done in range(1, _MODEL_1_ROUNDS + _MODEL_2_ROUNDS + 1):
        chances = []
        for (given, chooser), count in zip(directions, counts, strict=True):
            smoothed = prior + count * count / (count + _DISCOUNT)
            odds = (smoothed / (np.bincount(given, smoothed)[given] + _RESERVE))[cell_type] * weights
            chances.append(odds / (np.bincount(chooser, odds)[chooser] + _NULL))
        counts = [
            np.bincount(cell_type, own * (_ALONE + (1 - _ALONE) * other), len(types))
            for own, other in (chances, chances[::-1])
        ]
        if done >= _MODEL_1_ROUNDS:
            mean, beside = (chances[0] + chances[1]) / 2, np.zeros(len(cell_type))
            beside[follows] = mean[cells.before[follows]]
            beside[cells.before[follows]] += mean[follows]
            weights = cells.kinds * cells.places * (1 + _BESIDE * beside)
    return chances


def train(pairs: Sequence[Sides]) -> list[Posteriors]:
    """Fits the models to the pairs, each with its prior, and gives each pair's links."""
    found = [Posteriors(np.zeros_like(prior), np.zeros_like(prior)) for _, _, prior in pairs]
    if not any(units and _linkable(words) for units, words, _ in pairs):
        return found
    chances, start = _fit(_lay_out(pairs)), 0
    for (units, words, _), posteriors in zip(pairs, found, strict=True):
        kept = _linkable(words)
        end = start + len(units) * len(kept)
        for table, chance in zip(posteriors, chances, strict=True):
            table[:, kept] = chance[start:end].reshape(len(units), len(kept))
        start = end
    return found
