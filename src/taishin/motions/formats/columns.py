"""Records in text or CSV.

The channels are in columns, with or without times, or one series runs along the rows, as in 10F7.2.
"""

import re
from array import array
from collections.abc import Sequence
from dataclasses import replace
from itertools import islice

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.io.lines import Lines
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.header import check_stated_count, stated_count, stated_step
from taishin.motions.formats.layout import (
    MOST_IN_A_ROW,
    has_several_rows,
    runs_along_rows,
    time_and_channels,
)
from taishin.motions.formats.reading import Channel, ReadOptions, pick_channel, require_acceleration
from taishin.motions.formats.samples import check_count
from taishin.motions.formats.times import even_step, rises_evenly
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import (
    UNITS,
    quantity_in,
    quantity_in_heading,
    quantity_of,
    unit_in_header,
    unit_in_heading,
)

ALONG_ROWS = "rows"
"""The `component` with which a user says that one series runs along the rows."""

_MILLISECONDS = re.compile(r"(?<![a-z])ms(ec)?(?![a-z])|ミリ秒", re.IGNORECASE)
_MISSING_VALUE = re.compile(r"-?9{3,}(\.9+)?|-32768")
_DAY = 86400.0


def read(lines: Lines, options: ReadOptions) -> Channel:
    """The chosen channel of any table of numbers."""
    return read_channel(Columns(lines), options)


def read_channel(table: Columns, options: ReadOptions, names: Sequence[str] = ()) -> Channel:
    """The chosen channel of a table. `names` name the channels if the table has no headings."""
    first_rows = table.first_rows()
    if table.count > MOST_IN_A_ROW and has_several_rows(table) and not options.component:
        advice = "if each is a series, save them as columns"
        raise InputError(f"has several rows of {table.count} values; {advice}")

    if options.component == ALONG_ROWS or runs_along_rows(table, first_rows, options):
        channel = _read_along_rows(table, options)
    elif table.count >= 4 and table.count % 2 == 0 and rises_evenly(first_rows.ravel()[::2]):
        advice = "save it with one pair a row"
        raise InputError(f"has several pairs of time and value in each row; {advice}")
    else:
        channel = _read_column(table, first_rows, options, names)

    _refuse_missing_values(table, channel.values)
    header_step = stated_step(table.header)
    _check_count_against_header(table, channel.values)
    unnamed_step = _step_beside_the_count(table)
    if unnamed_step and not header_step:
        header_step = unnamed_step
    return replace(channel, dt=_agreed_step(header_step, channel.dt))


def _read_along_rows(table: Columns, options: ReadOptions) -> Channel:
    if options.component not in (None, "1", ALONG_ROWS):
        cause = "holds one series that runs along its rows"
        raise InputError(f"{cause}, so it has no channel {options.component!r}")
    unit = _stated_unit(table, "")
    values = array("d")
    for _, row in table.rows(ragged=True):
        values.extend(row)
        check_count(len(values))
    samples = np.frombuffer(values)

    # Where no field has a point, the Fortran format says where it belongs.
    data_lines = table.lines.after(table.first_line - 1)
    if table.fortran and not any("." in text for _, text in data_lines):
        samples /= 10**table.fortran.decimals
    return Channel("fixed-width" if table.dialect.width else "text", samples, unit, None)


def _read_column(
    table: Columns,
    first_rows: Floats,
    options: ReadOptions,
    names: Sequence[str],
) -> Channel:
    time_column, channels = time_and_channels(table, first_rows)
    headings = [table.headings[column] for column in channels]
    chosen = _choose_channel(headings, names, options.component, has_times=time_column is not None)
    unit = _stated_unit(table, headings[chosen])
    column = channels[chosen]

    values = array("d")
    times = array("d")
    for _, row in islice(table.rows(), MOST_SAMPLES + 1):
        values.append(row[column])
        if time_column is not None:
            times.append(row[time_column])
    check_count(len(values))

    dt = None
    if time_column is not None and len(times) >= 2:
        dt = _step_of_times(table, time_column, np.frombuffer(times), options)
    return Channel("text", np.frombuffer(values), unit, dt)


