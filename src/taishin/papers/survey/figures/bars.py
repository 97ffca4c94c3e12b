"""Stacked bars of codes, in fills that differ in grey too."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
import pandas as pd
from matplotlib.axes import Axes
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.assessment.survey.wording import NOT_STATED, UNREAD
from taishin.language import tr
from taishin.presentation.layout import legend_above
from taishin.presentation.style import COLOURS

Looks = Mapping[str, Mapping[str, Any]]
"""The options of `Axes.bar` for each code."""

MISSING_CODES = (NOT_STATED, UNREAD)
_FILLS = tuple(COLOURS[index] for index in (0, 1, 2, 3, 5, 4))
"""The two blues are kept apart. Greys are for what is missing."""
_HATCHES = ("", "/////", ".....", "xxxxx", "-----", "\\" * 5, "|||||", "+++++", "ooo", "///", "...", "xxx", "\\" * 3)


def fill(index: int) -> dict[str, Any]:
    """The look of one of several layers. The first is dark, and the others are light enough to show their hatch."""
    colour = np.array(to_rgb(_FILLS[index % len(_FILLS)]))
    hatch = _HATCHES[index % len(_HATCHES)]
    return _outlined(tuple(0.45 + 0.55 * colour) if hatch else tuple(colour)) | {"hatch": hatch}


def layer_looks(labels: Mapping[str, str]) -> dict[str, dict[str, Any]]:
    """The look and the label of each code, from the bottom up. The codes for what is missing come last."""
    looks = {code: fill(index) | {"label": label} for index, (code, label) in enumerate(labels.items())}
    looks[NOT_STATED] = _outlined("0.9") | {"label": tr("Not stated")}
    looks[UNREAD] = _outlined("0.65") | {"label": tr("Not read")}
    return looks


def _outlined(colour: Any) -> dict[str, Any]:
    return {"facecolor": colour, "edgecolor": "black", "linewidth": 0.4}


def count_codes(groups: Sequence[pd.DataFrame], item: str, codes: Iterable[str]) -> dict[str, np.ndarray]:
    """For each code, the number of buildings in each group whose `item` has that code."""
    counts = {}
    for code in codes:
        counts[code] = np.array([(buildings[item] == code).sum() for buildings in groups])
    return counts


def draw_stacked_bars(axes: Axes, heights: Mapping[str, np.ndarray], ticks: Sequence[str], looks: Looks) -> None:
    """Draw one bar for each tick, and one layer for each code."""
    positions = range(len(ticks))
    bottom = np.zeros(len(ticks))
    for code, height in heights.items():
        if height.any():
            axes.bar(positions, height, 0.7, bottom=bottom, **looks[code])
            bottom += height
    category_axis(axes, ticks)


def category_axis(axes: Axes, names: Sequence[str]) -> None:
    """The names at 0, 1, 2 and so on, along the horizontal axis."""
    axes.set_xticks(range(len(names)), names)
    axes.set_xlim(-0.6, len(names) - 0.4)
    axes.tick_params(axis="x", length=0)
    axes.grid(False, axis="x")


def count_axis(axes: Axes) -> None:
    """The number of buildings, on the vertical axis."""
    axes.set_ylabel(tr("Buildings"))
    axes.yaxis.set_major_locator(MaxNLocator(4, steps=[1, 2, 5, 10], integer=True, min_n_ticks=1))


def legend_of_layers(figure: Figure, looks: Looks) -> None:
    """The layers that any panel has, in the order in which they are stacked, and then any marks."""
    handles: dict[str, Any] = {}
    for axes in figure.axes:
        drawn, labels = axes.get_legend_handles_labels()
        handles.update(zip(labels, drawn, strict=True))
    in_order = {look["label"]: handles[look["label"]] for look in looks.values() if look["label"] in handles}
    # A hatch needs a taller key than a line does.
    with mpl.rc_context({"legend.handleheight": 1.1}):
        legend_above(figure, [], extra=in_order | handles)
