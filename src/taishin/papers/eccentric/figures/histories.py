"""Figs. 10 and 11, and the figure of section 5: the time histories beside the ultimate point."""

from collections.abc import Mapping
from itertools import cycle

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.eccentric.figures.building import EDGE_FRAMES
from taishin.papers.eccentric.figures.pushover import ACCELERATION_LABEL, DISPLACEMENT_LABEL
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, legend_above, panels, plain


def angles_figure(models: Mapping[str, xr.Dataset], motion: str) -> Figure:
    figure, grid = panels(len(models), len(EDGE_FRAMES), height=2.0, sharex=True, sharey=True)
    for row, (name, model) in zip(grid, models.items(), strict=True):
        ultimate = model.isel(step=-1)
        runs = model.sel(motion=motion)
        runs = runs.isel(angle=np.argsort(runs["input_angle"].values % 360))
        for axes, frame in zip(row, EDGE_FRAMES, strict=True):
            _draw_roof_peaks(axes, runs, frame)
            _draw_ultimate_roof_and_axis(axes, ultimate, frame)
            axes.set(title=f"{plain(name)}, {frame}", xticks=range(0, 361, 90))
        row[0].set_ylabel("Roof displacement (mm)")
    grid[0, 0].set_ylim(0)
    for axes in grid[-1]:
        axes.set_xlabel("Input angle from X (deg)")
    legend_above(figure)
    return figure


def _draw_roof_peaks(axes: Axes, runs: xr.Dataset, frame: str) -> None:
    angles = runs["input_angle"].values % 360
    for case in runs["case"].values:
        peaks = 1e3 * runs["peak_frame_roof_displacement"].sel(frame=frame, case=case).values
        axes.plot(angles, peaks, marker=".", label=f"Case {case}")
        collapsed = runs["collapsed"].sel(case=case).values.astype(bool)
        if collapsed.any():
            axes.plot(angles[collapsed], peaks[collapsed], **COLLAPSED)


def _draw_ultimate_roof_and_axis(axes: Axes, ultimate: xr.Dataset, frame: str) -> None:
    """The roof's displacement is drawn only for the edge frame of each direction that moves more."""
    roofs = 1e3 * abs(ultimate["frame_roof_displacement"])
    parallel_edges = [edge for edge in EDGE_FRAMES if edge[0] == frame[0]]
    if roofs.sel(frame=frame) == roofs.sel(frame=parallel_edges).max():
        axes.axhline(roofs.sel(frame=frame).item(), color="black", linestyle="--", label="Ultimate point")
    for turn in (0, 180):
        angle = (ultimate["principal_axis"].item() + turn) % 360
        axes.axvline(angle, color=GREY, linestyle="-.", linewidth=0.8, label="Ultimate principal axis")


def drifts_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    figure, grid = panels(len(models), 2, height=2.2, sharex=True, sharey=True)
    for row, (name, model) in zip(grid, models.items(), strict=True):
        frame = model["flexible_frame"].item()
        for axes, case in zip(row, model["case"].values, strict=True):
            _draw_drift_profiles(axes, model.sel(case=case, frame=frame))
            axes.set(title=f"{plain(name)}, frame {frame}, Case {case}", yticks=model["storey"].values)
        row[0].set_ylabel("Storey")
    for axes in grid[-1]:
        axes.set(xlabel="Storey drift ratio (%)", xlim=0)
    legend_above(figure)
    return figure


def _draw_drift_profiles(axes: Axes, frame: xr.Dataset) -> None:
    """`frame` holds the results of one frame in one case."""
    storeys = frame["storey"].values
    for motion in frame["motion"].values:
        runs = frame.sel(motion=motion)
        peaks = 100 * runs["peak_frame_drift"].max("angle").values
        axes.plot(peaks, storeys, marker="o", label=plain(motion))
        if runs["collapsed"].any():
            axes.plot(peaks.max(), storeys[peaks.argmax()], **COLLAPSED)
    ultimate = 100 * abs(frame["frame_drift"].isel(step=-1))
    axes.plot(ultimate, storeys, "ks--", markerfacecolor="none", label="Ultimate point")


def first_mode_figure(models: Mapping[str, xr.Dataset]) -> Figure:
    figure, grid = panels(len(models), 2, height=2.4, sharex=True, sharey=True)
    for row, (name, model) in zip(grid, models.items(), strict=True):
        for axes, case in zip(row, model["case"].values, strict=True):
            results = model.sel(case=case)
            _draw_first_mode_loops(axes, results)
            _draw_pushover_and_estimate(axes, results)
            axes.set_title(f"{plain(name)}, Case {case}")
        row[0].set_ylabel(ACCELERATION_LABEL)
    for axes in grid[-1]:
        axes.set_xlabel(DISPLACEMENT_LABEL)
    legend_above(figure, columns=5)
    return figure


def _draw_first_mode_loops(axes: Axes, case: xr.Dataset) -> None:
    for motion, colour in zip(case["motion"].values, cycle(COLOURS)):
        displacement = case["axis_modal_displacement"].sel(motion=motion).values
        acceleration = case["axis_modal_acceleration"].sel(motion=motion).values
        axes.plot(displacement, acceleration, color=colour, linewidth=0.3, alpha=0.4, rasterized=True)
        peak = np.nanargmax(abs(displacement))
        axes.plot(displacement[peak], acceleration[peak], "o", color=colour, zorder=3, label=plain(motion))


def _draw_pushover_and_estimate(axes: Axes, case: xr.Dataset) -> None:
    limit_step = case["scale_factor"].argmax("step").item()
    for sign in (1, -1):
        displacement = sign * case["equivalent_displacement"].values
        acceleration = sign * case["equivalent_acceleration"].values
        estimate = (displacement[limit_step], acceleration[limit_step])
        axes.plot(displacement, acceleration, "k", linewidth=0.9, label="Pushover")
        axes.plot(*estimate, "ks", markerfacecolor="none", markersize=6, label="Linearised estimate")
