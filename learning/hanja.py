"""Learns how each Chinese character is read, from a word list that gives Hanja beside Hangul."""

import re
from collections import Counter, defaultdict
from pathlib import Path

from grammars.rows import read_text

_HEADER = """\
# Learned by `teul train` from the National Institute of Korean Language's 2005 frequency list. Do not edit.
# characters | their reading; where there are two, the first is for the start of a word.
"""


def learn_readings(frequency_list: Path) -> str:
    counts: dict[str, tuple[Counter[str], Counter[str]]] = defaultdict(lambda: (Counter(), Counter()))
    for line in read_text(frequency_list).splitlines():
        _, _, word, hanja, _ = line.split("\t")
        word = word.rstrip("0123456789")
        if len(word) == len(hanja) and re.fullmatch("[\u4e00-\u9fff]+", hanja):
            for at, (char, syllable) in enumerate(zip(hanja, word, strict=True)):
                counts[char][bool(at)][syllable] += 1
    characters = defaultdict(list)
    for char, (initial, later) in sorted(counts.items()):
        first, second = (initial or later).most_common(1)[0][0], (later or initial).most_common(1)[0][0]
        characters[first if first == second else first + second].append(char)
    return _HEADER + "".join(f"{' '.join(chars)} | {reading}\n" for reading, chars in sorted(characters.items()))
