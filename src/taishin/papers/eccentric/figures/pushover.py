"""Figs. 6 and 7: the pushover of a building, and its state at the ultimate point."""

from itertools import zip_longest
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.eccentric.dataset import shear_failures
from taishin.papers.eccentric.figures.building import clockwise
from taishin.papers.eccentric.figures.damage import damage_numbers, draw_damage, flexible_edge
from taishin.papers.eccentric.figures.drawings import EDGE_FRAMES, draw_displaced_roof
from taishin.papers.eccentric.figures.grid import displacement_label
from taishin.papers.eccentric.settings import Design, Walls
from taishin.presentation.axes import drift_axis
from taishin.presentation.layout import blank_figure, is_narrow, page_width
from taishin.presentation.numbers import figure_numbers
from taishin.presentation.style import GREY, series

_BELOW_THE_AXIS_LABEL = 3.4
"""From a panel to its legend, in the size of the legend's letters."""


def pushover_figure(model: xr.Dataset, design: Design, walls: Walls) -> Figure:
    figure, (shear, drift, plan, *elevations) = _pushover_panels()
    _draw_first_storey_shear(shear, model)
    _draw_first_storey_drifts(drift, model)

    ultimate = model.isel(step=-1)
    roof = [ultimate[f"displacement_{dof}"].values[-1] for dof in ("x", "y", "rz")]
    axis = ultimate["principal_axis"].item()
    draw_displaced_roof(plan, design, walls, roof, axis)
    plan.set_title(tr("(c) Roof, $ψ$ = {axis}°", axis=clockwise(axis)))
    for axes, letter, frame in zip(elevations, "de", _flexible_frames(ultimate), strict=True):
        draw_damage(axes, ultimate, design, frame, walls.get(frame, []))
        axes.set_title(tr("({letter}) Frame {frame}", letter=letter, frame=frame))

    handles = plan.get_legend_handles_labels()[0] + elevations[0].get_legend_handles_labels()[0]
    figure.legend(handles=handles, loc="outside lower center", ncols=3 if page_width() < 160 else 6)
    return figure


def pushover_numbers(figure: Figure, model: xr.Dataset) -> list[dict[str, Any]]:
    """The lines of the figure, and beside them a list of the springs that its elevations mark."""
    headings, *rows = figure_numbers(figure)
    lines = [dict(zip(headings, row, strict=True)) for row in rows]
    ultimate = model.isel(step=-1)
    springs = [row for frame in _flexible_frames(ultimate) for row in damage_numbers(ultimate, frame)]
    nothing: dict[str, Any] = {}
    return [line | spring for line, spring in zip_longest(lines, springs, fillvalue=nothing)]


def _pushover_panels() -> tuple[Figure, list[Axes]]:
    """Two graphs, and below them a plan beside two elevations."""
    graphs = (2, 1) if is_narrow() else (1, 2)
    graphs_height = 128 if is_narrow() else 72
    drawings_height = 0.3 * page_width() + 26
    figure = blank_figure(graphs_height + drawings_height + 8)
    upper, lower = figure.subfigures(2, height_ratios=(graphs_height, drawings_height), squeeze=False)[:, 0]
    drawings = lower.subplot_mosaic("cd;ce")
    return figure, [*upper.subplots(*graphs), *drawings.values()]


def _flexible_frames(ultimate: xr.Dataset) -> list[str]:
    """The study's flexible frame, and the one at right angles to it."""
    frame = ultimate["flexible_frame"].item()
    return [frame, flexible_edge(ultimate, "X" if frame.startswith("Y") else "Y")]


def _draw_first_storey_shear(axes: Axes, model: xr.Dataset) -> None:
    for direction, colour, dashes in (("x", "black", "-"), ("y", GREY, "--")):
        displacement = np.abs([0, *model[f"displacement_{direction}"].sel(storey=1).values])
        shear = np.abs([0, *model[f"storey_shear_{direction}"].sel(storey=1).values])
        label = tr("Along {direction}", direction=direction.upper())
        axes.plot(1e3 * displacement, shear / 1e3, color=colour, linestyle=dashes, label=label)
    axes.set(title=tr("(a) First-storey shear"), xlim=0, ylim=0)
    axes.set(xlabel=tr("Displacement at the centre of mass (mm)"), ylabel=tr("Storey shear (kN)"))
    _legend_below(axes, columns=2)


def _draw_first_storey_drifts(axes: Axes, model: xr.Dataset) -> None:
    """Draw the edge frames, and any other frame that fails in shear."""
    displacement = model["equivalent_displacement"].values
    drifts = 100 * abs(model["frame_drift"].sel(storey=1))
    frames = list(EDGE_FRAMES)
    failure_points = []
    for failure in shear_failures(model):
        if failure.storey != 1:
            continue
        if failure.frame not in frames:
            frames.append(failure.frame)
        drift = drifts.sel(frame=failure.frame).values[failure.step]
        failure_points.append((displacement[failure.step], drift))

    for index, frame in enumerate(frames):
        axes.plot(displacement, drifts.sel(frame=frame), label=frame, **series(index, marker=None))
    x, y = np.reshape(failure_points, (-1, 2)).T
    axes.plot(x, y, "ko", markerfacecolor="none", markersize=4.5, label=tr("First shear failure"))
    axes.set(title=tr("(b) First-storey drift of the frames"), xlabel=displacement_label(), xlim=0, ylim=0)
    drift_axis(axes, "y")
    _legend_below(axes, columns=3)


def _legend_below(axes: Axes, columns: int) -> None:
    """Each graph has lines of its own, which one legend for the figure would mix."""
    axes.legend(loc="upper center", bbox_to_anchor=(0.5, 0), borderaxespad=_BELOW_THE_AXIS_LABEL, ncols=columns)
