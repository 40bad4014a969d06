"""Chooses a Korean entry for each concept, and reads its case frame backwards."""

from collections.abc import Iterator, Mapping

from frames.frame import Frame
from grammars.backwards import Backwards, Sense
from grammars.classes import lineages
from grammars.entries import PARTICLES, Entry, split_concept
from grammars.lexicon import key_of

_SOURCE_WORD, _LEMMA_CUE, _CLASS_CUE, _UNMET_CUE, _CASE_FRAME, _VALENCY, _COMPLEMENT = 50, 10, 8, 6, 3, 14, 1
_OBJECT = "obj"
_OTHER_PARTS = {"n": ("counter", "name"), "counter": ("n",), "name": ("n",), "det": ("a",), "adv": ("intj",)}
_OTHER_PARTS |= {"intj": ("adv",), "a": ("det", "name", "n"), "pron": ()}


def is_animate(node: Frame) -> bool:
    lineage = lineages().get(node.features.get("refers") or node.semantic_class, ())
    return "person" in lineage or "animal" in lineage


def candidates(node: Frame, lexicon: Backwards) -> list[Sense]:
    """The node's own entries, which a glossary may have given it, or else the lexicon's."""
    words, pos = split_concept(node.features["concept"])
    own = [Sense(entry, 0) for entry in node.senses if entry.concept == node.features["concept"]]
    return own or lexicon.senses(words, pos) or lexicon.listed(words, _OTHER_PARTS.get(pos, ()))


def choose(node: Frame, senses: list[Sense], lexicon: Backwards) -> Entry:
    if len(senses) == 1:
        return senses[0].entry
    neighbours: dict[str, set[str]] = {}

    def words(relation: str) -> set[str]:
        if relation not in neighbours:
            neighbours[relation] = {word for other in _related(node, relation) for word in _describe(other, lexicon)}
        return neighbours[relation]

    def score(sense: Sense) -> float:
        entry = sense.entry
        met = {word for relation, items in entry.cues if relation != "near" for word in items & words(relation)}
        total = sense.weight + _SOURCE_WORD * (key_of(entry.lemma) == key_of(node.features.get("name", "")))
        if met:
            total += _CLASS_CUE if all(word[0] == "@" for word in met) else _LEMMA_CUE
        elif entry.cues and node.kind == "p":
            total -= _UNMET_CUE
        return total + (_fit(entry, node) if entry.pos in ("v", "a") else 0)

    return max(senses, key=score).entry


def _fit(entry: Entry, node: Frame) -> int:
    """How well the entry's complement type and case frame suit the predicate's dependents."""
    prepositions = {_preposition(each) for each in node.all("oblique")}
    total = _CASE_FRAME * any(entry.flags.get(particle) in prepositions for particle in PARTICLES)
    if any(each.features.get("form") == entry.flags.get("comp", "that") for each in node.all("complement")):
        total += _COMPLEMENT
    if has_object(node):
        total -= _VALENCY * (not takes_object(entry) and entry.pos == "v")
    elif "voice" in node.features:
        total -= _CASE_FRAME * (not takes_object(entry))
    elif node.role == "pred" and not node.children.keys() & {"complement", "recipient"}:
        total += _CASE_FRAME * ("vi" in entry.flags)
    return total


def has_object(node: Frame) -> bool:
    return "topic" in node.children or (node.parent is not None and node.parent.features.get("gap") == "object")


def takes_object(entry: Entry) -> bool:
    return "vi" not in entry.flags or _OBJECT in entry.flags.values()


def _preposition(oblique: Frame) -> str:
    return split_concept(oblique.features.get("concept", "_p"))[0]


def _related(node: Frame, relation: str) -> Iterator[Frame]:
    above = node.parent
    if relation == "obj":
        yield from node.all("topic") or (above.all("topic") if above and "voice" in node.features else [])
        if above and above.parent and above.features.get("gap") == "object":
            yield above.parent
    elif relation == "arg":
        yield from (noun for oblique in node.all("oblique") for noun in oblique.all("topic"))
    elif relation == "mod":
        yield from (child for role in ("modifier", "owner", "pred") for child in node.all(role))
    elif above and above.kind == "q":
        yield from [above] if relation in ("subj", "head") else []
    elif above and relation == "subj":
        yield from above.all("topic")
    elif above and relation == "verb":
        yield from above.all("pred") if above.kind == "c" else [above]


def _describe(node: Frame, lexicon: Backwards) -> list[str]:
    """The English, lemmas and classes by which a cue may name a node."""
    words, pos = split_concept(node.features.get("concept", ""))
    lemmas = [key_of(entry.lemma) for entry, _ in lexicon.listed(words, (pos,))[:2]] if node.type != "pronoun" else []
    return [words, *lemmas] + [
        "@" + name for name in lineages().get(node.features.get("refers") or node.semantic_class, ())
    ]


def apply_case_frame(node: Frame, entry: Entry, table: Mapping[str, str]) -> None:
    """Give the predicate's object and prepositions the particles that its entry names for them."""
    order = table["particles:all"].split()

    def mark(phrase: Frame, word: str, noun: Frame) -> None:
        fitting = [particle for particle in order if entry.flags.get(particle) == word]
        animate = is_animate(noun)
        if word == _OBJECT and not animate:
            fitting = [particle for particle in fitting if particle != table["particles:animate"]]
        if fitting and "marker" not in phrase.features:
            swapped = table.get(f"{'animate' if animate else 'inanimate'}:{fitting[0]}", fitting[0])
            phrase.features["marker"] = table[f"particle:{swapped}"]

    for noun in node.all("topic"):
        mark(noun, _OBJECT, noun)
    for oblique in node.all("oblique"):
        for noun in oblique.all("topic"):
            if noun.type != "date" and "time" not in lineages().get(noun.semantic_class, ()):
                mark(oblique, _preposition(oblique), noun)
