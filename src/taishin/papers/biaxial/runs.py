"""The pushovers and the time histories of one block."""

import math
from pathlib import Path

import xarray as xr

from taishin.analysis.axis_periods import axis_periods
from taishin.assessment.oblique import oblique_histories, oblique_pushovers
from taishin.io.datasets import described
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.solver.structure import Structure


def _corner_column(structure: Structure) -> str:
    """The C2 that input along +x and +y compresses."""
    return str(structure.gauges["column_axial_force"].coords["column"][-1])


def pushovers(
    model: Path, control_storey: int, angles: list[float], drift: float, period_per_height: float
) -> xr.Dataset:
    structure = read_model(model).build()
    period = period_per_height * structure.floors[-1].elevation
    cases = oblique_pushovers(
        structure, _corner_column(structure), angles, drift, control_storey=control_storey, period=period
    )
    lifted = described(axis_periods(structure, vertical_mass=True), "s", "period if the joints had vertical mass")
    return cases.assign(period=axis_periods(structure), period_with_vertical_mass=lifted)


def histories(
    model: Path, control_storey: int, motion: Path, angles: list[float], time_step: float, duration: float | None
) -> xr.Dataset:
    structure, record = read_model(model).build(), read_record(motion)
    return oblique_histories(
        structure,
        _corner_column(structure),
        angles,
        record.with_duration(duration) if duration else record,
        control_storey=control_storey,
        substeps=math.ceil(record.dt / time_step - 1e-6),
    )
