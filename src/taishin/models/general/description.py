"""The supports, floors and members of a general frame, as its file gives them."""

from collections.abc import Sequence
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, ModelWrapValidatorHandler, model_validator

from taishin.hysteresis.law import AnyLaw
from taishin.models.bearings import refuse_bearing_laws
from taishin.models.dampers import Dampers
from taishin.settings import (
    Angle,
    Coordinate,
    Mass,
    NonNegative,
    Plausible,
    Positive,
    Settings,
    Stiffness,
    Unit,
    as_list,
    problem_at,
)

Point = tuple[Coordinate, Coordinate, Coordinate]
_Offset = Annotated[float, Plausible("m", -10, 10, "150 mm as 0.15")]
_Shift = tuple[_Offset, _Offset, _Offset]
_Zone = Annotated[NonNegative, Plausible("m", 0, 10, "300 mm as 0.3")]
_Restraint = Annotated[NonNegative, Unit("N/m")] | Literal["fixed", "free"]
_RotationalRestraint = Annotated[NonNegative, Unit("N m/rad")] | Literal["fixed", "free"]

NEAR = 0.01
"""In m. A node within this distance of a line or of a floor's elevation lies on it."""
MOTIONS = ("x", "y", "z", "rx", "ry", "rz")


class Support(Settings):
    """`fixed`, `pinned`, or for each motion `fixed`, `free` or a stiffness. A motion that is left out is fixed."""

    x: _Restraint = "fixed"
    """The motion along x."""
    y: _Restraint = "fixed"
    """Along y."""
    z: _Restraint = "fixed"
    """Along z, which is up."""
    rx: _RotationalRestraint = "fixed"
    """The rotation about x."""
    ry: _RotationalRestraint = "fixed"
    """About y."""
    rz: _RotationalRestraint = "fixed"
    """About z."""

    @model_validator(mode="wrap")
    @classmethod
    def _from_its_name(cls, content: Any, validate: ModelWrapValidatorHandler["Support"]) -> "Support":
        if not isinstance(content, str):
            return validate(content)
        if content not in ("fixed", "pinned"):
            raise problem_at([], "should be fixed, pinned, or stiffnesses such as {z: 2e9, rx: free}")
        return validate({} if content == "fixed" else dict.fromkeys(MOTIONS[3:], "free"))

    def stiffness(self, motion: str) -> float | None:
        """None if the motion is fixed, and 0 if it is free."""
        restraint = getattr(self, motion)
        if restraint == "fixed":
            return None
        return 0.0 if restraint == "free" else float(restraint)


class RigidFloor(Settings):
    """A floor that is rigid in plan, and carries mass. The storey below it has its number, counted from 1."""

    name: str = ""
    """What messages call it."""
    elevation: Coordinate
    """Its `z`."""
    mass: Mass
    """With the columns and walls that belong to it. Its weight goes to the nearest heads of those below."""
    nodes: list[str] | None = None
    """Those that it moves in plan, at any height. Without them, all within 10 mm of its elevation."""
    slabs: list[Annotated[list[str], Field(min_length=3)]] | None = None
    """The outlines, by their nodes, over which its mass is spread evenly. Without them, the hull of its nodes."""
    centre: tuple[Coordinate, Coordinate] | None = None
    """Of mass in plan, in place of that of the slabs."""
    inertia: Annotated[Positive, Unit("kg m2")] | None = None
    """About the centre of mass in kg m2, in place of that of the slabs."""


class Listed(Settings):
    """What all members have. One may be written as a list, of its nodes and then its section."""

    nodes: Sequence[str]
    section: str
    """A name in `sections`."""
    structural: bool = True
    """If false, it is counted and drawn, but carries nothing."""

    @model_validator(mode="wrap")
    @classmethod
    def _from_a_list(cls, content: Any, validate: ModelWrapValidatorHandler["Listed"]) -> "Listed":
        if isinstance(content, list) and content:
            return validate({"nodes": content[:-1], "section": content[-1]})
        return validate(content)


class StraightMember(Listed):
    nodes: tuple[str, str]
    """Its start and its end."""
    offsets: tuple[_Shift, _Shift] | None = None
    """From each node to that end of the member's axis, along x, y and z. They are rigid."""


class FrameMember(StraightMember):
    """A column, a post, a girder or a beam. It is joined to every node on its line that another member uses."""

    rotation: Angle = 0.0
    """About its axis, in degrees. At 0 a column's depth lies along x, and a beam's is upright.

    A column turns counter-clockwise from above, and a beam clockwise as seen from its start.
    """
    pinned: Annotated[list[Literal["start", "end"]], BeforeValidator(as_list)] = Field(default_factory=list)
    """The ends that carry no bending moment."""
    rigid_zones: tuple[_Zone, _Zone] | None = None
    """Their lengths at its start and its end. Without them, its section and the members that cross it decide."""


class BraceMember(StraightMember):
    """A member that carries only an axial force. It is joined to nothing between its ends."""

    tension_only: bool = False
    """Whether it goes slack in compression."""


class WallPanel(Listed):
    """An upright wall between four nodes, which acts in its own plane."""

    nodes: Annotated[tuple[str, ...], Field(min_length=3)]
    """Its corners, in order round its edge. A structural wall has four."""
    opening_factor: Annotated[float, Field(gt=0, le=1), Unit("")] = 1.0
    """On its shear stiffness and strength, for its openings."""

    @model_validator(mode="after")
    def _has_four_corners(self) -> Self:
        if self.structural and len(self.nodes) != 4:
            raise problem_at(["nodes"], f"has {len(self.nodes)} corners, and a structural wall needs 4")
        return self


class NodeDamper(Settings):
    """A damper that acts along the line between two nodes."""

    nodes: tuple[str, str]
    """Its two ends."""
    device: AnyLaw
    """Its force against its own deformation: `bilinear` for steel, `oil_damper` or `viscous_damper`."""
    support_stiffness: Stiffness | None = None
    """Of the brace and the connections in series with it. Without it they are rigid."""
    group: str = "damper"
    """The name that its energy is summed under, and that a damper level scales."""

    @model_validator(mode="after")
    def _is_no_bearing(self) -> Self:
        refuse_bearing_laws([], {"device": self.device}, "and no damper; an isolated building needs `kind: frame`")
        return self

    def in_storey(self, storey: int) -> Dampers:
        support = self.support_stiffness
        return Dampers(storeys=(storey, storey), device=self.device, support_stiffness=support, group=self.group)

    def scaled(self, factor: float) -> Self:
        """With the forces of the device and of its support times `factor`."""
        support = self.support_stiffness and factor * self.support_stiffness
        return self.model_copy(update={"device": self.device.scaled(factor), "support_stiffness": support})
