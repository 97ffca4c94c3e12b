"""One plane frame of a `frame` model, as its file describes it."""

from itertools import groupby, pairwise
from typing import Annotated, Any, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.constants import Axis
from taishin.hysteresis.law import AnyLaw
from taishin.settings import Coordinate, NonNegative, Settings, Unit, problem_at

Role = Literal["beam", "column", "wall"]


def _empty_as_mapping(row: Any) -> Any:
    """A storey without springs may be written as `[]` or `null`."""
    return row or {}


SpringRow = Annotated[dict[str, AnyLaw], BeforeValidator(_empty_as_mapping)]


class PlaneFrame(Settings):
    """A row of one name has it throughout. `{repeat: 5, each: ...}` stands for five rows, or five entries of a row."""

    name: str | None = None
    """Its label in the results. Without it, its number."""
    direction: Axis = "x"
    """The direction along which it resists load."""
    offset: Coordinate = 0.0
    """Its place in plan, across its direction."""
    lines: list[Coordinate] = Field(default_factory=list)
    """The places of its column lines, along its direction. `{repeat: 3, span: 6}` adds three bays."""
    columns: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a section name for each line. `null` leaves a column out, and `[]` all of a storey's."""
    beams: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a section name for each bay of the floor above it."""
    walls: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a wall's section name for each bay. Walls side by side are one wall."""
    foundation: list[str | None] = Field(default_factory=list)
    """A beam's section name for each bay of the fixed base. They only shorten the first storey's columns."""
    springs: list[SpringRow] = Field(default_factory=list)
    """For each storey, named laws of shear against the frame's storey drift: dampers or bearings."""
    joint_loads: list[list[Annotated[NonNegative, Unit("N")]]] = Field(default_factory=list)
    """For each storey, the gravity load on each joint of the floor above it."""

    @property
    def bay_count(self) -> int:
        return max(len(self.lines) - 1, 0)

    @model_validator(mode="after")
    def _fits_its_lines(self) -> Self:
        if any(right <= left for left, right in pairwise(self.lines)):
            raise problem_at(["lines"], "must increase")
        lines = len(self.lines)
        bays = self.bay_count
        if len(self.foundation) not in (0, bays):
            cause = f"has {len(self.foundation)} entries, but the frame has {bays} bays"
            raise problem_at(["foundation"], cause)
        for index, row in enumerate(self.walls):
            if any(left and right and left != right for left, right in pairwise(row or [])):
                cause = "walls side by side are one wall, and need the same section"
                raise problem_at(["walls", index], cause)
        row_lengths = {"columns": lines, "beams": bays, "walls": bays, "joint_loads": lines}
        for key, length in row_lengths.items():
            for index, row in enumerate(getattr(self, key)):
                if row and len(row) != length:
                    cause = f"has {len(row)} entries, but {lines} column lines need {length}"
                    raise problem_at([key, index], cause)
        return self

    def section_name(self, role: Role, storey: int, place: int) -> str | None:
        """The name of a member's section, or None where the frame has no such member.

        `storey` counts from 1, and the foundation's beams belong to storey 0. `place` is the
        column line or the bay, and counts from 0.
        """
        if role == "beam":
            rows = [self.foundation, *self.beams]
        elif role == "column":
            rows = [None, *self.columns]
        else:
            rows = [None, *self.walls]
        if not 0 <= storey < len(rows):
            return None
        row = rows[storey] or []
        return row[place] if 0 <= place < len(row) else None

    def has_columns(self, storey: int) -> bool:
        return any(self.section_name("column", storey, line) for line in range(len(self.lines)))

    def wall_lines(self, *storeys: int) -> list[range]:
        """The column lines of each run of bays that have a wall in any of these storeys."""

        def has_wall(bay: int) -> bool:
            return any(self.section_name("wall", storey, bay) for storey in storeys)

        walls = []
        for walled, run in groupby(range(self.bay_count), has_wall):
            if walled:
                bays = list(run)
                last_line = bays[-1] + 1
                walls.append(range(bays[0], last_line + 1))
        return walls

    def axial_load(self, storey: int, line: int) -> float:
        """The sum of the joint loads on a column line above a storey."""
        floors_above = self.joint_loads[storey - 1 :]
        return sum(loads[line] for loads in floors_above if loads)
