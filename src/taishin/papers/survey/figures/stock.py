"""The paper's Figs. 1 to 6, 8 and 9, drawn from a user's buildings."""

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.assessment.survey.buildings import CORES
from taishin.assessment.survey.grouping import ALL_ERAS, Grouping
from taishin.assessment.survey.joints import DIAPHRAGM_CODES, SHOP, SITE
from taishin.assessment.survey.sections import BEAM_CODES, COLUMN_CODES
from taishin.assessment.survey.statistics import counted_stock, select, site_welded
from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.papers.survey.published import Printed
from taishin.papers.survey.tables import era_name
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels, plain, wrapped_panels

AXIS_LABELS = {
    "height": "Height (m)",
    "period": "$T_1$ (s)",
    "strength_period": "$C_b\\,T_1$ (s)",
    "floor_area": "Typical floor area (m²)",
    "period_height": "$\\alpha = T_1 / H$ (s/m)",
}
_BIN_WIDTHS = {"height": 20, "period": 1, "strength_period": 0.05, "floor_area": 1000, "period_height": 0.0025}
_NAMES = {NOT_STATED: "Not stated", UNREAD: "Not read"}
_GREYS = {NOT_STATED: "#dddddd", UNREAD: GREY}
_FAMILIES = {"B": "box", "H": "H", "P": "round", "C": "cruciform", "E": "L or T"}


def stock_figures(data: xr.Dataset, printed: Printed, grouping: Grouping) -> Iterator[Plot]:
    stock, eras, regions = counted_stock(data), data["era"].values.tolist(), data["region"].values.tolist()
    of = f"the study's {len(stock)} buildings"
    yield Plot("fig01-sections", f"Fig. 1. The shapes of the members of {of}, by Table 1.", _sections(stock, eras))
    figure, ((axes,),) = panels(width=6.0)
    _shares(axes, stock, "diaphragm", DIAPHRAGM_CODES, eras)
    yield Plot("fig02-diaphragms", f"Fig. 2. The through members of {of}, by Table 2.", _with_legend(figure))
    yield Plot("fig03-welds", f"Fig. 3. Where the beam ends of {of} are welded.", _welds(stock, regions, eras, printed))
    caption = "Fig. 4. The shapes of column and beam in the site-welded buildings."
    yield Plot("fig04-combinations", caption, _combinations(site_welded(stock), eras))

    reading = "Each panel gives the count n, mean E and standard deviation σ, with the site-welded ones' in brackets."
    caption = f"Fig. 5. Cb T1 of {of}, up to {data['largest_strength_period'].item():g} s. {reading}"
    yield Plot("fig05-strength-period", caption, _histograms(data, stock, "strength_period", printed))
    caption = f"Fig. 6. T1 / H of {of}. {reading}"
    yield Plot("fig06-period-height", caption, _histograms(data, stock, "period_height", printed))

    offices = stock[stock["office"] & (stock["building_region"] != "")]
    bands = [
        f"{name} {one.periods[0]:g} to {one.periods[1]:g} s" for name, one in grouping.regions.items() if one.periods
    ]
    caption = f"Fig. 8. The cores of the regions' offices{', within periods of ' if bands else ''}{', '.join(bands)}."
    yield Plot("fig08-cores", caption, _cores(offices, grouping, eras[:-1]))
    caption = "Fig. 9. The regions' site-welded offices, by era and by region."
    yield Plot("fig09-offices", caption, _offices(site_welded(offices), regions[1:], eras[:-1]))


def _with_legend(figure: Figure, columns: int = 7) -> Figure:
    if any(axes.get_legend_handles_labels()[0] for axes in figure.axes):
        legend_above(figure, columns=columns)
    return figure


def _colours(codes: Sequence[str]) -> dict[str, Any]:
    coded = [code for code in codes if code not in _GREYS]
    palette = COLOURS if len(coded) < len(COLOURS) else mpl.colormaps["viridis"](np.linspace(0, 1, len(coded)))
    return dict(zip(coded, palette, strict=False)) | _GREYS


