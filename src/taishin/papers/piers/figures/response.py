"""Figs. 5 to 9: the static curves and the time histories."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from taishin.constants import KN
from taishin.language import tr
from taishin.papers.piers.published import claim_id
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, panels
from taishin.presentation.style import COLOURS, collapsed, published, series, unlisted


def static_figure(data: xr.Dataset, capacities: Mapping[str, float]) -> Figure:
    """`capacities` has the published values, by the id of their claim."""
    cases = data["case"].values
    figure, grid = panels(len(cases), height=50 if is_narrow() else 64, narrowest=60, across=2)
    for axes, case in zip(grid, cases, strict=True):
        for index, code in enumerate(data["code"].values):
            capacity = capacities.get(claim_id(case, code, "capacity"), np.nan)
            _draw_static_curves(axes, data.sel(case=case, code=code), capacity, index)
        axes.set(title=tr("Case {case}", case=case), xlabel=tr("Displacement (m)"), ylabel=tr("Lateral load (kN)"))
        axes.set(xlim=0, ylim=0)
    # One black entry stands for all the colours.
    extra: dict[str, Line2D] = {
        tr("Fibre beam"): Line2D([], [], color="black", linestyle=":"),
        tr("Published (open marks)"): Line2D([], [], **published(marker="o", markersize=5)),
    }
    legend_above(figure, extra=extra)
    return figure


def _draw_static_curves(axes: Axes, pier: xr.Dataset, published_capacity: float, index: int) -> None:
    code = pier["code"].item()
    displacement = pier["static_displacement"].sel(variant="lattice")
    force = pier["static_force"] / KN
    # The marks of the codes take turns, so that they do not hide each other.
    look = series(index, linestyle="-", markevery=(20 + 8 * index, 32), markersize=3.2)
    axes.plot(displacement, force.sel(variant="lattice"), label=code, **look)
    label = unlisted(tr("{code}, fibre beam", code=code))
    axes.plot(displacement, force.sel(variant="fibre"), ":", color=look["color"], linewidth=0.9, label=label)
    label = unlisted(tr("{code}, published", code=code))
    mark = published(color=look["color"], marker=look["marker"], markersize=5, label=label)
    axes.plot(1.05 * displacement[-1], published_capacity, **mark)


def histories_figure(case: xr.Dataset) -> Figure:
    """The displacement history and the loops of each pier of one case."""
    count = case.sizes["code"]
    figure = blank_figure(count * (33 if is_narrow() else 38) + 8)
    widths = (3, 2) if is_narrow() else (5, 2)
    grid = figure.subplots(count, 2, squeeze=False, width_ratios=widths, sharex="col", sharey="col")
    for (history, loops), code, colour in zip(grid, case["code"].values, COLOURS, strict=False):
        pier = case.sel(code=code, variant="lattice")
        time = pier["time"].values
        displacement = pier["displacement"].values
        force = pier["base_moment"].values / pier["height"].item() / KN
        history.plot(time, displacement, color=colour, linewidth=0.6)
        loops.plot(displacement, force, color=colour, linewidth=0.4)
        if pier["collapsed"]:
            last_step = np.flatnonzero(np.isfinite(displacement))[-1]
            history.plot(time[last_step], displacement[last_step], **collapsed())
        title = tr("{code}: peak {peak:.3f} m", code=code, peak=pier["peak_displacement"].item())
        history.set(title=title, xlabel=tr("Time (s)"), ylabel=tr("Displacement (m)"))
        history.margins(x=0)
        loops.set(title=code, xlabel=tr("Displacement (m)"), ylabel=tr("Lateral load (kN)"))
    legend_above(figure)
    return figure
