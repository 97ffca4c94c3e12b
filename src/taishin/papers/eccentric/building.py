"""The L-shaped buildings, written out as `frame` models.

Frames X1 to X6 run along y, and frames Y1 to Y6 run along x.
"""

from itertools import product
from typing import Any

import numpy as np

from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.models.model import Model, model_from
from taishin.papers.eccentric.settings import BAYS, NOTCH_BAYS, Corner, Design, Walls

X_FRAMES = [f"X{number}" for number in range(1, BAYS + 2)]
Y_FRAMES = [f"Y{number}" for number in range(1, BAYS + 2)]
FRAMES = X_FRAMES + Y_FRAMES

# The name of a beam's section ends in one of these, by the number of its sides that have a floor.
_BEAM_POSITIONS = {1: "edge", 2: "inner"}


def runs_along_x(frame: str) -> bool:
    return frame in Y_FRAMES


def grid_line(frame: str) -> int:
    """The index of the grid line that a frame stands on, counted from 0."""
    return int(frame[1]) - 1


def floor_cells(notch: Corner) -> set[tuple[int, int]]:
    """The squares of the plan that have a floor, by their indices along x and y."""
    near_end = range(NOTCH_BAYS)
    far_end = range(BAYS - NOTCH_BAYS, BAYS)
    notch_x = near_end if notch.startswith("X1") else far_end
    notch_y = near_end if notch.endswith("Y1") else far_end
    return set(product(range(BAYS), range(BAYS))) - set(product(notch_x, notch_y))


def floors_beside(notch: Corner, frame: str) -> list[int]:
    """For each bay of a frame, the number of its sides that have a floor. It is 1 on the perimeter."""
    cells = floor_cells(notch)
    line = grid_line(frame)
    if runs_along_x(frame):
        neighbours = [{(bay, line - 1), (bay, line)} for bay in range(BAYS)]
    else:
        neighbours = [{(line - 1, bay), (line, bay)} for bay in range(BAYS)]
    return [len(pair & cells) for pair in neighbours]


def floors_around(notch: Corner, frame: str) -> list[int]:
    """For each column of a frame, how many of the four squares around it have a floor. It is 1 at an outer corner."""
    beside = [0, *floors_beside(notch, frame), 0]
    return [beside[line] + beside[line + 1] for line in range(BAYS + 1)]


def floor_properties(design: Design) -> dict[str, Any]:
    """The mass (kg), the rotational inertia (kg m2) and the centre of mass (m) of one floor."""
    cells = sorted(floor_cells(design.notch))
    cell_centres = (np.array(cells) + 0.5) * design.span
    cell_mass = design.floor_density * design.span**2
    centre = cell_centres.mean(axis=0)
    squared_distances = ((cell_centres - centre) ** 2).sum()
    squared_gyration_radii = len(cells) * design.span**2 / 6
    return {
        "mass": cell_mass * len(cells),
        "inertia": float(cell_mass * (squared_distances + squared_gyration_radii)),
        "centre": centre.tolist(),
    }


def building(design: Design, walls: Walls) -> Model:
    """The model of the building that has these shear walls."""
    floor = floor_properties(design)
    return model_from(
        {
            "kind": "frame",
            "damping": {"ratio": design.damping, "stiffness": "tangent"},
            "storeys": [{"height": height, **floor} for height in design.heights],
            "sections": sections(design),
            "frames": [plane_frame(design, name, walls.get(name, [])) for name in FRAMES],
        }
    )


