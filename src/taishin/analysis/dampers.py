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
AnyKind = TypeVar("AnyKind", bound=Model)


def damper_levels(model: Model, group: str = "damper") -> dict[str, float]:
    """The damper level of each direction that has dampers called `group`.

    The damper level is the yield shear of the first storey's dampers over the building's weight.
    If the first storey has no damper, the lowest storey that has one counts. An oil damper counts
    with its relief force.
    """
    if not isinstance(model, Building):
        return {}
    yield_shears: dict[str, dict[int, float]] = defaultdict(lambda: defaultdict(float))
    for axis, storey, springs in _storey_springs(model):
        if group in springs:
            _, yield_force = springs[group].yield_point
            yield_shears[axis][storey] += yield_force
    for entry in model.dampers:
        if entry.group == group:
            lowest, _ = entry.storeys
            axis, cosine = _line_of_action(model, entry)
            _, yield_force = entry.device.yield_point
            yield_shears[axis][lowest] += cosine * entry.size(lowest) * yield_force

    weight = GRAVITY * sum(storey.mass for storey in model.storeys)
    levels = {}
    for axis, by_storey in yield_shears.items():
        lowest = min(by_storey)
        levels[axis] = by_storey[lowest] / weight
    return levels


def with_damper_level(model: AnyKind, level: float, group: str = "damper") -> AnyKind:
    """A copy of the model, with its dampers and storey springs called `group` scaled to a level.

    All those of one direction are scaled by one factor. Supports are scaled with their devices.
    Level 0 has no dampers.
    """
    present_levels = damper_levels(model, group)
    if level and not present_levels:
        cause = f"has no storey springs called '{group}', and no such dampers"
        raise InputError(f"{cause}, to bring to level {level:g}")
    if level and any(math.isnan(present) for present in present_levels.values()):
        raise InputError(f"its springs called '{group}' have no yield force to define a damper level by")
    sized = model.model_copy(deep=True)
    if not isinstance(sized, Building):
        return sized

    # Storeys may share one mapping of springs, which must be scaled only once.
    distinct = {id(springs): (axis, springs) for axis, _, springs in _storey_springs(sized)}
    for axis, springs in distinct.values():
        law = springs.pop(group, None)
        if law and level:
            springs[group] = law.scaled(level / present_levels[axis])

    dampers = []
    for entry in sized.dampers:
        if entry.group != group:
            dampers.append(entry)
        elif level:
            axis, _ = _line_of_action(sized, entry)
            dampers.append(entry.scaled(level / present_levels[axis]))
    return cast(AnyKind, sized.model_copy(update={"dampers": dampers}))


def with_damping_period(structure: Structure, period: float) -> Structure:
    """The structure with its damping ratio taken at `period`, in place of its own first period.

    Dampers shorten the first period, which would lessen the frame's viscous damping. Passing the
    bare frame's period prevents that.
    """
    first_period = modes(structure, 1).periods[0]
    ratio = float(structure.damping.ratio * period / first_period)
    return replace(structure, damping=structure.damping.model_copy(update={"ratio": ratio}))


def _line_of_action(model: Building, entry: Dampers) -> tuple[str, float]:
    """The direction of the entry's lowest damper, and the cosine of its slope."""
    if isinstance(model, FrameModel) and isinstance(entry, FrameDampers):
        frame = model.frames[model.frame_index(entry)]
        lowest, _ = entry.storeys
        cosine, _ = entry.slope(frame, model.storeys[lowest - 1].height)
        return frame.direction, cosine
    return "x", 1.0


def _storey_springs(model: Building) -> Iterator[tuple[str, int, dict[str, Law]]]:
    """Each mapping of storey springs in the model, after its direction and its storey's number."""
    if isinstance(model, FrameModel):
        storey_axis = model.axis or "x"
        frames = model.frames
    else:
        storey_axis = "x"
        frames = []
    for number, storey in enumerate(model.storeys, 1):
        yield storey_axis, number, storey.springs
    for frame in frames:
        for number, springs in enumerate(frame.springs, 1):
            yield frame.direction, number, springs
