"""Fig. 36 and the map of hinges: the energy of each beam end."""

from itertools import product
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import Circle

from taishin.constants import KN
from taishin.language import tr
from taishin.papers.edefense.figures import elevations
from taishin.papers.edefense.figures.labels import CENTRED_TEXT, bar_look, legend_of_bars, on_bars
from taishin.papers.edefense.figures.method import SHOWN_FLOOR
from taishin.papers.edefense.settings import ALL_BEAM_ENDS, BEAM_ENDS, FRAME_STOREYS, Specimen
from taishin.presentation.layout import blank_figure, legend_above, page_width, panels
from taishin.presentation.names import lettered
from taishin.presentation.style import COLOURS

_CIRCLE = {"boxstyle": "circle,pad=0.15", "facecolor": "white", "linewidth": 0.6}
_LARGEST_RADIUS = 0.9
"""Of a hinge on the map, in m."""


def draw_beam_ends(specimen: Specimen, case: xr.Dataset, table17: pd.DataFrame) -> Figure:
    """Fig. 36: the numbers of the beam ends in plan, and their shares of the floor's energy."""
    figure, (plan_axes, share_axes) = panels(2, height=56, narrowest=70, width_ratios=(1, 1.4))
    _draw_numbered_plan(plan_axes, specimen)
    _draw_end_shares(share_axes, _end_shares(case, table17))
    legend_of_bars(figure)
    return figure


def share_numbers(case: xr.Dataset, table17: pd.DataFrame) -> list[dict[str, Any]]:
    return [
        {
            tr("Beam end number"): number,
            tr("Beam end"): shares["end"],
            tr("Eq. 13"): shares["predicted"],
            tr("Member model"): shares["analysed"],
            tr("{name}, published", name=tr("Eq. 13")): shares["printed_predicted"],
            tr("{name}, published", name=tr("Member model")): shares["printed_analysed"],
        }
        for number, shares in _end_shares(case, table17).iterrows()
    ]


def _end_shares(case: xr.Dataset, table17: pd.DataFrame) -> pd.DataFrame:
    """By the number of the end, in the directions that were run."""
    rows = {}
    for axis in case["axis"].values:
        for end in BEAM_ENDS[axis]:
            computed = case.sel(axis=axis, storey=SHOWN_FLOOR, end=end)
            printed = table17.loc[axis, SHOWN_FLOOR, end]
            rows[ALL_BEAM_ENDS.index(end) + 1] = {
                "end": end,
                "predicted": computed["predicted_end_share"].item(),
                "analysed": computed["end_share"].item(),
                "printed_predicted": printed["predicted_share"],
                "printed_analysed": printed["analysed_share"],
            }
    return pd.DataFrame.from_dict(rows, orient="index").sort_index()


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
        axes.plot(*beam, color="black", linewidth=0.8, marker="s")
        axes.text(x, y, str(number), bbox=_CIRCLE, **CENTRED_TEXT)
    elevations.name_column_lines(axes, specimen, "y")
    for name, position in lines_x.items():
        axes.text(-1.3, position, name, fontweight="bold", **CENTRED_TEXT)
    axes.set(title=lettered(0, tr("Numbers of the beam ends")), aspect="equal", anchor="N")
    axes.set(xlim=(-1.8, elevations.frame_width(specimen, "y") + 1), ylim=(-1.8, specimen.span_x + 0.8))
    axes.set_axis_off()


def _draw_end_shares(axes: Axes, shares: pd.DataFrame) -> None:
    bars = ((tr("Eq. 13"), "predicted", -0.2), (tr("Member model"), "analysed", 0.2))
    for index, (label, column, shift) in enumerate(bars):
        places = shares.index + shift
        axes.bar(places, shares[column], 0.4, label=label, **bar_look(COLOURS[5 - index], index))
        axes.plot(places, shares[f"printed_{column}"], **on_bars(label, size=3))
    axes.set_title(lettered(1, tr("Shares on FL {floor}", floor=SHOWN_FLOOR)))
    axes.set(xlabel=tr("Beam end number"), ylabel=tr("Share of the floor's energy"), xticks=shares.index)
    axes.grid(False, axis="x")


def draw_hinge_map(specimen: Specimen, case: xr.Dataset) -> Figure:
    """A circle at each beam end, with an area in proportion to its energy."""
    frames = [(axis, frame) for axis, frame in elevations.KINDS_OF_FRAME if axis in case["axis"]]
    limits = [(-1, elevations.frame_width(specimen, axis) + 1) for axis, _ in frames]
    heights = (-2.2, elevations.drawn_levels(specimen)[FRAME_STOREYS] + 1.8)
    scale = min(0.93 * page_width() / sum(right - left for left, right in limits), 4.0)
    figure = blank_figure(9 + scale * (heights[1] - heights[0]))
    row = list(figure.subplots(1, len(frames), squeeze=False).flat)
    for index, (axes, (axis, frame)) in enumerate(zip(row, frames, strict=True)):
        elevations.draw_frame(axes, specimen, axis)
        elevations.name_column_lines(axes, specimen, axis)
        energies = case["beam_energy"].sel(axis=axis, end=[end for end in BEAM_ENDS[axis] if end[0] == frame])
        _draw_hinges(axes, specimen, energies, case["beam_energy"].max().item())
        axes.set_title(lettered(index, elevations.frame_title(frame)))
    elevations.to_one_scale(row, limits, heights)
    circle = Line2D([], [], marker="o", markersize=6, linestyle="none", color=COLOURS[1], markeredgecolor="black")
    legend_above(figure, extra={tr("Hysteretic energy (kN·m)"): circle})
    return figure


def hinge_numbers(case: xr.Dataset) -> list[dict[str, Any]]:
    return [
        {
            tr("Direction"): axis.upper(),
            tr("FL"): floor,
            tr("Beam end"): end,
            tr("Hysteretic energy (kN·m)"): case["beam_energy"].sel(axis=axis, storey=floor, end=end).item() / KN,
        }
        for axis in case["axis"].values
        for floor, end in product(range(1, FRAME_STOREYS + 1), BEAM_ENDS[axis])
    ]


def _draw_hinges(axes: Axes, specimen: Specimen, energies: xr.DataArray, largest: float) -> None:
    """An end whose energy would be written as 0 is left bare."""
    lines = specimen.column_lines(energies["axis"].item())
    levels = elevations.drawn_levels(specimen)
    for floor, end in product(range(1, FRAME_STOREYS + 1), energies["end"].values):
        energy = energies.sel(storey=floor, end=end).item()
        if energy > 0.5 * KN:
            _, near, far = end
            place = lines[near] + 1.3 * np.sign(lines[far] - lines[near])
            radius = _LARGEST_RADIUS * np.sqrt(energy / largest)
            axes.add_patch(Circle((place, levels[floor]), radius, facecolor=COLOURS[1], edgecolor="black", zorder=3))
            above = levels[floor] + radius + 0.1
            axes.text(place, above, f"{energy / KN:.0f}", ha="center", va="bottom", fontsize="small")
