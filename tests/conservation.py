"""What it means that a translation loses nothing."""

from parsing.morphology import CONTENT

MEANING = {"concept", "text", "value", "year", "month", "day", "hour"}


def _with_absorbed(root):
    found = root.walk()
    return found + [other for node in found for other, _ in node.absorbed]


def _content(sentence):
    for morpheme in sentence.morphemes:
        if morpheme.category in CONTENT or morpheme.category == "symbol":
            yield morpheme
        for inner in morpheme.inner:
            yield from _content(inner)


def words_missing_from_frame(translated):
    spans = {node.span for node in _with_absorbed(translated.frame)}
    return [str(word) for word in _content(translated.parse.sentence) if (word.start, word.end) not in spans]


def nodes_missing_from_english(translated, generator):
    """Nodes with a meaning of their own that gave no word, and that no named rule absorbed or kept silent."""
    frame = translated.frame.copy()
    meaningful = [node for node in frame.walk() if node.features.keys() & MEANING]
    root = generator.prepare(frame)
    heard = {word.node for word in generator.order(root)} | {
        other for node in root.walk() for other, _ in node.absorbed
    }
    return [node for node in meaningful if node not in heard]
