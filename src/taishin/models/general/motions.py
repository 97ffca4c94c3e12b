"""The motions of a general frame's nodes, as expressions of the unknowns."""

from collections.abc import Sequence

import numpy as np

from taishin.arrays import Floats
from taishin.models.general.description import MOTIONS
from taishin.models.general.layout import Layout
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_ROUND_OFF = 1e-11
"""A factor below this is what is left of terms that cancel. Factors are ratios of lengths, or lengths in m."""
_WORDS = ("sway along x", "sway along y", "rise", "rotation about x", "rotation about y", "rotation about z")


def without_round_off(expression: Linear) -> Linear:
    return Linear({key: factor for key, factor in expression.terms.items() if abs(factor) > _ROUND_OFF})


class NodeMotions:
    """A node has six motions, less those that a floor or a support takes. Each unknown is made when it is needed."""

    def __init__(self, builder: Builder, layout: Layout) -> None:
        self._builder = builder
        self._layout = layout
        self._motions: dict[tuple[str, int], Linear] = {}
        for node, support in layout.model.supports.items():
            for index, motion in enumerate(MOTIONS):
                if stiffness := support.stiffness(motion):
                    builder.elastic([self._motion(node, index)], stiffness)

    def displacement(self, node: str, direction: Floats, arm: Floats | None = None) -> Linear:
        """Along `direction`, of the point that a rigid `arm` joins to the node."""
        by_rotation = np.zeros(3) if arm is None else np.cross(arm, direction)
        return self._sum(node, [*direction.tolist(), *by_rotation.tolist()])

    def rotation(self, node: str, axis: Floats) -> Linear:
        return self._sum(node, [0.0, 0.0, 0.0, *axis.tolist()])

    def translations(self) -> dict[str, list[Linear]]:
        """Of each node along x, y and z. One that neither a floor nor a member has moved so far is zero."""
        for node in self._layout.floor_of.keys() & self._layout.places.keys():
            self._motion(node, 0)
            self._motion(node, 1)
        return {node: [self._motions.get((node, axis), Linear()) for axis in range(3)] for node in self._layout.places}

    def floor_sway(self, number: int, place: Floats, direction: Floats) -> Linear:
        """The motion of a floor at a place in plan, along a direction in plan."""
        storey = self._layout.floors.storeys[number - 1]
        floor = self._builder.floors[number - 1]
        along_x = storey.motion_at(floor, "x", float(place[1]))
        along_y = storey.motion_at(floor, "y", float(place[0]))
        return without_round_off(float(direction[0]) * along_x + float(direction[1]) * along_y)

    def _sum(self, node: str, factors: Sequence[float]) -> Linear:
        total = Linear()
        for index, factor in enumerate(factors):
            if abs(factor) > _ROUND_OFF:
                total += factor * self._motion(node, index)
        return total

    def _motion(self, node: str, index: int) -> Linear:
        if (node, index) not in self._motions:
            self._motions[node, index] = self._new_motion(node, index)
        return self._motions[node, index]

    def _new_motion(self, node: str, index: int) -> Linear:
        layout = self._layout
        motion = MOTIONS[index]
        number = layout.floor_of.get(node)
        if number and motion in ("x", "y"):
            return self.floor_sway(number, layout.places[node], np.eye(2)[index])
        if number and motion == "rz":
            return self._builder.floors[number - 1].rz
        support = layout.model.supports.get(node)
        is_fixed = support and support.stiffness(motion) is None
        if is_fixed or (motion.startswith("r") and node not in layout.turning):
            return Linear()
        place = f"node {node}" if node in layout.model.nodes else node
        return self._builder.unknown(f"the {_WORDS[index]} of {place}")
