"""Figs. 11 to 15: the pushover, the waves, and the response of the buildings without dampers."""

from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.highrise.settings import Printed, Tower
from taishin.presentation.style import COLLAPSED, GREY, PUBLISHED, legend_above, panels, ramp


def draw_pushovers(push: xr.Dataset, tower: Tower, printed: Printed) -> Figure:
    """Fig. 11: the lowest storey of each tier, in both directions."""
    figure, grid = panels(1, 2, 3.2, sharex=True, sharey=True)
    storeys = push["storey"].values[:: tower.layout.tier]
    for axes, direction, letter in zip(grid.flat, "xy", "ab", strict=True):
        case = push.sel(direction=direction, storey=storeys)
        for storey, colour in zip(storeys, ramp(len(storeys)), strict=True):
            curve = case.sel(storey=storey)
            axes.plot(100 * curve["drift"], curve["shear"] / 1e6, color=colour, label=f"Storey {storey}")
        _mark_elastic_limit(axes, case, printed.base_shear[direction])
        title = f"({letter}) {direction.upper()}"
        axes.set(title=title, xlabel="Storey drift R (%)", xlim=(0, 2), ylim=(0, None))
    top = 1.05 * push["shear"].max().item() / 1e6
    grid[0, 0].set(ylabel="Storey shear Q (MN)", ylim=(0, top))
    legend_above(figure, columns=5)
    return figure


def _mark_elastic_limit(axes: Axes, case: xr.Dataset, published_coefficient: float) -> None:
    """Mark each storey at the first hinge, and the published base shear on the first storey."""
    drifts = 100 * case["limit_drift"].values
    shears = case["limit_shear"].values / 1e6
    axes.plot(drifts, shears, "o", color="black", markersize=2.5, label="First hinge")
    weight = shears[0] / case["limit_coefficient"].item()
    style: dict[str, Any] = PUBLISHED | {"label": "Published $C_b$, fitted", "markersize": 6}
    axes.plot(drifts[0], weight * published_coefficient, **style)


def draw_wave(record: Record, first_period: float) -> Figure:
    """Figs. 12 to 14: the acceleration, the velocity spectrum and the energy spectrum."""
    figure, grid = panels(1, 3, 2.3, width_ratios=(1.8, 1, 1))
    history_axes, velocity_axes, energy_axes = grid.flat
    history_axes.plot(record.time, record.acceleration, linewidth=0.3)
    history_axes.set(xlabel="Time (s)", ylabel="Acceleration (m/s²)", xlim=(0, record.time[-1]))

    periods = np.linspace(0.05, 10, 200)
    for axes, name, damping, symbol in (
        (velocity_axes, "sv", 0.05, "$S_V$"),
        (energy_axes, "ve", 0.1, "$V_E$"),
    ):
        axes.plot(periods, response_spectrum(record, periods, damping)[name])
        axes.axvline(first_period, color=GREY, linestyle=":", label="First period of the bare frame")
        label = f"{symbol} at {100 * damping:g} % (m/s)"
        axes.set(xlabel="Period (s)", ylabel=label, xlim=(0, 10), ylim=(0, None))
    legend_above(figure)
    return figure


def draw_profiles(runs: xr.Dataset, prefix: str, subject: str) -> Figure:
    """Fig. 15: drift, ductility and cumulative ratio over the height, under each region's wave.

    `prefix` starts the names of the last two in `runs`, and `subject` starts their axis labels.
    """
    figure, grid = panels(1, 3, 3.6, sharey=True)
    quantities = {
        "Peak storey drift (%)": 100 * runs["peak_drift"],
        f"{subject} ductility": runs[f"{prefix}_ductility"],
        f"{subject} cumulative plastic ratio": runs[f"{prefix}_cumulative_ratio"],
    }
    for axes, (label, quantity) in zip(grid.flat, quantities.items(), strict=True):
        for region in runs["region"].values:
            profile = quantity.sel(region=region)
            axes.plot(profile, runs["storey"], marker=".", label=region.title())
            if runs["collapsed"].sel(region=region):
                axes.plot(profile.max(), profile.idxmax(), **COLLAPSED)
        axes.set(xlabel=label, xlim=(0, None))

    drift_axes, ductility_axes, _ = grid.flat
    ductility_axes.axvline(1, color=GREY, linestyle=":", label="Yield")
    drift_axes.set(ylabel="Storey", ylim=(0, None))
    legend_above(figure)
    return figure
