"""A steel box or H section with a plastic hinge at each end."""

from typing import Annotated, Literal

from pydantic import Field

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.members.steel import STEEL_SHEAR_MODULUS, Designation, SteelShape, steel_shape
from taishin.models.member import Member, add_axial, add_one_component_flexure
from taishin.models.sections.section import Section, Surroundings
from taishin.settings import Fraction, Modulus, SteelStrength
from taishin.solver.builder import Builder


class SteelSection(Section):
    """A steel box or H with a plastic hinge at each end. An end yields at the rotation `Mp L / 6EI`."""

    kind: Literal["steel"] = "steel"
    shape: Designation
    """Its designation in mm, such as `H-600x200x11x17`, `BH-700x200x12x19`, `BOX-400x400x25` or `□-600x600x16x16`."""
    yield_strength: SteelStrength
    """Of the plates. A column's plastic moment is reduced for the `joint_loads` above it."""
    modulus: Modulus = STEEL_MODULUS
    """Young's modulus. The shear modulus is 79/205 of it."""
    hardening: Fraction = 0.01
    """The slope of moment against member-end rotation after yield, over the elastic slope."""
    slab_factor: Annotated[float, Field(ge=1, le=100)] = 1.0
    """The factor by which a composite slab raises the second moment. The plastic moment stays that of the steel."""
    weak_axis: bool = False
    """Whether it bends about its weak axis in this frame."""
    shear_deformation: bool = False
    """Whether its webs deform in shear, elastically."""
    rigid_zone: Annotated[float, Field(ge=0, le=1)] = 0.0
    """The rigid share of the way from each joint's centre to the face of the deepest member that crosses there."""

    @property
    def profile(self) -> SteelShape:
        shape = steel_shape(self.shape)
        return shape.turned() if self.weak_axis else shape

    @property
    def rigidity(self) -> float:
        return self.modulus * self.slab_factor * self.profile.second_moment

    def reach(self, upward: bool) -> float:
        return self.profile.half_depth

    def flexible_part(self, member: Member, surroundings: Surroundings) -> Member:
        start, end = (
            self.rigid_zone * max((section.reach(upward) for section in crossing), default=0.0)
            for crossing, upward in zip(surroundings.crossing, (True, False), strict=True)
        )
        return member.between(start, end)

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        profile, rigidity = self.profile, self.rigidity
        strength = profile.plastic_moment(self.yield_strength, surroundings.axial_load)
        if strength <= 0:
            raise InputError(
                f"{member.name}: its load of {surroundings.axial_load:.4g} N squashes {self.shape}, "
                f"which yields at {profile.area * self.yield_strength:.4g} N"
            )
        add_axial(builder, member, self.modulus * profile.area / member.length)
        part = self.flexible_part(member, surroundings)
        end = Bilinear(stiffness=6 * rigidity / part.length, strength=strength, hardening=self.hardening)
        shear_rigidity = self.modulus * STEEL_SHEAR_MODULUS / STEEL_MODULUS * profile.shear_area
        shear = Elastic(stiffness=shear_rigidity / part.length) if self.shear_deformation else None
        add_one_component_flexure(builder, part, rigidity, (end, end), shear)
