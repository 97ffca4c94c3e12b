"""The paper's Tables 6 to 8, and the results that it gives only in figures."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import KINDS, by_block, series_of
from taishin.presentation.table import Table

Row = dict[str, Any]

# The dataset's variable for each heading.
_EXPONENT_COLUMNS = {
    "Alpha": "alpha",
    "Alpha residual": "alpha_residual",
    "Beta": "beta",
    "Beta residual": "beta_residual",
    "Mean N over estimate": "mean_axial_ratio",
    "Its CoV": "axial_ratio_scatter",
}
_RESULT_COLUMNS = {
    "Case": "case",
    "Base shear coefficient": "shear_coefficient",
    "a": "a",
    "b": "b",
    "a from alpha": "a_on_curve",
    "b from alpha": "b_on_curve",
    "Change of N (N)": "axial_force",
    "Its x part (N)": "axial_force_x",
    "Its y part (N)": "axial_force_y",
    "Its estimate (N)": "axial_estimate",
}
_CHECK_COLUMNS = {
    "static": {"Over the Ds ellipse": "ds_ratio"},
    "dynamic": {"Energy error": "energy_error"},
}
_MODES_SHOWN = {"x": (1, 2, 3), "y": (1, 2, 3), "vertical": (1,)}


class _Series(NamedTuple):
    """The cases of one block over the angles: its pushovers, or its time histories under one wave."""

    block: str
    kind: str
    label: str
    cases: xr.Dataset


def tables(dataset: Path, motions: dict[str, Path], published: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    printed, _ = read_inputs(published)
    all_series = list(_all_series(data))

    rows = list(_case_name_rows(data, all_series))
    yield Table("table06-cases", "Table 6. The cases.", rows, motions=[])

    rows = list(_wave_rows(motions, printed["waves"]))
    yield Table("table07-waves", "Table 7. The design waves.", rows)

    rows = list(_period_rows(data, printed["periods"]))
    yield Table("table08-periods", "Table 8. Elastic periods.", rows, motions=[])

    caption = "Interaction exponents, with the root mean square radial distance from each curve."
    yield Table("exponents", caption, [_exponent_row(series) for series in all_series])

    caption = "Base shear, orthogonal coefficients and the corner column's axial force."
    yield Table("results", caption, list(_result_rows(all_series)))


def _all_series(data: xr.Dataset) -> Iterator[_Series]:
    for name, block in by_block(data):
        for kind in KINDS:
            for label, cases in series_of(block, kind).items():
                yield _Series(name, kind, label, cases)


def _case_name_rows(data: xr.Dataset, all_series: list[_Series]) -> Iterator[Row]:
    for index, angle in enumerate(data["angle"].values):
        row = {"Angle (deg)": angle}
        for series in all_series:
            row[f"{series.block}, {series.label}"] = series.cases["case"].values[index]
        yield row


def _wave_rows(motions: Mapping[str, Path], printed_waves: Mapping[str, Any]) -> Iterator[Row]:
    for wave, path in motions.items():
        record = read_record(path)
        printed = printed_waves[wave]
        yield {
            "Wave": wave,
            "In the paper": printed["name"],
            "PGV (cm/s)": 100 * record.pgv,
            "Published PGV (cm/s)": printed["pgv"],
            "PGA (cm/s2)": 100 * record.pga,
            "Published PGA (cm/s2)": printed["pga"],
            "Duration (s)": record.time[-1],
            "Published duration (s)": printed["duration"],
        }


def _period_rows(data: xr.Dataset, printed_periods: Mapping[str, Any]) -> Iterator[Row]:
    for name, block in by_block(data):
        for direction, modes in _MODES_SHOWN.items():
            # The paper gives no vertical period.
            printed = printed_periods[name].get(direction, [None])
            for mode in modes:
                computed = block.sel(direction=direction, mode=mode)
                yield {
                    "Block": name,
                    "Direction": direction,
                    "Mode": mode,
                    "Period (s)": computed["period"].item(),
                    "Published (s)": printed[mode - 1],
                    "With vertical mass (s)": computed["period_with_vertical_mass"].item(),
                }


def _exponent_row(series: _Series) -> Row:
    return {"Block": series.block, "Analysis": series.label, **_cells(series.cases, _EXPONENT_COLUMNS)}


def _result_rows(all_series: list[_Series]) -> Iterator[Row]:
    for series in all_series:
        columns = {**_RESULT_COLUMNS, **_CHECK_COLUMNS[series.kind]}
        for angle in series.cases["angle"].values:
            yield _cells(series.cases.sel(angle=angle), columns)


def _cells(case: xr.Dataset, columns: Mapping[str, str]) -> Row:
    return {heading: case[name].item() for heading, name in columns.items()}
