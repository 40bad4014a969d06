"""Names that were read as common nouns: a given name that is also a word, and a name that ends in one (오산시청)."""

import re

from frames.frame import Frame
from frames.guessing.sounds import SYLLABLES
from frames.guessing.suffixes import Suffix
from frames.names import Guesser
from frames.words import is_corrected
from grammars.classes import descendants
from grammars.entries import make_concept, split_concept

_WORD_START = re.compile(r"^.|(?<= )(?!(?:of|and|for|the) ).")
_ACTS = frozenset({"speech", "thought", "emotion", "perception", "transfer", "motion", "crime"})
_HAPPENINGS = ("event", "change")
_OF_THE_NOUN = ("mass", "plural_word", "definite", "bare", "adjective_form", "verbal", "as_adjective", "surname")


def recover_names(root: Frame, guesser: Guesser) -> None:
    for node in root.walk():
        word = node.features.get("name", "")
        if node.kind != "q" or len(word) < 2 or node.parent is None or is_corrected(node):
            continue
        if node.entry and guesser.people.is_listed(word) and _is_somebody(node):
            _rename(node, guesser.people.spell_given(word), "person")
            node.features["gender"] = guesser.people.sex(word)
        elif (suffix := guesser.suffixes.get(word)) and (parts := _name_before(node)):
            _join(node, parts, suffix, guesser)


def absorb_familiar_address(root: Frame, guesser: Guesser) -> None:
    """지윤언니 is Ji-yoon herself, and not her sister."""
    for node in root.walk():
        if node.type != "kin" or not guesser.people.is_familiar_address(node.features.get("name", "")):
            continue
        name = node.all("modifier")[-1] if "modifier" in node.children else None
        if name is None or name.type not in ("person", "given") or is_corrected(node):
            continue
        english, pos = split_concept(name.features.get("concept", ""))
        if pos == "name" and name.span and node.span and name.span[1] == node.span[0]:
            node.features |= {key: name.features[key] for key in ("name", "guessed") if key in name.features}
            node.absorb(name, "familiar address")
            _rename(node, english, "person")


def _join(head: Frame, parts: list[Frame], suffix: Suffix, guesser: Guesser) -> None:
    words = [part.features.get("text") or part.features["name"] for part in parts]
    stem = list(zip(parts, words, strict=True))
    if len(stem) > 1 and (longer := guesser.suffixes.get(words[-1] + head.features["name"])):
        stem, suffix = stem[:-1], longer
    if any(len(word) == 1 and part.type != "literal" for part, word in stem):
        english = guesser.compounds.spell("".join(word for _, word in stem))
        if SYLLABLES.search(english):
            return
    else:
        english = " ".join(_spell(part, word, part is parts[0] and not suffix.topical, guesser) for part, word in stem)
    if any("concept" not in part.features and part.type != "literal" for part in parts):
        head.features["guessed"] = "yes"
    head.features["name"] = "".join(words) + head.features["name"]
    for part in parts:
        head.absorb(part, "part of a name")
    _rename(head, *suffix.after(english))


def _spell(part: Frame, word: str, named: bool, guesser: Guesser) -> str:
    """`named` says that a short Korean noun here is a name that only happens to be a word: the 기장 of 기장경찰서."""
    entry = part.entry
    if entry and entry.pos == "name" and is_corrected(part):
        return entry.english
    if entry is None or guesser.compounds.known(word) or (named and len(word) == 2 and not guesser.looks_foreign(word)):
        return guesser.compounds.spell(word)
    return _WORD_START.sub(lambda found: found[0].upper(), entry.english)


def _rename(node: Frame, english: str, semantic_class: str) -> None:
    """Make a name of a node, whatever the lexicon took it for."""
    for key in _OF_THE_NOUN:
        node.features.pop(key, None)
    node.type, node.senses, node.entry = semantic_class, [], None
    node.features |= {"concept": make_concept(english, "name"), "proper": "yes"}


def _is_somebody(node: Frame) -> bool:
    """Whether a noun that is also a common given name stands where only a person could."""
    above = node.parent
    if above is None or node.entry is None or node.type in descendants("agent") or "number" in node.features:
        return False
    if node.role == "modifier":
        return above.type == "kin" or (above.type == "title" and len(above.features.get("name", "")) == 1)
    if node.entry.pos == "name":
        return False
    predicate = above.get("pred") if above.kind == "c" else None
    if "proper" in node.features or above.features.get("particle") == "에게":
        return predicate is None or predicate.semantic_class not in _HAPPENINGS
    if node.children.keys() & {"det", "quantity", "owner"} or any(
        each.type not in descendants("person") for each in node.all("modifier")
    ):
        return False
    if predicate is None or node.features.get("marked") not in ("topic", "subject") or predicate.entry is None:
        return bool(node.all("modifier"))
    if predicate.entry.pos != "v" or "passive" in predicate.features:
        return False
    dative = any(each.features.get("particle") == "에게" for each in predicate.all("oblique"))
    return predicate.semantic_class in _ACTS or dative or "topic" in predicate.children


def _name_before(head: Frame) -> list[Frame]:
    """The pieces of the word that ends in `head`, if the first is a name: 울산, 항만 before 공사.

    An unknown name is taken even across a space. Nothing is if the phrase speaks of several, or of one of a country's.
    """
    if head.span is None or head.parent is None or "number" in head.features or "quantity" in head.children:
        return []
    near = _modifiers(head.parent if head.role == "modifier" else head)
    ends = {each.span[1]: each for each in near if each.span and each is not head}
    parts: list[Frame] = []
    start = head.span[0]
    while (part := ends.get(start)) and part.span and part.span[0] < start:
        parts.insert(0, part)
        start = part.span[0]
    if not parts and (part := ends.get(start - 1)) and "proper" in part.features and "concept" not in part.features:
        parts = [part]
    if not parts or not all(
        (part is parts[0] and part.type == "literal") or SYLLABLES.fullmatch(part.features.get("name", ""))
        for part in parts
    ):
        return []
    if any(part.children.keys() - {"modifier"} or head in _modifiers(part) for part in parts):
        return []
    first = parts[0]
    if first.type == "literal":
        return parts if first.features["text"].isascii() and first.features["text"][0].isupper() else []
    if first.type == "country" and len(parts) == 1:
        return []
    named = first.entry.pos == "name" if first.entry else len(first.features["name"]) > 1
    return parts if named or ("proper" in first.features and len(first.features["name"]) > 1) else []


def _modifiers(node: Frame) -> list[Frame]:
    return [each for modifier in node.all("modifier") for each in (modifier, *_modifiers(modifier))]
