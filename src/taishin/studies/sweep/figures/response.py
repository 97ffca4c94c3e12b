"""The peak drift, base shear and roof acceleration against the damper level."""

import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.presentation.axes import drift_axis
from taishin.presentation.layout import legend_above, page_width, panels
from taishin.presentation.style import collapsed, series, unlisted
from taishin.studies.sweep.figures.layout import Look, titles_of_motions

_ONE_ROW_FROM = 150
"""In mm. On a narrower page the three panels stand above each other."""


def response_by_level(data: xr.Dataset) -> Figure:
    """A panel for each quantity, and a line for each motion."""
    drift_label = tr("Peak storey drift ratio (%)")
    base_shear = _larger_of_x_and_y(data, "peak_storey_shear").isel(storey=0)
    roof_acceleration = _larger_of_x_and_y(data, "peak_absolute_acceleration").isel(storey=-1)
    quantities = {
        drift_label: 100 * data["peak_drift"].max("storey"),
        tr("Peak base shear, $x$ or $y$ (MN)"): base_shear / 1e6,
        tr("Peak roof acceleration, $x$ or $y$ (m/s²)"): roof_acceleration,
    }

    is_one_row = page_width() >= _ONE_ROW_FROM
    figure, grid = panels(3, height=62 if is_one_row else 48, across=3 if is_one_row else 1, sharex=True)
    for axes, (label, quantity) in zip(grid, quantities.items(), strict=True):
        for index, title in enumerate(titles_of_motions(data)):
            has_collapsed = data["collapsed"].isel(motion=index).any("angle")
            _draw_mean_and_range(axes, quantity.isel(motion=index), has_collapsed, series(index, label=title))
        axes.set(xlabel=tr("Damper level"), ylabel=label, ylim=(0, 1.08 * quantity.max().item() or None))
    drift_axis(grid[0], "y", drift_label)
    legend_above(figure)
    return figure


def _larger_of_x_and_y(data: xr.Dataset, quantity: str) -> xr.DataArray:
    """A planar model has only one of the two."""
    names = [name for name in (f"{quantity}_x", f"{quantity}_y") if name in data]
    return data[names].to_dataarray().max("variable")


def _draw_mean_and_range(axes: Axes, values: xr.DataArray, has_collapsed: xr.DataArray, look: Look) -> None:
    """Draws the mean over the angles as a line, and their range as a band."""
    levels = values["damper_level"]
    highest = values.max("angle")
    axes.plot(levels, values.mean("angle"), **look)
    if values.sizes["angle"] > 1:
        label = unlisted(f"{look['label']} {tr('(range over the angles)')}")
        axes.fill_between(levels, values.min("angle"), highest, color=look["color"], alpha=0.15, lw=0, label=label)
    if has_collapsed.any():
        axes.plot(levels[has_collapsed], highest[has_collapsed], **collapsed())
