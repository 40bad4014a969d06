"""X-bar theory, subjacency and case, as constraints on descriptions of structures. No tree is built here.

A description is an item's node, attributes and missing complements. What two descriptions combine into does not
depend on the sentence, so it is worked out once and kept.
"""

from dataclasses import dataclass, field
from typing import NamedTuple

from parsing.xbar.network import (
    ADJUNCT,
    BARRIER,
    CASELESS,
    COMPLEMENT,
    GAP,
    LEFT,
    RIGHT,
    SECOND_GAP,
    SPECIFIER,
    TURNED,
    Link,
    Network,
    bar,
    phrase,
)

_TRACE_COST = 100
_INNER_COST = 50
_MOVEMENT = GAP | SECOND_GAP | BARRIER


@dataclass(slots=True, eq=False)
class Description:
    node: str
    category: str
    attributes: int
    needs: tuple[Link, ...]
    complete: bool
    """The completion predicate: only a whole phrase or a preterminal is sent on as a message."""
    combinations: dict[str, dict["Description", tuple["Step", ...]]] = field(
        default_factory=lambda: {LEFT: {}, RIGHT: {}}
    )
    projections: tuple["Step", ...] | None = None


class Step(NamedTuple):
    result: Description
    link: Link | None
    cost: int
    trace: bool = False


def _add_gaps(attributes: int, gaps: int) -> int | None:
    count = bool(attributes & GAP) + bool(attributes & SECOND_GAP) + bool(gaps & GAP) + bool(gaps & SECOND_GAP)
    return None if count > 2 else attributes | gaps & BARRIER | (0, GAP, GAP | SECOND_GAP)[count]


def _bind(attributes: int) -> int | None:
    if attributes & SECOND_GAP:
        return attributes & ~SECOND_GAP
    return attributes & ~_MOVEMENT if attributes & GAP else None


