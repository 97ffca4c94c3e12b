"""Response and energy spectra."""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.motions.oscillators import peaks
from taishin.motions.record import Record

DEFAULT_PERIODS = np.geomspace(0.02, 10, 300)


def response_spectrum(
    record: Record,
    periods: ArrayLike | None = None,
    damping: float = 0.05,
) -> xr.Dataset:
    """Peak responses of linear oscillators to a ground motion, within its duration.

    Parameters
    ----------
    record
        The ground acceleration. Only its first component is used.
    periods
        Natural periods, in s. A period of zero gives the ground's own motion. The default is 300
        periods from 0.02 to 10 s.
    damping
        Ratio to critical damping.

    Returns
    -------
    xarray.Dataset
        `sd` (m), `sv` and `psv` (m/s), `sa` and `psa` (m/s2), and the equivalent velocity of the
        input energy `ve` (m/s), over `period`.
    """
    period = DEFAULT_PERIODS if periods is None else np.atleast_1d(np.asarray(periods, float))
    if not period.size or not (np.isfinite(period) & (period >= 0)).all():
        raise InputError("periods must be finite and not negative")
    if not 0 <= damping < 1:
        cause = f"the damping ratio must be at least 0 and below 1, not {damping:g}"
        raise InputError(f"{cause}; 5 % is 0.05")

    # A rigid oscillator is solved with a period of 1 s, and its results are then replaced.
    is_rigid = period == 0
    omega = 2 * np.pi / np.where(is_rigid, 1.0, period)
    response = peaks(record.acceleration, record.dt, 2 * np.pi / omega, damping)
    pseudo_velocity = omega * response.displacement
    pseudo_acceleration = omega**2 * response.displacement
    energy_velocity = np.sqrt(2 * np.maximum(response.input_energy, 0))

    def ordinate(values: Floats, units: str, long_name: str, if_rigid: float = 0.0) -> xr.Variable:
        return variable("period", np.where(is_rigid, if_rigid, values), units, long_name)

    ordinates = {
        "sd": ordinate(response.displacement, "m", "peak relative displacement"),
        "sv": ordinate(response.velocity, "m/s", "peak relative velocity"),
        "sa": ordinate(response.acceleration, "m/s2", "peak absolute acceleration", record.pga),
        "psv": ordinate(pseudo_velocity, "m/s", "pseudo-velocity"),
        "psa": ordinate(pseudo_acceleration, "m/s2", "pseudo-acceleration", record.pga),
        "ve": ordinate(energy_velocity, "m/s", "equivalent velocity of the input energy"),
    }
    coordinates = {"period": variable("period", period, "s", "natural period")}
    return xr.Dataset(ordinates, coordinates, {"damping": damping, **record.notes})
