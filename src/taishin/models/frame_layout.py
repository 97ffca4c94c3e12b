"""Puts the joints, members, springs and loads of one plane frame into a Builder."""

from collections.abc import Mapping, Sequence
from typing import NamedTuple

from taishin.errors import InputError
from taishin.models.isolation import acting_law
from taishin.models.member import End, Member
from taishin.models.plane_frame import PlaneFrame, Role
from taishin.models.sections.section import Bay, Section, Surroundings
from taishin.models.storeys import drifts
from taishin.settings import suggestion
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class Joint(NamedTuple):
    """The motions that a joint does not share with its floor."""

    rise: Linear
    rotation: Linear


class FrameLayout:
    """A plane frame placed in a building. It sways by `sways[floor]`, and floor 0 is the ground."""

    def __init__(
        self,
        builder: Builder,
        frame: PlaneFrame,
        name: str,
        sections: Mapping[str, Section],
        heights: Sequence[float],
        sways: Sequence[Linear],
    ) -> None:
        self.builder = builder
        self.frame = frame
        self.name = name
        self.sections = sections
        self.heights = heights
        self.sways = [Linear(), *sways]
        self._joints: dict[tuple[int, int], Joint] = {}
        # For each floor, the column lines along each edge of a wall. The ground is rigid anyway.
        self._wall_edges: list[list[range]] = [[]]
        for floor in range(1, len(heights) + 1):
            self._wall_edges.append(frame.wall_lines(floor, floor + 1))

    def joint(self, floor: int, line: int) -> Joint:
        """A joint's motion. Its unknowns are made when it is first needed."""
        if (floor, line) not in self._joints:
            self._joints[floor, line] = self._new_joint(floor, line)
        return self._joints[floor, line]

    def add_all(self) -> None:
        self._check_foundation()
        for storey in range(1, len(self.heights) + 1):
            self._add_members(storey)
        self._add_storey_springs()
        self._add_joint_loads()

    def _new_joint(self, floor: int, line: int) -> Joint:
        # The edge of a wall stays straight, so its first joint moves all the others.
        for edge in self._wall_edges[floor]:
            if line in edge[1:]:
                first = self.joint(floor, edge[0])
                distance = self.frame.lines[line] - self.frame.lines[edge[0]]
                return Joint(first.rise + distance * first.rotation, first.rotation)

        place = f"the joint of frame {self.name} at line {line + 1} above storey {floor}"
        # A floor over a storey without columns rests on bearings, which hold it up.
        on_columns = self.frame.has_columns(floor)
        rise = Linear()
        if on_columns:
            rise = self.builder.unknown(f"the rise of {place}")
        rotation = Linear()
        # Bearings hold up both ends of a wall, so its edge cannot turn.
        is_on_wall = any(line in edge for edge in self._wall_edges[floor])
        if on_columns or (floor > 0 and self._beams_at(floor, line) and not is_on_wall):
            rotation = self.builder.unknown(f"the rotation of {place}")
        return Joint(rise, rotation)

    def _check_foundation(self) -> None:
        for name in self.frame.foundation:
            if name is not None and name not in self.sections:
                advice = suggestion(name, list(self.sections))
                cause = f"the section '{name}' is not defined; {advice}"
                raise InputError(f"frame {self.name}: foundation: {cause}")

    def _add_members(self, storey: int) -> None:
        """A wall replaces the columns that it touches, and the beams along its edges."""
        walls = self.frame.wall_lines(storey)
        for lines in walls:
            self._add_wall(storey, lines)
        for line in range(len(self.frame.lines)):
            if not any(line in lines for lines in walls):
                self._add_column(storey, line)
        for bay in range(self.frame.bay_count):
            if not any(bay in edge[:-1] for edge in self._wall_edges[storey]):
                self._add_beam(storey, bay)

    def _add_storey_springs(self) -> None:
        storey_drifts = drifts(self.sways[1:])
        for storey, springs in enumerate(self.frame.springs, 1):
            for group, law in springs.items():
                self.builder.spring(
                    acting_law(law, storey in self.builder.isolation),
                    storey_drifts[storey - 1],
                    name=f"{self.name} {group} storey {storey}",
                    group=group,
                    storey=storey,
                    frame=self.name,
                    axis=self.frame.direction,
                )

    def _add_joint_loads(self) -> None:
        for floor, loads in enumerate(self.frame.joint_loads, 1):
            for line, load in enumerate(loads):
                if load:
                    self.builder.load(self.joint(floor, line).rise, -load)

    def _add_column(self, storey: int, line: int) -> None:
        section = self.frame.section_name("column", storey, line)
        if not section:
            return
        ends = []
        for floor in (storey - 1, storey):
            joint = self.joint(floor, line)
            ends.append(End(joint.rise, -self.sways[floor], joint.rotation))
        member = self._member("column", storey, line, section, self.heights[storey - 1], ends)
        beams = (self._beams_at(storey - 1, line), self._beams_at(storey, line))
        surroundings = Surroundings(beams, self.frame.axial_load(storey, line))
        self.sections[section].add_member(self.builder, member, surroundings)

    def _add_beam(self, storey: int, bay: int) -> None:
        section = self.frame.section_name("beam", storey, bay)
        if not section:
            return
        ends = []
        for line in (bay, bay + 1):
            joint = self.joint(storey, line)
            ends.append(End(self.sways[storey], joint.rise, joint.rotation))
        span = self.frame.lines[bay + 1] - self.frame.lines[bay]
        member = self._member("beam", storey, bay, section, span, ends)
        columns = (self._columns_at(storey, bay), self._columns_at(storey, bay + 1))
        surroundings = Surroundings(columns, axial_load=0.0)
        self.sections[section].add_member(self.builder, member, surroundings)

    def _add_wall(self, storey: int, lines: range) -> None:
        """The wall is a member on the centre line of its bays."""
        left = lines[0]
        section = str(self.frame.section_name("wall", storey, left))
        bay = self._wall_bay(storey, lines)
        ends = []
        for floor in (storey - 1, storey):
            joint = self.joint(floor, left)
            centre_rise = joint.rise + bay.span / 2 * joint.rotation
            ends.append(End(centre_rise, -self.sways[floor], joint.rotation))
        member = self._member("wall", storey, left, section, self.heights[storey - 1], ends)
        self.sections[section].add_wall(self.builder, member, bay)

    def _wall_bay(self, storey: int, lines: range) -> Bay:
        frame = self.frame
        left = lines[0]
        right = lines[-1]
        top_storey = storey
        while any(frame.section_name("wall", top_storey + 1, bay) for bay in lines[:-1]):
            top_storey += 1
        left_column = self.sections.get(frame.section_name("column", storey, left) or "")
        right_column = self.sections.get(frame.section_name("column", storey, right) or "")
        loads = [frame.axial_load(storey, line) for line in lines]
        return Bay(
            span=frame.lines[right] - frame.lines[left],
            columns=(left_column, right_column),
            column_loads=(loads[0], loads[-1]),
            inner_load=sum(loads[1:-1]),
            height_above=sum(self.heights[storey - 1 : top_storey]),
        )

    def _member(
        self,
        role: Role,
        storey: int,
        place: int,
        section: str,
        length: float,
        ends: Sequence[End],
    ) -> Member:
        """A member with its name and its tags. `place` is its line or bay, counted from 0."""
        number = place + 1
        name = f"{self.name} {role} {number} storey {storey}"
        tags = {"frame": self.name, "axis": self.frame.direction, "place": number, "section": section}
        start, end = ends
        return Member(name, role, storey, length, start, end, tags)

    def _beams_at(self, floor: int, line: int) -> tuple[Section, ...]:
        left = self.frame.section_name("beam", floor, line - 1)
        right = self.frame.section_name("beam", floor, line)
        return tuple(self.sections[name] for name in (left, right) if name)

    def _columns_at(self, floor: int, line: int) -> tuple[Section, ...]:
        below = self.frame.section_name("column", floor, line)
        above = self.frame.section_name("column", floor + 1, line)
        return tuple(self.sections[name] for name in (below, above) if name)
