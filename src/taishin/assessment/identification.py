"""What a measured or simulated history tells of the structure: its period and its skeleton curve."""

import numpy as np

from taishin.arrays import Floats


def equivalent_period(masses: Floats, drifts: Floats, shears: Floats) -> float:
    """The first period of a shear building whose springs are straight lines through each storey's loops.

    `drifts` and `shears` are `[time, storey]`. The lines are fitted to their increments, so that a residual drift does
    not tilt them.
    """
    drift_steps = np.diff(drifts, axis=0)
    shear_steps = np.diff(shears, axis=0)
    storey_flexibilities = (drift_steps**2).sum(axis=0) / (drift_steps * shear_steps).sum(axis=0)
    floor_flexibilities = np.cumsum(storey_flexibilities)
    flexibility_matrix = np.minimum.outer(floor_flexibilities, floor_flexibilities)
    # The eigenvalues of √M F √M are 1 / ω².
    dynamic_matrix = flexibility_matrix * np.sqrt(np.outer(masses, masses))
    largest_eigenvalue = np.linalg.eigvalsh(dynamic_matrix)[-1]
    return float(2 * np.pi * np.sqrt(largest_eigenvalue))


def skeleton_curve(deformation: Floats, force: Floats) -> tuple[Floats, Floats]:
    """The deformations and forces of the skeleton curve (Kato, Aoki and Yamanouchi).

    It joins, end to end, the parts of a history in which the force is higher than ever before.
    """
    highest_force = np.maximum.accumulate(force)
    gains = np.diff(highest_force)
    is_new = gains > 0
    # Only the part of a step that lies above the earlier peak counts.
    increments = np.diff(deformation)[is_new] * gains[is_new] / np.diff(force)[is_new]
    skeleton_deformation = np.concatenate([[0.0], np.cumsum(increments)])
    skeleton_force = np.concatenate([force[:1], highest_force[1:][is_new]])
    return skeleton_deformation, skeleton_force
