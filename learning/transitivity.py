"""Learns which verbs are used with an object, by counting in parsed text."""

from collections import Counter
from collections.abc import Iterable
from textwrap import wrap

from parsing.tree import Parse

_HEADER = """\
# Learned by `teul train` from the sentences of the KLUE, GSD and Kaist treebanks and of the tuning text. Do not edit.
# verbs | whether they usually have an object
"""
_FEWEST_USES = 3
_LEAST_SHARE = 0.2


def learn_transitivity(parses: Iterable[Parse]) -> str:
    uses: Counter[str] = Counter()
    objects: Counter[str] = Counter()
    for parse in parses:
        for clause in parse.tree.walk():
            if clause.category == "clause" and clause.children[-1].category == "verbs":
                for leaf in clause.children[-1].leaves():
                    if leaf.category == "verb":
                        uses[leaf.lemma] += 1
                        objects[leaf.lemma] += any(part.category == "object" for part in clause.children)
    groups: dict[str, list[str]] = {"transitive": [], "intransitive": []}
    for verb in sorted(uses):
        if uses[verb] >= _FEWEST_USES and verb.isalpha():
            groups["transitive" if objects[verb] >= _LEAST_SHARE * uses[verb] else "intransitive"].append(verb)
    return _HEADER + "".join(
        f"{line} | {kind}\n" for kind, verbs in groups.items() for line in wrap(" ".join(verbs), 70)
    )
