"""The dimensions and bars that the two buildings share, and where each has its walls."""

from typing import Annotated, Literal

from pydantic import Field

from taishin.settings import (
    BarArea,
    ConcreteStrength,
    Fraction,
    Length,
    Positive,
    SectionSize,
    Settings,
    SteelStrength,
    Thickness,
    Unit,
)

BAYS = 5
"""The number of bays along each side of the square plan."""
NOTCH_BAYS = 2
"""The number of bays along each side of the corner that is cut out of the plan."""

Corner = Literal["X1Y1", "X6Y1", "X1Y6", "X6Y6"]
FrameName = Annotated[str, Field(pattern=r"^[XY][1-6]$")]
Walls = dict[FrameName, list[Annotated[int, Field(ge=1, le=BAYS)]]]
"""For each frame that has walls, their bays, counted from 1."""


class Design(Settings):
    """The building without its shear walls."""

    span: Length
    """Of each bay."""
    heights: Annotated[list[Length], Field(min_length=1)]
    """Of the storeys, from the bottom up."""
    floor_density: Annotated[Positive, Unit("kg/m2")]
    """The mass of a floor over its area, in kg/m2."""
    notch: Corner
    """The corner that lacks two by two bays."""
    damping: Fraction
    """The ratio in the elastic first mode, on the tangent stiffness."""
    concrete_strength: ConcreteStrength
    """Of all members."""
    bar_strength: SteelStrength
    """Of the main bars."""
    mesh_strength: SteelStrength
    """Of hoops, stirrups, and the bars of slabs and walls."""
    column_size: SectionSize
    """The side of the square columns."""
    beam_size: tuple[SectionSize, SectionSize]
    """Width and depth."""
    foundation_depth: SectionSize
    """Of the foundation beams."""
    wall_thickness: Thickness
    """Of the shear walls."""
    spandrel_size: tuple[Thickness, SectionSize]
    """Thickness and height."""
    column_bars: BarArea
    """Along one face of a first-storey column."""
    upper_column_share: Positive
    """The bars of the columns above, over those of the first storey."""
    hoop_ratio: Fraction
    """Of the columns."""
    beam_bars: BarArea
    """The top bars of a beam."""
    bottom_share: Positive
    """A beam's bottom bars over its top bars."""
    roof_share: Positive
    """The bars of the roof beams over those of the others."""
    stirrup_ratio: Fraction
    """Of the beams."""
    mesh_ratio: Fraction
    """Of slabs, spandrels and shear walls."""
    slab_thickness: Thickness
    """Of the floors."""
    slab_overhang: SectionSize
    """The effective width on each side of a beam."""
    wall_inflection: Positive
    """A wall's shear span over its height above the storey's floor."""
    hardening: Fraction
    """The flexural stiffness after yield over the elastic stiffness."""


class Building(Settings):
    walls: Walls
    """For each frame that has walls, their bays, counted from 1."""
    flexible_frame: FrameName
    """The frame whose drifts are compared with those at the ultimate point."""
