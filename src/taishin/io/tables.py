"""Users' tables as people save them, with errors that name the file, the line and the column.

The row of headings is found by its names. So titles above it, the order of the columns and any
other columns do not matter.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from taishin.errors import InputError, OtherContent
from taishin.io.csv_rows import CsvRow, csv_rows
from taishin.io.files import read_text
from taishin.io.headings import (
    ColumnPlace,
    find_heading_row,
    is_row_of_units,
    joined_headings,
    place_columns,
    possible_heading_rows,
)
from taishin.io.members import read_member
from taishin.io.numerals import decimal_marks, plain, split_number, unit_factor
from taishin.io.validation import validated
from taishin.quantities import factors
from taishin.warning import some_of

# The units that a column may have, with their factors to SI.
LENGTH = factors("m", "cm", "mm", "in", "ft")
AREA = factors("m2", "cm2", "mm2", "in2")
FORCE = factors("N", "kN", "MN", "kgf", "tf", "tonf", "kip")
STRESS = factors("Pa", "N/m2", "kPa", "kN/m2", "MPa", "N/mm2", "kgf/cm2", "psi", "ksi")
RATIO = factors("-", "%")
TIME = factors("s", "sec", "秒", "ms")

_CELLS_TO_JUDGE_BY = 5000
_COLUMNS_TO_KNOW_A_SHEET_BY = 3
_SIMPLE_NUMBER = re.compile(r"[-+]?[0-9]{1,20}(\.[0-9]*)?([eE][-+]?[0-9]{1,2})?")
_FRACTION = re.compile(r"1\s*/\s*(?P<denominator>[1-9]\d*(?:\.\d+)?)")
_NO_VALUE = {"", "-", "--", "—", "―", "ー", "na", "n/a", "#n/a", "nan", "null", "none"}
_TOTALS = {"total", "totals", "sum", "合計", "計", "総計"}
T = TypeVar("T")


@dataclass(frozen=True)
class Column:
    """A column to look for in a table.

    Parameters
    ----------
    name
        Its usual heading, and the name by which a `Row` gives its cells.
    aliases
        Other headings for it. Letter case, character width, spaces and punctuation never matter.
    required
        Whether a table without it is refused.
    units
        The units that may follow the heading in brackets, or a number, with their factors to SI.
    """

    name: str
    aliases: Sequence[str] = ()
    required: bool = True
    units: Mapping[str, float] = field(default_factory=dict)


@dataclass(frozen=True)
class Layout:
    """What the rows of one table share."""

    titles: Sequence[str]
    """The lines above the headings."""
    headings: Sequence[str]
    places: Mapping[str, ColumnPlace]
    """Of the columns that were looked for and found, by name."""
    decimal_mark: str | None

    @property
    def other_headings(self) -> list[str]:
        known = {place.index for place in self.places.values()}
        return [heading for index, heading in enumerate(self.headings) if heading and index not in known]


@dataclass(frozen=True)
class Row:
    """One row of data from `read_table`. Ask for a cell by the `name` of its `Column`.

    Attributes
    ----------
    path
        The table's file.
    line
        The line that the row starts on, counted from 1.
    """

    path: Path
    line: int
    _cells: Sequence[str]
    layout: Layout

    def has_column(self, name: str) -> bool:
        return name in self.layout.places

    def text(self, name: str) -> str:
        """The cell as typed, without the space around it. It is empty if there is no such cell."""
        place = self.layout.places.get(name)
        if place is None or place.index >= len(self._cells):
            return ""
        return self._cells[place.index]

    def is_blank(self, name: str) -> bool:
        """Whether the cell is empty or holds a mark for no value, such as a dash or NA."""
        return plain(self.text(name)).casefold() in _NO_VALUE

    def number(self, name: str) -> float:
        """The number in a cell. A blank cell is refused.

        Parameters
        ----------
        name
            The name of the cell's `Column`.

        Returns
        -------
        float
            The value in SI units, converted from the unit of the cell or else of the heading.
        """
        if self.is_blank(name):
            raise self.error(name, "needs a number")
        place = self.layout.places[name]
        fraction = _FRACTION.fullmatch(plain(self.text(name)))
        if fraction and "%" in place.column.units:
            return 1 / float(fraction["denominator"])
        try:
            value, own_unit = split_number(self.text(name), self.layout.decimal_mark)
            unit = own_unit or place.unit
            return value * unit_factor(unit, place.column.units) if unit else value
        except InputError as error:
            raise self.error(name, str(error)) from None

    def unit(self, name: str) -> str:
        """That of the number in a cell, or else of its heading. It may be empty."""
        self.number(name)  # Refuses a missing column or an unknown unit, and says where.
        _, own_unit = split_number(self.text(name), self.layout.decimal_mark)
        return own_unit or self.layout.places[name].unit

    def factor(self, name: str) -> float:
        """From that unit to SI."""
        unit = self.unit(name)
        return unit_factor(unit, self.layout.places[name].column.units) if unit else 1.0

    def optional_number(self, name: str) -> float | None:
        """The number in a cell in SI units, or None if the cell is blank."""
        return None if self.is_blank(name) else self.number(name)

    def validated(self, kind: type[T], values: Mapping[str, Any]) -> T:
        """Convert `values`, by column name, to settings of `kind`. An error names the cell."""
        try:
            return validated(kind, values)
        except InputError as error:
            problem = str(error).splitlines()[0]
        name, _, cause = problem.partition(": ")
        if name.isidentifier():
            raise self.error(name, cause)
        raise self.error(None, problem)

    def error(self, name: str | None, cause: str) -> InputError:
        """An error about one cell or the whole row, for the caller to raise.

        Parameters
        ----------
        name
            The name of the cell's `Column`, or None for the whole row.
        cause
            What is wrong, such as "should be greater than 0".

        Returns
        -------
        InputError
            Its message names the file, the line and the column.
        """
        where = f"{self.path}, line {self.line}"
        place = self.layout.places.get(name or "")
        if place:
            where += f", column {place.index + 1} ({place.heading})"
        elif name:
            where += f", column {name}"
        return InputError(f"{where}: {cause}")


def read_table(path: Path, columns: Sequence[Column], sheet: str | None = None, option: str = "--sheet") -> list[Row]:
    """Read a table that has every required column.

    Parameters
    ----------
    path
        A CSV file, in which commas, tabs or semicolons may separate the cells, or a workbook.
    columns
        The columns to look for. Any others are ignored.
    sheet
        Of a workbook. It is needed only if several sheets have such a table.
    option
        How a user gives the sheet, for the messages.

    Returns
    -------
    list of Row
        The rows of data, of which there is at least one.
    """
    lines, member = _lines_of(path, columns, sheet, option)
    if member:
        path = Path(f"{path} [{member}]")
    start = find_heading_row(path, lines, columns)
    heading_row, *rows = csv_rows(path, lines, start.index, start.separator)
    headings = heading_row.cells

    rows = _data_rows(rows, headings)
    line_above = lines[start.index - 1] if start.index else ""
    if rows and (joined := joined_headings(headings, rows[0].cells, columns)):
        headings = joined
        rows.pop(0)
    elif joined := joined_headings(line_above.split(start.separator), headings, columns):
        headings = joined
    units = []
    if rows and is_row_of_units(rows[0].cells, columns):
        units = rows.pop(0).cells
    places = place_columns(f"{path}, line {heading_row.line}", headings, units, columns)
    if not rows:
        raise InputError(f"{path}: has no rows below the headings on line {heading_row.line}")
    for line, cells in rows:
        if any(cells[len(headings) :]):
            raise InputError(
                f"{path}, line {line}: has {len(cells)} cells under {len(headings)} headings; "
                f"put quotes around a cell that holds {start.separator!r}"
            )

    sample = list(islice(_numeric_cells(rows, places), _CELLS_TO_JUDGE_BY))
    decimal_mark = _decimal_mark(sample, start.separator)
    layout = Layout(lines[: start.index], headings, places, decimal_mark)
    return [Row(path, line, cells, layout) for line, cells in rows]


def column_numbers(rows: Sequence[Row], name: str) -> tuple[list[float], str]:
    """A whole column in SI units, and the unit, if any, that its heading or first cell names.

    This is faster than calling `Row.number` for each row.
    """
    first = rows[0]
    unit = first.unit(name)
    place = first.layout.places[name]
    has_decimal_points = first.layout.decimal_mark == "."
    factor = unit_factor(place.unit, place.column.units) if place.unit else 1.0
    values = []
    for row in rows:
        text = row.text(name)
        if has_decimal_points and _SIMPLE_NUMBER.fullmatch(text):
            values.append(float(text) * factor)
        else:
            values.append(row.number(name))
    return values, unit


def has_columns(path: Path, columns: Sequence[Column], sheet: str | None = None) -> bool:
    """Whether a file has all of `columns`. This tells one layout from another."""
    try:
        lines, _ = _lines_of(path, columns, sheet)
    except OtherContent:
        return False
    return _most_columns_named(lines, columns) == len(columns)


def _lines_of(
    path: Path, columns: Sequence[Column], sheet: str | None, option: str = "--sheet"
) -> tuple[list[str], str]:
    """The lines of a file, or of the one sheet that has such a table, and that sheet's name."""

    def read(file: Path) -> list[str]:
        lines = read_text(file).split("\n")
        is_a_sheet = file != path
        if is_a_sheet and _most_columns_named(lines, columns) < min(len(columns), _COLUMNS_TO_KNOW_A_SHEET_BY):
            raise OtherContent(f"has no row of headings such as {some_of(column.name for column in columns)}")
        return lines

    return read_member(path, read, sheet, option)


