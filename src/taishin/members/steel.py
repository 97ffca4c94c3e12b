"""Steel box and H shapes, from their designations.

The shapes are made of flat plates. Fillets and corner radii are left out.
"""

import re
import unicodedata
from dataclasses import dataclass, replace
from functools import cached_property, lru_cache
from typing import Annotated, Literal, NamedTuple, Self

from pydantic import AfterValidator

STEEL_SHEAR_MODULUS = 79e9

_MILLIMETRE = 1e-3
_NUMBER = r"\d{1,5}(?:\.\d{1,3})?"
_DESIGNATION = re.compile(rf"(B?H|B?□|BOX)[-‐−–ー]?({_NUMBER}(?:X{_NUMBER})*)", re.ASCII)
_ADVICE = "write H-600x200x11x17 (depth, width, web, flange), or BOX-400x400x25 or □-400x400x25, in mm"


class Band(NamedTuple):
    """The steel between two distances from the bending axis, on one side of it."""

    breadth: float
    inner: float
    outer: float


@dataclass(frozen=True)
class SteelShape:
    """A shape with its sizes in m. It bends about its strong axis, unless it is `turned`."""

    form: Literal["box", "H"]
    depth: float
    width: float
    web: float
    """The thickness of one web."""
    flange: float
    weak_axis: bool = False

    def turned(self) -> Self:
        """The same shape, bent about its other axis."""
        return replace(self, weak_axis=not self.weak_axis)

    @property
    def web_count(self) -> int:
        return 2 if self.form == "box" else 1

    @cached_property
    def bands(self) -> tuple[Band, Band]:
        """The half of the shape on one side of the bending axis, from the axis outwards."""
        if not self.weak_axis:
            outer = self.depth / 2
            inner = outer - self.flange
            return Band(self.web * self.web_count, 0.0, inner), Band(self.width, inner, outer)

        outer = self.width / 2
        both_flanges = 2 * self.flange
        if self.form == "box":
            inner = outer - self.web
            return Band(both_flanges, 0.0, inner), Band(self.depth, inner, outer)
        inner = self.web / 2
        return Band(self.depth, 0.0, inner), Band(both_flanges, inner, outer)

    @property
    def half_depth(self) -> float:
        """The distance from the bending axis to the extreme fibre."""
        _, outer_band = self.bands
        return outer_band.outer

    @property
    def area(self) -> float:
        return self._moment_of_area(order=0)

    @property
    def second_moment(self) -> float:
        return self._moment_of_area(order=2)

    @property
    def section_modulus(self) -> float:
        return self.second_moment / self.half_depth

    @property
    def plastic_modulus(self) -> float:
        return self._moment_of_area(order=1)

    @property
    def shear_area(self) -> float:
        """The area of the plates that lie along the shear."""
        if self.form == "H" and self.weak_axis:
            return 2 * self.width * self.flange / 1.2
        inner_band, _ = self.bands
        return 2 * inner_band.breadth * inner_band.outer

    def plastic_moment(self, yield_strength: float, axial_load: float = 0.0) -> float:
        """The full plastic moment under an axial load, in N m. It is zero from the squash load on.

        The steel nearest to the axis carries the axial load, and the rest carries the moment.
        """
        # The area that the axial load still needs on each side of the axis.
        axial_area = abs(axial_load) / (2 * yield_strength)
        modulus = 0.0
        for breadth, inner, outer in self.bands:
            bending_from = min(inner + axial_area / breadth, outer)
            modulus += breadth * (outer**2 - bending_from**2)
            axial_area = max(axial_area - breadth * (outer - inner), 0.0)
        return yield_strength * modulus

    def _moment_of_area(self, order: int) -> float:
        """The integral of `|y| ** order` over the area, with `y` from the bending axis."""
        power = order + 1
        moment = 0.0
        for breadth, inner, outer in self.bands:
            moment += 2 * breadth * (outer**power - inner**power) / power
        return moment


@lru_cache(maxsize=1024)
def steel_shape(designation: str) -> SteelShape:
    """Read `H-`, `BH-`, `BOX-` or `□-`, and then the sizes in mm.

    An H has its depth, width, web and flange. A box has those four sizes, or its depth, width and
    wall thickness, or its side and wall thickness. Characters may be half-width or full-width.
    """
    match = _DESIGNATION.fullmatch(_normalised(designation))
    if not match:
        raise ValueError(f"is no steel designation; {_ADVICE}")
    prefix, numbers = match.groups()
    form: Literal["box", "H"] = "H" if prefix.endswith("H") else "box"
    sizes = [float(size) * _MILLIMETRE for size in numbers.split("X")]

    if form == "box" and len(sizes) == 2:
        side, wall = sizes
        sizes = [side, side, wall, wall]
    elif form == "box" and len(sizes) == 3:
        depth, width, wall = sizes
        sizes = [depth, width, wall, wall]
    if len(sizes) != 4:
        raise ValueError(f"has {len(sizes)} sizes; {_ADVICE}")

    depth, width, web, flange = sizes
    shape = SteelShape(form, depth, width, web, flange)
    if min(sizes) <= 0 or 2 * flange >= depth or web * shape.web_count >= width:
        raise ValueError(f"has plates that do not fit within its depth and width; {_ADVICE}")
    return shape


def _normalised(designation: str) -> str:
    """In half-width capitals, without spaces, and with `X` between the sizes."""
    capitals = unicodedata.normalize("NFKC", designation).upper()
    return re.sub(r"[×*]", "X", "".join(capitals.split()))


def _check_designation(designation: str) -> str:
    steel_shape(designation)
    return designation


Designation = Annotated[str, AfterValidator(_check_designation)]
