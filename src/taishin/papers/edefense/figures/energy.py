"""Figs. 28 to 30 and 32 to 34: where the energy goes."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.papers.edefense.dataset import FRAME
from taishin.papers.edefense.figures.response import WAVE_COLOURS
from taishin.papers.edefense.published import STOREY_COLUMNS
from taishin.papers.edefense.settings import BARE, DESIGN_WAVE
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels


def storey_shares(along: xr.Dataset, tests: pd.DataFrame) -> Figure:
    figure, grid = panels(1, along.sizes["setup"], 3.2, sharex=True, sharey=True)
    for axes, setup in zip(grid.flat, along["setup"].values, strict=True):
        for wave in (wave for wave in along["wave"].values if (setup, wave) in tests.index):
            colour, printed = WAVE_COLOURS[wave], tests.loc[(setup, wave), STOREY_COLUMNS]
            axes.plot(along["storey_share"].sel(setup=setup, wave=wave), along["storey"], color=colour, label=wave)
            axes.plot(printed / printed.sum(), along["storey"], **PUBLISHED | {"color": colour, "label": None})
        axes.set(title=setup, xlabel="$W_i / W$")
    axes.plot([], [], **PUBLISHED)
    grid[0, 0].set(ylabel="Storey", xlim=(0, None))
    legend_above(figure, columns=7)
    return figure


def damper_shares(damped: xr.Dataset) -> Figure:
    figure, grid = panels(1, damped.sizes["axis"], 2.8, sharey=True)
    places, width = np.arange(damped.sizes["setup"]), 0.8 / damped.sizes["wave"]
    for axes, axis in zip(grid.flat, damped["axis"].values, strict=True):
        for index, wave in enumerate(damped["wave"].values):
            shares = damped["damper_share"].sel(axis=axis, wave=wave)
            axes.bar(places - 0.4 + index * width, shares, width, align="edge", color=WAVE_COLOURS[wave], label=wave)
        axes.set(title=axis.upper(), ylabel="$_dW_{1-4} / W_{1-4}$", ylim=(0, 1))
        axes.set_xticks(places, damped["setup"].values)
    legend_above(figure)
    return figure


def effective_ratios(damped: xr.Dataset) -> Figure:
    figure, grid = panels(1, damped.sizes["axis"], 2.8, sharey=True)
    for axes, axis in zip(grid.flat, damped["axis"].values, strict=True):
        for setup, colour in zip(damped["setup"].values, COLOURS, strict=False):
            ratios = damped["effective_deformation_ratio"].sel(axis=axis, setup=setup, storey=FRAME)
            storeys = ratios["storey"]
            axes.plot(ratios.mean("wave"), storeys, marker="o", color=colour, label=setup)
            axes.fill_betweenx(storeys, ratios.min("wave"), ratios.max("wave"), color=colour, alpha=0.15, linewidth=0)
        axes.set(title=axis.upper(), xlabel="Effective deformation ratio", ylabel="Storey", yticks=storeys)
        axes.set_xlim(0.5, 1)
    legend_above(figure)
    return figure


def predicted_shares(case: xr.Dataset, tests: pd.DataFrame) -> Figure:
    figure, grid = panels(1, case.sizes["axis"], 3.2, sharex=True, sharey=True)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        own, printed = case.sel(axis=axis), tests.loc[axis, BARE, DESIGN_WAVE]
        axes.plot(own["predicted_share"], own["storey"], "s--", label="Eq. 6")
        axes.plot(own["storey_energy"] / own["input_energy"], own["storey"], "o-", label="Member model")
        axes.plot(printed[STOREY_COLUMNS] / printed["E"], own["storey"], **PUBLISHED | {"label": "Published test"})
        axes.set(title=axis.upper(), xlabel="$W_i / E$", ylabel="Storey")
    axes.set_xlim(left=0)
    legend_above(figure)
    return figure


def totals(bare: xr.Dataset, printed: pd.DataFrame) -> Figure:
    figure, ((axes,),) = panels(1, 1, 3.6, width=4.6)
    storeys = bare["hysteretic_energy"].sel(storey=FRAME).sum("storey") / 1e3
    beams, sums = bare["beam_energy"].sum(["storey", "end"]) / 1e3, printed.groupby("axis").sum()
    axes.axline((0, 0), slope=1, color=GREY, linewidth=0.8)
    for wave in bare["wave"].values:
        axes.plot(storeys.sel(wave=wave), beams.sel(wave=wave), "o", color=WAVE_COLOURS[wave], label=wave)
    axes.plot(sums["storey_energy"], sums["analysed"], **PUBLISHED)
    axes.set(xlabel="Storeys, $W_{1-4}$ (kN m)", ylabel="Beam ends, $_GW_{1-4}$ (kN m)")
    legend_above(figure, columns=4)
    return figure


def floors(case: xr.Dataset, printed: pd.DataFrame) -> Figure:
    figure, grid = panels(1, case.sizes["axis"], 3.0, sharex=True, sharey=True)
    series = {"hysteretic_energy": ("storey_energy", "Storey, $W_i$"), "floor_energy": ("analysed", "Beams, $_GW_i$")}
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        own, theirs = case.sel(axis=axis, storey=FRAME), printed.loc[axis]
        for shift, (name, (column, label)) in zip((-0.18, 0.18), series.items(), strict=True):
            axes.barh(own["storey"] + shift, own[name] / 1e3, 0.36, label=label)
            axes.plot(theirs[column], theirs.index + shift, **PUBLISHED)
        axes.set(title=axis.upper(), xlabel="Energy (kN m)", ylabel="Storey or FL", yticks=own["storey"])
    legend_above(figure)
    return figure
