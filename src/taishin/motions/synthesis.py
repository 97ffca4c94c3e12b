"""Waves that fit a design spectrum: the Fourier amplitudes are adjusted under a fixed phase, then the peaks."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from scipy import fft

from taishin.analysis.progress import Progress
from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.baseline import drift_removal
from taishin.motions.oscillators import Peaks, peaks, poles
from taishin.motions.record import Record
from taishin.motions.targets import DAMPING, Target

PERIODS_PER_DECADE = 150
RATIO_STEPS = 8
AMPLITUDE_STEPS = 3
MOST_WAVELET_STEPS = 40
SHORTEST_DURATION = 5.0
# Shares of the duration. The transform is periodic, so what the fit spreads ahead of an early shock lands at the end.
_RISE, _FADE = 0.02, 0.1
# A shorter wave is padded, to have Fourier lines within each resonance at long periods. What spreads into the padding
# is cut off, which blurs the phase, so a longer wave is not.
_SHORTEST_TRANSFORM = 50.0
_STIFF_PERIOD = 0.08
_DRIFT_PERIOD = 2.0
_GOOD_SCATTER, _DEEPEST_DIP = 0.01, 0.025
# The slopes are the largest array by far, and only steer: each step's misfit is measured in full precision.
_ROUGH = np.float32


@dataclass(frozen=True)
class Fit:
    """Of `e`, the spectrum over its target."""

    minimum: float
    mean: float
    scatter: float
    """The root mean square of `e - 1`."""


def spectral_fit(record: Record, target: Target, periods: Floats | None = None) -> Fit:
    """By default over 200 periods from 0.1 to 5 s, which are not those that `synthesize` fits."""
    if periods is None:
        periods = np.geomspace(max(0.1, target.periods[0]), min(5, target.periods[1]), 200)
    ratio = peaks(record.acceleration, record.dt, periods, DAMPING).acceleration / target(periods)
    return Fit(float(ratio.min()), float(ratio.mean()), float(np.sqrt(np.mean((ratio - 1) ** 2))))


def level2_envelope(time: Floats, duration: float = 120.0) -> Floats:
    """The level 2 envelope of 120 s, stretched to `duration`."""
    time = time * 120 / duration
    return np.minimum(np.minimum((time / 5) ** 2, 1.0), np.exp(-0.027 * (time - 35)))


def synthesize(
    target: Target,
    phase: Record | None = None,
    seed: int | None = None,
    duration: float | None = None,
    dt: float = 0.01,
    progress: Progress = iter,
) -> Record:
    """A wave that fits `target`, with the phase of a record or a seeded random one under the level 2 envelope.

    A record keeps its own time step, and its own duration unless `duration` cuts it or continues it with zeros.
    """
    if (phase is None) == (seed is None):
        raise InputError("give either a record for the phase or a seed")
    length = duration if duration is not None else phase.time[-1] if phase else target.duration
    if not SHORTEST_DURATION <= length < np.inf:
        raise InputError(f"a wave must last at least {SHORTEST_DURATION:g} s, not {length:g} s")
    if phase:
        if not phase.pga:
            raise InputError("a record of zeros has no phase")
        start, dt = phase.with_duration(length).acceleration, phase.dt
        size = max(len(start), round(_SHORTEST_TRANSFORM / dt))
        coefficients, envelope = fft.rfft(start, size), np.ones(len(start))
        source = f"the phase of {phase.notes.get('source', 'a record')}"
    else:
        if seed is None or seed < 0:
            raise InputError(f"a seed must not be negative, but is {seed}")
        if not 0 < dt <= 0.05:
            raise InputError(f"the time step must be above 0 and at most 0.05 s, not {dt:g} s")
        envelope = level2_envelope(dt * np.arange(round(length / dt) + 1.0), length)
        size = fft.next_fast_len(max(len(envelope), round(_SHORTEST_TRANSFORM / dt)), real=True)
        coefficients = np.exp(2j * np.pi * np.random.default_rng(seed).random(size // 2 + 1))
        source = f"a random phase, seed {seed}"
    wave = _Matcher(target, envelope, dt, size).match(coefficients, progress)
    return Record(wave, dt, "synthetic", (phase.notes if phase else {}) | {"source": source, "target": target.name})


class _Matcher:
    """The wave is linear in its Fourier coefficients: their transform, under a window, brought to rest."""

    def __init__(self, target: Target, envelope: Floats, dt: float, size: int) -> None:
        self.dt, self.time = dt, dt * np.arange(len(envelope), dtype=float)
        edge = np.minimum(self.time / _RISE, self.time[::-1] / _FADE) / self.time[-1]
        self.window = envelope * np.sin(np.pi / 2 * np.minimum(edge, 1)) ** 2
        shortest, longest = max(target.periods[0], 2.5 * dt), min(target.periods[1], max(self.time[-1] / 6, 5.5))
        if longest <= shortest:
            raise InputError(f"{target.name}: none of its periods suits a step of {dt:g} s and {self.time[-1]:g} s")
        periods = np.geomspace(shortest, longest, 2 + int(PERIODS_PER_DECADE * np.log10(longest / shortest)))
        # A stiff oscillator mostly follows the ground, so its spectrum is smooth, and it is the costliest to compute.
        self.periods = periods[(periods > _STIFF_PERIOD) | (np.arange(len(periods)) % 5 == 0)]
        self.target = target(self.periods)
        self.drift_rows, self.drift_shapes = drift_removal(self.window, dt, _DRIFT_PERIOD * longest)
        self.size = size
        self.frequencies = fft.rfftfreq(self.size, dt)

    def wave(self, coefficients: np.ndarray) -> Floats:
        return self._at_rest(self.window * fft.irfft(coefficients, self.size)[: len(self.time)])

    def _at_rest(self, wave: Floats) -> Floats:
        return wave - (self.drift_rows @ wave) @ self.drift_shapes

    def misfit(self, wave: Floats) -> tuple[Floats, Peaks]:
        found = peaks(wave, self.dt, self.periods, DAMPING)
        return np.log(self.target / found.acceleration), found

    def match(self, coefficients: np.ndarray, progress: Progress) -> Floats:
        # Nothing holds the amplitudes beyond the longest period, so they are made to fade.
        coefficients = coefficients * np.minimum(1.1 * self.frequencies * self.periods[-1], 1) ** 6
        bin_periods = np.log(1 / np.maximum(self.frequencies, 1e-9))
        for _ in range(RATIO_STEPS):
            change = np.interp(bin_periods, np.log(self.periods), self.misfit(self.wave(coefficients))[0])
            coefficients = coefficients * np.exp(change)

        for _ in range(AMPLITUDE_STEPS):
            coefficients = coefficients * np.exp(self._amplitude_step(coefficients))
        return self._finished(self.wave(coefficients), progress)

    def _amplitude_step(self, coefficients: np.ndarray) -> Floats:
        """Damped Gauss-Newton on the log amplitudes."""
        misfit, found = self.misfit(self.wave(coefficients))
        # Equal weight for each octave, however many Fourier lines it has.
        slopes, weight = np.empty((len(self.periods), len(coefficients)), _ROUGH), np.sqrt(self.frequencies)
        for slope, row in zip(slopes, self._peak_rows(found), strict=True):
            shares = (fft.rfft(self.window * row, self.size).conj() * coefficients).real
            slope[:] = weight * shares / shares.sum()
        return np.clip(weight * _least_change(slopes, misfit, 0.3), -0.3, 0.3)

    def _finished(self, wave: Floats, progress: Progress) -> Floats:
        """Closes the last few per cent with wavelets at the times of the peaks.

        More steps on the amplitudes would do it too, but would spread the shaking evenly over the whole duration.
        A step can hand a peak to another time and so make things worse for a while, so the best wave is kept.
        """
        best, least = wave, np.inf
        slopes, weight = np.empty((len(self.periods), len(wave)), _ROUGH), np.sqrt(self.window)
        for step in progress(list(range(MOST_WAVELET_STEPS))):
            misfit, found = self.misfit(wave)
            if np.sqrt(np.mean(misfit**2)) < _GOOD_SCATTER and misfit.max() < _DEEPEST_DIP:
                return wave
            if (size := np.sum(misfit**4)) < least:
                best, least = wave, size
            for slope, row in zip(slopes, self._peak_rows(found), strict=True):
                slope[:] = row * weight / (row @ wave)
            wave = self._at_rest(wave + weight * _least_change(slopes, misfit, max(0.15 * 0.94**step, 0.02)))
        return best

    def _peak_rows(self, found: Peaks) -> Iterator[Floats]:
        """At its own time, a peak is linear in the wave: its factors on one not yet at rest, up to a constant."""
        for pole, when in zip(poles(self.periods, DAMPING), found.acceleration_time, strict=True):
            row, recent = np.zeros(len(self.time)), slice(*np.searchsorted(self.time, [when + 12 / pole.real, when]))
            row[recent] = (pole**2 * np.exp(pole * (when - self.time[recent]))).imag
            yield row - (self.drift_shapes[:, recent] @ row[recent]) @ self.drift_rows


def _least_change(slopes: np.ndarray, misfit: Floats, damping: float) -> Floats:
    """A damped step towards `slopes @ change = misfit`."""
    normal = (slopes @ slopes.T).astype(float)
    # A dip is unsafe and a bump is not, so the deeper a dip, the less its correction is damped.
    urgency = 1 + (np.maximum(misfit, 0) / 0.015) ** 2
    sizes = np.linalg.solve(normal + np.diag(damping / urgency * normal.diagonal()), misfit)
    return 0.7 * (sizes.astype(_ROUGH) @ slopes).astype(float)
