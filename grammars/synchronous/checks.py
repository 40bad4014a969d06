"""Mistakes that only show in a grammar as a whole."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from graphlib import CycleError, TopologicalSorter

from grammars.errors import DataError
from grammars.synchronous.feature_checks import PossibleFeatures
from grammars.synchronous.rules import GAP, SPACE, START, Production, Symbol, Target
from grammars.synchronous.slots import Slot


def check_grammar(productions: Sequence[Production], slots: Mapping[str, Slot]) -> list[DataError]:
    """Every mistake, in the order of the files. The parser relies on there being none."""
    if not productions:
        return []
    errors = [*_undefined(productions, slots), *_cycles(productions), *_idle(productions, slots)]
    errors += [*_unlinked(productions, slots), *_hidden(productions), *_named_twice(productions)]
    possible = PossibleFeatures(productions, slots)
    defined = {*slots, *(production.category for production in productions)}
    for production in productions:
        if all(symbol.category in defined for symbol in production.symbols):
            errors += possible.faults(production)
    return sorted(errors, key=lambda error: error.where[:2])


def unit_graph(productions: Sequence[Production]) -> dict[str, list[str]]:
    """For each category, those that it can be made of with nothing beside them."""
    graph: dict[str, list[str]] = {production.category: [] for production in productions}
    for production in productions:
        if production.is_unit:
            graph[production.category].append(production.symbols[0].category)
    return graph


def _grow(found: set[str], productions: Sequence[Production], gives: Callable[[Production], list[str]]) -> None:
    """Add to a set whatever any production gives, until none gives more."""
    size = -1
    while size != len(found):
        size = len(found)
        for production in productions:
            found.update(gives(production))


def _undefined(productions: Sequence[Production], slots: Mapping[str, Slot]) -> Iterator[DataError]:
    defined = {*slots, *(production.category for production in productions)}
    for production in productions:
        if production.category in slots:
            message = f"{production.category} is a built-in slot; give this category another name"
            yield DataError(message, production.where, production.category)
        for symbol in production.symbols:
            if symbol.category not in defined:
                hint = f"; the slots are {', '.join(slots)}" if slots else ""
                yield DataError(f"no rule defines {symbol.category}{hint}", production.where, "{" + symbol.label)


def _cycles(productions: Sequence[Production]) -> Iterator[DataError]:
    units = [production for production in productions if production.is_unit]
    while True:
        try:
            TopologicalSorter(unit_graph(units)).prepare()
            return
        except CycleError as error:
            cycle = error.args[1][::-1]
        guilty = next(each for each in units if [each.category, each.symbols[0].category] == cycle[:2])
        units.remove(guilty)
        yield DataError(f"a cycle that reads no word: {' -> '.join(cycle)}", guilty.where, "{")


def _idle(productions: Sequence[Production], slots: Mapping[str, Slot]) -> Iterator[DataError]:
    """Categories that no sentence uses, and those that can never be completed."""
    first = {production.category: production for production in reversed(productions)}
    if START not in first:
        yield DataError(f"no rule can fire, because none defines {START}, the whole sentence", productions[0].where)
        return
    reached = {START}
    _grow(reached, productions, lambda rule: [each.category for each in rule.symbols if rule.category in reached])
    ending = {*slots, *(each.category for rule in productions for each in rule.symbols if each.category not in first)}
    _grow(ending, productions, lambda rule: [rule.category] * all(each.category in ending for each in rule.symbols))
    for category, production in first.items():
        if category not in reached and category not in slots:
            message = f"the rules of {category} can never fire: nothing leads to it from {START}"
            yield DataError(message, production.where, category)
        elif category not in ending:
            message = f"the rules of {category} can never fire: each needs a symbol that never ends in words"
            yield DataError(message, production.where, category)


def _unlinked(productions: Sequence[Production], slots: Mapping[str, Slot]) -> Iterator[DataError]:
    """A symbol may vanish from a target only if it never has a translation, so that no words are lost."""
    spoken = set(slots)

    def speaks(rule: Production) -> list[str]:
        items = [item for target in rule.targets for item in target.items if item not in (SPACE, GAP)]
        return [rule.category] * any(
            isinstance(item, str) or rule.symbols[item.place].category in spoken for item in items
        )

    _grow(spoken, productions, speaks)
    for production in productions:
        for target in production.targets:
            linked = {link.place for link in target.links}
            for place, symbol in enumerate(production.symbols):
                if place not in linked and symbol.category in spoken:
                    message = f"unlinked symbol {symbol.label}: this target would drop its translation"
                    yield DataError(message, target.where, "=>")


def _hidden(productions: Sequence[Production]) -> Iterator[DataError]:
    """Targets that lose to another whenever they apply."""
    rivals: dict[object, list[tuple[Production, Target]]] = {}
    for production in sorted(productions, key=lambda each: -each.weight):
        source = [item[:1] if isinstance(item, Symbol) else item.casefold().split() for item in production.source]
        features = frozenset(production.features.items())
        earlier = rivals.setdefault((production.category, repr(source), production.head, features), [])
        for target in production.targets:
            winner = next((other for rule, other in earlier if _beats(rule, other, production, target)), None)
            if winner:
                yield DataError(f"this target can never fire: {winner.where} always wins over it", target.where, "=>")
            earlier.append((production, target))


def _beats(rule: Production, other: Target, production: Production, target: Target) -> bool:
    theirs, ours = ({each[:3] for each in one.constraints} for one in (other, target))
    if rule is production:
        return theirs == ours and {each[:4] for each in other.preferences} <= {each[:4] for each in target.preferences}
    same_shape = all(each.items.count(GAP) == target.items.count(GAP) for each in rule.targets)
    return theirs <= ours and same_shape and not any(each.preferences for each in rule.targets)


def _named_twice(productions: Sequence[Production]) -> Iterator[DataError]:
    named: dict[str, Production] = {}
    for production in productions:
        first = named.setdefault(production.name, production)
        if first is not production:
            yield DataError(f"the name {production.name!r} is taken by {first.where}", production.where)
