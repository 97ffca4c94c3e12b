"""What the study's file says of its buildings."""

from typing import Annotated, Literal, Self

from pydantic import AfterValidator, Field, model_validator

from taishin.members.steel import Designation
from taishin.settings import (
    Duration,
    Fraction,
    Length,
    Mass,
    Period,
    Positive,
    SectionSize,
    Settings,
    Share,
    SteelStrength,
    Unit,
    problem_at,
)

_Count = Annotated[int, Field(ge=1, le=100)]
DamperStiffness = Literal["proportional", "fixed"]


class Layout(Settings):
    """The same in both directions."""

    frames: Annotated[int, Field(ge=2, le=20)]
    """Moment frames, all alike."""
    bays: _Count
    """Of each frame."""
    tier: _Count
    """Storeys that share their sections."""

    @property
    def columns(self) -> int:
        """The number of columns in the whole plan."""
        in_one_direction = self.frames * (self.bays + 1)
        # Each frame crosses every frame of the other direction at a column.
        shared = self.frames**2
        return 2 * in_one_direction - shared

    @model_validator(mode="after")
    def _is_a_grid(self) -> Self:
        if self.frames > self.bays + 1:
            raise problem_at(["frames"], f"are more than the {self.bays + 1} column lines")
        return self


class Tower(Settings):
    """The member-level building."""

    storeys: Annotated[int, Field(ge=2, le=100)]
    """Their number."""
    height: Length
    """Of the whole."""
    first_storey_height: Length
    """The other storeys share the rest equally."""
    columns: tuple[Designation, Designation]
    """The designations of the lightest and the heaviest."""
    beams: tuple[Designation, Designation]
    """The designations of the lightest and the heaviest."""
    layout: Layout
    """Of the frames."""
    floor_mass: Mass
    """Of each whole floor."""
    span: Length
    """Of every bay."""
    flange_width_y: SectionSize
    """Of the heaviest beam along y."""
    yield_strength: SteelStrength
    """Of all members."""
    hardening: Fraction
    """Of a member end."""
    slab_factor_x: Annotated[float, Field(ge=1)]
    """On the second moments of the beams along x."""
    slab_factor_y: Annotated[float, Field(ge=1)]
    """On those along y."""
    rigid_zone: Share
    """The rigid share of each joint."""
    damping: Fraction
    """The ratio in the bare frame's first mode, in proportion to its initial stiffness."""
    p_delta: bool = False
    """Whether the floors' weight leans on the frame."""

    @model_validator(mode="after")
    def _can_taper(self) -> Self:
        if self.first_storey_height >= self.height:
            raise problem_at(["first_storey_height"], "leaves no height for the other storeys")
        if self.layout.tier >= self.storeys:
            problem = "must leave at least two tiers, for the lightest and heaviest sections"
            raise problem_at(["layout", "tier"], problem)
        return self


class Braces(Settings):
    """The steel dampers, as chevrons in every storey of every frame along x."""

    bays: Annotated[list[_Count], Field(min_length=1)]
    """Counted from 1."""
    yield_drift: Annotated[float, Field(gt=0, le=0.02), Unit("rad")]
    """The shear drift ratio at which they yield."""
    support_ratio: Positive
    """The stiffness of the support over that of the device."""
    hardening: Fraction
    """Of the device."""


class Category(Settings):
    """A region's column of Table 8. The model takes the middle of each range."""

    height: tuple[Length, Length]
    """Of the building."""
    period: tuple[Period, Period]
    """Of the first mode."""
    strength: tuple[Duration, Duration]
    """The period times the design base shear coefficient, in s."""


class ShearStoreys(Settings):
    """How a category becomes a trilinear shear model."""

    overstrength: Positive
    """The elastic limit over the design shear."""
    ultimate_ratio: Annotated[float, Field(gt=1)]
    """The shear at the second corner over that at the first."""
    second_slope: Annotated[float, Field(gt=0, lt=1)]
    """Over the first."""
    last_slope: Fraction
    """Over the first."""


def _check_both_directions(values: dict[str, float]) -> dict[str, float]:
    if set(values) != {"x", "y"}:
        raise ValueError("should have the keys x and y")
    return values


class Printed(Settings):
    """Published results. They are drawn and tabled beside ours, and no analysis reads them."""

    period: Annotated[dict[str, Period], AfterValidator(_check_both_directions)]
    """The first period, along `x` and `y`."""
    base_shear: Annotated[dict[str, Positive], AfterValidator(_check_both_directions)]
    """The base shear coefficient at the elastic limit, along `x` and `y`."""
    least_shear: tuple[Positive, Positive]
    """The damper levels of the least first-storey shear."""
    least_drift: tuple[Positive, Positive]
    """The damper levels of the least first-storey drift."""
    undamaged_from: Positive
    """The lowest damper level at which the frame stays elastic."""
