"""Runs columns through the displacement histories of their laboratory tests, and compares forces and energies.

`taishin validate` takes a folder of tests of the PEER Structural Performance Database (compiled by Berry, Parrish and
Eberhard), one JSON file each, as M. Gomez converted them. They do not come with taishin. Each is run with P-delta, from
the same keys that a model file has, and nothing is fitted to a specimen. A run that loses equilibrium, or shortens by
5 % of its height, is marked and stopped. Ratios are measured over computed: of the peak force, and of the work over the
history.
"""

import math
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Literal

import numpy as np
import xarray as xr

from taishin.arrays import Floats, Integers
from taishin.assessment.column_test_file import ColumnTest, read_column_test
from taishin.errors import ConvergenceError, InputError, located
from taishin.io.datasets import variable
from taishin.models.column import Column
from taishin.progress import Progress
from taishin.solver.static import PatternPush

DRIFT_STEP = 1e-3
"""The largest step of the analysis, as a drift ratio."""
NOISE_DRIFT = 2e-4
"""A turn smaller than this drift ratio is the gauge's noise, and not a reversal."""
COLLAPSE_SHORTENING = 0.05
"""A column has collapsed when it has lost this share of its height."""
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
    """Runs every `*.json` test of a folder.

    The result is over `specimen` and `step`. Its attribute `skipped` says which files cannot be used, and why.
    """
    tests, skipped = _read_tests(Path(folder))
    results = [_compare(test, formulation) for test in progress(tests)]

    data = {}
    for name, (units, long_name) in _DESCRIPTIONS.items():
        values = [result[name] for result in results]
        if np.ndim(values[0]) == 0:
            data[name] = variable("specimen", values, units, long_name)
        else:
            steps = max(len(result["displacement"]) for result in results)
            padded = [np.pad(history, (0, steps - len(history)), constant_values=np.nan) for history in values]
            data[name] = variable(("specimen", "step"), padded, units, long_name)
    files = [test.file for test in tests]
    coords = {"specimen": variable("specimen", files, "1", "name of the test's file")}
    return xr.Dataset(data, coords, {"formulation": formulation, "skipped": "\n".join(skipped)})


def statistics(results: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each kind of observed failure. A coefficient of variation needs two specimens."""
    rows = []
    for failure in np.unique(results["failure"]).tolist():
        group = results.isel(specimen=(results["failure"] == failure).values)
        peak_ratios = group["peak_ratio"].to_series().dropna()
        energy_ratios = group["energy_ratio"].to_series().dropna()
        rows.append(
            {
                "Observed failure": failure or "not given",
                "Columns": group.sizes["specimen"],
                "Run to the end": int((group["outcome"] == COMPLETE).sum()),
                "Mean peak ratio": peak_ratios.mean(),
                "Coefficient of variation": peak_ratios.std() / peak_ratios.mean(),
                "Median energy ratio": energy_ratios.median(),
            }
        )
    return rows


def kept_samples(drift: Floats) -> Integers:
    """The indices of the reversals, of the last sample, and of samples about one step apart between them."""
    values = drift.tolist()
    kept = [0]
    direction = 0.0  # 1 or -1, once the column has started to move
    furthest = 0  # the sample that has gone furthest in that direction
    for index, value in enumerate(values):
        move = value - values[furthest]
        if move * direction > 0:
            furthest = index
        elif abs(move) > NOISE_DRIFT:
            # The motion has reversed.
            kept.append(furthest)
            furthest = index
            direction = math.copysign(1, move)
        if abs(values[furthest] - values[kept[-1]]) > 0.7 * DRIFT_STEP:
            kept.append(furthest)
    return np.unique([*kept, furthest, len(values) - 1])


def follow_displacements(column: Column, displacements: Sequence[float]) -> tuple[Floats, str]:
    """The force at each displacement that the column reaches, and the reason why the analysis ends."""
    structure = column.build()
    top = structure.floors[-1].x
    largest_step = DRIFT_STEP * column.height
    forces = []
    try:
        push = PatternPush(structure, top, top, {"rise": structure.gauges["displacement_z"]})
        for target in displacements:
            steps = max(1, math.ceil(abs(target - push.measured) / largest_step))
            for displacement in np.linspace(push.measured, target, steps + 1)[1:]:
                push.push_to(displacement)
            forces.append(push.load_factor)
            shortening = -push.readings["rise"].item()
            if shortening > COLLAPSE_SHORTENING * column.height:
                return np.array(forces), "axial collapse"
    except ConvergenceError:
        return np.array(forces), "no equilibrium"
    return np.array(forces), COMPLETE


def _read_tests(folder: Path) -> tuple[list[ColumnTest], list[str]]:
    """The tests that can be used, and a message for each of the others."""
    if not folder.is_dir():
        raise InputError(f"{folder}: is not a folder")
    paths = [path for path in folder.iterdir() if path.suffix.lower() == ".json"]
    if not paths:
        raise InputError(f"{folder}: holds no .json files")
    tests = []
    skipped = []
    for path in sorted(paths):
        try:
            tests.append(read_column_test(path))
        except InputError as error:
            skipped.append(str(error))
    if not tests:
        raise InputError("\n".join(skipped[:3]))
    return tests, skipped


def _compare(test: ColumnTest, formulation: str) -> dict[str, Any]:
    """Runs one test, and gives its value of each variable in `_DESCRIPTIONS`."""
    column = test.column.model_copy(update={"formulation": formulation})
    kept = kept_samples(test.displacement / column.height)
    displacements = test.displacement[kept]
    with located(test.file):
        forces, outcome = follow_displacements(column, displacements.tolist())
    reached = len(forces)

    measured_peak = np.abs(test.force).max()
    computed_peak = math.nan
    energy_ratio = math.nan
    if reached > 1:
        computed_peak = np.abs(forces).max()
        end = kept[reached - 1] + 1
        measured_work = np.trapezoid(test.force[:end], test.displacement[:end])
        computed_work = np.trapezoid(forces, displacements[:reached])
        energy_ratio = float(measured_work / computed_work)

    share_run = 1.0
    if outcome != COMPLETE:
        travel = np.abs(np.diff(displacements))
        share_run = travel[: max(reached - 1, 0)].sum() / travel.sum()

    return {
        "name": test.name,
        "failure": test.failure,
        "outcome": outcome,
        "note": test.note,
        "height": column.height,
        "span_ratio": column.height / column.depth,
        "axial_ratio": column.axial_load / (column.area * column.concrete.strength),
        "share_run": share_run,
        "measured_peak": measured_peak,
        "computed_peak": computed_peak,
        "peak_ratio": measured_peak / computed_peak,
        "energy_ratio": energy_ratio,
        "displacement": displacements,
        "measured_force": test.force[kept],
        "computed_force": forces,
    }
