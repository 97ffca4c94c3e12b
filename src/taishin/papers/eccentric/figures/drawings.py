"""Plans and elevations of the buildings, to scale."""

from collections.abc import Sequence
from itertools import accumulate
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection, PolyCollection
from matplotlib.colors import to_rgba

from taishin.arrays import Floats
from taishin.language import tr
from taishin.papers.eccentric.building import (
    FRAMES,
    X_FRAMES,
    Y_FRAMES,
    floor_properties,
    floors_around,
    floors_beside,
    grid_line,
    runs_along_x,
)
from taishin.papers.eccentric.settings import BAYS, Design, Walls
from taishin.presentation.style import COLOURS, GREY, unlisted

EDGE_FRAMES = ("Y1", "Y6", "X1", "X6")

_WALL_COLOUR = COLOURS[1]
_SPANDREL_COLOUR = COLOURS[5]
# The number of a beam's sides that have a floor.
_PERIMETER = 1
_INNER = 2


def draw_plan(axes: Axes, design: Design, walls: Walls) -> None:
    inner_beams = _beam_segments(design, _INNER)
    perimeter_beams = _beam_segments(design, _PERIMETER)
    columns = _beam_segments(design, _PERIMETER, _INNER).reshape(-1, 2)
    _draw_segments(axes, inner_beams, color="black", linewidth=0.6, label=tr("Beam"))
    _draw_segments(axes, perimeter_beams, color=_SPANDREL_COLOUR, linewidth=2, label=tr("Beam with spandrel"))
    _draw_segments(axes, _wall_segments(design, walls), color=_WALL_COLOUR, linewidth=4.5, label=tr("Shear wall"))
    axes.plot(*np.unique(columns, axis=0).T, "ks", markersize=2.5, label=tr("Column"))
    axes.plot(*floor_properties(design)["centre"], "kx", markersize=5, markeredgewidth=1, label=tr("Centre of mass"))
    axes.set(xlim=_plan_limits(design, 0.25), ylim=_plan_limits(design, 0.25))
    _label_frames(axes, design)


def draw_displaced_roof(axes: Axes, design: Design, walls: Walls, roof: Sequence[float], axis: float) -> None:
    """Draw the roof with its displacement enlarged to half a span, and the principal axis.

    `roof` is the x, y and rotation at the centre of mass. `axis` is in degrees counter-clockwise from x.
    """
    x, y, rotation = roof
    centre = np.array(floor_properties(design)["centre"])

    def displacement(points: Floats) -> Floats:
        arms = points - centre
        return np.stack([x - rotation * arms[..., 1], y + rotation * arms[..., 0]], axis=-1)

    perimeter = _beam_segments(design, _PERIMETER)
    wall_segments = _wall_segments(design, walls)
    enlargement = design.span / 2 / np.linalg.norm(displacement(perimeter), axis=-1).max()
    displaced_perimeter = perimeter + enlargement * displacement(perimeter)
    displaced_walls = wall_segments + enlargement * displacement(wall_segments)
    _draw_segments(axes, perimeter, color=GREY, linewidth=0.6, linestyle=":", label=tr("Roof at rest"))
    _draw_segments(axes, displaced_perimeter, color=COLOURS[0], linewidth=1.2, label=tr("Displaced roof"))
    _draw_segments(axes, displaced_walls, color=_WALL_COLOUR, linewidth=3, label=tr("Shear wall"))

    direction = np.array([np.cos(np.radians(axis)), np.sin(np.radians(axis))])
    half_line = 1.6 * design.span * direction
    axis_ends = np.array([centre - half_line, centre + half_line])
    axes.plot(*axis_ends.T, "k-.", linewidth=0.8, label=tr("Principal axis"))
    axes.set(xlim=_plan_limits(design, 0.7), ylim=_plan_limits(design, 0.7))
    _label_frames(axes, design)


def floor_levels(design: Design) -> list[float]:
    """The heights of the foundation and of each floor, in m."""
    return [0.0, *accumulate(design.heights)]


