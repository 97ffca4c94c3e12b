"""One storey of an RC wall between two boundary columns, and its strengths by the design formulas."""

import math
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from taishin.members.rc_strengths import moment_about_column
from taishin.settings import (
    BarArea,
    ConcreteStrength,
    Length,
    NonNegative,
    Plausible,
    Positive,
    SectionSize,
    Settings,
    SteelStrength,
    problem_at,
)

PEAK_STRAIN = 0.002
"""Of concrete, at its strength."""

WebRatio = Annotated[NonNegative, Plausible("", 0, 0.06, "0.25% as 0.0025")]
_LEAST_SHEAR_STRESS_RATIO = 5e-4


class WallSection(Settings):
    """The horizontal section of a wall, and the weight on it."""

    thickness: Annotated[Positive, Plausible("m", 0.005, 3, "180 mm as 0.18")]
    """Of the web."""
    clear_length: Length
    """Of the web, between the columns' faces."""
    column_depth: SectionSize
    """Along the wall."""
    column_width: SectionSize
    """Across the wall."""
    concrete_strength: ConcreteStrength
    """In compression."""
    bar_yield_strength: SteelStrength
    """Of the columns' main bars."""
    web_yield_strength: SteelStrength
    """Of the web's bars, both ways."""
    axial_load: float
    """On the whole wall, in N, positive in compression."""
    column_bar_area: BarArea | None = None
    """Of all the main bars of one column."""
    web_vertical_ratio: WebRatio | None = None
    """Area of the web's vertical bars over that of the web."""

    @model_validator(mode="after")
    def _can_stand(self) -> Self:
        if (self.column_bar_area or 0) > 0.15 * self.column_area:
            raise problem_at(["column_bar_area"], "is over 15% of the column's area; is it in m2?")
        if self.axial_load >= self.area * self.concrete_strength:
            raise problem_at(["axial_load"], "would crush the whole section")
        if self.has_bars and self.flexural_strength <= 0:
            raise problem_at(["axial_load"], "leaves the bars no flexural strength")
        return self

    @property
    def length(self) -> float:
        """Between the columns' centres."""
        return self.clear_length + self.column_depth

    @property
    def column_area(self) -> float:
        return self.column_depth * self.column_width

    @property
    def area(self) -> float:
        return 2 * self.column_area + self.thickness * self.clear_length

    @property
    def has_bars(self) -> bool:
        return self.column_bar_area is not None and self.web_vertical_ratio is not None

    @property
    def web_yield_force(self) -> float:
        """Of the web's vertical bars, or zero where they are not given."""
        return (self.web_vertical_ratio or 0) * self.thickness * self.clear_length * self.web_yield_strength

    @property
    def flexural_strength(self) -> float:
        """The moment about the compression column's centre when all the other bars yield."""
        column = (self.column_bar_area or 0) * self.bar_yield_strength
        return moment_about_column(column, self.web_yield_force, self.axial_load, self.length)


class Wall(WallSection):
    """A row of a wall table."""

    height: Length
    """Of the storey."""
    inflection_height: Length
    """From the base to where the moment is zero: the base moment over the shear."""
    web_ratio: WebRatio
    """Area of the web's horizontal bars over that of the web's vertical section."""
    flexural_shear: Positive | None = None
    """The lateral force at flexural strength, in N. Without it, it comes from the bars and the axial load."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.flexural_shear is None and not self.has_bars:
            raise problem_at(["flexural_shear"], "needs a number, unless column_bar_area and web_vertical_ratio have")
        if self.flexural_shear and self.shear_stress_ratio < _LEAST_SHEAR_STRESS_RATIO:
            raise problem_at(["flexural_shear"], "is far too small for this wall; is it in kN? Write 500 kN as 500e3")
        if self.inflection_height <= self.height / 2:
            raise problem_at(["inflection_height"], "must be over half the height, so that the base yields first")
        return self

    @property
    def shear_at_flexural_strength(self) -> float:
        return self.flexural_shear or self.flexural_strength / self.inflection_height

    @property
    def shear_stress_ratio(self) -> float:
        """The mean shear stress at flexural strength, over the concrete's strength."""
        return self.shear_at_flexural_strength / (self.thickness * self.length * self.concrete_strength)

    @property
    def shear_span_ratio(self) -> float:
        return self.inflection_height / self.length


@dataclass(frozen=True)
class TrussAndArch:
    """Shear strength by the lower-bound formula of the AIJ's 1990 ultimate-strength guideline, with cot φ = 1."""

    truss_area: float
    """t lb."""
    arch_area: float
    """t la tan θ."""
    web_stress: float
    """ps σsy."""
    concrete_strength: float

    @classmethod
    def of(cls, wall: Wall, shear: float) -> Self:
        """Under the lateral force `shear`, whose moment at the storey's top uses up part of the compression column."""
        thickness, depth = wall.thickness, wall.column_depth
        column_load = wall.axial_load + shear * (wall.inflection_height - wall.height) / wall.length
        spare_area = min(max(wall.column_area - column_load / wall.concrete_strength, 0), 3 * thickness * depth)
        if spare_area <= thickness * depth:
            arch_gain = truss_gain = spare_area / thickness
        else:
            arch_gain, truss_gain = (depth + math.sqrt(spare_area * depth / thickness)) / 2, depth
        arch_length = wall.length + arch_gain
        slenderness = wall.height / arch_length
        return cls(
            truss_area=thickness * (wall.length + truss_gain),
            arch_area=thickness * arch_length * (math.hypot(slenderness, 1) - slenderness),
            web_stress=wall.web_ratio * wall.web_yield_strength,
            concrete_strength=wall.concrete_strength,
        )

    def strength(self, effectiveness: float) -> float:
        available = effectiveness * self.concrete_strength / 2
        truss = min(self.web_stress, available)
        return self.truss_area * truss + self.arch_area * (available - truss)

    def effectiveness_for(self, shear: float) -> float:
        """The inverse of `strength`."""
        truss = min(self.web_stress, shear / self.truss_area)
        return 2 * (truss + (shear - self.truss_area * truss) / self.arch_area) / self.concrete_strength
