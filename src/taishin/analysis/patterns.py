"""Distributions of lateral force over the floors."""

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.solver.modes import check_stable, modes
from taishin.solver.structure import Structure, direction

PATTERNS = ("ai", "triangular", "uniform")


def ai_factors(masses: Floats, period: float) -> Floats:
    """The storey shear coefficients over that of the first storey, by the Building Standard Law."""
    share = np.cumsum(masses[::-1])[::-1] / masses.sum()
    return 1 + (1 / np.sqrt(share) - share) * 2 * period / (1 + 3 * period)


def dominant_period(structure: Structure, angle: float) -> float:
    """Of the mode with the largest effective mass along `angle`."""
    check_stable(structure)
    found = modes(structure)
    participation = found.shapes @ (structure.mass * (np.array(direction(angle)) @ structure.influence))
    return float(found.periods[np.abs(participation).argmax()])


def floor_forces(structure: Structure, pattern: str, angle: float, period: float | None = None) -> Floats:
    """Forces that add up to 1. Ai takes `period`, or else the dominant period along the load."""
    if pattern not in PATTERNS:
        raise InputError(f"the pattern '{pattern}' is unknown; choose from {', '.join(PATTERNS)}")
    forces = np.array([floor.mass for floor in structure.floors])
    if len(forces) == 1:
        return np.ones(1)
    if pattern == "ai":
        shears = ai_factors(forces, period or dominant_period(structure, angle)) * np.cumsum(forces[::-1])[::-1]
        forces = -np.diff(shears, append=0.0)
    elif pattern == "triangular":
        forces = forces * [floor.elevation for floor in structure.floors]
    return forces / forces.sum()
