"""From a sentence's morphemes to its tree: a full parse if there is one, and else the best sequence of phrases."""

from collections.abc import Iterator

from grammars.library import Library
from parsing.attachment import Attachments, words_of
from parsing.chart import Chart, OutOfStepsError
from parsing.morpheme import Morpheme, Sentence
from parsing.networks import Grammar
from parsing.tree import STATUSES, Parse, Tree, bind_traces

START, PHRASE, SEQUENCE = "sentence", "phrase", "sequence"
MOST_WORDS = 64
"""A longer sentence is parsed in pieces, which keeps time linear in its length."""
_PIECE_WORDS = 36
_MOST_MORPHEMES = 200
_STEPS_A_MORPHEME = 40
_SENTENCE_MARGIN, _PHRASE_MARGIN = 1800, 600
"""A tree that the grammar forces further than this from the likeliest attachments is worse than a few phrases."""


class Parser:
    def __init__(self, library: Library, terminals: set[str], attachments: Attachments | None = None) -> None:
        self.grammar = Grammar(library.rows("ko/syntax.txt"), terminals)
        self._attachments = attachments or Attachments(library)

    def parse(self, sentence: Sentence) -> Parse:
        trees = [tree for piece in _pieces(sentence.morphemes) for tree in self._cover(piece)]
        if len(trees) == 1 and trees[0].category == START:
            tree, status = trees[0], "full"
        else:
            tree = Tree(SEQUENCE, trees)
            phrases = any(sum(leaf.begins_word for leaf in part.leaves()) > 1 for part in trees)
            status = "partial" if phrases else "gloss"
        bind_traces(tree)
        if any(morpheme.inner for morpheme in sentence.morphemes):
            for node in tree.walk():
                if node.morpheme and node.morpheme.inner:
                    node.inner = [self.parse(inner) for inner in node.morpheme.inner]
                    if any(parse.status != "full" for parse in node.inner):
                        status = max(status, "partial", key=STATUSES.index)
        return Parse(sentence, tree, status)

    def _cover(self, morphemes: list[Morpheme]) -> list[Tree]:
        """One tree over all the morphemes, or else the longest phrases from the left."""
        chart = Chart(self.grammar, morphemes, self._attachments.score(morphemes))
        size = len(morphemes)
        whole = _attempt(chart, START, 0, [size], _STEPS_A_MORPHEME * size, _SENTENCE_MARGIN)
        if whole:
            return [whole]
        trees, start = [], 0
        while start < size:
            ends = list(range(size, start, -1))
            tree = _attempt(chart, PHRASE, start, ends, _STEPS_A_MORPHEME * size // 2, _PHRASE_MARGIN)
            tree = tree or _attempt(chart, PHRASE, start, ends[-8:], _STEPS_A_MORPHEME * 8, _SENTENCE_MARGIN)
            trees.append(tree or Tree(morphemes[start].category, morpheme=morphemes[start]))
            start += len(trees[-1].leaves())
        return trees


def _attempt(chart: Chart, category: str, start: int, ends: list[int], steps: int, margin: int) -> Tree | None:
    chart.steps_left = steps
    try:
        return next(filter(None, (chart.parse(category, start, end, margin) for end in ends)), None)
    except OutOfStepsError:
        return None


def _pieces(morphemes: list[Morpheme]) -> Iterator[list[Morpheme]]:
    """Cut an overlong sentence after the last clause or comma that fits."""
    piece: list[Morpheme] = []
    words = cut = 0
    every_word = words_of(morphemes)
    most = MOST_WORDS if len(every_word) <= MOST_WORDS else _PIECE_WORDS
    for word in every_word:
        if words >= most or (piece and len(piece) + len(word) > _MOST_MORPHEMES):
            cut = cut if cut > len(piece) // 2 else len(piece)
            yield piece[:cut]
            piece, cut = piece[cut:], 0
            words = sum(morpheme.begins_word for morpheme in piece)
        piece += word
        words += 1
        while len(piece) > _MOST_MORPHEMES:
            yield piece[:_MOST_MORPHEMES]
            piece, cut = piece[_MOST_MORPHEMES:], 0
        if word[-1].category in ("comma", "stop") or word[-1].features.get("form") in ("link", "final"):
            cut = len(piece)
    if piece:
        yield piece
