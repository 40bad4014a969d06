"""What one pair of aligned trees shows: how each Korean word, and each run of nouns, was put into English."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from frames.words import NEGATION
from grammars.entries import Entry
from learning.bilingual.alignment import Alignment
from learning.bilingual.english import EnglishWord, stems
from learning.bilingual.korean import Unit, english_words
from parsing.text import HANGUL

_LONGEST_TERM, _LONGEST_ENGLISH, _MOST_ADDED = 4, 7, 2
_MODIFIERS = ("NN", "JJ", "VBN", "VBG")
_INSIDE_TERM = (*_MODIFIERS, "IN", "CC", "CD", "HYPH", "DT", "POS", "AFX")
_NEGATIONS = ("not", "n't", "never")
_NOMINAL = {"n", "name", "a", "literal", "number"}
_WRITTEN_TERM = re.compile(r"[^\W\d_]+(?: [^\W\d_]+)*\d*")


class Rendering(NamedTuple):
    pos: str
    english: str
    """As it is written, but with its head in the base form."""
    plural: str = ""
    """As it is written, if that is a plural."""
    before: str = ""
    """The determiner of its head, in lower case; `-` if it only modifies another noun."""
    initial: bool = False
    """Whether its capitals may be only those of a sentence or a heading."""
    vouched: bool = True
    """Whether the word model gives all its words to these Korean words."""

    @property
    def key(self) -> tuple[str, str]:
        return self.pos, self.english.lower()


class Sighting(NamedTuple):
    lemma: str
    pair: int
    units: Sequence[Unit]
    renderings: list[Rendering]
    """The linked words, and then those with more and more of their unlinked neighbours."""
    agrees: bool
    """Whether the reference has the English that we gave."""
    trusted: bool
    """Whether the lexicon or the sound foretold a link and, in a term, every word has one."""
    in_trees: bool = False
    company: str = ""
    """The run of nouns that it stands in."""
    attributive: str | None = None
    """For a noun before another, the English word before the other's, or nothing if there is none."""


def _written(words: Sequence[EnglishWord]) -> str:
    return "".join(" " * word.spaced + word.form for word in words).strip().replace("’", "'")


def _glued(words: Sequence[EnglishWord], at: int) -> bool:
    """Whether a token continues the one before it, as in `high-touch`."""
    pair = words[at - 1 : at + 1] if at > 0 else ()
    return len(pair) == 2 and not pair[1].spaced and all(w.form == "-" or w.form[0].isalnum() for w in pair)


def _whole_words(words: Sequence[EnglishWord], first: int, last: int) -> tuple[int, int]:
    while _glued(words, first):
        first -= 1
    while _glued(words, last + 1):
        last += 1
    return first, last


def _explains_capital(words: Sequence[EnglishWord], at: int) -> bool:
    heading = not any(word.kind and word.form[0].islower() for word in words)
    return heading or at == 0 or not (words[at - 1].form[-1].isalnum() or words[at - 1].form in ",-")


def _verb(alignment: Alignment, unit: Unit, at: int) -> list[Rendering]:
    """A passive translates 사망하다 as "be killed", but 죽이다 as "kill". Of an unknown verb it could be either."""
    words, heads, entry = alignment.pair.english, alignment.english_heads, unit.entry
    below = [word for word, head in zip(words, heads, strict=True) if head == at]
    helpers = {word.lemma for word in below}
    passive = words[at].tag == "VBN" and ("be" in helpers or "have" not in helpers)
    particles = [word.lemma for word in below if word.tag == "RP"][:1]
    if entry and ("+" in entry.lemma or " " in entry.lemma):
        return []  # the rest of its English has no link, and would be lost
    stated_passive = entry is not None and entry.english.startswith("be ")
    if passive and entry and (stated_passive or "vi" in entry.flags):
        return [Rendering("v", " ".join(["be", words[at].form.lower(), *particles]))]
    if stated_passive or (passive and not entry):
        return []
    return [Rendering("v", " ".join([words[at].lemma, *particles]))]


