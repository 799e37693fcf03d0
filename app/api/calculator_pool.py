"""A worker's calculators: starting them on demand, watching their memory, and ending them.

Pipes and threads work under any event loop on any system. multiprocessing would import the host's main module again
and start a process of its own, and its pools cannot stop a job.
"""

import asyncio
import os
import pickle
import subprocess
import sys
from collections.abc import Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from typing import IO, cast

import psutil

from app.api.http_refusals import Busy
from app.api.jobs import Hello, Job, post
from app.api.logs import write_log
from app.api.operation import Reply, Service
from app.refusals import TooLarge
from app.settings import Settings

_MEGABYTE = 1024 * 1024
_WATCH_SECONDS = 0.01
# A job whose client has gone may finish within this, which costs less than starting another process.
_GRACE_SECONDS = 0.25
_IDLE_SECONDS = 300
# A calculator that keeps this much more than it started with, after a job, is replaced.
_MOST_KEPT_BYTES = 50 * _MEGABYTE


class CatalogChanged(Exception):
    """The files are no longer those that the worker loaded, so a new process would give other answers."""


def _start(pipes: Sequence[int] = ()) -> "subprocess.Popen[bytes]":
    environment = {**os.environ, "PYTHONPATH": os.pathsep.join(map(os.path.abspath, sys.path))}
    environment.pop("PROMETHEUS_MULTIPROC_DIR", None)
    command = [sys.executable, "-P", "-m", "app.api.calculator", *map(str, pipes)]
    # In a session of its own, so that Ctrl-C at a terminal cannot hit it while it starts.
    return subprocess.Popen(
        command, stdin=subprocess.PIPE, stdout=subprocess.PIPE, env=environment, start_new_session=True, pass_fds=pipes
    )


def _start_pair() -> list["subprocess.Popen[bytes]"]:
    """Only the calculator keeps its partner's pipes, so the partner ends with it."""
    tickets = os.pipe()
    try:
        os.set_blocking(tickets[0], False)
        partner = _start(tickets[:1])
        with cast(IO[bytes], partner.stdin) as to_partner, cast(IO[bytes], partner.stdout) as from_partner:
            return [_start((*tickets, to_partner.fileno(), from_partner.fileno())), partner]
    finally:
        for end in tickets:
            os.close(end)


def _has_second_core(settings: Settings) -> bool:
    if sys.platform == "win32":
        # It cannot hand a pipe to another process in this way.
        return False
    cores = len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1
    return cores >= 2 * settings.workers if settings.second_core is None else settings.second_core


class _Calculator:
    def __init__(self, service: Service) -> None:
        self._processes = _start_pair() if _has_second_core(service.settings) else [_start()]
        self._input, self._output = (
            cast(IO[bytes], self._processes[0].stdin),
            cast(IO[bytes], self._processes[0].stdout),
        )
        self._watched, self._is_fit = [psutil.Process(each.pid) for each in self._processes], True
        self._thread = ThreadPoolExecutor(1)
        self._started = self._thread.submit(self._greet, service)

    def _memory(self) -> int:
        return sum(each.memory_info().rss for each in self._watched)

    def _greet(self, service: Service) -> int:
        """The memory that it starts with."""
        post(self._input, service.settings)
        hello: Hello = pickle.load(self._output)
        if hello.catalog_version != service.catalog.version:
            raise CatalogChanged
        self._watched[0] = psutil.Process(hello.pid)
        return self._memory()

    def _hold_to(self, megabytes: int, more_bytes: int = 0) -> None:
        if self._memory() + more_bytes > megabytes * _MEGABYTE:
            raise TooLarge("body", f"The answer needs over {megabytes} MB of memory: split the request.")

    def _exchange(self, job: Job, megabytes: int) -> Reply | str:
        self._is_fit = False
        memory_at_start = self._started.result()
        post(self._input, job)
        # The worker's copy of the reply counts too.
        self._hold_to(megabytes, pickle.load(self._output))
        outcome: Reply | str = pickle.load(self._output)
        pickle.load(self._output)
        self._is_fit = self._memory() <= memory_at_start + _MOST_KEPT_BYTES
        return outcome

    async def answer(self, job: Job, megabytes: int) -> Reply:
        exchange = self._thread.submit(self._exchange, job, megabytes)
        result = asyncio.wrap_future(exchange)
        try:
            while not (await asyncio.wait([result], timeout=_WATCH_SECONDS))[0]:
                self._hold_to(megabytes)
            outcome = result.result()
        except asyncio.CancelledError:
            if not exchange.cancel():
                await asyncio.wait([result], timeout=_GRACE_SECONDS)
            raise
        finally:
            result.cancel()
            exchange.cancel()
        if isinstance(outcome, str):
            raise RuntimeError(f"In the calculator:\n{outcome}")
        return outcome

    @property
    def is_fit(self) -> bool:
        return self._is_fit and all(each.poll() is None for each in self._processes)

    def _reap(self) -> None:
        for process in self._processes:
            process.wait()
        self._output.close()
        with suppress(OSError):
            self._input.close()

    def end(self) -> None:
        for process in self._processes:
            process.kill()
        self._thread.submit(self._reap)
        self._thread.shutdown(wait=False)


class CalculatorPool:
    """It has as many calculators as there have lately been jobs at one time, which the lanes bound."""

    def __init__(self, service: Service) -> None:
        self._service, self._catalog_changed = service, False
        self._idle: dict[_Calculator, asyncio.TimerHandle] = {}

    def _take(self) -> _Calculator:
        while self._idle:
            calculator, timer = self._idle.popitem()
            timer.cancel()
            if calculator.is_fit:
                return calculator
            calculator.end()
        return _Calculator(self._service)

    def _put_back(self, calculator: _Calculator) -> None:
        if calculator.is_fit:
            self._idle[calculator] = asyncio.get_running_loop().call_later(_IDLE_SECONDS, self._retire, calculator)
        else:
            calculator.end()

    def _retire(self, calculator: _Calculator) -> None:
        self._idle.pop(calculator).cancel()
        calculator.end()

    async def answer(self, job: Job, megabytes: int) -> Reply:
        if self._catalog_changed:
            raise CatalogChanged
        try:
            calculator = self._take()
            try:
                return await calculator.answer(job, megabytes)
            finally:
                self._put_back(calculator)
        except CatalogChanged:
            self._catalog_changed = True
            write_log("warning", "The catalogue's files have changed. Until a restart, long work runs in threads.", {})
            raise
        except (OSError, EOFError, pickle.UnpicklingError, psutil.Error) as error:
            write_log("error", f"A calculator ended or could not start: {error!r}", {})
            raise Busy("The calculation was interrupted") from None

    def close(self) -> None:
        for calculator in list(self._idle):
            self._retire(calculator)
