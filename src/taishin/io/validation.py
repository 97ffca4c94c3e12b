"""Checks a file's content against its settings. An error names the file, line and cause."""

from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from taishin.errors import InputError
from taishin.io.yaml_files import line_of

T = TypeVar("T")
_MOST_PROBLEMS = 3


def validated(kind: type[T] | Any, content: Any, path: Path | None = None) -> T:
    """Convert `content` to `kind`, or refuse it. `path` is its file, for the messages."""
    try:
        return TypeAdapter(kind).validate_python(content)
    except ValidationError as error:
        problems = error.errors(include_url=False)
    lines = [_message(problem, path) for problem in problems[:_MOST_PROBLEMS]]
    if len(problems) > _MOST_PROBLEMS:
        lines.append(f"and {len(problems) - _MOST_PROBLEMS} more")
    raise InputError("\n".join(lines))


def _message(problem: Any, path: Path | None) -> str:
    """One of pydantic's problems as `file, line: dotted.key: cause`."""
    further_keys = problem.get("ctx", {}).get("keys", ())
    keys = (*problem["loc"], *further_keys)
    line = line_of(path, keys) if path and path.is_file() else None
    file = f"{path}, line {line}" if line else str(path or "")
    dotted_key = ".".join(map(str, keys))
    return ": ".join(part for part in (file, dotted_key, _cause(problem)) if part)


def _cause(problem: Any) -> str:
    """What is wrong, in plainer words than pydantic's."""
    kind = problem["type"]
    given = problem["input"]
    wording = problem["msg"].removeprefix("Value error, ").replace("Input should", "should")
    if kind == "placed":  # From `problem_at`, whose wording is complete.
        return wording
    if kind == "missing":
        return "is missing"
    if given is None:
        return "is empty"
    if kind in ("model_type", "dict_type"):
        return "should be a mapping of `key: value` entries"
    if kind in ("list_type", "tuple_type"):
        return "should be a list in brackets, such as [1, 2]"
    if kind == "float_parsing":
        return f"should be a number, such as 3.5 or 24e6, not {given!r:.60}"
    if isinstance(given, int | float | str):
        return f"{wording}, not {given!r:.60}"
    return wording
