"""Figs. 20 to 22: the waves and their spectra."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.language import tr
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.edefense.figures.labels import legend_of_waves, measured_look, wave_look
from taishin.papers.edefense.settings import OIL_SETUP
from taishin.presentation.axes import period_axis
from taishin.presentation.layout import is_narrow, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import GREY, unlisted

_PERIODS = np.geomspace(0.05, 6, 200)


def draw_accelerations(records: dict[str, Record]) -> Figure:
    """Fig. 20: one panel for each wave."""
    figure, grid = panels(len(records), height=28 + 12 / len(records), across=1, sharex=True, sharey=True)
    for index, (axes, (wave, record)) in enumerate(zip(grid, records.items(), strict=True)):
        axes.plot(record.time, record.acceleration, color=wave_look(wave)["color"], linewidth=0.4, label=wave)
        title = tr("{wave}, significant duration {duration:.0f} s", wave=wave, duration=record.significant_duration())
        axes.set(title=lettered(index, title), xlabel=tr("Time (s)"), ylabel=tr("Acceleration (m/s²)"))
    limit = 1.1 * max(record.pga for record in records.values())
    grid[0].set(xlim=(0, max(record.time[-1] for record in records.values())), ylim=(-limit, limit))
    return figure


def draw_spectra(
    records: dict[str, Record], tests: pd.DataFrame, elastic_periods: xr.DataArray | None = None
) -> Figure:
    """Figs. 21 and 22: the velocity spectra, and the energy spectra with the V_E of the tests."""
    figure, (velocity_axes, energy_axes) = panels(2, height=55 if is_narrow() else 68, narrowest=65)
    for wave, record in records.items():
        look = wave_look(wave, marker=None, label=unlisted(wave))
        printed = tests.xs(wave, level="wave")
        velocity_axes.plot(_PERIODS, response_spectrum(record, _PERIODS, damping=0.05)["sv"], **look)
        energy_axes.plot(_PERIODS, response_spectrum(record, _PERIODS, damping=0.10)["ve"], **look)
        energy_axes.plot(printed["T"], printed["V_E"], **measured_look(wave))
    if elastic_periods is not None:
        _mark_periods(energy_axes, elastic_periods.drop_sel(setup=OIL_SETUP, errors="ignore"))
    velocity_axes.set(title=lettered(0, tr("Velocity response spectra, $h$ = 5 %")), ylabel=tr("$S_V$ (m/s)"))
    energy_axes.set(title=lettered(1, tr("Energy spectra, $h$ = 10 %")), ylabel=tr("$V_E$ (m/s)"))
    for axes in (velocity_axes, energy_axes):
        period_axis(axes, _PERIODS[0], _PERIODS[-1])
        axes.set_ylim(bottom=0)
    legend_of_waves(figure, records)
    return figure


def _mark_periods(axes: Axes, periods: xr.DataArray) -> None:
    """The longest is named on its right, because the periods of two set-ups lie close together."""
    for setup, period in zip(periods["setup"].values, periods.values, strict=True):
        axes.axvline(period, color=GREY, linewidth=0.6, label=unlisted(tr("{setup}, elastic period", setup=setup)))
        side, offset = ("left", 1.5) if period == periods.max() else ("right", 0.5)
        name = axes.annotate(setup, (period, 0), (offset, 4), axes.get_xaxis_transform(), "offset points")
        name.set(rotation=90, fontsize="small", ha=side, va="bottom")
