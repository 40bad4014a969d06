"""Maps an X-bar tree to a frame, by the functions that the parameter file gives its links."""

from collections.abc import Iterator

from frames.english.lists import settle
from frames.frame import RELATION, Frame
from frames.inventory import inventory
from frames.words import project
from grammars.entries import make_concept
from grammars.errors import DataError
from grammars.library import Library
from grammars.rows import parse_features
from parsing.xbar.forest import TRACE, Node
from parsing.xbar.network import SPECIFIER, Network, bar

EXTENDED, MARKER, MOVED = "extended", "marker", "moved"
"""The complement of a function word, which takes over its features; a word that only has features; a binder."""
_OF_CLAUSE = ("form", "link", "joined", "asked", "proposed", "ranged")
_UNSET, _COMPLEMENTISER = "-", "C"
_CLAUSAL, _THINGS, _RELATIONAL = ("V", "I", "C"), ("N", "NUM"), "P"


class Mapper:
    def __init__(self, library: Library, network: Network) -> None:
        self._functions: dict[str, tuple[bool, str, dict[str, str]]] = {}
        for row in library.rows("en/analysis/functions.txt"):
            function, path, features = row.fields(2, 3)
            role = path.removeprefix("pred.")
            if role not in inventory().roles:
                raise DataError(f"unknown role {role!r}", row.where, path)
            self._functions.setdefault(function, (role != path, role, parse_features(features)))
        complements = [link for each in network.subcategories.values() for link in each.complements]
        for link in (*complements, *network.silent, *network.satellites):
            if link.function not in (*self._functions, EXTENDED, MARKER, MOVED):
                raise DataError(f"functions.txt has no row for {link.function!r}", link.where, link.function)

    def map(self, tree: Node, quoted: set[tuple[int, int]]) -> Frame:
        """`quoted` holds the spans that stand in quotation marks. Those that a phrase fills are taken out of it."""
        frame = settle(self._phrase(tree, {}, quoted))
        if joint := frame.features.pop("joined", ""):
            frame.add("opener", Frame("p", f"{joint}_adv", {"concept": make_concept(joint, "adv")}), first=True)
        return frame

    def _phrase(self, node: Node, traces: dict[Node, Frame], quoted: set[tuple[int, int]]) -> Frame:
        if node.label == TRACE:
            traces[node] = Frame("q", "pronoun", {"trace": "yes"})
            return traces[node]
        words = [each.word for each in node.walk() if each.word] if quoted else []
        in_quotes = bool(words) and (span := (words[0].start, words[-1].end)) in quoted
        if in_quotes:
            quoted.remove(span)
        head, dependents = _head_of(node), list(_dependents(node))
        extended = next((each for each in dependents if each.link and each.link.function == EXTENDED), None)
        if extended:
            frame = self._phrase(extended, traces, quoted)
            if head:
                _mark(frame, head)
        else:
            assert head is not None
            frame = _word(head)
        for dependent in dependents:
            if dependent is not extended:
                self._attach(frame, dependent, traces, quoted)
        if in_quotes:
            frame.features["quoted"] = "yes"
        return frame

    def _attach(self, host: Frame, node: Node, traces: dict[Node, Frame], quoted: set[tuple[int, int]]) -> None:
        assert node.link is not None
        function = node.link.function
        frame = self._phrase(node, traces, quoted)
        host.used.append(node.link.where)
        fronted = node.link.position == SPECIFIER and node.link.host.node == bar(_COMPLEMENTISER)
        if fronted and any("wh" in each.features for each in frame.walk()):
            host.features["questioned"] = "yes"
        if function == MARKER:
            owner = host.get("pred") if host.kind == "c" else None
            (owner or host).absorb(frame, MARKER)
            (owner or host).features["dummy" if owner else "possessive"] = "yes"
        elif function == MOVED and node.trace:
            traces[node.trace].replace(settle(frame))
        else:
            below, role, features = self._functions[function]
            frame = frame if role == "conjunct" else settle(frame)
            frame.features |= features
            target = (host.get("pred") if below and host.kind == "c" else None) or host
            target.add(role, frame, first=role in ("oblique", "pred", "modifier", "det", "opener"))


def _head_of(node: Node) -> Node | None:
    while not node.word:
        below = next((child for child in node.children if child.link is None), None)
        if below is None:
            return None
        node = below
    return node


def _dependents(node: Node) -> Iterator[Node]:
    """The phrases that hang from any bar level of one head, those of the lowest first, and the nearest first."""
    at = next((at for at, child in enumerate(node.children) if child.link is None), None)
    if at is not None:
        yield from _dependents(node.children[at])
    yield from node.children[(at or 0) + (at is not None) :]
    yield from reversed(node.children[: at or 0])


def _word(leaf: Node) -> Frame:
    assert leaf.word is not None and leaf.reading is not None
    reading, span, category = leaf.reading, (leaf.word.start, leaf.word.end), leaf.label.partition("_")[0]
    features = dict(reading.features)
    type = features.pop("type", "")
    if type not in ("number", "date", "literal"):
        features = {"name": leaf.word.text} | features
    if category in _THINGS:
        node = Frame("q", type or "entity", features, span)
    else:
        node = Frame("p", RELATION if category == _RELATIONAL else features.get("concept", "word"), features, span)
    features["written"] = leaf.word.text.lower()
    node.used += [reading.where] if reading.where else []
    if reading.entry:
        project(reading.entry, node)
    own = {key: features.pop(key) for key in _OF_CLAUSE if key in features}
    if "joined" in own:
        features["concept"] = make_concept(own["joined"], "adv")
    if category not in _CLAUSAL:
        return node
    clause = Frame("c", "statement", {key: value for key, value in own.items() if value != _UNSET})
    clause.add("pred", node)
    return clause


def _mark(frame: Frame, leaf: Node) -> None:
    """Give a phrase the features of the function word above it. Conjuncts without a subject share an auxiliary's."""
    assert leaf.word is not None and leaf.reading is not None
    features = leaf.reading.features
    predicate = frame.get("pred") if frame.kind == "c" else None
    said = Frame("p", "word", {"name": leaf.word.text}, (leaf.word.start, leaf.word.end))
    (predicate or frame).absorbed.append((said, "function word"))
    frame.used += [leaf.reading.where] if leaf.reading.where else []
    sharing = [each for each in frame.all("conjunct") if each.kind == "c" and "topic" not in each.children]
    for each in [frame] if "joined" in features else [frame, *sharing]:
        for key, value in features.items():
            target = (each.get("pred") if each.kind == "c" and key not in _OF_CLAUSE else None) or each
            if value == _UNSET:
                target.features.pop(key, None)
            elif key == "tense" and "planned" in target.features:
                target.features["earlier"] = "yes"
            else:
                target.features[key] = value
