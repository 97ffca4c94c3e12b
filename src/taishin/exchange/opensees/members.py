"""Columns, beams, braces and walls as beam-column elements.

A force-based element adds up the flexibilities of its sections, each times the length that it stands for. So Simpson's
rule with the laws at its ends is the one-component member, and a section that has only some of the forces is a spring
in series.
"""

from dataclasses import replace

import numpy as np

from taishin.arrays import Floats
from taishin.errors import located
from taishin.exchange.opensees.domain import Argument
from taishin.exchange.opensees.floors import Floors
from taishin.exchange.opensees.materials import elastic, material, materials_in_series
from taishin.exchange.opensees.springs import Ends, is_damped, zero_length
from taishin.hysteresis.law import Law
from taishin.hysteresis.muto import Muto
from taishin.members.fibres import FibreSection, elastic_rigidities
from taishin.models.general.elements import Element, FibreEnds

TRACE = 1e-8
"""A force-based element cannot have a rigidity of zero. It gets this share of its `EI`, in SI units."""
RIGID = 1e5
"""A part that should not deform is this many times as stiff as its member."""
_PIN = 1e-6
"""A pin is a section with this share of the member's `EI`."""
_ITERATIONS = ("-iter", 50, 1e-10)
_SIMPSON = ((0.0, 1 / 6), (0.5, 2 / 3), (1.0, 1 / 6))
_MOMENTS = ("Mz", "My")
_SHEARS = ("Vy", "Vz")

Point = tuple[int, float, float]
"""A section, its place and its weight. The last two are shares of the element's length."""
Penetrations = tuple[tuple[float, float], ...]
"""For each plane, how far the member goes on bending beyond its start and its end, in m."""


