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
    """The `count` longest periods of each direction, over `(direction, mode)`.

    A mode belongs to the direction that has most of its kinetic energy. A direction with too few
    modes is filled with NaN. `vertical_mass` gives each gravity load its mass, whether or not the
    structure has that mass.
    """
    is_vertical = structure.gravity != 0
    mass = np.where(is_vertical & vertical_mass, np.abs(structure.gravity) / GRAVITY, structure.mass)
    elastic_modes = modes(replace(structure, mass=mass))

    is_x, is_y = structure.influence
    is_twist = 1 - is_x - is_y - is_vertical
    energy_by_unknown = elastic_modes.shapes**2 * mass
    energy_by_direction = energy_by_unknown @ np.transpose([is_x, is_y, is_twist, is_vertical])
    mode_directions = energy_by_direction.argmax(axis=1)

    periods = np.full((len(MOTIONS), count), np.nan)
    for direction in range(len(MOTIONS)):
        longest = elastic_modes.periods[mode_directions == direction][:count]
        periods[direction, : len(longest)] = longest
    coords = {
        "direction": variable("direction", MOTIONS, "1", "direction of motion"),
        "mode": variable("mode", np.arange(1, count + 1), "1", "mode"),
    }
    period = variable(("direction", "mode"), periods, "s", "elastic natural period")
    return xr.DataArray(period, coords)
