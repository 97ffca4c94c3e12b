"""Strengths and yield stiffness of RC members, by the formulas of Japanese practice.

The strengths are those of the JBDPA standard for the seismic evaluation of existing RC buildings. Axial loads are
positive in compression, and a shear span is `M / Q`.
"""

import math

from taishin.constants import MPA, STEEL_MODULUS
from taishin.errors import InputError
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Rectangle, Wall

_MOST_HOOP_RATIO = 0.012
_MOST_AXIAL_STRESS = 8 * MPA


def cracking_moment(concrete: Concrete, section_modulus: float, area: float, axial_load: float = 0.0) -> float:
    """`0.56 √Fc Z + N Z / A`. For a rectangle the second term is `N D / 6`."""
    return (concrete.rupture_modulus + axial_load / area) * section_modulus


def beam_yield_moment(section: Rectangle) -> float:
    return 0.9 * section.tension_area * section.bar_strength * section.effective_depth


def column_yield_moment(section: Rectangle, axial_load: float) -> float:
    concrete, bars = section.area * section.concrete.strength, section.total_area * section.bar_strength
    if not -bars < axial_load < concrete + bars:
        raise InputError(
            f"a load of {axial_load:.4g} N is beyond the column's range of {-bars:.4g} to {concrete + bars:.4g} N"
        )
    from_bars = 0.8 * section.tension_area * section.bar_strength * section.depth
    if axial_load < 0:
        return max(from_bars + 0.4 * axial_load * section.depth, 0.0)
    if axial_load <= 0.4 * concrete:
        return from_bars + 0.5 * axial_load * section.depth * (1 - axial_load / concrete)
    return (from_bars + 0.12 * concrete * section.depth) * (concrete + bars - axial_load) / (0.6 * concrete + bars)


def moment_about_column(column_force: float, web_force: float, axial_load: float, span: float) -> float:
    """Of a wall about its compression column, when the bars of the other column and of the web carry these forces."""
    return (column_force + 0.5 * web_force + 0.5 * axial_load) * span


def wall_yield_moment(wall: Wall, axial_load: float) -> float:
    web = wall.web_ratio * wall.thickness * wall.clear_length * wall.web_strength
    return moment_about_column(wall.column_bar_area * wall.bar_strength, web, axial_load, wall.span)


def _shear_stress(concrete: Concrete, steel_ratio: float, span_ratio: float, hoop_stress: float, axial: float) -> float:
    """Arakawa's lower bound."""
    span_ratio = min(max(span_ratio, 1.0), 3.0)
    from_concrete = 0.053 * (100 * steel_ratio) ** 0.23 * (18 + concrete.strength / MPA) / (span_ratio + 0.12)
    return (from_concrete + 0.85 * math.sqrt(hoop_stress / MPA)) * MPA + 0.1 * min(axial, _MOST_AXIAL_STRESS)


def _hoop_stress(section: Rectangle) -> float:
    return min(section.hoop_ratio, _MOST_HOOP_RATIO) * section.hoop_strength


def beam_shear_strength(section: Rectangle, shear_span: float) -> float:
    """With `pt = at / (b d)` and `j = 7 d / 8`."""
    depth = section.effective_depth
    steel_ratio = section.tension_area / (section.width * depth)
    stress = _shear_stress(section.concrete, steel_ratio, shear_span / depth, _hoop_stress(section), 0.0)
    return stress * section.width * 7 / 8 * depth


def column_shear_strength(section: Rectangle, shear_span: float, axial_load: float) -> float:
    """With `pt = at / (b D)` and `j = 0.8 D`."""
    steel_ratio, span_ratio = section.tension_area / section.area, shear_span / section.effective_depth
    stress = _shear_stress(section.concrete, steel_ratio, span_ratio, _hoop_stress(section), axial_load / section.area)
    return stress * 0.8 * section.area


def wall_shear_strength(wall: Wall, shear_span: float, axial_load: float) -> float:
    """Of the rectangle with the wall's length and area, with `j` between the column centres."""
    area = wall.outline.area
    thickness = area / wall.length
    web_stress = wall.web_ratio * wall.thickness / thickness * wall.web_strength
    steel_ratio, span_ratio = wall.column_bar_area / area, shear_span / wall.length
    return _shear_stress(wall.concrete, steel_ratio, span_ratio, web_stress, axial_load / area) * thickness * wall.span


def yield_stiffness_ratio(section: Rectangle, shear_span: float, axial_load: float = 0.0) -> float:
    """Secant stiffness at flexural yield over the elastic stiffness (Sugano), with a/D held between 1 and 5."""
    span_ratio = min(max(shear_span / section.depth, 1.0), 5.0)
    axial_ratio = axial_load / (section.area * section.concrete.strength)
    depth_ratio = section.effective_depth / section.depth
    if span_ratio < 2:
        return (-0.0836 + 0.159 * span_ratio + 0.169 * axial_ratio) * depth_ratio**2
    steel = STEEL_MODULUS / section.concrete.elastic_modulus * section.tension_area / section.area
    return (0.043 + 1.64 * steel + 0.043 * span_ratio + 0.33 * axial_ratio) * depth_ratio**2
