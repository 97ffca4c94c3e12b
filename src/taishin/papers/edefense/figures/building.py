"""Figs. 19, 23, 31, 35 and 36: the specimen, and the steps of the energy method."""

from itertools import pairwise
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.figure import Figure

from taishin.papers.edefense.dataset import FRAME
from taishin.papers.edefense.settings import DAMPED, ENDS, FRAMED, Specimen
from taishin.presentation.style import COLOURS, GREY, PAGE_WIDTH, PUBLISHED, legend_above, panels

_DRAWN_HEIGHT = 2.2
_CENTRED = {"ha": "center", "va": "center", "fontsize": 7}
_ARROW = {"arrowstyle": "->", "color": GREY}


def _elevation(axes: Any, specimen: Specimen, axis: str) -> tuple[list[float], list[float]]:
    """Draws a frame under the substitute storeys, and returns its column lines and levels."""
    lines = list(specimen.lines[axis].values())
    levels = np.cumsum([0, *specimen.heights[:FRAMED], *[_DRAWN_HEIGHT] * 3]).tolist()
    axes.vlines(lines, 0, levels[FRAMED], color="black", linewidth=1.4)
    axes.hlines(levels[: FRAMED + 1], 0, lines[-1], color="black", linewidth=0.9)
    axes.hlines(levels[FRAMED:], -0.4, lines[-1] + 0.4, color=GREY, linewidth=5)
    axes.vlines([0.6, lines[-1] - 0.6], levels[FRAMED], levels[-1], color=GREY, linestyle=":", linewidth=2)
    axes.set_aspect("equal")
    axes.set_axis_off()
    return lines, levels


def setups(specimen: Specimen) -> Figure:
    figure, grid = panels(1, len(DAMPED), 3.2)
    for axes, (setup, top) in zip(grid.flat, DAMPED.items(), strict=True):
        lines, levels = _elevation(axes, specimen, "y")
        style = {"color": COLOURS[0], "label": "Oil damper"} if setup == "V-1/5" else {}
        for index in range(top):
            across = lines[:2] if index < FRAMED else [0.35 * lines[-1], 0.65 * lines[-1]]
            axes.plot(across, levels[index : index + 2], **{"color": COLOURS[1], "label": "Steel damper"} | style)
        axes.set_title(setup)
    legend_above(figure)
    return figure


def elevations(specimen: Specimen) -> Figure:
    figure, grid = panels(1, 3, 4.0, width_ratios=(1.35, 1, 1))
    frames = {"Y: frames A and B": ("y", "A"), "X: frames 1 and 3": ("x", "1"), "X: frame 2": ("x", "2")}
    masses = specimen.total_mass * np.array(specimen.storeys_lumped) / sum(specimen.storeys_lumped)
    for axes, (title, (axis, frame)) in zip(grid.flat, frames.items(), strict=True):
        lines, levels = _elevation(axes, specimen, axis)
        for (left, start), (right, end) in pairwise(specimen.lines[axis].items()):
            axes.text((start + end) / 2, -0.7, f"{end - start:.1f} m", **_CENTRED)
            for floor in range(1, FRAMED + 1):
                beam = specimen.beam_at(frame + left + right, floor)
                axes.text((start + end) / 2, levels[floor] - 0.8, beam, color=COLOURS[0], **_CENTRED)
        for name, place in specimen.lines[axis].items():
            axes.text(place, -0.7, name, fontweight="bold", **_CENTRED)
        for index, mass in enumerate(masses if axis == "y" else []):
            axes.text(lines[-1] + 1.6, levels[index + 1], f"{mass / 1e3:.0f} t", **_CENTRED)
        for index in range(FRAMED):
            middle = (levels[index] + levels[index + 1]) / 2
            axes.text(-0.6, middle, f"{specimen.heights[index]:.1f} m", rotation=90, **_CENTRED)
        axes.set(title=title, ylim=(-1.4, levels[-1] + 0.6), xlim=(-1.2, lines[-1] + 2.4))
    return figure


