"""Runs columns through the displacement histories of their laboratory tests, and compares forces and energies."""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

import numpy as np
import xarray as xr

from taishin.analysis.progress import Progress
from taishin.arrays import Floats, Integers
from taishin.assessment.column_test_file import ColumnTest, read_column_test
from taishin.errors import ConvergenceError, InputError, located
from taishin.io.datasets import variable
from taishin.models.column import Column
from taishin.solver.static import PatternPush

DRIFT_STEP = 1e-3
NOISE_DRIFT = 2e-4
"""A turn smaller than this is the gauge's noise, and no reversal."""
COLLAPSE_SHORTENING = 0.05
"""Of the height."""
COMPLETE = "complete"

_DESCRIPTIONS = {
    "name": ("1", "authors and specimen"),
    "failure": ("1", "failure observed in the test"),
    "outcome": ("1", "complete, or the failure that stopped the analysis"),
    "note": ("1", "what was assumed for a missing entry"),
    "height": ("m", "length of the equivalent cantilever"),
    "span_ratio": ("1", "height over depth"),
    "axial_ratio": ("1", "axial load over area times concrete strength"),
    "share_run": ("1", "share of the history's travel that was run"),
    "measured_peak": ("N", "measured peak force"),
    "computed_peak": ("N", "computed peak force"),
    "peak_ratio": ("1", "measured over computed peak force"),
    "energy_ratio": ("1", "measured over computed work, over the part of the history that was run"),
    "displacement": ("m", "top displacement"),
    "measured_force": ("N", "measured lateral force"),
    "computed_force": ("N", "computed lateral force"),
}


def validate_columns(
    folder: Path | str, formulation: Literal["lattice", "fibre"] = "lattice", progress: Progress = iter
) -> xr.Dataset:
    """Every `*.json` test of a folder, over `(specimen, step)`. The attribute `skipped` says which are unusable."""
    folder = Path(folder)
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder")
    tests, skipped = [], []
    for path in sorted(path for path in folder.iterdir() if path.suffix.lower() == ".json"):
        try:
            tests.append(read_column_test(path))
        except InputError as error:
            skipped.append(str(error))
    if not tests:
        raise InputError("\n".join(skipped[:3]) or f"{folder}: holds no .json files")
    results = [_compare(test, formulation) for test in progress(tests)]

    data, steps = {}, max(len(result["displacement"]) for result in results)
    for name, (units, long_name) in _DESCRIPTIONS.items():
        values, dims = [result[name] for result in results], ("specimen", "step")[: 1 + np.ndim(results[0][name])]
        if "step" in dims:
            values = [np.pad(history, (0, steps - len(history)), constant_values=np.nan) for history in values]
        data[name] = variable(dims, values, units, long_name)
    coords = {"specimen": variable("specimen", [test.file for test in tests], "1", "name of the test's file")}
    return xr.Dataset(data, coords, {"formulation": formulation, "skipped": "\n".join(skipped)})


def statistics(results: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each kind of observed failure. A coefficient of variation needs two specimens."""
    rows = []
    for failure in np.unique(results["failure"]).tolist():
        group = results.isel(specimen=(results["failure"] == failure).values)
        peaks, energies = (group[name].to_series().dropna() for name in ("peak_ratio", "energy_ratio"))
        rows.append(
            {
                "Observed failure": failure or "not given",
                "Columns": group.sizes["specimen"],
                "Run to the end": int((group["outcome"] == COMPLETE).sum()),
                "Mean peak ratio": peaks.mean(),
                "Coefficient of variation": peaks.std() / peaks.mean(),
                "Median energy ratio": energies.median(),
            }
        )
    return rows


def kept_samples(drift: Floats) -> Integers:
    """The reversals, the last sample, and samples about one step apart between them."""
    kept, furthest, heading, values = [0], 0, 0.0, drift.tolist()
    for index, value in enumerate(values):
        move = value - values[furthest]
        if move * heading > 0:
            furthest = index
        elif abs(move) > NOISE_DRIFT:
            kept.append(furthest)
            furthest, heading = index, math.copysign(1, move)
        if abs(values[furthest] - values[kept[-1]]) > 0.7 * DRIFT_STEP:
            kept.append(furthest)
    return np.unique([*kept, furthest, len(values) - 1])


def follow(column: Column, displacements: Sequence[float]) -> tuple[Floats, str]:
    """The force at each displacement that the column reaches, and why it stops."""
    forces, structure = [], column.build()
    top = structure.floors[-1].x
    try:
        push = PatternPush(structure, top, top, {"rise": structure.gauges["displacement_z"]})
        for target in displacements:
            parts = max(1, math.ceil(abs(target - push.measured) / (DRIFT_STEP * column.height)))
            for stop in np.linspace(push.measured, target, parts + 1)[1:]:
                push.push_to(stop)
            forces.append(push.load_factor)
            if -push.readings["rise"].item() > COLLAPSE_SHORTENING * column.height:
                return np.array(forces), "axial collapse"
    except ConvergenceError:
        return np.array(forces), "no equilibrium"
    return np.array(forces), COMPLETE


def _compare(test: ColumnTest, formulation: str) -> dict[str, Any]:
    column = test.column.model_copy(update={"formulation": formulation})
    kept = kept_samples(test.displacement / column.height)
    path = test.displacement[kept]
    with located(test.file):
        forces, outcome = follow(column, path.tolist())
    run, travel = len(forces), np.abs(np.diff(path))
    measured_peak, computed_peak, energy_ratio = np.abs(test.force).max(), math.nan, math.nan
    if run > 1:
        computed_peak, end = np.abs(forces).max(), kept[run - 1] + 1
        energy_ratio = float(np.trapezoid(test.force[:end], test.displacement[:end]) / np.trapezoid(forces, path[:run]))
    return {
        "name": test.name,
        "failure": test.failure,
        "outcome": outcome,
        "note": test.note,
        "height": column.height,
        "span_ratio": column.height / column.depth,
        "axial_ratio": column.axial_load / (column.area * column.concrete.strength),
        "share_run": travel[: max(run - 1, 0)].sum() / travel.sum() if outcome != COMPLETE else 1.0,
        "measured_peak": measured_peak,
        "computed_peak": computed_peak,
        "peak_ratio": measured_peak / computed_peak,
        "energy_ratio": energy_ratio,
        "displacement": path,
        "measured_force": test.force[kept],
        "computed_force": forces,
    }
