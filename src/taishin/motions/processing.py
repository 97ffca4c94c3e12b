"""Baseline correction and band-pass filtering of a record. Neither is done unless it is asked for."""

from collections.abc import Callable
from dataclasses import replace

import numpy as np
from scipy import fft

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.baseline import at_rest
from taishin.motions.options import Baseline
from taishin.motions.record import Record, integrals

_POLES = 4
_TERMS = {"linear": 2, "quadratic": 3}


def processed(record: Record, baseline: Baseline | None, band: tuple[float, ...] | None) -> tuple[Record, str]:
    """The record after each step that is asked for, and those steps in words."""
    steps = []
    if baseline:
        record = _each_component(record, lambda values: without_baseline(values, record.dt, baseline))
        steps.append("mean removed" if baseline == "mean" else f"{baseline} baseline removed")
    if band:
        low = band[0]
        high = band[1] if len(band) > 1 else np.inf
        record = _filtered(record, low, high)
        corners = [f"above {low:g} Hz" if low else "", f"below {high:g} Hz" if len(band) > 1 else ""]
        steps.append(f"filtered to {' and '.join(filter(None, corners))}")
    return record, ", ".join(steps)


def without_baseline(acceleration: Floats, dt: float, baseline: Baseline) -> Floats:
    """Take away the mean, or the polynomial whose integral is nearest to the velocity, by least squares."""
    if baseline == "mean":
        return acceleration - acceleration.mean()
    time = np.linspace(0, 1, len(acceleration))
    shapes = [time**power for power in range(_TERMS[baseline])]
    shape_velocities = np.column_stack([integrals(shape, dt)[0] for shape in shapes])
    velocity, _ = integrals(acceleration, dt)
    coefficients, *_ = np.linalg.lstsq(shape_velocities, velocity)
    return acceleration - coefficients @ shapes


def band_passed(acceleration: Floats, dt: float, low: float, high: float) -> Floats:
    """Butterworth filters run forwards and backwards, which shifts no phase and halves the amplitude at a corner."""
    count = len(acceleration)
    # The zeros keep the filter's tails from wrapping around into the record.
    tail = _POLES * 1.5 / (low or high) / dt
    size = fft.next_fast_len(count + int(min(tail, 4 * count)), real=True)
    frequencies = fft.rfftfreq(size, dt)

    gain = 1 / (1 + (frequencies / high) ** (2 * _POLES))
    if low:
        acceleration = acceleration - acceleration.mean()
        gain *= 1 - 1 / (1 + (frequencies / low) ** (2 * _POLES))
    return fft.irfft(gain * fft.rfft(acceleration, size), size)[:count]


def _filtered(record: Record, low: float, high: float) -> Record:
    nyquist = 0.5 / record.dt
    corner = low if np.isinf(high) else high
    if corner > nyquist:
        raise InputError(
            f"--band: {corner:g} Hz is above {nyquist:g} Hz, the most that a step of {record.dt:g} s holds"
        )
    record = _each_component(record, lambda values: band_passed(values, record.dt, low, high))
    # The tails before and after the record are cut off, which would leave the ground moving.
    return at_rest(record) if low and len(record.acceleration) > 2 else record


def _each_component(record: Record, change: Callable[[Floats], Floats]) -> Record:
    transverse = None if record.transverse is None else change(record.transverse)
    return replace(record, acceleration=change(record.acceleration), transverse=transverse)
