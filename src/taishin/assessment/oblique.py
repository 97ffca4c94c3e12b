"""Pushovers and time histories of a space frame over input angles, reduced to what `interaction` needs."""

import math
from collections.abc import Sequence

import numpy as np
import xarray as xr

from taishin.analysis.gather import stacked
from taishin.analysis.hinges import hinge_state
from taishin.analysis.progress import Progress
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import simulate
from taishin.errors import InputError
from taishin.io.datasets import described, variable
from taishin.motions.record import Record
from taishin.solver.linear import Linear
from taishin.solver.structure import Gauge, Structure, direction

DESIGN_PERIOD_PER_HEIGHT = 0.02
"""Of an RC building in the Building Standard Law, in s/m."""
ORBIT_STEP = 0.02
_AXIAL = "change of the column's axial force from gravity, positive in compression"
_FROM_X = "the part of that change which the members along x pass into the column line"


def oblique_pushovers(
    structure: Structure,
    column: str,
    angles: Sequence[float],
    drift: float = 0.01,
    *,
    control_storey: int | None = None,
    period: float | None = None,
    steps: int = 50,
    progress: Progress = iter,
) -> xr.Dataset:
    """Ai pushovers to `drift` along the load, with the first-storey `column` and the hinges at the end of each.

    One `period` serves every angle, by default the design period, so that the floor forces keep their proportions.
    """
    gauges, parts = _gauges(structure, column, control_storey), []
    period = period or DESIGN_PERIOD_PER_HEIGHT * structure.floors[-1].elevation
    for angle in progress(list(angles)):
        push = pushover(
            structure,
            angle,
            drift,
            steps=steps,
            period=period,
            control_storey=control_storey,
            springs=True,
            gauges=gauges,
        )
        curve = push["base_shear"] / structure.weight
        axial, from_x = push["watched_force"].values[-1] - push["watched_force"].values[0]
        data = {
            "shear_coefficient": variable((), curve[-1], "1", "base shear over weight at the end of the push"),
            "axial_force": variable((), axial, "N", _AXIAL),
            "axial_force_from_x": variable((), from_x, "N", _FROM_X),
            "capacity_curve": described(curve, "1", "base shear over weight"),
            "drift": variable("step", np.linspace(0, drift, steps + 1), "rad", "control displacement over height"),
            "path": push["watched_displacement"],
            "halvings": variable((), push.attrs["halvings"], "1", "times that a step had to be halved"),
        }
        parts.append(hinge_state(push.isel(step=-1, drop=True)).assign(data))
    return stacked(parts, variable("angle", np.array(angles, float), "degree", "input angle, counter-clockwise from x"))


def oblique_histories(
    structure: Structure,
    column: str,
    angles: Sequence[float],
    motion: Record,
    *,
    control_storey: int | None = None,
    substeps: int = 1,
    progress: Progress = iter,
) -> xr.Dataset:
    """The peak base shear along the input, and the first-storey `column` when it is most compressed."""
    gauges = _gauges(structure, column, control_storey)
    runs = simulate(
        structure, motion, angles, substeps=substeps, gauges=gauges, history=list(gauges), progress=progress
    ).squeeze("scale", drop=True)
    forces, shears, orbits = (runs[f"watched_{name}"].values for name in ("force", "shear", "displacement"))
    forces = forces - forces[:, :1]
    axial, from_x = forces[np.arange(len(angles)), np.nanargmax(forces[..., 0], axis=1)].T
    along = np.einsum("atc,ac->at", shears, [direction(angle) for angle in angles])
    peak_shear, furthest = np.nanmax(np.abs(along), axis=1), np.nanmax(np.linalg.norm(orbits, axis=2), axis=1)
    # The lines called Y1, Y2 and so on run along x.
    drifts, along_x = runs["peak_frame_drift"], runs["frame"].str.startswith("Y")
    drift = np.hypot(drifts.where(along_x).max("frame"), drifts.where(~along_x).max("frame"))
    times = ORBIT_STEP * np.arange(math.floor(motion.time[-1] / ORBIT_STEP) + 1)
    data = {
        "shear_coefficient": variable("angle", peak_shear / structure.weight, "1", "peak base shear over weight"),
        "axial_force": variable("angle", axial, "N", f"largest {_AXIAL}"),
        "axial_force_from_x": variable("angle", from_x, "N", _FROM_X),
        "peak_displacement": variable("angle", furthest, "m", "largest distance of the control floor from rest"),
        "peak_drift": described(drift, "rad", "vector sum of the peak storey drift ratios along x and along y"),  # type: ignore[arg-type]
        "peak_axis_shear": described(runs["peak_watched_shear"] / structure.weight, "1", "each axis's own peak shear"),
        "orbit": runs["watched_displacement"].interp(time=times),
    }
    return runs[["energy_error", "collapsed", "halvings"]].assign(data)


def _gauges(structure: Structure, column: str, control_storey: int | None) -> dict[str, Gauge]:
    if "line_force" not in structure.gauges:
        raise InputError("the interaction of the two axes needs a model of the kind space_frame")
    if control_storey is not None and not 1 <= control_storey <= len(structure.floors):
        raise InputError(f"the control storey must be from 1 to {len(structure.floors)}, not {control_storey}")
    # The first storey, and the direction x, come first in their gauges.
    axial, from_x = structure.gauges["column_axial_force"], structure.gauges["line_force"]
    places = {name: index for index, name in enumerate(axial.coords["column"]) if axial.expressions[index]}
    if column.upper() not in places:
        raise InputError(f"the first storey has no column '{column}'; choose from {', '.join(places)}")
    forces = [gauge.expressions[places[column.upper()]] for gauge in (axial, from_x)]
    floor, axes = structure.floors[(control_storey or 0) - 1], {"axis": ["x", "y"]}
    shears: list[Linear] = [structure.gauges[f"storey_shear_{axis}"].expressions[0] for axis in "xy"]
    return {
        "watched_force": Gauge(forces, {"part": ["all", "x"]}, "N", "axial force of the column"),
        "watched_shear": Gauge(shears, axes, "N", "restoring base shear"),
        "watched_displacement": Gauge([floor.x, floor.y], axes, "m", "displacement of the control floor"),
    }
