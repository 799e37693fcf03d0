"""A calculator: a process that a worker starts, and that answers its long requests one at a time.

Its arguments, if any, are the pipes of a `PartnerProcess`. The partner is this program too, given only the first.
"""

import os
import pickle
import signal
import sys
import traceback
from collections.abc import Sequence
from contextlib import suppress
from queue import SimpleQueue
from threading import Thread
from typing import IO, Any

from app.api.collector import settle_collector
from app.api.jobs import Hello, Job, post
from app.api.metrics import Metrics
from app.api.operation import Reply, Service
from app.api.packing import packed
from app.api.partner import PartnerProcess, run_errand
from app.api.replies import refusal_reply
from app.api.routes import router
from app.catalog.files import CatalogError
from app.catalog.loader import load_catalog
from app.refusals import Refusal
from app.settings import Settings

# A larger reply is handed over gzipped, so that the worker never holds it in full.
_LARGEST_PLAIN_BYTES = 32 * 1024 * 1024


def _listen(inbox: SimpleQueue[Any]) -> None:
    """The pipe closes when the worker ends, in whatever way. This process ends with it, even in mid-job."""
    try:
        while True:
            inbox.put(pickle.load(sys.stdin.buffer))
    finally:
        os._exit(0)


def _answer(service: Service, job: Job, pipe: IO[bytes]) -> None:
    operation = next(each for each in router.operations if (each.method, each.path) == (job.method, job.path))
    outcome: Reply | str
    try:
        outcome = operation.answer(service, job.arguments, job.body)
    except Refusal as refusal:
        outcome = refusal_reply(refusal)
    except Exception:
        outcome = traceback.format_exc()
    if isinstance(outcome, Reply) and not outcome.unpacked_size and len(outcome.content) > _LARGEST_PLAIN_BYTES:
        outcome = packed(outcome)
    post(pipe, len(outcome.content) if isinstance(outcome, Reply) else 0)
    post(pipe, outcome)


def _opened(settings: Settings, pipe: IO[bytes], partner: PartnerProcess | None) -> Service | None:
    if partner:
        partner.send(settings)
    try:
        service = Service(load_catalog(settings.catalog_folders), settings, Metrics(shared=False), partner)
    except CatalogError:
        post(pipe, Hello(os.getpid(), None))
        return None
    settle_collector()
    agrees = not partner or partner.receive().catalog_version == service.catalog.version
    post(pipe, Hello(os.getpid(), service.catalog.version if agrees else None))
    return service


def _serve(inbox: SimpleQueue[Any], pipe: IO[bytes], pipes: Sequence[int]) -> None:
    is_partner = len(pipes) == 1
    service = _opened(inbox.get(), pipe, PartnerProcess(*pipes) if pipes and not is_partner else None)
    while service:
        if is_partner:
            post(pipe, run_errand(service.catalog, inbox.get(), *pipes))
        else:
            _answer(service, inbox.get(), pipe)
            post(pipe, None)


def main() -> None:
    # A service manager may signal the whole group, and the worker still has requests to finish.
    signal.signal(signal.SIGTERM, signal.SIG_IGN)
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    pipe, sys.stdout = sys.stdout.buffer, sys.stderr
    inbox: SimpleQueue[Any] = SimpleQueue()
    Thread(target=_listen, args=(inbox,)).start()
    with suppress(BrokenPipeError):
        _serve(inbox, pipe, list(map(int, sys.argv[1:])))


if __name__ == "__main__":
    main()
