"""What a measured or simulated history tells of the structure: its period and its skeleton curve."""

import numpy as np

from taishin.arrays import Floats


def equivalent_period(masses: Floats, drifts: Floats, shears: Floats) -> float:
    """The first period with a straight line through each storey's loops, given as `[time, storey]`.

    The lines are fitted to the increments, so that a residual drift does not tilt them.
    """
    steps = np.diff(drifts, axis=0)
    flexibilities = np.cumsum((steps**2).sum(axis=0) / (steps * np.diff(shears, axis=0)).sum(axis=0))
    dynamic = np.minimum.outer(flexibilities, flexibilities) * np.sqrt(np.outer(masses, masses))
    return float(2 * np.pi * np.sqrt(np.linalg.eigvalsh(dynamic)[-1]))


def skeleton_curve(deformation: Floats, force: Floats) -> tuple[Floats, Floats]:
    """The parts of a history in which the force passes all before it, joined end to end (Kato, Aoki and Yamanouchi)."""
    highest = np.maximum.accumulate(force)
    gains = np.diff(highest)
    new = gains > 0
    travel = np.diff(deformation)[new] * gains[new] / np.diff(force)[new]
    return np.concatenate([[0.0], np.cumsum(travel)]), np.concatenate([force[:1], highest[1:][new]])
