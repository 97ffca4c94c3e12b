"""Splits the lines of a user's CSV table into rows of cells."""

import csv
import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import Any, NamedTuple

from taishin.errors import InputError

_MOST_LINES_IN_A_HEADING = 20
_END_OF_FILE = "\uffff"
_INVISIBLE = "\ufeff\u200b\x1a"


class CsvRow(NamedTuple):
    line: int
    """The line that the row starts on, counted from 1. A quoted cell may hold line breaks."""
    cells: list[str]


def heading_cells(lines: Sequence[str], start: int, separator: str) -> list[str]:
    """The cells of the row that starts at `lines[start]`. May raise `csv.Error`."""
    return next(_reader(lines[start : start + _MOST_LINES_IN_A_HEADING], separator))


def csv_rows(path: Path, lines: Sequence[str], start: int, separator: str) -> Iterator[CsvRow]:
    """The row of headings at `lines[start]`, and each row below it that is not a comment."""
    # The reader goes on into this extra line only if a quote is never closed.
    padded = [*lines, _END_OF_FILE]
    index = start
    heading_count = 0
    while index < len(lines):
        if heading_count and _is_comment(lines[index], separator, heading_count):
            index += 1
            continue
        reader = _reader((padded[later] for later in range(index, len(padded))), separator)
        try:
            cells = [cell.strip().strip(_INVISIBLE) for cell in next(reader)]
        except csv.Error as error:
            raise InputError(f"{path}, line {index + 1}: cannot be read as CSV: {error}") from None
        if index + reader.line_num > len(lines):
            raise InputError(f"{path}, line {index + 1}: a quote is opened and never closed")
        while cells and not cells[-1]:
            cells.pop()
        yield CsvRow(index + 1, cells)
        index += reader.line_num
        heading_count = heading_count or len(cells)


def _reader(lines: Iterable[str], separator: str) -> Any:
    return csv.reader((f"{line}\n" for line in lines), delimiter=separator, skipinitialspace=True)


def _is_comment(line: str, separator: str, heading_count: int) -> bool:
    """`# 3,0.2,...` is commented out, but `#3,0.2,...` is a row whose name starts with the sign."""
    text = line.lstrip()
    if not re.match(r'"?[#＃]', text):
        return False
    return text[1:2].isspace() or text.count(separator) < heading_count - 1
