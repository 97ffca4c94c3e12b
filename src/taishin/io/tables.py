"""Users' CSV tables as people save them, with errors that name the file, the line and the column.

The heading row is found by its names, so titles above it, the order of columns and other columns do not matter.
"""

import csv
import difflib
import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path
from typing import Any, TypeVar

from taishin.errors import InputError
from taishin.io.files import read_text
from taishin.io.numerals import decimal_marks, plain, split_number, unit_factor
from taishin.io.validation import validated

LENGTH = {"m": 1.0, "cm": 1e-2, "mm": 1e-3}
AREA = {"m2": 1.0, "cm2": 1e-4, "mm2": 1e-6}
FORCE = {"N": 1.0, "kN": 1e3, "MN": 1e6, "tf": 9806.65}
STRESS = {"Pa": 1.0, "N/m2": 1.0, "kPa": 1e3, "kN/m2": 1e3, "MPa": 1e6, "N/mm2": 1e6, "kgf/cm2": 98066.5}
RATIO = {"-": 1.0, "%": 1e-2}
TIME = {"s": 1.0, "sec": 1.0, "秒": 1.0}

_SEPARATORS = ",\t;，"
_MOST_LINES_ABOVE_HEADINGS = 100
_CELLS_TO_JUDGE_BY = 5000
_SIMPLE_NUMBER = re.compile(r"[-+]?[0-9]{1,20}(\.[0-9]*)?([eE][-+]?[0-9]{1,2})?")
_NO_VALUE = {"", "-", "--", "—", "―", "ー", "na", "n/a", "#n/a", "nan", "null", "none"}
_TOTALS = {"total", "totals", "sum", "合計", "計", "総計"}
_END = "\uffff"
T = TypeVar("T")


@dataclass(frozen=True)
class Column:
    name: str
    aliases: Sequence[str] = ()
    """Other headings for it. Letter case, character width, spaces and punctuation never matter."""
    required: bool = True
    units: Mapping[str, float] = field(default_factory=dict)
    """Units that may follow the heading in brackets, or a number, with their factors to SI."""


@dataclass(frozen=True)
class _Place:
    """Where a file has a column."""

    column: Column
    index: int
    heading: str
    unit: str


@dataclass(frozen=True)
class Row:
    """One line of data. Cells are asked for by the `name` of their `Column`."""

    path: Path
    line: int
    _cells: Sequence[str]
    _places: Mapping[str, _Place]
    _decimal_mark: str | None

    def has_column(self, name: str) -> bool:
        return name in self._places

    def text(self, name: str) -> str:
        """The cell as typed, without the space around it; empty if the row or the table lacks it."""
        place = self._places.get(name)
        return self._cells[place.index] if place and place.index < len(self._cells) else ""

    def is_blank(self, name: str) -> bool:
        """Whether the cell is empty or holds a mark for no value, such as a dash or NA."""
        return plain(self.text(name)).casefold() in _NO_VALUE

    def number(self, name: str) -> float:
        """The cell in SI units."""
        if self.is_blank(name):
            raise self.error(name, "needs a number")
        place = self._places[name]
        try:
            value, unit = split_number(self.text(name), self._decimal_mark)
            unit = unit or place.unit
            return value * unit_factor(unit, place.column.units) if unit else value
        except InputError as error:
            raise self.error(name, str(error)) from None

    def optional_number(self, name: str) -> float | None:
        return None if self.is_blank(name) else self.number(name)

    def validated(self, kind: type[T], values: Mapping[str, Any]) -> T:
        """`values`, by column name, as settings of `kind`."""
        try:
            return validated(kind, values)
        except InputError as error:
            problem = str(error).splitlines()[0]
        name, _, cause = problem.partition(": ")
        raise self.error(name, cause) if name.isidentifier() else self.error(None, problem)

    def error(self, name: str | None, cause: str) -> InputError:
        """An error to raise about one cell, or about the whole row."""
        place = self._places.get(name or "")
        column = f", column {place.index + 1} ({place.heading})" if place else f", column {name}" if name else ""
        return InputError(f"{self.path}, line {self.line}{column}: {cause}")


