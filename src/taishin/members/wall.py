"""One storey of an RC wall between two boundary columns, and its strengths by design formulas."""

import math
from dataclasses import dataclass
from typing import Annotated, Self

from pydantic import model_validator

from taishin.members.rc_strengths import moment_about_column
from taishin.settings import (
    AxialLoad,
    BarArea,
    ConcreteStrength,
    Force,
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
"""The strain at which concrete reaches its strength."""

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
    axial_load: AxialLoad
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
        """The distance between the centres of the columns."""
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
        """The yield force of the web's vertical bars. It is zero if they are not given."""
        ratio = self.web_vertical_ratio or 0
        return ratio * self.thickness * self.clear_length * self.web_yield_strength

    @property
    def flexural_strength(self) -> float:
        """The moment about the compression column's centre when all the other bars yield."""
        column_force = (self.column_bar_area or 0) * self.bar_yield_strength
        return moment_about_column(column_force, self.web_yield_force, self.axial_load, self.length)


class Wall(WallSection):
    """A row of a wall table."""

    height: Length
    """Of the storey."""
    inflection_height: Length
    """From the base to where the moment is zero: the base moment over the shear."""
    web_ratio: WebRatio
    """Area of the web's horizontal bars over that of the web's vertical section."""
    flexural_shear: Force | None = None
    """The lateral force at flexural strength, in N. Without it, it comes from the bars and the axial load."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        if self.flexural_shear is None and not self.has_bars:
            cause = "needs a number, unless column_bar_area and web_vertical_ratio have"
            raise problem_at(["flexural_shear"], cause)
        if self.flexural_shear and self.shear_stress_ratio < _LEAST_SHEAR_STRESS_RATIO:
            cause = "is far too small for this wall; is it in kN? Write 500 kN as 500e3"
            raise problem_at(["flexural_shear"], cause)
        if self.inflection_height <= self.height / 2:
            cause = "must be over half the height, so that the base yields first"
            raise problem_at(["inflection_height"], cause)
        return self

    @property
    def shear_at_flexural_strength(self) -> float:
        """As given, or else from the bars and the axial load, in N."""
        if self.flexural_shear:
            return self.flexural_shear
        return self.flexural_strength / self.inflection_height

    @property
    def shear_stress_ratio(self) -> float:
        """The mean shear stress at flexural strength, over the concrete's strength."""
        shear_area = self.thickness * self.length
        return self.shear_at_flexural_strength / (shear_area * self.concrete_strength)

    @property
    def shear_span_ratio(self) -> float:
        return self.inflection_height / self.length


@dataclass(frozen=True)
class TrussAndArch:
    """The shear strength of a wall, as the sum of a truss and an arch.

    This is the lower-bound formula of the AIJ's 1990 ultimate-strength guideline, with cot φ = 1.
    """

    truss_area: float
    """`t lb`: the thickness times the equivalent length of the truss."""
    arch_area: float
    """`t la tan θ`, with the equivalent length `la` and the angle `θ` of the arch."""
    web_stress: float
    """`ps σsy`: the ratio of the web's horizontal bars times their yield strength."""
    concrete_strength: float

    @classmethod
    def of(cls, wall: Wall, shear: float) -> Self:
        """The truss and the arch of a wall under the lateral force `shear`, in N."""
        arch_gain, truss_gain = _lengths_from_column(wall, shear)
        arch_length = wall.length + arch_gain
        truss_length = wall.length + truss_gain
        slenderness = wall.height / arch_length
        tan_theta = math.hypot(slenderness, 1) - slenderness
        return cls(
            truss_area=wall.thickness * truss_length,
            arch_area=wall.thickness * arch_length * tan_theta,
            web_stress=wall.web_ratio * wall.web_yield_strength,
            concrete_strength=wall.concrete_strength,
        )

    def strength(self, effectiveness: float) -> float:
        """The shear strength in N, if the concrete reaches `effectiveness` times its strength.

        The truss takes the stress that the web's bars can balance, and the arch takes the rest.
        """
        available_stress = effectiveness * self.concrete_strength / 2
        truss_stress = min(self.web_stress, available_stress)
        arch_stress = available_stress - truss_stress
        return self.truss_area * truss_stress + self.arch_area * arch_stress

    def effectiveness_for(self, shear: float) -> float:
        """The effectiveness at which `strength` equals `shear`."""
        truss_stress = min(self.web_stress, shear / self.truss_area)
        arch_stress = (shear - self.truss_area * truss_stress) / self.arch_area
        return 2 * (truss_stress + arch_stress) / self.concrete_strength


def _lengths_from_column(wall: Wall, shear: float) -> tuple[float, float]:
    """The lengths of web that the compression column adds to the arch and to the truss.

    The axial load, and the moment at the top of the storey, use up a part of that column. Only the
    rest of its area counts.
    """
    thickness = wall.thickness
    depth = wall.column_depth
    top_moment = shear * (wall.inflection_height - wall.height)
    column_load = wall.axial_load + top_moment / wall.length
    spare_area = max(wall.column_area - column_load / wall.concrete_strength, 0)
    spare_area = min(spare_area, 3 * thickness * depth)
    if spare_area <= thickness * depth:
        gain = spare_area / thickness
        return gain, gain
    arch_gain = (depth + math.sqrt(spare_area * depth / thickness)) / 2
    return arch_gain, depth
