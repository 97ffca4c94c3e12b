"""Figs. 20 to 22 and 24 to 27: the waves, the pushover, and the two models under SAN."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.assessment.identification import skeleton_curve
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.edefense.settings import FRAMED
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, PUBLISHED, legend_above, panels, wrapped_panels

WAVE_COLOURS = dict(zip(["EL2", "TOK", "HOG", "SAN", "SAN08", "SAN06"], COLOURS, strict=False))
_SHEAR = "Storey shear (kN)"


def waves(records: dict[str, Record]) -> Figure:
    figure, grid = panels(len(records), 1, 0.9 + 0.9 / len(records), sharex=True, sharey=True, width=PAGE_WIDTH)
    for axes, (wave, record) in zip(grid.flat, records.items(), strict=True):
        axes.plot(record.time, record.acceleration, color=WAVE_COLOURS[wave], linewidth=0.4)
        axes.set_title(f"{wave}: {record.significant_duration():.0f} s", loc="right", y=0.75)
    grid[-1, 0].set(xlabel="Time (s)", xlim=(0, None))
    figure.supylabel("Acceleration (m/s²)", fontsize=8)
    return figure


def spectra(records: dict[str, Record], tests: pd.DataFrame, periods: xr.DataArray | None = None) -> Figure:
    figure, ((velocity, energy),) = panels(1, 2, 3.0, sharex=True)
    grid = np.linspace(0.05, 6, 120)
    for wave, record in records.items():
        colour, own = WAVE_COLOURS[wave], tests.xs(wave, level="wave")
        velocity.plot(grid, response_spectrum(record, grid, 0.05)["sv"], color=colour, label=wave)
        energy.plot(grid, response_spectrum(record, grid, 0.10)["ve"], color=colour)
        energy.plot(own["T"], own["V_E"], **PUBLISHED | {"color": colour, "label": None})
    energy.plot([], [], **PUBLISHED)
    for period in [] if periods is None else periods.drop_sel(setup="V-1/5", errors="ignore"):
        energy.axvline(period.item(), color=GREY, linewidth=0.6)
        energy.text(period.item(), 0.1, period["setup"].item(), rotation=90, ha="right", fontsize=6, color=GREY)
    velocity.set(xlabel="Period (s)", ylabel="$S_V$, 5 % damping (m/s)", xlim=(0, 6), ylim=(0, None))
    energy.set(xlabel="Period (s)", ylabel="$V_E$, 10 % damping (m/s)", ylim=(0, None))
    legend_above(figure)
    return figure


def skeletons(case: xr.Dataset) -> Figure:
    figure, grid = panels(case.sizes["axis"], 2, 2.8, sharey=True)
    for row, axis in zip(grid, case["axis"].values, strict=True):
        for storey, colour in zip(case["storey"].values, COLOURS, strict=True):
            own, axes = case.sel(axis=axis, storey=storey), row[int(storey > FRAMED)]
            drift = 1e3 * own["drift_ratio"] * own["height"]
            axes.plot(drift, own["pushover_shear"] / 1e3, color=colour, label=f"Storey {storey}")
            axes.plot(1e3 * own["hinge_drift"], own["hinge_shear"] / 1e3, "o", color=colour, markerfacecolor="white")
            travel, shear = skeleton_curve(own["drift_history"].values, own["shear_history"].values)
            axes.plot(1e3 * travel, shear / 1e3, "--", color=colour, linewidth=0.9)
        for axes, part in zip(row, ("frame", "substitute storeys"), strict=True):
            axes.set(title=f"{axis.upper()}, {part}", xlabel="Storey drift (mm)", xlim=(0, None))
        row[0].set_ylabel(_SHEAR)
    grid[0, 0].set_ylim(bottom=0)
    grid[-1, 1].plot([], [], "k--", linewidth=0.9, label="Skeleton under SAN")
    legend_above(figure, columns=4)
    return figure


def fits(case: xr.Dataset) -> Figure:
    figure, grid = panels(1, case.sizes["axis"], 3.2, sharey=True)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        for storey, colour in zip(range(1, FRAMED + 1), COLOURS, strict=False):
            own = case.sel(axis=axis, storey=storey)
            axes.plot(100 * own["drift_ratio"], own["pushover_shear"] / 1e3, color=colour, label=f"Storey {storey}")
            axes.plot(100 * own["drift_ratio"], own["skeleton_shear"] / 1e3, "--", color=colour, linewidth=0.9)
            hinge = 100 * own["hinge_drift"] / own["height"], own["hinge_shear"] / 1e3
            axes.plot(*hinge, "o", color=colour, markerfacecolor="white")
        axes.set(title=axis.upper(), xlabel="Storey drift ratio (%)", ylabel=_SHEAR, xlim=(0, None))
    axes.set_ylim(bottom=0)
    axes.plot([], [], "k--", linewidth=0.9, label="Trilinear")
    legend_above(figure)
    return figure


def loops(bare: xr.Dataset) -> Figure:
    figure, grid = wrapped_panels(bare.sizes["storey"], 4, 2.0, sharey=True)
    for axes, storey in zip(grid, bare["storey"].values, strict=True):
        for model, colour in (("member", GREY), ("shear", COLOURS[1])):
            own = bare.sel(storey=storey, model=model)
            ratio, width = 100 * own["drift_history"] / own["height"], 0.8 if model == "member" else 0.3
            axes.plot(ratio, own["shear_history"] / 1e3, color=colour, linewidth=width, label=f"{model} model")
        axes.set(title=f"Storey {storey}", xlabel="Drift ratio (%)")
    for axes in grid[::4]:
        axes.set_ylabel(_SHEAR)
    legend_above(figure)
    return figure


def energy_histories(bare: xr.Dataset) -> Figure:
    figure, grid = panels(1, bare.sizes["axis"], 3.2, sharey=True)
    for axes, axis in zip(grid.flat, bare["axis"].values, strict=True):
        for storey, colour in zip(bare["storey"].values, COLOURS, strict=True):
            for model, line, label in (("member", "-", f"Storey {storey}"), ("shear", "--", None)):
                own = bare.sel(axis=axis, storey=storey, model=model)
                energy = own["energy_history"] / 1e3
                axes.plot(own["sample_time"], energy, line, color=colour, linewidth=0.8, label=label)
        axes.set(title=axis.upper(), xlabel="Time (s)", ylabel="Absorbed energy (kN m)", xlim=(0, None))
    axes.set_ylim(bottom=0)
    axes.plot([], [], "k--", linewidth=0.8, label="Shear model")
    legend_above(figure, columns=4)
    return figure
