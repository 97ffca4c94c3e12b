"""Where a space frame's members are, how long they are, and what weight they carry.

A `level` counts floors from 0 at the base. The storey with the same number lies under that floor.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np

from taishin.constants import AXES, GRAVITY, Axis
from taishin.models.space.description import Grid, Node, SpaceStorey
from taishin.models.space.sections import BeamSection, ColumnSection, FoundationBeam, Sections, WallSection

Bay = tuple[Node, Node]


class Cell(NamedTuple):
    """A rectangle of the grid, by its corners. x runs to the right, and y upwards."""

    lower_left: Node
    lower_right: Node
    upper_left: Node
    upper_right: Node


@dataclass(frozen=True)
class Geometry:
    grid: Grid
    storeys: Sequence[SpaceStorey]
    sections: Sections
    foundation: FoundationBeam | None = None

    @property
    def levels(self) -> range:
        return range(1, len(self.storeys) + 1)

    def height(self, level: int) -> float:
        return self.storeys[level - 1].height

    def column(self, level: int, node: Node) -> ColumnSection | None:
        if level not in self.levels:
            return None
        name = self.storeys[level - 1].column_at(node)
        return None if name is None else self.sections.columns[name]

    def wall(self, level: int, axis: Axis, start: Node) -> WallSection | None:
        if level not in self.levels:
            return None
        name = self.storeys[level - 1].in_bay("walls", axis, start)
        return None if name is None else self.sections.walls[name]

    def beam(self, level: int, axis: Axis, start: Node) -> BeamSection | None:
        """The edge of a wall is rigid, so it has no beam."""
        if level not in self.levels:
            return None
        name = self.storeys[level - 1].in_bay("beams", axis, start)
        if name is None or self.is_wall_edge(level, axis, start):
            return None
        return self.sections.beams[name]

    def foundation_beam(self, axis: Axis, bay: Bay) -> FoundationBeam | None:
        """One lies between the feet of two columns, unless a wall stands there."""
        start, _ = bay
        has_both_columns = all(self.column(1, node) for node in bay)
        return self.foundation if has_both_columns and not self.wall(1, axis, start) else None

    def is_wall_edge(self, level: int, axis: Axis, start: Node) -> bool:
        """Whether a wall stands below or above this bay of a floor."""
        return bool(self.wall(level, axis, start) or self.wall(level + 1, axis, start))

    def bays(self) -> Iterator[tuple[Axis, Bay]]:
        for axis in AXES:
            for bay in self.grid.bays(axis):
                yield axis, bay

    @cached_property
    def bays_at(self) -> dict[tuple[Node, Axis], list[Bay]]:
        """The one or two bays along each axis that end at a crossing."""
        bays: dict[tuple[Node, Axis], list[Bay]] = {}
        for axis, bay in self.bays():
            for node in bay:
                bays.setdefault((node, axis), []).append(bay)
        return bays

    def column_zones(self, level: int, node: Node) -> tuple[float, float]:
        """The lengths from the floors to the faces of a column's joints, at its foot and its head."""
        foot = self._deepest_beam(level - 1, node) / 2
        head = self._deepest_beam(level, node) / 2
        return foot, head

    def _deepest_beam(self, level: int, node: Node) -> float:
        """The depth of the deepest beam at a joint, or 0 if it has no beam."""
        depth = 0.0
        for axis in AXES:
            for start, _ in self.bays_at[node, axis]:
                beam = self.beam(level, axis, start)
                if beam:
                    depth = max(depth, beam.depth)
        return depth

    def beam_zones(self, level: int, axis: Axis, bay: Bay) -> tuple[float, float]:
        """The lengths from the column lines to the faces of a beam's joints.

        A wall's web lies between the same faces.
        """
        start, end = bay
        return self._column_depth(level, axis, start) / 2, self._column_depth(level, axis, end) / 2

    def _column_depth(self, level: int, axis: Axis, node: Node) -> float:
        """The size along `axis` of the column under a joint, or else of the one above it, or 0."""
        column = self.column(level, node) or self.column(level + 1, node)
        return column.size[AXES.index(axis)] if column else 0.0

    def joints(self, level: int) -> list[Node]:
        """The crossings of a floor that a member reaches."""
        beam_ends: set[Node] = set()
        for axis, (start, end) in self.bays():
            if self.beam(level, axis, start):
                beam_ends.update((start, end))
        joints = []
        for node in self.grid.nodes:
            if node in beam_ends or self.column(level, node) or self.column(level + 1, node):
                joints.append(node)
        return joints

    def panels(self, level: int) -> dict[Cell, float]:
        """The cells that make up a floor, each with its share of the floor's area.

        A cell belongs to the floor if it has a joint at every corner.
        """
        joints = self.joints(level)
        areas = {}
        for i, j in joints:
            cell = Cell((i, j), (i + 1, j), (i, j + 1), (i + 1, j + 1))
            if all(corner in joints for corner in cell):
                side_x = self.grid.span(cell.lower_left, cell.lower_right)
                side_y = self.grid.span(cell.lower_left, cell.upper_left)
                areas[cell] = side_x * side_y
        floor_area = sum(areas.values())
        return {cell: area / floor_area for cell, area in areas.items()}

    @cached_property
    def joint_loads(self) -> dict[tuple[int, Node], float]:
        """The weight on each joint. A cell gives a quarter of its weight to each corner."""
        loads = {}
        for level, storey in enumerate(self.storeys, 1):
            for node in self.joints(level):
                loads[level, node] = 0.0
            for cell, share in self.panels(level).items():
                for corner in cell:
                    loads[level, corner] += share / 4 * storey.mass * GRAVITY
        return loads

    def line_load(self, level: int, node: Node) -> float:
        """The weight on a column line above the foot of a storey."""
        floors_above = self.levels[level - 1 :]
        return sum(self.joint_loads.get((floor, node), 0.0) for floor in floors_above)

    def wall_load(self, level: int, axis: Axis, bay: Bay) -> float:
        """The weight on a wall and its columns. Walls that meet at a column share its load."""
        loads = []
        for node in bay:
            walls = [start for start, _ in self.bays_at[node, axis] if self.wall(level, axis, start)]
            loads.append(self.line_load(level, node) / len(walls))
        return sum(loads)

    def wall_shear_span(self, level: int) -> float:
        """`M / Q` at the foot of a storey, under floor forces in proportion to mass and height."""
        heights = [storey.height for storey in self.storeys]
        elevations = np.cumsum([0.0, *heights])
        masses_above = [storey.mass for storey in self.storeys[level - 1 :]]
        forces = elevations[level:] * masses_above
        arms = elevations[level:] - elevations[level - 1]
        return float(forces @ arms / forces.sum())

    def storey_with_inertia(self, level: int) -> SpaceStorey:
        """The storey with a centre of mass and an inertia.

        Where its file gives none, they are those of a mass that is spread evenly over the floor.
        """
        storey = self.storeys[level - 1]
        panels = self.panels(level)
        shares = np.array(list(panels.values()))
        lower_corners = np.array([self.grid.position(cell.lower_left) for cell in panels])
        upper_corners = np.array([self.grid.position(cell.upper_right) for cell in panels])
        middles = (lower_corners + upper_corners) / 2
        sides = upper_corners - lower_corners
        centre = shares @ middles
        gyration_radius_squared = shares @ ((middles - centre) ** 2 + sides**2 / 12).sum(axis=1)

        missing: dict[str, object] = {}
        if storey.centre is None:
            # Rounding keeps a symmetric plan from twisting by round-off.
            missing["centre"] = tuple(centre.round(9).tolist())
        if storey.inertia is None:
            missing["inertia"] = storey.mass * float(gyration_radius_squared)
        return storey.model_copy(update=missing)
