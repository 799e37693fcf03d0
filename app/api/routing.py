"""Routes whose endpoints take the request as it is, and raw access to headers."""

from collections.abc import Callable, Coroutine
from typing import Any

from fastapi import FastAPI
from fastapi.routing import APIRoute
from starlette.requests import Request
from starlette.responses import Response
from starlette.types import Scope

Endpoint = Callable[[Request], Coroutine[Any, Any, Response]]


class _DirectRoute(APIRoute):
    def get_route_handler(self) -> Endpoint:
        return self.endpoint


def add_route(app: FastAPI, method: str, path: str, endpoint: Endpoint) -> None:
    methods = [method, "HEAD"] if method == "GET" else [method]
    app.router.add_api_route(path, endpoint, methods=methods, route_class_override=_DirectRoute)


def header(scope: Scope, name: bytes) -> bytes:
    """A request header by its lower-case name; empty if it is absent."""
    for key, value in scope["headers"]:
        if key == name:
            return bytes(value)
    return b""
