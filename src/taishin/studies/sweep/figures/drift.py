"""The peak storey drift over the height, around the input angles, and against a varied parameter."""

import numpy as np
import xarray as xr
from matplotlib.figure import Figure
from matplotlib.ticker import MaxNLocator

from taishin.presentation.style import COLLAPSED, legend_above, plain
from taishin.studies.sweep.figures.layout import DRIFT_LABEL, LEVEL_LABEL, by_level, motion_panels


def drift_profiles(data: xr.Dataset) -> Figure:
    """The largest drift of each storey over all angles."""
    figure, grid = motion_panels(data, height=3.2, sharex=True, sharey=True)
    for index, axes in enumerate(grid):
        for case, style in by_level(data.isel(motion=index)):
            drift = 100 * case["peak_drift"].max("angle")
            axes.plot(drift, case["storey"], marker="o", **style)
            if case["collapsed"].any():
                axes.plot(drift.max(), drift.idxmax(), **COLLAPSED)
        axes.set(xlabel=DRIFT_LABEL, ylabel="Storey")
        axes.yaxis.set_major_locator(MaxNLocator(integer=True, min_n_ticks=1))
    grid[0].set_xlim(left=0)
    legend_above(figure, columns=8, title=LEVEL_LABEL)
    return figure


def drift_by_angle(data: xr.Dataset) -> Figure:
    """The largest drift of any storey, in polar axes. Angles within half a turn are repeated on the opposite side."""
    angles = np.radians(data["angle"].values)
    is_within_half_a_turn = np.ptp(data["angle"].values) < 180
    opposite_angles = angles + np.pi if is_within_half_a_turn else []
    closed_angles = np.concatenate([angles, opposite_angles, angles[:1]])

    figure, grid = motion_panels(data, height=3.9, subplot_kw={"projection": "polar"})
    for index, axes in enumerate(grid):
        for case, style in by_level(data.isel(motion=index)):
            drift = 100 * case["peak_drift"].max("storey").values
            closed_drift = np.resize(drift, len(closed_angles))
            axes.plot(closed_angles, closed_drift, marker="o", markerfacecolor="white", markersize=3, **style)
            # The markers of the angles that were run are filled.
            axes.plot(angles, drift, "o", color=style["color"], markersize=3)
            collapsed = case["collapsed"].values
            if collapsed.any():
                axes.plot(angles[collapsed], drift[collapsed], **COLLAPSED)
        axes.set(xlabel=f"{DRIFT_LABEL} by input angle from x", ylim=(0, _axis_limit(data)))
        axes.yaxis.set_major_locator(MaxNLocator(4))
    legend_above(figure, columns=8, title=LEVEL_LABEL)
    return figure


def drift_against(data: xr.Dataset, name: str) -> Figure:
    """The largest drift over all angles and storeys, against the dimension `name`."""
    is_numeric = data[name].dtype.kind == "f"
    if is_numeric:
        data = data.sortby(name)
        positions = data[name].values
    else:
        positions = np.array([plain(label) for label in data[name].values])
    linestyle = "-" if is_numeric else "none"

    figure, grid = motion_panels(data, height=2.9, sharey=True)
    for index, axes in enumerate(grid):
        for case, style in by_level(data.isel(motion=index)):
            drift = 100 * case["peak_drift"].max(["angle", "storey"]).values
            axes.plot(positions, drift, marker="o", linestyle=linestyle, **style)
            collapsed = case["collapsed"].any("angle").values
            if collapsed.any():
                axes.plot(positions[collapsed], drift[collapsed], **COLLAPSED)
        axes.set(xlabel=_parameter_label(data[name]), ylabel=DRIFT_LABEL)
        if is_numeric:
            axes.xaxis.set_major_locator(MaxNLocator(5))
    # If nothing drifts, matplotlib chooses the upper limit.
    grid[0].set_ylim(0, _axis_limit(data) or None)
    legend_above(figure, columns=8, title=LEVEL_LABEL)
    return figure


def _axis_limit(data: xr.Dataset) -> float:
    """A little above the largest drift, in percent."""
    return 105 * data["peak_drift"].max().item()


def _parameter_label(parameter: xr.DataArray) -> str:
    is_factor = "factor on " in parameter.attrs["long_name"]
    unit = "factor" if is_factor else parameter.attrs["units"]
    if unit == "1":
        return plain(parameter.name)
    return plain(f"{parameter.name} ({unit})")
