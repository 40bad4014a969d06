"""The printed form of an alignment."""

from collections.abc import Iterator, Sequence

from learning.bilingual.alignment import Alignment


def _tree(labels: Sequence[str], heads: Sequence[int], first: int = 1) -> Iterator[str]:
    """A line for each word, indented under its head."""
    pending = [(word, 1) for word, head in enumerate(heads) if head == word][::-1]
    while pending:
        word, depth = pending.pop()
        yield f"{'  ' * depth}{word + first} {labels[word]}"
        pending += [(other, depth + 1) for other, head in enumerate(heads) if head == word != other][::-1]


def to_text(alignment: Alignment) -> str:
    korean, english = alignment.pair.korean, alignment.pair.english
    lines, first = ["Korean"], 1
    for sentence, heads in zip(korean.sentences, alignment.korean_heads, strict=True):
        lines += _tree(sentence.words, heads, first)
        first += len(heads)
    lines += ["English", *_tree([f"{word.form}/{word.tag}" for word in english], alignment.english_heads)]
    lines.append("Links" if alignment.joint else "Links (the trees were found apart)")
    owners = [(number, unit) for number, unit in enumerate((u for each in korean.sentences for u in each.heads), 1)]
    numbers = {unit: f"{number} " for number, unit in owners}
    for unit, other in sorted(alignment.links.items()):
        note = "" if unit in alignment.in_trees or not alignment.joint else "  (words only)"
        lines.append(f"  {numbers.get(unit, '')}{korean.units[unit].lemma} = {other + 1} {english[other].form}{note}")
    return "\n".join(lines)
