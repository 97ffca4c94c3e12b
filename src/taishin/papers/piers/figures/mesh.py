"""Fig. 4 and the crack patterns: the section, the mesh and the cracks of the piers."""

from itertools import product

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.models.column import Column
from taishin.presentation.cracks import draw_cracks
from taishin.presentation.style import COLOURS, GREY, panels, plain, wrapped_panels

SHOWN_HEIGHT = 12
"""The height, in m, above which the crack pattern of a tall pier is cut off."""


def model_figure(column: Column, pier: xr.Dataset) -> Figure:
    figure, ((section, mesh, cracks),) = panels(1, 3, height=4.2)
    _draw_section(section, column)
    draw_cracks(mesh, column.mesh.x, column.mesh.y)
    _draw_cracked_pier(cracks, pier)
    faces = [-column.depth / 2, column.depth / 2]
    mesh.set(title="Mesh", xlabel="x (m)", ylabel="Height (m)", xticks=faces)
    cracks.set(title="Cracks, pushed to the right", xlabel="x (m)", ylabel="Height (m)", xticks=faces)
    return figure


def cracks_figure(data: xr.Dataset) -> Figure:
    piers = list(product(data["case"].values, data["code"].values))
    panels_per_row = 2 * data.sizes["code"]
    half_width = 0.52 * data["side"].max().item()
    figure, grid = wrapped_panels(len(piers), panels_per_row, sharey="row")
    for axes, (case, code) in zip(grid, piers, strict=True):
        pier = data.sel(case=case, code=code)
        _draw_cracked_pier(axes, pier)
        axes.set(title=plain(f"{case}\n{code}"), xticks=[], xlim=(-half_width, half_width))
        axes.set_ylim(0, min(pier["height"].item(), SHOWN_HEIGHT))
        axes.spines[:].set_visible(False)
    for axes in grid[::panels_per_row]:
        axes.set_ylabel("Height (m)")
    return figure


def _draw_section(axes: Axes, column: Column) -> None:
    half_side = column.depth / 2
    inset, _ = column.bars.layers[0]
    bar_area = np.pi / 4 * column.bars.size**2
    for depth, layer_area in column.bars.layers:
        count = round(layer_area / bar_area)
        across = np.linspace(inset - half_side, half_side - inset, count)
        along = np.full_like(across, depth - half_side)
        axes.plot(along, across, "o", color=COLOURS[0], markersize=2.5)
    _draw_square(axes, half_side, "black")
    _draw_square(axes, half_side - column.cover, GREY)
    axes.set(title="Section, with the core", xlabel="x (m)", ylabel="Width (m)", aspect="equal")
    axes.grid(False)


def _draw_square(axes: Axes, half_side: float, colour: str) -> None:
    x = half_side * np.array([-1, 1, 1, -1, -1])
    y = half_side * np.array([-1, -1, 1, 1, -1])
    axes.plot(x, y, color=colour)


def _draw_cracked_pier(axes: Axes, pier: xr.Dataset) -> None:
    # A pier has NaN in the rows of elements that only other piers have.
    rows = pier.dropna("row", subset=["row_top"])
    x = pier["side"].item() * np.linspace(-0.5, 0.5, pier.sizes["strip"] + 1)
    y = np.append(0.0, rows["row_top"])
    draw_cracks(axes, x, y, rows["strain"].values)
