"""A stretch of inline HTML as one line of plain text, with the place of each tag in it."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import count

from app.html.document import Element, Mark, Node, Text

_SPACES = re.compile(r"[ \t\r\n\f]+")
PLACEHOLDER = re.compile(r"(\{[0-9]+\})")


@dataclass(slots=True)
class Tag:
    """An inline element over `start:end` of the text. Markup without text has only an `opening`."""

    opening: str
    closing: str
    start: int
    end: int
    inner: list["Tag"] = field(default_factory=list)
    breaks_line: bool = False


class Passage:
    """An element that is not translated stands in the text as a placeholder, which acts as a noun."""

    def __init__(self, nodes: Sequence[Node], write_kept: Callable[[Element], str]) -> None:
        self._write_kept = write_kept
        self._parts: list[str] = []
        self._size = 0
        taken = set(PLACEHOLDER.findall("".join(texts_in(nodes))))
        self._free = (name for number in count() if (name := f"{{{number}}}") not in taken)
        self.kept: dict[str, str] = {}
        self.cuts: set[int] = set()
        self.tags = self._read(nodes)
        self.text = "".join(self._parts)

    def _read(self, nodes: Sequence[Node]) -> list[Tag]:
        tags = []
        for node in nodes:
            start = self._size
            self.cuts.add(start)
            if isinstance(node, Text):
                self._add(_SPACES.sub(" ", node.plain))
            elif isinstance(node, Mark):
                tags.append(Tag(node.source, "", start, start, breaks_line=node.name == "br"))
                self._add(" " if node.name == "br" else "")
            elif node.name in ("rp", "rt"):
                tags.append(Tag(self._write_kept(node), "", start, start))
            elif node.kept:
                placeholder = next(self._free)
                self.kept[placeholder] = self._write_kept(node)
                self._add(placeholder)
            else:
                inner = self._read(node.children)
                tags.append(Tag(node.start, node.end, start, self._size, inner))
        return tags

    def _add(self, text: str) -> None:
        if self._parts and self._parts[-1].endswith(" "):
            text = text.removeprefix(" ")
        if text:
            self._parts.append(text)
            self._size += len(text)


def texts_in(nodes: Sequence[Node]) -> Iterator[str]:
    """The text that is to be translated."""
    stack = list(reversed(nodes))
    while stack:
        node = stack.pop()
        if isinstance(node, Text):
            yield node.plain
        elif isinstance(node, Element) and not node.kept:
            stack += reversed(node.children)
