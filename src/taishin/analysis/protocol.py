"""Reads a loading protocol, which lists one displacement on each line."""

import re
from pathlib import Path

import numpy as np

from taishin.errors import InputError, located
from taishin.io.columns import Columns, read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.motions.units import LENGTHS, unit_in_heading

MOST_STEPS = 200_000
_NOT_A_DISPLACEMENT = re.compile(r"(?i)[(\[] ?(rad|%|k?N) ?[)\]]|^\W*drift\W*$|変形角")
"""Matches the heading of a column of drift ratios or of forces."""


def read_protocol(path: Path | str) -> list[float]:
    """Read the displacements of a cyclic pushover from a text file.

    Parameters
    ----------
    path
        A file with one displacement on each line. A column that numbers the steps may come first.
        The displacements are in m, unless a heading names cm or mm.

    Returns
    -------
    list of float
        The displacements, in m.
    """
    with located(path):
        table, lines, columns = read_columns(Lines(Path(path), MOST_TEXT_BYTES))
        first_counts_steps = len(lines) >= 2 and (np.diff(columns[0]) == 1).all()
        if table.count > 2 or (table.count == 2 and not first_counts_steps):
            cause = f"has {table.count} columns; give one displacement a line"
            raise InputError(f"line {lines[0]}: {cause}")
        if len(lines) > MOST_STEPS:
            raise InputError(f"has {len(lines):,} steps, and the limit is {MOST_STEPS:,}")
        unit = _length_unit(table)
    return (LENGTHS[unit] * columns[-1]).tolist()


def _length_unit(table: Columns) -> str:
    """The unit in the last column's heading, or else the only length that the header names, or m."""
    heading = table.headings[-1]
    unit = unit_in_heading(heading)
    if not unit:
        lengths_in_header = {unit_in_heading(text) for _, text in table.header} & LENGTHS.keys()
        if len(lengths_in_header) == 1:
            unit = lengths_in_header.pop()
    if unit and unit in LENGTHS:
        return unit
    if unit or _NOT_A_DISPLACEMENT.search(heading):
        raise InputError(f"its heading is {heading!r}, but a protocol lists displacements in m, cm or mm")
    return "m"
