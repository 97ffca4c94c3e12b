"""How a table of samples is laid out: in columns or along its rows, and where its times are."""

import re
from dataclasses import dataclass
from itertools import islice

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.motions.formats.header import stated_counts
from taishin.motions.formats.times import rises, rises_evenly
from taishin.motions.options import ReadOptions
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import quantity_in, quantity_in_heading, unit_in_heading
from taishin.warning import warn

ALONG_ROWS = "rows"
"""The `component` with which a user says that one series runs along the rows."""
MOST_IN_A_ROW = 100
"""A longer row is a whole series, and not a part of one or a sample of each channel."""

_ENOUGH_ROWS = 30
"""To judge by their samples how they are laid out."""

_TIME = re.compile(
    r"^\W*(t|sec|seconds?|s)(\W|_|$)|time(?! ?(hist|series))|時刻(?!歴)|時間|秒\W*$",
    re.IGNORECASE,
)
_STARTS_WITH_TIME = re.compile(r"\W*(time|時刻|時間)", re.IGNORECASE)
_COUNTER = re.compile(r"\W*(no|n|i|index|step|sample|番号|ステップ)\W*", re.IGNORECASE)
_DIRECTION = re.compile(r"\W*(n-?s|e-?w|u-?d|南北|東西|上下)(?![a-z])", re.IGNORECASE)
_CHANNEL_NAME = re.compile(
    r"(?<![a-z])(n-?s|e-?w|u-?d|[xyz]|[bhe][hnl][enz]|(ch|a|acc)\D{0,5}\d+|[br]?\d*fl?)(?![a-z\d.])|南北|東西|上下|階",
    re.IGNORECASE,
)


@dataclass
class _Smoothness:
    """The summed changes between neighbours, in each of the two ways to read a table."""

    row_count: int = 0
    value_count: int = 0
    down_a_column: float = 0.0
    """From the start of a row to the start of the next."""
    around_the_end: float = 0.0
    """From the end of a row to the start of the next."""
    along_a_row: float = 0.0
    """From the start of a row to the value beside it."""

    @property
    def is_that_of_one_series(self) -> bool:
        """The end of a row is then no place of its own, and the next value is nearer than the one below."""
        is_seamless = 0.4 * self.along_a_row <= self.around_the_end <= 2.5 * self.along_a_row
        return self.around_the_end < 0.8 * self.down_a_column and (is_seamless or self.row_count < _ENOUGH_ROWS)

    @property
    def is_that_of_channels(self) -> bool:
        return self.around_the_end > 1.25 * self.down_a_column and self.row_count >= _ENOUGH_ROWS


def holds_pairs(table: Columns, first_rows: Floats) -> bool:
    """Whether each row has several pairs of time and value, which follow each other."""
    return table.count >= 4 and table.count % 2 == 0 and rises_evenly(first_rows.ravel()[::2])


def runs_along_rows(table: Columns, first_rows: Floats, options: ReadOptions) -> bool:
    """Whether the table is one series that goes on from row to row, as the words of a text do.

    Where it is not known to be, its columns are channels, of which the user must then name one.
    """
    if options.component == ALONG_ROWS:
        return True
    has_several_rows = len(list(islice(table.rows(ragged=True, whole=[]), 2))) > 1
    if table.count > MOST_IN_A_ROW and has_several_rows and not options.component:
        advice = "if each is a series, save them as columns"
        raise InputError(f"has several rows of {table.count} values; {advice}")
    if table.count < 4 or any(table.is_clock) or _TIME.search(table.headings[0]):
        return False
    if len(first_rows) < 2:
        return table.count <= MOST_IN_A_ROW or not has_several_rows
    if _has_a_rising_column(first_rows):
        return False

    smoothness = _smoothness(table)
    counts = _possible_counts(table)
    if smoothness.value_count in counts:
        return True
    names_a_column = options.component not in (None, "1")
    if smoothness.row_count in counts or _has_headings(table):
        return False
    if smoothness.is_that_of_one_series:
        return not names_a_column
    if names_a_column or smoothness.is_that_of_channels:
        return False
    return _is_laid_out_as_one_series(table, smoothness, options)


