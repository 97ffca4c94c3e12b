"""How a table of samples is laid out: in columns or along its rows, and where its times are."""

import re
from itertools import islice

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.columns import Columns
from taishin.motions.formats.header import stated_count
from taishin.motions.formats.reading import ReadOptions
from taishin.motions.formats.times import rises, rises_evenly
from taishin.motions.record import MOST_SAMPLES
from taishin.motions.units import quantity_in_heading

MOST_IN_A_ROW = 100
"""A longer row is a whole series, and not a part of one or a sample of each channel."""

_TIME = re.compile(
    r"^\W*(t|sec|seconds?|s)(\W|_|$)|time(?! ?(hist|series))|時刻(?!歴)|時間|秒\W*$",
    re.IGNORECASE,
)
_STARTS_WITH_TIME = re.compile(r"\W*(time|時刻|時間)", re.IGNORECASE)
_COUNTER = re.compile(r"\W*(no|n|i|index|step|sample|番号|ステップ)\W*", re.IGNORECASE)
_DIRECTION = re.compile(r"\W*(n-?s|e-?w|u-?d|南北|東西|上下)(?![a-z])", re.IGNORECASE)


def has_several_rows(table: Columns) -> bool:
    return len(list(islice(table.rows(ragged=True), 2))) > 1


def runs_along_rows(table: Columns, first_rows: Floats, options: ReadOptions) -> bool:
    """Whether the table is one series that goes on from row to row, as the words of a text do."""
    if table.count < 4 or any(table.is_clock) or _TIME.search(table.headings[0]):
        return False
    if len(first_rows) < 2:
        return table.count <= MOST_IN_A_ROW or not has_several_rows(table)
    if _has_a_rising_column(first_rows):
        return False
    if table.fortran and table.fortran.fields == table.count:
        return True
    return _samples_run_along_rows(table, first_rows[0].tolist(), options)


def _has_a_rising_column(first_rows: Floats) -> bool:
    if any(rises_evenly(column) for column in first_rows.T):
        return True
    return len(first_rows) > 20 and rises(first_rows[:, 0]) and not rises(first_rows[:, 1])


def _samples_run_along_rows(table: Columns, first_row: list[float], options: ReadOptions) -> bool:
    """Decide by the number of samples that the header states, or else by the samples themselves.

    Neighbouring samples are alike. In one series, the start of a row is like the end of the row
    above. In a table of channels, it is like the start of the row above.
    """
    value_count = 0
    row_count = 0
    change_from_start = 0.0
    change_from_end = 0.0
    last_row = first_row
    for _, row in islice(table.rows(ragged=True), MOST_SAMPLES):
        value_count += len(row)
        row_count += 1
        change_from_start += abs(row[0] - last_row[0])
        change_from_end += abs(row[0] - last_row[-1])
        last_row = row

    counts = _possible_counts(table)
    if value_count in counts:
        return True
    if row_count in counts:
        return False
    if table.dialect.delimiter and any(table.headings):
        return False

    ends_short = len(last_row) < table.count
    has_many_fixed_fields = table.dialect.width > 0 and table.count > 6
    looks_like_one_series = (ends_short or has_many_fixed_fields) and not options.component
    threshold = 1.25 if looks_like_one_series else 0.8
    return change_from_end < threshold * change_from_start


def _possible_counts(table: Columns) -> set[float]:
    """The numbers in the header that may be the number of samples."""
    counts: set[float] = set()
    for _, numbers in table.numbers_in_header:
        counts.update(numbers)
    stated = stated_count(table.header)
    if stated:
        counts.add(stated.samples)
    return counts


def time_and_channels(table: Columns, first_rows: Floats) -> tuple[int | None, list[int]]:
    """The column of the times, if any, and the columns that hold neither times nor row numbers."""
    if table.count == 1:
        if _TIME.match(table.headings[0]) and rises_evenly(first_rows[:, 0]):
            raise InputError("holds times, but no column of acceleration")
        return None, [0]

    columns = range(table.count)
    axes = [column for column in columns if _is_axis(table, column, first_rows[:, column])]
    axes = axes[: table.count - 1]  # At least one column is a channel.
    channels = [column for column in columns if column not in axes]

    def rank(column: int) -> tuple[bool, bool]:
        """Elapsed times come first, then clock times, and row numbers last."""
        is_row_number = _numbers_the_rows(table.headings[column], first_rows[:, column])
        return is_row_number, table.is_clock[column]

    return min(axes, key=rank, default=None), channels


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
        return rises_evenly(values) and column < table.count - 1
    if _STARTS_WITH_TIME.match(heading):
        return True
    return rises(values) and not quantity_in_heading(heading)


def _numbers_the_rows(heading: str, values: Floats) -> bool:
    return len(values) > 1 and np.median(np.diff(values)) == 1 and not _TIME.search(heading)
