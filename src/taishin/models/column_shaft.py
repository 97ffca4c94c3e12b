"""The shaft of a column, as a plane-stress mesh of lattice points or as a stack of fibre sections."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

import numpy as np

from taishin.arrays import Floats, Integers
from taishin.members.column_section import ColumnSection
from taishin.members.fibres import Fibres, FibreSection, add_fibre_sections
from taishin.members.lattice import ConcreteLayer, LatticePoint, SteelLattice, add_lattice_elements, interlock_strength
from taishin.models.plane_stress import Mesh, gauss_lines
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Gauge

ELEMENTS_ACROSS = 6
FIBRES_ACROSS = 24
CONTACT_LENGTH = 0.02
"""Over the depth. It is short, so that an uncracked column is as good as fixed."""
LEAST_HOOP_RATIO = 1e-4
"""A trace of hoops, without which concrete that has split off would have no equilibrium."""
_GROWTH = 1.3


@dataclass(frozen=True)
class Level:
    """The motion of a plane cross-section. `tilt` is the rise per metre along x."""

    sway: Linear
    rise: Linear
    tilt: Linear


@dataclass(frozen=True)
class AxisNode:
    sway: Linear
    rise: Linear
    mass: float


def row_edges(height: float, depth: float, refinement: int) -> Floats:
    """Heights of the element rows: even over the plastic hinge, and growing above it."""
    first, rows = min(depth / 4, height / 10), [0.0]
    while sum(rows) < height:
        in_hinge = sum(rows) < max(0.99 * depth, 0.1 * height)
        rows.append(first if in_hinge else min(_GROWTH * rows[-1], max(first, height / 8)))
    edges = np.cumsum(rows)
    # The last row ends at the top, and joins the one below if little of it is left.
    edges = np.append(edges[edges < height - 0.4 * rows[-1]], height)
    return np.interp(np.arange(refinement * (len(edges) - 1) + 1) / refinement, np.arange(len(edges)), edges)


def column_mesh(section: ColumnSection, edges: Floats, refinement: int) -> Mesh:
    return Mesh(np.linspace(-0.5, 0.5, ELEMENTS_ACROSS * refinement + 1) * section.depth, edges)


def add_footing(builder: Builder, section: ColumnSection) -> tuple[Level, Integers]:
    """The joint at the base, where a crack opens as the bars slip out of the footing, and its rows."""
    base = Level(Linear(), builder.unknown("the rise of the base"), builder.unknown("the rotation of the base"))
    length = CONTACT_LENGTH * section.depth
    core = section.core_law(length)
    # The footing confines the joint, so the column crushes first.
    bearing = core.model_copy(
        update={"strength": 2 * core.strength, "peak_strain": 2 * core.peak_strain, "residual": 1.0}
    )
    half = section.depth / 2
    contact = Fibres.rectangle(bearing, (-half, half), (0, section.width), (FIBRES_ACROSS, 1))
    lengths = [length, section.slip_length]
    return base, add_fibre_sections(builder, [[contact], [_bar_fibres(section)]], lengths, [(base.rise, base.tilt)] * 2)


def add_fibre_shaft(builder: Builder, section: ColumnSection, edges: Floats, levels: Sequence[Level]) -> None:
    """One section in the middle of each row. Shear stays elastic."""
    heights, deformations = np.diff(edges).tolist(), []
    shear_stiffness = 5 / 6 * section.area * section.concrete.young / 2
    for height, (below, above) in zip(heights, pairwise(levels), strict=True):
        deformations.append((above.rise - below.rise, above.tilt - below.tilt))
        builder.elastic([above.sway - below.sway + (above.tilt + below.tilt) * (height / 2)], shear_stiffness / height)
    add_fibre_sections(builder, [_fibre_section(section, height) for height in heights], heights, deformations)


def _bar_fibres(section: ColumnSection) -> Fibres:
    depths, areas = np.array(section.bars.layers).T
    return Fibres.at(section.bar_law(), areas, depths - section.depth / 2)


def _fibre_section(section: ColumnSection, length: float) -> FibreSection:
    edges = np.linspace(-0.5, 0.5, FIBRES_ACROSS + 1) * section.depth
    core, cover = concrete_areas(section, edges)
    middles = (edges[:-1] + edges[1:]) / 2
    concrete = [
        Fibres.at(section.core_law(length), core, middles),
        Fibres.at(section.cover_law(length), cover, middles),
    ]
    return [*concrete, _bar_fibres(section)]


def concrete_areas(section: ColumnSection, edges: Floats) -> tuple[Floats, Floats]:
    """Of core and of cover in each strip between `edges`, which are measured from the axis."""
    width, depth = section.core
    core = width * np.diff(np.clip(edges, -depth / 2, depth / 2))
    return core, section.width * np.diff(edges) - core


def bar_areas(section: ColumnSection, lines: Floats) -> Floats:
    """Each layer shared between the two nearest `lines`, which keeps its area and its lever arm."""
    depths, areas = np.array(section.bars.layers).T
    return np.array([np.interp(depths - section.depth / 2, lines, unit) @ areas for unit in np.eye(len(lines))])


def add_lattice_shaft(
    builder: Builder, section: ColumnSection, mesh: Mesh, base: Level, axis: Sequence[AxisNode], top: Level
) -> dict[str, Gauge]:
    """The ends stay plane, and `axis` has a node for each line between them. Returns a gauge of the strains."""
    u = [[end.sway] * len(mesh.x) for end in (base, top)]
    v = [[end.rise + end.tilt * x for x in mesh.x.tolist()] for end in (base, top)]
    middle = len(mesh.x) // 2
    for y, node in zip(mesh.y[1:-1], axis, strict=True):
        places = [f"at x = {x:.3g} m, y = {y:.3g} m" for x in np.delete(mesh.x, middle)]
        sways, rises = ([builder.unknown(f"the {name} {place}") for place in places] for name in ("sway", "rise"))
        # A mass moves with the mean of its line. On one node, it would rattle in the cracks.
        others = sum(sways[1:-1], (sways[0] + sways[-1]) / 2)
        sways.insert(middle, node.sway * len(places) - others if node.mass else node.sway)
        rises.insert(middle, node.rise)
        u.insert(-1, sways)
        v.insert(-1, rises)
    lines = [_lattice_row(section, mesh.x, height) for height in np.diff(mesh.y).tolist()]
    elements = [2 * line[i : i + 2] for line in lines for i in range(0, len(line), 2)]
    strains = []
    for rows in add_lattice_elements(builder, elements, mesh.deformations(u, v)):
        below, above, left, right, shear = (Linear.of(Signal.DEFORMATION, row) for row in rows)
        strains += [(below + above) / 2, (left + right) / 2, shear]
    coords = {"row": range(1, len(mesh.y)), "strip": range(1, len(mesh.x)), "component": ["xx", "yy", "xy"]}
    return {"strain": Gauge(strains, coords, "1", "strain at the centre of the element")}


def _lattice_row(section: ColumnSection, x: Floats, height: float) -> list[LatticePoint]:
    strips = np.linspace(x[0], x[-1], 2 * len(x) - 1)
    laws, bar, hoop = (section.core_law(height), section.cover_law(height)), section.bar_law(), section.hoop_law()
    cracks = interlock_strength(section.concrete.strength), section.crack_spacing
    return [
        LatticePoint(
            [ConcreteLayer(law, area * height / 2, *cracks) for law, area in zip(laws, (core, cover), strict=True)],
            [
                SteelLattice(bar, bars * height / 2, 90),
                SteelLattice(hoop, max(section.hoops.ratio, LEAST_HOOP_RATIO) * (core + cover) * height / 2, 0),
            ],
        )
        for core, cover, bars in zip(*concrete_areas(section, strips), bar_areas(section, gauss_lines(x)), strict=True)
    ]
