"""Figs. 2 to 6: the blocks and their laws."""

from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.hysteresis.law import Law
from taishin.members.wall_shear import mean_shear_law
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.loops import path_through
from taishin.presentation.plot import Plot
from taishin.presentation.space_frame import draw_elevation, draw_plan
from taishin.presentation.style import COLOURS, GREY, panels


def model_figures(models: Mapping[str, SpaceFrame]) -> Iterator[Plot]:
    (low_name, low), (name, model) = next(iter(models.items())), [*models.items()][-1]
    of = f"the first storey of the {name} block"
    for stem, caption, figure in (
        ("02-plan", "Fig. 2. The plan, which is assumed. The ringed column is the one studied.", _plan(low)),
        ("03-elevations", f"Fig. 3. A frame and a wall of the {low_name} block.", _elevations(low)),
        ("04-fibres", f"Fig. 4. The fibre laws, and the fibres of C2 in {of}.", _fibres(model)),
        ("05-origin-oriented", f"Fig. 5. The origin-oriented shear springs in {of}.", _shear(model)),
        ("06-takeda", f"Fig. 6. Takeda's law, with inner loops, for G2 above {of}.", _takeda(model)),
    ):
        yield Plot(f"fig{stem}", caption, figure, motions=[])


def _plan(model: SpaceFrame) -> Figure:
    figure, ((axes,),) = panels(height=2.6, width=6.5)
    draw_plan(axes, model)
    storey, grid = model.storeys[0], model.grid
    for at, x in enumerate(grid.x):
        axes.annotate(str(storey.column_at((at, 0)))[:2], (x, 0), (0, -14), textcoords="offset points", ha="center")
    for at, x in enumerate(np.convolve(grid.x, [0.5, 0.5], "valid")):
        axes.text(x, 0.3, str(storey.in_bay("beams", "x", (at, 0)))[:2], ha="center", color=GREY)
    axes.text(0.4, grid.y[-1] / 2, "Wall", rotation=90, va="center", color=COLOURS[0])
    axes.plot(grid.x[-1], grid.y[-1], "o", markersize=16, markerfacecolor="none", color=COLOURS[1])
    return figure


def _elevations(model: SpaceFrame) -> Figure:
    figure, ((frame, wall),) = panels(1, 2, 3.0, sharey=True, width_ratios=(model.grid.x[-1], model.grid.y[-1]))
    draw_elevation(frame, model, "x", 0)
    draw_elevation(wall, model, "y", 0)
    frame.set_ylabel("Height (m)")
    return figure


def _loop(axes: Axes, law: Law, reversals: Sequence[float], units: tuple[float, float], **labels: str) -> None:
    """`reversals` are multiples of the law's yield deformation, and `units` the sizes of the axes' units."""
    path = law.yield_point[0] * path_through(reversals)
    axes.plot(path / units[0], law.drive(path) / units[1], linewidth=0.9)
    axes.set(**labels)


def _fibres(model: SpaceFrame) -> Figure:
    figure, ((left, middle, right),) = panels(1, 3, 2.4)
    column = model.geometry.column(1, (0, 0))
    assert column
    concrete, bars = column.fibres(model.storeys[0].fibre_size, model.hysteresis)
    labels = {"xlabel": "Strain (%)", "ylabel": "Stress (N/mm²)"}
    _loop(left, concrete.law, [-0.6, 0.3, -1.3, 0.3, -2.5, 0.3, -4], (0.01, 1e6), title="Concrete", **labels)
    _loop(middle, bars.law, [2, -2, 5, -4, 9, -3], (0.01, 1e6), title="Steel", **labels)
    right.plot(concrete.y, concrete.z, "s", color="#cccccc", markersize=3.5)
    right.plot(bars.y, bars.z, "o", color="black")
    right.set(xlabel="x (m)", ylabel="y (m)", aspect="equal", title="Fibres")
    right.grid(False)
    return figure


def _shear(model: SpaceFrame) -> Figure:
    figure, ((left, right),) = panels(1, 2, 2.5)
    geometry, bay = model.geometry, ((0, 0), (0, 1))
    column, wall, height = geometry.column(1, bay[0]), geometry.wall(1, "y", bay[0]), geometry.height(1)
    assert column
    assert wall
    shape = wall.shape(1, model.grid.span(*bay), (column, column))
    laws = {
        "Column": column.shear_law(0, height - sum(geometry.column_zones(1, bay[0])), geometry.line_load(1, bay[0])),
        "Wall": mean_shear_law(shape, height, geometry.wall_shear_span(1), geometry.wall_load(1, "y", bay)),
    }
    labels = {"xlabel": "Shear displacement (mm)", "ylabel": "Shear force (MN)"}
    for axes, (title, law) in zip((left, right), laws.items(), strict=True):
        _loop(axes, law, [0.5, -0.5, 1.5, -1.5, 2.5, -2.5, 0], (1e-3, 1e6), title=title, **labels)
    return figure


def _takeda(model: SpaceFrame) -> Figure:
    figure, ((axes,),) = panels()
    bay = (0, 0), (1, 0)
    beam, zones = model.geometry.beam(1, "x", bay[0]), model.geometry.beam_zones(1, "x", bay)
    assert beam
    law = beam.end_law(model.grid.span(*bay) - sum(zones), zones, model.hysteresis)
    reversals = [0.5, -0.5, 2, -2, 3.5, -3.5, 2, -1.5, 4]
    _loop(axes, law, reversals, (0.01, 1e6), xlabel="Member-end rotation (%)", ylabel="Moment (MN m)")
    return figure
