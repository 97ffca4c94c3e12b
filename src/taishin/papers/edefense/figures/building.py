"""Figs. 19 and 23: the specimen in elevation and in plan."""

from itertools import pairwise
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.edefense.settings import (
    FRAME_STOREYS,
    HIGHEST_DAMPED_STOREY,
    OIL_SETUP,
    SUBSTITUTE_STOREYS,
    Specimen,
)
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, legend_above, panels

CENTRED_TEXT: dict[str, Any] = {"ha": "center", "va": "center", "fontsize": 7}
_DRAWN_SUBSTITUTE_HEIGHT = 2.2
_PLAN_FLOOR = 2
_DRAWN_FRAMES = {
    "Y: frames A and B": ("y", "A"),
    "X: frames 1 and 3": ("x", "1"),
    "X: frame 2": ("x", "2"),
}


def draw_setups(specimen: Specimen) -> Figure:
    """Fig. 19: where each set-up has its dampers."""
    figure, grid = panels(1, len(HIGHEST_DAMPED_STOREY), 3.2)
    for axes, (setup, highest) in zip(grid.flat, HIGHEST_DAMPED_STOREY.items(), strict=True):
        lines, levels = _draw_frame(axes, specimen, "y")
        colour = COLOURS[0] if setup == OIL_SETUP else COLOURS[1]
        label = "Oil damper" if setup == OIL_SETUP else "Steel damper"
        first_bay = lines[:2]
        mid_width = [0.35 * lines[-1], 0.65 * lines[-1]]
        for index in range(highest):
            ends = first_bay if index < FRAME_STOREYS else mid_width
            axes.plot(ends, levels[index : index + 2], color=colour, label=label)
        axes.set_title(setup)
    legend_above(figure)
    return figure


def draw_model(specimen: Specimen) -> Figure:
    """Fig. 23: the three kinds of frame, with their sizes, beams and masses, above the plan."""
    figure = Figure(figsize=(PAGE_WIDTH, 6.0), layout="constrained")
    above, below = figure.subfigures(2, 1, height_ratios=(2, 1), squeeze=False)[:, 0]
    _draw_elevations(above.subplots(1, 3, width_ratios=(1.35, 1, 1)), specimen)
    _draw_plan(below.subplots(), specimen)
    return figure


def _draw_plan(axes: Axes, specimen: Specimen) -> None:
    """Y runs across the page, and X up it."""
    across = specimen.column_lines("y")
    up = specimen.column_lines("x")
    label_style: dict[str, Any] = CENTRED_TEXT | {"color": COLOURS[0], "backgroundcolor": "white"}
    for frame, height in up.items():
        axes.plot(list(across.values()), [height] * len(across), "s-", color="black", linewidth=0.9)
        axes.text(-1.2, height, frame, fontweight="bold", **CENTRED_TEXT)
        for left, right in pairwise(across):
            middle = (across[left] + across[right]) / 2
            axes.text(middle, height, specimen.beam_at(frame + left + right, _PLAN_FLOOR), **label_style)
    for frame, place in across.items():
        axes.plot([place, place], list(up.values()), color="black", linewidth=0.9)
        axes.text(place, -1.2, frame, fontweight="bold", **CENTRED_TEXT)
        axes.text(place, specimen.span_x / 2, specimen.beam_at(f"{frame}AB", _PLAN_FLOOR), **label_style)
    axes.set(title=f"Plan of FL {_PLAN_FLOOR}: Y across, X up", aspect="equal", ylim=(-1.8, specimen.span_x + 0.8))
    axes.set_axis_off()


def _draw_elevations(row: Any, specimen: Specimen) -> None:
    for axes, (title, (axis, frame)) in zip(row, _DRAWN_FRAMES.items(), strict=True):
        lines, levels = _draw_frame(axes, specimen, axis)
        _label_bays(axes, specimen, axis, frame, levels)
        if axis == "y":
            for level, mass in zip(levels[1:], specimen.floor_masses, strict=True):
                axes.text(lines[-1] + 1.6, level, f"{mass / 1e3:.0f} t", **CENTRED_TEXT)
        for index, height in enumerate(specimen.storey_heights[:FRAME_STOREYS]):
            middle = (levels[index] + levels[index + 1]) / 2
            axes.text(-0.6, middle, f"{height:.1f} m", rotation=90, **CENTRED_TEXT)
        axes.set(title=title, ylim=(-1.4, levels[-1] + 0.6), xlim=(-1.2, lines[-1] + 2.4))


def _draw_frame(axes: Axes, specimen: Specimen, axis: str) -> tuple[list[float], list[float]]:
    """Draw a frame under the substitute storeys. Return its column lines and its floor levels."""
    lines = list(specimen.column_lines(axis).values())
    width = lines[-1]
    heights = specimen.storey_heights[:FRAME_STOREYS] + [_DRAWN_SUBSTITUTE_HEIGHT] * SUBSTITUTE_STOREYS
    levels = np.cumsum([0, *heights]).tolist()
    frame_top = levels[FRAME_STOREYS]

    # The columns and the beams.
    axes.vlines(lines, 0, frame_top, color="black", linewidth=1.4)
    axes.hlines(levels[: FRAME_STOREYS + 1], 0, width, color="black", linewidth=0.9)
    # The concrete weights and the bearings between them.
    axes.hlines(levels[FRAME_STOREYS:], -0.4, width + 0.4, color=GREY, linewidth=5)
    axes.vlines([0.6, width - 0.6], frame_top, levels[-1], color=GREY, linestyle=":", linewidth=2)
    axes.set_aspect("equal")
    axes.set_axis_off()
    return lines, levels


def _label_bays(axes: Axes, specimen: Specimen, axis: str, frame: str, levels: list[float]) -> None:
    """Write the spans, the sections of the beams and the names of the column lines."""
    lines = specimen.column_lines(axis)
    for left, right in pairwise(lines):
        middle = (lines[left] + lines[right]) / 2
        span = lines[right] - lines[left]
        axes.text(middle, -0.7, f"{span:.1f} m", **CENTRED_TEXT)
        for floor in range(1, FRAME_STOREYS + 1):
            section = specimen.beam_at(frame + left + right, floor)
            axes.text(middle, levels[floor] - 0.8, section, color=COLOURS[0], **CENTRED_TEXT)
    for name, position in lines.items():
        axes.text(position, -0.7, name, fontweight="bold", **CENTRED_TEXT)
