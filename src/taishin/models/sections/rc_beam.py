"""An RC beam with its slab and its spandrel or hanging wall, from their dimensions and bars."""

from dataclasses import replace
from functools import lru_cache
from typing import Literal, Self

from pydantic import model_validator

from taishin.errors import InputError
from taishin.members.formula_ranges import check_concrete, check_yield_stiffness
from taishin.members.rc_backbones import Bending
from taishin.members.rc_bars import BeamBars, Mesh
from taishin.members.rc_plane_section import BarLayer, yield_point
from taishin.members.rc_shapes import SHAPE_FACTOR, Outline, Rectangle, Strip
from taishin.members.rc_strengths import beam_shear_strength, beam_yield_moment, cracking_moment, yield_stiffness_ratio
from taishin.models.member import Member
from taishin.models.sections.rc import RcLineSection
from taishin.models.sections.section import Surroundings, section_name
from taishin.settings import SectionSize, Settings, Thickness, problem_at
from taishin.solver.builder import Builder

_WALL_LAYERS = 10
"""The bars of an attached wall are spread over this many layers."""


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
    """An RC beam, whose axis is the centre of its rectangle. With a wall, its strength comes from plane sections.

    With a spandrel or a hanging wall, it yields in each direction where the beam's tension bars yield, or the concrete
    reaches a strain of 0.003. Then `αy = My / (EI φy)`. This is a substitute for the method of Takahashi and others
    that Fujii uses. It leaves out bar slip, so it errs on the stiff side. For shear, an end with a wall in compression
    is the rectangle of the same area and overall depth, and an end without is the beam alone. The member has the mean
    of its two ends.

    With a slab, it takes the `αy` of its rectangle on the stiffness of the whole T. The AIJ's correction for T beams is
    not applied, so it yields at too small a rotation, most of all in hogging.
    """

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
            cause = f"must be less than half the depth of {self.depth:g} m"
            raise problem_at(["bars", "cover"], cause)
        if self.slab and self.slab.thickness >= self.depth:
            cause = f"must be less than the depth of {self.depth:g} m"
            raise problem_at(["slab", "thickness"], cause)
        return self

    def reach(self, upward: bool) -> float:
        wall = self.spandrel if upward else self.hanging_wall
        return self.depth / 2 + (wall.height if wall else 0.0)

    @property
    def _walls(self) -> list[tuple[Strip, Mesh]]:
        """The concrete and the bars of each attached wall."""
        walls = []
        if self.spandrel:
            strip = Strip(self.spandrel.thickness, self.depth / 2, self.reach(upward=True))
            walls.append((strip, self.spandrel.bars))
        if self.hanging_wall:
            strip = Strip(self.hanging_wall.thickness, -self.reach(upward=False), -self.depth / 2)
            walls.append((strip, self.hanging_wall.bars))
        return walls

    @property
    def _web(self) -> Outline:
        """The section without its slab."""
        rectangle = Strip(self.width, -self.depth / 2, self.depth / 2)
        walls = [strip for strip, _ in self._walls]
        return Outline([rectangle, *walls])

    @property
    def outline(self) -> Outline:
        if not self.slab:
            return self._web
        top = self.depth / 2
        flange = Strip(self.slab.overhang, top - self.slab.thickness, top)
        return Outline([*self._web.strips, flange])

    @property
    def shear_area(self) -> float:
        return self._web.area / SHAPE_FACTOR

    @property
    def _slab_bars(self) -> BarLayer | None:
        slab = self.slab
        if not slab:
            return None
        level = (self.depth - slab.thickness) / 2
        area = slab.bars.ratio_in(slab.thickness) * slab.overhang * slab.thickness
        return BarLayer(level, area, slab.bars.yield_strength)

    def _rectangle(self, hogging: bool) -> Rectangle:
        return Rectangle(
            concrete=self.concrete,
            width=self.width,
            depth=self.depth,
            cover=self.bars.cover,
            tension_area=self.bars.top_area if hogging else self.bars.bottom_area,
            total_area=self.bars.top_area + self.bars.bottom_area,
            bar_strength=self.bars.yield_strength,
            hoop_ratio=self.hoops.ratio_in(self.width),
            hoop_strength=self.hoops.yield_strength,
        )

    def _compression_side_up(self, hogging: bool) -> Outline:
        return self.outline.flipped() if hogging else self.outline

    def bending(self, hogging: bool, shear_span: float) -> Bending:
        """The cracking moment, the yield moment and the stiffness at yield, for one sign of moment."""
        outline = self._compression_side_up(hogging)
        cracking = cracking_moment(self.concrete, outline.section_modulus, outline.area)
        if self._walls:
            curvature, yield_moment = _walled_yield_point(self, hogging)
            elastic_moment = curvature * self.concrete.elastic_modulus * outline.second_moment
            return Bending(cracking, yield_moment, yield_moment / elastic_moment)

        section = self._rectangle(hogging)
        yield_moment = beam_yield_moment(section)
        slab_bars = self._slab_bars
        if hogging and slab_bars:
            effective_depth = slab_bars.level + self.depth / 2
            yield_moment += 0.9 * slab_bars.area * slab_bars.strength * effective_depth
        return Bending(cracking, yield_moment, yield_stiffness_ratio(section, shear_span))

    def shear_strength(self, shear_span: float) -> float:
        """The mean of the shear strengths of its two ends."""
        hogging_end = beam_shear_strength(self._shear_rectangle(hogging=True), shear_span)
        sagging_end = beam_shear_strength(self._shear_rectangle(hogging=False), shear_span)
        return (hogging_end + sagging_end) / 2

    def _shear_rectangle(self, hogging: bool) -> Rectangle:
        """The rectangle that carries the shear at one end.

        With a wall in compression, it has the area and the overall depth of the beam and its walls.
        A wall in tension is cracked through, and leaves the beam to carry the shear alone.
        """
        section = self._rectangle(hogging)
        compressed_wall = self.hanging_wall if hogging else self.spandrel
        if not compressed_wall:
            return section

        web = self._web
        depth = web.top - web.bottom
        beam_hoop_force = self.hoops.ratio_in(self.width) * self.hoops.yield_strength * self.width * self.depth
        wall_bar_forces = []
        for strip, bars in self._walls:
            wall_bar_forces.append(bars.ratio_in(strip.width) * bars.yield_strength * Outline([strip]).area)
        hoop_force = beam_hoop_force + sum(wall_bar_forces)
        return replace(
            section,
            width=web.area / depth,
            depth=depth,
            cover=self.bars.cover + self.reach(upward=hogging) - self.depth / 2,
            hoop_ratio=hoop_force / web.area / self.hoops.yield_strength,
        )

    def check_ranges(self, name: str) -> None:
        check_concrete(name, self.concrete)
        # With a wall, the stiffness at yield comes from plane sections.
        if not self._walls:
            check_yield_stiffness(name, self._rectangle(hogging=True))
            check_yield_stiffness(name, self._rectangle(hogging=False))

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        if member.role != "beam":
            raise InputError(f"{member.name}: an rc_beam section cannot be a column")
        self.check_ranges(section_name(member))
        shear_span = self.clear_length(member, surroundings) / 2
        self.add_springs(
            builder,
            member,
            surroundings,
            second_moment=self.outline.second_moment,
            shear_area=self.shear_area,
            hogging=self.bending(hogging=True, shear_span=shear_span),
            sagging=self.bending(hogging=False, shear_span=shear_span),
            shear_strength=self.shear_strength(shear_span),
        )


