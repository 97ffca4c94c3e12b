"""A `space_frame` without walls in OpenSees."""

from functools import cache

import numpy as np

from taishin.constants import AXES, GRAVITY, Axis
from taishin.errors import InputError
from taishin.exchange.opensees.domain import Domain, X, Y, Z
from taishin.exchange.opensees.floors import Floors
from taishin.exchange.opensees.members import Members
from taishin.members.fibres import elastic_rigidities
from taishin.models.general.elements import Bending, Element, FibreEnds, Mechanics
from taishin.models.space.description import Node, label
from taishin.models.space.flexibility import penetrations
from taishin.models.space.geometry import Bay
from taishin.models.space.sections import ColumnSection
from taishin.models.space_frame import SpaceFrame


def write_space_frame(model: SpaceFrame) -> Floors:
    if model.member_counts()["walls"]:
        reason = "they share their shear deformation with their columns, as no element of OpenSees does"
        raise InputError(f"the walls of a `space_frame` cannot be exported: {reason}; write it as a `general_frame`")
    return _Writer(model).write()


class _Writer:
    def __init__(self, model: SpaceFrame) -> None:
        self._model = model
        self._geometry = model.geometry
        self._domain = Domain(3)
        storeys = [self._geometry.storey_with_inertia(level) for level in self._geometry.levels]
        self._floors = Floors(self._domain, model, storeys, None)
        self._members = Members(self._floors)
        self._joints: dict[tuple[int, Node], int] = {}
        self._fibres = cache(ColumnSection.fibres)

    def write(self) -> Floors:
        geometry = self._geometry
        self._add_joints(0)
        for axis, bay in geometry.bays():
            if foundation := geometry.foundation_beam(axis, bay):
                bending = Bending(foundation.rigidity, foundation.shear_rigidity)
                self._add_beam(0, axis, bay, bending)
        for level in geometry.levels:
            self._add_joints(level)
            self._domain.heading(f"The members of storey {level}")
            for node in geometry.grid.nodes:
                if column := geometry.column(level, node):
                    self._add_column(level, node, column)
            for axis, bay in geometry.bays():
                if beam := geometry.beam(level, axis, bay[0]):
                    zones = geometry.beam_zones(level, axis, bay)
                    length = geometry.grid.span(*bay) - sum(zones)
                    law = beam.end_law(length, zones, self._model.hysteresis)
                    self._add_beam(level, axis, bay, Bending(beam.bow_rigidity(length, zones), end_laws=(law, law)))
        if self._model.p_delta:
            self._floors.add_p_delta()
        return self._floors

    def _add_joints(self, level: int) -> None:
        geometry = self._geometry
        domain = self._domain
        domain.heading(f"The joints of floor {level}" if level else "The base")
        free = ["z", "rx", "ry"]
        if not level:
            free = ["rx", "ry"] if geometry.foundation else []
        for node in geometry.joints(level):
            place = (*geometry.grid.position(node), self._floors.elevations[level])
            joint = self._joints[level, node] = self._floors.node(level, place, label(node), free)
            if weight := geometry.joint_loads.get((level, node)):
                domain.weights[joint] += weight
                if self._model.vertical_mass:
                    domain.mass(joint, z=weight / GRAVITY)

    def _add_beam(self, level: int, axis: Axis, bay: Bay, bending: Bending) -> None:
        start_zone, end_zone = self._geometry.beam_zones(level, axis, bay)
        along = X if axis == "x" else Y
        element = Element(
            name=f"beam {label(*bay)} storey {level}",
            group="beam",
            storey=level,
            nodes=(label(bay[0]), label(bay[1])),
            offsets=np.outer([start_zone, -end_zone], along),
            axes=np.array([along, Z, np.cross(along, Z)]),
            length=self._geometry.grid.span(*bay) - start_zone - end_zone,
            mechanics=Mechanics(0.0, planes=(bending,)),
        )
        start, end = (self._joints[level, node] for node in bay)
        self._members.add(element, (start, end))

    def _add_column(self, level: int, node: Node, section: ColumnSection) -> None:
        geometry = self._geometry
        rules = self._model.hysteresis
        zones = geometry.column_zones(level, node)
        height = geometry.height(level)
        length = height - sum(zones)
        fibres = self._fibres(section, geometry.storeys[level - 1].fibre_size, rules)
        axial, *rigidities = elastic_rigidities(fibres).tolist()
        planes = []
        for plane in range(len(AXES)):
            shear_law = section.shear_law(plane, length, geometry.line_load(level, node))
            planes.append(Bending(rigidities[plane], shear_law=shear_law))
        ends = FibreEnds(fibres, rules.hinge_length, 2, [])
        element = Element(
            name=f"column {label(node)} storey {level}",
            group="column",
            storey=level,
            nodes=(label(node), label(node)),
            offsets=np.outer([zones[0], -zones[1]], Z),
            axes=np.array([Z, X, Y]),
            length=length,
            # It stretches within its joints too.
            mechanics=Mechanics(axial * length / height, planes=tuple(planes), fibres=ends),
        )
        joints = (self._joints[level - 1, node], self._joints[level, node])
        self._members.add(element, joints, tuple(penetrations(zones, depth) for depth in section.size))
