"""Figs. 2 and 3: the plan and the elevations of a block."""

from itertools import pairwise

from matplotlib.figure import Figure

from taishin.models.space_frame import SpaceFrame
from taishin.presentation.space_frame import draw_elevation, draw_plan
from taishin.presentation.style import COLOURS, GREY, panels


def plan_figure(model: SpaceFrame) -> Figure:
    figure, ((axes,),) = panels(height=2.6, width=6.5)
    draw_plan(axes, model)
    storey = model.storeys[0]
    grid = model.grid
    for line, x in enumerate(grid.x):
        column = _member_name(storey.column_at((line, 0)))
        axes.annotate(column, (x, 0), (0, -14), textcoords="offset points", ha="center")
    for bay, (left, right) in enumerate(pairwise(grid.x)):
        beam = _member_name(storey.in_bay("beams", "x", (bay, 0)))
        axes.text((left + right) / 2, 0.3, beam, ha="center", color=GREY)
    axes.text(0.4, grid.y[-1] / 2, "Wall", rotation=90, va="center", color=COLOURS[0])
    axes.plot(grid.x[-1], grid.y[-1], "o", markersize=16, markerfacecolor="none", color=COLOURS[1])
    return figure


def _member_name(section: str | None) -> str:
    """The paper's name of a member, such as C2 for the section C2-1."""
    name, _, _ = str(section).partition("-")
    return name


def elevations_figure(model: SpaceFrame) -> Figure:
    widths = (model.grid.x[-1], model.grid.y[-1])
    figure, ((frame, wall),) = panels(1, 2, height=3.0, sharey=True, width_ratios=widths)
    draw_elevation(frame, model, "x", 0)
    draw_elevation(wall, model, "y", 0)
    frame.set_ylabel("Height (m)")
    return figure
