"""Reads a table of the accelerations measured on the ground and on each floor.

    time,ground (gal),floor_1 (gal),floor_2 (gal),floor_3 (gal)
    0.00,0.12,0.08,-0.03,0.05
    0.01,0.31,0.11,0.02,0.04

`floor_1` is the floor above storey 1, so the Japanese 2F. The accelerations are absolute, on one clock, and every floor
needs a column. Each needs a unit, in its heading or by `--unit`. `time` may give way to `--dt`. The headings `時刻`,
`地動` and `1層` work too.
"""

from pathlib import Path

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, located
from taishin.io.numerals import unit_factor
from taishin.io.tables import TIME, Column, Row, column_numbers, read_table
from taishin.io.validation import validated
from taishin.motions.formats.reading import time_step
from taishin.motions.options import ReadOptions
from taishin.motions.record import Record
from taishin.motions.units import UNITS

_LARGEST_ACCELERATION = 200.0
"""In m/s2. A larger value is probably in another unit."""
_STEP_TOLERANCE = 0.3
"""A share of the time step. It is wide because times may be printed with fewer digits than the step has."""

_TIME = Column("time", ["t", "時刻", "時間"], required=False, units=TIME)
_GROUND = Column("ground", ["base", "table", "地動", "基礎"], units=UNITS)


def read_floors(
    path: Path | str, count: int, unit: str | None = None, dt: float | None = None, sheet: str | None = None
) -> tuple[Record, Floats]:
    """Reads the accelerations that were measured on the ground and on each floor.

    Parameters
    ----------
    path
        A table with the columns `time`, `ground`, and `floor_1` upwards for the floor above each storey.
    count
        The number of floors.
    unit
        The unit of the accelerations, such as `gal`, for columns whose headings name none.
    dt
        The time step in s, for a table without times.
    sheet
        Of a workbook that has several such tables.

    Returns
    -------
    ground : Record
        The ground acceleration.
    floors : numpy.ndarray
        The floors' absolute accelerations as `[time, floor]`, in m/s2.
    """
    options: ReadOptions = validated(ReadOptions, {"unit": unit, "dt": dt})
    floors = [_floor_column(number, required=True) for number in range(1, count + 1)]
    # One more floor is looked for, to notice a table that has more floors than the building.
    extra_floor = _floor_column(count + 1, required=False)
    rows = read_table(Path(path), [_TIME, _GROUND, *floors, extra_floor], sheet, "--member")
    with located(path):
        if rows[0].has_column(extra_floor.name):
            raise InputError(f"has a column {extra_floor.name}, but there are masses for {count} floors")
        if len(rows) < 2:
            raise InputError("needs at least two rows")
        table_step = _even_step(rows) if rows[0].has_column("time") else None
        step = time_step(table_step, options)
        channels = np.column_stack([_accelerations(rows, column.name, unit) for column in (_GROUND, *floors)])
    ground = Record(channels[:, 0], step, "floors", {"source": Path(path).name})
    return ground, channels[:, 1:]


def _floor_column(number: int, required: bool) -> Column:
    return Column(f"floor_{number}", [f"{number}層"], required=required, units=UNITS)


def _accelerations(rows: list[Row], name: str, given_unit: str | None) -> Floats:
    """One column in m/s2. A unit in its heading has been applied already."""
    numbers, heading_unit = column_numbers(rows, name)
    values = np.array(numbers)
    if not heading_unit:
        if not given_unit:
            raise InputError(f"the column {name} names no unit; head it '{name} (gal)' or give --unit")
        values = values * unit_factor(given_unit, UNITS)
    elif given_unit and unit_factor(heading_unit, UNITS) != unit_factor(given_unit, UNITS):
        raise InputError(f"the column {name} is in {heading_unit}, but {given_unit} was given")

    peak_index = int(np.abs(values).argmax())
    peak = abs(values[peak_index])
    if peak > _LARGEST_ACCELERATION:
        raise rows[peak_index].error(name, f"is {peak:.4g} m/s2; is it in another unit?")
    return values


def _even_step(rows: list[Row]) -> float:
    """The mean step of the column `time`. Uneven steps are refused."""
    times, _ = column_numbers(rows, "time")
    steps = np.diff(times)
    usual_step = np.median(steps)
    is_uneven = (steps <= 0) | (np.abs(steps - usual_step) > _STEP_TOLERANCE * usual_step)
    if is_uneven.any():
        index = int(is_uneven.argmax())
        raise rows[index + 1].error("time", f"follows {times[index]:g} s, but the steps must be even")
    return float(steps.mean())
