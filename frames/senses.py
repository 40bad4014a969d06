"""Word senses: the cues of each lexicon row, tried against the node's neighbours in the frame."""

from collections.abc import Iterator

from frames.frame import Frame
from frames.words import project, readings
from grammars.classes import lineages
from grammars.entries import Entry

_LEMMA, _CLASS, _ANY, _NEAR = 20, 8, 6, 5
"""What a match is worth. A class adds its depth, so a narrow one beats a wide one."""
_MODIFIERS = ("modifier", "owner", "pred", "det", "quantity")


def subjects(predicate: Frame) -> list[Frame]:
    """What a predicate is said of: its clause's subjects and themes, or the noun that the clause modifies."""
    above = predicate.parent
    if above is None or above.kind != "c":
        return [above] if above else []
    found = above.all("topic") + predicate.all("marked_complement")
    if not found and above.role == "relative" and above.parent:
        return [above.parent]
    if not found and above.role == "sub_clause" and above.parent and (outer := above.parent.get("pred")):
        return subjects(outer)
    return found + above.all("theme")


def _objects(predicate: Frame) -> list[Frame]:
    found, clause = predicate.all("topic"), predicate.parent
    if found or not clause or clause.role != "relative" or not clause.parent:
        return found
    acts = "topic" not in clause.children and "agent" in lineages().get(clause.parent.semantic_class, ())
    return [] if acts else [clause.parent]


def _governors(node: Frame) -> Iterator[Frame]:
    while node.role == "conj" and node.parent:
        node = node.parent
    above = node.parent
    if above and above.role == "oblique":
        above = above.parent
    if above and above.kind != "q":
        yield from above.all("pred") if above.kind == "c" else [above]
    for clause in node.all("relative"):
        yield from clause.all("pred")


def related(node: Frame, relation: str) -> list[Frame]:
    if relation == "obj":
        found = _objects(node)
    elif relation == "subj":
        found = subjects(node)
    elif relation == "arg":
        found = [noun for oblique in node.all("oblique") for noun in oblique.all("topic")] + node.all("adverb")
    elif relation == "verb":
        return list(_governors(node))
    elif relation == "mod":
        found = [child for role in _MODIFIERS for child in node.all(role)]
        found += [node.parent] if node.role == "title" and node.parent else []
        return found + [predicate for clause in node.all("relative") for predicate in clause.all("pred")]
    else:
        above = node.parent
        above = above.parent if above and above.role == "relative" else above
        return [above] if above and above.kind == "q" and node.role != "conj" else []
    return found + [member for noun in found for member in noun.all("conj")]


def _match(items: frozenset[str], nodes: list[Frame]) -> int:
    best = _ANY if ("*" if nodes else "-") in items else 0
    for node in nodes:
        name = node.features.get("name") or node.features.get("lemma", "")
        if name in items or (node.entry and node.entry.lemma.rpartition(" ")[2] in items):
            return _LEMMA
        lineage = lineages().get(node.features.get("refers") or node.semantic_class, ())
        for depth, ancestor in enumerate(lineage):
            if "@" + ancestor in items:
                best = max(best, _CLASS + depth)
    return best


def _score(entry: Entry, node: Frame, words: set[str]) -> int:
    score = 0
    for relation, items in entry.cues:
        if relation == "near":
            score += _NEAR * min(len(items & words), 3)
        else:
            score += _match(items, related(node, relation))
    if node.kind == "p" and node.role == "pred":
        has_object = "topic" in node.children and "을" not in entry.flags
        if has_object and ("vi" in entry.flags or entry.pos == "a"):
            score -= _LEMMA
        if entry.pos == "a" and (node.features.get("aspect") == "progressive" or "complement" in node.children):
            score -= _CLASS
    return score


def choose_senses(root: Frame, use_cues: bool = True) -> None:
    """Nouns first, so that a verb's cues see the classes of their chosen senses."""
    nodes = [node for node in root.walk() if node.senses and node.features.get("as") != "none"]
    words = {node.features.get("name", "") for node in nodes}
    for node in sorted(nodes, key=lambda node: node.kind != "q"):
        candidates = readings(node)
        best = candidates[0]
        if use_cues and len(candidates) > 1:
            others = words - {node.features.get("name", "")}
            best = max(candidates, key=lambda entry: _score(entry, node, others))
        if best is not node.entry:
            project(best, node)
        if best is not candidates[0]:
            node.features["rule"] = str(best.where)
