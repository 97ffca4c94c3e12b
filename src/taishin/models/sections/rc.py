"""What RC columns, beams and walls share: their materials, their rigid zones and the choice of failure mode."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from taishin.members.rc_backbones import FAILURE_DRIFT, Bending, column_shear_law, flexural_law
from taishin.members.rc_materials import Concrete
from taishin.models.member import Member, add_hinged_flexure, add_one_component_flexure
from taishin.models.sections.section import Section, Surroundings
from taishin.settings import Fraction, NonNegative, Plausible, Settings, SteelStrength
from taishin.solver.builder import Builder

SHAPE_FACTOR = 1.2
SteelRatio = Annotated[NonNegative, Plausible("", 0, 0.05, "0.25% as 0.0025")]


class Mesh(Settings):
    """Hoops, stirrups or the bars of a wall."""

    ratio: SteelRatio
    """The area of one set of bars over the width times their spacing."""
    yield_strength: SteelStrength
    """Of those bars."""


class RcSection(Section):
    concrete: Concrete
    """Its strength, and optionally its modulus."""
    hardening: Fraction = 0.001
    """The flexural stiffness after yield over the elastic stiffness."""


def with_failure_mode(member: Member, shear_strength: float, flexural_shear: float) -> Member:
    """Tags the member's springs with the mode that governs it, and with its shear strength over the flexural one."""
    margin = shear_strength / flexural_shear
    return replace(member, tags=member.tags | {"failure": "shear" if margin < 1 else "flexure", "shear_margin": margin})


class RcLineSection(RcSection):
    """Of a column or a beam."""

    hoops: Mesh
    """Hoops or stirrups."""
    failure_drift: Annotated[float, Field(gt=0, le=0.2)] = FAILURE_DRIFT
    """If it fails in shear: the drift over its clear length at which it has lost its strength."""

    def clear_length(self, member: Member, surroundings: Surroundings) -> float:
        return member.between(*surroundings.faces).length

    def add_springs(
        self,
        builder: Builder,
        member: Member,
        surroundings: Surroundings,
        *,
        second_moment: float,
        shear_area: float,
        hogging: Bending,
        sagging: Bending,
        shear_strength: float,
    ) -> None:
        """Rigid zones stop a quarter of the member's own depth short of the faces."""
        clear, quarter = self.clear_length(member, surroundings), (self.reach(True) + self.reach(False)) / 4
        flexural_shear = (hogging.yield_moment + sagging.yield_moment) / clear
        member = member.between(*(max(face - quarter, 0.0) for face in surroundings.faces))
        member = with_failure_mode(member, shear_strength, flexural_shear)
        rigidity = self.concrete.elastic_modulus * second_moment
        shear_stiffness = self.concrete.shear_modulus * shear_area / member.length
        if shear_strength < flexural_shear:
            law = column_shear_law(
                stiffness=shear_stiffness,
                strength=shear_strength,
                flexural_shear=flexural_shear,
                stiffness_ratio=(hogging.stiffness_ratio + sagging.stiffness_ratio) / 2,
                rigidity=rigidity,
                clear_length=clear,
                failure_drift=self.failure_drift,
            )
            add_hinged_flexure(builder, member.after_shear(builder, law), rigidity)
        else:
            stiffness = 6 * rigidity / member.length
            start = flexural_law(stiffness, hogging, sagging, self.hardening)
            end = flexural_law(stiffness, sagging, hogging, self.hardening)
            add_one_component_flexure(builder, member, rigidity, (start, end), shear_stiffness)
