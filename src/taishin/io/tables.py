"""Users' CSV tables as people save them, with errors that name the file, the line and the column.

The row of headings is found by its names. So titles above it, the order of the columns and any
other columns do not matter.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from taishin.errors import InputError
from taishin.io.csv_rows import CsvRow, csv_rows
from taishin.io.files import read_text
from taishin.io.headings import (
    ColumnPlace,
    find_heading_row,
    is_row_of_units,
    place_columns,
    possible_heading_rows,
)
from taishin.io.numerals import decimal_marks, plain, split_number, unit_factor
from taishin.io.validation import validated

# The units that a column may have, with their factors to SI.
LENGTH = {"m": 1.0, "cm": 1e-2, "mm": 1e-3}
AREA = {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}
FORCE = {"N": 1.0, "kN": 1e3, "MN": 1e6, "tf": 9806.65}
STRESS = {
    "Pa": 1.0,
    "N/m2": 1.0,
    "kPa": 1e3,
    "kN/m2": 1e3,
    "MPa": 1e6,
    "N/mm2": 1e6,
    "kgf/cm2": 98066.5,
}
RATIO = {"-": 1.0, "%": 1e-2}
TIME = {"s": 1.0, "sec": 1.0, "秒": 1.0}

_CELLS_TO_JUDGE_BY = 5000
_SIMPLE_NUMBER = re.compile(r"[-+]?[0-9]{1,20}(\.[0-9]*)?([eE][-+]?[0-9]{1,2})?")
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
    _places: Mapping[str, ColumnPlace]
    _decimal_mark: str | None

    def has_column(self, name: str) -> bool:
        return name in self._places

    def text(self, name: str) -> str:
        """The cell as typed, without the space around it. It is empty if there is no such cell."""
        place = self._places.get(name)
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
        place = self._places[name]
        try:
            value, own_unit = split_number(self.text(name), self._decimal_mark)
            unit = own_unit or place.unit
            return value * unit_factor(unit, place.column.units) if unit else value
        except InputError as error:
            raise self.error(name, str(error)) from None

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
        place = self._places.get(name or "")
        if place:
            where += f", column {place.index + 1} ({place.heading})"
        elif name:
            where += f", column {name}"
        return InputError(f"{where}: {cause}")


def read_table(path: Path, columns: Sequence[Column]) -> list[Row]:
    """Read a CSV table that has every required column.

    Parameters
    ----------
    path
        The file. Commas, tabs or semicolons may separate its cells.
    columns
        The columns to look for. Any others are ignored.

    Returns
    -------
    list of Row
        The rows of data, of which there is at least one.
    """
    lines = read_text(path).split("\n")
    start = find_heading_row(path, lines, columns)
    heading_row, *rows = csv_rows(path, lines, start.index, start.separator)
    headings = heading_row.cells

    rows = _data_rows(rows, headings)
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
    return [Row(path, line, cells, places, decimal_mark) for line, cells in rows]


def column_numbers(rows: Sequence[Row], name: str) -> tuple[list[float], str]:
    """A whole column in SI units, and the unit, if any, that its heading or first cell names.

    This is faster than calling `Row.number` for each row.
    """
    first = rows[0]
    first.number(name)  # Refuses a missing column or an unknown unit, and says where.
    place = first._places[name]
    has_decimal_points = first._decimal_mark == "."
    factor = unit_factor(place.unit, place.column.units) if place.unit else 1.0
    values = []
    for row in rows:
        text = row.text(name)
        if has_decimal_points and _SIMPLE_NUMBER.fullmatch(text):
            values.append(float(text) * factor)
        else:
            values.append(row.number(name))
    _, unit_of_first_cell = split_number(first.text(name), first._decimal_mark)
    return values, place.unit or unit_of_first_cell


def has_columns(path: Path, columns: Sequence[Column]) -> bool:
    """Whether a file has all of `columns`. This tells one layout from another."""
    lines = read_text(path).split("\n")
    return any(row.columns_named == len(columns) for row in possible_heading_rows(lines, columns))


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
