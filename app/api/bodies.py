"""Reading a request's body and query within the limits, whatever its Content-Type says."""

from collections.abc import Callable, Collection
from typing import TypeVar

from anyio import to_thread
from starlette.requests import Request

from app.api.routing import header
from app.refusals import InvalidInput, InvalidJson, TooLarge
from app.text import quoted, suggestion

Answer = TypeVar("Answer")
# A body up to this size is answered in a millisecond or so, which is less than a thread would cost.
_SMALL_BODY_BYTES = 4096
_FLAGS = {"true": True, "1": True, "yes": True, "false": False, "0": False, "no": False}


async def read_body(request: Request, limit: int) -> bytes:
    """Stops reading at the limit, so a chunked body cannot fill the memory."""
    chunks, size = [], 0
    declared = header(request.scope, b"content-length")
    if not declared.isdigit() or int(declared) <= limit:
        while size <= limit:
            message = await request.receive()
            if message["type"] != "http.request":
                raise InvalidJson("body", "The connection closed before the body was complete.")
            chunks.append(message.get("body", b""))
            size += len(chunks[-1])
            if size <= limit and not message.get("more_body"):
                return b"".join(chunks)
    raise TooLarge("body", f"The body is over the limit of {limit} bytes: split the request.")


async def off_loop_if_large(body: bytes, work: Callable[[], Answer]) -> Answer:
    return work() if len(body) <= _SMALL_BODY_BYTES else await to_thread.run_sync(work)


def read_query(request: Request, known: Collection[str]) -> dict[str, str]:
    """The query's values that are not empty. A misspelt name is refused, not dropped."""
    if not request.scope["query_string"]:
        return {}
    query: dict[str, str] = {}
    for key, value in request.query_params.multi_items():
        name = key.strip().lower()
        if name not in known:
            raise InvalidInput(key[:60], f"{quoted(key)} is not a parameter here.{suggestion(key, known)}", known)
        if name in query:
            raise InvalidInput(name, f"{name} is given twice: keep one.")
        if value.strip():
            query[name] = value.strip()
    return query


def read_flag(query: dict[str, str], name: str) -> bool:
    flag = _FLAGS.get(query.get(name, "false").lower())
    if flag is None:
        raise InvalidInput(name, f"{name} must be true or false, not {quoted(query[name])}.", ("true", "false"))
    return flag


def read_count(query: dict[str, str], name: str) -> int | None:
    if name not in query:
        return None
    if not (query[name].isdecimal() and len(query[name]) < 20):
        raise InvalidInput(name, f"{name} must be a whole number, zero or more, not {quoted(query[name])}.")
    return int(query[name])
