"""Marks on the drawings of a frame where a pushover has made its members yield."""

from collections.abc import Iterator
from itertools import accumulate, pairwise
from typing import Any, NamedTuple

import numpy as np
import xarray as xr
from matplotlib.axes import Axes

from taishin.language import tr
from taishin.models.frame import FrameModel
from taishin.models.model import Model
from taishin.models.space.description import label
from taishin.models.space_frame import SpaceFrame
from taishin.presentation.sketches import Elevation
from taishin.presentation.style import COLOURS
from taishin.presentation.wireframe import IN_SPACE, Wireframe

_ALONG_MEMBER = {"start": 0.17, "end": 0.83, "bending": 0.17, "shear": 0.5, "brace": 0.35}
"""Where the spring of each part is drawn, as a share of the member's length."""


class Hinge(NamedTuple):
    kind: str
    """`beam`, `column` or `wall` for flexure, `brace`, or `shear`."""
    place: float
    height: float
    """With `place`, where it is in the drawing."""


class _Yielded(NamedTuple):
    role: str
    storey: int
    part: str
    first: float
    last: float
    """The places of the member's first and last column lines."""


def hinges_on(sketch: Elevation, model: Model, push: xr.Dataset) -> list[Hinge]:
    """What has yielded at any step of `pushover(..., springs=True)`."""
    if isinstance(model, FrameModel):
        members = _in_plane_frame(sketch, model, push)
    elif isinstance(model, SpaceFrame):
        members = _in_space_frame(sketch, model, push)
    else:
        return []
    floors = [0.0, *accumulate(storey.height for storey in model.storeys)]
    hinges = []
    for role, storey, part, first, last in members:
        share = _ALONG_MEMBER[part]
        kind = "shear" if part == "shear" else role
        if role == "beam":
            hinges.append(Hinge(kind, first + share * (last - first), floors[storey]))
        else:
            foot, head = floors[storey - 1 : storey + 1]
            hinges.append(Hinge(kind, (first + last) / 2, foot + share * (head - foot)))
    return hinges


def hinges_in_space(frame: Wireframe, push: xr.Dataset) -> list[Hinge]:
    """What has yielded in a general frame, at any step of `pushover(..., springs=True)`."""
    ends_yielded = (push["member_ductility"] >= 1).any("step").values
    shear_reached = (push["member_shear_ductility"] >= 1).any("step").values
    elements = {element.name: element for element in frame.layout.elements}
    hinges = []
    for name, (start, end), shear in zip(push["member"].values, ends_yielded, shear_reached, strict=True):
        element = elements[name]
        first, last = (IN_SPACE @ frame.places[node] for node in element.nodes)
        if element.group == "brace":
            marks = [("brace", "brace", start)]
        else:
            marks = [(element.group, "start", start), (element.group, "end", end), ("shear", "shear", shear)]
        for kind, part, has_yielded in marks:
            if has_yielded:
                hinges.append(Hinge(kind, *(first + _ALONG_MEMBER[part] * (last - first))))
    return hinges


def draw_hinges(axes: Axes, hinges: list[Hinge], size: float) -> None:
    looks: dict[str, dict[str, Any]] = {
        "beam": {"marker": "o", "color": COLOURS[0], "label": tr("Beam hinge")},
        "column": {"marker": "s", "color": COLOURS[1], "label": tr("Column hinge")},
        "wall": {"marker": "^", "color": COLOURS[2], "label": tr("Wall hinge")},
        "brace": {"marker": "D", "color": COLOURS[3], "label": tr("Brace past its yield strain")},
        "shear": {"marker": "x", "color": "black", "markeredgewidth": 1.1, "label": tr("Shear strength reached")},
    }
    for kind, look in looks.items():
        points = [(hinge.place, hinge.height) for hinge in hinges if hinge.kind == kind]
        if points:
            axes.plot(*np.transpose(points), linestyle="none", markersize=size, **look)


def _yielded_springs(push: xr.Dataset, *tags: str) -> Iterator[tuple[Any, ...]]:
    """The group, the storey, the part and the further `tags` of each member's spring that has yielded."""
    if "spring_place" not in push.coords:
        return iter(())
    has_yielded = (abs(push["ductility"]) >= 1).any("step").values
    chosen = has_yielded & np.isin(push["spring_part"].values, list(_ALONG_MEMBER))
    columns = [push[f"spring_{tag}"].values[chosen].tolist() for tag in ("group", "storey", "part", *tags)]
    return zip(*columns, strict=True)


def _in_plane_frame(sketch: Elevation, model: FrameModel, push: xr.Dataset) -> Iterator[_Yielded]:
    frame = model.frames[sketch.line]
    for role, storey, part, name, place in _yielded_springs(push, "frame", "place"):
        if name != model.frame_names[sketch.line]:
            continue
        first = place - 1
        last = first + (role == "beam")
        if role == "wall":
            last = next(lines[-1] for lines in frame.wall_lines(storey) if first in lines)
        yield _Yielded(role, storey, part, frame.lines[first], frame.lines[last])


def _in_space_frame(sketch: Elevation, model: SpaceFrame, push: xr.Dataset) -> Iterator[_Yielded]:
    is_along_x = sketch.direction == "x"
    places = model.grid.x if is_along_x else model.grid.y
    nodes = {(index, sketch.line) if is_along_x else (sketch.line, index): place for index, place in enumerate(places)}
    spans = {label(node): (place, place) for node, place in nodes.items()}
    spans |= {label(start, end): (nodes[start], nodes[end]) for start, end in pairwise(nodes)}

    for group, storey, part, name, direction in _yielded_springs(push, "place", "direction"):
        # A column stands in two frames, and has a shear spring for each.
        if name in spans and (part != "shear" or direction == sketch.direction):
            yield _Yielded(group.removesuffix("_shear"), storey, part, *spans[name])

    for role, bars in (("column", "corner"), ("wall", "edge")):
        if f"{role}_bar_strain" not in push:
            continue
        strain_over_yield = push[f"{role}_bar_strain"].max(["step", bars]).transpose("storey", role, "end")
        for storey, member, end in np.argwhere(strain_over_yield.values >= 1).tolist():
            name = push[role].values[member]
            if name in spans:
                yield _Yielded(role, storey + 1, ("start", "end")[end], *spans[name])
