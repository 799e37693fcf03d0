"""Putting the service together."""

from fastapi import FastAPI
from starlette.exceptions import HTTPException

from app.api.replies import problem_reply
from app.api.routes import Routes
from app.catalog.lookup import Catalog
from app.refusals import Refusal
from app.settings import Settings


def create_app(catalog: Catalog, settings: Settings) -> FastAPI:
    app = FastAPI(openapi_url=None, docs_url=None, redoc_url=None, redirect_slashes=False)
    for error in (Refusal, HTTPException, Exception):
        app.add_exception_handler(error, problem_reply)
    Routes(catalog, settings).add_to(app)
    return app
