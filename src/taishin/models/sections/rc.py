"""What RC columns, beams and walls share: materials, rigid zones and the choice of failure mode."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from taishin.members.rc_backbones import FAILURE_DRIFT, Bending, column_shear_law, flexural_law
from taishin.members.rc_bars import Mesh
from taishin.members.rc_materials import Concrete
from taishin.models.member import Member, add_hinged_flexure, add_one_component_flexure
from taishin.models.sections.section import Section, Surroundings
from taishin.settings import (
    Fraction,
    Unit,
)
from taishin.solver.builder import Builder


class RcSection(Section):
    concrete: Concrete
    """Its grade, such as `FC24`, or its strength and optionally its modulus."""
    hardening: Fraction = 0.001
    """The flexural stiffness after yield over the elastic stiffness."""


def with_failure_mode(member: Member, shear_strength: float, flexural_shear: float) -> Member:
    """The member with two more tags: the mode in which it fails, and its shear margin.

    The margin is the shear strength over `flexural_shear`, the shear force at flexural yield.
    """
    margin = shear_strength / flexural_shear
    failure = "shear" if margin < 1 else "flexure"
    return replace(member, tags={**member.tags, "failure": failure, "shear_margin": margin})


class RcLineSection(RcSection):
    """The section of a column or a beam."""

    hoops: Mesh
    """Hoops or stirrups."""
    failure_drift: Annotated[float, Field(gt=0, le=0.2), Unit("rad")] = FAILURE_DRIFT
    """If it fails in shear: the drift over its clear length at which it has lost its strength."""

    def clear_length(self, member: Member, surroundings: Surroundings) -> float:
        """The length between the faces of the members that cross it."""
        return member.between(*surroundings.faces).length

    def flexible_part(self, member: Member, surroundings: Surroundings) -> Member:
        """The part between the rigid zones, which stop a quarter of its depth short of the faces."""
        depth = self.reach(upward=True) + self.reach(upward=False)
        start_face, end_face = surroundings.faces
        return member.between(max(start_face - depth / 4, 0.0), max(end_face - depth / 4, 0.0))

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
        """Make the member nonlinear in shear or in flexure, whichever is the weaker."""
        clear_length = self.clear_length(member, surroundings)
        flexural_shear = (hogging.yield_moment + sagging.yield_moment) / clear_length
        flexible = self.flexible_part(member, surroundings)
        flexible = with_failure_mode(flexible, shear_strength, flexural_shear)
        rigidity = self.concrete.elastic_modulus * second_moment
        shear_stiffness = self.concrete.shear_modulus * shear_area / flexible.length
        if shear_strength < flexural_shear:
            shear_law = column_shear_law(
                stiffness=shear_stiffness,
                strength=shear_strength,
                flexural_shear=flexural_shear,
                stiffness_ratio=(hogging.stiffness_ratio + sagging.stiffness_ratio) / 2,
                rigidity=rigidity,
                clear_length=clear_length,
                failure_drift=self.failure_drift,
            )
            add_hinged_flexure(builder, flexible.after_shear(builder, shear_law), rigidity)
        else:
            end_stiffness = 6 * rigidity / flexible.length
            start = flexural_law(end_stiffness, hogging, sagging, self.hardening)
            end = flexural_law(end_stiffness, sagging, hogging, self.hardening)
            add_one_component_flexure(builder, flexible, rigidity, (start, end), shear_stiffness)
