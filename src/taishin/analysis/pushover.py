"""Pushover under a fixed pattern of forces, monotonic or cyclic."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from taishin.analysis.gauges import gauge_coords
from taishin.analysis.patterns import floor_forces
from taishin.analysis.progress import Progress
from taishin.analysis.springs import spring_coords
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.solver.linear import Linear
from taishin.solver.static import PatternPush
from taishin.solver.structure import Gauge, Structure, direction

LARGEST_DRIFT_STEP = 2e-4


def pushover(
    model: Model | Structure,
    angle: float = 0.0,
    drift: float | None = None,
    protocol: Sequence[float] | Floats | None = None,
    *,
    steps: int = 200,
    pattern: str = "ai",
    period: float | None = None,
    control_storey: int | None = None,
    springs: bool = False,
    gauges: Mapping[str, Gauge] | None = None,
    progress: Progress = iter,
) -> xr.Dataset:
    """Push the top from rest to `drift` times its height in `steps` steps, or to each displacement of `protocol`.

    `control_storey` puts the floor above that storey in place of the top. Every static gauge of the model, and each
    of `gauges`, is given by step; `springs` adds each spring's deformation over its yield deformation.
    """
    structure = model.build() if isinstance(model, Model) else model
    control = structure.floors[(control_storey or 0) - 1]
    targets = _targets(drift, protocol, steps, control.elevation)
    _check_direction(structure, angle)
    forces = floor_forces(structure, pattern, angle, period)
    loads = sum((floor.along(angle) * force for floor, force in zip(structure.floors, forces, strict=True)), Linear())
    watched = {name: gauge for name, gauge in structure.gauges.items() if "acceleration" not in name} | dict(
        gauges or {}
    )
    push = PatternPush(structure, loads, control.along(angle), watched)

    shears, readings, deformations = [], [], []
    rows = [spring.row for spring in structure.springs] if springs else []
    for target in progress(targets.tolist()):
        parts = math.ceil(abs(target - push.measured) / (LARGEST_DRIFT_STEP * control.elevation) - 1e-6)
        for stop in np.linspace(push.measured, target, max(parts, 1) + 1)[1:]:
            push.push_to(stop)
        shears.append(push.load_factor)
        readings.append(push.readings)
        deformations.append(push.deformation[rows])

    data = {
        name: variable(("step", *gauge.coords), [reading[name] for reading in readings], gauge.units, gauge.long_name)
        for name, gauge in watched.items()
    }
    data["displacement"] = variable("step", targets, "m", "displacement of the control floor along the load")
    data["base_shear"] = variable("step", shears, "N", "sum of the applied lateral forces")
    data["force_share"] = variable("storey", forces, "1", "share of the base shear applied at the floor")
    coords = gauge_coords(watched) | {"step": variable("step", np.arange(len(targets)), "1", "step")}
    if springs:
        positive = [spring.law.yield_point[0] for spring in structure.springs]
        negative = [spring.law.negative_yield_point[0] for spring in structure.springs]
        ratios = np.array(deformations) / np.where(np.array(deformations) < 0, negative, positive)
        data["ductility"] = variable(("step", "spring"), ratios, "1", "deformation over yield deformation, signed")
        coords |= spring_coords(structure.springs)
    return xr.Dataset(data, coords, {"angle": angle, "pattern": pattern, "halvings": push.halvings})


def _targets(drift: float | None, protocol: Sequence[float] | Floats | None, steps: int, height: float) -> Floats:
    if (drift is None) == (protocol is None):
        raise InputError("give either a drift or a protocol")
    if steps < 1:
        raise InputError(f"a pushover needs at least one step, not {steps}")
    targets = np.array(protocol, float) if drift is None else np.linspace(0, drift * height, steps + 1)
    if not targets.size or not np.abs(targets).max() <= height:
        raise InputError(f"the displacements must be in metres, and within the model's height of {height:g} m")
    return targets


def _check_direction(structure: Structure, angle: float) -> None:
    if not math.isfinite(angle):
        raise InputError(f"the angle must be a finite number, not {angle}")
    top = structure.floors[-1]
    for axis, motion, part in zip("xy", (top.x, top.y), direction(angle), strict=True):
        if part and not motion:
            angles = "0 or 180" if axis == "y" else "90 or 270"
            raise InputError(f"the model is planar and cannot move along {axis}; push it at {angles} degrees")
