"""Which features each category can have, and the conditions that therefore cannot hold."""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from decimal import Decimal

from grammars.classes import lineages
from grammars.errors import DataError, Location
from grammars.synchronous.rules import GAP, MOST_PARTS, NONE, PARTS, WHOLE, Condition, Path, Production, Target, Values
from grammars.synchronous.slots import CLASS, Slot

_ANY: Values = frozenset({" "})
"""Stands for whatever a slot's text gives."""


class PossibleFeatures:
    """For each category and feature, the sets of values that it may have. It errs towards too many."""

    def __init__(self, productions: Sequence[Production], slots: Mapping[str, Slot]) -> None:
        self._possible: dict[str, dict[str, set[Values]]] = defaultdict(lambda: defaultdict(set))
        for name, slot in slots.items():
            self._possible[name][PARTS] = {WHOLE}
            for feature in slot.features:
                self._possible[name][feature] = set(map(frozenset, lineages().values())) if feature == CLASS else {_ANY}
        while any([self._spread(production) for production in productions]):  # noqa: C419 - each must run
            pass

    def _of(self, production: Production, value: Path | Values) -> set[Values]:
        if isinstance(value, Path):
            return self._possible[production.symbols[value.place].category].get(value.feature, set())
        return {value}

    def _spread(self, production: Production) -> bool:
        head = production.head
        given = {} if head is None else dict(self._possible[production.symbols[head].category])
        given |= {name: self._of(production, value) for name, value in production.features.items()}
        given[PARTS] = {count for target in production.targets for count in self._parts(production, target)}
        known = self._possible[production.category]
        new = {name: values - known[name] for name, values in given.items()}
        for name, values in new.items():
            known[name] |= values
        return any(new.values())

    def _parts(self, production: Production, target: Target) -> set[Values]:
        counts = {1 + target.items.count(GAP)}
        for link in (link for link in target.links if not link.part):
            below = {int(min(each)) for each in self._of(production, Path(link.place, PARTS))}
            counts = {min(count + more - 1, MOST_PARTS + 1) for count in counts for more in below}
        return {frozenset({str(count)}) for count in counts}

    def faults(self, production: Production) -> Iterator[DataError]:
        for value in production.features.values():
            yield from self._unknown(production, value, production.where)
        for target in production.targets:
            conditions = (*target.constraints, *target.preferences)
            sides = dict.fromkeys(side for each in conditions for side in (each.left, each.right))
            unknown = [fault for side in sides for fault in self._unknown(production, side, target.where)]
            yield from unknown or self._impossible(production, target)

    def _unknown(self, production: Production, side: Path | Values, where: Location) -> Iterator[DataError]:
        if isinstance(side, Path) and side.feature != PARTS and not self._of(production, side):
            symbol = production.symbols[side.place]
            known = sorted(name for name, values in self._possible[symbol.category].items() if values and name != PARTS)
            message = f"unknown feature {side.feature!r}: {symbol.category} has {', '.join(known) or 'none'}"
            yield DataError(message, where, f"{symbol.label}.{side.feature}")

    def _impossible(self, production: Production, target: Target) -> Iterator[DataError]:
        for condition in (*target.constraints, *target.preferences):
            category = production.symbols[condition.left.place].category
            possible = self._of(production, condition.left)
            values = NONE.union(*possible)
            if condition.left.feature == PARTS:
                if condition.right not in possible:
                    count = condition.text.rpartition(":")[2]
                    message = f"this target can never fire: no {category} has {count} pieces"
                    yield DataError(message, target.where, condition.text)
            elif isinstance(condition.right, Path):
                others = NONE.union(*self._of(production, condition.right))
                if condition.operator == "=" and not values & others and not (values | others) & _ANY:
                    message = f"{condition.text} can never hold: the two features share no value"
                    yield DataError(message, target.where, condition.text)
            elif condition.operator not in "<>" and _ANY not in possible and condition.right - values:
                message = f"no {category} has {condition.left.feature}={min(condition.right - values)}"
                yield DataError(f"{message}, so this can never match", target.where, condition.text)
            elif not condition.penalty and not _satisfiable(condition, target, possible):
                message = f"this target can never fire: no {category} meets its conditions on {condition.left.feature}"
                yield DataError(message, target.where, condition.text)
                return


def _satisfiable(condition: Condition, target: Target, possible: set[Values]) -> bool:
    """Whether one value meets all the constraints of a target on the feature that a condition tests."""
    tests = [
        (each, each.right)
        for each in target.constraints
        if each.left == condition.left and not isinstance(each.right, Path)
    ]
    candidates = {NONE, *possible}
    if _ANY in possible:
        bounds = [Decimal(min(wanted)) for each, wanted in tests if each.operator in "<>"]
        near = [str((low + high) / 2 + step) for low in bounds for high in bounds for step in (-1, 0, 1)]
        candidates |= {frozenset({value}) for value in (*near, *(value for _, wanted in tests for value in wanted))}
    return any(all(each.accepts(found, wanted) for each, wanted in tests) for found in candidates)
