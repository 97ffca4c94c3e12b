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
from taishin.papers.edefense.inputs import Input, motions_of
from taishin.papers.edefense.published import STOREY_COLUMNS, read_printed
from taishin.papers.edefense.settings import BARE, DAMPED, DESIGN_WAVE, ENDS, FRAMED, Specimen
from taishin.presentation.table import Table

Rows = Iterator[dict[str, Any]]
_NUMBERS = {end: number for number, end in enumerate([*ENDS["y"], *ENDS["x"]], 1)}


def tables(
    dataset: Path, published: dict[str, Path], inputs: dict[str, list[Input]], specimen: Specimen
) -> Iterator[Table]:
    data, printed = read_dataset(dataset), {name: read_printed(path) for name, path in published.items()}
    case, san = reference_case(data), motions_of(inputs, DESIGN_WAVE)
    yield Table("table11", "Table 11. The set-ups, and their elastic periods.", [*_setups(data)], motions=[])
    yield Table("table12", "Table 12. The waves as they are put in.", [*_waves(inputs)])
    yield Table("table13-14", "Tables 13 and 14. Sections and steels.", [*_sections(specimen)], motions=[])
    for axis in data["axis"].values:
        caption = (
            f"Table 15({'a' if axis == 'x' else 'b'}). Energies of each shaking in {axis.upper()}: the member model "
            "beside the tests. The computed T is that of a straight line through each storey's loops."
        )
        rows = _energies(data.sel(axis=axis, model="member"), printed["table15"].loc[axis])
        yield Table(f"table15-{axis}", caption, rows, motions=motions_of(inputs, axis=axis))
    caption = (
        "Table 16. From the storeys' energy W, by the columns' inflection points, to that of the beams above them: "
        "F-07 under SAN, beside the paper's member model."
    )
    yield Table("table16", caption, [*_floors(case, printed["table16"])], motions=san)
    caption = "Table 17. Beam-end energies by eq. 13 and by analysis: F-07 under SAN, beside the paper's member model."
    yield Table("table17", caption, [*_ends(case, specimen, printed["table17"])], motions=san)
    caption = "F-07's storey springs in the shear model, and their shares of the energy under SAN."
    yield Table("storeys", caption, [*_storeys(data, case)], motions=san)


def _setups(data: xr.Dataset) -> Rows:
    for setup in data["setup"].values:
        kind = {"F": "none", "H": "steel", "V": "oil"}[setup[0]]
        row = {"Set-up": setup, "Dampers": kind, "In storeys": f"1 to {DAMPED[setup]}" if DAMPED[setup] else ""}
        for axis, model in product(data["axis"].values, data["model"].values):
            period = data["period"].sel(setup=setup, axis=axis, model=model).item()
            row[f"{axis.upper()}, {model} model (s)"] = round(period, 3)
        yield row | {"Largest energy error": data["energy_error"].sel(setup=setup).max().item()}


def _waves(inputs: dict[str, list[Input]]) -> Rows:
    for axis, waves in inputs.items():
        for one in waves:
            record = one.record()
            row = {"Direction": axis.upper(), "Wave": one.wave, "Motion": one.motion, "Scale": one.scale}
            row |= {"Duration (s)": record.time[-1], "Significant duration (s)": round(record.significant_duration())}
            yield row | {"PGA (m/s2)": round(record.pga, 2), "PGV (m/s)": round(record.pgv, 2)}


def _sections(specimen: Specimen) -> Rows:
    for name, steel in specimen.sections.items():
        shape = steel_shape(steel.shape)
        yield {
            "Member": name,
            "Section": steel.shape,
            "Yield strength (N/mm2)": steel.yield_strength / 1e6,
            "Second moment (cm4)": round(shape.second_moment * 1e8),
            "Plastic moment (kN m)": round(shape.plastic_moment(steel.yield_strength) / 1e3),
        }


def _pair(heading: str, computed: xr.DataArray | float, printed: float, digits: int = 0) -> dict[str, float]:
    return {f"{heading}: computed": round(float(computed), digits) + 0.0, f"{heading}: published": printed}


