"""Input energy and storey energies from the accelerations of the floors (Kitamura et al., eqs. 2 to 5).

Each channel loses its mean, passes a zero-phase high-pass filter, and is integrated twice. Set `--low-cut` below a
third of the first natural frequency. The filter also takes out residual drift, so `storey_drift` is not for judging
permanent deformation.

A warning is given if the storeys' sum is over 10 % from the input energy, as when a record is cut short. So it is if a
storey's energy is negative, as when a channel is reversed.
"""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike
from scipy import fft

from taishin.arrays import Floats
from taishin.constants import KN
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.motions.record import Record
from taishin.warning import keeps_warnings, warn

LOW_CUT = 0.05
"""The default corner frequency of the high-pass filter, in Hz."""
_FILTER_ORDER = 8
_PADDING_CYCLES = 6
"""The zeros after a record last this many cycles of the low cut, so that its end does not wrap round to its start."""
_MOST_PADDING = 20
"""In lengths of the record."""

# Shares of the input energy. Beyond them, the measurements are in doubt.
_LARGEST_IMBALANCE = 0.1
_LARGEST_NEGATIVE_ENERGY = 0.01


def energy_velocity(energy: ArrayLike, mass: float) -> Floats:
    """Eq. 5: the velocity at which the whole mass would hold the energy."""
    return np.sqrt(2 * np.maximum(energy, 0.0) / mass)


@keeps_warnings
def floor_energies(
    ground: Record,
    accelerations: ArrayLike,
    masses: ArrayLike,
    displacements: ArrayLike | None = None,
    low_cut: float = LOW_CUT,
) -> xr.Dataset:
    """The input energy and the energy that each storey absorbs, from the accelerations of the floors.

    A storey's energy includes its viscous damping.

    Parameters
    ----------
    ground
        The ground acceleration.
    accelerations
        The floors' absolute accelerations as `[time, floor]`, in m/s2, sampled with the ground.
    masses
        The floors' masses from the bottom up, in kg.
    displacements
        The floors' displacements relative to the ground as `[time, floor]`, in m. Without them, the accelerations
        are integrated.
    low_cut
        In Hz. Before it is integrated, every channel loses its mean and all content below this. 0 turns that off.

    Returns
    -------
    xarray.Dataset
        `input_energy` and `absorbed_energy` (J), `equivalent_velocity` (m/s), and `storey_energy` (J) over `storey`.
        Over `time`, it has `storey_shear` (N), `storey_drift` (m) and the histories of the energies (J).
    """
    mass = np.array(masses, float, ndmin=1)
    floors = np.asarray(accelerations, float)
    _check_arguments(ground, floors, mass, displacements, low_cut)

    # The first channel is the ground, and the floors follow it.
    channels = np.column_stack([ground.acceleration, floors])
    if displacements is not None:
        sways = np.asarray(displacements, float)
    elif low_cut:
        channels, positions = _high_pass(channels, ground.dt, low_cut)
        sways = _relative_to_ground(positions)
    else:
        sways = _integrated_twice(_relative_to_ground(channels), ground.dt)
    ground_acceleration = channels[:, :1]
    floor_accelerations = channels[:, 1:]

    input_energy = _work(-ground_acceleration * mass, sways).sum(axis=1)  # eq. 2
    shears = -_sum_over_floors_above(floor_accelerations * mass)  # eq. 3a
    drifts = np.diff(sways, axis=1, prepend=0.0)
    storey_energy = _work(shears, drifts)  # eq. 3b
    final_input = input_energy[-1]
    final_storeys = storey_energy[-1]
    _warn_of_imbalance(final_input, final_storeys)

    dims = ("time", "storey")
    data = {
        "mass": variable("storey", mass, "kg", "mass of the floor above the storey"),
        "storey_shear": variable(dims, shears, "N", "storey shear from the floors' accelerations, eq. 3a"),
        "storey_drift": variable(dims, drifts, "m", "storey drift"),
        "input_energy_history": variable("time", input_energy, "J", "input energy, eq. 2"),
        "storey_energy_history": variable(dims, storey_energy, "J", "energy absorbed by the storey, eq. 3b"),
        "input_energy": variable((), final_input, "J", "final input energy, E"),
        "storey_energy": variable(
            "storey", final_storeys, "J", "final energy absorbed by the storey, with its damping"
        ),
        "absorbed_energy": variable((), final_storeys.sum(), "J", "final energy absorbed by all storeys, eq. 4"),
        "equivalent_velocity": variable((), energy_velocity(final_input, mass.sum()), "m/s", "V_E, eq. 5"),
    }
    coords = {
        "time": variable("time", ground.time, "s", "time"),
        "storey": variable("storey", np.arange(1, len(mass) + 1), "1", "storey, counted from the bottom"),
    }
    return xr.Dataset(data, coords, {"low_cut": low_cut if displacements is None else 0.0})


