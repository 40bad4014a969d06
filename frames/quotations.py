"""What stands outside a quotation's marks, though the parser attached it to a word inside them."""

from frames.axes import children_of
from frames.frame import Frame
from parsing.morpheme import Morpheme


def mark_quotations(root: Frame, morphemes: list[Morpheme]) -> None:
    openings = _openings(morphemes)
    if not openings:
        return
    first = min(openings.values())
    for node in root.walk():
        if node.kind == "c" and "quoted" in node.features:
            for child in children_of(node):
                if child.span and child.span[1] <= first:
                    child.features["unquoted"] = "yes"
        elif node.kind == "q" and node.features.get("quoted") == "yes" and node.span:
            closing = min((end for end in openings if end >= node.span[1]), default=None)
            if closing is not None:
                _free_outer_words(node, openings[closing])


def _openings(morphemes: list[Morpheme]) -> dict[int, int]:
    """Where each quotation begins, by where it ends."""
    found: dict[int, int] = {}
    opened: list[int] = []
    for morpheme in morphemes:
        opened += [morpheme.start] * morpheme.quotes_opened
        for _ in range(min(morpheme.quotes_closed, len(opened))):
            found[morpheme.end] = opened.pop()
    return found


def _free_outer_words(title: Frame, opening: int) -> None:
    """In 영화 '푸른 바다의 전설', 영화 describes the whole title, whichever of its words it was attached to."""
    inside = [title]
    for node in inside:
        for child in reversed(children_of(node)):
            words = child.walk()
            if any(word.span and word.span[1] > opening for word in words):
                inside.append(child)
                continue
            for word in words:
                word.features["outside"] = "yes"
            if node is not title and (node.kind == "q" or child.features.get("marked") == "bare"):
                title.add(child.role if node.kind == "q" else "modifier", child, first=True)
                child.features.pop("marked", None)
