"""Drawings of a space frame: its plan, and the elevation of one line with the hinges on it."""

from collections import defaultdict
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from taishin.constants import Axis
from taishin.language import tr
from taishin.models.space.description import Node, label
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.style import COLOURS, GREY, unlisted

Point = tuple[float, float]

ELEVATION_MARGIN = 1.2
"""Beside and above an elevation, in m. It is the same for all, so that neighbours can have one scale."""

_WALL_FILL = "#d9d9d9"
_UNIT_SQUARE = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
# The marker and the colour of a hinge, by the variable that says whether it has yielded.
_HINGES = {
    "beam_ductility": ("o", COLOURS[0]),
    "column_yield": ("s", COLOURS[1]),
    "wall_yield": ("^", "black"),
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

    axes.add_collection(LineCollection(beams, color=GREY, label=tr("Beam")))
    axes.add_collection(LineCollection(walls, color=COLOURS[0], linewidth=2.2, label=tr("Shear wall")))
    axes.add_collection(PolyCollection(columns, color="black", zorder=3, label=tr("Column")))
    axes.set(xlabel="$X$ (m)", ylabel="$Y$ (m)", aspect="equal", xticks=grid.x, yticks=grid.y)
    axes.xaxis.set_major_formatter("{x:g}")
    axes.yaxis.set_major_formatter("{x:g}")
    axes.margins(0.06, 0.3)
    axes.grid(False)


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
    walls = PolyCollection(frame.walls, facecolor=_WALL_FILL, edgecolor=GREY, linewidth=0.5)
    walls.set_label(unlisted(tr("Shear wall")))
    axes.add_collection(walls)
    axes.add_collection(LineCollection(frame.members, color=GREY, linewidth=0.7, label=unlisted(tr("Frame"))))
    for variable, (marker, colour) in _HINGES.items():
        if frame.hinges[variable]:
            places, heights = np.transpose(frame.hinges[variable])
            look: dict[str, Any] = {"color": colour, "markersize": 2.8, "markeredgewidth": 0, "clip_on": False}
            axes.plot(places, heights, marker, label=_hinge_name(variable), **look)
    left, right = axes.dataLim.intervalx
    axes.set(xlim=(left - ELEVATION_MARGIN, right + ELEVATION_MARGIN), ylim=(0, axes.dataLim.y1 + ELEVATION_MARGIN))
    axes.set(xlabel="$X$ (m)" if axis == "x" else "$Y$ (m)", ylabel=tr("Height (m)"), aspect="equal")
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(False)


def hinge_rows(model: SpaceFrame, axis: Axis, line: int, state: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each hinge that `draw_elevation` marks, with the place of its mark."""
    return [
        {
            tr("Direction"): axis.upper(),
            tr("Yielded part"): _hinge_name(variable),
            tr("Position along the frame (m)"): place,
            tr("Height (m)"): height,
        }
        for variable, marks in _frame_on_line(model, axis, line, state).hinges.items()
        for place, height in marks
    ]


def _hinge_name(variable: str) -> str:
    names = {"beam_ductility": tr("Beam end"), "column_yield": tr("Column bars"), "wall_yield": tr("Wall bars")}
    return names[variable]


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
