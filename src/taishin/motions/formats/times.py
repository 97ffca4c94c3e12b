"""A column of times: how to recognise one, and the time step that it gives."""

import math
from collections.abc import Callable, Iterator

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError

_BLOCK = 8192


def rises(values: Floats) -> bool:
    """Whether the values rise as times do, even if some are repeated, missing or out of order."""
    steps = np.diff(values)
    if len(steps) == 0:
        return False
    falls_allowed = 0.02 * len(steps)
    if len(steps) > 8:
        falls_allowed += 1
    return bool((steps < 0).sum() <= falls_allowed and (steps > 0).mean() > 0.3)


def rises_evenly(values: Floats) -> bool:
    """Whether more than 90 % of the steps are within 2 % of their median."""
    steps = np.diff(values)
    if len(steps) < 4:
        return False
    usual_step = np.median(steps)
    if usual_step <= 0:
        return False
    is_usual = np.abs(steps / usual_step - 1) < 0.02
    return bool(is_usual.mean() > 0.9)


def even_step(times: Floats, given: float | None, place_of: Callable[[int], str]) -> float:
    """The roundest step that suits the times to their last digit.

    Times that are more uneven than that are refused. `given` is a step that the user or the header
    gives. `place_of` says where the time with an index is in the file, for the messages.
    """
    step_count = len(times) - 1
    mean_step = (times[-1] - times[0]) / step_count
    resolution = _resolution(times)

    # Times that are printed more coarsely than they were sampled can only confirm a step.
    if given and resolution > 0.5 * given:
        distance, _ = _furthest_from_even(times, given)
        if distance <= 0.51 * resolution < 10 * given:
            return given

    _refuse_jumps(times, resolution, place_of)
    distance, index = _furthest_from_even(times, mean_step)
    if distance > max(0.5 * mean_step, 1e-4 * step_count * mean_step):
        cause = f"the time step is uneven: it changes near {times[index]:g}"
        raise InputError(f"{place_of(index)}: {cause}")

    jitter = _largest_jitter(times, mean_step)
    tolerance = max(2.01 * jitter / step_count, 2e-5 * mean_step)
    return _roundest_step(mean_step, tolerance)


def _refuse_jumps(times: Floats, resolution: float, place_of: Callable[[int], str]) -> None:
    """Refuse a step that differs from the usual one by more than rounding can explain."""
    usual_step = float(np.median(np.diff(times[:_BLOCK])))
    allowed = min(max(0.02 * usual_step, 2.01 * resolution), 0.45 * usual_step)
    for start, block in _blocks(times):
        steps = np.diff(block)
        is_uneven = (np.abs(steps - usual_step) > allowed) | (steps <= 0)
        if is_uneven.any():
            index = start + int(is_uneven.argmax()) + 1
            raise InputError(
                f"{place_of(index)}: the time step is uneven: "
                f"{times[index]:g} follows {times[index - 1]:g}, "
                f"where the usual step is {usual_step:g}; a record is never resampled or filled in"
            )


def _largest_jitter(times: Floats, step: float) -> float:
    """The largest difference between `step` and a step of the times."""
    jitter = 0.0
    for _, block in _blocks(times):
        jitter = max(jitter, float(np.abs(np.diff(block) - step).max()))
    return jitter


def _roundest_step(step: float, tolerance: float) -> float:
    """Try one digit, two digits, a whole number of hertz, and then more and more digits."""
    candidates = [float(f"{step:.{digits}g}") for digits in range(1, 10)]
    whole_rate = max(round(1 / step), 1)
    candidates.insert(2, 1 / whole_rate)
    return next(candidate for candidate in candidates if abs(candidate - step) <= tolerance)


def _resolution(times: Floats) -> float:
    """The value of the last digit that the times are printed to, or 0 beyond six decimals."""
    for decimals in range(7):
        if all(np.abs(block - block.round(decimals)).max() < 1e-9 for _, block in _blocks(times)):
            return 10.0**-decimals
    return 0.0


def _furthest_from_even(times: Floats, step: float) -> tuple[float, int]:
    """The largest distance of a time from where even steps would put it, and that time's index."""
    furthest = (-math.inf, 0)
    for start, block in _blocks(times):
        distances = np.abs(block - times[0] - step * np.arange(start, start + len(block)))
        furthest = max(furthest, (float(distances.max()), start + int(distances.argmax())))
    return furthest


def _blocks(times: Floats) -> Iterator[tuple[int, Floats]]:
    """The first index and the times of short blocks that overlap by one.

    With these, a long record needs no long temporary arrays.
    """
    for start in range(0, len(times) - 1, _BLOCK):
        yield start, times[start : start + _BLOCK + 1]
