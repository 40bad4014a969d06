"""Compiles a language's parameter file into its grammar network. docs/english-to-korean.md describes the rows."""

import re
from collections.abc import Callable, Iterable

from grammars.errors import DataError, Mistakes, TeulError
from grammars.rows import Row
from parsing.xbar.network import (
    ADJUNCT,
    COMPLEMENT,
    GAP,
    LEFT,
    PREDICATION,
    RIGHT,
    SPECIFIER,
    SWITCHES,
    Assigner,
    Link,
    Network,
    Pattern,
    Start,
    Subcategory,
    bar,
    phrase,
)

_PATTERN = re.compile(r"([\w:]+)(?:\[((?: *[+-]\w+)*) *\])?(?: +|$)")
_COST = re.compile(r"\d{1,3}(?:\.\d+)?")
_ORDERS = {"head-initial": RIGHT, "head-final": LEFT, "spec-initial": LEFT, "spec-final": RIGHT}
_OUTER_SUBJECT, _OUTER_COST = "theme", 100
_CROSSINGS = {"one": False, "many": True}


def compile_network(rows: Iterable[Row]) -> Network:
    """First the nodes and their order, then the satellites, then the principles' settings."""
    compiler, mistakes = _Compiler(), Mistakes()
    by_parameter: dict[str, list[Row]] = {name: [] for name in compiler.readers}
    for row in rows:
        name = row.text.partition("|")[0].strip()
        if name in by_parameter:
            by_parameter[name].append(row)
        else:
            message = f"unknown parameter {name!r}; use one of {', '.join(by_parameter)}"
            mistakes.errors.append(DataError(message, row.where))
    for name, read in compiler.readers.items():
        for row in by_parameter[name]:
            with mistakes.collect():
                read(row)
    mistakes.raise_any()
    if not compiler.network.starts:
        raise TeulError("the parameters have no 'start' row")
    return compiler.network


