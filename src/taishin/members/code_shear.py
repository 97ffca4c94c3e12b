"""Design shear capacity in the plastic hinge of a rectangular pier, by four codes of the 1990s.

- JSCE Standard Specification, 1996: γc = 1.3, and γb = 1.3 on the concrete and 1.15 on the hoops. The concrete's share
  has the size, bar and axial factors.
- Caltrans Bridge Design Specifications, 1990: φ = 0.85. The concrete has no share up to an axial load ratio of 0.1.
- ENV 1998-2:1994 (EC8): γc = 1.5 and γs = 1.15. The concrete has no share up to 0.1.
- NZS 3101:1995: φ = 1, as in capacity design. The concrete's share grows from 0.1.

They have not been checked against the codes' own texts, so do not use them for design. Each function takes the section,
the axial compression (N) and the design moment (N m). Inside, it works in MPa, m and MN.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from taishin.constants import MPA
from taishin.members.column_section import ColumnSection


@dataclass(frozen=True)
class ShearCapacity:
    """The shares of the concrete and of the hoops, in N, with the code's factors included."""

    concrete: float
    hoops: float
    limit: float
    """The shear at which the web crushes."""

    @property
    def total(self) -> float:
        return min(self.concrete + self.hoops, self.limit)


def _in_newtons(concrete: float, hoops: float, limit: float) -> ShearCapacity:
    """The capacity from forces in MN."""
    return ShearCapacity(concrete * MPA, hoops * MPA, limit * MPA)


def _effective_depth(section: ColumnSection) -> float:
    """`d`, the depth of the furthest layer of bars."""
    return max(depth for depth, _ in section.bars.layers)


def _web_area(section: ColumnSection) -> float:
    """`b d`."""
    return section.width * _effective_depth(section)


def _tension_steel_ratio(section: ColumnSection) -> float:
    """The area of the bars in the outer quarter of the depth, over `b d`."""
    zone_start = min(0.75 * section.depth, _effective_depth(section))
    tension_area = sum(area for depth, area in section.bars.layers if depth >= zone_start)
    return tension_area / _web_area(section)


def _axial_ratio(section: ColumnSection, axial_load: float) -> float:
    return axial_load / (section.area * section.concrete.strength)


def _hoop_stress(section: ColumnSection) -> float:
    """The hoop ratio times the hoops' yield strength, in MPa."""
    return section.hoop_ratio * section.hoops.yield_strength / MPA


def jsce(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """JSCE Standard Specification, 1996.

    γc is 1.3. γb is 1.3 on the concrete and 1.15 on the hoops.
    """
    web_area = _web_area(section)
    design_strength = section.concrete.strength / MPA / 1.3

    # The factors for the depth, the tension steel and the axial load.
    beta_d = min(_effective_depth(section) ** -0.25, 1.5)
    beta_p = min((100 * _tension_steel_ratio(section)) ** (1 / 3), 1.5)
    decompression_moment = axial_load * section.depth / 6
    if axial_load >= 0:
        beta_n = min(1 + decompression_moment / moment, 2.0)
    else:
        beta_n = max(1 + 2 * (decompression_moment / moment), 0.0)
    basic_stress = min(0.20 * design_strength ** (1 / 3), 0.72)
    concrete = beta_d * beta_p * beta_n * basic_stress * web_area / 1.3

    # The lever arm is `z = d / 1.15`.
    hoop_strength = min(section.hoops.yield_strength / MPA, 400)
    hoops = section.hoop_ratio * hoop_strength * (web_area / 1.15) / 1.15

    crushing_stress = min(1.25 * math.sqrt(design_strength), 7.8)
    return _in_newtons(concrete, hoops, limit=crushing_stress * web_area / 1.3)


def caltrans(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """Caltrans Bridge Design Specifications, 1990.

    φ is 0.85. The concrete has no share up to an axial ratio of 0.1.
    """
    phi = 0.85
    web_area = _web_area(section)
    root_strength = math.sqrt(section.concrete.strength / MPA)
    concrete = 0.0
    if _axial_ratio(section, axial_load) > 0.1:
        concrete = 0.166 * root_strength * web_area
    hoops = _hoop_stress(section) * web_area
    limit = concrete + 0.664 * root_strength * web_area
    return _in_newtons(phi * concrete, phi * hoops, phi * limit)


def ec8(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """Eurocode 8 part 2, ENV 1998-2:1994.

    γc is 1.5 and γs is 1.15. The concrete has no share up to an axial ratio of 0.1.
    """
    gamma_c = 1.5
    gamma_s = 1.15
    strength = section.concrete.strength / MPA
    core_area = math.prod(section.core)
    basic_stress = 0.25 * 0.21 * strength ** (2 / 3) / gamma_c
    concrete = 0.0
    if _axial_ratio(section, axial_load) > 0.1:
        concrete = 2.5 * basic_stress * core_area
    hoops = _hoop_stress(section) / gamma_s * 0.9 * _web_area(section)
    effectiveness = max(0.7 - strength / 200, 0.5)
    limit = 0.275 * effectiveness * strength / gamma_c * core_area
    return _in_newtons(concrete, hoops, limit)


def nz(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """NZS 3101:1995.

    φ is 1, as in capacity design. The concrete's share grows from an axial ratio of 0.1.
    """
    web_area = _web_area(section)
    strength = section.concrete.strength / MPA
    steel_factor = min(max(0.07 + 10 * _tension_steel_ratio(section), 0.08), 0.2)
    basic_stress = steel_factor * math.sqrt(strength)
    axial_excess = max(_axial_ratio(section, axial_load) - 0.1, 0.0)
    concrete = 4 * basic_stress * math.sqrt(axial_excess) * web_area
    hoops = _hoop_stress(section) * web_area
    crushing_stress = min(0.2 * strength, 1.1 * math.sqrt(strength), 9.0)
    return _in_newtons(concrete, hoops, limit=crushing_stress * web_area)


CODES: dict[str, Callable[[ColumnSection, float, float], ShearCapacity]] = {
    "JSCE": jsce,
    "Caltrans": caltrans,
    "EC8": ec8,
    "NZ": nz,
}
