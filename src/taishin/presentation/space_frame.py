"""Drawings of a space frame: its plan, and the elevation of one line with the hinges on it."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection

from taishin.constants import AXES, Axis
from taishin.models.space.description import Node, label
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.style import COLOURS, GREY

_WALL = "#d9d9d9"
_HINGES = {"Beam end": ("o", COLOURS[0]), "Column bars": ("s", COLOURS[1]), "Wall bars": ("^", COLOURS[2])}


def draw_plan(axes: Axes, model: SpaceFrame, level: int = 1) -> None:
    """One storey, with the beams above it."""
    geometry, grid = model.geometry, model.grid
    for members, style in ((geometry.beam, {"color": GREY}), (geometry.wall, {"color": COLOURS[0], "linewidth": 3})):
        bays = [bay for axis, bay in geometry.bays() if members(level, axis, bay[0])]
        axes.add_collection(LineCollection([[grid.position(node) for node in bay] for bay in bays], **style))
    corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) / 2
    columns = [grid.position(node) + corners * own.size for node in grid.nodes if (own := geometry.column(level, node))]
    axes.add_collection(PolyCollection(columns, color="black", zorder=3))
    axes.set(xlabel="x (m)", ylabel="y (m)", aspect="equal", xticks=grid.x, yticks=grid.y)
    axes.margins(0.06, 0.25)


def draw_elevation(axes: Axes, model: SpaceFrame, axis: Axis, line: int, state: xr.Dataset | None = None) -> None:
    """The frame along `axis` on the `line`-th grid line across it. `state`, from `hinge_state`, marks what yielded."""
    geometry, plane = model.geometry, AXES.index(axis)
    lines, floors = getattr(model.grid, axis), np.cumsum([0, *(storey.height for storey in model.storeys)])
    line %= len(getattr(model.grid, AXES[1 - plane]))
    nodes: list[Node] = [(at, line) if axis == "x" else (line, at) for at in range(len(lines))]
    members, webs, hinges = [], [], {name: [] for name in _HINGES}  # type: ignore[var-annotated]
    for level in geometry.levels:
        foot, head = floors[level - 1 : level + 1]
        ends = _inset(foot, head, 0.2)
        for at, node in enumerate(nodes):
            if geometry.column(level, node):
                members.append([(lines[at], foot), (lines[at], head)])
                places = [(lines[at], end) for end in ends]
                hinges["Column bars"] += _yielded(state, "column_yield", places, storey=level, column=label(node))
        for at, node in enumerate(nodes[:-1]):
            left, right, bay = lines[at], lines[at + 1], label(node, nodes[at + 1])
            if geometry.wall(level, axis, node):
                webs.append([(left, foot), (right, foot), (right, head), (left, head)])
                places = [((left + right) / 2, end) for end in ends]
                hinges["Wall bars"] += _yielded(state, "wall_yield", places, storey=level, wall=bay)
            if geometry.beam(level, axis, node):
                members.append([(left, head), (right, head)])
                places = [(end, head) for end in _inset(left, right, 0.15)]
                hinges["Beam end"] += _yielded(state, "beam_ductility", places, storey=level, beam=bay)
    axes.add_collection(PolyCollection(webs, facecolor=_WALL, edgecolor=GREY, linewidth=0.6))
    axes.add_collection(LineCollection(members, color=GREY, linewidth=0.9))
    for name, (marker, colour) in _HINGES.items():
        if hinges[name]:
            axes.plot(*np.transpose(hinges[name]), marker, color=colour, markersize=2.8, label=name)
    axes.margins(0.08, 0.04)
    axes.set(xlabel=f"{axis} (m)", aspect="equal", ylim=(0, None))
    axes.grid(False)


def _inset(start: float, end: float, share: float) -> tuple[float, float]:
    return start + share * (end - start), end - share * (end - start)


def _yielded(
    state: xr.Dataset | None, name: str, places: list[tuple[float, float]], **member: Any
) -> Iterator[tuple[float, float]]:
    if state is not None:
        yield from (place for place, ratio in zip(places, state[name].sel(member).values, strict=True) if ratio >= 1)