class _Compiler:
    def __init__(self) -> None:
        self.network = Network()
        self._settled: set[str] = set()
        self.readers: dict[str, Callable[[Row], None]] = {
            "categories": self._categories,
            "preterminals": lambda row: self.network.preterminals.extend(row.fields(2)[1].split()),
            "order": self._order,
            "complements": self._complements,
            "silent": self._silent,
            "specifier": self._specifier,
            "adjunction": self._adjunction,
            "barriers": self._barriers,
            "case-filter": self._case_filter,
            "case": self._case,
            "start": self._start,
        }

    def _categories(self, row: Row) -> None:
        for category in row.fields(2)[1].split():
            self.network.categories.append(category)
            self.network.subcategories[category] = Subcategory(category, 0, ())

    def _order(self, row: Row) -> None:
        _, categories, settings = row.fields(3)
        for setting in settings.split():
            if setting not in _ORDERS:
                raise DataError(f"unknown order {setting!r}; use one of {', '.join(_ORDERS)}", row.where, setting)
            sides = self.network.complement_side if setting.startswith("head") else self.network.specifier_side
            for category in categories.split():
                sides.setdefault(self._known(category, self.network.categories, row), _ORDERS[setting])

    def _complements(self, row: Row) -> None:
        _, name, *written = row.fields(3, 5)
        head, _ = self._pattern(name, row, None)
        category = self._known(re.split("[_:]", head.node)[0], self.network.categories, row)
        side = self._side(self.network.complement_side, category, row)
        links = [self._link(COMPLEMENT, Pattern(bar(category)), side, text, row) for text in written if text]
        nearest_first = tuple(links if side == RIGHT else reversed(links))
        self.network.subcategories.setdefault(head.node, Subcategory(category, head.having, nearest_first))

    def _silent(self, row: Row) -> None:
        _, category, text = row.fields(3)
        side = self._side(self.network.complement_side, category, row)
        link = self._link(COMPLEMENT, Pattern(bar(category)), side, text, row)
        below = {link.dependent.node}
        for _ in self.network.silent:
            below |= {each.dependent.node for each in self.network.silent if each.host.node[:-3] + "P" in below}
        if phrase(category) in below:
            raise DataError("silent heads cannot contain each other without end", row.where, text)
        self.network.silent.append(link)

    def _specifier(self, row: Row) -> None:
        _, written, text = row.fields(3)
        host, _ = self._pattern(written, row, self.network.categories)
        side = self._side(self.network.specifier_side, host.node, row)
        self.network.satellites.append(self._link(SPECIFIER, host._replace(node=bar(host.node)), side, text, row))

    def _adjunction(self, row: Row) -> None:
        _, written, side, text = row.fields(4)
        levels = [level(category) for category in self.network.categories for level in (bar, phrase)]
        host, _ = self._pattern(written, row, levels + self.network.preterminals)
        self.network.satellites.append(self._link(ADJUNCT, host, self._known(side, [LEFT, RIGHT], row), text, row))

    def _barriers(self, row: Row) -> None:
        _, crossings, nodes = row.fields(3)
        many = _CROSSINGS[self._known(crossings, list(_CROSSINGS), row)]
        if self._is_first("barriers"):
            self.network.many_crossings = many
            self.network.barriers = {self._known(node, self._phrases(), row) for node in nodes.split()}

    def _case_filter(self, row: Row) -> None:
        if self._is_first("case-filter"):
            self.network.needs_case = self._known(row.fields(2)[1], self._phrases(), row)

    def _case(self, row: Row) -> None:
        _, case, assigners = row.fields(3)
        if not self._is_first(f"case {case}"):
            return
        self.network.cases |= self._bit(case)
        for text in filter(None, map(str.strip, assigners.split(","))):
            head, position = self._pattern(text, row, self.network.categories)
            self._known(position, [COMPLEMENT, SPECIFIER, PREDICATION], row)
            self.network.assigners.append(Assigner(self._bit(case), head, position))
            if position == PREDICATION:
                self._predication(head, row)

    def _predication(self, head: Pattern, row: Row) -> None:
        """A phrase that has its subject, and no trace, may be said of a further one, which stands on the same side."""
        for link in self.network.satellites:
            if (link.position, link.host.node, link.dependent.node) == (
                SPECIFIER,
                bar(head.node),
                self.network.needs_case,
            ):
                host = Pattern(phrase(head.node), head.having | link.sets, head.lacking | GAP)
                outer = Link(PREDICATION, host, link.side, link.dependent, _OUTER_SUBJECT, row.where, cost=_OUTER_COST)
                self.network.satellites.append(outer)
                return
        raise DataError(f"predication needs a 'specifier' row for {head.node}", row.where, PREDICATION)

    def _start(self, row: Row) -> None:
        pattern, cost = self._pattern(row.fields(2)[1], row, self._phrases())
        if cost and not _COST.fullmatch(cost):
            raise DataError(f"expected a cost, found {cost!r}", row.where, cost)
        self.network.starts.append(Start(pattern, round(100 * float(cost or 0))))

    def _is_first(self, name: str) -> bool:
        """The first row of a setting counts, so a pack's row replaces the built-in one."""
        first = name not in self._settled
        self._settled.add(name)
        return first

    def _phrases(self) -> list[str]:
        return [*map(phrase, self.network.categories), *self.network.preterminals]

    def _known(self, name: str, names: list[str], row: Row) -> str:
        if name not in names:
            raise DataError(f"expected one of {', '.join(names)}, found {name!r}", row.where, name)
        return name

    def _side(self, sides: dict[str, str], category: str, row: Row) -> str:
        if category not in sides:
            raise DataError(f"no 'order' row says where this stands in a phrase of {category}", row.where, category)
        return sides[category]

    def _bit(self, attribute: str) -> int:
        return self.network.bits.setdefault(attribute, 1 << len(self.network.bits))

    def _bits(self, words: list[str], sign: str) -> int:
        return sum({self._bit(word[1:]) for word in words if word[0] == sign})

    def _pattern(self, text: str, row: Row, nodes: list[str] | None) -> tuple[Pattern, str]:
        """The pattern that opens the text, and what follows it."""
        found = _PATTERN.match(text)
        if not found:
            raise DataError("expected a node, such as NP or NP[+wh -time]", row.where, text)
        node, words = self._known(found[1], nodes, row) if nodes else found[1], (found[2] or "").split()
        return Pattern(node, self._bits(words, "+"), self._bits(words, "-"), found[0].strip()), text[found.end() :]

    def _link(self, position: str, host: Pattern, side: str, text: str, row: Row) -> Link:
        dependent, rest = self._pattern(text, row, self._phrases())
        function, *words = rest.split() or [""]
        if not function.isidentifier():
            raise DataError("a link needs a function after its node, such as 'NP subject'", row.where, text)
        for word in words:
            if not (word in SWITCHES or _COST.fullmatch(word) or re.fullmatch(r"[-+^]\w+", word)):
                raise DataError(f"{word!r} is no attribute or cost, nor one of {', '.join(SWITCHES)}", row.where, word)
        cost = sum(round(100 * float(word)) for word in words if _COST.fullmatch(word))
        sets, clears, percolates = (self._bits(words, sign) for sign in "+-^")
        switches = frozenset(words) & frozenset(SWITCHES)
        return Link(position, host, side, dependent, function, row.where, switches, sets, clears, percolates, cost)
