"""The HTTP service. docs/service.md is its manual."""

import sys
from collections.abc import Iterable
from pathlib import Path

from fastapi import FastAPI, Request, Response
from fastapi_offline import FastAPIOffline
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware

from app.service.answers import Answers, answer
from app.service.engines import Engines
from app.service.limits import Limits
from app.service.metrics import Metrics
from app.service.pages import page_routes
from app.service.routes import status_routes, text_routes
from app.service.work import Work
from frames.frame import MAX_DEPTH

_CALLS_A_LEVEL = 40
"""Room for the generator's recursion on one level of a frame, several times over."""


def create_app(packs: Iterable[Path | str] = (), limits: Limits | None = None, api_key: str = "") -> FastAPI:
    """A service that is already warm. A pack is named after its folder."""
    limits = limits or Limits()
    sys.setrecursionlimit(max(sys.getrecursionlimit(), MAX_DEPTH * _CALLS_A_LEVEL))
    engines, metrics = Engines(packs, limits.pack_sets), Metrics()
    engines.warm()
    app: FastAPI = FastAPIOffline(
        title="Teul",
        summary="Offline Korean-to-English translation through semantic frames, in LibreTranslate's dialect.",
        version="1",
        redoc_url=None,
        static_url="/docs/assets",
        swagger_ui_parameters={"validatorUrl": None},
        redirect_slashes=False,
    )
    app.include_router(text_routes(Work(engines, limits, metrics), limits, api_key))
    app.include_router(status_routes(engines, limits, metrics, bool(api_key)))
    app.include_router(page_routes())

    @app.exception_handler(HTTPException)
    async def no_such_route(_: Request, error: HTTPException) -> Response:
        return answer({"error": error.detail}, error.status_code, error.headers)

    app.add_middleware(Answers, metrics=metrics)
    app.add_middleware(
        CORSMiddleware,
        allow_origins=["*"],
        allow_methods=["GET", "POST"],
        allow_headers=["Authorization", "Content-Type"],
        expose_headers=["Retry-After"],
        max_age=1_728_000,
    )
    return app
