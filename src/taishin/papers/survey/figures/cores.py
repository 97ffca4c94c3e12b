"""Figs. 7 and 8: the layouts of the core, and how many of a user's offices have each."""

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import select
from taishin.papers.survey.figures.bars import MISSING_CODES, add_legend, count_codes, draw_stacked_bars
from taishin.presentation.style import GREY, panels, plain

_LAYOUTS: dict[str, list[tuple[float, float, float, float]]] = {
    "Centre": [(1.0, 0.6, 1.0, 0.8)],
    "Side": [(0.8, 1.4, 1.4, 0.6)],
    "Ends": [(0, 0, 0.5, 2), (2.5, 0, 0.5, 2)],
}
"""The x, y, width and depth of each core, on a floor of 3 by 2."""


def draw_layouts() -> Figure:
    """Fig. 7: a sketch of each layout in plan."""
    figure, grid = panels(1, len(_LAYOUTS), 1.7)
    for axes, (name, cores) in zip(grid.flat, _LAYOUTS.items(), strict=True):
        for x, y, width, depth in cores:
            axes.add_patch(Rectangle((x, y), width, depth, color=GREY))
        axes.add_patch(Rectangle((0, 0), 3, 2, fill=False))
        axes.set(title=name, xlim=(-0.1, 3.1), ylim=(-0.1, 2.1), aspect="equal")
        axes.set_axis_off()
    return figure


def draw_counts(offices: pd.DataFrame, grouping: Grouping, eras: list[str]) -> Figure:
    """Fig. 8: the number of offices with each layout, by era and by region."""
    offices = _within_period_bands(offices, grouping)
    codes = (*CORES, *MISSING_CODES)
    labels = {core: core.capitalize() for core in CORES}
    by_era = [select(offices, era=era) for era in eras]
    by_region = [select(offices, region) for region in grouping.regions]
    region_names = [plain(region) for region in grouping.regions]

    figure, grid = panels(1, 2, sharey=True)
    era_axes, region_axes = grid.flat
    draw_stacked_bars(era_axes, count_codes(by_era, "core", codes), eras, labels)
    draw_stacked_bars(region_axes, count_codes(by_region, "core", codes), region_names, labels)
    era_axes.set(xlabel="Era", ylabel="Buildings", ylim=(0, None))
    era_axes.yaxis.set_major_locator(MaxNLocator(integer=True))
    region_axes.set_xlabel("Region")
    add_legend(figure)
    return figure


def _within_period_bands(offices: pd.DataFrame, grouping: Grouping) -> pd.DataFrame:
    """Where a region has a band of periods, leave out its offices that lie outside the band."""
    for name, region in grouping.regions.items():
        if region.periods:
            elsewhere = offices["building_region"] != name
            in_band = offices["period"].between(min(region.periods), max(region.periods))
            offices = offices[elsewhere | in_band]
    return offices
