"""Text or CSV: channels in columns, with or without times, or one series that runs along the rows, as in 10F7.2."""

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
from taishin.motions.formats.header import check_promise, stated_count, stated_step
from taishin.motions.formats.reading import Channel, ReadOptions, check_count, not_acceleration, pick
from taishin.motions.formats.times import even_step, rises, rises_evenly
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import UNITS, quantity_in, quantity_of, unit_in_header, unit_in_heading

ALONG_ROWS = "rows"

_TIME = re.compile(r"^\W*(t|sec|seconds?|s)(\W|_|$)|time(?! ?(hist|series))|時刻(?!歴)|時間|秒\W*$", re.IGNORECASE)
_COUNTER = re.compile(r"\W*(no|n|i|index|step|sample|番号|ステップ)\W*", re.IGNORECASE)
_MILLISECONDS = re.compile(r"(?<![a-z])ms(ec)?(?![a-z])|ミリ秒", re.IGNORECASE)
_DIRECTION = re.compile(r"\W*(n-?s|e-?w|u-?d|南北|東西|上下)(?![a-z])", re.IGNORECASE)
_DAY = 86400.0
_MOST_IN_A_ROW = 100


def read(lines: Lines, options: ReadOptions) -> Channel:
    return read_table(Columns(lines), options)


def read_table(table: Columns, options: ReadOptions, names: Sequence[str] = ()) -> Channel:
    """`names` are those of the channels where the table has no headings."""
    first = table.first_rows()
    if table.count > _MOST_IN_A_ROW and len(list(islice(table.rows(ragged=True), 2))) > 1 and not options.component:
        raise InputError(f"has several rows of {table.count} values; if each is a series, save them as columns")
    if options.component == ALONG_ROWS or _runs_along_rows(table, first, options):
        channel = _read_along_rows(table, options)
    elif table.count >= 4 and table.count % 2 == 0 and rises_evenly(first.ravel()[::2]):
        raise InputError("has several pairs of time and value in each row; save it with one pair a row")
    else:
        channel = _read_column(table, first, options, names)
    _refuse_markers(table, channel.values)
    return replace(channel, dt=_account_for_header(table, channel))


def _runs_along_rows(table: Columns, first: Floats, options: ReadOptions) -> bool:
    if table.count < 4 or any(table.clocks) or _TIME.search(table.headings[0]):
        return False
    if len(first) < 2:
        return table.count <= _MOST_IN_A_ROW or len(list(islice(table.rows(ragged=True), 2))) == 1
    if any(rises_evenly(column) for column in first.T) or (len(first) > 20 and rises(first[:, 0]) > rises(first[:, 1])):
        return False
    if table.fortran and table.fortran[0] == table.count:
        return True
    # Neighbouring samples are alike. In one series a row's end resembles the next row's start; in channels it does not.
    total, rows, down, around, last = 0, 0, 0.0, 0.0, first[0].tolist()
    for _, row in islice(table.rows(ragged=True), MOST_SAMPLES):
        total, rows = total + len(row), rows + 1
        down, around = down + abs(row[0] - last[0]), around + abs(row[0] - last[-1])
        last = row
    counts = {number for _, row in table.numbers_in_header for number in row}
    counts |= {promise[1]} if (promise := stated_count(table.header)) else set()
    if counts & {total, rows}:
        return total in counts
    if table.dialect.delimiter and any(table.headings):
        return False
    looks_wrapped = (len(last) < table.count or (table.dialect.width and table.count > 6)) and not options.component
    return around < (1.25 if looks_wrapped else 0.8) * down


def _read_along_rows(table: Columns, options: ReadOptions) -> Channel:
    if options.component not in (None, "1", ALONG_ROWS):
        raise InputError(f"holds one series that runs along its rows, so it has no channel {options.component!r}")
    unit, values = _unit(table, ""), array("d")
    for _, row in table.rows(ragged=True):
        values.extend(row)
        check_count(len(values))
    samples = np.frombuffer(values)
    if table.fortran and not any("." in text for _, text in table.lines.after(table.first_line - 1)):
        samples /= 10 ** table.fortran[1]
    return Channel("fixed-width" if table.dialect.width else "text", samples, unit, None)


def _read_column(table: Columns, first: Floats, options: ReadOptions, names: Sequence[str]) -> Channel:
    time, channels = _time_and_channels(table, first)
    headings = [table.headings[column] for column in channels]
    labels = list(names) if len(names) == len(channels) and not any(headings) else headings
    accelerations = [index for index, heading in enumerate(headings) if _quantity(heading) in (None, "acceleration")]
    if options.component is None and len(accelerations) <= 1:
        index = accelerations[0] if accelerations else 0
    elif options.component is None and time is None and len(channels) >= 4 and not any(labels):
        raise InputError(
            f"has {len(channels)} columns and no times; give --component 1 to {len(channels)} if they are channels, "
            f"or --component {ALONG_ROWS} if one series runs along the rows"
        )
    else:
        index = pick(labels, options.component)
    unit, column = _unit(table, headings[index]), channels[index]

    values, times = array("d"), array("d")
    for _, row in islice(table.rows(), MOST_SAMPLES + 1):
        values.append(row[column])
        if time is not None:
            times.append(row[time])
    check_count(len(values))
    dt = None if time is None or len(times) < 2 else _step(table, time, np.frombuffer(times), options)
    return Channel("text", np.frombuffer(values), unit, dt)


