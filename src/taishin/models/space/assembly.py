"""Puts a space frame's beams, walls and columns into a Builder, with the gauges that read them."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cache
from itertools import product
from typing import Any

from taishin.constants import AXES, STEEL_MODULUS, Axis
from taishin.hysteresis.law import Law
from taishin.members.wall_shear import mean_shear_law
from taishin.models.member import Member, add_one_component_flexure
from taishin.models.space.description import Hysteresis, Node, label
from taishin.models.space.fibre_member import ENDS, FibreMembers, Plane
from taishin.models.space.flexibility import penetrations
from taishin.models.space.geometry import Bay, Geometry
from taishin.models.space.joints import Joints
from taishin.models.space.sections import BeamSection, ColumnSection, WallSection
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_CORNERS = {"-x-y": (-1, -1), "+x-y": (1, -1), "-x+y": (-1, 1), "+x+y": (1, 1)}
_EDGES = {"first": -1, "second": 1}
_GAUGES = {
    "column_axial_force": (("storey", "column"), "N", "axial force in the column, positive in compression"),
    "column_foot_moment": (("direction", "column"), "N m", "moment at the first storey's foot that resists sway"),
    "column_bar_strain": (("storey", "column", "end", "corner"), "1", "strain of a corner bar over its yield strain"),
    "line_force": (("direction", "column"), "N", "downward force of one direction's members on the column line"),
    "wall_axial_force": (("storey", "wall"), "N", "axial force in the web, positive in compression"),
    "wall_foot_moment": (("storey", "wall"), "N m", "moment at the foot of the web that resists sway"),
    "wall_bar_strain": (("storey", "wall", "end", "edge"), "1", "strain at the web's edge over the yield strain"),
}


class Assembly:
    def __init__(self, builder: Builder, geometry: Geometry, joints: Joints, rules: Hysteresis) -> None:
        self._builder, self._geometry, self._joints, self._rules = builder, geometry, joints, rules
        self._fibre_members = FibreMembers(builder, rules.hinge_length)
        # Equal sections are one object, which shares their fibres' geometry.
        self._column_fibres, self._web_fibres = cache(ColumnSection.fibres), cache(WallSection.fibres)
        self._beam = cache(lambda beam, *span: (beam.end_law(*span, rules), beam.bow_rigidity(*span)))
        self._wall_slips: dict[tuple[int, Axis, Node], list[Linear]] = defaultdict(list)
        self._readings: dict[str, dict[tuple[Any, ...], Linear]] = {name: defaultdict(Linear) for name in _GAUGES}
        self._line_of = {next(iter(joints.rise(level, node).terms)): node for level, node in geometry.joint_loads}

    def add_members(self) -> None:
        geometry = self._geometry
        for level in geometry.levels:
            for axis, bay in geometry.bays():
                if wall := geometry.wall(level, axis, bay[0]):
                    self._add_wall(level, axis, bay, wall)
                if beam := geometry.beam(level, axis, bay[0]):
                    self._add_beam(level, axis, bay, beam)
            for node in geometry.grid.nodes:
                if column := geometry.column(level, node):
                    self._add_column(level, node, column)
        self._fibre_members.finish()

    def add_gauges(self) -> None:
        """A member that a storey lacks reads zero."""
        grid = self._geometry.grid
        coords: Mapping[str, Sequence[Any]] = {
            "storey": self._geometry.levels,
            "column": [label(node) for node in grid.nodes],
            "wall": list(dict.fromkeys(wall for _, wall in self._readings["wall_axial_force"])),
            "direction": AXES,
            "end": ENDS,
            "corner": list(_CORNERS),
            "edge": list(_EDGES),
        }
        for name, (dims, units, long_name) in _GAUGES.items():
            own = {dim: coords[dim] for dim in dims}
            if expressions := [self._readings[name][place] for place in product(*own.values())]:
                self._builder.gauge(name, expressions, own, units, long_name)

    def _pass_to_lines(self, axis: Axis, deformations: Sequence[Linear], forces: Sequence[Linear]) -> None:
        """By virtual work, a member presses on a joint with its forces times their deformations per unit rise."""
        for deformation, force in zip(deformations, forces, strict=True):
            for term, factor in deformation.terms.items():
                if term in self._line_of:
                    self._readings["line_force"][axis, label(self._line_of[term])] += factor * force

    def _shear_slip(self, member: Member, law: Law, group: str, axis: Axis, place: str) -> Linear:
        slip = self._builder.unknown(f"the shear deformation of {member.name} along {axis}")
        tags = {"part": "shear", "direction": axis, "place": place}
        self._builder.spring(law, slip, name=f"{member.name} shear {axis}", group=group, storey=member.storey, **tags)
        return slip

    def _add_beam(self, level: int, axis: Axis, bay: Bay, section: BeamSection) -> None:
        member = self._joints.beam(level, axis, bay)
        law, rigidity = self._beam(section, member.length, self._geometry.beam_zones(level, axis, bay))
        moments = add_one_component_flexure(self._builder, member, rigidity, (law, law))
        self._pass_to_lines(axis, member.rotations, moments)

    def _add_wall(self, level: int, axis: Axis, bay: Bay, section: WallSection) -> None:
        geometry, place = self._geometry, label(*bay)
        first, second = (geometry.column(level, node) for node in bay)
        assert first
        assert second
        shape = section.shape(AXES.index(axis), geometry.grid.span(*bay), (first, second))
        length = shape.clear_length
        member = self._joints.web(level, axis, bay, geometry.beam_zones(level, axis, bay)[0] + length / 2)
        law = mean_shear_law(
            shape, member.length, geometry.wall_shear_span(level), geometry.wall_load(level, axis, bay)
        )
        slip = self._shear_slip(member, law, "wall_shear", axis, place)
        for node in bay:
            self._wall_slips[level, axis, node].append(slip)
        fibres = self._web_fibres(section, length, geometry.storeys[level - 1].fibre_size, self._rules)
        web = self._fibre_members.add([Plane(member, slip)], fibres, member.length)

        self._pass_to_lines(axis, [member.elongation, *member.rotations], [web.tension, *web.moments[0]])
        self._readings["wall_axial_force"][level, place] = -web.tension
        self._readings["wall_foot_moment"][level, place] = web.moments[0][0]
        for (index, end), (edge, side) in product(enumerate(ENDS), _EDGES.items()):
            strain = web.strain_at(index, side * length / 2)
            self._readings["wall_bar_strain"][level, place, end, edge] = strain * STEEL_MODULUS / section.bar_strength

    def _add_column(self, level: int, node: Node, section: ColumnSection) -> None:
        geometry, place = self._geometry, label(node)
        planes, zones = [], geometry.column_zones(level, node)
        for index, axis in enumerate(AXES):
            member = self._joints.column(level, axis, node)
            # A wall's shear strength counts its boundary columns, so in its plane they have no spring of their own.
            if shared := self._wall_slips[level, axis, node]:
                slip = sum(shared, Linear()) / len(shared)
            else:
                law = section.shear_law(index, member.length, geometry.line_load(level, node))
                slip = self._shear_slip(member, law, "column_shear", axis, place)
            planes.append(Plane(member, slip, penetrations(zones, section.size[index])))
        fibres = self._column_fibres(section, geometry.storeys[level - 1].fibre_size, self._rules)
        column = self._fibre_members.add(planes, fibres, geometry.height(level))

        self._readings["column_axial_force"][level, place] = -column.tension
        for axis, plane, moments in zip(AXES, planes, column.moments, strict=True):
            self._pass_to_lines(axis, plane.member.rotations, moments)
            if level == 1:
                self._readings["column_foot_moment"][axis, place] = moments[0]
        for (index, end), (corner, (x, y)) in product(enumerate(ENDS), _CORNERS.items()):
            strain = column.strain_at(index, x * section.corner[0], y * section.corner[1])
            self._readings["column_bar_strain"][level, place, end, corner] = (
                strain * STEEL_MODULUS / section.bar_strength
            )
