"""Counts, means and standard deviations of a stock of buildings, by region and era."""

import numpy as np
import pandas as pd
import xarray as xr

from taishin.assessment.survey.grouping import ALL_ERAS, NATIONWIDE, Grouping
from taishin.assessment.survey.joints import SHOP, SITE
from taishin.io.datasets import variable

GROUPS = ("all", "site-welded")
QUANTITIES = {"strength_period": ("s", "Cb T1"), "period_height": ("s/m", "T1 / H")}


def stock_statistics(buildings: xr.Dataset, grouping: Grouping, largest_strength_period: float) -> xr.Dataset:
    """The buildings with Cb T1 and T1 / H, and their statistics. A Cb T1 above the limit is left out of its own."""
    product = (buildings["base_shear_coefficient"] * buildings["period"]).values.round(12)
    slope = (buildings["period"] / buildings["height"]).values.round(12)
    data = buildings.assign(
        strength_period=variable("building", product, "s", "Cb T1"),
        period_height=variable("building", slope, "s/m", "T1 / H, the α of eq. 1"),
        largest_strength_period=variable((), largest_strength_period, "s", "largest Cb T1 in its statistics"),
    )
    regions, eras = [NATIONWIDE, *grouping.regions], [*(str(n + 1) for n in range(len(grouping.eras))), ALL_ERAS]
    stock = counted_stock(data)
    cells = [[select(stock, region, era) for era in eras] for region in regions]
    over = ("region", "era")
    data["buildings"] = variable(over, [[len(cell) for cell in row] for row in cells], "1", "number of buildings")
    for name, code in (("site", SITE), ("shop", SHOP)):
        counts = [[(cell["weld"] == code).sum() for cell in row] for row in cells]
        data[f"{name}_welded"] = variable(over, counts, "1", f"buildings with {name}-welded beam ends")
    for name, (unit, symbol) in QUANTITIES.items():
        values = np.array([[_moments(cell, name) for cell in row] for row in cells])
        abouts = {"count": ("1", "buildings with"), "mean": (unit, "mean of"), "std": (unit, "standard deviation of")}
        for index, (measure, (units, words)) in enumerate(abouts.items()):
            data[f"{name}_{measure}"] = variable((*over, "group"), values[..., index], units, f"{words} {symbol}")
    return data.assign_coords(
        region=variable("region", regions, "1", "region"),
        era=variable("era", eras, "1", "era"),
        group=variable("group", GROUPS, "1", "all buildings, or those with site-welded beam ends"),
    )


def counted_stock(data: xr.Dataset) -> pd.DataFrame:
    """The buildings that lie in an era, one a row."""
    stock = pd.DataFrame({name: item.values for name, item in data.items() if item.dims == ("building",)})
    is_typical = stock["strength_period"] <= data["largest_strength_period"].item()
    stock = stock.assign(any_strength_period=stock["strength_period"])
    return stock.assign(strength_period=stock["strength_period"].where(is_typical))[stock["building_era"] != ""]


def select(stock: pd.DataFrame, region: str = NATIONWIDE, era: str = ALL_ERAS) -> pd.DataFrame:
    in_region = (stock["building_region"] == region) | (region == NATIONWIDE)
    return stock[in_region & ((stock["building_era"] == era) | (era == ALL_ERAS))]


def site_welded(stock: pd.DataFrame) -> pd.DataFrame:
    return stock[stock["weld"] == SITE]


def _moments(stock: pd.DataFrame, name: str) -> list[tuple[float, float, float]]:
    return [(values.count(), values.mean(), values.std()) for values in (stock[name], site_welded(stock)[name])]
