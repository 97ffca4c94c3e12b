"""The rows of Tables 11 to 14."""

from itertools import product
from typing import Any

import xarray as xr

from taishin.constants import KN, MPA
from taishin.members.steel import steel_shape
from taishin.papers.edefense.settings import Inputs, Specimen

Row = dict[Any, Any]

_STRENGTHENED = "Beam ends strengthened"
_SETUP_HEADINGS = ("Fiscal year", "Set-up", "Dampers", "Placed in", "Other")
_SETUPS = [
    (2007, "F-07", "None", "", ""),
    (2009, "H-2/3", "Steel", "The frame, and storeys 5 and 6", _STRENGTHENED),
    (2009, "H-1/5", "Steel", "The frame", _STRENGTHENED),
    (2009, "V-1/5", "Oil", "The frame", _STRENGTHENED),
    (2009, "F-09", "None", "", _STRENGTHENED),
]
_WAVE_HEADINGS = ("Motion", "Earthquake", "For")
_WAVES = {
    "EL2": ("El Centro", "", "Design"),
    "TOK": ("Tokyo, Meteorological Agency", "Kanto", "The capital region"),
    "HOG": ("Kawasaki, Higashi-Ogishima", "Tokai", "The capital region"),
    "SAN": ("Nagoya, Sannomaru", "Tokai and Tonankai", "The Tokai region"),
    "SAN08": ("SAN, its time step times 0.8", "", ""),
    "SAN06": ("SAN, its time step times 0.6", "", ""),
}
_TENSILE_STRENGTHS = {"C1": 515, "G1": 532, "G2": 576, "G3": 532, "G4": 526, "G5": 514}
"""In N/mm2."""


def setup_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for cells in _SETUPS:
        row: Row = dict(zip(_SETUP_HEADINGS, cells, strict=True))
        if row["Set-up"] in data["setup"]:
            case = data.sel(setup=row["Set-up"])
            for axis, model in product(data["axis"].values, data["model"].values):
                period = case["period"].sel(axis=axis, model=model).item()
                row[f"Our period in {axis.upper()} (s)", f"{model.title()} model"] = round(period, 3)
            row["Largest energy error"] = case["energy_error"].max().item()
        rows.append(row)
    return rows


def wave_rows(inputs: Inputs) -> list[Row]:
    rows: dict[str, Row] = {}
    for axis, input_waves in inputs.items():
        for input_wave in input_waves:
            name = input_wave.wave
            printed = dict(zip(_WAVE_HEADINGS, _WAVES[name], strict=True))
            row = rows.setdefault(name, {"Name": name, **printed})
            record = input_wave.record()
            ours = {
                "Motion": input_wave.motion,
                "Scale": input_wave.scale,
                "Significant duration (s)": round(record.significant_duration()),
                "PGA (m/s2)": round(record.pga, 2),
                "PGV (m/s)": round(record.pgv, 2),
            }
            row |= {(f"Ours in {axis.upper()}", heading): value for heading, value in ours.items()}
    return list(rows.values())


def section_rows(specimen: Specimen) -> list[Row]:
    rows = []
    for name, steel in specimen.sections.items():
        shape = steel_shape(steel.shape)
        row = {
            "Member": "Column" if name.startswith("C") else "Beam",
            "Name": name,
            "Section": steel.shape,
            ("Ours", "Second moment (cm4)"): round(shape.second_moment * 1e8),
            ("Ours", "Plastic moment (kN m)"): round(shape.plastic_moment(steel.yield_strength) / KN),
        }
        rows.append(row)
    return rows


def steel_rows(specimen: Specimen) -> list[Row]:
    yielding: Row = {"Strength (N/mm2)": "Yield"}
    tensile: Row = {"Strength (N/mm2)": "Tensile"}
    for name, steel in specimen.sections.items():
        heading = (name, steel.shape.partition("x")[0])
        yielding[heading] = steel.yield_strength / MPA
        tensile[heading] = _TENSILE_STRENGTHS[name]
    return [yielding, tensile]
