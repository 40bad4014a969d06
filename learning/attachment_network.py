"""Trains the network of parsing/attachment_network.py: for each word, a softmax over the later words."""

import random
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
import torch
from numpy.typing import NDArray
from torch import Tensor, nn
from torch.nn import functional
from tqdm import tqdm

from learning.lemma_vectors import DIMENSIONS, LemmaVectors
from parsing.attachment_network import FARTHEST, NO_KEY, VECTOR_SCALE, Weights, rows_of
from parsing.word_features import PAIR_FEATURES, Description, pairs_of

_WORD, _STATE, _ROLE = 80, 64, 64
_RAREST = 10
_MAIN_REPEATS = 2
_BATCH_WORDS = 400
_FEWEST_STEPS = 150
_RATE, _DECAY = 0.004, 0.2
_DROPOUT, _ATTRIBUTE_DROPOUT = 0.15, 0.15

Labelled = tuple[Description, Sequence[int]]
"""A sentence, and the head of each word but the last, or -1."""


class Batch(NamedTuple):
    """Sentences of one length."""

    rows: Tensor
    vectors: Tensor
    pairs: Tensor
    corpora: Tensor
    heads: Tensor


class Model(nn.Module):  # type: ignore[misc]
    """Each treebank has vectors of its own, so that where conventions differ the others do not outvote the first."""

    def __init__(self, keys: NDArray[np.uint32], vectors: LemmaVectors, corpora: int) -> None:
        super().__init__()
        self.keys, self.vectors = keys, vectors
        self.embeddings = nn.Parameter(0.05 * torch.randn(len(keys), _WORD))
        self.from_vector = nn.Linear(DIMENSIONS, _WORD, bias=False)
        self.window = nn.Linear(3 * _WORD, _WORD)
        self.reader = nn.LSTM(_WORD, _STATE, batch_first=True, bidirectional=True)
        self.roles = nn.Linear(2 * _STATE, 4 * _ROLE, bias=False)
        self.from_pair = nn.Linear(PAIR_FEATURES + 1, _ROLE, bias=False)
        self.distances = nn.Parameter(torch.zeros(FARTHEST + 1, _ROLE))
        self.output = nn.Linear(_ROLE, 1, bias=False)
        self.word_bias = nn.Parameter(torch.zeros(corpora, _WORD))
        self.role_bias = nn.Parameter(torch.zeros(corpora, self.roles.out_features))

    def batch(self, sentences: Sequence[tuple[int, Labelled]]) -> Batch:
        lemmas, keys, pairs = map(np.stack, zip(*(described for _, (described, _) in sentences), strict=True))
        vectors = self.vectors.vectors[rows_of(self.vectors.lemmas, lemmas)] / np.float32(VECTOR_SCALE)
        corpora, heads = [corpus for corpus, _ in sentences], [heads for _, (_, heads) in sentences]
        return Batch(*map(torch.as_tensor, (rows_of(self.keys, keys), vectors, pairs, corpora, heads)))

    def _kept(self, shape: Sequence[int], dropout: float) -> Tensor:
        return (torch.rand(shape) >= dropout) / (1 - dropout) if self.training else torch.ones(shape)

    def forward(self, batch: Batch) -> Tensor:
        """`scores[sentence, dependent, head]`."""
        count, size, templates = batch.rows.shape
        shares = self._kept(batch.rows.shape, _ATTRIBUTE_DROPOUT) * (batch.rows < len(self.keys) - 1)
        words = functional.embedding_bag(
            batch.rows.view(-1, templates), self.embeddings, mode="sum", per_sample_weights=shares.view(-1, templates)
        ).view(count, size, -1)
        vectors = batch.vectors * self._kept((count, size, 1), _ATTRIBUTE_DROPOUT / 2)
        words = words + self.from_vector(vectors) + self.word_bias[batch.corpora, None]
        padded = functional.pad(words * self._kept((count, 1, _WORD), _DROPOUT), (0, 0, 1, 1))
        words = words + self.window(torch.cat([padded[:, :-2], padded[:, 1:-1], padded[:, 2:]], dim=2)).relu()
        words = self.reader(words * self._kept((count, 1, _WORD), _DROPOUT))[0]
        words = words * self._kept((count, 1, 2 * _STATE), _DROPOUT)
        roles = self.roles(words) + self.role_bias[batch.corpora, None]
        as_dependent, as_head, left, right = roles.chunk(4, dim=2)
        dependents, heads = map(torch.as_tensor, pairs_of(size))
        cosines = (vectors @ vectors.mT)[:, dependents, heads, None]
        hidden = self.from_pair(torch.cat([batch.pairs, cosines], dim=2))
        hidden = hidden + as_dependent.index_select(1, dependents) + as_head.index_select(1, heads)
        hidden = hidden + self.distances.index_select(0, (heads - dependents).clamp(max=FARTHEST))
        scores = torch.full((count, size * size), -1e4)
        scores = scores.index_copy(1, dependents * size + heads, self.output(hidden.relu())[:, :, 0])
        return scores.view(count, size, size) + left @ right.mT

    def export(self, corpus: int = 0) -> Weights:
        """The weights for one treebank's conventions."""
        own = self.reader.state_dict()
        inputs, recurrent, bias, other_bias = (
            torch.stack([own[f"{name}_l0"], own[f"{name}_l0_reverse"]])
            for name in ("weight_ih", "weight_hh", "bias_ih", "bias_hh")
        )
        learned = {
            "embeddings": functional.pad(self.embeddings[:-1], (0, 0, 0, 1)),
            "from_vector": self.from_vector.weight.T,
            "bias": self.word_bias[corpus],
            "window": self.window.weight.T,
            "window_bias": self.window.bias,
            "inputs": inputs.mT,
            "recurrent": recurrent.mT,
            "gate_bias": bias + other_bias,
            "roles": self.roles.weight.T,
            "role_bias": self.role_bias[corpus],
            "from_pair": self.from_pair.weight.T,
            "distances": self.distances,
            "output": self.output.weight[0],
        }
        arrays: dict[str, NDArray[Any]] = {name: each.detach().half().numpy() for name, each in learned.items()}
        arrays |= {"keys": self.keys, **self.vectors._asdict()}
        return np.array(tuple(arrays.values()), [(name, each.dtype, each.shape) for name, each in arrays.items()])


