"""The model of one damper level and one value of each varied parameter."""

from collections.abc import Callable
from pathlib import Path
from typing import Any

from taishin.analysis.dampers import with_damper_level
from taishin.errors import InputError, located
from taishin.models.model import Model, read_model
from taishin.quantities import Dimension, measure_in, si_unit
from taishin.settings import Settings


class Change(Settings):
    """One edit of the model file."""

    key: str
    value: Any
    is_factor: bool
    """Whether `value` multiplies the number in the file. Otherwise it replaces it."""


def variant(file: Path, level: float | None, dampers: str, changes: list[Change] | None = None) -> Model:
    """The task that makes one model of the sweep.

    Parameters
    ----------
    file
        The user's model file.
    level
        The yield shear of the first storey's dampers over the building's weight. None keeps them as written.
    dampers
        The name of the storey springs, or the group of the dampers, that `level` scales.
    changes
        Edits of the file. They are made first, so that `level` holds for the changed weight.

    Returns
    -------
    Model
        The workflow stores it as a model file.
    """
    # The file is first read as it is, so that a fault of its own is not blamed on a change.
    model = read_model(file)
    if changes:
        model = _read_with_changes(file, changes)
    if level is None:
        return model
    with located(file):
        return with_damper_level(model, level, dampers)


def _read_with_changes(file: Path, changes: list[Change]) -> Model:
    values: dict[str, Any] = {}
    descriptions = []
    for change in changes:
        if change.is_factor:
            values[change.key] = _multiplier(change)
            descriptions.append(f"{change.key} times {change.value}")
        else:
            values[change.key] = change.value
            descriptions.append(f"{change.key} = {change.value}")
    with located(f"with {', '.join(descriptions)}"):
        return read_model(file, values)


def _multiplier(change: Change) -> Callable[[Any], float | str]:
    """A function that `read_model` calls with the entry that is written at the change's key."""

    def multiply(written: Any) -> float | str:
        measure = measure_in(written)
        if measure and measure.dimension == Dimension():
            return change.value * float(measure.size)
        if measure:
            # The unit stays, so that the model still checks its dimension.
            return f"{change.value * float(measure.size)!r} {si_unit(measure.dimension)}"
        if not isinstance(written, int | float) or isinstance(written, bool):
            raise InputError(f"{change.key}: factors need a number there in the model file")
        return change.value * written

    return multiply
