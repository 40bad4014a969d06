"""Korean treebanks, as space-separated words whose heads all lie to the right."""

import gzip
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grammars.errors import TeulError


class Gold(NamedTuple):
    words: list[str]
    heads: list[int]
    """Counted from 1, with 0 for the root."""

    @property
    def text(self) -> str:
        return " ".join(self.words)


def read_blocks(path: Path) -> Iterator[list[list[str]]]:
    """The rows of each sentence of a CoNLL-U or KLUE file, which may be gzipped."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise TeulError(f"{path}: {error.strerror}") from None
    for block in (gzip.decompress(data) if path.suffix == ".gz" else data).decode().split("\n\n"):
        rows = [line.split("\t") for line in block.splitlines()]
        if rows := [row for row in rows if row[0].isdigit()]:
            yield rows


def read_treebank(path: Path) -> list[Gold]:
    if path.suffix == ".tsv":
        return [Gold([row[1] for row in rows], [int(row[4]) for row in rows]) for rows in read_blocks(path)]
    return [gold for rows in read_blocks(path) if (gold := _head_final(rows))]


def _head_final(rows: list[list[str]]) -> Gold | None:
    """Convert a UD tree, where conjuncts, names and auxiliaries hang from their first word."""
    words, word_of = _spaced_words(rows)
    heads: dict[int, int] = {}
    relations: dict[int, str] = {}
    verbs = set()
    for row in rows:
        word, head = word_of[int(row[0])], word_of.get(int(row[6]), 0)
        if word != head and (row[3] != "PUNCT" or word not in heads):
            heads[word], relations[word] = head, row[7]
        if row[4].rpartition("+")[2][:1] in ("e", "E"):
            verbs.add(word)
    numbers = range(1, len(words) + 1)
    if any(word not in heads for word in numbers):
        return None
    _turn_rightwards(heads, relations)
    if not words or heads[len(words)] or any(heads[word] <= word for word in numbers[:-1]):
        return None
    _flatten_lists(heads, relations, verbs)
    return Gold(words, [heads[word] for word in numbers])


def _spaced_words(rows: list[list[str]]) -> tuple[list[str], dict[int, int]]:
    """The words with their punctuation and particles joined on again, and the number of each row's word."""
    words: list[str] = []
    word_of = {0: 0}
    glued, prefix = False, ""
    quotes: set[str] = set()
    for row in rows:
        if row[1] in ("'", '"'):
            quotes ^= {row[1]}
        if row[3] == "PUNCT" and (row[1] in "([“‘<" or row[1] in quotes) and not glued:
            prefix += row[1]
            word_of[int(row[0])] = len(words) + 1
            continue
        if words and (glued or row[3] == "PUNCT" or row[4][0] in "jJ"):
            words[-1] += prefix + row[1]
        else:
            words.append(prefix + row[1])
        word_of[int(row[0])], glued, prefix = len(words), "SpaceAfter=No" in row[9], ""
    return words, word_of


def _turn_rightwards(heads: dict[int, int], relations: dict[int, str]) -> None:
    """A word with dependents on its right hands its place in the tree to the first of them."""
    for word in range(1, len(heads) + 1):
        later = [other for other in range(word + 1, len(heads) + 1) if heads.get(other) == word]
        if later:
            following = later[0]
            if relations[following] in ("flat", "compound", "appos"):
                for other in range(1, word):
                    if heads[other] == word and relations[other] not in ("flat", "compound"):
                        heads[other] = following
            for other in later[1:]:
                heads[other] = following
            heads[following], heads[word] = heads[word], following
            relations[following], relations[word] = relations[word], relations[following]


def _flatten_lists(heads: dict[int, int], relations: dict[int, str], verbs: set[int]) -> None:
    """In KLUE the nouns of a list and their conjunctions all hang from the last noun. Verbs form a chain."""
    listed = {word for word, relation in relations.items() if relation == "conj" and word not in verbs}
    for word in sorted(listed, reverse=True):
        if heads[word] in listed:
            heads[word] = heads[heads[word]]
        if relations.get(word + 1) == "cc" and heads[word] > word + 1:
            heads[word + 1] = heads[word]
