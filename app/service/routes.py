"""The routes. Their docstrings are the text of /docs."""

import hmac
from collections.abc import Callable
from typing import TypeVar

from fastapi import APIRouter, Request, Response
from fastapi.responses import PlainTextResponse

from app.service import schemas
from app.service.answers import answer
from app.service.detection import detect
from app.service.engines import Engines
from app.service.lanes import Lanes
from app.service.limits import Limits, RefusalError
from app.service.metrics import Metrics
from app.service.openapi import SWITCHED_OFF, described
from app.service.parameters import read_fields, validate
from app.service.work import Work, texts_of
from grammars.errors import TeulError

Asked = TypeVar("Asked", bound=schemas.Keyed)
_PROMETHEUS_TEXT = "text/plain; version=0.0.4"


def text_routes(work: Work, limits: Limits, api_key: str) -> APIRouter:
    router, lanes = APIRouter(tags=["translating"]), Lanes(limits.queue)

    async def serve(request: Request, model: type[Asked], compute: Callable[[Asked], object]) -> Response:
        fields = await read_fields(request, limits)
        _check_key(api_key, fields.get("api_key"), request.headers.get("authorization", ""))
        asked = validate(model, fields)
        return await lanes.for_size(work.admit(asked)).run(lambda: answer(compute(asked)), request.is_disconnected)

    @router.post("/translate", **described(schemas.TranslateRequest, schemas.Translation | schemas.BatchTranslation))
    async def translate(request: Request) -> Response:
        """Translate text or HTML. Unless the body is JSON, the fields may also stand in the query string."""
        return await serve(request, schemas.TranslateRequest, work.translate)

    @router.post("/frames", **described(schemas.FramesRequest, schemas.Frames))
    async def frames(request: Request) -> Response:
        """Every stage of each sentence: morphemes, tree, frame, senses and translation."""
        return await serve(request, schemas.FramesRequest, work.frames)

    @router.post("/generate", **described(schemas.GenerateRequest, schemas.Generated))
    async def generate(request: Request) -> Response:
        """Say a frame in English or Korean. Several frames give a line each."""
        return await serve(request, schemas.GenerateRequest, work.generate)

    @router.post("/detect", **described(schemas.DetectRequest, list[schemas.Detection]))
    async def detect_language(request: Request) -> Response:
        """Tell Korean from English by script, best first. Text in neither gives `en` with confidence 0."""
        return await serve(request, schemas.DetectRequest, lambda asked: detect(texts_of(asked.q)))

    @router.post("/translate_file", **SWITCHED_OFF)
    async def translate_file() -> Response:
        """Always refused. `teul translate` reads files."""
        raise RefusalError(403, "Files translation are disabled on this server.")

    @router.post("/suggest", **SWITCHED_OFF)
    async def suggest() -> Response:
        """Always refused, since the service keeps nothing. Send a `glossary` instead."""
        raise RefusalError(403, "Suggestions are disabled on this server.")

    return router


def status_routes(engines: Engines, limits: Limits, metrics: Metrics, keyed: bool) -> APIRouter:
    router = APIRouter(tags=["status"])

    def named(code: str) -> dict[str, str]:
        return {"code": code, "name": engines.names[code]}

    @router.get("/health", response_model=schemas.Health)
    async def health() -> Response:
        """Answers only once the service is warm."""
        return answer({"status": "ok"})

    @router.get("/languages", response_model=list[schemas.Language])
    @router.post("/languages", response_model=list[schemas.Language])
    async def languages() -> Response:
        """The built-in pairs, and those of the packs that the service was started with."""
        return answer([named(code) | {"targets": sorted(engines.targets.get(code, ()))} for code in engines.names])

    @router.get("/frontend/settings", response_model=schemas.Settings)
    async def settings() -> Response:
        """LibreTranslate's settings, and the names of the packs."""
        return answer(
            {
                "charLimit": limits.characters,
                "frontendTimeout": 500,
                "apiKeys": keyed,
                "keyRequired": keyed,
                "suggestions": False,
                "filesTranslation": False,
                "supportedFilesFormat": [],
                "language": {"source": named("ko"), "target": named("en")},
                "packs": list(engines.packs),
            }
        )

    @router.get("/metrics", response_class=PlainTextResponse)
    async def prometheus_metrics() -> Response:
        """Counts and times in Prometheus's text format, summed over the workers."""
        return Response(metrics.exposition(), media_type=_PROMETHEUS_TEXT)

    return router


def _check_key(wanted: str, field: object, authorization: str) -> None:
    if not wanted:
        return
    scheme, _, token = authorization.partition(" ")
    given = field or (token.strip() if scheme.lower() == "bearer" else "")
    if not given:
        raise TeulError("Please contact the server operator to get an API key")
    if not isinstance(given, str) or not hmac.compare_digest(ascii(given), ascii(wanted)):
        raise RefusalError(403, "Invalid API key")
