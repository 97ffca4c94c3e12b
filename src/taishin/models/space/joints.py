"""The motions of a space frame's joints, and the members that run between them."""

from collections.abc import Sequence

from taishin.constants import GRAVITY, Axis
from taishin.models.member import End, Member
from taishin.models.space.description import Node, label
from taishin.models.space.geometry import Bay, Geometry
from taishin.models.storeys import Storey
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class Joints:
    """Each joint sways with its floor, and has a rise and two rotations of its own.

    An unknown is made when it is first needed. A rotation along an axis is positive if it lifts
    that axis.
    """

    def __init__(
        self,
        builder: Builder,
        geometry: Geometry,
        storeys: Sequence[Storey],
        vertical_mass: bool,
    ) -> None:
        self._builder = builder
        self._geometry = geometry
        self._storeys = storeys
        self._moving_weights = geometry.joint_loads if vertical_mass else {}
        self._unknowns: dict[str, Linear] = {}

    def _unknown(self, motion: str, level: int, node: Node, mass: float = 0.0) -> Linear:
        name = f"the {motion} of joint {label(node)} above storey {level}"
        if name not in self._unknowns:
            self._unknowns[name] = self._builder.unknown(name, mass)
        return self._unknowns[name]

    def rise(self, level: int, node: Node) -> Linear:
        if level == 0:
            return Linear()
        mass = self._moving_weights.get((level, node), 0.0) / GRAVITY
        return self._unknown("rise", level, node, mass)

    def sway(self, level: int, node: Node, axis: Axis) -> Linear:
        if level == 0:
            return Linear()
        x, y = self._geometry.grid.position(node)
        offset = y if axis == "x" else x
        floor = self._builder.floors[level - 1]
        return self._storeys[level - 1].motion_at(floor, axis, offset)

    def slope(self, level: int, bay: Bay) -> Linear:
        """The slope of the straight line between the two joints of a bay."""
        start, end = bay
        span = self._geometry.grid.span(start, end)
        return (self.rise(level, end) - self.rise(level, start)) / span

    def rotation(self, level: int, node: Node, axis: Axis) -> Linear:
        """A joint on the edge of a wall turns with that edge.

        So the wall and its columns stay one plane section.
        """
        wall_slopes = []
        for start, end in self._geometry.bays_at[node, axis]:
            if self._geometry.is_wall_edge(level, axis, start):
                wall_slopes.append(self.slope(level, (start, end)))
        if wall_slopes:
            return sum(wall_slopes, Linear()) / len(wall_slopes)
        if level == 0 and not self._geometry.foundation:
            return Linear()
        return self._unknown(f"rotation along {axis}", level, node)

    def beam(self, level: int, axis: Axis, bay: Bay) -> Member:
        """A beam between the faces of its joints."""
        ends = []
        for node in bay:
            ends.append(End(Linear(), self.rise(level, node), self.rotation(level, node, axis)))
        start, end = ends
        place = label(*bay)
        tags = {"direction": axis, "place": place}
        span = self._geometry.grid.span(*bay)
        whole = Member(f"beam {place} storey {level}", "beam", level, span, start, end, tags)
        return whole.between(*self._geometry.beam_zones(level, axis, bay))

    def column(self, level: int, axis: Axis, node: Node) -> Member:
        """A column between the faces of its joints, as it bends along `axis`."""
        ends = []
        for floor in (level - 1, level):
            rise = self.rise(floor, node)
            sway = self.sway(floor, node, axis)
            ends.append(End(rise, -sway, self.rotation(floor, node, axis)))
        foot, head = ends
        place = label(node)
        tags = {"direction": axis, "place": place}
        height = self._geometry.height(level)
        whole = Member(f"column {place} storey {level}", "column", level, height, foot, head, tags)
        return whole.between(*self._geometry.column_zones(level, node))

    def web(self, level: int, axis: Axis, bay: Bay, middle: float) -> Member:
        """A wall's web, whose axis lies at the distance `middle` from the start of the bay."""
        start, _ = bay
        ends = []
        for floor in (level - 1, level):
            start_rise = self.rise(floor, start)
            slope = self.slope(floor, bay)
            sway = self.sway(floor, start, axis)
            ends.append(End(start_rise + middle * slope, -sway, slope))
        foot, head = ends
        height = self._geometry.height(level)
        return Member(f"wall {label(*bay)} storey {level}", "column", level, height, foot, head)
