"""The OpenAPI 3.1 document, made from the types that the routes read and return."""

from functools import cache
from importlib.metadata import version
from typing import Any, get_args

from pydantic import TypeAdapter

from app.api.openapi_schemas import REFERENCE, component_schemas
from app.api.replies import JSON, PROBLEM_JSON
from app.api.routes import Health
from app.catalog.vocabulary import ActionName, Kind
from app.engine.describe import ProductDetail, ProductList
from app.engine.reference import Reference
from app.engine.requests import BatchRequest, CapacityRequest, SelectRequest, VerifyRequest
from app.engine.results import BatchResult, CapacityResult, Problem, SelectResult, VerifyResult
from app.report.language import LANGUAGES

Json = dict[str, Any]

_DESCRIPTION = """\
What a steel timber connector carries under Eurocode 5, whether a connection passes, and which product to use.

Units are in the names. Loads are design values, zero or more. Numbers come back unrounded. In a request, `null`
means "left out", and an unknown field is an error.

Results need a qualified engineer's check against the current edition of each document."""

_TIMBER: Json = {"timber": {"strength_class": "C24"}, "service_class": 1}
_TIE: Json = {"product": "gh-110410", **_TIMBER, "fastener": "nail-4.0x40", "fastener_count": 12}
_WIND: Json = {"load_cases": [{"name": "wind", "duration": "short", "uplift_kn": 14.7}]}
_POST: Json = {"product": "simpson-pp", **_TIMBER, "load_cases": [{"duration": "medium", "compression_kn": 20}]}
_EXAMPLES: dict[type, Json] = {
    CapacityRequest: {**_TIE, "duration": "short"},
    VerifyRequest: {**_TIE, **_WIND},
    SelectRequest: {**_TIMBER, "support": "concrete", "kinds": ["hold_down"], "limit": 3, **_WIND},
    BatchRequest: {"items": [{"id": "wall-1", **_TIE, **_WIND}, {"id": "post-1", **_POST}]},
}
_REPLIES = (ProductList, ProductDetail, Reference, CapacityResult, VerifyResult, BatchResult, SelectResult, Health)


def _query(name: str, description: str, **schema: Any) -> Json:
    return {"name": name, "in": "query", "description": description, "schema": {"type": "string", **schema}}


_EXPLAIN = _query("explain", "Add the resolved inputs, the conditions of use and each formula.", type="boolean")
_LANGUAGE = _query("lang", "The language of the sheet; en if left out.", enum=list(LANGUAGES))
_PRODUCT_ID = {**_query("id", "An id or any other name."), "in": "path", "required": True, "example": "gh-110410"}
_FILTERS = [
    _query("manufacturer", "A maker's id or name."),
    _query("kind", "Only this kind of product.", enum=list(get_args(Kind))),
    _query("action", "Only products that carry this action.", enum=list(get_args(ActionName))),
    _query("q", "Words that occur in a name."),
    _query("limit", "Most items to return; all if left out.", type="integer", minimum=0),
    _query("offset", "Items to skip.", type="integer", minimum=0),
]


def _content(media_type: str, shape: type) -> Json:
    return {media_type: {"schema": {"$ref": REFERENCE.format(model=shape.__name__)}}}


def _problem(description: str) -> Json:
    return {"description": description, "content": _content(PROBLEM_JSON, Problem)}


def _operation(
    operation_id: str, tag: str, text: str, reply: type | str, body: type | None = None, *parameters: Json
) -> Json:
    """`reply` is a type, or the media type of a text."""
    content = {reply: {"schema": {"type": "string"}}} if isinstance(reply, str) else _content(JSON, reply)
    summary, _, description = text.partition(". ")
    responses = {"200": {"description": summary, "content": content}}
    operation: Json = {"operationId": operation_id, "tags": [tag], "summary": summary, "description": description}
    if parameters:
        operation["parameters"] = list(parameters)
    if body:
        request = _content(JSON, body)
        request[JSON]["example"] = _EXAMPLES[body]
        operation["requestBody"] = {"required": True, "content": request}
        responses |= {"400": _problem("invalid_json"), "413": _problem("too_large")}
    if _PRODUCT_ID in parameters:
        responses["404"] = _problem("not_found, with near matches")
    if parameters or body:
        responses["422"] = _problem("invalid_input, unknown_product, missing_input or not_covered")
    return {
        "post" if body else "get": {**operation, "responses": {**responses, "default": _problem("Any other error")}}
    }


def _paths() -> Json:
    texts = {
        "products": "List products. Filters combine.",
        "product": "Describe a product. It gives all that a form needs, and a request that works.",
        "reference": "List classes, annexes, durations and fasteners. These are for a client's drop-down lists.",
        "capacity": "Design capacities of a connection. An action that lacks an input is listed as unavailable.",
        "verify": "Check a connection against load cases. An overloaded connection is a 200 with passes: false.",
        "batch": "Check many connections. Results keep their order, and one bad item never fails the others.",
        "select": "Choose a connector. Each product that passes comes in its leanest set-up, with a /verify request.",
        "report": "Print the calculation of a connection. It is one self-contained HTML page, laid out for A4.",
        "reports": "Print the calculations of many connections. A schedule and a count of parts come first.",
        "health": "Tell whether the service is up. It answers while large requests run.",
        "metrics": "Give Prometheus metrics. They are the sum of all workers.",
    }
    return {
        "/products": _operation("list_products", "catalog", texts["products"], ProductList, None, *_FILTERS),
        "/products/{id}": _operation("get_product", "catalog", texts["product"], ProductDetail, None, _PRODUCT_ID),
        "/reference": _operation("get_reference", "catalog", texts["reference"], Reference),
        "/capacity": _operation("capacity", "design", texts["capacity"], CapacityResult, CapacityRequest, _EXPLAIN),
        "/verify": _operation("verify", "design", texts["verify"], VerifyResult, VerifyRequest, _EXPLAIN),
        "/verify/batch": _operation("verify_batch", "design", texts["batch"], BatchResult, BatchRequest),
        "/select": _operation("select_products", "design", texts["select"], SelectResult, SelectRequest),
        "/report": _operation("report", "design", texts["report"], "text/html", VerifyRequest, _LANGUAGE),
        "/report/batch": _operation("report_batch", "design", texts["reports"], "text/html", BatchRequest, _LANGUAGE),
        "/health": _operation("health", "operations", texts["health"], Health),
        "/metrics": _operation("metrics", "operations", texts["metrics"], "text/plain"),
    }


@cache
def openapi_document() -> Json:
    return {
        "openapi": "3.1.0",
        "info": {"title": "timber-connectors", "version": version("timber-connectors"), "description": _DESCRIPTION},
        "servers": [{"url": "http://localhost:8000"}],
        "paths": _paths(),
        "components": {"schemas": component_schemas(map(TypeAdapter, (*_EXAMPLES, *_REPLIES, Problem)))},
    }
