"""Columns of numbers as people save them, with or without titles and headings.

The rows are read one at a time, so a file may be of any length.
"""

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError, OtherContent
from taishin.io.column_headings import find_headings
from taishin.io.dialect import (
    CLOCK_CELL,
    CLOCK_TIME,
    DATE_CELL,
    NUMBER_CELL,
    TEXT_CELL,
    FortranFormat,
    cell_kinds,
    detect_dialect,
    fortran_format,
)
from taishin.io.fields import is_gap, is_number, to_number
from taishin.io.lines import Line, Lines

_END_MARK = re.compile(r"\W*(end|eof|終|以上).*|[-=*_/]{3,}", re.IGNORECASE)
_NUMBER_AND_MORE = re.compile(
    r"[-+±]? ?\d[\d.]* ?(/ ?[\d.]+|%|[cm]?m|rad|gal|g|s|sec|[cm]?m/s2)|±[\d.]+|[-+]?\d+\.\d+ ?[a-z]{1,4}", re.IGNORECASE
)
_MOST_REMARKS = 200

Row = tuple[int, list[float]]
"""A line's number and its values."""


class Columns:
    """The columns of a file that hold numbers or clock times.

    Empty columns and columns of text are left out.

    Attributes
    ----------
    header
        The lines above the data.
    first_line, last_line
        The numbers of the first line of data, and of the last that `rows` has reached.
    headings, heading_line
        The heading of each column, which may be empty, and the number of their line.
    is_clock
        For each column, whether it holds clock times. They are read as seconds.
    """

    def __init__(self, lines: Lines) -> None:
        self.lines = lines
        self.dialect, self._kinds = detect_dialect(lines.head)
        # The place of each column among all the cells of a row.
        wanted = (NUMBER_CELL, CLOCK_CELL)
        self._places = [place for place, kind in enumerate(self._kinds) if kind in wanted]
        self.is_clock = [self._kinds[place] == CLOCK_CELL for place in self._places]
        self.first_line = self._find_first_line()
        self.header = [(line, text[:500]) for line, text in lines.head if line < self.first_line]
        self.heading_line = max((line for line, text in self.header if re.search(r"\w", text)), default=0)
        first_row = dict(lines.head)[self.first_line]
        headings = find_headings([text for _, text in self.header], first_row, self.dialect, len(self._kinds))
        self.headings = [headings[place] for place in self._places]
        self._remarks: dict[int, str] = {}
        self.last_line = 0

    @property
    def text_around(self) -> list[Line]:
        """The header, and the comments and the footer that `rows` has passed."""
        return [*self.header, *self._remarks.items()]

    @property
    def comments_between_rows(self) -> list[Line]:
        return [(line, text) for line, text in self._remarks.items() if line < self.last_line]

    def move_first_row_to_header(self) -> None:
        text = dict(self.lines.head)[self.first_line]
        self.header.append((self.first_line, text))
        self.first_line += 1

    def refuse_unread_numbers(self) -> None:
        """A column of cells such as 1/200 or 5mm is left out as text, although it is data."""
        for line, text in self.lines.head:
            cells = self.dialect.cells(text) if line >= self.first_line else []
            for cell, kind in zip(cells, self._kinds, strict=False):
                if kind in (TEXT_CELL, DATE_CELL) and _NUMBER_AND_MORE.fullmatch(cell):
                    raise InputError(f"line {line}: {_not_a_number(cell)}")

    @property
    def count(self) -> int:
        return len(self._places)

    @property
    def fortran(self) -> FortranFormat | None:
        """The Fortran format that the header gives, if any."""
        return fortran_format("\n".join(text for _, text in self.header))

    @property
    def numbers_in_header(self) -> list[tuple[int, list[float]]]:
        """The lines above the data that hold only numbers. The caller must account for them."""
        found = []
        for line, text in self.header:
            cells = self.dialect.cells(text)
            if len(cells) == 1 and "." in cells[0]:
                cells = re.split("[,;]", cells[0])  # As in `3000,0.01` above a single column.
            if cells and all(map(is_number, cells)):
                found.append((line, [to_number(cell, line) for cell in cells]))
        return found

    def first_rows(self) -> Floats:
        """The full rows within the head of the file, by `[row, column]`."""
        last_line, _ = self.lines.head[-1]
        rows = []
        for line, values in self.rows(ragged=True, whole=[]):
            if line > last_line:
                break
            if len(values) == self.count and math.isfinite(sum(values)):
                rows.append(values)
        return np.array(rows).reshape(-1, self.count)

    def rows(self, ragged: bool = False, whole: Sequence[int] | None = None) -> Iterator[Row]:
        """The line number and the values of each row.

        Text may follow the last row. With `ragged`, the last row may be short. If `whole` lists some columns, a gap in
        any other is NaN, and those may end above the others. That needs a delimiter, which shows where a cell is empty.
        """
        if whole is None or not self.dialect.delimiter:
            return self._rows(ragged, with_gaps=False)
        rows = self._rows(ragged, with_gaps=True)
        return self._rows_of(rows, whole) if whole else rows

    def _rows_of(self, rows: Iterator[Row], whole: Sequence[int]) -> Iterator[Row]:
        first_gap = 0
        rows_with_gaps = 0
        for line, values in rows:
            rows_with_gaps = rows_with_gaps + 1 if math.isnan(sum(values)) else 0
            if any(math.isnan(values[column]) for column in whole):
                first_gap = first_gap or line
            elif first_gap:
                raise InputError(f"line {first_gap}: a value is missing; a gap is never filled in")
            else:
                yield line, values
        if rows_with_gaps == 1:
            raise InputError(f"line {self.last_line}: a value is missing, or the file is cut short")

    def _rows(self, ragged: bool, with_gaps: bool) -> Iterator[Row]:
        count = self.count
        delimiter = self.dialect.delimiter or None
        decimal_comma = self.dialect.decimal_comma
        has_only_numbers = set(self._kinds) == {NUMBER_CELL} and not self.dialect.length
        error_if_more_rows = None
        for line, text in self.lines.after(self.first_line - 1):
            # Most rows are plain numbers, which `float` reads far faster than the dialect does.
            with_points = text.replace(",", ".") if decimal_comma else text
            try:
                values = list(map(float, with_points.split(delimiter)))
            except ValueError:
                values = []
            is_plain = has_only_numbers and not (self.dialect.grouping_points and "." in text)
            if not (is_plain and len(values) == count and math.isfinite(sum(values))):
                cells = self.dialect.cells(text)
                if not cells:
                    self._keep_remark(line, text)
                    continue
                if self._is_footer(cells):
                    self._keep_remark(line, text)
                    error = InputError(f"line {line}: {text.strip()[:30]!r} is not a number")
                    error_if_more_rows = error_if_more_rows or error
                    continue
                values = self._values(cells, line, with_gaps)

            if error_if_more_rows:
                raise error_if_more_rows
            if len(values) < count:
                shortage = f"line {line}: has {len(values)} of {count} values"
                cause = "one is missing, or the file is cut short"
                error_if_more_rows = InputError(f"{shortage}; {cause}")
                if not ragged:
                    raise error_if_more_rows
            self.last_line = max(self.last_line, line)
            yield line, values

    def _keep_remark(self, line: int, text: str) -> None:
        if len(self._remarks) < _MOST_REMARKS and re.search(r"\w", text):
            self._remarks[line] = text[:500]

    def _values(self, cells: list[str], line: int, with_gaps: bool) -> list[float]:
        usual = len(self._kinds)
        if any(map(is_number, cells[usual:])) and TEXT_CELL not in self._kinds:
            raise InputError(f"line {line}: has {len(cells)} values, but other rows have {usual}")
        values = []
        for place, is_clock in zip(self._places, self.is_clock, strict=True):
            if with_gaps and (place >= len(cells) or is_gap(cells[place])):
                values.append(math.nan)
            elif place < len(cells):
                convert = _clock_seconds if is_clock else to_number
                values.append(convert(cells[place], line))
        return values

    def _find_first_line(self) -> int:
        for line, text in self.lines.head:
            if self._starts_the_data(text):
                return line
        for line, text in self.lines.head:
            if _NUMBER_AND_MORE.fullmatch(text.strip()):
                raise InputError(f"line {line}: {_not_a_number(text.strip())}")
        raise OtherContent("holds no rows of numbers" if self.lines.head else "is empty")

    def _starts_the_data(self, text: str) -> bool:
        """A faulty first row counts as data, so that it is refused and not skipped as a title."""
        cells = self.dialect.cells(text)
        if not self._places or len(cells) <= self._places[0] or _END_MARK.fullmatch(text.strip()):
            return False
        first_cell = cells[self._places[0]]
        kinds = cell_kinds(cells)
        has_a_note = len(kinds) > len(self._kinds) and kinds.startswith(self._kinds) and TEXT_CELL in kinds
        if has_a_note and self.count > 1 and (self.dialect.delimiter or "." in first_cell):
            return True
        if len(kinds) != len(self._kinds):
            # A first row that has lost all but its time, which is zero.
            is_alone = len(kinds) == 1 and self.count > 1 and TEXT_CELL not in kinds
            return is_alone and bool(re.fullmatch(r"0\.?0*|nan", first_cell))

        first_kind, *other_kinds = [kinds[place] for place in self._places]
        if self.count == 1:
            starts_as_a_number = bool(re.fullmatch(r"[-+]?\d*\.\d\S*", first_cell))
            return first_kind != TEXT_CELL or starts_as_a_number
        if set(cells) <= {"-", ""}:
            return False
        if first_kind == TEXT_CELL:
            ends_as_a_number = bool(re.fullmatch(r"[^=:]*\d", first_cell))
            return ends_as_a_number and set(other_kinds) == {NUMBER_CELL}
        if DATE_CELL in other_kinds:
            return False
        if TEXT_CELL not in other_kinds:
            return True
        # One faulty cell after a number is data, unless the number is a title's year or count.
        is_a_title = re.fullmatch(r"[1-9]\d{1,6}", first_cell)
        has_one_fault = other_kinds.count(TEXT_CELL) == 1
        return first_kind in (NUMBER_CELL, CLOCK_CELL) and has_one_fault and not is_a_title

    def _is_footer(self, cells: list[str]) -> bool:
        text = " ".join(cells).strip()
        if _END_MARK.fullmatch(text):
            # In a single column, stars are what Fortran writes for a number that is too wide.
            return self.count > 1 or not re.fullmatch(r"\*+", text)
        first_place = self._places[0]
        first_cell = cells[first_place] if first_place < len(cells) else text
        if is_gap(first_cell) or re.match(r"[-+.\d]", first_cell):
            return False
        return self.count > 1 or " " in text


