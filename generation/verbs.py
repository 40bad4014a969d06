"""The English verb group: auxiliaries in order, agreement and do-support."""

from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from frames.conditions import ConditionReader, Test, guard
from frames.frame import Frame
from generation.inflection import Inflector
from grammars.entries import split_concept
from grammars.library import Library

SLOT = "~"
_FORM_TAGS = {"ing": "VBG", "of": "VBG", "participle": "VBN", "to": "VB", "bare": "VB"}
_BE = "be"


class _Auxiliary(NamedTuple):
    guard: str
    test: Test
    words: str
    next_tag: str
    fixed: bool
    operator: bool


def subject_of(clause: Frame | None) -> Frame | None:
    """A clause's subject: its own, the noun that it modifies, or that of the clause above."""
    while clause is not None:
        if clause.kind == "c":
            if topic := clause.get("topic"):
                return topic
            if clause.role == "relative":
                return clause.parent
            if clause.features.get("form") == "what":
                return None
        elif clause.role == "pred" and (recipient := clause.get("recipient")):
            return recipient
        clause = clause.parent
    return None


def verb_words(predicate: Frame) -> tuple[str, str, str]:
    """The verb, what follows it, and what follows its object. Any other predicate goes with "be"."""
    return _parts_of(predicate.features.get("concept", "be_v"))


@lru_cache(maxsize=10_000)
def _parts_of(concept: str) -> tuple[str, str, str]:
    words, pos = split_concept(concept)
    if pos != "v":
        return _BE, "", ""
    verb, _, rest = words.partition(" ")
    before, _, after = rest.partition(SLOT)
    return verb, before.strip(), after.strip()


class VerbGroups:
    def __init__(self, library: Library, words: Mapping[str, str], inflector: Inflector) -> None:
        self._words, self._inflector = words, inflector
        self._slots: dict[str, list[_Auxiliary]] = {}
        for row in library.rows("en/auxiliaries.txt"):
            slot, conditions, text, next_tag, flags = row.fields(4, 5)
            test = ConditionReader(conditions, row.where).read()
            auxiliary = _Auxiliary(guard(conditions), test, text, next_tag, "fixed" in flags, "operator" in flags)
            self._slots.setdefault(slot, []).append(auxiliary)

    def person(self, subject: Frame | None) -> str:
        """`1` for "I", `3` for a third person singular, and `plural` for the rest."""
        if subject is None or subject.kind != "q":
            return "3"
        features = subject.features
        if "dummy" in features and subject.parent and (predicate := subject.parent.get("pred")):
            return self.person(predicate.get("complement")) if features.get("concept") == "there" else "3"
        if any(member.features.get("joined") != "or" for member in subject.children.get("conj", ())):
            return "plural"
        if listed := self._words.get(f"person:{features.get('concept')}"):
            return listed
        if "partitive" in features:
            return self.person(subject.get("owner"))
        plural = (features.get("number") == "plural" and "mass" not in features) or "plural_word" in features
        return "plural" if plural and subject.type not in ("currency", "duration") else "3"

    def group(self, predicate: Frame) -> tuple[str, str]:
        """The operator, which a question or "not" needs, and the rest of the verbs."""
        clause = predicate.parent if predicate.parent and predicate.parent.kind == "c" else predicate
        features = predicate.features
        verb = verb_words(predicate)[0]
        chain = []
        for options in self._slots.values():
            for option in options:
                if (not option.guard or option.guard in features) and option.test(predicate, {}):
                    if option.words and not (option.next_tag == "VBN" and option.words == _BE == verb):
                        chain.append(option)
                    break
        tag = _FORM_TAGS.get(clause.features.get("form", ""), "VB" if clause.type in ("command", "proposal") else "")
        supported = not tag and ("negative" in features or "inverted" in clause.features)
        links = [(option.words, option.next_tag, option.fixed) for option in chain] + [(verb, "", False)]
        has_operator = chain[0].operator if chain else verb == _BE
        if supported and not has_operator:
            links.insert(0, (self._words["support:verb"], "VB", False))
        said = []
        for words, next_tag, fixed in links:
            first, space, rest = words.partition(" ")
            said.append((first if fixed else self._inflect(first, tag, features, clause)) + space + rest)
            tag = next_tag
        first, _, rest = " ".join(said).partition(" ")
        return (first, rest) if has_operator or supported else ("", f"{first} {rest}".strip())

    def _inflect(self, verb: str, tag: str, features: dict[str, str], clause: Frame) -> str:
        if not tag:
            person = self.person(subject_of(clause))
            tag = "VBD" if features.get("tense") == "past" else "VBZ" if person == "3" else "VB"
            if verb == _BE:
                return self._words[f"be:{'past' if tag == 'VBD' else 'present'}_{person}"]
        return verb if tag == "VB" else self._inflector.form(verb, tag)