def _choose_channel(
    headings: Sequence[str],
    names: Sequence[str],
    component: str | None,
    has_times: bool,
) -> int:
    """The index of the channel that the user asks for, or else of the only acceleration."""
    count = len(headings)
    labels = names if len(names) == count and not any(headings) else headings
    if component is not None:
        return pick_channel(labels, component)

    quantities = [quantity_in_heading(heading) for heading in headings]
    accelerations = [index for index in range(count) if quantities[index] in (None, "acceleration")]
    if len(accelerations) <= 1:
        return accelerations[0] if accelerations else 0
    if not has_times and count >= 4 and not any(labels):
        raise InputError(
            f"has {count} columns and no times; give --component 1 to {count} if they are channels, "
            f"or --component {ALONG_ROWS} if one series runs along the rows"
        )
    return pick_channel(labels, None)


def _step_of_times(
    table: Columns,
    column: int,
    times: Floats,
    options: ReadOptions,
) -> float | None:
    """The time step in s. It is None if the column numbers the rows or is in an unnamed unit."""
    if _MILLISECONDS.search(table.headings[column]):
        times /= 1000
    if table.is_clock[column] and times[0] - times[-1] > _DAY / 2:
        is_after_midnight = times < times[0] - _DAY / 2
        times[is_after_midnight] += _DAY

    def place_of(index: int) -> str:
        line, _ = next(islice(table.rows(), index, None))
        return f"line {line}"

    step = even_step(times, options.dt or stated_step(table.header), place_of)
    return step if step < 1 else None


def _stated_unit(table: Columns, heading: str) -> str | None:
    """The unit in the heading, or else in the titles. Any quantity but acceleration is refused."""
    titles = [text for _, text in table.header]
    if any(map(quantity_in_heading, table.headings)) and table.count > 2:
        titles = titles[:-1]  # The line of headings also describes the other channels.
    unit = unit_in_heading(heading) or unit_in_header(titles)
    quantity = quantity_in_heading(heading)
    if not quantity:
        quantity = quantity_of(unit) if unit else quantity_in(titles)
    require_acceleration(quantity)
    return unit if unit in UNITS else None


def _check_count_against_header(table: Columns, values: Floats) -> None:
    """A line of bare numbers above the data must give the number of samples, or it may be data."""
    count = len(values)
    check_stated_count(stated_count(table.header), count)
    for line, numbers in table.numbers_in_header:
        if count not in numbers:
            raise InputError(
                f"line {line}: has {len(numbers)} value(s), but other rows have {table.count}, "
                f"and none of them is the number of samples, {count}; "
                "if it is a title, put # in front of it"
            )
    # In a single column, a count, alone or with a time step, would have been read as a sample.
    if table.count == 1 and count > 50 and {count - 1, count - 2} & set(values[:2].tolist()):
        cause = "seems to start with the number of samples; put # in front of it"
        raise InputError(f"line {table.first_line}: {cause}")


def _step_beside_the_count(table: Columns) -> float | None:
    """The time step in a line of the header such as `3000 0.01`."""
    for _, numbers in table.numbers_in_header:
        if len(numbers) == 2 and 0 < min(numbers) <= 0.1:
            return min(numbers)
    return None


def _agreed_step(of_header: float | None, of_times: float | None) -> float | None:
    if of_times and of_header and not np.isclose(of_times, of_header, rtol=1e-2):
        stated = f"its header states a time step of {of_header:g} s"
        raise InputError(f"{stated}, but its times are {of_times:g} s apart")
    return of_times or of_header


def _refuse_missing_values(table: Columns, values: Floats) -> None:
    """Recorders write -9999 or a similar number where they have no sample."""
    if len(values) <= 10:
        return
    for extreme in (values.min(), values.max()):
        if not _MISSING_VALUE.fullmatch(f"{extreme:.10g}"):
            continue
        others = values[values != extreme]
        if len(others) and abs(extreme) > 1.5 * np.abs(others).max():
            lines = (line for line, row in table.rows(ragged=True) if extreme in row)
            cause = f"{extreme:.10g} marks a missing value; a gap is never filled in"
            raise InputError(f"line {next(lines, table.first_line)}: {cause}")


# It takes any file that no other format has recognised.
FORMAT = RecordFormat("columns", read, rank=1000)
