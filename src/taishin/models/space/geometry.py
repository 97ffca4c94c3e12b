"""Where a space frame's members are, how long they are, and what weight they carry.

A `level` counts floors from 0 at the base, so the storey numbered `level` lies under that floor.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from taishin.constants import AXES, GRAVITY, Axis
from taishin.models.space.description import Grid, Node, SpaceStorey
from taishin.models.space.sections import BeamSection, ColumnSection, Sections, WallSection

Bay = tuple[Node, Node]


@dataclass(frozen=True)
class Geometry:
    grid: Grid
    storeys: Sequence[SpaceStorey]
    sections: Sections

    @property
    def levels(self) -> range:
        return range(1, len(self.storeys) + 1)

    def height(self, level: int) -> float:
        return self.storeys[level - 1].height

    def column(self, level: int, node: Node) -> ColumnSection | None:
        name = self.storeys[level - 1].column_at(node) if level in self.levels else None
        return None if name is None else self.sections.columns[name]

    def wall(self, level: int, axis: Axis, start: Node) -> WallSection | None:
        name = self.storeys[level - 1].in_bay("walls", axis, start) if level in self.levels else None
        return None if name is None else self.sections.walls[name]

    def beam(self, level: int, axis: Axis, start: Node) -> BeamSection | None:
        """None along the edge of a wall, which is rigid."""
        name = self.storeys[level - 1].in_bay("beams", axis, start) if level in self.levels else None
        return None if name is None or self.is_wall_edge(level, axis, start) else self.sections.beams[name]

    def is_wall_edge(self, level: int, axis: Axis, start: Node) -> bool:
        return bool(self.wall(level, axis, start) or self.wall(level + 1, axis, start))

    def bays(self) -> Iterator[tuple[Axis, Bay]]:
        return ((axis, bay) for axis in AXES for bay in self.grid.bays(axis))

    @cached_property
    def bays_at(self) -> dict[tuple[Node, Axis], list[Bay]]:
        return {
            (node, axis): [bay for bay in self.grid.bays(axis) if node in bay]
            for node in self.grid.nodes
            for axis in AXES
        }

    def column_zones(self, level: int, node: Node) -> tuple[float, float]:
        """From the floors to the faces of the joints: half the deepest beam there."""
        starts = [(axis, start) for axis in AXES for start, _ in self.bays_at[node, axis]]
        foot, head = ([self.beam(at, *bay) for bay in starts] for at in (level - 1, level))
        return max(beam.depth / 2 if beam else 0.0 for beam in foot), max(b.depth / 2 if b else 0.0 for b in head)

    def beam_zones(self, level: int, axis: Axis, bay: Bay) -> tuple[float, float]:
        """Half the column under each end, or else half the one above it. A wall's web lies between the same faces."""
        first, second = (self.column(level, node) or self.column(level + 1, node) for node in bay)
        plane = AXES.index(axis)
        return first.size[plane] / 2 if first else 0.0, second.size[plane] / 2 if second else 0.0

    def joints(self, level: int) -> list[Node]:
        """The crossings of a floor that a member reaches."""
        ends = {node for axis, bay in self.bays() if self.beam(level, axis, bay[0]) for node in bay}
        return [n for n in self.grid.nodes if n in ends or self.column(level, n) or self.column(level + 1, n)]

    def panels(self, level: int) -> dict[tuple[Node, ...], float]:
        """The floor: the cells of the grid with a joint at every corner, each with its share of the area."""
        joints = self.joints(level)
        cells = [((i, j), (i + 1, j), (i, j + 1), (i + 1, j + 1)) for i, j in joints]
        cells = [cell for cell in cells if set(cell) <= set(joints)]
        areas = {cell: self.grid.span(cell[0], cell[1]) * self.grid.span(cell[0], cell[2]) for cell in cells}
        total = sum(areas.values())
        return {cell: area / total for cell, area in areas.items()}

    @cached_property
    def joint_loads(self) -> dict[tuple[int, Node], float]:
        loads = {(level, node): 0.0 for level in self.levels for node in self.joints(level)}
        for level, storey in enumerate(self.storeys, 1):
            for corners, share in self.panels(level).items():
                for node in corners:
                    loads[level, node] += share / 4 * storey.mass * GRAVITY
        return loads

    def line_load(self, level: int, node: Node) -> float:
        """The weight on a column line above the foot of a storey."""
        return sum(self.joint_loads.get((above, node), 0.0) for above in self.levels[level - 1 :])

    def wall_load(self, level: int, axis: Axis, bay: Bay) -> float:
        """The weight on a wall and its boundary columns. Walls that meet at a column share its load."""

        def walls_at(node: Node) -> int:
            return sum(bool(self.wall(level, axis, start)) for start, _ in self.bays_at[node, axis])

        return sum(self.line_load(level, node) / walls_at(node) for node in bay)

    def wall_shear_span(self, level: int) -> float:
        """`M / Q` at the foot of a storey, under floor forces in proportion to mass and height."""
        elevations = np.cumsum([0.0, *(storey.height for storey in self.storeys)])
        forces = elevations[level:] * [storey.mass for storey in self.storeys[level - 1 :]]
        return float(forces @ (elevations[level:] - elevations[level - 1]) / forces.sum())

    def massed_storey(self, level: int) -> SpaceStorey:
        """The storey, with the centre and inertia of an even spread of mass wherever its file gives none."""
        storey, panels = self.storeys[level - 1], self.panels(level)
        weights = np.array([*panels.values()])
        limits = np.array([np.transpose([self.grid.position(cell[0]), self.grid.position(cell[3])]) for cell in panels])
        middles = limits.mean(axis=2)
        centre = weights @ middles
        spread = weights @ ((middles - centre) ** 2 + np.diff(limits)[..., 0] ** 2 / 12).sum(axis=1)
        # Rounding keeps a symmetric plan from twisting by round-off.
        found = {"centre": tuple(centre.round(9).tolist()), "inertia": storey.mass * float(spread)}
        return storey.model_copy(update={key: value for key, value in found.items() if getattr(storey, key) is None})
