"""The choices that must be made before words are ordered: synonyms, compounds and the number of nouns."""

from collections.abc import Mapping

from frames.frame import Frame
from generation.inflection import Inflector
from generation.ranking import Ranker, Wording
from grammars.entries import split_concept
from grammars.library import Library

_FORMS = ("adjective", "noun")


def words_of(node: Frame | None) -> str:
    return split_concept(node.features["concept"])[0] if node and "concept" in node.features else ""


class Chooser:
    def __init__(self, library: Library, table: Mapping[str, str], inflector: Inflector, ranker: Ranker) -> None:
        self._table, self._inflector, self._ranker = table, inflector, ranker
        self._synonyms = {
            concept: (concept, *rest.split()) for concept, rest in library.table("en/synonyms.txt").items()
        }

    def choose_wording(self, root: Frame) -> None:
        """Between near synonyms; "science" and "scientific"; and "budget cuts" and "cuts of the budget"."""
        for node in root.walk():
            if node.features.get("concept") in self._synonyms and "fixed" not in node.features:
                self._synonym(node)
            if "alternative" in node.features and "concept" in node.features:
                after = words_of(node.parent).split()[:1]
                concepts = (node.features["concept"], node.features["alternative"])
                forms = {
                    name: Wording([], split_concept(each)[0], after)
                    for name, each in zip(_FORMS, concepts, strict=True)
                }
                node.features["concept"] = concepts[_FORMS.index(self._ranker.choose("attributive", node, forms))]
            elif node.features.get("as") == "compound" and node.parent:
                modifier, head = words_of(node), words_of(node.parent)
                link = self._table["link:genitive"]
                options = {
                    "compound": Wording([], f"{modifier} {head}"),
                    link: Wording([], f"{head} {link}", [modifier]),
                }
                if self._ranker.choose("compound", node, options) == link:
                    node.parent.add("owner", node)

    def _synonym(self, node: Frame) -> None:
        attributive = node.kind == "p" and node.parent is not None and node.parent.kind == "q"
        after = words_of(node.parent).split()[:1] if attributive else []
        before = _last_modifier(node) if node.kind == "q" else []
        options = {
            each: Wording(before, split_concept(each)[0], after) for each in self._synonyms[node.features["concept"]]
        }
        node.features["concept"] = self._ranker.choose("synonym", node, options)

    def choose_numbers(self, root: Frame) -> None:
        """Settle each noun's number, and then that of the pronouns that stand for it."""
        nodes = [node for node in root.walk() if node.kind == "q"]
        plural: set[str] = set()
        for node in nodes:
            features = node.features
            if features.get("as") == "countable":
                noun, before = words_of(node), _last_modifier(node)
                options = {"singular": Wording(before, noun), "plural": Wording(before, self._inflector.plural(noun))}
                features["number"] = self._ranker.choose("number", node, options)
            if "plural_word" in features or (features.get("number") == "plural" and "mass" not in features):
                plural.update(self._synonyms.get(features.get("concept", ""), [features.get("concept", "-")]))
        for node in nodes:
            if node.features.get("antecedent") in plural:
                node.features["concept"] = self._table["plural:pronoun"]


def _last_modifier(node: Frame) -> list[str]:
    modifiers = node.children.get("modifier") or node.children.get("pred")
    return words_of(modifiers[-1]).split()[-1:] if modifiers else []
