"""The paper's Tables 1 and 2, and the column that each entry describes."""

import math
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import GRAVITY, MM
from taishin.settings import ConcreteStrength, Length, Positive, SectionSize, Settings, SteelStrength, problem_at

Code = Literal["JSCE", "Caltrans", "EC8", "NZ"]
Bars = Annotated[str, Field(pattern=r"^[1-9]\d*-D\d+(\+[1-9]\d*-D\d+)*$")]


class Details(Settings):
    """What the paper leaves open."""

    bar_inset: SectionSize
    """From a face to the centre of the main bars (m)."""
    hardening: Positive
    """The slope of the bars after yield over Young's modulus."""
    density: Positive
    """Of the shaft (kg/m3)."""


class Design(Settings):
    side: SectionSize
    bars: Bars
    bar_percent: Positive
    hoops: Bars
    hoop_percent: Positive


def _groups(bars: str) -> list[tuple[int, str]]:
    return [(int(group.partition("-")[0]), group.partition("-")[2]) for group in bars.split("+")]


class Designs(Settings):
    top_weight: Positive
    concrete_strength: ConcreteStrength
    yield_strength: SteelStrength
    heights: dict[str, Length]
    bar_areas: dict[str, Positive]
    designs: dict[str, dict[Code, Design]]

    @model_validator(mode="after")
    def _is_complete(self) -> Self:
        for case, by_code in self.designs.items():
            if case not in self.heights or len(by_code) < 4:
                raise problem_at(["designs", case], "needs an entry in heights, and a pier for each of the four codes")
            for code, design in by_code.items():
                if unknown := {size for _, size in _groups(f"{design.bars}+{design.hoops}")} - set(self.bar_areas):
                    raise problem_at(["designs", case, code], f"{min(unknown)} is not in bar_areas")
                if sum(count for count, _ in _groups(design.bars)) % 4:
                    raise problem_at(["designs", case, code, "bars"], "cannot be shared evenly among four faces")
        return self

    def area(self, bars: str) -> float:
        return sum(count * self.bar_areas[size] * MM**2 for count, size in _groups(bars))

    def column(self, case: str, code: Code, details: Details) -> dict[str, Any]:
        """As a model file holds it. The main bars lie evenly in one ring."""
        design = self.designs[case][code]
        count = sum(count for count, _ in _groups(design.bars))
        bar, gaps, ratio = self.area(design.bars) / count, count // 4, design.hoop_percent / 100
        pitch = (design.side - 2 * details.bar_inset) / gaps
        layers = [(details.bar_inset + i * pitch, bar * (gaps + 1 if i in (0, gaps) else 2)) for i in range(gaps + 1)]
        return {
            "kind": "column",
            "title": f"Case {case}, {code}",
            "height": self.heights[case],
            "width": design.side,
            "depth": design.side,
            "axial_load": self.top_weight,
            "top_mass": self.top_weight / GRAVITY,
            "density": details.density,
            "damping": {"ratio": 0.0},
            "concrete": {"strength": self.concrete_strength},
            "bars": {
                "yield_strength": self.yield_strength,
                "layers": layers,
                "diameter": math.sqrt(4 * bar / math.pi),
                "hardening": details.hardening,
            },
            "hoops": {
                "yield_strength": self.yield_strength,
                "ratio": ratio,
                "spacing": self.area(design.hoops) / (design.side * ratio),
            },
        }