def _noun_phrase(alignment: Alignment, first: int, last: int) -> Rendering:
    words, heads = alignment.pair.english, alignment.english_heads
    head, plural = words[last], ""
    english = _written(words[first : last + 1])
    if head.tag == "NNS" and not any(word.tag in ("IN", "CC") for word in words[first:last]):
        kept = head.form[: len(head.lemma)] if head.form.lower().startswith(head.lemma) else head.lemma
        plural, english = english, english[: -len(head.form)] + kept
    elif head.tag == "NNS":
        plural = english
    owners = [at for at in range(first) if words[at].tag in ("DT", "PRP$") and first <= heads[at] <= last]
    modifies = heads[last] == last + 1 and words[last + 1].kind == "n"
    before = "-" if modifies else words[owners[-1]].lemma if owners else ""
    return Rendering("n", english, plural, before, _explains_capital(words, first))


def _noun_phrases(alignment: Alignment, linked: Sequence[int]) -> list[Rendering]:
    """The phrase that covers the linked words, and those that the tree lets it grow to over words with no link."""
    words, heads = alignment.pair.english, alignment.english_heads
    taken = set(alignment.links.values()).difference(linked)
    first, last = _whole_words(words, min(linked), max(linked))
    firsts, lasts = [first], [last]
    vouched = {at for at, unit in alignment.besides.items() if alignment.links.get(unit) in linked}
    vouched |= {*range(first, last + 1), *(at for at, word in enumerate(words) if word.form == "-")}
    for _ in range(_MOST_ADDED):
        after = lasts[-1] + 1
        if after < len(words) and words[after].tag.startswith("NN") and after - 1 <= heads[after - 1] <= after + 1:
            lasts.append(_whole_words(words, after, after)[1])
        before = firsts[-1] - 1
        if before >= 0 and words[before].tag.startswith(_MODIFIERS) and before < heads[before] <= lasts[-1]:
            firsts.append(_whole_words(words, before, before)[0])
    return [
        _noun_phrase(alignment, first, last)._replace(vouched=vouched.issuperset(range(first, last + 1)))
        for first, last in sorted(((a, b) for a in firsts for b in lasts), key=lambda span: span[1] - span[0])
        if last - first < _LONGEST_ENGLISH
        and taken.isdisjoint(range(first, last + 1))
        and all(word.tag.startswith(_INSIDE_TERM) for word in words[first : last + 1])
        and (words[last].tag.startswith(("NN", "VBG")) or (words[last].tag == "CD" and first < last))
    ]


def _renderings(alignment: Alignment, unit: Unit, at: int) -> list[Rendering]:
    words, heads = alignment.pair.english, alignment.english_heads
    word, predicate = words[at], unit.kind in ("v", "a") and unit.lemma.endswith("다")
    first, last = _whole_words(words, at, at)
    if unit.kind in ("n", "name") and (found := _noun_phrases(alignment, [at])):
        return found
    if any(first <= other <= last and other != at for other in alignment.links.values()):
        return []
    negated = any(other.lemma in _NEGATIONS and head == at for other, head in zip(words, heads, strict=True))
    if (negated and not unit.negative) or (unit.entry and unit.entry.english.startswith(NEGATION)):
        return []  # 미혼, "not married"
    if word.kind == "v" and first == last and predicate and (unit.kind == "v" or not unit.listed):
        return _verb(alignment, unit, at)
    english = _written(words[first : last + 1]) if first < last or word.tag != "JJR" else word.lemma
    if words[last].tag in ("JJ", "JJR", "VBN") and (unit.kind == "a" or not (unit.listed or unit.kind == "adv")):
        return [Rendering("a", english, initial=_explains_capital(words, first))]
    return (
        [Rendering("adv", english, initial=_explains_capital(words, first))] if word.kind == unit.kind == "adv" else []
    )


