"""The laws and fibres of RC sections in space. `written_sections.py` makes these from the keys of a file."""

import math
from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from taishin.hysteresis.origin_oriented import OriginOriented
from taishin.hysteresis.takeda import Takeda
from taishin.hysteresis.trilinear import Trilinear
from taishin.members.fibres import Fibres, FibreSection
from taishin.members.formula_ranges import check_concrete, check_yield_stiffness
from taishin.members.rc_bars import Mesh
from taishin.members.rc_materials import Concrete
from taishin.members.rc_shapes import SHAPE_FACTOR, Rectangle, Wall
from taishin.members.rc_strengths import (
    beam_shear_strength,
    beam_yield_moment,
    column_shear_strength,
    cracking_moment,
    yield_stiffness_ratio,
)
from taishin.members.wall_shear import HARDENING
from taishin.models.space.description import Hysteresis
from taishin.models.space.flexibility import bending_flexibility, penetrations
from taishin.settings import (
    SectionSize,
    Settings,
)
from taishin.warning import warn


def _fibre_count(length: float, fibre_size: float) -> int:
    """How many fibres of at most this size cover a length. There are at least two."""
    return max(2, math.ceil(length / fibre_size - 1e-9))


class EndFlexibility(NamedTuple):
    """The rotation of a beam's end under a unit moment."""

    antisymmetric: float
    """From antisymmetric bending."""
    shear: float
    """From the shear force that goes with antisymmetric bending."""
    uniform: float
    """From uniform bending."""


@dataclass(frozen=True)
class BeamSection:
    """A rectangular beam with equal top and bottom bars, which yields in bending."""

    width: float
    depth: float
    concrete: Concrete
    bar_area: float
    """Of all the bars along one face."""
    bar_strength: float
    cover: float
    """From the face to the centre of those bars."""
    stiffness_factor: float
    """On the second moment."""
    hoops: Mesh | None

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
            hoop_ratio=self.hoops.ratio_in(self.width) if self.hoops else 0.0,
            hoop_strength=self.hoops.yield_strength if self.hoops else 0.0,
        )

    def fails_in_shear(self, length: float) -> bool:
        """Whether it would do so before both ends of this clear length yield. Without hoops that is not known."""
        if not self.hoops:
            return False
        flexural_shear = 2 * beam_yield_moment(self.shape) / length
        return beam_shear_strength(self.shape, length / 2) < flexural_shear

    def flexibility(self, length: float, zones: tuple[float, float]) -> EndFlexibility:
        """`length` is the clear length, and `zones` reach from the joints' centres to their faces."""
        shape = self.shape
        rigidity = self.stiffness_factor * self.concrete.elastic_modulus * shape.second_moment
        bending = bending_flexibility(length, penetrations(zones, self.depth)) / rigidity
        near = float(bending.trace() / 2)
        far = float(bending[0, 1])
        shear = 2 * SHAPE_FACTOR / (self.concrete.shear_modulus * shape.area * length)
        return EndFlexibility(antisymmetric=near + far, shear=shear, uniform=near - far)

    def bow_rigidity(self, length: float, zones: tuple[float, float]) -> float:
        """The `EI` that gives a one-component member its flexibility in uniform bending.

        The member's ends are those of `end_law`.
        """
        antisymmetric, shear, uniform = self.flexibility(length, zones)
        remaining = max(uniform - antisymmetric - shear, 0.1 * uniform)
        return length / (3 * remaining)

    def end_law(self, length: float, zones: tuple[float, float], rules: Hysteresis) -> Trilinear:
        """The moment at the face against the member-end rotation in antisymmetric bending.

        The rotation includes the elastic shear deformation.
        """
        shape = self.shape
        bending, shear, _ = self.flexibility(length, zones)
        yielding = beam_yield_moment(shape)
        stiffness_ratio = min(yield_stiffness_ratio(shape, length / 2), 0.9)
        yield_rotation = yielding * (bending / stiffness_ratio + shear)
        cracking = cracking_moment(self.concrete, shape.section_modulus, shape.area)
        cracking = min(cracking, 2 / 3 * yielding)
        cracking_rotation = cracking * (bending + shear)
        points = ((cracking_rotation, cracking), (yield_rotation, yielding))

        # The slope after yield may not be steeper than the slope before it.
        cracked_slope = (yielding - cracking) / (yield_rotation - cracking_rotation)
        hardening = min(rules.beam_hardening, cracked_slope * cracking_rotation / cracking)
        if rules.beams == "trilinear":
            return Trilinear(points=points, hardening=hardening)
        return Takeda(points=points, hardening=hardening, unloading_exponent=rules.unloading_exponent)


