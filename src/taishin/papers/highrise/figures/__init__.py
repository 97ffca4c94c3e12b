"""The counterparts of Figs. 10 to 18, and figures that the paper lacks."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import xarray as xr
from matplotlib.figure import Figure

from taishin.io.datasets import read_dataset
from taishin.motions.read import read_record
from taishin.motions.record import Record
from taishin.motions.spectra import response_spectrum
from taishin.papers.highrise.dataset import frame_share, part_of
from taishin.papers.highrise.figures.building import building_figure
from taishin.papers.highrise.settings import Braces, Printed, Tower
from taishin.presentation.incremental import incremental_figure
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLLAPSED, COLOURS, GREY, PUBLISHED, legend_above, panels, ramp

_LEVEL = r"Damper level $_d\alpha_{y1}$"
_DRIFT = "Peak storey drift (%)"


def figures(
    dataset: Path, motions: dict[str, Path], names: dict[str, str], tower: Tower, braces: Braces, printed: Printed
) -> Iterator[Plot]:
    data, nagoya = read_dataset(dataset), [names["nagoya"]]
    push, sweep, ida = (part_of(data, prefix) for prefix in ("push", "sweep", "ida"))
    caption = "Fig. 10. The building. Its plan, its schedule of sections and its dampers are assumed."
    yield Plot("fig10-building", caption, building_figure(tower, braces), motions=[])
    caption = "Fig. 11. Storey shear against drift under the Ai pattern, in the lowest storey of each tier."
    yield Plot("fig11-pushover", caption, _pushover(push, tower, printed), motions=[])
    for number, (region, path) in enumerate(motions.items(), 12):
        caption = f"Fig. {number}. The {region.title()} wave, its velocity spectrum and its energy spectrum."
        figure = _wave(read_record(path), push["period"].sel(direction="x", mode=1).item())
        yield Plot(f"fig{number:02}-{region}-wave", caption, figure, motions=[names[region]])
    caption = "Fig. 15. The bare frame under the three waves. Beam values are the largest of each floor."
    yield Plot("fig15-bare-frame", caption, _profiles(part_of(data, "bare"), "storey_beam", "Beam"))
    caption = "Fig. 16. The first storey against the damper level, under the Nagoya wave."
    yield Plot("fig16-damper-level", caption, _first_storey(sweep, printed), motions=nagoya)
    caption = "Fig. 17. The shares of the plastic energy against the damper level, under the Nagoya wave."
    yield Plot("fig17-energy-shares", caption, _shares(sweep, printed), motions=nagoya)

    curves = {
        f"Dampers at {level:g}" if level else "Bare": ida.sel(ida_level=level) for level in ida["ida_level"].values
    }
    caption = (
        "Fig. 18. The worst beam end against the input energy, as the Nagoya wave is scaled. The first two panels are "
        "the two readings of the paper's limit of 4."
    )
    yield Plot("fig18-safety-limits", caption, incremental_figure(curves, list(ida["limit"].values)), motions=nagoya)
    caption = "Each storey's share between frame and dampers under the Nagoya wave, at the damper level of Fig. 18."
    chosen = sweep.sel(scale=1).sel(damper_level=ida["ida_level"].values[-1])
    yield Plot("storey-split", caption, _split(chosen), motions=nagoya)
    caption = "The category buildings of Table 8 as shear models, each under the wave of its region."
    regional = part_of(data, "regional").rename(regional_storey="storey")
    yield Plot("regional-buildings", caption, _profiles(regional, "storey", "Storey"))


def _pushover(push: xr.Dataset, tower: Tower, printed: Printed) -> Figure:
    figure, grid = panels(1, 2, 3.2, sharex=True, sharey=True)
    storeys = push["storey"].values[:: tower.layout.tier]
    for axes, direction, letter in zip(grid.flat, "xy", "ab", strict=True):
        case = push.sel(direction=direction, storey=storeys)
        for storey, colour in zip(storeys, ramp(len(storeys)), strict=True):
            curve = case.sel(storey=storey)
            axes.plot(100 * curve["drift"], curve["shear"] / 1e6, color=colour, label=f"Storey {storey}")
        drifts, shears = 100 * case["limit_drift"].values, case["limit_shear"].values / 1e6
        axes.plot(drifts, shears, "o", color="black", markersize=2.5, label="First hinge")
        weight = shears[0] / case["limit_coefficient"].item()
        style = PUBLISHED | {"label": "Published $C_b$, fitted", "markersize": 6}
        axes.plot(drifts[0], weight * printed.base_shear[direction], **style)
        axes.set(title=f"({letter}) {direction.upper()}", xlabel="Storey drift R (%)", xlim=(0, 2), ylim=(0, None))
    grid[0, 0].set(ylabel="Storey shear Q (MN)", ylim=(0, 1.05 * push["shear"].max().item() / 1e6))
    legend_above(figure, columns=5)
    return figure


def _wave(record: Record, period: float) -> Figure:
    figure, grid = panels(1, 3, 2.3, width_ratios=(1.8, 1, 1))
    history, velocity, energy = grid.flat
    history.plot(record.time, record.acceleration, linewidth=0.3)
    history.set(xlabel="Time (s)", ylabel="Acceleration (m/s²)", xlim=(0, record.time[-1]))
    periods = np.linspace(0.05, 10, 200)
    for axes, name, damping, label in ((velocity, "sv", 0.05, "$S_V$"), (energy, "ve", 0.1, "$V_E$")):
        axes.plot(periods, response_spectrum(record, periods, damping)[name])
        axes.axvline(period, color=GREY, linestyle=":", label="First period of the bare frame")
        axes.set(xlabel="Period (s)", ylabel=f"{label} at {100 * damping:g} % (m/s)", xlim=(0, 10), ylim=(0, None))
    legend_above(figure)
    return figure


def _profiles(runs: xr.Dataset, prefix: str, what: str) -> Figure:
    figure, grid = panels(1, 3, 3.6, sharey=True)
    quantities = {
        _DRIFT: 100 * runs["peak_drift"],
        f"{what} ductility": runs[f"{prefix}_ductility"],
        f"{what} cumulative plastic ratio": runs[f"{prefix}_cumulative_ratio"],
    }
    for axes, (label, quantity) in zip(grid.flat, quantities.items(), strict=True):
        for region in runs["region"].values:
            values = quantity.sel(region=region)
            axes.plot(values, runs["storey"], marker=".", label=region.title())
            if runs["collapsed"].sel(region=region):
                axes.plot(values.max(), values.idxmax(), **COLLAPSED)
        axes.set(xlabel=label, xlim=(0, None))
    grid[0, 1].axvline(1, color=GREY, linestyle=":", label="Yield")
    grid[0, 0].set(ylabel="Storey", ylim=(0, None))
    legend_above(figure)
    return figure


def _strength(scale: float) -> str:
    return "The wave as given" if scale == 1 else f"The wave times {scale:g}"


def _first_storey(sweep: xr.Dataset, printed: Printed) -> Figure:
    figure, grid = panels(1, 2, 3.0)
    first = sweep.sel(storey=1)
    shown = (
        (first["shear_coefficient"], r"(a) First-storey shear coefficient $\alpha_1$", printed.least_shear),
        (100 * first["peak_drift"], "(b) First-storey drift $R_1$ (%)", printed.least_drift),
    )
    for axes, (quantity, label, published) in zip(grid.flat, shown, strict=True):
        for scale, colour in zip(sweep["scale"].values, COLOURS, strict=False):
            values, fallen = quantity.sel(scale=scale), sweep["collapsed"].sel(scale=scale).values.astype(bool)
            axes.plot(values["damper_level"], values, marker=".", color=colour, label=_strength(scale))
            axes.plot(values.idxmin(), values.min(), "o", color="black", markerfacecolor="none", label="Least")
            if fallen.any():
                axes.plot(values["damper_level"][fallen], values[fallen], **COLLAPSED)
        axes.axvspan(*published, color=GREY, alpha=0.2, linewidth=0, label="Published least")
        axes.set(xlabel=_LEVEL, ylabel=label, ylim=(0, None))
    legend_above(figure)
    return figure


def _shares(sweep: xr.Dataset, printed: Printed) -> Figure:
    figure, grid = panels(1, sweep.sizes["scale"], 3.0, sharey=True)
    levels = sweep["damper_level"].values
    for axes, scale in zip(grid.flat, sweep["scale"].values, strict=True):
        frame, width = 100 * frame_share(sweep).sel(scale=scale).values, 0.7 * np.diff(levels).min()
        axes.bar(levels, frame, width, color=COLOURS[1], label="Frame, $_fW_p / W_p$")
        dampers = np.where(levels > 0, 100 - frame, 0)
        axes.bar(levels, dampers, width, bottom=frame, color=COLOURS[5], label="Dampers, $_dW_p / W_p$")
        for level, share in zip(levels[1:], frame[1:], strict=True):
            axes.text(level, share + 4, f"{share:.2f}", ha="center", va="bottom", fontsize=6, rotation=90)
        axes.plot(printed.undamaged_from, 0, clip_on=False, **(PUBLISHED | {"label": "Published: undamaged from here"}))
        axes.set(title=_strength(scale), xlabel=_LEVEL, ylim=(0, 100))
    grid[0, 0].set_ylabel("Share of the plastic energy (%)")
    legend_above(figure)
    return figure


def _split(case: xr.Dataset) -> Figure:
    figure, grid = panels(1, 3, 3.6, sharey=True)
    shear, energy, ratio = grid.flat
    for part, label, colour in (("frame", "Frame", COLOURS[1]), ("damper", "Dampers", COLOURS[0])):
        shear.plot(case[f"peak_{part}_shear_x"] / 1e6, case["storey"], marker=".", color=colour, label=label)
        energy.plot(case[f"{part}_energy"] / 1e6, case["storey"], marker=".", color=colour)
    ratio.plot(case["effective_deformation_ratio_x"], case["storey"], marker=".")
    shear.set(xlabel="Peak shear (MN)", ylabel="Storey", xlim=(0, None), ylim=(0, None))
    energy.set(xlabel="Plastic energy (MJ)")
    ratio.set(xlabel="Effective deformation ratio", xlim=(0, 1))
    legend_above(figure)
    return figure
