"""Learning from Korean text alone, by the procedure of CCLINC's Figure 5.

List the words with their parts of speech, and give each that is missing a row. The entries of the parser, the mapper
and the generator are all projected from that row, so they are made together.
"""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from koroman import romanize

from frames.names import Guesser
from grammars.derivation import PREDICATES
from grammars.lexicon import Lexicon, key_of
from grammars.library import Library
from learning.acquisition.dictionaries import Dictionary
from learning.acquisition.progress import progress
from learning.acquisition.proposals import BLANKS, NAMES, TERMS, WORDS, Analogies, Proposal, excerpt, times
from learning.bilingual.korean import Translator, in_order, kind_of
from parsing.morpheme import Morpheme
from parsing.morphology import CONTENT
from parsing.text import HANGUL

_LONGEST_TERM = 4
_BOUND = ("VX", "NNB")
"""Auxiliaries and bound nouns belong to the grammar. So do lone syllables, or they are pieces of a name."""
_RECURRING, _RECURRING_SPACED = 2, 3
"""How often a compound must occur to be worth a row: written as one word, and as several known ones."""


@dataclass(slots=True)
class _Word:
    lemma: str
    pos: str
    example: str
    least: int
    """The count at which it gets a row even if the dictionary lacks it; 0 for never."""
    parts: tuple[str, ...] = ()
    count: int = 0


class Survey(NamedTuple):
    proposals: list[Proposal]
    words: int
    """The different words of the text, each with its part of speech."""


def _is_korean_word(morpheme: Morpheme) -> bool:
    return morpheme.category in CONTENT and bool(HANGUL.search(morpheme.lemma))


def _is_noun(morpheme: Morpheme) -> bool:
    pronoun = any(sense.pos == "pron" for sense in morpheme.senses)
    nominal = morpheme.category in ("noun", "noun_stem") and "written" not in morpheme.features
    return nominal and bool(HANGUL.search(morpheme.lemma)) and not pronoun


def _compounds(line: str, morphemes: Sequence[Morpheme]) -> Iterator[_Word]:
    """Every run of nouns side by side."""
    for first, start in enumerate(morphemes):
        inside_word = first > 0 and morphemes[first - 1].category in CONTENT and morphemes[first - 1].end >= start.start
        for last in range(first, min(first + _LONGEST_TERM, len(morphemes))):
            if inside_word or not _is_noun(morphemes[last]):
                break
            if last == first or morphemes[last].category == "noun_stem":
                continue
            run, span = morphemes[first : last + 1], (start.start, morphemes[last].end)
            lemma = "".join(
                " " * (one.end < two.start) + two.lemma for one, two in zip([start, *run], run, strict=False)
            )
            name = all(each.tag == "NNP" for each in run) and not all(each.senses for each in run)
            least = _RECURRING if name or " " not in lemma else _RECURRING_SPACED
            if all(len(each.lemma) == 1 and each.senses for each in run):
                least = 0  # 김 씨
            yield _Word(lemma, "name" if name else "n", excerpt(line, span), least, tuple(each.lemma for each in run))


def _words(line: str, morphemes: Sequence[Morpheme], lexicon: Lexicon) -> Iterator[_Word]:
    """The words with no row of their own. One that a rule derives has an English already, and needs no blank row."""
    for morpheme in morphemes:
        lemma, senses = morpheme.lemma, morpheme.senses
        free = len(lemma) > 1 and not morpheme.tag.startswith(_BOUND)
        if free and _is_korean_word(morpheme) and not lexicon.lookup(key_of(lemma)):
            pos = kind_of(morpheme)
            if pos not in ("number", "literal") and not (senses and pos in PREDICATES and senses[0].flags):
                yield _Word(lemma, pos, excerpt(line, (morpheme.start, morpheme.end)), int(not senses))


def _is_fragment(word: _Word, inside: dict[str, int]) -> bool:
    """Whether it never occurs but within one longer compound."""
    return inside.get(key_of(word.lemma), 0) >= word.count


def learn_text(lines: Iterable[str], translator: Translator, library: Library, dictionary: Dictionary) -> Survey:
    lexicon = translator.lexicon
    listed: set[tuple[str, str]] = set()
    missing: dict[str, _Word] = {}
    for line in progress(lines, "reading"):
        for parse in translator.parse(line):
            morphemes = list(in_order(parse.sentence))
            listed.update((each.lemma, kind_of(each)) for each in morphemes if _is_korean_word(each))
            for word in (*_words(line, morphemes, lexicon), *_compounds(line, morphemes)):
                missing.setdefault(key_of(word.lemma), word).count += 1
    wanted = [
        word
        for key, word in missing.items()
        if (word.lemma in dictionary or 0 < word.least <= word.count) and not lexicon.lookup(key)
    ]
    inside: dict[str, int] = {}
    for word in wanted:
        for first in range(len(word.parts)):
            for end in range(first + 2, len(word.parts) + bool(first)):
                key = "".join(word.parts[first:end])
                inside[key] = max(inside.get(key, 0), word.count)
    analogies, guesser = Analogies(lexicon), Guesser(library)
    proposals = []
    for word in sorted(wanted, key=lambda word: (-word.count, word.lemma)):
        gloss = dictionary.lookup(word.lemma, word.pos)
        if gloss and gloss.english == romanize(word.lemma):
            gloss = None  # the Korean Basic Dictionary spells out a word that has no English
        pos, english = gloss or (word.pos, "")
        fallback = guesser.guess(word.lemma, proper=True).semantic_class if pos == "name" else "entity"
        sense = analogies.sense(word.lemma, pos, english, fallback)._replace(
            note=f"{times(word.count)}: {word.example}"
        )
        if sense.entry():
            proposals.append(Proposal(NAMES if pos == "name" else TERMS if word.parts else WORDS, (sense,), word.count))
        elif 0 < word.least <= word.count and not _is_fragment(word, inside):
            proposals.append(Proposal(BLANKS, (sense._replace(english="", flags=()),), word.count))
    return Survey(proposals, len(listed))
