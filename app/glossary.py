"""Glossaries: pairs of Korean and English, as a layer to lay over the lexicon. docs/corrections.md has the format."""

import csv
import re
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path

from app.reading import Source
from app.terms import Term, entries_for
from grammars.entries import PARTS_OF_SPEECH
from grammars.errors import DataError, Location, Mistakes
from grammars.lexicon import Layer, Lexicon
from parsing.text import HANGUL, clean

_SEPARATORS = "\t,;"
_DECLARED = re.compile(r"sep=(.)")  # Excel's own first line
_PARTS_OF_SPEECH = {
    **{pos: pos for pos in ("", *PARTS_OF_SPEECH)},
    **{"noun": "n", "verb": "v", "adjective": "a", "adj": "a", "adverb": "adv", "proper noun": "name"},
    **{"명사": "n", "동사": "v", "형용사": "a", "부사": "adv", "고유명사": "name"},
}
_HEADINGS = [
    re.compile(rf"(?:{titles})(?:[ _(-].*)?")
    for titles in (
        "korean|ko|kor|kr|source|src|term|word|lemma|한국어|한글|국문|원문|용어|단어",
        "english|en|eng|target|tgt|translation|영어|영문|번역어?|뜻",
        "pos|part.of.speech|품사",
    )
]

_Row = tuple[list[str], Location]


def make_glossary(terms: Mapping[str, str], lexicon: Lexicon, name: str = "glossary") -> Layer:
    """A layer from Korean terms and their English. A term's line number is its place in `terms`."""
    rows = (([korean, english], Location(name, line)) for line, (korean, english) in enumerate(terms.items(), 1))
    return _layer(rows, lexicon)


def read_glossary(path: Path | str, lexicon: Lexicon) -> Layer:
    """A layer from a CSV or TSV file with the columns Korean, English and, optionally, part of speech."""
    lines = list(Source(Path(path)).lines())
    return _layer(_below_header(list(_rows(lines, str(path)))), lexicon)


def _layer(rows: Iterable[_Row], lexicon: Lexicon) -> Layer:
    layer, mistakes = Layer(), Mistakes()
    for cells, where in rows:
        with mistakes.collect():
            for entry in entries_for(_term(cells, where), lexicon):
                layer.add(entry)
    mistakes.raise_any()
    return layer


def _term(cells: list[str], where: Location) -> Term:
    if not 2 <= len(cells) <= 3:
        message = "expected Korean, English and perhaps a part of speech, with commas, semicolons or tabs between"
        raise DataError(message, where)
    korean, english, pos = [*cells, ""][:3]
    if pos.lower() not in _PARTS_OF_SPEECH:
        message = f"unknown part of speech {pos!r}; use n, v, a, adv, name or intj, and quote English that has a comma"
        raise DataError(message, where, max(where.text.rfind(pos), 0))
    return Term(korean, english, _PARTS_OF_SPEECH[pos.lower()], where)


def _rows(lines: list[str], name: str) -> Iterator[_Row]:
    """The rows that are neither blank nor comments, without their empty last cells."""
    declared = _DECLARED.fullmatch(lines[0].strip(' "')) if lines else None
    kept = ["" if line.lstrip().startswith("#") or (declared and not at) else line for at, line in enumerate(lines)]
    separator = declared[1] if declared else max(_SEPARATORS, key=lambda mark: sum(mark in line for line in kept))
    reader = csv.reader((line + "\n" for line in kept), delimiter=separator, skipinitialspace=True)
    while reader.line_num < len(kept):
        where = Location(name, reader.line_num + 1, lines[reader.line_num])
        try:
            written = next(reader)
        except csv.Error as error:
            raise DataError(f"bad CSV: {error}", where) from None
        if any(_swallowed_rows(cell, separator) for cell in written):
            raise DataError("a quotation mark is not closed", where, '"')
        cells = [clean(cell).text.strip() for cell in written]
        while cells and not cells[-1]:
            cells.pop()
        if cells:
            yield cells, where


def _swallowed_rows(cell: str, separator: str) -> bool:
    """A quoted cell may hold a line break, but not one with another row after it."""
    return any(separator in line and HANGUL.match(line) for line in cell.split("\n")[1:])


def _below_header(rows: list[_Row]) -> list[_Row]:
    """Without the header and any title above it. A header may reorder the columns, and add others such as notes."""
    at = next((at for at, (cells, _) in enumerate(rows) if len(cells) > 1), None)
    if at is None:
        return rows
    titles = [cell.lower() for cell in rows[at][0]]
    korean, english, pos = (
        next((column for column, title in enumerate(titles) if heading.fullmatch(title)), None) for heading in _HEADINGS
    )
    if korean is None or english is None:
        if not all(HANGUL.search(title) and not re.search("[a-z0-9]", title) for title in titles[:2]):
            return rows
        korean, english = 0, 1  # a header in Korean words of the user's own
    columns = (korean, english, len(titles) if pos is None else pos)
    return [
        ([cells[column] if column < len(cells) else "" for column in columns], where) for cells, where in rows[at + 1 :]
    ]
