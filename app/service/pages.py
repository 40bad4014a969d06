"""The inspector's files, under a policy that lets them reach nothing but this service."""

from pathlib import Path

from fastapi import APIRouter, Response
from fastapi.responses import FileResponse, HTMLResponse

from app.service.limits import RefusalError

FOLDER = Path(__file__).parent.parent / "inspector"
_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_HEADERS = {
    "Content-Security-Policy": "default-src 'self'; img-src 'self' data:; object-src 'none'; base-uri 'none'; "
    "form-action 'self'; frame-ancestors 'none'",
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-cache",
}


def _file(name: str) -> Response:
    """The name is looked up among the folder's files, and is never made into a path."""
    for path in FOLDER.glob("*"):
        if path.name == name and path.suffix in _TYPES:
            return FileResponse(path, headers=_HEADERS, media_type=_TYPES[path.suffix])
    raise RefusalError(404, "Not Found")


def page_routes() -> APIRouter:
    router = APIRouter(tags=["pages"])

    @router.get("/", response_class=HTMLResponse)
    async def inspector() -> Response:
        """A page that shows how a sentence was translated."""
        return _file("index.html")

    @router.get("/inspector/{name}", include_in_schema=False)
    async def asset(name: str) -> Response:
        return _file(name)

    return router
