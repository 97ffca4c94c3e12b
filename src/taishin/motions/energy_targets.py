"""The energy spectrum that a wave is fitted to: the equivalent velocity V_E at 10 % damping."""

import os
from pathlib import Path
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.tables import TIME, Column, Row, read_table
from taishin.motions.random_vibration import ENERGY_DAMPING, compatible_energy_spectrum
from taishin.motions.recipe import COMPATIBLE
from taishin.motions.target_files import dampings_in
from taishin.motions.targets import Target
from taishin.quantities import factors

SHORTEST_PERIOD = 0.3
"""In s. A stiffer oscillator takes too little energy for V_E to matter."""

_PERIOD = Column("period", aliases=("T", "周期", "固有周期"), units=TIME)
_VELOCITY = Column(
    "V_E",
    aliases=("equivalent velocity", "energy spectrum", "エネルギースペクトル", "速度換算値", "等価速度"),
    units=factors("m/s", "cm/s", "mm/s") | {"kine": 0.01},
)
_LARGEST_VELOCITY = 30.0
"""In m/s."""


class EnergyTarget(NamedTuple):
    """Straight lines between its points, on logarithmic scales."""

    name: str
    periods: Floats
    """In s, in rising order."""
    velocities: Floats
    """V_E in m/s."""

    def __call__(self, periods: Floats) -> Floats:
        return np.exp(np.interp(np.log(periods), np.log(self.periods), np.log(self.velocities)))


def energy_target(name: str | Path, target: Target, strong_duration: float) -> EnergyTarget:
    """`name` is `compatible`, or a table of period and V_E.

    Beyond the ends of a table the spectrum goes on in the compatible one's shape, so no period is left to chance.
    """
    compatible = EnergyTarget(COMPATIBLE, *compatible_energy_spectrum(target, strong_duration))
    if str(name) == COMPATIBLE:
        return compatible
    if not os.path.isfile(name):  # noqa: PTH113 (never raises)
        raise InputError(f"{name}: is not a file; an energy spectrum is `{COMPATIBLE}`, or a table of period and V_E")
    periods, velocities = _read_points(Path(name))

    shorter = compatible.periods[compatible.periods < periods[0]]
    longer = compatible.periods[compatible.periods > periods[-1]]
    over_compatible = velocities / compatible(periods)
    all_periods = np.concatenate([shorter, periods, longer])
    all_velocities = np.concatenate(
        [over_compatible[0] * compatible(shorter), velocities, over_compatible[-1] * compatible(longer)]
    )
    return EnergyTarget(Path(name).name, all_periods, all_velocities)


def _read_points(path: Path) -> tuple[Floats, Floats]:
    rows = read_table(path, [_PERIOD, _VELOCITY], option="a file with that sheet alone")
    _check_damping(path, rows[0])
    points: dict[float, float] = {}
    for row in rows:
        period = row.number(_PERIOD.name)
        velocity = row.number(_VELOCITY.name)
        if not row.unit(_VELOCITY.name):
            raise row.error(_VELOCITY.name, "names no unit; head the column as in 'V_E (cm/s)'")
        if period == 0 and velocity == 0:
            continue
        if period <= 0 or period in points:
            raise row.error(_PERIOD.name, "should be greater than 0, and given once")
        if not 0 < velocity <= _LARGEST_VELOCITY:
            cause = f"is {velocity:g} m/s, but should be above 0 and at most {_LARGEST_VELOCITY:g} m/s"
            raise row.error(_VELOCITY.name, cause)
        points[period] = velocity
    if len(points) < 2:
        raise InputError(f"{path}: needs at least two periods")
    periods = sorted(points)
    return np.array(periods), np.array([points[period] for period in periods])


def _check_damping(path: Path, row: Row) -> None:
    stated = set().union(*map(dampings_in, [*row.layout.titles, *row.layout.headings]))
    if stated and ENERGY_DAMPING not in stated:
        raise InputError(f"{path}: states a damping of {100 * min(stated):g} %, but V_E is fitted at 10 %")
