"""Waves that fit a design spectrum, and how well a wave fits one.

scipy and numba are slow to import, and most motions are not fitted. So the modules that need them
are imported where they are used.
"""

from dataclasses import dataclass

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.motions.record import Record
from taishin.motions.target_files import DAMPING
from taishin.motions.targets import Target
from taishin.progress import Progress

SHORTEST_DURATION = 5.0


@dataclass(frozen=True)
class Fit:
    """Statistics of `e`, the ratio of a wave's spectrum to its target."""

    minimum: float
    mean: float
    scatter: float
    """The root mean square of `e - 1`."""


def spectral_fit(record: Record, target: Target, periods: Floats | None = None) -> Fit:
    """How well a record's spectrum fits a target.

    The default is 200 periods from 0.1 to 5 s, which are not those that `synthesize` fits.
    """
    from taishin.motions.oscillators import peaks

    if periods is None:
        shortest, longest = target.periods
        periods = np.geomspace(max(0.1, shortest), min(5, longest), 200)
    spectrum = peaks(record.acceleration, record.dt, periods, DAMPING).acceleration
    ratio = spectrum / target(periods)
    scatter = np.sqrt(np.mean((ratio - 1) ** 2))
    return Fit(float(ratio.min()), float(ratio.mean()), float(scatter))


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
        wave = fit_recorded_phase(target, phase.with_duration(duration), progress)
        source = f"the phase of {phase.notes.get('source', 'a record')}"
        record = Record(wave, phase.dt, "synthetic", phase.notes)
    else:
        if seed is None or seed < 0:
            raise InputError(f"a seed must not be negative, but is {seed}")
        if not 0 < dt <= 0.05:
            raise InputError(f"the time step must be above 0 and at most 0.05 s, not {dt:g} s")
        time = dt * np.arange(round(duration / dt) + 1.0)
        wave = fit_random_phase(target, seed, level2_envelope(time, duration), dt, progress)
        source = f"a random phase, seed {seed}"
        record = Record(wave, dt, "synthetic")
    readings = " and ".join(filter(None, [record.notes.get("reading"), target.reading]))
    record = record.noted(source=source, target=target.name)
    return record.noted(reading=readings) if readings else record
