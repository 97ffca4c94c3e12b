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
)
from taishin.models.model import Model
from taishin.models.plane_stress import Mesh
from taishin.models.storeys import add_floor_gauges
from taishin.settings import AxialLoad, Length, Mass, Plausible, Positive, problem_at
from taishin.solver.builder import Builder
from taishin.solver.damping import Damping
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Floor, Gauge, Structure

TOLERANCE = 1e-4
"""Cracks keep opening and closing at forces far below any that matter."""
LIGHT_SHAFT = 0.25
"""A shaft is light if its mass is at most this share of the top mass.

Lumping such a shaft at its ends lengthens the period by at most 3 %.
"""
SHAFT_PARTS = 3
"""A heavier shaft is cut into this many parts, and each part is lumped at its ends."""


class Column(ColumnSection, Model):
    """A rectangular RC cantilever that moves along x: a bridge pier, or a column up to its point of inflection.

    With `formulation: lattice` it is a plane-stress mesh of the lattice equivalent continuum model of Kimata,
    Phamavanh, Ishikawa and Tanabe. With `fibre` it has one section of 24 strips in each row of that mesh, and is
    elastic in shear.

    Six elements lie across the depth. Rows are a quarter of the depth high, or a tenth of the height if that is less,
    and grow above the plastic hinge. An element has four nodes and 2 × 2 points. It takes its shear strain at its
    centre, so it does not lock in bending. The top and the base stay plane.

    At the base, a joint opens as the bars slip out of the footing, over Paulay and Priestley's length `0.022 fy db`.
    The shaft's mass is lumped at three levels at most: closing cracks would pump energy into modes too short to follow.

    Limits:

    - Strength is predicted better than its loss. A column that failed in shear at a small drift may keep its strength
      here, so do not read a drift capacity from these loops.
    - Bars neither buckle nor break, and there are no lap splices.
    - The section is a solid rectangle, loaded in one plane under a constant axial load.
    """

    kind: Literal["column"] = "column"
    formulation: Literal["lattice", "fibre"] = "lattice"
    """A plane-stress mesh, which can fail in shear, or a fibre beam, which cannot."""
    height: Length
    """From the base to the lateral load (m)."""
    axial_load: AxialLoad = 0.0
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
            cause = "is missing, and goes with top_mass; write {ratio: 0} for none"
            raise problem_at(["damping"], cause)
        slenderness = self.height / self.depth
        if not 0.5 <= slenderness <= 100:
            cause = f"is {slenderness:.3g} times the depth; 0.5 to 100 is supported"
            raise problem_at(["height"], cause)
        if self.axial_load + self.weight >= self.squash_load:
            cause = f"would crush the column, which carries {self.squash_load:.4g} N"
            raise problem_at(["axial_load"], cause)
        tensile_strength = self.bars.yield_strength * self.bars.whole_area
        if -self.axial_load >= tensile_strength:
            cause = f"would yield the bars, which carry {tensile_strength:.4g} N in tension"
            raise problem_at(["axial_load"], cause)
        return self

    @property
    def weight(self) -> float:
        """The weight of the shaft, in N."""
        return (self.density or 0.0) * GRAVITY * self.area * self.height

    @property
    def mesh(self) -> Mesh:
        return column_mesh(self, self.height, self.refinement)

    def build(self) -> Structure:
        structure, _ = self.build_with_strains()
        return structure

    def build_with_strains(self) -> tuple[Structure, dict[str, Gauge]]:
        """The structure, and gauges to pass to an analysis.

        A lattice has the gauge `strain(row, strip, component)`. A fibre beam has none.
        """
        builder = Builder()
        mesh = self.mesh
        base, joint_rows = add_footing(builder, self)
        nodes = self._add_axis(builder, mesh.y)
        *inner_nodes, top_node = nodes
        top = Level(top_node.sway, top_node.rise, builder.unknown("the rotation of the top"))

        strains = {}
        if self.formulation == "lattice":
            strains = add_lattice_shaft(builder, self, mesh, base, inner_nodes, top)
        else:
            levels = _add_plane_levels(builder, inner_nodes, mesh.y[1:-1])
            add_fibre_shaft(builder, self, mesh.y, [base, *levels, top])

        builder.load(top.rise, -self.axial_load)
        leaning_load = self.axial_load + self.weight / 2
        if self.p_delta and leaning_load:
            builder.geometric(top.sway, -leaning_load / self.height, name="P-delta", storey=1)
        builder.floors.append(Floor(self.height, top_node.mass, top.sway, Linear(), Linear()))
        _add_gauges(builder, nodes, mesh.y[1:])

        structure = builder.finish(self.damping or Damping(ratio=0), TOLERANCE)
        # The closed joint is almost rigid. Damping in proportion to that would keep it shut.
        structure.damped[joint_rows] = False
        return structure, strains

    def _add_axis(self, builder: Builder, edges: Floats) -> list[AxisNode]:
        """Add a node on the axis at each line above the base, with its share of the weight."""
        heights = edges[1:].tolist()
        weights = (self.weight * _tributary_shares(edges)).tolist()
        masses = self._lumped_masses(edges).tolist()
        nodes = []
        for y, weight, mass in zip(heights, weights, masses, strict=True):
            place = "of the top" if y == self.height else f"at y = {y:.3g} m"
            sway = builder.unknown(f"the sway {place}", mass, "x")
            rise = builder.unknown(f"the rise {place}")
            builder.load(rise, -weight)
            nodes.append(AxisNode(sway, rise, mass))
        return nodes

    def _lumped_masses(self, edges: Floats) -> Floats:
        """The mass at each line above the base.

        Only a few lines have mass. With more, closing cracks would put energy into modes that are
        too short for the time step to follow.
        """
        masses = np.zeros(len(edges))
        if self.top_mass:
            shaft_mass = self.weight / GRAVITY
            parts = 1 if shaft_mass <= LIGHT_SHAFT * self.top_mass else SHAFT_PARTS
            part_ends = np.linspace(0, self.height, parts + 1)
            nearest_lines = np.abs(edges - part_ends[:, None]).argmin(axis=1)
            masses[nearest_lines[1:]] = shaft_mass * _tributary_shares(edges[nearest_lines])
            masses[-1] += self.top_mass
        return masses[1:]


