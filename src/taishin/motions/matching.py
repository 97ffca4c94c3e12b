"""Spectral matching: first the Fourier amplitudes under a fixed phase, then the peaks.

1. The phase is that of a record, or uniformly random from a seed. A random-phase wave takes the level 2 envelope:
   `(t/5)²` to 5 s, 1 to 35 s, and then `exp(-0.027 (t - 35))` to 120 s, stretched to the wave's duration.
2. The amplitudes are scaled eight times by the target over the spectrum, and take three Gauss-Newton steps.
3. Wavelets at the times of the peaks close the last few per cent. More steps on the amplitudes would keep the phase
   exactly, but would turn a short record into steady shaking.

With an energy spectrum, steps 2 and 3 also fit `V_E` at 10 % damping, from 0.3 s up. The `compatible` one comes from
random vibration theory, with Der Kiureghian's peak factor and Boore and Joyner's duration of the response. The shaking
counts as steady from 5 to 75 % of its intensity. Beyond the ends of a table, the target goes on in that shape. The
wave's attribute `energy_fit` has the range reached.
"""

from collections.abc import Iterator

import numpy as np
from scipy import fft

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.baseline import drift_removal
from taishin.motions.energy_matching import EnergyMatch
from taishin.motions.energy_targets import EnergyTarget
from taishin.motions.oscillators import Peaks, peaks, poles
from taishin.motions.record import Record
from taishin.motions.target_files import DAMPING
from taishin.motions.targets import Target
from taishin.progress import Progress

PERIODS_PER_DECADE = 150
RATIO_STEPS = 8
AMPLITUDE_STEPS = 3
MOST_WAVELET_STEPS = 40

# The shares of the duration over which the window rises and fades. The transform is periodic, so
# what the fit spreads ahead of an early shock lands at the end.
_RISE = 0.02
_FADE = 0.1
# A wave shorter than this (s) is padded, to have Fourier lines within each resonance at long
# periods. A longer one is not: what spreads into the padding is cut off, which blurs the phase.
_SHORTEST_TRANSFORM = 50.0
# An oscillator below this period (s) mostly follows the ground. Its spectrum is smooth and is the
# costliest to compute, so only every fifth such period is fitted.
_STIFF_PERIOD = 0.08
# Ground motion whose period is over this many times the longest fitted period is removed as drift.
_DRIFT_PERIOD_RATIO = 2.0
# The fit ends once the root mean square of the misfit, and its largest value, are below these.
_GOOD_SCATTER = 0.01
_DEEPEST_DIP = 0.025
# Beyond this scatter the steps have run away, as they do where two spectra ask for what no wave can give.
_DIVERGED = 1.0
# The slopes are by far the largest array, and they only steer. The misfit has full precision.
_SLOPE_TYPE = np.float32


def fit_recorded_phase(target: Target, energy: EnergyTarget | None, record: Record, progress: Progress) -> Floats:
    """A wave that fits `target`, with the phase, the time step and the duration of a record."""
    samples = len(record.acceleration)
    size = _transform_size(samples, record.dt)
    coefficients = fft.rfft(record.acceleration, size)
    return _Matcher(target, energy, np.ones(samples), record.dt, size).match(coefficients, progress)