@dataclass(frozen=True)
class ColumnSection:
    """A rectangular column with one ring of equal bars."""

    size: tuple[float, float]
    """Along x and along y."""
    concrete: Concrete
    bars: tuple[int, int]
    """In each face that sway along x stretches, and in each that sway along y does. Corner bars count in both."""
    bar_area: float
    """Of one bar."""
    bar_strength: float
    cover: float
    """From the face to the centre of the bars."""
    hoop_area: float
    """Of the legs of one set of hoops along either axis."""
    hoop_spacing: float
    hoop_strength: float

    @property
    def total_bar_area(self) -> float:
        # Each of the four corner bars belongs to two faces.
        bar_count = 2 * sum(self.bars) - 4
        return bar_count * self.bar_area

    @property
    def corner(self) -> tuple[float, float]:
        """The place of a corner bar, measured from the centre."""
        size_x, size_y = self.size
        return size_x / 2 - self.cover, size_y / 2 - self.cover

    def _bar_places(self) -> list[tuple[float, float]]:
        corner_x, corner_y = self.corner
        bars_in_x_face, bars_in_y_face = self.bars
        along_y = np.linspace(-corner_y, corner_y, bars_in_x_face)
        between_corners = np.linspace(-corner_x, corner_x, bars_in_y_face)[1:-1]
        places = []
        for x in (-corner_x, corner_x):
            places += [(x, y) for y in along_y]
        for y in (-corner_y, corner_y):
            places += [(x, y) for x in between_corners]
        return places

    def fibres(self, fibre_size: float, rules: Hysteresis) -> FibreSection:
        """The fibres of the concrete, and then those of the bars."""
        size_x, size_y = self.size
        counts = (_fibre_count(size_x, fibre_size), _fibre_count(size_y, fibre_size))
        faces_x = (-size_x / 2, size_x / 2)
        faces_y = (-size_y / 2, size_y / 2)
        concrete = Fibres.rectangle(rules.concrete(self.concrete), faces_x, faces_y, counts)
        bars_x, bars_y = np.transpose(self._bar_places())
        bars = Fibres.at(rules.steel(self.bar_strength), self.bar_area, bars_x, bars_y)
        return [concrete, bars]

    def shear_law(
        self, plane: int, length: float, axial_load: float, shear_span: float | None = None
    ) -> OriginOriented:
        """The shear force against the shear displacement, along x (`plane` 0) or y (`plane` 1).

        It is elastic up to Arakawa's lower bound of the strength. The shear span is half the length by default.
        """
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
        strength = column_shear_strength(shape, shear_span or length / 2, axial_load)
        stiffness = self.concrete.shear_modulus * shape.area / (SHAPE_FACTOR * length)
        return OriginOriented(points=((strength / stiffness, strength),), hardening=HARDENING)


@dataclass(frozen=True)
class WallSection:
    """The web of a wall."""

    thickness: float
    concrete: Concrete
    bar_ratio: float
    """Of the vertical bars, and of the horizontal."""
    bar_strength: float

    def fibres(self, length: float, fibre_size: float, rules: Hysteresis) -> FibreSection:
        """The fibres of the concrete, and then those of the bars, which lie at the same places.

        One row is enough, because a web is not bent out of its plane.
        """
        edges = (-length / 2, length / 2)
        faces = (-self.thickness / 2, self.thickness / 2)
        counts = (_fibre_count(length, fibre_size), 1)
        concrete = Fibres.rectangle(rules.concrete(self.concrete), edges, faces, counts)
        bars = Fibres.at(rules.steel(self.bar_strength), self.bar_ratio * concrete.area, concrete.y)
        return [concrete, bars]

    def shape(self, plane: int, span: float, columns: tuple[ColumnSection, ColumnSection]) -> Wall:
        """The wall for the design formulas, with the mean of its two boundary columns."""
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


class FoundationBeam(Settings):
    """A rectangular beam that stays elastic."""

    width: SectionSize
    """In m."""
    depth: SectionSize
    """In m."""
    concrete: Concrete
    """Its grade, such as `FC24`, or its strength and optionally its modulus."""

    @property
    def rigidity(self) -> float:
        """`EI`, in N m2."""
        return self.concrete.elastic_modulus * self.width * self.depth**3 / 12

    @property
    def shear_rigidity(self) -> float:
        """In N."""
        return self.concrete.shear_modulus * self.width * self.depth / SHAPE_FACTOR


@dataclass(frozen=True)
class Sections:
    """Sections by name."""

    columns: dict[str, ColumnSection]
    beams: dict[str, BeamSection]
    walls: dict[str, WallSection]

    def check_ranges(self, used: set[ColumnSection | WallSection], beam_lengths: Mapping[BeamSection, float]) -> None:
        """Warn of each section in use that lies beyond its formulas. `beam_lengths` are the shortest clear ones."""
        for name, column in self.columns.items():
            if column in used:
                check_concrete(name, column.concrete)
        for name, beam in self.beams.items():
            if beam in beam_lengths:
                _check_beam(name, beam, beam_lengths[beam])
        for name, wall in self.walls.items():
            if wall in used:
                check_concrete(name, wall.concrete)


def _check_beam(name: str, beam: BeamSection, length: float) -> None:
    check_concrete(name, beam.concrete)
    check_yield_stiffness(name, beam.shape)
    if beam.fails_in_shear(length):
        fact = f"section {name}: over a clear length of {length:.3g} m it fails in shear before it yields"
        warn("shear failure", f"{fact}, but the beams of a space frame stay elastic in shear, so it is too strong here")
