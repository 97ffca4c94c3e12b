"""Where each input comes from.

Any value in a model or study file may be written as `{origin: ..., value: ..., ...}`.
So may a whole table.
"""

from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, Self

from pydantic import Field, model_validator

from taishin.errors import InputError, located
from taishin.io.validation import validated
from taishin.io.yaml_files import read_yaml
from taishin.quantities import measure_in, si_unit
from taishin.settings import Settings, Unit, problem_at, suggestion


class Declaration(Settings):
    """It may stand in place of any value of a model or a study, and says where that value comes from."""

    origin: Literal["published", "derived", "assumed", "calibrated"]
    """Where the value comes from."""
    value: Any
    """The value itself. It may be a whole table."""
    unit: str = ""
    """A label for the report, which converts nothing. To convert, write the value with its unit, as in `800 t`."""
    reason: str = ""
    """Where it is printed, how it is derived, or why it is assumed."""
    range: tuple[float, float] | None = None
    """The plausible range of an assumed number."""
    readings: dict[str, Any] = Field(default_factory=dict)
    """Other fair values of an assumed input, each under a name. Every full run shows what they change."""
    claim: str | list[str] = ""
    """The claims that a calibrated value is fitted to."""

    @model_validator(mode="before")
    @classmethod
    def _in_si_units(cls, content: Any) -> Any:
        """A value such as `800 t` becomes a number, so that an ensemble can draw it from its range."""
        measure = measure_in(content.get("value")) if isinstance(content, dict) else None
        if not measure:
            return content
        unit = si_unit(measure.dimension)
        converted = {**content, "value": float(measure.size), "unit": "" if unit == "1" else unit}
        ends = content.get("range")
        if isinstance(ends, list):
            if not all(isinstance(end, str) for end in ends) and unit != "1":
                raise problem_at(["range"], "needs a unit on each end, as the value has one")
            converted["range"] = [Unit(unit).convert(end) for end in ends]
        return converted

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        is_number = isinstance(self.value, int | float) and not isinstance(self.value, bool)
        if self.origin == "assumed" and not self.reason:
            raise ValueError("an assumed input needs a reason")
        if self.origin == "assumed" and is_number and self.range is None and not self.readings:
            raise ValueError("an assumed number needs a range")
        if self.readings and (self.origin != "assumed" or self.range):
            raise problem_at(["readings"], "are for an assumed input that has no range")
        if self.origin == "calibrated" and not self.claim:
            raise ValueError("a calibrated input needs the claim that it is fitted to")
        return self


def split_origins(content: Any) -> tuple[Any, dict[str, Declaration]]:
    """The plain values, and the declarations by dotted key, such as `storeys.0.mass`."""
    declarations: dict[str, Declaration] = {}

    def plain_value(node: Any, keys: tuple[str, ...]) -> Any:
        if isinstance(node, dict) and {"origin", "value"} <= node.keys():
            value = plain_value(node["value"], keys)
            dotted_key = ".".join(keys)
            with located(dotted_key):
                declarations[dotted_key] = validated(Declaration, {**node, "value": value})
            return value
        if isinstance(node, dict):
            return {key: plain_value(item, (*keys, str(key))) for key, item in node.items()}
        if isinstance(node, list):
            return [plain_value(item, (*keys, str(index))) for index, item in enumerate(node)]
        return node

    values = plain_value(content, ())
    return values, declarations


def read_inputs(path: Path) -> tuple[Any, dict[str, Declaration]]:
    """The plain values of a YAML file, and its declarations by dotted key."""
    content = read_yaml(path)
    with located(path):
        return split_origins(content)


def with_values(content: Any, values: Mapping[str, Any]) -> Any:
    """A copy of plain content, with the entries at dotted keys replaced.

    In a key, `*` stands for every entry of a level. A value may be a function. It is given the
    entry that it replaces, or None where there is none.
    """
    for dotted_key, value in values.items():
        content = _replaced(content, dotted_key.split("."), value, dotted_key)
    return content


def _replaced(node: Any, keys: list[str], value: Any, dotted_key: str) -> Any:
    """A copy of `node` with `value` at `keys`, which are what remains of `dotted_key`."""
    if not keys:
        return value(node) if callable(value) else value
    key, *rest = keys

    def new_entry(name: object, entry: Any) -> Any:
        if key in ("*", str(name)):
            return _replaced(entry, rest, value, dotted_key)
        return entry

    hint = ""
    if isinstance(node, list):
        if key == "*" or (key.isdigit() and int(key) < len(node)):
            return [new_entry(index, entry) for index, entry in enumerate(node)]
        hint = f"; its {len(node)} entries count from 0"
    elif isinstance(node, dict):
        names = [str(name) for name in node]
        if key == "*" or key in names:
            return {name: new_entry(name, entry) for name, entry in node.items()}
        if not rest:  # Only the last key may be new.
            return {**node, key: new_entry(key, None)}
        hint = f"; {suggestion(key, names)}"
    raise InputError(f"{dotted_key}: there is no entry '{key}'{hint}")