def _time_and_channels(table: Columns, first: Floats) -> tuple[int | None, list[int]]:
    """The column of the times, and those that hold neither times nor a count of the rows."""
    if table.count == 1:
        if _TIME.match(table.headings[0]) and rises_evenly(first[:, 0]):
            raise InputError("holds times, but no column of acceleration")
        return None, [0]

    def counts_rows(column: int) -> bool:
        return len(first) > 1 and np.median(np.diff(first[:, column])) == 1 and not _TIME.search(table.headings[column])

    def is_axis(column: int) -> bool:
        heading, values = table.headings[column], first[:, column]
        if _DIRECTION.match(heading):
            return False
        if table.clocks[column] or ((_TIME.search(heading) or _COUNTER.fullmatch(heading)) and rises(values)):
            return True
        if column == 0:
            return bool(re.match(r"(?i)\W*(time|時刻|時間)", heading)) or (rises(values) and not _quantity(heading))
        return rises_evenly(values) and column < table.count - 1

    axes = [column for column in range(table.count) if is_axis(column)][: table.count - 1]
    time = min(axes, key=lambda column: (counts_rows(column), table.clocks[column]), default=None)
    return time, [column for column in range(table.count) if column not in axes]


def _step(table: Columns, column: int, times: Floats, options: ReadOptions) -> float | None:
    """None where the column counts rows, or is in a unit that it does not name."""
    if _MILLISECONDS.search(table.headings[column]):
        times /= 1000
    if table.clocks[column] and times[0] - times[-1] > _DAY / 2:
        times[times < times[0] - _DAY / 2] += _DAY
    given = options.dt or stated_step(table.header)
    step = even_step(times, given, lambda index: f"line {next(islice(table.rows(), index, None))[0]}")
    return step if step < 1 else None


def _quantity(heading: str) -> str | None:
    unit = unit_in_heading(heading)
    return quantity_of(unit) if unit else quantity_in([heading])


def _unit(table: Columns, heading: str) -> str | None:
    """That of the heading, or else of the lines above the headings. A quantity other than acceleration is refused."""
    titles = [text for _, text in table.header]
    if any(map(_quantity, table.headings)) and table.count > 2:
        titles = titles[:-1]
    unit = unit_in_heading(heading) or unit_in_header(titles)
    quantity = _quantity(heading) or (quantity_of(unit) if unit else quantity_in(titles))
    if quantity not in (None, "acceleration"):
        raise not_acceleration(str(quantity))
    return unit if unit in UNITS else None


def _account_for_header(table: Columns, channel: Channel) -> float | None:
    """Checks the number of samples against the header, and gives the time step on which times and header agree."""
    count, stated = len(channel.values), stated_step(table.header)
    check_promise(stated_count(table.header), count)
    for line, numbers in table.numbers_in_header:
        if count not in numbers:
            raise InputError(
                f"line {line}: has {len(numbers)} value(s), but other rows have {table.count}, and none of them is the "
                f"number of samples, {count}; if it is a title, put # in front of it"
            )
        if len(numbers) == 2 and 0 < min(numbers) <= 0.1:
            stated = stated or min(numbers)
    if table.count == 1 and count > 50 and {count - 1, count - 2} & set(channel.values[:2].tolist()):
        raise InputError(f"line {table.first_line}: seems to start with the number of samples; put # in front of it")
    if channel.dt and stated and not np.isclose(channel.dt, stated, rtol=1e-2):
        raise InputError(f"its header states a time step of {stated:g} s, but its times are {channel.dt:g} s apart")
    return channel.dt or stated


def _refuse_markers(table: Columns, values: Floats) -> None:
    """Recorders write -9999 and the like where they have no sample."""
    for extreme in (values.min(), values.max()) if len(values) > 10 else ():
        if re.fullmatch(r"-?9{3,}(\.9+)?|-32768", f"{extreme:.10g}"):
            others = values[values != extreme]
            if len(others) and abs(extreme) > 1.5 * np.abs(others).max():
                line = next((number for number, row in table.rows(ragged=True) if extreme in row), table.first_line)
                raise InputError(f"line {line}: {extreme:.10g} marks a missing value; a gap is never filled in")


# It takes any file that no other format has recognised.
FORMAT = RecordFormat("columns", read, rank=1000)
