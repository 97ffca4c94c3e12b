"""Fig. 1: a piece of the continuum, and the lattices that stand for it. It shows no result."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.presentation.style import COLOURS, GREY, panels

_CRACK_ANGLE = 125
"""Across the principal tension of the stresses that are drawn."""
_ARROW: dict[str, Any] = {"arrowstyle": "-|>", "color": "black", "shrinkA": 0, "shrinkB": 0}


def lattices_figure() -> Figure:
    figure, ((continuum, concrete, steel),) = panels(1, 3, height=2.7)
    _draw_lines(continuum, _CRACK_ANGLE, GREY, spacing=0.5)
    _draw_stresses(continuum)
    continuum.set_title("Cracked, reinforced continuum")

    _draw_lines(concrete, _CRACK_ANGLE, COLOURS[0], spacing=0.4)
    _draw_lines(concrete, _CRACK_ANGLE - 90, COLOURS[5], spacing=0.4)
    concrete.plot([0, 1], [0, 0], color="black", linewidth=0.7)
    concrete.text(0.5, 0.15, r"$\alpha_i$", va="center", bbox={"facecolor": "white", "linewidth": 0, "pad": 1})
    concrete.set_title("Concrete lattices,\nalong and across the cracks")

    for angle in (0, 90):
        _draw_lines(steel, angle, COLOURS[1], spacing=0.4)
    steel.set_title("Steel lattices,\nalong the bars and the hoops")
    for axes in (continuum, concrete, steel):
        axes.add_patch(Rectangle((-1, -1), 2, 2, fill=False))
        axes.set(aspect="equal", xlim=(-1.6, 1.8), ylim=(-1.5, 1.7))
        axes.set_axis_off()
    return figure


def _draw_lines(axes: Axes, angle: float, colour: str, spacing: float) -> None:
    """Parallel lines that fill the square."""
    along = np.array([np.cos(np.radians(angle)), np.sin(np.radians(angle))])
    across = np.array([-along[1], along[0]])
    square = Rectangle((-1, -1), 2, 2, transform=axes.transData)
    for offset in spacing * np.arange(-4, 5):
        ends = np.array([offset * across - 2 * along, offset * across + 2 * along])
        (line,) = axes.plot(*ends.T, color=colour)
        line.set_clip_path(square)


def _draw_stresses(axes: Axes) -> None:
    for sign in (1, -1):
        axes.annotate("", (1.55 * sign, 0), (1.2 * sign, 0), arrowprops=_ARROW)
        axes.annotate("", (0, 1.5 * sign), (0, 1.2 * sign), arrowprops=_ARROW)
        axes.annotate("", (1.1 * sign, 0.6 * sign), (1.1 * sign, -0.6 * sign), arrowprops=_ARROW)
        axes.annotate("", (0.6 * sign, 1.1 * sign), (-0.6 * sign, 1.1 * sign), arrowprops=_ARROW)
    axes.text(1.35, -0.3, r"$\sigma_x$")
    axes.text(-0.4, 1.4, r"$\sigma_y$")
    axes.text(0.75, 1.2, r"$\tau_{xy}$")
