"""The section of a rectangular RC column, and the rules that give its laws.

The laws of Kimata et al. were in a lost figure. These are ours, and one set of rules gives them for every column and
pier. Stresses are in MPa and lengths in mm.

- Compression: Sargin's curve from the modulus `4700 √fc` to the peak at `0.0007 fc^0.31`, and then a falling line. It
  unloads on a line whose slope falls with the root of the largest shortening.
- Crushing: the fall takes the fracture energy `8.8 √fc` (Nakamura and Higai) over the element's height, so it does not
  depend on the mesh. Cover falls to zero, and the core to a fifth of its strength.
- Confinement: Mander's peak, with the arching between hoops and between bars. The hoops add Kent and Park's softening
  strain over a gauge of one core width.
- Softening by cracks: the strength falls by `1 / (1 + 0.27 (ε1 / ε0 - 0.37))`, to 0.3 at the least (Vecchio and
  Collins).
- Tension: cracking at `0.33 √fc`. Bond then carries a stress that is halved at a further strain of 0.0005, and is gone
  when the bars yield. Cracks close towards the permanent shortening.
- Interlock: an inclined crack goes on carrying tension while its shear stays within `0.18 √fc / (0.31 + 24 w / 36)`,
  with `w` its width. Cracks are 300 apart where there are enough hoops to spread them.
- Bars and hoops: `law: steel`, with a modulus of 200 GPa and 1 % hardening.
"""

import math
from itertools import pairwise
from typing import Self

from pydantic import ValidationInfo, field_validator, model_validator

from taishin.constants import MPA
from taishin.hysteresis.cracked_concrete import CrackedConcrete
from taishin.hysteresis.steel import Steel
from taishin.members.column_materials import MOST_HOOP_RATIO, ColumnConcrete, ColumnHoops, LayeredBars
from taishin.settings import (
    SectionSize,
    Settings,
    problem_at,
)

BAR_MODULUS = 200e9
"""In Pa. The formulas here come from codes outside Japan, which take this value."""


