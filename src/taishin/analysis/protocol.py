"""Reads a loading protocol: one displacement a line, in metres unless a heading names another unit."""

import re
from pathlib import Path

import numpy as np

from taishin.errors import InputError, located
from taishin.io.columns import read_columns
from taishin.io.files import MOST_TEXT_BYTES
from taishin.io.lines import Lines
from taishin.motions.units import LENGTHS, unit_in_heading

MOST_STEPS = 200_000


def read_protocol(path: Path | str) -> list[float]:
    """A column that numbers the steps may come first."""
    with located(path):
        table, lines, columns = read_columns(Lines(Path(path), MOST_TEXT_BYTES))
        if table.count > 2 or (table.count == 2 and (len(lines) < 2 or (np.diff(columns[0]) != 1).any())):
            raise InputError(f"line {lines[0]}: has {table.count} columns; give one displacement a line")
        if len(lines) > MOST_STEPS:
            raise InputError(f"has {len(lines):,} steps, and the limit is {MOST_STEPS:,}")
        heading = table.headings[-1]
        named = {unit_in_heading(text) for _, text in table.header} & LENGTHS.keys()
        unit = unit_in_heading(heading) or (named.pop() if len(named) == 1 else None)
        if unit not in LENGTHS and (unit or re.search(r"(?i)[(\[] ?(rad|%|k?N) ?[)\]]|^\W*drift\W*$|変形角", heading)):
            raise InputError(f"its heading is {heading!r}, but a protocol lists displacements in m, cm or mm")
    return (LENGTHS[unit or "m"] * columns[-1]).tolist()
