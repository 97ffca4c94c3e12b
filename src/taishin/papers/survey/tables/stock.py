"""The codes, the counts and the statistics of a user's buildings."""

from collections.abc import Iterator
from itertools import product

import pandas as pd
import xarray as xr

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import GROUPS, QUANTITIES, counted_stock, select, site_welded
from taishin.papers.survey.tables.cells import (
    CATEGORY_RANGES,
    Row,
    era_name,
    heading,
    quantity_heading,
    range_text,
    rows_from_columns,
)
from taishin.presentation.table import Table

_COUNTED_ITEMS = ("column_shape", "beam_shape", "diaphragm", "weld")
_LISTED_ITEMS = (
    "line",
    "name",
    "building_era",
    "building_region",
    *_COUNTED_ITEMS,
    "joint_flange",
    "joint_web",
    "column_splice_flange",
    "column_splice_web",
    "beam_splice_flange",
    "beam_splice_web",
    "core",
)
_UNREAD_OUTCOMES = {
    "date": "is in no era, so the building is not counted",
    "prefecture": "counted nationwide only",
    "core": "counted as unread",
}


def stock_tables(data: xr.Dataset, grouping: Grouping) -> Iterator[Table]:
    """Each building's codes, what could not be read, and the numbers behind the figures."""
    caption = "The codes of each building. N is not stated, and ? is not read."
    yield Table("buildings", caption, _building_rows(data))

    yield Table("unread", "Wording that no rule covers.", _unread_rows(data))
    yield Table("counts", "Table 7 and Fig. 3, of the study's buildings.", _weld_count_rows(data))

    caption = "Figs. 1 to 3, of the study's buildings: the count of each code by era."
    yield Table("shares", caption, _code_count_rows(data))

    yield Table("statistics", "Figs. 5 and 6, of the study's buildings.", _statistics_rows(data))

    caption = "Table 8, of the study's site-welded offices: the middle half of each value, and the commonest core."
    yield Table("categories", caption, _category_rows(data, grouping))


def _building_rows(data: xr.Dataset) -> list[Row]:
    headings = [heading(item.removeprefix("building_")) for item in _LISTED_ITEMS]
    columns = [data[item].values for item in _LISTED_ITEMS]
    return [dict(zip(headings, cells, strict=True)) for cells in zip(*columns, strict=True)]


def _unread_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for line, name, unread in zip(data["line"].values, data["name"].values, data["unread"].values, strict=True):
        for entry in unread.splitlines():
            column, _, wording = entry.partition(": ")
            outcome = _UNREAD_OUTCOMES.get(column, "not coded")
            rows.append({"Line": line, "Name": name, "Column": column, "Wording": wording, "Outcome": outcome})
    if not rows:
        return [{"Wording": "There is none."}]
    return rows


def _weld_count_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for region, era in product(data["region"].values, data["era"].values):
        total = int(data["buildings"].loc[region, era])
        on_site = int(data["site_welded"].loc[region, era])
        in_shop = int(data["shop_welded"].loc[region, era])
        row = {
            "Region": region,
            "Era": era,
            "Buildings": total,
            "Site-welded": on_site,
            "Shop-welded": in_shop,
            "Site-welded share": on_site / total if total else None,
        }
        rows.append(row)
    return rows


def _code_count_rows(data: xr.Dataset) -> list[Row]:
    stock = counted_stock(data)
    by_era = {era: select(stock, era=era) for era in data["era"].values}
    rows = []
    for item in _COUNTED_ITEMS:
        for code in sorted(stock[item].unique()):
            row = {"Item": heading(item), "Code": code}
            for era, buildings in by_era.items():
                row[era_name(era)] = int((buildings[item] == code).sum())
            rows.append(row)
    return rows


def _statistics_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for quantity, region, era, group in product(QUANTITIES, data["region"].values, data["era"].values, GROUPS):
        row = {
            "Quantity": quantity_heading(quantity),
            "Region": region,
            "Era": era,
            "Buildings": group,
            "Count": int(data[f"{quantity}_count"].loc[region, era, group]),
            "Mean": data[f"{quantity}_mean"].loc[region, era, group].item(),
            "Standard deviation": data[f"{quantity}_std"].loc[region, era, group].item(),
        }
        rows.append(row)
    return rows


def _category_rows(data: xr.Dataset, grouping: Grouping) -> list[Row]:
    stock = site_welded(counted_stock(data))
    offices = stock[stock["office"]]
    # The last label stands for all eras together.
    eras = data["era"].values[:-1].tolist()
    columns = {region: _category_column(select(offices, region), eras) for region in grouping.regions}
    return rows_from_columns(columns)


def _category_column(offices: pd.DataFrame, eras: list[str]) -> dict[str, str]:
    by_era = {era: select(offices, era=era) for era in eras}
    column = {"Buildings": str(len(offices))}
    for item, quantity in CATEGORY_RANGES.items():
        column[item] = _middle_half(offices[quantity])
    for era, buildings in by_era.items():
        column[f"Floor area, era {era} (m2)"] = _middle_half(buildings["floor_area"])
    for era, buildings in by_era.items():
        cores = buildings["core"]
        commonest = cores[cores.isin(CORES)].mode()
        column[f"Core, era {era}"] = ", ".join(commonest)
    return column


def _middle_half(values: pd.Series) -> str:
    return range_text(values.quantile([0.25, 0.75]).tolist())
