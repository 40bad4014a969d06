"""Sense rules: the neighbours that tell when a word takes another English than its default."""

from collections.abc import Iterator, Sequence

from grammars.classes import lineages
from grammars.lexicon import Lexicon, key_of
from learning.acquisition.proposals import SENSES, Proposal
from learning.acquisition.sightings import Sighting
from learning.acquisition.votes import LEAST_TO_OVERRIDE, Voting, tally

_PRECISION = 0.7
_LEAST_MEMBERS = 3
"""A class stands for its words once this many different ones have been seen."""
_WIDEST = 2
_CATCH_ALLS = ("act", "state", "quality")
"""These say nothing, and nor do classes nearer the root than `_WIDEST`."""
_MOST_SENSES = 3

Cue = tuple[str, str]


def _cues(sighting: Sighting) -> Iterator[tuple[Cue, str, int]]:
    """Each cue that would match, with the word that matches it and how general it is."""
    for relation, lemma, semantic_class in sighting.units[0].neighbours:
        if lemma.isalpha():
            yield (relation, lemma), lemma, 0
            for width, name in enumerate(reversed(lineages().get(semantic_class, ())[_WIDEST:]), 1):
                if name not in _CATCH_ALLS:
                    yield (relation, "@" + name), lemma, width


def _cover(sightings: Sequence[Sighting], wanted: set[int]) -> tuple[list[Cue], set[int]]:
    """Cues that pick out the wanted sightings, widest reach first, and the sightings that they match."""
    matches: dict[Cue, set[int]] = {}
    members: dict[Cue, set[str]] = {}
    widths: dict[Cue, int] = {}
    for at, sighting in enumerate(sightings):
        for cue, word, widths[cue] in _cues(sighting):
            matches.setdefault(cue, set()).add(at)
            if at in wanted:
                members.setdefault(cue, set()).add(word)
    sound = [
        cue
        for cue, words in members.items()
        if len(matches[cue] & wanted) >= _PRECISION * len(matches[cue])
        and len({sightings[at].pair for at in matches[cue] & wanted}) >= LEAST_TO_OVERRIDE
        and (not widths[cue] or len(words) >= _LEAST_MEMBERS)
    ]
    chosen: list[Cue] = []
    matched: set[int] = set()
    for cue in sorted(sound, key=lambda cue: (-len(matches[cue] & wanted), widths[cue], cue)):
        if len(matches[cue] & wanted - matched) > 1:
            chosen.append(cue)
            matched |= matches[cue]
    return chosen, matched


def sense_rules(sightings: Sequence[Sighting], voting: Voting, lexicon: Lexicon) -> Iterator[Proposal]:
    """`lexicon` already holds the defaults that were learned."""
    lemma = sightings[0].lemma
    listed = lexicon.lookup(key_of(lemma))
    shortest = [sighting._replace(renderings=sighting.renderings[:1]) for sighting in sightings]
    for vote in tally(shortest)[:_MOST_SENSES] if listed else ():
        key = vote.renderings[0].key
        if vote.pairs < LEAST_TO_OVERRIDE or listed[0].english.lower() in (key[1], vote.renderings[0].plural.lower()):
            continue
        wanted = {at for at, each in enumerate(shortest) if each.renderings and each.renderings[0].key == key}
        cues, matched = _cover(sightings, wanted)
        if cues:
            relations = sorted({relation for relation, _ in cues})
            written = [f"{name}:{','.join(item for relation, item in cues if relation == name)}" for name in relations]
            sense = voting.sense(lemma, vote, len(sightings))
            right = len(matched & wanted)
            sense = sense._replace(flags=(*sense.flags, *written), note=f"{right} of {len(matched)} with these cues")
            yield Proposal(SENSES, (sense,), right, tuple(sorted({sightings[at].pair for at in matched})))
