"""Logs as one JSON object a line, on standard output."""

import logging
import sys
from datetime import UTC, datetime
from typing import Any

import orjson


def write_log(level: str, message: str, fields: dict[str, Any]) -> None:
    """Written directly, since the logging module would cost a request more than its calculation does."""
    line = {"time": datetime.now(UTC), "level": level, "message": message, **fields}
    sys.stdout.buffer.write(orjson.dumps(line, option=orjson.OPT_APPEND_NEWLINE))
    sys.stdout.buffer.flush()


class JsonHandler(logging.Handler):
    def emit(self, record: logging.LogRecord) -> None:
        write_log(record.levelname.lower(), self.format(record), {"logger": record.name})


def logging_config(level: str) -> dict[str, Any]:
    """Sends the server's own messages the same way."""
    return {
        "version": 1,
        "disable_existing_loggers": False,
        "handlers": {"json": {"class": f"{__name__}.JsonHandler"}},
        "root": {"handlers": ["json"], "level": level.upper()},
    }
