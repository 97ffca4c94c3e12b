"""The stiffnesses and the laws that each kind of section gives to an element of a general frame."""

import math
from functools import lru_cache
from typing import NamedTuple

from taishin.constants import STEEL_MODULUS
from taishin.errors import InputError
from taishin.hysteresis.bilinear import Bilinear
from taishin.hysteresis.brace import Brace
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.members.fibres import Fibres, FibreSection, elastic_rigidities
from taishin.members.formula_ranges import check_concrete, check_plates
from taishin.members.rc_backbones import flexural_law
from taishin.members.rc_shapes import SHAPE_FACTOR
from taishin.members.steel import STEEL_SHEAR_MODULUS, read_shape, warn_of_radius_as_flange
from taishin.members.steel_plates import SteelShape
from taishin.members.steel_profiles import rectangle_torsion, steel_profile
from taishin.members.wall_shear import HARDENING
from taishin.models.general.elements import Bending, FibreEnds, Mechanics, StrainPoint
from taishin.models.sections.elastic import ElasticSection
from taishin.models.sections.rc_beam import RcBeam
from taishin.models.sections.rc_column import RcColumn
from taishin.models.sections.section import Section
from taishin.models.sections.steel import SteelSection
from taishin.models.space.description import Hysteresis
from taishin.models.space.from_sections import column_section, refuse_changed
from taishin.models.space.sections import ColumnSection

RULES = Hysteresis()
"""The laws of concrete and bars, and the length of a fibre section, are a space frame's defaults."""

_CRACKED_TORSION = 0.1
"""The share of its elastic torsional stiffness that an RC member keeps once it has cracked."""
_FIBRES_ALONG_SIDE = 8


class Span(NamedTuple):
    """What a section must know of its element."""

    is_column: bool
    length: float
    """Between the rigid zones."""
    shear_span: float
    """`M / Q`."""
    axial_load: float
    """The compression under gravity, by statics."""


def outer_sizes(section: Section) -> tuple[float, float]:
    """Its depth and its width, or zeros if it has no shape."""
    if isinstance(section, RcColumn | RcBeam):
        return section.depth, section.width
    if isinstance(section, SteelSection):
        profile = steel_profile(section.shape)
        return profile.depth, profile.width
    return 0.0, 0.0


def rigid_zone(section: Section, end: int, face: float) -> float:
    """Its length at the start (0) or the end (1), where the face of the joint lies at the distance `face`."""
    if isinstance(section, RcColumn | RcBeam):
        return max(face - section.depth / 4, 0.0)
    if isinstance(section, SteelSection):
        return section.rigid_zone * face
    return section.rigid_zones[end] if isinstance(section, ElasticSection) else 0.0


def member_mechanics(name: str, section: Section, span: Span) -> Mechanics:
    """Of a column or a beam. `name` is the section's."""
    if isinstance(section, ElasticSection):
        return _elastic(name, section)
    if isinstance(section, SteelSection):
        return _steel(name, section, span)
    if isinstance(section, RcColumn) and span.is_column:
        return _rc_column(name, section, span)
    if isinstance(section, RcBeam) and not span.is_column:
        return _rc_beam(name, section, span)
    role = "column" if span.is_column else "beam"
    raise InputError(f"section {name} is of the kind '{section.kind}', and cannot be a {role} of a general frame")


def _elastic(name: str, section: ElasticSection) -> Mechanics:
    if not section.weak_second_moment or not section.torsion_constant:
        raise InputError(f"section {name} needs `weak_second_moment` and `torsion_constant` in a general frame")
    strong = Bending(section.modulus * section.second_moment, section.shear_rigidity, hinge=section.hinge)
    weak = Bending(section.modulus * section.weak_second_moment, section.shear_rigidity)
    return Mechanics(section.modulus * section.area, section.modulus / 2.6 * section.torsion_constant, (strong, weak))


def _steel(name: str, section: SteelSection, span: Span) -> Mechanics:
    """A column has fibre ends. A beam yields only in the plane of its depth, unless it is a `multi_spring`."""
    if section.weak_axis:
        raise InputError(f"section {name}: in a general frame, give the member `rotation: 90` in place of `weak_axis`")
    _check_steel(name, section, span.is_column)
    profile = steel_profile(section.shape)
    shear_modulus = section.modulus * STEEL_SHEAR_MODULUS / STEEL_MODULUS
    planes = []
    for second_moment, shear_area in zip(profile.second_moments, profile.shear_areas, strict=True):
        shear_rigidity = shear_modulus * shear_area if section.shear_deformation else None
        planes.append(Bending(section.modulus * second_moment, shear_rigidity))
    strong, weak = planes
    axial = section.modulus * profile.area
    torsion = shear_modulus * profile.torsion_constant

    if span.is_column or section.kind != "steel":
        if section.slab_factor != 1:
            raise InputError(f"section {name}: a member with fibre ends cannot have a `slab_factor`")
        if span.axial_load >= profile.area * section.yield_strength:
            raise InputError(f"its load of {span.axial_load:.4g} N squashes {section.shape}")
        return Mechanics(axial, torsion, (strong, weak), _steel_ends(section))

    rigidity = section.slab_factor * strong.rigidity
    plastic_moment = section.yield_strength * profile.plastic_moduli[0]
    law = Bilinear(stiffness=6 * rigidity / span.length, strength=plastic_moment, hardening=section.hardening)
    return Mechanics(axial, torsion, (strong._replace(rigidity=rigidity, end_laws=(law, law)), weak))


