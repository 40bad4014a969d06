"""Every mistake in the built-in data and in packs, found in one run."""

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

from app.checking.entries import check_generation, duplicates, hidden_senses, read_layer
from app.checking.loading import TolerantLibrary, check_other_directions, load_grammars, misplaced_files
from app.checking.references import KnownWords, unknown_in_cues, unknown_in_rules
from grammars.errors import DataError, Mistakes
from grammars.lexicon import Lexicon
from grammars.library import BUILT_IN


class Findings(NamedTuple):
    errors: list[DataError]
    warnings: list[DataError]
    entries: int


def check(packs: Sequence[Path] = ()) -> Findings:
    """With packs, only their own warnings are given."""
    mistakes = Mistakes()
    library = TolerantLibrary(packs, mistakes)
    loaded = load_grammars(library)
    folders = [*reversed(library.packs), BUILT_IN / "ko" / "lexicon"]
    lexicon = Lexicon(read_layer(folder, mistakes) for folder in folders)
    entries = [entry for layer in lexicon.layers for entry in layer]
    errors = mistakes.errors + [error for layer in lexicon.layers for error in duplicates(layer)]
    if loaded.generator:
        errors += check_generation(entries, loaded.generator)
    if loaded.derivations:
        known = KnownWords(lexicon, loaded.derivations, library)
        errors += [*unknown_in_cues(entries, known), *unknown_in_rules(library, known)]
    errors += check_other_directions(library)
    if packs:
        warnings = [warning for layer in lexicon.layers[:-1] for warning in hidden_senses(layer, in_pack=True)]
    else:
        warnings = list(hidden_senses(lexicon.layers[-1], in_pack=False))
    warnings += misplaced_files(library)
    return Findings(_in_order(errors), _in_order(warnings), len(entries))


def _in_order(findings: list[DataError]) -> list[DataError]:
    return sorted({str(each): each for each in findings}.values(), key=lambda each: (*each.where[:2], each.column))