def _stack(axes: Axes, heights: Mapping[str, np.ndarray], ticks: Sequence[str], names: Mapping[str, str]) -> None:
    bottom, colours = np.zeros(len(ticks)), _colours(list(heights))
    for code, height in heights.items():
        if height.any():
            label = _NAMES.get(code) or names.get(code, code)
            axes.bar(
                range(len(ticks)), height, bottom=bottom, color=colours[code], edgecolor="white", lw=0.5, label=label
            )
            bottom += height
    axes.set_xticks(range(len(ticks)), ticks)
    axes.set_xlim(-0.6, len(ticks) - 0.4)


def _counts(groups: Sequence[pd.DataFrame], name: str, codes: Sequence[str]) -> dict[str, np.ndarray]:
    return {code: np.array([(group[name] == code).sum() for group in groups]) for code in codes}


def _shares(axes: Axes, stock: pd.DataFrame, name: str, codes: Sequence[str], eras: list[str], **names: str) -> None:
    groups = [select(stock, era=era) for era in eras]
    totals = np.array([len(group) for group in groups])
    shares = {code: 100 * count / np.maximum(totals, 1) for code, count in _counts(groups, name, codes).items()}
    _stack(axes, shares, [f"{era}\n({total})" for era, total in zip(eras, totals, strict=True)], names)
    axes.set(xlabel="Era (buildings)", ylabel="Share (%)", ylim=(0, 100))


def _sections(stock: pd.DataFrame, eras: list[str]) -> Figure:
    figure, (row,) = panels(1, 2, 3.0)
    members = (("(a) Columns", "column_shape", COLUMN_CODES), ("(b) Beams", "beam_shape", BEAM_CODES))
    for axes, (title, name, codes) in zip(row, members, strict=True):
        _shares(axes, stock, name, codes, eras)
        axes.set_title(title)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), reverse=True)
    return figure


def _welds(stock: pd.DataFrame, regions: list[str], eras: list[str], printed: Printed) -> Figure:
    figure, grid = wrapped_panels(len(regions), 2, 2.3)
    for axes, region in zip(grid, regions, strict=True):
        _shares(axes, select(stock, region), "weld", (SITE, SHOP, *_NAMES), eras, S="On site", F="In the shop")
        axes.set_title(plain(region))
        for count in printed.counts:
            if count.region == region and count.era == ALL_ERAS:
                axes.plot(len(eras) - 1, 100 * count.share, **PUBLISHED | {"label": "On site, in the paper's stock"})
    return _with_legend(figure)


def _combinations(stock: pd.DataFrame, eras: list[str]) -> Figure:
    def pair(column: str, beam: str) -> str:
        if UNREAD in (column, beam) or NOT_STATED in (column, beam):
            return UNREAD if UNREAD in (column, beam) else NOT_STATED
        # Mixed beams are all of H shapes.
        return f"{_FAMILIES.get(column[0], 'mixed').capitalize()} column, {_FAMILIES.get(beam[0], 'H')} beam"

    stock = stock.assign(
        pair=[pair(*shapes) for shapes in zip(stock["column_shape"], stock["beam_shape"], strict=True)]
    )
    figure, ((axes,),) = panels(height=3.2, width=6.0)
    _shares(
        axes, stock, "pair", [*(one for one in stock["pair"].value_counts().index if one not in _NAMES), *_NAMES], eras
    )
    return _with_legend(figure, 3)


def _bins(values: pd.Series, name: str) -> np.ndarray:
    """Edges at whole widths, rounded so that a value such as 0.3 falls in the bin that starts there."""
    width, known = _BIN_WIDTHS[name], values.dropna()
    first, last = (np.floor(np.round(np.array([known.min(), known.max()]) / width, 9))) if len(known) else (0, 0)
    return (np.arange(first, last + 2) * width).round(9)


