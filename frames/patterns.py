"""From a derivation to its frame and its tree.

The frame holds the chosen wording as a row of fixed texts and slots, so a generator needs no pack to say it.
"""

import re
from collections.abc import Callable, Mapping

from frames.frame import Frame
from frames.pattern_slots import Filler
from grammars.synchronous.rules import GAP, SPACE
from parsing.glr.derivation import Derivation
from parsing.morpheme import Morpheme, Sentence
from parsing.tree import Parse, Tree

WORDING, PATTERN, ATTACHED = "wording", "pattern", "attached"
_MARKS = re.compile(r"[.,?!:;](?=\s|$)")

Span = Callable[[int, int], tuple[int, int]]
"""From two positions of the parser to offsets into the line."""
Slots = Mapping[tuple[str, int, int], Filler | None]


def _filler(node: Derivation, slots: Slots) -> Filler | None:
    return slots[node.label, node.start, node.end] if isinstance(node.label, str) and not node.production else None


def pattern_frame(derivation: Derivation, sentence: Sentence, span: Span, slots: Slots) -> Frame:
    assert derivation.production is not None
    features = {PATTERN: derivation.production.name, **sentence.features}
    frame = Frame("c", "fragment", features, (sentence.start, sentence.end))
    rules = [node for node in derivation.walk() if node.production and node.target]
    places = (each.where for node in rules for each in (node.production, node.target) if each)
    frame.used += dict.fromkeys(places)
    spaced = after_slot = False
    for text, author in derivation.wording():
        if text in (SPACE, GAP):
            spaced = spaced or text == SPACE
            continue
        opens = WORDING not in frame.children
        if filler := _filler(author, slots):
            nodes = [filler.frame]
            if opens and "continues" not in features:
                frame.features["capital"] = "yes"
        else:
            if opens and author is not derivation and "continues" not in features and text[1:2] == text[1:2].lower():
                text = text[0].upper() + text[1:]
            nodes = _fixed(text, after_slot and not spaced, span(author.start, author.end))
            nodes[-1].used += [author.target.where] if author.target else []
        if not opens and (not spaced or _MARKS.match(text)):
            nodes[0].features[ATTACHED] = "yes"
        for node in nodes:
            frame.add(WORDING, node)
        spaced, after_slot = False, filler is not None
    return frame


def _fixed(text: str, after_slot: bool, span: tuple[int, int]) -> list[Frame]:
    """Punctuation after a slot is a node of its own, which the generator can fit to the slot's: "at 3 p.m." has one."""
    mark = _MARKS.match(text) if after_slot else None
    parts = {"mark": mark[0], "text": text[1:].strip()} if mark else {"text": text}
    return [Frame("q", "literal", {key: value}, span) for key, value in parts.items() if value]


def pattern_parse(derivation: Derivation, sentence: Sentence, span: Span, slots: Slots) -> Parse:
    """The tree of the source side. Its leaves are the rules' words and the slots' terminals."""

    def build(node: Derivation, parent: Derivation) -> Tree:
        if filler := _filler(node, slots):
            return Tree(str(node.label), filler.parse.tree.children)
        if node.production:
            children = [build(child, node) for child in node.children]
            return Tree(node.production.category, children, rule=node.production.where)
        start, end = span(node.start, node.end)
        rule = parent.production.where if parent.production else None
        return Tree("word", morpheme=Morpheme("word", node.label[0], "_", start, end, rule=rule, begins_word=True))

    tree = build(derivation, derivation)
    return Parse(Sentence(sentence.text, sentence.start, sentence.end, tree.leaves(), sentence.features), tree, "full")
