"""Response and energy spectra."""

import numpy as np
import xarray as xr
from numpy.typing import ArrayLike

from taishin.errors import InputError
from taishin.io.datasets import variable
from taishin.motions.oscillators import peaks
from taishin.motions.record import Record

DEFAULT_PERIODS = np.geomspace(0.02, 10, 300)


def response_spectrum(record: Record, periods: ArrayLike | None = None, damping: float = 0.05) -> xr.Dataset:
    """Peaks within the record's duration, for its first component. A period of zero is the ground itself."""
    period = DEFAULT_PERIODS if periods is None else np.atleast_1d(np.asarray(periods, float))
    if not period.size or not (np.isfinite(period) & (period >= 0)).all():
        raise InputError("periods must be finite and not negative")
    if not 0 <= damping < 1:
        raise InputError(f"the damping ratio must be at least 0 and below 1, not {damping:g}; 5 % is 0.05")
    rigid = period == 0
    omega = 2 * np.pi / np.where(rigid, 1.0, period)
    found = peaks(record.acceleration, record.dt, 2 * np.pi / omega, damping)
    ordinates = {
        "sd": (found.displacement, 0.0, "m", "peak relative displacement"),
        "sv": (found.velocity, 0.0, "m/s", "peak relative velocity"),
        "sa": (found.acceleration, record.pga, "m/s2", "peak absolute acceleration"),
        "psv": (omega * found.displacement, 0.0, "m/s", "pseudo-velocity"),
        "psa": (omega**2 * found.displacement, record.pga, "m/s2", "pseudo-acceleration"),
        "ve": (np.sqrt(2 * np.maximum(found.input_energy, 0)), 0.0, "m/s", "equivalent velocity of the input energy"),
    }
    return xr.Dataset(
        {
            name: variable("period", np.where(rigid, limit, values), units, long_name)
            for name, (values, limit, units, long_name) in ordinates.items()
        },
        {"period": variable("period", period, "s", "natural period")},
        {"damping": damping, **record.notes},
    )
