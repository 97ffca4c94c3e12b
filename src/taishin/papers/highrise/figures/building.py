"""Fig. 10: the plan and the elevation of the model."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.highrise.building import schedule, storey_heights
from taishin.papers.highrise.settings import Braces, Tower
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width
from taishin.presentation.style import COLOURS, GREY

_NOTES_WIDTH = 0.62
"""Of the notes beside the elevation, over the building's height."""


def draw_building(tower: Tower, braces: Braces) -> Figure:
    """The plan, and the elevation of a frame along x with its sections."""
    if is_narrow():
        figure = blank_figure(150)
        plan, elevation = figure.subplots(2, height_ratios=(1, 2))
    else:
        figure = blank_figure(0.62 * page_width())
        plan, elevation = figure.subplots(1, 2, width_ratios=(1, 1.3))
    _draw_plan(plan, tower, braces)
    _draw_elevation(elevation, tower, braces)
    for axes in (plan, elevation):
        axes.set_aspect("equal")
        axes.spines[["top", "right"]].set_visible(False)
        axes.grid(False)
    legend_above(figure)
    return figure


def storey_rows(tower: Tower, braces: Braces) -> list[dict[str, Any]]:
    """The numbers of the drawing, by storey."""
    tiers = schedule(tower, "x")
    rows: list[dict[str, Any]] = []
    for index, height in enumerate(storey_heights(tower)):
        column, beam = tiers[index // tower.layout.tier]
        rows.append(
            {
                tr("Storey"): index + 1,
                tr("Storey height (m)"): height,
                tr("Span (m)"): tower.span,
                tr("Column"): column,
                tr("Beam"): beam,
                tr("Bays with dampers"): ", ".join(map(str, braces.bays)),
            }
        )
    return rows


def _draw_plan(axes: Axes, tower: Tower, braces: Braces) -> None:
    layout = tower.layout
    lines = tower.span * np.arange(layout.bays + 1)
    width = lines[-1]
    # The frames stand on column lines that are as evenly spaced as possible.
    frame_indices = np.linspace(0, layout.bays, layout.frames).round().astype(int)
    frames = lines[frame_indices]
    axes.hlines(frames, 0, width, color=GREY, linewidth=0.8, label=tr("Moment frame"))
    axes.vlines(frames, 0, width, color=GREY, linewidth=0.8)
    for bay in braces.bays:
        label = tr("Bays with dampers")
        axes.hlines(frames, lines[bay - 1], lines[bay], color=COLOURS[1], linewidth=2, label=label)

    # The columns of the frames along y mirror those of the frames along x.
    along, across = np.meshgrid(lines, frames)
    x = np.append(along, across)
    y = np.append(across, along)
    axes.plot(x, y, "s", color="black", markersize=3, label=tr("Column"))
    axes.set(title=tr("(a) Plan"), xlabel="X (m)", ylabel="Y (m)", xticks=lines[::2], yticks=lines[::2])


def _draw_elevation(axes: Axes, tower: Tower, braces: Braces) -> None:
    lines = tower.span * np.arange(tower.layout.bays + 1)
    levels = np.cumsum([0, *storey_heights(tower)])
    width = lines[-1]
    roof = levels[-1]
    axes.hlines(levels, 0, width, color=GREY, linewidth=0.6)
    axes.vlines(lines, 0, roof, color="black", linewidth=0.8)

    floors = levels[:-1]
    ceilings = levels[1:]
    for bay in braces.bays:
        chevron = np.linspace(lines[bay - 1], lines[bay], 3)
        axes.plot(chevron, [floors, ceilings, floors], color=COLOURS[1], linewidth=0.5)

    tier_bottoms = floors[:: tower.layout.tier]
    tier_tops = [*tier_bottoms[1:], roof]
    right = width + _NOTES_WIDTH * roof
    for (column, beam), bottom, top in zip(schedule(tower, "x"), tier_bottoms, tier_tops, strict=True):
        axes.text(width + 0.04 * roof, (bottom + top) / 2, f"{column}\n{beam}", va="center", fontsize="small")
        axes.hlines(top, width, right, color=GREY, linewidth=0.4, linestyle=":")
    axes.set(title=tr("(b) Frame along X"), xlabel="X (m)", ylabel=tr("Height (m)"), xticks=[0, width])
    axes.set(xlim=(-0.04 * roof, right), ylim=(0, 1.01 * roof))
