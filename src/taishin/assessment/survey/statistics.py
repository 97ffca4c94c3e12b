"""Counts, means and standard deviations of a stock of buildings, by region and era.

A building in no era is not counted, and one in no region counts only nationwide. Shares are of all buildings, with
those not stated or not read. Standard deviations divide by n − 1.

The paper's figures are lost, so the layouts and bin widths are ours. Its Fig. 8 counts offices in a band of periods
that it does not give; set `periods` on a region to do the same. It gives no rule for Table 8 either, so the table
`categories` has the middle half of each value and the commonest core.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr

from taishin.assessment.survey.grouping import ALL_ERAS, NATIONWIDE, Grouping
from taishin.assessment.survey.joints import SHOP, SITE
from taishin.io.datasets import variable

GROUPS = ("all", "site-welded")
QUANTITIES = {"strength_period": ("s", "Cb T1"), "period_height": ("s/m", "T1 / H")}
"""The unit and the symbol of each quantity that has statistics."""

_Cells = list[list[pd.DataFrame]]
"""The buildings of each region and era, as `[region][era]`."""


def stock_statistics(buildings: xr.Dataset, grouping: Grouping, largest_strength_period: float) -> xr.Dataset:
    """The buildings with their Cb T1 and T1 / H, and the statistics of these by region and era.

    A Cb T1 above `largest_strength_period` is left out of the statistics of Cb T1.
    """
    # Rounding keeps a value that lies on a limit from passing it by round-off.
    strength_period = (buildings["base_shear_coefficient"] * buildings["period"]).values.round(12)
    period_height = (buildings["period"] / buildings["height"]).values.round(12)
    data = buildings.assign(
        strength_period=variable("building", strength_period, "s", "Cb T1"),
        period_height=variable("building", period_height, "s/m", "T1 / H, the α of eq. 1"),
        largest_strength_period=variable((), largest_strength_period, "s", "largest Cb T1 in its statistics"),
    )

    regions = [NATIONWIDE, *grouping.regions]
    eras = [str(number) for number in range(1, len(grouping.eras) + 1)]
    eras.append(ALL_ERAS)
    stock = counted_stock(data)
    cells = []
    for region in regions:
        cells.append([select(stock, region, era) for era in eras])

    data = data.assign(_building_counts(cells))
    for name in QUANTITIES:
        data = data.assign(_quantity_statistics(cells, name))
    return data.assign_coords(
        region=variable("region", regions, "1", "region"),
        era=variable("era", eras, "1", "era"),
        group=variable("group", GROUPS, "1", "all buildings, or those with site-welded beam ends"),
    )


def counted_stock(data: xr.Dataset) -> pd.DataFrame:
    """The buildings that lie in an era, one in each row.

    `strength_period` is NaN where it is above the limit, and `any_strength_period` keeps every value.
    """
    columns = {name: item.values for name, item in data.items() if item.dims == ("building",)}
    stock = pd.DataFrame(columns)
    is_typical = stock["strength_period"] <= data["largest_strength_period"].item()
    stock["any_strength_period"] = stock["strength_period"]
    stock["strength_period"] = stock["strength_period"].where(is_typical)
    return stock[stock["building_era"] != ""]


def select(stock: pd.DataFrame, region: str = NATIONWIDE, era: str = ALL_ERAS) -> pd.DataFrame:
    """The buildings of one region and one era."""
    in_region = (stock["building_region"] == region) | (region == NATIONWIDE)
    in_era = (stock["building_era"] == era) | (era == ALL_ERAS)
    return stock[in_region & in_era]


def site_welded(stock: pd.DataFrame) -> pd.DataFrame:
    """The buildings whose beam ends are welded on site."""
    return stock[stock["weld"] == SITE]


def _building_counts(cells: _Cells) -> dict[str, xr.Variable]:
    dims = ("region", "era")
    every = _for_each_cell(cells, len)
    site = _for_each_cell(cells, lambda cell: (cell["weld"] == SITE).sum())
    shop = _for_each_cell(cells, lambda cell: (cell["weld"] == SHOP).sum())
    return {
        "buildings": variable(dims, every, "1", "number of buildings"),
        "site_welded": variable(dims, site, "1", "buildings with site-welded beam ends"),
        "shop_welded": variable(dims, shop, "1", "buildings with shop-welded beam ends"),
    }


def _quantity_statistics(cells: _Cells, name: str) -> dict[str, xr.Variable]:
    unit, symbol = QUANTITIES[name]
    moments = _for_each_cell(cells, lambda cell: _moments_by_group(cell, name))
    count, mean, deviation = np.moveaxis(moments, -1, 0)
    dims = ("region", "era", "group")
    return {
        f"{name}_count": variable(dims, count, "1", f"buildings with {symbol}"),
        f"{name}_mean": variable(dims, mean, unit, f"mean of {symbol}"),
        f"{name}_std": variable(dims, deviation, unit, f"standard deviation of {symbol}"),
    }


def _moments_by_group(stock: pd.DataFrame, name: str) -> list[tuple[float, float, float]]:
    """The count, the mean and the standard deviation of one quantity, for each of `GROUPS`."""
    groups = (stock[name], site_welded(stock)[name])
    return [(values.count(), values.mean(), values.std()) for values in groups]


def _for_each_cell(cells: _Cells, function: Callable[[pd.DataFrame], Any]) -> np.ndarray:
    """The function's results as an array `[region, era, ...]`."""
    by_region = []
    for eras in cells:
        by_region.append([function(cell) for cell in eras])
    return np.array(by_region)