def _histograms(data: xr.Dataset, stock: pd.DataFrame, name: str, printed: Printed) -> Figure:
    regions, eras, bins = data["region"].values, data["era"].values, _bins(stock[name], name)
    figure, grid = panels(len(regions), len(eras), 1.6, width=9.0, sharex=True, sharey="row")
    digits = {"count": 0, "mean": 2, "std": 2} if name == "strength_period" else {"count": 0, "mean": 4, "std": 4}
    for row, region in zip(grid, regions, strict=True):
        for axes, era in zip(row, eras, strict=True):
            some, lines = select(stock, region, era), []
            for group, colour, label in ((some, COLOURS[5], "All"), (site_welded(some), COLOURS[0], "Site-welded")):
                axes.stairs(np.histogram(group[name].dropna(), bins)[0], bins, fill=True, color=colour, label=label)
            for symbol, (measure, places) in zip("nEσ", digits.items(), strict=True):
                both = data[f"{name}_{measure}"].sel(region=region, era=era).values
                lines.append("{} {} ({})".format(symbol, *("–" if np.isnan(x) else f"{x:.{places}f}" for x in both)))
            axes.text(0.03, 0.98, "\n".join(lines), transform=axes.transAxes, va="top", fontsize=6.5)
            axes.grid(False)
        tallest = max(np.histogram(select(stock, region)[name].dropna(), bins)[0].max(), 1)
        if moments := printed.moments[name].get(region):
            row[-1].plot(moments["all"][0], 1.08 * tallest, **PUBLISHED | {"label": "Mean of the paper's stock"})
        row[0].set(ylabel=f"{plain(region)}\nBuildings", ylim=(0, 1.7 * tallest))
        row[0].yaxis.set_major_locator(MaxNLocator(4, integer=True))
    for top, bottom, era in zip(grid[0], grid[-1], eras, strict=True):
        top.set_title(era_name(era))
        bottom.set_xlabel(AXIS_LABELS[name])
    return _with_legend(figure)


def _cores(offices: pd.DataFrame, grouping: Grouping, eras: list[str]) -> Figure:
    for name, region in grouping.regions.items():
        if region.periods:
            offices = offices[(offices["building_region"] != name) | offices["period"].between(*sorted(region.periods))]
    figure, ((by_era, by_region),) = panels(1, 2, sharey=True)
    codes, names = (*CORES, *_NAMES), {core: core.capitalize() for core in CORES}
    _stack(by_era, _counts([select(offices, era=era) for era in eras], "core", codes), eras, names)
    groups = [select(offices, region) for region in grouping.regions]
    _stack(by_region, _counts(groups, "core", codes), [plain(region) for region in grouping.regions], names)
    by_era.set(xlabel="Era", ylabel="Buildings", ylim=(0, None))
    by_era.yaxis.set_major_locator(MaxNLocator(integer=True))
    by_region.set_xlabel("Region")
    return _with_legend(figure)


def _offices(offices: pd.DataFrame, regions: list[str], eras: list[str]) -> Figure:
    offices = offices.assign(strength_period=offices["any_strength_period"])
    by_era = {era_name(era): select(offices, era=era) for era in eras}
    by_region = {plain(region): select(offices, region) for region in regions}
    palettes: list[Any] = [mpl.colormaps["Purples"](np.linspace(0.3, 1, len(eras))), COLOURS]
    figure, grid = panels(4, 2, 1.8, sharex="row", sharey="row")
    for row, letter, name in zip(grid, "abcd", ("height", "period", "strength_period", "floor_area"), strict=True):
        bins = _bins(offices[name], name)
        for axes, groups, colours in zip(row, (by_era, by_region), palettes, strict=True):
            values = [group[name].dropna().to_numpy() for group in groups.values()]
            axes.hist(values, bins, stacked=True, label=list(groups), color=colours[: len(groups)], edgecolor="white")
            axes.set(xlabel=f"({letter}) {AXIS_LABELS[name]}", ylim=(0, None))
        row[0].set_ylabel("Buildings")
        row[0].yaxis.set_major_locator(MaxNLocator(4, integer=True))
    return _with_legend(figure)
