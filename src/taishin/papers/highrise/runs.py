"""The analyses. Each public function is one job."""

from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.damage import simulate_damage
from taishin.analysis.dampers import with_damper_level
from taishin.analysis.gather import stacked
from taishin.analysis.incremental import incremental_analysis
from taishin.analysis.limits import Search
from taishin.analysis.pushover import pushover
from taishin.analysis.simulate import QUALITY
from taishin.analysis.springs import elastic_limit
from taishin.constants import AXES, GRAVITY
from taishin.errors import InputError
from taishin.io.datasets import described, variable
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.papers.highrise.building import category_model, frame_model, with_damper_strength
from taishin.papers.highrise.settings import Category, DamperStiffness, ShearStoreys, Tower
from taishin.settings import Substeps
from taishin.solver.modes import modes
from taishin.solver.structure import Structure

Window = tuple[float, float] | None
"""The start and the end, in s, of the part of a wave to run. None means the whole wave."""

_PUSHED_DRIFT = 0.015
_PUSH_STEPS = 75
_COLLAPSE_DRIFT = 0.1
_COMMON_RESULTS = [
    "peak_drift",
    "shear_coefficient",
    "equivalent_velocity",
    "input_energy",
    "frame_energy",
    *QUALITY,
    "first_period",
    "balance_energy",
]
_MEMBER_RESULTS = [
    "beam_ductility",
    "beam_cumulative_ratio",
    "beam_energy",
    "column_ductility",
    "column_cumulative_ratio",
    "column_energy",
    "storey_beam_ductility",
    "storey_beam_cumulative_ratio",
    "storey_column_ductility",
    "storey_column_cumulative_ratio",
]
_DAMPER_RESULTS = [
    "peak_frame_shear_x",
    "peak_damper_shear_x",
    "damper_energy",
    "effective_deformation_ratio_x",
]
_SHEAR_MODEL_RESULTS = ["storey_ductility", "storey_cumulative_ratio"]


def pushovers(tower: Tower) -> xr.Dataset:
    """The periods, the pushover and the elastic limit of the bare frame, in both directions."""
    directions = []
    for axis in AXES:
        structure = frame_model(tower, axis).build()
        push = pushover(structure, drift=_PUSHED_DRIFT, steps=_PUSH_STEPS, springs=True)
        push = push.squeeze("frame", drop=True)
        directions.append(_pushover_results(structure, push))
    both = stacked(directions, variable("direction", AXES, "1", "direction"))
    return both.assign_coords(mode=variable("mode", [1, 2, 3], "1", "mode"), step=push["step"])


def _pushover_results(structure: Structure, push: xr.Dataset) -> xr.Dataset:
    periods = modes(structure, 3).periods
    limit = elastic_limit(push)
    coefficient = limit["base_shear"] / structure.weight
    return xr.Dataset(
        {
            "period": variable("mode", periods, "s", "natural period of the bare frame"),
            "shear": push["storey_shear_x"].variable,
            "drift": push["frame_drift"].variable,
            "limit_shear": described(limit["storey_shear_x"], "N", "storey shear at the first hinge"),
            "limit_drift": described(limit["frame_drift"], "rad", "storey drift ratio at the first hinge"),
            "limit_coefficient": described(coefficient, "1", "base shear coefficient at the first hinge"),
            "first_hinge": limit["first_to_yield"],
        }
    )


def bare_frame(model: Path, motions: dict[str, Path], window: Window, substeps: Substeps) -> xr.Dataset:
    """The frame without dampers under each region's wave."""
    (structure,) = _structures_at_levels(model, [0.0])
    runs = []
    for path in motions.values():
        runs.append(_shake(structure, _read_wave(path, window), [1.0], substeps, _MEMBER_RESULTS))
    regions = variable("region", list(motions), "1", "region of the wave")
    return stacked(runs, regions).squeeze("scale", drop=True)


def sweep(
    model: Path,
    motion: Path,
    window: Window,
    substeps: Substeps,
    levels: list[float],
    scales: list[float],
    stiffness: DamperStiffness,
) -> xr.Dataset:
    """The frame at each damper level, under one wave at each scale."""
    wave = _read_wave(motion, window)
    runs = []
    for structure in _structures_at_levels(model, levels, stiffness):
        runs.append(_shake(structure, wave, scales, substeps, _MEMBER_RESULTS + _DAMPER_RESULTS))
    return stacked(runs, variable("damper_level", levels, "1", "first-storey damper yield shear over weight"))


