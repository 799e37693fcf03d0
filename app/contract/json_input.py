"""From the bytes of a body or a file to parsed JSON, as real clients write it."""

import json
import re
from typing import Any

import orjson

from app.contract.reading import REPEATED
from app.refusals import InvalidJson, TooLarge

_OPENS_DEEPLY = re.compile(rb"(?:[^][{}]{0,200}+[\[{]){255}")
_NOT_MARKS = bytes(set(range(256)) - set(b'{}[:,"'))
# A lesser flood of keys is cheap to parse, and fails its own item only.
_MOST_KEYS = 10_000
_SLICE_BYTES = 1024 * 1024


def _too_deep() -> InvalidJson:
    return InvalidJson("body", "The body is nested too deeply: no request has more than five levels.")


def _to_utf8(body: bytes) -> bytes:
    encoding = json.detect_encoding(body[:4])
    if encoding == "utf-8":
        return body
    try:
        return body.decode(encoding).encode()
    except UnicodeError:
        raise InvalidJson("body", f"The body is not valid {encoding.upper()}: send it as UTF-8.") from None


def _marking_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    mapping: dict[str, Any] = {}
    for key, value in pairs:
        mapping[key] = REPEATED if key in mapping else value
    return mapping


def _whole_number(digits: str) -> int | float:
    """As orjson reads it: a float beyond 64 bits."""
    return int(digits) if len(digits) <= 20 and -(2**63) <= int(digits) < 2**64 else float(digits)


def _parse_slowly(body: bytes) -> Any:
    """Keeps NaN, 1e999 and repeated keys, so that the refusal can name their field and spare the rest of a batch."""
    try:
        text = body.decode()
        # Writing it back finds very deep nesting, and half of a surrogate pair, which no reply could echo.
        orjson.dumps(json.loads(text, parse_int=float))
        return json.loads(text, object_pairs_hook=_marking_repeats, parse_int=_whole_number)
    except UnicodeDecodeError as error:
        raise InvalidJson("body", f"The body is not UTF-8 or UTF-16 (at byte {error.start}): send UTF-8.") from None
    except json.JSONDecodeError as error:
        place = f"line {error.lineno}, column {error.colno}"
        raise InvalidJson("body", f"The body is not valid JSON: {error.msg} ({place}).") from None
    except (RecursionError, orjson.JSONEncodeError) as error:
        if "surrogate" in str(error):
            raise InvalidJson(
                "body", "The body holds a \\u escape that is half of a pair: send whole characters."
            ) from None
        raise _too_deep() from None


def _marks_outside_strings(body: bytes) -> bytes:
    marks = body.replace(b"\\\\", b"").replace(b'\\"', b"").translate(None, _NOT_MARKS).replace(b'""', b"")
    outside, in_string = bytearray(), 0
    # In slices, because the pieces take many times the memory of the text.
    for start in range(0, len(marks), _SLICE_BYTES):
        pieces = marks[start : start + _SLICE_BYTES].split(b'"')
        outside += b"".join(pieces[in_string::2])
        in_string = (in_string + len(pieces) - 1) % 2
    return bytes(outside)


def _excess(marks: bytes, max_load_cases: int) -> str | None:
    containers, values = marks.count(b"{") + marks.count(b"["), marks.count(b",")
    if containers > 3 * max_load_cases + 10_000 or values > 15 * max_load_cases + 10_000:
        return f"The body holds too many values: a request of this kind has at most {max_load_cases} load cases."
    if b":" * (_MOST_KEYS + 1) in marks.translate(None, b'[,"').replace(b"{}", b""):
        return f"An object has over {_MOST_KEYS} keys, far more than any request has fields."
    return None


def _refuse_excess(body: bytes, max_load_cases: int) -> None:
    if _OPENS_DEEPLY.match(body):
        raise _too_deep()
    # The first look is quick, and takes the punctuation in names for structure.
    if _excess(body.translate(None, _NOT_MARKS), max_load_cases) and (
        excess := _excess(_marks_outside_strings(body), max_load_cases)
    ):
        raise TooLarge("body", excess)


def parse_json(body: bytes, max_load_cases: int) -> Any:
    """`max_load_cases` bounds the size of the parsed data, which can be fifty times that of the text."""
    body = _to_utf8(body)
    if len(body) > max_load_cases:
        _refuse_excess(body, max_load_cases)
    try:
        data = orjson.loads(body)
        # orjson keeps the last of a repeated key. Each key has one colon, so a dropped key shows in their number.
        if orjson.dumps(data).count(b":") == body.count(b":") and b"\\u003a" not in body and b"\\u003A" not in body:
            return data
    except (orjson.JSONDecodeError, orjson.JSONEncodeError):
        pass
    data = None  # frees it before the next parse
    return _parse_slowly(body)
