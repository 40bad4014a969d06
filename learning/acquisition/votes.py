"""From the sightings of a word or a term to the row that they support."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grammars.classes import descendants
from grammars.entries import Entry
from grammars.lexicon import Lexicon, key_of
from learning.acquisition.proposals import NAMES, PREFERRED, TERMS, WORDS, Analogies, Proposal, Sense, copy_of
from learning.acquisition.sightings import Rendering, Sighting
from learning.bilingual.alignment import Pair
from learning.bilingual.english import is_common_word
from learning.bilingual.korean import Unit
from learning.bilingual.word_model import SoundsLike

LEAST_TO_OVERRIDE = 3
"""How many sentence pairs must agree before a row of the lexicon gives way."""
_LEAST_IF_FORETOLD = 2
"""The same, if the English is another of the word's listed senses or a relative of one."""
_LEAST_SHARE, _MARGIN = 0.4, 2
"""A rendering needs this share of a word's sightings, and this many for each that bears out the lexicon."""
_LEAST_OWN = 0.3
"""It must also account for this share of its English, where the lexicon does not, or that belongs to another."""
_SHORT = 4
"""Syllables. A longer word is a compound, of which one link may show only a part."""
_LONGER_SHARE = 0.7
"""A longer phrase wins if it was seen this often, as a share of the phrase inside it."""


class Vote(NamedTuple):
    """The sightings that have one rendering."""

    sightings: list[Sighting]
    renderings: list[Rendering]

    @property
    def pairs(self) -> int:
        return len({sighting.pair for sighting in self.sightings})

    @property
    def independent(self) -> int:
        """The number of pairs, where a word that only recurs inside one term counts once."""
        return min(self.pairs, len({sighting.company or sighting.pair for sighting in self.sightings}))


def tally(sightings: Iterable[Sighting]) -> list[Vote]:
    """The commonest first, and of equally common ones the shortest."""
    votes: dict[tuple[str, str], Vote] = {}
    for sighting in sightings:
        for rendering in sighting.renderings:
            vote = votes.setdefault(rendering.key, Vote([], []))
            vote.sightings.append(sighting)
            vote.renderings.append(rendering)
    return sorted(votes.values(), key=lambda vote: (-len(vote.sightings), len(vote.renderings[0].english)))


def _winner(sightings: Sequence[Sighting]) -> Vote | None:
    votes = tally(sightings)
    if not votes:
        return None
    least, inner = _LONGER_SHARE * len(votes[0].sightings), votes[0].renderings[0].key[1]
    longer = [v for v in votes if len(v.sightings) >= least and inner in v.renderings[0].key[1]]
    longer = [vote for vote in longer if vote.pairs > 1 or vote.renderings[0].vouched]
    return max(longer, key=lambda vote: len(vote.renderings[0].english), default=votes[0])


def _spelling(vote: Vote, sounds_like: SoundsLike) -> tuple[str, bool]:
    """The English, and whether it is a name. Capitals are kept unless a sentence or a heading explains them."""
    forms = Counter(rendering.english for rendering in vote.renderings)
    english = min(forms, key=lambda form: (sum(map(str.isupper, form)), -forms[form]))
    first, words = vote.sightings[0], english.replace("-", " ").split()
    borrowed = not is_common_word(words[0]) and sounds_like(first.units[0].lemma, words[0])
    if first.units[0].proper or borrowed or not all(rendering.initial for rendering in vote.renderings):
        return english, words[0][0].isupper() and not words[-1].islower()
    english = " ".join(word.lower() if word[1:] == word[1:].lower() else word for word in english.split())
    return english, english.isupper()


def _suffices(vote: Vote) -> bool:
    """Whether there is enough evidence to change a row of the lexicon."""
    foretold = all(sighting.trusted for sighting in vote.sightings)
    return vote.independent >= (_LEAST_IF_FORETOLD if foretold else LEAST_TO_OVERRIDE)


def _class_of_name(units: Sequence[Unit]) -> str:
    """A name's own last word says nothing: Christopher Hill is no hill."""
    classes = [unit.entry.semantic_class if unit.entry else unit.guessed_class for unit in units]
    return "person" if len(units) > 1 and not descendants("person").isdisjoint(classes) else classes[-1]


