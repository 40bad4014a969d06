"""The steps and computed properties that conditions and actions can name."""

from collections.abc import Callable, Iterable, Iterator

from frames.frame import Frame
from grammars.entries import split_concept


def _clause_above(node: Frame) -> list[Frame]:
    above = node.parent
    while above is not None and above.kind != "c":
        above = above.parent
    return [above] if above else []


def _root(node: Frame) -> list[Frame]:
    while node.parent is not None:
        node = node.parent
    return [node]


def _siblings(node: Frame, later: bool) -> list[Frame]:
    nodes = node.parent.children[node.role] if node.parent else [node]
    at = nodes.index(node)
    return nodes[at + 1 :] if later else nodes[:at][::-1]


def children_of(node: Frame) -> list[Frame]:
    found: list[Frame] = []
    for nodes in node.children.values():
        found += nodes
    return found


def _below(node: Frame) -> Iterator[Frame]:
    for child in children_of(node):
        yield child
        if child.kind != "c":
            yield from _below(child)


def _size(node: Frame) -> int:
    """The number of concepts in and below a node: roughly, its words."""
    return len([each for each in node.walk() if "concept" in each.features or not each.children])


AXES: dict[str, Callable[[Frame], Iterable[Frame]]] = {
    "self": lambda node: [node],
    "parent": lambda node: [node.parent] if node.parent else [],
    "clause": _clause_above,
    "root": _root,
    "prev": lambda node: _siblings(node, later=False),
    "next": lambda node: _siblings(node, later=True),
    "child": children_of,
    "below": _below,
    "inside": lambda node: node.walk()[1:],
}
PROPERTIES: dict[str, Callable[[Frame], str | None]] = {
    "kind": lambda node: node.kind,
    "type": lambda node: node.type,
    "role": lambda node: node.role,
    "class": lambda node: node.features.get("class") or node.type,
    "pos": lambda node: split_concept(node.features["concept"])[1] if "concept" in node.features else None,
    "size": lambda node: str(_size(node)),
}