def incremental(
    model: Path, motion: Path, window: Window, substeps: Substeps, level: float, search: Search
) -> xr.Dataset:
    """Scale the wave until the frame, at one damper level, reaches each safety limit."""
    (structure,) = _structures_at_levels(model, [level])
    results = incremental_analysis(structure, _read_wave(motion, window), search, substeps=substeps)
    return stacked([results], variable("ida_level", [level], "1", "damper level of the incremental analysis"))


def regional(
    categories: dict[str, Category],
    storeys: ShearStoreys,
    damping: float,
    motions: dict[str, Path],
    window: Window,
    substeps: Substeps,
) -> xr.Dataset:
    """Each region's building under that region's wave."""
    runs = []
    for region, path in motions.items():
        structure = category_model(categories[region], storeys, damping).build()
        run = _shake(structure, _read_wave(path, window), [1.0], substeps, _SHEAR_MODEL_RESULTS)
        elevations = [floor.elevation for floor in structure.floors]
        _, base_yield_shear = structure.springs[0].law.yield_point
        coefficient = base_yield_shear / structure.weight
        run["elevation"] = variable("storey", elevations, "m", "height of the floor above the storey")
        run["limit_coefficient"] = variable((), coefficient, "1", "base shear coefficient at the elastic limit")
        runs.append(run.squeeze("scale", drop=True))
    return stacked(runs, variable("region", list(motions), "1", "region of the wave"))


def _structures_at_levels(
    path: Path, levels: list[float], stiffness: DamperStiffness = "proportional"
) -> Iterator[Structure]:
    """The structure at each damper level. All have the viscous damping of the bare frame."""
    model = read_model(path)
    bare = with_damper_level(model, 0).build()
    bare_period = modes(bare, 1).periods[0]
    damping = bare.damping.model_copy(update={"period": float(bare_period)})
    for level in levels:
        is_fixed = stiffness == "fixed" and level > 0
        sized = with_damper_strength(model, level) if is_fixed else with_damper_level(model, level)
        yield replace(sized.build(), damping=damping)


def _read_wave(path: Path, window: Window) -> Record:
    record = read_record(path)
    if window is None:
        return record
    start, end = window
    inside = (record.time >= start) & (record.time <= end)
    if inside.sum() < 2:
        raise InputError(f"{path}: lasts {record.time[-1]:g} s, so it has nothing in the window from {start:g} s")
    return replace(record, acceleration=record.acceleration[inside], transverse=None)


def _shake(
    structure: Structure, wave: Record, scales: list[float], substeps: Substeps, extra_results: list[str]
) -> xr.Dataset:
    """Run the wave at each scale, and keep the common results and `extra_results`."""
    structure = structure.watching("storey_shear_x")
    run = simulate_damage(structure, wave, scales=scales, substeps=substeps, collapse_drift=_COLLAPSE_DRIFT)
    run = run.squeeze("angle", drop=True)

    masses_from_top = [floor.mass for floor in reversed(structure.floors)]
    weight_above = GRAVITY * np.cumsum(masses_from_top)[::-1]
    coefficient = run["peak_storey_shear_x"] / weight_above
    run["shear_coefficient"] = described(coefficient, "1", "peak storey shear over the weight above")
    run["first_period"] = described(run["period"].isel(mode=0, drop=True), "s", "first period")
    run["balance_energy"] = _plastic_energy_by_balance(run)
    return run[_COMMON_RESULTS + extra_results]


def _plastic_energy_by_balance(run: xr.Dataset) -> xr.DataArray:
    """The input energy less all other energies. It is a check on the sum over the member ends."""
    linear_energy = run["kinetic_energy"] + run["viscous_energy"] + run["elastic_energy"]
    stored_in_springs = (run["spring_work"] - run["dissipated_energy"]).sum(["group", "storey"])
    damper_energy = run["damper_energy"].sum("storey")
    remainder = run["input_energy"] - linear_energy - stored_in_springs - damper_energy
    return described(remainder, "J", "frame's plastic energy as the remainder of the energy balance")
