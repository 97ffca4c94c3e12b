"""A steel box or H section whose ends are groups of axial springs."""

from functools import cached_property
from typing import Literal

import numpy as np

from taishin.arrays import Integers
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.members.fibres import Fibres, add_fibre_sections
from taishin.models.member import END_NAMES, Member
from taishin.models.sections.section import Surroundings
from taishin.models.sections.steel import SteelSection
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_GAUSS_POINTS = (1 + np.array([-1, 1]) / np.sqrt(3)) / 2
"""The places of a layer's two springs, as shares of its thickness."""


class MultiSpringSection(SteelSection):
    """A `kind: steel` section with 16 bilinear kinematic axial springs at each end, in place of the hinge.

    So it yields gradually, and its strength follows the axial force at each instant, from overturning and braces too.

    - The springs lie at the Gauss points of layers across the depth. Their area, second moment and plastic modulus are
      exact.
    - A group stands for a sixth of the flexible length, which gives it the hinge's stiffness `6EI/L`. `hardening` is
      that of each spring, and so also that of the end's rotation once all have yielded.
    - Ductility and the cumulative ratio are measured against `θy = Mp L / 6EI`, with `Mp` under the gravity load. At
      `θy` the moment is still a little below `Mp`.
    - A column end's energy includes the work of its plastic shortening.
    - In a plane frame, the springs bend in that frame's plane alone.
    """

    kind: Literal["multi_spring"] = "multi_spring"  # type: ignore[assignment]

    @cached_property
    def springs(self) -> Fibres:
        """The springs of one end.

        Each layer has two, at its Gauss points. So the springs have exactly the area, the second
        moment and the plastic modulus of the shape.
        """
        places = []
        areas = []
        for breadth, start, thickness in self.profile.layers:
            for share in _GAUSS_POINTS:
                places.append(start + thickness * share)
                areas.append(breadth * thickness / 2)
        law = Bilinear(
            stiffness=self.slab_factor * self.modulus,
            strength=self.yield_strength,
            hardening=self.hardening,
        )
        mirrored_places = [-place for place in places]
        return Fibres.at(law, areas + areas, places + mirrored_places)

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        self.check_shape(member)
        axial_load = surroundings.axial_load
        plastic_moment = self.profile.plastic_moment(self.yield_strength, axial_load)
        if plastic_moment <= 0:
            raise InputError(f"{member.name}: its load of {axial_load:.4g} N squashes {self.shape}")
        flexible = self.flexible_part(member, surroundings)
        hinge_length = flexible.length / 6
        stretches = self._add_axial(builder, member, hinge_length)
        rotations = self._add_flexure(builder, flexible)
        deformations = list(zip(stretches, rotations, strict=True))
        rows = add_fibre_sections(builder, [[self.springs]] * 2, [hinge_length] * 2, deformations)
        self._report_ends(builder, member, rows, hinge_length, plastic_moment)

    def _add_axial(self, builder: Builder, member: Member, hinge_length: float) -> list[Linear]:
        """Add the axial stiffness between the two groups of springs, and return their stretches.

        The groups of a beam in a rigid floor do not stretch. Their springs are symmetric, so the
        beam has no axial force either.
        """
        if not member.elongation:
            return [Linear(), Linear()]
        start = builder.unknown(f"the stretch at the start of {member.name}")
        end = builder.unknown(f"the stretch at the end of {member.name}")
        stiffness = self.modulus * self.profile.area / (member.length - 2 * hinge_length)
        builder.elastic([member.elongation - start - end], stiffness)
        return [start, end]

    def _add_flexure(self, builder: Builder, flexible: Member) -> list[Linear]:
        """Add the elastic bending and shear, and return the rotations of the two groups of springs.

        They are the whole member-end rotations of the one-component member.
        """
        bow = builder.unknown(f"the bending of {flexible.name}")
        builder.elastic([bow], 6 * self.rigidity / flexible.length)
        shear_angle = Linear()
        if self.shear_deformation:
            slip = builder.unknown(f"the shear deformation of {flexible.name}")
            builder.elastic([slip], self.shear_rigidity / flexible.length)
            shear_angle = slip / flexible.length
        start, end = flexible.rotations
        return [start - shear_angle - bow, end - shear_angle + bow]

    def _report_ends(
        self,
        builder: Builder,
        member: Member,
        rows: Integers,
        hinge_length: float,
        plastic_moment: float,
    ) -> None:
        """Show each group in the results as one spring in bending and one along the axis."""
        bending = Bilinear(
            stiffness=self.rigidity / hinge_length,
            strength=plastic_moment,
            hardening=self.hardening,
        )
        axial = Elastic(stiffness=self.slab_factor * self.modulus * self.profile.area / hinge_length)
        labels = {"group": member.role, "storey": member.storey, **member.tags}
        for side, (stretch_row, rotation_row) in zip(END_NAMES, rows, strict=True):
            name = f"{member.name} {side}"
            builder.view(bending, rotation_row, name=name, part=side, **labels)
            if member.elongation:
                builder.view(axial, stretch_row, name=f"{name} axial", part="axial", end=name, **labels)
