"""Running the app under uvicorn."""

import os
from contextlib import ExitStack
from importlib import import_module
from tempfile import TemporaryDirectory

import uvicorn

from app.api.logs import logging_config
from app.settings import Settings
from app.startup import open_catalog

# Writable even in a container whose file system is read-only.
_SHARED_MEMORY = "/dev/shm"
# Longer than a gateway keeps an idle connection, or it would send requests into one that is closing.
_KEEP_ALIVE_SECONDS = 75


def serve(settings: Settings) -> None:
    with ExitStack() as cleanup:
        # Load here first, so that a fault is told once and plainly, not by every worker in turn.
        if settings.workers == 1:
            import_module("app.main")
        else:
            open_catalog(settings.catalog_folders)
            parent = _SHARED_MEMORY if os.access(_SHARED_MEMORY, os.W_OK) else None
            os.environ["PROMETHEUS_MULTIPROC_DIR"] = cleanup.enter_context(TemporaryDirectory(dir=parent))
        uvicorn.run(
            "app.main:app",
            host=settings.host,
            port=settings.port,
            workers=settings.workers,
            forwarded_allow_ips=list(settings.trusted_proxies),
            timeout_keep_alive=_KEEP_ALIVE_SECONDS,
            log_config=logging_config(settings.log_level),
            access_log=False,
            server_header=False,
            ws="none",
        )
