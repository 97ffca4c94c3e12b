"""A straight member in one plane, and the ways of giving it stiffness."""

from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from taishin.errors import InputError
from taishin.hysteresis.law import Law
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear
from taishin.solver.structure import Spring


@dataclass(frozen=True)
class End:
    """The motion of a member's end. `across` is `along` turned by a positive `rotation` of 90 degrees."""

    along: Linear
    across: Linear
    rotation: Linear


@dataclass(frozen=True)
class Member:
    """A beam runs towards the higher column line, and a column or a wall upwards."""

    name: str
    role: Literal["beam", "column", "wall"]
    storey: int
    """For a beam, the storey below it."""
    length: float
    start: End
    end: End
    tags: dict[str, Any] = field(default_factory=dict)
    """Passed on to its springs."""

    @property
    def elongation(self) -> Linear:
        return self.end.along - self.start.along

    @property
    def rotations(self) -> tuple[Linear, Linear]:
        """Of the two ends, from the chord."""
        chord = (self.end.across - self.start.across) / self.length
        return self.start.rotation - chord, self.end.rotation - chord

    def between(self, start_zone: float, end_zone: float) -> Self:
        """The flexible part, between rigid zones of these lengths."""
        if start_zone + end_zone >= self.length:
            raise InputError(f"{self.name}: its rigid zones leave nothing of its length of {self.length:g} m")
        return replace(
            self,
            length=self.length - start_zone - end_zone,
            start=replace(self.start, across=self.start.across + start_zone * self.start.rotation),
            end=replace(self.end, across=self.end.across - end_zone * self.end.rotation),
        )

    def after_shear(self, builder: Builder, shear: Law | float) -> Self:
        """What is left to bend, in series with a law of shear force against shear displacement, or a stiffness."""
        slip = builder.unknown(f"the shear deformation of {self.name}")
        if isinstance(shear, Law):
            self.spring(builder, shear, slip, "shear")
        else:
            builder.elastic([slip], shear)
        return replace(self, end=replace(self.end, across=self.end.across + slip))

    def spring(self, builder: Builder, law: Law, deformation: Linear, part: str) -> Spring:
        """A spring of this member. `part` is `start`, `end`, `shear`, `bending` or `axial`."""
        name = f"{self.name} {part}"
        return builder.spring(law, deformation, name=name, group=self.role, storey=self.storey, part=part, **self.tags)


def add_axial(builder: Builder, member: Member, stiffness: float) -> Linear:
    """Returns the tension, which is zero in a beam that lies in a rigid floor."""
    return builder.elastic([member.elongation], stiffness)[0]


def add_hinged_flexure(
    builder: Builder, member: Member, rigidity: float, hinge: Law | None = None, shear_rigidity: float | None = None
) -> list[Linear]:
    """An elastic member, with the rotational spring `hinge` in series at both ends. Returns the end moments."""
    rotations = list(member.rotations)
    if hinge:
        for index, part in enumerate(("start", "end")):
            turn = builder.unknown(f"the hinge at the {part} of {member.name}")
            member.spring(builder, hinge, turn, part)
            rotations[index] -= turn
    shear = 12 * rigidity / (shear_rigidity * member.length**2) if shear_rigidity else 0.0
    unit = rigidity / (member.length * (1 + shear))
    near, far = (4 + shear) * unit, (2 - shear) * unit
    return builder.elastic(rotations, [[near, far], [far, near]])


def add_one_component_flexure(
    builder: Builder, member: Member, rigidity: float, ends: tuple[Law, Law], shear: Law | float | None = None
) -> list[Linear]:
    """The one-component member. Returns the end moments.

    `ends` are laws of moment against the whole member-end rotation in antisymmetric bending, so their elastic stiffness
    is `6 EI / L`. The rest of the member's flexibility, `(L / 6EI) (M1 - M2)` at each end, is one more unknown. No
    stiff hinge is needed, so no result can depend on one. `shear` is as in `Member.after_shear`.

    Both end moments are positive in the sense of a positive rotation: at a beam's start that is hogging, and at its
    end sagging.
    """
    start, end = (member.after_shear(builder, shear) if shear else member).rotations
    bow = builder.unknown(f"the bending of {member.name}")
    builder.elastic([bow], 6 * rigidity / member.length)
    return [
        member.spring(builder, ends[0], start - bow, "start").force,
        member.spring(builder, ends[1], end + bow, "end").force,
    ]
