"""Puts a general frame's elements into a Builder, with what the results report of their ends."""

from dataclasses import replace
from functools import lru_cache

from taishin.hysteresis.elastic import Elastic
from taishin.hysteresis.law import Law
from taishin.members.fibres import Fibres, FibreSection, elastic_rigidities
from taishin.models.general.elements import Bending, Element, FibreEnds
from taishin.models.general.motions import NodeMotions, without_round_off
from taishin.models.member import END_NAMES, End, Member, add_hinged_flexure, add_one_component_flexure
from taishin.models.space.fibre_member import FibreMembers, Plane
from taishin.models.strains import bound_bar_strain
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import MemberEnd, MemberReport, Spring

_PLANES = ("depth", "width")


class Assembly:
    def __init__(self, builder: Builder, motions: NodeMotions, hinge_share: float) -> None:
        self._builder = builder
        self._motions = motions
        self._fibre_members = FibreMembers(builder, hinge_share)
        self._with_fibres: list[Element] = []

    def add(self, element: Element) -> None:
        builder = self._builder
        mechanics = element.mechanics
        first_spring = len(builder.springs)
        is_bent = bool(mechanics.planes)
        planes = [self._plane(element, index) for index in range(len(mechanics.planes))]
        moments = [[Linear(), Linear()], [Linear(), Linear()]]
        yield_ratios: tuple[list[Linear], list[Linear]] = ([], [])

        if mechanics.fibres:
            count = mechanics.fibres.plane_count
            tension, moments[:count] = self._add_fibre_member(element, mechanics.fibres, planes[:count], yield_ratios)
        else:
            count = 0
            tension = self._add_axial(element)
        for index in range(count, len(planes)):
            moments[index] = self._add_flexure(planes[index], mechanics.planes[index])
        torque = self._add_torsion(element) if is_bent else Linear()

        if element.group != "wall edge":
            shears = [-(start + end) / element.length for start, end in moments]
            forces = [[tension, *shears, torque, moments[0][end], moments[1][end]] for end in (0, 1)]
            self._report(element, forces, yield_ratios, builder.springs[first_spring:])

    def finish(self) -> None:
        """Add the fibre sections, and list their rows as springs, so that their work counts in their storeys."""
        rows_by_end = iter(self._fibre_members.finish())
        for element in self._with_fibres:
            fibres = element.mechanics.fibres
            assert fibres
            stiffnesses = elastic_rigidities(fibres.section) / (fibres.share * element.length)
            for end in END_NAMES:
                for row, stiffness, part in zip(next(rows_by_end), stiffnesses, ("axial", *_PLANES), strict=False):
                    name = f"{element.name} {end} section, {part}"
                    law = Elastic(stiffness=stiffness)
                    self._builder.view(law, row, name=name, part="section", **element.labels)

    def _elongation(self, element: Element) -> Linear:
        start, end = (self._end_displacement(element, end, 0) for end in (0, 1))
        return without_round_off(end - start)

    def _end_displacement(self, element: Element, end: int, axis: int) -> Linear:
        return self._motions.displacement(element.nodes[end], element.axes[axis], element.offsets[end])

    def _plane(self, element: Element, index: int) -> Member:
        """The element as it bends in the plane of its depth (0) or of its width (1), with its chord held still."""
        start, end = (self._end_displacement(element, end, 1 + index) for end in (0, 1))
        chord = (end - start) / element.length
        # A positive rotation turns its length towards its depth, or towards its width.
        normal = element.axes[2] if index == 0 else -element.axes[1]
        ends = []
        for node, pinned, side in zip(element.nodes, element.pinned, END_NAMES, strict=True):
            if pinned:
                rotation = self._builder.unknown(f"the pin at the {side} of {element.name}")
            else:
                rotation = without_round_off(self._motions.rotation(node, normal) - chord)
            ends.append(End(Linear(), Linear(), rotation))
        role = element.group.removesuffix(" edge")
        tags = {"section": element.section, "plane": _PLANES[index]}
        return Member(element.name, role, element.storey, element.length, ends[0], ends[1], tags)

    def _add_axial(self, element: Element) -> Linear:
        axial = element.mechanics.axial
        elongation = self._elongation(element) if axial else Linear()
        if not elongation:
            return Linear()
        if isinstance(axial, Law):
            return self._builder.spring(axial, elongation, name=element.name, part="axial", **element.labels).force
        (tension,) = self._builder.elastic([elongation], axial / element.length)
        return tension

    def _add_torsion(self, element: Element) -> Linear:
        start, end = (self._motions.rotation(node, element.axes[0]) for node in element.nodes)
        (torque,) = self._builder.elastic([without_round_off(end - start)], element.mechanics.torsion / element.length)
        return torque

    def _add_flexure(self, member: Member, bending: Bending) -> list[Linear]:
        if not any(member.rotations):
            return [Linear(), Linear()]
        if not bending.end_laws:
            return add_hinged_flexure(self._builder, member, bending.rigidity, bending.hinge, bending.shear_rigidity)
        shear = bending.shear_law or (bending.shear_rigidity and bending.shear_rigidity / member.length)
        return add_one_component_flexure(self._builder, member, bending.rigidity, bending.end_laws, shear)

    def _add_fibre_member(
        self,
        element: Element,
        fibres: FibreEnds,
        members: list[Member],
        yield_ratios: tuple[list[Linear], list[Linear]],
    ) -> tuple[Linear, list[list[Linear]]]:
        """Return its tension and its moments, and append its strains to `yield_ratios`."""
        builder = self._builder
        planes = []
        for member, bending, along in zip(members, element.mechanics.planes, _PLANES, strict=False):
            slip = Linear()
            if bending.shear_law or bending.shear_rigidity:
                slip = builder.unknown(f"the shear deformation of {element.name}")
            if bending.shear_law:
                replace(member, name=f"{element.name} {along}").spring(builder, bending.shear_law, slip, "shear")
            elif bending.shear_rigidity:
                builder.elastic([slip], bending.shear_rigidity / element.length)
            stretched = replace(member, end=replace(member.end, along=self._elongation(element)))
            planes.append(Plane(stretched, slip))

        assert isinstance(element.mechanics.axial, float)
        stretching_length = element.length * elastic_rigidities(fibres.section)[0] / element.mechanics.axial
        response = self._fibre_members.add(planes, _turned_half_round(*fibres.section), stretching_length)
        self._with_fibres.append(element)
        for end, ratios in enumerate(yield_ratios):
            for point in fibres.points:
                strain = response.strain_at(end, *(-point.y, -point.z)[: len(planes)])
                ratios.append(strain / point.yield_strain)
                if point.is_bar:
                    bound_bar_strain(builder, element.name, strain)
                else:
                    ratios.append(-strain / point.yield_strain)
        return response.tension, response.moments

    def _report(
        self,
        element: Element,
        forces: list[list[Linear]],
        yield_ratios: tuple[list[Linear], list[Linear]],
        springs: list[Spring],
    ) -> None:
        shear_ratios = []
        for spring in springs:
            part = spring.tags["part"]
            if part == "shear":
                shear_ratios.append(spring.deformation / spring.law.yield_point[0])
                continue
            for side, ratios in zip(END_NAMES, yield_ratios, strict=True):
                if part in (side, "axial"):
                    ratios += _over_yield(spring)
        start, end = (MemberEnd(*pair) for pair in zip(forces, yield_ratios, strict=True))
        self._builder.members.append(
            MemberReport(element.name, element.group, element.storey, (start, end), shear_ratios)
        )


@lru_cache(maxsize=1024)
def _turned_half_round(*section: Fibres) -> FibreSection:
    """A fibre member stretches the side of its sections that it bends towards, which matters for a tee or an angle."""
    return [replace(fibres, y=-fibres.y, z=-fibres.z) for fibres in section]


def _over_yield(spring: Spring) -> list[Linear]:
    """Its deformation over that at yield, in each sense in which it can yield."""
    limits = (spring.law.yield_point[0], -spring.law.negative_yield_point[0])
    return [spring.deformation / limit for limit in limits if abs(limit) < float("inf")]
