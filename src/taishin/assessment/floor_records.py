"""Reads a CSV table of the accelerations measured on the ground and on each floor."""

from pathlib import Path

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, located
from taishin.io.numerals import unit_factor
from taishin.io.tables import TIME, Column, Row, column_numbers, read_table
from taishin.io.validation import validated
from taishin.motions.formats.reading import UNITS, ReadOptions, time_step
from taishin.motions.record import Record

_LARGEST_ACCELERATION = 200.0


def read_floors(
    path: Path | str, count: int, unit: str | None = None, dt: float | None = None
) -> tuple[Record, Floats]:
    """The ground, and the absolute accelerations `[time, floor]` of `count` floors, in m/s2.

    The columns are `time`, `ground`, and `floor_1` upwards for the floor above each storey. `unit` and `dt` supply
    what the table leaves open.
    """
    options: ReadOptions = validated(ReadOptions, {"unit": unit, "dt": dt})
    columns = [Column("ground", ["base", "table", "地動", "基礎"], units=UNITS)]
    columns += [Column(f"floor_{n}", [f"{n}層"], required=n <= count, units=UNITS) for n in range(1, count + 2)]
    rows = read_table(Path(path), [Column("time", ["t", "時刻", "時間"], required=False, units=TIME), *columns])
    with located(path):
        if rows[0].has_column(columns[-1].name):
            raise InputError(f"has a column {columns[-1].name}, but there are masses for {count} floors")
        if len(rows) < 2:
            raise InputError("needs at least two rows")
        step = time_step(_even_step(rows) if rows[0].has_column("time") else None, options)
        channels = np.column_stack([_channel(rows, column.name, unit) for column in columns[:-1]])
    return Record(channels[:, 0], step, "floors", {"source": Path(path).name}), channels[:, 1:]


def _channel(rows: list[Row], name: str, given: str | None) -> Floats:
    numbers, stated = column_numbers(rows, name)
    if not stated and not given:
        raise InputError(f"the column {name} names no unit; head it '{name} (gal)' or give --unit")
    if stated and given and unit_factor(stated, UNITS) != unit_factor(given, UNITS):
        raise InputError(f"the column {name} is in {stated}, but {given} was given")
    values = np.array(numbers) * (1.0 if stated else unit_factor(given or "", UNITS))
    if (peak := np.abs(values).max()) > _LARGEST_ACCELERATION:
        raise rows[int(np.abs(values).argmax())].error(name, f"is {peak:.4g} m/s2; is it in another unit?")
    return values


def _even_step(rows: list[Row]) -> float:
    times = np.array(column_numbers(rows, "time")[0])
    steps = np.diff(times)
    # Times may be printed with fewer digits than the step has.
    if (uneven := (steps <= 0) | (np.abs(steps - np.median(steps)) > 0.3 * np.median(steps))).any():
        index = int(uneven.argmax())
        raise rows[index + 1].error("time", f"follows {times[index]:g} s, but the steps must be even")
    return float(steps.mean())