def read_table(path: Path, columns: Sequence[Column]) -> list[Row]:
    """The rows of data, at least one, of a table that has every required column."""
    lines = read_text(path).split("\n")
    start, separator = _find_headings(path, lines, columns)
    (_, headings), *records = _records(path, lines, start, separator)
    records = [(line, cells) for line, cells in records if "".join(cells).strip("-`") and cells != headings]
    if records and plain(records[-1][1][0]).casefold() in _TOTALS:
        records.pop()
    units = records.pop(0)[1] if records and _is_row_of_units(records[0][1], columns) else []
    places = _places(f"{path}, line {start + 1}", headings, units, columns)
    if not records:
        raise InputError(f"{path}: has no rows below the headings on line {start + 1}")
    for line, cells in records:
        if any(cells[len(headings) :]):
            raise InputError(
                f"{path}, line {line}: has {len(cells)} cells under {len(headings)} headings; "
                f"put quotes around a cell that holds {separator!r}"
            )
    # Names such as "1.1" and lists such as "30,25" say nothing of the decimal mark.
    numeric = {place.index for place in places.values() if place.column.units} or range(len(headings))
    sample = (cell for _, cells in records for index, cell in enumerate(cells) if index in numeric)
    mark = _decimal_mark(list(islice(sample, _CELLS_TO_JUDGE_BY)), separator)
    return [Row(path, line, cells, places, mark) for line, cells in records]


def column_numbers(rows: Sequence[Row], name: str) -> tuple[list[float], str]:
    """A whole column in SI, quickly, and the unit that its heading or first cell names, which may be empty."""
    first = rows[0]
    first.number(name)
    place, has_points = first._places[name], first._decimal_mark == "."
    factor = unit_factor(place.unit, place.column.units) if place.unit else 1.0
    values = [
        float(row.text(name)) * factor if has_points and _SIMPLE_NUMBER.fullmatch(row.text(name)) else row.number(name)
        for row in rows
    ]
    return values, place.unit or split_number(first.text(name), first._decimal_mark)[1]


def has_columns(path: Path, columns: Sequence[Column]) -> bool:
    """Whether a file has all of `columns`, to tell one layout from another."""
    lines = read_text(path).split("\n")
    return any(count == len(columns) for count, _, _ in _heading_candidates(lines, columns))


def _decimal_mark(cells: Sequence[str], separator: str) -> str | None:
    """The one mark that the table's numbers use, if they show it."""
    marks = decimal_marks(cells)
    if not marks and separator != ";" and not any(re.fullmatch(r"[-+]?\d+,\d+", plain(cell)) for cell in cells):
        return "."
    return marks.pop() if len(marks) == 1 else None


def _key(heading: str) -> str:
    return re.sub(r"[\W_]", "", plain(heading).casefold())


def _names(columns: Sequence[Column]) -> dict[str, Column]:
    return {_key(name): column for column in columns for name in (column.name, *column.aliases)}


def _match(heading: str, names: Mapping[str, Column]) -> tuple[Column | None, str]:
    """The column that a heading stands for, and the unit that it ends with."""
    if _key(heading) in names and not plain(heading).endswith((")", "]", "%")):
        return names[_key(heading)], ""
    text = plain(heading)
    for pattern in (r"(.+?)\s*[(\[]([^(\[]*)[)\]]", r"(.+?)[\s_]*(%)", r"(.+)[\s_]([^\s_]+)"):
        match = re.fullmatch(pattern, text, re.DOTALL)
        column = names.get(_key(match[1])) if match else None
        if match and column and (text.endswith((")", "]")) or _is_unit(match[2], column)):
            return column, match[2].strip()
    return names.get(_key(heading)), ""


def _is_unit(text: str, column: Column) -> bool:
    try:
        unit_factor(text, column.units)
    except InputError:
        return False
    return True