class Principles:
    def __init__(self, network: Network) -> None:
        self.network = network
        self._descriptions: dict[tuple[str, int, tuple[Link, ...]], Description] = {}
        self._words: dict[tuple[str, frozenset[str]], Description] = {}
        self._category = {level(each): each for each in network.categories for level in (bar, phrase)}
        self._satellites: dict[tuple[str, str, str], list[Link]] = {}
        for link in network.satellites:
            self._satellites.setdefault((link.host.node, link.side, link.dependent.node), []).append(link)
        self.phrases = {category: self._phrases(category) for category in network.categories + network.preterminals}

    def describe(self, node: str, attributes: int, needs: tuple[Link, ...] = ()) -> Description:
        category = self._category.get(node, node)
        new = Description(node, category, attributes, needs, node != bar(category))
        return self._descriptions.setdefault((node, attributes, needs), new)

    def of_word(self, name: str, attributes: frozenset[str]) -> Description:
        """A word's message, once it has gone up the subsumption link and the head link above its subcategory."""
        if (name, attributes) not in self._words:
            category, own, complements = self.network.subcategories.get(name, ("", 0, ()))
            node = bar(category) if category else name
            self._words[name, attributes] = self.describe(node, self.network.mask(attributes) | own, complements)
        return self._words[name, attributes]

    def _phrases(self, category: str) -> set[str]:
        """The phrases that a word of a category can be the lowest spoken head of."""
        found = {phrase(category) if category in self.network.categories else category}
        for _ in self.network.silent:
            found |= {
                phrase(self._category[link.host.node]) for link in self.network.silent if link.dependent.node in found
            }
        return found

    def combine(self, host: Description, side: str, message: Description) -> tuple[Step, ...]:
        """The items that a node makes of one that it holds and a message that arrives on one side of it."""
        wanted = [link for link in host.needs[:1] if link.side == side and link.dependent.node == message.node]
        links = wanted + self._satellites.get((host.node, side, message.node), [])
        steps = tuple(filter(None, (self._attach(host, link, message.attributes) for link in links)))
        host.combinations[side][message] = steps
        return steps

    def project(self, host: Description) -> tuple[Step, ...]:
        """The items that cover the same words: the next bar level, a silent head above, or a trace inside."""
        steps: list[Step | None] = []
        if host.complete:
            for link in self.network.silent:
                if link.dependent.node == host.node and link.dependent.admits(host.attributes):
                    attributes = host.attributes & ~link.clears | link.sets
                    if not attributes & CASELESS:
                        steps.append(Step(self.describe(link.host.node, attributes), link, link.cost))
        else:
            specifiers = [link for link in self.network.satellites if link.position == SPECIFIER]
            for link in host.needs[:1] or [link for link in specifiers if link.host.node == host.node]:
                step = self._attach(host, link, link.dependent.having) if "trace" in link.switches else None
                gapped = _add_gaps(step.result.attributes, GAP) if step else None
                if step and gapped and not gapped & CASELESS:
                    result = self.describe(step.result.node, gapped, step.result.needs)
                    steps.append(Step(result, link, step.cost + _TRACE_COST, trace=True))
            if not host.needs:
                steps.append(Step(self.describe(phrase(host.category), host.attributes & ~TURNED), None, 0))
        host.projections = tuple(filter(None, steps))
        return host.projections

    def _attach(self, host: Description, link: Link, message: int) -> Step | None:
        if not (link.host.admits(host.attributes) and link.dependent.admits(message)):
            return None
        own = self._layer(host, link)
        if own is not None:
            own = self._assign_case(host, link, own, message)
        if own is not None:
            own = self._move(link, own, message)
        if own is None:
            return None
        attributes = own & ~link.clears | link.sets | message & link.percolates
        if link.position == SPECIFIER:
            return Step(self.describe(phrase(host.category), attributes & ~TURNED), link, link.cost)
        needs = host.needs[1:] if link.position == COMPLEMENT else host.needs
        cost = link.cost + _INNER_COST * (link.position == ADJUNCT and bool(needs))
        return Step(self.describe(host.node, attributes, needs), link, cost)

    def _layer(self, host: Description, link: Link) -> int | None:
        """X-bar theory. A bar level fills its complements' side first, so that one tree has one derivation."""
        if link.position == COMPLEMENT or host.complete:
            return host.attributes
        inside = link.side == self.network.complement_side.get(host.category)
        if host.needs and not (inside and "inner" in link.switches):
            return None
        if link.position == SPECIFIER:
            return host.attributes
        return (None if host.attributes & TURNED else host.attributes) if inside else host.attributes | TURNED

    def _assign_case(self, host: Description, link: Link, own: int, message: int) -> int | None:
        """The Case Filter. A specifier without case may still get it from the head that governs its phrase."""
        needy = link.dependent.node == self.network.needs_case and "inherent" not in link.switches
        if not (needy or message & CASELESS):
            return own
        if message & CASELESS and (needy or link.position != COMPLEMENT):
            return None
        offered = 0
        for case, head, position in self.network.assigners:
            if position == link.position and head.node == host.category and head.admits(host.attributes):
                offered |= case
        if not offered:
            return own | CASELESS if link.position == SPECIFIER and needy else None
        marked = message & self.network.cases if needy else 0
        return own if not marked or marked & offered else None

    def _move(self, link: Link, own: int, message: int) -> int | None:
        """Trace theory. A specifier binds a trace in its host; any other link binds one in its own phrase."""
        bound: int | None = own
        rest: int | None = message
        if "binds" in link.switches:
            bound, rest = (_bind(own), message) if link.position == SPECIFIER else (own, _bind(message))
        if bound is None or rest is None:
            return None
        if not rest & GAP:
            return bound
        if link.position != COMPLEMENT and "open" not in link.switches:
            return None
        if link.dependent.node in self.network.barriers:
            if rest & BARRIER and not self.network.many_crossings:
                return None
            rest |= BARRIER
        return _add_gaps(bound, rest)
