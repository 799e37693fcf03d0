"""What a worker and a calculator send each other, as pickles on the calculator's standard input and output.

The worker sends its Settings, and the calculator says Hello. Then each Job gets three messages: the size of the
reply, the Reply or a traceback, and None once the job's memory is free.

A calculator opens in the same way with its partner. Then each Errand gets one message back.
"""

import pickle
from collections.abc import Callable, Mapping
from typing import IO, Any, NamedTuple

from app.catalog.lookup import Catalog
from app.engine.partner import Work


class Hello(NamedTuple):
    # On Windows, the process that a virtual environment starts is only a launcher.
    pid: int
    catalog_version: str | None


class Job(NamedTuple):
    method: str
    path: str
    arguments: Mapping[str, Any]
    body: bytes


class Errand(NamedTuple):
    tasks: int
    make_work: Callable[[Catalog], Work[Any]]


def post(pipe: IO[bytes], message: object) -> None:
    pickle.dump(message, pipe, pickle.HIGHEST_PROTOCOL)
    pipe.flush()
