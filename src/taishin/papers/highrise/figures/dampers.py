"""Figs. 16 to 18: what the dampers do under the Nagoya wave."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.papers.highrise.dataset import frame_share
from taishin.papers.highrise.figures.response import profile_panels
from taishin.papers.highrise.settings import Printed
from taishin.presentation.axes import drift_axis
from taishin.presentation.incremental import incremental_figure
from taishin.presentation.layout import legend_above, page_width, panels
from taishin.presentation.style import COLOURS, GREY, collapsed, published, series

_LABEL_WIDTH = 10
"""In mm, that the number above a bar needs to stand upright."""


def draw_first_storey(sweep: xr.Dataset, printed: Printed) -> Figure:
    """Fig. 16: the shear and the drift of the first storey against the damper level."""
    figure, (shear_axes, drift_axes) = panels(2, height=56, narrowest=58, sharex=True)
    first_storey = sweep.sel(storey=1)
    has_collapsed = sweep["collapsed"].astype(bool)

    _draw_against_level(shear_axes, first_storey["shear_coefficient"], has_collapsed, printed.least_shear)
    _draw_against_level(drift_axes, 100 * first_storey["peak_drift"], has_collapsed, printed.least_drift)
    shear_axes.set(title=tr("(a) First-storey shear"), ylabel=tr("Shear coefficient $α_1$"))
    drift_axes.set_title(tr("(b) First-storey drift"))
    drift_axis(drift_axes, "y", tr("Storey drift ratio $R_1$ (%)"))
    legend_above(figure)
    return figure


def _draw_against_level(
    axes: Axes, response: xr.DataArray, has_collapsed: xr.DataArray, published_least: tuple[float, float]
) -> None:
    """Draw one curve for each scale of the wave, and shade the levels of the published least value."""
    levels = response["damper_level"]
    for index, scale in enumerate(response["scale"].values):
        curve = response.sel(scale=scale)
        axes.plot(levels, curve, **series(index, markersize=3, label=_scale_label(scale)))
        axes.plot(curve.idxmin(), curve.min(), "ko", markersize=7, markerfacecolor="none", label=tr("Computed least"))
        collapses = has_collapsed.sel(scale=scale).values
        if collapses.any():
            axes.plot(levels[collapses], curve[collapses], **collapsed())
    axes.axvspan(*published_least, color=GREY, alpha=0.25, linewidth=0, label=tr("Published least"))
    axes.set(xlabel=_level_label(), ylim=(0, 1.12 * response.max().item()))


def _level_label() -> str:
    return tr("Damper level $_dα_{y1}$")


def _scale_label(scale: float) -> str:
    return tr("Nagoya wave") if scale == 1 else tr("Nagoya wave × {scale:g}", scale=scale)


def draw_energy_shares(sweep: xr.Dataset, printed: Printed) -> Figure:
    """Fig. 17: how the frame and the dampers share the plastic energy, at each scale of the wave."""
    figure, grid = panels(sweep.sizes["scale"], height=64, narrowest=80, sharey=True)
    levels = sweep["damper_level"].values
    for axes, scale in zip(grid, sweep["scale"].values, strict=True):
        _draw_shares(axes, levels, 100 * frame_share(sweep).sel(scale=scale).values)
        look = published(label=tr("Published: frame undamaged from here"), markersize=5, markerfacecolor="white")
        axes.plot(printed.undamaged_from, 0, clip_on=False, **look)
        axes.set(title=_scale_label(scale), xlabel=_level_label(), ylabel=tr("Share of the plastic energy (%)"))
    legend_above(figure)
    return figure


def _draw_shares(axes: Axes, levels: np.ndarray, frame_percent: np.ndarray) -> None:
    """A stacked bar for each level. The frame's share is often too small to see, so it is written above."""
    width = 0.7 * np.diff(levels).min()
    damper_percent = np.where(levels > 0, 100 - frame_percent, 0)
    axes.bar(levels, frame_percent, width, color=COLOURS[1], label=tr("Frame, $_fW_p / W_p$"))
    light = (COLOURS[5], 0.55)
    axes.bar(levels, damper_percent, width, bottom=frame_percent, color=light, label=tr("Dampers, $_dW_p / W_p$"))

    is_crowded = len(levels) * _LABEL_WIDTH > page_width()
    for level, percent in zip(levels, frame_percent, strict=True):
        text = f"{percent:.2f}" if percent < 10 else f"{percent:.0f}"
        axes.text(level, 102, text, ha="center", va="bottom", fontsize="small", rotation=90 if is_crowded else 0)
    axes.set(ylim=(0, 118 if is_crowded else 112), yticks=range(0, 101, 20))
    axes.grid(False, axis="x")


def draw_safety_limits(ida: xr.Dataset) -> Figure:
    """Fig. 18: the incremental analyses without and with dampers."""
    curves: dict[str, xr.Dataset] = {}
    for level in ida["ida_level"].values:
        label = tr("Damper level {level:g}", level=level) if level else tr("Bare frame")
        curves[label] = ida.sel(ida_level=level)
    return incremental_figure(curves, list(ida["limit"].values))


def draw_storey_split(case: xr.Dataset) -> Figure:
    """The shear and the energy of the frame and the dampers in each storey, in one run."""
    storeys = case["storey"]
    figure, (shear_axes, energy_axes, ratio_axes) = profile_panels(storeys.max().item())
    looks = {
        "frame": series(1, label=tr("Main frame"), markersize=2.2, clip_on=False, zorder=3),
        "damper": series(0, label=tr("Dampers"), markersize=2.2),
    }
    for part, look in looks.items():
        shear_axes.plot(case[f"peak_{part}_shear_x"] / 1e6, storeys, **look)
        energy_axes.plot(case[f"{part}_energy"] / 1e6, storeys, **look)
    ratio_axes.plot(case["effective_deformation_ratio_x"], storeys, **looks["damper"])
    shear_axes.set(xlabel=tr("Peak shear (MN)"), xlim=(0, None))
    energy_axes.set(xlabel=tr("Plastic energy (MJ)"), xlim=(0, None))
    ratio_axes.set(xlabel=tr("Effective deformation ratio"), xlim=(0, 1))
    legend_above(figure)
    return figure
