"""Tables 11 to 17, with the computed values beside the printed ones."""

from collections.abc import Iterator
from itertools import product
from pathlib import Path
from typing import Any

import pandas as pd
import xarray as xr

from taishin.io.datasets import read_dataset
from taishin.members.steel import steel_shape
from taishin.papers.edefense.dataset import reference_case
from taishin.papers.edefense.published import STOREY_COLUMNS, read_printed
from taishin.papers.edefense.settings import (
    ALL_BEAM_ENDS,
    BARE_SETUP,
    BEAM_ENDS,
    DESIGN_WAVE,
    FRAME_STOREYS,
    HIGHEST_DAMPED_STOREY,
    Inputs,
    Specimen,
    motions_of,
)
from taishin.presentation.table import Table

Row = dict[str, Any]

_DAMPER_KINDS = {"F-07": "none", "H-2/3": "steel", "H-1/5": "steel", "V-1/5": "oil"}
_LEAST_FLOOR_ENERGY = 1
"""In J. Beams with less energy have stayed elastic, and leave only round-off to divide by."""


def tables(dataset: Path, published: dict[str, Path], inputs: Inputs, specimen: Specimen) -> Iterator[Table]:
    """The study's tables, in the paper's order."""
    data = read_dataset(dataset)
    printed = {name: read_printed(path) for name, path in published.items()}
    case = reference_case(data)
    san_motions = motions_of(inputs, DESIGN_WAVE)

    caption = "Table 11. The set-ups, and their elastic periods."
    yield Table("table11", caption, _setup_rows(data), motions=[])

    caption = "Table 12. The waves as they are put in."
    yield Table("table12", caption, _wave_rows(inputs))

    caption = "Tables 13 and 14. Sections and steels."
    yield Table("table13-14", caption, _section_rows(specimen), motions=[])

    for axis in data["axis"].values:
        letter = "a" if axis == "x" else "b"
        caption = (
            f"Table 15({letter}). Energies of each shaking in {axis.upper()}: the member model "
            "beside the tests. The computed T is that of a straight line through each storey's loops."
        )
        rows = _energy_rows(data.sel(axis=axis, model="member"), printed["table15"].loc[axis])
        yield Table(f"table15-{axis}", caption, rows, motions=motions_of(inputs, axis=axis))

    caption = (
        "Table 16. From the storeys' energy W, by the columns' inflection points, to that of the "
        "beams above them: F-07 under SAN, beside the paper's member model."
    )
    yield Table("table16", caption, _floor_rows(case, printed["table16"]), motions=san_motions)

    caption = "Table 17. Beam-end energies by eq. 13 and by analysis: F-07 under SAN, beside the paper's member model."
    rows = _beam_end_rows(case, specimen, printed["table17"])
    yield Table("table17", caption, rows, motions=san_motions)

    caption = "F-07's storey springs in the shear model, and their shares of the energy under SAN."
    yield Table("storeys", caption, _storey_rows(data, case), motions=san_motions)


def _setup_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for setup in data["setup"].values:
        highest = HIGHEST_DAMPED_STOREY[setup]
        row = {
            "Set-up": setup,
            "Dampers": _DAMPER_KINDS[setup],
            "In storeys": f"1 to {highest}" if highest else "",
        }
        for axis, model in product(data["axis"].values, data["model"].values):
            period = data["period"].sel(setup=setup, axis=axis, model=model).item()
            row[f"{axis.upper()}, {model} model (s)"] = round(period, 3)
        row["Largest energy error"] = data["energy_error"].sel(setup=setup).max().item()
        rows.append(row)
    return rows


def _wave_rows(inputs: Inputs) -> list[Row]:
    rows = []
    for axis, input_waves in inputs.items():
        for input_wave in input_waves:
            record = input_wave.record()
            row = {
                "Direction": axis.upper(),
                "Wave": input_wave.wave,
                "Motion": input_wave.motion,
                "Scale": input_wave.scale,
                "Duration (s)": record.time[-1],
                "Significant duration (s)": round(record.significant_duration()),
                "PGA (m/s2)": round(record.pga, 2),
                "PGV (m/s)": round(record.pgv, 2),
            }
            rows.append(row)
    return rows


def _section_rows(specimen: Specimen) -> list[Row]:
    rows = []
    for name, steel in specimen.sections.items():
        shape = steel_shape(steel.shape)
        row = {
            "Member": name,
            "Section": steel.shape,
            "Yield strength (N/mm2)": steel.yield_strength / 1e6,
            "Second moment (cm4)": round(shape.second_moment * 1e8),
            "Plastic moment (kN m)": round(shape.plastic_moment(steel.yield_strength) / 1e3),
        }
        rows.append(row)
    return rows


