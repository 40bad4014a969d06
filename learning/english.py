"""Learns the English tagger and attachment weights from a UD treebank, by AdaGrad on the log likelihood."""

import random
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from tqdm import tqdm

from learning.treebanks import read_blocks
from parsing.english import attachment, tagger
from parsing.english.hashing import TABLE_BITS

TREEBANK = "treebanks/english-ewt-train.conllu.gz"
_EPOCHS = 3
_DAMPING = 0.5
_NEGLIGIBLE = 0.01
_UNIT = 4
"""Weights are stored as bytes, in this many hundredths of a nat."""
_LONGEST = 60


class EnglishGold(NamedTuple):
    forms: list[str]
    tags: list[str]
    heads: list[int]
    """Counted from 0; the root heads itself."""


def read_english(path: Path) -> list[EnglishGold]:
    return [
        EnglishGold(
            [row[1] for row in rows],
            [row[4] if row[4] in tagger.TAGS else "GW" for row in rows],
            [(int(row[6]) or int(row[0])) - 1 for row in rows],
        )
        for rows in read_blocks(path)
    ]


class _AdaGrad:
    def __init__(self, size: int, rate: float) -> None:
        self.weights = np.zeros(size)
        self._squares = np.full(size, _DAMPING)
        self._rate = rate

    def step(self, places: NDArray[np.intp], errors: NDArray[np.float64]) -> None:
        """`places` has the shape of `errors`, and one more axis for the templates."""
        wrong = np.abs(errors) > _NEGLIGIBLE
        slots, where = np.unique(places[wrong], return_inverse=True)
        gradient = np.bincount(where.ravel(), np.repeat(errors[wrong], places.shape[-1]), len(slots))
        self._squares[slots] += gradient**2
        self.weights[slots] -= self._rate * gradient / np.sqrt(self._squares[slots])

    def save(self, path: Path) -> None:
        units = np.clip(np.rint(100 / _UNIT * self.weights), -127, 127).astype(np.int8)
        np.savez_compressed(path, weights=units, unit=np.int16(_UNIT))


def _epochs(golds: Sequence[EnglishGold], name: str) -> Iterator[EnglishGold]:
    shuffler = random.Random(0)
    order = [gold for _ in range(_EPOCHS) for gold in shuffler.sample(golds, len(golds))]
    yield from tqdm(order, name, disable=None)


def train_tagger(golds: Sequence[EnglishGold], path: Path = tagger.WEIGHTS) -> None:
    model = _AdaGrad(int(tagger.TRANSITIONS.max()) + 1, 0.15)
    for gold in _epochs(golds, "English tags"):
        places, true = tagger.features(gold.forms), np.array([tagger.TAGS.index(tag) for tag in gold.tags])
        tags, pairs = tagger.marginals(model.weights[places].sum(axis=1), model.weights[tagger.TRANSITIONS])
        tags[np.arange(len(true)), true] -= 1
        np.subtract.at(pairs, (true[:-1], true[1:]), 1)
        model.step(places.transpose(0, 2, 1), tags)
        model.step(tagger.TRANSITIONS[..., None], pairs)
    model.save(path)


def train_attachments(golds: Sequence[EnglishGold], path: Path = attachment.WEIGHTS) -> None:
    model = _AdaGrad(1 << TABLE_BITS, 0.06)
    for gold in _epochs([gold for gold in golds if 1 < len(gold.forms) <= _LONGEST], "English attachments"):
        places = attachment.features(gold.forms, gold.tags)
        errors = np.exp(attachment.log_probabilities(model.weights[places].sum(axis=2)))
        errors[gold.heads, np.arange(len(gold.heads))] -= 1
        model.step(places, errors)
    model.save(path)


def train(data: Path) -> None:
    """Writes both shipped models from the treebank under `data`."""
    golds = read_english(data / TREEBANK)
    train_tagger(golds)
    train_attachments(golds)


def accuracy(golds: Sequence[EnglishGold]) -> tuple[float, float]:
    """The share of tokens with the right tag, and of those whose best head under the tagger's tags is right."""
    tags, attachments = tagger.EnglishTagger(), attachment.EnglishAttachments()
    tagged = attached = 0
    for gold in golds:
        found = tags.tag(gold.forms)
        tagged += sum(tag == true for tag, true in zip(found, gold.tags, strict=True))
        attached += int((np.argmax(attachments.score(gold.forms, found), axis=0) == gold.heads).sum())
    tokens = sum(len(gold.forms) for gold in golds)
    return tagged / tokens, attached / tokens