def _check_arguments(
    ground: Record, accelerations: Floats, masses: Floats, displacements: ArrayLike | None, low_cut: float
) -> None:
    is_positive = np.isfinite(masses) & (masses > 0)
    if masses.ndim > 1 or not is_positive.all():
        raise InputError("the masses must be a list of positive numbers, in kg")
    times = len(ground.acceleration)
    floors = len(masses)
    for name, values in (("accelerations", accelerations), ("displacements", displacements)):
        if values is None:
            continue
        if np.shape(values) != (times, floors) or not np.isfinite(values).all():
            raise InputError(f"the {name} must be finite numbers, for {times} times by {floors} floors")
    if not 0 <= low_cut < 0.25 / ground.dt:
        raise InputError(f"the low cut must be from 0 to a quarter of the sampling rate, not {low_cut:g} Hz")


def _warn_of_imbalance(input_energy: float, storey_energies: Floats) -> None:
    absorbed = storey_energies.sum()
    if abs(absorbed - input_energy) > _LARGEST_IMBALANCE * abs(input_energy):
        shares = f"the storeys absorb {absorbed / KN:.4g} kN m of an input of {input_energy / KN:.4g} kN m"
        warn("floor energies", f"{shares}: is the building at rest at both ends?")
    if storey_energies.min() < -_LARGEST_NEGATIVE_ENERGY * abs(input_energy):
        warn("floor energies", "a storey's energy is negative: check the channels' signs, order and timing")


def _relative_to_ground(channels: Floats) -> Floats:
    """Each floor's channel minus the ground's."""
    return channels[:, 1:] - channels[:, :1]


def _sum_over_floors_above(forces: Floats) -> Floats:
    """For each storey, the sum of `forces[time, floor]` over the floors that it carries."""
    from_the_top = np.cumsum(forces[:, ::-1], axis=1)
    return from_the_top[:, ::-1]


def _work(forces: Floats, displacements: Floats) -> Floats:
    """The work done up to each time, by the trapezoidal rule. All three are `[time, floor]`."""
    mean_forces = (forces[1:] + forces[:-1]) / 2
    return _running_sum(mean_forces * np.diff(displacements, axis=0))


def _integrated_twice(accelerations: Floats, dt: float) -> Floats:
    """By the trapezoidal rule, from rest. scipy.integrate has it too, but is slow to import in every job."""
    velocities = _running_sum(dt * (accelerations[1:] + accelerations[:-1]) / 2)
    return _running_sum(dt * (velocities[1:] + velocities[:-1]) / 2)


def _running_sum(increments: Floats) -> Floats:
    """From 0 at the first time."""
    at_start = np.zeros((1, *increments.shape[1:]))
    return np.concatenate([at_start, np.cumsum(increments, axis=0)])


def _high_pass(channels: Floats, dt: float, low_cut: float) -> tuple[Floats, Floats]:
    """The filtered accelerations and their displacements. The filter shifts no phase, as a shift would add work."""
    count = len(channels)
    padding = min(int(_PADDING_CYCLES / (low_cut * dt)), _MOST_PADDING * count)
    size = fft.next_fast_len(count + padding, real=True)
    # The first frequency is raised from zero, because it is a divisor.
    frequencies = np.maximum(fft.rfftfreq(size, dt), 1e-6 * low_cut)[:, None]

    attenuation = 1 + (low_cut / frequencies) ** _FILTER_ORDER
    acceleration_spectra = fft.rfft(channels - channels.mean(axis=0), size, axis=0) / attenuation
    displacement_spectra = -acceleration_spectra / (2 * np.pi * frequencies) ** 2
    accelerations = fft.irfft(acceleration_spectra, size, axis=0)
    displacements = fft.irfft(displacement_spectra, size, axis=0)
    return accelerations[:count], displacements[:count]
