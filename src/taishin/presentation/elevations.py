"""Draws the sketches of a model: its elevations, and its plan."""

import math
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.collections import LineCollection
from matplotlib.patches import Rectangle
from matplotlib.ticker import MaxNLocator

from taishin.arrays import Floats
from taishin.language import Phrase, tr
from taishin.presentation.layout import page_width
from taishin.presentation.names import group_title
from taishin.presentation.sketches import BARS, MEMBER, SPRINGS, WALL, Elevation, Segment
from taishin.presentation.style import COLOURS, GREY, plain, series

Looks = Mapping[str, Mapping[str, Any]]

_WALL_FILL = "#d9d9d9"
# Lengths on the page are in mm.
_NARROWEST = 41
_LABELS = 14
_TALLEST = 62
_LOWEST = 16
_FLATTEST = 4
"""A drawing that is more than this many times as wide as high, or as high as wide, is stretched to be legible."""


class Grid(NamedTuple):
    rows: int
    columns: int
    height: float
    """Of all the rows, in mm."""


def grid_for(sketches: Sequence[Elevation], count: int) -> Grid:
    """For `count` panels that are as high as the sketches need."""
    rows = math.ceil(count / max(1, int(page_width() / _NARROWEST)))
    columns = math.ceil(count / rows)
    tallest = _TALLEST if rows < 3 else 40
    height = np.clip((page_width() / columns - _LABELS) * _slenderness(sketches), _LOWEST, tallest)
    return Grid(rows, columns, rows * (float(height) + _LABELS))


def _points(sketch: Elevation) -> Floats:
    segments = [segment for segments in sketch.parts.values() for segment in segments]
    return np.reshape(segments or [((0, 0), (0, 0))], (-1, 2))


def _window(sketches: Sequence[Elevation]) -> tuple[float, float]:
    """The width and the height, in m, that hold any of the sketches with a margin. So all have one scale."""
    width = max(np.ptp(_points(sketch)[:, 0]) for sketch in sketches)
    height = max(_points(sketch)[:, 1].max() for sketch in sketches) or 1.0
    return 1.2 * (width or height), 1.05 * height


def _slenderness(sketches: Sequence[Elevation]) -> float:
    width, height = _window(sketches)
    return float(np.clip(height / width, 1 / _FLATTEST, _FLATTEST))


def part_looks(sketches: Sequence[Elevation]) -> Looks:
    """Members are black and walls are grey. Each other part takes the next colour and dashes."""
    looks: dict[str, dict[str, Any]] = {MEMBER: {"color": "black"}, WALL: {"color": GREY}}
    others = dict.fromkeys(part for sketch in sketches for part in sketch.parts if part not in looks)
    for index, part in enumerate(others):
        look = series(index)
        looks[part] = {"color": look["color"], "linestyle": look["linestyle"], "label": plain(_part_title(part))}
    return looks


def _part_title(part: str) -> Phrase:
    return tr("Longitudinal bars") if part == BARS else group_title(part.removeprefix(SPRINGS))


def draw_elevations(panels: Sequence[Axes], sketches: Sequence[Elevation], looks: Looks) -> None:
    """A sketch in each panel, all to one scale."""
    width, height = _window(sketches)
    for axes, sketch in zip(panels, sketches, strict=True):
        _draw_elevation(axes, sketch, looks)
        places = _points(sketch)[:, 0]
        ends = np.unique([places.min(), places.max()])
        axes.set_xticks(ends if sketch.to_scale else [])
        axes.set(xlim=(ends.mean() - width / 2, ends.mean() + width / 2), ylim=(0, height))
        axes.set_box_aspect(_slenderness(sketches))


def _draw_elevation(axes: Axes, sketch: Elevation, looks: Looks) -> None:
    for part, segments in sketch.parts.items():
        if part == WALL:
            for diagonal in segments:
                axes.add_patch(_wall_rectangle(diagonal))
        else:
            width = 0.7 if part == MEMBER else 1.0
            axes.add_collection(LineCollection(_joined(segments), linewidth=width, **looks[part]))
    axes.set(title=plain(sketch.name), ylabel=tr("Height (m)"))
    if sketch.to_scale:
        axes.set_xlabel(tr("$x$ (m)") if sketch.direction == "x" else tr("$y$ (m)"))
    axes.xaxis.set_major_formatter("{x:.3g}")
    axes.yaxis.set_major_locator(MaxNLocator("auto", steps=[1, 2, 5, 10]))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(False)


def _joined(segments: Sequence[Segment]) -> list[list[tuple[float, float]]]:
    """Segments that follow on from each other make one line, along which dashes run evenly."""
    lines: list[list[tuple[float, float]]] = []
    for start, end in segments:
        if lines and lines[-1][-1] == start:
            lines[-1].append(end)
        else:
            lines.append([start, end])
    return lines


def _wall_rectangle(diagonal: Segment) -> Rectangle:
    (left, foot), (right, head) = diagonal
    look: dict[str, Any] = {"facecolor": _WALL_FILL, "edgecolor": GREY, "linewidth": 0.5, "label": tr("Walls")}
    return Rectangle((left, foot), right - left, head - foot, **look)


def draw_plan(axes: Axes, sketches: Sequence[Elevation], looks: Looks, centres: Sequence[Sequence[float]]) -> None:
    """All the storeys over each other, with their `centres` of mass."""
    for sketch in sketches:
        for part, segments in sketch.parts.items():
            lines = _seen_from_above(sketch, segments)
            width = 0.6 if part == MEMBER else 2.5
            axes.add_collection(LineCollection(lines, color=looks[part]["color"], linewidth=width))
            columns = [start for start, end in lines if start == end]
            if part == MEMBER and columns:
                axes.plot(*np.transpose(columns), "ks", markersize=2)
    if centres:
        x, y = np.transpose(centres)
        axes.plot(x, y, "+", color=COLOURS[1], markersize=7, markeredgewidth=1, label=tr("Centre of mass"))
    axes.margins(0.12)
    axes.autoscale()
    axes.set(title=tr("Plan"), xlabel=tr("$x$ (m)"), ylabel=tr("$y$ (m)"))
    axes.set_aspect("equal", adjustable="datalim")
    axes.grid(False)


def _seen_from_above(sketch: Elevation, segments: Sequence[Segment]) -> list[Segment]:
    """The segments of an elevation in plan, each once. A column becomes a point."""
    spans = {(left, right) for (left, _), (right, _) in segments}
    if sketch.direction == "x":
        return [((left, sketch.offset), (right, sketch.offset)) for left, right in spans]
    return [((sketch.offset, left), (sketch.offset, right)) for left, right in spans]
