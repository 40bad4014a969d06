"""Nouns of action that English says as verbs: 화재 예방을 위해, "to prevent fires"."""

from typing import NamedTuple

from frames.frame import Frame
from frames.words import is_corrected, project
from grammars.classes import descendants
from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.rows import parse_features


class _Construction(NamedTuple):
    verb: str
    """The light verb that the noun takes."""
    role: str
    needs_object: bool
    classes: frozenset[str]
    features: dict[str, str]


class VerbalNouns:
    def __init__(self, library: Library) -> None:
        self._constructions = {}
        for row in library.rows("ko/verbal-nouns.txt"):
            particle, verb, classes, role, written = row.fields(5)
            features = parse_features(written)
            allowed = frozenset(
                each for name in classes.split() for each in (descendants(name[1:]) if name[0] == "@" else [name])
            )
            self._constructions[particle] = _Construction(verb, role, not features.pop("alone", ""), allowed, features)

    def unfold(self, root: Frame, lexicon: Lexicon) -> None:
        for node in root.walk():
            if construction := self._constructions.get(node.features.get("particle", "")):
                _unfold(node, construction, lexicon)


def _unfold(relation: Frame, construction: _Construction, lexicon: Lexicon) -> None:
    noun, host = relation.get("topic"), _host(relation, construction.role)
    if not noun or not host or len(relation.children) > 1 or _stays_a_noun(noun):
        return
    senses = lexicon.senses(noun.features.get("name", "") + construction.verb, ("v",))
    parts = noun.all("owner") + noun.all("modifier")
    if not senses or senses[0].semantic_class not in construction.classes:
        return
    if noun.children.keys() - {"owner", "modifier"} or (parts and not _is_object(parts[-1])):
        return
    if "vi" in senses[0].flags if parts else construction.needs_object:
        return
    clause = host.add(construction.role, Frame("c", "statement", dict(construction.features)))
    verb = clause.add("pred", Frame("p", "word", {"name": senses[0].lemma}, noun.span))
    verb.senses = senses
    project(senses[0], verb)
    if parts:
        head = verb.add("topic", parts.pop())
        head.features["marked"] = "object"
        for part in reversed(parts):
            head.add(part.role, part, first=True)
    rule = f"{senses[0].lemma} ({senses[0].where})"
    verb.absorb(noun, rule)
    clause.absorb(relation, rule)


def _stays_a_noun(noun: Frame) -> bool:
    """A verb could not carry its quotation marks, its "only" or "etc.", or the term that a pack gave it."""
    return noun.kind != "q" or is_corrected(noun) or bool(noun.features.keys() & {"quoted", "focus", "open_list"})


def _host(relation: Frame, role: str) -> Frame | None:
    """The noun that a relative clause would modify, or the clause that a linked one would belong to."""
    head = relation.parent
    if head is None:
        return None
    if role == "relative":
        return head if head.kind == "q" else None
    return head.parent if head.role == "pred" and head.parent and head.parent.kind == "c" else None


def _is_object(part: Frame) -> bool:
    """Not what says how or how often the thing is done (공동 개발, 1회 구매), nor who does it (민수의 수술)."""
    return (
        part.kind == "q"
        and part.type not in ("date", "number", "given", "surname", "pronoun")
        and "quantity" not in part.children
        and not part.features.keys() & {"as_adjective", "as_adverb"}
    )
