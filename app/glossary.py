"""Glossaries: pairs of Korean and English, as a layer to lay over the lexicon."""

import csv
import io
from collections.abc import Iterable, Mapping
from pathlib import Path

from app.terms import Term, entries_for
from grammars.errors import Location, Mistakes
from grammars.lexicon import Layer, Lexicon
from grammars.rows import read_text


def make_glossary(terms: Mapping[str, str], lexicon: Lexicon, name: str = "glossary") -> Layer:
    """A layer from Korean terms and their English. A term's line number is its place in `terms`."""
    numbered = enumerate(terms.items(), 1)
    return _layer((Term(ko, en, "", Location(name, line)) for line, (ko, en) in numbered), lexicon)


def read_glossary(path: Path | str, lexicon: Lexicon) -> Layer:
    """A layer from a CSV or TSV file with the columns Korean, English and, optionally, part of speech."""
    text = read_text(Path(path))
    rows = csv.reader(io.StringIO(text), delimiter="\t" if "\t" in text else ",")
    return _layer((Term(r[0], r[1], "".join(r[2:3]), Location(str(path), rows.line_num)) for r in rows if r), lexicon)


def _layer(terms: Iterable[Term], lexicon: Lexicon) -> Layer:
    layer, mistakes = Layer(), Mistakes()
    for term in terms:
        with mistakes.collect():
            for entry in entries_for(term, lexicon):
                layer.add(entry)
    mistakes.raise_any()
    return layer
