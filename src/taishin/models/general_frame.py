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
    """Nodes and members in any direction, with rigid floors that carry the mass. z is up. The weight acts first.

    A member may be written as `[start, end, section]`.

    Geometry:

    - A column, girder or wall edge is joined to every node on its line, within 10 mm, that another member uses. Its
      parts are then called `girder G1/1`, `girder G1/2` and so on. A free end within 0.3 m of another member is warned
      of.
    - An RC member is rigid up to a quarter of its depth short of the joint's face. A pinned end still holds the
      member's twist.
    - A floor moves its nodes in plan, whatever their heights, so it may slope. Other nodes move freely. A girder within
      a floor has no axial force. No mass moves vertically.
    - A floor's weight goes to the head of the column or wall that is nearest to each part of its `slabs`. So girders
      have no moment from a distributed load. With `p_delta`, each column's share of the weight leans with that column.
    - A storey's drift is that of its columns and walls, each over its own height, and along its own depth and width. So
      `frame` in the results has two entries for each line of columns, named after its lowest node.

    Members:

    - A steel column, or a `multi_spring` girder, yields in fibre sections at both ends, under the axial force and both
      moments. It is elastic in shear and torsion. Unsymmetric shapes bend about their depth and their width.
    - A steel girder yields at both ends in the plane of its depth, at the plastic moment.
    - An RC column is that of `kind: space_frame`, with the default `hysteresis` and 8 fibres along the longer side. It
      is elastic in torsion, with a tenth of its stiffness.
    - An RC girder yields at both ends as in a plane frame, and in shear at its shear strength. Along a wall's edge it
      stays elastic.
    - A brace yields in tension. In compression it has its yield strength over `6λ + 0.85`, or over `11λ − 0.65` where
      `λ` is from 0.15 to 0.3. A stockier brace has all of it. `λ²` is the yield strength over the Euler load of its
      whole length. Its loops are not pinched.
    - A `tension_only` brace goes slack, and keeps its plastic elongation. It counts with half its stiffness in the
      modes. Where two meet in a girder's span, the modes are too stiff, and a warning says so.
    - A wall is a column with fibre ends between two stiff edges, with no strength out of its plane. Its shear strength
      is Hirosawa's mean for the web's own thickness, since the columns at its sides carry a shear of their own.

    Results with `--springs`:

    - Members' forces and moments include gravity, and no viscous forces. Tension is positive. A shear is positive when
      the member's end is pushed along its depth or its width. A moment is positive when it turns the length towards
      that direction, so a girder hogs under a positive moment at its start.
    - `member_ductility` is a hinge's rotation over that at yield, or a brace's change of length over that at yield in
      tension. In a fibre section it is the extreme steel's strain over its yield strain.

    Limits:

    - No member loses strength. Shear failure is warned of; local, lateral and column buckling are left out.
    - Joint panels do not deform, supports do not lift, and there is no isolation storey.
    - A fibre section has no cumulative plastic ratio, so a limit on one is refused. Walls and braces count in
      `ductility`.
    - `taishin limit` does not take it, but takes the shear model that `taishin reduce` makes of it. `taishin energy`
      gives its storeys' shares, and no floors or beam ends.
    """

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
