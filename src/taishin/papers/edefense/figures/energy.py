"""Figs. 28 to 30 and 32 to 34: where the energy goes."""

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.papers.edefense.dataset import IN_FRAME
from taishin.papers.edefense.figures.waves import WAVE_COLOURS, published_style
from taishin.papers.edefense.published import STOREY_COLUMNS
from taishin.papers.edefense.settings import BARE_SETUP, DESIGN_WAVE
from taishin.presentation.style import COLOURS, GREY, PUBLISHED, legend_above, panels


def draw_storey_shares(member: xr.Dataset, tests: pd.DataFrame) -> Figure:
    """Fig. 28: the storeys' shares of the absorbed energy in one direction, by set-up and wave."""
    figure, grid = panels(1, member.sizes["setup"], 3.2, sharex=True, sharey=True)
    storeys = member["storey"]
    for axes, setup in zip(grid.flat, member["setup"].values, strict=True):
        for wave in member["wave"].values:
            if (setup, wave) not in tests.index:
                continue
            shares = member["storey_share"].sel(setup=setup, wave=wave)
            printed = tests.loc[(setup, wave), STOREY_COLUMNS]
            axes.plot(shares, storeys, color=WAVE_COLOURS[wave], label=wave)
            axes.plot(printed / printed.sum(), storeys, **published_style(wave))
        axes.set(title=setup, xlabel="$W_i / W$")
    # An empty line puts the marker into the legend.
    grid[0, -1].plot([], [], **PUBLISHED)
    grid[0, 0].set(ylabel="Storey", xlim=(0, None))
    legend_above(figure, columns=7)
    return figure


def draw_damper_shares(damped: xr.Dataset) -> Figure:
    """Fig. 29: the dampers' share of the energy in the storeys of the frame."""
    figure, grid = panels(1, damped.sizes["axis"], 2.8, sharey=True)
    centres = np.arange(damped.sizes["setup"])
    width = 0.8 / damped.sizes["wave"]
    for axes, axis in zip(grid.flat, damped["axis"].values, strict=True):
        for index, wave in enumerate(damped["wave"].values):
            shares = damped["damper_share"].sel(axis=axis, wave=wave)
            left_edges = centres - 0.4 + index * width
            axes.bar(left_edges, shares, width, align="edge", color=WAVE_COLOURS[wave], label=wave)
        axes.set(title=axis.upper(), ylabel="$_dW_{1-4} / W_{1-4}$", ylim=(0, 1))
        axes.set_xticks(centres, damped["setup"].values)
    legend_above(figure)
    return figure


def draw_effective_ratios(damped: xr.Dataset) -> Figure:
    """Fig. 30: the dampers' effective deformation ratio, with its range over the waves."""
    figure, grid = panels(1, damped.sizes["axis"], 2.8, sharey=True)
    frame = damped.sel(storey=IN_FRAME)
    storeys = frame["storey"]
    for axes, axis in zip(grid.flat, damped["axis"].values, strict=True):
        for setup, colour in zip(damped["setup"].values, COLOURS, strict=False):
            ratios = frame["effective_deformation_ratio"].sel(axis=axis, setup=setup)
            least = ratios.min("wave")
            greatest = ratios.max("wave")
            axes.plot(ratios.mean("wave"), storeys, marker="o", color=colour, label=setup)
            axes.fill_betweenx(storeys, least, greatest, color=colour, alpha=0.15, linewidth=0)
        axes.set(title=axis.upper(), xlabel="Effective deformation ratio", ylabel="Storey", yticks=storeys)
        axes.set_xlim(0.5, 1)
    legend_above(figure)
    return figure


def draw_predicted_shares(case: xr.Dataset, table15: pd.DataFrame) -> Figure:
    """Fig. 32: the storeys' shares of the input energy by eq. 6, by analysis and in the test."""
    figure, grid = panels(1, case.sizes["axis"], 3.2, sharex=True, sharey=True)
    storeys = case["storey"]
    test_style = PUBLISHED | {"label": "Published test"}
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        computed = case.sel(axis=axis)
        printed = table15.loc[axis, BARE_SETUP, DESIGN_WAVE]
        analysed_shares = computed["storey_energy"] / computed["input_energy"]
        axes.plot(computed["predicted_share"], storeys, "s--", label="Eq. 6")
        axes.plot(analysed_shares, storeys, "o-", label="Member model")
        axes.plot(printed[STOREY_COLUMNS] / printed["E"], storeys, **test_style)
        axes.set(title=axis.upper(), xlabel="$W_i / E$", ylabel="Storey")
    grid[0, -1].set_xlim(left=0)
    legend_above(figure)
    return figure


def draw_frame_totals(bare: xr.Dataset, table16: pd.DataFrame) -> Figure:
    """Fig. 33: the energy of all beam ends against that of the frame's storeys."""
    storey_totals = bare["hysteretic_energy"].sel(storey=IN_FRAME).sum("storey") / 1e3
    beam_totals = bare["beam_energy"].sum(["storey", "end"]) / 1e3
    printed = table16.groupby("axis").sum()

    figure, grid = panels(1, 1, 3.6, width=4.6)
    axes = grid[0, 0]
    axes.axline((0, 0), slope=1, color=GREY, linewidth=0.8)
    for wave in bare["wave"].values:
        colour = WAVE_COLOURS[wave]
        axes.plot(storey_totals.sel(wave=wave), beam_totals.sel(wave=wave), "o", color=colour, label=wave)
    axes.plot(printed["storey_energy"], printed["analysed"], **PUBLISHED)
    axes.set(xlabel="Storeys, $W_{1-4}$ (kN m)", ylabel="Beam ends, $_GW_{1-4}$ (kN m)")
    legend_above(figure, columns=4)
    return figure


def draw_floor_energies(case: xr.Dataset, table16: pd.DataFrame) -> Figure:
    """Fig. 34: the energy of each storey, and that of the beams above it."""
    figure, grid = panels(1, case.sizes["axis"], 3.0, sharex=True, sharey=True)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        computed = case.sel(axis=axis, storey=IN_FRAME)
        printed = table16.loc[axis]
        storeys = computed["storey"]
        axes.barh(storeys - 0.18, computed["hysteretic_energy"] / 1e3, 0.36, label="Storey, $W_i$")
        axes.plot(printed["storey_energy"], printed.index - 0.18, **PUBLISHED)
        axes.barh(storeys + 0.18, computed["floor_energy"] / 1e3, 0.36, label="Beams, $_GW_i$")
        axes.plot(printed["analysed"], printed.index + 0.18, **PUBLISHED)
        axes.set(title=axis.upper(), xlabel="Energy (kN m)", ylabel="Storey or FL", yticks=storeys)
    legend_above(figure)
    return figure
