"""Long work holds up nothing else. A calculator is suspended to stand for it, so no test rests on a time."""

import asyncio
import json
import shutil
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager

import httpx
import orjson
import psutil
import pytest

from app.api import examples
from app.api.operation import Operation
from app.api.routes import router
from app.api.service import create_app
from app.settings import Settings
from tests.live import (
    ROOT,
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
from tests.support import Client, loaded, shared_catalog

BATCH = orjson.dumps(examples.BATCH)
POSTS = {each.path: each for each in router.operations if each.method == "POST"}
MAY_RUN_ON_THE_LOOP = {"/verify", "/capacity", "/anchors/verify"}
COMBINED = json.dumps({"product": "PPR", **examples.COMBINATIONS})


@pytest.fixture
def runs_on_the_loop(client, monkeypatch):
    places, answer = [], Operation.answer_in_steps

    def noting(*arguments):
        places.append(asyncio._get_running_loop() is not None)
        return answer(*arguments)

    def call(path, body):
        client.post(path, content=orjson.dumps(body) if isinstance(body, dict) else body)
        return places.pop()

    monkeypatch.setattr(Operation, "answer_in_steps", noting)
    return call


@pytest.mark.parametrize("path", POSTS)
def test_only_single_checks_run_on_the_loop(runs_on_the_loop, path):
    assert runs_on_the_loop(path, POSTS[path].example) == (path in MAY_RUN_ON_THE_LOOP)


@pytest.mark.parametrize(
    ("path", "body"),
    [
        ("/verify", COMBINED.encode()),
        ("/verify", COMBINED.upper().encode()),
        ("/verify", COMBINED.encode("utf-16")),
        ("/verify", COMBINED.replace("c_loads", "c\\u005Floads").encode()),
        ("/verify", {**examples.VERIFY, "load_cases": examples.VERIFY["load_cases"] * 100}),
        ("/verify?explain=1", {**examples.VERIFY, "load_cases": examples.VERIFY["load_cases"] * 20}),
        ("/anchors/verify", {**examples.ANCHORS, "load_cases": [{"tension_kn": 1}] * 20}),
        ("/anchors/verify?explain=1", examples.ANCHORS),
    ],
    ids=range(8),
)
def test_a_check_that_may_take_long_does_not(runs_on_the_loop, path, body):
    assert not runs_on_the_loop(path, body)


@contextmanager
def stuck_service(**environment):
    """Its one calculator is suspended, and has been given a batch."""
    with running_service(environment=environment) as (url, process):
        post(f"{url}/verify/batch", BATCH)
        calculator = calculator_of(process)
        calculator.suspend()
        try:
            with begin_post(url, "/verify/batch", BATCH) as first:
                assert httpx.get(f"{url}/health", trust_env=False).status_code == 200
                yield url, calculator, first
        finally:
            if not has_ended(calculator):
                calculator.resume()


def test_checks_and_a_burst_of_searches_pass_a_batch():
    with stuck_service() as (url, calculator, first), ThreadPoolExecutor(40) as pool:
        searches = [pool.submit(post, f"{url}/select", examples.SELECT) for _ in range(40)]
        assert post(f"{url}/verify", examples.VERIFY).json()["passes"]
        assert post(f"{url}/combinations", examples.COMBINATIONS).status_code == 200
        assert {each.result().status_code for each in searches} == {200}
        assert metric(url, 'route="/verify/batch",status="200"') == 1
        calculator.resume()
        assert reply_on(first)[2]["summary"]["passed"] == 2


def test_past_the_queue_a_request_gets_503_and_those_in_it_are_answered():
    with stuck_service(TIMBER_MAX_WAITING_REQUESTS="2") as (url, calculator, first), ExitStack() as connections:
        waiting = [connections.enter_context(begin_post(url, "/report/batch", b"{}")) for _ in range(2)]
        refused = post(f"{url}/verify/batch", BATCH)
        assert (refused.status_code, refused.headers["retry-after"], refused.json()["code"]) == (503, "5", "busy")
        calculator.resume()
        assert [reply_on(each)[0] for each in (first, *waiting)] == [200, 422, 422]


def test_work_stops_when_its_clients_hang_up():
    with stuck_service() as (url, calculator, first):
        for _ in range(3):
            begin_post(url, "/verify/batch", BATCH).close()
        eventually(lambda: metric(url, 'status="499"') == 3)
        first.close()
        eventually(lambda: has_ended(calculator))
        assert post(f"{url}/verify/batch", BATCH).status_code == 200


def test_a_calculator_that_dies_costs_one_503():
    with stuck_service() as (url, calculator, first):
        calculator.kill()
        assert reply_on(first)[0] == 503
        assert post(f"{url}/verify/batch", BATCH).status_code == 200


@pytest.mark.parametrize("path", POSTS)
def test_a_calculator_answers_as_the_worker_would(client, live_url, path):
    example = POSTS[path].example
    for body in (orjson.dumps(example), b'{"wrong": NaN}', b"{"):
        there, here = post(live_url + path, body), client.post(path, content=body)
        assert (there.status_code, there.content) == (here.status_code, here.content)
        assert there.headers["content-type"] == here.headers["content-type"]


def test_files_that_change_after_the_start_change_no_answer(tmp_path):
    folder = shutil.copytree(ROOT / "examples/catalog/acme", tmp_path / "acme")
    own = loaded("Acme Tie 300", {"uplift_kn": 5}, fastener="4x60", fastener_count=10)
    with running_service(environment={"TIMBER_CATALOG_FOLDERS": str(folder)}) as (url, _):
        (folder / "ties.yaml").unlink()
        assert post(f"{url}/verify/batch", {"items": [own]}).json()["summary"]["passed"] == 1


def test_an_idle_calculator_ends(monkeypatch):
    monkeypatch.setattr("app.api.calculator_pool._IDLE_SECONDS", 3)
    before = set(descendants(psutil.Process()))
    Client(create_app(shared_catalog(), Settings(), use_processes=True)).answer("/select", examples.SELECT)
    started = set(descendants(psutil.Process())) - before
    assert started
    eventually(lambda: all(map(has_ended, started)))
