"""The RC sections of a space frame, and the laws and fibres that follow from them."""

import math
from typing import Annotated, Self

import numpy as np
from pydantic import Field, model_validator

from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.hysteresis.takeda import Takeda
from taishin.hysteresis.trilinear import Trilinear
from taishin.members.fibres import Fibres, FibreSection
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import Rectangle, Wall
from taishin.members.rc_strengths import (
    beam_yield_moment,
    column_shear_strength,
    cracking_moment,
    yield_stiffness_ratio,
)
from taishin.members.wall_shear import HARDENING
from taishin.models.space.description import Hysteresis
from taishin.models.space.flexibility import bending_flexibility, penetrations
from taishin.settings import (
    BarArea,
    Plausible,
    Positive,
    SectionSize,
    Settings,
    SteelStrength,
    Thickness,
    problem_at,
)

SHAPE_FACTOR = 1.2
"""Of a rectangle in shear."""

SomeBarArea = Annotated[BarArea, Field(gt=0)]
BarCount = Annotated[int, Field(ge=2, le=100)]


def _parts(length: float, size: float) -> int:
    return max(2, math.ceil(length / size - 1e-9))


class BeamSection(Settings):
    """A rectangular beam with equal top and bottom bars, which yields in bending."""

    width: SectionSize
    """In m."""
    depth: SectionSize
    """In m."""
    concrete: Concrete
    bar_area: SomeBarArea
    """Of all the bars along one face, in m2."""
    bar_strength: SteelStrength
    """In Pa."""
    cover: Thickness = 0.07
    """From the face to the centre of those bars, in m."""
    stiffness_factor: Annotated[float, Field(ge=0.1, le=5)] = 1.0
    """On the second moment, such as 1.5 for a slab on one side."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        if 2 * self.cover >= self.depth:
            raise problem_at(["cover"], "must be less than half the depth")
        if self.bar_area > 0.1 * self.width * self.depth:
            raise problem_at(["bar_area"], "is over a tenth of the section; write 387 mm2 as 387e-6")
        return self

    @property
    def shape(self) -> Rectangle:
        return Rectangle(
            concrete=self.concrete,
            width=self.width,
            depth=self.depth,
            cover=self.cover,
            tension_area=self.bar_area,
            total_area=2 * self.bar_area,
            bar_strength=self.bar_strength,
            hoop_ratio=0.0,
            hoop_strength=0.0,
        )

    def flexibilities(self, length: float, zones: tuple[float, float]) -> tuple[float, float, float]:
        """An end's rotation per moment: from antisymmetric bending, from the shear with it, and in uniform bending."""
        rigidity = self.stiffness_factor * self.concrete.elastic_modulus * self.shape.second_moment
        bending = bending_flexibility(length, penetrations(zones, self.depth)) / rigidity
        near, far = float(bending.trace() / 2), float(bending[0, 1])
        return near + far, 2 * SHAPE_FACTOR / (self.concrete.shear_modulus * self.shape.area * length), near - far

    def bow_rigidity(self, length: float, zones: tuple[float, float]) -> float:
        """The `EI` that gives a one-component member with `end_law` its flexibility in uniform bending."""
        bending, shear, uniform = self.flexibilities(length, zones)
        return length / (3 * max(uniform - bending - shear, 0.1 * uniform))

    def end_law(self, length: float, zones: tuple[float, float], rules: Hysteresis) -> Trilinear:
        """Moment at the face against member-end rotation in antisymmetric bending, with the elastic shear in it."""
        shape, (bending, shear, _) = self.shape, self.flexibilities(length, zones)
        yielding = beam_yield_moment(shape)
        cracking = min(cracking_moment(self.concrete, shape.section_modulus, shape.area), 2 / 3 * yielding)
        first = cracking * (bending + shear), cracking
        second = yielding * (bending / min(yield_stiffness_ratio(shape, length / 2), 0.9) + shear), yielding
        hardening = min(rules.beam_hardening, (yielding - cracking) / (second[0] - first[0]) * first[0] / cracking)
        if rules.beams == "trilinear":
            return Trilinear(points=(first, second), hardening=hardening)
        return Takeda(points=(first, second), hardening=hardening, unloading_exponent=rules.unloading_exponent)


