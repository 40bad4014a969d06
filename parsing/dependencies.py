"""Heads of space-separated words, read off a parse tree in KLUE's convention: every head lies to the right."""

import re
from bisect import bisect_right

from parsing.attachment import head_of, words_of
from parsing.morpheme import Morpheme
from parsing.tree import Parse, Tree


def spaced_words(line: str) -> list[tuple[int, int]]:
    return [found.span() for found in re.finditer(r"\S+", line)]


def attachments(tree: Tree) -> list[tuple[list[Morpheme], list[Morpheme], str]]:
    """Each of the parser's words but the last, with its head and the category that attaches it."""
    words = words_of(tree.leaves())
    word_of = {morpheme: word for word in words for morpheme in word}
    found = []
    for node in tree.walk():
        parts = [(child, leaves[-1]) for child in node.children if (leaves := child.leaves())]
        for child, last in parts[:-1]:
            word, head = word_of[last], word_of[parts[-1][1]]
            if last is word[-1]:
                phrases = [each for each, end in parts if word_of[end] is word and not each.morpheme]
                found.append((word, head, (phrases or [child])[-1].category))
    return found


def read_heads(parse: Parse, spans: list[tuple[int, int]]) -> list[tuple[int, str]]:
    """For each span, the number of its head, counted from 1 with 0 for the root, and its relation."""
    starts = [start for start, _ in spans]
    heads = [(number + 1, "dep") for number in range(1, len(spans))] + [(0, "root")] * bool(spans)

    def holding(offset: int) -> int:
        return max(bisect_right(starts, offset) - 1, 0)

    for each in parse.sentence.morphemes:
        if each.category == "quantity" and "value" not in each.features:  # a date's parts hang from the last
            first, last = holding(each.start), holding(each.end - 1)
            heads[first:last] = [(last + 1, "dep")] * (last - first)
    trees = [parse.tree]
    for tree in trees:
        trees += [inner.tree for node in tree.walk() for inner in node.inner]
        for word, head, category in sorted(attachments(tree), key=lambda link: link[0][0].start):
            content = head_of(head)
            target = holding(content.start if content.category == "verb" else content.end - 1)
            dependents = [holding(word[-1].end - 1)]
            if word[-1].category == "conjunction" or (word[-1].category == "postposition" and word[-1].tag == "MAG"):
                dependents.append(holding(head_of(word).end - 1))  # both words of 욕실 및 and of 아내와 함께
            for dependent in dependents:
                if target > dependent:
                    heads[dependent] = (target + 1, category)
    return heads


def to_conllu(line: str, parse: Parse | None) -> str:
    spans = spaced_words(line)
    rows = [f"# text = {' '.join(line.split())}"]
    heads = read_heads(parse, spans) if parse else []
    for number, ((start, end), (head, relation)) in enumerate(zip(spans, heads, strict=False), 1):
        own = [each for each in parse.sentence.morphemes if start <= each.start < end] if parse else []
        lemma = "+".join(each.lemma.replace(" ", "+") for each in own) or "_"
        tags = "+".join(each.tag for each in own) or "_"
        rows.append("\t".join(map(str, (number, line[start:end], lemma, "_", tags, "_", head, relation, "_", "_"))))
    return "\n".join(rows) + "\n"
