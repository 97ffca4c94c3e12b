"""The rows of Tables 15 to 17, and of the energy method's own checks."""

from itertools import product
from typing import Any

import pandas as pd
import xarray as xr

from taishin.constants import KN
from taishin.language import tr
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
    """Two rows for each shaking that the paper prints."""
    absorbed = tr("$W$ by storey (kN m)")
    headings: dict[str, Any] = {column: (absorbed, column.removeprefix("W")) for column in reversed(STOREY_COLUMNS)}
    headings |= {"E": tr("$E$ (kN m)"), "V_E": tr("$V_E$ (m/s)"), "T": tr("$T$ (s)")}
    rows = []
    for setup, wave in product(member["setup"].values, member["wave"].values):
        if (setup, wave) not in table15.index:
            continue
        case = member.sel(setup=setup, wave=wave)
        computed = dict(zip(STOREY_COLUMNS, case["storey_energy"] / KN, strict=True))
        computed["E"] = case["input_energy"] / KN
        computed["V_E"] = case["equivalent_velocity"]
        computed["T"] = case["equivalent_period"]

        shaking: Row = {tr("Set-up"): setup, tr("Wave"): wave}
        ours = shaking | {tr("Values"): tr("Ours")}
        printed = shaking | {tr("Values"): tr("Printed")}
        for column, heading in headings.items():
            ours[heading] = _rounded(computed[column], 2 if column in ("V_E", "T") else 0)
            printed[heading] = table15.loc[(setup, wave), column]
        rows += [ours, printed]
    return rows


def floor_rows(case: xr.Dataset, table16: pd.DataFrame) -> list[Row]:
    rows = []
    for axis, floor in product(case["axis"].values, range(FRAME_STOREYS, 0, -1)):
        computed = case.sel(axis=axis, storey=floor)
        printed = table16.loc[axis, floor]
        distributed = computed["distributed_energy"]
        analysed = computed["floor_energy"]

        row: Row = {tr("Direction"): axis.upper(), tr("FL"): floor}
        row |= beside(tr("$W$ (kN m)"), _rounded(computed["hysteretic_energy"] / KN), printed["storey_energy"])
        row |= beside(tr("Beams, distributed (kN m)"), _rounded(distributed / KN), printed["distributed"])
        row |= beside(tr("Beams, analysed (kN m)"), _rounded(analysed / KN), printed["analysed"])
        row |= beside(tr("Distributed over analysed"), _over(distributed, analysed), printed["ratio"])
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
                tr("Direction"): axis.upper(),
                tr("FL"): floor,
                tr("No."): ALL_BEAM_ENDS.index(end) + 1,
                tr("Beam end"): end,
                tr("Beam"): specimen.beam_at(end, floor),
            }
            energy = tr("Energy (kN m)")
            share = tr("Share of the floor's energy")
            row |= beside(
                (energy, tr("Eq. 13")), _rounded(computed["predicted_end_energy"] / KN, 1), printed["predicted"]
            )
            row |= beside((energy, tr("Analysed")), _rounded(computed["beam_energy"] / KN, 1), printed["analysed"])
            row |= beside(
                (share, tr("Eq. 13")), _rounded(computed["predicted_end_share"], 3), printed["predicted_share"]
            )
            row |= beside((share, tr("Analysed")), _rounded(computed["end_share"], 3), printed["analysed_share"])
            rows.append(row)
    return rows


def chain_rows(case: xr.Dataset) -> list[Row]:
    """For each floor, all its beams and then each end."""
    rows = []
    for axis, floor in product(case["axis"].values, range(FRAME_STOREYS, 0, -1)):
        on_floor = case.sel(axis=axis, storey=floor)
        place: Row = {tr("Direction"): axis.upper(), tr("FL"): floor}
        cells = _chain_cells(on_floor, "floor_energy", "distributed_energy", "chained_floor_energy")
        rows.append(place | {tr("Beam end"): tr("All ends")} | cells)
        for end in BEAM_ENDS[axis]:
            cells = _chain_cells(on_floor.sel(end=end), "beam_energy", "predicted_end_energy", "chained_end_energy")
            rows.append(place | {tr("Beam end"): end} | cells)
    return rows


def _chain_cells(case: xr.Dataset, analysed: str, stepwise: str, chained: str) -> Row:
    cells: Row = {tr("Member model (kN m)"): _rounded(case[analysed] / KN, 1)}
    for group, predicted in ((tr("Step by step"), stepwise), (tr("End to end"), chained)):
        cells[group, tr("Energy (kN m)")] = _rounded(case[predicted] / KN, 1)
        cells[group, tr("Ratio to member model")] = _over(case[predicted], case[analysed])
    return cells


def storey_rows(data: xr.Dataset, case: xr.Dataset) -> list[Row]:
    shares = data["storey_share"].sel(setup=BARE_SETUP, wave=DESIGN_WAVE)
    rows = []
    for axis, storey in product(case["axis"].values, case["storey"].values[::-1]):
        computed = case.sel(axis=axis, storey=storey)
        member_share, shear_share = shares.sel(axis=axis, storey=storey, model=["member", "shear"])
        row: Row = {
            tr("Direction"): axis.upper(),
            tr("Storey"): storey,
            tr("Stiffness (kN/mm)"): _rounded(computed["storey_stiffness"] / 1e6, 1),
            tr("First hinge (kN)"): _rounded(computed["hinge_shear"] / KN),
            tr("Yield shear (kN)"): _rounded(computed["storey_strength"] / KN),
            (tr("Share of the energy"), tr("Member model")): _rounded(member_share, 3),
            (tr("Share of the energy"), tr("Shear model")): _rounded(shear_share, 3),
            (tr("Share of the energy"), tr("Eq. 6")): _rounded(computed["predicted_share"], 3),
        }
        rows.append(row)
    return rows
