"""The node of one content word, and what a lexicon entry projects onto it."""

from dataclasses import replace

from frames.frame import Frame
from grammars.entries import Entry, make_concept
from grammars.lexicon import BUILT_IN_LEXICON
from parsing.morpheme import Morpheme

_FLAG_FEATURES = {
    "mass": "mass",
    "pl": "plural_word",
    "the": "definite",
    "bare": "bare",
    "vi": "intransitive",
    "neg": "needs_negative",
    **{flag: flag for flag in ("stative", "post", "wh", "prep", "comp", "passive", "causative", "from_adjective")},
    **{flag: flag for flag in ("classifier", "label")},
}
_PROJECTED = (*_FLAG_FEATURES.values(), "gender", "adjective_form", "takes_subject", "rule")
_OTHER_READINGS = {"adv": "as_adverb", "a": "as_adjective", "det": "as_determiner"}
_THINGS = ("n", "name", "pron", "counter")
_NUMBER_FEATURES = (
    "value",
    "upto",
    "denominator",
    "digits",
    "bound",
    "ordinal",
    "vague",
    "spelled",
    "text",
    "currency",
)
NEGATION = "not "


def project(entry: Entry, node: Frame) -> None:
    """Give a node an entry's concept, class and flags, in place of those of the entry that it had."""
    features = node.features
    if node.entry is not None:
        for key in _PROJECTED:
            features.pop(key, None)
    node.entry = entry
    features["concept"] = entry.concept
    if node.kind == "p":
        features["class"] = entry.semantic_class
        node.type = f"{features.get('name', entry.lemma).removesuffix('다' if entry.pos in 'va' else '')}_{entry.pos}"
    else:
        node.type = "pronoun" if entry.pos == "pron" else entry.semantic_class
        if entry.pos == "pron":
            features["refers"] = entry.semantic_class
    for flag, value in entry.flags.items():
        if flag in _FLAG_FEATURES:
            features[_FLAG_FEATURES[flag]] = value
        elif flag in ("male", "female"):
            features["gender"] = flag
        elif flag == "adj":
            features["adjective_form"] = make_concept(value, "a")
        elif flag == "이":
            features["takes_subject"] = "yes"


def lift_negation(node: Frame) -> None:
    """모르다 is listed as "not know": the "not" becomes the predicate's polarity."""
    entry = node.entry
    if entry and node.role == "pred" and entry.pos in "va" and entry.english.startswith(NEGATION):
        node.features["concept"] = replace(entry, english=entry.english.removeprefix(NEGATION)).concept
        if not node.features.pop("negative", None):
            node.features["negative"] = "yes"


def word_node(kind: str, morpheme: Morpheme, lemma: str = "", senses: list[Entry] | None = None) -> Frame:
    """A node with the word's default sense, which the sense rules may replace."""
    span = (morpheme.start, morpheme.end)
    if "text" in morpheme.features and morpheme.category != "quantity":
        node = Frame("q", "literal", {"text": morpheme.features["text"]}, span)
    else:
        node = Frame(kind, "entity" if kind == "q" else "word", {"name": lemma or morpheme.lemma}, span)
        node.senses = morpheme.senses if senses is None else senses
        for entry in node.senses if kind == "q" else ():
            if entry.pos in _OTHER_READINGS:
                node.features[_OTHER_READINGS[entry.pos]] = "yes"
        if morpheme.tag == "NNP":
            node.features["proper"] = "yes"
        if candidates := readings(node):
            project(candidates[0], node)
    if "verbal" in morpheme.features:
        node.features["verbal"] = "yes"
    if morpheme.quotes_closed:
        node.features["quoted"] = "word" if morpheme.quotes_opened else "yes"
    return node


def is_corrected(node: Frame) -> bool:
    """Whether a pack or glossary gave the word's English, which nothing may change."""
    return node.entry is not None and not node.entry.where.file.startswith(BUILT_IN_LEXICON)


def readings(node: Frame) -> list[Entry]:
    """The senses that fit what the node is used as."""
    if len(node.senses) == 1:
        return node.senses
    wanted = (node.features["as"],) if "as" in node.features else _THINGS if node.kind == "q" else ()
    return [entry for entry in node.senses if entry.pos in wanted] or node.senses


def number_node(morpheme: Morpheme) -> Frame | None:
    """A date, a number, or a counter with its number."""
    features = morpheme.features
    if "written" not in features:
        return None
    span = (morpheme.start, morpheme.end)
    if "value" not in features and "text" not in features:
        return Frame("q", "date", {key: value for key, value in features.items() if key != "written"}, span)
    number = Frame("q", "number", {key: features[key] for key in _NUMBER_FEATURES if key in features}, span)
    if not morpheme.senses:
        return number
    counter = word_node("q", morpheme)
    if "ordinal" in morpheme.senses[0].flags:
        number.features["ordinal"] = "yes"
    counter.add("quantity", number)
    return counter
