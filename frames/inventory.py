"""The roles and features that a frame may have, from grammars/inventory/."""

import re
from functools import cache
from typing import NamedTuple

from frames.frame import KINDS
from grammars.classes import lineages
from grammars.library import Library


class Inventory(NamedTuple):
    roles: frozenset[str]
    features: dict[str, re.Pattern[str]]
    working: frozenset[str]
    """Roles and features that rules use among themselves. No finished frame has them."""
    clause_types: frozenset[str]
    thing_types: frozenset[str]
    carried: frozenset[str]

    def fault_in_head(self, kind: str, type: str) -> str:
        if kind not in KINDS:
            return f"unknown kind of node {kind!r}; use c, p or q"
        known = {"c": self.clause_types, "q": self.thing_types}.get(kind)
        return f"unknown type {type!r} for a {kind} node" if known and type not in known else ""

    def fault_in_role(self, role: str) -> str:
        return "" if role in self.roles and role not in self.working else f"unknown role {role!r}"

    def fault_in_feature(self, name: str, value: str) -> str:
        if name not in self.features or name in self.working:
            return f"unknown feature {name!r}"
        return "" if self.features[name].fullmatch(value) else f"feature {name!r} cannot be {value!r}"


_SHAPES = {"TEXT": r"(?s:.+)", "NUMBER": r"-?[0-9]{1,400}(?:\.[0-9]{1,400})?", "INTEGER": r"[0-9]{1,4}"}


@cache
def inventory() -> Inventory:
    roles, working = set(), set()
    features = {}
    types: dict[str, set[str]] = {"clause": set(), "thing": set(lineages()), "carried": set()}
    for row in Library().rows("inventory/*.txt"):
        sort, names, values = row.fields(2, 3)
        if sort.startswith("working "):
            working.update(names.split())
        if sort.endswith("role"):
            roles.update(names.split())
        elif sort.endswith("feature"):
            shape = "|".join(_SHAPES.get(value) or re.escape(value) for value in values.split() or ["yes"])
            features.update(dict.fromkeys(names.split(), re.compile(shape)))
        else:
            types[sort].update(names.split())
    return Inventory(frozenset(roles), features, frozenset(working), *map(frozenset, types.values()))
