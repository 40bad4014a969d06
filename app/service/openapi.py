"""Descriptions of the routes that read their own parameters, which FastAPI therefore cannot see."""

from typing import Any

from pydantic import BaseModel

from app.service.schemas import Error

_FORMS = ("application/x-www-form-urlencoded", "multipart/form-data")
_ERRORS = {
    400: "A mistake in the request, or a limit passed. The message names it.",
    403: "The API key is wrong.",
    413: "The body is larger than the limit.",
}
_OVERLOAD = {
    "model": Error,
    "description": "Too many requests are waiting.",
    "headers": {"Retry-After": {"description": "Seconds to wait.", "required": True, "schema": {"type": "integer"}}},
}
SWITCHED_OFF: dict[str, Any] = {
    "status_code": 403,
    "response_model": Error,
    "response_description": "Teul does not offer this part of LibreTranslate.",
}


def described(request: type[BaseModel], response: object) -> dict[str, Any]:
    """Arguments for a route's decorator."""
    schema = request.model_json_schema()
    content = {"application/json": {"schema": schema}} | {kind: {"schema": _as_form(schema)} for kind in _FORMS}
    errors = {status: {"model": Error, "description": text} for status, text in _ERRORS.items()}
    return {
        "response_model": response,
        "responses": errors | {429: _OVERLOAD},
        "openapi_extra": {"requestBody": {"required": True, "content": content}},
    }


def _as_form(schema: dict[str, Any]) -> dict[str, Any]:
    """A form's fields are flat: a glossary is JSON in a string, and a frame is in notation."""
    flat = {
        "glossary": {"type": "string", "description": "A JSON object of Korean terms and their English."},
        "frame": {"type": "string", "minLength": 1, "description": "One or more frames in notation."},
    }
    return schema | {"properties": {name: flat.get(name, field) for name, field in schema["properties"].items()}}
