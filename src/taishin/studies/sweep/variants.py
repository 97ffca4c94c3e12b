"""The model of one damper level and one value of each varied parameter."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from taishin.analysis.dampers import with_damper_level
from taishin.errors import InputError, located
from taishin.models.model import Model, read_model
from taishin.settings import Settings


class Change(Settings):
    key: str
    value: Any
    is_factor: bool


def variant(file: Path, level: float | None, dampers: str, changes: list[Change] | None = None) -> Model:
    """The changes come first, so a damper level holds for the changed weight."""
    values = {change.key: _times(change) if change.is_factor else change.value for change in changes or []}
    model = read_model(file)
    if changes:
        with located("with " + ", ".join(f"{c.key} {'times' if c.is_factor else '='} {c.value}" for c in changes)):
            model = read_model(file, values)
    with located(file):
        return model if level is None else with_damper_level(model, level, dampers)


def _times(change: Change) -> Callable[[Any], float]:
    def scaled(written: Any) -> float:
        if not isinstance(written, int | float) or isinstance(written, bool):
            raise InputError(f"{change.key}: factors need a number there in the model file")
        return change.value * written

    return scaled