class Voting:
    def __init__(self, lexicon: Lexicon, sounds_like: SoundsLike, pairs: Iterable[Pair]) -> None:
        self._lexicon, self._sounds_like = lexicon, sounds_like
        self._unexplained = Counter(
            word.lemma for pair in pairs for at, word in enumerate(pair.english) if not pair.prior[:, at].any()
        )
        self._analogies = Analogies(lexicon)

    def sense(self, lemma: str, vote: Vote, total: int) -> Sense:
        """The row for a vote: the lexicon's own if it has that sense, and else a new one."""
        english, name = _spelling(vote, self._sounds_like)
        first, unit = vote.renderings[0], vote.sightings[0].units[-1]
        pos = "name" if name and first.pos == "n" and not self._analogies.knows(english, "n") else first.pos
        listed = self._lexicon.senses(key_of(lemma), (pos,))
        plural = next((rendering.plural for rendering in vote.renderings if rendering.plural), "")
        knows = self._analogies.knows
        if any(entry.english == plural.lower() for entry in listed) or (
            knows(plural.lower(), pos) and not knows(english, pos)
        ):
            english = plural.lower()  # a noun with no singular: "goggles"
        own = [entry for entry in listed if entry.english == english]
        fallback = unit.entry.semantic_class if unit.entry else unit.guessed_class
        if len(vote.sightings[0].units) > 1 and not lemma.endswith(" " + unit.lemma):
            fallback = "entity"  # the end of a word that Kiwi cut up may be no part of its meaning
        sense = self._analogies.sense(lemma, pos, english, fallback)
        if unit.entry and english.endswith(unit.entry.english):
            sense = sense._replace(semantic_class=unit.entry.semantic_class)
        if pos == "name" and (unit.proper or unit.kind == "name"):
            sense = sense._replace(semantic_class=_class_of_name(vote.sightings[0].units))
        determiners = Counter(rendering.before for rendering in vote.renderings if not rendering.plural)
        if own:
            sense = copy_of(own[0], "")
            sense = sense._replace(flags=tuple(flag for flag in sense.flags if ":" not in flag))
        elif pos == "name" and 2 * determiners["the"] > len(vote.renderings):
            sense = sense._replace(flags=tuple(dict.fromkeys((*sense.flags, "the"))))
        elif pos == "n" and not self._analogies.knows(english, pos) and "mass" not in sense.flags:
            countable = determiners["a"] or determiners["an"] or any(each.plural for each in vote.renderings)
            if determiners[""] and not countable and english.islower():
                sense = sense._replace(flags=(*sense.flags, "mass"))
        if plural == first.english and " " in english and "pl" not in sense.flags:
            sense = sense._replace(flags=(*sense.flags, "pl"))
        return sense._replace(note=f"{len(vote.sightings)} of {total}")

    def word(self, sightings: Sequence[Sighting]) -> Proposal | None:
        """A new word or name, or for a listed one a new default or a new form before other nouns."""
        proposal = self._default(sightings)
        listed = self._lexicon.lookup(key_of(sightings[0].lemma))
        senses = proposal.senses if proposal else [copy_of(entry, "as before") for entry in listed]
        before_nouns = [each for each in sightings if each.attributive is not None]
        if not senses or senses[0].pos != "n" or not before_nouns:
            return proposal
        default, *others = senses
        form, count = Counter(each.attributive or "" for each in before_nouns).most_common(1)[0]
        now = next((flag for flag in default.flags if flag.startswith("adj=")), f"adj={default.english}")
        vote = Vote([each for each in before_nouns if each.attributive == form], [])
        if (
            not form
            or form in default.english.split()[:-1]
            or now.lower() == f"adj={form}"
            or count < _LONGER_SHARE * len(before_nouns)
            or not _suffices(vote)
        ):
            return proposal
        note = f"{default.note + '; ' if proposal else ''}before a noun {count} of {len(before_nouns)}"
        default = default._replace(flags=(*(flag for flag in default.flags if flag != now), f"adj={form}"), note=note)
        pairs = tuple(dict.fromkeys(each.pair for each in (sightings if proposal else before_nouns)))
        return Proposal(proposal.kind if proposal else PREFERRED, (default, *others), count, pairs)

    def _default(self, sightings: Sequence[Sighting]) -> Proposal | None:
        lemma, vote = sightings[0].lemma, _winner(sightings)
        if vote is None or len(vote.sightings) < _LEAST_SHARE * len(sightings):
            return None
        sense = self.sense(lemma, vote, len(sightings))
        listed = self._lexicon.lookup(key_of(lemma))
        pairs = tuple(dict.fromkeys(sighting.pair for sighting in sightings))
        if listed:
            senses = self._override(sense, vote, sightings, listed)
            return Proposal(PREFERRED, senses, len(vote.sightings), pairs) if senses else None
        first = vote.sightings[0]
        unit = first.units[0]
        if len(lemma) == 1:
            enough = vote.independent >= LEAST_TO_OVERRIDE
        elif unit.listed:
            enough = vote.pairs > 1 and 2 * sum(sighting.agrees for sighting in sightings) < len(vote.sightings)
        elif sense.pos == "name":
            enough = vote.independent > 1 or self._sounds_like(lemma, sense.english)
        else:
            clear = first.trusted or (first.in_trees and not unit.proper and not first.company and len(lemma) <= _SHORT)
            enough = vote.independent > 1 or (clear and not self._is_of_a_part(lemma, sense.english))
        return (
            Proposal(NAMES if sense.pos == "name" else WORDS, (sense,), len(vote.sightings), pairs) if enough else None
        )

    def _is_of_a_part(self, lemma: str, english: str) -> bool:
        """Whether the English is that of one end of the word, and so would leave the rest untranslated."""
        parts = (part for cut in range(2, len(lemma) - 1) for part in (lemma[:cut], lemma[cut:]))
        return any(entry.english == english for part in parts for entry in self._lexicon.lookup(part))

    def _override(
        self, sense: Sense, vote: Vote, sightings: Sequence[Sighting], listed: Sequence[Entry]
    ) -> tuple[Sense, ...]:
        """The new default, with the listed senses that it would otherwise hide and that the text does not refute."""
        changed = [
            each for each in vote.sightings if each.units[0].entry and each.units[0].entry.english != sense.english
        ]
        kept = sum(
            each.agrees for each in sightings if not any(r.key == vote.renderings[0].key for r in each.renderings)
        )
        if not _suffices(Vote(changed, [])) or len(vote.sightings) < _MARGIN * kept:
            return ()
        stray = min(self._unexplained[word] for word in vote.renderings[0].key[1].split())
        if not all(each.trusted for each in changed) and len(vote.sightings) < _LEAST_OWN * stray:
            return ()
        refuted = {entry.english for each in changed if (entry := each.units[0].entry)}
        nouns = ("n", "name")
        others = [
            copy_of(entry, "as before")
            for entry in listed
            if entry.english not in refuted
            and (entry.cues or not (entry.pos == sense.pos or (entry.pos in nouns and sense.pos in nouns)))
            and (entry.english, entry.pos) != (sense.english, sense.pos)
        ]
        return sense._replace(note=f"{sense.note}; was {', '.join(sorted(refuted))}"), *others

    def term(self, sightings: Sequence[Sighting]) -> Proposal | None:
        """A run of nouns whose English is not that of its parts, or a name that Kiwi cut up."""
        lemma, vote = sightings[0].lemma, _winner(sightings)
        if vote is None or len(vote.sightings) < _LEAST_SHARE * len(sightings) or self._lexicon.lookup(key_of(lemma)):
            return None
        if all(sighting.agrees for sighting in vote.sightings):
            return None
        sense, units = self.sense(lemma, vote, len(sightings)), sightings[0].units
        size = len(sense.english.replace("-", " ").split())
        parts = lemma.split(), sense.english.split()
        if sense.pos == "name" and len(parts[0]) == len(parts[1]) and all(map(self._sounds_like, *parts)):
            kind = NAMES
        elif vote.pairs == 1:
            # One sighting may supply a missing word, but not reword what the lexicon already says.
            missing = " " not in lemma or (len(units) == 2 and any(unit.guess for unit in units))
            if not (missing and len(sightings) == 1 and sightings[0].trusted and 0 <= size - len(units) <= 1):
                return None
            kind = TERMS
        elif self._is_of_a_part(key_of(lemma), sense.english):
            return None
        elif size >= len(parts[0]) or any(sighting.trusted for sighting in vote.sightings):
            kind = TERMS
        elif vote.pairs >= LEAST_TO_OVERRIDE and sense.english.isupper():
            kind = TERMS  # an acronym has fewer words than the Korean, but leaves none out
        else:
            return None
        return Proposal(kind, (sense,), len(vote.sightings), tuple(dict.fromkeys(each.pair for each in sightings)))
