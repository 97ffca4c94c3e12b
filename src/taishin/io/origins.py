"""Where each input comes from.

Any value in a model or study file, a whole table too, may be written `{origin: ..., value: ..., ...}`.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import model_validator

from taishin.errors import InputError, located
from taishin.io.validation import validated
from taishin.io.yaml_files import read_yaml
from taishin.settings import Settings, suggestion


class Declaration(Settings):
    origin: Literal["published", "derived", "assumed", "calibrated"]
    value: Any
    unit: str = ""
    reason: str = ""
    """Where it is printed, how it is derived, or why it is assumed."""
    range: tuple[float, float] | None = None
    """The plausible range of an assumed number."""
    claim: str | list[str] = ""
    """The claims that a calibrated value is fitted to."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        is_number = isinstance(self.value, int | float) and not isinstance(self.value, bool)
        if self.origin == "assumed" and not self.reason:
            raise ValueError("an assumed input needs a reason")
        if self.origin == "assumed" and is_number and self.range is None:
            raise ValueError("an assumed number needs a range")
        if self.origin == "calibrated" and not self.claim:
            raise ValueError("a calibrated input needs the claim that it is fitted to")
        return self


def split_origins(content: Any) -> tuple[Any, dict[str, Declaration]]:
    """The plain values, and the declarations by dotted key, such as `storeys.0.mass`."""
    declared: dict[str, Declaration] = {}

    def plain(node: Any, keys: tuple[str, ...]) -> Any:
        if isinstance(node, dict) and {"origin", "value"} <= node.keys():
            value = plain(node["value"], keys)
            with located(".".join(keys)):
                declared[".".join(keys)] = validated(Declaration, node | {"value": value})
            return value
        if isinstance(node, dict):
            return {key: plain(item, (*keys, str(key))) for key, item in node.items()}
        if isinstance(node, list):
            return [plain(item, (*keys, str(index))) for index, item in enumerate(node)]
        return node

    return plain(content, ()), declared


def read_inputs(path: Path) -> tuple[Any, dict[str, Declaration]]:
    content = read_yaml(path)
    with located(path):
        return split_origins(content)


def with_values(content: Any, values: Mapping[str, Any]) -> Any:
    """A copy of plain content with the entries at dotted keys replaced. `*` stands for every entry of a level.

    A value that is a function is given the entry that it replaces, or None where there is none.
    """

    def replaced(node: Any, keys: list[str], value: Any, whole: str) -> Any:
        if not keys:
            return value(node) if callable(value) else value
        key, *rest = keys
        if isinstance(node, list) and (key == "*" or (key.isdigit() and int(key) < len(node))):
            return [replaced(item, rest, value, whole) if key in ("*", str(i)) else item for i, item in enumerate(node)]
        if isinstance(node, dict) and (key == "*" or key in map(str, node)):
            return {k: replaced(item, rest, value, whole) if key in ("*", str(k)) else item for k, item in node.items()}
        if isinstance(node, dict) and not rest:
            return node | {key: replaced(None, [], value, whole)}
        hint = f"; {suggestion(key, [str(name) for name in node])}" if isinstance(node, dict) else ""
        hint = f"; its {len(node)} entries count from 0" if isinstance(node, list) else hint
        raise InputError(f"{whole}: there is no entry '{key}'{hint}")

    for dotted, value in values.items():
        content = replaced(content, dotted.split("."), value, dotted)
    return content