def _energies(data: xr.Dataset, printed: pd.DataFrame) -> list[dict[str, Any]]:
    headings = {column: f"W, storey {column[1]} (kN m)" for column in reversed(STOREY_COLUMNS)}
    headings |= {"E": "E (kN m)", "V_E": "V_E (m/s)", "T": "T (s)"}
    rows: dict[str, dict[str, Any]] = {column: {"Quantity": heading} for column, heading in headings.items()}
    for setup, wave in product(data["setup"].values, data["wave"].values):
        if (setup, wave) in printed.index:
            case = data.sel(setup=setup, wave=wave)
            ours = dict(zip(STOREY_COLUMNS, case["storey_energy"] / 1e3, strict=True))
            ours |= {
                "E": case["input_energy"] / 1e3,
                "V_E": case["equivalent_velocity"],
                "T": case["equivalent_period"],
            }
            for column, row in rows.items():
                digits = 2 if column in ("V_E", "T") else 0
                row |= _pair(f"{setup} {wave}", ours[column], printed.loc[(setup, wave), column], digits)
    return list(rows.values())


def _floors(case: xr.Dataset, printed: pd.DataFrame) -> Rows:
    for axis, floor in product(case["axis"].values, range(FRAMED, 0, -1)):
        ours, theirs = case.sel(axis=axis, storey=floor), printed.loc[axis, floor]
        yield (
            {"Direction": axis.upper(), "FL": floor}
            | _pair("W (kN m)", ours["hysteretic_energy"] / 1e3, theirs["storey_energy"])
            | _pair("Beams, distributed (kN m)", ours["distributed_energy"] / 1e3, theirs["distributed"])
            | _pair("Beams, analysed (kN m)", ours["floor_energy"] / 1e3, theirs["analysed"])
            | _pair("Distributed over analysed", _ratio(ours), theirs["ratio"], 2)
        )


def _ratio(floor: xr.Dataset) -> xr.DataArray:
    """Beams that stay elastic leave only round-off to divide by."""
    return (floor["distributed_energy"] / floor["floor_energy"]).where(floor["floor_energy"] > 1)


def _ends(case: xr.Dataset, specimen: Specimen, printed: pd.DataFrame) -> Rows:
    for axis in (axis for axis in ENDS if axis in case["axis"]):
        for floor, end in product((3, 2, 1), ENDS[axis]):
            ours, theirs = case.sel(axis=axis, storey=floor, end=end), printed.loc[axis, floor, end]
            place = {"Direction": axis.upper(), "FL": floor, "No.": _NUMBERS[end], "End": end}
            yield (
                (place | {"Beam": specimen.beam_at(end, floor)})
                | _pair("Predicted (kN m)", ours["predicted_end_energy"] / 1e3, theirs["predicted"], 1)
                | _pair("Analysed (kN m)", ours["beam_energy"] / 1e3, theirs["analysed"], 1)
                | _pair("Predicted share", ours["predicted_end_share"], theirs["predicted_share"], 3)
                | _pair("Analysed share", ours["end_share"], theirs["analysed_share"], 3)
            )


def _storeys(data: xr.Dataset, case: xr.Dataset) -> Rows:
    shares = data["storey_share"].sel(setup=BARE, wave=DESIGN_WAVE)
    for axis, storey in product(case["axis"].values, case["storey"].values[::-1]):
        own = case.sel(axis=axis, storey=storey)
        member, shear = shares.sel(axis=axis, storey=storey, model=["member", "shear"]).values
        yield {
            "Direction": axis.upper(),
            "Storey": storey,
            "Stiffness (kN/mm)": round(own["storey_stiffness"].item() / 1e6, 1),
            "First hinge (kN)": round(own["hinge_shear"].item() / 1e3, 0),
            "Yield shear (kN)": round(own["storey_strength"].item() / 1e3),
            "Share, member model": round(member, 3),
            "Share, shear model": round(shear, 3),
            "Share, eq. 6": round(own["predicted_share"].item(), 3),
        }