def flow(case: xr.Dataset, axis: str) -> Figure:
    """Each step starts from the prediction before it, so this is the method as a designer would use it."""
    storeys = case["input_energy"].item() * case["predicted_share"].values / 1e3
    floors, end = case["floor_transfer"].values @ storeys, ENDS[axis][0]
    share = case["predicted_end_share"].sel(storey=2, end=end).item()
    steps = {
        "": f"Input\n$V_E$ = {case['equivalent_velocity'].item():.2f} m/s",
        "eq. 5": f"Building\n$E$ = {storeys.sum():.0f} kN m",
        "eqs. 6\nto 12": f"Storey 2\n$W_i$ = {storeys[1]:.0f} kN m",
        "inflection\npoints": f"Beams of FL 2\n$_GW_i$ = {floors[1]:.0f} kN m",
        "eq. 13": f"End {end}\n$_GW_i^k$ = {share * floors[1]:.0f} kN m",
    }
    figure, ((axes,),) = panels(1, 1, 1.3, width=PAGE_WIDTH)
    for index, (rule, result) in enumerate(steps.items()):
        axes.text(index, 0, result, bbox={"boxstyle": "round", "facecolor": "white"}, **_CENTRED)
        if index:
            axes.annotate("", (index - 0.37, 0), (index - 0.63, 0), arrowprops=_ARROW)
            axes.text(index - 0.5, 0.65, rule, color=GREY, **_CENTRED)
    axes.set(xlim=(-0.45, len(steps) - 0.55), ylim=(-0.7, 1))
    axes.set_axis_off()
    return figure


def transfer(case: xr.Dataset) -> Figure:
    figure, grid = panels(1, case.sizes["axis"], 3.4)
    for axes, axis in zip(grid.flat, case["axis"].values, strict=True):
        own = case.sel(axis=axis, storey=FRAME)
        axes.hlines(range(FRAMED + 1), 0, 3, color="black", linewidth=0.9)
        axes.vlines(0.5, 0, FRAMED, color="black", linewidth=1.4)
        for index, upward in enumerate(own["inflection_ratio"].values):
            storey, inflection = own.isel(storey=index), index + 1 - upward
            axes.fill_betweenx(
                [index, index + 1], [0.5 - 0.7 * (1 - upward), 0.5 + 0.7 * upward], 0.5, color=COLOURS[5]
            )
            axes.text(1.1, inflection, f"{storey['hysteretic_energy'].item() / 1e3:.0f} kN m", va="center")
            for floor in np.flatnonzero(parts := own["floor_transfer"].values[:, index]):
                axes.annotate("", (2.1, floor + 1), (2.1, inflection), arrowprops=_ARROW)
                axes.text(2.2, (floor + 1 + inflection) / 2, f"{100 * parts[floor]:.0f} %", va="center", fontsize=7)
            text = f"FL {index + 1}: {storey['distributed_energy'].item() / 1e3:.0f} kN m"
            axes.text(3.05, index + 1, text, va="center")
        axes.set(title=f"{axis.upper()}: column moments and storey energies", xlim=(0, 4.4), ylim=(0, FRAMED + 0.2))
        axes.set_axis_off()
    return figure


def beam_ends(specimen: Specimen, case: xr.Dataset, printed: pd.DataFrame) -> Figure:
    figure, ((plan, bars),) = panels(1, 2, 3.0, width_ratios=(1, 1.3))
    places = specimen.lines["x"] | specimen.lines["y"]
    ends = [(axis, end) for axis, names in ENDS.items() for end in names]
    for number, (axis, end) in enumerate(ends, 1):
        frame, near, far = (places[name] for name in end)
        order, circle = 1 if axis == "y" else -1, {"boxstyle": "circle,pad=0.15", "facecolor": "white", "lw": 0.6}
        plan.plot(*([near, far], [frame, frame])[::order], color="black", linewidth=0.9, marker="s")
        plan.text(*(near + 1.3 * np.sign(far - near), frame)[::order], number, bbox=circle, **_CENTRED)
        if axis in case["axis"]:
            own, theirs = case.sel(axis=axis, storey=2, end=end), printed.loc[axis, 2, end]
            bars.bar(number - 0.2, own["predicted_end_share"], 0.4, color=COLOURS[0], label="Eq. 13")
            bars.bar(number + 0.2, own["end_share"], 0.4, color=COLOURS[1], label="Member model")
            bars.plot([number - 0.2, number + 0.2], theirs[["predicted_share", "analysed_share"]], **PUBLISHED)
    plan.set(aspect="equal", xlabel="Lines along Y", ylabel="Lines along X")
    plan.set_xticks(list(specimen.lines["y"].values()), list(specimen.lines["y"]))
    plan.set_yticks(list(specimen.lines["x"].values()), list(specimen.lines["x"]))
    plan.margins(0.1)
    bars.set(xlabel="Beam end", ylabel="Share of the floor's energy", xticks=range(1, len(ends) + 1))
    legend_above(figure)
    return figure
