"""Sizing a model's dampers to a damper level."""

import math
from collections import defaultdict
from collections.abc import Iterator
from dataclasses import replace
from typing import TypeVar, cast

from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.models.dampers import Dampers, FrameDampers
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.shear import ShearModel
from taishin.solver.modes import modes
from taishin.solver.structure import Structure

Building = ShearModel | FrameModel
M = TypeVar("M", bound=Model)


def damper_levels(model: Model, group: str = "damper") -> dict[str, float]:
    """For each direction that has dampers called `group`, their level.

    The damper level is the yield shear of the first storey's dampers over the building's weight; where the first
    storey has none, that of the lowest storey that has. An oil damper counts with its relief force.
    """
    if not isinstance(model, Building):
        return {}
    shears: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for axis, storey, springs in _storey_springs(model):
        if group in springs:
            shears[axis][storey] += springs[group].yield_point[1]
    for entry in model.dampers:
        if entry.group == group:
            axis, cosine = _line_of_action(model, entry)
            shears[axis][entry.storeys[0]] += cosine * entry.size(entry.storeys[0]) * entry.device.yield_point[1]
    weight = GRAVITY * sum(storey.mass for storey in model.storeys)
    return {axis: by_storey[min(by_storey)] / weight for axis, by_storey in shears.items()}


def with_damper_level(model: M, level: float, group: str = "damper") -> M:
    """The model with its dampers and storey springs called `group` scaled, all by one factor in each direction.

    Supports are scaled with their devices. Level 0 has no dampers.
    """
    sized, written = model.model_copy(deep=True), damper_levels(model, group)
    if level and not written:
        raise InputError(f"has no storey springs called '{group}', and no such dampers, to bring to level {level:g}")
    if level and any(math.isnan(own) for own in written.values()):
        raise InputError(f"its springs called '{group}' have no yield force to define a damper level by")
    if not isinstance(sized, Building):
        return sized
    # Storeys may share one mapping of springs, which must be scaled only once.
    for axis, springs in {id(springs): (axis, springs) for axis, _, springs in _storey_springs(sized)}.values():
        if (law := springs.pop(group, None)) and level:
            springs[group] = law.scaled(level / written[axis])
    dampers = [
        entry.scaled(level / written[_line_of_action(sized, entry)[0]]) if entry.group == group else entry
        for entry in sized.dampers
        if level or entry.group != group
    ]
    return cast(M, sized.model_copy(update={"dampers": dampers}))


def with_damping_period(structure: Structure, period: float) -> Structure:
    """The structure with its damping ratio taken at `period`, such as the bare frame's, in place of its own first.

    Dampers shorten the first period, and would otherwise lessen the frame's viscous damping.
    """
    ratio = float(structure.damping.ratio * period / modes(structure, 1).periods[0])
    return replace(structure, damping=structure.damping.model_copy(update={"ratio": ratio}))


def _line_of_action(model: Building, entry: Dampers) -> tuple[str, float]:
    """The direction of the entry's lowest damper, and the cosine of its slope."""
    if isinstance(model, FrameModel) and isinstance(entry, FrameDampers):
        frame = model.frames[model.frame_index(entry)]
        return frame.direction, entry.slope(frame, model.storeys[entry.storeys[0] - 1].height)[0]
    return "x", 1.0


def _storey_springs(model: Building) -> Iterator[tuple[str, int, dict[str, Law]]]:
    for number, storey in enumerate(model.storeys, 1):
        yield getattr(model, "axis", None) or "x", number, storey.springs
    for frame in getattr(model, "frames", []):
        for number, springs in enumerate(frame.springs, 1):
            yield frame.direction, number, springs
