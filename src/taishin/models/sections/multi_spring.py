"""A steel box or H section whose ends are groups of axial springs."""

from functools import cached_property
from typing import Literal

import numpy as np

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.members.fibres import Fibres, add_fibre_sections
from taishin.members.steel import STEEL_SHEAR_MODULUS
from taishin.models.member import Member
from taishin.models.sections.section import Surroundings
from taishin.models.sections.steel import SteelSection
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear

_LAYERS = (3, 1)
"""Of the inner and the outer plate of half the section."""
_GAUSS_POINTS = (1 + np.array([-1, 1]) / np.sqrt(3)) / 2


class MultiSpringSection(SteelSection):
    """A steel box or H with 16 bilinear axial springs at each end, which yield one by one and feel the axial force.

    Each group stands for a sixth of the flexible length, so it has the stiffness `6 EI / L` of a `steel` section's end.
    """

    kind: Literal["multi_spring"] = "multi_spring"  # type: ignore[assignment]

    @cached_property
    def springs(self) -> Fibres:
        """Two in each layer, at its Gauss points: their area, second moment and plastic modulus are the shape's own."""
        places, areas = [], []
        for (breadth, inner, outer), count in zip(self.profile.bands, _LAYERS, strict=True):
            edges, thickness = np.linspace(inner, outer, count, endpoint=False, retstep=True)
            places += [*np.add.outer(edges, thickness * _GAUSS_POINTS).flat]
            areas += [breadth * thickness / 2] * (2 * count)
        law = Bilinear(
            stiffness=self.slab_factor * self.modulus, strength=self.yield_strength, hardening=self.hardening
        )
        return Fibres.at(law, areas * 2, np.concatenate([places, np.negative(places)]))

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        strength = self.profile.plastic_moment(self.yield_strength, surroundings.axial_load)
        if strength <= 0:
            raise InputError(f"{member.name}: its load of {surroundings.axial_load:.4g} N squashes {self.shape}")
        part = self.flexible_part(member, surroundings)
        reach = part.length / 6
        stretches, turns = self._stretches(builder, member, reach), self._turns(builder, part)
        ends = list(zip(stretches, turns, strict=True))
        rows = add_fibre_sections(builder, [[self.springs]] * 2, [reach] * 2, ends)

        bending = Bilinear(stiffness=self.rigidity / reach, strength=strength, hardening=self.hardening)
        axial = Elastic(stiffness=self.slab_factor * self.modulus * self.profile.area / reach)
        labels = {"group": member.role, "storey": member.storey, **member.tags}
        for side, (stretch_row, turn_row) in zip(("start", "end"), rows, strict=True):
            end = builder.view(bending, turn_row, name=f"{member.name} {side}", part=side, **labels)
            if member.elongation:
                builder.view(axial, stretch_row, name=f"{end.name} axial", part="axial", end=end.name, **labels)

    def _stretches(self, builder: Builder, member: Member, reach: float) -> list[Linear]:
        """Of the two groups. A beam in a rigid floor has none, and no axial force, as its springs are symmetric."""
        if not member.elongation:
            return [Linear(), Linear()]
        start, end = (builder.unknown(f"the stretch at the {side} of {member.name}") for side in ("start", "end"))
        between = self.modulus * self.profile.area / (member.length - 2 * reach)
        builder.elastic([member.elongation - start - end], between)
        return [start, end]

    def _turns(self, builder: Builder, part: Member) -> list[Linear]:
        """Of the two groups: the whole member-end rotations of the one-component member."""
        slip, bow = Linear(), builder.unknown(f"the bending of {part.name}")
        builder.elastic([bow], 6 * self.rigidity / part.length)
        if self.shear_deformation:
            slip = builder.unknown(f"the shear deformation of {part.name}")
            modulus = self.modulus * STEEL_SHEAR_MODULUS / STEEL_MODULUS
            builder.elastic([slip], modulus * self.profile.shear_area / part.length)
        start, end = (rotation - slip / part.length for rotation in part.rotations)
        return [start - bow, end + bow]
