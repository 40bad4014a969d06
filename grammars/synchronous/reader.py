"""Reads a `.sync` file.

    name: Category[feature=value] @weight -> source
        => target | conditions

The name, features, weight and conditions are optional, and the first target may follow the source on its line.
"""

import re
from collections import Counter
from typing import NamedTuple

from grammars.errors import DataError, Location, Mistakes
from grammars.rows import split_comment
from grammars.synchronous.rules import GAP, PARTS, SPACE, Condition, Link, Path, Production, Symbol, Target, Values

_CATEGORY = "[A-Za-z][A-Za-z_]*"
_CODE = "[a-z]{2,3}(?:-[A-Za-z0-9]{2,8})*"
_PAIR = re.compile(rf"pair\s+({_CODE})\s+(\S.*?)\s*->\s*({_CODE})\s+(\S.*)")
_LEFT = re.compile(rf"\s*(?:([\w-]+):\s*)?({_CATEGORY})\s*(?:\[([^\]]*)\])?\s*(?:@\s*(-?[0-9]{{1,6}}))?\s*")
_PIECE = re.compile(r"\{([^{}]*)\}|(?:\\.|\\$|[^{}\\])+|[{}]")
_SYMBOL = re.compile(rf"(({_CATEGORY})[0-9]*)(\*?)")
_LINK = re.compile(rf"({_CATEGORY}[0-9]*)(?::([1-9]))?")
_PATH = re.compile(rf"({_CATEGORY}[0-9]*)\.([^\W\d]\w*)")
_CONDITION = re.compile(r"(!?)([\w.]+)(?:(!=|=|<|>)([^~=<>]+))?(?:~([1-9][0-9]{0,5}))?")
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")


class Pair(NamedTuple):
    source: str
    source_name: str
    target: str
    target_name: str
    where: Location


class RuleFile(NamedTuple):
    pair: Pair | None
    productions: list[Production]


def read_rules(text: str, name: str) -> RuleFile:
    """A file's productions. `name` is for messages. Raises DataErrors with every line that cannot be read."""
    pair = None
    productions: list[Production] = []
    current: Production | None = None
    broken = False
    """Whether the latest production was reported already, so that its targets need no message of their own."""
    untargeted: set[Production] = set()
    mistakes = Mistakes()
    for number, line in enumerate(text.splitlines(), 1):
        body = split_comment(line)[0]
        where = Location(name, number, body)
        rule, *target = _split(body, "=>")
        with mistakes.collect():
            if re.match(r"\s*pair\s+[a-z]", rule):
                pair = _pair(where, first=not pair and not productions)
            elif rule.strip():
                current, broken = None, True
                current = _production(rule, where)
                productions.append(current)
                untargeted.add(current)
            if target and current:
                untargeted.discard(current)
                current.targets.append(_target(target[0], current, where))
            elif target and not broken:
                raise DataError("a target must follow a production", where, "=>")
    for production in productions:
        production.targets.sort(key=lambda each: -len(each.constraints))
        if production in untargeted:
            mistakes.errors.append(DataError("a production needs a target, after '=>'", production.where))
    mistakes.errors.sort(key=lambda error: error.where.line)
    mistakes.raise_any()
    return RuleFile(pair, productions)


def _split(text: str, separator: str) -> list[str]:
    """Cut at the first separator that no backslash protects."""
    for found in re.finditer(rf"\\.|{re.escape(separator)}", text):
        if found[0] == separator:
            return [text[: found.start()], text[found.end() :]]
    return [text]


def _pair(where: Location, first: bool) -> Pair:
    found = _PAIR.fullmatch(where.text.strip())
    if not found:
        raise DataError("expected two languages, as in 'pair pt Portuguese -> zh Chinese'", where)
    if not first:
        raise DataError("a file has one 'pair' line, before its rules", where)
    return Pair(found[1], found[2], found[3], found[4], where)


def _pieces(text: str, where: Location) -> list[tuple[bool, str]]:
    """What stands in braces, marked true, and the text between."""
    pieces = []
    for found in _PIECE.finditer(text):
        if found[0] in "{}":
            column = where.text.find(text) + found.start()
            raise DataError(f"this brace has no partner; write \\{found[0]} for the character", where, column)
        braced = found[1] is not None
        pieces.append((braced, found[1].strip() if braced else re.sub(r"\\(.)", r"\1", found[0])))
    return pieces


