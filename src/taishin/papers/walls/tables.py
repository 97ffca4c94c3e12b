"""The wall study's tables."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.assessment.walls.comparison import scatter
from taishin.io.datasets import read_dataset
from taishin.language import sentences, tr
from taishin.papers.walls.wording import worded
from taishin.presentation.names import name_or_words
from taishin.presentation.table import Table

Row = dict[Any, Any]


def tables(dataset: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    caption = sentences(
        tr("Table 1. The sources of the 33 specimens of Fig. 8, as printed."),
        tr("The paper gives no data of them, and gives the authors' names only in Japanese."),
    )
    yield Table("table01-sources", caption, _source_rows())

    caption = tr("Forces and drifts of the assumed example walls, by the whole curve and by the closed forms.")
    yield Table("examples", caption, _example_rows(data))

    if "specimen" not in data.dims:
        caption = tr("Fig. 8 is not drawn: the study names no tests.")
        advice = tr("In the study's settings, name a table of tested walls, or the ACI 445B shear wall database.")
        yield Table("tests", caption, [{tr("What to do"): advice}])
        return

    yield Table("tests", tr("Measured and computed ultimate drift of the tested walls of Fig. 8."), _test_rows(data))

    ratios = data["measured_over_computed"]
    is_within_range = data["within_range"].values
    rows = [
        _scatter_row(tr("All"), ratios),
        _scatter_row(tr("Within the paper's range"), ratios[is_within_range]),
        _scatter_row(tr("Outside the paper's range"), ratios[~is_within_range]),
    ]
    yield Table("scatter", tr("Measured over computed ultimate drift of the tested walls."), rows)


def _source_rows() -> list[Row]:
    headings = (tr("References"), tr("Authors"), tr("AIJ annual meetings"), tr("Specimens"))
    sources = [
        ("1–7", tr("Ono et al."), "1975–1980", 12),
        ("8", tr("Higashibata"), "1975", 6),
        ("9", tr("Makita et al."), "1990", 2),
        ("10", tr("Katagiri et al."), "1990", 1),
        ("11–13", tr("Takagi et al."), "1983–1984", 12),
    ]
    return [dict(zip(headings, cells, strict=True)) for cells in sources]


def _example_rows(data: xr.Dataset) -> list[Row]:
    curve = tr("Curve")
    columns = {
        tr("Web steel ratio"): "web_ratio",
        (curve, tr("force at yield (N)")): "yield_shear",
        (curve, tr("force at failure (N)")): "failure_shear",
        (curve, tr("yield drift (rad)")): "yield_drift",
        (curve, tr("failure drift (rad)")): "failure_drift",
        (tr("Closed form"), tr("force (N)")): "closed_form_shear",
        (tr("Eq. 5"), tr("yield drift (rad)")): "closed_form_yield_drift",
        (tr("Eq. 7"), tr("ultimate drift (rad)")): "closed_form_ultimate_drift",
    }
    return list(_rows_along(data, "web_ratio", columns))


def _test_rows(data: xr.Dataset) -> list[Row]:
    columns = {
        tr("Wall"): "specimen",
        tr("Source"): "source",
        tr("Effectiveness"): "failure_effectiveness",
        tr("Measured drift (rad)"): "measured_drift",
        tr("Computed drift (rad)"): "computed_drift",
        tr("Measured / computed"): "measured_over_computed",
    }
    rows = _rows_along(data, "specimen", columns)
    warnings = data["warning"].values.tolist()
    return [row | {tr("Warning"): worded(warning)} for row, warning in zip(rows, warnings, strict=True)]


def _rows_along(data: xr.Dataset, dimension: str, columns: Mapping[Any, str]) -> Iterator[Row]:
    """`columns` has the dataset's variable for each heading."""
    for index in range(data.sizes[dimension]):
        yield {heading: data[name].values[index] for heading, name in columns.items()}


def _scatter_row(group: str, ratios: xr.DataArray) -> Row:
    statistics = scatter(ratios)
    return {
        tr("Group"): group,
        name_or_words("Walls", tr("Specimens")): statistics["count"],
        tr("Mean"): statistics["mean"],
        tr("CoV"): statistics["variation"],
        tr("Least"): statistics["least"],
        tr("Greatest"): statistics["greatest"],
    }
