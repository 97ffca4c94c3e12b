"""Figs. 5 to 9: the static curves and the time histories."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.constants import KN
from taishin.papers.piers.published import claim_id
from taishin.presentation.style import COLLAPSED, COLOURS, PUBLISHED, legend_above, panels, plain, wrapped_panels


def static_figure(data: xr.Dataset, published: Mapping[str, float]) -> Figure:
    cases = data["case"].values
    figure, grid = wrapped_panels(len(cases), 2)
    for axes, case in zip(grid, cases, strict=True):
        for code, colour in zip(data["code"].values, COLOURS, strict=False):
            published_capacity = published.get(claim_id(case, code, "capacity"), np.nan)
            _draw_static_curves(axes, data.sel(case=case, code=code), published_capacity, colour)
        # These empty lines give the legend one black entry for all the colours.
        axes.plot([], [], ":", color="black", label="Fibre beam")
        axes.plot([], [], **PUBLISHED)
        axes.set(title=plain(f"Case {case}"), xlabel="Displacement (m)", ylabel="Load (kN)", xlim=0, ylim=0)
    legend_above(figure)
    return figure


def _draw_static_curves(axes: Axes, pier: xr.Dataset, published_capacity: float, colour: str) -> None:
    displacement = pier["static_displacement"].sel(variant="lattice")
    force = pier["static_force"] / KN
    axes.plot(displacement, force.sel(variant="lattice"), color=colour, label=pier["code"].item())
    axes.plot(displacement, force.sel(variant="fibre"), ":", color=colour, linewidth=0.9)
    marker: dict[str, Any] = {**PUBLISHED, "color": colour, "label": None}
    axes.plot(1.04 * displacement[-1], published_capacity, **marker)


def histories_figure(case: xr.Dataset) -> Figure:
    """The displacement history and the loops of each pier of one case."""
    figure, grid = panels(case.sizes["code"], 2, height=1.6, width_ratios=(2, 1), sharex="col", sharey="col")
    for (history, loops), code, colour in zip(grid, case["code"].values, COLOURS, strict=False):
        pier = case.sel(code=code, variant="lattice")
        time = pier["time"].values
        displacement = pier["displacement"].values
        force = pier["base_moment"].values / pier["height"].item() / KN
        history.plot(time, displacement, color=colour, linewidth=0.6)
        loops.plot(displacement, force, color=colour, linewidth=0.4)
        if pier["collapsed"]:
            last_step = np.flatnonzero(np.isfinite(displacement))[-1]
            history.plot(time[last_step], displacement[last_step], **COLLAPSED)
            history.legend()
        peak = pier["peak_displacement"].item()
        history.set(title=f"{code}: peak {peak:.3f} m", ylabel="Displacement (m)")
        loops.set_ylabel("Force (kN)")
    grid[-1, 0].set_xlabel("Time (s)")
    grid[-1, 1].set_xlabel("Displacement (m)")
    return figure
