"""The specimen's frames in elevation, on which several figures are drawn. Lengths are in metres."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.lines import Line2D

from taishin.language import Phrase, tr
from taishin.papers.edefense.figures.labels import CENTRED_TEXT
from taishin.papers.edefense.settings import FRAME_STOREYS, SUBSTITUTE_STOREYS, Specimen
from taishin.presentation.style import GREY

KINDS_OF_FRAME = (("y", "A"), ("x", "1"), ("x", "2"))
"""By direction and name. The frame B is like A, and 3 is like 1."""
_BELOW_BASE = -1.3
"""The level of the names of the column lines."""
_DRAWN_SUBSTITUTE_HEIGHT = 3.2
_WEIGHT: dict[str, Any] = {"color": GREY, "linewidth": 4}
_BEARING: dict[str, Any] = {"color": GREY, "linewidth": 3, "linestyle": (0, (0.25, 0.25))}


def frame_title(frame: str) -> Phrase:
    titles = {"A": tr("Frames A, B"), "1": tr("Frames 1, 3"), "2": tr("Frame 2")}
    return titles[frame]


def drawn_levels(specimen: Specimen) -> list[float]:
    """Of the base and of each floor."""
    heights = specimen.storey_heights[:FRAME_STOREYS] + [_DRAWN_SUBSTITUTE_HEIGHT] * SUBSTITUTE_STOREYS
    return np.cumsum([0, *heights]).tolist()


def frame_width(specimen: Specimen, axis: str) -> float:
    return max(specimen.column_lines(axis).values())


def draw_frame(axes: Axes, specimen: Specimen, axis: str) -> None:
    """The columns, the beams and the ground."""
    levels = drawn_levels(specimen)[: FRAME_STOREYS + 1]
    width = frame_width(specimen, axis)
    axes.vlines(list(specimen.column_lines(axis).values()), 0, levels[-1], color="black", linewidth=1.2)
    axes.hlines(levels[1:], 0, width, color="black", linewidth=0.8)
    axes.hlines(0, -0.6, width + 0.6, color="black", linewidth=1.2)
    axes.set_aspect("equal")
    axes.set_axis_off()


def draw_substitute_storeys(axes: Axes, specimen: Specimen, axis: str) -> None:
    """The concrete weights, and the bearings between them."""
    levels = drawn_levels(specimen)[FRAME_STOREYS:]
    width = frame_width(specimen, axis)
    axes.hlines(levels, -0.4, width + 0.4, **_WEIGHT)
    axes.vlines([0.9, width - 0.9], levels[0], levels[-1], **_BEARING)


def substitute_handles() -> dict[str, Line2D]:
    """For the legend."""
    return {
        tr("Concrete weight"): Line2D([], [], solid_capstyle="butt", **_WEIGHT),
        tr("Rubber bearing"): Line2D([], [], **_BEARING),
    }


def name_column_lines(axes: Axes, specimen: Specimen, axis: str) -> None:
    for name, position in specimen.column_lines(axis).items():
        axes.text(position, _BELOW_BASE, name, fontweight="bold", **CENTRED_TEXT)


def to_one_scale(row: Sequence[Axes], limits: Sequence[tuple[float, float]], heights: tuple[float, float]) -> None:
    """Give the panels of a grid of one row their limits, and widths in proportion to them."""
    for axes, ends in zip(row, limits, strict=True):
        axes.set(xlim=ends, ylim=heights)
    grid = row[0].get_gridspec()
    assert grid
    grid.set_width_ratios([right - left for left, right in limits])
