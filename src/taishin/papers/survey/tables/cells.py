"""The headings and cells that the printed tables and those of a user's buildings share."""

from collections.abc import Sequence
from typing import Any

import pandas as pd

from taishin.language import tr, translated

Row = dict[Any, Any]


def category_ranges() -> dict[str, str]:
    """The first rows of Table 8, and the quantity that each of them shows."""
    return {tr("Height (m)"): "height", tr("Period (s)"): "period", tr("$T_1 C_b$ (s)"): "strength_period"}


def floor_area_item(era: int | str) -> str:
    return tr("Floor area, era {era} (m2)", era=era)


def core_item(era: int | str) -> str:
    return tr("Core, era {era}", era=era)


def range_text(ends: Sequence[float]) -> str:
    """A range to three significant digits. Ends that round alike are written once."""
    low, high = ends
    if pd.isna(low):
        return ""
    low_text = _three_digits(low)
    high_text = _three_digits(high)
    return low_text if low_text == high_text else tr("{low} to {high}", low=low_text, high=high_text)


def _three_digits(value: float) -> str:
    # Formatting twice writes 1230 where the first format alone would write 1.23e+03.
    rounded = float(f"{value:.3g}")
    return f"{rounded:g}"


def rows_from_columns(columns: dict[str, dict[str, str]]) -> list[Row]:
    """Turn cells by region and item into one row for each item."""
    rows: dict[str, Row] = {}
    for column in columns.values():
        for item in column:
            rows[item] = {tr("Item"): item}
    for item, row in rows.items():
        for region, column in columns.items():
            row[translated(region)] = column.get(item)
    return list(rows.values())
