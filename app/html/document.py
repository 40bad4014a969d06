"""HTML as a tree that keeps every character of its source.

Parsers that follow the standard repair what they read and cannot write it back unchanged, and the standard
library's takes quadratic time on broken tags. This reader finds tags as a browser does, and repairs nothing.
"""

import html
import re
from dataclasses import dataclass, field

from grammars.errors import TeulError


def _names(text: str) -> frozenset[str]:
    return frozenset(text.split())


_BLOCKS = _names(
    "address article aside base blockquote body caption center col colgroup dd details dialog dir div dl dt fieldset "
    "figcaption figure footer form frame frameset h1 h2 h3 h4 h5 h6 head header hgroup hr html legend li link main "
    "menu meta nav noscript ol optgroup option p pre search section select summary table tbody td template tfoot th "
    "thead title tr ul"
)
_VOID = _names("area base br col embed frame hr img input link meta param source track wbr")
_RAW = _names("iframe noembed noframes script style textarea xmp")
_KEPT = _names("code kbd math rp rt samp svg var")
_SECTIONS = "tbody tfoot thead"
_ENDED_BY = {
    "p": _BLOCKS - _names("link meta noscript option optgroup select template title"),
    "li": _names("li"),
    "head": _names("body"),
    "option": _names("option optgroup"),
    "tr": _names(f"tr {_SECTIONS}"),
    **dict.fromkeys(("dd", "dt"), _names("dd dt")),
    **dict.fromkeys(("td", "th"), _names(f"td th tr {_SECTIONS}")),
    **dict.fromkeys(_SECTIONS.split(), _names(_SECTIONS)),
}
"""Elements whose end tag may be left out, and the start tags that then end them."""
_MARKUP = re.compile(
    r"""<!--(?:-?>|.*?(?:--!?>|\Z))
      | <(?P<slash>/?)(?P<name>[A-Za-z][^\s/>]*+)(?P<attributes>(?:=\s*+(?:"[^"]*+"?|'[^']*+'?|[^\s>]*+)|[^>])*+)>?
      | <[!?/][^>]*+>?""",
    re.ASCII | re.DOTALL | re.VERBOSE,
)
_ATTRIBUTE = re.compile(r"""([^\s/=]++)(?:\s*+=\s*+(?:"([^"]*+)"?|'([^']*+)'?|(\S*+)))?""", re.ASCII)
_SELF_CLOSING = re.compile(r"""(?:^|["'\s])/\Z""")
_LONG_REFERENCE = re.compile(r"&#([0-9]{9,})")


class TooDeepError(TeulError):
    pass


@dataclass(slots=True)
class Text:
    source: str

    @property
    def plain(self) -> str:
        # `unescape` raises on a number of thousands of digits; eight are already past the last character.
        return html.unescape(_LONG_REFERENCE.sub(lambda found: "&#" + (found[1].lstrip("0")[:8] or "0"), self.source))


@dataclass(slots=True)
class Mark:
    """Markup with no text to translate: a comment, a void element, a script, or a tag without its partner."""

    source: str
    name: str = ""
    block: bool = False


@dataclass(slots=True)
class Element:
    name: str
    start: str
    end: str = ""
    children: list["Node"] = field(default_factory=list)
    block: bool = False
    """It ends a sentence, or holds something that does."""
    kept: bool = False
    """Its text is not to be translated."""
    preformatted: bool = False


Node = Text | Mark | Element


def read(markup: str, max_depth: int) -> Element:
    opened = [Element("", "", block=True)]
    at = 0
    while found := _MARKUP.search(markup, at):
        if found.start() > at:
            opened[-1].children.append(Text(markup[at : found.start()]))
        at, name = found.end(), (found["name"] or "").lower()
        if not name:
            opened[-1].children.append(Mark(found[0]))
        elif found["slash"]:
            _end(opened, name, found[0])
        elif name in _RAW:
            at = _end_of_raw_text(markup, at, name)[1]
            opened[-1].children.append(Mark(markup[found.start() : at], name))
        else:
            _start(opened, name, found[0], found["attributes"])
            if len(opened) - 1 > max_depth:
                raise TooDeepError(f"HTML may be nested {max_depth} deep at most")
            if name == opened[-1].name == "title":
                start, at = at, _end_of_raw_text(markup, at, name)[0]
                opened[-1].children.append(Text(markup[start:at]))
    if at < len(markup):
        opened[-1].children.append(Text(markup[at:]))
    _close(opened, 1)
    return opened[0]


def _end_of_raw_text(markup: str, at: int, name: str) -> tuple[int, int]:
    found = re.compile(rf"</{name}(?=[\s/>])[^>]*+>?", re.ASCII | re.IGNORECASE).search(markup, at)
    return found.span() if found else (len(markup), len(markup))


def _start(opened: list[Element], name: str, source: str, attributes: str) -> None:
    block = name in _BLOCKS
    for depth in range(len(opened) - 1, 0, -1) if block else ():
        if name in _ENDED_BY.get(opened[depth].name, ()):
            _close(opened, depth)
        elif opened[depth].name in _BLOCKS:
            break
    parent = opened[-1]
    if name in _VOID or _SELF_CLOSING.search(attributes):
        parent.children.append(Mark(source, name, block))
    else:
        kept = _is_kept(attributes, parent.kept or name in _KEPT)
        opened.append(Element(name, source, block=block, kept=kept, preformatted=parent.preformatted or name == "pre"))


def _is_kept(attributes: str, otherwise: bool) -> bool:
    values = {name.lower(): "".join(value) for name, *value in reversed(_ATTRIBUTE.findall(attributes))}
    if "notranslate" in values.get("class", "").split():
        return True
    return {"no": True, "yes": False, "": False}.get(values.get("translate", "inherit").lower(), otherwise)


def _end(opened: list[Element], name: str, source: str) -> None:
    for depth in range(len(opened) - 1, 0, -1):
        if opened[depth].name == name:
            opened[depth].end = source
            return _close(opened, depth)
        if name not in _BLOCKS and opened[depth].name in _BLOCKS:
            break
    opened[-1].children.append(Mark(source, name, name in _BLOCKS))


def _close(opened: list[Element], depth: int) -> None:
    """Hand each element from `depth` inwards to its parent."""
    while len(opened) > depth:
        element = opened.pop()
        element.block = element.block or any(not isinstance(node, Text) and node.block for node in element.children)
        if element.end or element.block or element.kept != opened[-1].kept:
            opened[-1].children.append(element)
        else:
            opened[-1].children += [Mark(element.start, element.name), *element.children]
