"""The elastic first mode for every position of the notch and of the walls.

The frames share only the floors. So each distinct frame is condensed to its lateral stiffness once, and the stiffness
of a layout is a sum of those. All stiffnesses of the building are scaled to unit masses.
"""

from collections.abc import Iterator, Mapping
from itertools import combinations
from typing import Any, NamedTuple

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

Places = tuple[tuple[str, int], ...]
"""The frame and the bay, counted from 1, of each wall along one direction."""


class Layout(NamedTuple):
    """A position of the notch and the walls, with its elastic first mode."""

    notch: Corner
    walls: Walls
    axis: float
    """The principal axis of the mode, in degrees clockwise from x."""
    flexible: set[str]
    """The edge frame of each direction whose roof moves most in the mode."""

    @property
    def wall_counts(self) -> tuple[tuple[str, int], ...]:
        """The number of walls in each frame. Layouts that share it differ only in their bays, and behave much alike."""
        return tuple((frame, len(bays)) for frame, bays in self.walls.items())


def layouts(design: Design, notch: Corner, most_walls: int) -> Iterator[Layout]:
    """Every layout that has from one to `most_walls` bays of wall in each direction."""
    design = design.model_copy(update={"notch": notch})
    influences = _influence_vectors(design)
    condensed: dict[tuple[Any, ...], Floats] = {}

    def stiffness_of(frames: list[str], places: Places) -> Floats:
        parts = []
        for frame in frames:
            bays = _walls_at(places).get(frame, [])
            key = (*floors_beside(notch, frame), tuple(bays))
            if key not in condensed:
                condensed[key] = _lateral_stiffness(design, frame, bays)
            coupling = np.outer(influences[frame], influences[frame])
            parts.append(np.kron(coupling, condensed[key]))
        return np.sum(parts, axis=0)

    along_y = _wall_sets(notch, X_FRAMES, most_walls)
    stiffnesses_y = np.array([stiffness_of(X_FRAMES, places) for places in along_y])
    for places_x in _wall_sets(notch, Y_FRAMES, most_walls):
        _, eigenvectors = np.linalg.eigh(stiffness_of(Y_FRAMES, places_x) + stiffnesses_y)
        for places_y, first_mode in zip(along_y, eigenvectors[:, :, 0], strict=True):
            # The rows are x, y and rotation. The columns are the floors.
            shape = first_mode.reshape(3, -1)
            walls = _walls_at(places_x + places_y)
            yield Layout(notch, walls, _clockwise_axis(shape), _flexible_frames(shape, influences))


def _walls_at(places: Places) -> Walls:
    walls: Walls = {}
    for frame, bay in places:
        walls.setdefault(frame, []).append(bay)
    return walls


def _bays_with_floor(notch: Corner, frame: str) -> list[int]:
    return [bay for bay, sides in enumerate(floors_beside(notch, frame), 1) if sides]


def _wall_sets(notch: Corner, frames: list[str], most_walls: int) -> list[Places]:
    """Each way in which walls can stand in the frames of one direction."""
    places = []
    for frame in frames:
        places += [(frame, bay) for bay in _bays_with_floor(notch, frame)]
    sets: list[Places] = []
    for count in range(1, most_walls + 1):
        sets += combinations(places, count)
    return sets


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


def _lateral_stiffness(design: Design, frame: str, wall_bays: list[int]) -> Floats:
    """The stiffness of one frame at its floors. With unit floor masses, it is Φ ω² Φᵀ."""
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