def _heading_candidates(lines: Sequence[str], columns: Sequence[Column]) -> Iterator[tuple[int, int, str]]:
    """How many of `columns` each of the first lines names, under each separator."""
    names = _names(columns)
    for start, line in enumerate(lines[:_MOST_LINES_ABOVE_HEADINGS]):
        for separator in [separator for separator in _SEPARATORS if separator in line] or ",":
            try:
                cells = next(csv.reader(_ended(lines, start, 20), delimiter=separator, skipinitialspace=True))
            except csv.Error:
                continue
            found = {column.name for cell in cells if len(cell) < 200 and (column := _match(cell, names)[0])}
            yield len(found), start, separator


def _find_headings(path: Path, lines: Sequence[str], columns: Sequence[Column]) -> tuple[int, str]:
    if not any(line.strip() for line in lines):
        raise InputError(f"{path}: is empty")
    count, start, separator = max(
        _heading_candidates(lines, columns),
        key=lambda candidate: (candidate[0], not lines[candidate[1]].lstrip().startswith("#")),
        default=(0, 0, ""),
    )
    if not count:
        wanted = [column.name for column in columns if column.required] or [column.name for column in columns]
        raise InputError(f"{path}: has no row of headings; expected {', '.join(wanted)}, between commas, tabs or ';'")
    return start, separator


def _ended(lines: Sequence[str], start: int, count: int) -> Iterator[str]:
    return (f"{line}\n" for line in islice(lines, start, start + count))


def _records(path: Path, lines: Sequence[str], start: int, separator: str) -> Iterator[tuple[int, list[str]]]:
    """The cells of the heading row and of each row below it that is no comment, with the line that it starts on."""
    padded, index, width = [*lines, _END], start, 0
    while index < len(lines):
        first = lines[index].lstrip()
        # "#3,0.2,..." is a row whose name starts with the sign; "# 3,0.2,..." is a row that is commented out.
        if width and re.match(r'"?[#＃]', first) and (first[1:2].isspace() or first.count(separator) < width - 1):
            index += 1
            continue
        rest = (f"{padded[number]}\n" for number in range(index, len(padded)))
        reader = csv.reader(rest, delimiter=separator, skipinitialspace=True)
        try:
            cells = [cell.strip().strip("\ufeff\u200b\x1a") for cell in next(reader)]
        except csv.Error as error:
            raise InputError(f"{path}, line {index + 1}: cannot be read as CSV: {error}") from None
        if index + reader.line_num > len(lines):
            raise InputError(f"{path}, line {index + 1}: a quote is opened and never closed")
        while cells and not cells[-1]:
            cells.pop()
        yield index + 1, cells
        index, width = index + reader.line_num, width or len(cells)


def _is_row_of_units(cells: Sequence[str], columns: Sequence[Column]) -> bool:
    words = [word for cell in cells if (word := plain(cell).strip("()[]")) not in ("", "-")]
    units = [word for word in words if any(_is_unit(word, column) for column in columns)]
    return 2 * len(units) > len(words) and not any(word[0].isdigit() for word in words)


def _places(where: str, headings: Sequence[str], units: Sequence[str], columns: Sequence[Column]) -> dict[str, _Place]:
    names, places, unknown = _names(columns), dict[str, _Place](), []
    for index, heading in enumerate(headings):
        column, unit = _match(heading, names)
        if column is None:
            unknown.append(heading)
        elif column.name in places:
            raise InputError(f"{where}: columns {places[column.name].index + 1} and {index + 1} are both {column.name}")
        else:
            unit = unit or (plain(units[index]).strip("()[]") if index < len(units) else "")
            places[column.name] = _Place(column, index, " ".join(heading.split()), "" if unit == "-" else unit)
    absent = _names([column for column in columns if column.name not in places])
    for heading in unknown:
        # A misspelt optional column would otherwise be passed over without a word.
        if nearest := difflib.get_close_matches(_key(re.split(r"[(\[]", plain(heading))[0]), absent, n=1, cutoff=0.88):
            raise InputError(f"{where}: the heading {heading!r} is not known; did you mean {absent[nearest[0]].name}?")
    if missing := [column.name for column in columns if column.required and column.name not in places]:
        raise InputError(f"{where}: has no column {', '.join(missing)}")
    return places
