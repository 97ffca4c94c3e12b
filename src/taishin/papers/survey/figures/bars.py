"""Stacked bars of codes, and their legend."""

from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.presentation.style import COLOURS, GREY, legend_above

MISSING_CODES = (NOT_STATED, UNREAD)
_MISSING_LABELS = {NOT_STATED: "Not stated", UNREAD: "Not read"}
_MISSING_COLOURS = {NOT_STATED: "#dddddd", UNREAD: GREY}


def count_codes(groups: Sequence[pd.DataFrame], item: str, codes: Sequence[str]) -> dict[str, np.ndarray]:
    """For each code, the number of buildings in each group whose `item` has that code."""
    counts = {}
    for code in codes:
        counts[code] = np.array([(buildings[item] == code).sum() for buildings in groups])
    return counts


def draw_stacked_bars(
    axes: Axes, heights: Mapping[str, np.ndarray], ticks: Sequence[str], labels: Mapping[str, str]
) -> None:
    """Draw one bar for each tick, and one layer for each code. A code without a label stands for itself."""
    positions = range(len(ticks))
    colours = _code_colours(list(heights))
    bottom = np.zeros(len(ticks))
    for code, height in heights.items():
        if not height.any():
            continue
        label = _MISSING_LABELS[code] if code in MISSING_CODES else labels.get(code, code)
        axes.bar(positions, height, bottom=bottom, color=colours[code], edgecolor="white", lw=0.5, label=label)
        bottom += height
    axes.set_xticks(positions, ticks)
    axes.set_xlim(-0.6, len(ticks) - 0.4)


def _code_colours(codes: Sequence[str]) -> dict[str, Any]:
    known = [code for code in codes if code not in MISSING_CODES]
    palette: Any = COLOURS
    if len(known) >= len(COLOURS):
        palette = mpl.colormaps["viridis"](np.linspace(0, 1, len(known)))
    colours = dict(zip(known, palette, strict=False))
    colours.update(_MISSING_COLOURS)
    return colours


def add_legend(figure: Figure, columns: int = 7) -> None:
    """Add a legend above the figure, unless it has nothing to list."""
    for axes in figure.axes:
        handles, _ = axes.get_legend_handles_labels()
        if handles:
            legend_above(figure, columns=columns)
            return
