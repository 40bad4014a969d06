"""Entries of a noun and a predicate, matched in the frame: light verbs and idioms."""

import re
from collections.abc import Iterator

from frames.frame import RELATION, Frame
from frames.verbal_nouns import VerbalNouns
from frames.words import project
from grammars.derivation import PREDICATES, Derivations
from grammars.entries import Entry
from grammars.lexicon import Lexicon
from grammars.library import Library

_PARTICLE = re.compile(r"\+(\S+)")
_WITH_NOUN = re.compile(r"(\w+) (an? |the )?(\w+)")


class Idioms:
    def __init__(self, library: Library, derivations: Derivations) -> None:
        self._derivations = derivations
        self._verbal_nouns = VerbalNouns(library)
        table = library.table("ko/idioms.txt")
        self._places = {particle: places.split() for particle, places in table.items()}

    def match(self, root: Frame, lexicon: Lexicon) -> None:
        self._verbal_nouns.unfold(root, lexicon)
        for clause in [node for node in root.walk() if node.kind == "c"]:
            predicate = clause.get("pred")
            if predicate and "name" in predicate.features:
                for noun, place in _arguments(clause, predicate):
                    senses = self._senses(noun, place, predicate.features["name"], lexicon)
                    if senses and _join(clause, predicate, noun, senses):
                        break
                    if self._join_modal(predicate, noun, place, lexicon):
                        break

    def _join_modal(self, predicate: Frame, noun: Frame, place: str, lexicon: Lexicon) -> bool:
        """Make a verb of the noun in 예약 확인이 가능하다, and an object of what modifies it."""
        row = self._places.get(predicate.features["name"], ())
        features = dict(item.split("=") for item in row if "=" in item)
        if not features or place not in row or "adjacent" not in noun.features or "modal" in predicate.features:
            return False
        senses = lexicon.senses(noun.features.get("name", "") + row[-len(features) - 1], ("v",))
        objects = noun.all("owner") + noun.all("modifier")
        if not senses or noun.children.keys() - {"owner", "modifier"} or len(objects) > ("vi" not in senses[0].flags):
            return False
        for each in objects:
            predicate.add("topic", each)
        predicate.absorb(noun, f"{senses[0].lemma} ({senses[0].where})")
        predicate.features.pop("descriptive", None)
        if "negative" in features and predicate.features.pop("negative", ""):
            del features["negative"]
        predicate.features |= features | {"name": senses[0].lemma}
        predicate.senses = senses
        project(senses[0], predicate)
        return True

    def _senses(self, noun: Frame, place: str, verb: str, lexicon: Lexicon) -> list[Entry]:
        name = noun.features.get("name")
        if not name or noun.type == "pronoun":
            return []
        if "pred" in noun.children and "unmodified" in self._places.get(verb, ()):
            return []
        listed = [
            entry
            for entry in lexicon.senses(f"{name}+{verb}", PREDICATES)
            if entry.lemma.count("+") == 1
            and (particle := _PARTICLE.search(entry.lemma))
            and place in self._places.get(particle[1], [particle[1]])
        ]
        if not listed and len(name) > 1 and place in self._places.get(verb, ()):
            return self._derivations.senses(lexicon, name + verb, PREDICATES, depth=int("verbal" in noun.features))
        return listed


def _arguments(clause: Frame, predicate: Frame) -> Iterator[tuple[Frame, str]]:
    """The nouns that could be an entry's fixed part, each with how it is marked."""
    for noun in reversed(predicate.all("topic")):
        yield noun, "bare" if noun.features.get("marked") != "object" else "object"
    for oblique in reversed(predicate.all("oblique")):
        for noun in oblique.all("topic"):
            yield noun, oblique.features.get("particle", "")
    for noun in reversed(clause.all("topic") + predicate.all("marked_complement")):
        yield noun, "subject" if noun.features.get("marked", "subject") == "subject" else "bare"
    for noun in reversed(clause.all("theme")):
        yield noun, "bare"


def _join(clause: Frame, predicate: Frame, noun: Frame, senses: list[Entry]) -> bool:
    """Fold the noun into the predicate, if whatever modifies it has somewhere else to go."""
    entry = senses[0]
    if noun.children.keys() & {"conj", "aside"}:
        return False
    if (noun.children or "adverb" in predicate.children) and _keep_noun(predicate, noun, entry):
        return True
    clauses = noun.all("relative")
    if len(clauses) == 1 and noun.children.keys() == {"relative"} and _takes_clause(entry, clauses[0]):
        predicate.add("complement", clauses[0]).features["form"] = entry.flags.get("comp", "that")
    possessors = noun.all("owner") + noun.all("modifier")
    was_subject = noun.parent is clause or noun.role == "marked_complement"
    owned = all(each.role == "owner" or each.type == "pronoun" for each in possessors)
    free = "의" in entry.flags or (was_subject and owned and "theme" not in clause.children)
    takes_object = (
        not was_subject
        and "+" not in entry.lemma
        and "vi" not in entry.flags
        and predicate.all("topic") in ([], [noun])
    )
    if noun.children.keys() - {"pred", "owner", "modifier", "adverb"} or len(possessors) > (free or takes_object):
        return False
    for adjective in noun.all("pred"):
        predicate.add("adverb", adjective).features["from_adjective"] = "yes"
    for possessor in possessors:
        if "의" in entry.flags:
            predicate.add("oblique", Frame("p", RELATION, {"particle": "의"})).add("topic", possessor)
        elif was_subject:
            clause.add("topic", possessor)
        else:
            predicate.add("topic", possessor)
    holder = noun.parent
    rule = f"{entry.lemma} ({entry.where})"
    predicate.absorb(noun, rule)
    if holder and holder.role == "oblique":
        predicate.absorb(holder, rule)
    if "focus" in noun.features:
        predicate.features.setdefault("focus", noun.features["focus"])
    if was_subject:
        predicate.features["fixed_subject"] = "yes"
    predicate.features["name"] = entry.lemma.replace("+", "")
    predicate.senses = senses
    project(entry, predicate)
    return True


def _takes_clause(entry: Entry, clause: Frame) -> bool:
    """Whether a clause on the fixed noun can be the entry's complement: 싸울 준비가 되다, 춥다는 생각이 들다."""
    if entry.flags.get("comp") in ("to", "ing"):
        return "topic" not in clause.children
    return "fact" in clause.features and entry.semantic_class in ("speech", "thought") and "vi" not in entry.flags


def _keep_noun(predicate: Frame, noun: Frame, entry: Entry) -> bool:
    """Where the English is a verb and a noun ("play a role"), a modified noun stays: "play an important role"."""
    parts = _WITH_NOUN.fullmatch(entry.english)
    nouns = [sense for sense in noun.senses if parts and sense.english == parts[3]]
    if parts and not nouns and parts[2] and "pred" in noun.children:
        nouns = [Entry(noun.features["name"], "n", parts[3], noun.semantic_class, entry.where, {})]
    if not parts or not nouns or entry.pos != "v" or noun.role != "topic" or noun.parent is not predicate:
        return False
    noun.senses = nouns
    predicate.senses = [Entry(entry.lemma, "v", parts[1], entry.semantic_class, entry.where, entry.flags)]
    return True