def _not_a_number(cell: str) -> str:
    if "/" in cell and cell[-2:] != "s2":
        return f"{cell[:30]!r} is a fraction, such as a drift angle, and not a plain number"
    return f"{cell[:30]!r} is not a plain number; put any unit in the heading"


def _clock_seconds(text: str, line: int) -> float:
    clock = CLOCK_TIME.fullmatch(text)
    if not clock:
        raise InputError(f"line {line}: {text[:30]!r} is not a time")
    return 3600 * int(clock["hours"] or 0) + 60 * int(clock["minutes"]) + float(clock["seconds"])


def read_columns(lines: Lines) -> tuple[Columns, list[int], Floats]:
    """Read the whole of a short table.

    Returns its columns, the line number of each row, and the values by `[column, row]`.
    """
    columns = Columns(lines)
    columns.refuse_unread_numbers()
    numbers_in_header = columns.numbers_in_header
    if numbers_in_header:
        line, values = numbers_in_header[0]
        cause = f"has {len(values)} value(s), but other rows have {columns.count}"
        raise InputError(f"line {line}: {cause}")
    if columns.header:
        line, text = columns.header[-1]
        if re.fullmatch(r"[^#%!:=]*\d[.,]\d+", text):
            cause = f"{text[:30]!r} is not a number; if it is a title, put # in front of it"
            raise InputError(f"line {line}: {cause}")
    line_numbers, rows = zip(*columns.rows(), strict=True)
    return columns, list(line_numbers), np.array(rows).T
