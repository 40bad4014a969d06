"""Every stage of a sentence as text, with the file and line of each rule and entry that was used."""

import re
from collections.abc import Iterable, Iterator
from unicodedata import east_asian_width

from app.projection import case_frame, node_of, sample_frame
from app.results import Generator, TranslatedLine, TranslatedSentence
from frames.frame import Frame
from frames.notation import to_notation
from frames.words import NEGATION
from generation.inflection import Inflector
from grammars.entries import Entry
from grammars.errors import Location
from grammars.library import Library
from grammars.rows import split_comment
from parsing.tree import Tree

_VERB_FORMS = {"THIRD": "VBZ", "PAST": "VBD", "PP": "VBN", "ING": "VBG"}
_DEGREES = ("comparative", "superlative")
_SAYS_THE_WORD = re.compile(r"\$(?:word|noun|adjective|adverb|verbs|particle)\b(?!:)")


class Explainer:
    def __init__(self, generator: Generator, library: Library, korean_to_english: bool = True) -> None:
        self._generator, self._projects = generator, korean_to_english
        self._inflector = Inflector(library.table("en/words.txt"))
        self._mappings: dict[str, Location] = {}
        for row in library.rows("ko/mapping.txt") if korean_to_english else ():
            for category in row.text.partition("|")[0].split():
                self._mappings.setdefault(category, row.where)

    def explain(self, line: TranslatedLine) -> str:
        return "".join(self._sentence(sentence) + "\n" for sentence in line.sentences)

    def _sentence(self, sentence: TranslatedSentence) -> str:
        parse, frame = sentence.parse, sentence.frame
        nodes = list(_with_absorbed(frame))
        trees = list(_with_asides(parse.tree))
        generated_by: list[Location] = []
        self._generator.realise(frame, generated_by)
        mapped_by = [self._mappings.get(tree.category) for tree in trees]
        read_by = [tree.morpheme.rule for tree in trees if tree.morpheme]
        sections = {
            "Sentence": [" ".join(parse.sentence.text.split())],
            "Morphemes": _columns(_morpheme_rows(trees)),
            f"Tree ({parse.status})": parse.tree.to_text().split("\n"),
            "Syntax rules": _rules(tree.rule for tree in trees if tree.children),
            "Mapping rules": _rules(mapped_by),
            "Patterns": list(dict.fromkeys(node.features["pattern"] for node in nodes if "pattern" in node.features)),
            "Frame rules": _rules(where for node in nodes for where in node.used if where not in mapped_by + read_by),
            "Absorbed": [f"{_label(other)} into {_label(node)}, by {rule}" for node, other, rule in _absorbed(frame)],
            "Entries": [text for node in _one_an_entry(nodes) for text in self._entry(node, trees)],
            "Guessed": [
                f"{node.features.get('name', '')} as {_label(node)}" for node in nodes if "guessed" in node.features
            ],
            "Frame": to_notation(frame).split("\n"),
            "Generation rules": _rules(generated_by),
            "Translation": [sentence.translation],
        }
        return "".join(f"{title}\n" + "".join(f"  {t}\n" for t in texts) for title, texts in sections.items() if texts)

    def _entry(self, node: Frame, trees: list[Tree]) -> Iterator[str]:
        entry = node.entry
        assert entry
        yield f"{entry.where}  {_row(entry)}"
        rows = []
        if "rule" in node.features:
            rows.append(("chosen", "by its cues" if entry.cues else "because the first sense takes no object"))
        if others := [other.english for other in node.senses if other is not entry]:
            rows.append(("not chosen", ", ".join(others)))
        if self._projects:
            rows += [("parser", text) for text in _parser_rules(node, trees)]
            rows += [("mapper", text) for text in (to_notation(node_of(entry)), *case_frame(entry))]
            rows += [("generator", text) for text in self._generator_rules(entry)]
        yield from (f"    {text}" for text in _columns(rows))

    def _generator_rules(self, entry: Entry) -> Iterator[str]:
        """The entry's forms, and its place among its arguments."""
        english, inflector = entry.english.removeprefix(NEGATION), self._inflector
        first, space, rest = english.partition(" ")
        forms = {"ROOT": english}
        if entry.pos == "v":
            forms |= {name: inflector.form(first, tag) + space + rest for name, tag in _VERB_FORMS.items()}
        elif entry.pos == "a":
            forms |= {degree.upper(): inflector.graded(english, degree) for degree in _DEGREES}
        elif entry.pos == "n" and not entry.flags.keys() & {"mass", "pl"}:
            forms["PLURAL"] = inflector.plural(english)
        yield " ".join([entry.concept, *(f'{name} "{form}"' for name, form in forms.items())])
        used: list[Location] = []
        self._generator.realise(sample_frame(entry), used)
        yield from _rules(where for where in used if _SAYS_THE_WORD.search(where.text.rpartition("|")[2]))


