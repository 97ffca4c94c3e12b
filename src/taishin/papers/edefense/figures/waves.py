"""Figs. 20 to 22: the waves and their spectra."""

from typing import Any, get_args

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.edefense.settings import OIL_SETUP, Wave
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, PUBLISHED, legend_above, panels

WAVE_COLOURS = dict(zip(get_args(Wave), COLOURS, strict=False))


def published_style(wave: str) -> dict[str, Any]:
    """The marker of a published value in the colour of its wave. It has no entry in the legend."""
    return PUBLISHED | {"color": WAVE_COLOURS[wave], "label": None}


def draw_accelerations(records: dict[str, Record]) -> Figure:
    """Fig. 20: one panel for each wave."""
    row_height = 0.9 + 0.9 / len(records)
    figure, grid = panels(len(records), 1, row_height, sharex=True, sharey=True, width=PAGE_WIDTH)
    for axes, (wave, record) in zip(grid.flat, records.items(), strict=True):
        axes.plot(record.time, record.acceleration, color=WAVE_COLOURS[wave], linewidth=0.4)
        axes.set_title(f"{wave}: {record.significant_duration():.0f} s", loc="right", y=0.75)
    grid[-1, 0].set(xlabel="Time (s)", xlim=(0, None))
    figure.supylabel("Acceleration (m/s²)", fontsize=8)
    return figure


def draw_spectra(
    records: dict[str, Record], tests: pd.DataFrame, elastic_periods: xr.DataArray | None = None
) -> Figure:
    """Figs. 21 and 22: the velocity spectra, and the energy spectra with the V_E of the tests."""
    figure, grid = panels(1, 2, 3.0, sharex=True)
    velocity_axes, energy_axes = grid.flat
    periods = np.linspace(0.05, 6, 120)
    for wave, record in records.items():
        colour = WAVE_COLOURS[wave]
        printed = tests.xs(wave, level="wave")
        velocities = response_spectrum(record, periods, damping=0.05)["sv"]
        energy_velocities = response_spectrum(record, periods, damping=0.10)["ve"]
        velocity_axes.plot(periods, velocities, color=colour, label=wave)
        energy_axes.plot(periods, energy_velocities, color=colour)
        energy_axes.plot(printed["T"], printed["V_E"], **published_style(wave))
    # An empty line puts the marker into the legend.
    energy_axes.plot([], [], **PUBLISHED)
    if elastic_periods is not None:
        _mark_periods(energy_axes, elastic_periods.drop_sel(setup=OIL_SETUP, errors="ignore"))
    velocity_axes.set(xlabel="Period (s)", ylabel="$S_V$, 5 % damping (m/s)", xlim=(0, 6), ylim=(0, None))
    energy_axes.set(xlabel="Period (s)", ylabel="$V_E$, 10 % damping (m/s)", ylim=(0, None))
    legend_above(figure)
    return figure


def _mark_periods(axes: Axes, periods: xr.DataArray) -> None:
    for setup, period in zip(periods["setup"].values, periods.values, strict=True):
        axes.axvline(period, color=GREY, linewidth=0.6)
        axes.text(period, 0.1, setup, rotation=90, ha="right", fontsize=6, color=GREY)
