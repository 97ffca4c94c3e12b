"""Figs. 11 to 15: the pushover, the waves, and the response of the buildings without dampers."""

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import Phrase, tr
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.highrise.settings import Printed, Tower
from taishin.papers.highrise.wording import region_name
from taishin.presentation.axes import drift_axis, period_axis, storey_axis
from taishin.presentation.layout import blank_figure, is_narrow, legend_above, panels
from taishin.presentation.style import GREY, collapsed, published, ramp, series

_PERIODS = np.geomspace(0.05, 10, 300)


def draw_pushovers(push: xr.Dataset, tower: Tower, printed: Printed) -> Figure:
    """Fig. 11: the lowest storey of each tier, in both directions."""
    figure, grid = panels(2, height=68, narrowest=58, sharey=True)
    storeys = push["storey"].values[:: tower.layout.tier]
    colours = ramp(len(storeys))
    top = 1.05 * push["shear"].max().item() / 1e6
    titles = {"x": tr("(a) Along X"), "y": tr("(b) Along Y")}
    for axes, (direction, title) in zip(grid, titles.items(), strict=True):
        case = push.sel(direction=direction, storey=storeys)
        for index, storey in enumerate(storeys):
            curve = case.sel(storey=storey)
            look = series(index, color=colours[index], marker=None, label=tr("Storey {number}", number=storey))
            axes.plot(100 * curve["drift"], curve["shear"] / 1e6, **look)
        _mark_elastic_limit(axes, case, printed.base_shear[direction])
        drift_axis(axes, "x", tr("Storey drift ratio $R$ (%)"))
        axes.set(title=title, ylabel=tr("Storey shear $Q$ (MN)"), xlim=(0, 2), ylim=(0, top))
    legend_above(figure)
    return figure


def _mark_elastic_limit(axes: Axes, case: xr.Dataset, published_coefficient: float) -> None:
    """Mark each storey at the first hinge, and the published base shear on the first storey."""
    drifts = 100 * case["limit_drift"].values
    shears = case["limit_shear"].values / 1e6
    axes.plot(drifts, shears, "o", color="black", markersize=2.5, label=tr("First hinge"))
    weight = shears[0] / case["limit_coefficient"].item()
    look = published(label=tr("Published elastic limit (fitted to)"), markersize=6)
    axes.plot(drifts[0], weight * published_coefficient, **look)


def draw_wave(record: Record, first_period: float) -> Figure:
    """Figs. 12 to 14: the acceleration, the velocity spectrum and the energy spectrum."""
    if is_narrow():
        figure = blank_figure(84)
        grid = figure.subplot_mosaic("aa;bc", height_ratios=(1, 1.25))
    else:
        figure = blank_figure(52)
        grid = figure.subplot_mosaic("abc", width_ratios=(1.8, 1, 1))
    grid["a"].plot(record.time, record.acceleration, linewidth=0.3)
    grid["a"].set(title="(a)", xlabel=tr("Time (s)"), ylabel=tr("Acceleration (m/s²)"), xlim=(0, record.time[-1]))

    for letter, name, damping, label in (("b", "sv", 0.05, "$S_V$ (m/s)"), ("c", "ve", 0.1, "$V_E$ (m/s)")):
        axes = grid[letter]
        axes.plot(_PERIODS, response_spectrum(record, _PERIODS, damping)[name])
        axes.axvline(first_period, color="black", linestyle=":", label=tr("First period of the bare frame"))
        period_axis(axes, _PERIODS[0], _PERIODS[-1])
        axes.set(title=f"({letter}) $h$ = {100 * damping:g} %", ylabel=label, ylim=(0, None))
    legend_above(figure)
    return figure


def draw_tower_profiles(bare: xr.Dataset) -> Figure:
    """Fig. 15: the storeys and the beams of the bare frame."""
    demands = {
        tr("Beam ductility"): bare["storey_beam_ductility"],
        tr("Beam cumulative plastic ratio"): bare["storey_beam_cumulative_ratio"],
    }
    return _draw_profiles(bare, demands)


def draw_regional_profiles(regional: xr.Dataset) -> Figure:
    """The storeys of the category buildings."""
    regional = regional.rename(regional_storey="storey")
    demands = {
        tr("Storey ductility"): regional["storey_ductility"],
        tr("Storey cumulative plastic ratio"): regional["storey_cumulative_ratio"],
    }
    return _draw_profiles(regional, demands)


def profile_panels(top_storey: int) -> tuple[Figure, list[Axes]]:
    """Three lettered panels side by side, with the storey on the vertical axis."""
    figure, grid = panels(3, height=80, narrowest=20, sharey=True)
    for axes, letter in zip(grid, "abc", strict=True):
        storey_axis(axes)
        axes.set(title=f"({letter})", ylim=(0, top_storey + 1))
    return figure, grid


def _draw_profiles(runs: xr.Dataset, demands: dict[Phrase, xr.DataArray]) -> Figure:
    """The drift and the `demands`, a ductility and a cumulative ratio, under each region's wave."""
    drift_label = tr("Peak storey drift ratio (%)")
    quantities = {drift_label: 100 * runs["peak_drift"]} | demands
    figure, grid = profile_panels(runs["storey"].max().item())
    for axes, (label, quantity) in zip(grid, quantities.items(), strict=True):
        for index, region in enumerate(runs["region"].values):
            profile = quantity.sel(region=region)
            look = series(index, markersize=2.2, linewidth=0.8, label=region_name(region))
            # A profile of zeros lies on the axis, and must still show.
            axes.plot(profile, runs["storey"], clip_on=False, zorder=3, **look)
            if runs["collapsed"].sel(region=region):
                axes.plot(profile.max(), profile.idxmax(), **collapsed())
        axes.set_xlabel(label)

    drift_axes, ductility_axes, _ = grid
    drift_axis(drift_axes, "x", drift_label)
    ductility_axes.axvline(1, color=GREY, linestyle=":", label=tr("Yield"))
    for axes in grid:
        axes.set_xlim(left=0)
    legend_above(figure)
    return figure
