"""A design spectrum that a user gives as a table of period and acceleration."""

import re
from collections.abc import Sequence
from pathlib import Path

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.columns import Columns, read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.motions.units import UNITS, quantity_in, unit_in_header, unit_in_heading

_ABSCISSA = re.compile(r"^\W*t(\W|$)|period|freq|周期|振動数|周波数", re.IGNORECASE)
_FREQUENCY = re.compile(r"hz|freq|振動数|周波数", re.IGNORECASE)
_SV_OR_SD = re.compile(r"\W*p?s_?[vd]", re.IGNORECASE)
_LARGEST_ACCELERATION = 100.0
"""In m/s2. A larger spectrum must be in another unit."""


def read_spectrum_table(path: Path) -> tuple[Floats, Floats]:
    """The periods in s, in rising order, and the accelerations in m/s2.

    The headings may name another unit of acceleration, or frequencies in place of periods.
    """
    table, line_numbers, columns = read_columns(Lines(path, MOST_TEXT_BYTES))
    if table.count != 2 or len(line_numbers) < 2:
        raise InputError("needs two columns, period (s) and acceleration (m/s2), and at least two rows")
    abscissa, ordinate = _column_order(table.headings)
    periods = columns[abscissa]
    accelerations = columns[ordinate]
    unit = _acceleration_unit(table, table.headings[ordinate])
    _check_points(periods, accelerations, line_numbers)

    if _FREQUENCY.search(table.headings[abscissa]):
        frequencies = columns[abscissa]
        periods = 1 / frequencies[frequencies > 0]
        accelerations = accelerations[frequencies > 0]
    accelerations = UNITS[unit] * accelerations
    if accelerations.max() > _LARGEST_ACCELERATION:
        advice = "name its unit in a heading, as in 'T (s), Sa (gal)'"
        raise InputError(f"its peak would be {accelerations.max():g} m/s2; {advice}")
    order = periods.argsort()
    return periods[order], accelerations[order]


def _column_order(headings: Sequence[str]) -> tuple[int, int]:
    """The columns of the abscissa and the ordinate. Only the headings can put the abscissa last."""
    first, second = headings
    if _ABSCISSA.search(second) and not _ABSCISSA.search(first):
        return 1, 0
    return 0, 1


def _acceleration_unit(table: Columns, heading: str) -> str:
    titles = [text for _, text in table.header]
    unit = unit_in_heading(heading) or unit_in_header(titles) or "m/s2"
    names_another_quantity = quantity_in([heading]) not in (None, "acceleration")
    if unit not in UNITS or names_another_quantity or _SV_OR_SD.match(heading):
        cause = "holds a spectrum of velocity or displacement"
        raise InputError(f"{cause}; a target is one of acceleration")
    return unit


def _check_points(periods: Floats, accelerations: Floats, line_numbers: Sequence[int]) -> None:
    is_impossible = (periods < 0) | (accelerations <= 0)
    if is_impossible.any():
        line = line_numbers[int(is_impossible.argmax())]
        cause = "a period cannot be negative, nor an acceleration zero or less"
        raise InputError(f"line {line}: {cause}")
    # The table may run in either direction, but must keep to it.
    direction = np.sign(periods[-1] - periods[0])
    turns_back = np.diff(periods) * direction <= 0
    if turns_back.any():
        line = line_numbers[int(turns_back.argmax()) + 1]
        raise InputError(f"line {line}: the periods must increase")
