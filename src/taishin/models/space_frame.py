"""An RC space frame on rigid floors and a fixed base, described by its grid, sections and bars."""

from typing import Annotated, Literal, Self

from pydantic import Field, model_validator

from taishin.constants import AXES
from taishin.models.model import Model
from taishin.models.space.assembly import Assembly
from taishin.models.space.description import Grid, Hysteresis, SpaceStorey, label
from taishin.models.space.geometry import Geometry
from taishin.models.space.joints import Joints
from taishin.models.space.sections import Sections
from taishin.models.storeys import add_floor_gauges, add_floors, add_p_delta
from taishin.settings import problem_at, suggestion
from taishin.solver.builder import Builder
from taishin.solver.structure import Damping, Structure

TOLERANCE = 1e-4
"""Fibre tangents change in every iteration, so a tighter one costs half as much again and moves no peak by 1e-5."""


class SpaceFrame(Model):
    """Columns and walls with fibre end sections, and beams with Takeda ends. The floors' weight acts first."""

    kind: Literal["space_frame"] = "space_frame"
    damping: Damping
    grid: Grid
    storeys: Annotated[list[SpaceStorey], Field(min_length=1)]
    """From the bottom up."""
    sections: Sections
    hysteresis: Hysteresis = Hysteresis()
    p_delta: bool = False
    """Whether the weight of the floors leans on the storeys below."""
    vertical_mass: bool = False
    """Whether the joints carry their floor's mass vertically too, which adds rocking inertia and vertical modes."""

    @property
    def geometry(self) -> Geometry:
        return Geometry(self.grid, self.storeys, self.sections)

    @model_validator(mode="after")
    def _plans_fit_the_grid(self) -> Self:
        along_x, along_y = len(self.grid.x), len(self.grid.y)
        shapes = {"": (along_y, along_x), "_x": (along_y, along_x - 1), "_y": (along_x, along_y - 1)}
        plans = [("columns", ""), *((members, f"_{axis}") for members in ("beams", "walls") for axis in AXES)]
        for index, storey in enumerate(self.storeys):
            for members, suffix in plans:
                (rows, places), known = shapes[suffix], list(getattr(self.sections, members))
                plan, where = getattr(storey, members + suffix), ("storeys", index, members + suffix)
                if len(plan) not in (1, rows):
                    raise problem_at(where, f"has {len(plan)} rows, where the grid has {rows}")
                for row in plan:
                    if len(row) not in (1, places):
                        raise problem_at(where, f"has a row of {len(row)} names, where the grid has {places} places")
                    for name in row:
                        if name is not None and name not in known:
                            advice = suggestion(name, known) if known else "it is empty"
                            raise problem_at(where, f"'{name}' is not in sections.{members}; {advice}")
        return self

    @model_validator(mode="after")
    def _members_have_room(self) -> Self:
        geometry = self.geometry
        for index, level in enumerate(geometry.levels):
            nodes = [node for node in self.grid.nodes if geometry.column(level, node)]
            if not nodes:
                raise problem_at(["storeys", index, "columns"], "the storey has no column")
            for node in nodes:
                if sum(geometry.column_zones(level, node)) >= geometry.height(level):
                    raise problem_at(["storeys", index, "height"], f"the beams leave nothing of column {label(node)}")
            for axis, bay in geometry.bays():
                wall = geometry.wall(level, axis, bay[0])
                where = ("storeys", index, f"{'walls' if wall else 'beams'}_{axis}")
                if wall and not all(node in nodes for node in bay):
                    raise problem_at(where, f"the wall {label(*bay)} needs a column at each end")
                crowded = sum(geometry.beam_zones(level, axis, bay)) >= self.grid.span(*bay)
                if crowded and (wall or geometry.beam(level, axis, bay[0])):
                    raise problem_at(where, f"the columns leave nothing of the bay {label(*bay)}")
            if not geometry.panels(level):
                raise problem_at(
                    ["storeys", index], "has no floor: no cell of the grid has a member at all four corners"
                )
        return self

    def build(self) -> Structure:
        builder, geometry = Builder(), self.geometry
        storeys = [geometry.massed_storey(level) for level in geometry.levels]
        add_floors(builder, storeys, None)
        joints = Joints(builder, geometry, storeys, self.vertical_mass)
        for (level, node), weight in geometry.joint_loads.items():
            builder.load(joints.rise(level, node), -weight)
        assembly = Assembly(builder, geometry, joints, self.hysteresis)
        assembly.add_members()
        if self.p_delta:
            add_p_delta(builder, storeys)

        lines = {f"Y{j + 1}": ((0, j), AXES[0]) for j in range(len(self.grid.y))}
        lines |= {f"X{i + 1}": ((i, 0), AXES[1]) for i in range(len(self.grid.x))}
        sways = {name: [joints.sway(level, *line) for level in geometry.levels] for name, line in lines.items()}
        add_floor_gauges(builder, sways)
        assembly.add_gauges()
        return builder.finish(self.damping, TOLERANCE)
