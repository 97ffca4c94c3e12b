"""An RC space frame on rigid floors, described by its grid, sections and bars."""

from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import Axis
from taishin.models.model import Model
from taishin.models.space.assembly import Assembly
from taishin.models.space.description import Grid, Hysteresis, SpaceStorey, label
from taishin.models.space.geometry import Bay, Geometry
from taishin.models.space.joints import Joints
from taishin.models.space.released import with_one_section_table
from taishin.models.space.sections import FoundationBeam, Sections
from taishin.models.space.written_sections import SpaceSection, sections_in_space
from taishin.models.storeys import add_floor_gauges, add_floors, add_p_delta
from taishin.models.tuned_masses import TunedMass, add_tuned_masses, check_tuned_masses
from taishin.settings import problem_at, suggestion
from taishin.solver.builder import Builder
from taishin.solver.collector import collector_paused
from taishin.solver.damping import Damping
from taishin.solver.linear import Linear
from taishin.solver.structure import Structure

TOLERANCE = 1e-4
"""The tangents of fibres change in every iteration.

So a tighter tolerance costs half as much again, and it moves no peak by 1e-5.
"""


class SpaceFrame(Model):
    """Columns and walls with fibre end sections, and beams with Takeda ends. The floors' weight acts first.

    Use `stiffness: tangent` in the damping: on the initial stiffness, a short end section makes large viscous forces
    once it yields. In a plan, one name stands for a whole row, one row for all rows, and `null` for no member. A beam
    or a wall is called by its ends, as in `X1Y1-X1Y2`.

    Members:

    - A joint has a rise and two rotations, and hinges at its faces. Its rigid zone stops a quarter of the member's
      depth short of the face.
    - A beam cracks at `0.56 √Fc Z`, and yields at `0.9 at σy d` with Sugano's stiffness. It is elastic in shear.
    - A column has a fibre section at each end, in series with an elastic part that has the rest of its flexibility.
      Each way, it has a bilinear origin-oriented shear spring at Arakawa's lower bound.
    - A wall is a web with fibre end sections, between rigid edges that hold it in one plane section with its two
      columns. A beam in its bay is part of that edge. Web and columns share one trilinear origin-oriented shear spring.
      It cracks at a principal tension of `0.33 √Fc`, and has Hirosawa's mean strength at a strain of 0.004.
    - A floor covers the cells of the grid that have a member at every corner, and each cell passes a quarter of its
      weight to each corner. Shear strengths take the axial force from that weight, and a wall's shear span from floor
      forces in proportion to mass and height.

    In its results, an axial force is positive in compression, and a wall's is that of its web. A foot moment is
    positive when it resists sway along the axis.

    Limits:

    - Grids and sections are rectangular. Members have no torsion, joints do not fail, and there is no isolation storey.
    - Beams carry no span load, so they start without gravity moments.
    - Columns and walls crack and yield in their end sections only. A wall's plastic strain gathers in one short
      section, where it can pass what bars survive. Bars neither buckle nor break, so read `wall_bar_strain` before
      trusting a capacity.
    - Shear strength does not follow the changing axial force, and does not fall. A column or a wall that passes it
      gives a warning.
    - The base neither settles nor lifts.
    """

    kind: Literal["space_frame"] = "space_frame"
    damping: Damping
    """The viscous damping."""
    grid: Grid
    """The column lines in plan."""
    storeys: Annotated[list[SpaceStorey], Field(min_length=1)]
    """From the bottom up. One with `repeat: 5` stands for five."""
    written_sections: dict[str, SpaceSection] = Field(alias="sections")
    """By name, each of the `kind` `rc_column`, `rc_beam` or `rc_wall`."""
    foundation: FoundationBeam | None = None
    """Joins the feet of neighbouring columns, which then stand on pins. Without it, and in the plane of a wall, they
    are fixed."""
    hysteresis: Hysteresis = Hysteresis()
    """The rules of the beams and of the fibres."""
    tuned_masses: list[TunedMass] = Field(default_factory=list)
    """Masses on springs, each on one floor."""
    p_delta: bool = False
    """Whether the weight of the floors leans on the storeys below."""
    vertical_mass: bool = False
    """Whether the joints carry their floor's mass vertically too, which adds rocking inertia and vertical modes."""

    @model_validator(mode="before")
    @classmethod
    def _in_todays_words(cls, content: Any) -> Any:
        return with_one_section_table(content)

    @property
    def sections(self) -> Sections:
        return sections_in_space(self.written_sections)

    @property
    def geometry(self) -> Geometry:
        return Geometry(self.grid, self.storeys, self.sections, self.foundation)

    @model_validator(mode="after")
    def _plans_fit_the_grid(self) -> Self:
        lines_x = len(self.grid.x)
        lines_y = len(self.grid.y)
        for index in range(len(self.storeys)):
            self._check_plan(index, "columns", "rc_column", rows=lines_y, places=lines_x)
            for member in ("beam", "wall"):
                self._check_plan(index, f"{member}s_x", f"rc_{member}", rows=lines_y, places=lines_x - 1)
                self._check_plan(index, f"{member}s_y", f"rc_{member}", rows=lines_x, places=lines_y - 1)
        return self

    def _check_plan(self, index: int, key: str, section_kind: str, rows: int, places: int) -> None:
        """Refuse a storey's plan, such as `beams_x`, if it has a wrong size or an unknown name."""
        plan = getattr(self.storeys[index], key)
        where = ("storeys", index, key)
        known = [name for name, section in self.written_sections.items() if section.kind == section_kind]
        if len(plan) not in (1, rows):
            raise problem_at(where, f"has {len(plan)} rows, where the grid has {rows}")
        for row in plan:
            if len(row) not in (1, places):
                cause = f"has a row of {len(row)} names, where the grid has {places} places"
                raise problem_at(where, cause)
            for name in row:
                if name is not None and name not in known:
                    raise problem_at(where, f"'{name}' is no {section_kind} of `sections`; {suggestion(name, known)}")

    @model_validator(mode="after")
    def _members_have_room(self) -> Self:
        geometry = self.geometry
        for level in geometry.levels:
            _check_columns(geometry, level)
            for axis, bay in geometry.bays():
                _check_bay(geometry, level, axis, bay)
            if not geometry.panels(level):
                cause = "has no floor: no cell of the grid has a member at all four corners"
                raise problem_at(["storeys", level - 1], cause)
        return self

    @model_validator(mode="after")
    def _tuned_masses_fit(self) -> Self:
        check_tuned_masses(self.tuned_masses, len(self.storeys), axis=None)
        return self

    def member_counts(self) -> dict[str, int]:
        geometry = self.geometry
        counts = {"columns": 0, "girders": 0, "beams": 0, "braces": 0, "walls": 0}
        for level in geometry.levels:
            counts["columns"] += sum(bool(geometry.column(level, node)) for node in self.grid.nodes)
            counts["girders"] += sum(bool(geometry.beam(level, axis, start)) for axis, (start, _) in geometry.bays())
            counts["walls"] += sum(bool(geometry.wall(level, axis, start)) for axis, (start, _) in geometry.bays())
        return counts

    @collector_paused()
    def build(self) -> Structure:
        builder = Builder()
        geometry = self.geometry
        storeys = [geometry.storey_with_inertia(level) for level in geometry.levels]
        add_floors(builder, storeys, axis=None)
        joints = Joints(builder, geometry, storeys, self.vertical_mass)
        for (level, node), weight in geometry.joint_loads.items():
            builder.load(joints.rise(level, node), -weight)

        assembly = Assembly(builder, geometry, joints, self.hysteresis)
        assembly.add_members()
        add_tuned_masses(builder, self.tuned_masses, storeys)
        if self.p_delta:
            add_p_delta(builder, storeys)

        add_floor_gauges(builder, _frame_sways(geometry, joints))
        assembly.gauges.add_to(builder)
        return builder.finish(self.damping, TOLERANCE)