class Members:
    def __init__(self, floors: Floors) -> None:
        domain = floors.domain
        self._domain = domain
        self._has_diaphragms = floors.has_diaphragms
        self._plane_count = domain.dimensions - 1
        self._fibre_sections: dict[tuple[object, ...], int] = {}

    def add(self, element: Element, ends: Ends, penetrations: Penetrations = ((0.0, 0.0), (0.0, 0.0))) -> None:
        """`ends` are the numbers of its nodes."""
        with located(element.name):
            mechanics = element.mechanics
            if not mechanics.planes:
                self._add_bar(element, ends)
                return
            if mechanics.planes[0].hinge:
                ends = (self._hinged_end(element, ends, 0), self._hinged_end(element, ends, 1))
                element = replace(element, offsets=np.zeros((2, 3)))

            yields = mechanics.fibres or any(plane.end_laws or plane.shear_law for plane in mechanics.planes)
            has_shear = any(plane.shear_rigidity for plane in mechanics.planes)
            if not (yields or has_shear or any(element.pinned)):
                constants = self._constants(element, [plane.rigidity for plane in mechanics.planes])
                self._add_elastic(element, ends, constants)
                return
            self._domain.has_whole_members |= bool(yields)
            if mechanics.fibres:
                points = self._fibre_points(element, mechanics.fibres, penetrations)
            else:
                points = self._simpson_points(element)
            self._add_force_based(element, ends, [*points, *self._shear_points(element), *self._pins(element)])

    def add_wall(self, element: Element, ends: Ends) -> None:
        """A plane frame's wall bends uniformly, so one section at mid-height is all that it has."""
        in_plane = element.mechanics.planes[0]
        parts = self._elastic_parts(element) | self._shear_parts(element)
        if self._plane_count == 2:
            parts["Vz"] = parts["My"]
        if in_plane.end_laws:
            points = self._yielding_points(element, parts, in_plane.end_laws[0], 0.5, 1.0)
        else:
            points = [(self._aggregator(parts), 0.5, 1.0)]
        self._domain.has_whole_members = True
        self._add_force_based(element, ends, points)

    def _transformation(self, element: Element) -> int:
        """Its local y lies along the depth, and its z along the width."""
        domain = self._domain
        arguments: list[Argument] = [*domain.components(element.axes[2])] if domain.dimensions == 3 else []
        if element.offsets.any():
            start, end = element.offsets
            arguments += ["-jntOffset", *domain.components(start), *domain.components(end)]
        return domain.shared("geomTransf", "Linear", *arguments)

    def _integration(self, points: list[Point]) -> int:
        sections, places, weights = zip(*points, strict=True)
        return self._domain.shared("beamIntegration", "UserDefined", len(points), *sections, *places, *weights)

    def _add_force_based(self, element: Element, ends: Ends, points: list[Point]) -> None:
        rules = (self._transformation(element), self._integration(points))
        self._domain.new("element", "forceBeamColumn", *ends, *rules, *_ITERATIONS, note=_label(element))

    def _add_elastic(self, element: Element, ends: Ends, constants: dict[str, float]) -> None:
        """E and G are 1, so that the area and the second moments are rigidities."""
        if self._plane_count == 1:
            section = [constants["P"], 1.0, constants["Mz"]]
        else:
            section = [constants["P"], 1.0, 1.0, constants["T"], constants["My"], constants["Mz"]]
        transformation = self._transformation(element)
        self._domain.new("element", "elasticBeamColumn", *ends, *section, transformation, note=_label(element))

    def _add_bar(self, element: Element, ends: Ends) -> None:
        """It carries only an axial force."""
        domain = self._domain
        axial = element.mechanics.axial
        if not axial:
            return
        strained = material(domain, axial, element.length) if isinstance(axial, Law) else elastic(domain, axial)
        if not element.offsets.any():
            domain.new("element", "Truss", *ends, 1.0, strained, "-doRayleigh", 1, note=_label(element))
            return
        # A truss takes no offsets.
        rules = (self._transformation(element), self._integration([(self._aggregator({"P": strained}), 0.5, 1.0)]))
        domain.new("element", "dispBeamColumn", *ends, *rules, note=_label(element))

    def _constants(self, element: Element, rigidities: list[float], axial: float = 0.0) -> dict[str, float]:
        """The rigidities of an elastic section, by OpenSees' names of its forces."""
        mechanics = element.mechanics
        assert not isinstance(mechanics.axial, Law)
        trace = TRACE * mechanics.planes[0].rigidity
        constants = {"P": axial or mechanics.axial or trace, "Mz": rigidities[0]}
        if self._plane_count == 2:
            constants["My"] = rigidities[1] if len(rigidities) == 2 else trace
            constants["T"] = mechanics.torsion or trace
        return {force: float(rigidity) for force, rigidity in constants.items()}

    def _elastic_section(self, constants: dict[str, float]) -> int:
        arguments = [1.0, constants["P"], constants["Mz"]]
        if self._plane_count == 2:
            arguments += [constants["My"], 1.0, constants["T"]]
        return self._domain.shared("section", "Elastic", *arguments)

    def _elastic_parts(self, element: Element) -> dict[str, int]:
        constants = self._constants(element, [plane.rigidity for plane in element.mechanics.planes])
        return {force: elastic(self._domain, rigidity) for force, rigidity in constants.items()}

    def _aggregator(self, parts: dict[str, int], note: str = "") -> int:
        arguments: list[Argument] = []
        for force, part in parts.items():
            arguments += [part, force]
        return self._domain.shared("section", "Aggregator", *arguments, note=note)

    def _in_section(self, law: Law, length: float) -> int:
        return material(self._domain, law, length, in_section=True)

    def _simpson_points(self, element: Element) -> list[Point]:
        planes = element.mechanics.planes
        section = self._elastic_section(self._constants(element, [plane.rigidity for plane in planes]))
        start, middle, end = _SIMPSON
        if not planes[0].end_laws:
            return [(section, *start), (section, *middle), (section, *end)]
        start_law, end_law = planes[0].end_laws
        parts = self._elastic_parts(element)
        # A section's moment has the sign of the end moment at the end, and the other sign at the start.
        at_start = self._yielding_points(element, parts, _mirrored(start_law), *start)
        return [*at_start, (section, *middle), *self._yielding_points(element, parts, end_law, *end)]

    def _yielding_points(
        self, element: Element, parts: dict[str, int], law: Law, place: float, weight: float
    ) -> list[Point]:
        """The sections at one place that bend by `law`, and have `parts` for the other forces."""
        first, *others = materials_in_series(self._domain, law, weight * element.length)
        sections = [parts | {"Mz": first}, *({"Mz": other} for other in others)]
        return [(self._aggregator(section, "bends by its law"), place, weight) for section in sections]

    def _fibre_points(self, element: Element, fibres: FibreEnds, penetrations: Penetrations) -> list[Point]:
        """Three elastic sections make up the flexibility that the two fibre sections leave."""
        mechanics = element.mechanics
        assert not isinstance(mechanics.axial, Law)
        share = fibres.share
        constants = self._constants(element, [plane.rigidity for plane in mechanics.planes])
        section = self._fibre_section(fibres, constants)
        points = [(section, 0.0, share), (section, 1.0, share)]

        weights = np.array([1 / 6 - share, 2 / 3, 1 / 6 - share])
        rigidities = []
        for plane, (into_start, into_end) in zip(mechanics.planes, penetrations, strict=False):
            whole = _simpson_weights(into_start / element.length, into_end / element.length)
            left = whole - [share, 0.0, share]
            # With a sixth at each end, nothing is left there.
            rigidities.append(plane.rigidity * np.divide(weights, left, out=np.ones(3), where=weights > 1e-9))
        fibre_axial, _, _ = elastic_rigidities(fibres.section)
        axial = (1 - 2 * share) / (1 / constants["P"] - 2 * share / fibre_axial)
        for (place, _), weight, own in zip(_SIMPSON, weights.tolist(), np.transpose(rigidities).tolist(), strict=True):
            if weight > 1e-9:
                points.append((self._elastic_section(self._constants(element, own, axial)), place, weight))
        return points

    def _fibre_section(self, fibres: FibreEnds, constants: dict[str, float]) -> int:
        domain = self._domain
        is_flat = fibres.plane_count < self._plane_count
        key = (*fibres.section, constants.get("T"), constants["My"] if is_flat else None)
        if key in self._fibre_sections:
            return self._fibre_sections[key]

        rows = self._fibre_rows(fibres.section)
        if is_flat:
            # Two thin elastic fibres, 10 m to each side, give it its rigidity out of its plane.
            rows += [(0.0, side, 1e-6, elastic(domain, constants["My"] / 2e-4)) for side in (-10.0, 10.0)]
        torsion = ("-GJ", constants["T"]) if self._plane_count == 2 else ()
        self._fibre_sections[key] = domain.new("section", "Fiber", *torsion)
        for row in rows:
            domain.write("fiber", *row)
        return self._fibre_sections[key]

    def _fibre_rows(self, section: FibreSection) -> list[tuple[float, float, float, int]]:
        rows = []
        for fibres in section:
            fibre_material = self._in_section(fibres.law, 1.0)
            for y, z, area in zip(fibres.y.round(12), fibres.z.round(12), fibres.area, strict=True):
                rows.append((y, z, area, fibre_material))
        return rows

    def _shear_parts(self, element: Element) -> dict[str, int]:
        parts = {}
        for force, plane in zip(_SHEARS, element.mechanics.planes, strict=False):
            if plane.shear_law:
                parts[force] = self._in_section(plane.shear_law, element.length)
            elif plane.shear_rigidity:
                parts[force] = elastic(self._domain, plane.shear_rigidity)
        return parts

    def _shear_points(self, element: Element) -> list[Point]:
        """The shear force is uniform, so one section stands for the whole length."""
        parts = self._shear_parts(element)
        return [(self._aggregator(parts, "shear"), 0.5, 1.0)] if parts else []

    def _pins(self, element: Element) -> list[Point]:
        points = []
        for place, pinned in zip((0.0, 1.0), element.pinned, strict=True):
            if pinned:
                planes = zip(_MOMENTS, element.mechanics.planes, strict=False)
                parts = {force: elastic(self._domain, _PIN * plane.rigidity) for force, plane in planes}
                points.append((self._aggregator(parts, "a pin"), place, 1.0))
        return points

    def _hinged_end(self, element: Element, ends: Ends, end: int) -> int:
        """The node on the member's side of a hinge. A hinge is an element of its own, since it has its own damping."""
        domain = self._domain
        plane = element.mechanics.planes[0]
        assert plane.hinge
        name = f"the hinge at the {('start', 'end')[end]} of {element.name}"
        joint = ends[end]
        if element.offsets[end].any():
            joint = self._arm(element, joint, end, name)
        if element.pinned[end]:
            return joint

        place = domain.places[joint]
        (turning,) = domain.numbers(["rz" if domain.dimensions == 3 else "ry"])
        materials = {turning: material(domain, plane.hinge)}
        normal = np.abs(element.axes[2]).tolist()
        if self._has_diaphragms or normal not in ([1, 0, 0], [0, 1, 0]):
            # A node on a diaphragm can lead no other, and equalDOF knows no skew axis. So stiff springs hold it.
            node = domain.node(place, name)
            materials |= dict.fromkeys((1, 2, 3), elastic(domain, RIGID * _sliding_stiffness(element)))
            materials |= dict.fromkeys((4, 5), elastic(domain, RIGID * plane.rigidity / element.length))
        else:
            rotation = "rx" if normal[0] else "ry"
            held = [motion for motion in domain.free_motions(joint) if motion != rotation]
            node = domain.node(place, name, [*held, rotation])
            domain.follow(joint, node, held)
        orientation: list[Argument] = []
        if domain.dimensions == 3:
            orientation = ["-orient", *domain.components(element.axes[0]), *domain.components(element.axes[1])]
        # A positive rotation of the hinge turns the joint further than the member.
        zero_length(domain, (node, joint), materials, name, is_damped(plane.hinge), *orientation)
        return node

    def _arm(self, element: Element, joint: int, end: int, name: str) -> int:
        """The node at the tip of a stiff arm, which stands for an offset or a rigid zone."""
        domain = self._domain
        offset = element.offsets[end]
        tip = domain.node(domain.places[joint] + offset, f"the joint's side of {name}")
        length = float(np.linalg.norm(offset))
        along = offset / length
        across = np.cross(along, np.eye(3)[abs(along).argmin()])
        axes = np.array([along, np.cross(across, along), across])
        arm = replace(element, name=f"the arm to {name}", section="", offsets=np.zeros((2, 3)), axes=axes)
        # Its bending gives way about as little as its stretching does.
        sliding = RIGID * _sliding_stiffness(element)
        bending = max(sliding * length**3, RIGID * element.mechanics.planes[0].rigidity * length / element.length)
        self._add_elastic(arm, (joint, tip), {"P": sliding * length, "Mz": bending, "My": bending, "T": bending})
        return tip


def _label(element: Element) -> str:
    return f"{element.name}, section {element.section}" if element.section else element.name


def _sliding_stiffness(element: Element) -> float:
    """The larger of its stiffnesses along and across itself, in N/m."""
    mechanics = element.mechanics
    assert not isinstance(mechanics.axial, Law)
    return max(mechanics.axial / element.length, 12 * mechanics.planes[0].rigidity / element.length**3)


def _mirrored(law: Law) -> Law:
    """The law with its two directions changed over."""
    if isinstance(law, Muto) and law.negative:
        return law.model_copy(update={"points": law.negative, "negative": law.points})
    return law


def _simpson_weights(into_start: float, into_end: float) -> Floats:
    """Those of the ends and the middle that integrate a parabola up to these shares of the length beyond the ends."""
    powers = np.arange(1, 4)
    integrals = ((1 + into_end) ** powers - (-into_start) ** powers) / powers
    return np.linalg.solve(np.vander([0.0, 0.5, 1.0], increasing=True).T, integrals).astype(float)
