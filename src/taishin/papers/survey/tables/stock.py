"""The codes, the counts and the statistics of a user's buildings."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import pandas as pd
import xarray as xr

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import GROUPS, QUANTITIES, counted_stock, select, site_welded
from taishin.language import listed, tr, translated
from taishin.papers.survey.tables.cells import (
    Row,
    category_ranges,
    core_item,
    floor_area_item,
    range_text,
    rows_from_columns,
)
from taishin.papers.survey.wording import core_name, era_name, group_name, short_era_name, statistic_name
from taishin.presentation.table import Table


def stock_tables(data: xr.Dataset, grouping: Grouping) -> Iterator[Table]:
    """Each building's codes, what could not be read, and the numbers behind the figures."""
    caption = tr("The codes of each building. N is not stated, and ? is not read.")
    yield Table("buildings", caption, _building_rows(data))

    yield Table("unread", tr("Wording that no rule covers."), _unread_rows(data))
    yield Table(
        "counts",
        tr("Table 7 and Fig. 3. The study's buildings by region, era and place of welding."),
        _weld_count_rows(data),
    )

    caption = tr("Figs. 1 to 3, of the study's buildings: the count of each code by era.")
    yield Table("shares", caption, _code_count_rows(data))

    yield Table(
        "statistics",
        tr("Figs. 5 and 6. The statistics of the study's buildings by region and era."),
        _statistics_rows(data),
    )

    caption = tr("Table 8, of the study's site-welded offices: the middle half of each value, and the commonest core.")
    yield Table("categories", caption, _category_rows(data, grouping))


def _counted_items() -> dict[str, str]:
    """The heading of each item whose codes are counted."""
    return {
        "column_shape": tr("Column shape"),
        "beam_shape": tr("Beam shape"),
        "diaphragm": tr("Diaphragm"),
        "weld": tr("Weld"),
    }


def _building_rows(data: xr.Dataset) -> list[Row]:
    coded_items = _counted_items() | {
        "joint_flange": tr("Joint flange"),
        "joint_web": tr("Joint web"),
        "column_splice_flange": tr("Column splice flange"),
        "column_splice_web": tr("Column splice web"),
        "beam_splice_flange": tr("Beam splice flange"),
        "beam_splice_web": tr("Beam splice web"),
    }
    columns: dict[str, Any] = {
        tr("Line"): data["line"].values,
        tr("Name"): data["name"].values,
        tr("Era"): data["building_era"].values,
        tr("Region"): map(translated, data["building_region"].values),
        **{heading: data[item].values for item, heading in coded_items.items()},
        tr("Core layout"): map(core_name, data["core"].values),
    }
    return [dict(zip(columns, cells, strict=True)) for cells in zip(*columns.values(), strict=True)]


def _unread_rows(data: xr.Dataset) -> list[Row]:
    # For each column of the user's table: its name, and what follows if it is not read.
    columns = {
        "sections": (tr("Sections of the members"), tr("not coded")),
        "joints": (tr("Joints of the members"), tr("not coded")),
        "date": (tr("Date of appraisal"), tr("is in no era, so the building is not counted")),
        "prefecture": (tr("Prefecture"), tr("counted nationwide only")),
        "core": (tr("Core layout"), tr("counted as unread")),
    }
    rows = []
    for line, name, unread in zip(data["line"].values, data["name"].values, data["unread"].values, strict=True):
        for entry in unread.splitlines():
            column, _, wording = entry.partition(": ")
            item, outcome = columns[column]
            rows.append(
                {tr("Line"): line, tr("Name"): name, tr("Item"): item, tr("Wording"): wording, tr("Outcome"): outcome}
            )
    if not rows:
        return [{tr("Wording"): tr("There is none.")}]
    return rows


def _weld_count_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for region, era in product(data["region"].values, data["era"].values):
        total = int(data["buildings"].loc[region, era])
        on_site = int(data["site_welded"].loc[region, era])
        in_shop = int(data["shop_welded"].loc[region, era])
        row = {
            tr("Region"): translated(region),
            tr("Era"): short_era_name(era),
            tr("Buildings"): total,
            tr("Site-welded"): on_site,
            tr("Shop-welded"): in_shop,
            tr("Site-welded share"): on_site / total if total else None,
        }
        rows.append(row)
    return rows


def _code_count_rows(data: xr.Dataset) -> list[Row]:
    stock = counted_stock(data)
    by_era = {era: select(stock, era=era) for era in data["era"].values}
    rows = []
    for item, heading in _counted_items().items():
        for code in sorted(stock[item].unique()):
            row: Row = {tr("Item"): heading, tr("Code"): code}
            for era, buildings in by_era.items():
                row[era_name(era)] = int((buildings[item] == code).sum())
            rows.append(row)
    return rows


def _statistics_rows(data: xr.Dataset) -> list[Row]:
    rows = []
    for quantity, region, era, group in product(QUANTITIES, data["region"].values, data["era"].values, GROUPS):
        row = {
            tr("Quantity"): statistic_name(quantity),
            tr("Region"): translated(region),
            tr("Era"): short_era_name(era),
            tr("Group"): group_name(group),
            tr("Count"): int(data[f"{quantity}_count"].loc[region, era, group]),
            tr("Mean"): data[f"{quantity}_mean"].loc[region, era, group].item(),
            tr("Standard deviation"): data[f"{quantity}_std"].loc[region, era, group].item(),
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
    column: dict[str, str] = {tr("Buildings"): str(len(offices))}
    for item, quantity in category_ranges().items():
        column[item] = _middle_half(offices[quantity])
    for era, buildings in by_era.items():
        column[floor_area_item(era)] = _middle_half(buildings["floor_area"])
    for era, buildings in by_era.items():
        cores = buildings["core"]
        commonest = cores[cores.isin(CORES)].mode()
        column[core_item(era)] = listed(map(core_name, commonest))
    return column


def _middle_half(values: pd.Series) -> str:
    return range_text(values.quantile([0.25, 0.75]).tolist())
