"""The figure and the table of incremental dynamic analyses."""

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.analysis.limits import DEMAND_NAMES
from taishin.presentation.style import (
    COLLAPSED,
    COLOURS,
    GREY,
    legend_above,
    plain,
    ramp,
    wrapped_panels,
)

_HEADROOM = 2.0
"""A demand is shown up to this many times its limit."""
_DESIGN_WAVE: dict[str, Any] = {"markerfacecolor": "white", "markersize": 5}
_BEFORE_COLLAPSE: dict[str, Any] = {**COLLAPSED, "label": "Last run before collapse"}


def incremental_figure(curves: Mapping[str, xr.Dataset], limits: Sequence[str]) -> Figure:
    """A panel for each limit, with the demand against V_E. `curves` holds the analyses by label."""
    figure, grid = wrapped_panels(len(limits), across=3, height=3.0)
    colours = COLOURS if len(curves) <= len(COLOURS) else ramp(len(curves))
    first_analysis = next(iter(curves.values()))
    for axes, name in zip(grid, limits, strict=True):
        limit = first_analysis["limit_value"].sel(limit=name).item()
        for colour, (label, analysis) in zip(colours, curves.items(), strict=False):
            _draw_curve(axes, analysis.sel(limit=name), limit, colour, label)
        axes.plot([], [], "s", color=GREY, label="Design wave", **_DESIGN_WAVE)  # For the legend.
        axes.axhline(limit, color="black", linestyle="--", linewidth=0.8, label="Safety limit")
        axes.set(
            xlabel="$V_E$ (m/s)",
            ylabel=DEMAND_NAMES[name],
            xlim=(0, None),
            ylim=(0, _HEADROOM * limit),
        )
    legend_above(figure, columns=4)
    return figure


def _draw_curve(axes: Axes, case: xr.Dataset, limit: float, colour: Any, label: str) -> None:
    """The runs that did not collapse, with marks for the design wave, the limit and a collapse."""
    standing = case.isel(run=case["run_collapsed"].values == 0)
    velocity = standing["run_velocity"].values
    demand = standing["run_demand"].values
    is_design = standing["run_scale"].values == 1
    axes.plot(velocity, demand, marker=".", color=colour, label=plain(label))
    axes.plot(velocity[is_design], demand[is_design], "s", color=colour, **_DESIGN_WAVE)
    if case["outcome"].item() == "reached":
        axes.plot(case["limit_velocity"], limit, "o", color=colour, markersize=5)
    if (case["run_collapsed"] == 1).any():
        axes.plot(velocity[-1], demand[-1], **_BEFORE_COLLAPSE)


def limit_rows(analysis: xr.Dataset) -> list[dict[str, Any]]:
    """A row for each limit of one analysis."""
    design_runs = np.flatnonzero(analysis["run_scale"].values == 1)
    design = analysis.isel(run=int(design_runs[0]))
    return [_limit_row(design.sel(limit=name)) for name in design["limit"].values]


def _limit_row(case: xr.Dataset) -> dict[str, Any]:
    return {
        "Demand": DEMAND_NAMES[case["limit"].item()],
        "Limit": case["limit_value"].item(),
        "Under the design wave": None if case["run_collapsed"] else case["run_demand"].item(),
        "Outcome": case["outcome"].item(),
        "Scale at the limit": case["limit_scale"].item(),
        "V_E at the limit (m/s)": case["limit_velocity"].item(),
        "V_E of the design wave (m/s)": case["design_velocity"].item(),
        "Margin": case["margin"].item(),
    }
