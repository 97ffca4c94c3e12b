"""Figs. 8 to 10 and 13 to 15, and the hinge maps: the response of the blocks at each angle."""

from collections.abc import Iterator, Mapping
from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.models.space_frame import SpaceFrame
from taishin.papers.biaxial.dataset import by_block, series_of
from taishin.presentation.space_frame import draw_elevation
from taishin.presentation.style import PUBLISHED, legend_above, panels, ramp

_PUBLISHED_DRIFT_PERCENT = 1


def _by_angle(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    """The case at each angle, with the style of its line."""
    for angle, colour in zip(data["angle"].values, ramp(data.sizes["angle"]), strict=True):
        yield data.sel(angle=angle), {"color": colour, "label": f"{angle:g}°"}


def _three_angles(data: xr.Dataset) -> xr.Dataset:
    """The first, the middle and the last."""
    return data.isel(angle=[0, data.sizes["angle"] // 2, -1])


def capacity_figure(block: xr.Dataset, published_shears: Mapping[int, float]) -> Figure:
    """`published_shears` are the paper's base shear coefficients, by angle."""
    figure, ((axes,),) = panels(height=3.2)
    for case, style in _by_angle(block):
        name = case["static_case"].item()
        axes.plot(100 * case["drift"], case["capacity_curve"], color=style["color"], label=name)

    shears = list(published_shears.values())
    axes.plot([_PUBLISHED_DRIFT_PERCENT] * len(shears), shears, **PUBLISHED)
    for angle, shear in published_shears.items():
        axes.annotate(f"{angle}°", (_PUBLISHED_DRIFT_PERCENT, shear), (6, -2), textcoords="offset points", fontsize=7)
    axes.set(xlabel="$R_T$ (%)", ylabel="$C_B$", xlim=(0, 1.08 * axes.dataLim.x1), ylim=(0, None))
    legend_above(figure, columns=4)
    return figure


def paths_figure(data: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, data.sizes["block"], height=3.0, sharex=True, sharey=True)
    for axes, (name, block) in zip(row, by_block(data), strict=True):
        for case, style in _by_angle(block):
            x, y = case["path"].values.T
            axes.plot(x, y, marker="o", markevery=[-1], **style)
        axes.set(title=name, xlabel="x (m)", ylabel="y (m)")
    legend_above(figure, columns=7)
    return figure


def drifts_figure(block: xr.Dataset) -> Figure:
    figure, (row,) = panels(1, block.sizes["wave"], height=3.2, sharex=True, sharey=True)
    for axes, (wave, cases) in zip(row, series_of(block, "dynamic").items(), strict=True):
        # The lower block has NaN in the storeys that only the higher one has.
        drifts = cases[["peak_drift"]].dropna("storey")
        for case, style in _by_angle(drifts):
            axes.plot(100 * case["peak_drift"], case["storey"], marker="o", markersize=2.5, **style)
        axes.set(title=wave, xlabel="$R_{max}$ (%)", yticks=drifts["storey"].values)
    row[0].set(ylabel="Storey", xlim=(0, None))
    legend_above(figure, columns=7)
    return figure


def orbits_figure(data: xr.Dataset) -> Figure:
    figure, grid = panels(data.sizes["block"], data.sizes["wave"], height=1.9, sharex=True, sharey="row")
    for row, (name, block) in zip(grid, by_block(data), strict=True):
        for axes, (wave, cases) in zip(row, series_of(block, "dynamic").items(), strict=True):
            _draw_orbits(axes, cases)
            axes.set(title=f"{name}, {wave}", xlabel="x (m)", ylabel="y (m)")
            axes.label_outer()
    legend_above(figure)
    return figure


def _draw_orbits(axes: Axes, cases: xr.Dataset) -> None:
    """An oblique orbit is thin and lies behind, so that it does not hide those along the axes."""
    for case, style in _by_angle(_three_angles(cases)):
        x, y = case["orbit"].values.T
        if 0 < case["angle"] < 90:
            axes.plot(x, y, linewidth=0.4, zorder=2, **style)
        else:
            axes.plot(x, y, linewidth=1.2, zorder=3, **style)


def hinges_figure(block: xr.Dataset, model: SpaceFrame) -> Figure:
    """A frame and a wall, side by side, for each of three angles."""
    widths = [model.grid.x[-1], model.grid.y[-1]]
    building_height = sum(storey.height for storey in model.storeys)
    panel_height = 0.75 + 1.6 * building_height / sum(widths)
    legend_height = 0.3
    figure, (row,) = panels(1, 6, height=panel_height + legend_height, sharey=True, width_ratios=widths * 3)

    cases = _three_angles(block)
    for index, (frame, wall) in enumerate(row.reshape(3, 2)):
        case = cases.isel(angle=index)
        draw_elevation(frame, model, "x", -1, case)
        draw_elevation(wall, model, "y", -1, case)
        frame.set_title(case["static_case"].item())
    row[0].set_ylabel("Height (m)")
    if any(_has_legend_entries(axes) for axes in row):
        legend_above(figure)
    return figure


def _has_legend_entries(axes: Axes) -> bool:
    handles, _ = axes.get_legend_handles_labels()
    return bool(handles)
