"""Settings of the service."""

from dataclasses import dataclass
from pathlib import Path


@dataclass(frozen=True)
class Settings:
    catalog_folders: tuple[Path, ...] = ()
    max_body_bytes: int = 32 * 1024 * 1024
    max_batch_items: int = 20_000
    max_load_cases: int = 200_000
    max_report_items: int = 500
