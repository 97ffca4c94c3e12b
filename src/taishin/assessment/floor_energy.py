"""Input energy and storey energies from the accelerations of the floors (Kitamura et al., eqs. 2 to 5)."""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike
from scipy import fft
from scipy.integrate import cumulative_trapezoid

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.motions.record import Record

LOW_CUT = 0.05
_FILTER_ORDER = 8
_PADDING_CYCLES = 6


def energy_velocity(energy: ArrayLike, mass: float) -> Floats:
    """Eq. 5: the velocity at which the whole mass would hold the energy."""
    return np.sqrt(2 * np.maximum(energy, 0.0) / mass)


def floor_energies(
    ground: Record,
    accelerations: ArrayLike,
    masses: ArrayLike,
    displacements: ArrayLike | None = None,
    low_cut: float = LOW_CUT,
) -> xr.Dataset:
    """From the floors' absolute `accelerations[time, floor]`, sampled with the `ground`, and their `masses`.

    A storey's energy includes its viscous damping. Without the floors' `displacements` relative to the ground, the
    accelerations are integrated. Every channel then first loses its mean and all below `low_cut` Hz, unless that is 0.
    """
    mass, floors = np.array(masses, float, ndmin=1), np.asarray(accelerations, float)
    shape, dt = (len(ground.acceleration), len(mass)), ground.dt
    if mass.ndim > 1 or not (np.isfinite(mass) & (mass > 0)).all():
        raise InputError("the masses must be a list of positive numbers, in kg")
    for name, given in (("accelerations", floors), ("displacements", displacements)):
        if given is not None and (np.shape(given) != shape or not np.isfinite(given).all()):
            raise InputError(f"the {name} must be finite numbers, for {shape[0]} times by {shape[1]} floors")
    if not 0 <= low_cut < 0.25 / dt:
        raise InputError(f"the low cut must be from 0 to a quarter of the sampling rate, not {low_cut:g} Hz")

    channels = np.column_stack([ground.acceleration, floors])
    if displacements is not None:
        sways = np.asarray(displacements, float)
    elif low_cut:
        channels, positions = _filtered(channels, dt, low_cut)
        sways = positions[:, 1:] - positions[:, :1]
    else:
        velocities = cumulative_trapezoid(floors - channels[:, :1], dx=dt, axis=0, initial=0)
        sways = cumulative_trapezoid(velocities, dx=dt, axis=0, initial=0)

    given = _work(-channels[:, :1] * mass, sways).sum(axis=1)  # eq. 2
    shears = -np.cumsum((channels[:, 1:] * mass)[:, ::-1], axis=1)[:, ::-1]  # eq. 3a
    drifts = np.diff(sways, axis=1, prepend=0.0)
    absorbed = _work(shears, drifts)  # eq. 3b
    both = "time", "storey"
    data = {
        "mass": variable("storey", mass, "kg", "mass of the floor above the storey"),
        "storey_shear": variable(both, shears, "N", "storey shear from the floors' accelerations, eq. 3a"),
        "storey_drift": variable(both, drifts, "m", "storey drift"),
        "input_energy_history": variable("time", given, "J", "input energy, eq. 2"),
        "storey_energy_history": variable(both, absorbed, "J", "energy absorbed by the storey, eq. 3b"),
        "input_energy": variable((), given[-1], "J", "final input energy, E"),
        "storey_energy": variable("storey", absorbed[-1], "J", "final energy absorbed by the storey, with its damping"),
        "absorbed_energy": variable((), absorbed[-1].sum(), "J", "final energy absorbed by all storeys, eq. 4"),
        "equivalent_velocity": variable((), energy_velocity(given[-1], mass.sum()), "m/s", "V_E, eq. 5"),
    }
    coords = {
        "time": variable("time", ground.time, "s", "time"),
        "storey": variable("storey", np.arange(1, len(mass) + 1), "1", "storey, counted from the bottom"),
    }
    return xr.Dataset(data, coords, {"low_cut": low_cut if displacements is None else 0.0})


def _work(forces: Floats, displacements: Floats) -> Floats:
    steps = (forces[1:] + forces[:-1]) / 2 * np.diff(displacements, axis=0)
    return np.concatenate([np.zeros((1, steps.shape[1])), np.cumsum(steps, axis=0)])


def _filtered(channels: Floats, dt: float, low_cut: float) -> tuple[Floats, Floats]:
    """Accelerations and displacements through one high-pass filter that shifts no phase, as a shift would add work."""
    count = len(channels)
    size = fft.next_fast_len(count + min(int(_PADDING_CYCLES / (low_cut * dt)), 20 * count), real=True)
    frequencies = np.maximum(fft.rfftfreq(size, dt), 1e-6 * low_cut)[:, None]
    spectra = fft.rfft(channels - channels.mean(axis=0), size, axis=0) / (1 + (low_cut / frequencies) ** _FILTER_ORDER)
    positions = -spectra / (2 * np.pi * frequencies) ** 2
    return fft.irfft(spectra, size, axis=0)[:count], fft.irfft(positions, size, axis=0)[:count]
