"""The forms of English words: lemminflect, with the exceptions of grammars/en/words.txt."""

import gzip
import re
from bisect import bisect_left
from collections.abc import Mapping
from functools import cache, lru_cache
from importlib.util import find_spec
from pathlib import Path

_DOUBLING = re.compile(r"^[^aeiou]*[aeiou][bdgmnpt]$")
_COLUMNS = {"NNS": ("noun", 0), "JJR": ("adj", 0), "JJS": ("adj", 1)}
_COLUMNS |= {tag: ("verb", at) for at, tag in enumerate(("VBD", "VBN", "VBG", "VBZ"))}


@cache
def _dictionary() -> tuple[list[str], dict[tuple[str, str], str]]:
    """lemminflect's sorted rows and its corrections. Its own loader parses every row, which slows start-up."""
    package = find_spec("lemminflect")
    if package is None or package.origin is None:
        raise ModuleNotFoundError("No module named 'lemminflect'")
    folder = Path(package.origin).with_name("resources")
    rows = gzip.decompress((folder / "infl_lu.csv.gz").read_bytes()).decode().splitlines()
    overrides = (line.split(",") for line in (folder / "infl_overrides.csv").read_text(encoding="utf-8").splitlines())
    return sorted(rows), {(row[0], row[1]): row[2].partition("/")[0] for row in overrides if len(row) == 3}


def _listed(word: str, tag: str) -> str:
    """The dictionary's form, or "". It lists many a count noun as unchanged, so en/words.txt names the true ones."""
    rows, overrides = _dictionary()
    category, column = _COLUMNS[tag]
    key = f"{word},{category},"
    row = rows[min(bisect_left(rows, key), len(rows) - 1)]
    forms = row.removeprefix(key).split(",")[column : column + 1] if row.startswith(key) else []
    forms = [form for form in [overrides.get((word, tag), ""), *"".join(forms).split("/")] if form]
    if not forms and tag == "VBN":
        return _listed(word, "VBD")
    return next((form for form in forms if form != word or tag != "NNS" or word.endswith(("s", "ing"))), "")


def _regular(word: str, suffix: str) -> str:
    if re.search("[^aeiou]y$", word) and suffix != "ing":
        return word[:-1] + ("ies" if suffix == "s" else "i" + suffix)
    if suffix == "s":
        return word + ("es" if re.search("(s|x|z|ch|sh)$", word) else "s")
    return (word + word[-1] if _DOUBLING.match(word) else word.removesuffix("e")) + suffix


_SUFFIXES = {"NNS": "s", "VBZ": "s", "VBD": "ed", "VBN": "ed", "VBG": "ing", "JJR": "er", "JJS": "est"}


class Inflector:
    def __init__(self, words: Mapping[str, str]) -> None:
        self._words = words
        self._after_head = re.compile(words["pattern:after_head"].replace(",", "|"))
        self._short = re.compile(words["pattern:short_adjective"].replace(",", "|"))
        self.form = lru_cache(maxsize=20_000)(self._form)
        self.plural = lru_cache(maxsize=20_000)(self._plural)

    def _form(self, word: str, tag: str) -> str:
        """One word's form, by its Penn Treebank tag."""
        prefix, hyphen, last = word.rpartition("-")
        if exception := self._words.get(f"{tag}:{word}") or self._words.get(f"{tag}:{last}"):
            return word if exception == "=" else prefix + hyphen + exception
        if not last.isalpha() or not last.isascii():
            return word
        return prefix + hyphen + ((last.islower() and _listed(last, tag)) or _regular(last, _SUFFIXES[tag]))

    def _plural(self, noun: str) -> str:
        """The head of "piece of cake" comes before its preposition."""
        rest = self._after_head.search(noun)
        front, space, head = noun[: rest.start() if rest else None].rpartition(" ")
        return front + space + self.form(head, "NNS") + (noun[rest.start() :] if rest else "")

    def graded(self, word: str, degree: str) -> str:
        tag = "JJR" if degree == "comparative" else "JJS"
        if exception := self._words.get(f"{tag}:{word.replace(' ', '_')}"):
            return word if exception == "=" else exception
        if self._short.fullmatch(word):
            return self.form(word, tag)
        return f"{self._words[f'degree:{degree}']} {word}"

    def adverb(self, adjective: str) -> str:
        if exception := self._words.get(f"RB:{adjective.replace(' ', '_')}"):
            return adjective if exception == "=" else exception
        if " " in adjective or adjective.endswith("ly"):
            return adjective
        for ending, replacement in (("ic", "ically"), ("ble", "bly"), ("ple", "ply"), ("ll", "lly"), ("ue", "uly")):
            if adjective.endswith(ending):
                return adjective.removesuffix(ending) + replacement
        return re.sub("(?<=[^aeiou])y$", "i", adjective) + "ly"
