"""Each storey's shear against its drift in a pushover of the members alone, and where its first member yields."""

import math

import numpy as np
import xarray as xr

from taishin.analysis.patterns import floor_forces
from taishin.arrays import Floats
from taishin.constants import Axis
from taishin.errors import InputError
from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import Law
from taishin.io.datasets import variable
from taishin.models.frame import FrameModel
from taishin.solver.linear import Linear
from taishin.solver.static import ImposedPush, PatternPush, Static
from taishin.solver.structure import Structure

ANGLES = {"x": 0.0, "y": 90.0}
_STEPS_TO_LIMIT = 200
_MOST_OVERSHOOT = 3.0
_REACHED = 1 - 1e-9


def framed_storeys(model: FrameModel, axis: Axis) -> list[bool]:
    """For each storey, whether it has columns that bend along `axis`."""
    frames = [frame for frame in model.frames if frame.direction == axis]
    if not frames:
        raise InputError(f"has no frame along {axis}")
    return [
        any(frame.section_name("column", storey, line) for frame in frames for line in range(len(frame.lines)))
        for storey in range(1, len(model.storeys) + 1)
    ]


def bare_frame(model: FrameModel) -> FrameModel:
    """Without P-delta, dampers and storey springs. A storey that has only springs keeps them, but they cannot yield."""
    framed = {frame.direction: framed_storeys(model, frame.direction) for frame in model.frames}

    def kept(springs: dict[str, Law], axis: Axis, index: int) -> dict[str, Law]:
        stiff = {name: law for name, law in springs.items() if not law.rate_dependent and not framed[axis][index]}
        return {name: Elastic(stiffness=law.elastic_stiffness) for name, law in stiff.items()}

    storeys = [
        storey.model_copy(update={"springs": kept(storey.springs, model.frames[0].direction, index)})
        for index, storey in enumerate(model.storeys)
    ]
    frames = [
        frame.model_copy(update={"springs": [kept(row, frame.direction, i) for i, row in enumerate(frame.springs)]})
        for frame in model.frames
    ]
    return model.model_copy(update={"storeys": storeys, "frames": frames, "dampers": [], "p_delta": False})


def pattern_push(structure: Structure, forces: Floats, axis: Axis) -> PatternPush:
    """A push under `forces` on the floors, controlled at the top."""
    sways = [floor.along(ANGLES[axis]) for floor in structure.floors]
    loads = sum((sway * force for sway, force in zip(sways, forces, strict=True)), Linear())
    return PatternPush(structure, loads, sways[-1])


def storey_curves(model: FrameModel, axis: Axis = "x", limit: float = 0.02, pattern: str = "ai") -> xr.Dataset:
    """Push the bare frame until every storey with columns has passed the drift ratio `limit`.

    A strong storey may never get there under a fixed pattern. So once any storey has gone three times as far, those
    that are still short go on under imposed displacements, with the others held.
    """
    if not 0 < limit <= 0.1:
        raise InputError(f"the drift ratio must be above 0 and at most 0.1, not {limit:g}; 1/50 is 0.02")
    framed, structure = np.array(framed_storeys(model, axis)), bare_frame(model).build()
    heights = np.array([storey.height for storey in model.storeys])
    ends, log = limit * heights, _Log(structure, axis)
    push = pattern_push(structure, floor_forces(model.build(), pattern, ANGLES[axis]), axis)
    log.add(push)
    step = ends[framed].sum() / _STEPS_TO_LIMIT
    while (done := (log.drifts[-1] / ends)[framed]).min() < _REACHED and done.max() < _MOST_OVERSHOOT:
        push.push_to(push.measured + step)
        log.add(push)
    pushed, short = len(log.drifts), framed & (log.drifts[-1] < _REACHED * ends)
    if short.any():
        _impose_the_rest(structure, axis, log, np.where(short, ends - log.drifts[-1], 0.0))

    drifts, shears, usage = np.array(log.drifts), np.array(log.shears), np.array(log.usage)
    drifts[pushed:, ~short] = shears[pushed:, ~short] = usage[pushed:, ~short] = np.nan
    hinges = np.array([_first_hinge(drifts[:, i], shears[:, i], usage[:, i]) for i in range(len(heights))])
    drifts[:, ~framed] = shears[:, ~framed] = hinges[~framed] = np.nan
    data = {
        "storey_drift": variable(("step", "storey"), drifts, "m", "storey drift of the bare frame"),
        "storey_shear": variable(("step", "storey"), shears, "N", "storey shear of the bare frame"),
        "hinge_drift": variable("storey", hinges[:, 0], "m", "storey drift when its first member yields"),
        "hinge_shear": variable("storey", hinges[:, 1], "N", "storey shear when its first member yields"),
        "height": variable("storey", heights, "m", "storey height"),
    }
    storeys = variable("storey", np.arange(1, len(heights) + 1), "1", "storey, counted from the bottom")
    return xr.Dataset(data, {"storey": storeys}, {"limit": limit, "pattern": pattern})


