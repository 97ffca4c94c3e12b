"""The pushovers and the time histories of one block."""

import math
from pathlib import Path

import xarray as xr

from taishin.analysis.axis_periods import axis_periods
from taishin.assessment.oblique import DriftMeasure, oblique_histories, oblique_pushovers
from taishin.io.datasets import described
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.settings import Substeps
from taishin.solver.structure import Structure


def pushovers(
    model: Path, control_storey: int, angles: list[float], drift: float, measure: DriftMeasure, period_per_height: float
) -> xr.Dataset:
    """The pushovers under the Ai distribution at each angle, and the elastic periods."""
    structure = read_model(model).build()
    column = _corner_column(structure)
    ai_period = period_per_height * structure.floors[-1].elevation
    cases = oblique_pushovers(
        structure, column, angles, drift, control_storey=control_storey, period=ai_period, measure=measure
    )
    with_vertical_mass = axis_periods(structure, vertical_mass=True)
    return cases.assign(
        period=axis_periods(structure),
        period_with_vertical_mass=described(with_vertical_mass, "s", "period if the joints had vertical mass"),
    )


def histories(
    model: Path,
    control_storey: int,
    motion: Path,
    angles: list[float],
    substeps: Substeps,
    time_step: float | None,
    duration: float | None,
) -> xr.Dataset:
    """The time histories under one motion at each angle."""
    structure = read_model(model).build()
    column = _corner_column(structure)
    record = read_record(motion)
    if time_step:
        # The small allowance keeps round-off from adding a substep.
        substeps = math.ceil(record.dt / time_step - 1e-6)
    if duration:
        record = record.with_duration(duration)
    return oblique_histories(structure, column, angles, record, control_storey=control_storey, substeps=substeps)


def _corner_column(structure: Structure) -> str:
    """The name of the column C2 that input along +x and +y compresses."""
    return str(structure.gauges["column_axial_force"].coords["column"][-1])
