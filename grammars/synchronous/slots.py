"""The symbols of a Korean pattern that the ordinary pipeline fills."""

from functools import cache
from typing import NamedTuple

from grammars.errors import Location
from grammars.library import Library

CLASS = "class"


class Slot(NamedTuple):
    is_clause: bool
    features: tuple[str, ...]
    conditions: str
    where: Location


@cache
def slots() -> dict[str, Slot]:
    found = {}
    for row in Library().rows("synchronous/slots.txt"):
        name, parsed_as, features, conditions = row.fields(4)
        found[name] = Slot(parsed_as == "clause", tuple(features.split()), conditions, row.where)
    return found


@cache
def stand_ins() -> dict[str, str]:
    return Library().table("synchronous/stand-ins.txt")
