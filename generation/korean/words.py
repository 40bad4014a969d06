"""Gives each node its Korean: the morphemes of its stem as `korean`, and as `shape` how that stem conjugates."""

import re
from collections.abc import Callable, Mapping
from functools import lru_cache

from frames.frame import RELATION, Frame
from generation.korean.senses import apply_case_frame, candidates, choose, has_object, is_animate, takes_object
from generation.korean.spelling import Speller
from grammars.backwards import Backwards
from grammars.entries import Entry, split_concept
from grammars.errors import Location

Tagger = Callable[[str], list[str]]
"""The tags that the last morpheme of a predicate's stem may have, the likeliest first."""
HANGUL = re.compile("[가-힣]")
_SHAPES = {"VA": "adjective", "XSA": "adjective", "VCN": "adjective"}


class Words:
    def __init__(self, table: Mapping[str, str], lexicon: Backwards, tagger: Tagger, speller: Speller) -> None:
        self._table, self._lexicon, self._speller = table, lexicon, speller
        self._tags = lru_cache(maxsize=20_000)(tagger)

    def fill(self, root: Frame, style: str, used: list[Location]) -> None:
        for node in root.walk():
            features = node.features
            if node.kind == "q" and is_animate(node):
                features["animate"] = "yes"
            if "concept" not in features or node.type == RELATION:
                features["korean"] = features.get("fixed", "").replace("_", " ") or features.get("name", "")
                continue
            concept, table = features["concept"], self._table
            pos = split_concept(concept)[1]
            fixed = features.get("fixed") or table.get(f"{style}:{concept}") or table.get(f"word:{concept}")
            if fixed and not (node.senses and pos in ("n", "name") and "fixed" not in features):
                self._say(node, fixed.replace("_", " "), "a" if features.get("shape") == "adjective" else pos)
            elif senses := candidates(node, self._lexicon):
                entry = choose(node, senses, self._lexicon)
                used.append(entry.where)
                self._use(node, entry)
            else:
                name = features.get("name", "")
                word = name if HANGUL.search(name) else split_concept(concept)[0].replace(" ~", "")
                if pos == "v" and not HANGUL.search(word):
                    features["korean"], features["shape"] = f"{word} {table['unknown:v']}", "verb"
                else:
                    self._say(node, self._speller.spell(word) if pos == "name" else word, pos)

    def _use(self, node: Frame, entry: Entry) -> None:
        features, lemma = node.features, entry.lemma.replace("+", "") if entry.pos in "va" else entry.lemma
        if entry.pos in "va":
            apply_case_frame(node, entry, self._table)
        if entry.pos == "v" and "voice" in features and takes_object(entry):
            lemma = self._derive(lemma, "passive")
        elif entry.pos == "v" and has_object(node) and not takes_object(entry):
            lemma = self._derive(lemma, "causative")
        elif entry.pos == "v" and node.role == "pred" and features.get("class") == "change" and not node.children:
            lemma = lemma if "vi" in entry.flags else self._derive(lemma, "inchoative")
        elif entry.pos == "a" and "adj" in entry.flags and node.parent and node.parent.kind == "c":
            lemma += self._table["quality:ending"]
        if "classifier" in entry.flags:
            features["classifier"] = "yes"
        self._say(node, lemma, entry.pos)

    def _derive(self, lemma: str, kind: str) -> str:
        """The lemma with the longest ending that the table lists replaced."""
        for at in range(len(lemma)):
            if at == 1 and len(lemma) > 2:  # one syllable and 하다 is no noun with a light verb: 칠하다
                continue
            if ending := self._table.get(f"{kind}:{lemma[at:]}"):
                if ending.startswith("+"):
                    return f"{self._stem(lemma, 'v')[0]} {ending[1:].strip()}"
                return lemma[:at] + ending
        return lemma

    def _say(self, node: Frame, lemma: str, pos: str) -> None:
        if pos in ("v", "a") and lemma.endswith(self._table["citation:ending"]):
            node.features["korean"], node.features["shape"] = self._stem(lemma, pos)
        else:
            node.features["korean"] = lemma
            if node.kind == "p":
                node.features.setdefault("shape", "noun")
                if pos == "a" and lemma.endswith(self._table["quality:ending"]):
                    node.features["descriptive"] = "yes"

    def _stem(self, lemma: str, pos: str) -> tuple[str, str]:
        """A citation form as morphemes, and its shape. An English adjective may be a Korean verb, and the reverse."""
        stem = lemma.removesuffix(self._table["citation:ending"])
        last = stem.rpartition(" ")[2]
        if last.startswith("+"):
            return f"{stem.removesuffix(last)}{last[1:]}/XSV", "verb"
        tags = self._table.get(f"tag:{last}", "").split() or self._tags(
            lemma if "/" not in lemma else lemma.split()[-1]
        )
        tags = sorted(tags, key=lambda tag: tag == "VCP")
        adjectives = [tag for tag in tags if tag.partition("-")[0] in _SHAPES]
        tag = adjectives[0] if adjectives and pos == "a" else next(iter(tags), "VV" if pos == "v" else "VA")
        if tag == "VCP":
            return f"{stem[:-1]} {stem[-1]}/VCP", "copula"
        shape = self._table.get(f"shape:{last[-1:]}") or _SHAPES.get(tag.partition("-")[0], "verb")
        irregular = tag.partition("-")[2]
        return f"{stem}/{'VV' if shape == 'verb' else 'VA'}{'-' * bool(irregular)}{irregular}", shape
