"""The sheets of an Excel workbook as text, so that they are read by the same rules as a CSV file."""

import csv
import datetime
import re
import warnings
import zipfile
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cached_property
from pathlib import Path
from typing import Any

from taishin.errors import InputError, TaishinError
from taishin.io.archives import MOST_WORKBOOK_BYTES
from taishin.io.files import opened

MOST_CELLS = 5_000_000
"""Of one sheet, with its empty cells and rows."""
_MOST_MEGABYTES_IN_A_ROW = 8
_PARSED_PARTS = ("xl/worksheets/", "xl/sharedStrings", "xl/styles", "xl/workbook.xml")

_QUOTED = re.compile(r'"[^"]*"|\\.')
_SHOWN_UNIT = re.compile(r'[^;]*0"\s*(?P<unit>[^"\d][^"]*)"')
_LOOKS_GROUPED = re.compile(r"-?\d{1,3}\.\d{3}")


class Workbook:
    """Use it in a `with` statement."""

    def __init__(self, path: Path, archive: zipfile.ZipFile) -> None:
        _check_rows(path, archive)
        self._path = path
        self._open_files = ExitStack()

    def __enter__(self) -> "Workbook":
        return self

    def __exit__(self, *_: object) -> None:
        self._open_files.close()

    def sheet_names(self, hidden_too: bool) -> list[str]:
        with self._reading():
            sheets = self._as_typed.worksheets
            return [sheet.title for sheet in sheets if hidden_too or sheet.sheet_state == "visible"]

    def save_as_text(self, name: str, target: Path) -> None:
        """A line for each row, so that a message gives the row's number. Tabs part the cells."""
        cell_count = 0
        letter_count = 0
        with self._reading(), target.open("w", encoding="utf-8", errors="replace", newline="") as file:
            writer = csv.writer(file, delimiter="\t", lineterminator="\n")
            for cells in self._rows(name):
                cell_count += len(cells) + 1
                letter_count += sum(map(len, cells))
                if cell_count > MOST_CELLS or letter_count > MOST_WORKBOOK_BYTES:
                    limits = f"{MOST_CELLS:,} cells or {MOST_WORKBOOK_BYTES / 1e6:g} MB of text"
                    raise InputError(f"{self._path}: the sheet {name} passes the limit of {limits}; save it as CSV")
                writer.writerow(cells if any(cells) else [])

    def _rows(self, name: str) -> Iterator[list[str]]:
        # The results of formulas need a second pass over the sheet, which starts only at the first formula.
        results = enumerate(self._cells(name, computed=True))
        for index, row in enumerate(self._cells(name, computed=False)):
            if any(cell.data_type == "f" for cell in row):
                computed = next(cells for other_index, cells in results if other_index == index)
                row = [_with_result(typed, result) for typed, result in zip(row, computed, strict=True)]
            yield [_cell_text(cell) for cell in row]

    def _cells(self, name: str, computed: bool) -> Iterator[Any]:
        sheet = (self._computed if computed else self._as_typed)[name]
        sheet.reset_dimensions()  # Some programs state too small a range, which would cut rows off.
        yield from sheet.iter_rows()

    @cached_property
    def _as_typed(self) -> Any:
        return self._load(data_only=False)

    @cached_property
    def _computed(self) -> Any:
        return self._load(data_only=True)

    def _load(self, data_only: bool) -> Any:
        # It takes longer to import than a text file takes to read.
        import openpyxl

        file = self._open_files.enter_context(opened(self._path))
        return openpyxl.load_workbook(file, read_only=True, data_only=data_only, keep_links=False)

    @contextmanager
    def _reading(self) -> Iterator[None]:
        """openpyxl warns of styles that it would not save, and lets errors of many kinds out of a damaged file."""
        try:
            with warnings.catch_warnings():
                warnings.filterwarnings("ignore", module="openpyxl")
                yield
        except (TaishinError, MemoryError):
            raise
        except Exception as error:
            cause = " ".join(str(error).split())[:100]
            raise InputError(f"{self._path}: is a damaged workbook: {cause}") from None


def _check_rows(path: Path, archive: zipfile.ZipFile) -> None:
    """openpyxl holds a whole row in memory, or a whole text or style sheet, at a hundred times its size."""
    for member in archive.infolist():
        if not member.filename.startswith(_PARSED_PARTS):
            continue
        with archive.open(member) as part:
            megabytes = 0
            while block := part.read(1_000_000):
                megabytes = 0 if b"row>" in block or b"si>" in block else megabytes + 1
                if megabytes > _MOST_MEGABYTES_IN_A_ROW:
                    cause = f"has a row or styles of over {_MOST_MEGABYTES_IN_A_ROW} MB, which is the limit"
                    raise InputError(f"{path}: {cause}; save the sheet that you need as CSV")


def _with_result(typed: Any, result: Any) -> Any:
    """A formula that no spreadsheet has worked out stays text, and so is refused where a number is needed."""
    has_result = result.value is not None or result.data_type == "str"
    return result if has_result else typed


def _cell_text(cell: Any) -> str:
    value = cell.value
    if value is None:
        return ""
    if isinstance(value, datetime.datetime | datetime.time):
        return value.isoformat()
    if isinstance(value, bool) or not isinstance(value, int | float):
        return " ".join(str(value).split())

    # A cell that shows 0.5% holds 0.005, and a cell that shows 3.6m holds 3.6.
    number_format = cell.number_format or ""
    if "%" in _QUOTED.sub("", number_format):
        return _number_text(100 * value) + "%"
    shown_unit = _SHOWN_UNIT.match(number_format)
    return _number_text(value) + (shown_unit["unit"] if shown_unit else "")


def _number_text(value: float) -> str:
    """1.234 gets a fourth decimal, so that its point is never taken for a mark of thousands."""
    text = f"{value:.15g}"
    return f"{text}0" if _LOOKS_GROUPED.fullmatch(text) else text
