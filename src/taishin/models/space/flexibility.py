"""The elastic bending of a member whose hinges are at the faces of its joints.

By the AIJ standard for RC structures, a rigid zone stops a quarter of the member's depth short of the face. The member
goes on bending within that length, its `penetration`.
"""

import numpy as np

from taishin.arrays import Floats

Penetrations = tuple[float, float]


def penetrations(zones: tuple[float, float], depth: float) -> Penetrations:
    """`zones` are the lengths from the two joints' centres to their faces."""
    return min(zones[0], depth / 4), min(zones[1], depth / 4)


def bending_flexibility(clear_length: float, into: Penetrations) -> Floats:
    """The rotations at the two faces for unit moments there, times `EI`."""
    start, end = -into[0] / clear_length, 1 + into[1] / clear_length
    places = np.array([start, (start + end) / 2, end])
    moments = np.array([places - 1, places])
    simpson = (end - start) * clear_length * np.array([1, 4, 1]) / 6
    return moments * simpson @ moments.T
