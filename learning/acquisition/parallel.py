"""Learning from translations: screen the pairs, align their trees, count, and try what the counts propose."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grammars.lexicon import key_of
from grammars.library import Library
from learning.acquisition.cues import sense_rules
from learning.acquisition.dictionaries import Dictionary
from learning.acquisition.memories import Segment
from learning.acquisition.plurals import Plural, usual_plurals
from learning.acquisition.progress import progress
from learning.acquisition.proposals import BLANKS, Proposal
from learning.acquisition.screening import MISALIGNED, fault_of, is_misaligned
from learning.acquisition.sightings import Sighting, term_sightings, word_sightings
from learning.acquisition.text import learn_text
from learning.acquisition.trial import Trial
from learning.acquisition.votes import Voting
from learning.bilingual.alignment import Aligner, Pair, align
from learning.bilingual.korean import Translator


class Lessons(NamedTuple):
    proposals: list[Proposal]
    plurals: list[Plural]
    tried: int
    pairs: int
    joint: int
    """The pairs that were parsed together; the rest have word links only."""
    skipped: dict[str, list[int]]
    """The numbers of the rows with each fault."""


def _screen(segments: Sequence[Segment], aligner: Aligner, skipped: dict[str, list[int]]) -> list[Pair]:
    pairs = []
    seen: set[tuple[str, ...]] = set()
    for number, sides in progress(segments, "reading"):
        fault = fault_of(sides, seen)
        if fault is None and not is_misaligned(pair := aligner.read(*sides)):
            pairs.append(pair)
        else:
            skipped.setdefault(fault or MISALIGNED, []).append(number)
    return pairs


def _file(sightings: Iterable[Sighting], table: dict[str, list[Sighting]]) -> None:
    for sighting in sightings:
        table.setdefault(key_of(sighting.lemma), []).append(sighting)


def learn_parallel(
    segments: Sequence[Segment], translator: Translator, library: Library, dictionary: Dictionary | None = None
) -> Lessons:
    """A dictionary supplies the missing words that the translations do not settle."""
    aligner = Aligner(translator, library)
    skipped: dict[str, list[int]] = {}
    pairs = _screen(segments, aligner, skipped)
    words: dict[str, list[Sighting]] = {}
    terms: dict[str, list[Sighting]] = {}
    joint = 0
    for number, alignment in enumerate(progress(align(pairs), "aligning", len(pairs))):
        joint += alignment.joint
        _file(word_sightings(alignment, number), words)
        _file(term_sightings(alignment, number), terms)

    voting, trial = Voting(translator.lexicon, aligner.sounds_like, pairs), Trial(translator, pairs)
    # Words come first, so that a term gets a row only where its words' rows are not enough.
    found = sorted(filter(None, map(voting.word, words.values())), key=lambda proposal: -proposal.times)
    taken = {key_of(proposal.lemma) for proposal in found}
    runs = (sightings for key, sightings in terms.items() if key not in taken)
    found += sorted(filter(None, map(voting.term, runs)), key=lambda proposal: (-proposal.times, -len(proposal.lemma)))
    for proposal in progress(found, "trying words"):
        trial.offer(proposal)
    rules = [rule for sightings in words.values() for rule in sense_rules(sightings, voting, trial.lexicon)]
    for proposal in progress(rules, "trying sense rules"):
        trial.offer(proposal)
    proposals, plurals = trial.kept, usual_plurals((*words.values(), *terms.values()), trial.lexicon)
    if dictionary:
        survey = learn_text([pair.korean.text for pair in pairs], translator, library, dictionary)
        learned = {key_of(proposal.lemma) for proposal in proposals}
        proposals += [each for each in survey.proposals if each.kind != BLANKS and key_of(each.lemma) not in learned]
    return Lessons(proposals, plurals, trial.tried, len(pairs), joint, skipped)
