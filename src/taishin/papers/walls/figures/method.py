"""Figs. 1, 6 and 7: the method's assumptions, as sketches that show no result."""

from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Polygon, Rectangle

from taishin.language import tr
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.style import COLOURS, GREY

_LENGTH = 6.0
"""Between the columns' centres."""
_HEIGHT = 3.6
_COLUMN = 0.7
_INNER_FACE = _LENGTH - _COLUMN / 2
"""Of the compression column, from the centre of the tension column."""
_SECTION: dict[str, Any] = {"facecolor": "#dddddd", "edgecolor": "black"}


def crushing_figure() -> Figure:
    """Fig. 1. The strut shortens, so the top moves over and down."""
    figure, axes = _sheet(xlim=(-1.4, _LENGTH + 2.4), ylim=(-0.2, _HEIGHT + 0.9))
    corners = np.array([[0, 0], [_LENGTH, 0], [_LENGTH, _HEIGHT], [0, _HEIGHT]])
    sway = 0.6
    drop = sway * _LENGTH / _HEIGHT / 2
    moved = corners + np.array([[0, 0], [0, 0], [sway, -drop], [sway, -drop]])
    axes.add_patch(Polygon(corners, fill=False, edgecolor=GREY, linestyle="--", label=tr("At shear failure")))
    axes.add_patch(Polygon(moved, fill=False, linewidth=1.2, zorder=3, label=tr("After shear failure")))
    axes.plot(*moved[[3, 1]].T, color=COLOURS[1], linewidth=6, alpha=0.6, solid_capstyle="butt")
    axes.text(0.6, 0.4, tr("Strut crushes:\n$ε_d$ grows"), va="bottom")
    push = {"arrowstyle": "-|>", "color": "black"}
    axes.annotate("$Q$", tuple(moved[3]), (-1.2, moved[3, 1]), va="center", arrowprops=push)

    right = _LENGTH + sway
    _draw_dimension(axes, (_LENGTH, _HEIGHT + 0.2), (right, _HEIGHT + 0.2))
    axes.text(_LENGTH + sway / 2, _HEIGHT + 0.35, "$R_{s2}h$", ha="center", va="bottom")
    _draw_dimension(axes, (right + 0.2, _HEIGHT), (right + 0.2, _HEIGHT - drop))
    axes.text(right + 0.4, _HEIGHT - drop / 2, tr("Wall\nshortens"), va="center", fontsize=_note_size())
    legend_above(figure)
    return figure


def neutral_axis_figure() -> Figure:
    """Fig. 6."""
    figure, axes = _base_section()
    for tension, label in ((1.0, tr("At flexural yield")), (2.4, tr("At shear failure"))):
        _draw_strains(axes, tension)
        axes.text(-_COLUMN / 2 - 0.1, tension, label, ha="right", va="center", fontsize=_note_size())
    axes.plot([_INNER_FACE] * 2, [-2.0, 1.6], "-.", color=COLOURS[1], linewidth=0.9)
    axes.text(_INNER_FACE, 1.7, tr("Neutral axis"), ha="center", va="bottom", fontsize=_note_size())
    return figure


def yield_strain_figure() -> Figure:
    """Fig. 7."""
    figure, axes = _base_section()
    tension = 2.4
    _draw_strains(axes, tension)
    centre_strain = tension * (1 - _LENGTH / 2 / _INNER_FACE)
    for place, strain, symbol in ((0, tension, "$ε_y$"), (_LENGTH / 2, centre_strain, "$ε_0$")):
        _draw_dimension(axes, (place, 0), (place, strain))
        axes.text(place + 0.12, 0.42 * strain, symbol, va="center")
    axes.text(2.6, 1.9, "$φ_y = 2ε_y/(l + l′)$")
    return figure


def _note_size() -> str:
    return "small" if is_narrow() else "medium"


def _sheet(xlim: tuple[float, float], ylim: tuple[float, float]) -> tuple[Figure, Axes]:
    figure, (axes,) = panels(height=44 if is_narrow() else 75)
    axes.set(aspect="equal", xlim=xlim, ylim=ylim)
    axes.set_axis_off()
    return figure, axes


def _base_section() -> tuple[Figure, Axes]:
    """The wall's base in plan, under the line from which its vertical strains are drawn."""
    figure, axes = _sheet(xlim=(-2.9, _LENGTH + 2.5), ylim=(-2.8, 2.8))
    middle = -1.0
    axes.add_patch(Rectangle((0, middle - 0.1), _LENGTH, 0.2, **_SECTION))
    for place in (0, _LENGTH):
        axes.add_patch(Rectangle((place - _COLUMN / 2, middle - _COLUMN / 2), _COLUMN, _COLUMN, **_SECTION))
    axes.text(-0.5, middle, tr("Tension\ncolumn"), va="center", ha="right", fontsize=_note_size())
    axes.text(_LENGTH + 0.5, middle, tr("Compression\ncolumn"), va="center", fontsize=_note_size())
    for level, start, end, symbol in ((-1.8, _COLUMN / 2, _INNER_FACE, "$l′$"), (-2.5, 0, _LENGTH, "$l$")):
        _draw_dimension(axes, (start, level), (end, level))
        axes.text(_LENGTH / 2, level + 0.04, symbol, ha="center", va="bottom")
        axes.vlines([start, end], level - 0.1, middle - _COLUMN / 2 - 0.1, color=GREY, linewidth=0.4)
    axes.hlines(0, -_COLUMN / 2, _LENGTH + _COLUMN / 2, color="black", linewidth=0.8)
    return figure, axes


def _draw_dimension(axes: Axes, start: tuple[float, float], end: tuple[float, float]) -> None:
    arrow = {"arrowstyle": "<->", "shrinkA": 0, "shrinkB": 0, "mutation_scale": 6}
    axes.annotate("", start, end, arrowprops=arrow)


def _draw_strains(axes: Axes, tension: float) -> None:
    """A plane section, with this strain at the centre of the tension column and none at the neutral axis."""
    places = np.array([-_COLUMN / 2, _LENGTH + _COLUMN / 2])
    strains = tension * (1 - places / _INNER_FACE)
    axes.fill_between(places, strains, color=COLOURS[0], alpha=0.2, linewidth=0)
    axes.plot(places, strains, color=COLOURS[0])
