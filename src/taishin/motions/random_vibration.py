"""The energy spectrum that goes with an acceleration spectrum and a duration, by random vibration theory.

It is about what waves of all phases give on average, so it is smooth and owes nothing to a seed.
"""

import numpy as np

from taishin.arrays import Floats
from taishin.motions.target_files import DAMPING
from taishin.motions.targets import Target

ENERGY_DAMPING = 0.10
STRONG_PART = (0.05, 0.75)
"""The shares of the intensity between which the shaking counts as steady, and the peaks occur."""

_POINTS_PER_DECADE = 100
_ITERATIONS = 30
_FEWEST_PEAKS = 2.1


def compatible_energy_spectrum(target: Target, strong_duration: float) -> tuple[Floats, Floats]:
    """Periods (s) and V_E (m/s), for shaking whose `STRONG_PART` lasts `strong_duration` seconds.

    The squared Fourier amplitudes are corrected until their expected peaks are the target's.
    """
    shortest, longest = target.periods
    count = 2 + round(_POINTS_PER_DECADE * np.log10(longest / shortest))
    periods = np.geomspace(shortest, longest, count)
    omega = 2 * np.pi / periods
    line_widths = np.abs(np.gradient(omega))
    wanted = target(periods)

    # By Parseval's theorem, a row times the squared amplitudes is the integral of an oscillator's squared response.
    natural = omega[:, None]
    viscous = 2 * DAMPING * natural * omega
    transmissibility = (natural**4 + viscous**2) / ((natural**2 - omega**2) ** 2 + viscous**2)
    to_squared_response = transmissibility * line_widths / np.pi

    peak_factors = _peak_factors(periods, strong_duration)
    start, end = STRONG_PART
    # At the rate of the strong part, the whole intensity would arrive in this time.
    steady_duration = strong_duration / (end - start)
    response_durations = _response_durations(periods, steady_duration)
    squared_amplitudes = np.ones(count)
    for _ in range(_ITERATIONS):
        mean_squares = to_squared_response @ squared_amplitudes / response_durations
        squared_amplitudes *= wanted**2 / (peak_factors**2 * mean_squares)

    energies = (energy_weights(periods, omega) * line_widths) @ squared_amplitudes
    return periods, np.sqrt(2 * energies)


def energy_weights(periods: Floats, omega: Floats) -> Floats:
    """`W[period, omega]`, with which the input energy per unit mass is `∫ W |A|² dω` for the Fourier amplitude `A`."""
    natural = 2 * np.pi / periods[:, None]
    viscous = 2 * ENERGY_DAMPING * natural * omega
    return omega * viscous / ((natural**2 - omega**2) ** 2 + viscous**2) / np.pi


def _peak_factors(periods: Floats, duration: float) -> Floats:
    """The expected peak over the root mean square, by Der Kiureghian (1980). A narrow band has fewer separate peaks."""
    bandwidth = np.sqrt(4 * DAMPING / np.pi)
    zero_crossings = 2 * duration / periods
    separate_peaks = np.maximum((1.63 * bandwidth**0.45 - 0.38) * zero_crossings, _FEWEST_PEAKS)
    root = np.sqrt(2 * np.log(separate_peaks))
    return root + np.euler_gamma / root


def _response_durations(periods: Floats, duration: float) -> Floats:
    """An oscillator goes on ringing after the shaking, by Boore and Joyner (1984)."""
    cycles = duration / periods
    ringing = periods / (2 * np.pi * DAMPING)
    return duration + ringing * cycles**3 / (cycles**3 + 1 / 3)
