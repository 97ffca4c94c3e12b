"""Cells as text, and rows of them as a CSV file that a spreadsheet opens safely."""

import csv
import io
import math
import re
from collections.abc import Iterable, Sequence
from numbers import Integral, Real
from pathlib import Path
from typing import Any

import numpy as np

from taishin.io.files import write_text
from taishin.language import plain_text

_FORMULA = re.compile(r"[=+\-@\t\r＝＋－＠].", re.DOTALL)
_SIGNED_NUMBER = re.compile(r"[-+]([\d.]+(e[-+]?\d+)?|inf)")


def cell_text(value: Any, digits: int = 6) -> str:
    """A cell as text, with a real number rounded to `digits`. None and NaN are empty."""
    if value is None:
        return ""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if isinstance(value, str):
        return plain_text(value)
    if not isinstance(value, Real) or isinstance(value, Integral):
        return str(value)
    if math.isnan(value):
        return ""
    # Formatting a second time writes 1234570 in place of 1.23457e+06.
    rounded = float(f"{value:.{digits}g}")
    return f"{rounded:.12g}"


def csv_text(rows: Iterable[Sequence[Any]], digits: int = 6) -> str:
    """Text that a spreadsheet would run as a formula gets a leading apostrophe."""
    buffer = io.StringIO()
    writer = csv.writer(buffer, lineterminator="\n")
    for row in rows:
        texts = [cell_text(cell, digits) for cell in row]
        writer.writerow([f"'{text}" if _would_run(text) else text for text in texts])
    return buffer.getvalue()


def write_csv(path: Path, rows: Iterable[Sequence[Any]], digits: int = 6) -> None:
    """Without a byte-order mark, Excel would take Japanese text for the computer's own code page."""
    text = csv_text(rows, digits)
    write_text(path, text if text.isascii() else f"\ufeff{text}")


def cell_value(text: str) -> str | float:
    """What `csv_text` wrote a cell from. A name such as 007 is no number that it would write, and stays text."""
    if text.startswith("'") and _would_run(text[1:]):
        return text[1:]
    try:
        number = float(text)
    except ValueError:
        return text
    return number if cell_text(number, 12) == text else text


def _would_run(text: str) -> bool:
    return bool(_FORMULA.match(text)) and not _SIGNED_NUMBER.fullmatch(text)
