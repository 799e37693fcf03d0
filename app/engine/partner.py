"""Someone with the same catalogue, who takes some of a job's tasks. The answer is the same without one."""

from collections.abc import Callable
from typing import Protocol, TypeVar

from app.catalog.lookup import Catalog

Outcome = TypeVar("Outcome")
# Does the task of this number.
Work = Callable[[int], Outcome]


class Partner(Protocol):
    def share(self, tasks: int, work: Work[Outcome], same_work: Callable[[Catalog], Work[Outcome]]) -> list[Outcome]:
        """The outcomes in order. `same_work` makes the partner's own `work`; it and the outcomes must pickle."""


def outcomes(
    tasks: int, work: Work[Outcome], same_work: Callable[[Catalog], Work[Outcome]], partner: Partner | None
) -> list[Outcome]:
    return partner.share(tasks, work, same_work) if partner and tasks > 1 else list(map(work, range(tasks)))
