"""A building of any shape, described by its nodes and its members."""

from dataclasses import replace
from typing import Literal

import numpy as np

from taishin.constants import AXES
from taishin.models.general.assembly import Assembly
from taishin.models.general.damper_lines import DamperLine
from taishin.models.general.geometry import UP
from taishin.models.general.layout import Layout
from taishin.models.general.motions import NodeMotions, without_round_off
from taishin.models.general.nodes_and_members import NodesAndMembers
from taishin.models.general.section_mechanics import RULES
from taishin.models.general.storey_drifts import StoreyDrifts
from taishin.models.storeys import add_floors, add_motion_gauges
from taishin.models.tuned_masses import add_tuned_masses
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import Structure

TOLERANCE = 1e-4
"""With fibres of concrete, whose tangents never settle. Other frames keep the solver's own, which is tighter."""
_LEAST_COSINE = 0.05
"""A damper that is steeper than this takes no part in a storey's shear."""


class GeneralFrame(NodesAndMembers):
    """Nodes and members in any direction, with rigid floors that carry the mass. z is up. The weight acts first."""

    kind: Literal["general_frame"] = "general_frame"

    def layout(self) -> Layout:
        return Layout(self)

    def build(self) -> Structure:
        structure, _ = self.build_with_joints()
        return structure

    def build_with_joints(self) -> tuple[Structure, dict[str, list[Linear]]]:
        """The structure, and how each joint moves along x, y and z."""
        layout = self.layout()
        builder = Builder()
        add_floors(builder, layout.floors.storeys, axis=None)
        motions = NodeMotions(builder, layout)
        assembly = Assembly(builder, motions, RULES.hinge_length)
        for element in layout.elements:
            assembly.add(element)
        assembly.finish()
        for node, weight in layout.floors.weights.items():
            builder.load(motions.displacement(node, UP), -weight)

        drifts = StoreyDrifts(builder, layout, motions)
        for line in layout.dampers:
            _add_damper(builder, line, layout, motions, drifts)
        add_tuned_masses(builder, self.tuned_masses, layout.floors.storeys)
        if self.p_delta:
            drifts.add_p_delta()
        add_motion_gauges(builder)
        drifts.add_gauges()
        with_fibres = [self.sections[element.section] for element in layout.elements if element.mechanics.fibres]
        has_concrete = any(section.kind.startswith("rc_") for section in with_fibres)
        tolerance = TOLERANCE if has_concrete else Structure.tolerance
        # Its concrete keeps most of its strength. With the lag, each crack that closes would jolt the floors.
        return replace(builder.finish(self.damping, tolerance), sections_soften=False), motions.translations()


def _add_damper(builder: Builder, line: DamperLine, layout: Layout, motions: NodeMotions, drifts: StoreyDrifts) -> None:
    """It counts in the storey shear along the axis that it follows more nearly."""
    start, end = (motions.displacement(node, line.along) for node in line.entry.nodes)
    lower, upper = sorted((layout.places[node] for node in line.entry.nodes), key=lambda place: place[2])
    axis = int(abs(line.along[:2]).argmax())
    # A damper that leans back is shortened by a positive drift, and its compression then resists.
    cosine = float(line.along[axis] * (np.sign(line.along[2]) or 1.0))
    stroke = without_round_off(end - start)
    name = f"damper {line.name}"
    dampers = line.entry.in_storey(line.storey)
    if abs(cosine) < _LEAST_COSINE:
        dampers.add(builder, line.storey, stroke, name)
    else:
        frame = drifts.nearest_frame(line.storey, (lower + upper) / 2, np.eye(3)[axis])
        dampers.add(builder, line.storey, stroke, name, cosine, axis=AXES[axis], frame=frame)
