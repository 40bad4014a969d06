"""Nouns that the domain mostly puts in the plural, where the Korean leaves the number open."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from typing import NamedTuple

from grammars.lexicon import Lexicon, key_of
from learning.acquisition.sightings import Sighting

_LEAST, _SHARE = 2, 0.7


class Plural(NamedTuple):
    """A rewriting rule, since the lexicon's `pl` would also give "one users"."""

    concept: str
    times: int
    total: int

    def __str__(self) -> str:
        conditions = f"q concept={self.concept} as=countable !number !det role!=complement"
        return f"usually-plural | {conditions} | number=plural; as=  # {self.times} of {self.total}"


def usual_plurals(words: Iterable[Sequence[Sighting]], lexicon: Lexicon) -> list[Plural]:
    """`lexicon` holds the rows that were learned. A noun that only modifies another tells nothing."""
    totals: Counter[str] = Counter()
    plurals: dict[str, list[int]] = {}
    for sightings in words:
        senses = lexicon.senses(key_of(sightings[0].lemma), ("n",))
        concepts = {each.english.lower(): each.concept for each in senses if not each.flags.keys() & {"pl", "mass"}}
        for sighting in sightings:
            for rendering in sighting.renderings:
                if (concept := concepts.get(rendering.english.lower())) and rendering.before != "-":
                    totals[concept] += 1
                    if rendering.plural:
                        plurals.setdefault(concept, []).append(sighting.pair)
    found = [
        Plural(concept, len(pairs), totals[concept])
        for concept, pairs in plurals.items()
        if len(set(pairs)) >= _LEAST and len(pairs) >= _SHARE * totals[concept] and re.fullmatch(r"[\w-]+", concept)
    ]
    return sorted(found, key=lambda plural: (-plural.times, plural.concept))
