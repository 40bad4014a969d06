"""Case frames: an entry's own prepositions for the particles of its arguments."""

from frames.frame import RELATION, Frame
from frames.words import lift_negation
from grammars.entries import make_concept

_OBJECT = "obj"


def apply_case_frames(root: Frame) -> None:
    for node in root.walk():
        if node.entry:
            lift_negation(node)
            if node.entry.flags:
                _apply(node, node.entry.flags)


def _govern(head: Frame, noun: Frame, word: str, first: bool = False) -> None:
    relation = Frame("p", RELATION, {"concept": make_concept(word, "p"), "governed": "yes"})
    head.add("oblique", relation, first).add("topic", noun)


def _apply(head: Frame, frame: dict[str, str]) -> None:
    if head.kind == "q":
        for owner in head.all("owner") if frame.get("의", "of") not in ("of", _OBJECT) else ():
            if owner.type != "pronoun":
                owner.features["prep"] = frame["의"]
                owner.features["governed"] = "yes"
    elif frame.get("을", _OBJECT) != _OBJECT:
        for noun in head.all("topic"):
            if noun.kind == "q":
                _govern(head, noun, frame["을"])
    if "이" in frame and head.parent and head.parent.kind == "c":
        _second_subject(head.parent, head, frame["이"])
    for oblique in head.all("oblique"):
        word, argument = frame.get(oblique.features.get("particle", "")), oblique.get("topic")
        if not word or not argument or "concept" in oblique.features or oblique.features.get("as") == "time":
            continue
        if word != _OBJECT:
            oblique.features |= {"concept": make_concept(word, "p"), "governed": "yes"}
        elif head.kind == "p":
            role = "topic" if "topic" not in head.children and "passive" not in head.features else "complement"
            if oblique.features["particle"] == "에게" and ("topic" in head.children or "complement" in head.children):
                role = "recipient"
            if role != "complement" or oblique.features["particle"] == "로":
                head.add(role, argument).absorb(oblique, "case frame")


def _second_subject(clause: Frame, predicate: Frame, word: str) -> None:
    """With 이=obj, the phrase that 이 marks is the object, and the theme is the subject: 나는 돈이 필요하다."""
    marked = [
        noun for noun in clause.all("topic") if noun.features.get("marked") != "topic" or "focus" in noun.features
    ]
    found = predicate.all("marked_complement") or marked[-1:]
    if not found and "theme" in clause.children and "topic" in clause.children:
        found = clause.all("theme")[-1:]
    if "topic" in predicate.children or (
        predicate.entry
        and predicate.entry.flags.get("로") == _OBJECT
        and any(each.features.get("particle") == "로" for each in predicate.all("oblique"))
    ):
        return
    for noun in found[-1:]:
        if word == _OBJECT:
            predicate.add("topic", noun)
        else:
            _govern(predicate, noun, word)
