"""The paper's Tables 6 to 8, and the results that it gives only in figures."""

from collections.abc import Iterator, Mapping
from pathlib import Path
from typing import Any

import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.io.origins import read_inputs
from taishin.motions.read import read_record
from taishin.papers.biaxial.dataset import by_block, cases_of
from taishin.presentation.table import Table

Row = dict[str, Any]
_FITS = {
    "Alpha": "alpha",
    "Alpha residual": "alpha_residual",
    "Beta": "beta",
    "Beta residual": "beta_residual",
    "Mean N over estimate": "mean_axial_ratio",
    "Its CoV": "axial_ratio_scatter",
}
_CASES = {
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


def tables(dataset: Path, motions: dict[str, Path], published: Path) -> Iterator[Table]:
    data, (printed, _) = read_dataset(dataset), read_inputs(published)
    yield Table("table06-cases", "Table 6. The cases.", _names(data), motions=[])
    yield Table("table07-waves", "Table 7. The design waves.", list(_waves(motions, printed["waves"])))
    yield Table("table08-periods", "Table 8. Elastic periods.", list(_periods(data, printed["periods"])), motions=[])
    series = [
        (name, kind, wave, cases)
        for name, block in by_block(data)
        for kind in ("static", "dynamic")
        for wave, cases in cases_of(block, kind).items()
    ]
    fits = [{"Block": name, "Analysis": wave, **_cells(cases, _FITS)} for name, _, wave, cases in series]
    yield Table("exponents", "Interaction exponents, with the root mean square radial distance from each curve.", fits)
    own = {"static": {"Over the Ds ellipse": "ds_ratio"}, "dynamic": {"Energy error": "energy_error"}}
    rows = [
        _cells(cases.sel(angle=angle), {"Case": "case"} | _CASES | own[kind])
        for _, kind, _, cases in series
        for angle in data["angle"].values
    ]
    yield Table("results", "Base shear, orthogonal coefficients and the corner column's axial force.", rows)


def _cells(case: xr.Dataset, columns: Mapping[str, str]) -> Row:
    return {heading: case[name].item() for heading, name in columns.items()}


def _names(data: xr.Dataset) -> list[Row]:
    columns = {"Angle (deg)": data["angle"].values}
    for name, block in by_block(data):
        for kind in ("static", "dynamic"):
            columns |= {f"{name}, {wave}": cases["case"].values for wave, cases in cases_of(block, kind).items()}
    return [dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)]


def _waves(motions: Mapping[str, Path], printed: Mapping[str, Any]) -> Iterator[Row]:
    for wave, path in motions.items():
        record, own = read_record(path), printed[wave]
        yield {
            "Wave": wave,
            "In the paper": own["name"],
            "PGV (cm/s)": 100 * record.pgv,
            "Published PGV (cm/s)": own["pgv"],
            "PGA (cm/s2)": 100 * record.pga,
            "Published PGA (cm/s2)": own["pga"],
            "Duration (s)": record.time[-1],
            "Published duration (s)": own["duration"],
        }


def _periods(data: xr.Dataset, printed: Mapping[str, Any]) -> Iterator[Row]:
    for name, block in by_block(data):
        for direction in ("x", "y", "vertical"):
            for mode in (1,) if direction == "vertical" else (1, 2, 3):
                own = block.sel(direction=direction, mode=mode)
                yield {
                    "Block": name,
                    "Direction": direction,
                    "Mode": mode,
                    "Period (s)": own["period"].item(),
                    "Published (s)": printed[name].get(direction, [None])[mode - 1],
                    "With vertical mass (s)": own["period_with_vertical_mass"].item(),
                }