class ColumnSection(Settings):
    width: SectionSize
    """Across the load (m)."""
    depth: SectionSize
    """Along the load (m)."""
    concrete: ColumnConcrete
    """The concrete."""
    bars: LayeredBars
    """The main bars."""
    hoops: ColumnHoops
    """The hoops, taken as the same over the whole height."""

    @field_validator("bars")
    @classmethod
    def _in_layers_that_fit(cls, bars: LayeredBars, earlier: ValidationInfo) -> LayeredBars:
        if not {"width", "depth"} <= earlier.data.keys():
            return bars  # A size is wrong, and has its own message.
        return bars.placed_in(earlier.data["width"], earlier.data["depth"])

    @model_validator(mode="after")
    def _holds_its_hoops(self) -> Self:
        if self.hoop_ratio > MOST_HOOP_RATIO:
            raise problem_at(["hoops", "area"], f"gives a ratio of {self.hoop_ratio:.0%}; it is in m2, of one set")
        return self

    @property
    def hoop_ratio(self) -> float:
        """The area of the legs along the load over width times spacing."""
        if self.hoops.area is None:
            return self.hoops.ratio or 0.0
        return self.hoops.area / (self.width * self.hoops.spacing)

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def squash_load(self) -> float:
        return self.concrete.strength * self.area + self.bars.yield_strength * self.bars.whole_area

    @property
    def cover(self) -> float:
        """The distance from a face to the centre line of the hoops, in m.

        The hoops are taken as half as thick as the bars.
        """
        to_bars = min(min(depth, self.depth - depth) for depth, _ in self.bars.layers)
        to_hoops = max(to_bars - 0.75 * self.bars.size, 0.3 * to_bars)
        return min(to_hoops, 0.25 * min(self.width, self.depth))

    @property
    def core(self) -> tuple[float, float]:
        """The width and the depth within the hoops, in m."""
        return self.width - 2 * self.cover, self.depth - 2 * self.cover

    @property
    def confining_stress(self) -> float:
        """The effective pressure of the hoops at yield, in Pa (Mander et al.).

        The concrete arches between the bars in plan, and between the hoops in height. Only the
        share within those arches is confined.
        """
        core_width, core_depth = self.core
        hoops = self.hoops

        depths = sorted(depth for depth, _ in self.bars.layers)
        gaps = [max(far - near - self.bars.size, 0.0) for near, far in pairwise(depths)]
        if not gaps:
            gaps = [core_depth]
        in_plan = max(1 - 2 / 3 * sum(gap**2 for gap in gaps) / core_depth**2, 0.0)

        across_width = max(1 - hoops.spacing / (2 * core_width), 0.0)
        across_depth = max(1 - hoops.spacing / (2 * core_depth), 0.0)
        in_height = across_width * across_depth

        effectiveness = in_plan * in_height
        return effectiveness * self.hoop_ratio * self.width / core_width * hoops.yield_strength

    @property
    def crack_spacing(self) -> float:
        """The spacing of diagonal cracks, in m.

        It is the lever arm, unless there are enough hoops to spread the cracks. Then it is 0.3 m,
        or the spacing of the hoops if that is larger.
        """
        lever_arm = 0.72 * self.depth
        hoop_stress = self.hoop_ratio * self.hoops.yield_strength
        if hoop_stress >= 0.06 * math.sqrt(self.concrete.strength * MPA):
            return min(lever_arm, max(0.3, self.hoops.spacing))
        return lever_arm

    @property
    def slip_length(self) -> float:
        """The length of bar whose stretch equals its slip out of the footing, in m.

        The formula is Paulay and Priestley's.
        """
        return 0.022 * self.bars.yield_strength / MPA * self.bars.size

    def bar_law(self) -> Steel:
        bars = self.bars
        return Steel(strength=bars.yield_strength, modulus=BAR_MODULUS, hardening=bars.hardening)

    def hoop_law(self) -> Steel:
        return Steel(strength=self.hoops.yield_strength, modulus=BAR_MODULUS)

    def cover_law(self, length: float) -> CrackedConcrete:
        """Plain concrete, in an element of this `length` (m).

        Its crushing takes the fracture energy of Nakamura and Higai, spread over that length.
        """
        strength = self.concrete.strength
        modulus = self.concrete.young
        peak_strain = max(0.7e-3 * (strength / MPA) ** 0.31, 1.3 * strength / modulus)
        fracture_energy = 8.8e3 * math.sqrt(strength / MPA)
        tensile_strength = 0.33 * math.sqrt(strength * MPA)
        bar_yield_strain = self.bars.yield_strength / BAR_MODULUS
        return CrackedConcrete(
            strength=strength,
            modulus=modulus,
            peak_strain=peak_strain,
            softening_strain=fracture_energy / strength / length,
            residual=0.0,
            tensile_strength=tensile_strength,
            debonding_strain=max(bar_yield_strain, 2 * tensile_strength / modulus),
        )

    def core_law(self, length: float) -> CrackedConcrete:
        """Confined concrete, in an element of this `length` (m).

        Its peak is Mander's. The hoops add Kent and Park's softening strain, which is taken to act
        over a gauge length of one core width.
        """
        plain = self.cover_law(length)
        pressure_ratio = min(self.confining_stress / plain.strength, 0.3)
        strength_gain = 2.254 * math.sqrt(1 + 7.94 * pressure_ratio) - 2 * pressure_ratio - 1.254

        core_width, core_depth = self.core
        short_side = min(core_width, core_depth)
        volume_ratio = 2 * self.hoop_ratio * self.width / core_width
        hoop_softening = 0.75 * volume_ratio * math.sqrt(short_side / self.hoops.spacing)
        return plain.model_copy(
            update={
                "strength": strength_gain * plain.strength,
                "peak_strain": (1 + 5 * (strength_gain - 1)) * plain.peak_strain,
                "softening_strain": plain.softening_strain + hoop_softening * short_side / length,
                "residual": 0.2,
            }
        )
