"""A pushover's curve, with a hinge map of each frame that is pushed in its plane."""

from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.constants import KN
from taishin.language import tr
from taishin.models.frame import FrameModel
from taishin.models.general_frame import GeneralFrame
from taishin.models.model import Model
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.axes import drift_axis
from taishin.presentation.elevations import draw_elevations, grid_for, part_looks
from taishin.presentation.general_frame import picture_height
from taishin.presentation.hinge_maps import draw_hinges, hinges_in_space, hinges_on
from taishin.presentation.layout import blank_figure, is_narrow, legend_above
from taishin.presentation.sketches import MEMBER, Elevation, elevations
from taishin.presentation.style import GREY
from taishin.presentation.wireframe import IN_SPACE, Wireframe, as_picture
from taishin.solver.structure import direction


def pushover_figure(model: Model, push: xr.Dataset, height: float) -> Figure:
    """`push` is from `pushover(..., springs=True)`, and `height` is that of its control floor, in m."""
    curve_height = 62 if is_narrow() else 80
    if isinstance(model, GeneralFrame):
        return _with_hinges_in_space(Wireframe(model.layout()), push, height, curve_height)
    sketches = _pushed_frames(model, push.attrs["angle"])
    if not sketches:
        figure = blank_figure(curve_height)
        _draw_curve(figure.add_subplot(), push, height)
        return figure

    grid = grid_for(sketches, len(sketches))
    if len(sketches) == 1 and not is_narrow():
        figure = blank_figure(curve_height)
        places: Any = figure.subfigures(1, 2)
    else:
        figure = blank_figure(curve_height + grid.height)
        places = figure.subfigures(2, height_ratios=(curve_height, grid.height))
    _draw_curve(places[0].add_subplot(), push, height)

    # A grey frame lets its hinges stand out.
    looks = {**part_looks(sketches), MEMBER: {"color": GREY}}
    size = 3.0 if push.sizes["storey"] <= 12 else 1.8
    maps = [places[1].add_subplot(grid.rows, grid.columns, index + 1) for index in range(len(sketches))]
    draw_elevations(maps, sketches, looks)
    for axes, sketch in zip(maps, sketches, strict=True):
        draw_hinges(axes, hinges_on(sketch, model, push), size)
    legend_above(figure)
    return figure


def _with_hinges_in_space(frame: Wireframe, push: xr.Dataset, height: float, curve_height: float) -> Figure:
    heights = (0.8 * curve_height, picture_height(frame, 1, 120))
    figure = blank_figure(sum(heights))
    places: Any = figure.subfigures(2, height_ratios=heights)
    _draw_curve(places[0].add_subplot(), push, height)
    axes = places[1].add_subplot()
    frame.draw(axes, IN_SPACE, grey=True)
    frame.draw_directions(axes)
    if "member" in push.coords:
        draw_hinges(axes, hinges_in_space(frame, push), 3.0 if push.sizes["member"] <= 150 else 2.2)
    as_picture(axes)
    legend_above(figure)
    return figure


def _pushed_frames(model: Model, angle: float) -> list[Elevation]:
    if not isinstance(model, FrameModel | SpaceFrame):
        return []
    share_along = dict(zip("xy", direction(angle), strict=True))
    return [sketch for sketch in elevations(model) if share_along[sketch.direction] and MEMBER in sketch.parts]


def _draw_curve(axes: Axes, push: xr.Dataset, height: float) -> None:
    drift = 100 * push["displacement"].values / height
    shear = push["base_shear"].values / KN
    axes.plot(drift, shear, color="black")
    axes.set_ylabel(tr("Base shear (kN)"))
    drift_axis(axes, "x", tr("Top displacement over height (%)"))
    if drift.min() >= 0:
        axes.set_xlim(left=0)
    if shear.min() >= -1e-6 * shear.max():
        axes.set_ylim(bottom=0)
