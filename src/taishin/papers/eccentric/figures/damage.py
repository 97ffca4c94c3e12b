"""The springs of a frame that have yielded or failed at the ultimate point."""

from collections.abc import Iterator
from typing import Any

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from taishin.language import tr
from taishin.papers.eccentric.dataset import spring_tags
from taishin.papers.eccentric.figures.drawings import EDGE_FRAMES, draw_elevation, floor_levels
from taishin.papers.eccentric.settings import Design
from taishin.papers.eccentric.wording import member_title
from taishin.presentation.axes import GUIDE

# Where a spring is marked, as a share of its member's length.
_MARK_POSITIONS = {"start": 0.15, "shear": 0.5, "end": 0.85}


def flexible_edge(ultimate: xr.Dataset, letter: str) -> str:
    """Of the two edge frames whose names start with `letter`, the one whose roof moves more."""
    edges = [edge for edge in EDGE_FRAMES if edge.startswith(letter)]
    return str(abs(ultimate["frame_roof_displacement"].sel(frame=edges)).idxmax("frame").item())


def draw_damage(axes: Axes, ultimate: xr.Dataset, design: Design, frame: str, wall_bays: list[int]) -> None:
    draw_elevation(axes, design, frame, wall_bays)
    shear_marks = []
    flexure_marks = []
    for group, storey, place, part in spring_tags(_damaged(ultimate, frame), "group", "storey", "place", "part"):
        point = _mark_point(design, group, int(storey), place, part)
        if part == "shear":
            shear_marks.append(point)
        else:
            flexure_marks.append(point)

    x, y = np.reshape(shear_marks, (-1, 2)).T
    axes.plot(x, y, "kX", markersize=5.5, markeredgewidth=0, label=tr("Shear failure"))
    x, y = np.reshape(flexure_marks, (-1, 2)).T
    axes.plot(x, y, "ko", markerfacecolor="white", markersize=3.2, label=tr("Flexural yield"))
    # The places of the marks are schematic. `damage_numbers` lists the springs.
    for drawn in (*axes.lines, *axes.collections):
        drawn.set_gid(GUIDE)


def damage_numbers(ultimate: xr.Dataset, frame: str) -> Iterator[dict[str, Any]]:
    parts = {"start": tr("Flexure, lower or left end"), "end": tr("Flexure, upper or right end")}
    damaged = _damaged(ultimate, frame)
    springs = spring_tags(damaged, "group", "storey", "place", "part")
    for (group, storey, place, part), ductility in zip(springs, damaged["ductility"].values, strict=True):
        yield {
            tr("Plane frame"): frame,
            tr("Storey"): int(storey),
            tr("Member"): member_title(group),
            tr("Column line or bay"): int(place),
            tr("Spring"): tr("Shear spring") if part == "shear" else parts.get(part, tr("Flexural spring")),
            tr("Ductility factor"): ductility,
        }


def _damaged(ultimate: xr.Dataset, frame: str) -> xr.Dataset:
    return ultimate.isel(spring=(ultimate["spring_frame"] == frame) & (ultimate["ductility"] >= 1))


def _mark_point(design: Design, group: str, storey: int, place: float, part: str) -> tuple[float, float]:
    """Where to mark a spring on the elevation of its frame, in m."""
    along_member = _MARK_POSITIONS.get(part, 0.5)
    shares_by_group = {
        "beam": (along_member, 1.0),
        "column": (0.0, 0.4 + 0.55 * along_member),
        "wall": (0.5, 0.5),
    }
    share_of_span, share_of_height = shares_by_group[group]
    x = (place - 1 + share_of_span) * design.span
    height = floor_levels(design)[storey - 1] + share_of_height * design.heights[storey - 1]
    return x, height
