"""Fig. 2: the cyclic laws of the lattices."""

from collections.abc import Sequence
from typing import Any

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.constants import MPA
from taishin.hysteresis.law import Law
from taishin.language import tr
from taishin.models.column import Column
from taishin.presentation.layout import blank_figure, is_narrow, legend_above
from taishin.presentation.loops import path_through
from taishin.presentation.style import COLOURS, series

# The strains at which each path turns back.
_CRUSHING_PATH = (-0.003, 0.0005, -0.007, 0.001, -0.012, 0.002, -0.02)
_CRACKING_PATH = (0.0003, -0.00003, 0.0008, -0.00003, 0.002)
_STEEL_PATH = (0.005, -0.003, 0.012, -0.006, 0.02, 0.0)


def laws_figure(column: Column) -> Figure:
    lowest_element_height = column.mesh.y[1]
    core = column.core_law(lowest_element_height)
    cover = column.cover_law(lowest_element_height)

    figure = blank_figure(96 if is_narrow() else 56)
    crushing, cracking, steel = figure.subplot_mosaic("aa;bc" if is_narrow() else "abc").values()
    _draw_loops(crushing, core, _CRUSHING_PATH, label=tr("Core concrete"), **series(0, marker=None))
    _draw_loops(crushing, cover, _CRUSHING_PATH, label=tr("Cover concrete"), **series(1, marker=None))
    crushing.set_title(tr("(a) Concrete"))
    _draw_loops(cracking, cover, _CRACKING_PATH, **series(1, marker=None))
    cracking.set_title(tr("(b) Concrete in tension"))
    _draw_loops(steel, column.bar_law(), _STEEL_PATH, color=COLOURS[2])
    steel.set_title(tr("(c) Bars"))
    legend_above(figure)
    return figure


def _draw_loops(axes: Axes, law: Law, reversals: Sequence[float], **style: Any) -> None:
    strains = path_through(reversals)
    axes.plot(100 * strains, law.drive(strains) / MPA, **style)
    axes.set(xlabel=tr("Strain (%)"), ylabel=tr("Stress (N/mm²)"))
