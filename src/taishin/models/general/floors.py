"""The floors of a general frame: the nodes that they tie, their masses, and the columns that carry them."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property
from typing import NamedTuple

import numpy as np

from taishin.arrays import Floats
from taishin.constants import GRAVITY
from taishin.errors import InputError
from taishin.models.general.description import NEAR
from taishin.models.general.geometry import Geometry
from taishin.models.general.plan_areas import Polygon, area_of, plan_area, tributary_shares
from taishin.models.storeys import Storey

_LEAST_AREA = 0.01
"""In m2."""


class Stack(NamedTuple):
    """Columns, or the side of a wall, from a floor down to the next floor, support or beam that they stand on."""

    storey: int
    nodes: list[str]
    """From the head down."""
    along: Floats
    """The direction of the depth of its lowest member, as a unit vector in plan."""
    height: float

    @property
    def head(self) -> str:
        return self.nodes[0]

    @property
    def foot(self) -> str:
        return self.nodes[-1]


class Floors:
    """Floors count from 1. The ground, which is 0, is at the lowest support."""

    def __init__(self, geometry: Geometry) -> None:
        self._geometry = geometry
        self._model = geometry.model
        self._places = geometry.places
        base = min(self._places[node][2] for node in self._model.supports)
        self.elevations = [float(base), *(floor.elevation for floor in self._model.floors)]
        if self.elevations[1] <= base + NEAR:
            raise InputError("floors: the first must be above the lowest support; the ground is no floor")
        self.floor_of = self._tied_nodes()
        """The floor that moves each node in plan. A node that is off the floors is not listed."""

    def _tied_nodes(self) -> dict[str, int]:
        floor_of: dict[str, int] = {}
        for number, floor in enumerate(self._model.floors, 1):
            at_its_level = [node for node, place in self._places.items() if abs(place[2] - floor.elevation) <= NEAR]
            for node in at_its_level if floor.nodes is None else floor.nodes:
                if floor_of.setdefault(node, number) != number:
                    raise InputError(f"node {node} is in floor {floor_of[node]} and in floor {number}")
                support = self._model.supports.get(node)
                if support and any(support.stiffness(motion) is None for motion in ("x", "y", "rz")):
                    advice = "leave it out of the floor's `nodes`, or free its x, y and rz"
                    raise InputError(f"node {node} is held by a support, so floor {number} cannot move; {advice}")
        return floor_of

    def storey_of(self, nodes: tuple[str, ...]) -> int:
        """The storey that a member between these nodes belongs to. A beam belongs to that below it."""
        top = max(nodes, key=lambda node: self._places[node][2])
        if top in self.floor_of:
            return self.floor_of[top]
        above = int(np.searchsorted(self.elevations, self._places[top][2] - NEAR))
        return min(max(above, 1), len(self._model.floors))

    @cached_property
    def outlines(self) -> list[list[Polygon]]:
        """The slabs of each floor."""
        outlines = []
        for number, floor in enumerate(self._model.floors, 1):
            slabs = floor.slabs or [self._hull(number)]
            polygons = [
                [(float(self._places[node][0]), float(self._places[node][1])) for node in slab] for slab in slabs
            ]
            if sum(area_of(polygon) for polygon in polygons) < _LEAST_AREA:
                raise InputError(
                    f"floor {number} has no area in plan; give it `slabs`, by nodes that no member need use"
                )
            outlines.append([polygon for polygon in polygons if area_of(polygon)])
        return outlines

    def _hull(self, number: int) -> list[str]:
        from scipy.spatial import ConvexHull, QhullError  # It is slow to import.

        nodes = [node for node, floor in self.floor_of.items() if floor == number]
        try:
            hull = ConvexHull([self._places[node][:2] for node in nodes])
        except QhullError:
            return nodes[:1]
        return [nodes[index] for index in hull.vertices]

    @cached_property
    def storeys(self) -> list[Storey]:
        storeys = []
        for index, floor in enumerate(self._model.floors):
            plan = plan_area(self.outlines[index])
            height = self.elevations[index + 1] - self.elevations[index]
            inertia = floor.inertia or floor.mass * plan.gyration_radius_squared
            centre = floor.centre or plan.centre
            storeys.append(Storey.model_construct(height=height, mass=floor.mass, inertia=inertia, centre=centre))
        return storeys

    @cached_property
    def stacks(self) -> list[Stack]:
        """From the lowest storey up."""
        below = self._links_down()
        stacks = []
        for head, number in self.floor_of.items():
            for nodes, along in self._ways_down([head], below):
                height = self._places[head][2] - self._places[nodes[-1]][2]
                stacks.append(Stack(number, nodes, along, float(height)))
        for number in range(1, len(self._model.floors) + 1):
            if not any(stack.storey == number for stack in stacks):
                raise InputError(f"floor {number} rests on no column or wall; check its `elevation` and its `nodes`")
        return sorted(stacks, key=lambda stack: stack.storey)

    def _links_down(self) -> dict[str, dict[str, Floats]]:
        """For each node, those just below it on a column or the side of a wall, and that member's direction."""
        below: dict[str, dict[str, Floats]] = defaultdict(dict)
        for piece in self._geometry.pieces:
            if piece.is_column:
                foot, head = sorted(piece.nodes, key=lambda node: self._places[node][2])
                depth = piece.axes[1, :2]
                below[head][foot] = depth / np.linalg.norm(depth)
        on_columns = set(below)
        for wall in self._geometry.walls:
            for foot, head in wall.sides:
                if head not in on_columns:
                    below[head].setdefault(foot, wall.along[:2])
        return below

    def _ways_down(self, nodes: list[str], below: dict[str, dict[str, Floats]]) -> Iterator[tuple[list[str], Floats]]:
        for node, along in below[nodes[-1]].items():
            # A stub between two heights of one floor carries no storey.
            if self.floor_of.get(node, 0) >= self.floor_of[nodes[0]]:
                continue
            if node in self.floor_of or node in self._model.supports or not below[node]:
                yield [*nodes, node], along
            else:
                yield from self._ways_down([*nodes, node], below)

    @cached_property
    def weights(self) -> dict[str, float]:
        """The gravity load on the head of each stack, from the part of its floor and the tuned masses nearest to it."""
        weights: dict[str, float] = {}
        for number, floor in enumerate(self._model.floors, 1):
            heads = self._heads(number)
            shares = tributary_shares(self.outlines[number - 1], np.array([self._places[head][:2] for head in heads]))
            weights.update(zip(heads, (GRAVITY * floor.mass * shares).tolist(), strict=True))
        for tuned in self._model.tuned_masses:
            number = tuned.storey or len(self.storeys)
            place = np.array(tuned.at or self.storeys[number - 1].centre)
            distances = {head: float(np.linalg.norm(self._places[head][:2] - place)) for head in self._heads(number)}
            nearest = [head for head, distance in distances.items() if distance <= min(distances.values()) + NEAR]
            for head in nearest:
                weights[head] += GRAVITY * tuned.mass / len(nearest)
        return weights

    def _heads(self, number: int) -> list[str]:
        return list(dict.fromkeys(stack.head for stack in self.stacks if stack.storey == number))

    @cached_property
    def stack_loads(self) -> list[float]:
        """The compression in each of the `stacks` by statics, for the strengths and for P-delta.

        A stack that stands on a beam hands its load to the nearest heads of the floor at or below its foot.
        """
        on_head = dict(self.weights)
        stacks_under: dict[str, int] = defaultdict(int)
        for stack in self.stacks:
            stacks_under[stack.head] += 1
        loads = []
        for stack in reversed(self.stacks):
            loads.append(on_head[stack.head] / stacks_under[stack.head])
            receivers = self._receivers(stack)
            for head in receivers:
                on_head[head] += loads[-1] / len(receivers)
        return loads[::-1]

    def _receivers(self, stack: Stack) -> list[str]:
        if stack.foot in self.weights:
            return [stack.foot]
        place = self._places[stack.foot]
        floor_below = int(np.searchsorted(self.elevations, place[2] + NEAR)) - 1
        number = self.floor_of.get(stack.foot, min(floor_below, stack.storey - 1))
        if number < 1 or stack.foot in self._model.supports:
            return []
        distances = {head: np.linalg.norm((self._places[head] - place)[:2]) for head in self._heads(number)}
        nearest = min(distances.values())
        return [head for head, distance in distances.items() if distance <= nearest + NEAR]

    @cached_property
    def loads_under(self) -> dict[str, float]:
        """The compression, by statics, in the columns or wall sides just below each node of a stack."""
        loads: dict[str, float] = defaultdict(float)
        for stack, load in zip(self.stacks, self.stack_loads, strict=True):
            for node in stack.nodes[:-1]:
                loads[node] += load
        return dict(loads)
