"""Measured against computed ultimate drift, for any table of wall tests."""

from collections.abc import Sequence
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.assessment.walls.drift import is_within_the_paper, wall_drift
from taishin.assessment.walls.table import find_specimen, read_walls
from taishin.errors import InputError, located
from taishin.io.datasets import variable


def compare_with_tests(path: Path | str, names: Sequence[str] | None = None) -> xr.Dataset:
    """Over `specimen`: those named, or else all that have a measured drift and suit the method."""
    specimens = read_walls(path, measured=True)
    with located(path):
        chosen = [find_specimen(specimens, name) for name in dict.fromkeys(names or ())]
        if unmeasured := [one.name for one in chosen if one.measured_drift is None]:
            raise InputError(f"the wall {unmeasured[0]!r} has no measured_drift")
        chosen = chosen or [one for one in specimens if one.measured_drift and not one.unsuited]
        if not chosen:
            raise InputError("no wall has a measured drift and suits the method")
    walls = [one.wall for one in chosen if one.wall]
    results = [wall_drift(wall) for wall in walls]
    measured = np.array([one.measured_drift for one in chosen])
    computed = np.array([result.ultimate_drift or np.nan for result in results])
    columns = {
        "source": ([one.source for one in chosen], "1", "who tested it"),
        "measured_drift": (measured, "rad", "measured ultimate drift"),
        "computed_drift": (computed, "rad", "ultimate drift by eq. 7; NaN if shear comes before yield"),
        "measured_over_computed": (measured / computed, "1", "measured over computed ultimate drift"),
        "failure_effectiveness": ([one.effectiveness for one in results], "1", "effectiveness at shear failure"),
        "within_range": ([is_within_the_paper(wall) for wall in walls], "1", "inputs are within the paper's range"),
        "warning": (["; ".join(result.warnings) for result in results], "1", "why the result is in doubt"),
    }
    labels = variable("specimen", [one.name for one in chosen], "1", "name of the tested wall")
    return xr.Dataset({name: variable("specimen", *column) for name, column in columns.items()}, {"specimen": labels})


def scatter(ratios: xr.DataArray) -> dict[str, float]:
    """The count, mean, coefficient of variation and range of the ratios that exist."""
    values = ratios.values[np.isfinite(ratios.values)]
    if not len(values):
        return {"count": 0} | dict.fromkeys(("mean", "variation", "least", "greatest"), np.nan)
    variation = values.std(ddof=1) / values.mean() if len(values) > 1 else np.nan
    summary = {"mean": values.mean(), "variation": variation, "least": values.min(), "greatest": values.max()}
    return {"count": len(values)} | summary
