"""The concrete, bars and hoops of a `column` model. They have the words of an `rc_column`, and a few more."""

import math
from typing import Annotated, Any, Self

from pydantic import Field, model_validator

from taishin import grades
from taishin.constants import MPA
from taishin.members.rc_bars import COVER, BarCount, SomeBarArea
from taishin.members.rc_materials import ConcreteByStrength
from taishin.settings import (
    BarArea,
    Named,
    Plausible,
    Positive,
    SectionSize,
    Settings,
    SteelStrength,
    Thickness,
    Unit,
    problem_at,
    refuse_keys,
)

LARGEST_BAR = 0.051
"""The largest diameter that is assumed for a bar, in m."""
MOST_HOOP_RATIO = 0.1
_MOST_STEEL_RATIO = 0.15

_LayerArea = Annotated[Positive, Named("m2", 1e-7, 100, "3600 cm2 as 0.36", value_of=grades.bar_area)]


class ColumnConcrete(ConcreteByStrength):
    """Its grade or its strength alone will do, as in `concrete: FC24`."""

    modulus: Annotated[Positive, Plausible("Pa", 3e9, 1e11, "25 GPa as 25e9")] | None = None
    """Young's modulus (Pa); 4700 √fc in MPa if left out."""

    @property
    def young(self) -> float:
        """Young's modulus, in Pa."""
        return self.modulus or 4700 * math.sqrt(self.strength * MPA)


class LayeredBars(Settings):
    """Give `count` and `area` for one ring of equal bars, or else `layers`."""

    yield_strength: SteelStrength
    """Of the main bars, or their grade, such as `SD345`."""
    count: tuple[BarCount, BarCount] | None = None
    """In each face that the load stretches, and in each side face. Corner bars count in both."""
    area: SomeBarArea | None = None
    """Of one bar, such as `D25`."""
    cover: Thickness | None = None
    """From the face to the centre of the ring's bars; 0.05 m if left out."""
    layers: list[tuple[SectionSize, _LayerArea]] = Field(default_factory=list)
    """Each layer's depth from the face at -x, and its area, such as `4-D25`."""
    diameter: Thickness | None = None
    """Of a bar, for its slip out of the footing. Without it or `area`, the largest layer is taken as three bars."""
    hardening: Annotated[float, Field(ge=0.001, le=0.1), Unit("")] = 0.01
    """The slope after yield over Young's modulus."""

    @model_validator(mode="before")
    @classmethod
    def _have_places(cls, content: Any) -> Any:
        cause = "does not say where the bars lie; give `count` and `area`, or else `layers`"
        refuse_keys(content, {"tension_area": cause, "total_area": cause})
        return content

    @model_validator(mode="after")
    def _are_given_once(self) -> Self:
        for key in ("count", "area", "cover"):
            if self.layers and getattr(self, key) is not None:
                raise problem_at([key], "cannot stand beside `layers`; give one or the other")
        for key in ("count", "area"):
            if not self.layers and getattr(self, key) is None:
                raise problem_at([key], "is missing; give `count` and `area`, or else `layers`")
        return self

    def placed_in(self, width: float, depth: float) -> Self:
        """For the validator of a section: these bars as `layers`, if they fit."""
        placed = self if self.layers else self._ring_as_layers(width, depth)
        for index, (place, _) in enumerate(placed.layers):
            if place >= depth:
                raise problem_at(["layers", index], f"lies outside the section, which is {depth:g} m deep")
        steel_ratio = placed.whole_area / (width * depth)
        if steel_ratio > _MOST_STEEL_RATIO and self.layers:
            raise problem_at(["layers"], f"make up {steel_ratio:.0%} of the section; areas are in m2")
        if steel_ratio > _MOST_STEEL_RATIO:
            raise problem_at(["area"], f"makes the bars {steel_ratio:.0%} of the section; it is the area of one bar")
        return placed

    def _ring_as_layers(self, width: float, depth: float) -> Self:
        assert self.count
        assert self.area
        cover = self.cover or COVER
        if 2 * cover >= min(width, depth):
            raise problem_at(["cover"], "must be less than half the smaller side")
        bars_in_face, layer_count = self.count
        pitch = (depth - 2 * cover) / (layer_count - 1)
        layers = []
        for index in range(layer_count):
            is_face = index in (0, layer_count - 1)
            bars_in_layer = bars_in_face if is_face else 2
            layers.append((cover + index * pitch, bars_in_layer * self.area))
        diameter = self.diameter or math.sqrt(4 * self.area / math.pi)
        no_ring = {"count": None, "area": None, "cover": None}
        return self.model_copy(update={"layers": layers, "diameter": diameter, **no_ring})

    @property
    def size(self) -> float:
        """The diameter of a bar, as given or as assumed, in m."""
        if self.diameter:
            return self.diameter
        largest_layer = max(area for _, area in self.layers)
        one_of_three = math.sqrt(4 * largest_layer / (3 * math.pi))
        return min(one_of_three, LARGEST_BAR)

    @property
    def whole_area(self) -> float:
        return sum(area for _, area in self.layers)


class ColumnHoops(Settings):
    """Give `area` or `ratio`. Confinement needs the `spacing` with either."""

    area: BarArea | None = None
    """Of the legs of one set that lie along the load, such as `2-D13`."""
    spacing: SectionSize
    """From one set to the next."""
    ratio: Annotated[float, Field(ge=0, le=MOST_HOOP_RATIO), Unit("")] | None = None
    """The area over the width times the spacing."""
    yield_strength: SteelStrength
    """Of the hoops, or their grade, such as `SD295`."""

    @model_validator(mode="after")
    def _are_given_once(self) -> Self:
        if self.area is None and self.ratio is None:
            raise problem_at(["area"], "is missing; give `area` or `ratio`")
        if self.area is not None and self.ratio is not None:
            raise problem_at(["area"], "cannot stand beside `ratio`; give one or the other")
        return self
