"""The rows of Tables 11 to 14."""

from itertools import product
from typing import Any

import xarray as xr

from taishin.constants import KN, MPA
from taishin.language import motion_title, tr
from taishin.members.steel import steel_shape
from taishin.papers.edefense.settings import TIME_COMPRESSION, Inputs, Specimen

Row = dict[Any, Any]

_TENSILE_STRENGTHS = {"C1": 515, "G1": 532, "G2": 576, "G3": 532, "G4": 526, "G5": 514}
"""In N/mm2."""


def setup_rows(data: xr.Dataset) -> list[Row]:
    headings = (tr("Fiscal year"), tr("Set-up"), tr("Dampers"), tr("Damped storeys"), tr("Beam-end joints"))
    strengthened = tr("Strengthened")
    setups = [
        (2007, "F-07", tr("None"), "", ""),
        (2009, "H-2/3", tr("Steel damper"), "1–6", strengthened),
        (2009, "H-1/5", tr("Steel damper"), "1–4", strengthened),
        (2009, "V-1/5", tr("Oil damper"), "1–4", strengthened),
        (2009, "F-09", tr("None"), "", strengthened),
    ]
    models = {"member": tr("Member model"), "shear": tr("Shear model")}
    rows = []
    for cells in setups:
        row: Row = dict(zip(headings, cells, strict=True))
        setup = row[tr("Set-up")]
        if setup in data["setup"]:
            case = data.sel(setup=setup)
            for axis, model in product(data["axis"].values, data["model"].values):
                period = case["period"].sel(axis=axis, model=model).item()
                row[tr("Our period in {axis} (s)", axis=axis.upper()), models[model]] = round(period, 3)
            row[tr("Largest energy error")] = case["energy_error"].max().item()
        rows.append(row)
    return rows


def wave_rows(inputs: Inputs) -> list[Row]:
    """A row for each wave and direction. What the paper prints stands in the first of a wave's rows."""
    rows = []
    for in_each_direction in zip(*inputs.values(), strict=True):
        name = in_each_direction[0].wave
        printed = _printed_wave(name)
        for axis, input_wave in zip(inputs, in_each_direction, strict=True):
            record = input_wave.record()
            ours = {
                tr("Motion"): motion_title(input_wave.motion),
                tr("Scale"): input_wave.scale,
                tr("Significant duration (s)"): round(record.significant_duration()),
                tr("PGA (m/s2)"): round(record.pga, 2),
                tr("PGV (m/s)"): round(record.pgv, 2),
            }
            row: Row = {tr("Wave"): name, **printed, tr("Direction"): axis.upper()}
            rows.append(row | {(tr("Ours"), heading): value for heading, value in ours.items()})
            printed = {}
    return rows


def _printed_wave(name: str) -> dict[Any, str]:
    headings = (tr("Motion"), tr("Scenario earthquake"), tr("Intended for"))
    cells: dict[str, tuple[str, str, str]] = {
        "EL2": (tr("El Centro wave"), "", tr("Structural design")),
        "TOK": (tr("Tokyo, Meteorological Agency"), tr("Kanto earthquake"), tr("Capital region")),
        "HOG": (tr("Kawasaki, Higashi-Ogishima"), tr("Tokai earthquake"), tr("Capital region")),
        "SAN": (tr("Nagoya, Sannomaru"), tr("Tokai and Tonankai earthquakes"), tr("Tokai region")),
    }
    for wave, factor in TIME_COMPRESSION.items():
        cells[wave] = (tr("SAN, its time step times {factor}", factor=factor), "", "")
    return {(tr("Printed"), heading): cell for heading, cell in zip(headings, cells[name], strict=True)}


def section_rows(specimen: Specimen) -> list[Row]:
    rows = []
    for name, steel in specimen.sections.items():
        shape = steel_shape(steel.shape)
        row: Row = {
            tr("Member"): tr("Column") if name.startswith("C") else tr("Beam"),
            tr("Section mark"): name,
            tr("Section"): steel.shape,
            (tr("Ours"), tr("Second moment (cm4)")): round(shape.second_moment * 1e8),
            (tr("Ours"), tr("Plastic moment (kN m)")): round(shape.plastic_moment(steel.yield_strength) / KN),
        }
        rows.append(row)
    return rows


def steel_rows(specimen: Specimen) -> list[Row]:
    yielding: Row = {tr("Strength (N/mm2)"): tr("Yield strength")}
    tensile: Row = {tr("Strength (N/mm2)"): tr("Tensile strength")}
    for name, steel in specimen.sections.items():
        heading = (name, steel.shape.partition("x")[0])
        yielding[heading] = steel.yield_strength / MPA
        tensile[heading] = _TENSILE_STRENGTHS[name]
    return [yielding, tensile]
