"""From a glossary's bare pair of words to lexicon entries.

What belongs to the Korean word (its class, which particle marks its object) comes from the entry that the term
replaces. What belongs to the English word (its part of speech, countability, article) comes from any built-in row with
the same English.
"""

import re
import unicodedata
from collections.abc import Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from grammars.derivation import NOUNS, PREDICATES
from grammars.entries import PARTICLES, Entry, parse_entry
from grammars.errors import DataError, Location
from grammars.lexicon import Lexicon, key_of
from grammars.library import BUILT_IN, Library
from grammars.rows import Row, read_text, split_comment
from parsing.text import HANGUL, clean

_OBJECT = "obj"
_CITATION_ENDING = "다"
_FORMAL_ENDING = unicodedata.normalize("NFD", "습니다")[2:]  # ㅂ니다: a set phrase, not a dictionary form
_DEFAULT_CLASSES = {"v": "act", "a": "quality", "adv": "manner", "intj": "link"}
_OTHER_USES = ("adv", "det", "counter")
_OF_THE_ENGLISH = ("mass", "pl", "the", "bare", "prep", "stative", "post", "comp")
_OF_THE_KOREAN = ("male", "female", "wh", "neg", "classifier", "ordinal", "label", "count", "comp")


class Term(NamedTuple):
    korean: str
    english: str
    pos: str
    where: Location


class _BuiltIn:
    """The built-in rows by their English, and the particles and prepositions of case frames."""

    def __init__(self) -> None:
        self._rows: dict[str, list[str]] = {}
        self.prepositions: set[str] = set()
        governed = re.compile(rf" (?:{'|'.join(PARTICLES)})=([a-z]+)")
        for path in sorted(BUILT_IN.glob("ko/lexicon/**/*.lex")):
            text = read_text(path)
            self.prepositions.update(governed.findall(text))
            for line in text.splitlines():
                if len(fields := line.split("|", 3)) == 4 and not line.startswith("#"):
                    self._rows.setdefault(fields[2].strip(), []).append(line)
        spellings = (word for word in Library().table("ko/idioms.txt") if not word.endswith(_CITATION_ENDING))
        self.particles = sorted({*PARTICLES, *spellings}, key=lambda particle: (-len(particle), particle))

    def entries(self, english: str, parts_of_speech: Sequence[str]) -> list[Entry]:
        rows = (Row(split_comment(line)[0], Location("", 0)) for line in self._rows.get(english, ()))
        return [entry for entry in map(parse_entry, rows) if entry.pos in parts_of_speech]


_built_in = cache(_BuiltIn)


def entries_for(term: Term, lexicon: Lexicon) -> list[Entry]:
    """The term's entry, followed by the word's uses as other parts of speech, which it would otherwise hide."""
    korean, english = (" ".join(clean(text).text.split()) for text in (term.korean, term.english))
    if not korean or not english:
        raise DataError("a term needs both its Korean and its English", term.where)
    if HANGUL.search(english) and not HANGUL.search(korean):
        raise DataError("the Korean comes first and the English second, whichever way one translates", term.where)
    if term.pos == "v" and not korean.endswith(_CITATION_ENDING):
        raise DataError("write a verb in its dictionary form, which ends in 다", term.where)
    lemma = _with_particle_marked(korean, lexicon)
    known = lexicon.lookup(key_of(lemma))
    pos = term.pos or _part_of_speech(korean, english, known)
    if pos in PREDICATES:
        english = _base_form(english, pos)
    elif not term.pos or pos in NOUNS:
        lemma = korean
    article = re.match(r"[Tt]he (?=\S)", english) if pos in NOUNS else None
    entry = _entry(Term(lemma, english[article.end() :] if article else english, pos, term.where), known)
    if article:
        entry.flags["the"] = "yes"
    replaced = {each.english for each in known if each.pos in NOUNS}
    others = [each for each in known if pos in NOUNS and each.pos in _OTHER_USES]
    return [entry, *(replace(each, english=english) if each.english in replaced else each for each in others)]


def _with_particle_marked(korean: str, lexicon: Lexicon) -> str:
    """마음에 들다 as the lexicon writes it, 마음+에 들다, so that it matches with words in between."""
    first, _, verb = korean.partition(" ")
    if not verb.endswith(_CITATION_ENDING) or " " in verb or "+" in korean or lexicon.lookup(key_of(korean)):
        return korean
    for particle in _built_in().particles:
        noun = first.removesuffix(particle)
        if noun and noun != first and (lexicon.senses(noun, NOUNS) or not lexicon.lookup(first)):
            return f"{noun}+{particle} {verb}"
    return korean


