"""Figs. 10 and 11, and the figure of section 5: the time histories beside the ultimate point."""

from collections.abc import Mapping
from itertools import product

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import motion_title, tr
from taishin.papers.eccentric.figures.damage import flexible_edge
from taishin.papers.eccentric.figures.drawings import EDGE_FRAMES
from taishin.papers.eccentric.figures.grid import acceleration_label, displacement_label, panels_by_model
from taishin.papers.eccentric.wording import model_title
from taishin.presentation.axes import drift_axis, storey_axis
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.style import GREY, collapsed, plain, series, unlisted

_CASES = (1, 2)


def angles_figure(models: Mapping[str, xr.Dataset], motion: str) -> Figure:
    height = 36 if is_narrow() else 46
    figure, grid = panels_by_model(len(models), len(EDGE_FRAMES), height, sharex=True, sharey=True)
    for row, (name, model) in zip(grid, models.items(), strict=True):
        ultimate = model.isel(step=-1)
        runs = model.sel(motion=motion)
        runs = runs.isel(angle=np.argsort(runs["input_angle"].values % 360))
        for axes, frame in zip(row, EDGE_FRAMES, strict=True):
            _draw_roof_peaks(axes, runs, frame)
            _draw_ultimate_roof_and_axis(axes, ultimate, frame)
            axes.set_title(tr("{model}: frame {frame}", model=model_title(name), frame=frame))
            axes.set(xlabel=tr("Input angle (deg)"), ylabel=tr("Peak roof displacement (mm)"))
    grid[0, 0].set(xticks=range(0, 361, 90), xlim=(0, 360), ylim=0)
    legend_above(figure)
    return figure


def _draw_roof_peaks(axes: Axes, runs: xr.Dataset, frame: str) -> None:
    angles = runs["input_angle"].values % 360
    for index, case in enumerate(runs["case"].values):
        peaks = 1e3 * runs["peak_frame_roof_displacement"].sel(frame=frame, case=case).values
        look = series(index, linestyle="-", linewidth=0.8, markersize=2.4, markeredgewidth=0.5)
        axes.plot(angles, peaks, markerfacecolor="white" if index else None, label=tr("Case {case}", case=case), **look)
        has_collapsed = runs["collapsed"].sel(case=case).values.astype(bool)
        if has_collapsed.any():
            axes.plot(angles[has_collapsed], peaks[has_collapsed], **collapsed())


def _draw_ultimate_roof_and_axis(axes: Axes, ultimate: xr.Dataset, frame: str) -> None:
    """The roof's displacement is drawn only for the edge frame of each direction that moves more."""
    if frame == flexible_edge(ultimate, frame[0]):
        roof = 1e3 * abs(ultimate["frame_roof_displacement"].sel(frame=frame).item())
        axes.axhline(roof, color="black", linestyle="--", linewidth=0.8, label=tr("Ultimate point"))
    for turn in (0, 180):
        angle = (ultimate["principal_axis"].item() + turn) % 360
        axes.axvline(angle, color=GREY, linestyle="-.", linewidth=0.8, label=tr("Ultimate principal axis"))


def drifts_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    figure, grid = panels(len(models) * len(_CASES), height=58, narrowest=40, across=4, sharex=True, sharey=True)
    for axes, (name, case) in zip(grid, product(models, _CASES), strict=True):
        frame = models[name]["flexible_frame"].item()
        _draw_drift_profiles(axes, models[name].sel(case=case, frame=frame))
        axes.set_title(tr("{model}, {frame}, Case {case}", model=model_title(name), frame=frame, case=case))
        storey_axis(axes)
        drift_axis(axes, "x")
    grid[0].set_xlim(0)
    legend_above(figure)
    return figure


def _draw_drift_profiles(axes: Axes, frame: xr.Dataset) -> None:
    """`frame` holds the results of one frame in one case."""
    storeys = frame["storey"].values
    for index, motion in enumerate(frame["motion"].values):
        runs = frame.sel(motion=motion)
        peaks = 100 * runs["peak_frame_drift"].max("angle").values
        axes.plot(peaks, storeys, label=plain(motion_title(motion)), **series(index))
        if runs["collapsed"].any():
            axes.plot(peaks.max(), storeys[peaks.argmax()], **collapsed())
    ultimate = 100 * abs(frame["frame_drift"].isel(step=-1))
    axes.plot(ultimate, storeys, "ks-", markerfacecolor="none", markersize=5, label=tr("Ultimate point"))


def first_mode_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    height = 46 if is_narrow() else 60
    figure, grid = panels(len(models) * len(_CASES), height=height, narrowest=40, across=2, sharex=True, sharey=True)
    for axes, (name, case) in zip(grid, product(models, _CASES), strict=True):
        results = models[name].sel(case=case)
        _draw_first_mode_loops(axes, results)
        _draw_pushover_and_estimate(axes, results)
        axes.set_title(tr("{model}, Case {case}", model=model_title(name), case=case))
        axes.set(xlabel=displacement_label(), ylabel=acceleration_label())
    legend_above(figure)
    return figure


def _draw_first_mode_loops(axes: Axes, case: xr.Dataset) -> None:
    for index, motion in enumerate(case["motion"].values):
        displacement = case["axis_modal_displacement"].sel(motion=motion).values
        acceleration = case["axis_modal_acceleration"].sel(motion=motion).values
        look = series(index, linestyle="none", markersize=4.5, markeredgecolor="black", markeredgewidth=0.4, zorder=3)
        history = unlisted(tr("{motion}, whole history", motion=motion_title(motion)))
        axes.plot(
            displacement, acceleration, color=look["color"], linewidth=0.25, alpha=0.4, rasterized=True, label=history
        )
        peak = np.nanargmax(abs(displacement))
        axes.plot(displacement[peak], acceleration[peak], label=plain(motion_title(motion)), **look)


def _draw_pushover_and_estimate(axes: Axes, case: xr.Dataset) -> None:
    limit_step = case["scale_factor"].argmax("step").item()
    for sign in (1, -1):
        displacement = sign * case["equivalent_displacement"].values
        acceleration = sign * case["equivalent_acceleration"].values
        estimate = (displacement[limit_step], acceleration[limit_step])
        axes.plot(displacement, acceleration, "k", linewidth=0.9, label=tr("Mode-adaptive pushover"))
        axes.plot(*estimate, "ks", markerfacecolor="none", markersize=6, label=tr("Linearised estimate"))
