"""A route, read off the function that answers it. The router serves it, and the specification describes it."""

import inspect
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from types import GeneratorType
from typing import Annotated, Any, Literal, NamedTuple, get_args, get_origin, get_type_hints

import orjson

from app.api.metrics import Metrics
from app.api.parameters import Parameter
from app.catalog.lookup import Catalog
from app.contract.json_input import parse_json
from app.contract.loads import MAX_CASES_PER_CONNECTION
from app.contract.options import reader_for
from app.engine.partner import Partner
from app.language.replies import translate_refusal
from app.refusals import Refusal
from app.settings import Settings

JSON = "application/json"
BODY = "body"
# How long an answer takes: a millisecond or so for a small body, some tens of them, or up to seconds.
Weight = Literal["light", "medium", "heavy"]


class Service(NamedTuple):
    """What every answer is made from."""

    catalog: Catalog
    settings: Settings
    metrics: Metrics
    partner: Partner | None = None


class Reply(NamedTuple):
    content: bytes
    media_type: str = JSON
    headers: Mapping[str, str] | None = None
    status: int = 200
    unpacked_size: int = 0  # set where `content` has been gzipped


class Unread(NamedTuple):
    """Marks a body whose items are read one by one, so that a malformed one fails alone. It arrives as parsed JSON."""

    shape: type


class Gives(NamedTuple):
    """Marks a function that makes its own Reply, or yields None before its result, with the types that it may give."""

    contents: tuple[type | str, ...]


@dataclass(frozen=True)
class Operation:
    method: str
    path: str
    function: Callable[..., Any]
    tag: str
    weight: Weight
    example: Any  # a body, or for a GET its parameters
    parameters: Mapping[str, Parameter]
    body_type: type | None
    body_is_unread: bool
    reply_types: tuple[type | str, ...]

    @classmethod
    def of(
        cls, method: str, path: str, function: Callable[..., Any], tag: str, weight: Weight, example: Any
    ) -> "Operation":
        hints = get_type_hints(function, include_extras=True)
        _service, *arguments = inspect.signature(function).parameters.values()
        parameters = {
            each.name: Parameter.of(each.name, hints[each.name], f"{{{each.name}" in path)
            for each in arguments
            if each.name != BODY
        }
        body, reply = hints.get(BODY), hints["return"]
        is_unread = get_origin(body) is Annotated
        replies = get_args(reply)[1].contents if get_origin(reply) is Annotated else (reply,)
        shape = get_args(body)[1].shape if is_unread else body
        return cls(method, path, function, tag, weight, example, parameters, shape, is_unread, replies)

    @property
    def example_body(self) -> bytes:
        if self.body_type is None:
            return b""
        return str(self.example).encode() if self.body_type is bytes else orjson.dumps(self.example)

    def answer(self, service: Service, arguments: Mapping[str, Any], body: bytes) -> Reply:
        """All of the work, from the body's bytes to the reply's. It knows nothing of HTTP."""
        *_, reply = self.answer_in_steps(service, arguments, body)
        assert reply
        return reply

    def answer_in_steps(self, service: Service, arguments: Mapping[str, Any], body: bytes) -> Iterator[Reply | None]:
        """None wherever other work may come between, and then the reply."""
        try:
            read = self._read(service, body)
            yield None
            result = self.function(service, *read, **arguments)
            if type(result) is GeneratorType:
                steps = result
                while (result := next(steps)) is None:
                    yield None
            yield None
            yield result if type(result) is Reply else Reply(orjson.dumps(result))
        except Refusal as refusal:
            if "lang" in arguments:
                translate_refusal(service.catalog, refusal, arguments["lang"])
            raise

    def _read(self, service: Service, body: bytes) -> tuple[Any, ...]:
        """The function's `body`, if it has one."""
        if self.body_type is None:
            return ()
        if self.body_type is bytes:
            return (body,)
        if self.body_is_unread:
            return (parse_json(body, service.settings.max_load_cases),)
        return (reader_for(service.catalog, self.body_type)(parse_json(body, MAX_CASES_PER_CONNECTION)),)
