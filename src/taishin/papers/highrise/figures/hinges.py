"""The member ends that yielded, on elevations of the frame."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd
import xarray as xr
from matplotlib.axes import Axes

from taishin.language import tr
from taishin.papers.highrise.dataset import part_of
from taishin.papers.highrise.settings import Tower
from taishin.papers.highrise.wording import region_name
from taishin.presentation.axes import storey_axis
from taishin.presentation.layout import is_narrow, legend_above, panels
from taishin.presentation.names import lettered
from taishin.presentation.plot import Plot
from taishin.presentation.style import COLOURS, GREY

_INSET = 0.22
"""How far a hinge is drawn from its joint, as a share of the member's length."""


def hinge_plot(data: xr.Dataset, tower: Tower) -> Plot:
    """The bare frame under each wave, and the frame with dampers under the Nagoya wave."""
    limit = data["limit_value"].sel(limit="beam_cumulative_ratio").max().item()
    cases = dict(_cases(data))
    figure, grid = panels(len(cases), height=100 if is_narrow() else 115, narrowest=33, sharey=True)
    rows = []
    for index, (axes, (name, case)) in enumerate(zip(grid, cases.items(), strict=True)):
        ends = pd.concat([_member_ends(case, "beam"), _member_ends(case, "column")])
        _draw_frame(axes, tower)
        _draw_hinges(axes, ends[ends["ductility"] > 1], limit)
        axes.set_title(lettered(index, name))
        rows += [_row(name, end) for end in ends.itertuples()]
    legend_above(figure, title=tr("Cumulative plastic ratio of a member end that yielded"))
    caption = tr(
        "The plastic hinges of a frame along X. The safety limit of a beam's cumulative plastic ratio is {limit:g}. "
        "The dampers are not drawn.",
        limit=limit,
    )
    return Plot("hinges", caption, figure, numbers=rows)


def _cases(data: xr.Dataset) -> Iterator[tuple[str, xr.Dataset]]:
    bare = part_of(data, "bare")
    for region in bare["region"].values:
        yield tr("{region} wave, bare frame", region=region_name(region)), bare.sel(region=region)
    level = data["ida_level"].values[-1]
    damped = part_of(data, "sweep").sel(scale=1, damper_level=level)
    yield tr("Nagoya wave, damper level {level:g}", level=level), damped


def _member_ends(case: xr.Dataset, role: str) -> pd.DataFrame:
    """A row for each end. `across` counts the column lines from 1, and `up` the floors from the ground."""
    storey = case[f"{role}_end_storey"].values
    place = case[f"{role}_end_place"].values
    is_start = case[f"{role}_end_part"].values == "start"
    along = np.where(is_start, _INSET, 1 - _INSET)
    columns = {
        "role": role,
        "storey": storey,
        "place": place,
        "is_start": is_start,
        "across": place + along if role == "beam" else place,
        "up": storey if role == "beam" else storey - 1 + along,
        "ductility": case[f"{role}_ductility"].values,
        "cumulative_ratio": case[f"{role}_cumulative_ratio"].values,
    }
    return pd.DataFrame(columns)


def _draw_frame(axes: Axes, tower: Tower) -> None:
    lines = np.arange(1, tower.layout.bays + 2)
    axes.hlines(np.arange(1, tower.storeys + 1), lines[0], lines[-1], color=GREY, linewidth=0.4, zorder=1)
    axes.vlines(lines, 0, tower.storeys, color=GREY, linewidth=0.6, zorder=1)
    storey_axis(axes)
    axes.set(xticks=[], xlim=(0.6, lines[-1] + 0.4), ylim=(0, tower.storeys + 0.6))
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(False)


def _draw_hinges(axes: Axes, hinges: pd.DataFrame, limit: float) -> None:
    if hinges.empty:
        axes.text(0.5, 0.5, tr("No hinge"), transform=axes.transAxes, ha="center", backgroundcolor="white")
    half = limit / 2
    classes = (
        (tr("Under {high:g}", high=half), "white"),
        (tr("{low:g} to {high:g}", low=half, high=limit), COLOURS[4]),
        (tr("{low:g} or more", low=limit), "black"),
    )
    class_of_hinge = np.digitize(hinges["cumulative_ratio"], [half, limit])
    for index, (label, fill) in enumerate(classes):
        chosen = hinges[class_of_hinge == index]
        axes.plot(chosen["across"], chosen["up"], "ko", markerfacecolor=fill, markeredgewidth=0.5, label=label)


def _row(case_name: str, end: Any) -> dict[str, Any]:
    if end.role == "beam":
        side = tr("Left end of a beam") if end.is_start else tr("Right end of a beam")
    else:
        side = tr("Foot of a column") if end.is_start else tr("Head of a column")
    return {
        tr("Analysis case"): case_name,
        tr("Storey"): end.storey,
        tr("Bay or column line"): end.place,
        tr("Member end"): side,
        tr("Ductility"): end.ductility,
        tr("Cumulative plastic ratio"): end.cumulative_ratio,
    }
