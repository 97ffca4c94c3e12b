"""The elastic bending of a member whose hinges are at the faces of its joints.

By the AIJ standard for RC structures, a rigid zone stops a quarter of the member's depth short of
the face. The member goes on bending within that length, which is called its penetration.
"""

import numpy as np

from taishin.arrays import Floats

Penetrations = tuple[float, float]


def penetrations(zones: tuple[float, float], depth: float) -> Penetrations:
    """How far the member bends inside each of its joints.

    `zones` are the lengths from the centres of the two joints to their faces.
    """
    start_zone, end_zone = zones
    return min(start_zone, depth / 4), min(end_zone, depth / 4)


def bending_flexibility(clear_length: float, into_joints: Penetrations) -> Floats:
    """The matrix of the rotations at the two faces under unit moments there, times `EI`."""
    into_start, into_end = into_joints
    # A place is measured from the first face, as a share of the clear length.
    start = -into_start / clear_length
    end = 1 + into_end / clear_length
    places = np.array([start, (start + end) / 2, end])
    unit_moments = np.array([places - 1, places])
    # The moments are linear, so Simpson's rule integrates their products exactly.
    weights = (end - start) * clear_length * np.array([1, 4, 1]) / 6
    return (unit_moments * weights) @ unit_moments.T