def draw_elevation(axes: Axes, design: Design, frame: str, wall_bays: list[int]) -> None:
    """Draw the centre lines of a frame's members, with its spandrels and shear walls."""
    roof_level = floor_levels(design)[-1]
    spandrels = _spandrel_panels(design, frame, wall_bays)
    walls = [_panel(design, bay, 0, roof_level) for bay in wall_bays]
    _draw_segments(axes, _centre_lines(design, frame), color="black", linewidth=0.8, label=unlisted(tr("Centre lines")))
    spandrel_colour = to_rgba(_SPANDREL_COLOUR, 0.35)
    axes.add_collection(PolyCollection(spandrels, facecolor=spandrel_colour, label=unlisted(tr("Spandrel wall"))))
    wall_colour = to_rgba(_WALL_COLOUR, 0.6)
    axes.add_collection(PolyCollection(walls, facecolor=wall_colour, label=unlisted(tr("Shear wall"))))

    crossing_frames = X_FRAMES if runs_along_x(frame) else Y_FRAMES
    axes.set_xticks(design.span * np.arange(BAYS + 1), crossing_frames)
    axes.set(ylabel=tr("Height (m)"), xlim=_plan_limits(design, 0.25), ylim=(-0.06 * roof_level, 1.08 * roof_level))
    _as_drawing(axes)


def _centre_lines(design: Design, frame: str) -> Floats:
    """The two ends, in elevation, of each column line and each beam."""
    levels = floor_levels(design)
    span = design.span
    segments = []
    for line, floors in enumerate(floors_around(design.notch, frame)):
        if floors:
            segments.append([(line * span, 0.0), (line * span, levels[-1])])
    for level in levels:
        for bay, sides in enumerate(floors_beside(design.notch, frame)):
            if sides:
                segments.append([(bay * span, level), ((bay + 1) * span, level)])
    return np.array(segments)


def _spandrel_panels(design: Design, frame: str, wall_bays: list[int]) -> list[list[tuple[float, float]]]:
    _, floor_beam_depth = design.beam_size
    _, spandrel_height = design.spandrel_size
    spandrels = []
    for level in floor_levels(design)[:-1]:
        beam_depth = floor_beam_depth if level > 0 else design.foundation_depth
        beam_top = level + beam_depth / 2
        for bay, sides in enumerate(floors_beside(design.notch, frame), 1):
            if sides == _PERIMETER and bay not in wall_bays:
                spandrels.append(_panel(design, bay, beam_top, beam_top + spandrel_height))
    return spandrels


def _panel(design: Design, bay: int, bottom: float, top: float) -> list[tuple[float, float]]:
    """The corners of a panel that spans a bay, counted from 1."""
    left = (bay - 1) * design.span
    right = bay * design.span
    return [(left, bottom), (right, bottom), (right, top), (left, top)]


def _bay_segment(design: Design, frame: str, bay: int) -> Floats:
    """The two ends, in plan, of a bay counted from 1."""
    line = grid_line(frame)
    if runs_along_x(frame):
        return design.span * np.array([[bay - 1, line], [bay, line]])
    return design.span * np.array([[line, bay - 1], [line, bay]])


def _beam_segments(design: Design, *floor_sides: int) -> Floats:
    """The beams, in plan, that have a floor on one of these numbers of sides."""
    segments = []
    for frame in FRAMES:
        for bay, sides in enumerate(floors_beside(design.notch, frame), 1):
            if sides in floor_sides:
                segments.append(_bay_segment(design, frame, bay))
    return np.array(segments)


def _wall_segments(design: Design, walls: Walls) -> Floats:
    segments = []
    for frame, bays in walls.items():
        segments += [_bay_segment(design, frame, bay) for bay in bays]
    return np.array(segments).reshape(-1, 2, 2)


def _draw_segments(axes: Axes, segments: Floats, **style: Any) -> None:
    axes.add_collection(LineCollection(list(segments), **style))


def _label_frames(axes: Axes, design: Design) -> None:
    offsets = design.span * np.arange(BAYS + 1)
    axes.set_xticks(offsets, X_FRAMES)
    axes.set_yticks(offsets, Y_FRAMES)
    _as_drawing(axes)
    axes.spines["left"].set_visible(False)
    axes.tick_params(left=False)


def _as_drawing(axes: Axes) -> None:
    """To scale, and without the box and the grid of a graph."""
    axes.set_aspect("equal")
    axes.grid(False)
    axes.spines[["top", "right", "bottom"]].set_visible(False)
    axes.tick_params(bottom=False)


def _plan_limits(design: Design, margin: float) -> tuple[float, float]:
    """`margin` is in bays."""
    return -margin * design.span, (BAYS + margin) * design.span