class ColumnSection(Settings):
    """A rectangular column with one ring of equal bars."""

    size: tuple[SectionSize, SectionSize]
    """Along x and along y, in m."""
    concrete: Concrete
    bars: tuple[BarCount, BarCount]
    """In each face that sway along x stretches, and in each that sway along y does. Corner bars count in both."""
    bar_area: SomeBarArea
    """Of one bar, in m2."""
    bar_strength: SteelStrength
    """In Pa."""
    cover: Thickness = 0.07
    """From the face to the centre of the bars, in m."""
    hoop_area: BarArea
    """Of the legs of one set of hoops along either axis, in m2."""
    hoop_spacing: SectionSize
    """In m."""
    hoop_strength: SteelStrength
    """In Pa."""

    @model_validator(mode="after")
    def _holds_its_bars(self) -> Self:
        if 2 * self.cover >= min(self.size):
            raise problem_at(["cover"], "must be less than half the smaller side")
        if self.total_bar_area > 0.2 * self.size[0] * self.size[1]:
            raise problem_at(["bar_area"], "makes the bars over a fifth of the section; it is the area of one bar")
        return self

    @property
    def total_bar_area(self) -> float:
        return (2 * sum(self.bars) - 4) * self.bar_area

    @property
    def corner(self) -> tuple[float, float]:
        """Of the ring of bars, from the centre."""
        return self.size[0] / 2 - self.cover, self.size[1] / 2 - self.cover

    def fibres(self, size: float, rules: Hysteresis) -> FibreSection:
        (x, y), (half_x, half_y) = self.corner, (side / 2 for side in self.size)
        bars = [(side, at) for side in (-x, x) for at in np.linspace(-y, y, self.bars[0])]
        bars += [(at, side) for side in (-y, y) for at in np.linspace(-x, x, self.bars[1])[1:-1]]
        counts = _parts(self.size[0], size), _parts(self.size[1], size)
        return [
            Fibres.rectangle(rules.concrete(self.concrete), (-half_x, half_x), (-half_y, half_y), counts),
            Fibres.at(rules.steel(self.bar_strength), self.bar_area, *np.transpose(bars)),
        ]

    def shear_law(self, plane: int, length: float, axial_load: float) -> OriginOriented:
        """Shear force against shear displacement along x (`plane` 0) or y: elastic up to Arakawa's lower bound."""
        width = self.size[1 - plane]
        shape = Rectangle(
            concrete=self.concrete,
            width=width,
            depth=self.size[plane],
            cover=self.cover,
            tension_area=self.bars[plane] * self.bar_area,
            total_area=self.total_bar_area,
            bar_strength=self.bar_strength,
            hoop_ratio=self.hoop_area / (width * self.hoop_spacing),
            hoop_strength=self.hoop_strength,
        )
        strength = column_shear_strength(shape, length / 2, axial_load)
        stiffness = self.concrete.shear_modulus * shape.area / (SHAPE_FACTOR * length)
        return OriginOriented(points=((strength / stiffness, strength),), hardening=HARDENING)


class WallSection(Settings):
    """The web of a wall."""

    thickness: SectionSize
    """In m."""
    concrete: Concrete
    bar_ratio: Annotated[Positive, Plausible("", 1e-4, 0.05, "0.5% as 0.005")]
    """Of the vertical bars, and of the horizontal."""
    bar_strength: SteelStrength
    """In Pa."""

    def fibres(self, length: float, size: float, rules: Hysteresis) -> FibreSection:
        """One row of fibres, as a web is not bent out of its plane. The bars are spread over the same places."""
        extent = (-length / 2, length / 2), (-self.thickness / 2, self.thickness / 2)
        web = Fibres.rectangle(rules.concrete(self.concrete), *extent, (_parts(length, size), 1))
        return [web, Fibres.at(rules.steel(self.bar_strength), self.bar_ratio * web.area, web.y)]

    def shape(self, plane: int, span: float, columns: tuple[ColumnSection, ColumnSection]) -> Wall:
        """For the design formulas, with the mean of its two boundary columns."""
        first, second = columns
        return Wall(
            concrete=self.concrete,
            thickness=self.thickness,
            span=span,
            column_width=(first.size[1 - plane] + second.size[1 - plane]) / 2,
            column_depth=(first.size[plane] + second.size[plane]) / 2,
            column_bar_area=(first.total_bar_area + second.total_bar_area) / 2,
            bar_strength=(first.bar_strength + second.bar_strength) / 2,
            web_ratio=self.bar_ratio,
            web_strength=self.bar_strength,
        )


class Sections(Settings):
    """Sections by name."""

    columns: dict[str, ColumnSection]
    beams: dict[str, BeamSection] = Field(default_factory=dict)
    walls: dict[str, WallSection] = Field(default_factory=dict)
