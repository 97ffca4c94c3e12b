"""The shear backbone of a wall between boundary columns. Axial loads are positive in compression."""

import math

from taishin.constants import MPA
from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.members.rc_shapes import Wall

PEAK_SHEAR_STRAIN = 0.004
"""At which such walls reach their shear strength in tests (Tomii)."""
HARDENING = 0.001


def cracking_shear(wall: Wall, axial_load: float) -> float:
    """When the principal tension in the web reaches `0.33 √Fc`."""
    tension = 0.33 * math.sqrt(wall.concrete.strength / MPA) * MPA
    return math.sqrt(tension**2 + tension * axial_load / wall.outline.area) * wall.shear_area


def mean_shear_strength(wall: Wall, shear_span: float, axial_load: float) -> float:
    """Hirosawa's mean of tests, which design by ultimate strength uses. `rc_strengths` has the lower bound."""
    thickness, depth = wall.outline.area / wall.length, wall.length - wall.column_depth / 2
    steel_percent = 100 * wall.column_bar_area / (thickness * depth)
    span_ratio = min(max(shear_span / wall.length, 1.0), 3.0)
    from_concrete = 0.068 * steel_percent**0.23 * (wall.concrete.strength / MPA + 18) / math.sqrt(span_ratio + 0.12)
    from_bars = 0.85 * math.sqrt(wall.web_ratio * wall.thickness / thickness * wall.web_strength / MPA)
    return ((from_concrete + from_bars) * MPA + 0.1 * axial_load / wall.outline.area) * thickness * 7 / 8 * depth


def mean_shear_law(wall: Wall, height: float, shear_span: float, axial_load: float) -> OriginOriented:
    """Shear force against shear displacement over `height`: trilinear, through cracking and the mean strength."""
    rigidity = wall.concrete.shear_modulus * wall.shear_area
    strength = mean_shear_strength(wall, shear_span, axial_load)
    # A thick web with few bars fails about as it cracks, and a thin one between large columns strains further.
    cracking = min(cracking_shear(wall, axial_load), 0.9 * strength)
    peak_strain = max(PEAK_SHEAR_STRAIN, 2 * strength / rigidity)
    points = (height * cracking / rigidity, cracking), (height * peak_strain, strength)
    return OriginOriented(points=points, hardening=HARDENING)
