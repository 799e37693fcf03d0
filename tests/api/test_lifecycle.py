"""The processes of a real server: their output, and their end."""

import json
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from http.client import HTTPConnection

import httpx
import orjson
import pytest

from app.api import examples
from tests.live import (
    begin_post,
    calculator_of,
    descendants,
    eventually,
    has_ended,
    metric,
    post,
    reply_on,
    running_service,
)

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no SIGTERM")


def call_health(url, times):
    connection = HTTPConnection("127.0.0.1", httpx.URL(url).port, timeout=60)
    for _ in range(times):
        connection.request("GET", "/health")
        assert b'"ok"' in connection.getresponse().read()
    connection.close()


def test_output_that_nobody_reads_costs_lines_and_no_request():
    with running_service(output=subprocess.PIPE) as (url, _):
        call_health(url, 11_000)
        assert 0 < metric(url, "log_lines_dropped_total") < 11_000


def test_output_that_is_closed_costs_lines_and_no_request():
    with running_service(output=subprocess.PIPE) as (url, process):
        process.stdout.close()
        call_health(url, 100)
        assert eventually(lambda: metric(url, "log_lines_dropped_total") >= 100)


@pytest.mark.parametrize("workers", ["1", "2"])
def test_a_reader_that_falls_behind_gets_every_line_whole(workers):
    with ThreadPoolExecutor(8) as pool:
        with running_service("--workers", workers, output=subprocess.PIPE) as (url, process):
            list(pool.map(call_health, [url] * 8, [300] * 8))
            output = pool.submit(process.stdout.read)
        lines = list(map(json.loads, output.result().splitlines()))
    assert sum(line.get("path") == "/health" for line in lines) == 2400
    assert sum(line["message"].startswith("Finished server process") for line in lines) == int(workers)


def test_shutdown_has_a_limit():
    environment = {"TIMBER_SHUTDOWN_SECONDS": "1", "TIMBER_TRANSFER_TIMEOUT_SECONDS": "600"}
    with running_service(environment=environment) as (url, process):
        post(f"{url}/select", examples.SELECT)
        calculator = calculator_of(process)
        calculator.suspend()
        with (
            begin_post(url, "/verify", b"{", declared=100) as stalled,
            begin_post(url, "/select", orjson.dumps(examples.SELECT)) as endless,
        ):
            call_health(url, 1)
            process.terminate()
            assert [reply_on(each)[2]["code"] for each in (stalled, endless)] == ["busy", "busy"]
        process.wait(60)
        eventually(lambda: has_ended(calculator))


@pytest.mark.parametrize("workers", ["1", "2"])
def test_no_process_outlives_a_killed_parent(workers):
    with running_service("--workers", workers) as (url, process):
        post(f"{url}/select", examples.SELECT)
        family = descendants(process)
        assert len(family) >= int(workers)
        process.kill()
        eventually(lambda: all(map(has_ended, family)))
