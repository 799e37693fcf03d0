"""Measures the service against the baseline, on loopback: `make bench`. Needs Linux and wrk."""

import re
import subprocess
import sys
import time
from collections.abc import Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from statistics import median, quantiles
from tempfile import NamedTemporaryFile
from threading import Event

import httpx
import orjson
import psutil

from benchmarks.workloads import Body, anchored_needs, every_family, gh_example, house, needs

ROUNDS, SECONDS = 21, 2
SERVICE = ("app.cli", "serve", "--port", "8391")
BASELINE = ("uvicorn", "benchmarks.baseline:app", "--no-access-log", "--port", "8392")


class Server:
    def __init__(self, arguments: Sequence[str]) -> None:
        started = time.perf_counter()
        command = [sys.executable, "-m", *arguments]
        self.process = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
        self.url = f"http://127.0.0.1:{arguments[-1]}"
        self.client = httpx.Client(base_url=self.url, timeout=600, trust_env=False)
        while self.process.poll() is None:
            try:
                self.client.get("/health")
            except httpx.TransportError:
                time.sleep(0.02)
            else:
                self.start_up_seconds = time.perf_counter() - started
                return
        raise SystemExit(f"{' '.join(arguments)} did not start")

    def megabytes(self) -> float:
        """Of the worker and the processes that it has started."""
        pids = (self.process.pid, *(each.pid for each in psutil.Process(self.process.pid).children(recursive=True)))
        statuses = "".join(Path(f"/proc/{pid}/status").read_text() for pid in pids)
        return sum(map(int, re.findall(r"VmRSS:\s+(\d+)", statuses))) / 1024

    @contextmanager
    def peak_megabytes(self) -> Iterator[list[float]]:
        """Sampled, since a process that has done a large job is ended."""
        peak, is_done = [self.megabytes()], Event()

        def sample() -> None:
            while not is_done.wait(0.02):
                with suppress(OSError):
                    peak[0] = max(peak[0], self.megabytes())

        with ThreadPoolExecutor(1) as pool:
            pool.submit(sample)
            try:
                yield peak
            finally:
                is_done.set()

    def seconds_for(self, path: str, body: bytes) -> float:
        started = time.perf_counter()
        reply = self.client.post(path, content=body).raise_for_status()
        elapsed = time.perf_counter() - started
        if path == "/verify/batch" and b'"errors":0}' not in reply.content[:200]:
            raise SystemExit("the batch had errors")
        return elapsed

    def warm_seconds_for(self, path: str, body: bytes) -> float:
        """A calculator is replaced when it has grown, and its start is measured apart."""
        self.seconds_for("/verify/batch", batch_of(gh_example(1)))
        return self.seconds_for(path, body)

    def rate(self, bodies: Sequence[Body]) -> float:
        with NamedTemporaryFile() as file:
            file.write(b"\n".join(map(orjson.dumps, bodies)))
            file.flush()
            script = Path(__file__).with_name("post.lua")
            command = ["wrk", "-t1", "-c32", f"-d{SECONDS}s", "-s", script, f"{self.url}/verify", "--", file.name]
            output = subprocess.check_output(list(map(str, command)), text=True)
        if "Non-2xx" in output or "Socket errors" in output:
            raise SystemExit(output)
        return float(re.findall(r"Requests/sec:\s+([\d.]+)", output)[0])


@contextmanager
def running(arguments: Sequence[str]) -> Iterator[Server]:
    server = Server(arguments)
    try:
        yield server
    finally:
        server.process.terminate()
        server.process.wait()


def batch_of(bodies: Sequence[Body]) -> bytes:
    return orjson.dumps({"items": [{"id": f"c{number}", **body} for number, body in enumerate(bodies)]})


