"""Loading every grammar file in a way that goes on past mistakes."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path
from typing import NamedTuple, TypeVar

from app.batches import UNLOCATED
from app.pairs import Pairs
from frames.understanding import Understanding
from generation.english import English
from grammars.derivation import Derivations
from grammars.errors import DataError, DataErrors, Location, Mistakes, TeulError
from grammars.library import BUILT_IN, Library, display_name
from grammars.rows import Row, parse_rows, read_text
from parsing.morphology import Morphology
from parsing.parser import Parser

T = TypeVar("T")
_MOST_ATTEMPTS = 50


def read_or_report(path: Path, mistakes: Mistakes) -> str:
    try:
        return read_text(path)
    except DataError as error:
        mistakes.errors.append(error)
    except TeulError as error:
        mistakes.errors.append(DataError(str(error).removeprefix(f"{path}: "), Location(display_name(path), 1)))
    return ""


class TolerantLibrary(Library):
    """Leaves out the rows that a loader has failed on, so that the next attempt gets further."""

    def __init__(self, packs: Iterable[Path], mistakes: Mistakes) -> None:
        super().__init__(packs)
        self.thorough = True
        self.mistakes = mistakes
        self._faulty: set[tuple[str, int]] = set()
        self._being_read: Row | None = None
        self._last_of_a_pack: list[Location] = []

    def rows(self, pattern: str) -> Iterator[Row]:
        for path in self.files(pattern):
            rows = parse_rows(read_or_report(path, self.mistakes), display_name(path))
            sound = [row for row in rows if row.where[:2] not in self._faulty]
            if sound and not path.is_relative_to(BUILT_IN):
                self._last_of_a_pack = [row.where for row in sound]
            for row in sound:
                self._being_read = row
                yield row
        self._being_read = None

    def load(self, loader: Callable[[], T]) -> T | None:
        """What the loader makes of the sound rows, or nothing if it cannot do without the others."""
        for _ in range(_MOST_ATTEMPTS):
            self._being_read, self._last_of_a_pack = None, []
            try:
                return loader()
            except DataErrors as several:
                errors = several.errors
            except DataError as error:
                errors = [error]
            except UNLOCATED as error:
                errors = [DataError(f"cannot be loaded: {error}", where) for where in self._culprits(loader, error)]
            self.mistakes.errors += errors
            places = {(error.where.file, error.where.line) for error in errors}
            if places <= self._faulty:
                break
            self._faulty |= places
        return None

    def _culprits(self, loader: Callable[[], object], error: Exception) -> list[Location]:
        """The rows behind an error that names none: the row in hand, or those of the last file that alone repeat it."""
        if self._being_read:
            return [self._being_read.where]
        suspects, faulty, found = self._last_of_a_pack, self._faulty, []
        for suspect in suspects[:_MOST_ATTEMPTS]:
            self._faulty = faulty | {other[:2] for other in suspects if other != suspect}
            try:
                loader()
            except UNLOCATED as again:
                found += [suspect] if str(again) == str(error) else []
        self._faulty = faulty
        return found or [Location(str((*self.packs, BUILT_IN)[0]), 0)]


class Loaded(NamedTuple):
    derivations: Derivations | None
    generator: English | None


def load_grammars(library: TolerantLibrary) -> Loaded:
    derivations = library.load(lambda: Derivations(library))
    if morphology := library.load(lambda: Morphology(library)):
        library.load(lambda: Parser(library, morphology.terminals))
    if derivations:
        library.load(lambda: Understanding(library, derivations))
    return Loaded(derivations, library.load(lambda: English(library)))


def check_other_directions(library: TolerantLibrary) -> list[DataError]:
    """A pack's patterns, and English to Korean."""
    mistakes = Mistakes()
    if any(next(pack.glob("**/*.sync"), None) for pack in library.packs):
        from app.pack_pairs import check_patterns

        with mistakes.collect():
            mistakes.errors += check_patterns(library)
    if not (mistakes.errors or library.mistakes.errors):  # it would stop at the first row that was reported above
        with mistakes.collect():
            Pairs(library.packs).engine("en", "ko")
    return mistakes.errors


def misplaced_files(library: Library) -> Iterator[DataError]:
    """Grammar files of a pack under a name that no loader asks for."""
    for pack in library.packs:
        for path in sorted(path for language in ("ko", "en") for path in (pack / language).rglob("*.txt")):
            relative = path.relative_to(pack)
            twin = BUILT_IN / relative
            if not (twin if len(relative.parts) == 2 else twin.parent).exists():
                yield DataError("this file is never read: no built-in file has its place", Location(str(path), 1))
