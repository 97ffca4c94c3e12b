"""The exact response of linear oscillators to an acceleration that is linear between samples.

With the pole `λ = -h ω + i ωd`, the complex state `q' = λ q + a` gives the displacement
`-Im(q) / ωd`, the velocity `-Im(λ q) / ωd` and the absolute acceleration `-Im(λ² q) / ωd`.

Peaks fall between samples. So a scan reads the response at the samples, and the stretches of the
record that come near a peak are then read again in finer steps. Both loops are in
`oscillator_kernel`, and take four periods at a time.
"""

from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import padded
from taishin.motions import oscillator_kernel as kernel

# At this many readings a cycle, the peak of a sine is missed by 0.2 % at most.
READINGS_PER_CYCLE = 48
LONGEST_READING_STEP = 0.01
# An oscillator that would need more follows the ground, whose peaks are at the samples.
MOST_SUBSTEPS = 64


@dataclass(frozen=True)
class Peaks:
    """The results for each period, in SI units."""

    displacement: Floats
    velocity: Floats
    acceleration: Floats
    """The peak of the absolute acceleration."""
    acceleration_time: Floats
    """When that peak occurs."""
    input_energy: Floats
    """Per unit mass, at the end of the record."""


def poles(periods: Floats, damping: float) -> np.ndarray:
    """`λ = -h ω + i ωd` for each period."""
    return 2 * np.pi / periods * complex(-damping, np.sqrt(1 - damping**2))


def peaks(acceleration: Floats, dt: float, periods: Floats, damping: float) -> Peaks:
    """The peak responses of oscillators that start from rest."""
    substeps = _substeps(periods, dt)
    order = _lane_order(substeps)
    lane_periods = periods[order]
    substeps = substeps[order]

    pole = poles(lane_periods, damping)
    ground = np.require(acceleration, float, ["C", "W"])
    results = np.zeros((kernel.RESULT_ROWS, len(order)))
    kernel.find_peaks(
        ground,
        substeps,
        _step_factors(pole, dt),
        _step_factors(pole, dt / substeps),
        _real_and_imaginary_rows(pole, pole**2),
        _share_near_a_peak(lane_periods, dt, substeps),
        kernel.stretch_memory(len(ground)),
        results.ravel(),
    )

    def by_period(by_lane: Floats) -> Floats:
        values = np.empty(len(periods))
        values[order] = by_lane
        return values

    damped_frequency = pole.imag
    return Peaks(
        displacement=by_period(results[kernel.DISPLACEMENT] / damped_frequency),
        velocity=by_period(results[kernel.VELOCITY] / damped_frequency),
        acceleration=by_period(results[kernel.ACCELERATION] / damped_frequency),
        acceleration_time=by_period(results[kernel.PEAK_SUBSTEP] * dt / substeps),
        input_energy=by_period(_input_energy(ground, dt, pole, results)),
    )


def _substeps(periods: Floats, dt: float) -> Integers:
    """The readings in each step of the record. Above four, it is rounded up to a power of two."""
    reading_step = np.minimum(periods / READINGS_PER_CYCLE, LONGEST_READING_STEP)
    substeps = np.minimum(np.ceil(dt / reading_step - 1e-9), MOST_SUBSTEPS).astype(np.int64)
    powers_of_two = 2 ** np.ceil(np.log2(substeps)).astype(np.int64)
    return np.where(substeps > 4, powers_of_two, substeps)


def _lane_order(substeps: Integers) -> Integers:
    """The index of the period in each vector lane. Periods are repeated to fill a vector.

    Only periods with the same substeps share a vector, so no result depends on its neighbours.
    """
    groups = [np.flatnonzero(substeps == count) for count in np.unique(substeps)]
    return np.concatenate([np.resize(group, padded(len(group))) for group in groups])


def _share_near_a_peak(periods: Floats, dt: float, substeps: Integers) -> Floats:
    """A stretch is read again if its samples pass this share of the largest sample of all."""
    # The samples of a sine reach at least this share of its peak. The 0.8 allows for other shapes.
    sampled_share = np.cos(np.pi * np.minimum(dt / periods, 0.5))
    return np.where(substeps > 1, np.maximum(0.8 * sampled_share, 0.2), 0.999)


def _step_factors(pole: np.ndarray, dt: float | Floats) -> Floats:
    """The factors that give the next `q`, from `q` and the accelerations at a step's two ends."""
    x = pole * dt
    phi1 = np.expm1(x) / x
    # For a small x the closed form loses digits, so its series is used.
    phi2_series = 1 / 2 + x / 6 + x**2 / 24 + x**3 / 120
    phi2 = np.where(np.abs(x) < 1e-3, phi2_series, (phi1 - 1) / x)
    return _real_and_imaginary_rows(np.exp(x), dt * (phi1 - phi2), dt * phi2)


def _input_energy(ground: Floats, dt: float, pole: np.ndarray, results: Floats) -> Floats:
    """`-∫ a du`, integrated by parts.

    The acceleration `a` is linear in each step, and `∫ q dt = (Δq - ∫ a dt) / λ`.
    """
    sum_of_products = results[kernel.PRODUCTS_REAL] + 1j * results[kernel.PRODUCTS_IMAG]
    integral_of_a_da = (ground[-1] ** 2 - ground[0] ** 2) / 2
    integral_of_q_da = (sum_of_products / dt - integral_of_a_da) / pole
    return (ground[-1] * results[kernel.FINAL_IMAG] - integral_of_q_da.imag) / pole.imag


def _real_and_imaginary_rows(*numbers: np.ndarray) -> Floats:
    """Complex arrays as one flat array for the kernel: each real part, then its imaginary part."""
    rows = []
    for number in numbers:
        rows += [number.real, number.imag]
    return np.concatenate(rows)
