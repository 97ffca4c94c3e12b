"""Fig. 1: what the symbols of eqs. 1 to 6 mean. It shows no result."""

from typing import Literal

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Arc, Rectangle

from taishin.assessment.interaction import reach
from taishin.language import tr
from taishin.papers.biaxial.figures.interaction import draw_curve
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width
from taishin.presentation.style import COLOURS, GREY

_ANGLE = np.radians(50)
_EXPONENTS = {1: ":", 2: "-", 4: "--"}
_ARROW = {"arrowstyle": "-|>", "color": COLOURS[1], "shrinkA": 0, "shrinkB": 0, "linewidth": 1.2}


def three_panels(alone: Literal["first", "last"]) -> tuple[Figure, list[Axes]]:
    """In a row. Where the figure is narrow, the one that is `alone` has a row of its own."""
    if is_narrow():
        figure = blank_figure(page_width() + 6)
        mosaic = "aa;bc" if alone == "first" else "ab;cc"
    else:
        figure = blank_figure(page_width() / 3)
        mosaic = "abc"
    by_letter = figure.subplot_mosaic(mosaic)
    return figure, [by_letter[letter] for letter in "abc"]


def symbols_figure() -> Figure:
    figure, (plan, shear, axial) = three_panels(alone="first")
    _draw_input(plan)
    _draw_curves(shear, "C", "B")
    _draw_curves(axial, "N", "")
    plan.set_title(tr("(a) Oblique input"))
    shear.set_title(tr("(b) Base shear, eq. 1"))
    axial.set_title(tr("(c) Axial force, eq. 3"))
    legend_above(figure)
    return figure


def _draw_input(axes: Axes) -> None:
    axes.add_patch(Rectangle((0, 0), 3, 1.2, fill=False))
    axes.vlines([0, 1, 2, 3], 0, 1.2, color=COLOURS[0], linewidth=2.5)
    axes.plot(3, 1.2, "s", color="black", markersize=6)
    axes.text(3, 1.36, tr("Column"), ha="center", va="bottom", fontsize="small")
    axes.text(1.2, 1.36, tr("Frames along $X$"), ha="center", va="bottom", fontsize="small")
    axes.text(3.12, 0.5, tr("Walls\nalong $Y$"), va="center", fontsize="small")

    x, y = (0.8, -1.2)
    axes.annotate("", (x + 1.4 * np.cos(_ANGLE), y + 1.4 * np.sin(_ANGLE)), (x, y), arrowprops=_ARROW)
    axes.plot([x, x, x + 1.2], [y + 0.8, y, y], color=GREY, linewidth=0.8)
    axes.add_patch(Arc((x, y), 0.8, 0.8, theta2=np.degrees(_ANGLE)))
    axes.text(x + 0.55, y + 0.25, "$θ$", ha="center", va="center")
    axes.text(x + 1.25, y, "$X$", va="center")
    axes.text(x - 0.08, y + 0.8, "$Y$", ha="right", va="center")
    axes.set(aspect="equal", xlim=(-0.2, 4.1), ylim=(-1.5, 1.9))
    axes.set_axis_off()


def _draw_curves(axes: Axes, letter: str, subscript: str) -> None:
    """The curves of three exponents between the values on the two axes, and one oblique case with its parts."""
    for exponent, style in _EXPONENTS.items():
        draw_curve(axes, 1, 1, exponent, color="black", linestyle=style, label=f"$α$, $β$ = {exponent}")
    direction = np.array([np.cos(_ANGLE), np.sin(_ANGLE)])
    x, y = direction / reach(direction[0], direction[1], 2)
    axes.plot([x, x, 0], [0, y, y], color=COLOURS[1], linewidth=0.7)
    axes.plot(x, y, "o", color=COLOURS[1])
    axes.set_xticks([0, x, 1], ["0", f"${letter}_{{{subscript}Xθ}}$", f"${letter}_{{{subscript}X}}$"])
    axes.set_yticks([y, 1], [f"${letter}_{{{subscript}Yθ}}$", f"${letter}_{{{subscript}Y}}$"])
    axes.set(aspect="equal", xlim=(0, 1.1), ylim=(0, 1.1))
    axes.grid(False)
