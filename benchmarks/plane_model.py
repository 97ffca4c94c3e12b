"""A test frame as a two-dimensional OpenSees model, which runs up to twice as fast as the exported one in space.

All frames and the floor plan share one plane. An x frame is drawn as (along, up) and a y frame as (up, along), so
that each sways along its own axis of the plan. Stiff arms tie them to the floors.
"""

import itertools
import math
from collections.abc import Iterator
from functools import partial
from types import ModuleType
from typing import Any

import openseespy.opensees as ops

Content = dict[str, Any]
Place = tuple[int, int]
"""A floor and a column line."""

_RIGID_MODULUS = 1e14
_ROTATION = 3
_TRANSFORMATION = 1


def replace_model(script: ModuleType, model: Content) -> None:
    """Have an exported script analyse the plane model in place of its own."""
    is_one_frame = len(model["frames"]) == 1
    motions = {"x": 1} if is_one_frame else {"x": 1, "y": 2, "rz": _ROTATION}
    vars(script).update(build=partial(_build, model), find_periods=_periods, MOTIONS=motions)


def _periods(count: int) -> list[float]:
    """The script's own function asks for spare modes, which ARPACK cannot find among so few masses."""
    ops.wipeAnalysis()
    ops.constraints("Plain")
    return [2 * math.pi / math.sqrt(eigenvalue) for eigenvalue in ops.eigen(count)]


def _build(model: Content) -> None:
    ops.model("basic", "-ndm", 2, "-ndf", 3)
    ops.geomTransf("Linear", _TRANSFORMATION)
    tags = itertools.count(1)
    is_one_frame = len(model["frames"]) == 1

    # The script expects the floors to have the first tags.
    centres = []
    for storey in model["storeys"]:
        centre = _node(tags, *storey.get("centre", (0, 0)))
        if is_one_frame:
            ops.mass(centre, storey["mass"], 0.0, 0.0)
            ops.fix(centre, 0, 1, 1)
        else:
            ops.mass(centre, storey["mass"], storey["mass"], storey["inertia"])
        centres.append(centre)

    for frame in model["frames"]:
        floors = centres if is_one_frame else [_arm(tags, centre, frame) for centre in centres]
        _frame(tags, model, frame, floors)


def _node(tags: Iterator[int], first: float, second: float) -> int:
    tag = next(tags)
    ops.node(tag, float(first), float(second))
    return tag


def _arm(tags: Iterator[int], centre: int, frame: Content) -> int:
    """The tip of a stiff arm from a floor's centre of mass to a frame."""
    x, y = ops.nodeCoord(centre)
    tip = _node(tags, x, frame["offset"]) if frame["direction"] == "x" else _node(tags, frame["offset"], y)
    ops.element("elasticBeamColumn", next(tags), centre, tip, 1.0, _RIGID_MODULUS, 100.0, _TRANSFORMATION)
    return tip


def _frame(tags: Iterator[int], model: Content, frame: Content, floors: list[int]) -> None:
    along_x = frame["direction"] == "x"
    sway, rise = (1, 2) if along_x else (2, 1)
    elevations = [0.0, *itertools.accumulate(storey["height"] for storey in model["storeys"])]

    def node_at(place: Place, turns: bool) -> int:
        floor, line = place
        along = frame["lines"][line]
        up = elevations[floor]
        node = _node(tags, along, up) if along_x else _node(tags, up, along)
        if floor:
            ops.equalDOF(floors[floor - 1], node, sway)
        else:
            ops.fix(node, 1, 1, int(not turns))
        return node

    places = itertools.product(range(len(elevations)), range(len(frame["lines"])))
    joints = {place: node_at(place, turns=False) for place in places}

    def member_end(section: Content, place: Place) -> int:
        if "hinge" not in section:
            return joints[place]
        node = node_at(place, turns=True)
        floor, _ = place
        if floor:
            ops.equalDOF(joints[place], node, rise)
        hinge = section["hinge"]
        tag = next(tags)
        ops.uniaxialMaterial("Steel01", tag, hinge["strength"], hinge["stiffness"], hinge["hardening"])
        ops.element("zeroLength", tag, joints[place], node, "-mat", tag, "-dir", _ROTATION, "-doRayleigh", 1)
        return node

    for name, start, end in _members(frame):
        section = model["sections"][name]
        ends = member_end(section, start), member_end(section, end)
        constants = section["area"], section["modulus"], section["second_moment"]
        ops.element("elasticBeamColumn", next(tags), *ends, *constants, _TRANSFORMATION)


def _members(frame: Content) -> Iterator[tuple[str, Place, Place]]:
    """Each member's section and ends."""
    for floor, (columns, beams) in enumerate(zip(frame["columns"], frame["beams"], strict=True), 1):
        for line, name in enumerate(columns):
            yield name, (floor - 1, line), (floor, line)
        for bay, name in enumerate(beams):
            yield name, (floor, bay), (floor, bay + 1)
