"""The bars of RC sections, in the words that every kind of model takes."""

from typing import Annotated, Self

from pydantic import Field, model_validator

from taishin.settings import (
    BarArea,
    NonNegative,
    Plausible,
    SectionSize,
    Settings,
    SteelStrength,
    Thickness,
    problem_at,
)

COVER = 0.05
"""In m, from the face to the centre of the bars, where a section gives none."""

SteelRatio = Annotated[NonNegative, Plausible("", 0, 0.05, "0.25% as 0.0025")]
BarCount = Annotated[int, Field(ge=2, le=100)]
SomeBarArea = Annotated[BarArea, Field(gt=0)]


class Mesh(Settings):
    """Hoops, stirrups or the bars of a wall. Give `area` and `spacing`, or else `ratio`."""

    area: BarArea | None = None
    """Of one set of legs, or of the layers of a wall, such as `2-D13`."""
    spacing: SectionSize | None = None
    """From one set to the next."""
    ratio: SteelRatio | None = None
    """The area over the width times the spacing."""
    yield_strength: SteelStrength
    """Of those bars, or their grade, such as `SD295`."""

    @model_validator(mode="after")
    def _is_given_once(self) -> Self:
        for key in ("area", "spacing"):
            if getattr(self, key) is None and self.ratio is None:
                raise problem_at([key], "is missing; give `area` and `spacing`, or else `ratio`")
            if getattr(self, key) is not None and self.ratio is not None:
                raise problem_at([key], "cannot stand beside `ratio`; give one or the other")
        return self

    def ratio_in(self, width: float) -> float:
        """The ratio of the bars in a member of this width."""
        if self.area is None or self.spacing is None:
            return self.ratio or 0.0
        return self.area / (width * self.spacing)


class ColumnBars(Settings):
    """Give `count` and `area`. In a plane frame, `tension_area` and `total_area` will do instead."""

    yield_strength: SteelStrength
    """Of the longitudinal bars, or their grade, such as `SD345`."""
    count: tuple[BarCount, BarCount] | None = None
    """In each face that sway along the depth stretches, and in each side face. Corner bars count in both."""
    area: SomeBarArea | None = None
    """Of one bar, such as `D25`."""
    tension_area: SomeBarArea | None = None
    """Of the bars along one face."""
    total_area: BarArea | None = None
    """Of all longitudinal bars."""
    cover: Thickness = COVER
    """From the face to the centre of the bars."""

    @model_validator(mode="after")
    def _are_given_once(self) -> Self:
        by_areas = self.tension_area is not None or self.total_area is not None
        for key in ("count", "area"):
            if by_areas and getattr(self, key) is not None:
                raise problem_at(
                    [key], "cannot stand beside `tension_area` or `total_area`; give one pair or the other"
                )
        for key in ("tension_area", "total_area") if by_areas else ("count", "area"):
            if getattr(self, key) is None:
                raise problem_at([key], "is missing")
        return self

    @property
    def face_area(self) -> float:
        """Of the bars along the tension face."""
        if self.count and self.area:
            return self.count[0] * self.area
        return self.tension_area or 0.0

    @property
    def whole_area(self) -> float:
        if self.count and self.area:
            # Each of the four corner bars belongs to two faces.
            return (2 * sum(self.count) - 4) * self.area
        return self.total_area or 0.0

    def check_share(self, width: float, depth: float) -> None:
        """For the validator of a section: refuse the area of all bars in place of that of one."""
        if self.area and self.whole_area > 0.2 * width * depth:
            raise problem_at(["bars", "area"], "makes the bars over a fifth of the section; it is the area of one bar")


class BeamBars(Settings):
    yield_strength: SteelStrength
    """Of the longitudinal bars, or their grade, such as `SD345`."""
    top_area: SomeBarArea
    """Of the top bars at the beam's ends, such as `4-D25`."""
    bottom_area: SomeBarArea
    """Of the bottom bars at the beam's ends."""
    cover: Thickness = COVER
    """From the face to the centre of the bars."""
