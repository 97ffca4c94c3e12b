"""The periods of a building, sorted by the direction in which each mode moves."""

from dataclasses import replace

import numpy as np
import xarray as xr

from taishin.constants import GRAVITY
from taishin.io.datasets import variable
from taishin.solver.modes import modes
from taishin.solver.structure import Structure

MOTIONS = ("x", "y", "twist", "vertical")


def axis_periods(structure: Structure, count: int = 3, vertical_mass: bool = False) -> xr.DataArray:
    """Over `(direction, mode)`: a mode belongs to the motion with most of its kinetic energy. NaN if there are too few.

    `vertical_mass` gives each gravity load its mass, whether or not the structure has it.
    """
    loaded = structure.gravity != 0
    mass = np.where(loaded & vertical_mass, np.abs(structure.gravity) / GRAVITY, structure.mass)
    found, (x, y) = modes(replace(structure, mass=mass)), structure.influence
    kinds = (found.shapes**2 * mass @ np.transpose([x, y, 1 - x - y - loaded, loaded])).argmax(axis=1)
    periods = [np.append(found.periods[kinds == kind], np.full(count, np.nan))[:count] for kind in range(len(MOTIONS))]
    coords = {
        "direction": variable("direction", MOTIONS, "1", "direction of motion"),
        "mode": variable("mode", np.arange(1, count + 1), "1", "mode"),
    }
    return xr.DataArray(variable(("direction", "mode"), periods, "s", "elastic natural period"), coords)
