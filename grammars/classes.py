"""The hierarchy of semantic classes."""

from functools import cache

from grammars.library import BUILT_IN
from grammars.rows import read_text, split_comment


@cache
def lineages() -> dict[str, tuple[str, ...]]:
    """Each class with its ancestors, from the root down to itself."""
    found: dict[str, tuple[str, ...]] = {}
    path: list[str] = []
    for line in read_text(BUILT_IN / "classes.txt").splitlines():
        body = split_comment(line)[0]
        if body:
            path[(len(body) - len(body.lstrip())) // 2 :] = [body.strip()]
            found[path[-1]] = tuple(path)
    return found


@cache
def descendants(name: str) -> frozenset[str]:
    """A class and all below it; empty if there is no such class."""
    return frozenset(other for other, lineage in lineages().items() if name in lineage)
