"""The wall study's tables."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.assessment.walls.comparison import scatter
from taishin.io.datasets import read_dataset
from taishin.papers.walls.claims import HOW_TO_SUPPLY_TESTS
from taishin.presentation.table import Table

Row = dict[str, Any]

# The dataset's variable for each heading.
_EXAMPLE_COLUMNS = {
    "Web steel ratio": "web_ratio",
    "Curve: force at yield (N)": "yield_shear",
    "Curve: force at failure (N)": "failure_shear",
    "Curve: yield drift (rad)": "yield_drift",
    "Curve: failure drift (rad)": "failure_drift",
    "Closed form: force (N)": "closed_form_shear",
    "Eq. 5: yield drift (rad)": "closed_form_yield_drift",
    "Eq. 7: ultimate drift (rad)": "closed_form_ultimate_drift",
}
_TEST_COLUMNS = {
    "Wall": "specimen",
    "Source": "source",
    "Effectiveness": "failure_effectiveness",
    "Measured drift (rad)": "measured_drift",
    "Computed drift (rad)": "computed_drift",
    "Measured / computed": "measured_over_computed",
    "Warning": "warning",
}
_PRINTED_SOURCES = [
    ("1 to 7", "小野 and others", "1975 to 1980", 12),
    ("8", "東端", "1975", 6),
    ("9", "牧田 and others", "1990", 2),
    ("10", "片桐 and others", "1990", 1),
    ("11 to 13", "高木 and others", "1983 to 1984", 12),
]


def tables(dataset: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    caption = "Table 1. The sources of the 33 specimens of Fig. 8, as printed. The paper gives no data of them."
    headings = ("References", "Authors", "AIJ annual meetings", "Specimens")
    yield Table("table01-sources", caption, [dict(zip(headings, cells, strict=True)) for cells in _PRINTED_SOURCES])

    caption = "The assumed example walls, by the whole curve and by the closed forms."
    yield Table("examples", caption, list(_rows_along(data, "web_ratio", _EXAMPLE_COLUMNS)))

    if "specimen" not in data.dims:
        caption = "Fig. 8 is not drawn: the study names no tests."
        yield Table("tests", caption, [{"What to do": HOW_TO_SUPPLY_TESTS}])
        return

    caption = "Fig. 8. Measured and computed ultimate drift."
    yield Table("tests", caption, list(_rows_along(data, "specimen", _TEST_COLUMNS)))

    ratios = data["measured_over_computed"]
    is_within_range = data["within_range"].values
    rows = [
        _scatter_row("All", ratios),
        _scatter_row("Within the paper's range", ratios[is_within_range]),
        _scatter_row("Outside it", ratios[~is_within_range]),
    ]
    yield Table("scatter", "Measured over computed ultimate drift.", rows)


def _rows_along(data: xr.Dataset, dimension: str, columns: Mapping[str, str]) -> Iterator[Row]:
    for index in range(data.sizes[dimension]):
        yield {heading: data[name].values[index] for heading, name in columns.items()}


def _scatter_row(group: str, ratios: xr.DataArray) -> Row:
    statistics = scatter(ratios)
    return {
        "Group": group,
        "Walls": statistics["count"],
        "Mean": statistics["mean"],
        "CoV": statistics["variation"],
        "Least": statistics["least"],
        "Greatest": statistics["greatest"],
    }
