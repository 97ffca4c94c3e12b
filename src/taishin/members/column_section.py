"""The section of a rectangular RC column, and the one set of rules that gives its laws (docs/column.md)."""

import math
from itertools import pairwise
from typing import Annotated, Self

from pydantic import Field, model_validator

from taishin.constants import MPA
from taishin.hysteresis.cracked_concrete import CrackedConcrete
from taishin.hysteresis.steel import Steel
from taishin.settings import (
    Area,
    ConcreteStrength,
    Plausible,
    Positive,
    SectionSize,
    Settings,
    SteelStrength,
    Thickness,
    problem_at,
)

BAR_MODULUS = 200e9
"""As the codes outside Japan take it, whose formulas these are."""
LARGEST_BAR = 0.051


class ColumnConcrete(Settings):
    strength: ConcreteStrength
    """Of cylinders in compression (Pa)."""
    modulus: Annotated[Positive, Plausible("Pa", 3e9, 1e11, "25 GPa as 25e9")] | None = None
    """Young's modulus (Pa); 4700 √fc in MPa if left out."""

    @property
    def young(self) -> float:
        return self.modulus or 4700 * math.sqrt(self.strength * MPA)


class ColumnBars(Settings):
    yield_strength: SteelStrength
    """Of the main bars (Pa)."""
    layers: Annotated[list[tuple[SectionSize, Area]], Field(min_length=1)]
    """Each layer's depth from the face at -x (m), and its area (m2)."""
    diameter: Thickness | None = None
    """Of a bar (m), which sets its slip out of the footing. If left out, the largest layer is taken as three bars."""
    hardening: Annotated[float, Field(ge=0.001, le=0.1)] = 0.01
    """The slope after yield over Young's modulus."""

    @property
    def size(self) -> float:
        return self.diameter or min(math.sqrt(4 * max(area for _, area in self.layers) / (3 * math.pi)), LARGEST_BAR)

    @property
    def area(self) -> float:
        return sum(area for _, area in self.layers)


class ColumnHoops(Settings):
    yield_strength: SteelStrength
    """Of the hoops (Pa)."""
    ratio: Annotated[float, Field(ge=0, le=0.1)]
    """The area of the legs along the load over width times spacing. A ratio, not a percentage."""
    spacing: SectionSize
    """Along the column (m)."""


class ColumnSection(Settings):
    width: SectionSize
    """Across the load (m)."""
    depth: SectionSize
    """Along the load (m)."""
    concrete: ColumnConcrete
    """The concrete."""
    bars: ColumnBars
    """The main bars."""
    hoops: ColumnHoops
    """The hoops, taken as the same over the whole height."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        for index, (depth, _) in enumerate(self.bars.layers):
            if depth >= self.depth:
                raise problem_at(["bars", "layers", index], f"lies outside the section, which is {self.depth:g} m deep")
        if (ratio := self.bars.area / self.area) > 0.15:
            raise problem_at(["bars", "layers"], f"make up {ratio:.0%} of the section; areas are in m2")
        return self

    @property
    def area(self) -> float:
        return self.width * self.depth

    @property
    def squash_load(self) -> float:
        return self.concrete.strength * self.area + self.bars.yield_strength * self.bars.area

    @property
    def cover(self) -> float:
        """To the centre line of the hoops, which are taken as half as thick as the bars."""
        to_bars = min(min(depth, self.depth - depth) for depth, _ in self.bars.layers)
        return min(max(to_bars - 0.75 * self.bars.size, 0.3 * to_bars), 0.25 * min(self.width, self.depth))

    @property
    def core(self) -> tuple[float, float]:
        """Its width and depth."""
        return self.width - 2 * self.cover, self.depth - 2 * self.cover

    @property
    def confining_stress(self) -> float:
        """The hoops' pressure at yield, less the arching between them and between bars (Mander et al.)."""
        (width, depth), hoops = self.core, self.hoops
        places = sorted(place for place, _ in self.bars.layers)
        gaps = [max(b - a - self.bars.size, 0.0) for a, b in pairwise(places)] or [depth]
        in_plan = 1 - 2 / 3 * sum(gap**2 for gap in gaps) / depth**2
        in_height = max(1 - hoops.spacing / (2 * width), 0.0) * max(1 - hoops.spacing / (2 * depth), 0.0)
        return max(in_plan, 0.0) * in_height * hoops.ratio * self.width / width * hoops.yield_strength

    @property
    def crack_spacing(self) -> float:
        """Of diagonal cracks: 0.3 m where there are enough hoops to spread them, else the lever arm."""
        enough = self.hoops.ratio * self.hoops.yield_strength >= 0.06 * math.sqrt(self.concrete.strength * MPA)
        return min(0.72 * self.depth, max(0.3, self.hoops.spacing) if enough else math.inf)

    @property
    def slip_length(self) -> float:
        """The length of bar whose stretch stands for its slip out of the footing (Paulay and Priestley)."""
        return 0.022 * self.bars.yield_strength / MPA * self.bars.size

    def bar_law(self) -> Steel:
        return Steel(strength=self.bars.yield_strength, modulus=BAR_MODULUS, hardening=self.bars.hardening)

    def hoop_law(self) -> Steel:
        return Steel(strength=self.hoops.yield_strength, modulus=BAR_MODULUS)

    def cover_law(self, length: float) -> CrackedConcrete:
        """Plain concrete, whose crushing takes its fracture energy (Nakamura and Higai) over an element's `length`."""
        strength, modulus = self.concrete.strength, self.concrete.young
        fracture_energy = 8.8e3 * math.sqrt(strength / MPA)
        tensile_strength = 0.33 * math.sqrt(strength * MPA)
        return CrackedConcrete(
            strength=strength,
            modulus=modulus,
            peak_strain=max(0.7e-3 * (strength / MPA) ** 0.31, 1.3 * strength / modulus),
            softening_strain=fracture_energy / strength / length,
            residual=0.0,
            tensile_strength=tensile_strength,
            debonding_strain=max(self.bars.yield_strength / BAR_MODULUS, 2 * tensile_strength / modulus),
        )

    def core_law(self, length: float) -> CrackedConcrete:
        """Mander's confined peak. The hoops add Kent and Park's softening strain over a gauge of one core width."""
        plain, side = self.cover_law(length), min(self.core)
        pressure = min(self.confining_stress / plain.strength, 0.3)
        gain = 2.254 * math.sqrt(1 + 7.94 * pressure) - 2 * pressure - 1.254
        volume_ratio = 2 * self.hoops.ratio * self.width / self.core[0]
        from_hoops = 0.75 * volume_ratio * math.sqrt(side / self.hoops.spacing) * side / length
        return plain.model_copy(
            update={
                "strength": gain * plain.strength,
                "peak_strain": (1 + 5 * (gain - 1)) * plain.peak_strain,
                "softening_strain": plain.softening_strain + from_hoops,
                "residual": 0.2,
            }
        )
