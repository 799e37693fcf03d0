"""Each limit is refused, by a real server whose memory is watched."""

import re
from pathlib import Path

import httpx
import orjson
import pytest

from tests.live import running_service, unavailable
from tests.support import connection

MEGABYTE = 1024 * 1024


def item(cases):
    return connection("PPR", load_cases=[{"duration": "short", "compression_kn": 1}] * cases)


def chunks(megabytes):
    for _ in range(megabytes):
        yield b" " * MEGABYTE


def over_the_limits():
    yield "/verify", b" " * (32 * MEGABYTE + 1), "limit of 33554432 bytes"
    yield "/verify/batch", chunks(300), "limit of 33554432 bytes"
    yield "/verify", orjson.dumps(item(1001)), "limit is 1000"
    yield "/select", orjson.dumps(item(100_000)), "at most 1000 load cases"
    yield "/verify/batch", orjson.dumps({"items": [item(1)] * 20_001}), "limit is 20000"
    yield "/verify/batch", orjson.dumps({"items": [item(1000)] * 200 + [item(1)]}), "limit is 200000"
    yield "/report/batch", orjson.dumps({"items": [item(1)] * 501}), "limit is 500"
    yield "/verify/batch", b'{"items":[' + b"{}," * (10 * MEGABYTE) + b"{}]}", "too many values"
    yield "/verify/batch", b'{"items":[' + b"0," * (15 * MEGABYTE) + b"0]}", "too many values"


def test_each_limit_is_refused_under_a_cap_on_memory():
    with running_service() as (url, process):
        for path, body, cause in over_the_limits():
            reply = httpx.post(url + path, content=body, timeout=60, trust_env=False)
            assert (reply.status_code, reply.json()["code"]) == (413, "too_large")
            assert cause in reply.json()["detail"]
        status = Path(f"/proc/{process.pid}/status")
        if not status.exists():
            unavailable("/proc")
        assert int(re.findall(r"VmHWM:\s+(\d+)", status.read_text())[0]) < 350 * 1024


@pytest.mark.parametrize("items", [[item(1000)], [item(1)] * 20_000], ids=["cases", "items"])
def test_the_limit_itself_is_allowed(client, items):
    assert client.answer("/verify/batch", {"items": items})["summary"]["passed"] == len(items)
