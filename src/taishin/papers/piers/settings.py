"""The paper's Tables 1 and 2, and the details that it leaves open."""

from typing import Annotated, Literal, NamedTuple, Self, get_args

from pydantic import Field, model_validator

from taishin.constants import MM
from taishin.settings import (
    ConcreteStrength,
    Force,
    Length,
    Positive,
    Ratio,
    SectionSize,
    Settings,
    SteelStrength,
    Unit,
    problem_at,
)

Code = Literal["JSCE", "Caltrans", "EC8", "NZ"]
Bars = Annotated[str, Field(pattern=r"^[1-9]\d*-D\d+(\+[1-9]\d*-D\d+)*$")]
"""Counts and sizes of bars, such as `40-D51` or `4-D19+6-D16`."""


class Details(Settings):
    """What the paper leaves open."""

    bar_inset: SectionSize
    """From a face to the centre of the main bars (m)."""
    hardening: Ratio
    """The slope of the bars after yield over Young's modulus."""
    density: Annotated[Positive, Unit("kg/m3")] | None
    """Of the shaft (kg/m3). With null, it has no mass and no weight."""
    refinement: Annotated[int, Field(ge=1, le=4)] = 1
    """Cuts each element of the mesh into this many along each side."""


class Design(Settings):
    """One pier of Table 2."""

    side: SectionSize
    """Of the square section (m)."""
    bars: Bars
    """All the main bars."""
    bar_percent: Positive
    """The printed ratio of the main bars."""
    hoops: Bars
    """The legs of one set of hoops."""
    hoop_percent: Positive
    """The printed ratio of the hoops."""


class BarGroup(NamedTuple):
    number: int
    size: str


def bar_groups(bars: str) -> list[BarGroup]:
    """The groups in a text such as `4-D19+6-D16`."""
    groups = []
    for group in bars.split("+"):
        number, size = group.split("-")
        groups.append(BarGroup(int(number), size))
    return groups


def bar_count(bars: str) -> int:
    return sum(group.number for group in bar_groups(bars))


class Designs(Settings):
    """Tables 1 and 2."""

    top_weight: Force
    """In N."""
    concrete_strength: ConcreteStrength
    yield_strength: SteelStrength
    """Of the main bars and the hoops."""
    heights: dict[str, Length]
    """By case (m)."""
    bar_areas: dict[str, Positive]
    """Of one bar, by its size (mm2)."""
    designs: dict[str, dict[Code, Design]]
    """By case and code."""

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for case, by_code in self.designs.items():
            if case not in self.heights or len(by_code) < len(get_args(Code)):
                raise problem_at(["designs", case], "needs an entry in heights, and a pier for each of the four codes")
            for code, design in by_code.items():
                groups = bar_groups(design.bars) + bar_groups(design.hoops)
                unknown_sizes = [group.size for group in groups if group.size not in self.bar_areas]
                if unknown_sizes:
                    raise problem_at(["designs", case, code], f"{min(unknown_sizes)} is not in bar_areas")
                if bar_count(design.bars) % 4 != 0:
                    raise problem_at(["designs", case, code, "bars"], "cannot be shared evenly among four faces")
        return self

    def area(self, bars: str) -> float:
        """The total area of these bars, in m2."""
        return sum(group.number * self.bar_areas[group.size] * MM**2 for group in bar_groups(bars))
