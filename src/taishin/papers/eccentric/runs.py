"""The solver jobs: a building's modes and pushover, and its time histories at the limit scale factors."""

from dataclasses import replace
from pathlib import Path

import numpy as np
import xarray as xr

from taishin.analysis.simulate import simulate
from taishin.assessment.equivalent_sdof import effective_mass_ratio, modal_gauges, principal_axis
from taishin.assessment.limit import limit_motion
from taishin.io.datasets import described, read_dataset, variable
from taishin.models.model import read_model
from taishin.motions.read import read_record
from taishin.solver.modes import modes

MODES = 3
MOTIONS = {"x": "m", "y": "m", "rz": "rad"}
# It saves a sixth of the solves, and moves the peaks far less than the time step does.
TOLERANCE = 1e-4
_KEPT = ["peak_frame_drift", "peak_frame_roof_displacement", "energy_error", "collapsed", "end_time", "halvings"]


def pushover(model: Path, target: str, steps: int) -> xr.Dataset:
    structure = read_model(model).build()
    elastic = modes(structure, MODES)
    axes = (principal_axis(structure, elastic.shapes) + 90) % 180 - 90
    roof = np.array([structure.vector(getattr(structure.floors[-1], motion)) for motion in MOTIONS])
    data = limit_motion(structure, target, steps=steps).assign(
        period=variable("mode", elastic.periods, "s", "elastic natural period"),
        mode_axis=variable("mode", axes, "degree", "principal axis of the mode, counter-clockwise from x"),
        mode_mass_ratio=variable("mode", effective_mass_ratio(structure, elastic.shapes), "1", "effective mass ratio"),
    )
    for (motion, units), values in zip(MOTIONS.items(), roof @ elastic.shapes.T, strict=True):
        data[f"mode_roof_{motion}"] = variable("mode", values, units, f"roof's {motion} at a modal mass of 1 kg m2")
    return data.assign_coords(mode=variable("mode", np.arange(1, len(axes) + 1), "1", "mode"))


def histories(
    model: Path,
    pushover: Path,
    motion: Path,
    angles: list[float],
    along_axis: bool,
    substeps: int,
    collapse_drift: float,
) -> xr.Dataset:
    """`along_axis` adds the cases whose input lies along the ultimate principal axis, with their histories."""
    structure = replace(read_model(model).build(), tolerance=TOLERANCE)
    push, record = read_dataset(pushover), read_record(motion)
    end = push.isel(step=-1)
    shape = sum(
        end[f"displacement_{motion}"].values @ [structure.vector(getattr(floor, motion)) for floor in structure.floors]
        for motion in MOTIONS
    )
    modal = modal_gauges(structure, np.asarray(shape))

    def run(directions: list[float], history: list[str]) -> xr.Dataset:
        scales = push["limit_scale"].values.tolist()
        found = simulate(
            structure,
            record,
            directions,
            scales,
            substeps=substeps,
            collapse_drift=collapse_drift,
            gauges=modal,
            history=history,
        )
        kept = found[[*_KEPT, *(f"peak_{name}" for name in modal), *history]]
        return kept.rename(scale="case").assign_coords(case=push["case"])

    data = run([push["mode_axis"].values[0] + angle for angle in angles], [])
    data["input_angle"] = data["angle"].variable.to_base_variable()
    meaning = "input angle, counter-clockwise from the principal axis of the elastic first mode"
    data = data.assign_coords(angle=variable("angle", angles, "degree", meaning))
    if along_axis:
        for name, item in run([end["principal_axis"].item()], list(modal)).isel(angle=0, drop=True).data_vars.items():
            data[f"axis_{name}"] = described(item, item.units, f"{item.long_name}, with input along the ultimate axis")
    return data
