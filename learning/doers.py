"""Learns which predicates are said of people and which of things, by counting in parsed text."""

from collections import Counter
from collections.abc import Iterable, Iterator
from textwrap import wrap

from grammars.classes import descendants
from parsing.morpheme import Morpheme
from parsing.tree import Parse, Tree

_HEADER = """\
# Learned by `teul train` from the sentences of the KLUE, GSD and Kaist treebanks and of the tuning text. Do not edit.
# predicates | what their subject usually is. `person` takes in animals, organisations and countries.
"""
_FEWEST_USES = 4
_PERSON_SHARE, _THING_SHARE = 0.6, 0.2


def learn_doers(parses: Iterable[Parse]) -> str:
    agents = descendants("agent") | {"country"}
    unclear = descendants("time") | {"entity"}
    uses: Counter[str] = Counter()
    people: Counter[str] = Counter()
    for parse in parses:
        for verb, subject in _subjects(parse.tree):
            if subject.senses and subject.senses[0].semantic_class not in unclear:
                uses[verb] += 1
                people[verb] += subject.senses[0].semantic_class in agents
    known = [verb for verb in sorted(uses) if uses[verb] >= _FEWEST_USES and verb.isalpha()]
    groups = {
        "person": [verb for verb in known if people[verb] >= _PERSON_SHARE * uses[verb]],
        "thing": [verb for verb in known if people[verb] <= _THING_SHARE * uses[verb]],
    }
    return _HEADER + "".join(
        f"{line} | {kind}\n" for kind, verbs in groups.items() for line in wrap(" ".join(verbs), 70)
    )


def _subjects(tree: Tree) -> Iterator[tuple[str, Morpheme]]:
    """Each clause's verb, with the head noun of its last subject, or else of its first topic."""
    for clause in tree.walk():
        if clause.category == "clause" and clause.children[-1].category == "verbs":
            subjects = [part for part in clause.children if part.category == "subject"]
            topics = [part for part in clause.children if part.category == "topic"]
            for part in subjects[-1:] or topics[:1]:
                phrase = next(child.moved for child in part.children if child.moved)
                nouns = [child.morpheme for child in phrase.children if child.category == "noun" and child.morpheme]
                verb = next(leaf for leaf in clause.children[-1].leaves() if leaf.category == "verb")
                if nouns:
                    yield verb.lemma, nouns[-1]
