"""Reading a request as LibreTranslate does: a JSON body, or else the query string merged with a form."""

import json
import re
from collections.abc import AsyncIterator
from typing import Any, TypeVar
from urllib.parse import parse_qsl

from pydantic import BaseModel, ValidationError
from starlette.formparsers import MultiPartException, MultiPartParser
from starlette.requests import ClientDisconnect, Request

from app.service.limits import Limits, RefusalError
from grammars.errors import TeulError

Model = TypeVar("Model", bound=BaseModel)
_SURROGATE = re.compile("[\ud800-\udfff]")
_SPARE_FIELDS = 100
_REQUIRED = ("q", "source", "target", "frame")


def without_surrogates(text: str) -> str:
    return _SURROGATE.sub("\ufffd", text)


async def read_fields(request: Request, limits: Limits) -> dict[str, Any]:
    body = await _read_body(request, limits)
    kind = request.headers.get("content-type", "").partition(";")[0].strip().lower()
    if kind == "application/json" or kind.endswith("+json"):
        return _json_object(body, limits, "Invalid JSON format")
    pairs = _urlencoded(request.scope["query_string"], limits)
    if kind == "application/x-www-form-urlencoded":
        pairs += _urlencoded(body, limits)
    elif kind == "multipart/form-data":
        pairs += await _multipart(request, body, limits)
    return _merge(pairs, limits)


def validate(model: type[Model], fields: dict[str, Any]) -> Model:
    """Null is the same as absent, and so is an empty value where one is required."""
    given = {
        name: _mended(value)
        for name, value in fields.items()
        if name in model.model_fields and value is not None and not (name in _REQUIRED and value in ("", []))
    }
    try:
        return model.model_validate(given)
    except ValidationError as invalid:
        error = invalid.errors(include_url=False)[0]
    name = error["loc"][0]
    if error["type"] == "missing":
        raise TeulError(f"Invalid request: missing {name} parameter")
    if name == "format":
        raise TeulError(f"{str(given['format'])[:100]} format is not supported")
    expected = {
        "alternatives": "is not a number",
        "q": "must be a string, or in a batch a list of strings",
        "frame": "must be an object or a string in frame notation",
        "glossary": "must be an object whose values are strings",
    }
    raise TeulError(f"Invalid request: {name} parameter {expected.get(str(name), 'is wrong: ' + error['msg'])}")


def _mended(value: object) -> object:
    """JSON can spell half of a surrogate pair, which no encoding can carry any further."""

    def mend(item: object) -> object:
        return without_surrogates(item) if isinstance(item, str) else item

    if isinstance(value, dict):
        return {mend(key): mend(item) for key, item in value.items()}
    return [mend(item) for item in value] if isinstance(value, list) else mend(value)


async def _read_body(request: Request, limits: Limits) -> bytes:
    declared = request.headers.get("content-length", "0")
    size = len(request.scope["query_string"])
    if declared.isdecimal() and size + int(declared) > limits.body_bytes:
        raise RefusalError(413, limits.complaint("body_bytes", size + int(declared)))
    chunks = []
    try:
        async for chunk in request.stream():
            size += len(chunk)
            if size > limits.body_bytes:
                raise RefusalError(413, limits.complaint("body_bytes", f"at least {size}"))
            chunks.append(chunk)
    except ClientDisconnect:
        raise TeulError("Invalid request: the body was cut short") from None
    return b"".join(chunks)


def _json_object(text: bytes | str, limits: Limits, complaint: str) -> dict[str, Any]:
    try:
        found = json.loads(text)
    except RecursionError:
        raise TeulError(limits.complaint("depth", f"more than {limits.depth}")) from None
    except ValueError:
        raise TeulError(complaint) from None
    if not isinstance(found, dict):
        raise TeulError(complaint)
    return found


def _urlencoded(data: bytes, limits: Limits) -> list[tuple[str, str]]:
    if (count := data.count(b"&") + 1) > limits.texts + _SPARE_FIELDS:
        raise TeulError(limits.complaint("texts", count))
    try:
        return parse_qsl(data.decode(), keep_blank_values=True, errors="strict")
    except UnicodeDecodeError:
        raise TeulError("Invalid request: parameters must be encoded in UTF-8") from None


async def _multipart(request: Request, body: bytes, limits: Limits) -> list[tuple[str, str]]:
    async def chunks() -> AsyncIterator[bytes]:
        yield body

    most = limits.texts + _SPARE_FIELDS
    parser = MultiPartParser(request.headers, chunks(), max_files=0, max_fields=most, max_part_size=limits.body_bytes)  # type: ignore[arg-type]
    try:
        form = await parser.parse()
    except (MultiPartException, ValueError) as error:
        raise TeulError(f"Invalid request: bad multipart form: {error}") from None
    return [(name, str(value)) for name, value in form.multi_items()]


def _merge(pairs: list[tuple[str, str]], limits: Limits) -> dict[str, Any]:
    """A repeated `q` is a batch, and `packs` may be repeated. Of any other field the first counts."""
    fields: dict[str, Any] = dict(reversed(pairs))
    texts = [re.sub(r"\r\n?", "\n", value) for name, value in pairs if name == "q"]
    fields = {name: value for name, value in fields.items() if value}
    fields["q"] = texts[0] if len(texts) == 1 else texts
    fields["packs"] = [value for name, value in pairs if name == "packs" and value]
    if "glossary" in fields:
        complaint = "Invalid request: glossary parameter must be a JSON object"
        fields["glossary"] = _json_object(fields["glossary"], limits, complaint)
    return fields
