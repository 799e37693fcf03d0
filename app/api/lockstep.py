"""Quick requests that arrived together take each step of their answers together, which a processor does faster."""

import asyncio
from collections.abc import Iterator

from app.api.operation import Reply

_Waiting = tuple[Iterator[Reply | None], asyncio.Future[Reply]]
# Turns of the loop from the arrival of a request until it gets here.
_TURNS_TO_READ = 2


class Lockstep:
    def __init__(self) -> None:
        self._waiting: dict[asyncio.AbstractEventLoop, list[_Waiting]] = {}

    def answer(self, steps: Iterator[Reply | None]) -> asyncio.Future[Reply]:
        """It waits for no client: only for requests that the loop is already reading."""
        loop = asyncio.get_running_loop()
        if loop not in self._waiting:
            self._waiting[loop] = []
            loop.call_soon(self._gather, loop, _TURNS_TO_READ)
        outcome = loop.create_future()
        self._waiting[loop].append((steps, outcome))
        return outcome

    def _gather(self, loop: asyncio.AbstractEventLoop, turns: int) -> None:
        if turns:
            loop.call_soon(self._gather, loop, turns - 1)
        else:
            self._run(loop)

    def _run(self, loop: asyncio.AbstractEventLoop) -> None:
        unfinished = [each for each in self._waiting.pop(loop) if not each[1].cancelled()]
        while unfinished:
            this_round, unfinished = unfinished, []
            for each in this_round:
                try:
                    reply = next(each[0])
                except Exception as error:
                    each[1].set_exception(error)
                else:
                    if reply is None:
                        unfinished.append(each)
                    else:
                        each[1].set_result(reply)
