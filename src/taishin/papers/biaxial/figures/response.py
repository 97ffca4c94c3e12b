"""Figs. 8 to 10 and 13 to 15: the response of the blocks at each angle."""

from collections.abc import Iterator, Mapping
from typing import Any

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import listed, tr
from taishin.papers.biaxial.dataset import by_block
from taishin.papers.biaxial.wording import block_title, titled_series
from taishin.presentation.axes import drift_axis, storey_axis
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, page_width, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import published, ramp, series

_PUBLISHED_DRIFT_PERCENT = 1
_CM = 0.01


def _by_angle(data: xr.Dataset) -> Iterator[tuple[xr.Dataset, dict[str, Any]]]:
    """The case at each angle, with the style of its line."""
    colours = ramp(data.sizes["angle"])
    for index, angle in enumerate(data["angle"].values):
        yield data.sel(angle=angle), series(index, color=colours[index], label=f"{angle:g}°")


def three_angles(data: xr.Dataset) -> xr.Dataset:
    """The first, the middle and the last."""
    return data.isel(angle=[0, data.sizes["angle"] // 2, -1])


def case_label(case: xr.Dataset) -> str:
    """A pushover's angle, and the paper's name for it."""
    return f"{case['angle'].item():g}° ({case['static_case'].item()})"


def capacity_figure(block: xr.Dataset, published_shears: Mapping[int, float]) -> Figure:
    """`published_shears` are the paper's base shear coefficients, by angle."""
    figure, (axes,) = panels(height=68 if is_narrow() else 95)
    for case, style in _by_angle(block):
        style |= {"label": case_label(case), "markevery": (0.1, 0.2)}
        axes.plot(100 * case["drift"], case["capacity_curve"], **style)

    shears = list(published_shears.values())
    axes.plot([_PUBLISHED_DRIFT_PERCENT] * len(shears), shears, **published())
    for angle, shear in published_shears.items():
        place = (_PUBLISHED_DRIFT_PERCENT, shear)
        axes.annotate(f"{angle}°", place, (5, 0), textcoords="offset points", va="center", fontsize="small")
    drift_axis(axes, "x", tr("Representative drift ratio $R_T$ (%)"))
    axes.set(ylabel=tr("Base shear coefficient $C_B$"), xlim=(0, 1.12 * axes.dataLim.x1), ylim=(0, None))
    legend_above(figure)
    return figure


def paths_figure(data: xr.Dataset) -> Figure:
    height = min(page_width() / 2 + 5, 90)
    figure, row = panels(data.sizes["block"], height=height, narrowest=25, sharex=True, sharey=True)
    for index, (axes, (name, block)) in enumerate(zip(row, by_block(data), strict=True)):
        for case, style in _by_angle(block):
            x, y = case["path"].values.T / _CM
            axes.plot(x, y, markevery=[-1], **style)
        axes.set(title=lettered(index, block_title(name)), aspect="equal")
        _label_displacements(axes)
    legend_above(figure, title=tr("Input angle"))
    return figure


def drifts_figure(block: xr.Dataset) -> Figure:
    figure, row = panels(block.sizes["wave"], height=72 if is_narrow() else 80, narrowest=20, sharex=True, sharey=True)
    label = tr("$R_{max}$ (%)") if is_narrow() else tr("Peak storey drift ratio $R_{max}$ (%)")
    for axes, (wave, cases) in zip(row, titled_series(block, "dynamic").items(), strict=True):
        # The lower block has NaN in the storeys that only the higher one has.
        drifts = cases[["peak_drift"]].dropna("storey")
        for case, style in _by_angle(drifts):
            axes.plot(100 * case["peak_drift"], case["storey"], markersize=3, **style)
        storey_axis(axes)
        drift_axis(axes, "x", label)
        axes.set_title(wave)
    row[0].set_xlim(0, None)
    legend_above(figure, title=tr("Input angle"))
    return figure


def orbits_figure(data: xr.Dataset) -> Figure:
    """A block has a row of panels, or a column of them where the figure is narrow."""
    blocks = data.sizes["block"]
    waves = data.sizes["wave"]
    if is_narrow():
        figure = blank_figure(4 + 42 * waves)
        grid = figure.subplots(waves, blocks, squeeze=False, sharex=True, sharey="col").T
    else:
        figure = blank_figure(52 * blocks)
        grid = figure.subplots(blocks, waves, squeeze=False, sharex=True, sharey="row")
    for line, (name, block) in zip(grid, by_block(data), strict=True):
        for axes, (wave, cases) in zip(line, titled_series(block, "dynamic").items(), strict=True):
            _draw_orbits(axes, cases)
            _label_displacements(axes)
            axes.set_title(listed([block_title(name), wave]), fontsize="small")
            if not axes.get_subplotspec().is_first_col() and is_narrow():
                axes.set_ylabel("")
    legend_above(figure, title=tr("Input angle"))
    return figure


def _draw_orbits(axes: Axes, cases: xr.Dataset) -> None:
    """An oblique orbit is thin and lies behind, so that it does not hide those along the axes."""
    for case, style in _by_angle(three_angles(cases)):
        x, y = case["orbit"].values.T / _CM
        style |= {"marker": None, "linestyle": "-"}
        if 0 < case["angle"] < 90:
            axes.plot(x, y, linewidth=0.4, zorder=2, **style)
        else:
            axes.plot(x, y, linewidth=1.4, zorder=3, **style)


def _label_displacements(axes: Axes) -> None:
    axes.set(xlabel=tr("$X$ displacement (cm)"), ylabel=tr("$Y$ displacement (cm)"))
