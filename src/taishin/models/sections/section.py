"""What every kind of section offers to a plane frame."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Annotated

from pydantic import BeforeValidator, SerializeAsAny

from taishin.errors import InputError
from taishin.models.member import Member
from taishin.registry import SECTIONS
from taishin.settings import Settings
from taishin.solver.builder import Builder


@dataclass(frozen=True)
class Surroundings:
    """What a section may need to know of the frame around one of its members."""

    crossing: tuple[tuple[Section, ...], tuple[Section, ...]]
    """The sections that cross the member at its start and at its end: beams for a column, columns for a beam."""
    axial_load: float
    """The compression that the frame's `joint_loads` above it put on a column, by statics."""

    @property
    def faces(self) -> tuple[float, float]:
        """How far the crossing members reach along it, from its start and from its end."""
        at_start, at_end = self.crossing
        start = max((section.reach(upward=True) for section in at_start), default=0.0)
        end = max((section.reach(upward=False) for section in at_end), default=0.0)
        return start, end


@dataclass(frozen=True)
class Bay:
    """What a wall fills in one storey: one bay, or several side by side."""

    span: float
    columns: tuple[Section | None, Section | None]
    """At its two ends."""
    column_loads: tuple[float, float]
    inner_load: float
    """The compression on the column lines between its ends."""
    height_above: float
    """From the storey's floor to the top of the wall."""


def section_name(member: Member) -> str:
    """The name that the model gives to the member's section, for a message."""
    return str(member.tags.get("section", f"of {member.name}"))


class Section(Settings):
    """The base class of the sections of a plane frame. A subclass gives `kind` its name, and has `add_member`."""

    kind: str

    def add_member(self, builder: Builder, member: Member, surroundings: Surroundings) -> None:
        """Give the member, which runs from joint centre to joint centre, its stiffness and its springs."""
        raise NotImplementedError

    def add_wall(self, builder: Builder, member: Member, bay: Bay) -> None:
        """The same for a wall, as a member on the centre line of its bay. It replaces the columns that it touches."""
        raise InputError(f"{member.name}: a section of the kind '{self.kind}' cannot be a wall")

    def reach(self, upward: bool) -> float:
        """How far the section extends from its axis, in the frame's plane: the face that crossing members meet."""
        return 0.0


AnySection = Annotated[SerializeAsAny[Section], BeforeValidator(SECTIONS.validate)]
