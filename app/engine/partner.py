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
