"""The path of deformations along which a figure drives a law."""

from collections.abc import Sequence

import numpy as np

from taishin.arrays import Floats

_STEPS = 200


def path_through(reversals: Sequence[float]) -> Floats:
    """From rest through each reversal in turn, in equal steps that land on it."""
    count = len(reversals)
    return np.interp(np.arange(_STEPS * count + 1) / _STEPS, range(count + 1), [0, *reversals])