def _add_pair(row: Row, heading: str, computed: xr.DataArray, printed: float, digits: int = 0) -> None:
    """Add a computed value to the row, and the published value beside it."""
    # Adding zero turns -0.0 into 0.0.
    row[f"{heading}: computed"] = round(float(computed), digits) + 0.0
    row[f"{heading}: published"] = printed


def _energy_rows(member: xr.Dataset, table15: pd.DataFrame) -> list[Row]:
    """One row for each quantity, and two columns for each shaking that the paper prints."""
    rows: dict[str, Row] = {}
    for column in reversed(STOREY_COLUMNS):
        rows[column] = {"Quantity": f"W, storey {column.removeprefix('W')} (kN m)"}
    rows["E"] = {"Quantity": "E (kN m)"}
    rows["V_E"] = {"Quantity": "V_E (m/s)"}
    rows["T"] = {"Quantity": "T (s)"}

    for setup, wave in product(member["setup"].values, member["wave"].values):
        if (setup, wave) not in table15.index:
            continue
        case = member.sel(setup=setup, wave=wave)
        computed = dict(zip(STOREY_COLUMNS, case["storey_energy"] / 1e3, strict=True))
        computed["E"] = case["input_energy"] / 1e3
        computed["V_E"] = case["equivalent_velocity"]
        computed["T"] = case["equivalent_period"]
        for column, row in rows.items():
            digits = 2 if column in ("V_E", "T") else 0
            printed = table15.loc[(setup, wave), column]
            _add_pair(row, f"{setup} {wave}", computed[column], printed, digits)
    return list(rows.values())


def _floor_rows(case: xr.Dataset, table16: pd.DataFrame) -> list[Row]:
    rows = []
    for axis, floor in product(case["axis"].values, range(FRAME_STOREYS, 0, -1)):
        computed = case.sel(axis=axis, storey=floor)
        printed = table16.loc[axis, floor]
        distributed = computed["distributed_energy"]
        analysed = computed["floor_energy"]
        ratio = (distributed / analysed).where(analysed > _LEAST_FLOOR_ENERGY)

        row = {"Direction": axis.upper(), "FL": floor}
        _add_pair(row, "W (kN m)", computed["hysteretic_energy"] / 1e3, printed["storey_energy"])
        _add_pair(row, "Beams, distributed (kN m)", distributed / 1e3, printed["distributed"])
        _add_pair(row, "Beams, analysed (kN m)", analysed / 1e3, printed["analysed"])
        _add_pair(row, "Distributed over analysed", ratio, printed["ratio"], digits=2)
        rows.append(row)
    return rows


def _beam_end_rows(case: xr.Dataset, specimen: Specimen, table17: pd.DataFrame) -> list[Row]:
    rows = []
    for axis, ends in BEAM_ENDS.items():
        if axis not in case["axis"]:
            continue
        for floor, end in product((3, 2, 1), ends):
            computed = case.sel(axis=axis, storey=floor, end=end)
            printed = table17.loc[axis, floor, end]
            row = {
                "Direction": axis.upper(),
                "FL": floor,
                "No.": ALL_BEAM_ENDS.index(end) + 1,
                "End": end,
                "Beam": specimen.beam_at(end, floor),
            }
            _add_pair(row, "Predicted (kN m)", computed["predicted_end_energy"] / 1e3, printed["predicted"], digits=1)
            _add_pair(row, "Analysed (kN m)", computed["beam_energy"] / 1e3, printed["analysed"], digits=1)
            _add_pair(row, "Predicted share", computed["predicted_end_share"], printed["predicted_share"], digits=3)
            _add_pair(row, "Analysed share", computed["end_share"], printed["analysed_share"], digits=3)
            rows.append(row)
    return rows


def _storey_rows(data: xr.Dataset, case: xr.Dataset) -> list[Row]:
    shares = data["storey_share"].sel(setup=BARE_SETUP, wave=DESIGN_WAVE)
    rows = []
    for axis, storey in product(case["axis"].values, case["storey"].values[::-1]):
        computed = case.sel(axis=axis, storey=storey)
        member_share, shear_share = shares.sel(axis=axis, storey=storey, model=["member", "shear"]).values
        row = {
            "Direction": axis.upper(),
            "Storey": storey,
            "Stiffness (kN/mm)": round(computed["storey_stiffness"].item() / 1e6, 1),
            # A substitute storey has no hinge, and NaN cannot be rounded to an integer.
            "First hinge (kN)": round(computed["hinge_shear"].item() / 1e3, 0),
            "Yield shear (kN)": round(computed["storey_strength"].item() / 1e3),
            "Share, member model": round(member_share, 3),
            "Share, shear model": round(shear_share, 3),
            "Share, eq. 6": round(computed["predicted_share"].item(), 3),
        }
        rows.append(row)
    return rows
