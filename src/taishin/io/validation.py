"""Checks a file's content against its settings, with errors that name the file, the line and the cause."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from taishin.errors import InputError
from taishin.io.yaml_files import line_of

T = TypeVar("T")
_MOST_PROBLEMS = 3


def validated(kind: type[T] | Any, content: Any, path: Path | None = None) -> T:
    """`content` as `kind`. `path` is the file that it came from, for the messages."""
    try:
        return TypeAdapter(kind).validate_python(content)
    except ValidationError as error:
        problems = error.errors(include_url=False)
    lines = [_describe(problem, path) for problem in problems[:_MOST_PROBLEMS]]
    if len(problems) > _MOST_PROBLEMS:
        lines.append(f"and {len(problems) - _MOST_PROBLEMS} more")
    raise InputError("\n".join(lines))


def _describe(problem: Any, path: Path | None) -> str:
    keys = (*problem["loc"], *problem.get("ctx", {}).get("keys", ()))
    cause = problem["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if problem["type"] == "missing":
        cause = "is missing"
    elif problem["input"] is None and problem["type"] != "placed":
        cause = "is empty"
    elif problem["type"] in ("model_type", "dict_type"):
        cause = "should be a mapping of `key: value` entries"
    elif problem["type"] in ("list_type", "tuple_type"):
        cause = "should be a list in brackets, such as [1, 2]"
    elif problem["type"] == "float_parsing":
        cause = f"should be a plain number in SI units, such as 3.5 or 24e6, not {problem['input']!r:.60}"
    elif problem["type"] != "placed" and isinstance(problem["input"], int | float | str):
        cause += f", not {problem['input']!r:.60}"
    line = line_of(path, keys) if path and path.is_file() else None
    file = f"{path}, line {line}" if line else str(path or "")
    return ": ".join(part for part in (file, ".".join(map(str, keys)), cause) if part)