def _check_columns(geometry: Geometry, level: int) -> None:
    nodes = [node for node in geometry.grid.nodes if geometry.column(level, node)]
    if not nodes:
        raise problem_at(["storeys", level - 1, "columns"], "the storey has no column")
    for node in nodes:
        if sum(geometry.column_zones(level, node)) >= geometry.height(level):
            cause = f"the beams leave nothing of column {label(node)}"
            raise problem_at(["storeys", level - 1, "height"], cause)


def _check_bay(geometry: Geometry, level: int, axis: Axis, bay: Bay) -> None:
    start, end = bay
    wall = geometry.wall(level, axis, start)
    beam = geometry.beam(level, axis, start)
    if not wall and not beam:
        return
    key = f"walls_{axis}" if wall else f"beams_{axis}"
    where = ("storeys", level - 1, key)
    if wall and not all(geometry.column(level, node) for node in bay):
        raise problem_at(where, f"the wall {label(start, end)} needs a column at each end")
    if sum(geometry.beam_zones(level, axis, bay)) >= geometry.grid.span(start, end):
        raise problem_at(where, f"the columns leave nothing of the bay {label(start, end)}")


def _frame_sways(geometry: Geometry, joints: Joints) -> dict[str, list[Linear]]:
    """The motion of each floor along each line of the grid, by the line's name."""
    sways = {}
    for j in range(len(geometry.grid.y)):
        sways[f"Y{j + 1}"] = [joints.sway(level, (0, j), "x") for level in geometry.levels]
    for i in range(len(geometry.grid.x)):
        sways[f"X{i + 1}"] = [joints.sway(level, (i, 0), "y") for level in geometry.levels]
    return sways
