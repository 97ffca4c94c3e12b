"""Figs. 1, 6 and 7: the method's assumptions, as sketches that show no result."""

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from taishin.presentation.style import COLOURS, GREY, panels

_LENGTH = 6.0
"""Between the columns' centres."""
_HEIGHT = 3.6
_COLUMN = 0.7
_INNER_FACE = _LENGTH - _COLUMN / 2
"""Of the compression column, from the centre of the tension column."""


def crushing_figure() -> Figure:
    """Fig. 1. The strut shortens, so the top moves over and down."""
    figure, ((axes,),) = panels(height=2.9)
    corners = np.array([[0, 0], [_LENGTH, 0], [_LENGTH, _HEIGHT], [0, _HEIGHT]])
    sway = 0.5
    drop = sway * _LENGTH / _HEIGHT / 2
    moved = corners + np.array([[0, 0], [0, 0], [sway, -drop], [sway, -drop]])
    axes.add_patch(Polygon(corners, fill=False, edgecolor=GREY, linestyle="--"))
    axes.add_patch(Polygon(moved, fill=False, linewidth=1.5))
    axes.plot(*moved[[3, 1]].T, color=COLOURS[1], linewidth=7, alpha=0.6, solid_capstyle="butt")
    axes.text(0.6, 0.5, "The strut crushes:\n$\\varepsilon_d$ grows", color=COLOURS[1])
    axes.annotate("$Q$", tuple(moved[3]), (-1.2, moved[3, 1]), va="center", arrowprops={"arrowstyle": "-|>"})
    axes.text(_LENGTH / 2, _HEIGHT + 0.15, "At shear failure", color=GREY, ha="center")
    axes.text(_LENGTH + sway + 0.15, _HEIGHT - drop, "After it: $R_{s2}$ grows,\nand the wall shortens", va="top")
    axes.set(aspect="equal", xlim=(-1.4, _LENGTH + 3.6), ylim=(-0.2, _HEIGHT + 0.6))
    axes.set_axis_off()
    return figure


def neutral_axis_figure() -> Figure:
    """Fig. 6."""
    figure, axes = _base_section()
    for tension, label in ((1.0, "At yield"), (2.4, "At shear failure")):
        _draw_strains(axes, tension)
        axes.text(-_COLUMN / 2 - 0.1, tension, label, ha="right", va="center")
    axes.plot([_INNER_FACE] * 2, [-2.0, 1.6], "-.", color=COLOURS[1], linewidth=0.9)
    axes.text(_INNER_FACE, 1.7, "Neutral axis", color=COLOURS[1], ha="center")
    return figure


def yield_strain_figure() -> Figure:
    """Fig. 7."""
    figure, axes = _base_section()
    tension = 2.0
    _draw_strains(axes, tension)
    centre_strain = tension * (1 - _LENGTH / 2 / _INNER_FACE)
    for place, strain, symbol in ((0, tension, r"$\varepsilon_y$"), (_LENGTH / 2, centre_strain, r"$\varepsilon_0$")):
        axes.plot([place, place], [0, strain], color=COLOURS[1])
        axes.text(place + 0.1, strain / 2 - 0.1, symbol, color=COLOURS[1], va="center")
    axes.text(2.6, 1.7, r"$\phi_y = 2 \varepsilon_y \,/\, (l + l')$")
    return figure


def _base_section() -> tuple[Figure, Axes]:
    """The wall's base in plan, under the line from which its vertical strains are drawn."""
    figure, ((axes,),) = panels(height=2.9)
    middle = -1.2
    axes.add_patch(Rectangle((0, middle - 0.1), _LENGTH, 0.2, facecolor="#dddddd", edgecolor="black"))
    for place, name in ((0, "Tension"), (_LENGTH, "Compression")):
        corner = (place - _COLUMN / 2, middle - _COLUMN / 2)
        axes.add_patch(Rectangle(corner, _COLUMN, _COLUMN, facecolor="#dddddd", edgecolor="black"))
        side = np.sign(place - 1)
        axes.text(place + side * 0.45, middle, name, va="center", ha="left" if side > 0 else "right", fontsize=7)
    for level, start, end, symbol in ((-1.8, _COLUMN / 2, _INNER_FACE, "$l'$"), (-2.3, 0, _LENGTH, "$l$")):
        axes.annotate("", (start, level), (end, level), arrowprops={"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0})
        axes.text(_LENGTH / 2, level, symbol, ha="center", va="center", backgroundcolor="white")
    axes.hlines(0, -_COLUMN / 2, _LENGTH + _COLUMN / 2, color="black", linewidth=0.8)
    axes.set(aspect="equal", xlim=(-2.4, _LENGTH + 2.0), ylim=(-2.6, 2.8))
    axes.set_axis_off()
    return figure, axes


def _draw_strains(axes: Axes, tension: float) -> None:
    """A plane section, with this strain at the centre of the tension column and none at the neutral axis."""
    places = np.array([-_COLUMN / 2, _LENGTH + _COLUMN / 2])
    strains = tension * (1 - places / _INNER_FACE)
    axes.fill_between(places, strains, color=COLOURS[0], alpha=0.2, linewidth=0)
    axes.plot(places, strains, color=COLOURS[0])
