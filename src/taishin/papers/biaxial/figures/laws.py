"""Figs. 4 to 6: the laws of the members that meet at a corner of the first storey."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.arrays import Floats
from taishin.hysteresis.law import Law
from taishin.language import tr
from taishin.members.wall_shear import mean_shear_law
from taishin.models.space_frame import SpaceFrame
from taishin.papers.biaxial.figures.method import three_panels
from taishin.presentation.axes import GUIDE
from taishin.presentation.layout import is_narrow, panels
from taishin.presentation.loops import path_through
from taishin.presentation.names import lettered
from taishin.presentation.style import GREY, unlisted

_STOREY = 1
_CORNER = (0, 0)
_BEAM_BAY = (_CORNER, (1, 0))
_WALL_BAY = (_CORNER, (0, 1))
# The planes of bending.
_ALONG_X = 0
_ALONG_Y = 1


class _Quantity(NamedTuple):
    label: str
    unit: float
    """The size of the label's unit, in SI units."""


def fibres_figure(model: SpaceFrame) -> Figure:
    column = model.geometry.column(_STOREY, _CORNER)
    assert column
    concrete, bars = column.fibres(model.storeys[0].fibre_size, model.hysteresis)
    strain = _Quantity(tr("Strain (%)"), 0.01)
    stress = _Quantity(tr("Stress (N/mm²)"), 1e6)

    figure, (concrete_axes, steel_axes, section) = three_panels(alone="last")
    _draw_loops(concrete_axes, concrete.law, [-0.6, 0.3, -1.3, 0.3, -2.5, 0.3, -4], strain, stress)
    concrete_axes.set_title(lettered(0, tr("Concrete")))
    _draw_loops(steel_axes, bars.law, [2, -2, 5, -4, 9, -3], strain, stress)
    steel_axes.set_title(lettered(1, tr("Reinforcing bars")))

    _draw_mesh(section, column.size, concrete.y, concrete.z)
    section.plot(bars.y, bars.z, "o", color="black", label=unlisted(tr("Reinforcing bars")))
    section.set(xlabel="$X$ (m)", ylabel="$Y$ (m)", aspect="equal", title=lettered(2, tr("Fibres")))
    section.grid(False)
    return figure


def _draw_mesh(axes: Axes, size: Sequence[float], x: Floats, y: Floats) -> None:
    """The concrete's fibres, whose centres are at `x` and `y`, with the lines between them."""
    width, depth = size
    x_edges = np.linspace(-width / 2, width / 2, len(np.unique(x)) + 1)
    y_edges = np.linspace(-depth / 2, depth / 2, len(np.unique(y)) + 1)
    axes.vlines(x_edges, y_edges[0], y_edges[-1], color=GREY, linewidth=0.3, gid=GUIDE)
    axes.hlines(y_edges, x_edges[0], x_edges[-1], color=GREY, linewidth=0.3, gid=GUIDE)
    axes.plot(x, y, "o", color=GREY, markersize=0.7, markeredgewidth=0, label=unlisted(tr("Concrete")))


def shear_springs_figure(model: SpaceFrame) -> Figure:
    laws = {tr("Column"): _column_shear_law(model), tr("Shear wall"): _wall_shear_law(model)}
    reversals = [0.5, -0.5, 1.5, -1.5, 2.5, -2.5, 0]
    displacement = _Quantity(tr("Shear displacement (mm)"), 1e-3)
    force = _Quantity(tr("Shear force (MN)"), 1e6)
    figure, row = panels(2, height=46 if is_narrow() else 65, narrowest=40)
    for index, (axes, (title, law)) in enumerate(zip(row, laws.items(), strict=True)):
        _draw_loops(axes, law, reversals, displacement, force)
        axes.set_title(lettered(index, title))
    return figure


def _column_shear_law(model: SpaceFrame) -> Law:
    geometry = model.geometry
    column = geometry.column(_STOREY, _CORNER)
    assert column
    clear_height = geometry.height(_STOREY) - sum(geometry.column_zones(_STOREY, _CORNER))
    return column.shear_law(_ALONG_X, clear_height, geometry.line_load(_STOREY, _CORNER))


def _wall_shear_law(model: SpaceFrame) -> Law:
    geometry = model.geometry
    column = geometry.column(_STOREY, _CORNER)
    wall = geometry.wall(_STOREY, "y", _CORNER)
    assert column
    assert wall
    shape = wall.shape(_ALONG_Y, model.grid.span(*_WALL_BAY), (column, column))
    axial_load = geometry.wall_load(_STOREY, "y", _WALL_BAY)
    return mean_shear_law(shape, geometry.height(_STOREY), geometry.wall_shear_span(_STOREY), axial_load)


def takeda_figure(model: SpaceFrame) -> Figure:
    beam = model.geometry.beam(_STOREY, "x", _CORNER)
    assert beam
    rigid_zones = model.geometry.beam_zones(_STOREY, "x", _BEAM_BAY)
    clear_span = model.grid.span(*_BEAM_BAY) - sum(rigid_zones)
    law = beam.end_law(clear_span, rigid_zones, model.hysteresis)

    figure, (axes,) = panels(height=60 if is_narrow() else 90)
    rotation = _Quantity(tr("Member-end rotation (%)"), 0.01)
    moment = _Quantity(tr("Moment (MN·m)"), 1e6)
    _draw_loops(axes, law, [0.5, -0.5, 2, -2, 3.5, -3.5, 2, -1.5, 4], rotation, moment)
    return figure


def _draw_loops(axes: Axes, law: Law, reversals: Sequence[float], deformation: _Quantity, force: _Quantity) -> None:
    """`reversals` are multiples of the law's yield deformation."""
    yield_deformation, _ = law.yield_point
    path = yield_deformation * path_through(reversals)
    axes.plot(
        path / deformation.unit, law.drive(path) / force.unit, linewidth=0.9, label=unlisted(tr("Hysteresis loops"))
    )
    axes.set(xlabel=deformation.label, ylabel=force.label)
