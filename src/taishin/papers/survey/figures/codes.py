"""Figs. 1 to 4 of a user's buildings: the share of each code by era."""

from collections.abc import Mapping, Sequence

import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.survey.grouping import ALL_ERAS
from taishin.assessment.survey.joints import DIAPHRAGM_CODES, SHOP, SITE
from taishin.assessment.survey.sections import BEAM_CODES, COLUMN_CODES
from taishin.assessment.survey.statistics import select
from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.papers.survey.figures.bars import MISSING_CODES, add_legend, count_codes, draw_stacked_bars
from taishin.papers.survey.published import Printed
from taishin.presentation.style import PUBLISHED, panels, plain, wrapped_panels

_WELD_LABELS = {SITE: "On site", SHOP: "In the shop"}
_SHAPE_FAMILIES = {"B": "box", "H": "H", "P": "round", "C": "cruciform", "E": "L or T"}
"""By the first letter of a shape's code."""


def draw_sections(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 1: the shapes of the columns and of the beams."""
    figure, grid = panels(1, 2, 3.0)
    column_axes, beam_axes = grid.flat
    for axes, title, item, codes in (
        (column_axes, "(a) Columns", "column_shape", COLUMN_CODES),
        (beam_axes, "(b) Beams", "beam_shape", BEAM_CODES),
    ):
        _draw_shares(axes, stock, item, codes, eras)
        axes.set_title(title)
        axes.legend(loc="upper left", bbox_to_anchor=(1, 1), reverse=True)
    return figure


def draw_diaphragms(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 2: the member that passes through the joint, and the kind of diaphragm."""
    figure, grid = panels(width=6.0)
    _draw_shares(grid[0, 0], stock, "diaphragm", DIAPHRAGM_CODES, eras)
    add_legend(figure)
    return figure


def draw_welds(stock: pd.DataFrame, regions: list[str], eras: list[str], printed: Printed) -> Figure:
    """Fig. 3: site and shop welding in each region, with the paper's share over all eras."""
    figure, grid = wrapped_panels(len(regions), 2, 2.3)
    codes = (SITE, SHOP, *MISSING_CODES)
    published_style = PUBLISHED | {"label": "On site, in the paper's stock"}
    for axes, region in zip(grid, regions, strict=True):
        _draw_shares(axes, select(stock, region), "weld", codes, eras, _WELD_LABELS)
        axes.set_title(plain(region))
        for count in printed.counts:
            if count.region == region and count.era == ALL_ERAS:
                axes.plot(len(eras) - 1, 100 * count.share, **published_style)
    add_legend(figure)
    return figure


def draw_combinations(stock: pd.DataFrame, eras: list[str]) -> Figure:
    """Fig. 4: the pairs of column and beam shapes, with the commonest at the bottom."""
    shapes = zip(stock["column_shape"], stock["beam_shape"], strict=True)
    stock = stock.assign(pair=[_pair_name(column, beam) for column, beam in shapes])
    commonest_first = stock["pair"].value_counts().index
    known_pairs = [pair for pair in commonest_first if pair not in MISSING_CODES]

    figure, grid = panels(height=3.2, width=6.0)
    _draw_shares(grid[0, 0], stock, "pair", [*known_pairs, *MISSING_CODES], eras)
    add_legend(figure, columns=3)
    return figure


def _pair_name(column: str, beam: str) -> str:
    if UNREAD in (column, beam):
        return UNREAD
    if NOT_STATED in (column, beam):
        return NOT_STATED
    column_family = _SHAPE_FAMILIES.get(column[0], "mixed")
    # Mixed beams are all of H shapes.
    beam_family = _SHAPE_FAMILIES.get(beam[0], "H")
    return f"{column_family.capitalize()} column, {beam_family} beam"


def _draw_shares(
    axes: Axes,
    stock: pd.DataFrame,
    item: str,
    codes: Sequence[str],
    eras: list[str],
    labels: Mapping[str, str] | None = None,
) -> None:
    """Draw the share of each code of `item` in each era, with the era's number of buildings below."""
    groups = [select(stock, era=era) for era in eras]
    totals = np.array([len(buildings) for buildings in groups])
    counts = count_codes(groups, item, codes)
    shares = {code: 100 * count / np.maximum(totals, 1) for code, count in counts.items()}
    ticks = [f"{era}\n({total})" for era, total in zip(eras, totals, strict=True)]
    draw_stacked_bars(axes, shares, ticks, labels or {})
    axes.set(xlabel="Era (buildings)", ylabel="Share (%)", ylim=(0, 100))
