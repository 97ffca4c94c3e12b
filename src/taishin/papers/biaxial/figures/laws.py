"""Figs. 4 to 6: the laws of the members that meet at a corner of the first storey."""

from collections.abc import Sequence
from typing import NamedTuple

from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.hysteresis.law import Law
from taishin.members.wall_shear import mean_shear_law
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.loops import path_through
from taishin.presentation.style import panels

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


_STRAIN = _Quantity("Strain (%)", 0.01)
_STRESS = _Quantity("Stress (N/mm²)", 1e6)
_SHEAR_DISPLACEMENT = _Quantity("Shear displacement (mm)", 1e-3)
_SHEAR_FORCE = _Quantity("Shear force (MN)", 1e6)
_ROTATION = _Quantity("Member-end rotation (%)", 0.01)
_MOMENT = _Quantity("Moment (MN m)", 1e6)


def fibres_figure(model: SpaceFrame) -> Figure:
    column = model.geometry.column(_STOREY, _CORNER)
    assert column
    concrete, bars = column.fibres(model.storeys[0].fibre_size, model.hysteresis)

    figure, ((concrete_axes, steel_axes, section),) = panels(1, 3, height=2.4)
    _draw_loops(concrete_axes, concrete.law, [-0.6, 0.3, -1.3, 0.3, -2.5, 0.3, -4], _STRAIN, _STRESS)
    concrete_axes.set_title("Concrete")
    _draw_loops(steel_axes, bars.law, [2, -2, 5, -4, 9, -3], _STRAIN, _STRESS)
    steel_axes.set_title("Steel")

    section.plot(concrete.y, concrete.z, "s", color="#cccccc", markersize=3.5)
    section.plot(bars.y, bars.z, "o", color="black")
    section.set(xlabel="x (m)", ylabel="y (m)", aspect="equal", title="Fibres")
    section.grid(False)
    return figure


def shear_springs_figure(model: SpaceFrame) -> Figure:
    laws = {"Column": _column_shear_law(model), "Wall": _wall_shear_law(model)}
    reversals = [0.5, -0.5, 1.5, -1.5, 2.5, -2.5, 0]
    figure, (row,) = panels(1, 2, height=2.5)
    for axes, (title, law) in zip(row, laws.items(), strict=True):
        _draw_loops(axes, law, reversals, _SHEAR_DISPLACEMENT, _SHEAR_FORCE)
        axes.set_title(title)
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

    figure, ((axes,),) = panels()
    _draw_loops(axes, law, [0.5, -0.5, 2, -2, 3.5, -3.5, 2, -1.5, 4], _ROTATION, _MOMENT)
    return figure


def _draw_loops(axes: Axes, law: Law, reversals: Sequence[float], deformation: _Quantity, force: _Quantity) -> None:
    """`reversals` are multiples of the law's yield deformation."""
    yield_deformation, _ = law.yield_point
    path = yield_deformation * path_through(reversals)
    axes.plot(path / deformation.unit, law.drive(path) / force.unit, linewidth=0.9)
    axes.set(xlabel=deformation.label, ylabel=force.label)
