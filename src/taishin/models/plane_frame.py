"""One plane frame of a `frame` model: its description, and its joints and members."""

from collections.abc import Mapping, Sequence
from itertools import groupby, pairwise
from typing import Annotated, Literal, Self

from pydantic import BeforeValidator, Field, model_validator

from taishin.constants import Axis
from taishin.errors import InputError
from taishin.hysteresis.law import AnyLaw
from taishin.models.member import End, Member
from taishin.models.sections.section import Bay, Section, Surroundings
from taishin.models.storeys import drifts
from taishin.settings import Coordinate, NonNegative, Settings, problem_at, suggestion
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear


class PlaneFrame(Settings):
    name: str | None = None
    """Its label in the results. Without it, its number."""
    direction: Axis = "x"
    """The direction along which it resists load."""
    offset: Coordinate = 0.0
    """Its place in plan, across its direction."""
    lines: list[Coordinate] = Field(default_factory=list)
    """The places of its column lines, along its direction."""
    columns: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a section name for each line. `null` leaves a column out, and `[]` all of a storey's."""
    beams: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a section name for each bay of the floor above it."""
    walls: list[list[str | None] | None] = Field(default_factory=list)
    """For each storey, a wall's section name for each bay. Walls side by side are one wall."""
    foundation: list[str | None] = Field(default_factory=list)
    """A beam's section name for each bay of the fixed base. They only shorten the first storey's columns."""
    springs: list[Annotated[dict[str, AnyLaw], BeforeValidator(lambda row: row or {})]] = Field(default_factory=list)
    """For each storey, named laws of shear against the frame's storey drift: dampers or bearings."""
    joint_loads: list[list[NonNegative]] = Field(default_factory=list)
    """For each storey, the gravity load on each joint of the floor above it."""

    @model_validator(mode="after")
    def _fits_its_lines(self) -> Self:
        if any(right <= left for left, right in pairwise(self.lines)):
            raise problem_at(["lines"], "must increase")
        lines, bays = len(self.lines), max(len(self.lines) - 1, 0)
        if len(self.foundation) not in (0, bays):
            raise problem_at(["foundation"], f"has {len(self.foundation)} entries, but the frame has {bays} bays")
        for index, row in enumerate(self.walls):
            if any(left and right and left != right for left, right in pairwise(row or [])):
                raise problem_at(["walls", index], "walls side by side are one wall, and need the same section")
        for key, count in (("columns", lines), ("beams", bays), ("walls", bays), ("joint_loads", lines)):
            for index, row in enumerate(getattr(self, key)):
                if row and len(row) != count:
                    raise problem_at([key, index], f"has {len(row)} entries, but {lines} column lines need {count}")
        return self

    def section_name(self, role: Literal["beam", "column", "wall"], storey: int, place: int) -> str | None:
        """`storey` counts from 1, and `place`, the line or the bay, from 0. The foundation is storey 0's beams."""
        rows = {"beam": [self.foundation, *self.beams], "column": [None, *self.columns], "wall": [None, *self.walls]}
        row = rows[role][storey] if 0 <= storey < len(rows[role]) else None
        return row[place] if row and 0 <= place < len(row) else None

    def walled(self, *storeys: int) -> list[range]:
        """The column lines of each run of bays that have a wall in any of these storeys."""

        def has_wall(bay: int) -> bool:
            return any(self.section_name("wall", storey, bay) for storey in storeys)

        runs = [list(bays) for filled, bays in groupby(range(len(self.lines) - 1), has_wall) if filled]
        return [range(bays[0], bays[-1] + 2) for bays in runs]

    def carried(self, storey: int, line: int) -> float:
        """The joint loads on a column line above a storey."""
        return sum(loads[line] for loads in self.joint_loads[storey - 1 :] if loads)


