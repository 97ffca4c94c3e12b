"""Figs. 2 and 3: the plan and the elevations of a block."""

from itertools import pairwise
from typing import Any

from matplotlib.figure import Figure

from taishin.language import tr
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.layout import blank_figure, legend_above, page_width, panels
from taishin.presentation.space_frame import ELEVATION_MARGIN, draw_elevation, draw_plan
from taishin.presentation.style import COLOURS, unlisted

_TALLEST = 225
"""In mm, without the legend."""


def plan_figure(model: SpaceFrame) -> Figure:
    grid = model.grid
    height = 12 + 1.43 * (page_width() - 13) * grid.y[-1] / grid.x[-1]
    figure, (axes,) = panels(height=min(height, 100))
    draw_plan(axes, model)
    storey = model.storeys[0]
    look = {"textcoords": "offset points", "ha": "center", "fontsize": "small"}
    half_column = 0.4
    for line, x in enumerate(grid.x):
        column = _member_name(storey.column_at((line, 0)))
        axes.annotate(column, (x, -half_column), (0, -2), va="top", **look)
    for bay, (left, right) in enumerate(pairwise(grid.x)):
        beam = _member_name(storey.in_bay("beams", "x", (bay, 0)))
        axes.annotate(beam, ((left + right) / 2, 0), (0, 1.5), va="bottom", **look)
    ring = {"markersize": 6 + page_width() / 20, "markerfacecolor": "none", "color": COLOURS[1]}
    axes.plot(grid.x[-1], grid.y[-1], "o", label=unlisted(tr("Column studied")), **ring)
    legend_above(figure)
    return figure


def _member_name(section: str | None) -> str:
    """The paper's name of a member, such as C2 for the section C2-1."""
    name, _, _ = str(section).partition("-")
    return name


def elevations_figure(model: SpaceFrame) -> Figure:
    figure, ((frame, wall),) = elevation_pairs(model, rows=1, across=1)
    draw_elevation(frame, model, "x", 0)
    draw_elevation(wall, model, "y", 0)
    frame.set_title(tr("(a) Frame"))
    wall.set_title(tr("(b) Wall"))
    return figure


def elevation_pairs(model: SpaceFrame, rows: int, across: int) -> tuple[Figure, Any]:
    """Pairs of panels at one scale, each for a frame along x and a wall along y."""
    widths = [length + 2 * ELEVATION_MARGIN for length in (model.grid.x[-1], model.grid.y[-1])]
    height = sum(storey.height for storey in model.storeys) + ELEVATION_MARGIN
    # Labels and gaps take these many mm across and up.
    scale = (page_width() - 8 - 5 * across) / (across * sum(widths))
    row_height = min(scale * height + 15, 120, _TALLEST / rows)
    figure = blank_figure(rows * row_height)
    grid = figure.subplots(rows, 2 * across, squeeze=False, sharey=True, width_ratios=widths * across)
    return figure, grid.reshape(-1, 2)
