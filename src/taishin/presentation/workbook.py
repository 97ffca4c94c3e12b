"""Writes tables as the sheets of an Excel workbook."""

import datetime
import math
import re
from collections.abc import Iterable, Sequence
from itertools import chain, count, islice
from numbers import Real
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np
import xlsxwriter

from taishin.io.files import atomic_write
from taishin.presentation.cells import cell_text
from taishin.presentation.sheet_text import WIDEST_COLUMN, as_plain_text, width_in_letters
from taishin.presentation.table_sheet import TableSheet, fill_with_table, styles_of

ROWS_IN_A_SHEET = 1_048_576
_LONGEST_NAME = 31
_LONGEST_TEXT = 32_000
_ROWS_TO_MEASURE = 50
# A fixed date, so that the same results give the same file.
_CREATED = datetime.datetime(2000, 1, 1)


class Sheet(NamedTuple):
    name: str
    headings: Sequence[str]
    rows: Iterable[Sequence[Any]]
    is_hidden: bool = False


def write_workbook(path: Path, sheets: Iterable[Sheet | TableSheet]) -> None:
    """Text is never stored as a formula. Rows that pass the end of a sheet go on in another."""
    with atomic_write(path) as scratch, scratch.open("wb") as file:
        book = xlsxwriter.Workbook(file, {"constant_memory": True, "use_zip64": True})
        book.set_properties({"created": _CREATED})
        style = styles_of(book)
        taken: set[str] = set()
        for sheet in sheets:
            if isinstance(sheet, TableSheet):
                fill_with_table(book.add_worksheet(sheet_name(sheet.name, taken)), style, sheet)
            else:
                _add_rows(book, style(bold=True), sheet, taken)
        book.close()


def in_cells(text: str) -> list[str]:
    """A text of any length, in parts that each fit a cell."""
    return [text[start : start + _LONGEST_TEXT] for start in range(0, len(text), _LONGEST_TEXT)]


def sheet_name(wanted: str, taken: set[str]) -> str:
    """The nearest name that Excel allows and that is not in `taken`, to which it is added."""
    allowed = re.sub(r"[\[\]:*?/\\'\x00-\x1f]", "_", wanted) or "sheet"
    for number in count(1):
        suffix = f" ({number})" if number > 1 else ""
        name = allowed[: _LONGEST_NAME - len(suffix)] + suffix
        if name.casefold() not in {*taken, "history"}:  # Excel keeps that name for itself.
            break
    taken.add(name.casefold())
    return name


def _add_rows(book: Any, bold: Any, sheet: Sheet, taken: set[str]) -> None:
    rows = iter(sheet.rows)
    first_rows = list(islice(rows, _ROWS_TO_MEASURE))
    while True:
        further_rows = islice(rows, ROWS_IN_A_SHEET - 1 - len(first_rows))
        page = book.add_worksheet(sheet_name(sheet.name, taken))
        if sheet.is_hidden:
            page.hide()
        _fill(page, bold, sheet.headings, first_rows, further_rows)
        first_rows = list(islice(rows, _ROWS_TO_MEASURE))
        if not first_rows:
            break


def _fill(
    sheet: Any,
    bold: Any,
    headings: Sequence[str],
    first_rows: list[Sequence[Any]],
    further_rows: Iterable[Sequence[Any]],
) -> None:
    sheet.freeze_panes(1, 0)
    for column, cells in enumerate(zip(headings, *first_rows, strict=True)):
        width = max(width_in_letters(cell_text(cell, 9)) for cell in cells)
        sheet.set_column(column, column, min(width + 2, WIDEST_COLUMN))
        sheet.write_string(0, column, as_plain_text(headings[column]), bold)
    for row, values in enumerate(chain(first_rows, further_rows), 1):
        for column, value in enumerate(values):
            is_number = isinstance(value, Real) and not isinstance(value, bool | np.bool_) and math.isfinite(value)
            if is_number:
                sheet.write_number(row, column, value)
            elif text := cell_text(value):
                sheet.write_string(row, column, as_plain_text(text))
