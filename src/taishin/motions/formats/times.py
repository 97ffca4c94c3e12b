"""A column of times: how to know one, and the step that it gives."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError

_BLOCK = 1 << 13


def rises(values: Floats) -> bool:
    """As times do, even where some are repeated, missing or out of order."""
    steps = np.diff(values)
    return len(steps) > 0 and (steps < 0).sum() <= 0.02 * len(steps) + (len(steps) > 8) and (steps > 0).mean() > 0.3


def rises_evenly(values: Floats) -> bool:
    steps = np.diff(values)
    if len(steps) < 4 or (usual := np.median(steps)) <= 0:
        return False
    return bool((np.abs(steps / usual - 1) < 0.02).mean() > 0.9)


def even_step(times: Floats, given: float | None, place_of: Callable[[int], str]) -> float:
    """The roundest step that suits the times to their last digit. Times that are uneven beyond that are refused."""
    count = len(times) - 1
    mean, digit = (times[-1] - times[0]) / count, _last_digit(times)
    # Times printed more coarsely than they were sampled can only confirm a step.
    if given and digit > 0.5 * given and _furthest_from_line(times, given)[0] <= 0.51 * digit < 10 * given:
        return given
    usual = float(np.median(np.diff(times[:_BLOCK])))
    allowed, jitter = min(max(0.02 * usual, 2.01 * digit), 0.45 * usual), 0.0
    for start, block in _blocks(times):
        steps = np.diff(block)
        if (uneven := (np.abs(steps - usual) > allowed) | (steps <= 0)).any():
            index = start + int(uneven.argmax()) + 1
            raise InputError(
                f"{place_of(index)}: the time step is uneven: {times[index]:g} follows {times[index - 1]:g}, "
                f"where the usual step is {usual:g}; a record is never resampled or filled in"
            )
        jitter = max(jitter, float(np.abs(steps - mean).max()))
    distance, index = _furthest_from_line(times, mean)
    if distance > max(0.5 * mean, 1e-4 * count * mean):
        raise InputError(f"{place_of(index)}: the time step is uneven: it changes near {times[index]:g}")
    tolerance = max(2.01 * jitter / count, 2e-5 * mean)
    candidates = [float(f"{mean:.{digits}g}") for digits in range(1, 10)]
    candidates.insert(2, 1 / max(round(1 / mean), 1))
    return next(step for step in candidates if abs(step - mean) <= tolerance)


def _blocks(times: Floats) -> Iterator[tuple[int, Floats]]:
    """Overlapping by one, and small, so that a long record needs no long temporary arrays."""
    return ((start, times[start : start + _BLOCK + 1]) for start in range(0, len(times) - 1, _BLOCK))


def _last_digit(times: Floats) -> float:
    for decimals in range(7):
        if all(np.abs(block - block.round(decimals)).max() < 1e-9 for _, block in _blocks(times)):
            return 10.0**-decimals
    return 0.0


def _furthest_from_line(times: Floats, step: float) -> tuple[float, int]:
    furthest = (-math.inf, 0)
    for start, block in _blocks(times):
        distances = np.abs(block - times[0] - step * np.arange(start, start + len(block)))
        furthest = max(furthest, (float(distances.max()), start + int(distances.argmax())))
    return furthest
