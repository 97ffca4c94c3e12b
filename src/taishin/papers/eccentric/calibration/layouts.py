"""The elastic first mode for every position of the notch and of one wall in each direction.

The frames share only the floors. So each distinct frame is condensed to its lateral stiffness once, and the stiffness
of a layout is a sum of those. All stiffnesses of the building are scaled to unit masses.
"""

from collections.abc import Iterator, Mapping
from itertools import product
from typing import Any, NamedTuple, get_args

import numpy as np

from taishin.arrays import Floats
from taishin.models.model import model_from
from taishin.papers.eccentric.building import (
    FRAMES,
    X_FRAMES,
    Y_FRAMES,
    floor_properties,
    floors_beside,
    grid_line,
    plane_frame,
    runs_along_x,
    sections,
)
from taishin.papers.eccentric.settings import Corner, Design, Walls
from taishin.solver.modes import modes

_NO_WALL = 0
"""It stands in place of the bay of a wall, which is counted from 1."""


class Layout(NamedTuple):
    """A position of the notch and the walls, with its elastic first mode."""

    notch: Corner
    walls: Walls
    axis: float
    """The principal axis of the mode, in degrees clockwise from x."""
    flexible: set[str]
    """The edge frame of each direction whose roof moves most in the mode."""


def layouts(design: Design) -> Iterator[Layout]:
    """Every layout that has one bay of wall in each direction."""
    condensed: dict[tuple[int, ...], Floats] = {}
    for notch in get_args(Corner):
        notched = design.model_copy(update={"notch": notch})
        influences = _influence_vectors(notched)
        stiffness = _frame_stiffnesses(notched, influences, condensed)
        without_walls = sum(stiffness[frame, _NO_WALL] for frame in FRAMES)
        for walls in product(_wall_places(notch, Y_FRAMES), _wall_places(notch, X_FRAMES)):
            of_walls = sum(stiffness[frame, bay] - stiffness[frame, _NO_WALL] for frame, bay in walls)
            _, eigenvectors = np.linalg.eigh(without_walls + of_walls)
            # The rows are x, y and rotation. The columns are the floors.
            shape = eigenvectors[:, 0].reshape(3, -1)
            yield Layout(
                notch=notch,
                walls={frame: [bay] for frame, bay in walls},
                axis=_clockwise_axis(shape),
                flexible=_flexible_frames(shape, influences),
            )


def _bays_with_floor(notch: Corner, frame: str) -> list[int]:
    return [bay for bay, sides in enumerate(floors_beside(notch, frame), 1) if sides]


def _wall_places(notch: Corner, frames: list[str]) -> list[tuple[str, int]]:
    """Each frame and bay in which a wall can stand."""
    places = []
    for frame in frames:
        places += [(frame, bay) for bay in _bays_with_floor(notch, frame)]
    return places


def _influence_vectors(design: Design) -> dict[str, Floats]:
    """For each frame, its displacement under a unit x, y and rotation of a floor, scaled to unit masses."""
    floor = floor_properties(design)
    centre_x, centre_y = floor["centre"]
    scale = np.array([floor["mass"], floor["mass"], floor["inertia"]]) ** -0.5
    vectors = {}
    for frame in FRAMES:
        offset = grid_line(frame) * design.span
        if runs_along_x(frame):
            vectors[frame] = scale * [1, 0, -(offset - centre_y)]
        else:
            vectors[frame] = scale * [0, 1, offset - centre_x]
    return vectors


def _frame_stiffnesses(
    design: Design, influences: Mapping[str, Floats], condensed: dict[tuple[int, ...], Floats]
) -> dict[tuple[str, int], Floats]:
    """The stiffness that each frame gives the floors, by the frame and the bay of its wall.

    `condensed` keeps the lateral stiffness of each distinct frame from one call to the next.
    """
    stiffness: dict[tuple[str, int], Any] = {}
    for frame in FRAMES:
        beside = floors_beside(design.notch, frame)
        coupling = np.outer(influences[frame], influences[frame])
        for wall_bay in [_NO_WALL, *_bays_with_floor(design.notch, frame)]:
            key = (*beside, wall_bay)
            if key not in condensed:
                condensed[key] = _lateral_stiffness(design, frame, wall_bay)
            stiffness[frame, wall_bay] = np.kron(coupling, condensed[key])
    return stiffness


def _lateral_stiffness(design: Design, frame: str, wall_bay: int) -> Floats:
    """The stiffness of one frame at its floors. With unit floor masses, it is Φ ω² Φᵀ."""
    wall_bays = [] if wall_bay == _NO_WALL else [wall_bay]
    content = {
        "kind": "frame",
        "damping": {"ratio": 0},
        "storeys": [{"height": height, "mass": 1.0} for height in design.heights],
        "sections": sections(design),
        "frames": [plane_frame(design, frame, wall_bays)],
    }
    structure = model_from(content).build()
    elastic = modes(structure)
    shapes = elastic.shapes[:, structure.mass > 0]
    circular_frequencies = 2 * np.pi / elastic.periods
    return (shapes.T * circular_frequencies**2) @ shapes


def _clockwise_axis(shape: Floats) -> float:
    along_x, along_y, _ = shape
    return float(-np.degrees(np.arctan(along_y.sum() / along_x.sum())))


def _flexible_frames(shape: Floats, influences: Mapping[str, Floats]) -> set[str]:
    def roof_displacement(frame: str) -> float:
        return abs(float(influences[frame] @ shape[:, -1]))

    return {max("X1", "X6", key=roof_displacement), max("Y1", "Y6", key=roof_displacement)}