class _Log:
    """By step and storey. A storey's members are its columns and the beams above and below it."""

    def __init__(self, structure: Structure, axis: Axis) -> None:
        self.axis = axis
        self.drifts: list[Floats] = []
        self.shears: list[Floats] = []
        self.usage: list[Floats] = []
        """The largest ductility among the storey's members. A multi-spring end nears its plastic moment only
        slowly, so its moment would put the first hinge far off the elastic line."""
        self.sways: list[Floats] = []
        springs = [s for s in structure.springs if s.tags.get("axis") == axis and math.isfinite(s.law.yield_point[1])]
        self._rows = np.array([spring.row for spring in springs], int)
        self._yields = np.array([(s.law.yield_point[0], -s.law.negative_yield_point[0]) for s in springs])
        self._members = np.array(
            [
                [spring.storey == storey or (spring.group, spring.storey + 1) == ("beam", storey) for spring in springs]
                for storey in range(1, len(structure.floors) + 1)
            ]
        )

    def add(self, push: Static) -> None:
        readings = push.readings
        self.sways.append(readings[f"displacement_{self.axis}"])
        self.drifts.append(np.diff(self.sways[-1] - self.sways[0], prepend=0.0))
        self.shears.append(readings[f"storey_shear_{self.axis}"])
        ductility = (push.deformation[self._rows, None] / self._yields.reshape(-1, 2)).max(axis=1)
        self.usage.append((self._members * ductility).max(axis=1, initial=0.0))


def _impose_the_rest(structure: Structure, axis: Axis, log: _Log, missing: Floats) -> None:
    held = [int(structure.vector(floor.along(ANGLES[axis])).argmax()) for floor in structure.floors]
    push, last = ImposedPush(structure, held), log.sways[-1]
    for sways in log.sways[1:]:
        push.push_to(sways)
    for share in np.linspace(0, 1, _STEPS_TO_LIMIT // 2 + 1)[1:]:
        push.push_to(last + share * np.cumsum(missing))
        log.add(push)


def _first_hinge(drift: Floats, shear: Floats, usage: Floats) -> tuple[float, float]:
    """The curve bends within the step in which a member yields, so the step before is continued to that point."""
    reached = np.flatnonzero(usage[1:] >= _REACHED) + 1
    if not reached.size:
        return math.nan, math.nan
    last = max(reached[0] - 1, 1)
    rise = usage[last] - usage[last - 1]
    beyond = (1 - usage[last]) / rise if rise > 0 else 1.0
    at = min(drift[last] + beyond * (drift[last] - drift[last - 1]), drift[reached[0]])
    slope = (shear[last] - shear[last - 1]) / (drift[last] - drift[last - 1])
    return float(at), float(min(shear[last] + slope * (at - drift[last]), shear[reached[0]]))
