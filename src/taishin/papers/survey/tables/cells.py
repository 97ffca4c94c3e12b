"""The headings and cells that the printed tables and those of a user's buildings share."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from taishin.assessment.survey.grouping import ALL_ERAS
from taishin.assessment.survey.statistics import QUANTITIES

Row = dict[Any, Any]

CATEGORY_RANGES = {"Height (m)": "height", "Period (s)": "period", "T1 Cb (s)": "strength_period"}
"""The first rows of Table 8, and the quantity that each of them shows."""


def era_name(era: str) -> str:
    return "All eras" if era == ALL_ERAS else f"Era {era}"


def heading(name: str) -> str:
    """The name of a variable, written as words."""
    return name.replace("_", " ").capitalize()


def quantity_heading(name: str) -> str:
    unit, symbol = QUANTITIES[name]
    return f"{symbol} ({unit})"


def range_text(ends: Sequence[float]) -> str:
    """A range to three significant digits. Ends that round alike are written once."""
    low, high = ends
    if pd.isna(low):
        return ""
    low_text = _three_digits(low)
    high_text = _three_digits(high)
    return low_text if low_text == high_text else f"{low_text} to {high_text}"


def _three_digits(value: float) -> str:
    # Formatting twice writes 1230 where the first format alone would write 1.23e+03.
    rounded = float(f"{value:.3g}")
    return f"{rounded:g}"


def rows_from_columns(columns: dict[str, dict[str, str]]) -> list[Row]:
    """Turn cells by region and item into one row for each item."""
    rows: dict[str, Row] = {}
    for column in columns.values():
        for item in column:
            rows[item] = {"Item": item}
    for item, row in rows.items():
        for region, column in columns.items():
            row[region] = column.get(item)
    return list(rows.values())
