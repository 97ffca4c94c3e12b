"""A model drawn for checking: its elevations and plan, and its mode shapes."""

import math
from collections.abc import Sequence
from itertools import cycle
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.models.model import Model
from taishin.presentation.sketches import MEMBER, WALL, Elevation, Segment, elevations
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, legend_above, plain

_MOST_ELEVATIONS = 23
_PANELS_ACROSS = 4
_WALL_FILL = "#cccccc"
_SHAPES = {"shape_x": "Along x", "shape_y": "Along y", "shape_rz": "Twist × radius of gyration"}


def model_figure(model: Model, modes: xr.Dataset | None) -> Figure:
    """The model's elevations, with its plan if there are several, above its mode shapes."""
    sketches = elevations(model)
    has_plan = len(sketches) > 1
    panel_count = min(len(sketches), _MOST_ELEVATIONS)
    if has_plan:
        panel_count += 1
    rows = math.ceil(panel_count / _PANELS_ACROSS)
    columns = min(panel_count, _PANELS_ACROSS)

    heights = [2.6 if panel_count == 1 else 2.0 * max(1, rows)]
    if modes is not None:
        heights.append(2.7)
    figure = Figure(figsize=(PAGE_WIDTH, sum(heights) + 0.4), layout="constrained")
    figure.suptitle(plain(model.title or f"A model of the kind {model.kind}"))
    upper, *lower = figure.subfigures(len(heights), height_ratios=heights, squeeze=False)[:, 0]

    colours = _part_colours(sketches)
    panels = [upper.add_subplot(rows, columns, index + 1) for index in range(panel_count)]
    if has_plan:
        _draw_plan(panels.pop(0), sketches, colours, model)
    for axes, sketch in zip(panels, sketches, strict=False):
        _draw_elevation(axes, sketch, colours)
    if any(map(_has_labels, upper.axes)):
        legend_above(upper)
    if modes is not None:
        _draw_modes(lower[0], modes)
    return figure


def _part_colours(sketches: Sequence[Elevation]) -> dict[str, str]:
    """Members are black and walls are grey. Each other part takes the next colour."""
    colours = {MEMBER: "black", WALL: GREY}
    palette = cycle(COLOURS)
    for sketch in sketches:
        for part in sketch.parts:
            if part not in colours:
                colours[part] = next(palette)
    return colours


def _has_labels(axes: Any) -> bool:
    _, labels = axes.get_legend_handles_labels()
    return bool(labels)


def _draw_elevation(axes: Any, sketch: Elevation, colours: dict[str, str]) -> None:
    for part, segments in sketch.parts.items():
        if part == WALL:
            for diagonal in segments:
                axes.add_patch(_wall_rectangle(diagonal))
        else:
            label = "" if part == MEMBER else plain(part)
            lines = LineCollection(segments, color=colours[part], linewidth=0.9, label=label)
            axes.add_collection(lines)
    axes.autoscale()
    axes.set(title=plain(sketch.name), ylabel="Height (m)", ylim=(0, None))
    axes.set_aspect("equal", adjustable="box")
    axes.set_xticks(axes.dataLim.intervalx if sketch.to_scale and sketch.parts else [])
    axes.set_xlabel(f"{sketch.direction} (m)" if sketch.to_scale else "")
    axes.xaxis.set_major_formatter("{x:.3g}")
    axes.grid(False)


def _wall_rectangle(diagonal: Segment) -> Rectangle:
    (left, foot), (right, head) = diagonal
    return Rectangle((left, foot), right - left, head - foot, color=_WALL_FILL, label="wall")


def _draw_plan(
    axes: Any,
    sketches: Sequence[Elevation],
    colours: dict[str, str],
    model: Model,
) -> None:
    for sketch in sketches:
        for part, segments in sketch.parts.items():
            lines = _seen_from_above(sketch, segments)
            width = 0.6 if part == MEMBER else 3
            axes.add_collection(LineCollection(lines, color=colours[part], linewidth=width))
            columns = [start for start, end in lines if start == end]
            if part == MEMBER and columns:
                axes.plot(*np.transpose(columns), "ks", markersize=2.5)
    centres = [storey.centre for storey in getattr(model, "storeys", []) if storey.centre]
    if centres:
        x, y = np.transpose(centres)
        axes.plot(x, y, "+", color=COLOURS[1], markersize=9, label="centre of mass")
    axes.autoscale()
    axes.set(title="Plan", xlabel="x (m)", ylabel="y (m)", aspect="equal")
    axes.grid(False)


def _seen_from_above(sketch: Elevation, segments: Sequence[Segment]) -> list[Segment]:
    """The segments of an elevation in plan, each once. A column becomes a point."""
    spans = {(left, right) for (left, _), (right, _) in segments}
    if sketch.direction == "x":
        return [((left, sketch.offset), (right, sketch.offset)) for left, right in spans]
    return [((sketch.offset, left), (sketch.offset, right)) for left, right in spans]


def _draw_modes(figure: Any, modes: xr.Dataset) -> None:
    panels = figure.subplots(1, modes.sizes["mode"], sharex=True, sharey=True, squeeze=False)[0]
    for axes, number in zip(panels, modes["mode"].values, strict=True):
        mode = modes.sel(mode=number)
        for (name, label), colour in zip(_SHAPES.items(), COLOURS, strict=False):
            if name in mode:
                shape = [0, *mode[name].values]
                heights = [0, *mode["elevation"].values]
                axes.plot(shape, heights, marker="o", markersize=2, color=colour, label=label)
        title = f"Mode {number}: {mode['period'].item():.3g} s"
        axes.set(title=title, xlabel="Shape", xlim=(-1.15, 1.15))
        axes.set_box_aspect(1.8)
    panels[0].set(ylabel="Height (m)", ylim=(0, None))
    legend_above(figure)
