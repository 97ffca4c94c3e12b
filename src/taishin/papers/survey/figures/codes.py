"""Figs. 1 to 4 of a user's buildings: the share of each code by era."""

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.survey.grouping import ALL_ERAS
from taishin.assessment.survey.joints import SHOP, SITE
from taishin.assessment.survey.statistics import select
from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.language import listed, tr, translated
from taishin.papers.survey.figures.bars import (
    MISSING_CODES,
    Looks,
    count_codes,
    draw_stacked_bars,
    layer_looks,
    legend_of_layers,
)
from taishin.papers.survey.published import Printed
from taishin.papers.survey.wording import short_era_name
from taishin.presentation.layout import is_narrow, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import published


def draw_sections(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 1: the shapes of the columns and of the beams."""
    looks = layer_looks(_shape_labels())
    figure, (column_axes, beam_axes) = panels(2, height=66, narrowest=40, sharey=True)
    _draw_shares(column_axes, stock, "column_shape", eras, looks)
    _draw_shares(beam_axes, stock, "beam_shape", eras, looks)
    column_axes.set_title(tr("(a) Columns"))
    beam_axes.set_title(tr("(b) Beams"))
    legend_of_layers(figure, looks)
    return figure


def _shape_labels() -> dict[str, str]:
    """Of the codes of Table 1, for columns and beams alike."""
    return {
        "B": tr("B: rolled box"),
        "Bw": tr("Bw: welded box"),
        "Bc": tr("Bc: cold-formed box"),
        "Bh": tr("Bh: hot-formed box"),
        "H": tr("H: rolled H"),
        "Hw": tr("Hw: welded H"),
        "Hh": tr("Hh: castellated H"),
        "P": tr("P: pipe"),
        "Pg": tr("Pg: cast pipe"),
        "Pc": tr("Pc: cold-formed pipe"),
        "Cr": tr("Cr: cruciform"),
        "E": tr("E: L or T"),
        "M": tr("M: several shapes"),
    }


def draw_diaphragms(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 2: the member that passes through the joint, and the kind of diaphragm."""
    labels: dict[str, str] = {
        "Ct": tr("Ct: through diaphragm"),
        "Ci": tr("Ci: inner diaphragm"),
        "Co": tr("Co: outer diaphragm"),
        "C": tr("C: through column, diaphragm not stated"),
        "B": tr("B: through beam"),
    }
    return _share_figure(stock, "diaphragm", eras, layer_looks(labels))


def draw_welds(stock: pd.DataFrame, regions: list[str], eras: list[str], printed: Printed) -> Figure:
    """Fig. 3: site and shop welding in each region, with the paper's share over all eras."""
    looks = layer_looks({SITE: tr("Welded on site"), SHOP: tr("Welded in the shop")})
    mark = published(label=tr("On site, in the paper's stock"), markerfacecolor="white")
    figure, grid = panels(len(regions), height=54, narrowest=40, sharey=True)
    for panel, (axes, region) in enumerate(zip(grid, regions, strict=False)):
        _draw_shares(axes, select(stock, region), "weld", eras, looks)
        axes.set_title(lettered(panel, translated(region)))
        for count in printed.counts:
            if count.region == region and count.era == ALL_ERAS:
                axes.plot(len(eras) - 1, 100 * count.share, **mark)
    legend_of_layers(figure, looks)
    return figure


def draw_combinations(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 4: the pairs of column and beam shapes, with the commonest at the bottom."""
    shapes = zip(stock["column_shape"], stock["beam_shape"], strict=True)
    stock = stock.assign(pair=[_pair_code(column, beam) for column, beam in shapes])
    commonest_first = stock["pair"].value_counts().index
    labels = {pair: _pair_label(*pair) for pair in commonest_first if pair not in MISSING_CODES}
    return _share_figure(stock, "pair", eras, layer_looks(labels))


def _pair_code(column: str, beam: str) -> str:
    """The first letter of a shape's code is its family."""
    if UNREAD in (column, beam):
        return UNREAD
    if NOT_STATED in (column, beam):
        return NOT_STATED
    # Mixed beams are all of H shapes.
    return column[0] + beam[0].replace("M", "H")


def _pair_label(column: str, beam: str) -> str:
    columns = {
        "B": tr("Box column"),
        "H": tr("H column"),
        "P": tr("Round column"),
        "C": tr("Cruciform column"),
        "M": tr("Mixed columns"),
    }
    beams = {"B": tr("box beam"), "H": tr("H beam"), "E": tr("L or T beam")}
    return listed([columns[column], beams[beam]])


def _share_figure(stock: pd.DataFrame, item: str, eras: list[str], looks: Looks) -> Figure:
    figure, (axes,) = panels(height=60 if is_narrow() else 75)
    _draw_shares(axes, stock, item, eras, looks)
    legend_of_layers(figure, looks)
    return figure


def _draw_shares(axes: Axes, stock: pd.DataFrame, item: str, eras: list[str], looks: Looks) -> None:
    """Draw the share of each code of `item` in each era, with the era's number of buildings below."""
    groups = [select(stock, era=era) for era in eras]
    totals = np.array([len(buildings) for buildings in groups])
    counts = count_codes(groups, item, looks)
    shares = {code: 100 * count / np.maximum(totals, 1) for code, count in counts.items()}
    ticks = [f"{short_era_name(era)}\n({total})" for era, total in zip(eras, totals, strict=True)]
    draw_stacked_bars(axes, shares, ticks, looks)
    axes.set(xlabel=tr("Era (buildings)"), ylabel=tr("Share of the buildings (%)"), ylim=(0, 100))
