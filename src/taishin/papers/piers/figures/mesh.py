"""Fig. 4 and the crack patterns: the section, the mesh and the cracks of the piers."""

from collections.abc import Iterator
from itertools import product
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patches import Rectangle

from taishin.arrays import Floats
from taishin.language import tr
from taishin.models.column import Column
from taishin.presentation.cracks import crack_numbers, draw_cracks
from taishin.presentation.layout import blank_figure, is_narrow, page_width
from taishin.presentation.style import COLOURS, GREY

SHOWN_HEIGHT = 12
"""The height, in m, above which the crack pattern of a tall pier is cut off."""
_TALLEST_MAP = 175
"""In mm, of all the rows of crack patterns without their titles."""


def model_figure(column: Column, pier: xr.Dataset) -> Figure:
    if is_narrow():
        figure = blank_figure(140)
        grid = figure.subplot_mosaic("aa;bc", height_ratios=(1, 2))
    else:
        figure = blank_figure(95)
        grid = figure.subplot_mosaic("abc", width_ratios=(1.8, 1, 1))
    section, mesh, cracks = grid.values()
    _draw_section(section, column)
    draw_cracks(mesh, column.mesh.x, column.mesh.y)
    draw_cracks(cracks, *_strained_mesh(pier))
    faces = (-column.depth / 2, column.depth / 2)
    for axes, title in ((mesh, tr("(b) Mesh")), (cracks, tr("(c) Cracks"))):
        axes.set(title=title, xlabel=tr("$x$ (m)"), ylabel=tr("Height (m)"))
        axes.set(xticks=faces, xlim=faces, ylim=(0, column.height))
    return figure


def model_numbers(column: Column, pier: xr.Dataset) -> list[dict[str, Any]]:
    """The elements, and beside them the layers of the main bars."""
    rows: list[dict[str, Any]] = list(crack_numbers(*_strained_mesh(pier)))
    rows += [{} for _ in column.bars.layers[len(rows) :]]
    for row, (depth, area) in zip(rows, column.bars.layers, strict=False):
        row[tr("Layer of bars: distance from the axis (m)")] = depth - column.depth / 2
        row[tr("Layer of bars: count")] = _bar_count(column, area)
    return rows


def cracks_figure(data: xr.Dataset) -> Figure:
    """All the piers are drawn to one scale."""
    piers = [data.sel(case=case, code=code) for case, code in product(data["case"].values, data["code"].values)]
    across = min(len(piers), data.sizes["code"] * (1 if is_narrow() else 2))
    rows = [piers[first : first + across] for first in range(0, len(piers), across)]
    heights = [min(max(pier["height"].item() for pier in row), SHOWN_HEIGHT) for row in rows]
    half_width = 0.52 * data["side"].max().item()
    scale = min(
        (page_width() - 12 - 3 * across) / across / (2 * half_width), min(_TALLEST_MAP, 80 * len(rows)) / sum(heights)
    )
    figure = blank_figure(scale * sum(heights) + 10 * len(rows))
    grid = figure.subplots(len(rows), across, squeeze=False, sharey="row", height_ratios=heights)
    for row_of_panels, row, height in zip(grid, rows, heights, strict=True):
        for axes, pier in zip(row_of_panels, row, strict=False):
            draw_cracks(axes, *_strained_mesh(pier))
            axes.set_title(tr("Case {case}\n{code}", case=pier["case"].item(), code=pier["code"].item()))
            axes.set(xticks=[], xlim=(-half_width, half_width), ylabel=tr("Height (m)"), ylim=(0, height))
            axes.spines[["top", "right"]].set_visible(False)
            axes.spines["left"].set_visible(axes is row_of_panels[0])
            axes.tick_params(left=axes is row_of_panels[0], direction="out")
    for axes in grid.flat[len(piers) :]:
        axes.remove()
    return figure


def cracks_numbers(data: xr.Dataset) -> Iterator[dict[str, Any]]:
    for case, code in product(data["case"].values, data["code"].values):
        for element in crack_numbers(*_strained_mesh(data.sel(case=case, code=code))):
            yield {tr("Case"): case, tr("Design code"): code, **element}


def _bar_count(column: Column, area: float) -> int:
    return round(area / (np.pi / 4 * column.bars.size**2))


def _draw_section(axes: Axes, column: Column) -> None:
    half_side = column.depth / 2
    inset, _ = column.bars.layers[0]
    for depth, layer_area in column.bars.layers:
        count = _bar_count(column, layer_area)
        across = np.linspace(inset - half_side, half_side - inset, count)
        along = np.full_like(across, depth - half_side)
        axes.plot(along, across, "o", color=COLOURS[0], markersize=2.5)
    half_core = half_side - column.cover
    axes.add_patch(Rectangle((-half_core, -half_core), 2 * half_core, 2 * half_core, fill=False, color=GREY))
    faces = (-half_side, half_side)
    axes.set(title=tr("(a) Section"), xlabel=tr("$x$ (m)"), ylabel=tr("Width (m)"), aspect="equal")
    axes.set(xlim=faces, ylim=faces, xticks=(-half_side, 0, half_side), yticks=(-half_side, 0, half_side))
    axes.tick_params(direction="out")
    axes.grid(False)


def _strained_mesh(pier: xr.Dataset) -> tuple[Floats, Floats, Floats]:
    """The lines of the mesh, and the strains of its elements."""
    # A pier has NaN in the rows of elements that only other piers have.
    rows = pier.dropna("row", subset=["row_top"])
    x = pier["side"].item() * np.linspace(-0.5, 0.5, pier.sizes["strip"] + 1)
    y = np.append(0.0, rows["row_top"])
    return x, y, rows["strain"].values
