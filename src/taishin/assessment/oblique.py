"""Pushovers and time histories of a space frame over input angles, reduced to what `interaction` needs."""

import math
from collections.abc import Sequence
from functools import partial
from typing import Literal

import numpy as np
import xarray as xr

from taishin.analysis.gather import stacked
from taishin.analysis.hinges import hinge_state
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import QUALITY, simulate
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import described, variable
from taishin.motions.record import Record
from taishin.progress import Progress
from taishin.settings import Substeps
from taishin.solver.linear import Linear
from taishin.solver.structure import Gauge, Structure, direction
from taishin.warning import collected

DriftMeasure = Literal["along_load", "resultant"]
"""The control floor's displacement along the load, or its whole distance from rest."""

DESIGN_PERIOD_PER_HEIGHT = 0.02
"""The design period of an RC building over its height in the Building Standard Law, in s/m."""
ORBIT_STEP = 0.02
"""The time step at which the control floor's orbit is stored, in s."""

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
    measure: DriftMeasure = "along_load",
) -> xr.Dataset:
    """Pushes a space frame under the Ai distribution at each angle.

    Parameters
    ----------
    structure
        A model of the kind `space_frame`, built.
    column
        The first-storey column whose axial force is followed, such as `X4Y2`.
    angles
        Directions of the load, in degrees counter-clockwise from x.
    drift
        Where each push ends: the control floor's displacement over its height.
    control_storey
        The storey below the control floor. By default it is the top one.
    period
        The period of the Ai distribution, in s. By default it is the design period. One period serves every angle,
        so that the floor forces keep their proportions.
    steps
        The number of steps in each push.
    progress
        Wraps the list of angles, to show progress.
    measure
        Whether `drift` counts the displacement along the load, or the resultant, which leans to the weaker axis.

    Returns
    -------
    xarray.Dataset
        Over `angle`: `shear_coefficient`, `axial_force` (N), `axial_force_from_x` (N) and the state of the hinges at
        the end of the push. Also over `step`: `capacity_curve` and the control floor's `path` (m).
    """
    gauges = _gauges(structure, column, control_storey)
    period = period or DESIGN_PERIOD_PER_HEIGHT * structure.floors[-1].elevation
    height = structure.floors[(control_storey or 0) - 1].elevation
    push_to = partial(pushover, structure, steps=steps, period=period, control_storey=control_storey, gauges=gauges)
    by_angle = []
    for angle in progress(list(angles)):
        drift_along_load = drift
        if measure == "resultant":
            # A push is steered along the load, so a first one finds where the resultant gets there.
            with collected("hold"):
                first = push_to(angle, drift)
            resultants = _drifts(first, height, measure)
            drift_along_load = float(np.interp(drift, resultants, _drifts(first, height, "along_load")))
        push = push_to(angle, drift_along_load, springs=True)
        by_angle.append(_push_summary(push, structure.weight, _drifts(push, height, measure)))
    coordinate = variable("angle", np.array(angles, float), "degree", "input angle, counter-clockwise from x")
    return stacked(by_angle, coordinate)


def oblique_histories(
    structure: Structure,
    column: str,
    angles: Sequence[float],
    motion: Record,
    *,
    control_storey: int | None = None,
    substeps: Substeps = "auto",
    progress: Progress = iter,
) -> xr.Dataset:
    """Runs a space frame under one motion at each angle.

    Parameters
    ----------
    structure
        A model of the kind `space_frame`, built.
    column
        The first-storey column whose axial force is followed, such as `X4Y2`.
    angles
        Input angles, in degrees counter-clockwise from x.
    motion
        The ground acceleration.
    control_storey
        The storey below the control floor. By default it is the top one.
    substeps
        Time steps in each step of the motion, or "auto".
    progress
        Wraps the list of cases, to show progress.

    Returns
    -------
    xarray.Dataset
        Over `angle`: `shear_coefficient` at the peak base shear along the input, `axial_force` (N) and
        `axial_force_from_x` (N) when the column is most compressed, `peak_drift` (rad), and the control floor's
        `peak_displacement` (m) and `orbit` (m).
    """
    gauges = _gauges(structure, column, control_storey)
    runs = simulate(
        structure.watching(), motion, angles, substeps=substeps, gauges=gauges, history=list(gauges), progress=progress
    )
    runs = runs.squeeze("scale", drop=True)

    shear_coefficient = _peak_shear_along_input(runs, angles) / structure.weight
    axis_coefficients = runs["peak_watched_shear"] / structure.weight
    axial, from_x = _axial_forces_when_most_compressed(runs)
    orbit = runs["watched_displacement"]
    peak_distance = np.nanmax(np.linalg.norm(orbit.values, axis=2), axis=1)
    orbit_times = ORBIT_STEP * np.arange(math.floor(motion.time[-1] / ORBIT_STEP) + 1)
    data = {
        "shear_coefficient": variable("angle", shear_coefficient, "1", "peak base shear over weight"),
        "axial_force": variable("angle", axial, "N", f"largest {_AXIAL}"),
        "axial_force_from_x": variable("angle", from_x, "N", _FROM_X),
        "peak_displacement": variable("angle", peak_distance, "m", "largest distance of the control floor from rest"),
        "peak_drift": _combined_peak_drift(runs),
        "peak_axis_shear": described(axis_coefficients, "1", "each axis's own peak shear"),
        "orbit": orbit.interp(time=orbit_times),
    }
    return runs[[*QUALITY, "halvings"]].assign(data)


