"""The inputs that the paper does not give for its two blocks."""

from typing import Annotated

from pydantic import Field

from taishin.constants import Axis
from taishin.settings import BarArea, Fraction, Length, Plausible, Positive, Settings, Thickness, Unit

FibreSize = Annotated[Positive, Plausible("m", 0.01, 0.5, "50 mm as 0.05")]


class Layout(Settings):
    """What the two blocks share: a slab one bay deep, with a wall on every cross line."""

    bays: Annotated[int, Field(ge=2, le=20)]
    """Along x."""
    span: Length
    """Of a bay along x, in m."""
    depth: Length
    """Between the two lines of columns, in m."""
    storey_height: Length
    """In m."""
    slab_bar_area: BarArea
    """Of the slab's bars that work with a beam in hogging, in m2. Half is added to each face."""
    overstrength: Annotated[float, Field(ge=1, le=1.5)]
    """The bars' yield strength over its specified value."""
    cover: Thickness
    """From a face to the centre of the outer bars, in m."""
    layer_spacing: Thickness
    """Between two layers of beam bars, in m."""
    fibre_size: FibreSize
    """In the first storey, in m."""
    upper_fibre_size: FibreSize
    """Above it, in m."""
    damping: Fraction
    """Of the first mode, on the tangent stiffness."""
    damping_direction: Axis = "x"
    """The direction whose first mode has that ratio. The stiffer y gets two to three times as much as x."""
    foundation_beams: bool = True
    """Whether the columns stand on the foundation beams of the paper's tables. If not, their feet are fixed."""
    ai_period_per_height: Annotated[Positive, Field(le=0.1), Unit("s/m")]
    """The period in the Ai distribution over the building's height, in s/m."""
    vertical_mass: bool = False
    """The key of that name in a `space_frame` model."""
    hysteresis: dict[str, float]
    """The key of that name in a `space_frame` model."""


class Block(Settings):
    beam_stiffness: Annotated[float, Field(ge=0.1, le=5)]
    """The factor on the beams' second moment."""
    floor_weight: Annotated[Positive, Plausible("Pa", 2e3, 6e4, "13 kN/m2 as 13e3")]
    """Of each floor, with its members and balconies, over the area within the column lines, in Pa."""
    control_storey: Annotated[int, Field(ge=1)]
    """The storey at whose top the representative drift is measured."""


def storey_count(block_name: str) -> int:
    """The number of storeys in a block's name, such as 6 for `6F`."""
    return int(block_name.removesuffix("F"))