def _part_of_speech(korean: str, english: str, known: Sequence[Entry]) -> str:
    kinds = [entry.pos for entry in known]
    if same := [entry.pos for entry in known if entry.english == english]:
        return same[0]
    if korean.endswith(_CITATION_ENDING):
        if "intj" in kinds or (not kinds and unicodedata.normalize("NFD", korean).endswith(_FORMAL_ENDING)):
            return "intj"
        if pos := _kind_of_predicate(english, kinds):
            return pos
    elif kinds and not set(kinds) & set(NOUNS) and (kinds[0] in ("pron", "intj", "a") or not english[0].isupper()):
        return kinds[0]
    return "name" if english[0].isupper() else "n"


def _kind_of_predicate(english: str, kinds: list[str]) -> str:
    """`v`, `a`, or nothing for a noun that happens to end in 다, such as 바다 or 캐나다."""
    listed = next((pos for pos in kinds if pos in PREDICATES), "")
    plain = _base_form(english, "v")
    if plain.startswith("be "):
        return "a" if _built_in().entries(plain.removeprefix("be "), ("a",)) else "v"
    if english.lower().startswith("to "):
        return "v"
    if not listed and (kinds or english[0].isupper()):
        return ""
    words = plain.split()
    for candidate in (plain, words[0], words[-1]):
        found = {entry.pos for entry in _built_in().entries(candidate, ("n", *PREDICATES))}
        if choices := [pos for pos in (listed, *PREDICATES) if pos in found]:
            return choices[0]
        if found and candidate == plain and not listed:
            return ""
    return listed or "v"


def _base_form(english: str, pos: str) -> str:
    """Without "to", an adjective without "be", and without the capital that a spreadsheet may have added."""
    english = re.sub(r"^[Tt]o (?=\S)", "", english)
    if _built_in().entries(english.split()[0].lower(), PREDICATES):
        english = english[0].lower() + english[1:]
    return english.removeprefix("be ") if pos == "a" else english


def _entry(term: Term, known: Sequence[Entry]) -> Entry:
    lemma, english, pos, where = term
    for each in known:
        if (each.english, each.pos) == (english, pos):
            return Entry(lemma, pos, english, each.semantic_class, where, dict(each.flags))
    family = NOUNS if pos in NOUNS else PREDICATES if pos in PREDICATES else (pos,)
    alike = _built_in().entries(english, (pos,))
    if not alike and pos == "n" and " of " not in english:
        alike = _built_in().entries(english.split()[-1], (pos,))
    classes = {each.semantic_class for each in alike if pos in NOUNS}  # 배 as "boat" is the ship, not the pear
    senses = (each for each in known if each.pos in family)
    old = min(senses, key=lambda each: (each.pos != pos, each.semantic_class not in classes), default=None)
    flags = {"pl": "yes"} if pos == "n" and not alike and _is_plural(english.split()[-1]) else {}
    for flag in _OF_THE_ENGLISH:
        values = [each.flags[flag] for each in alike if flag in each.flags]
        if 2 * len(values) > len(alike):
            flags[flag] = values[0]
    if old:
        flags |= {flag: value for flag, value in old.flags.items() if flag in _OF_THE_KOREAN and flag not in flags}
    if pos in PREDICATES:
        flags |= _case_frame(english, pos, old, alike)
    model = old or next(iter(alike), None)
    return Entry(
        lemma, pos, english, model.semantic_class if model else _DEFAULT_CLASSES.get(pos, "entity"), where, flags
    )


def _is_plural(word: str) -> bool:
    singulars = (word[:-1], word[:-2], word[:-3] + "y") if word.endswith("s") else ()
    return any(_built_in().entries(singular, ("n",)) for singular in singulars)


def _case_frame(english: str, pos: str, old: Entry | None, alike: Sequence[Entry]) -> dict[str, str]:
    """The old entry's particles, with the prepositions that the new English takes.

    기다리다 is "wait" with 을=for. As "await" it drops the "for", and as "wait for" it does not say it twice.
    """
    frame = {flag: value for flag, value in old.flags.items() if flag in PARTICLES} if old else {}
    if pos == "a" and old and old.pos == "v":
        frame.pop("이", None)  # an adjective has no object: 필요하다 as "necessary"
    *head, last = english.split()
    if head and last in _built_in().prepositions:
        return dict.fromkeys(frame, _OBJECT)
    for particle in frame.keys() - {"이"} | {"을"}:
        seen = [each.flags.get(particle, "") for each in alike if particle in each.flags or particle == "을"]
        if value := max(seen, key=seen.count, default="" if particle == "을" else frame[particle]):
            frame[particle] = value
        else:
            frame.pop(particle, None)
    return dict(sorted(frame.items())) | ({"vi": "yes"} if old and "vi" in old.flags and pos == "v" else {})
