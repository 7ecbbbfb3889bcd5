"""The application: the API, the page's own routes and its static files, behind the guards."""

from collections.abc import Iterable
from functools import cache, partial
from pathlib import Path

from fastapi import FastAPI, HTTPException, Response
from starlette.types import ASGIApp

from checker.services.setup import Setup
from checker.web.api import routes as api
from checker.web.api.openapi import openapi_document
from checker.web.guards import Guards
from checker.web.page import routes as page
from checker.web.refusals import HANDLERS

STATIC = Path(__file__).parent / "static"

# Not from `mimetypes`: the Windows registry often calls .js plain text, and a browser then refuses the module.
_MEDIA_TYPES = {".html": "text/html", ".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}


def create_app(setup: Setup, host_names: Iterable[str] = (), keeps_zones: bool = False) -> ASGIApp:
    """`host_names` are the names, besides localhost, by which the server may be called.

    With `keeps_zones` the page may replace the user's stored zone table.
    """
    app = FastAPI(
        openapi_url="/api/v1/openapi.json",
        docs_url=None,
        redoc_url=None,
        exception_handlers=dict(HANDLERS),
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.setup, app.state.keeps_zones = setup, keeps_zones
    app.include_router(api.router, prefix="/api/v1")
    app.include_router(page.router, prefix="/page", include_in_schema=False)
    app.openapi = cache(partial(openapi_document, app, setup.rulebook.vocabulary))  # type: ignore[method-assign]
    files = {f.relative_to(STATIC).as_posix(): f for f in STATIC.rglob("*") if f.suffix in _MEDIA_TYPES}

    @app.get("/static/{name:path}", include_in_schema=False)
    def static_file(name: str) -> Response:
        if name not in files:
            raise HTTPException(404)
        return Response(files[name].read_bytes(), media_type=_MEDIA_TYPES[files[name].suffix])

    @app.get("/", include_in_schema=False)
    def index() -> Response:
        return static_file("index.html")

    return Guards(app, host_names)