def _check_steel(name: str, section: SteelSection, is_column: bool) -> None:
    warn_of_radius_as_flange(name, section.shape)
    shape = read_shape(section.shape)
    if shape.form == "H" and not isinstance(shape, SteelShape):
        depth, width, web, flange, _ = shape.sizes
        shape = SteelShape("H", depth, width, web, flange)
    if isinstance(shape, SteelShape):
        check_plates(name, shape, section.yield_strength, is_column)


@lru_cache(maxsize=1024)
def _steel_ends(section: SteelSection) -> FibreEnds:
    """Equal sections get one object, so that they share the geometry of their fibres."""
    profile = steel_profile(section.shape)
    law = Bilinear(stiffness=section.modulus, strength=section.yield_strength, hardening=section.hardening)
    yield_strain = section.yield_strength / section.modulus
    points = [StrainPoint(y, z, yield_strain, is_bar=False) for y, z in profile.extreme_points]
    return FibreEnds([Fibres(law, profile.y, profile.z, profile.areas)], RULES.hinge_length, 2, points)


def _rc_torsion(section: RcColumn | RcBeam) -> float:
    return _CRACKED_TORSION * section.concrete.shear_modulus * rectangle_torsion(section.width, section.depth)


def _rc_column(name: str, section: RcColumn, span: Span) -> Mechanics:
    if not section.bars.count:
        raise InputError(f"section {name}: a column in 3D needs the `count` and the `area` of its bars")
    check_concrete(name, section.concrete)
    in_space, fibres = _rc_column_fibres(section)
    axial, *rigidities = elastic_rigidities(fibres).tolist()
    planes = []
    for plane, rigidity in enumerate(rigidities):
        shear_law = in_space.shear_law(plane, span.length, span.axial_load, span.shear_span)
        planes.append(Bending(rigidity, shear_law=shear_law))
    y, z = in_space.corner
    yield_strain = section.bars.yield_strength / STEEL_MODULUS
    points = [StrainPoint(y * up, z * side, yield_strain, is_bar=True) for up in (-1, 1) for side in (-1, 1)]
    return Mechanics(axial, _rc_torsion(section), tuple(planes), FibreEnds(fibres, RULES.hinge_length, 2, points))


@lru_cache(maxsize=1024)
def _rc_column_fibres(section: RcColumn) -> tuple[ColumnSection, FibreSection]:
    in_space = column_section(section)
    return in_space, in_space.fibres(max(in_space.size) / _FIBRES_ALONG_SIDE, RULES)


def _rc_beam(name: str, section: RcBeam, span: Span) -> Mechanics:
    """Its ends yield, in series with a shear spring that is elastic up to the shear strength."""
    section.check_ranges(name)
    refuse_changed(section, "failure_drift")
    modulus = section.concrete.elastic_modulus
    rigidity = modulus * section.outline.second_moment
    hogging = section.bending(hogging=True, shear_span=span.shear_span)
    sagging = section.bending(hogging=False, shear_span=span.shear_span)
    start = flexural_law(6 * rigidity / span.length, hogging, sagging, section.hardening)
    end = flexural_law(6 * rigidity / span.length, sagging, hogging, section.hardening)

    strength = section.shear_strength(span.shear_span)
    shear_stiffness = section.concrete.shear_modulus * section.shear_area / span.length
    shear_law = OriginOriented(points=((strength / shear_stiffness, strength),), hardening=HARDENING)
    strong = Bending(rigidity, shear_law=shear_law, end_laws=(start, end))
    area = section.width * section.depth
    weak = Bending(modulus * area * section.width**2 / 12, section.concrete.shear_modulus * area / SHAPE_FACTOR)
    return Mechanics(modulus * area, _rc_torsion(section), (strong, weak))


def brace_mechanics(name: str, section: Section, length: float, tension_only: bool) -> Mechanics:
    if isinstance(section, ElasticSection) and not tension_only:
        return Mechanics(section.modulus * section.area)
    if not isinstance(section, SteelSection):
        raise InputError(
            f"section {name}: a brace needs a `steel` section, or an `elastic` one if it takes compression"
        )
    profile = steel_profile(section.shape)
    strength = profile.area * section.yield_strength
    slenderness = length / profile.least_gyration_radius * math.sqrt(section.yield_strength / section.modulus) / math.pi
    law = Brace(
        stiffness=section.modulus * profile.area / length,
        strength=strength,
        compression_strength=0.0 if tension_only else post_buckling_ratio(slenderness) * strength,
        hardening=section.hardening,
    )
    return Mechanics(law)


def post_buckling_ratio(slenderness: float) -> float:
    """The stable strength after buckling over the yield strength (AIJ, Recommendation for Limit State Design).

    `slenderness` is the root of the yield strength over the Euler load.
    """
    if slenderness < 0.15:
        return 1.0
    if slenderness < 0.3:
        return 1 / (11 * slenderness - 0.65)
    return 1 / (6 * slenderness + 0.85)
