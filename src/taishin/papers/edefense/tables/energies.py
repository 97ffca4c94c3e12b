"""The rows of Tables 15 to 17, and of the energy method's own checks."""

from itertools import product
from typing import Any

import pandas as pd
import xarray as xr

from taishin.constants import KN
from taishin.papers.edefense.published import STOREY_COLUMNS
from taishin.papers.edefense.settings import ALL_BEAM_ENDS, BARE_SETUP, BEAM_ENDS, DESIGN_WAVE, FRAME_STOREYS, Specimen
from taishin.presentation.table import beside

Row = dict[Any, Any]

_LEAST_ENERGY = 1
"""In J. Beams with less energy have stayed elastic, and leave only round-off to divide by."""


def _rounded(value: xr.DataArray, digits: int = 0) -> float:
    # Adding zero turns -0.0 into 0.0.
    return round(float(value), digits) + 0.0


def _over(predicted: xr.DataArray, analysed: xr.DataArray) -> float:
    return _rounded(predicted / analysed.where(analysed > _LEAST_ENERGY), 2)


def shaking_rows(member: xr.Dataset, table15: pd.DataFrame) -> list[Row]:
    """A column for each shaking that the paper prints, and two rows for each quantity."""
    labels = {column: f"W, FL {column.removeprefix('W')} (kN m)" for column in reversed(STOREY_COLUMNS)}
    labels |= {"E": "E (kN m)", "V_E": "V_E (m/s)", "T": "T (s)"}
    rows: dict[tuple[str, str], Row] = {}
    for column, source in product(labels, ("Ours", "Printed")):
        rows[column, source] = {"Quantity": labels[column], "Source": source}

    for setup, wave in product(member["setup"].values, member["wave"].values):
        if (setup, wave) not in table15.index:
            continue
        case = member.sel(setup=setup, wave=wave)
        computed = dict(zip(STOREY_COLUMNS, case["storey_energy"] / KN, strict=True))
        computed["E"] = case["input_energy"] / KN
        computed["V_E"] = case["equivalent_velocity"]
        computed["T"] = case["equivalent_period"]
        for column in labels:
            digits = 2 if column in ("V_E", "T") else 0
            rows[column, "Ours"][setup, wave] = _rounded(computed[column], digits)
            rows[column, "Printed"][setup, wave] = table15.loc[(setup, wave), column]
    return list(rows.values())


def floor_rows(case: xr.Dataset, table16: pd.DataFrame) -> list[Row]:
    rows = []
    for axis, floor in product(case["axis"].values, range(FRAME_STOREYS, 0, -1)):
        computed = case.sel(axis=axis, storey=floor)
        printed = table16.loc[axis, floor]
        distributed = computed["distributed_energy"]
        analysed = computed["floor_energy"]

        row: Row = {"Direction": axis.upper(), "FL": floor}
        row |= beside("W (kN m)", _rounded(computed["hysteretic_energy"] / KN), printed["storey_energy"])
        row |= beside("Beams, distributed (kN m)", _rounded(distributed / KN), printed["distributed"])
        row |= beside("Beams, analysed (kN m)", _rounded(analysed / KN), printed["analysed"])
        row |= beside("Distributed over analysed", _over(distributed, analysed), printed["ratio"])
        rows.append(row)
    return rows


def beam_end_rows(case: xr.Dataset, specimen: Specimen, table17: pd.DataFrame) -> list[Row]:
    rows = []
    for axis, ends in BEAM_ENDS.items():
        if axis not in case["axis"]:
            continue
        for floor, end in product((3, 2, 1), ends):
            computed = case.sel(axis=axis, storey=floor, end=end)
            printed = table17.loc[axis, floor, end]
            row: Row = {
                "Direction": axis.upper(),
                "FL": floor,
                "No.": ALL_BEAM_ENDS.index(end) + 1,
                "End": end,
                "Beam": specimen.beam_at(end, floor),
            }
            energy = "Energy (kN m)"
            share = "Share of the floor"
            row |= beside((energy, "Eq. 13"), _rounded(computed["predicted_end_energy"] / KN, 1), printed["predicted"])
            row |= beside((energy, "Analysed"), _rounded(computed["beam_energy"] / KN, 1), printed["analysed"])
            row |= beside((share, "Eq. 13"), _rounded(computed["predicted_end_share"], 3), printed["predicted_share"])
            row |= beside((share, "Analysed"), _rounded(computed["end_share"], 3), printed["analysed_share"])
            rows.append(row)
    return rows


def chain_rows(case: xr.Dataset) -> list[Row]:
    """For each floor, all its beams and then each end."""
    rows = []
    for axis, floor in product(case["axis"].values, range(FRAME_STOREYS, 0, -1)):
        on_floor = case.sel(axis=axis, storey=floor)
        place = {"Direction": axis.upper(), "FL": floor}
        cells = _chain_cells(on_floor, "floor_energy", "distributed_energy", "chained_floor_energy")
        rows.append(place | {"Beam end": "All"} | cells)
        for end in BEAM_ENDS[axis]:
            cells = _chain_cells(on_floor.sel(end=end), "beam_energy", "predicted_end_energy", "chained_end_energy")
            rows.append(place | {"Beam end": end} | cells)
    return rows


def _chain_cells(case: xr.Dataset, analysed: str, stepwise: str, chained: str) -> Row:
    cells: Row = {"Member model (kN m)": _rounded(case[analysed] / KN, 1)}
    for group, predicted in (("Step by step", stepwise), ("End to end", chained)):
        cells[group, "Energy (kN m)"] = _rounded(case[predicted] / KN, 1)
        cells[group, "Over the member model's"] = _over(case[predicted], case[analysed])
    return cells


def storey_rows(data: xr.Dataset, case: xr.Dataset) -> list[Row]:
    shares = data["storey_share"].sel(setup=BARE_SETUP, wave=DESIGN_WAVE)
    rows = []
    for axis, storey in product(case["axis"].values, case["storey"].values[::-1]):
        computed = case.sel(axis=axis, storey=storey)
        member_share, shear_share = shares.sel(axis=axis, storey=storey, model=["member", "shear"])
        row = {
            "Direction": axis.upper(),
            "Storey": storey,
            "Stiffness (kN/mm)": _rounded(computed["storey_stiffness"] / 1e6, 1),
            "First hinge (kN)": _rounded(computed["hinge_shear"] / KN),
            "Yield shear (kN)": _rounded(computed["storey_strength"] / KN),
            ("Share of the energy", "Member model"): _rounded(member_share, 3),
            ("Share of the energy", "Shear model"): _rounded(shear_share, 3),
            ("Share of the energy", "Eq. 6"): _rounded(computed["predicted_share"], 3),
        }
        rows.append(row)
    return rows
