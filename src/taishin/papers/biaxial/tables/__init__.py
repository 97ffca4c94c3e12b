"""The paper's Tables 1 to 8, and the results that it gives only in figures."""

from collections.abc import Iterator, Mapping
from itertools import product
from pathlib import Path
from typing import Any, NamedTuple

import xarray as xr

from taishin.assessment.interaction import EXPONENT_LIMITS
from taishin.constants import KN
from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.language import motion_title, tr, translated
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import KINDS, by_block, series_of
from taishin.papers.biaxial.tables.sections import section_tables
from taishin.presentation.table import Table, beside

Row = dict[Any, Any]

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
    caption = tr("Table 6. Names of the cases.")
    yield Table("table06-cases", caption, rows, motions=[])

    rows = list(_wave_rows(data, motions, printed["waves"]))
    yield Table("table07-waves", tr("Table 7. The design waves."), rows)

    rows = list(_period_rows(data, printed["periods"]))
    yield Table("table08-periods", tr("Table 8. Elastic periods, in s."), rows, motions=[])

    caption = tr("Elastic periods in s, if the joints have vertical mass too.")
    yield Table("periods-with-vertical-mass", caption, list(_vertical_mass_rows(data)), motions=[])

    caption = tr(
        "Interaction exponents, and the corner column's varying axial force $N_E$ over its estimate. A residual is "
        "the root mean square radial distance from the fitted curve. An exponent of {limit:g} is the limit of the "
        "search, and is not determined.",
        limit=EXPONENT_LIMITS[1],
    )
    yield Table("exponents", caption, [_exponent_row(series) for series in all_series])

    caption = tr(
        "Base shear coefficient, orthogonal coefficients $a$ and $b$, and the corner column's varying axial "
        "force, for each case."
    )
    yield Table("results", caption, list(_result_rows(all_series)))


def _all_series(data: xr.Dataset) -> Iterator[_Series]:
    for name, block in by_block(data):
        for kind in KINDS:
            for cases in series_of(block, kind).values():
                label = tr("Pushover") if kind == "static" else tr("Wave {letter}", letter=cases["wave"].item())
                yield _Series(name, kind, label, cases)


def _case_name_rows(data: xr.Dataset, all_series: list[_Series]) -> Iterator[Row]:
    kinds = {"static": tr("Static"), "dynamic": tr("Dynamic")}
    for index, angle in enumerate(data["angle"].values):
        row: Row = {tr("Angle (deg)"): angle}
        for series in all_series:
            row[series.block, kinds[series.kind], series.label] = series.cases["case"].values[index]
        yield row


def _wave_rows(data: xr.Dataset, motions: Mapping[str, Path], printed_waves: Mapping[str, Any]) -> Iterator[Row]:
    for wave, path in motions.items():
        record = read_record(path)
        printed = printed_waves[wave]
        yield {
            tr("Wave"): wave,
            tr("Motion"): motion_title(data["motion"].sel(wave=wave).item()),
            tr("Wave of the paper"): translated(printed["name"]),
            **beside(tr("Peak velocity (cm/s)"), round(100 * record.pgv), printed["pgv"]),
            **beside(tr("Peak acceleration (cm/s2)"), round(100 * record.pga), printed["pga"]),
            **beside(tr("Duration (s)"), record.time[-1], printed["duration"]),
        }


def _period_rows(data: xr.Dataset, printed_periods: Mapping[str, Any]) -> Iterator[Row]:
    for mode in _MODES:
        row: Row = {tr("Mode"): mode}
        for (name, block), direction in product(by_block(data), "xy"):
            period = block["period"].sel(direction=direction, mode=mode).item()
            row |= beside((name, direction.upper()), round(period, 3), printed_periods[name][direction][mode - 1])
        yield row


def _vertical_mass_rows(data: xr.Dataset) -> Iterator[Row]:
    headings = {"x": "X", "y": "Y", "vertical": tr("Vertical")}
    for mode in _MODES:
        row: Row = {tr("Mode"): mode}
        for (name, block), direction in product(by_block(data), headings):
            period = block["period_with_vertical_mass"].sel(direction=direction, mode=mode).item()
            row[name, headings[direction]] = round(period, 3)
        yield row


def _exponent_row(series: _Series) -> Row:
    shear = tr("Base shear")
    axial = tr("Varying axial force")
    ratio = tr("$N_E$ / estimate")
    columns = {
        (shear, tr("$α$")): "alpha",
        (shear, tr("Residual of the fit")): "alpha_residual",
        (axial, tr("$β$")): "beta",
        (axial, tr("Residual of the fit")): "beta_residual",
        (ratio, tr("Mean")): "mean_axial_ratio",
        (ratio, tr("CoV")): "axial_ratio_scatter",
    }
    return {tr("Block"): series.block, tr("Analysis"): series.label, **_cells(series.cases, columns)}


def _result_rows(all_series: list[_Series]) -> Iterator[Row]:
    axial = tr("Varying axial force (kN)")
    forces = {
        (axial, tr("$N_E$")): "axial_force",
        (axial, tr("$N_{Xθ}$")): "axial_force_x",
        (axial, tr("$N_{Yθ}$")): "axial_force_y",
        (axial, tr("Estimate")): "axial_estimate",
    }
    columns: dict[Any, str] = {
        tr("Case"): "case",
        tr("Base shear coefficient"): "shear_coefficient",
        tr("$a$"): "a",
        tr("$b$"): "b",
        (tr("From $α$"), tr("$a$")): "a_on_curve",
        (tr("From $α$"), tr("$b$")): "b_on_curve",
    }
    columns.update(forces)
    checks = {"static": {tr("Over the $D_s$ ellipse"): "ds_ratio"}, "dynamic": {tr("Energy error"): "energy_error"}}
    for series in all_series:
        for angle in series.cases["angle"].values:
            row = _cells(series.cases.sel(angle=angle), {**columns, **checks[series.kind]})
            for heading in forces:
                # Adding zero turns the −0 of round-off into 0.
                row[heading] = round(row[heading] / KN, 1) + 0.0
            yield row


def _cells(case: xr.Dataset, columns: Mapping[Any, str]) -> Row:
    """`columns` has the dataset's variable for each heading."""
    return {heading: case[name].item() for heading, name in columns.items()}
