"""A calculator's partner: a second process, which shares a job's tasks on another core.

Both draw tickets from one pipe, so that neither waits while the other has tasks left.
"""

import os
import pickle
import traceback
from collections.abc import Callable, Iterator
from contextlib import suppress
from typing import Any

from app.api.jobs import Errand, post
from app.catalog.lookup import Catalog
from app.engine.partner import Outcome, Work

# Each is a byte, and stands for every 256th task.
_TICKETS = 256


def _drawn(tickets: int, tasks: int) -> Iterator[int]:
    with suppress(BlockingIOError):
        while ticket := os.read(tickets, 1):
            yield from range(ticket[0], tasks, _TICKETS)


def run_errand(catalog: Catalog, errand: Errand, tickets: int) -> dict[int, Any] | str:
    """The outcomes of the tasks that the partner drew, or a traceback."""
    try:
        work = errand.make_work(catalog)
        return {task: work(task) for task in _drawn(tickets, errand.tasks)}
    except Exception:
        return traceback.format_exc()


class PartnerProcess:
    """If an exchange breaks off, the calculator ends, which the worker answers with 503."""

    def __init__(self, tickets: int, new_tickets: int, to_partner: int, from_partner: int) -> None:
        """All are the numbers of pipes."""
        self._tickets, self._new_tickets = tickets, new_tickets
        self._to, self._from = os.fdopen(to_partner, "wb"), os.fdopen(from_partner, "rb")

    def send(self, message: object) -> None:
        try:
            post(self._to, message)
        except Exception:
            traceback.print_exc()
            os._exit(1)

    def receive(self) -> Any:
        try:
            return pickle.load(self._from)
        except (OSError, EOFError, pickle.UnpicklingError):
            os._exit(1)

    def share(self, tasks: int, work: Work[Outcome], same_work: Callable[[Catalog], Work[Outcome]]) -> list[Outcome]:
        os.write(self._new_tickets, bytes(range(min(tasks, _TICKETS))))
        self.send(Errand(tasks, same_work))
        try:
            outcomes = {task: work(task) for task in _drawn(self._tickets, tasks)}
        finally:
            # Whatever a failure left in the pipes would pass for part of the next job.
            list(_drawn(self._tickets, tasks))
            others = self.receive()
        if isinstance(others, str):
            raise RuntimeError(f"In the partner:\n{others}")
        outcomes |= others
        return [outcomes[task] for task in range(tasks)]
