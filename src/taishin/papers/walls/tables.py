"""The wall study's tables."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.assessment.walls.comparison import scatter
from taishin.io.datasets import read_dataset
from taishin.papers.walls.claims import HOW_TO_SUPPLY_TESTS
from taishin.presentation.table import Table

_EXAMPLES = {
    "Web steel ratio": "web_ratio",
    "Curve: force at yield (N)": "yield_shear",
    "Curve: force at failure (N)": "failure_shear",
    "Curve: yield drift (rad)": "yield_drift",
    "Curve: failure drift (rad)": "failure_drift",
    "Closed form: force (N)": "closed_form_shear",
    "Eq. 5: yield drift (rad)": "closed_form_yield_drift",
    "Eq. 7: ultimate drift (rad)": "closed_form_ultimate_drift",
}
_TESTS = {
    "Wall": "specimen",
    "Source": "source",
    "Effectiveness": "failure_effectiveness",
    "Measured drift (rad)": "measured_drift",
    "Computed drift (rad)": "computed_drift",
    "Measured / computed": "measured_over_computed",
    "Warning": "warning",
}
_SCATTER = {"Walls": "count", "Mean": "mean", "CoV": "variation", "Least": "least", "Greatest": "greatest"}


def tables(dataset: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    caption = "The assumed example walls, by the whole curve and by the closed forms."
    yield Table("examples", caption, _rows(data, "web_ratio", _EXAMPLES))
    if "specimen" not in data.dims:
        yield Table("tests", "Fig. 8 is not drawn: the study names no tests.", [{"What to do": HOW_TO_SUPPLY_TESTS}])
        return
    yield Table("tests", "Fig. 8. Measured and computed ultimate drift.", _rows(data, "specimen", _TESTS))
    ratios, within = data["measured_over_computed"], data["within_range"].values
    groups = {"All": ratios, "Within the paper's range": ratios[within], "Outside it": ratios[~within]}
    rows = [
        {"Group": name} | {heading: scatter(group)[key] for heading, key in _SCATTER.items()}
        for name, group in groups.items()
    ]
    yield Table("scatter", "Measured over computed ultimate drift.", rows)


def _rows(data: xr.Dataset, dimension: str, columns: Mapping[str, str]) -> list[dict[str, Any]]:
    return [
        {heading: data[name].values[index] for heading, name in columns.items()}
        for index in range(data.sizes[dimension])
    ]
