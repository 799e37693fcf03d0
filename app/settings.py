"""Settings, from environment variables that begin with TIMBER_."""

from pathlib import Path
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, PositiveInt, ValidationError
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

PREFIX = "TIMBER_"


class SettingsError(Exception):
    pass


def _comma_separated(value: Any) -> Any:
    return [part.strip() for part in value.split(",") if part.strip()] if isinstance(value, str) else value


_LIST = BeforeValidator(_comma_separated)


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix=PREFIX, env_ignore_empty=True, frozen=True)

    host: str = "127.0.0.1"
    port: Annotated[int, Field(ge=0, le=65535)] = 8000
    workers: PositiveInt = 1
    root_path: Annotated[str, BeforeValidator(lambda path: path.rstrip("/")), Field(pattern=r"^(/[\w.~-]+)*$")] = ""
    trusted_proxies: Annotated[tuple[str, ...], NoDecode, _LIST] = ("127.0.0.1",)
    cors_origins: Annotated[tuple[str, ...], NoDecode, _LIST] = ()
    log_level: Annotated[Literal["debug", "info", "warning", "error"], BeforeValidator(str.lower)] = "info"
    catalog_folders: Annotated[tuple[Path, ...], NoDecode, _LIST] = ()
    max_body_bytes: PositiveInt = 32 * 1024 * 1024
    max_batch_items: PositiveInt = 20_000
    max_load_cases: PositiveInt = 200_000
    max_report_items: PositiveInt = 500


def read_settings(**overrides: Any) -> Settings:
    try:
        return Settings(**overrides)
    except ValidationError as error:
        faults = (f"{PREFIX}{str(fault['loc'][0]).upper()}: {fault['msg']}" for fault in error.errors())
        raise SettingsError("; ".join(faults)) from None
