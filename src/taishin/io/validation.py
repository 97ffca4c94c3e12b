"""Checks a file's content against its settings. An error names the file, line and cause."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

from pydantic import TypeAdapter, ValidationError

from taishin.errors import InputError
from taishin.io.yaml_files import line_of

T = TypeVar("T")
Keys = tuple[str | int, ...]
"""They lead to an entry of a file."""
_MOST_PROBLEMS = 3


def validated(
    kind: type[T] | Any,
    content: Any,
    path: Path | None = None,
    as_written: Callable[[Keys], Keys] = tuple,
) -> T:
    """Convert `content` to `kind`, or refuse it.

    `path` is its file, for the messages. `as_written` gives the keys that an entry of `content` has there.
    """
    try:
        return TypeAdapter(kind).validate_python(content)
    except ValidationError as error:
        problems = error.errors(include_url=False)
    # Several entries may come from one place of the file.
    different = list(dict.fromkeys((as_written(_keys(problem)), _cause(problem)) for problem in problems))
    lines = [_message(keys, cause, path) for keys, cause in different[:_MOST_PROBLEMS]]
    if len(different) > _MOST_PROBLEMS:
        lines.append(f"and {len(different) - _MOST_PROBLEMS} more")
    raise InputError("\n".join(lines))


def _keys(problem: Any) -> Keys:
    further_keys = problem.get("ctx", {}).get("keys", ())
    return (*problem["loc"], *further_keys)


def _message(keys: Keys, cause: str, path: Path | None) -> str:
    """A problem as `file, line: dotted.key: cause`."""
    line = line_of(path, keys) if path and path.is_file() else None
    file = f"{path}, line {line}" if line else str(path or "")
    dotted_key = ".".join(map(str, keys))
    return ": ".join(part for part in (file, dotted_key, cause) if part)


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
