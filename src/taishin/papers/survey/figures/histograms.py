"""Figs. 5, 6 and 9: histograms of a user's buildings."""

import math
from itertools import product

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.survey.grouping import ALL_ERAS
from taishin.assessment.survey.statistics import select, site_welded
from taishin.language import listed, tr, translated
from taishin.papers.survey.figures.bars import Looks, count_axis, layer_looks, legend_of_layers
from taishin.papers.survey.published import Printed
from taishin.papers.survey.wording import era_name, group_name, statistic_name
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.style import COLOURS, plain, published

_BIN_WIDTHS = {
    "height": 20,
    "period": 1,
    "strength_period": 0.05,
    "floor_area": 1000,
    "period_height": 0.0025,
}
_DECIMALS = {"strength_period": 2, "period_height": 4}
_NARROWEST = 40
"""Of a panel that holds a line of statistics, in mm."""


def draw_by_region_and_era(data: xr.Dataset, stock: pd.DataFrame, quantity: str, printed: Printed) -> Figure:
    """Figs. 5 and 6: a column of panels for each region. Where they do not fit, regions go below each other."""
    regions = data["region"].values.tolist()
    eras = data["era"].values.tolist()
    edges = _bin_edges(stock, quantity)

    regions_in_a_column = math.ceil(len(regions) / max(page_width() // _NARROWEST, 1))
    across = math.ceil(len(regions) / regions_in_a_column)
    height = 34 if regions_in_a_column == 1 else 23
    figure, grid = panels(len(regions) * len(eras), height=height, narrowest=_NARROWEST, across=across, sharex=True)
    down_the_columns = sorted(grid, key=lambda axes: axes.get_subplotspec().colspan.start)
    for axes, (region, era) in zip(down_the_columns, product(regions, eras), strict=True):
        tallest = _draw_histogram(axes, select(stock, region, era), quantity, edges)
        text = _statistics_text(data, quantity, region, era)
        axes.text(0.5, 0.95, text, transform=axes.transAxes, ha="center", va="top", fontsize="small")
        moments = printed.moments[quantity].get(region)
        if moments and era == ALL_ERAS:
            published_mean, _ = moments["all"]
            look = published(label=tr("Mean of the paper's stock"), markerfacecolor="white", clip_on=False)
            axes.plot(published_mean, 0, **look)
        axes.set(title=plain(listed([translated(region), era_name(era)])), xlabel=statistic_name(quantity))
        # The top of the panel is kept for the statistics.
        axes.set_ylim(0, tallest * (1.5 if regions_in_a_column == 1 else 2.1))
        count_axis(axes)
        if not axes.get_subplotspec().is_first_col():
            axes.yaxis.label.set_visible(False)
    legend_above(figure)
    return figure


def _draw_histogram(axes: Axes, buildings: pd.DataFrame, quantity: str, edges: np.ndarray) -> int:
    """Draw all the buildings, and the site-welded ones in front of them. Give the tallest count, or 1."""
    all_counts = _bin_counts(buildings, quantity, edges)
    site_welded_counts = _bin_counts(site_welded(buildings), quantity, edges)
    axes.stairs(all_counts, edges, fill=True, color=(COLOURS[5], 0.55), label=group_name("all"))
    axes.stairs(site_welded_counts, edges, fill=True, color=COLOURS[0], label=group_name("site-welded"))
    axes.grid(False)
    return max(all_counts.max(), 1)


def _statistics_text(data: xr.Dataset, quantity: str, region: str, era: str) -> str:
    """The count, the mean and the standard deviation, above those of the site-welded buildings in brackets."""
    cell = data.sel(region=region, era=era)
    lines = []
    for group in cell["group"].values:
        count = int(cell[f"{quantity}_count"].sel(group=group))
        mean = _number_text(cell[f"{quantity}_mean"].sel(group=group).item(), _DECIMALS[quantity])
        deviation = _number_text(cell[f"{quantity}_std"].sel(group=group).item(), _DECIMALS[quantity])
        lines.append(f"$n$ {count}, $E$ {mean}, $σ$ {deviation}")
    of_all, of_site_welded = lines
    return f"{of_all}\n({of_site_welded})"


def _number_text(value: float, decimals: int) -> str:
    return "–" if np.isnan(value) else f"{value:.{decimals}f}"


def draw_offices(offices: pd.DataFrame, regions: list[str], eras: list[str]) -> Figure:
    """Fig. 9: two panels for each quantity, stacked by era and by region."""
    # Unlike Fig. 5, this figure leaves out no large Cb T1.
    offices = offices.assign(strength_period=offices["any_strength_period"])
    by_era = {era_name(era): select(offices, era=era) for era in eras}
    by_region = {plain(translated(region)): select(offices, region) for region in regions}
    looks = layer_looks({name: name for name in [*by_era, *by_region]})
    labels = {
        "height": tr("Height (m)"),
        "period": tr("$T_1$ (s)"),
        "strength_period": statistic_name("strength_period"),
        "floor_area": tr("Typical floor area (m²)"),
    }

    figure, grid = panels(
        2 * len(labels), height=42 if is_narrow() else 50, narrowest=30, across=2 if is_narrow() else 4
    )
    pairs = zip(grid[::2], grid[1::2], strict=True) if is_narrow() else zip(grid[:4], grid[4:], strict=True)
    for (era_axes, region_axes), letter, (quantity, label) in zip(pairs, "abcd", labels.items(), strict=True):
        edges = _bin_edges(offices, quantity)
        tallest = max(_bin_counts(offices, quantity, edges).max(), 1)
        era_axes.set_title(tr("({letter}) By era", letter=letter))
        region_axes.set_title(tr("({letter}) By region", letter=letter))
        for axes, groups in ((era_axes, by_era), (region_axes, by_region)):
            _draw_stacked_histogram(axes, groups, quantity, edges, looks)
            axes.set(xlabel=label, ylim=(0, 1.05 * tallest))
    legend_of_layers(figure, looks)
    return figure


def _draw_stacked_histogram(
    axes: Axes, groups: dict[str, pd.DataFrame], quantity: str, edges: np.ndarray, looks: Looks
) -> None:
    bottom = np.zeros(len(edges) - 1)
    for name, buildings in groups.items():
        counts = _bin_counts(buildings, quantity, edges)
        axes.bar(edges[:-1], counts, np.diff(edges), bottom=bottom, align="edge", **looks[name])
        bottom += counts
    count_axis(axes)
    axes.grid(False, axis="x")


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
