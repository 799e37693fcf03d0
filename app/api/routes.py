"""The routes. Each reads its own body, because FastAPI's reading is neither lenient nor strict enough."""

from collections.abc import Callable, Coroutine
from typing import Any

import orjson
from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI
from fastapi.routing import APIRoute
from starlette.requests import Request
from starlette.responses import Response

from app.api.bodies import off_loop_if_large, read_body, read_count, read_flag, read_query
from app.api.replies import JSON, json_reply
from app.catalog.lookup import Catalog
from app.engine.batch import batch_items, empty_summary, tally, verify_each
from app.engine.capacity import capacity
from app.engine.describe import detail, list_products
from app.engine.reading import read_capacity_request, read_select_request, read_verify_request
from app.engine.reference import reference
from app.engine.requests import MAX_CASES_PER_CONNECTION
from app.engine.select import select
from app.engine.verify import verify
from app.json_input import parse_json
from app.refusals import NotFound, UnknownProduct
from app.settings import Settings


class DirectRoute(APIRoute):
    """Calls `endpoint(request)` as it is, without dependency injection."""

    def get_route_handler(self) -> Callable[[Request], Coroutine[Any, Any, Response]]:
        return self.endpoint


class Routes:
    def __init__(self, catalog: Catalog, settings: Settings) -> None:
        self.catalog, self.settings = catalog, settings
        # Threads share one interpreter, so more large jobs at once would add memory and no speed.
        self.large_jobs = CapacityLimiter(2)

    def add_to(self, app: FastAPI) -> None:
        for method, path, endpoint in (
            ("POST", "/verify", self.verify),
            ("POST", "/capacity", self.capacity),
            ("POST", "/verify/batch", self.verify_batch),
            ("POST", "/select", self.select),
            ("GET", "/products", self.products),
            ("GET", "/products/{id:path}", self.product),
            ("GET", "/reference", self.reference),
        ):
            app.router.add_api_route(path, endpoint, methods=[method], route_class_override=DirectRoute)

    async def verify(self, request: Request) -> Response:
        explain = read_flag(read_query(request, ["explain"]), "explain")
        body = await read_body(request, self.settings.max_body_bytes)

        def work() -> Response:
            connection = read_verify_request(parse_json(body, MAX_CASES_PER_CONNECTION))
            return json_reply(verify(self.catalog, connection, explain))

        return await off_loop_if_large(body, work)

    async def capacity(self, request: Request) -> Response:
        explain = read_flag(read_query(request, ["explain"]), "explain")
        body = await read_body(request, self.settings.max_body_bytes)

        def work() -> Response:
            connection = read_capacity_request(parse_json(body, MAX_CASES_PER_CONNECTION))
            return json_reply(capacity(self.catalog, connection, explain))

        return await off_loop_if_large(body, work)

    async def select(self, request: Request) -> Response:
        read_query(request, [])
        body = await read_body(request, self.settings.max_body_bytes)

        def work() -> Response:
            return json_reply(select(self.catalog, read_select_request(parse_json(body, MAX_CASES_PER_CONNECTION))))

        return await to_thread.run_sync(work)

    async def verify_batch(self, request: Request) -> Response:
        read_query(request, [])
        body = await read_body(request, self.settings.max_body_bytes)
        return await to_thread.run_sync(self._verify_batch, body, limiter=self.large_jobs)

    def _verify_batch(self, body: bytes) -> Response:
        limits = self.settings
        items = batch_items(parse_json(body, limits.max_load_cases), limits.max_batch_items, limits.max_load_cases)
        summary, results = empty_summary(), bytearray()
        # Each result becomes bytes at once: as objects, a building's results would take ten times the memory.
        for entry in verify_each(self.catalog, items):
            tally(summary, entry)
            results += orjson.dumps(entry)
            results += b","
        head = orjson.dumps({"catalog_version": self.catalog.version, "summary": summary})[:-1]
        return Response(b"".join((head, b',"results":[', memoryview(results)[:-1], b"]}")), media_type=JSON)

    async def products(self, request: Request) -> Response:
        query = read_query(request, ["manufacturer", "kind", "action", "q", "limit", "offset"])
        filters = [query.get(name) for name in ("manufacturer", "kind", "action", "q")]
        manufacturer, kind, action, words = filters
        limit, offset = read_count(query, "limit"), read_count(query, "offset") or 0
        return json_reply(list_products(self.catalog, manufacturer, kind, action, words, limit, offset))

    async def product(self, request: Request) -> Response:
        read_query(request, [])
        try:
            return json_reply(detail(self.catalog, self.catalog.find(request.path_params["id"])))
        except UnknownProduct as unknown:
            raise NotFound("id", unknown.detail, unknown.faults[0].allowed) from None

    async def reference(self, request: Request) -> Response:
        read_query(request, [])
        return json_reply(reference(self.catalog))
