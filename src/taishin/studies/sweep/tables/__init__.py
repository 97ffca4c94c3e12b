"""A sweep's tables."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import numpy as np
import xarray as xr

from taishin.assessment.criteria_settings import Criteria
from taishin.io.datasets import read_dataset
from taishin.language import tr
from taishin.motions.read import read_record
from taishin.presentation.motions import waves_table
from taishin.presentation.suites import records_table
from taishin.presentation.table import Table
from taishin.studies.sweep.dataset import varied_parameters
from taishin.studies.sweep.tables.cases import labelled_cases
from taishin.studies.sweep.tables.design import criteria_table, response_tables

_MODES_SHOWN = 3


def tables(dataset: Path, motions: dict[str, Path], criteria: Criteria | None = None) -> Iterator[Table]:
    """The task that makes the tables.

    Parameters
    ----------
    dataset
        The file of the study's dataset.
    motions
        The file of each motion, by name, without the records of a suite.
    criteria
        The design criteria.

    Yields
    ------
    Table
        In the order of the report.
    """
    data = read_dataset(dataset)
    if criteria:
        yield criteria_table(data, criteria)
    if motions:
        yield waves_table({name: read_record(path) for name, path in motions.items()})
    if "record_scale" in data:
        yield records_table(data, _scaling_columns(data))
    yield Table("periods", tr("Elastic periods."), _period_rows(data), motions=[])
    yield Table("peaks", tr("The largest storey drift over all angles."), _peak_rows(data))
    yield from response_tables(data)


def _scaling_columns(data: xr.Dataset) -> dict[str, np.ndarray]:
    columns: dict[str, np.ndarray] = {tr("Scale"): data["record_scale"].values}
    if "record_target_ratio" in data:
        columns[tr("Least ratio")] = data["record_target_ratio"].min("target_period").values
    return columns


def _period_rows(data: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each variant of the model."""
    dims = ["damper_level", *varied_parameters(data)]
    periods = data["period"].transpose(*dims, "mode").values
    rows = []
    for case, row in labelled_cases(data, dims):
        for mode, period in enumerate(periods[case][:_MODES_SHOWN], start=1):
            row[tr("Mode {number} (s)", number=mode)] = period
        rows.append(row)
    return rows


def _peak_rows(data: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each motion, variant and scale."""
    if "scale" not in data.dims:
        data = data.expand_dims("scale")
    dims = ["motion", "damper_level", *varied_parameters(data), "scale"]
    # A sweep may have many thousands of rows, and plain arrays are much quicker to index.
    drifts = data["peak_drift"].transpose(*dims, "angle", "storey").values
    collapsed = data["collapsed"].transpose(*dims, "angle").values
    energy_errors = data["energy_error"].transpose(*dims, "angle").values
    # The first release's datasets lack them.
    has_steps = "time_step" in data
    if has_steps:
        time_steps = data["time_step"].transpose(*dims, "angle").values
        time_step_errors = data["time_step_error"].transpose(*dims, "angle").values
    is_isolated = "peak_layer_stroke" in data
    if is_isolated:
        strokes = data["peak_layer_stroke"].transpose(*dims, ...).values
        stroke_ratios = data["stroke_ratio"].transpose(*dims, ...).values

    rows = []
    for case, row in labelled_cases(data, dims):
        drift = drifts[case]
        angle, storey = np.unravel_index(np.nanargmax(drift), drift.shape)
        row[tr("Peak drift (rad)")] = drift[angle, storey]
        row[tr("At angle (deg)")] = data["angle"].values[angle]
        row[tr("In storey")] = data["storey"].values[storey]
        if is_isolated:
            row[tr("Peak stroke (m)")] = np.nanmax(strokes[case])
            row[tr("Stroke over clearance")] = np.nanmax(stroke_ratios[case])
        row[tr("Collapsed cases")] = int(collapsed[case].sum())
        row[tr("Largest energy error")] = energy_errors[case].max()
        if has_steps:
            row[tr("Longest time step (s)")] = time_steps[case].max()
            row[tr("Largest time step error")] = np.fmax.reduce(time_step_errors[case])
        rows.append(row)
    return rows
