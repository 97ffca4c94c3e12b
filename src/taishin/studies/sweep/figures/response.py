"""The peak drift, base shear and roof acceleration against the damper level."""

from typing import Any

import xarray as xr
from matplotlib.figure import Figure

from taishin.presentation.style import COLLAPSED, legend_above, panels, plain
from taishin.studies.sweep.figures.layout import DRIFT_LABEL, LEVEL_LABEL


def response_by_level(data: xr.Dataset) -> Figure:
    """A panel for each quantity, and a line for each motion."""
    drift = data["peak_drift"].max("storey")
    base_shear = _larger_of_x_and_y(data, "peak_storey_shear").isel(storey=0)
    roof_acceleration = _larger_of_x_and_y(data, "peak_absolute_acceleration").isel(storey=-1)
    quantities = {
        DRIFT_LABEL: 100 * drift,
        "Peak base shear, x or y (MN)": base_shear / 1e6,
        "Peak roof acceleration, x or y (m/s²)": roof_acceleration,
    }

    figure, grid = panels(1, 3)
    for axes, (label, quantity) in zip(grid.flat, quantities.items(), strict=True):
        for motion in data["motion"].values:
            collapsed = data["collapsed"].sel(motion=motion).any("angle")
            _draw_mean_and_range(axes, quantity.sel(motion=motion), collapsed, plain(motion))
        axes.set(xlabel=LEVEL_LABEL, ylabel=label, ylim=(0, None))
    legend_above(figure)
    return figure


def _larger_of_x_and_y(data: xr.Dataset, quantity: str) -> xr.DataArray:
    """A planar model has only one of the two."""
    names = [name for name in (f"{quantity}_x", f"{quantity}_y") if name in data]
    return data[names].to_dataarray().max("variable")


def _draw_mean_and_range(axes: Any, values: xr.DataArray, collapsed: xr.DataArray, label: str) -> None:
    """Draws the mean over the angles as a line, and their range as a band."""
    levels = values["damper_level"]
    lowest = values.min("angle")
    highest = values.max("angle")
    (line,) = axes.plot(levels, values.mean("angle"), marker="o", label=label)
    axes.fill_between(levels, lowest, highest, color=line.get_color(), alpha=0.15, linewidth=0)
    if collapsed.any():
        axes.plot(levels[collapsed], highest[collapsed], **COLLAPSED)
