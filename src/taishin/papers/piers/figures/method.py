"""Fig. 1: a piece of the continuum, and the lattices that stand for it. It shows no result."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Arc, Rectangle

from taishin.language import tr
from taishin.presentation.layout import blank_figure, page_width
from taishin.presentation.style import COLOURS, GREY

_CRACK_ANGLE = 125
"""Across the principal tension of the stresses that are drawn."""
_STEEL_ANGLES = (0, 90)
_HALF_WIDTHS = (1.8, 1.75, 1.3)
_ARROW: dict[str, Any] = {
    "arrowstyle": "-|>",
    "color": "black",
    "shrinkA": 0,
    "shrinkB": 0,
    "linewidth": 0.6,
    "mutation_scale": 6,
}


def lattices_figure() -> Figure:
    figure = blank_figure(0.3 * page_width() + 11)
    # The first panel needs room for its arrows, and all the squares are of one size.
    continuum, concrete, steel = figure.subplots(1, 3, width_ratios=_HALF_WIDTHS)
    _draw_lines(continuum, _CRACK_ANGLE, GREY, spacing=0.5)
    _draw_stresses(continuum)
    continuum.set_title(tr("(a) Cracked continuum"))

    _draw_lines(concrete, _CRACK_ANGLE, COLOURS[0], spacing=0.4)
    _draw_lines(concrete, _CRACK_ANGLE - 90, COLOURS[5], spacing=0.4)
    _draw_angle(concrete)
    concrete.set_title(tr("(b) Concrete lattices"))

    for angle in _STEEL_ANGLES:
        _draw_lines(steel, angle, COLOURS[1], spacing=0.4)
    steel.set_title(tr("(c) Steel lattices"))
    for axes, half_width in zip((continuum, concrete, steel), _HALF_WIDTHS, strict=True):
        axes.add_patch(Rectangle((-1, -1), 2, 2, fill=False, zorder=3))
        axes.set(aspect="equal", xlim=(-half_width, half_width), ylim=(-1.6, 1.7))
        axes.set_axis_off()
    return figure


def lattice_numbers() -> list[dict[str, Any]]:
    angles = {
        tr("Concrete, along the cracks"): _CRACK_ANGLE,
        tr("Concrete, across the cracks"): _CRACK_ANGLE - 90,
        tr("Steel, along the hoops"): _STEEL_ANGLES[0],
        tr("Steel, along the main bars"): _STEEL_ANGLES[1],
    }
    return [{tr("Lattice"): lattice, tr("Angle (deg)"): angle} for lattice, angle in angles.items()]


def _draw_angle(axes: Axes) -> None:
    """Where the middle line of a lattice leaves the square, so that the symbol lies on no line."""
    angle = _CRACK_ANGLE - 90
    slope = np.tan(np.radians(angle))
    axes.plot([1.7, 1, 1.7], [slope, slope, 1.7 * slope], color="black", linewidth=0.5)
    axes.add_patch(Arc((1, slope), 1, 1, theta1=0, theta2=angle, linewidth=0.5))
    axes.text(1.4, slope - 0.08, "$α_i$", ha="center", va="top")


def _draw_lines(axes: Axes, angle: float, colour: str, spacing: float) -> None:
    """Parallel lines that fill the square."""
    along = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    across = np.array([-along[1], along[0]])
    square = Rectangle((-1, -1), 2, 2, transform=axes.transData)
    for offset in spacing * np.arange(-4, 5):
        ends = np.array([offset * across - 2 * along, offset * across + 2 * along])
        (line,) = axes.plot(*ends.T, color=colour, linewidth=0.8, in_layout=False)
        line.set_clip_path(square)


def _draw_stresses(axes: Axes) -> None:
    for sign in (1, -1):
        axes.annotate("", (1.55 * sign, 0), (1.2 * sign, 0), arrowprops=_ARROW)
        axes.annotate("", (0, 1.5 * sign), (0, 1.2 * sign), arrowprops=_ARROW)
        axes.annotate("", (1.1 * sign, 0.6 * sign), (1.1 * sign, -0.6 * sign), arrowprops=_ARROW)
        axes.annotate("", (0.6 * sign, 1.1 * sign), (-0.6 * sign, 1.1 * sign), arrowprops=_ARROW)
    axes.text(1.25, -0.12, "$σ_x$", va="top")
    axes.text(-0.12, 1.35, "$σ_y$", ha="right")
    axes.text(0.7, 1.25, "$τ_{xy}$")
