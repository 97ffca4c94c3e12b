"""The analyses, one function a job."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import with_damper_level, with_damping_period
from taishin.analysis.gather import stacked
from taishin.analysis.incremental import incremental_analysis
from taishin.analysis.limits import Search
from taishin.analysis.pushover import pushover
from taishin.analysis.springs import elastic_limit
from taishin.constants import AXES, GRAVITY
from taishin.errors import InputError
from taishin.io.datasets import described, variable
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.papers.highrise.building import frame_model
from taishin.papers.highrise.regional import category_model
from taishin.papers.highrise.settings import Category, ShearStoreys, Tower
from taishin.solver.modes import modes
from taishin.solver.structure import Structure

Window = tuple[float, float] | None

_PUSHED_DRIFT = 0.015
_PUSH_STEPS = 75
_COLLAPSE_DRIFT = 0.1
_COMMON = [
    "peak_drift",
    "shear_coefficient",
    "equivalent_velocity",
    "input_energy",
    "frame_energy",
    "energy_error",
    "collapsed",
]
_MEMBERS = [
    *(f"{role}_{name}" for role in ("beam", "column") for name in ("ductility", "cumulative_ratio", "energy")),
    *(f"storey_{role}_{name}" for role in ("beam", "column") for name in ("ductility", "cumulative_ratio")),
]
_DAMPERS = ["peak_frame_shear_x", "peak_damper_shear_x", "damper_energy", "effective_deformation_ratio_x"]


def pushovers(tower: Tower) -> xr.Dataset:
    parts = []
    for axis in AXES:
        structure = frame_model(tower, axis).build()
        push = pushover(structure, drift=_PUSHED_DRIFT, steps=_PUSH_STEPS, springs=True).squeeze("frame", drop=True)
        limit = elastic_limit(push)
        part = {
            "period": variable("mode", modes(structure, 3).periods, "s", "natural period of the bare frame"),
            "shear": push["storey_shear_x"].variable,
            "drift": push["frame_drift"].variable,
            "limit_shear": described(limit["storey_shear_x"], "N", "storey shear at the first hinge"),
            "limit_drift": described(limit["frame_drift"], "rad", "storey drift ratio at the first hinge"),
            "limit_coefficient": described(
                limit["base_shear"] / structure.weight, "1", "base shear coefficient at the first hinge"
            ),
            "first_hinge": limit["first_to_yield"],
        }
        parts.append(xr.Dataset(part))
    both = stacked(parts, variable("direction", AXES, "1", "direction"))
    return both.assign_coords(mode=variable("mode", [1, 2, 3], "1", "mode"), step=push["step"])


def bare_frame(model: Path, motions: dict[str, Path], window: Window) -> xr.Dataset:
    (structure,) = _at_levels(model, [0.0])
    runs = [_shaken(structure, _wave(path, window), [1.0], _MEMBERS) for path in motions.values()]
    return stacked(runs, variable("region", list(motions), "1", "region of the wave")).squeeze("scale", drop=True)


def sweep(model: Path, motion: Path, window: Window, levels: list[float], scales: list[float]) -> xr.Dataset:
    wave = _wave(motion, window)
    runs = [_shaken(structure, wave, scales, _MEMBERS + _DAMPERS) for structure in _at_levels(model, levels)]
    return stacked(runs, variable("damper_level", levels, "1", "first-storey damper yield shear over weight"))


def incremental(model: Path, motion: Path, window: Window, level: float, search: Search) -> xr.Dataset:
    (structure,) = _at_levels(model, [level])
    found = incremental_analysis(structure, _wave(motion, window), search)
    return stacked([found], variable("ida_level", [level], "1", "damper level of the incremental analysis"))


def regional(
    categories: dict[str, Category], storeys: ShearStoreys, damping: float, motions: dict[str, Path], window: Window
) -> xr.Dataset:
    """Each region's building under that region's wave."""
    runs = []
    for region, path in motions.items():
        structure = category_model(categories[region], storeys, damping).build()
        found = _shaken(structure, _wave(path, window), [1.0], ["storey_ductility", "storey_cumulative_ratio"])
        elevations = [floor.elevation for floor in structure.floors]
        coefficient = structure.springs[0].law.yield_point[1] / structure.weight
        found["elevation"] = variable("storey", elevations, "m", "height of the floor above the storey")
        found["limit_coefficient"] = variable((), coefficient, "1", "base shear coefficient at the elastic limit")
        runs.append(found.squeeze("scale", drop=True))
    return stacked(runs, variable("region", list(motions), "1", "region of the wave"))


def _at_levels(model: Path, levels: list[float]) -> Iterator[Structure]:
    """Each with the viscous damping of the bare frame."""
    written = read_model(model)
    bare = with_damper_level(written, 0).build()
    period = modes(bare, 1).periods[0]
    for level in levels:
        yield with_damping_period(with_damper_level(written, level).build(), period) if level else bare


def _wave(path: Path, window: Window) -> Record:
    record = read_record(path)
    if not window:
        return record
    inside = (record.time >= window[0]) & (record.time <= window[1])
    if inside.sum() < 2:
        raise InputError(f"{path}: lasts {record.time[-1]:g} s, so it has nothing in the window from {window[0]:g} s")
    return replace(record, acceleration=record.acceleration[inside], transverse=None)


def _shaken(structure: Structure, wave: Record, scales: list[float], kept: list[str]) -> xr.Dataset:
    found = simulate_damage(structure, wave, scales=scales, collapse_drift=_COLLAPSE_DRIFT).squeeze("angle", drop=True)
    carried = GRAVITY * np.cumsum([floor.mass for floor in reversed(structure.floors)])[::-1]
    coefficient = found["peak_storey_shear_x"] / carried
    found["shear_coefficient"] = described(coefficient, "1", "peak storey shear over the weight above")
    found["first_period"] = described(found["period"].isel(mode=0, drop=True), "s", "first period")
    taken = found["kinetic_energy"] + found["viscous_energy"] + found["elastic_energy"]
    stored = (found["spring_work"] - found["dissipated_energy"]).sum(["group", "storey"])
    rest = found["input_energy"] - taken - stored - found["damper_energy"].sum("storey")
    found["balance_energy"] = described(rest, "J", "frame's plastic energy as the remainder of the energy balance")
    return found[[*_COMMON, "first_period", "balance_energy", *kept]]
