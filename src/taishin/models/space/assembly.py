"""Puts a space frame's beams, walls and columns into a Builder."""

from collections import defaultdict
from functools import cache

from taishin.constants import AXES, Axis
from taishin.hysteresis.law import Law
from taishin.members.wall_shear import mean_shear_law
from taishin.models.member import Member, add_hinged_flexure, add_one_component_flexure
from taishin.models.space.description import Hysteresis, Node, label
from taishin.models.space.fibre_member import FibreMembers, Plane
from taishin.models.space.flexibility import penetrations
from taishin.models.space.gauges import MemberGauges
from taishin.models.space.geometry import Bay, Geometry
from taishin.models.space.joints import Joints
from taishin.models.space.sections import BeamSection, ColumnSection, WallSection
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class Assembly:
    """Adds the members, and notes in `gauges` what each of them carries."""

    def __init__(self, builder: Builder, geometry: Geometry, joints: Joints, rules: Hysteresis) -> None:
        self.gauges = MemberGauges(geometry, joints)
        self._builder = builder
        self._geometry = geometry
        self._joints = joints
        self._rules = rules
        self._fibre_members = FibreMembers(builder, rules.hinge_length)
        # The shear displacements of the walls that end at each column.
        self._wall_slips: dict[tuple[int, Axis, Node], list[Linear]] = defaultdict(list)
        self._shortest_beams: dict[BeamSection, float] = {}
        # Equal sections get one object, so that they share the geometry of their fibres.
        self._column_fibres = cache(ColumnSection.fibres)
        self._web_fibres = cache(WallSection.fibres)
        self._beam_properties = cache(_beam_properties)

    def add_members(self) -> None:
        """In each storey the walls come before the columns, which may share their shear springs."""
        geometry = self._geometry
        used: set[ColumnSection | WallSection] = set()
        for level in geometry.levels:
            for axis, bay in geometry.bays():
                start, _ = bay
                if wall := geometry.wall(level, axis, start):
                    self._add_wall(level, axis, bay, wall)
                    used.add(wall)
                if beam := geometry.beam(level, axis, start):
                    self._add_beam(level, axis, bay, beam)
            for node in geometry.grid.nodes:
                if column := geometry.column(level, node):
                    self._add_column(level, node, column)
                    used.add(column)
        for axis, bay in geometry.bays():
            if foundation := geometry.foundation_beam(axis, bay):
                member = self._joints.beam(0, axis, bay)
                add_hinged_flexure(self._builder, member, foundation.rigidity, None, foundation.shear_rigidity)
        self._fibre_members.finish()
        geometry.sections.check_ranges(used, self._shortest_beams)

    def _add_beam(self, level: int, axis: Axis, bay: Bay, section: BeamSection) -> None:
        member = self._joints.beam(level, axis, bay)
        zones = self._geometry.beam_zones(level, axis, bay)
        self._shortest_beams[section] = min(member.length, self._shortest_beams.get(section, member.length))
        law, rigidity = self._beam_properties(section, member.length, zones, self._rules)
        moments = add_one_component_flexure(self._builder, member, rigidity, (law, law))
        self.gauges.record_line_forces(axis, member.rotations, moments)

    def _add_wall(self, level: int, axis: Axis, bay: Bay, section: WallSection) -> None:
        geometry = self._geometry
        start, end = bay
        place = label(start, end)
        start_column = geometry.column(level, start)
        end_column = geometry.column(level, end)
        assert start_column
        assert end_column
        span = geometry.grid.span(start, end)
        shape = section.shape(AXES.index(axis), span, (start_column, end_column))
        web_length = shape.clear_length
        start_zone, _ = geometry.beam_zones(level, axis, bay)
        member = self._joints.web(level, axis, bay, start_zone + web_length / 2)

        shear_span = geometry.wall_shear_span(level)
        axial_load = geometry.wall_load(level, axis, bay)
        law = mean_shear_law(shape, member.length, shear_span, axial_load)
        slip = self._add_shear_spring(member, law, "wall_shear", axis, place)
        for node in bay:
            self._wall_slips[level, axis, node].append(slip)

        fibre_size = geometry.storeys[level - 1].fibre_size
        fibres = self._web_fibres(section, web_length, fibre_size, self._rules)
        web = self._fibre_members.add([Plane(member, slip)], fibres, member.length)

        deformations = [member.elongation, *member.rotations]
        forces = [web.tension, *web.moments[0]]
        self.gauges.record_line_forces(axis, deformations, forces)
        self.gauges.record_wall(level, place, section, web_length, web)

    def _add_column(self, level: int, node: Node, section: ColumnSection) -> None:
        geometry = self._geometry
        zones = geometry.column_zones(level, node)
        planes = []
        for axis, depth in zip(AXES, section.size, strict=True):
            member = self._joints.column(level, axis, node)
            slip = self._column_slip(member, axis, node, section)
            planes.append(Plane(member, slip, penetrations(zones, depth)))

        fibres = self._column_fibres(section, geometry.storeys[level - 1].fibre_size, self._rules)
        column = self._fibre_members.add(planes, fibres, geometry.height(level))

        for axis, plane, moments in zip(AXES, planes, column.moments, strict=True):
            self.gauges.record_line_forces(axis, plane.member.rotations, moments)
        self.gauges.record_column(level, label(node), section, column)

    def _column_slip(self, member: Member, axis: Axis, node: Node, section: ColumnSection) -> Linear:
        """The shear displacement of a column along `axis`.

        A wall's shear strength includes its boundary columns. So in the wall's plane they follow
        the wall, and have no spring of their own.
        """
        wall_slips = self._wall_slips[member.storey, axis, node]
        if wall_slips:
            return sum(wall_slips, Linear()) / len(wall_slips)
        axial_load = self._geometry.line_load(member.storey, node)
        law = section.shear_law(AXES.index(axis), member.length, axial_load)
        return self._add_shear_spring(member, law, "column_shear", axis, label(node))

    def _add_shear_spring(self, member: Member, law: Law, group: str, axis: Axis, place: str) -> Linear:
        """Add a member's shear spring, and return its displacement."""
        slip = self._builder.unknown(f"the shear deformation of {member.name} along {axis}")
        self._builder.spring(
            law,
            slip,
            name=f"{member.name} shear {axis}",
            group=group,
            storey=member.storey,
            part="shear",
            direction=axis,
            place=place,
        )
        return slip


def _beam_properties(
    section: BeamSection,
    length: float,
    zones: tuple[float, float],
    rules: Hysteresis,
) -> tuple[Law, float]:
    """The law of a beam's ends, and the `EI` of the one-component member between them."""
    return section.end_law(length, zones, rules), section.bow_rigidity(length, zones)
