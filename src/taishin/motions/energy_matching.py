"""The misfit of a wave's energy spectrum, and its slopes, which `matching` fits beside those of the peaks."""

from collections.abc import Iterator

import numpy as np
from scipy import fft

from taishin.arrays import Floats
from taishin.motions.energy_targets import SHORTEST_PERIOD, EnergyTarget
from taishin.motions.oscillators import peaks
from taishin.motions.random_vibration import ENERGY_DAMPING, energy_weights

_PERIODS_PER_DECADE = 50


class EnergyMatch:
    """For waves of `samples` steps. The misfit at a period is `log(target / V_E)`."""

    def __init__(self, target: EnergyTarget, period_range: tuple[float, float], samples: int, dt: float) -> None:
        shortest, longest = period_range
        shortest = min(max(shortest, SHORTEST_PERIOD), longest)
        count = 1 + round(_PERIODS_PER_DECADE * np.log10(longest / shortest))
        self.periods = np.geomspace(shortest, longest, count)
        self._target = target(self.periods)
        self._dt = dt
        # The transform is periodic, and the zeros let an oscillator come to rest before the wave starts again.
        self._size = fft.next_fast_len(2 * samples, real=True)
        self._weights = energy_weights(self.periods, 2 * np.pi * fft.rfftfreq(self._size, dt))

    def misfit(self, wave: Floats) -> Floats:
        energies = peaks(wave, self._dt, self.periods, ENERGY_DAMPING).input_energy
        return np.log(self._target / np.sqrt(2 * energies))

    def rows(self, wave: Floats) -> Iterator[Floats]:
        """For each period, the slope of the energy against the samples, up to a constant."""
        amplitudes = fft.rfft(wave, self._size)
        for weights in self._weights:
            yield fft.irfft(weights * amplitudes, self._size)[: len(wave)]
