"""Finds a drift in the velocity, which a small offset in the acceleration causes."""

from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats

_TOLERATED_CHANGE = 0.1
"""Of the peak velocity."""
_POINTS_TO_FIT = 4000
# A trend must be slower than the shaking, so a short record gets a simple one.
_SHORT_RECORD = 5.0
_LONG_RECORD = 20.0


class Drift(NamedTuple):
    """Peak velocities in m/s, with the trend and without it."""

    peak: float
    peak_without: float
    runs_away: bool
    """Whether the ground ends at over half its peak velocity. No earthquake leaves it so."""

    def __str__(self) -> str:
        peaks = f"{self.peak:.3g} m/s, but {self.peak_without:.3g} m/s without its trend"
        return f"the velocity drifts: its peak is {peaks}"


def find_drift(velocity: Floats, dt: float) -> Drift | None:
    """The drift, if taking a slow trend away changes the peak velocity by over a tenth."""
    peak = float(max(velocity.max(), -velocity.min()))
    runs_away = bool(abs(velocity[-1]) > 0.5 * peak)
    duration = dt * (len(velocity) - 1)
    if not peak or (duration < _SHORT_RECORD and not runs_away):
        return None
    degree = 1 if duration < _SHORT_RECORD else 2 if duration < _LONG_RECORD else 4

    stride = len(velocity) // _POINTS_TO_FIT + 1
    time = np.linspace(0, 1, len(velocity))
    powers = time[::stride, None] ** np.arange(1, degree + 1)
    coefficients, *_ = np.linalg.lstsq(powers, velocity[::stride])
    trend = np.polynomial.polynomial.polyval(time, [0, *coefficients])
    peak_without = float(np.abs(velocity - trend).max())
    if abs(peak - peak_without) <= _TOLERATED_CHANGE * peak_without:
        return None
    return Drift(peak, peak_without, runs_away)
