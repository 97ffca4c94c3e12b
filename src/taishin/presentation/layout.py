"""Figures and their panels, laid out for the width that is in force. Lengths are in millimetres."""

import math
from collections.abc import Mapping, Sequence
from typing import Any

import matplotlib as mpl
from matplotlib.axes import Axes
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.text import Text

from taishin.presentation.fonts import suit_font
from taishin.presentation.style import INCH
from taishin.presentation.wrapping import text_width, wrapped

_NARROW = 130.0
_PAGE_HEIGHT = 220
"""Less a legend and a caption."""
_LOWEST_ROW = 36
_POINTS_IN_AN_INCH = 72


def page_width() -> float:
    return INCH * mpl.rcParams["figure.figsize"][0]


def is_narrow() -> bool:
    """Whether the figure is for one column of a journal, and not for the width of its page."""
    return page_width() < _NARROW


def blank_figure(height: float) -> Figure:
    """For a layout that `panels` cannot give."""
    figure = Figure(figsize=(page_width() / INCH, height / INCH), layout="constrained")
    FigureCanvasAgg(figure)
    return figure


def panels(
    count: int = 1, *, height: float = 55, narrowest: float = 50, across: int | None = None, **options: Any
) -> tuple[Figure, list[Any]]:
    """A figure with `count` panels, in as many rows as they need.

    Label every panel: where axes are shared, the labels that repeat are dropped when the figure is saved.

    Parameters
    ----------
    height
        Of one row, with its labels. Rows that would overfill a page are lower, while they stay legible.
    narrowest
        The least width of a panel, with its labels.
    across
        The most panels in a row.
    options
        For `Figure.subplots`. `width_ratios` counts only if all the panels are in one row.
    """
    most = max(1, min(int(page_width() / narrowest + 1e-6), across or count))
    rows = math.ceil(count / most)
    columns = math.ceil(count / rows)
    if rows > 1:
        options.pop("width_ratios", None)
    lowered = max(_PAGE_HEIGHT / rows, _LOWEST_ROW)
    figure = blank_figure(rows * min(height, lowered))
    grid = list(figure.subplots(rows, columns, squeeze=False, **options).flat)
    for index in range(count, len(grid)):
        grid[index].remove()
        grid[index - columns].xaxis.set_tick_params(labelbottom=True)
    return figure, grid[:count]


def legend_above(
    figure: Figure,
    axes: Sequence[Axes] | None = None,
    *,
    title: str | None = None,
    extra: Mapping[str, Any] | None = None,
) -> None:
    """One legend above the whole figure, in as many rows as it needs. The figure grows by its height.

    It has each label of the `axes` once, and then the handles in `extra`, by label.
    """
    handle_of: dict[str, Any] = {}
    for panel in figure.axes if axes is None else axes:
        handles, labels = panel.get_legend_handles_labels()
        handle_of.update(zip(labels, handles, strict=True))
    handle_of |= extra or {}
    if not handle_of:
        return

    texts = _in_one_size([_legend_text(figure, label) for label in handle_of])
    size = float(texts[0].get_fontsize())
    em = size * figure.dpi / _POINTS_IN_AN_INCH
    handle = em * (mpl.rcParams["legend.handlelength"] + mpl.rcParams["legend.handletextpad"])
    gap = em * mpl.rcParams["legend.columnspacing"]
    room = 0.98 * figure.bbox.width - 2 * em * mpl.rcParams["legend.borderpad"]
    labels = [wrapped(text, text.get_text(), room - handle) for text in texts]
    widths = [handle + text_width(text, label) for text, label in zip(texts, labels, strict=True)]
    columns = _most_columns(widths, gap, room)

    # matplotlib fills a legend by columns, and people read it by rows.
    order = [index for column in range(columns) for index in range(column, len(labels), columns)]
    handles = list(handle_of.values())
    legend = figure.legend(
        [handles[index] for index in order],
        [labels[index] for index in order],
        loc="outside upper center",
        ncols=columns,
        fontsize=size,
        title=title and wrapped(_legend_text(figure, title), title, room),
        title_fontsize=size,
    )
    for text in legend.findobj(Text):
        suit_font(text)
    figure.set_figheight(figure.get_figheight() + legend.get_window_extent().height / figure.dpi)


def _legend_text(figure: Figure, label: str) -> Text:
    """It is measured, and not drawn."""
    text = Text(text=label, fontsize=mpl.rcParams["legend.fontsize"])
    text.set_figure(figure)
    suit_font(text)
    return text


def _in_one_size(texts: list[Text]) -> list[Text]:
    largest = max(float(text.get_fontsize()) for text in texts)
    for text in texts:
        text.set_fontsize(largest)
    return texts


def _most_columns(widths: Sequence[float], gap: float, room: float) -> int:
    """The fewest rows that fit, filled evenly."""
    for rows in range(1, len(widths)):
        columns = math.ceil(len(widths) / rows)
        total = sum(max(widths[column::columns]) for column in range(columns)) + gap * (columns - 1)
        if total <= room:
            return columns
    return 1