def fit_random_phase(
    target: Target,
    energy: EnergyTarget | None,
    seed: int,
    envelope: Floats,
    dt: float,
    progress: Progress,
) -> Floats:
    """A wave that fits `target`, with a random phase under an envelope."""
    size = fft.next_fast_len(_transform_size(len(envelope), dt), real=True)
    turns = np.random.default_rng(seed).random(size // 2 + 1)
    coefficients = np.exp(2j * np.pi * turns)
    return _Matcher(target, energy, envelope, dt, size).match(coefficients, progress)


def _transform_size(samples: int, dt: float) -> int:
    return max(samples, round(_SHORTEST_TRANSFORM / dt))


class _Matcher:
    """Fits a wave of one length and time step to a target.

    The wave is the inverse transform of its Fourier coefficients, under a window and brought to
    rest. So it is linear in them. The misfit at a period is `log(target / spectrum)`.
    With an energy target, its misfits follow those of the accelerations, and are fitted alike.
    """

    def __init__(self, target: Target, energy: EnergyTarget | None, envelope: Floats, dt: float, size: int) -> None:
        self.dt = dt
        self.time = dt * np.arange(len(envelope), dtype=float)
        self.window = envelope * _taper(self.time)
        self.size = size
        self.frequencies = fft.rfftfreq(size, dt)

        shortest, longest = period_range(target, dt, self.time[-1])
        self.periods = _fitted_periods(shortest, longest)
        self.target = target(self.periods)
        self.energy = EnergyMatch(energy, (shortest, longest), len(envelope), dt) if energy else None
        drift_period = _DRIFT_PERIOD_RATIO * longest
        self.drift_rows, self.drift_shapes = drift_removal(self.window, dt, drift_period)

    def match(self, coefficients: np.ndarray, progress: Progress) -> Floats:
        """The fitted wave, starting from these Fourier coefficients."""
        # Nothing holds the amplitudes beyond the longest period, so they are made to fade.
        fade = np.minimum(1.1 * self.frequencies * self.periods[-1], 1) ** 6
        coefficients = coefficients * fade
        for _ in range(RATIO_STEPS):
            coefficients = coefficients * np.exp(self._ratio_step(coefficients))
        for _ in range(AMPLITUDE_STEPS):
            coefficients = coefficients * np.exp(self._amplitude_step(coefficients))
        return self._with_wavelets(self._wave(coefficients), progress)

    def _wave(self, coefficients: np.ndarray) -> Floats:
        stationary = fft.irfft(coefficients, self.size)[: len(self.time)]
        return self._at_rest(self.window * stationary)

    def _at_rest(self, wave: Floats) -> Floats:
        return wave - (self.drift_rows @ wave) @ self.drift_shapes

    def _misfit(self, wave: Floats) -> tuple[Floats, Peaks]:
        response = peaks(wave, self.dt, self.periods, DAMPING)
        misfit = np.log(self.target / response.acceleration)
        if self.energy:
            misfit = np.append(misfit, self.energy.misfit(wave))
        return misfit, response

    def _ratio_step(self, coefficients: np.ndarray) -> Floats:
        """A change of the log amplitudes: each Fourier line takes the misfit at its own period."""
        misfit, _ = self._misfit(self._wave(coefficients))
        line_periods = 1 / np.maximum(self.frequencies, 1e-9)
        return np.interp(np.log(line_periods), np.log(self.periods), misfit[: len(self.periods)])

    def _amplitude_step(self, coefficients: np.ndarray) -> Floats:
        """A change of the log amplitudes by the damped Gauss-Newton method."""
        wave = self._wave(coefficients)
        misfit, response = self._misfit(wave)
        # Each octave has the same weight, however many Fourier lines it has.
        weight = np.sqrt(self.frequencies)
        slopes = np.empty((len(misfit), len(coefficients)), _SLOPE_TYPE)
        for index, row in enumerate(self._rows(wave, response)):
            shares_of_peak = (fft.rfft(self.window * row, self.size).conj() * coefficients).real
            slopes[index] = weight * shares_of_peak / shares_of_peak.sum()
        change = weight * _damped_step(slopes, misfit, damping=0.3)
        return np.clip(change, -0.3, 0.3)

    def _with_wavelets(self, wave: Floats, progress: Progress) -> Floats:
        """Close the last few per cent with wavelets at the times of the peaks.

        More steps on the amplitudes would do this too, but would spread the shaking evenly over the
        whole duration. A step can move a peak to another time and make the fit worse for a while,
        so the best wave is kept.
        """
        best_wave = wave
        least_error = np.inf
        weight = np.sqrt(self.window)
        energy_count = len(self.energy.periods) if self.energy else 0
        slopes = np.empty((len(self.periods) + energy_count, len(wave)), _SLOPE_TYPE)
        for step in progress(list(range(MOST_WAVELET_STEPS))):
            misfit, response = self._misfit(wave)
            scatter = np.sqrt(np.mean(misfit**2))
            if scatter < _GOOD_SCATTER and misfit.max() < _DEEPEST_DIP:
                return wave
            error = np.sum(misfit**4)
            if scatter > _DIVERGED:
                break
            if error < least_error:
                best_wave = wave
                least_error = error
            for index, row in enumerate(self._rows(wave, response)):
                slopes[index] = row * weight / (row @ wave)
            damping = max(0.15 * 0.94**step, 0.02)
            wave = self._at_rest(wave + weight * _damped_step(slopes, misfit, damping))
        return best_wave

    def _rows(self, wave: Floats, response: Peaks) -> Iterator[Floats]:
        """One for each misfit. Like a peak, V_E grows in proportion to the wave, so its row is used in the same way."""
        yield from self._peak_rows(response)
        if self.energy:
            for row in self.energy.rows(wave):
                yield row - (self.drift_shapes @ row) @ self.drift_rows

    def _peak_rows(self, response: Peaks) -> Iterator[Floats]:
        """For each period, the factors on the samples that give its peak, up to a constant.

        At a fixed time, the response is linear in the wave. The factors apply to a wave that has
        not yet been brought to rest.
        """
        peak_times = response.acceleration_time
        for pole, peak_time in zip(poles(self.periods, DAMPING), peak_times, strict=True):
            # The effect of any earlier sample has decayed by more than exp(-12).
            memory = -12 / pole.real
            start, end = np.searchsorted(self.time, [peak_time - memory, peak_time])
            recent = slice(start, end)
            row = np.zeros(len(self.time))
            row[recent] = (pole**2 * np.exp(pole * (peak_time - self.time[recent]))).imag
            yield row - (self.drift_shapes[:, recent] @ row[recent]) @ self.drift_rows


def _taper(time: Floats) -> Floats:
    """1 in the middle, and falling smoothly to 0 at both ends."""
    time_left = time[::-1]
    ramp = np.minimum(time / _RISE, time_left / _FADE) / time[-1]
    return np.sin(np.pi / 2 * np.minimum(ramp, 1)) ** 2


def period_range(target: Target, dt: float, duration: float) -> tuple[float, float]:
    """The part of the target's periods that a wave with this step and duration can fit."""
    shortest, longest = target.periods
    shortest = max(shortest, 2.5 * dt)
    longest = min(longest, max(duration / 6, 5.5))
    if longest <= shortest:
        cause = f"none of its periods suits a step of {dt:g} s and {duration:g} s"
        raise InputError(f"{target.name}: {cause}")
    return shortest, longest


def _fitted_periods(shortest: float, longest: float) -> Floats:
    count = 2 + int(PERIODS_PER_DECADE * np.log10(longest / shortest))
    periods = np.geomspace(shortest, longest, count)
    is_fifth = np.arange(count) % 5 == 0
    return periods[(periods > _STIFF_PERIOD) | is_fifth]


def _damped_step(slopes: np.ndarray, misfit: Floats, damping: float) -> Floats:
    """A damped step towards the smallest change that gives `slopes @ change = misfit`."""
    normal = (slopes @ slopes.T).astype(float)
    # A dip is unsafe and a bump is not. So the deeper a dip, the less its correction is damped.
    urgency = 1 + (np.maximum(misfit, 0) / 0.015) ** 2
    damped_normal = normal + np.diag(damping / urgency * normal.diagonal())
    multipliers = np.linalg.solve(damped_normal, misfit)
    return 0.7 * (multipliers.astype(_SLOPE_TYPE) @ slopes).astype(float)
