"""The elastic modes of a model, by floor."""

import numpy as np
import xarray as xr

from taishin.arrays import Floats
from taishin.io.datasets import variable
from taishin.models.model import Model
from taishin.solver.linear import Signal
from taishin.solver.modes import check_stable, modes
from taishin.solver.structure import Structure, matrix_of


def natural_modes(model: Model | Structure, count: int = 6) -> xr.Dataset:
    """The longest elastic periods, with their shapes and effective masses.

    Parameters
    ----------
    model
        The building or the column. A mechanism is refused.
    count
        The largest number of modes to give.

    Returns
    -------
    xarray.Dataset
        `period` (s) and `mass_share_<axis>` over `mode`, and `shape_<axis>` over `mode` and
        `storey`. Each shape is scaled so that its largest value is 1. `shape_rz` is the floor's
        rotation times its radius of gyration, which makes it comparable with the sways of the
        centre of mass.
    """
    structure = model.build() if isinstance(model, Model) else model
    check_stable(structure)
    elastic_modes = modes(structure, count)
    floor_shapes = _floor_shapes(structure, elastic_modes.shapes)

    data = {"period": variable("mode", elastic_modes.periods, "s", "elastic natural period")}
    for axis, shape in floor_shapes.items():
        meaning = "rotation times radius of gyration" if axis == "rz" else f"sway along {axis}"
        long_name = f"mode shape: floor's {meaning}"
        data[f"shape_{axis}"] = variable(("mode", "storey"), shape, "1", long_name)
    for axis, influence in zip("xy", structure.influence, strict=True):
        if axis in floor_shapes:
            effective_masses = (elastic_modes.shapes @ (structure.mass * influence)) ** 2
            shares = effective_masses / (structure.mass @ influence**2)
            long_name = f"effective mass along {axis} over the whole"
            data[f"mass_share_{axis}"] = variable("mode", shares, "1", long_name)

    mode_numbers = np.arange(1, len(elastic_modes.periods) + 1)
    storey_numbers = np.arange(1, len(structure.floors) + 1)
    elevations = [floor.elevation for floor in structure.floors]
    coords = {
        "mode": variable("mode", mode_numbers, "1", "mode"),
        "storey": variable("storey", storey_numbers, "1", "storey, counted from the bottom"),
        "elevation": variable("storey", elevations, "m", "elevation of the floor above"),
    }
    return xr.Dataset(data, coords)


def _floor_shapes(structure: Structure, by_unknown: Floats) -> dict[str, Floats]:
    """The shapes by `[mode, floor]`, for each of x, y and rz in which the floors move."""
    shapes = {}
    for axis in ("x", "y", "rz"):
        motions = [getattr(floor, axis) for floor in structure.floors]
        if not any(motions):
            continue
        to_floors = matrix_of(motions, Signal.DISPLACEMENT, len(structure.mass))
        shapes[axis] = (to_floors @ by_unknown.T).T
        if axis == "rz":
            inertias = to_floors @ structure.mass
            masses = [floor.mass for floor in structure.floors]
            shapes[axis] *= np.sqrt(inertias / masses)

    # Dividing by the signed value makes the largest value +1.
    all_axes = np.hstack(list(shapes.values()))
    place_of_largest = np.abs(all_axes).argmax(axis=1, keepdims=True)
    largest = np.take_along_axis(all_axes, place_of_largest, axis=1)
    return {axis: shape / largest for axis, shape in shapes.items()}
