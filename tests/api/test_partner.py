"""Work that a calculator shares with its partner gets the answer that one process gives."""

import os
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor
from functools import partial
from threading import Event

import orjson
import pytest

from app.api import examples
from app.api.jobs import post as post_on
from app.api.partner import PartnerProcess, run_errand
from benchmarks.workloads import anchored_needs, every_family, needs
from tests.live import begin_post, calculator_of, descendants, eventually, has_ended, post, reply_on, running_service

pytestmark = pytest.mark.skipif(sys.platform == "win32", reason="Windows has no partner")
SHARING = {"TIMBER_SECOND_CORE": "true"}
# Too many for one task.
BATCH = orjson.dumps({"items": [examples.VERIFY] * 100})


@pytest.fixture(scope="module")
def shared_url():
    with running_service(environment=SHARING) as (url, _):
        yield url


def dirty_batch():
    """Over two portions, with faults that only the slow parser keeps."""
    faults = [b'"service_class":1', b'"quantity":NaN', b'"quantity":1e999', b'"x":' + b"[" * 248 + b"]" * 248]
    bodies = [{**body, "load_cases": body["load_cases"] * 5} for body in every_family(2100)]
    items = [orjson.dumps({"id": f"c{number}", **body}) for number, body in enumerate(bodies)]
    for number in range(0, len(items), 7):
        items[number] = b"%s,%s}" % (items[number][:-1], faults[number % 4])
    return b'{"project":{"name":"A"},"items":[%s]}' % b",".join(items)


@pytest.mark.parametrize("query", ["", "?parts=true"])
def test_a_shared_batch(client, shared_url, query):
    body = dirty_batch()
    reply = post(f"{shared_url}/verify/batch{query}", body)
    assert reply.content == client.post(f"/verify/batch{query}", content=body).content
    results = reply.json()["results"]
    assert [each["id"] for each in results] == [f"c{number}" for number in range(2100)]
    assert all("error" in each for each in results[::7])
    assert sum(reply.json()["summary"].values()) == 2100


@pytest.mark.parametrize("items", [[], every_family(1000)], ids=["empty", "large"])
def test_a_batch_for_a_client_without_gzip(client, shared_url, items):
    reply = post(f"{shared_url}/verify/batch", {"items": items}, headers={"accept-encoding": "identity"})
    assert "content-encoding" not in reply.headers
    assert reply.content == client.post("/verify/batch", {"items": items}).content


@pytest.mark.parametrize(
    "fields",
    [
        {},
        {"sort": "recommended", "brief": True},
        {"sort": "lowest_anchor_force", "limit": 999},
        {"max_utilisation": 0.001},
        {"products": ["gh-110410"]},
    ],
    ids=["leanest", "recommended", "all", "nearest", "one"],
)
def test_a_shared_search(client, shared_url, fields):
    for need in (*needs(3), *anchored_needs(1)):
        assert post(f"{shared_url}/select", need | fields).json() == client.answer("/select", need | fields)


@pytest.mark.parametrize(("setting", "processes"), [("true", 2), ("false", 1)])
def test_the_setting_decides_whether_there_is_one(setting, processes):
    with running_service(environment={"TIMBER_SECOND_CORE": setting}) as (url, process):
        assert post(f"{url}/verify/batch", BATCH).json()["summary"]["passed"] == 100
        assert len(descendants(process)) == processes


@pytest.mark.skipif(os.cpu_count() > 3, reason="it would take many workers")
def test_workers_that_take_every_core_get_none():
    with running_service("--workers", "2") as (url, process):
        post(f"{url}/verify/batch", BATCH)
        assert sum("app.api.calculator" in each.cmdline() for each in descendants(process)) == 1


@pytest.mark.parametrize("mishap", ["partner dies", "calculator dies", "client hangs up"])
def test_both_end_together_and_the_next_request_is_answered(mishap):
    with running_service(environment=SHARING) as (url, process):
        post(f"{url}/verify/batch", BATCH)
        calculator = calculator_of(process)
        (partner,) = set(descendants(process)) - {calculator}
        partner.suspend()
        with begin_post(url, "/verify/batch", BATCH) as waiting:
            assert post(f"{url}/verify", examples.VERIFY).status_code == 200
            if mishap != "client hangs up":
                (partner if mishap == "partner dies" else calculator).kill()
                assert reply_on(waiting)[0] == 503
        eventually(lambda: has_ended(calculator) and has_ended(partner))
        eventually(lambda: not descendants(process))
        assert post(f"{url}/verify/batch", BATCH).json()["summary"]["passed"] == 100


PARTNER_HAS_DRAWN = Event()


def own_square(divisor, task):
    PARTNER_HAS_DRAWN.wait(60)
    return "own", task**2 // divisor


def partners_square(divisor, task):
    PARTNER_HAS_DRAWN.set()
    return "partner", task**2 // divisor


def partners_work(divisor, catalog):
    return partial(partners_square, divisor)


@pytest.fixture
def share():
    """Each call shares 700 tasks with a partner in a thread. Either side may be made to divide by zero."""
    tickets, errands, outcomes = os.pipe(), os.pipe(), os.pipe()
    os.set_blocking(tickets[0], False)
    partner = PartnerProcess(*tickets, errands[1], outcomes[0])

    with open(errands[0], "rb") as inbox, open(outcomes[1], "wb") as outbox, ThreadPoolExecutor(1) as thread:

        def call(own_divisor, partners_divisor):
            PARTNER_HAS_DRAWN.clear()
            thread.submit(lambda: post_on(outbox, run_errand(None, pickle.load(inbox), tickets[0])))
            return partner.share(700, partial(own_square, own_divisor), partial(partners_work, partners_divisor))

        yield call


def test_each_task_has_its_own_outcome(share):
    workers, squares = zip(*share(1, 1), strict=True)
    assert "partner" in workers
    assert squares == tuple(task**2 for task in range(700))


def test_a_failure_leaves_nothing_for_the_next_job(share):
    with pytest.raises((ZeroDivisionError, RuntimeError)):
        share(0, 0)
    with pytest.raises(RuntimeError, match="ZeroDivisionError"):
        share(1, 0)
    assert [square for _, square in share(2, 2)] == [task**2 // 2 for task in range(700)]
