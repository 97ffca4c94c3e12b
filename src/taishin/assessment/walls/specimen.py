"""A named wall from a table, with what was measured on it."""

from dataclasses import dataclass

from taishin.members.wall import Wall


@dataclass(frozen=True)
class Specimen:
    """One row of a table of walls."""

    name: str
    wall: Wall | None
    """None for an entry of a database that the method cannot use."""
    measured_drift: float | None = None
    """The drift at the sudden loss of strength, in rad."""
    source: str = ""
    """Who tested it."""
    unsuited: str = ""
    """Why it has no wall, or why it probably did not fail in shear after flexural yield. Empty if it suits."""

    @property
    def full_name(self) -> str:
        return f"{self.source} {self.name}".strip()
