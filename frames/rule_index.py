"""Which rewriting rules are worth trying at a node, so that a rule costs nothing where it has no business.

A set of rules is a number, in which an earlier rule has a higher bit. Two sieves each give a set. One asks whether the
words that a rule needs occur anywhere in the frame, and the other looks at the node's own role and features.
"""

from collections.abc import Callable, Iterable, Sequence
from functools import reduce
from operator import or_

from frames.conditions import Needs, Program, value_of
from frames.frame import Frame
from frames.inventory import inventory

_LEAST_TESTERS = 8
"""A role or feature that fewer rules test is left for them to look at."""
Sieve = Callable[[Frame, int], int]


def words_in(nodes: Iterable[Frame]) -> set[str]:
    """The types, roles, features and values of some nodes."""
    words: set[str] = set()
    for node in nodes:
        words.update(node.features, node.features.values(), (node.type, node.role))
    return words


class RuleIndex:
    def __init__(self, rules: Sequence[Needs]) -> None:
        self._meets: dict[str, int] = {}
        self._lowest = 0
        self.bits: list[int] = []
        bit = 1
        for needs in reversed(rules):
            self._lowest |= bit
            for words in dict.fromkeys(needs.words):
                for word in words:
                    self._meets[word] = self._meets.get(word, 0) | bit
                bit <<= 1
            self.bits.append(bit)
            bit <<= 1
        self.bits.reverse()
        self.every = sum(self.bits)

    def met_by(self, words: set[str]) -> int:
        """The needs that some words meet. Each need has a bit, just below that of its rule."""
        return reduce(or_, filter(None, map(self._meets.get, words)), 0)

    def satisfied(self, met: int) -> int:
        """The rules all of whose needs are met: only there does an added one carry as far as the rule's bit."""
        return met + self._lowest & self.every


def sieve_for(rules: dict[int, Needs]) -> Sieve:
    """A function that keeps those of some rules that a node does not rule out."""
    every, program = sum(rules), Program()
    testers: dict[str, dict[int, frozenset[str] | bool]] = {}
    for bit, needs in rules.items():
        for key, wanted in needs.own.items():
            testers.setdefault(key, {})[bit] = wanted
    terms = ["rules", hex(every)]
    for key, tests in testers.items():
        if len(tests) < _LEAST_TESTERS:
            continue
        if_absent = every - sum(bit for bit, wanted in tests.items() if wanted)
        if_there = every - sum(bit for bit, wanted in tests.items() if wanted is not True)
        by_value: dict[str | None, int] = {None: if_absent}
        for bit, wanted in tests.items():
            for value in () if isinstance(wanted, bool) else wanted:
                by_value[value] = by_value.get(value, if_there) | bit
        if len(by_value) > 1:
            terms.append(f"{program.table(by_value)}.get({value_of(key)}, {if_there:#x})")
        else:
            place = "f" if key in inventory().features else "c"
            terms.append(f"({if_there:#x} if {key!r} in {place} else {if_absent:#x})")
    sieve: Sieve = program.compile(program.test(" & ".join(terms), "node, rules"))
    return sieve
