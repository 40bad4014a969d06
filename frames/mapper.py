"""From a parse tree to a first frame, by the table in grammars/ko/mapping.txt. Rules refine it afterwards."""

import sys
from functools import lru_cache
from typing import NamedTuple

from frames.frame import RELATION, Frame
from frames.quotations import mark_quotations
from frames.words import number_node, word_node
from grammars.derivation import PREDICATES
from grammars.errors import DataError, Location
from grammars.lexicon import Lexicon
from grammars.library import Library
from grammars.rows import parse_features
from parsing.morpheme import Morpheme
from parsing.networks import TRACE
from parsing.parser import SEQUENCE
from parsing.tree import Parse, Tree

_BUILDS = ("clause", "thing", "word", "noun", "phrase", "inline")
_LINKING = ("concept", "particle", "adnominal", "located", "fronted")


class Mapping(NamedTuple):
    builds: str
    role: str
    features: dict[str, str]
    where: Location | None


_UNMAPPED = Mapping("phrase", "pred.adverb/modifier", {}, None)
"""A category that a pack added without a mapping is carried along as a phrase."""


class Mapper:
    def __init__(self, library: Library) -> None:
        self.mappings: dict[str, Mapping] = {}
        for row in library.rows("ko/mapping.txt"):
            categories, builds, role, features = row.fields(2, 4)
            if builds not in _BUILDS:
                raise DataError(f"a category builds one of {', '.join(_BUILDS)}", row.where, builds)
            for category in categories.split():
                self.mappings.setdefault(category, Mapping(builds, role, parse_features(features), row.where))
        self.settings = library.table("ko/forms.txt")

    def map(self, parse: Parse, lexicon: Lexicon) -> Frame:
        return _Builder(self, lexicon).sentence(parse)


class _Builder:
    def __init__(self, mapper: Mapper, lexicon: Lexicon) -> None:
        self._mappings, self._settings, self._lexicon = mapper.mappings, mapper.settings, lexicon
        self._on_predicate = self._settings["predicate"].split()

    def sentence(self, parse: Parse) -> Frame:
        parts = parse.tree.children if parse.tree.category == SEQUENCE else [parse.tree]
        clauses = [self._utterance(part) for part in parts]
        root = clauses[0]
        if len(clauses) > 1:
            root = Frame("c", "fragment")
            for clause in clauses:
                root.add("sub_clause", clause)
            if "mark" in clauses[-1].features:
                root.features["mark"] = clauses[-1].features.pop("mark")
        root.features |= parse.sentence.features
        mark_quotations(root, parse.sentence.morphemes)
        subjects = [node for node in root.walk() if node.span and node.features.get("marked") in ("subject", "topic")]
        if subjects:
            min(subjects, key=lambda node: node.span or (0, 0)).features["opening"] = "yes"
        root.span = (parse.sentence.start, parse.sentence.end)
        return root

    def _utterance(self, tree: Tree) -> Frame:
        """A sentence, or one phrase of a sentence that has no full parse."""
        parts = [tree] if tree.morpheme else tree.children
        main = next((part for part in parts if not part.morpheme), None)
        clause = self._clause(main) if main else Frame("c", "fragment")
        for at, part in enumerate(parts):
            if part is main:
                continue
            self._place(part, clause)
            for role in ("trail", "aside") if main and at < parts.index(main) else ():
                if part.category in ("symbol", "aside") and role in clause.children:
                    clause.add("lead", clause.children[role][-1])
        return clause

    def _clause(self, tree: Tree) -> Frame:
        mapping = self._mappings[tree.category]
        clause = Frame("c", "fragment" if "fragment" in mapping.features else "statement")
        predicate = clause.add("pred", Frame("p", "be_v"))
        parts = [part for part in tree.children if not part.index]
        if "headline" in mapping.features:
            clause.features["headline"] = "yes"
            if head := parts[-1].morpheme:
                self._verb(head, clause, head.lemma + self._settings["light_verb"])
                parts.pop()
        placed: list[Frame] = []
        for part in parts:
            if part.category == "comma" and placed:
                placed[-1].features["paused"] = "yes"
            elif node := self._place(part, clause):
                placed.append(node)
        predicate = clause.children["pred"][0]
        if clause.type != "fragment" and "name" not in predicate.features:
            predicate.features |= {"concept": self._settings["copula"], "class": "state", "descriptive": "yes"}
            predicate.features["lemma"] = self._settings["copula_lemma"]
        _note_order(placed)
        return clause

    def _place(self, tree: Tree, parent: Frame) -> Frame | None:
        """Build a part, and put it where it belongs under `parent`."""
        morpheme = tree.morpheme
        if morpheme and tree.category not in self._mappings:
            self._function_word(tree, morpheme, parent)
            return None
        mapping = self._mappings.get(tree.category, _UNMAPPED)
        if mapping.builds == "inline":
            for part in tree.children:
                self._place(part, parent)
            return None
        if tree.category == TRACE:
            return self._place(tree.moved, parent) if tree.moved else None
        node = self._build(tree, parent)
        path, role = _destination(mapping.role, parent.kind == "c")
        for step in path:
            parent = parent.get(step) or parent
        return parent.add(role, node)

    def _build(self, tree: Tree, above: Frame | None = None) -> Frame:
        mapping = self._mappings.get(tree.category, _UNMAPPED)
        if tree.morpheme:
            node = number_node(tree.morpheme) or word_node("q" if mapping.builds == "noun" else "p", tree.morpheme)
        elif mapping.builds == "clause":
            return self._clause(tree)
        else:
            node = self._around_head(tree, above, mapping.builds == "thing")
        node.features |= mapping.features
        if mapping.where:
            node.used.append(mapping.where)
        return node

    def _around_head(self, tree: Tree, above: Frame | None, thing: bool) -> Frame:
        """The node of a phrase's last content part, with the other parts on it."""
        parts = [part.moved or part for part in tree.children]
        if len(parts) == 1 and (not parts[0].morpheme or parts[0].category in self._mappings):
            return self._build(parts[0])
        head = [part for part in parts if not part.morpheme or part.category in self._mappings][-1]
        node = outer = self._build(head)
        for part in parts:
            morpheme = part.morpheme
            if part is head or part.category == "comma":
                continue
            if morpheme and part.category == "postposition" and not thing:
                outer = self._postposition(morpheme, outer, node)
            elif above and part.category in ("copula", "auxiliary", "ending") and tree.category != "relative":
                self._place(part, above)
            else:
                self._place(part, node)
        return outer

    def _postposition(self, morpheme: Morpheme, phrase: Frame, noun: Frame) -> Frame:
        if phrase is not noun:
            # The second of two postpositions only fills in: 집 안으로, 3시까지로.
            phrase.features.setdefault("particle", morpheme.features.get("particle", ""))
            return phrase
        features = {key: morpheme.features[key] for key in _LINKING if key in morpheme.features}
        wrapper = Frame("p", RELATION, features, (morpheme.start, morpheme.end))
        wrapper.used += [morpheme.rule] if morpheme.rule else []
        wrapper.add("topic", phrase)
        return wrapper

    def _verb(self, morpheme: Morpheme, clause: Frame, lemma: str = "") -> None:
        old = clause.get("pred")
        senses = self._lexicon.senses(lemma, PREDICATES) if lemma else None
        predicate = word_node("p", morpheme, lemma, senses)
        if morpheme.tag in self._settings["descriptive"].split():
            predicate.features["descriptive"] = "yes"
        if old is None:
            clause.add("pred", predicate)
            return
        old.replace(predicate)
        predicate.features |= old.features
        for role in list(old.children):
            for child in old.all(role):
                predicate.add(role, child)

    def _function_word(self, tree: Tree, morpheme: Morpheme, node: Frame) -> None:
        if morpheme.rule:
            node.used.append(morpheme.rule)
        if morpheme.quotes_closed:
            node.features["quoted"] = "yes"
        category = tree.category
        if category == "verb":
            self._verb(morpheme, node)
        elif category == "aside":
            for parse in tree.inner:
                node.add("aside", self.sentence(parse)).features["bracket"] = morpheme.lemma
        elif category == "stop":
            node.features["mark"] = node.features.get("mark", "") + morpheme.lemma
        elif category == "comma":
            node.features["paused"] = "yes"
        elif category in ("auxiliary", "negation") and (predicate := node.get("pred")):
            _inflect(predicate, morpheme.features, morpheme)
        else:
            self._merge(morpheme, node)

    def _merge(self, morpheme: Morpheme, node: Frame) -> None:
        predicate = node.get("pred") if node.kind == "c" else None
        for key, value in morpheme.features.items():
            if key == "form":
                node.features |= parse_features(self._settings.get(f"form={value}", ""))
            elif key == "mood":
                node.type = value if node.kind == "c" else node.type
            elif predicate and key in self._on_predicate:
                _inflect(predicate, {key: value}, morpheme)
            elif key not in _LINKING:
                node.features[key] = value


