"""The plan and the elevation of the model."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.highrise.building import schedule, storey_heights
from taishin.papers.highrise.settings import Braces, Tower
from taishin.presentation.style import COLOURS, GREY, panels


def building_figure(tower: Tower, braces: Braces) -> Figure:
    figure, grid = panels(1, 2, 5.2, width_ratios=(1, 1.25))
    _plan(grid[0, 0], tower, braces)
    _elevation(grid[0, 1], tower, braces)
    for axes in grid.flat:
        axes.set_aspect("equal")
        axes.grid(False)
    figure.legend(loc="outside upper center", ncols=3)
    return figure


def _plan(axes: Axes, tower: Tower, braces: Braces) -> None:
    layout = tower.layout
    lines = tower.span * np.arange(layout.bays + 1)
    frames = lines[np.linspace(0, layout.bays, layout.frames).round().astype(int)]
    axes.hlines(frames, 0, lines[-1], color=GREY, linewidth=0.8, label="Moment frame")
    axes.vlines(frames, 0, lines[-1], color=GREY, linewidth=0.8)
    for bay in braces.bays:
        label = "Bay with dampers" if bay == braces.bays[0] else ""
        axes.hlines(frames, lines[bay - 1], lines[bay], color=COLOURS[1], linewidth=2, label=label)
    along, across = (grid.ravel() for grid in np.meshgrid(lines, frames))
    axes.plot([*along, *across], [*across, *along], "s", color="black", markersize=3, label="Column")
    axes.set(title="Plan", xlabel="x (m)", ylabel="y (m)")


def _elevation(axes: Axes, tower: Tower, braces: Braces) -> None:
    lines, floors = tower.span * np.arange(tower.layout.bays + 1), np.cumsum([0, *storey_heights(tower)])
    axes.hlines(floors, 0, lines[-1], color=GREY, linewidth=0.6)
    axes.vlines(lines, 0, floors[-1], color="black", linewidth=0.8)
    for bay in braces.bays:
        chevron = np.linspace(lines[bay - 1], lines[bay], 3)
        axes.plot(chevron, [floors[:-1], floors[1:], floors[:-1]], color=COLOURS[1], linewidth=0.5)
    bottoms = floors[: -1 : tower.layout.tier]
    for (column, beam), bottom, top in zip(schedule(tower, "x"), bottoms, [*bottoms[1:], floors[-1]], strict=True):
        axes.text(lines[-1] + 4, (bottom + top) / 2, f"{column}\n{beam}", va="center", fontsize=7)
        axes.hlines(top, lines[-1] + 2, lines[-1] + 50, color=GREY, linewidth=0.4, linestyle=":")
    axes.set(title="A frame along x", xlabel="x (m)", ylabel="Height (m)", ylim=(0, None), xticks=lines[::2])
