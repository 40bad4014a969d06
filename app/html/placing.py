"""Putting a passage's tags around its translation. Each tag is written once, inside its own parent."""

import html
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby

from app.html.passage import PLACEHOLDER, Passage, Tag
from app.html.pieces import Piece


class Writer:
    def __init__(self, passage: Passage, pieces: list[Piece]) -> None:
        self._passage, self._pieces = passage, pieces
        self._unwritten = dict(passage.kept)
        self._out: list[str] = []
        self._spaced = -1
        """The last piece whose leading space is dealt with."""

    def write(self) -> str:
        self._write(self._passage.tags, range(len(self._pieces)))
        return "".join([*self._out, *self._unwritten.values()])

    def _write(self, tags: list[Tag], within: range) -> None:
        done = within.start
        for covered, tag in _places(tags, self._pieces, within):
            self._words(range(done, covered.start))
            if tag.breaks_line:
                self._spaced = covered.start
            elif covered or self._passage.text[tag.start - 1 : tag.start] == " ":
                self._space(covered.start)
            self._out.append(tag.opening)
            self._write(tag.inner, covered)
            self._out.append(tag.closing)
            done = covered.stop
        self._words(range(done, within.stop))

    def _space(self, index: int) -> None:
        if self._spaced < index < len(self._pieces):
            text = self._pieces[index].text
            self._out.append(text[: len(text) - len(text.lstrip())])
            self._spaced = index

    def _words(self, indexes: range) -> None:
        for index in indexes:
            self._space(index)
            for part in PLACEHOLDER.split(self._pieces[index].text.lstrip()):
                self._unwritten.pop(part, None)
                self._out.append(self._passage.kept.get(part) or html.escape(part, quote=False))


def _places(tags: list[Tag], pieces: list[Piece], within: range) -> list[tuple[range, Tag]]:
    """The pieces that each of some sibling tags goes around, in the order of the translation."""
    if not tags:
        return []
    covered = _runs(tags, pieces, within)
    taken = {index: run for run in covered.values() for index in run}
    by_source = sorted(within, key=lambda index: (pieces[index].at, not pieces[index].loose))
    before = [bisect_left(by_source, tag.start, key=lambda index: pieces[index].at) for tag in tags]
    for number, tag in enumerate(tags):
        # A tag around a particle or an ending goes to the word that it was attached to.
        if number not in covered and tag.end > tag.start and before[number]:
            host = by_source[before[number] - 1]
            if host not in taken and not pieces[host].loose and tag.start <= pieces[host].spans[0][1]:
                covered[number] = taken[host] = range(host, host + 1)
    for number in range(len(tags)):
        # Anything else keeps as many words before it as it had.
        if number not in covered:
            index = within.start + before[number]
            index = taken[index].stop if index in taken and taken[index].start < index else index
            covered[number] = range(index, index)
    order = sorted(covered, key=lambda number: (covered[number].start, covered[number].stop, number))
    return [(covered[number], tags[number]) for number in order]


def _runs(tags: list[Tag], pieces: list[Piece], within: range) -> dict[int, range]:
    """From a tag's first word to its last; or, where a sibling's words come between, its longest stretch."""

    def letters(run: list[int]) -> int:
        return sum(len(pieces[index].text) for index in run)

    owned = [(number, index) for index in within if (number := next(_owners(tags, pieces[index]), None)) is not None]
    best: dict[int, list[int]] = {}
    for number, group in groupby(owned, key=lambda pair: pair[0]):
        best[number] = max(best.get(number, []), [index for _, index in group], key=letters)
    return {number: range(run[0], run[-1] + 1) for number, run in best.items()}


def _owners(tags: list[Tag], piece: Piece) -> Iterator[int]:
    for start, end in piece.spans:
        number = bisect_right(tags, start, key=lambda tag: tag.end)
        if piece.loose:
            if number < len(tags) and tags[number].start <= start and end <= tags[number].end:
                yield number
            return
        while number < len(tags) and tags[number].start < end:
            if tags[number].end > tags[number].start:
                yield number
            number += 1
