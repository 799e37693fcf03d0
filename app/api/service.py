"""Putting the service together."""

from fastapi import FastAPI
from starlette.exceptions import HTTPException
from starlette.middleware.cors import CORSMiddleware

from app.api.metrics import Metrics
from app.api.observe import Observe
from app.api.pages import add_pages
from app.api.replies import problem_reply
from app.api.routes import Routes
from app.api.routing import add_route
from app.api.transfer import Transfer
from app.catalog.lookup import Catalog
from app.refusals import Refusal
from app.settings import Settings


def create_app(catalog: Catalog, settings: Settings) -> FastAPI:
    # FastAPI's own /docs loads from a CDN, and its specification cannot see bodies that the routes read themselves.
    app = FastAPI(openapi_url=None, redirect_slashes=False)
    for error in (Refusal, HTTPException):
        app.add_exception_handler(error, problem_reply)
    metrics = Metrics()
    Routes(catalog, settings).add_to(app)
    add_route(app, "GET", "/metrics", metrics.serve)
    add_pages(app, settings.root_path)
    app.add_middleware(Transfer)
    if settings.cors_origins:
        app.add_middleware(
            CORSMiddleware,
            allow_origins=settings.cors_origins,
            allow_methods=("GET", "POST"),
            allow_headers=("*",),
            expose_headers=("ETag", "X-Request-ID"),
        )
    app.add_middleware(Observe, metrics=metrics, log_requests=settings.log_level in ("debug", "info"))
    return app
