"""Drawings of a space frame: its plan, and the elevation of one line with the hinges on it."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from taishin.constants import Axis
from taishin.models.space.description import Node, label
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.style import COLOURS, GREY

Point = tuple[float, float]

_WALL_FILL = "#d9d9d9"
_UNIT_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
# The label, the marker and the colour of a hinge, by the variable that says whether it has yielded.
_HINGES = {
    "beam_ductility": ("Beam end", "o", COLOURS[0]),
    "column_yield": ("Column bars", "s", COLOURS[1]),
    "wall_yield": ("Wall bars", "^", COLOURS[2]),
}


def draw_plan(axes: Axes, model: SpaceFrame, level: int = 1) -> None:
    """Draw the columns and walls of one storey, with the beams above it."""
    geometry = model.geometry
    grid = model.grid
    beams = []
    walls = []
    for axis, (start, end) in geometry.bays():
        segment = [grid.position(start), grid.position(end)]
        if geometry.beam(level, axis, start):
            beams.append(segment)
        if geometry.wall(level, axis, start):
            walls.append(segment)
    columns = []
    for node in grid.nodes:
        column = geometry.column(level, node)
        if column:
            columns.append(grid.position(node) + _UNIT_SQUARE * column.size)

    axes.add_collection(LineCollection(beams, color=GREY))
    axes.add_collection(LineCollection(walls, color=COLOURS[0], linewidth=3))
    axes.add_collection(PolyCollection(columns, color="black", zorder=3))
    axes.set(xlabel="x (m)", ylabel="y (m)", aspect="equal", xticks=grid.x, yticks=grid.y)
    axes.margins(0.06, 0.25)


def draw_elevation(
    axes: Axes,
    model: SpaceFrame,
    axis: Axis,
    line: int,
    state: xr.Dataset | None = None,
) -> None:
    """Draw the frame that runs along `axis` on the grid line with the index `line`.

    A negative index counts from the last line. `state`, from `hinge_state`, marks what has yielded.
    """
    frame = _frame_on_line(model, axis, line, state)
    walls = PolyCollection(frame.walls, facecolor=_WALL_FILL, edgecolor=GREY, linewidth=0.6)
    axes.add_collection(walls)
    axes.add_collection(LineCollection(frame.members, color=GREY, linewidth=0.9))
    for variable, (name, marker, colour) in _HINGES.items():
        if frame.hinges[variable]:
            places, heights = np.transpose(frame.hinges[variable])
            axes.plot(places, heights, marker, color=colour, markersize=2.8, label=name)
    axes.margins(0.08, 0.04)
    axes.set(xlabel=f"{axis} (m)", aspect="equal", ylim=(0, None))
    axes.grid(False)


@dataclass
class _Frame:
    """The shapes of one elevation."""

    state: xr.Dataset | None
    members: list[list[Point]] = field(default_factory=list)
    walls: list[list[Point]] = field(default_factory=list)
    hinges: dict[str, list[Point]] = field(default_factory=lambda: defaultdict(list))

    def add_hinges(self, variable: str, ends: list[Point], **member: Any) -> None:
        """Mark those ends of a member at which `variable` has reached 1."""
        if self.state is None:
            return
        ratios = self.state[variable].sel(member).values
        for end, ratio in zip(ends, ratios, strict=True):
            if ratio >= 1:
                self.hinges[variable].append(end)


def _frame_on_line(model: SpaceFrame, axis: Axis, line: int, state: xr.Dataset | None) -> _Frame:
    geometry = model.geometry
    places = model.grid.x if axis == "x" else model.grid.y
    nodes = _nodes_on_line(model, axis, line)
    floors = np.cumsum([0, *(storey.height for storey in model.storeys)])
    frame = _Frame(state)
    for level in geometry.levels:
        foot = floors[level - 1]
        head = floors[level]
        hinge_heights = _inset(foot, head, 0.2)
        for place, node in zip(places, nodes, strict=True):
            if geometry.column(level, node):
                frame.members.append([(place, foot), (place, head)])
                ends = [(place, height) for height in hinge_heights]
                frame.add_hinges("column_yield", ends, storey=level, column=label(node))
        for index, node in enumerate(nodes[:-1]):
            left = places[index]
            right = places[index + 1]
            bay = label(node, nodes[index + 1])
            if geometry.wall(level, axis, node):
                frame.walls.append([(left, foot), (right, foot), (right, head), (left, head)])
                ends = [((left + right) / 2, height) for height in hinge_heights]
                frame.add_hinges("wall_yield", ends, storey=level, wall=bay)
            if geometry.beam(level, axis, node):
                frame.members.append([(left, head), (right, head)])
                ends = [(place, head) for place in _inset(left, right, 0.15)]
                frame.add_hinges("beam_ductility", ends, storey=level, beam=bay)
    return frame


def _nodes_on_line(model: SpaceFrame, axis: Axis, line: int) -> list[Node]:
    grid = model.grid
    if axis == "x":
        return [(index, line % len(grid.y)) for index in range(len(grid.x))]
    return [(line % len(grid.x), index) for index in range(len(grid.y))]


def _inset(start: float, end: float, share: float) -> tuple[float, float]:
    """Both ends of a member, each moved inwards by a share of its length."""
    inset = share * (end - start)
    return start + inset, end - inset
