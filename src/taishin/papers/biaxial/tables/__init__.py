"""The paper's Tables 1 to 8, and the results that it gives only in figures."""

from collections.abc import Iterator, Mapping
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import KINDS, by_block, series_of
from taishin.papers.biaxial.tables.sections import section_tables
from taishin.presentation.table import Table, beside

Row = dict[Any, Any]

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
_MODES = (1, 2, 3)


class _Series(NamedTuple):
    """The cases of one block over the angles: its pushovers, or its time histories under one wave."""

    block: str
    kind: str
    label: str
    cases: xr.Dataset


def tables(dataset: Path, sections: Path, motions: dict[str, Path], published: Path) -> Iterator[Table]:
    data = read_dataset(dataset)
    printed, _ = read_inputs(published)
    all_series = list(_all_series(data))

    yield from section_tables(sections)

    rows = list(_case_name_rows(data, all_series))
    yield Table("table06-cases", "Table 6. The cases.", rows, motions=[])

    rows = list(_wave_rows(motions, printed["waves"]))
    yield Table("table07-waves", "Table 7. The design waves.", rows)

    rows = list(_period_rows(data, printed["periods"]))
    yield Table("table08-periods", "Table 8. Elastic periods, in s.", rows, motions=[])

    caption = "Elastic periods in s, if the joints have vertical mass too."
    yield Table("periods-with-vertical-mass", caption, list(_vertical_mass_rows(data)), motions=[])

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
        row: Row = {"Angle (deg)": angle}
        for series in all_series:
            row[series.block, series.kind.title(), series.label] = series.cases["case"].values[index]
        yield row


def _wave_rows(motions: Mapping[str, Path], printed_waves: Mapping[str, Any]) -> Iterator[Row]:
    for wave, path in motions.items():
        record = read_record(path)
        printed = printed_waves[wave]
        yield {
            "Wave": wave,
            "In the paper": printed["name"],
            **beside("Peak velocity (cm/s)", round(100 * record.pgv), printed["pgv"]),
            **beside("Peak acceleration (cm/s2)", round(100 * record.pga), printed["pga"]),
            **beside("Duration (s)", record.time[-1], printed["duration"]),
        }


def _period_rows(data: xr.Dataset, printed_periods: Mapping[str, Any]) -> Iterator[Row]:
    for mode in _MODES:
        row: Row = {"Mode": mode}
        for (name, block), direction in product(by_block(data), "xy"):
            period = block["period"].sel(direction=direction, mode=mode).item()
            row |= beside((name, direction.upper()), round(period, 3), printed_periods[name][direction][mode - 1])
        yield row


def _vertical_mass_rows(data: xr.Dataset) -> Iterator[Row]:
    for mode in _MODES:
        row: Row = {"Mode": mode}
        for (name, block), direction in product(by_block(data), ("x", "y", "vertical")):
            period = block["period_with_vertical_mass"].sel(direction=direction, mode=mode).item()
            row[name, direction.title()] = round(period, 3)
        yield row


def _exponent_row(series: _Series) -> Row:
    return {"Block": series.block, "Analysis": series.label, **_cells(series.cases, _EXPONENT_COLUMNS)}


def _result_rows(all_series: list[_Series]) -> Iterator[Row]:
    for series in all_series:
        columns = {**_RESULT_COLUMNS, **_CHECK_COLUMNS[series.kind]}
        for angle in series.cases["angle"].values:
            yield _cells(series.cases.sel(angle=angle), columns)


def _cells(case: xr.Dataset, columns: Mapping[str, str]) -> Row:
    return {heading: case[name].item() for heading, name in columns.items()}
