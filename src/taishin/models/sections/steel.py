"""A steel box or H section with a plastic hinge at each end."""

from contextlib import suppress
from typing import Annotated, Any, Literal

from pydantic import Field, model_validator

from taishin import grades
from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.elastic import Elastic
from taishin.members.formula_ranges import check_plates
from taishin.members.steel import STEEL_SHEAR_MODULUS, AnyDesignation, read_shape, warn_of_radius_as_flange
from taishin.members.steel_plates import SteelShape
from taishin.members.steel_profiles import steel_profile
from taishin.models.member import Member, add_axial, add_one_component_flexure
from taishin.models.sections.section import Section, Surroundings, section_name
from taishin.settings import Fraction, Modulus, Share, SteelStrength
from taishin.solver.builder import Builder


class SteelSection(Section):
    """A steel member with a bilinear kinematic hinge at each end.

    An end yields at the rotation `θy = Mp L / 6EI`, where `L` lies between the rigid zones and `I` includes the slab
    factor. In a plane frame, a column's `Mp` is reduced for the `joint_loads` above it, by the plastic interaction of
    its plates. The hinge does not follow axial force from overturning or from braces, which `kind: multi_spring` does.
    Columns stay elastic along their axes.

    Local buckling, fracture and panel yield are not modelled. So a section of the width-thickness rank FD (Notification
    1792 of 1980) gives a warning. The limits of that rank are `√(235 / F)` times these, with `F` in N/mm²:

    - 48 for the side of a box over its thickness;
    - 15.5 for half the flange of an H over its thickness;
    - 48 in a column, and 71 in a beam, for the clear web of an H over its thickness.

    A `shape` is written in mm. Full-width characters, `×` and `*` are read too.

    | Designation | Sizes |
    |---|---|
    | `H-600x200x11x17`, `BH-700x200x12x19` | Depth, width, web, flange |
    | `BOX-600x400x16x22`, `□-600x400x16x22` | Depth, width, each web, each flange |
    | `BOX-400x400x25`, `BOX-400x25` | Depth, width and wall, or side and wall |
    | `BCR-400x400x22`, `BCR295-400x22`, `□-400x400x22 (BCR295)` | Roll-formed, with an outer radius of 2.5 walls |
    | `BCP-400x400x25`, `BCP235-400x25`, `BCP325 □-400x400x25` | Press-formed, with one of 3.5 walls |
    | `BOX-400x400x25 R87.5`, `BCP-400x400x25x87.5` | A box with that outer radius |
    | `H-400x200x8x13 R13` | An H with its root radius. This and those below are only for a general frame |
    | `P-216.3x8.2`, `RB-20`, `FB-100x9` | A pipe, a round bar, a flat bar |
    | `L-75x75x6`, `C-200x80x7.5x11` | An angle, a channel. `2L` and `2C` are pairs |
    | `LC-100x50x20x2.3`, `T-150x150x6.5x9` | A lipped channel, a tee |

    - A grade in a designation does not set `yield_strength`.
    - A plain `BOX-` or `□-` has sharp corners. The second moment of `BCP-400x400x25` is 75,400 cm⁴, as in the section
      tables, and that of `BOX-400x400x25` is 88,300 cm⁴.
    - An H without a radius has no fillets, so a rolled one comes out a little below its table values.
    - The fourth size of a plain box is its flange. If it is 2.5 or 3.5 times the third, a warning asks which is meant:
      add `R0` for flanges.
    - The shear area of a box is that of its webs between the flanges, less half of the area that round corners lose.
    """

    kind: Literal["steel"] = "steel"
    shape: AnyDesignation
    """Its designation in mm, such as `H-600x200x11x17`, the welded `BOX-400x400x25` or the cold-formed `BCR-400x22`."""
    yield_strength: SteelStrength
    """Of the plates, or their grade, such as `SN490B`. A column's plastic moment is reduced for its `joint_loads`."""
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
    rigid_zone: Share = 0.0
    """The rigid share of the way from each joint's centre to the face of the deepest member that crosses there."""

    @model_validator(mode="before")
    @classmethod
    def _grade_at_its_thickness(cls, content: Any) -> Any:
        """A plate over 40 mm thick is weaker. The fields themselves refuse a wrong shape or grade."""
        if isinstance(content, dict) and grades.is_name(content.get("yield_strength")):
            with suppress(ValueError):
                thickness = steel_profile(str(content.get("shape"))).thickness
                return content | {"yield_strength": grades.steel_strength(content["yield_strength"], thickness)}
        return content

    @property
    def profile(self) -> SteelShape:
        shape = read_shape(self.shape)
        if not isinstance(shape, SteelShape):
            raise InputError(
                f"{self.shape} needs a `general_frame`; a plane frame takes a box, or an H without fillets"
            )
        return shape.turned() if self.weak_axis else shape

    @property
    def rigidity(self) -> float:
        """The flexural rigidity EI, with the slab."""
        return self.modulus * self.slab_factor * self.profile.second_moment

    @property
    def shear_rigidity(self) -> float:
        shear_modulus = self.modulus * STEEL_SHEAR_MODULUS / STEEL_MODULUS
        return shear_modulus * self.profile.shear_area

    def reach(self, upward: bool) -> float:
        return self.profile.half_depth

    def flexible_part(self, member: Member, surroundings: Surroundings) -> Member:
        """The part of the member between its rigid zones."""
        start_face, end_face = surroundings.faces
        return member.between(self.rigid_zone * start_face, self.rigid_zone * end_face)

    def check_shape(self, member: Member) -> None:
        """Warn if the designation may be misread, or if the plates are too slender for a plastic hinge."""
        name = section_name(member)
        warn_of_radius_as_flange(name, self.shape)
        check_plates(name, self.profile, self.yield_strength, is_column=member.role == "column")

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        self.check_shape(member)
        profile = self.profile
        rigidity = self.rigidity
        axial_load = surroundings.axial_load
        plastic_moment = profile.plastic_moment(self.yield_strength, axial_load)
        if plastic_moment <= 0:
            raise InputError(
                f"{member.name}: its load of {axial_load:.4g} N squashes {self.shape}, "
                f"which yields at {profile.area * self.yield_strength:.4g} N"
            )
        add_axial(builder, member, self.modulus * profile.area / member.length)

        flexible = self.flexible_part(member, surroundings)
        end_law = Bilinear(
            stiffness=6 * rigidity / flexible.length,
            strength=plastic_moment,
            hardening=self.hardening,
        )
        shear_law = None
        if self.shear_deformation:
            shear_law = Elastic(stiffness=self.shear_rigidity / flexible.length)
        add_one_component_flexure(builder, flexible, rigidity, (end_law, end_law), shear_law)
