"""A model drawn for checking: its elevations and plan, and its mode shapes."""

import math
from collections.abc import Sequence
from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.language import tr, translated
from taishin.models.general_frame import GeneralFrame
from taishin.models.model import Model
from taishin.presentation.elevations import Grid, draw_elevations, draw_plan, grid_for, part_looks
from taishin.presentation.general_frame import general_frame_figure
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width
from taishin.presentation.sketches import Elevation, distinct, elevations
from taishin.presentation.style import INCH, plain, series
from taishin.presentation.wrapping import wrapped

_MOST_ELEVATIONS = 23
# Lengths on the page are in mm.
_MODE_WIDTH = 26
_MODE_HEIGHT = 36
_LABELS_HEIGHT = 9
_SHARE_BESIDE_MODES = 0.38


def model_figure(model: Model, modes: xr.Dataset | None) -> Figure:
    """The model, with its mode shapes."""
    figure = general_frame_figure(model) if isinstance(model, GeneralFrame) else _elevations_figure(model, modes)
    legend_above(figure)
    if model.title:
        _add_title(figure, translated(model.title))
    return figure


def _elevations_figure(model: Model, modes: xr.Dataset | None) -> Figure:
    """With a plan, if there are several elevations."""
    sketches = elevations(model)
    shown = distinct(sketches)[:_MOST_ELEVATIONS]
    count = len(shown) + (len(sketches) > 1)
    grid = grid_for(shown, count) if sketches else Grid(0, 0, 0)
    is_beside = count == 1 and not is_narrow()
    mode_grid = _mode_grid(modes, page_width() * (1 - _SHARE_BESIDE_MODES if is_beside else 1))

    heights = [grid.height, mode_grid.height]
    if not all(heights):
        figure = blank_figure(max(*heights, _MODE_HEIGHT))
        places: Any = [figure, figure]
    elif is_beside:
        figure = blank_figure(max(heights))
        places = figure.subfigures(1, 2, width_ratios=(_SHARE_BESIDE_MODES, 1 - _SHARE_BESIDE_MODES))
    else:
        figure = blank_figure(sum(heights))
        places = figure.subfigures(2, height_ratios=heights)

    if sketches:
        panels = [places[0].add_subplot(grid.rows, grid.columns, index + 1) for index in range(count)]
        _draw_sketches(panels, sketches, shown, model)
    if modes is not None:
        _draw_modes(places[1], mode_grid, modes)
    return figure


def _mode_grid(modes: xr.Dataset | None, width: float) -> Grid:
    if modes is None:
        return Grid(0, 0, 0)
    rows = math.ceil(modes.sizes["mode"] / max(1, int(width / _MODE_WIDTH)))
    columns = math.ceil(modes.sizes["mode"] / rows)
    return Grid(rows, columns, max(rows, 1.25) * _MODE_HEIGHT + _LABELS_HEIGHT)


def _add_title(figure: Figure, words: str) -> None:
    """The title takes the top, so the legend moves to the bottom."""
    title = figure.suptitle("")
    title.set_text(wrapped(title, plain(words), 0.96 * figure.bbox.width))
    figure.set_figheight(figure.get_figheight() + title.get_window_extent().height / figure.dpi + 2 / INCH)
    for legend in figure.legends:
        legend.set_loc("outside lower center")


def _draw_sketches(panels: list[Any], sketches: Sequence[Elevation], shown: Sequence[Elevation], model: Model) -> None:
    looks = part_looks(sketches)
    if len(sketches) > 1:
        centres = [storey.centre for storey in getattr(model, "storeys", []) if storey.centre]
        draw_plan(panels.pop(0), sketches, looks, centres)
    draw_elevations(panels, shown, looks)


def _draw_modes(place: Any, grid: Grid, modes: xr.Dataset) -> None:
    labels = {
        "shape_x": tr("Mode shape along $x$"),
        "shape_y": tr("Mode shape along $y$"),
        "shape_rz": tr("Twist × radius of gyration"),
    }
    panels = list(place.subplots(grid.rows, grid.columns, sharex=True, sharey=True, squeeze=False).flat)
    while len(panels) > modes.sizes["mode"]:
        panels.pop().remove()
        panels[-grid.columns].xaxis.set_tick_params(labelbottom=True)
    heights = [0, *modes["elevation"].values]
    for axes, number in zip(panels, modes["mode"].values, strict=True):
        mode = modes.sel(mode=number)
        for index, (name, label) in enumerate(labels.items()):
            if name in mode:
                # The colours belong to the springs.
                look = series(index, color=("black", "#505050", "#909090")[index], markersize=2.2, linewidth=0.8)
                axes.plot([0, *mode[name].values], heights, markevery=math.ceil(len(heights) / 16), label=label, **look)
        title = tr("Mode {number}: {period:.3g} s", number=number, period=mode["period"].item())
        axes.set_title(title, fontsize="small")
        axes.set(xlabel=tr("Amplitude"), ylabel=tr("Height (m)"), xlim=(-1.25, 1.25), xticks=(-1, 0, 1))
    panels[0].set_ylim(0, None)
    if len(panels) == 1:
        panels[0].set_box_aspect(1.2)