def _most_columns_named(lines: Sequence[str], columns: Sequence[Column]) -> int:
    return max((row.columns_named for row in possible_heading_rows(lines, columns)), default=0)


def _data_rows(rows: Sequence[CsvRow], headings: list[str]) -> list[CsvRow]:
    """Leave out blank rows, ruled lines, repeated headings and a last row of totals."""
    kept = [row for row in rows if "".join(row.cells).strip("-`") and row.cells != headings]
    if kept and plain(kept[-1].cells[0]).casefold() in _TOTALS:
        kept.pop()
    return kept


def _numeric_cells(rows: Sequence[CsvRow], places: Mapping[str, ColumnPlace]) -> Iterator[str]:
    """The cells of the columns that have units, or every cell if no column has.

    Other columns may hold names such as "1.1" and lists such as "30,25", which say nothing about
    the decimal mark.
    """
    with_units = {place.index for place in places.values() if place.column.units}
    for row in rows:
        for index, cell in enumerate(row.cells):
            if index in with_units or not with_units:
                yield cell


def _decimal_mark(cells: Sequence[str], separator: str) -> str | None:
    """The one decimal mark that the table's numbers use, or None if that is in doubt."""
    marks = decimal_marks(cells)
    if marks:
        return marks.pop() if len(marks) == 1 else None
    if separator == ";" or any(re.fullmatch(r"[-+]?\d+,\d+", plain(cell)) for cell in cells):
        return None
    return "."
