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
from taishin.io.lines import Line, Lines
from taishin.motions.formats.accounting import (
    check_counts,
    move_size_line_to_header,
    refuse_missing_values,
    refuse_second_channel,
    refuse_spectrum,
    steps_of,
)
from taishin.motions.formats.base import RecordFormat
from taishin.motions.formats.channels import pick_channel
from taishin.motions.formats.header import duration_doubt, same_step, settled_step
from taishin.motions.formats.layout import ALONG_ROWS, holds_pairs, runs_along_rows, times_of_channels
from taishin.motions.formats.meaning import Description
from taishin.motions.formats.reading import Channel
from taishin.motions.formats.samples import check_count
from taishin.motions.formats.times import even_step
from taishin.motions.options import ReadOptions
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import normalised, quantity_in_heading

_TIME_UNITS = {
    r"(?<![a-z])(ms(ec)?|millisec\w*)(?![a-z])|ミリ秒": 1e3,
    r"(?<![a-z])(us(ec)?|microsec\w*)(?![a-z])": 1e6,
    r"(?<![a-z])min(ute)?s?(?![a-z])": 1 / 60,
    r"(?<![a-z])s(ec(ond)?s?)?(?![a-z])|秒": 1.0,
}
"""How many of each unit make a second."""
_DAY = 86400.0


def read(lines: Lines, options: ReadOptions) -> Channel:
    """The chosen channel of any table of numbers."""
    return read_channel(Columns(lines), options)


def read_channel(table: Columns, options: ReadOptions, names: Sequence[str] = ()) -> Channel:
    """The chosen channel of a table. `names` name the channels if the table has no headings."""
    move_size_line_to_header(table)
    refuse_spectrum(table)
    first_rows = table.first_rows()
    if holds_pairs(table, first_rows):
        channel, description = _read_pairs(table, options)
    elif runs_along_rows(table, first_rows, options):
        channel, description = _read_along_rows(table, options)
    else:
        channel, description = _read_column(table, first_rows, options, names)

    refuse_missing_values(table, channel.values)
    refuse_second_channel(table)
    check_counts(table, len(channel.values))
    unit = description.acceleration_unit(channel.values, options)
    dt = _agreed_step(table, channel.dt, options)
    warning = duration_doubt(table.header, len(channel.values) * (dt or options.dt or 0))
    return replace(channel, unit=unit, dt=dt, warning=warning, peak=description.peak())


def _read_along_rows(table: Columns, options: ReadOptions) -> tuple[Channel, Description]:
    if options.component not in (None, "1", ALONG_ROWS):
        cause = "holds one series that runs along its rows"
        raise InputError(f"{cause}, so it has no channel {options.component!r}")
    samples = _all_values(table)

    # Where no field has a point, the Fortran format says where it belongs.
    data_lines = table.lines.after(table.first_line - 1)
    if table.fortran and not any("." in text for _, text in data_lines):
        samples /= 10**table.fortran.decimals
    format_name = "fixed-width" if table.dialect.width else "text"
    channel = Channel(format_name, samples, None, None, treatment="read along the rows")
    return channel, Description(table.text_around)


def _read_pairs(table: Columns, options: ReadOptions) -> tuple[Channel, Description]:
    pick_channel([""], options.component)
    numbers = _all_values(table, per_sample=2)
    if len(numbers) % 2:
        raise InputError("its last time has no value, so the file is cut short")
    dt = even_step(numbers[::2], options.dt, lambda index: f"sample {index + 1}")
    channel = Channel("text", numbers[1::2].copy(), None, dt if dt < 1 else None, treatment="read along the rows")
    return channel, Description(table.text_around)


