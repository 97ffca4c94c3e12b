"""The figure and the table of a set of ground motions."""

from collections.abc import Mapping
from itertools import cycle
from typing import Any

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.motions.synthesis import spectral_fit
from taishin.motions.targets import NAMES, design_spectrum
from taishin.presentation.style import COLOURS, PAGE_WIDTH, plain

_PERIODS = np.geomspace(0.05, 10, 200)


def waves_figure(records: Mapping[str, Record]) -> Figure:
    """Each wave, beside the spectra of acceleration and pseudo-velocity at 5 % damping.

    Any built-in target that a wave was fitted to is drawn too.
    """
    height = max(4.4, 1.2 * len(records))
    figure = Figure(figsize=(PAGE_WIDTH, height), layout="constrained")
    left, right = figure.subfigures(1, 2, width_ratios=(1.2, 1), squeeze=False)[0]
    wave_panels = left.subplots(len(records), squeeze=False, sharey=True)[:, 0]
    acceleration_panel, velocity_panel = right.subplots(2, sharex=True)
    _draw_waves(wave_panels, records)
    _draw_spectra(acceleration_panel, velocity_panel, records)
    return figure


def _draw_waves(panels: Any, records: Mapping[str, Record]) -> None:
    label = "Acceleration (m/s²)" if len(records) < 4 else "m/s²"
    for axes, (name, record), colour in zip(panels, records.items(), cycle(COLOURS)):
        axes.plot(record.time, record.acceleration, color=colour, linewidth=0.4)
        axes.set(title=plain(name), ylabel=label, xlim=(0, record.time[-1]))
    panels[-1].set_xlabel("Time (s)")


def _draw_spectra(acceleration: Axes, velocity: Axes, records: Mapping[str, Record]) -> None:
    for record, colour in zip(records.values(), cycle(COLOURS)):
        spectrum = response_spectrum(record, _PERIODS)
        acceleration.plot(_PERIODS, spectrum["sa"], color=colour)
        velocity.plot(_PERIODS, spectrum["psv"], color=colour)
    targets = {record.notes.get("target", "") for record in records.values()}
    for name in sorted(targets.intersection(NAMES)):
        target = design_spectrum(name)(_PERIODS)
        acceleration.plot(_PERIODS, target, "k--", linewidth=0.8, label=name)
        velocity.plot(_PERIODS, target * _PERIODS / (2 * np.pi), "k--", linewidth=0.8)
        acceleration.legend(fontsize=6, loc="lower left")
    acceleration.set(
        ylabel="$S_A$ (m/s²)",
        xscale="log",
        ylim=(0, None),
        title="Spectra, 5 % damping",
    )
    velocity.set(xlabel="Period (s)", ylabel="$pS_V$ (m/s)", ylim=(0, None))
    velocity.xaxis.set_major_formatter("{x:g}")


def wave_rows(records: Mapping[str, Record]) -> list[dict[str, Any]]:
    """A row for each wave, with its fit if it has a built-in target."""
    return [_wave_row(name, record) for name, record in records.items()]


def _wave_row(name: str, record: Record) -> dict[str, Any]:
    target = record.notes.get("target")
    row = {
        "Motion": name,
        "Source": record.notes.get("source"),
        "Duration (s)": record.time[-1],
        "Significant duration (s)": record.significant_duration(),
        "PGA (m/s2)": record.pga,
        "PGV (m/s)": record.pgv,
        "Target": target,
    }
    if target and target in NAMES:
        fit = spectral_fit(record, design_spectrum(target))
        row["Least ratio"] = fit.minimum
        row["Mean ratio"] = fit.mean
        row["Scatter"] = fit.scatter
    return row