def _row(entry: Entry) -> str:
    """The entry as a lexicon row. A glossary's shows what was inferred, and a derived word's what the rule made."""
    flags = [flag if value == "yes" else f"{flag}={value.replace(' ', '_')}" for flag, value in entry.flags.items()]
    flags += [f"{relation}:{','.join(sorted(items))}" for relation, items in entry.cues]
    return " | ".join(filter(None, (entry.lemma, entry.pos, entry.english, entry.semantic_class, " ".join(flags))))


def _parser_rules(node: Frame, trees: list[Tree]) -> Iterator[str]:
    """The terminal that the entry became, and the rule that took it in."""
    for tree in trees:
        for child in tree.children:
            leaf = child.morpheme
            if leaf and node.span and (leaf.start, leaf.end) == node.span:
                yield f"{leaf.category} -> {leaf.lemma}"
                yield from _rules([tree.rule])
                return


def _with_asides(root: Tree) -> Iterator[Tree]:
    for tree in root.walk():
        yield tree
        for parse in tree.inner:
            yield from _with_asides(parse.tree)


def _absorbed(frame: Frame) -> Iterator[tuple[Frame, Frame, str]]:
    return ((node, other, rule) for node in frame.walk() for other, rule in node.absorbed)


def _with_absorbed(frame: Frame) -> Iterator[Frame]:
    for node in frame.walk():
        yield node
        yield from (other for other, _ in node.absorbed)


def _one_an_entry(nodes: list[Frame]) -> Iterable[Frame]:
    listed = sorted(
        (node for node in nodes if node.entry and "guessed" not in node.features), key=lambda n: n.span or (0, 0)
    )
    return {(node.entry.where, node.entry.lemma): node for node in listed if node.entry}.values()


def _label(node: Frame) -> str:
    features = node.features
    return features.get("concept") or features.get("name") or features.get("particle") or f"{node.kind} {node.type}"


def _morpheme_rows(trees: list[Tree]) -> Iterator[tuple[str, ...]]:
    for each in sorted((tree.morpheme for tree in trees if tree.morpheme), key=lambda each: each.start):
        features = " ".join(name if value == "yes" else f"{name}={value}" for name, value in each.features.items())
        where = each.rule or (each.senses[0].where if each.senses else "")
        yield f"{each.start}-{each.end}", each.lemma, each.tag, each.category, str(where), features


def _rules(places: Iterable[Location | None]) -> list[str]:
    """Each rule once, in the order of first use."""
    unique = dict.fromkeys(filter(None, places))
    return _columns((str(where), " ".join(split_comment(where.text)[0].split())) for where in unique)


def _columns(rows: Iterable[tuple[str, ...]]) -> list[str]:
    table = list(rows)
    widths = [max(map(_width, column)) for column in zip(*table, strict=True)]
    return [
        "  ".join(cell + " " * (width - _width(cell)) for cell, width in zip(row, widths, strict=True)).rstrip()
        for row in table
    ]


def _width(text: str) -> int:
    return sum(2 if east_asian_width(char) in "WF" else 1 for char in text)
