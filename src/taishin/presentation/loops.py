"""The path of deformations along which a figure drives a law."""

from collections.abc import Sequence

import numpy as np

from taishin.arrays import Floats

_STEPS_PER_LEG = 200


def path_through(reversals: Sequence[float]) -> Floats:
    """A path from rest through each reversal in turn, with the same number of steps to each."""
    legs = len(reversals)
    legs_travelled = np.arange(_STEPS_PER_LEG * legs + 1) / _STEPS_PER_LEG
    return np.interp(legs_travelled, range(legs + 1), [0, *reversals])