def _drifts(push: xr.Dataset, height: float, measure: DriftMeasure) -> Floats:
    """The control floor's displacement over its height, at each step."""
    if measure == "along_load":
        return push["displacement"].values / height
    path = push["watched_displacement"].values
    return np.linalg.norm(path - path[0], axis=1) / height


def _push_summary(push: xr.Dataset, weight: float, drifts: Floats) -> xr.Dataset:
    """The capacity curve of one push, and the column and the hinges at its end."""
    curve = push["base_shear"] / weight
    forces = push["watched_force"].values
    axial, from_x = forces[-1] - forces[0]
    data = {
        "shear_coefficient": variable((), curve[-1], "1", "base shear over weight at the end of the push"),
        "axial_force": variable((), axial, "N", _AXIAL),
        "axial_force_from_x": variable((), from_x, "N", _FROM_X),
        "capacity_curve": described(curve, "1", "base shear over weight"),
        "drift": variable("step", drifts, "rad", "control displacement over height"),
        "path": push["watched_displacement"],
        "halvings": variable((), push.attrs["halvings"], "1", "times that a step had to be halved"),
    }
    last_step = push.isel(step=-1, drop=True)
    return hinge_state(last_step).assign(data)


def _peak_shear_along_input(runs: xr.Dataset, angles: Sequence[float]) -> Floats:
    shears = runs["watched_shear"].values  # [angle, time, component]
    directions = [direction(angle) for angle in angles]
    along_input = np.einsum("atc,ac->at", shears, directions)
    return np.nanmax(np.abs(along_input), axis=1)


def _axial_forces_when_most_compressed(runs: xr.Dataset) -> tuple[Floats, Floats]:
    """For each angle, the column's largest change of axial force, and the part from x at the same instant."""
    forces = runs["watched_force"].values  # [angle, time, part]
    under_gravity = forces[:, :1]
    axial, from_x = np.moveaxis(forces - under_gravity, -1, 0)
    cases = np.arange(len(axial))
    instants = np.nanargmax(axial, axis=1)
    return axial[cases, instants], from_x[cases, instants]


def _combined_peak_drift(runs: xr.Dataset) -> xr.DataArray:
    drifts = runs["peak_frame_drift"]
    # The lines called Y1, Y2 and so on run along x.
    runs_along_x = runs["frame"].str.startswith("Y")
    drift_x = drifts.where(runs_along_x).max("frame")
    drift_y = drifts.where(~runs_along_x).max("frame")
    combined = xr.apply_ufunc(np.hypot, drift_x, drift_y)
    return described(combined, "rad", "vector sum of the peak storey drift ratios along x and along y")


def _gauges(structure: Structure, column: str, control_storey: int | None) -> dict[str, Gauge]:
    """Gauges for the column's axial force, the base shear and the control floor's displacement."""
    if "line_force" not in structure.gauges:
        raise InputError("the interaction of the two axes needs a model of the kind space_frame")
    storeys = len(structure.floors)
    if control_storey is None:
        control_storey = storeys
    if not 1 <= control_storey <= storeys:
        raise InputError(f"the control storey must be from 1 to {storeys}, not {control_storey}")
    floor = structure.floors[control_storey - 1]
    base_shears = [structure.gauges[f"storey_shear_{axis}"].expressions[0] for axis in "xy"]
    column_forces = _column_forces(structure, column)
    axes = {"axis": ["x", "y"]}
    return {
        "watched_force": Gauge(column_forces, {"part": ["all", "x"]}, "N", "axial force of the column"),
        "watched_shear": Gauge(base_shears, axes, "N", "restoring base shear"),
        "watched_displacement": Gauge([floor.x, floor.y], axes, "m", "displacement of the control floor"),
    }


def _column_forces(structure: Structure, column: str) -> list[Linear]:
    """A first-storey column's axial force, and the force that the members along x pass into its line."""
    # The first storey, and the direction x, come first in these gauges. A place without a column has no expression.
    axial = structure.gauges["column_axial_force"]
    from_x = structure.gauges["line_force"]
    indices = {name: index for index, name in enumerate(axial.coords["column"]) if axial.expressions[index]}
    index = indices.get(column.upper())
    if index is None:
        raise InputError(f"the first storey has no column '{column}'; choose from {', '.join(indices)}")
    return [axial.expressions[index], from_x.expressions[index]]
