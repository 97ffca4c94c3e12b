"""Measured against computed ultimate drift, for any table of wall tests."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.walls.drift import is_within_tested_range, wall_drift
from taishin.assessment.walls.specimen import Specimen
from taishin.assessment.walls.table import find_specimen, read_walls
from taishin.errors import InputError, located
from taishin.io.datasets import variable


def compare_with_tests(path: Path | str, names: Sequence[str] | None = None) -> xr.Dataset:
    """Compares the computed ultimate drifts of tested walls with the measured ones.

    Parameters
    ----------
    path
        A table of walls with the column `measured_drift`, or the ACI 445B database.
    names
        The walls to compare. By default, all that have a measured drift and suit the method.

    Returns
    -------
    xarray.Dataset
        Over `specimen`: `measured_drift` and `computed_drift` (rad), `measured_over_computed`, `failure_effectiveness`,
        `within_range`, `warning` and `source`.
    """
    specimens = read_walls(path, measured=True)
    with located(path):
        chosen = _named_specimens(specimens, names) if names else _suitable_specimens(specimens)
    walls = [specimen.wall for specimen in chosen if specimen.wall]
    results = [wall_drift(wall) for wall in walls]

    labels = [specimen.name for specimen in chosen]
    sources = [specimen.source for specimen in chosen]
    measured = np.array([specimen.measured_drift for specimen in chosen])
    computed = np.array([result.ultimate_drift or np.nan for result in results])
    effectiveness = [result.effectiveness for result in results]
    is_within_range = [is_within_tested_range(wall) for wall in walls]
    warnings = ["; ".join(result.warnings) for result in results]
    dim = "specimen"
    data = {
        "source": variable(dim, sources, "1", "who tested it"),
        "measured_drift": variable(dim, measured, "rad", "measured ultimate drift"),
        "computed_drift": variable(dim, computed, "rad", "ultimate drift by eq. 7; NaN if shear comes before yield"),
        "measured_over_computed": variable(dim, measured / computed, "1", "measured over computed ultimate drift"),
        "failure_effectiveness": variable(dim, effectiveness, "1", "effectiveness at shear failure"),
        "within_range": variable(dim, is_within_range, "1", "inputs are within the paper's range"),
        "warning": variable(dim, warnings, "1", "why the result is in doubt"),
    }
    return xr.Dataset(data, {dim: variable(dim, labels, "1", "name of the tested wall")})


def scatter(ratios: xr.DataArray) -> dict[str, float]:
    """The count, mean, coefficient of variation and range of the ratios that exist."""
    values = ratios.values[np.isfinite(ratios.values)]
    count = len(values)
    if count == 0:
        return {"count": 0, "mean": np.nan, "variation": np.nan, "least": np.nan, "greatest": np.nan}
    return {
        "count": count,
        "mean": values.mean(),
        "variation": values.std(ddof=1) / values.mean() if count > 1 else np.nan,
        "least": values.min(),
        "greatest": values.max(),
    }


def _named_specimens(specimens: Sequence[Specimen], names: Sequence[str]) -> list[Specimen]:
    """A name that is given twice counts once."""
    chosen = [find_specimen(specimens, name) for name in dict.fromkeys(names)]
    for specimen in chosen:
        if specimen.measured_drift is None:
            raise InputError(f"the wall {specimen.name!r} has no measured_drift")
    return chosen


def _suitable_specimens(specimens: Sequence[Specimen]) -> list[Specimen]:
    chosen = [specimen for specimen in specimens if specimen.measured_drift and not specimen.unsuited]
    if not chosen:
        raise InputError("no wall has a measured drift and suits the method")
    return chosen