def _is_laid_out_as_one_series(table: Columns, smoothness: _Smoothness, options: ReadOptions) -> bool:
    """For samples that are like noise, and so say nothing themselves."""
    if smoothness.value_count % table.count:
        return True  # Its last row is short.
    has_a_format = table.fortran is not None and table.fortran.fields == table.count
    is_usual_card = table.count in (8, 10) and (table.dialect.width > 0 or has_a_format)
    if options.component or not is_usual_card:
        return False
    advice = f"give --component {ALONG_ROWS} to confirm that, or the number of a column if they are channels"
    warn("record", f"its {table.count} columns are taken for one series, which the samples do not confirm; {advice}")
    return True


def _has_headings(table: Columns) -> bool:
    """Between blanks, the words of a title may be as many as the columns by chance."""
    if table.dialect.delimiter:
        return any(table.headings)
    named = [heading for heading in table.headings if _CHANNEL_NAME.search(heading) or quantity_in_heading(heading)]
    return len(named) > 0.6 * table.count


def _has_a_rising_column(first_rows: Floats) -> bool:
    if any(rises_evenly(column) for column in first_rows.T):
        return True
    return len(first_rows) > 20 and rises(first_rows[:, 0]) and not rises(first_rows[:, 1])


def _smoothness(table: Columns) -> _Smoothness:
    found = _Smoothness()
    above: list[float] = []
    for _, row in islice(table.rows(ragged=True, whole=[]), MOST_SAMPLES):
        values = [value for value in row if value == value]  # An empty cell is NaN.
        found.row_count += 1
        found.value_count += len(values)
        if len(above) > 1 and values:
            found.down_a_column += abs(values[0] - above[0])
            found.around_the_end += abs(values[0] - above[-1])
            found.along_a_row += abs(above[1] - above[0])
        above = values
    return found


def _possible_counts(table: Columns) -> set[float]:
    """The numbers in the header that may be the number of samples."""
    counts: set[float] = {stated.samples for stated in stated_counts(table.header)}
    for _, numbers in table.numbers_in_header:
        counts.update(numbers)
    return counts


def times_of_channels(table: Columns, first_rows: Floats) -> dict[int, int | None]:
    """For each column that holds neither times nor row numbers, the column of its times, if any."""
    if table.count == 1:
        if rises_evenly(first_rows[:, 0]):
            table.refuse_unread_numbers()
            if _TIME.match(table.headings[0]):
                raise InputError("holds times, but no column of acceleration")
        return {0: None}

    columns = range(table.count)
    axes = [column for column in columns if _is_axis(table, column, first_rows[:, column])]
    axes = axes[: table.count - 1]  # At least one column is a channel.
    channels = [column for column in columns if column not in axes]

    def rank(column: int) -> tuple[bool, bool]:
        """Elapsed times come first, then clock times, and row numbers last."""
        is_row_number = _numbers_the_rows(table.headings[column], first_rows[:, column])
        return is_row_number, table.is_clock[column]

    # Where channels have times of their own, those are all on one side of them.
    times_come_first = 0 in axes
    times: dict[int, int | None] = {}
    for channel in channels:
        beside = _axes_beside(channel, axes, -1 if times_come_first else 1)
        timed = [axis for axis in beside if not rank(axis)[0]]
        times[channel] = min(timed or axes, key=rank, default=None)
    return times


def _axes_beside(channel: int, axes: list[int], direction: int) -> list[int]:
    """The nearest run of columns of times or row numbers, to the left (-1) or to the right (1)."""
    on_that_side = sorted((axis for axis in axes if (axis - channel) * direction > 0), reverse=direction < 0)
    run = [axis for index, axis in enumerate(on_that_side) if axis == on_that_side[0] + index * direction]
    return sorted(run)


def _is_axis(table: Columns, column: int, values: Floats) -> bool:
    """Whether a column holds times or row numbers."""
    heading = table.headings[column]
    if _DIRECTION.match(heading):
        return False
    if table.is_clock[column]:
        return True
    if (_TIME.search(heading) or _COUNTER.fullmatch(heading)) and rises(values):
        return True
    if column > 0:
        return rises_evenly(values) and (column < table.count - 1 or len(values) > 20)
    if _STARTS_WITH_TIME.match(heading):
        return True
    # A title such as `Acceleration record, gal` splits as headings do, but names a quantity only at its start.
    may_be_a_title = not unit_in_heading(heading) and not any(map(quantity_in, table.headings[1:]))
    if may_be_a_title and rises_evenly(values):
        return True
    return rises(values) and not quantity_in_heading(heading)


def _numbers_the_rows(heading: str, values: Floats) -> bool:
    return len(values) > 1 and np.median(np.diff(values)) == 1 and not _TIME.search(heading)
