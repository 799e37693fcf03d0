"""The configurator at / and the API explorer at /docs. Their links are relative, so any path prefix works."""

from importlib.resources import files
from pathlib import Path

from fastapi import FastAPI
from starlette.requests import Request
from starlette.responses import Response

from app.api.openapi import openapi_document
from app.api.replies import html_reply, json_reply
from app.api.routing import add_route
from app.refusals import NotFound

_PAGE = Path(__file__).resolve().parents[1] / "page"
_SWAGGER_FILES = ("swagger-ui-bundle.js", "swagger-ui.css")
_MEDIA_TYPES = {".js": "text/javascript", ".css": "text/css"}
# A report opened from the page inherits this policy, and its style is inline. So is some of Swagger UI's.
_CONTENT_POLICY = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; base-uri 'none'"


async def _configurator(request: Request) -> Response:
    return html_reply((_PAGE / "index.html").read_bytes(), _CONTENT_POLICY)


async def _explorer(request: Request) -> Response:
    return html_reply((_PAGE / "docs.html").read_bytes(), _CONTENT_POLICY)


async def _asset(request: Request) -> Response:
    name = request.path_params["name"]
    if name in _SWAGGER_FILES:
        content = (files("fastapi_offline") / "static" / name).read_bytes()
    elif name in (file.name for file in _PAGE.iterdir() if file.suffix in _MEDIA_TYPES):
        content = (_PAGE / name).read_bytes()
    else:
        raise NotFound("path", "There is no such file.")
    return Response(content, media_type=_MEDIA_TYPES[Path(name).suffix])


def add_pages(app: FastAPI, root_path: str) -> None:
    async def specification(request: Request) -> Response:
        server = root_path or request.scope.get("root_path") or "/"
        return json_reply({**openapi_document(), "servers": [{"url": server}]})

    add_route(app, "GET", "/", _configurator)
    add_route(app, "GET", "/docs", _explorer)
    add_route(app, "GET", "/assets/{name}", _asset)
    add_route(app, "GET", "/openapi.json", specification)
