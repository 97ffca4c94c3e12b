"""The motions of a space frame's joints. Each has a rise and two rotations of its own, and sways with its floor."""

from collections.abc import Sequence

from taishin.constants import GRAVITY, Axis
from taishin.models.member import End, Member
from taishin.models.space.description import Node, label
from taishin.models.space.geometry import Bay, Geometry
from taishin.models.storeys import Storey
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class Joints:
    """An unknown is made when a member first needs it. A rotation along an axis is positive if it lifts that axis."""

    def __init__(self, builder: Builder, geometry: Geometry, storeys: Sequence[Storey], vertical_mass: bool) -> None:
        self._builder, self._geometry, self._storeys = builder, geometry, storeys
        self._weights = geometry.joint_loads if vertical_mass else {}
        self._unknowns: dict[str, Linear] = {}

    def _unknown(self, motion: str, level: int, node: Node, mass: float = 0.0) -> Linear:
        name = f"the {motion} of joint {label(node)} above storey {level}"
        if name not in self._unknowns:
            self._unknowns[name] = self._builder.unknown(name, mass) if level else Linear()
        return self._unknowns[name]

    def rise(self, level: int, node: Node) -> Linear:
        return self._unknown("rise", level, node, self._weights.get((level, node), 0.0) / GRAVITY)

    def sway(self, level: int, node: Node, axis: Axis) -> Linear:
        if not level:
            return Linear()
        x, y = self._geometry.grid.position(node)
        return self._storeys[level - 1].motion_at(self._builder.floors[level - 1], axis, y if axis == "x" else x)

    def slope(self, level: int, bay: Bay) -> Linear:
        return (self.rise(level, bay[1]) - self.rise(level, bay[0])) / self._geometry.grid.span(*bay)

    def rotation(self, level: int, node: Node, axis: Axis) -> Linear:
        """A joint on the edge of a wall turns with that edge, so the wall and its columns stay one plane section."""
        geometry = self._geometry
        edges = [bay for bay in geometry.bays_at[node, axis] if geometry.is_wall_edge(level, axis, bay[0])]
        if edges:
            return sum((self.slope(level, bay) for bay in edges), Linear()) / len(edges)
        return self._unknown(f"rotation along {axis}", level, node)

    def beam(self, level: int, axis: Axis, bay: Bay) -> Member:
        start, end = (End(Linear(), self.rise(level, node), self.rotation(level, node, axis)) for node in bay)
        name, tags = f"beam {label(*bay)} storey {level}", {"direction": axis, "place": label(*bay)}
        whole = Member(name, "beam", level, self._geometry.grid.span(*bay), start, end, tags)
        return whole.between(*self._geometry.beam_zones(level, axis, bay))

    def column(self, level: int, axis: Axis, node: Node) -> Member:
        """As it bends along `axis`."""
        foot, head = (
            End(self.rise(at, node), -self.sway(at, node, axis), self.rotation(at, node, axis))
            for at in (level - 1, level)
        )
        name, tags = f"column {label(node)} storey {level}", {"direction": axis, "place": label(node)}
        whole = Member(name, "column", level, self._geometry.height(level), foot, head, tags)
        return whole.between(*self._geometry.column_zones(level, node))

    def web(self, level: int, axis: Axis, bay: Bay, middle: float) -> Member:
        """A wall's web, whose axis lies at `middle` from the start of the bay."""
        foot, head = (
            End(self.rise(at, bay[0]) + middle * self.slope(at, bay), -self.sway(at, bay[0], axis), self.slope(at, bay))
            for at in (level - 1, level)
        )
        return Member(f"wall {label(*bay)} storey {level}", "column", level, self._geometry.height(level), foot, head)
