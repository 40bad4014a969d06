"""An English sentence's X-bar trees in the types that the Korean parser returns."""

from collections.abc import Iterator

from parsing.morpheme import Morpheme, Sentence
from parsing.tree import STATUSES, Parse, Tree
from parsing.xbar.english.parser import Analysis
from parsing.xbar.forest import Node
from parsing.xbar.words import Word

SEQUENCE = "sequence"


def to_parse(analysis: Analysis, line: str) -> Parse:
    """Punctuation and brackets, which the network has no node for, hang beside the word before them."""
    asides = {word: [to_parse(each, line) for each in inner] for word, inner in analysis.asides}
    beside: dict[Word | None, list[Tree]] = {}
    last = None
    for word in sorted([*analysis.words, *asides], key=lambda word: word.start):
        if word.readings:
            last = word
        else:
            category = "aside" if word in asides else "text" if analysis.verbatim else "punctuation"
            morpheme = _morpheme(word, category)
            morpheme.inner = [parse.sentence for parse in asides.get(word, [])]
            beside.setdefault(last, []).append(Tree(category, morpheme=morpheme, inner=asides.get(word, [])))
    parts = [tree for node in analysis.trees for tree in _convert(node, beside)]
    tree = parts[0] if analysis.full and len(parts) == 1 and parts[0].children else Tree(SEQUENCE, parts)
    tree.children[:0] = beside.get(None, [])
    phrases = any(sum(bool(each.word) for each in node.walk()) > 1 for node in analysis.trees)
    status = "full" if analysis.full or not analysis.trees else "partial" if phrases else "gloss"
    if any(parse.status != "full" for inner in asides.values() for parse in inner):
        status = max(status, "partial", key=STATUSES.index)
    sentence = Sentence(line[analysis.start : analysis.end], analysis.start, analysis.end, tree.leaves())
    return Parse(sentence, tree, status)


def _morpheme(word: Word, category: str) -> Morpheme:
    return Morpheme(category, word.text, word.tag or category, word.start, word.end, begins_word=True)


def _convert(node: Node, beside: dict[Word | None, list[Tree]]) -> Iterator[Tree]:
    rule, index = node.link.where if node.link else None, 0 if node.index is None else node.index + 1
    if node.word and node.reading:
        morpheme = _morpheme(node.word, node.label)
        morpheme.senses, morpheme.rule = [node.reading.entry] if node.reading.entry else [], node.reading.where
        yield Tree(node.label, morpheme=morpheme, rule=rule)
        yield from beside.get(node.word, [])
    else:
        yield Tree(
            node.label, [tree for child in node.children for tree in _convert(child, beside)], None, rule, None, index
        )
