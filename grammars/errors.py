"""Mistakes in data files and other input, with the place where each stands."""

from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from typing import NamedTuple
from unicodedata import east_asian_width


class Location(NamedTuple):
    file: str
    line: int
    text: str = ""

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class TeulError(ValueError):
    """A mistake of the user's. Its message is shown without a traceback."""


class DataError(TeulError):
    """A mistake on one line. `at` is the offending text, or its column."""

    def __init__(self, message: str, where: Location, at: str | int = 0) -> None:
        super().__init__(message, where, at)
        self.message = message
        self.where = where
        self.column = at if isinstance(at, int) else max(where.text.find(at), 0)

    def __str__(self) -> str:
        heading = f"{self.where}: {self.message}"
        if not self.where.text:
            return heading
        start = max(self.column - 100, 0)
        shown = self.where.text[start : self.column + 100].replace("\t", " ")
        width = sum(2 if east_asian_width(char) in "WF" else 1 for char in shown[: self.column - start])
        return f"{heading}\n    {shown}\n    {' ' * width}^"


class DataErrors(TeulError):
    """Every mistake that a loader found."""

    def __init__(self, errors: Sequence[DataError]) -> None:
        super().__init__(errors)
        self.errors = list(errors)

    def __str__(self) -> str:
        return "\n".join(map(str, self.errors))


class Mistakes:
    """Lets a loader go on after a bad row, and report all of them at the end."""

    def __init__(self) -> None:
        self.errors: list[DataError] = []

    @contextmanager
    def collect(self) -> Iterator[None]:
        try:
            yield
        except DataError as error:
            self.errors.append(error)
        except DataErrors as several:
            self.errors.extend(several.errors)

    def raise_any(self) -> None:
        if self.errors:
            raise DataErrors(self.errors)
