"""Fig. 1: what the symbols of eqs. 1 to 6 mean. It shows no result."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.assessment.interaction import reach
from taishin.papers.biaxial.figures.interaction import draw_curve
from taishin.presentation.style import COLOURS, GREY, panels

_ANGLE = np.radians(55)
_EXPONENTS = {1: ":", 2: "-", 4: "--"}
_ARROW = {"arrowstyle": "-|>", "color": COLOURS[1], "shrinkA": 0, "shrinkB": 0}


def symbols_figure() -> Figure:
    figure, ((plan, shear, axial),) = panels(1, 3, height=2.9)
    _draw_input(plan)
    _draw_curves(shear, "C", "B", "α")
    _draw_curves(axial, "N", "", "β")
    plan.set_title("(a) Oblique input")
    shear.set_title("(b) Base shear, eq. 1")
    axial.set_title("(c) Column's axial force, eq. 3")
    return figure


def _draw_input(axes: Axes) -> None:
    axes.add_patch(Rectangle((0, 0), 3, 1.2, fill=False))
    axes.vlines([0, 1, 2, 3], 0, 1.2, color=COLOURS[0], linewidth=3)
    axes.plot(3, 1.2, "s", color="black", markersize=7)
    axes.text(3, 1.4, "Column", ha="center")
    axes.text(1.5, 1.4, "Frames along X", ha="center")
    axes.text(0.5, 0.6, "Walls\nalong Y", ha="center", va="center", color=COLOURS[0], fontsize=7)

    start = np.array([0.7, -1.3])
    axes.annotate("", start + 1.4 * np.array([np.cos(_ANGLE), np.sin(_ANGLE)]), tuple(start), arrowprops=_ARROW)
    axes.plot([0.7, 1.9], [-1.3, -1.3], color=GREY, linewidth=0.8)
    axes.text(1.0, -1.2, "θ")
    axes.text(1.95, -1.3, "X", va="center", color=GREY)
    axes.set(aspect="equal", xlim=(-0.2, 3.5), ylim=(-1.6, 1.8))
    axes.set_axis_off()


def _draw_curves(axes: Axes, letter: str, subscript: str, exponent_name: str) -> None:
    """The curves of three exponents between the values on the two axes, and one oblique case with its parts."""
    for exponent, style in _EXPONENTS.items():
        draw_curve(axes, 1, 1, exponent, color="black", linestyle=style, label=f"{exponent_name} = {exponent}")
    direction = np.array([np.cos(_ANGLE), np.sin(_ANGLE)])
    x, y = direction / reach(direction[0], direction[1], 2)
    axes.plot([x, x, 0], [0, y, y], color=COLOURS[1], linewidth=0.7)
    axes.plot(x, y, "o", color=COLOURS[1])
    axes.set_xticks([0, x, 1], ["0", rf"${letter}_{{{subscript}X\theta}}$", f"${letter}_{{{subscript}X}}$"])
    axes.set_yticks([y, 1], [rf"${letter}_{{{subscript}Y\theta}}$", f"${letter}_{{{subscript}Y}}$"])
    axes.set(aspect="equal", xlim=(0, 1.1), ylim=(0, 1.1))
    axes.grid(False)
    axes.legend(
        loc="upper center", bbox_to_anchor=(0.5, -0.14), ncols=3, fontsize=7, columnspacing=0.8, handlelength=1.5
    )
