"""Reads a loading protocol, which lists one displacement on each line."""

import re
from functools import partial
from pathlib import Path

import numpy as np

from taishin.errors import InputError, OtherContent, located
from taishin.io.members import read_member
from taishin.motions.short_tables import ShortTable
from taishin.motions.units import base_of, normalised, quantity_in_heading, quantity_of
from taishin.quantities import factors

MOST_STEPS = 200_000

_LENGTHS = factors("m", "cm", "mm", "in", "ft") | {"um": 1e-6, "nm": 1e-9}
_RATIO_OR_FORCE = re.compile(r"[(\[] ?(m?rad|%|k?n|tf) ?[)\]]|(?<![a-z])rad(?![a-z])|%\W*$|変形角|部材角")
_OTHER_HEADING = re.compile(
    r"\W*(r|θ|theta|γ|(\w+ )?(drift|rotation|angle|ratio)(\W+\w+)?"
    r"|load|force|shear|荷重|せん断力|回数|サイクル数)\W*"
)
_COUNTS = re.compile(r"\W*(no|n|i|index|steps?|cycles?|repeats?|番号|ステップ|サイクル)\W*")


def read_protocol(
    path: Path | str, unit: str | None = None, column: str | None = None, sheet: str | None = None
) -> list[float]:
    """Read the displacements of a cyclic pushover from a text file or a workbook.

    Parameters
    ----------
    path
        A file with one displacement on each line. A column that numbers the steps may come first.
        The displacements are in m, unless a heading or a title names another unit.
    unit
        Of the displacements, for a file that names none.
    column
        Their heading, or their number among the columns that do not count the steps.
    sheet
        Of a workbook that has several.

    Returns
    -------
    list of float
        The displacements, in m.
    """
    displacements, _ = protocol_and_reading(Path(path), unit, column, sheet)
    return displacements


def protocol_and_reading(
    path: Path, unit: str | None, column: str | None, sheet: str | None
) -> tuple[list[float], str]:
    """The displacements in m, and a line that says what was understood."""
    (displacements, reading), part = read_member(
        path, partial(_read, unit=unit, column=column), sheet, "--protocol-sheet"
    )
    name = f"{path.name} [{part}]" if part else path.name
    return displacements, f"{name}: {reading}"


def _read(path: Path, unit: str | None, column: str | None) -> tuple[list[float], str]:
    with located(path):
        table = ShortTable(path, "--protocol")
        if len(table.lines) > MOST_STEPS:
            cause = f"has {len(table.lines):,} steps, and the limit is {MOST_STEPS:,}"
            raise InputError(f"{cause}; list only the turning points")
        chosen = _column(table, column)
        if unit is None:
            _refuse_other_quantity(table, chosen)
        used_unit, is_stated = table.unit(chosen, "displacement", unit, default="m")
    scale = float(used_unit.rpartition(" ")[0] or 1)
    displacements = scale * _LENGTHS[base_of(used_unit)] * table.columns[chosen]
    in_unit = f"in {used_unit}" if is_stated else "in m, as it names no unit"
    return (
        displacements.tolist(),
        f"{len(displacements)} displacements {in_unit}, up to {np.abs(displacements).max():g} m",
    )


def _column(table: ShortTable, column: str | None) -> int:
    """The column that the user names, or else the only one that can hold the displacements."""
    headings = table.headings
    among = [index for index in range(len(headings)) if not _numbers_the_steps(table, index)] or [len(headings) - 1]
    if column is None and len(among) > 1:
        advice = "give one displacement a line, or name their column with --protocol-column"
        raise InputError(f"line {table.lines[0]}: has {len(headings)} columns; {advice}")
    return table.chosen_column(among, column)


def _numbers_the_steps(table: ShortTable, column: int) -> bool:
    """Only a heading can put such a column after the displacements."""
    heading = table.headings[column]
    counts_up = len(table.lines) >= 2 and bool((np.diff(table.columns[column]) == 1).all())
    if column == 0:
        return counts_up and quantity_in_heading(heading) != "displacement"
    return counts_up and bool(_COUNTS.fullmatch(normalised(heading)))


def _refuse_other_quantity(table: ShortTable, column: int) -> None:
    heading = table.headings[column]
    quantities = {quantity_of(unit) for unit in table.units_named(column)}
    values = table.columns[column]
    counts = _COUNTS.fullmatch(normalised(heading)) and (values == values.round()).all() and values.min() >= 0
    if quantities == {"displacement"} and not counts and not _RATIO_OR_FORCE.search(normalised(heading)):
        return
    texts = [heading] if quantity_in_heading(heading) else [heading, *(text for _, text in table.titles)]
    doubtful = [text for text in texts if _RATIO_OR_FORCE.search(normalised(text))]
    is_other = counts or _OTHER_HEADING.fullmatch(normalised(heading))
    if is_other or quantities or quantity_in_heading(heading) not in (None, "displacement"):
        doubtful.insert(0, heading or table.titles[0][1])
    if doubtful:
        advice = "if these are such, give their unit as --protocol-unit"
        raise OtherContent(f"it says {doubtful[0][:60]!r}, but a protocol lists displacements in m, cm or mm; {advice}")
