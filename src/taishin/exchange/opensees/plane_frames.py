"""The members and dampers of one plane frame in OpenSees."""

from collections import defaultdict
from dataclasses import replace
from itertools import pairwise

import numpy as np

from taishin.arrays import Floats
from taishin.exchange.opensees.domain import X, Y, Z
from taishin.exchange.opensees.floors import Floors, Plan
from taishin.exchange.opensees.members import RIGID, Members
from taishin.exchange.opensees.plane_sections import check_kind, line_mechanics, rigid_zones, wall_mechanics
from taishin.exchange.opensees.springs import damper
from taishin.hysteresis.law import Law
from taishin.models.dampers import FrameDampers
from taishin.models.frame import FrameModel
from taishin.models.general.elements import Bending, Element, Mechanics
from taishin.models.plane_frame import Role
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.rc_wall import RcWall
from taishin.models.sections.section import Section, Surroundings
from taishin.solver.structure import Structure

Joint = tuple[int, int]
"""A floor, and a column line counted from 0."""
_RIGID_BRACE = 1e14
"""`EA` of a chevron's braces, in N. Their flexibility is part of `support_stiffness`."""


class PlaneFrameWriter:
    """`structure` lends the backbones that the design formulas gave to each member."""

    def __init__(self, floors: Floors, members: Members, model: FrameModel, index: int, structure: Structure) -> None:
        self._floors = floors
        self._domain = floors.domain
        self._members = members
        self._sections = model.sections
        self._frame = model.frames[index]
        self._name = model.frame_names[index]
        self._joints: dict[Joint, int] = {}
        self.along = X if floors.axis or self._frame.direction == "x" else Y
        self._sway = "x" if self.along is X else "y"
        self._normal = np.cross(self.along, Z)
        self._laws: dict[tuple[str, int, int], dict[str, Law]] = defaultdict(dict)
        for spring in structure.springs:
            if spring.tags.get("frame") == self._name and "section" in spring.tags:
                self._laws[spring.group, spring.storey, spring.tags["place"] - 1][spring.tags["part"]] = spring.law

    @property
    def plan(self) -> Plan:
        """A point on the frame's line."""
        offset = self._frame.offset
        return self._floors.in_plan((0.0, offset) if self._frame.direction == "x" else (offset, 0.0))

    def add_members(self) -> None:
        """A wall replaces the columns that it touches, and the beams along its edges."""
        frame = self._frame
        for storey in self._floors.centres:
            if not (frame.has_columns(storey) or (frame.beams and frame.beams[storey - 1])):
                continue
            self._domain.heading(f"Frame {self._name}, storey {storey}")
            walls = frame.wall_lines(storey)
            for lines in walls:
                self._add_wall(storey, lines)
            for line in range(len(frame.lines)):
                if not any(line in lines for lines in walls):
                    self._add_line("column", storey, line, (storey - 1, line), (storey, line))
            edges = frame.wall_lines(storey, storey + 1)
            for bay in range(frame.bay_count):
                if not any(bay in edge[:-1] for edge in edges):
                    self._add_line("beam", storey, bay, (storey, bay), (storey, bay + 1))

    def add_dampers(self, entry: FrameDampers, name: str) -> None:
        floors = self._floors
        for storey in entry.numbers:
            note = f"{name} storey {storey}"
            isolated = storey in floors.isolated
            cosine, sine = entry.slope(self._frame, floors.storeys[storey - 1].height)
            if entry.bay is None:
                damper(self._domain, floors.seats(storey, self.plan), entry, storey, self.along, note, isolated)
            elif entry.brace == "diagonal":
                ends = (self._joint((storey - 1, entry.bay - 1)), self._joint((storey, entry.bay)))
                damper(self._domain, ends, entry, storey, cosine * self.along + sine * Z, note, isolated)
            else:
                ends = self._add_chevron(storey, entry.bay, note)
                damper(self._domain, ends, entry, storey, self.along, note, isolated, lever=cosine)

    def _add_chevron(self, storey: int, bay: int, note: str) -> tuple[int, int]:
        """Two rigid braces. Return their apex and a node of the floor there, between which both devices act as one."""
        domain = self._domain
        place = (self._place((storey, bay - 1)) + self._place((storey, bay))) / 2
        apex = domain.node(place, f"the apex of {note}", free=[self._sway, "z"])
        for line in (bay - 1, bay):
            foot = self._joint((storey - 1, line))
            brace = self._element(f"a brace of {note}", domain.places[foot], place, Mechanics(_RIGID_BRACE))
            self._members.add(brace, (foot, apex))
        return apex, self._node(storey, place, f"moves with floor {storey}", [])

    def _node(self, floor: int, place: Floats, note: str, free: list[str]) -> int:
        return self._floors.node_on_line(floor, self.plan, self._sway, place, note, free)

    def _place(self, joint: Joint) -> Floats:
        floor, line = joint
        return np.array([*self.plan, self._floors.elevations[floor]]) + self._frame.lines[line] * self.along

    def _joint(self, joint: Joint) -> int:
        if joint not in self._joints:
            floor, line = joint
            # A floor over a storey without columns rests on bearings, which hold it up.
            on_columns = self._frame.has_columns(floor)
            free = ["z"] if on_columns else []
            if on_columns or (floor and self._crossing("column", joint)):
                free.append("ry" if self.along is X else "rx")
            note = f"frame {self._name}, line {line + 1}, floor {floor}"
            self._joints[joint] = self._node(floor, self._place(joint), note, free)
            if floor and self._frame.joint_loads and self._frame.joint_loads[floor - 1]:
                self._domain.weights[self._joints[joint]] += self._frame.joint_loads[floor - 1][line]
        return self._joints[joint]

    def _section(self, role: Role, storey: int, place: int) -> Section | None:
        name = self._frame.section_name(role, storey, place)
        if name is None:
            return None
        check_kind(name, self._sections[name])
        return self._sections[name]

    def _crossing(self, role: Role, joint: Joint) -> tuple[Section, ...]:
        """The sections of the beams at the end of a column, or of the columns at the end of a beam."""
        floor, line = joint
        if role == "column":
            sections = [self._section("beam", floor, bay) for bay in (line - 1, line)]
        else:
            sections = [self._section("column", storey, line) for storey in (floor, floor + 1)]
        return tuple(section for section in sections if section)

    def _element(self, name: str, start: Floats, end: Floats, mechanics: Mechanics, section: str = "") -> Element:
        """A member from one place to another, without offsets."""
        length = float(np.linalg.norm(end - start))
        along = (end - start) / length
        axes = np.array([along, np.cross(self._normal, along), self._normal])
        return Element(name, "", 0, ("", ""), np.zeros((2, 3)), axes, length, mechanics, section=section)

    def _add_line(self, role: Role, storey: int, place: int, start: Joint, end: Joint) -> None:
        section = self._section(role, storey, place)
        if not section:
            return
        line = self._place(end) - self._place(start)
        whole_length = float(np.linalg.norm(line))
        faces = Surroundings((self._crossing(role, start), self._crossing(role, end)), axial_load=0.0).faces
        start_zone, end_zone = rigid_zones(section, faces)
        length = whole_length - start_zone - end_zone
        mechanics = line_mechanics(section, self._laws[role, storey, place], length, whole_length)
        offsets = np.outer([start_zone, -end_zone], line / whole_length)
        name = f"{role} {place + 1} storey {storey}"
        section_name = str(self._frame.section_name(role, storey, place))
        element = self._element(name, self._place(start), self._place(end), mechanics, section_name)
        element = replace(element, offsets=offsets, length=length)
        self._members.add(element, (self._joint(start), self._joint(end)))

    def _add_wall(self, storey: int, lines: range) -> None:
        """One member on the centre line of its bays, between stiff edges."""
        section = self._section("wall", storey, lines[0])
        assert isinstance(section, RcWall)
        sides = [self._section("column", storey, line) for line in (lines[0], lines[-1])]
        columns = [side for side in sides if isinstance(side, RcColumn)]
        span = self._frame.lines[lines[-1]] - self._frame.lines[lines[0]]
        mechanics = wall_mechanics(section, columns, span, self._laws["wall", storey, lines[0]])
        foot, head = ((floor, lines[0]) for floor in (storey - 1, storey))
        name = f"wall {lines[0] + 1} storey {storey}"
        wall = self._element(name, self._place(foot), self._place(head), mechanics)
        to_centre = np.outer([span / 2, span / 2], self.along)
        self._members.add_wall(replace(wall, offsets=to_centre), (self._joint(foot), self._joint(head)))

        stiff = Mechanics(0.0, planes=(Bending(RIGID * mechanics.planes[0].rigidity),))
        for floor in range(max(storey - 1, 1), storey + 1):
            for start, end in pairwise((floor, line) for line in lines):
                edge = self._element(f"an edge of {name}", self._place(start), self._place(end), stiff)
                self._members.add(edge, (self._joint(start), self._joint(end)))
