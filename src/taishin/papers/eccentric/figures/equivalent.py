"""Figs. 8 and 9: the equivalent SDOF systems and the scale factors."""

from collections.abc import Mapping

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.eccentric.figures.grid import acceleration_label, displacement_label
from taishin.papers.eccentric.wording import model_title
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, panels
from taishin.presentation.style import published, series, unlisted


def equivalent_sdof_figure(models: Mapping[str, xr.Dataset], points: Mapping[str, Mapping[str, float]]) -> Figure:
    """`points` has the published values, by building."""
    figure = blank_figure(122 if is_narrow() else 132)
    grid = figure.subplots(3, len(models), squeeze=False, sharex=True)
    for (acceleration, damping, axis), (name, model) in zip(grid.T, models.items(), strict=True):
        _draw_to_ultimate_point(acceleration, model, model["equivalent_acceleration"])
        _draw_to_ultimate_point(damping, model, model["equivalent_damping"])
        _draw_to_ultimate_point(axis, model, -model["principal_axis"])

        point = points.get(name)
        if point:
            displacement = point["displacement"]
            circular_frequency = 2 * np.pi / point["period"]
            acceleration.plot(displacement, displacement * circular_frequency**2, **published())
            damping.plot(displacement, point["damping"], **published())
            axis.plot([0, displacement], [point["axis_elastic"], point["axis"]], **published(clip_on=False))

        period = model["equivalent_period"].values[-1]
        title = tr("{model}, $T_{1eq}$ = {period:.3f} s", model=model_title(name), period=period)
        acceleration.margins(y=0.1)
        acceleration.set(title=title, ylabel=acceleration_label(), ylim=0)
        damping.set(ylabel=tr("Equivalent damping ratio $h_{1eq}$"), ylim=(0, 1.3 * model["equivalent_damping"].max()))
        axis.margins(y=0.1)
        axis.set(xlabel=displacement_label(), ylabel=tr("Principal axis $ψ_1$ (deg)"))
    grid[0, 0].set_xlim(0)
    # The first column's labels serve all, and the figure's numbers still need the others.
    for axes in grid[:, 1:].flat:
        axes.yaxis.label.set_visible(not is_narrow())
    legend_above(figure)
    return figure


def _draw_to_ultimate_point(axes: Axes, model: xr.Dataset, values: xr.DataArray) -> None:
    displacement = model["equivalent_displacement"].values
    axes.plot(displacement, values, marker="o", markevery=[-1], label=tr("Computed, to the ultimate point"))


def scale_factor_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    figure, grid = panels(len(models), height=52 if is_narrow() else 62, sharex=True, sharey=True)
    for axes, (name, model) in zip(grid, models.items(), strict=True):
        for index, case in enumerate(model["case"].values):
            _draw_scale_factor(axes, model, case, index)
        axes.set(title=model_title(name), xlabel=displacement_label(), ylabel=tr("Scale factor $λ$"))
    largest = max(model["limit_scale"].max() for model in models.values())
    farthest = max(model["equivalent_displacement"].max() for model in models.values())
    grid[0].set(xlim=(0, 1.15 * farthest), ylim=(0, 1.2 * largest))
    legend_above(figure)
    return figure


def _draw_scale_factor(axes: Axes, model: xr.Dataset, case: int, index: int) -> None:
    displacement = model["equivalent_displacement"].values
    scale = model["scale_factor"].sel(case=case).values
    rising = np.where(scale >= np.fmax.accumulate(scale), scale, np.nan)
    limit_step = int(np.nanargmax(scale))
    look = series(index, linestyle="-")
    whole = unlisted(tr("Case {case}, all steps", case=case))
    axes.plot(displacement, scale, ":", color=look["color"], label=whole)
    axes.plot(displacement, rising, markevery=[limit_step], label=tr("Case {case}", case=case), **look)
    limit_point = (displacement[limit_step], scale[limit_step])
    axes.annotate(f"{scale[limit_step]:.3f}", limit_point, (3, 2), textcoords="offset points", fontsize="small")
