"""Translating HTML: the markup is kept as it was written, and inline tags follow their words."""

import re
from collections.abc import Callable, Iterator, Sequence

from app.html.document import Element, Mark, Node, Text, TooDeepError, read
from app.html.passage import Passage, texts_in
from app.html.pieces import pieces_of
from app.html.placing import Writer
from app.results import Generator, TranslatedLine
from frames.frame import MAX_DEPTH

__all__ = ["TooDeepError", "translate_html", "visible_text"]

_CONTROLS = ("a", "button", "label")
_PROSE = re.compile(r"[\w.?!]")

_Step = str | Element | list[Node]
"""Finished output, an element still to be opened, or a passage of inline nodes."""


def translate_html(
    markup: str, translate: Callable[[str], TranslatedLine], generator: Generator, max_depth: int = MAX_DEPTH
) -> str:
    return _Page(translate, generator).write(read(markup, max_depth))


def visible_text(markup: str, max_depth: int = MAX_DEPTH) -> str:
    """The text without its markup, scripts and code."""
    return " ".join(texts_in([read(markup, max_depth)]))


class _Page:
    def __init__(self, translate: Callable[[str], TranslatedLine], generator: Generator) -> None:
        self._translate, self._generator = translate, generator

    def write(self, root: Element) -> str:
        out = []
        stack: list[_Step] = [root]
        while stack:
            step = stack.pop()
            if isinstance(step, str):
                out.append(step)
            elif isinstance(step, Element):
                stack += reversed([step.start, *(map(_whole, step.children) if step.kept else _cut(step)), step.end])
            else:
                stack += reversed(self._inline(step))
        return "".join(out)

    def _inline(self, nodes: list[Node]) -> list[_Step]:
        """Markup and space at the edges stay where they are, and so does an element around all the text."""
        filled = [at for at, node in enumerate(nodes) if not _is_blank(node)]
        if not filled or _stand_alone([nodes[at] for at in filled]):
            return [_whole(node) for node in nodes]
        first, stop = filled[0], filled[-1] + 1
        return [*map(_whole, nodes[:first]), *self._passage(nodes[first:stop]), *map(_whole, nodes[stop:])]

    def _passage(self, nodes: list[Node]) -> list[_Step]:
        passage = Passage(nodes, self.write)
        line = self._translate(passage.text)
        if line.translation.split() == passage.text.split():
            return [_source(nodes, passage)]
        first, last = (node.source if isinstance(node, Text) else "" for node in (nodes[0], nodes[-1]))
        before = _leading_space(first) or _leading_space(passage.text)
        after = _trailing_space(last) or _trailing_space(passage.text)
        written = Writer(passage, pieces_of(line, self._generator, passage.cuts)).write()
        return [before, written, after]


def _whole(node: Node) -> _Step:
    return node if isinstance(node, Element) else node.source


def _source(nodes: Sequence[Node], passage: Passage) -> str:
    """A passage as it was written."""
    out, kept = [], iter(passage.kept.values())
    stack: list[Node] = list(reversed(nodes))
    while stack:
        node = stack.pop()
        if not isinstance(node, Element):
            out.append(node.source)
        elif node.kept and node.name not in ("rp", "rt"):
            out.append(next(kept))
        else:
            stack += [Mark(node.end), *reversed(node.children), Mark(node.start)]
    return "".join(out)


def _leading_space(text: str) -> str:
    return text[: len(text) - len(text.lstrip())]


def _trailing_space(text: str) -> str:
    return text[len(text.rstrip()) :]


def _is_blank(node: Node) -> bool:
    if isinstance(node, Element):
        return not node.children
    return isinstance(node, Mark) or not node.plain.strip()


def _stand_alone(nodes: list[Node]) -> bool:
    """One element, or a menu: links or buttons with no prose between them."""
    elements = [node for node in nodes if isinstance(node, Element)]
    if len(elements) == len(nodes) == 1:
        return True
    prose = any(_PROSE.search(node.plain) for node in nodes if isinstance(node, Text))
    return len(elements) > 1 and not prose and all(element.name in _CONTROLS for element in elements)


def _cut(element: Element) -> Iterator[_Step]:
    """An element's children as passages, which end at a block, an empty line of two `br`, or a line of `pre`."""
    passage: list[Node] = []
    after_break = False
    for node in _with_line_ends(element.children) if element.preformatted else element.children:
        is_break = isinstance(node, Mark) and node.name == "br"
        if (is_break and after_break) or (not isinstance(node, Text) and node.block):
            yield passage
            yield _whole(node)
            passage = []
        else:
            passage.append(node)
        after_break = is_break or (after_break and isinstance(node, Text) and _is_blank(node))
    yield passage


def _with_line_ends(nodes: list[Node]) -> Iterator[Node]:
    for node in nodes:
        if isinstance(node, Text):
            for at, part in enumerate(re.split(r"([\r\n]+)", node.source)):
                yield Mark(part, block=True) if at % 2 else Text(part)
        else:
            yield node
