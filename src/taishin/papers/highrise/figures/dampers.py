"""Figs. 16 to 18: what the dampers do under the Nagoya wave."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.papers.highrise.dataset import frame_share
from taishin.papers.highrise.settings import Printed
from taishin.presentation.incremental import incremental_figure
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, PUBLISHED, legend_above, panels

_LEVEL_LABEL = r"Damper level $_d\alpha_{y1}$"


def draw_first_storey(sweep: xr.Dataset, printed: Printed) -> Figure:
    """Fig. 16: the shear and the drift of the first storey against the damper level."""
    figure, grid = panels(1, 2, 3.0)
    shear_axes, drift_axes = grid.flat
    first_storey = sweep.sel(storey=1)
    collapsed = sweep["collapsed"].astype(bool)

    _draw_against_level(shear_axes, first_storey["shear_coefficient"], collapsed, printed.least_shear)
    _draw_against_level(drift_axes, 100 * first_storey["peak_drift"], collapsed, printed.least_drift)
    shear_axes.set_ylabel(r"(a) First-storey shear coefficient $\alpha_1$")
    drift_axes.set_ylabel("(b) First-storey drift $R_1$ (%)")
    legend_above(figure)
    return figure


def _draw_against_level(
    axes: Axes, response: xr.DataArray, collapsed: xr.DataArray, published_least: tuple[float, float]
) -> None:
    """Draw one curve for each scale of the wave, and shade the levels of the published least value."""
    levels = response["damper_level"]
    collapse_style: dict[str, Any] = COLLAPSED
    for scale, colour in zip(response["scale"].values, COLOURS, strict=False):
        curve = response.sel(scale=scale)
        axes.plot(levels, curve, marker=".", color=colour, label=_scale_label(scale))
        axes.plot(curve.idxmin(), curve.min(), "o", color="black", markerfacecolor="none", label="Least")
        collapses = collapsed.sel(scale=scale).values
        if collapses.any():
            axes.plot(levels[collapses], curve[collapses], **collapse_style)
    axes.axvspan(*published_least, color=GREY, alpha=0.2, linewidth=0, label="Published least")
    axes.set(xlabel=_LEVEL_LABEL, ylim=(0, None))


def _scale_label(scale: float) -> str:
    return "The wave as given" if scale == 1 else f"The wave times {scale:g}"


def draw_energy_shares(sweep: xr.Dataset, printed: Printed) -> Figure:
    """Fig. 17: how the frame and the dampers share the plastic energy, at each scale of the wave."""
    figure, grid = panels(1, sweep.sizes["scale"], 3.0, sharey=True)
    levels = sweep["damper_level"].values
    width = 0.7 * np.diff(levels).min()
    published_style = PUBLISHED | {"label": "Published: undamaged from here"}
    for axes, scale in zip(grid.flat, sweep["scale"].values, strict=True):
        frame_percent = 100 * frame_share(sweep).sel(scale=scale).values
        damper_percent = np.where(levels > 0, 100 - frame_percent, 0)
        axes.bar(levels, frame_percent, width, color=COLOURS[1], label="Frame, $_fW_p / W_p$")
        axes.bar(levels, damper_percent, width, bottom=frame_percent, color=COLOURS[5], label="Dampers, $_dW_p / W_p$")
        for level, percent in zip(levels[1:], frame_percent[1:], strict=True):
            axes.text(level, percent + 4, f"{percent:.2f}", ha="center", va="bottom", fontsize=6, rotation=90)
        axes.plot(printed.undamaged_from, 0, clip_on=False, **published_style)
        axes.set(title=_scale_label(scale), xlabel=_LEVEL_LABEL, ylim=(0, 100))
    grid[0, 0].set_ylabel("Share of the plastic energy (%)")
    legend_above(figure)
    return figure


def draw_safety_limits(ida: xr.Dataset) -> Figure:
    """Fig. 18: the incremental analyses without and with dampers."""
    curves = {}
    for level in ida["ida_level"].values:
        label = f"Dampers at {level:g}" if level else "Bare"
        curves[label] = ida.sel(ida_level=level)
    return incremental_figure(curves, list(ida["limit"].values))


def draw_storey_split(case: xr.Dataset) -> Figure:
    """The shear and the energy of the frame and the dampers in each storey, in one run."""
    figure, grid = panels(1, 3, 3.6, sharey=True)
    shear_axes, energy_axes, ratio_axes = grid.flat
    storeys = case["storey"]
    for part, label, colour in (("frame", "Frame", COLOURS[1]), ("damper", "Dampers", COLOURS[0])):
        shear_axes.plot(case[f"peak_{part}_shear_x"] / 1e6, storeys, marker=".", color=colour, label=label)
        energy_axes.plot(case[f"{part}_energy"] / 1e6, storeys, marker=".", color=colour)
    ratio_axes.plot(case["effective_deformation_ratio_x"], storeys, marker=".")
    shear_axes.set(xlabel="Peak shear (MN)", ylabel="Storey", xlim=(0, None), ylim=(0, None))
    energy_axes.set(xlabel="Plastic energy (MJ)")
    ratio_axes.set(xlabel="Effective deformation ratio", xlim=(0, 1))
    legend_above(figure)
    return figure
