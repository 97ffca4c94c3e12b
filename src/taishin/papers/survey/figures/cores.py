"""Figs. 7 and 8: the layouts of the core, and how many of a user's offices have each."""

from typing import Any

import pandas as pd
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import Grouping
from taishin.assessment.survey.statistics import select
from taishin.language import tr, translated
from taishin.papers.survey.figures.bars import count_axis, count_codes, draw_stacked_bars, layer_looks, legend_of_layers
from taishin.papers.survey.wording import core_name
from taishin.presentation.layout import page_width, panels
from taishin.presentation.style import GREY, plain

_LAYOUTS: dict[str, list[tuple[float, float, float, float]]] = {
    "centre": [(1.0, 0.6, 1.0, 0.8)],
    "side": [(0.8, 1.4, 1.4, 0.6)],
    "ends": [(0, 0, 0.5, 2), (2.5, 0, 0.5, 2)],
}
"""The x, y, width and depth of each core, on a floor of 3 by 2."""


def draw_layouts() -> Figure:
    """Fig. 7: a sketch of each layout in plan."""
    figure, grid = panels(len(_LAYOUTS), height=7 + 0.22 * page_width(), narrowest=10)
    for axes, (name, cores) in zip(grid, _LAYOUTS.items(), strict=True):
        for x, y, width, depth in cores:
            axes.add_patch(Rectangle((x, y), width, depth, color=GREY))
        axes.add_patch(Rectangle((0, 0), 3, 2, fill=False))
        axes.set(title=core_name(name), xlim=(-0.1, 3.1), ylim=(-0.1, 2.1), aspect="equal")
        axes.set_axis_off()
    return figure


def layout_rows() -> list[dict[str, Any]]:
    """The sketch has no scale, so its numbers are shares of the floor."""
    rows: list[dict[str, Any]] = []
    for name, cores in _LAYOUTS.items():
        for _, _, width, depth in cores:
            rows.append(
                {
                    tr("Core layout"): core_name(name),
                    tr("Sketched width over the floor's"): width / 3,
                    tr("Sketched depth over the floor's"): depth / 2,
                }
            )
    return rows


def draw_counts(offices: pd.DataFrame, grouping: Grouping, eras: list[str]) -> Figure:
    """Fig. 8: the number of offices with each layout, by era and by region."""
    offices = _within_period_bands(offices, grouping)
    looks = layer_looks({core: core_name(core) for core in CORES})
    by_era = [select(offices, era=era) for era in eras]
    by_region = [select(offices, region) for region in grouping.regions]
    region_names = [plain(translated(region)) for region in grouping.regions]

    figure, (era_axes, region_axes) = panels(2, height=60, narrowest=40, sharey=True)
    draw_stacked_bars(era_axes, count_codes(by_era, "core", looks), eras, looks)
    draw_stacked_bars(region_axes, count_codes(by_region, "core", looks), region_names, looks)
    count_axis(era_axes)
    tallest = max(1, *map(len, by_era), *map(len, by_region))
    era_axes.set(title=tr("(a) By era"), xlabel=tr("Era"), ylim=(0, 1.05 * tallest))
    region_axes.set(title=tr("(b) By region"), xlabel=tr("Region"))
    legend_of_layers(figure, looks)
    return figure


def _within_period_bands(offices: pd.DataFrame, grouping: Grouping) -> pd.DataFrame:
    """Where a region has a band of periods, leave out its offices that lie outside the band."""
    for name, region in grouping.regions.items():
        if region.periods:
            elsewhere = offices["building_region"] != name
            in_band = offices["period"].between(min(region.periods), max(region.periods))
            offices = offices[elsewhere | in_band]
    return offices
