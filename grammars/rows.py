"""Data files as rows: fields between bars, comments after `#`, and indented lines that continue a row."""

import codecs
import re
import sys
import unicodedata
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from grammars.encodings import unmarked_utf16
from grammars.errors import DataError, Location, TeulError

_COMMENT = re.compile(r"#(?<!\S#)(?:\s|$|(?<=^#))")
_INVISIBLE = "\u200b\u200c\u200d\u2060\ufeff"


class Row(NamedTuple):
    text: str
    where: Location
    example: str = ""

    def fields(self, least: int, most: int | None = None) -> list[str]:
        """The row's fields, padded with empty ones to `most`."""
        most = most or least
        found = list(map(str.strip, self.text.split("|")))
        if not least <= len(found) <= most:
            wanted = str(least) if least == most else f"{least} to {most}"
            raise DataError(f"expected {wanted} fields between bars, found {len(found)}", self.where)
        return found + [""] * (most - len(found))


def compile_pattern(pattern: str, where: Location) -> re.Pattern[str]:
    try:
        return re.compile(pattern)
    except re.error as error:
        raise DataError(f"bad regular expression: {error}", where, pattern) from None


def decode(data: bytes, name: str) -> str:
    """Text from UTF-8, UTF-16 or CP949, which includes EUC-KR."""
    wide = "utf-16" if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) else unmarked_utf16(data)
    for encoding in (wide,) if wide else ("utf-8-sig", "cp949"):
        try:
            return data.decode(encoding)
        except UnicodeDecodeError:
            continue
    raise TeulError(f"{name}: not UTF-8, UTF-16 or CP949 text")


def read_text(path: Path) -> str:
    """A data file's text, with composed Hangul and without zero-width characters."""
    try:
        data = path.read_bytes()
    except OSError as error:
        raise TeulError(f"{path}: {error.strerror}") from None
    text = decode(data, str(path))
    for char in _INVISIBLE:
        text = text.replace(char, "")
    return unicodedata.normalize("NFC", text)


def split_comment(line: str) -> tuple[str, str]:
    found = _COMMENT.search(line) if "#" in line else None
    return (line[: found.start()].rstrip(), line[found.end() :].strip()) if found else (line.rstrip(), "")


def parse_rows(text: str, name: str) -> Iterator[Row]:
    row: Row | None = None
    for number, line in enumerate(text.splitlines(), 1):
        body, example = split_comment(line)
        if row and line[:1].isspace() and (body or example):
            joined = f"{row.text} {body.strip()}".strip()
            row = Row(joined, row.where._replace(text=joined), example or row.example)
        elif body:
            if row:
                yield row
            row = Row(body.strip(), Location(name, number, body), example)
    if row:
        yield row


def parse_features(text: str) -> dict[str, str]:
    """`tense=past negative` as a dictionary. A bare name means `yes`."""
    pairs = (item.partition("=") for item in text.split())
    return {sys.intern(name): sys.intern(value or "yes") for name, _, value in pairs}