@lru_cache(maxsize=256)
def _walled_yield_point(beam: RcBeam, hogging: bool) -> tuple[float, float]:
    """The curvature and the moment at which a beam with walls yields, by plane sections."""
    bars = beam.bars
    arm = beam.depth / 2 - bars.cover
    bottom_bars = BarLayer(-arm, bars.bottom_area, bars.yield_strength)
    top_bars = BarLayer(arm, bars.top_area, bars.yield_strength)
    tension_bars = top_bars if hogging else bottom_bars
    compression_bars = bottom_bars if hogging else top_bars

    other_bars = [compression_bars]
    for wall, mesh in beam._walls:
        other_bars += _wall_bar_layers(wall, mesh)
    if beam._slab_bars:
        other_bars.append(beam._slab_bars)
    if hogging:
        tension_bars = _flipped(tension_bars)
        other_bars = [_flipped(layer) for layer in other_bars]
    return yield_point(beam.concrete, beam._compression_side_up(hogging), tension_bars, other_bars)


def _wall_bar_layers(wall: Strip, mesh: Mesh) -> list[BarLayer]:
    spacing = (wall.top - wall.bottom) / _WALL_LAYERS
    area = mesh.ratio_in(wall.width) * wall.width * spacing
    levels = [wall.bottom + (index + 0.5) * spacing for index in range(_WALL_LAYERS)]
    return [BarLayer(level, area, mesh.yield_strength) for level in levels]


def _flipped(layer: BarLayer) -> BarLayer:
    return layer._replace(level=-layer.level)
