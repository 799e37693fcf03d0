"""The routes. Each reads its own body, because FastAPI's reading is neither lenient nor strict enough."""

from typing import Any

from anyio import CapacityLimiter, to_thread
from fastapi import FastAPI
from starlette.requests import Request
from starlette.responses import Response
from typing_extensions import TypedDict

from app.api.bodies import off_loop_if_large, read_body, read_count, read_flag, read_query
from app.api.replies import JSON, html_reply, json_reply
from app.api.routing import add_route
from app.catalog.lookup import Catalog
from app.engine.batch import batch_items, batch_json
from app.engine.capacity import capacity
from app.engine.describe import detail, list_products
from app.engine.reading import read_capacity_request, read_select_request, read_verify_request
from app.engine.reference import reference
from app.engine.requests import MAX_CASES_PER_CONNECTION
from app.engine.select import select
from app.engine.verify import verify
from app.eurocode.standard import known_name
from app.json_input import parse_json
from app.refusals import NotFound, UnknownProduct
from app.report.language import LANGUAGES
from app.report.sheet import CONTENT_POLICY, batch_report, single_report
from app.settings import Settings


class Health(TypedDict):
    """The service is up, with its catalogue loaded."""

    status: str
    catalog_version: str
    products: int


def _language(request: Request) -> str:
    return known_name(read_query(request, ["lang"]).get("lang", "en"), dict.fromkeys(LANGUAGES), "lang")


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
            ("POST", "/report", self.report),
            ("POST", "/report/batch", self.report_batch),
            ("GET", "/health", self.health),
            ("GET", "/products", self.products),
            ("GET", "/products/{id:path}", self.product),
            ("GET", "/reference", self.reference),
        ):
            add_route(app, method, path, endpoint)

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

        def work() -> Response:
            content, _ = batch_json(self.catalog, self._items(body, self.settings.max_batch_items))
            return Response(content, media_type=JSON)

        return await to_thread.run_sync(work, limiter=self.large_jobs)

    def _items(self, body: bytes, most: int) -> list[Any]:
        return batch_items(parse_json(body, self.settings.max_load_cases), most, self.settings.max_load_cases)

    async def report(self, request: Request) -> Response:
        language = _language(request)
        body = await read_body(request, self.settings.max_body_bytes)

        def work() -> Response:
            connection = read_verify_request(parse_json(body, MAX_CASES_PER_CONNECTION))
            return html_reply(single_report(self.catalog, connection, language), CONTENT_POLICY)

        return await to_thread.run_sync(work)

    async def report_batch(self, request: Request) -> Response:
        language = _language(request)
        body = await read_body(request, self.settings.max_body_bytes)

        def work() -> Response:
            items = self._items(body, self.settings.max_report_items)
            return html_reply(batch_report(self.catalog, items, language), CONTENT_POLICY)

        return await to_thread.run_sync(work, limiter=self.large_jobs)

    async def health(self, request: Request) -> Response:
        catalog = self.catalog
        return json_reply(Health(status="ok", catalog_version=catalog.version, products=len(catalog.products)))

    async def products(self, request: Request) -> Response:
        query = read_query(request, ["manufacturer", "kind", "action", "q", "limit", "offset"])
        manufacturer, kind, action, words = map(query.get, ("manufacturer", "kind", "action", "q"))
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
