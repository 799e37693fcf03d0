"""Reading catalogue files, with every fault tied to its file and place."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError

Shape = TypeVar("Shape")
_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


class CatalogError(Exception):
    def __init__(self, file: Path, place: str, problem: str) -> None:
        super().__init__(f"{file}: {place}: {problem}")


@contextmanager
def located(file: Path, place: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, ArithmeticError) as error:
        raise CatalogError(file, place, str(error)) from None


class _UniqueKeyLoader(_SafeLoader):  # type: ignore[misc]
    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"duplicate key '{key.value}'", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)


def read_file(file: Path, shape: TypeAdapter[Shape]) -> Shape:
    try:
        content = yaml.load(file.read_bytes(), _UniqueKeyLoader)
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}" if error.problem_mark else "YAML"
        raise CatalogError(file, line, str(error.problem)) from None
    except (yaml.YAMLError, OSError, ValueError) as error:
        raise CatalogError(file, "file", str(error)) from None
    try:
        return shape.validate_python(content)
    except ValidationError as error:
        faults = sorted(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        place = ".".join(str(step) for step in faults[0]["loc"]) or "top level"
        problem = "unknown key" if faults[0]["type"] == "extra_forbidden" else faults[0]["msg"]
        raise CatalogError(file, place, problem) from None
