"""A rectangular RC cantilever: a bridge pier, or a column from its end to its point of inflection."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from taishin.arrays import Floats
from taishin.constants import GRAVITY
from taishin.members.column_section import ColumnSection
from taishin.models.column_shaft import (
    AxisNode,
    Level,
    add_fibre_shaft,
    add_footing,
    add_lattice_shaft,
    column_mesh,
    row_edges,
)
from taishin.models.model import Model
from taishin.models.plane_stress import Mesh
from taishin.models.storeys import add_floor_gauges
from taishin.settings import Length, Mass, Plausible, Positive, problem_at
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Damping, Floor, Gauge, Structure

TOLERANCE = 1e-4
"""Cracks keep opening and closing at forces far below any that matter."""
LIGHT_SHAFT = 0.25
"""Of the top mass. Lumping such a shaft at its ends lengthens the period by at most 3 %."""
SHAFT_PARTS = 3


class Column(ColumnSection, Model):
    """A rectangular RC cantilever that moves along x."""

    kind: Literal["column"] = "column"
    formulation: Literal["lattice", "fibre"] = "lattice"
    """A plane-stress mesh, which can fail in shear, or a fibre beam, which cannot."""
    height: Length
    """From the base to the lateral load (m)."""
    axial_load: float = 0.0
    """On the top, positive in compression (N). `top_mass` adds no weight to it."""
    p_delta: bool = False
    """Whether the axial load and the shaft's weight lean on the column."""
    top_mass: Mass | None = None
    """For a time history (kg)."""
    damping: Damping | None = None
    """For a time history."""
    density: Annotated[Positive, Plausible("kg/m3", 100, 1e4, "2.5 t/m3 as 2500")] | None = None
    """Gives the shaft its own mass and weight (kg/m3)."""
    refinement: Annotated[int, Field(ge=1, le=4)] = 1
    """Cuts each element into this many along each side."""

    @model_validator(mode="after")
    def _can_stand(self) -> Self:
        if self.top_mass and not self.damping:
            raise problem_at(["damping"], "is missing, and goes with top_mass; write {ratio: 0} for none")
        if not 0.5 <= self.height / self.depth <= 100:
            raise problem_at(["height"], f"is {self.height / self.depth:.3g} times the depth; 0.5 to 100 is supported")
        if self.axial_load + self.weight >= self.squash_load:
            raise problem_at(["axial_load"], f"would crush the column, which carries {self.squash_load:.4g} N")
        if -self.axial_load >= (pull := self.bars.yield_strength * self.bars.area):
            raise problem_at(["axial_load"], f"would yield the bars, which carry {pull:.4g} N in tension")
        return self

    @property
    def weight(self) -> float:
        """Of the shaft."""
        return (self.density or 0.0) * GRAVITY * self.area * self.height

    @property
    def mesh(self) -> Mesh:
        return column_mesh(self, row_edges(self.height, self.depth, self.refinement), self.refinement)

    def build(self) -> Structure:
        return self.build_with_strains()[0]

    def build_with_strains(self) -> tuple[Structure, dict[str, Gauge]]:
        """Also the gauge `strain(row, strip, component)` of a lattice, to pass to an analysis."""
        builder, mesh = Builder(), self.mesh
        base, joint_rows = add_footing(builder, self)
        *axis, last = nodes = self._add_axis(builder, mesh.y)
        top, strains = Level(last.sway, last.rise, builder.unknown("the rotation of the top")), {}
        if self.formulation == "lattice":
            strains = add_lattice_shaft(builder, self, mesh, base, axis, top)
        else:
            tilts = [builder.unknown(f"the rotation at y = {y:.3g} m") for y in mesh.y[1:-1]]
            levels = [Level(node.sway, node.rise, tilt) for node, tilt in zip(axis, tilts, strict=True)]
            add_fibre_shaft(builder, self, mesh.y, [base, *levels, top])
        builder.load(top.rise, -self.axial_load)
        if self.p_delta and (leaning := self.axial_load + self.weight / 2):
            builder.geometric(top.sway, -leaning / self.height, name="P-delta", storey=1)
        self._add_gauges(builder, nodes, mesh.y[1:])
        structure = builder.finish(self.damping or Damping(ratio=0), TOLERANCE)
        # The closed joint is all but rigid, and damping in proportion to that would keep it shut.
        structure.damped[joint_rows] = False
        return structure, strains

    def _add_axis(self, builder: Builder, edges: Floats) -> list[AxisNode]:
        """A node on the axis at each line above the base, under its share of the shaft's weight."""
        nodes, weights = [], self.weight * _tributary(edges)
        for y, weight, mass in zip(edges[1:].tolist(), weights.tolist(), self._masses(edges).tolist(), strict=True):
            place = "of the top" if y == self.height else f"at y = {y:.3g} m"
            sway, rise = builder.unknown(f"the sway {place}", mass, "x"), builder.unknown(f"the rise {place}")
            builder.load(rise, -weight)
            nodes.append(AxisNode(sway, rise, mass))
        return nodes

    def _masses(self, edges: Floats) -> Floats:
        """The shaft's mass is lumped at few levels. Closing cracks would pump energy into modes too short to follow."""
        masses, shaft = np.zeros(len(edges)), self.weight / GRAVITY
        if self.top_mass:
            parts = 1 if shaft <= LIGHT_SHAFT * self.top_mass else SHAFT_PARTS
            lines = np.abs(edges - np.linspace(0, self.height, parts + 1)[:, None]).argmin(axis=1)
            masses[lines[1:]] = shaft * _tributary(edges[lines])
            masses[-1] += self.top_mass
        return masses[1:]

    def _add_gauges(self, builder: Builder, nodes: list[AxisNode], heights: Floats) -> None:
        top, storey = nodes[-1], {"storey": [1]}
        builder.floors.append(Floor(self.height, top.mass, top.sway, Linear(), Linear()))
        add_floor_gauges(builder, {"x": [top.sway]})
        loaded = [(node, y) for node, y in zip(nodes, heights.tolist(), strict=True) if node.mass or node is top]
        forces = [(node.sway.as_signal(Signal.RESISTANCE), y) for node, y in loaded]
        shear, moment = sum((force for force, _ in forces), Linear()), sum((force * y for force, y in forces), Linear())
        builder.gauge("storey_shear_x", [shear], storey, "N", "restoring shear at the base, along x")
        builder.gauge("base_moment", [moment], storey, "N m", "moment of the lateral restoring forces about the base")
        builder.gauge("displacement_z", [top.rise], storey, "m", "rise of the top")


def _tributary(edges: Floats) -> Floats:
    """The share of the height that each line but the first stands for."""
    rows = np.diff(edges)
    return (rows + np.append(rows[1:], 0.0)) / (2 * edges[-1])
