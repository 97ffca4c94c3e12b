"""Columns of numbers as people save them, with or without titles and headings.

The rows are read one at a time, so a file may be of any length.
"""

import math
import re
from collections.abc import Iterator, Sequence

import numpy as np

from taishin.arrays import Floats
from taishin.errors import InputError
from taishin.io.dialect import (
    CLOCK_CELL,
    CLOCK_TIME,
    NUMBER_CELL,
    TEXT_CELL,
    FortranFormat,
    cell_kinds,
    detect_dialect,
    fortran_format,
)
from taishin.io.fields import is_gap, is_number, to_number
from taishin.io.lines import Lines

_END_MARK = re.compile(r"\W*(end|eof|終|以上).*|[-=*_/]{3,}", re.IGNORECASE)
_UNIT = re.compile(r"[(\[].*[)\]]|m?s(ec)?|秒|-?|g|gal|[cm]?m(/s.*)?|kine|hz")


class Columns:
    """The columns of a file that hold numbers or clock times.

    Empty columns and columns of text are left out.

    Attributes
    ----------
    header
        The lines above the data.
    first_line
        The number of the first line of data.
    headings
        The heading of each column, which may be empty.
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
        self.headings = self._find_headings()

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
            if cells and all(map(is_number, cells)):
                found.append((line, [to_number(cell, line) for cell in cells]))
        return found

    def first_rows(self) -> Floats:
        """The full rows within the head of the file, by `[row, column]`."""
        last_line, _ = self.lines.head[-1]
        rows = []
        for line, values in self.rows(ragged=True):
            if line > last_line:
                break
            if len(values) == self.count:
                rows.append(values)
        return np.array(rows).reshape(-1, self.count)

    def rows(self, ragged: bool = False) -> Iterator[tuple[int, list[float]]]:
        """The line number and the values of each row.

        Text may follow the last row. With `ragged`, the last row may be short.
        """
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
            if not (has_only_numbers and len(values) == count and math.isfinite(sum(values))):
                cells = self.dialect.cells(text)
                if not cells:
                    continue
                if self._is_footer(cells):
                    error = InputError(f"line {line}: {text.strip()[:30]!r} is not a number")
                    error_if_more_rows = error_if_more_rows or error
                    continue
                values = self._values(cells, line)

            if error_if_more_rows:
                raise error_if_more_rows
            if len(values) < count:
                shortage = f"line {line}: has {len(values)} of {count} values"
                cause = "one is missing, or the file is cut short"
                error_if_more_rows = InputError(f"{shortage}; {cause}")
                if not ragged:
                    raise error_if_more_rows
            yield line, values

    def _values(self, cells: list[str], line: int) -> list[float]:
        usual = len(self._kinds)
        if any(map(is_number, cells[usual:])) and TEXT_CELL not in self._kinds:
            raise InputError(f"line {line}: has {len(cells)} values, but other rows have {usual}")
        values = []
        for place, is_clock in zip(self._places, self.is_clock, strict=True):
            if place < len(cells):
                convert = _clock_seconds if is_clock else to_number
                values.append(convert(cells[place], line))
        return values

    def _find_first_line(self) -> int:
        for line, text in self.lines.head:
            if self._starts_the_data(text):
                return line
        raise InputError("holds no rows of numbers" if self.lines.head else "is empty")

    def _starts_the_data(self, text: str) -> bool:
        """A faulty first row counts as data, so that it is refused and not skipped as a title."""
        cells = self.dialect.cells(text)
        if not self._places or len(cells) <= self._places[0] or _END_MARK.fullmatch(text.strip()):
            return False
        first_cell = cells[self._places[0]]
        kinds = cell_kinds(cells)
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
        if TEXT_CELL not in other_kinds:
            return True
        # One faulty cell after a number is data, unless the number is the year of a title.
        is_year = re.fullmatch(r"[12]\d{3}", first_cell)
        has_one_fault = other_kinds.count(TEXT_CELL) == 1
        return first_kind in (NUMBER_CELL, CLOCK_CELL) and has_one_fault and not is_year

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

    def _find_headings(self) -> list[str]:
        """The cells of the header's last line. If they are units, the names above are joined on."""
        comment_marks = "#%!/ " if self.dialect.delimiter else "#%!/ \t"
        texts = [text.lstrip(comment_marks) for _, text in self.header if re.search(r"\w", text)]
        headings = self._headings_in(texts[-1]) if texts else []
        if not headings:
            return [""] * self.count
        if len(texts) > 1 and _are_units(headings):
            names = self._headings_in(texts[-2])
            if names:
                headings = [f"{name} {unit}" for name, unit in zip(names, headings, strict=True)]
        return [heading.strip() for heading in headings]

    def _headings_in(self, text: str) -> list[str]:
        """A cell for each column, or nothing if the line cannot be split into as many as a row."""
        wanted = len(self._kinds)
        if wanted == 1:
            return [text.strip('",; ')]
        splits = [self.dialect.split(text)] if self.dialect.delimiter else []
        splits += [
            re.split(r"\s{2,}|\t|\s*[,;]\s*", text.strip()),  # at wide gaps and punctuation
            re.split(r"\s+(?![\s(\[])", text.strip()),  # at blanks, but not before a bracket
            text.split(),
        ]
        for cells in splits:
            if len(cells) >= wanted and not any(cells[wanted:]):
                return [cells[place] for place in self._places]
        return []


def _are_units(cells: Sequence[str]) -> bool:
    return all(_UNIT.fullmatch(cell.lower()) for cell in cells)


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
