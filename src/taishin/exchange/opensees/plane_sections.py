"""What each kind of section gives to a member of a plane frame."""

from collections.abc import Mapping

from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.members.rc_shapes import SHAPE_FACTOR
from taishin.models.general.elements import Bending, FibreEnds, Mechanics
from taishin.models.sections.elastic import ElasticSection
from taishin.models.sections.multi_spring import MultiSpringSection
from taishin.models.sections.rc_beam import RcBeam
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.rc_wall import RcWall
from taishin.models.sections.section import Section
from taishin.models.sections.steel import SteelSection

Laws = Mapping[str, Law]
"""Those that the model gives to a member, by its part: `start`, `end`, `shear` or `bending`."""
_KINDS = (ElasticSection, SteelSection, MultiSpringSection, RcColumn, RcBeam, RcWall)


def check_kind(name: str, section: Section) -> None:
    """By its exact class, since a plugin may derive a section with other springs from one of ours."""
    if type(section) not in _KINDS:
        raise InputError(f"section {name}: the kind '{section.kind}' cannot be exported")


def rigid_zones(section: Section, faces: tuple[float, float]) -> list[float]:
    """`faces` are the distances from the centres of the two joints to their faces."""
    if isinstance(section, ElasticSection):
        return list(section.rigid_zones)
    if isinstance(section, SteelSection):
        return [section.rigid_zone * face for face in faces]
    depth = section.reach(upward=True) + section.reach(upward=False)
    return [max(face - depth / 4, 0.0) for face in faces]


def line_mechanics(section: Section, laws: Laws, length: float, whole_length: float) -> Mechanics:
    """Of a column or a beam. It bends over `length`, and stretches over `whole_length`."""
    share = length / whole_length
    if isinstance(section, ElasticSection):
        bending = Bending(section.modulus * section.second_moment, section.shear_rigidity, hinge=section.hinge)
        return Mechanics(share * section.modulus * section.area, planes=(bending,))

    end_laws = (laws["start"], laws["end"]) if "start" in laws else None
    if isinstance(section, SteelSection):
        axial = section.modulus * section.profile.area
        shear_rigidity = section.shear_rigidity if section.shear_deformation else None
        if not isinstance(section, MultiSpringSection):
            return Mechanics(share * axial, planes=(Bending(section.rigidity, shear_rigidity, end_laws=end_laws),))
        # The slab stiffens the springs, which take up a third of the length, along the member too.
        stretching_length = whole_length - length / 3 + length / (3 * section.slab_factor)
        ends = FibreEnds([section.springs], 1 / 6, 1, [])
        return Mechanics(axial * length / stretching_length, 0.0, (Bending(section.rigidity, shear_rigidity),), ends)

    if isinstance(section, RcColumn):
        area = section.rectangle.area
        second_moment = section.rectangle.second_moment
        shear_area = area / SHAPE_FACTOR
    else:
        assert isinstance(section, RcBeam)
        area = section.outline.area
        second_moment = section.outline.second_moment
        shear_area = section.shear_area
    modulus = section.concrete.elastic_modulus
    bending = Bending(modulus * second_moment, section.concrete.shear_modulus * shear_area, laws.get("shear"), end_laws)
    return Mechanics(share * modulus * area, planes=(bending,))


def wall_mechanics(section: RcWall, columns: list[RcColumn], span: float, laws: Laws) -> Mechanics:
    """Its `end_laws` are both that of its uniform bending."""
    shape = section.shape(columns, span)
    modulus = section.concrete.elastic_modulus
    bending = Bending(
        rigidity=modulus * shape.outline.second_moment,
        shear_rigidity=section.concrete.shear_modulus * shape.shear_area,
        shear_law=laws.get("shear"),
        end_laws=(laws["bending"], laws["bending"]) if "bending" in laws else None,
    )
    return Mechanics(modulus * shape.outline.area, planes=(bending,))
