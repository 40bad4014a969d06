"""The lexicon's size, and the entries to look at again: python -m benchmarks.lexicon DATA [--list]

`--list` prints each lemma that a dictionary has, but whose English shares no word with either dictionary's.
"""

import csv
import json
import re
import sys
from collections import defaultdict
from pathlib import Path

from grammars.entries import Entry
from grammars.lexicon import Lexicon
from grammars.library import Library

CONTENT = ("n", "v", "a", "adv")
_EMPTY = {"be", "a", "an", "the", "of", "to", "one", "s", "in", "on", "for", "with", "and", "or"}


def stems(english: str) -> set[str]:
    return {word[:4] for word in re.findall("[a-z]+", english.lower()) if word not in _EMPTY}


def dictionary_stems(folder: Path) -> dict[str, set[str]]:
    found: dict[str, set[str]] = defaultdict(set)
    with (folder / "krdict.csv").open(encoding="utf-8", newline="") as file:
        for word, english, *_ in csv.reader(file):
            found[word] |= stems(english)
    with (folder / "wiktionary.jsonl").open(encoding="utf-8") as file:
        for page in map(json.loads, file):
            found[page["word"]] |= stems(re.sub("<[^>]*>", " ", page["html"]))
    return found


def main() -> None:
    known = dictionary_stems(Path(sys.argv[1]) / "dictionaries")
    lemmas: dict[str, list[Entry]] = defaultdict(list)
    names = set()
    for entry in Lexicon.load(Library()).layers[0]:
        if entry.pos == "name":
            names.add(entry.lemma)
        elif entry.pos in CONTENT and "-" not in entry.lemma:
            lemmas[entry.lemma].append(entry)
    compared = [lemma for lemma in lemmas if known.get(lemma)]
    doubtful = [lemma for lemma in compared if not any(stems(each.english) & known[lemma] for each in lemmas[lemma])]
    if "--list" in sys.argv:
        print(*(f"{entry.where}\t{entry.where.text}" for lemma in doubtful for entry in lemmas[lemma]), sep="\n")
        return
    print(f"content lemmas of one word: {sum(' ' not in lemma for lemma in lemmas)}")
    print(f"entries of several words: {sum(' ' in lemma for lemma in lemmas)}")
    print(f"names: {len(names)}")
    print(
        f"lemmas with senses that cues choose: {sum(any(each.cues for each in rows[1:]) for rows in lemmas.values())}"
    )
    print(f"in a dictionary: {len(compared)}; of those, agreeing with neither: {len(doubtful)}")


if __name__ == "__main__":
    main()
