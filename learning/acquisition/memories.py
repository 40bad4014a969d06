"""Reads translation memories: TMX, or lines of Korean, a tab and English."""

import csv
import re
import unicodedata
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple
from xml.etree.ElementTree import Element, ParseError

from defusedxml import DefusedXmlException, ElementTree

from grammars.errors import DataError, Location, TeulError

_LANGUAGES = {"ko": "ko", "kor": "ko", "en": "en", "eng": "en"}
_XML_LANG = "{http://www.w3.org/XML/1998/namespace}lang"
_CODES = ("bpt", "ept", "it", "ph", "ut")
"""TMX elements that hold the markup of the original document, and no text of it."""
_UNSEEN = re.compile("[\u200b-\u200d\u2060\ufeff\x00-\x08\x1a]")


class Segment(NamedTuple):
    number: int
    """Its line, or the number of its translation unit."""
    sides: tuple[str, ...]
    """Korean and English, if the row is sound."""


def tidy(text: str) -> str:
    return " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", text)).split())


def read_memory(lines: Sequence[str], name: str) -> list[Segment]:
    opening = next((line for line in lines if line.strip()), "")
    if name.lower().endswith(".tmx") or re.match(r"\s*<(\?xml|!DOCTYPE|tmx)", opening):
        return list(_read_tmx("\n".join(lines), name))
    segments = list(read_tabbed(lines))
    widths = Counter(len(segment.sides) for segment in segments)
    if widths.total() > 2 * (widths[1] + widths[2]):  # a table with further columns, and not a stray tab
        segments = [segment._replace(sides=segment.sides[:2]) for segment in segments]
    if not any(len(segment.sides) == 2 for segment in segments):
        raise TeulError(f"{name}: expected TMX, or lines of Korean, a tab and English")
    return segments


def read_tabbed(lines: Iterable[str]) -> Iterator[Segment]:
    for number, line in enumerate(lines, 1):
        cells = [tidy(_unquoted(cell.strip())) for cell in line.split("\t")]
        while len(cells) > 2 and not cells[-1]:
            cells.pop()
        yield Segment(number, tuple(cells))


def _unquoted(cell: str) -> str:
    """Undoes a spreadsheet's quoting. A sentence that only begins or ends with a quotation mark stays as it is."""
    return next(csv.reader([cell]))[0] if re.fullmatch(r'"(?:[^"]|""){0,20000}"', cell) else cell


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _text(segment: Element) -> str:
    parts: list[str] = []
    pending: list[Element | str] = [segment]
    while pending:
        item = pending.pop()
        if isinstance(item, str):
            parts.append(item)
        elif _name(item) not in _CODES:
            parts.append(item.text or "")
            pending += [each for child in reversed(item) for each in (child.tail or "", child)]
    return tidy("".join(parts))


def _read_tmx(text: str, name: str) -> Iterator[Segment]:
    try:
        root = ElementTree.fromstring(text.lstrip())
    except DefusedXmlException:
        raise TeulError(f"{name}: declares XML entities, which are never expanded; remove them") from None
    except ParseError as error:
        reason = str(error).partition(":")[0]
        raise DataError(f"not well-formed XML: {reason}", Location(name, error.position[0])) from None
    if _name(root) != "tmx":
        raise TeulError(f"{name}: expected TMX, but the root element is <{_name(root)}>")
    for number, unit in enumerate((element for element in root.iter() if _name(element) == "tu"), 1):
        sides: dict[str, str] = {}
        for variant in unit:
            code = re.split("[-_]", variant.get(_XML_LANG, variant.get("lang", "")).strip().lower())[0]
            for segment in variant:
                if _name(segment) == "seg" and code in _LANGUAGES and not sides.get(_LANGUAGES[code]):
                    sides[_LANGUAGES[code]] = _text(segment)
        yield Segment(number, (sides.get("ko", ""), sides.get("en", "")))
