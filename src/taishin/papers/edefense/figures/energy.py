"""Figs. 28 to 30 and 32 to 34: where the energy goes."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.constants import KN
from taishin.language import tr
from taishin.papers.edefense.dataset import IN_FRAME
from taishin.papers.edefense.figures.labels import (
    bar_look,
    by_direction,
    legend_of_bars,
    legend_of_waves,
    measured_look,
    on_bars,
    wave_look,
)
from taishin.papers.edefense.published import STOREY_COLUMNS
from taishin.papers.edefense.settings import BARE_SETUP, DESIGN_WAVE
from taishin.presentation.axes import GUIDE, storey_axis
from taishin.presentation.layout import is_narrow, legend_above, page_width, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import COLOURS, GREY, published, series, unlisted


def draw_storey_shares(member: xr.Dataset, tests: pd.DataFrame) -> Figure:
    """Fig. 28: the storeys' shares of the absorbed energy in one direction, by set-up and wave."""
    figure, grid = _side_by_side(member.sizes["setup"])
    storeys = member["storey"]
    waves_of_tests = tests.loc[member["setup"].values].index.get_level_values("wave")
    tested = [wave for wave in member["wave"].values if wave in waves_of_tests]
    for index, (axes, setup) in enumerate(zip(grid, member["setup"].values, strict=True)):
        for wave in tested:
            if (setup, wave) not in tests.index:
                continue
            shares = member["storey_share"].sel(setup=setup, wave=wave)
            printed = tests.loc[(setup, wave), STOREY_COLUMNS]
            axes.plot(shares, storeys, **wave_look(wave, marker=None, label=unlisted(wave)))
            axes.plot(printed / printed.sum(), storeys, **measured_look(wave))
        storey_axis(axes)
        axes.set(title=lettered(index, setup), xlabel=tr("Energy share $W_i/W$"))
    grid[0].set_xlim(left=0)
    legend_of_waves(figure, tested)
    return figure


def draw_damper_shares(damped: xr.Dataset) -> Figure:
    """Fig. 29: the dampers' share of the energy in the storeys of the frame."""
    figure, grid = panels(damped.sizes["axis"], height=52 if is_narrow() else 60, narrowest=65, sharey=True)
    centres = np.arange(damped.sizes["setup"])
    width = 0.8 / damped.sizes["wave"]
    for axes, axis in by_direction(grid, damped):
        for index, wave in enumerate(damped["wave"].values):
            shares = damped["damper_share"].sel(axis=axis, wave=wave)
            look = bar_look(wave_look(wave)["color"], index)
            axes.bar(centres - 0.4 + index * width, shares, width, align="edge", label=wave, **look)
        axes.set(xlabel=tr("Set-up"), ylabel=tr("Dampers' share $_dW_{1–4}/W_{1–4}$"), ylim=(0, 1))
        axes.set_xticks(centres, damped["setup"].values)
        axes.grid(False, axis="x")
    legend_above(figure)
    return figure


def draw_effective_ratios(damped: xr.Dataset) -> Figure:
    """Fig. 30: the dampers' effective deformation ratio, with its range over the waves."""
    figure, grid = _side_by_side(damped.sizes["axis"])
    count = damped.sizes["setup"]
    for axes, axis in by_direction(grid, damped):
        for index, setup in enumerate(damped["setup"].values):
            least, mean, greatest = _effective_ratios(damped.sel(axis=axis, setup=setup))
            # A small shift keeps the ranges of a storey apart.
            heights = mean["storey"] + 0.12 * (index - (count - 1) / 2)
            look = series(index, label=setup)
            axes.plot(mean, heights, **look)
            axes.hlines(heights, least, greatest, color=look["color"], linewidth=0.6)
            axes.plot([least, greatest], [heights, heights], "|", color=look["color"])
        storey_axis(axes)
        axes.set_xlabel(tr("Effective deformation ratio"))
    grid[0].set_xlim(min(0.5, grid[0].get_xlim()[0]), 1)
    legend_above(figure)
    return figure


def effective_ratio_numbers(damped: xr.Dataset) -> list[dict[str, Any]]:
    headings = (tr("Least over the waves"), tr("Mean over the waves"), tr("Greatest over the waves"))
    rows: list[dict[str, Any]] = []
    for axis, setup in product(damped["axis"].values, damped["setup"].values):
        ratios = _effective_ratios(damped.sel(axis=axis, setup=setup))
        for storey, *values in zip(ratios[0]["storey"].values, *(ratio.values for ratio in ratios), strict=True):
            place: dict[str, Any] = {tr("Direction"): axis.upper(), tr("Set-up"): setup, tr("Storey"): storey}
            rows.append({**place, **dict(zip(headings, values, strict=True))})
    return rows