def _all_values(table: Columns, per_sample: int = 1) -> Floats:
    values = array("d")
    for _, row in table.rows(ragged=True):
        values.extend(row)
        check_count(len(values) // per_sample)
    return np.frombuffer(values)


def _read_column(
    table: Columns,
    first_rows: Floats,
    options: ReadOptions,
    names: Sequence[str],
) -> tuple[Channel, Description]:
    time_columns = times_of_channels(table, first_rows)
    channels = list(time_columns)
    headings = [table.headings[column] for column in channels]
    labels = names if len(names) == len(channels) and not any(headings) else headings
    chosen = _choose_channel(labels, options.component, has_times=time_columns[channels[0]] is not None)
    column = channels[chosen]
    time_column = time_columns[column]

    # Beside other channels, only its own cells must be filled, and it may end above them.
    own_columns = [column] if time_column is None else [column, time_column]
    rows = table.rows(whole=own_columns if len(channels) > 1 else None)
    values = array("d")
    times = array("d")
    last_line = 0
    for line, row in islice(rows, MOST_SAMPLES + 1):
        last_line = line
        values.append(row[column])
        if time_column is not None:
            times.append(row[time_column])
    check_count(len(values))

    dt = None
    if time_column is not None and len(times) >= 2:
        dt = _step_of_times(table, time_column, np.frombuffer(times), options)
    name = labels[chosen] if len(channels) > 1 else ""
    description = Description(_titles(table), (table.heading_line, headings[chosen]), is_alone=len(channels) == 1)
    ending = f"its column ends early, on line {last_line}" if last_line < table.last_line else ""
    return Channel("text", np.frombuffer(values), None, dt, name=name, treatment=ending), description


def _choose_channel(labels: Sequence[str], component: str | None, has_times: bool) -> int:
    """The index of the channel that the user asks for, or else of the only acceleration."""
    if component is not None:
        return pick_channel(labels, component)
    count = len(labels)
    accelerations = [index for index in range(count) if quantity_in_heading(labels[index]) in (None, "acceleration")]
    if len(accelerations) <= 1:
        return accelerations[0] if accelerations else 0
    if not has_times and not any(labels):
        raise InputError(
            f"has {count} columns and no times; give --component 1 to {count} if they are channels, "
            f"or --component {ALONG_ROWS} if one series runs along the rows"
        )
    return pick_channel(labels, None)


def _titles(table: Columns) -> list[Line]:
    """The text around the data, less a line of headings that also describes other channels."""
    described = [heading for heading in table.headings if quantity_in_heading(heading)]
    if table.count > 2 and (len(described) > 1 or (described and table.dialect.delimiter)):
        return [(line, text) for line, text in table.text_around if line != table.heading_line]
    return table.text_around


def _step_of_times(table: Columns, column: int, times: Floats, options: ReadOptions) -> float | None:
    """The time step in s. It is None if the column numbers the rows or is in an unnamed unit."""
    heading = normalised(table.headings[column])
    per_second = next((count for pattern, count in _TIME_UNITS.items() if re.search(pattern, heading)), None)
    if table.is_clock[column]:
        if times[0] - times[-1] > _DAY / 2:
            is_after_midnight = times < times[0] - _DAY / 2
            times[is_after_midnight] += _DAY
    elif per_second:
        times /= per_second

    def place_of(index: int) -> str:
        line, _ = next(islice(table.rows(whole=[column]), index, None))
        return f"line {line}"

    stated = [step.seconds for step in steps_of(table)]
    step = even_step(times, options.dt or (stated[0] if len(set(stated)) == 1 else None), place_of)
    return step if step < 1 or per_second else None


def _agreed_step(table: Columns, of_times: float | None, options: ReadOptions) -> float | None:
    of_header = settled_step(steps_of(table), of_times or options.dt)
    if of_times and of_header and not same_step(of_times, of_header):
        if options.dt and same_step(options.dt, of_times):
            return of_times
        if options.dt and same_step(options.dt, of_header):
            return of_header
        stated = f"its header states a time step of {of_header:g} s"
        raise InputError(f"{stated}, but its times are {of_times:g} s apart; give the right one as --dt")
    return of_times or of_header


# It takes any file that no other format has recognised.
FORMAT = RecordFormat("columns", read, rank=1000)
