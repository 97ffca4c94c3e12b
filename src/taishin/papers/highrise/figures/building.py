"""Fig. 10: the plan and the elevation of the model."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.highrise.building import schedule, storey_heights
from taishin.papers.highrise.settings import Braces, Tower
from taishin.presentation.style import COLOURS, GREY, panels


def draw_building(tower: Tower, braces: Braces) -> Figure:
    """The plan, and the elevation of a frame along x with its sections."""
    figure, grid = panels(1, 2, 5.2, width_ratios=(1, 1.25))
    _draw_plan(grid[0, 0], tower, braces)
    _draw_elevation(grid[0, 1], tower, braces)
    for axes in grid.flat:
        axes.set_aspect("equal")
        axes.grid(False)
    figure.legend(loc="outside upper center", ncols=3)
    return figure


def _draw_plan(axes: Axes, tower: Tower, braces: Braces) -> None:
    layout = tower.layout
    lines = tower.span * np.arange(layout.bays + 1)
    width = lines[-1]
    # The frames stand on column lines that are as evenly spaced as possible.
    frame_indices = np.linspace(0, layout.bays, layout.frames).round().astype(int)
    frames = lines[frame_indices]
    axes.hlines(frames, 0, width, color=GREY, linewidth=0.8, label="Moment frame")
    axes.vlines(frames, 0, width, color=GREY, linewidth=0.8)
    for bay in braces.bays:
        label = "Bay with dampers" if bay == braces.bays[0] else ""
        axes.hlines(frames, lines[bay - 1], lines[bay], color=COLOURS[1], linewidth=2, label=label)

    # The columns of the frames along y mirror those of the frames along x.
    along, across = np.meshgrid(lines, frames)
    x = np.append(along, across)
    y = np.append(across, along)
    axes.plot(x, y, "s", color="black", markersize=3, label="Column")
    axes.set(title="Plan", xlabel="x (m)", ylabel="y (m)")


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
    for (column, beam), bottom, top in zip(schedule(tower, "x"), tier_bottoms, tier_tops, strict=True):
        axes.text(width + 4, (bottom + top) / 2, f"{column}\n{beam}", va="center", fontsize=7)
        axes.hlines(top, width + 2, width + 50, color=GREY, linewidth=0.4, linestyle=":")
    axes.set(title="A frame along x", xlabel="x (m)", ylabel="Height (m)", ylim=(0, None), xticks=lines[::2])
