"""Working out answers away from the event loop, within bounds on the queues and on memory.

Each weight has a lane, so that no work waits behind heavier work. Light work runs in a thread. The rest runs in
other processes, since a thread would share the interpreter's lock with the loop, and could not be stopped.
"""

import asyncio
from collections.abc import AsyncIterator, Mapping
from contextlib import AsyncExitStack, asynccontextmanager, suppress
from typing import Any, get_args

from starlette.types import Receive

from app.api.budget import Budget, Share
from app.api.calculator_pool import CalculatorPool, CatalogChanged
from app.api.http_refusals import HungUp
from app.api.jobs import Job
from app.api.lanes import Lane, weight_with
from app.api.operation import Operation, Reply, Service, Weight
from app.settings import Settings

# With the budget and the worker itself, these add up to the peak that docs/deployment.md gives.
_MEDIUM_MEGABYTES, _HEAVY_MEGABYTES = 200, 600
_BUDGET_IN_BODIES = 4


def _heavy_megabytes(settings: Settings) -> int:
    """Unless it is set, it grows with the limit that was raised the most."""
    limits = ("max_body_bytes", "max_batch_items", "max_load_cases", "max_report_items")
    growth = max(1, *(getattr(settings, name) / Settings.model_fields[name].default for name in limits))
    return settings.max_request_memory_mb or round(_HEAVY_MEGABYTES * growth)


@asynccontextmanager
async def _while_connected(receive: Receive) -> AsyncIterator[None]:
    """Cancels what it encloses if the client hangs up."""

    async def watch() -> None:
        while (await receive())["type"] != "http.disconnect":
            pass
        timeout.reschedule(0)

    try:
        async with asyncio.timeout(None) as timeout:
            watcher = asyncio.create_task(watch())
            try:
                yield
            finally:
                watcher.cancel()
    except TimeoutError:
        raise HungUp from None


class Workload:
    def __init__(self, service: Service, use_processes: bool) -> None:
        settings = service.settings
        self.budget = Budget(_BUDGET_IN_BODIES * settings.max_body_bytes)
        self._service = service
        self._lanes = {weight: Lane(settings.max_waiting_requests) for weight in get_args(Weight)}
        self._pool = CalculatorPool(service)
        allowances = {"medium": _MEDIUM_MEGABYTES, "heavy": _heavy_megabytes(settings)}
        self._megabytes = allowances if use_processes else {}

    async def _work(self, operation: Operation, arguments: Mapping[str, Any], body: bytes, weight: Weight) -> Reply:
        if weight in self._megabytes:
            with suppress(CatalogChanged):
                job = Job(operation.method, operation.path, arguments, body)
                return await self._pool.answer(job, self._megabytes[weight])
        loop, thread = asyncio.get_running_loop(), self._lanes[weight].thread
        return await loop.run_in_executor(thread, operation.answer, self._service, arguments, body)

    @asynccontextmanager
    async def answer(
        self, operation: Operation, arguments: Mapping[str, Any], body: bytes, share: Share, receive: Receive
    ) -> AsyncIterator[Reply]:
        """Send the reply inside the block: one that the budget has no room for keeps its lane until then."""
        weight = weight_with(operation.weight, body)
        async with AsyncExitStack() as turn:
            async with _while_connected(receive):
                await turn.enter_async_context(self._lanes[weight].turn())
                reply = await self._work(operation, arguments, body, weight)
            if share.resize(len(body) + len(reply.content)):
                await turn.aclose()
            yield reply

    async def close(self) -> None:
        # Jobs that the server has just cancelled need a moment to end their processes and tell their clients.
        with suppress(TimeoutError):
            async with asyncio.timeout(1):
                for lane in self._lanes.values():
                    await lane.emptied()
        self._pool.close()
