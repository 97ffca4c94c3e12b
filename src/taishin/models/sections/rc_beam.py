"""An RC beam with its slab and its spandrel or hanging wall, from their dimensions and bars."""

from dataclasses import replace
from functools import lru_cache
from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.errors import InputError
from taishin.members.rc_backbones import Bending
from taishin.members.rc_plane_section import BarLayer, yield_point
from taishin.members.rc_shapes import Outline, Rectangle, Strip
from taishin.members.rc_strengths import beam_shear_strength, beam_yield_moment, cracking_moment, yield_stiffness_ratio
from taishin.models.member import Member
from taishin.models.sections.rc import SHAPE_FACTOR, Mesh, RcLineSection
from taishin.models.sections.section import Surroundings
from taishin.settings import BarArea, SectionSize, Settings, SteelStrength, Thickness, problem_at
from taishin.solver.builder import Builder

_WALL_LAYERS = 10


class BeamBars(Settings):
    yield_strength: SteelStrength
    """Of the longitudinal bars."""
    top_area: Annotated[BarArea, Field(gt=0)]
    """Of the top bars at the beam's ends."""
    bottom_area: Annotated[BarArea, Field(gt=0)]
    """Of the bottom bars at the beam's ends."""
    cover: Thickness = 0.05
    """From the face to the centre of the bars."""


class Slab(Settings):
    overhang: SectionSize
    """The effective width beyond the beam, both sides together."""
    thickness: Thickness
    """Of the slab."""
    bars: Mesh
    """Along the beam. Those within the overhang add to the hogging strength."""


class AttachedWall(Settings):
    height: SectionSize
    """From the face of the beam."""
    thickness: Thickness
    """Of the wall."""
    bars: Mesh
    """Each way."""


class RcBeam(RcLineSection):
    """An RC beam, whose axis is the centre of its rectangle. With a wall, its strength comes from plane sections."""

    kind: Literal["rc_beam"] = "rc_beam"
    width: SectionSize
    """Of the rectangle."""
    depth: SectionSize
    """Of the rectangle, with the slab."""
    bars: BeamBars
    """The longitudinal bars."""
    slab: Slab | None = None
    """The flange at its top."""
    spandrel: AttachedWall | None = None
    """A wall that stands on it, and shortens the columns above."""
    hanging_wall: AttachedWall | None = None
    """A wall that hangs from it, and shortens the columns below."""

    @model_validator(mode="after")
    def _holds_its_parts(self) -> Self:
        if self.bars.cover >= self.depth / 2:
            raise problem_at(["bars", "cover"], f"must be less than half the depth of {self.depth:g} m")
        if self.slab and self.slab.thickness >= self.depth:
            raise problem_at(["slab", "thickness"], f"must be less than the depth of {self.depth:g} m")
        return self

    def reach(self, upward: bool) -> float:
        wall = self.spandrel if upward else self.hanging_wall
        return self.depth / 2 + (wall.height if wall else 0.0)

    @property
    def _walls(self) -> list[tuple[Strip, Mesh]]:
        places = (
            (self.spandrel, self.depth / 2, self.reach(True)),
            (self.hanging_wall, -self.reach(False), -self.depth / 2),
        )
        return [(Strip(wall.thickness, bottom, top), wall.bars) for wall, bottom, top in places if wall]

    @property
    def _web(self) -> Outline:
        """The section without its slab."""
        return Outline([Strip(self.width, -self.depth / 2, self.depth / 2), *(strip for strip, _ in self._walls)])

    @property
    def outline(self) -> Outline:
        flange = [Strip(self.slab.overhang, self.depth / 2 - self.slab.thickness, self.depth / 2)] if self.slab else []
        return Outline([*self._web.strips, *flange])

    @property
    def _slab_bars(self) -> list[BarLayer]:
        if not (slab := self.slab):
            return []
        area = slab.bars.ratio * slab.overhang * slab.thickness
        return [BarLayer((self.depth - slab.thickness) / 2, area, slab.bars.yield_strength)]

    def _rectangle(self, hogging: bool) -> Rectangle:
        return Rectangle(
            concrete=self.concrete,
            width=self.width,
            depth=self.depth,
            cover=self.bars.cover,
            tension_area=self.bars.top_area if hogging else self.bars.bottom_area,
            total_area=self.bars.top_area + self.bars.bottom_area,
            bar_strength=self.bars.yield_strength,
            hoop_ratio=self.hoops.ratio,
            hoop_strength=self.hoops.yield_strength,
        )

    def bending(self, hogging: bool, shear_span: float) -> Bending:
        outline = self.outline.flipped() if hogging else self.outline
        cracking = cracking_moment(self.concrete, outline.section_modulus, outline.area)
        if self._walls:
            curvature, moment = _walled_yield_point(self, hogging)
            return Bending(
                cracking, moment, moment / (curvature * self.concrete.elastic_modulus * outline.second_moment)
            )
        section = self._rectangle(hogging)
        slab = [
            0.9 * area * strength * (level + self.depth / 2) for level, area, strength in self._slab_bars if hogging
        ]
        return Bending(cracking, beam_yield_moment(section) + sum(slab), yield_stiffness_ratio(section, shear_span))

    def shear_strength(self, shear_span: float) -> float:
        """The mean of its two ends. With walls, an end is the rectangle of the same area and overall depth."""
        web, total = self._web, 0.0
        depth = web.top - web.bottom
        hoops = self.hoops.ratio * self.hoops.yield_strength * self.width * self.depth
        hoops += sum(bars.ratio * bars.yield_strength * Outline([strip]).area for strip, bars in self._walls)
        for hogging in (True, False):
            # A wall on the tension side is cracked through, and leaves the beam to carry the shear alone.
            section = self._rectangle(hogging)
            if self.hanging_wall if hogging else self.spandrel:
                cover = self.bars.cover + self.reach(hogging) - self.depth / 2
                ratio = hoops / web.area / self.hoops.yield_strength
                section = replace(section, width=web.area / depth, depth=depth, cover=cover, hoop_ratio=ratio)
            total += beam_shear_strength(section, shear_span)
        return total / 2

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        if member.role != "beam":
            raise InputError(f"{member.name}: an rc_beam section cannot be a column")
        shear_span = self.clear_length(member, surroundings) / 2
        self.add_springs(
            builder,
            member,
            surroundings,
            second_moment=self.outline.second_moment,
            shear_area=self._web.area / SHAPE_FACTOR,
            hogging=self.bending(True, shear_span),
            sagging=self.bending(False, shear_span),
            shear_strength=self.shear_strength(shear_span),
        )


@lru_cache(maxsize=256)
def _walled_yield_point(beam: RcBeam, hogging: bool) -> tuple[float, float]:
    bars, arm = beam.bars, beam.depth / 2 - beam.bars.cover
    layers = [BarLayer(-arm, bars.bottom_area, bars.yield_strength), BarLayer(arm, bars.top_area, bars.yield_strength)]
    for (thickness, bottom, top), mesh in beam._walls:
        step = (top - bottom) / _WALL_LAYERS
        area = mesh.ratio * thickness * step
        layers += [BarLayer(bottom + (i + 0.5) * step, area, mesh.yield_strength) for i in range(_WALL_LAYERS)]
    layers += beam._slab_bars
    if hogging:
        layers = [layer._replace(level=-layer.level) for layer in layers]
    main = layers.pop(1 if hogging else 0)
    return yield_point(beam.concrete, beam.outline.flipped() if hogging else beam.outline, main, layers)
