"""The L-shaped buildings, written out as `frame` models."""

from itertools import product
from typing import Any

import numpy as np

from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.models.model import Model, model_from
from taishin.papers.eccentric.settings import BAYS, NOTCH, Corner, Design, Walls

FRAMES = [f"{axis}{number}" for axis in "XY" for number in range(1, BAYS + 2)]
Cell = tuple[int, int]


def cells(notch: Corner) -> set[Cell]:
    """The bays that have a floor, by their indices along x and y."""
    xs, ys = (range(NOTCH) if end == "1" else range(BAYS - NOTCH, BAYS) for end in notch[1::2])
    return set(product(range(BAYS), range(BAYS))) - set(product(xs, ys))


def floors_beside(notch: Corner, frame: str) -> list[int]:
    """For each bay of a frame, on how many sides it has a floor: 1 on the perimeter. A Y frame runs along x."""
    floor, line, order = cells(notch), int(frame[1]) - 1, 1 if frame[0] == "Y" else -1
    return [sum((bay, side)[::order] in floor for side in (line - 1, line)) for bay in range(BAYS)]


def floors_around(notch: Corner, frame: str) -> list[int]:
    """For each column line of a frame, how many of the four bays around it have a floor: 1 at an outer corner."""
    beside = [0, *floors_beside(notch, frame), 0]
    return [beside[line] + beside[line + 1] for line in range(BAYS + 1)]


def floor_properties(design: Design) -> dict[str, Any]:
    centres = (np.array(sorted(cells(design.notch))) + 0.5) * design.span
    mass, centre = design.floor_density * design.span**2, centres.mean(axis=0)
    inertia = mass * (((centres - centre) ** 2).sum() + len(centres) * design.span**2 / 6)
    return {"mass": mass * len(centres), "inertia": float(inertia), "centre": centre.tolist()}


def building(design: Design, walls: Walls) -> Model:
    return model_from(
        {
            "kind": "frame",
            "damping": {"ratio": design.damping, "stiffness": "tangent"},
            "storeys": [{"height": height, **floor_properties(design)} for height in design.heights],
            "sections": sections(design),
            "frames": [frame(design, name, walls.get(name, [])) for name in FRAMES],
        }
    )


def frame(design: Design, name: str, wall_bays: list[int]) -> dict[str, Any]:
    beside, around = floors_beside(design.notch, name), floors_around(design.notch, name)
    for bay in wall_bays:
        if not beside[bay - 1]:
            raise InputError(f"walls: bay {bay} of frame {name} lies in the notch")
    storeys, load = len(design.heights), design.floor_density * GRAVITY * design.span**2 / 4

    def beams(level: str) -> list[str | None]:
        return [(None, f"{level}-edge", f"{level}-inner")[sides] for sides in beside]

    columns = ["first-column"] + ["upper-column"] * (storeys - 1)
    return {
        "name": name,
        "direction": "x" if name[0] == "Y" else "y",
        "offset": (int(name[1]) - 1) * design.span,
        "lines": [line * design.span for line in range(BAYS + 1)],
        "columns": [[column if count else None for count in around] for column in columns],
        "beams": [beams("floor")] * (storeys - 1) + [beams("roof")],
        "foundation": beams("foundation"),
        "walls": [["wall" if bay + 1 in wall_bays else None for bay in range(BAYS)]] * storeys if wall_bays else [],
        "joint_loads": [[count * load for count in around]] * storeys,
    }


def sections(design: Design) -> dict[str, Any]:
    common = {"concrete": {"strength": design.concrete_strength}, "hardening": design.hardening}

    def mesh(ratio: float = design.mesh_ratio) -> dict[str, float]:
        return {"ratio": ratio, "yield_strength": design.mesh_strength}

    def column(bars: float) -> dict[str, Any]:
        # Three bars a face make eight in all.
        areas = {"yield_strength": design.bar_strength, "tension_area": bars, "total_area": bars * 8 / 3}
        size = {"width": design.column_size, "depth": design.column_size}
        return {"kind": "rc_column", **size, "bars": areas, "hoops": mesh(design.hoop_ratio), **common}

    def beam(depth: float, top: float, sides: int, spandrel: bool) -> dict[str, Any]:
        thickness, height = design.spandrel_size
        return {
            "kind": "rc_beam",
            "width": design.beam_size[0],
            "depth": depth,
            "bars": {"yield_strength": design.bar_strength, "top_area": top, "bottom_area": design.bottom_share * top},
            "hoops": mesh(design.stirrup_ratio),
            "slab": {"overhang": sides * design.slab_overhang, "thickness": design.slab_thickness, "bars": mesh()},
            "spandrel": {"height": height, "thickness": thickness, "bars": mesh()} if spandrel else None,
            **common,
        }

    found = {
        "first-column": column(design.column_bars),
        "upper-column": column(design.upper_column_share * design.column_bars),
        "wall": {
            "kind": "rc_wall",
            "thickness": design.wall_thickness,
            "bars": mesh(),
            "inflection": design.wall_inflection,
            **common,
        },
    }
    for place, sides in (("edge", 1), ("inner", 2)):
        found[f"foundation-{place}"] = beam(design.foundation_depth, design.beam_bars, sides, sides == 1)
        found[f"floor-{place}"] = beam(design.beam_size[1], design.beam_bars, sides, sides == 1)
        found[f"roof-{place}"] = beam(design.beam_size[1], design.roof_share * design.beam_bars, sides, False)
    return found


def fails_in_shear(notch: Corner, role: str, storey: int, frame: str, place: int) -> bool:
    """As the paper reports: the walls, and the first-storey columns along the perimeter, but for its outer corners."""
    if role != "column":
        return role == "wall"
    on_perimeter = 1 in [0, *floors_beside(notch, frame), 0][place - 1 : place + 1]
    return storey == 1 and on_perimeter and floors_around(notch, frame)[place - 1] > 1
