"""Learns which Korean lemma to prefer when the lexicon is read backwards."""

import re
from collections import Counter
from collections.abc import Iterable
from math import log2
from pathlib import Path
from textwrap import wrap

from grammars.backwards import FREQUENCIES, PAIRS, pair_key, words_key
from grammars.lexicon import Lexicon, key_of
from grammars.rows import read_text
from parsing.english.tokens import tokenise
from parsing.morphology import Morphology
from parsing.xbar.english.readings import lemmas

_FREQUENCIES = """\
# Learned by `teul train` from the word counts of the National Institute of Korean Language (2005) and the Korean of the
# tuning text. Do not edit. lemmas | the binary logarithm of their count
"""
_PAIRS = """\
# Learned by `teul train` from the tuning pairs of Tatoeba, FLORES-200, UD PUD, WMT24++ and Park, Hong and Cha (2016).
# Do not edit. english=korean, for rows of the lexicon | how many more sentence pairs hold both than chance explains
"""
_TEXT_WEIGHT, _LONGEST_ENGLISH = 10, 3


def learn_preferences(data: Path, lexicon: Lexicon, morphology: Morphology) -> dict[str, str]:
    """The text of each learned file, by its path under grammars/."""
    pairs = [
        (_english(english), _korean(korean, lexicon, morphology))
        for path in sorted((data / "parallel/tune").glob("*.en"))
        for english, korean in zip(
            *(read_text(path.with_suffix(end)).split("\n") for end in (".en", ".ko")), strict=True
        )
    ]
    in_korean = Counter(lemma for _, korean in pairs for lemma in korean)
    in_english = Counter(word for english, _ in pairs for word in english)
    together: Counter[tuple[str, str, str]] = Counter()
    for english, korean in pairs:
        rows = {(words_key(each.english), lemma, pair_key(each)) for lemma in korean for each in lexicon.lookup(lemma)}
        together.update(row for row in rows if row[0] in english)
    excess = {
        key: round(count - in_english[word] * in_korean[lemma] / len(pairs))
        for (word, lemma, key), count in together.items()
    }
    counts = Counter({lemma: _TEXT_WEIGHT * count for lemma, count in in_korean.items()})
    for line in read_text(data / "dictionaries/nikl-frequency.tsv").splitlines()[1:]:
        _, count, word, *_ = line.split("\t")
        counts[key_of(re.sub(r"\d", "", word))] += int(count)
    ranks = {lemma: int(log2(count)) for lemma, count in counts.items() if count and lexicon.lookup(lemma)}
    return {FREQUENCIES: _FREQUENCIES + _rows(ranks), PAIRS: _PAIRS + _rows(excess)}


def _english(line: str) -> set[str]:
    """Its words and short phrases, as written and with the first or last word as a lemma."""
    forms = [token.form.lower() for token in tokenise(line) if token.form != "-"]
    found = set()
    for start, form in enumerate(forms):
        found |= {lemma for pos in ("n", "v", "a") for lemma in lemmas(form, pos)}
        for end in range(start + 1, min(start + _LONGEST_ENGLISH, len(forms)) + 1):
            found |= {" ".join([first, *forms[start + 1 : end]]) for first in (form, *lemmas(form, "v"))}
            found |= {" ".join([*forms[start : end - 1], last]) for last in lemmas(forms[end - 1], "n")}
    return found


def _korean(line: str, lexicon: Lexicon, morphology: Morphology) -> set[str]:
    sentences = morphology.analyse(line, lexicon)
    return {key_of(word.senses[0].lemma) for each in sentences for word in each.morphemes if word.senses}


def _rows(values: dict[str, int]) -> str:
    groups: dict[int, list[str]] = {}
    for key in sorted(values):
        if values[key] > 0 and not re.search(r"[#|\s]", key):
            groups.setdefault(values[key], []).append(key)
    return "".join(f"{line} | {value}\n" for value in sorted(groups, reverse=True) for line in _lines(groups[value]))


def _lines(keys: Iterable[str]) -> list[str]:
    return wrap(" ".join(keys), 100, break_long_words=False, break_on_hyphens=False)
