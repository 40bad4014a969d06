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
    words: list[str] = []
    word_of = {0: 0}
    glued, prefix = False, ""
    for row in rows:
        if row[3] == "PUNCT" and row[1] in "([“‘<" and not glued:
            prefix += row[1]
            word_of[int(row[0])] = len(words) + 1
            continue
        if words and (glued or (row[3] == "PUNCT" and row[1] not in "\"'") or row[7] == "case" and row[4][0] in "jJ"):
            words[-1] += prefix + row[1]
        else:
            words.append(prefix + row[1])
        word_of[int(row[0])], glued, prefix = len(words), "SpaceAfter=No" in row[9], ""
    heads: dict[int, int] = {}
    relations: dict[int, str] = {}
    for row in rows:
        word, head = word_of[int(row[0])], word_of.get(int(row[6]), 0)
        if word != head and (row[3] != "PUNCT" or word not in heads):
            heads[word], relations[word] = head, row[7]
    if any(word not in heads for word in range(1, len(words) + 1)):
        return None
    for word in range(1, len(words) + 1):
        later = [other for other in range(word + 1, len(words) + 1) if heads[other] == word]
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
    found = [heads[word] for word in range(1, len(words) + 1)]
    if not found or found[-1] or any(head <= word for word, head in enumerate(found[:-1], 1)):
        return None
    return Gold(words, found)