def rates() -> None:
    """Each round measures everything, so that a slow spell of the machine falls on all alike."""
    ties, mixed = gh_example(10_000), every_family(10_000)
    tie_batch, mixed_batch, selections = batch_of(ties), batch_of(mixed), list(map(orjson.dumps, needs(20)))
    anchored, building = list(map(orjson.dumps, anchored_needs(10))), orjson.dumps(house(24))
    with running(SERVICE) as service, running(BASELINE) as baseline:
        print(f"first /select, which starts a calculator: {service.seconds_for('/select', selections[0]):.2f} s")
        rounds = []
        for _ in range(ROUNDS):
            # The machine's pace changes within seconds, so the main figures are taken next to the baseline.
            searches = [service.seconds_for("/select", body) for body in selections]
            rounds.append(
                {
                    "baseline": baseline.rate(ties),
                    "/verify/batch, GH example": len(ties) / service.warm_seconds_for("/verify/batch", tie_batch),
                    "/verify, GH example": service.rate(ties),
                    "/verify, every family": service.rate(mixed),
                    "/verify/batch, every family": len(mixed) / service.warm_seconds_for("/verify/batch", mixed_batch),
                    "/select, median need": 1 / median(searches),
                    "/select, slowest need": 1 / max(searches),
                    "/select with anchors, median need": 1
                    / median(service.seconds_for("/select", b) for b in anchored),
                    "/design of 24": 1 / service.seconds_for("/design", building),
                }
            )
    for name in rounds[0]:
        rate = median(each[name] for each in rounds)
        low, share, high = quantiles(each[name] / each["baseline"] for each in rounds)
        if name.startswith(("/select", "/design")):
            print(f"{name}: {1000 / rate:.1f} ms, {1 / share:.0f} baseline requests ({1 / high:.0f} to {1 / low:.0f})")
        else:
            print(f"{name}: {rate:.0f} a second, {share:.2f} of the baseline ({low:.2f} to {high:.2f})")


def start_up() -> None:
    seconds = []
    for _ in range(9):
        with running(SERVICE) as service:
            seconds.append(service.start_up_seconds)
            megabytes = service.megabytes()
    print(f"start-up {median(seconds):.2f} s, at most {max(seconds):.2f} s, idle worker {megabytes:.0f} MB")


def growth() -> None:
    batches = [(f"batch of {size}", "/verify/batch", batch_of(every_family(size))) for size in (2_000, 10_000, 20_000)]
    designs = [(f"design of {size}", "/design", orjson.dumps(house(size))) for size in (24, 500)]
    designs.append(("design of 500 over every kind", "/design", orjson.dumps({"items": anchored_needs(500)})))
    for name, path, body in (*batches, *designs):
        with running(SERVICE) as service:
            with service.peak_megabytes() as peak:
                seconds = service.warm_seconds_for(path, body)
            print(f"{name}: {seconds:.2f} s, peak {peak[0]:.0f} MB")


def health_under_the_largest_batch() -> None:
    body = batch_of(gh_example(20_000, cases=10))
    with running(SERVICE) as service, service.peak_megabytes() as peak, ThreadPoolExecutor(1) as pool:
        # Another process probes, so that unpacking the batch's reply here cannot delay the probe.
        batch = pool.submit(service.seconds_for, "/verify/batch", body)
        waits = []
        while not batch.done():
            probe = ["curl", "-sf", "--noproxy", "*", "-o", "/dev/null", "-w", "%{time_total}", f"{service.url}/health"]
            waits.append(float(subprocess.check_output(probe)))
        print(
            f"largest batch: {batch.result():.1f} s, peak {peak[0]:.0f} MB, slowest /health {1000 * max(waits):.0f} ms"
        )


def memory_over_time() -> None:
    bodies, answered, readings = every_family(10_000), 0.0, []
    with running(SERVICE) as service:
        while answered < 200_000:
            answered += service.rate(bodies) * SECONDS
            readings.append(service.megabytes())
    print(f"memory over {answered:.0f} requests: {readings[0]:.1f} MB at first, {readings[-1]:.1f} MB at last")


if __name__ == "__main__":
    parts = {
        part.__name__: part for part in (start_up, rates, growth, health_under_the_largest_batch, memory_over_time)
    }
    for chosen in sys.argv[1:] or parts:
        parts[chosen]()
