"""What every request passes through: errors become `{"error"}`, and each answer is counted and logged."""

import json
import logging
import time
import traceback
from collections.abc import Mapping

from starlette.responses import Response
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from app.service.limits import RefusalError
from app.service.metrics import Metrics
from app.service.parameters import without_surrogates
from grammars.errors import TeulError

log = logging.getLogger("teul")
_QUIET = ("/health", "/metrics")


def answer(content: object, status: int = 200, headers: Mapping[str, str] | None = None) -> Response:
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"))
    return Response(without_surrogates(text), status, headers, "application/json")


def _explain(error: Exception) -> Response:
    if isinstance(error, RefusalError):
        return answer({"error": str(error)}, error.status, error.headers)
    if isinstance(error, TeulError):
        return answer({"error": str(error)}, 400)
    # An exception's message may quote the user's text, so only its type and its place are logged.
    log.error("%s at\n%s", type(error).__name__, "".join(traceback.format_tb(error.__traceback__)).rstrip())
    return answer({"error": "Cannot translate text: internal error"}, 500)


class Answers:
    def __init__(self, app: ASGIApp, metrics: Metrics) -> None:
        self._app, self._metrics = app, metrics

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            return await self._app(scope, receive, send)
        started, status = time.perf_counter(), 0

        async def note(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                message["headers"] = [*message["headers"], (b"x-content-type-options", b"nosniff")]
            await send(message)

        try:
            await self._app(scope, receive, note)
        except Exception as error:
            response = _explain(error)
            if not status:
                await response(scope, receive, note)
        route, seconds = getattr(scope.get("route"), "path", "other"), time.perf_counter() - started
        self._metrics.requests.labels(route, status).inc()
        self._metrics.seconds.labels(route).observe(seconds)
        if route not in _QUIET:
            log.info("%s %d %.0f ms", route, status, seconds * 1000)