def _attributive(alignment: Alignment, at: int | None) -> str:
    words = alignment.pair.english
    if at is None or _whole_words(words, at, at) != (at, at) or not words[at].tag.startswith(_MODIFIERS):
        return ""
    head = alignment.english_heads[at]
    modifies = head > at and all(word.tag.startswith(_MODIFIERS) for word in words[at : head + 1])
    return words[at].form.lower() if modifies and words[head].kind == "n" else ""


def listed_lemma(entry: Entry) -> str:
    """The lemma of the row that an entry comes from: 발표하다 for 발표되다."""
    return entry.where.text.partition("|")[0].strip() or entry.lemma


def _inside_word(units: Sequence[Unit], at: int) -> bool:
    """Whether a unit is written as one word with the unit before it."""
    return 0 < at < len(units) and units[at].joined and units[at - 1].span[1] >= units[at].span[0]


def _runs(units: Sequence[Unit]) -> Iterator[range]:
    """The units, cut wherever two are neither nouns side by side nor parts of one written word."""
    start = 0
    for at in range(1, len(units) + 1):
        nouns = at < len(units) and units[at].joined and {units[at].kind, units[at - 1].kind} <= _NOMINAL
        if not nouns and not _inside_word(units, at):
            yield range(start, at)
            start = at


def word_sightings(alignment: Alignment, number: int) -> Iterator[Sighting]:
    pair = alignment.pair
    said = {stems(text) for word in pair.english for text in (word.lemma, word.form.lower())}
    for run in _runs(pair.korean.units):
        company = " ".join(pair.korean.units[at].lemma for at in run) if len(run) > 1 else ""
        for at in run:
            unit, link = pair.korean.units[at], alignment.links.get(at)
            if unit.kind not in ("n", "name", "v", "a", "adv") or not HANGUL.search(unit.lemma):
                continue
            entry = unit.entry
            lemma = entry.lemma if entry else unit.lemma
            if entry and entry.flags.keys() & {"passive", "causative"}:
                lemma = listed_lemma(entry)
            ours = {stems(word) for word in english_words(entry.english if entry else unit.guess) if word != "be"}
            agrees = ours <= said or bool(entry and stems(entry.flags.get("adj", "?").lower()) in said)
            renderings = [] if link is None else _renderings(alignment, unit, link)
            if entry and ours <= said:  # "rate" is no other translation, where the reference has "mortality rate"
                renderings = [each for each in renderings if not set(map(stems, english_words(each.english))) < ours]
            trusted = link is not None and bool(pair.prior[at, link])
            attributive = _attributive(alignment, link) if at + 1 in run else None
            in_trees = at in alignment.in_trees
            yield Sighting(lemma, number, [unit], renderings, agrees, trusted, in_trees, company, attributive)


def term_sightings(alignment: Alignment, number: int) -> Iterator[Sighting]:
    korean = alignment.pair.korean
    draft = korean.draft.lower()
    for run in _runs(korean.units):
        for first in run:
            for last in range(first + 1, min(first + _LONGEST_TERM, run.stop)):
                if _inside_word(korean.units, first) or _inside_word(korean.units, last + 1):
                    continue
                units = korean.units[first : last + 1]
                written = " ".join(korean.text[units[0].span[0] : units[-1].span[1]].split())
                if not _WRITTEN_TERM.fullmatch(written) or not HANGUL.search(written) or units[-1].kind in ("a", "adv"):
                    continue
                if any(unit.kind == "number" and not unit.lemma.isdigit() for unit in units):
                    continue
                linked = [alignment.links[at] for at in range(first, last + 1) if at in alignment.links]
                kept = re.findall(r"[A-Za-z]+|\d+", written)
                found = _noun_phrases(alignment, linked) if linked else []
                found = [each for each in found if all(part in each.english for part in kept)]
                agrees = bool(found) and found[-1].english.lower() in draft
                foretold = bool(alignment.pair.prior[first : last + 1, linked].any())
                yield Sighting(written, number, units, found, agrees, len(linked) == len(units) and foretold)
