"""Frames as text, in CCLINC's notation, and as JSON. Both read back, and are checked against the inventory."""

import json
import re
from collections.abc import Iterator
from typing import Any

from frames.frame import MAX_DEPTH, Frame
from frames.inventory import inventory
from grammars.errors import DataError, Location, TeulError

_TOKEN = re.compile(r'[{}]|"(?:[^"\\\n]|\\.)*"|[^\s{}"]+|"')
_ATOM = re.compile(r'[^\s{}":][^\s{}"]*')


def _atom(value: str, quote: bool = False) -> str:
    return value if not quote and _ATOM.fullmatch(value) else json.dumps(value, ensure_ascii=False)


def to_notation(frame: Frame, depth: int = 0) -> str:
    parts = [f"{{{frame.kind} {_atom(frame.type)}"]
    parts += [f" :{name} {_atom(value, name in ('name', 'text'))}" for name, value in frame.features.items()]
    for role, nodes in frame.children.items():
        parts += [f"\n{'  ' * (depth + 1)}:{role} {to_notation(node, depth + 1)}" for node in nodes]
    return "".join(parts) + "}"


class _Reader:
    def __init__(self, text: str, name: str) -> None:
        self._text, self._name = text, name
        self._tokens = _TOKEN.finditer(text)
        self.token = ""
        self._at = 0
        self.advance()

    def advance(self) -> None:
        found = next(self._tokens, None)
        self.token, self._at = (found[0], found.start()) if found else ("", len(self._text.rstrip()))

    def fail(self, message: str, at: int | None = None) -> DataError:
        at = self._at if at is None else at
        start = self._text.rfind("\n", 0, at) + 1
        line = self._text[start:].partition("\n")[0]
        return DataError(message, Location(self._name, self._text.count("\n", 0, start) + 1, line), at - start)

    def value(self, wanted: str) -> str:
        token = self.token
        if not token or token[0] in "{}:":
            raise self.fail(f"expected {wanted}, found {repr(token) if token else 'the end'}")
        try:
            value: str = json.loads(token) if token[0] == '"' else token
        except ValueError:
            raise self.fail("a string is not closed, or has a bad escape") from None
        self.advance()
        return value

    def frame(self, depth: int) -> Frame:
        if self.token != "{":
            raise self.fail(f"expected '{{', found {self.token!r}")
        if depth > MAX_DEPTH:
            raise self.fail(f"frames may be nested {MAX_DEPTH} deep at most")
        self.advance()
        at = self._at
        frame = Frame(self.value("c, p or q"), self.value("a type"))
        fault = inventory().fault_in_head(frame.kind, frame.type)
        while not fault and self.token.startswith(":"):
            key, at = self.token[1:], self._at
            self.advance()
            if self.token == "{":
                fault = inventory().fault_in_role(key)
                frame.add(key, self.frame(depth + 1))
            else:
                frame.features[key] = self.value(f"a value for :{key}")
                fault = inventory().fault_in_feature(key, frame.features[key])
        if fault:
            raise self.fail(fault, at)
        if self.token != "}":
            raise self.fail(f"expected a :key or '}}', found {repr(self.token) if self.token else 'the end'}")
        self.advance()
        return frame


def read_notation(text: str, name: str = "<frame>") -> Iterator[Frame]:
    reader = _Reader(text, name)
    while reader.token:
        yield reader.frame(1)


def to_json(frame: Frame) -> dict[str, Any]:
    """`{"kind", "type", "span", feature: "value", role: [frame, ...]}`."""
    found: dict[str, Any] = {"kind": frame.kind, "type": frame.type, **frame.features}
    if frame.span:
        found["span"] = list(frame.span)
    for role, nodes in frame.children.items():
        found[role] = [to_json(node) for node in nodes]
    return found


def from_json(data: object, path: str = "frame", depth: int = 1) -> Frame:
    if depth > MAX_DEPTH:
        raise TeulError(f"frames may be nested {MAX_DEPTH} deep at most")
    if not (isinstance(data, dict) and isinstance(data.get("kind"), str) and isinstance(data.get("type"), str)):
        raise TeulError(f"{path}: a frame is an object with the strings 'kind' and 'type'")
    frame = Frame(data["kind"], data["type"])
    faults = [inventory().fault_in_head(frame.kind, frame.type)]
    for key, value in data.items():
        if key == "span":
            if isinstance(value, list) and len(value) == 2 and all(isinstance(end, int) for end in value):
                frame.span = (value[0], value[1])
            else:
                faults.append("'span' must be two integers")
        elif isinstance(value, list):
            faults.append(inventory().fault_in_role(key))
            for index, child in enumerate(value):
                frame.add(key, from_json(child, f"{path}.{key}[{index}]", depth + 1))
        elif not isinstance(value, str):
            faults.append(f"{key!r} must be a string or a list of frames")
        elif key not in ("kind", "type"):
            faults.append(inventory().fault_in_feature(key, value))
            frame.features[key] = value
    for fault in filter(None, faults):
        raise TeulError(f"{path}: {fault}")
    return frame
