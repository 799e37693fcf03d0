"""Reading catalogue files, with every fault tied to its file, line and place."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any, TypeVar

import yaml
from pydantic import TypeAdapter, ValidationError

Shape = TypeVar("Shape")
_SafeLoader: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)
_ROW = re.compile(r"\brow (\d+)")
_MAYBE_BARE_TAG = re.compile(r"!\s")
_WHOLE_NUMBER = re.compile(r"[-+]?\d+")


def _text(file: Path) -> str:
    content = file.read_bytes()
    if content.startswith((b"\xff\xfe", b"\xfe\xff")):
        return content.decode("utf-16")
    try:
        return content.decode("utf-8-sig")
    except UnicodeDecodeError:
        return content.decode("cp1252")


def node_at(file: Path, place: str) -> yaml.Node | None:
    """The innermost node that a place such as `actions.uplift` or `products, row 2` leads to."""
    try:
        node: yaml.Node | None = yaml.compose(_text(file), _SafeLoader)
    except (yaml.YAMLError, OSError, ValueError):
        return None
    rest, found = _ROW.sub(lambda row: f"rows.{int(row[1]) - 1}", place).replace(", ", ".") + ".", None
    while isinstance(node, yaml.CollectionNode):
        children = node.value if isinstance(node, yaml.MappingNode) else enumerate(node.value)
        named = [(str(getattr(key, "value", key)), child) for key, child in children]
        # The longest, because a table's name may hold a full stop.
        name, node = max(
            (each for each in named if rest.startswith(f"{each[0]}.")), key=_name_length, default=("", None)
        )
        found, rest = node or found, rest[len(name) + 1 :]
    return found


def _name_length(entry: tuple[str, yaml.Node | None]) -> int:
    return len(entry[0])


def located_text(file: Path, place: str, problem: str) -> str:
    row = _ROW.match(problem)
    node = None if problem.startswith("line ") else node_at(file, f"{place}, {row[0]}" if row else place)
    return f"{file}: {place}: {problem}{f' (line {node.start_mark.line + 1})' if node else ''}"


class CatalogError(Exception):
    def __init__(self, file: Path, place: str, problem: str) -> None:
        super().__init__(located_text(file, place, problem))


@contextmanager
def located(file: Path, place: str) -> Iterator[None]:
    try:
        yield
    except (ValueError, TypeError, ArithmeticError) as error:
        raise CatalogError(file, place, str(error)) from None


class MaybeDecimal(list[int]):
    """`[1,5]`: two whole numbers, or 1.5 with a decimal comma."""

    line: int


class _CarefulLoader(_SafeLoader):  # type: ignore[misc]
    """Refuses what YAML 1.1 would read as something that its author did not mean."""

    def construct_mapping(self, node: yaml.MappingNode, deep: bool = False) -> Any:
        seen = set()
        for key, _ in node.value:
            if str(key.value) in seen:
                raise yaml.MarkedYAMLError(problem=f"duplicate key '{key.value}'", problem_mark=key.start_mark)
            seen.add(str(key.value))
        return super().construct_mapping(node, deep)

    def construct_number(self, node: yaml.ScalarNode) -> Any:
        text = node.value
        number = self.construct_yaml_int(node) if node.tag.endswith("int") else self.construct_yaml_float(node)
        if ":" in text:
            cure = f"write {text.replace(':', '.', 1)} for a decimal, or put it in quotes for a text"
        elif _WHOLE_NUMBER.fullmatch(text) and int(text) != number:
            cure = f"write {int(text)} for a number, or put it in quotes for a text"
        else:
            return number
        raise yaml.MarkedYAMLError(problem=f"YAML reads {text} as {number}: {cure}", problem_mark=node.start_mark)

    def construct_text(self, node: yaml.ScalarNode) -> str:
        """Interned, since a name that is the very object in a formula is found sooner."""
        return sys.intern(self.construct_yaml_str(node))

    def construct_list(self, node: yaml.SequenceNode) -> Any:
        items = self.construct_sequence(node, deep=True)
        if len(items) != 2 or not all(_WHOLE_NUMBER.fullmatch(str(each.value)) for each in node.value):
            return items
        if node.value[1].start_mark.index - node.value[0].end_mark.index > 1:
            return items
        doubtful = MaybeDecimal(items)
        doubtful.line = node.start_mark.line + 1
        return doubtful


_CarefulLoader.add_constructor("tag:yaml.org,2002:int", _CarefulLoader.construct_number)
_CarefulLoader.add_constructor("tag:yaml.org,2002:float", _CarefulLoader.construct_number)
_CarefulLoader.add_constructor("tag:yaml.org,2002:str", _CarefulLoader.construct_text)
_CarefulLoader.add_constructor("tag:yaml.org,2002:seq", _CarefulLoader.construct_list)


def read_file(file: Path, shape: TypeAdapter[Shape]) -> Shape:
    return validated(file, content_of(file), shape)


def _refuse_bare_tag(text: str) -> None:
    """YAML would drop the ! of `when: ! wet`, and so turn the test round."""
    for token in yaml.scan(text, _SafeLoader) if _MAYBE_BARE_TAG.search(text) else ():
        if isinstance(token, yaml.TagToken) and token.value[1] == "!":
            raise yaml.MarkedYAMLError(problem="YAML drops a lone !: write not", problem_mark=token.start_mark)


def content_of(file: Path) -> Any:
    try:
        text = _text(file)
        _refuse_bare_tag(text)
        return yaml.load(text, _CarefulLoader)
    except yaml.MarkedYAMLError as error:
        line = f"line {error.problem_mark.line + 1}" if error.problem_mark else "YAML"
        raise CatalogError(file, line, str(error.problem)) from None
    except (yaml.YAMLError, OSError, ValueError) as error:
        raise CatalogError(file, "file", str(error)) from None


def validated(file: Path, content: Any, shape: TypeAdapter[Shape]) -> Shape:
    try:
        return shape.validate_python(content)
    except ValidationError as error:
        faults = sorted(error.errors(), key=lambda fault: fault["type"] != "extra_forbidden")
        place = ".".join(str(step) for step in faults[0]["loc"]) or "top level"
        problem = "unknown key" if faults[0]["type"] == "extra_forbidden" else faults[0]["msg"]
        raise CatalogError(file, place, problem.removeprefix("Value error, ")) from None