def _batches(sentences: list[tuple[int, Labelled]], shuffler: random.Random) -> list[list[tuple[int, Labelled]]]:
    by_size: dict[int, list[tuple[int, Labelled]]] = {}
    for sentence in shuffler.sample(sentences, len(sentences)):
        by_size.setdefault(len(sentence[1][0].lemmas), []).append(sentence)
    batches = []
    for size, alike in by_size.items():
        count = -(-size * len(alike) // _BATCH_WORDS)
        batches += [alike[at::count] for at in range(count)]
    shuffler.shuffle(batches)
    return batches


def fit_model(corpora: Sequence[Sequence[Labelled]], vectors: LemmaVectors, epochs: int) -> Model:
    torch.set_num_threads(1)
    torch.manual_seed(0)
    shuffler = random.Random(0)
    keys, counts = np.unique(np.vstack([each.keys for corpus in corpora for each, _ in corpus]), return_counts=True)
    model = Model(np.append(keys[counts >= _RAREST], np.uint32(NO_KEY)), vectors, len(corpora))
    sentences = [(at, each) for at, corpus in enumerate(corpora) for each in corpus]
    sentences += [(0, each) for each in corpora[0]] * (_MAIN_REPEATS - 1) * (len(corpora) > 1)
    batches = [batch for _ in range(epochs) for batch in _batches(sentences, shuffler)]
    while len(batches) < _FEWEST_STEPS:
        batches += _batches(sentences, shuffler)
    optimiser = torch.optim.AdamW(model.parameters(), _RATE, (0.9, 0.98), weight_decay=_DECAY, fused=True)
    for step, chosen in enumerate(tqdm(batches, "attachments", disable=None)):
        done = (step + 0.5) / len(batches)
        optimiser.param_groups[0]["lr"] = _RATE * min(done / 0.03, 1 - done)
        batch = model.batch(chosen)
        scores = model(batch)[:, :-1].flatten(0, 1)
        loss = functional.cross_entropy(scores, batch.heads.flatten(), ignore_index=-1, reduction="sum")
        optimiser.zero_grad()
        torch.autograd.backward(loss / _BATCH_WORDS)
        optimiser.step()
    model.eval()
    return model