def _production(text: str, where: Location) -> Production:
    left, arrow, right = text.partition("->")
    found = _LEFT.fullmatch(left)
    if not arrow or not found:
        raise DataError("expected 'Category -> source' or '=> target'; a category is written in letters", where)
    source: list[str | Symbol] = []
    labels: list[str] = []
    head = None
    for braced, piece in _pieces(right, where):
        if not braced:
            source += [piece] if piece.strip() else []
        elif not (symbol := _SYMBOL.fullmatch(piece)):
            raise DataError(f"expected a symbol such as {{NP}}, {{NP2}} or {{NP*}}, found {{{piece}}}", where, piece)
        elif symbol[1] in labels:
            message = f"{symbol[1]} stands twice, so it cannot be linked; write {symbol[2]}1 and {symbol[2]}2"
            raise DataError(message, where, text.rfind("{" + symbol[1]))
        elif symbol[3] and head is not None:
            raise DataError("a production has one head at most", where, piece)
        else:
            head = len(labels) if symbol[3] else head
            labels.append(symbol[1])
            source.append(Symbol(symbol[2], symbol[1]))
    if not source:
        raise DataError("the source cannot be empty", where, "->")
    features = {}
    for item in (found[3] or "").split():
        if not (feature := re.fullmatch(r"([^\W\d]\w*)(?:=([^=]+))?", item)):
            raise DataError(f"expected feature=value, found {item!r}", where, item)
        features[feature[1]] = _value(feature[2] or "yes", labels, where)
    name = found[1] or re.split(r"[\\/]", str(where))[-1]
    head = 0 if len(labels) == 1 else head
    return Production(name, found[2], tuple(source), head, features, int(found[4] or 0), where)


def _place(label: str, labels: list[str], where: Location) -> int:
    if label not in labels:
        known = f"the source has {', '.join(labels)}" if labels else "the source has no symbols"
        raise DataError(f"unlinked symbol {label}: {known}", where, where.text.rfind(label))
    return labels.index(label)


def _value(text: str, labels: list[str], where: Location) -> Path | Values:
    if path := _PATH.fullmatch(text):
        return Path(_place(path[1], labels, where), path[2])
    values = frozenset(value.removeprefix("@") for value in text.split(","))
    if "" in values:
        raise DataError(f"a value is missing in {text!r}", where, text)
    return values


def _condition(text: str, labels: list[str], where: Location) -> Condition:
    found = _CONDITION.fullmatch(text)
    left = _value(found[2], labels, where) if found and not (found[1] and found[3]) else None
    if not found or not isinstance(left, Path):
        raise DataError(f"expected a condition such as NP.class=place, found {text!r}", where, text)
    right = _value(found[4], labels, where) if found[4] else frozenset()
    operator = found[3] or ("!=" if found[1] else "=")
    if operator in "<>" and not isinstance(right, Path) and not _NUMBER.fullmatch(found[4]):
        raise DataError(f"expected a number after {operator!r}", where, text)
    return Condition(left, operator, right, int(found[5] or 0), text)


def _target(text: str, production: Production, where: Location) -> Target:
    wording, *rest = _split(text, "|")
    labels = [symbol.label for symbol in production.symbols]
    items: list[str | Link] = []
    for braced, piece in _pieces(wording.strip(), where):
        if not braced:
            spaced = re.sub(r"\s+", SPACE, piece)
            items += filter(None, re.split("(^ | $)", spaced))
        elif piece == "...":
            items.append(GAP)
        elif link := _LINK.fullmatch(piece):
            items.append(Link(_place(link[1], labels, where), int(link[2] or 0)))
        else:
            raise DataError(f"expected {{NP}}, {{VP:1}} or {{...}}, found {{{piece}}}", where, where.text.rfind(piece))
    conditions = [_condition(item, labels, where) for item in "".join(rest).split()]
    conditions += _piece_counts([item for item in items if isinstance(item, Link)], labels, where)
    hard = tuple(each for each in conditions if not each.penalty)
    return Target(tuple(items), hard, tuple(each for each in conditions if each.penalty), where)


def _piece_counts(links: list[Link], labels: list[str], where: Location) -> list[Condition]:
    """A target that places n pieces of a symbol asks that the symbol have n."""
    conditions = []
    for place, count in Counter(link.place for link in links).items():
        parts, label = sorted(link.part for link in links if link.place == place), labels[place]
        if parts == [0]:
            continue
        if count == 1 or parts != list(range(1, count + 1)):
            message = f"{label} must stand once, or as each of its pieces once: {{{label}:1}} and {{{label}:2}}"
            raise DataError(message, where, where.text.rfind("{" + label))
        conditions.append(Condition(Path(place, PARTS), "=", frozenset({str(count)}), 0, f"{label}:{count}"))
    return conditions