def _effective_ratios(case: xr.Dataset) -> tuple[xr.DataArray, xr.DataArray, xr.DataArray]:
    """The least, the mean and the greatest over the waves."""
    ratios = case["effective_deformation_ratio"].sel(storey=IN_FRAME)
    return ratios.min("wave"), ratios.mean("wave"), ratios.max("wave")


def draw_predicted_shares(case: xr.Dataset, table15: pd.DataFrame) -> Figure:
    """Fig. 32: the storeys' shares of the input energy by eq. 6, by analysis and in the test."""
    figure, grid = _side_by_side(case.sizes["axis"])
    storeys = case["storey"]
    for axes, axis in by_direction(grid, case):
        computed = case.sel(axis=axis)
        printed = table15.loc[axis, BARE_SETUP, DESIGN_WAVE]
        analysed_shares = computed["storey_energy"] / computed["input_energy"]
        axes.plot(computed["predicted_share"], storeys, **series(1, label=tr("Eq. 6")))
        axes.plot(analysed_shares, storeys, **series(0, label=tr("Member model")))
        axes.plot(printed[STOREY_COLUMNS] / printed["E"], storeys, **published(label=tr("Published test")))
        storey_axis(axes)
        axes.set_xlabel(tr("Energy share $W_i/E$"))
    grid[0].set_xlim(left=0)
    legend_above(figure)
    return figure


def draw_frame_totals(bare: xr.Dataset, table16: pd.DataFrame) -> Figure:
    """Fig. 33: the energy of all beam ends against that of the frame's storeys."""
    storey_totals = bare["hysteretic_energy"].sel(storey=IN_FRAME).sum("storey") / KN
    beam_totals = bare["beam_energy"].sum(["storey", "end"]) / KN
    printed = table16.groupby("axis").sum()

    figure, grid = _side_by_side(bare.sizes["axis"], height=8 + 0.46 * page_width())
    for axes, axis in by_direction(grid, bare):
        axes.axline((0, 0), slope=1, color=GREY, linewidth=0.6, gid=GUIDE)
        for wave in bare["wave"].values:
            point = (total.sel(axis=axis, wave=wave) for total in (storey_totals, beam_totals))
            axes.plot(*point, **wave_look(wave, linestyle="none", markersize=4.5, label=wave))
        axes.plot(*printed.loc[axis, ["storey_energy", "analysed"]], **published(label=tr("Published (SAN)")))
        axes.set(xlabel=tr("Storeys, $W_{1–4}$ (kN·m)"), ylabel=tr("Beam ends, $_GW_{1–4}$ (kN·m)"))
    lows, highs = zip(grid[0].get_xlim(), grid[0].get_ylim(), strict=True)
    grid[0].set(xlim=(min(lows), max(highs)), ylim=(min(lows), max(highs)))
    legend_above(figure)
    return figure


def draw_floor_energies(case: xr.Dataset, table16: pd.DataFrame) -> Figure:
    """Fig. 34: the energy of each storey, and that of the beams above it."""
    figure, grid = _side_by_side(case.sizes["axis"])
    bars = (
        (tr("Storey, $W_i$"), "hysteretic_energy", "storey_energy", -0.18),
        (tr("Beams above it, $_GW_i$"), "floor_energy", "analysed", 0.18),
    )
    for axes, axis in by_direction(grid, case):
        computed = case.sel(axis=axis, storey=IN_FRAME)
        printed = table16.loc[axis]
        for index, (label, ours, theirs, shift) in enumerate(bars):
            look = bar_look(COLOURS[5 - index], index)
            axes.barh(computed["storey"] + shift, computed[ours] / KN, 0.36, label=label, **look)
            axes.plot(printed[theirs], printed.index + shift, **on_bars(label))
        storey_axis(axes)
        axes.set_xlabel(tr("Hysteretic energy (kN·m)"))
        axes.grid(False, axis="y")
    legend_of_bars(figure)
    return figure


def _side_by_side(count: int, height: float | None = None) -> tuple[Figure, list[Any]]:
    """Panels on the same scales. Two fit in a column."""
    return panels(count, height=height or (56 if is_narrow() else 68), narrowest=40, sharex=True, sharey=True)