def _tributary_shares(edges: Floats) -> Floats:
    """The share of the height that each line above the base stands for."""
    rows_below = np.diff(edges)
    rows_above = np.append(rows_below[1:], 0.0)
    return (rows_below + rows_above) / (2 * edges[-1])


def _add_plane_levels(builder: Builder, nodes: list[AxisNode], heights: Floats) -> list[Level]:
    """Give each node a rotation, so that it moves a plane cross-section."""
    levels = []
    for node, y in zip(nodes, heights, strict=True):
        tilt = builder.unknown(f"the rotation at y = {y:.3g} m")
        levels.append(Level(node.sway, node.rise, tilt))
    return levels


def _add_gauges(builder: Builder, nodes: list[AxisNode], heights: Floats) -> None:
    top = nodes[-1]
    add_floor_gauges(builder, {"x": [top.sway]})

    shear = Linear()
    moment = Linear()
    for node, y in zip(nodes, heights.tolist(), strict=True):
        if node.mass or node is top:
            force = node.sway.as_signal(Signal.RESISTANCE)
            shear += force
            moment += force * y

    by_storey = {"storey": [1]}
    # This replaces the floor's own gauge of the shear, which leaves out the masses of the shaft.
    builder.gauge("storey_shear_x", [shear], by_storey, "N", "restoring shear at the base, along x")
    long_name = "moment of the lateral restoring forces about the base"
    builder.gauge("base_moment", [moment], by_storey, "N m", long_name)
    builder.gauge("displacement_z", [top.rise], by_storey, "m", "rise of the top")
