"""Korean for the message-passing parser. A content word takes in its case markers and endings, as in the papers."""

import numpy as np
from numpy.typing import NDArray

from grammars.lexicon import Lexicon
from grammars.library import Library
from parsing.morpheme import Morpheme, Sentence
from parsing.morphology import Morphology
from parsing.xbar.compiler import compile_network
from parsing.xbar.forest import Node
from parsing.xbar.messages import MessageParser, pieces
from parsing.xbar.words import Reading, Word

_A_WORD_APART, _FAR, _LEFTWARD, _UNUSUAL = 10, 4, 300, 150
_PAUSE, _UNMARKED, _VERB = "pause", "unmarked", "V"


class KoreanParser:
    def __init__(self, library: Library) -> None:
        self.network = compile_network(library.rows("ko/parameters.txt"))
        self.engine = MessageParser(self.network)
        self._morphology = Morphology(library)
        self._table = library.table("ko/categories.txt")

    def parse(self, line: str, lexicon: Lexicon) -> list[tuple[list[Node], bool]]:
        """For each sentence its trees, and whether they are one full parse."""
        found = []
        for sentence in self._morphology.analyse(line, lexicon):
            parts = [(self.engine.parse(part, _arcs(len(part))), part) for part in pieces(self._words(sentence, line))]
            trees = [tree for forest, words in parts for tree in forest.best(words)]
            found.append((trees, len(parts) == 1 and bool(parts[0][0].roots)))
        return found

    def inputs(self, line: str, lexicon: Lexicon) -> tuple[list[Word], NDArray[np.int_]]:
        """What the engine is given for one sentence: its words, and the costs of attaching them."""
        words = self._words(self._morphology.analyse(line, lexicon, whole=True)[0], line)
        return words, _arcs(len(words))

    def _words(self, sentence: Sentence, line: str) -> list[Word]:
        groups: list[list[Morpheme]] = []
        for morpheme in sentence.morphemes:
            if not groups or self._heads(morpheme):
                groups.append([])
            groups[-1].append(morpheme)
        words: list[Word] = []
        pause = False
        for group in groups:
            attributes = {name for morpheme in group for name in self._attributes(morpheme)}
            said = [each for each in group if _PAUSE not in self._attributes(each)] or group
            start, end = said[0].start, max(each.end for each in said)
            readings = self._readings(group[0], attributes)
            words.append(Word(line[start:end] or group[0].lemma, start, end, readings, group[0].tag, pause))
            pause = _PAUSE in attributes
        return words

    def _heads(self, morpheme: Morpheme) -> list[str]:
        return self._table.get(f"head:{morpheme.category}", "").split()

    def _attributes(self, morpheme: Morpheme) -> list[str]:
        keys = [morpheme.category, *morpheme.features, *(f"{key}={to}" for key, to in morpheme.features.items())]
        return [name for key in keys for name in self._table.get(f"gives:{key}", "").split()]

    def _readings(self, head: Morpheme, attributes: set[str]) -> list[Reading]:
        if attributes.isdisjoint(self._table["marks:case"].split()):
            attributes.add(_UNMARKED)
        costs = dict.fromkeys(self._heads(head) or self._table["head:noun"].split(), 0)
        if _VERB in costs:
            costs = self._complements(head)
        return [Reading(name, frozenset(attributes), cost) for name, cost in costs.items()]

    def _complements(self, verb: Morpheme) -> dict[str, int]:
        """The subcategories that the verb's rows call for, and at a cost those that any verb may have."""
        flags = {flag for entry in verb.senses for flag in entry.flags}
        flags |= {"@" + entry.semantic_class for entry in verb.senses}
        intransitive = bool(verb.senses) and all("vi" in entry.flags or entry.pos != "v" for entry in verb.senses)
        flags.add("vi" if intransitive else "vt")
        costs = dict.fromkeys(self._table["takes:any"].split(), _UNUSUAL)
        return costs | {name: 0 for flag in sorted(flags) for name in self._table.get(f"takes:{flag}", "").split()}


def _arcs(size: int) -> NDArray[np.int_]:
    """The nearest head on the right is the likeliest, and a noun may head the postposition after it."""
    heads, dependents = np.indices((size, size))
    apart = np.minimum(abs(heads - dependents), _FAR)
    costs: NDArray[np.int_] = np.where(heads >= dependents - 1, _A_WORD_APART * apart, _LEFTWARD)
    return costs
