"""The laboratory tests that the method may be compared with."""

from typing import Annotated, Literal

from pydantic import Field

from taishin.settings import Settings


class Loops(Settings):
    """Measured loops, to draw a specimen's computed curve over."""

    specimen: str
    """Its name in the table of tests."""
    file: str
    """Two columns of numbers: the top displacement and the lateral force."""
    displacement_unit: Literal["m", "cm", "mm"]
    """Of the first column."""
    force_unit: Literal["N", "kN", "MN", "tf"]
    """Of the second column."""


class WallTests(Settings):
    """Laboratory tests to compare the ultimate drift with."""

    file: str
    """A wall table with the column `measured_drift`, or the ACI 445B database."""
    specimens: Annotated[list[str], Field(min_length=1)] | None = None
    """The names of those to compare. Without it, all that suit the method."""
    loops: list[Loops] = Field(default_factory=list)
    """Each gives one figure."""
