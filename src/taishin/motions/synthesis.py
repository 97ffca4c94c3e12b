"""Waves that fit a design spectrum, and how well a wave fits one.

scipy and numba are slow to import, and most motions are not fitted. So the modules that need them
are imported where they are used.
"""

from dataclasses import dataclass
from pathlib import Path

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.energy_targets import SHORTEST_PERIOD, EnergyTarget, energy_target
from taishin.motions.random_vibration import ENERGY_DAMPING, STRONG_PART
from taishin.motions.record import Record
from taishin.motions.target_files import DAMPING
from taishin.motions.targets import Target
from taishin.progress import Progress
from taishin.warning import warn

SHORTEST_DURATION = 5.0
ENERGY_TOLERANCE = 0.1
"""Of V_E, over its target."""


@dataclass(frozen=True)
class Fit:
    """Statistics of `e`, the ratio of a wave's spectrum to its target."""

    minimum: float
    mean: float
    scatter: float
    """The root mean square of `e - 1`."""
    maximum: float

    @classmethod
    def of(cls, ratio: Floats) -> "Fit":
        scatter = np.sqrt(np.mean((ratio - 1) ** 2))
        return cls(float(ratio.min()), float(ratio.mean()), float(scatter), float(ratio.max()))

    @property
    def meets_practice(self) -> bool:
        """The limits that Japanese practice sets on an acceleration spectrum."""
        return self.minimum >= 0.85 and abs(self.mean - 1) <= 0.02 and self.scatter <= 0.05

    def __str__(self) -> str:
        return f"least {self.minimum:.3f}, mean {self.mean:.3f}, scatter {self.scatter:.3f}"


def spectral_fit(record: Record, target: Target, periods: Floats | None = None) -> Fit:
    """How well a record's spectrum fits a target.

    The default is 200 periods from 0.1 to 5 s, which are not those that `synthesize` fits.
    """
    from taishin.motions.oscillators import peaks

    if periods is None:
        shortest, longest = target.periods
        periods = np.geomspace(max(0.1, shortest), min(5, longest), 200)
    spectrum = peaks(record.acceleration, record.dt, periods, DAMPING).acceleration
    return Fit.of(spectrum / target(periods))


def energy_fit(record: Record, target: EnergyTarget, periods: Floats) -> Fit:
    """How well a record's V_E fits a target."""
    from taishin.motions.oscillators import peaks

    energies = peaks(record.acceleration, record.dt, periods, ENERGY_DAMPING).input_energy
    return Fit.of(np.sqrt(2 * energies) / target(periods))


def strong_duration(shaking: Record) -> float:
    """Of a record or an envelope, in s."""
    return shaking.significant_duration(*STRONG_PART)


def level2_envelope(time: Floats, duration: float = 120.0) -> Floats:
    """The level 2 envelope of 120 s, stretched to `duration`."""
    time = time * 120 / duration
    rise = (time / 5) ** 2
    decay = np.exp(-0.027 * (time - 35))
    return np.minimum(np.minimum(rise, 1.0), decay)


def synthesize(
    target: Target,
    phase: Record | None = None,
    seed: int | None = None,
    duration: float | None = None,
    dt: float = 0.01,
    progress: Progress = iter,
    *,
    energy: str | Path | None = None,
) -> Record:
    """Make a wave that fits a design spectrum. Give either `phase` or `seed`.

    Parameters
    ----------
    target
        The design spectrum, from `design_spectrum`.
    phase
        A record whose phase and time step the wave keeps.
    seed
        The seed of a random phase, which is used under the level 2 envelope.
    duration
        The duration of the wave, in s. A record is cut to it or continued with zeros. The default
        is the record's duration or, for a random phase, the target's.
    dt
        The time step of a random-phase wave, in s.
    progress
        Wraps the list of the fit's last steps, as `tqdm` does.
    energy
        An energy spectrum to fit as well, as V_E at 10 % damping. It is `compatible`, for the smooth one that goes
        with the target and the duration, or a table with the columns `period` and `V_E`.

    Returns
    -------
    Record
        The wave, in m/s2. It ends at rest.
    """
    from taishin.motions.matching import fit_random_phase, fit_recorded_phase

    if (phase is None) == (seed is None):
        raise InputError("give either a record for the phase or a seed")
    if duration is None:
        duration = phase.time[-1] if phase else target.duration
    if not SHORTEST_DURATION <= duration < np.inf:
        raise InputError(f"a wave must last at least {SHORTEST_DURATION:g} s, not {duration:g} s")

    if phase:
        if not phase.pga:
            raise InputError("a record of zeros has no phase")
        phase = phase.with_duration(duration)
        wanted_energy = energy_target(energy, target, strong_duration(phase)) if energy else None
        wave = fit_recorded_phase(target, wanted_energy, phase, progress)
        source = f"the phase of {phase.notes.get('source', 'a record')}"
        # The phase may be that of a fitted wave, whose energy fit is not this one's.
        notes = {name: text for name, text in phase.notes.items() if not name.startswith("energy_")}
        record = Record(wave, phase.dt, "synthetic", notes)
    else:
        if seed is None or seed < 0:
            raise InputError(f"a seed must not be negative, but is {seed}")
        if not 0 < dt <= 0.05:
            raise InputError(f"the time step must be above 0 and at most 0.05 s, not {dt:g} s")
        time = dt * np.arange(round(duration / dt) + 1.0)
        envelope = level2_envelope(time, duration)
        wanted_energy = energy_target(energy, target, strong_duration(Record(envelope, dt))) if energy else None
        wave = fit_random_phase(target, wanted_energy, seed, envelope, dt, progress)
        source = f"a random phase, seed {seed}"
        record = Record(wave, dt, "synthetic")
    readings = " and ".join(filter(None, [record.notes.get("reading"), target.reading]))
    record = record.noted(source=source, target=target.name)
    if wanted_energy:
        record = _checked_against_both(record, target, wanted_energy)
    else:
        _warn_of_misfit(record, target)
    return record.noted(reading=readings) if readings else record


def _warn_of_misfit(wave: Record, target: Target) -> None:
    fit = spectral_fit(wave, target)
    if not fit.meets_practice:
        advice = "a longer duration, a smoother target or another phase may fit"
        warn("target", f"the wave misses the limits of practice: its spectrum over the target has {fit}; {advice}")


def _checked_against_both(wave: Record, target: Target, wanted_energy: EnergyTarget) -> Record:
    """The wave, with a note of its energy fit. Two spectra may ask for what no wave of this duration can give."""
    from taishin.motions.matching import period_range

    shortest, longest = period_range(target, wave.dt, wave.time[-1])
    shortest = min(max(shortest, SHORTEST_PERIOD), longest)
    fit = energy_fit(wave, wanted_energy, np.geomspace(shortest, longest, 200))
    reached = f"V_E is {fit.minimum:.2f} to {fit.maximum:.2f} of its target from {shortest:.2g} to {longest:.2g} s"

    acceleration_fit = spectral_fit(wave, target)
    energy_fits = max(1 - fit.minimum, fit.maximum - 1) <= ENERGY_TOLERANCE
    if not (energy_fits and acceleration_fit.meets_practice):
        facts = f"{reached}, and the acceleration over its target has {acceleration_fit}"
        advice = "more energy at the same acceleration needs a longer duration, and less needs a shorter one"
        warn("energy fit", f"the wave does not fit both spectra: {facts}; {advice}")
    return wave.noted(energy_target=wanted_energy.name, energy_fit=reached)
