"""Figs. 5, 6 and 9: histograms of a user's buildings."""

from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.assessment.survey.statistics import select, site_welded
from taishin.papers.survey.figures.bars import add_legend
from taishin.papers.survey.published import Printed
from taishin.papers.survey.tables.cells import era_name
from taishin.presentation.style import COLOURS, PUBLISHED, panels, plain

AXIS_LABELS = {
    "height": "Height (m)",
    "period": "$T_1$ (s)",
    "strength_period": "$C_b\\,T_1$ (s)",
    "floor_area": "Typical floor area (m²)",
    "period_height": "$\\alpha = T_1 / H$ (s/m)",
}
_BIN_WIDTHS = {
    "height": 20,
    "period": 1,
    "strength_period": 0.05,
    "floor_area": 1000,
    "period_height": 0.0025,
}
_DECIMALS = {"strength_period": 2, "period_height": 4}
_OFFICE_QUANTITIES = ("height", "period", "strength_period", "floor_area")


def draw_by_region_and_era(data: xr.Dataset, stock: pd.DataFrame, quantity: str, printed: Printed) -> Figure:
    """Figs. 5 and 6: a row of panels for each region, and a column for each era."""
    regions = data["region"].values
    eras = data["era"].values
    edges = _bin_edges(stock, quantity)
    published_style = PUBLISHED | {"label": "Mean of the paper's stock"}

    figure, grid = panels(len(regions), len(eras), 1.6, width=9.0, sharex=True, sharey="row")
    for row, region in zip(grid, regions, strict=True):
        for axes, era in zip(row, eras, strict=True):
            _draw_histogram(axes, select(stock, region, era), quantity, edges)
            text = _statistics_text(data, quantity, region, era)
            axes.text(0.03, 0.98, text, transform=axes.transAxes, va="top", fontsize=6.5)

        tallest = max(_bin_counts(select(stock, region), quantity, edges).max(), 1)
        moments = printed.moments[quantity].get(region)
        if moments:
            published_mean, _ = moments["all"]
            row[-1].plot(published_mean, 1.08 * tallest, **published_style)
        row[0].set(ylabel=f"{plain(region)}\nBuildings", ylim=(0, 1.7 * tallest))
        row[0].yaxis.set_major_locator(MaxNLocator(4, integer=True))

    for top, bottom, era in zip(grid[0], grid[-1], eras, strict=True):
        top.set_title(era_name(era))
        bottom.set_xlabel(AXIS_LABELS[quantity])
    add_legend(figure)
    return figure


def _draw_histogram(axes: Axes, buildings: pd.DataFrame, quantity: str, edges: np.ndarray) -> None:
    """Draw all the buildings, and the site-welded ones in front of them."""
    all_counts = _bin_counts(buildings, quantity, edges)
    site_welded_counts = _bin_counts(site_welded(buildings), quantity, edges)
    axes.stairs(all_counts, edges, fill=True, color=COLOURS[5], label="All")
    axes.stairs(site_welded_counts, edges, fill=True, color=COLOURS[0], label="Site-welded")
    axes.grid(False)


def _statistics_text(data: xr.Dataset, quantity: str, region: str, era: str) -> str:
    """The count, the mean and the standard deviation, with those of the site-welded buildings in brackets."""
    lines = []
    for symbol, measure in (("n", "count"), ("E", "mean"), ("σ", "std")):
        decimals = 0 if measure == "count" else _DECIMALS[quantity]
        of_all, of_site_welded = data[f"{quantity}_{measure}"].sel(region=region, era=era).values
        lines.append(f"{symbol} {_number_text(of_all, decimals)} ({_number_text(of_site_welded, decimals)})")
    return "\n".join(lines)


def _number_text(value: float, decimals: int) -> str:
    return "–" if np.isnan(value) else f"{value:.{decimals}f}"


def draw_offices(offices: pd.DataFrame, regions: list[str], eras: list[str]) -> Figure:
    """Fig. 9: a row for each quantity, stacked by era on the left and by region on the right."""
    # Unlike Fig. 5, this figure leaves out no large Cb T1.
    offices = offices.assign(strength_period=offices["any_strength_period"])
    by_era = {era_name(era): select(offices, era=era) for era in eras}
    by_region = {plain(region): select(offices, region) for region in regions}
    era_colours = mpl.colormaps["Purples"](np.linspace(0.3, 1, len(eras)))

    figure, grid = panels(len(_OFFICE_QUANTITIES), 2, 1.8, sharex="row", sharey="row")
    for (era_axes, region_axes), letter, quantity in zip(grid, "abcd", _OFFICE_QUANTITIES, strict=True):
        edges = _bin_edges(offices, quantity)
        for axes, groups, colours in ((era_axes, by_era, era_colours), (region_axes, by_region, COLOURS)):
            _draw_stacked_histogram(axes, groups, quantity, edges, colours)
            axes.set(xlabel=f"({letter}) {AXIS_LABELS[quantity]}", ylim=(0, None))
        era_axes.set_ylabel("Buildings")
        era_axes.yaxis.set_major_locator(MaxNLocator(4, integer=True))
    add_legend(figure)
    return figure


def _draw_stacked_histogram(
    axes: Axes, groups: dict[str, pd.DataFrame], quantity: str, edges: np.ndarray, colours: Any
) -> None:
    values = [buildings[quantity].dropna().to_numpy() for buildings in groups.values()]
    labels = list(groups)
    axes.hist(values, edges.tolist(), stacked=True, label=labels, color=colours[: len(groups)], edgecolor="white")


def _bin_edges(buildings: pd.DataFrame, quantity: str) -> np.ndarray:
    """Edges at whole multiples of the bin width.

    They are rounded, so that a value such as 0.3 falls in the bin that starts there.
    """
    width = _BIN_WIDTHS[quantity]
    known = buildings[quantity].dropna()
    first_bin = 0
    last_bin = 0
    if not known.empty:
        first_bin = np.floor(np.round(known.min() / width, 9))
        last_bin = np.floor(np.round(known.max() / width, 9))
    return (np.arange(first_bin, last_bin + 2) * width).round(9)


def _bin_counts(buildings: pd.DataFrame, quantity: str, edges: np.ndarray) -> np.ndarray:
    counts, _ = np.histogram(buildings[quantity].dropna(), edges)
    return counts
