"""A stream of frames, in notation or as JSON, read one frame at a time."""

import json
import re
import unicodedata
from collections.abc import Iterable, Iterator

from frames.frame import MAX_DEPTH, Frame
from frames.notation import from_json, read_notation
from grammars.errors import DataError, Location

_STRING = re.compile(r'"(?:[^"\\]|\\.)*"?')
_JSON = re.compile(r'\s*\{\s*"')
_DECOMPOSED = re.compile("[\u1100-\u11ff]+")


def _compose(found: re.Match[str]) -> str:
    return unicodedata.normalize("NFC", found[0])


def read_frames(lines: Iterable[str], name: str) -> Iterator[Frame]:
    for first, text in _balanced(_DECOMPOSED.sub(_compose, line) for line in lines):
        try:
            yield from _read_json(text, name) if _JSON.match(text) else read_notation(text, name)
        except DataError as error:
            where = error.where._replace(line=error.where.line + first - 1)
            raise DataError(error.message, where, error.column) from None


def _balanced(lines: Iterable[str]) -> Iterator[tuple[int, str]]:
    """Runs of lines in which every brace is closed, each with the number of its first line."""
    run: list[str] = []
    first = depth = 0
    for number, line in enumerate(lines, 1):
        if not run:
            first, depth = number, 0
        run.append(line)
        outside = _STRING.sub("", line)
        depth += outside.count("{") - outside.count("}")
        if depth <= 0:
            yield first, "\n".join(run)
            run = []
    if run:
        yield first, "\n".join(run)


def _read_json(text: str, name: str) -> Iterator[Frame]:
    try:
        yield from_json(json.loads(text))
    except json.JSONDecodeError as error:
        where = Location(name, error.lineno, text.split("\n")[error.lineno - 1])
        raise DataError(f"bad JSON: {error.msg}", where, error.colno - 1) from None
    except RecursionError:
        raise DataError(f"frames may be nested {MAX_DEPTH} deep at most", Location(name, 1)) from None
    except ValueError as error:
        raise DataError(str(error), Location(name, 1)) from None