def plane_frame(design: Design, name: str, wall_bays: list[int]) -> dict[str, Any]:
    """One entry of the model's `frames`. The bays with a wall are counted from 1."""
    beside = floors_beside(design.notch, name)
    around = floors_around(design.notch, name)
    for bay in wall_bays:
        if not beside[bay - 1]:
            raise InputError(f"walls: bay {bay} of frame {name} lies in the notch")

    def columns(section: str) -> list[str | None]:
        return [section if count else None for count in around]

    def beams(level: str) -> list[str | None]:
        return [f"{level}-{_BEAM_POSITIONS[sides]}" if sides else None for sides in beside]

    storeys = len(design.heights)
    walls = ["wall" if bay in wall_bays else None for bay in range(1, BAYS + 1)]
    quarter_cell_weight = design.floor_density * GRAVITY * design.span**2 / 4
    joint_loads = [count * quarter_cell_weight for count in around]
    return {
        "name": name,
        "direction": "x" if runs_along_x(name) else "y",
        "offset": grid_line(name) * design.span,
        "lines": [line * design.span for line in range(BAYS + 1)],
        "columns": [columns("first-column")] + [columns("upper-column")] * (storeys - 1),
        "beams": [beams("floor")] * (storeys - 1) + [beams("roof")],
        "foundation": beams("foundation"),
        "walls": [walls] * storeys if wall_bays else [],
        "joint_loads": [joint_loads] * storeys,
    }


def sections(design: Design) -> dict[str, Any]:
    """The model's `sections`, by name. The perimeter beams below the roof carry a spandrel wall."""
    by_name = {
        "first-column": _column(design, design.column_bars),
        "upper-column": _column(design, design.upper_column_share * design.column_bars),
        "wall": _wall(design),
    }
    _, beam_depth = design.beam_size
    bars = design.beam_bars
    roof_bars = design.roof_share * design.beam_bars
    for sides, position in _BEAM_POSITIONS.items():
        is_edge = position == "edge"
        by_name[f"foundation-{position}"] = _beam(design, design.foundation_depth, bars, sides, is_edge)
        by_name[f"floor-{position}"] = _beam(design, beam_depth, bars, sides, is_edge)
        by_name[f"roof-{position}"] = _beam(design, beam_depth, roof_bars, sides, has_spandrel=False)
    return by_name


def _column(design: Design, face_bar_area: float) -> dict[str, Any]:
    return {
        "kind": "rc_column",
        "width": design.column_size,
        "depth": design.column_size,
        "bars": {
            "yield_strength": design.bar_strength,
            "tension_area": face_bar_area,
            # Three bars on each face make eight in all.
            "total_area": face_bar_area * 8 / 3,
        },
        "hoops": _mesh(design, design.hoop_ratio),
        "concrete": {"strength": design.concrete_strength},
        "hardening": design.hardening,
    }


def _beam(design: Design, depth: float, top_area: float, slab_sides: int, has_spandrel: bool) -> dict[str, Any]:
    width, _ = design.beam_size
    spandrel = None
    if has_spandrel:
        thickness, height = design.spandrel_size
        spandrel = {"height": height, "thickness": thickness, "bars": _mesh(design, design.mesh_ratio)}
    return {
        "kind": "rc_beam",
        "width": width,
        "depth": depth,
        "bars": {
            "yield_strength": design.bar_strength,
            "top_area": top_area,
            "bottom_area": design.bottom_share * top_area,
        },
        "hoops": _mesh(design, design.stirrup_ratio),
        "slab": {
            "overhang": slab_sides * design.slab_overhang,
            "thickness": design.slab_thickness,
            "bars": _mesh(design, design.mesh_ratio),
        },
        "spandrel": spandrel,
        "concrete": {"strength": design.concrete_strength},
        "hardening": design.hardening,
    }


def _wall(design: Design) -> dict[str, Any]:
    return {
        "kind": "rc_wall",
        "thickness": design.wall_thickness,
        "bars": _mesh(design, design.mesh_ratio),
        "inflection": design.wall_inflection,
        "concrete": {"strength": design.concrete_strength},
        "hardening": design.hardening,
    }


def _mesh(design: Design, ratio: float) -> dict[str, float]:
    return {"ratio": ratio, "yield_strength": design.mesh_strength}


def fails_in_shear(notch: Corner, group: str, storey: int, frame: str, place: int) -> bool:
    """Whether the paper reports that a member fails in shear. `place` counts a frame's columns from 1.

    The walls do. So do the first-storey columns along the perimeter, except those at its outer corners.
    """
    if group != "column":
        return group == "wall"
    beside = [0, *floors_beside(notch, frame), 0]
    is_on_perimeter = 1 in (beside[place - 1], beside[place])
    is_outer_corner = floors_around(notch, frame)[place - 1] == 1
    return storey == 1 and is_on_perimeter and not is_outer_corner
