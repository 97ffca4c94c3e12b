"""The elastic modes of a model, by floor."""

import numpy as np
import xarray as xr

from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.solver.linear import Signal
from taishin.solver.modes import check_stable, modes
from taishin.solver.structure import Structure, matrix_of


def natural_modes(model: Model | Structure, count: int = 6) -> xr.Dataset:
    """The `count` longest periods, with their shapes and effective masses. A mechanism is refused.

    Each shape is scaled so that its largest value is 1. `shape_rz` is the floor's rotation times its radius of
    gyration, which makes it comparable with the sways of the centre of mass.
    """
    structure = model.build() if isinstance(model, Model) else model
    check_stable(structure)
    found, floors = modes(structure, count), structure.floors
    motions = {
        axis: matrix_of([getattr(floor, axis) for floor in floors], Signal.DISPLACEMENT, len(structure.mass))
        for axis in ("x", "y", "rz")
        if any(getattr(floor, axis) for floor in floors)
    }
    shapes = {axis: (motion @ found.shapes.T).T for axis, motion in motions.items()}
    if "rz" in shapes:
        shapes["rz"] *= np.sqrt(motions["rz"] @ structure.mass / [floor.mass for floor in floors])
    together = np.hstack(list(shapes.values()))
    largest = np.take_along_axis(together, np.abs(together).argmax(axis=1, keepdims=True), axis=1)

    data = {"period": variable("mode", found.periods, "s", "elastic natural period")}
    for axis, shape in shapes.items():
        meaning = "rotation times radius of gyration" if axis == "rz" else f"sway along {axis}"
        data[f"shape_{axis}"] = variable(("mode", "storey"), shape / largest, "1", f"mode shape: floor's {meaning}")
    for axis, influence in zip("xy", structure.influence, strict=True):
        if axis in shapes:
            share = (found.shapes @ (structure.mass * influence)) ** 2 / (structure.mass @ influence**2)
            data[f"mass_share_{axis}"] = variable("mode", share, "1", f"effective mass along {axis} over the whole")
    coords = {
        "mode": variable("mode", np.arange(1, len(found.periods) + 1), "1", "mode"),
        "storey": variable("storey", np.arange(1, len(floors) + 1), "1", "storey, counted from the bottom"),
        "elevation": variable("storey", [floor.elevation for floor in floors], "m", "elevation of the floor above"),
    }
    return xr.Dataset(data, coords)
