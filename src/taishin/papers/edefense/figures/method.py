"""Figs. 31, 35 and 36: the steps of the energy method."""

from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from taishin.constants import KN
from taishin.papers.edefense.dataset import IN_FRAME
from taishin.papers.edefense.figures.building import CENTRED_TEXT
from taishin.papers.edefense.settings import ALL_BEAM_ENDS, BEAM_ENDS, FRAME_STOREYS, Specimen
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, PUBLISHED, legend_above, panels

_ARROW = {"arrowstyle": "->", "color": GREY}
_BOX = {"boxstyle": "round", "facecolor": "white"}
_CIRCLE = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "lw": 0.6}
_SHOWN_FLOOR = 2


def draw_flow_chart(case: xr.Dataset, axis: str) -> Figure:
    """Fig. 31. Each step starts from the prediction before it, as a designer would use the method."""
    velocity = case["equivalent_velocity"].item()
    end = BEAM_ENDS[axis][0]
    shown = case.sel(storey=_SHOWN_FLOOR, end=end)

    def energy(symbol: str, chained: str, analysed: str) -> str:
        return f"{symbol} = {shown[chained].item() / KN:.0f} kN m\n(analysed: {shown[analysed].item() / KN:.0f})"

    storey = energy("$W_i$", "chained_storey_energy", "storey_energy")
    beams = energy("$_GW_i$", "chained_floor_energy", "floor_energy")
    beam_end = energy("$_GW_i^k$", "chained_end_energy", "beam_energy")
    steps = [
        ("", f"Input\n$V_E$ = {velocity:.2f} m/s"),
        ("eq. 5", f"Building\n$E$ = {case['input_energy'].item() / KN:.0f} kN m"),
        ("eqs. 6\nto 12", f"Storey {_SHOWN_FLOOR}\n{storey}"),
        ("inflection\npoints", f"Beams of FL {_SHOWN_FLOOR}\n{beams}"),
        ("eq. 13", f"End {end}\n{beam_end}"),
    ]

    figure, grid = panels(1, 1, 1.3, width=PAGE_WIDTH)
    axes = grid[0, 0]
    for index, (rule, result) in enumerate(steps):
        axes.text(index, 0, result, bbox=_BOX, **CENTRED_TEXT)
        if rule:
            axes.annotate("", (index - 0.37, 0), (index - 0.63, 0), arrowprops=_ARROW)
            axes.text(index - 0.5, 0.65, rule, color=GREY, **CENTRED_TEXT)
    axes.set(xlim=(-0.45, len(steps) - 0.55), ylim=(-0.7, 1))
    axes.set_axis_off()
    return figure


def draw_floor_transfer(case: xr.Dataset) -> Figure:
    """Fig. 35: how the energy of each storey goes to the beams above and below it."""
    figure, grid = panels(1, case.sizes["axis"], 3.4)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        frame = case.sel(axis=axis, storey=IN_FRAME)
        axes.hlines(range(FRAME_STOREYS + 1), 0, 3, color="black", linewidth=0.9)
        axes.vlines(0.5, 0, FRAME_STOREYS, color="black", linewidth=1.4)
        for index in range(FRAME_STOREYS):
            _draw_storey_transfer(axes, frame, index)
        title = f"{axis.upper()}: column moments and storey energies"
        axes.set(title=title, xlim=(0, 4.4), ylim=(0, FRAME_STOREYS + 0.2))
        axes.set_axis_off()
    return figure


def _draw_storey_transfer(axes: Axes, frame: xr.Dataset, index: int) -> None:
    """Draw the column's moment diagram, and arrows from its inflection point. A storey is 1 high."""
    storey = frame.isel(storey=index)
    top = index + 1
    upward_share = storey["inflection_ratio"].item()
    inflection = top - upward_share
    end_moments = [0.5 - 0.7 * (1 - upward_share), 0.5 + 0.7 * upward_share]
    axes.fill_betweenx([index, top], end_moments, 0.5, color=COLOURS[5])
    storey_energy = storey["hysteretic_energy"].item() / 1e3
    axes.text(1.1, inflection, f"{storey_energy:.0f} kN m", va="center")

    floor_shares = frame["floor_transfer"].values[:, index]
    for floor, share in enumerate(floor_shares, start=1):
        if share:
            axes.annotate("", (2.1, floor), (2.1, inflection), arrowprops=_ARROW)
            axes.text(2.2, (floor + inflection) / 2, f"{100 * share:.0f} %", va="center", fontsize=7)
    floor_energy = storey["distributed_energy"].item() / 1e3
    axes.text(3.05, top, f"FL {top}: {floor_energy:.0f} kN m", va="center")


def draw_beam_ends(specimen: Specimen, case: xr.Dataset, table17: pd.DataFrame) -> Figure:
    """Fig. 36: the numbers of the beam ends in plan, and their shares of the floor's energy."""
    figure, grid = panels(1, 2, 3.0, width_ratios=(1, 1.3))
    _draw_numbered_plan(grid[0, 0], specimen)
    _draw_end_shares(grid[0, 1], case, table17)
    legend_above(figure)
    return figure


def _draw_numbered_plan(axes: Axes, specimen: Specimen) -> None:
    """Y runs across the page, and X up it."""
    lines_x = specimen.column_lines("x")
    lines_y = specimen.column_lines("y")
    positions = lines_x | lines_y
    for number, end in enumerate(ALL_BEAM_ENDS, start=1):
        frame, near, far = (positions[line] for line in end)
        beside_column = near + 1.3 * np.sign(far - near)
        if end in BEAM_ENDS["y"]:
            beam = ([near, far], [frame, frame])
            x, y = beside_column, frame
        else:
            beam = ([frame, frame], [near, far])
            x, y = frame, beside_column
        axes.plot(*beam, color="black", linewidth=0.9, marker="s")
        axes.text(x, y, str(number), bbox=_CIRCLE, **CENTRED_TEXT)
    axes.set(aspect="equal", xlabel="Lines along Y", ylabel="Lines along X")
    axes.set_xticks(list(lines_y.values()), list(lines_y))
    axes.set_yticks(list(lines_x.values()), list(lines_x))
    axes.margins(0.1)


def _draw_end_shares(axes: Axes, case: xr.Dataset, table17: pd.DataFrame) -> None:
    published_style: dict[str, Any] = PUBLISHED
    for number, end in enumerate(ALL_BEAM_ENDS, start=1):
        axis = "y" if end in BEAM_ENDS["y"] else "x"
        if axis not in case["axis"]:
            continue
        computed = case.sel(axis=axis, storey=_SHOWN_FLOOR, end=end)
        printed = table17.loc[axis, _SHOWN_FLOOR, end]
        left = number - 0.2
        right = number + 0.2
        axes.bar(left, computed["predicted_end_share"], 0.4, color=COLOURS[0], label="Eq. 13")
        axes.bar(right, computed["end_share"], 0.4, color=COLOURS[1], label="Member model")
        axes.plot([left, right], printed[["predicted_share", "analysed_share"]], **published_style)
    numbers = range(1, len(ALL_BEAM_ENDS) + 1)
    axes.set(xlabel="Beam end", ylabel="Share of the floor's energy", xticks=numbers)