class FrameLayout:
    """A plane frame placed in a building. It sways by `sways[floor]`, and floor 0 is the ground."""

    def __init__(
        self,
        builder: Builder,
        frame: PlaneFrame,
        name: str,
        sections: Mapping[str, Section],
        heights: Sequence[float],
        sways: Sequence[Linear],
    ) -> None:
        self.builder, self.frame, self.name, self.sections = builder, frame, name, sections
        self.heights, self.sways = heights, [Linear(), *sways]
        self._joints: dict[tuple[int, int], tuple[Linear, Linear]] = {}
        self._rigid = [frame.walled(floor, floor + 1) if floor else [] for floor in range(len(heights) + 1)]

    def joint(self, floor: int, line: int) -> tuple[Linear, Linear]:
        """Its rise and its rotation. A floor over a storey without columns rests on bearings, which hold it up."""
        if (floor, line) in self._joints:
            return self._joints[floor, line]
        first = next((run[0] for run in self._rigid[floor] if line in run), line)
        if first < line:
            # The edge of a wall stays straight.
            rise, rotation = self.joint(floor, first)
            self._joints[floor, line] = rise + (self.frame.lines[line] - self.frame.lines[first]) * rotation, rotation
        else:
            place = f"the joint of frame {self.name} at line {line + 1} above storey {floor}"
            stands = any(self.frame.section_name("column", floor, other) for other in range(len(self.frame.lines)))
            turns = stands or (floor and self._beams_at(floor, line))
            self._joints[floor, line] = (
                self.builder.unknown(f"the rise of {place}") if stands else Linear(),
                self.builder.unknown(f"the rotation of {place}") if turns else Linear(),
            )
        return self._joints[floor, line]

    def add_all(self) -> None:
        frame = self.frame
        for name in frame.foundation:
            if name is not None and name not in self.sections:
                cause = f"the section '{name}' is not defined; {suggestion(name, list(self.sections))}"
                raise InputError(f"frame {self.name}: foundation: {cause}")
        for storey in range(1, len(self.heights) + 1):
            walls = frame.walled(storey)
            for lines in walls:
                self._add_wall(storey, lines)
            for line in range(len(frame.lines)):
                if not any(line in lines for lines in walls):
                    self._add_column(storey, line)
            for bay in range(len(frame.lines) - 1):
                if not any(bay in lines[:-1] for lines in self._rigid[storey]):
                    self._add_beam(storey, bay)
        for storey, (springs, drift) in enumerate(zip(frame.springs, drifts(self.sways[1:]), strict=False), 1):
            for group, law in springs.items():
                name = f"{self.name} {group} storey {storey}"
                self.builder.spring(law, drift, name=name, group=group, storey=storey, **self._tags())
        for floor, loads in enumerate(frame.joint_loads, 1):
            for line, load in enumerate(loads):
                if load:
                    self.builder.load(self.joint(floor, line)[0], -load)

    def _tags(self, **more: object) -> dict[str, object]:
        return {"frame": self.name, "axis": self.frame.direction, **more}

    def _beams_at(self, floor: int, line: int) -> tuple[Section, ...]:
        names = (self.frame.section_name("beam", floor, bay) for bay in (line - 1, line))
        return tuple(self.sections[name] for name in names if name)

    def _columns_at(self, floor: int, line: int) -> tuple[Section, ...]:
        names = (self.frame.section_name("column", storey, line) for storey in (floor, floor + 1))
        return tuple(self.sections[name] for name in names if name)

    def _add_column(self, storey: int, line: int) -> None:
        if section := self.frame.section_name("column", storey, line):
            ends = []
            for floor in (storey - 1, storey):
                rise, rotation = self.joint(floor, line)
                ends.append(End(rise, -self.sways[floor], rotation))
            name = f"{self.name} column {line + 1} storey {storey}"
            tags = self._tags(place=line + 1, section=section)
            member = Member(name, "column", storey, self.heights[storey - 1], ends[0], ends[1], tags)
            carried = self.frame.carried(storey, line)
            around = Surroundings((self._beams_at(storey - 1, line), self._beams_at(storey, line)), carried)
            self.sections[section].add_member(self.builder, member, around)

    def _add_wall(self, storey: int, lines: range) -> None:
        frame, left, right = self.frame, lines[0], lines[-1]
        section, span, ends = str(frame.section_name("wall", storey, left)), frame.lines[right] - frame.lines[left], []
        for floor in (storey - 1, storey):
            rise, rotation = self.joint(floor, left)
            ends.append(End(rise + span / 2 * rotation, -self.sways[floor], rotation))
        top = storey
        while any(frame.section_name("wall", top + 1, bay) for bay in lines[:-1]):
            top += 1
        first, last = (self.sections.get(frame.section_name("column", storey, line) or "") for line in (left, right))
        loads = [frame.carried(storey, line) for line in lines]
        bay = Bay(span, (first, last), (loads[0], loads[-1]), sum(loads[1:-1]), sum(self.heights[storey - 1 : top]))
        name, tags = f"{self.name} wall {left + 1} storey {storey}", self._tags(place=left + 1, section=section)
        member = Member(name, "wall", storey, self.heights[storey - 1], ends[0], ends[1], tags)
        self.sections[section].add_wall(self.builder, member, bay)

    def _add_beam(self, storey: int, bay: int) -> None:
        if section := self.frame.section_name("beam", storey, bay):
            start, end = (End(self.sways[storey], *self.joint(storey, line)) for line in (bay, bay + 1))
            name = f"{self.name} beam {bay + 1} storey {storey}"
            length = self.frame.lines[bay + 1] - self.frame.lines[bay]
            member = Member(name, "beam", storey, length, start, end, self._tags(place=bay + 1, section=section))
            around = Surroundings((self._columns_at(storey, bay), self._columns_at(storey, bay + 1)), 0.0)
            self.sections[section].add_member(self.builder, member, around)
