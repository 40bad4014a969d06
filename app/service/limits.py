"""What one request may ask for, and how a request is turned down."""

import os
from collections.abc import Mapping
from dataclasses import dataclass, fields

from frames.frame import MAX_DEPTH
from grammars.errors import TeulError


class RefusalError(Exception):
    """A request that is answered with an error status other than 400."""

    def __init__(self, status: int, message: str, headers: Mapping[str, str] | None = None) -> None:
        super().__init__(message)
        self.status = status
        self.headers = dict(headers or {})


def variable(limit: str) -> str:
    return f"TEUL_MAX_{limit.upper()}"


@dataclass(frozen=True)
class Limits:
    characters: int = 100_000
    texts: int = 1_000
    body_bytes: int = 2 * 1024 * 1024
    glossary_terms: int = 5_000
    term_characters: int = 1_000
    depth: int = MAX_DEPTH
    alternatives: int = 10
    queue: int = 64
    """Requests of one size class that a worker holds at a time."""
    pack_sets: int = 2
    """Combinations of packs that a worker keeps loaded."""

    @classmethod
    def from_environment(cls, environment: Mapping[str, str] = os.environ) -> "Limits":
        values = {}
        for field in fields(cls):
            if text := environment.get(variable(field.name), "").strip():
                if not (text.isascii() and text.isdigit() and int(text) > 0):
                    raise TeulError(f"{variable(field.name)} must be a positive whole number, not {text!r}")
                values[field.name] = int(text)
        if values.get("depth", 0) > MAX_DEPTH:
            raise TeulError(f"{variable('depth')} cannot be more than {MAX_DEPTH}")
        return cls(**values)

    def complaint(self, limit: str, size: int | str) -> str:
        """In LibreTranslate's words, and then the setting that is meant."""
        return (
            f"Invalid request: request ({size}) exceeds text limit ({getattr(self, limit)}): "
            f"{limit.replace('_', ' ')}, set by {variable(limit)}"
        )

    def check(self, limit: str, size: int) -> None:
        if size > getattr(self, limit):
            raise TeulError(self.complaint(limit, size))
