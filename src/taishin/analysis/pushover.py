"""Pushover under a fixed pattern of forces, monotonic or cyclic."""

import math
from collections.abc import Mapping, Sequence

import numpy as np
import xarray as xr

from taishin.analysis.gauges import gauge_coords
from taishin.analysis.members import MemberTally, failed_shear_springs, warn_of_shear_failures
from taishin.analysis.patterns import floor_forces, load_pattern
from taishin.analysis.plausibility import warn_of_units
from taishin.analysis.response_checks import warn_of_strains, warn_of_strokes
from taishin.analysis.springs import spring_coords, yield_deformations
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.progress import Progress
from taishin.solver.static import PatternPush
from taishin.solver.structure import Gauge, Structure, direction
from taishin.warning import keeps_warnings

LARGEST_DRIFT_STEP = 2e-4
"""The solver's largest step, over the height of the control floor."""


@keeps_warnings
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
    """Push a model sideways under a fixed pattern of forces. Give `drift` or `protocol`.

    Parameters
    ----------
    model
        The building or the column.
    angle
        The direction of the load, in degrees counter-clockwise from x.
    drift
        Push the control floor from rest to this share of its height.
    protocol
        Push the control floor to each of these displacements in turn, in m.
    steps
        The number of equal steps up to `drift`.
    pattern
        The distribution of the forces over the floors: `ai`, `triangular` or `uniform`.
    period
        The period of the Ai distribution, in s. The default is the dominant period along the load.
    control_storey
        The storey under the control floor, counted from 1. The default is the top storey.
    springs
        Whether to add `ductility`, each spring's deformation over its yield deformation. A general frame
        then also gives its members' end forces and ductilities, and `yield_order`.
    gauges
        More quantities to watch, besides the model's own gauges.
    progress
        Wraps the list of steps, as `tqdm` does.

    Returns
    -------
    xarray.Dataset
        `displacement` (m), `base_shear` (N) and every static gauge, over `step`. It also has
        `force_share` over `storey`.
    """
    structure = model.build() if isinstance(model, Model) else model
    if control_storey is not None and not 1 <= control_storey <= len(structure.floors):
        raise InputError(f"the control storey must be from 1 to {len(structure.floors)}, not {control_storey}")
    control = structure.floors[control_storey - 1] if control_storey else structure.floors[-1]
    targets = _targets(drift, protocol, steps, control.elevation)
    _check_direction(structure, angle)
    warn_of_units(structure)
    forces = floor_forces(structure, pattern, angle, period)
    watched = {name: gauge for name, gauge in structure.gauges.items() if "acceleration" not in name}
    watched.update(gauges or {})
    loads = load_pattern(structure, forces, angle)
    members = MemberTally(structure, detailed=springs)
    push = PatternPush(structure, loads, control.along(angle), watched | members.gauges)
    members.warn_of_gravity(push)

    shears = []
    readings = []
    deformations = []
    spring_rows = [spring.row for spring in structure.springs] if springs else []
    largest_deformation = abs(push.deformation)
    bearing_strokes = []
    for target in progress(targets.tolist()):
        _push_in_small_steps(push, target, LARGEST_DRIFT_STEP * control.elevation)
        shears.append(push.load_factor)
        readings.append(push.readings)
        deformations.append(push.deformation[spring_rows])
        largest_deformation = np.maximum(largest_deformation, abs(push.deformation))
        bearing_strokes.append(_bearing_strokes(structure, push))

    data = {}
    for name, gauge in watched.items():
        by_step = [reading[name] for reading in readings]
        data[name] = variable(("step", *gauge.coords), by_step, gauge.units, gauge.long_name)
    data["displacement"] = variable("step", targets, "m", "displacement of the control floor along the load")
    data["base_shear"] = variable("step", shears, "N", "sum of the applied lateral forces")
    data["force_share"] = variable("storey", forces, "1", "share of the base shear applied at the floor")
    data.update(members.by_step(readings, targets))
    coords = gauge_coords(watched) | members.coords
    coords["step"] = variable("step", np.arange(len(targets)), "1", "step")
    if springs:
        data["ductility"] = _signed_ductility(structure, np.array(deformations))
        coords.update(spring_coords(structure.springs))
    dataset = xr.Dataset(data, coords, {"angle": angle, "pattern": pattern, "halvings": push.halvings})
    warn_of_shear_failures(members.shear_failures(*readings) + failed_shear_springs(structure, largest_deformation))
    warn_of_strains(push.passed_bounds())
    if structure.isolation:
        at_bearings = xr.DataArray(bearing_strokes, dims=("step", "isolation_storey"))
        along_frames = abs(dataset["isolation_stroke"])
        warn_of_strokes(structure, along_frames.where(along_frames > at_bearings, at_bearings))
    return dataset


def _bearing_strokes(structure: Structure, push: PatternPush) -> list[float]:
    """For each isolation storey, the largest resultant stroke of a bearing that acts both ways, or 0."""
    strokes = dict.fromkeys(structure.isolation, 0.0)
    if not strokes:
        return []
    deformation = push.deformation
    for spring in structure.springs:
        if spring.isolates_in_plan and spring.tags["axis"] == "x":
            # Its row along y is the next.
            stroke = math.hypot(deformation[spring.row], deformation[spring.row + 1])
            strokes[spring.storey] = max(strokes[spring.storey], stroke)
    return list(strokes.values())


def _push_in_small_steps(push: PatternPush, target: float, largest_step: float) -> None:
    step_count = max(math.ceil(abs(target - push.measured) / largest_step - 1e-6), 1)
    for stop in np.linspace(push.measured, target, step_count + 1)[1:]:
        push.push_to(stop)


def _signed_ductility(structure: Structure, deformations: Floats) -> xr.Variable:
    positive, negative = yield_deformations(structure.springs)
    ratios = deformations / np.where(deformations < 0, negative, positive)
    return variable(("step", "spring"), ratios, "1", "deformation over yield deformation, signed")


def _targets(drift: float | None, protocol: Sequence[float] | Floats | None, steps: int, height: float) -> Floats:
    """The displacement of the control floor at each step."""
    if (drift is None) == (protocol is None):
        raise InputError("give either a drift or a protocol")
    if steps < 1:
        raise InputError(f"a pushover needs at least one step, not {steps}")
    targets = np.array(protocol, float) if drift is None else np.linspace(0, drift * height, steps + 1)
    # The comparison is negated so that NaN is refused too.
    if not targets.size or not np.abs(targets).max() <= height:
        raise InputError(f"the displacements must be in metres, and within the model's height of {height:g} m")
    return targets


def _check_direction(structure: Structure, angle: float) -> None:
    if not math.isfinite(angle):
        raise InputError(f"the angle must be a finite number, not {angle}")
    top = structure.floors[-1]
    along_x, along_y = direction(angle)
    if along_x and not top.x:
        raise InputError("the model is planar and cannot move along x; push it at 90 or 270 degrees")
    if along_y and not top.y:
        raise InputError("the model is planar and cannot move along y; push it at 0 or 180 degrees")
