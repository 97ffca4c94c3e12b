"""One style for every figure.

The colours are those of Okabe and Ito, which colour-blind readers can tell apart.
"""

import math
from collections.abc import Sequence
from typing import Any

import matplotlib as mpl
import numpy as np
from cycler import cycler
from matplotlib.axes import Axes
from matplotlib.figure import Figure

COLOURS = ("#0072B2", "#D55E00", "#009E73", "#CC79A7", "#E69F00", "#56B4E9", "#000000")
GREY = "#777777"
PUBLISHED: dict[str, Any] = {
    "color": "black",
    "marker": "D",
    "markerfacecolor": "none",
    "linestyle": "none",
    "label": "Published",
}
"""How to draw a value from a paper: `axes.plot(x, y, **PUBLISHED)`."""
COLLAPSED: dict[str, Any] = {
    "color": COLOURS[1],
    "marker": "x",
    "markersize": 7,
    "linestyle": "none",
    "label": "Collapsed",
}
"""How to mark a case that collapsed."""
PAGE_WIDTH = 7.2
"""In inches."""

mpl.rcParams.update(
    {
        "axes.prop_cycle": cycler(color=COLOURS),
        "axes.grid": True,
        "axes.axisbelow": True,
        "axes.spines.top": False,
        "axes.spines.right": False,
        "axes.titlesize": 9,
        "font.size": 8,
        "grid.color": "#e4e4e4",
        "grid.linewidth": 0.6,
        "legend.frameon": False,
        "lines.linewidth": 1.2,
        "lines.markersize": 4,
        "pdf.fonttype": 42,
        "savefig.dpi": 160,
    }
)


def panels(
    rows: int = 1,
    columns: int = 1,
    height: float = 2.8,
    **options: Any,
) -> tuple[Figure, Any]:
    """A figure, and its axes as a 2D array.

    `height` is that of one row, in inches. Several panels fill the page's width, unless the option
    `width` is given. The other options go to `Figure.subplots`.
    """
    default_width = PAGE_WIDTH if columns > 1 or rows > 1 else 0.7 * PAGE_WIDTH
    width = options.pop("width", default_width)
    figure = Figure(figsize=(width, rows * height), layout="constrained")
    return figure, figure.subplots(rows, columns, squeeze=False, **options)


def wrapped_panels(
    count: int,
    across: int,
    height: float = 2.8,
    **options: Any,
) -> tuple[Figure, list[Any]]:
    """A figure, and a list of exactly `count` panels in rows of at most `across`."""
    rows = math.ceil(count / across)
    figure, grid = panels(rows, min(count, across), height, **options)
    for unused in grid.flat[count:]:
        unused.remove()
    return figure, list(grid.flat[:count])


def ramp(count: int) -> Any:
    """Colours for an ordered series."""
    return mpl.colormaps["viridis"](np.linspace(0, 0.88, count))


def plain(text: object) -> str:
    """A user's text, made safe for matplotlib.

    matplotlib reads text between dollar signs as mathematics, and leaves a label that starts with
    an underscore out of the legend.
    """
    escaped = str(text).replace("$", r"\$")
    return f" {escaped}" if escaped.startswith("_") else escaped


def legend_above(
    figure: Figure, axes: Sequence[Axes] | None = None, columns: int = 6, title: str | None = None
) -> None:
    """Put one legend above the whole figure, with each label once."""
    handle_of: dict[str, Any] = {}
    for panel in figure.axes if axes is None else axes:
        handles, labels = panel.get_legend_handles_labels()
        handle_of.update(zip(labels, handles, strict=True))
    figure.legend(
        handle_of.values(),
        handle_of.keys(),
        loc="outside upper center",
        ncols=min(columns, len(handle_of)),
        title=title,
    )
