"""Design shear capacity in the plastic hinge of a rectangular pier, by four codes of the 1990s.

Each takes the section, the axial compression (N) and the design moment (N m), and works in MPa, m and MN.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass

from taishin.constants import MPA
from taishin.members.column_section import ColumnSection


@dataclass(frozen=True)
class ShearCapacity:
    """In N, with the code's factors in."""

    concrete: float
    hoops: float
    limit: float
    """Where the web crushes."""

    @property
    def total(self) -> float:
        return min(self.concrete + self.hoops, self.limit)


def _in_newtons(concrete: float, hoops: float, limit: float) -> ShearCapacity:
    return ShearCapacity(concrete * MPA, hoops * MPA, limit * MPA)


def _web(section: ColumnSection) -> tuple[float, float, float]:
    """The effective depth, the web area `b d`, and the ratio of the bars in the outer quarter of the depth."""
    depth = max(place for place, _ in section.bars.layers)
    tension = sum(area for place, area in section.bars.layers if place >= min(0.75 * section.depth, depth))
    return depth, section.width * depth, tension / (section.width * depth)


def _axial_ratio(section: ColumnSection, axial_load: float) -> float:
    return axial_load / (section.area * section.concrete.strength)


def jsce(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """JSCE Standard Specification, 1996: γc = 1.3, and γb = 1.3 on the concrete and 1.15 on the hoops."""
    depth, web, steel_ratio = _web(section)
    strength = section.concrete.strength / MPA / 1.3
    decompression = axial_load * section.depth / 6 / moment
    axial = min(1 + decompression, 2.0) if axial_load >= 0 else max(1 + 2 * decompression, 0.0)
    factors = min(depth**-0.25, 1.5) * min((100 * steel_ratio) ** (1 / 3), 1.5) * axial
    concrete = factors * min(0.20 * strength ** (1 / 3), 0.72) * web / 1.3
    hoops = section.hoops.ratio * min(section.hoops.yield_strength / MPA, 400) * (web / 1.15) / 1.15
    return _in_newtons(concrete, hoops, min(1.25 * math.sqrt(strength), 7.8) * web / 1.3)


def caltrans(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """Caltrans Bridge Design Specifications, 1990: φ = 0.85, and no concrete share below an axial ratio of 0.1."""
    web, root = _web(section)[1], math.sqrt(section.concrete.strength / MPA)
    concrete = 0.166 * root * web if _axial_ratio(section, axial_load) > 0.1 else 0.0
    hoops = section.hoops.ratio * section.hoops.yield_strength / MPA * web
    return _in_newtons(0.85 * concrete, 0.85 * hoops, 0.85 * (concrete + 0.664 * root * web))


def ec8(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """Eurocode 8 part 2, ENV 1998-2:1994: γc = 1.5, γs = 1.15, and no concrete share up to an axial ratio of 0.1."""
    strength, core = section.concrete.strength / MPA, math.prod(section.core)
    basic_stress = 0.25 * 0.21 * strength ** (2 / 3) / 1.5
    concrete = 2.5 * basic_stress * core if _axial_ratio(section, axial_load) > 0.1 else 0.0
    hoops = section.hoops.ratio * section.hoops.yield_strength / MPA / 1.15 * 0.9 * _web(section)[1]
    return _in_newtons(concrete, hoops, 0.275 * max(0.7 - strength / 200, 0.5) * strength / 1.5 * core)


def nz(section: ColumnSection, axial_load: float, moment: float) -> ShearCapacity:
    """NZS 3101:1995: φ = 1, as in capacity design, and a concrete share that grows from an axial ratio of 0.1."""
    (_, web, steel_ratio), strength = _web(section), section.concrete.strength / MPA
    basic_stress = min(max(0.07 + 10 * steel_ratio, 0.08), 0.2) * math.sqrt(strength)
    concrete = 4 * basic_stress * math.sqrt(max(_axial_ratio(section, axial_load) - 0.1, 0.0)) * web
    hoops = section.hoops.ratio * section.hoops.yield_strength / MPA * web
    return _in_newtons(concrete, hoops, min(0.2 * strength, 1.1 * math.sqrt(strength), 9.0) * web)


CODES: dict[str, Callable[[ColumnSection, float, float], ShearCapacity]] = {
    "JSCE": jsce,
    "Caltrans": caltrans,
    "EC8": ec8,
    "NZ": nz,
}