@lru_cache(maxsize=1000)
def _destination(written: str, in_clause: bool) -> tuple[tuple[str, ...], str]:
    """The steps and the role that a mapping names: `pred.adverb/modifier` is in a clause, and then elsewhere."""
    first, _, elsewhere = (written or "sub_clause").partition("/")
    *path, role = map(sys.intern, (first if in_clause else elsewhere or first).split("."))
    return tuple(path), role


def _inflect(predicate: Frame, features: dict[str, str], morpheme: Morpheme) -> None:
    """Add an auxiliary's features to the outermost predicate. One that names a `verb` becomes the outermost."""
    while outer := predicate.get("auxiliary"):
        predicate = outer
    features = dict(features)
    if "verb" in features:
        if features.pop("earlier", None):
            predicate.features["earlier"] = "yes"
        concept = features.pop("verb")
        span = (morpheme.start, morpheme.end)
        predicate = predicate.add("auxiliary", Frame("p", concept, {"concept": concept, "class": "state"}, span))
    known = predicate.features
    if "modal" in features and "modal" in known:
        known["inner_modal"] = known["modal"]
    elif "modal" in features and "negative" in known:
        known["negated_first"] = "yes"
    if "negative" in features and "negative" in known:
        del features["negative"], known["negative"]
    if features.get("tense") == "future" and known.get("tense") == "past":
        features |= {"modal": "would", "aspect": "perfect"}
        del features["tense"], known["tense"]
    known |= features


def _note_order(parts: list[Frame]) -> None:
    """Mark what stands before the subject, or the subject if it precedes a linked clause, and what is last."""
    subjects = [at for at, part in enumerate(parts) if part.features.get("marked") in ("subject", "topic")]
    clauses = [at for at, part in enumerate(parts) if part.role == "sub_clause"]
    for at, part in enumerate(parts):
        if at < (max(clauses, default=0) if at in subjects else min(subjects, default=0)):
            part.features["early"] = "yes"
    if parts:
        parts[-1].features["adjacent"] = "yes"
