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
from taishin.models.strains import bound_bar_strain
from taishin.solver.builder import Builder
from taishin.solver.linear import Linear, Signal
from taishin.solver.structure import Gauge

ELEMENTS_ACROSS = 6
FIBRES_ACROSS = 24
CONTACT_LENGTH = 0.02
"""The length that the joint's concrete stands for, over the column's depth.

It is short, so that an uncracked column is as good as fixed.
"""
LEAST_HOOP_RATIO = 1e-4
"""Without a trace of hoops, concrete that has split off would have no equilibrium."""
_ROW_GROWTH = 1.3
"""Above the plastic hinge, the height of a row of elements over that of the row below."""


@dataclass(frozen=True)
class Level:
    """The motion of a plane cross-section. `tilt` is the rise per metre along x."""

    sway: Linear
    rise: Linear
    tilt: Linear


@dataclass(frozen=True)
class AxisNode:
    """A node on the column's axis, with the mass that is lumped there."""

    sway: Linear
    rise: Linear
    mass: float


def column_mesh(section: ColumnSection, height: float, refinement: int) -> Mesh:
    """The lines of the mesh. x is measured from the axis, and y from the base."""
    x = np.linspace(-0.5, 0.5, ELEMENTS_ACROSS * refinement + 1) * section.depth
    y = _subdivided(_row_edges(height, section.depth), refinement)
    return Mesh(x, y)


def _row_edges(height: float, depth: float) -> Floats:
    """The edges of the rows of elements. Rows are even over the plastic hinge, and grow above it."""
    hinge_length = max(0.99 * depth, 0.1 * height)
    hinge_row = min(depth / 4, height / 10)
    tallest_row = max(hinge_row, height / 8)
    rows = [0.0]
    while sum(rows) < height:
        if sum(rows) < hinge_length:
            rows.append(hinge_row)
        else:
            rows.append(min(_ROW_GROWTH * rows[-1], tallest_row))
    edges = np.cumsum(rows)
    # The last row ends at the top, and joins the one below if little of it is left.
    lower_edges = edges[edges < height - 0.4 * rows[-1]]
    return np.append(lower_edges, height)


def _subdivided(edges: Floats, parts: int) -> Floats:
    """The edges after each row is cut into equal parts."""
    row_count = len(edges) - 1
    places = np.arange(parts * row_count + 1) / parts
    return np.interp(places, np.arange(len(edges)), edges)


def add_footing(builder: Builder, section: ColumnSection) -> tuple[Level, Integers]:
    """Add the joint at the base, where a crack opens as the bars slip out of the footing.

    Returns the motion of the base, and the joint's rows among the structure's nonlinear points.
    """
    rise = builder.unknown("the rise of the base")
    tilt = builder.unknown("the rotation of the base")
    contact_length = CONTACT_LENGTH * section.depth
    core = section.core_law(contact_length)
    # The footing confines the joint, so the column crushes first.
    confined = core.model_copy(
        update={"strength": 2 * core.strength, "peak_strain": 2 * core.peak_strain, "residual": 1.0}
    )
    faces = (-section.depth / 2, section.depth / 2)
    contact = Fibres.rectangle(confined, faces, (0, section.width), (FIBRES_ACROSS, 1))
    # The concrete and the bars open alike, but each stands for a length of its own.
    sections = [[contact], [_bar_fibres(section)]]
    lengths = [contact_length, section.slip_length]
    rows = add_fibre_sections(builder, sections, lengths, [(rise, tilt), (rise, tilt)])
    return Level(Linear(), rise, tilt), rows


def add_fibre_shaft(builder: Builder, section: ColumnSection, edges: Floats, levels: Sequence[Level]) -> None:
    """Add one fibre section in the middle of each row. Shear stays elastic."""
    heights = np.diff(edges).tolist()
    shear_rigidity = 5 / 6 * section.area * section.concrete.young / 2
    deformations = []
    for height, (below, above) in zip(heights, pairwise(levels), strict=True):
        deformations.append((above.rise - below.rise, above.tilt - below.tilt))
        slip = above.sway - below.sway + (above.tilt + below.tilt) * (height / 2)
        builder.elastic([slip], shear_rigidity / height)
    sections = [_fibre_section(section, height) for height in heights]
    add_fibre_sections(builder, sections, heights, deformations)

    bar_places = _bar_fibres(section).y
    for foot, height, (stretch, rotation) in zip(edges[:-1], heights, deformations, strict=True):
        for x in (bar_places.min(), bar_places.max()):
            bound_bar_strain(builder, f"the row above y = {foot:.3g} m", (stretch + float(x) * rotation) / height)


def _bar_fibres(section: ColumnSection) -> Fibres:
    depths, areas = np.array(section.bars.layers).T
    return Fibres.at(section.bar_law(), areas, depths - section.depth / 2)


def _fibre_section(section: ColumnSection, length: float) -> FibreSection:
    edges = np.linspace(-0.5, 0.5, FIBRES_ACROSS + 1) * section.depth
    core_areas, cover_areas = concrete_areas(section, edges)
    middles = (edges[:-1] + edges[1:]) / 2
    return [
        Fibres.at(section.core_law(length), core_areas, middles),
        Fibres.at(section.cover_law(length), cover_areas, middles),
        _bar_fibres(section),
    ]


def concrete_areas(section: ColumnSection, edges: Floats) -> tuple[Floats, Floats]:
    """The areas of core and of cover in each strip. The `edges` are measured from the axis."""
    core_width, core_depth = section.core
    core = core_width * np.diff(np.clip(edges, -core_depth / 2, core_depth / 2))
    cover = section.width * np.diff(edges) - core
    return core, cover


def bar_areas(section: ColumnSection, lines: Floats) -> Floats:
    """The area of bars on each of the `lines`.

    Each layer is shared between the two nearest lines, which keeps its area and its lever arm.
    """
    depths, layer_areas = np.array(section.bars.layers).T
    layer_places = depths - section.depth / 2
    areas = []
    for one_line in np.eye(len(lines)):
        shares = np.interp(layer_places, lines, one_line)
        areas.append(shares @ layer_areas)
    return np.array(areas)


def add_lattice_shaft(
    builder: Builder,
    section: ColumnSection,
    mesh: Mesh,
    base: Level,
    axis: Sequence[AxisNode],
    top: Level,
) -> dict[str, Gauge]:
    """Add a mesh of lattice elements, and return a gauge of their strains.

    The base and the top stay plane. `axis` has a node for each line between them.
    """
    lines = [_plane_line(mesh, base)]
    for y, node in zip(mesh.y[1:-1], axis, strict=True):
        lines.append(_add_free_line(builder, mesh, y, node))
    lines.append(_plane_line(mesh, top))
    sways, rises = zip(*lines, strict=True)

    elements = []
    for height in np.diff(mesh.y).tolist():
        points = _lattice_points(section, mesh.x, height)
        for left, right in zip(points[::2], points[1::2], strict=True):
            # An element's two upper points are the same as its two lower ones.
            elements.append([left, right, left, right])
    rows = add_lattice_elements(builder, elements, mesh.deformations(sways, rises))
    _bound_outer_strips(builder, mesh, rows)
    return {"strain": _strain_gauge(mesh, rows)}


def _bound_outer_strips(builder: Builder, mesh: Mesh, rows_by_element: Integers) -> None:
    """The outer bars lie in these strips. Their strain is taken along the middle of each."""
    by_place = rows_by_element.reshape(len(mesh.y) - 1, len(mesh.x) - 1, -1)
    for foot, across in zip(mesh.y[:-1], by_place, strict=True):
        for rows in (across[0], across[-1]):
            _, _, left, right, _ = (Linear.of(Signal.DEFORMATION, row) for row in rows)
            bound_bar_strain(builder, f"the row above y = {foot:.3g} m", (left + right) / 2)


def _plane_line(mesh: Mesh, level: Level) -> tuple[list[Linear], list[Linear]]:
    """The sways and the rises of a line of nodes that stays straight."""
    sways = [level.sway] * len(mesh.x)
    rises = [level.rise + level.tilt * x for x in mesh.x.tolist()]
    return sways, rises


def _add_free_line(builder: Builder, mesh: Mesh, y: float, node: AxisNode) -> tuple[list[Linear], list[Linear]]:
    """Add the nodes on both sides of the axis, and return the sways and rises of the whole line."""
    middle = len(mesh.x) // 2
    places = [f"at x = {x:.3g} m, y = {y:.3g} m" for x in np.delete(mesh.x, middle)]
    sways = [builder.unknown(f"the sway {place}") for place in places]
    rises = [builder.unknown(f"the rise {place}") for place in places]
    middle_sway = node.sway
    if node.mass:
        # The mass moves with the mean sway of its line, where each face counts half.
        # On one node, it would rattle in the cracks.
        faces = (sways[0] + sways[-1]) / 2
        others = sum(sways[1:-1], faces)
        middle_sway = node.sway * len(places) - others
    sways.insert(middle, middle_sway)
    rises.insert(middle, node.rise)
    return sways, rises


def _lattice_points(section: ColumnSection, x: Floats, row_height: float) -> list[LatticePoint]:
    """The points across the lower half of a row of elements, two for each element."""
    core_law = section.core_law(row_height)
    cover_law = section.cover_law(row_height)
    bar_law = section.bar_law()
    hoop_law = section.hoop_law()
    hoop_ratio = max(section.hoop_ratio, LEAST_HOOP_RATIO)
    interlock = interlock_strength(section.concrete.strength)
    crack_spacing = section.crack_spacing

    strip_edges = np.linspace(x[0], x[-1], 2 * len(x) - 1)
    core_areas, cover_areas = concrete_areas(section, strip_edges)
    steel_areas = bar_areas(section, gauss_lines(x))
    points = []
    for core_area, cover_area, bar_area in zip(core_areas, cover_areas, steel_areas, strict=True):
        core = ConcreteLayer(core_law, core_area * row_height / 2, interlock, crack_spacing)
        cover = ConcreteLayer(cover_law, cover_area * row_height / 2, interlock, crack_spacing)
        bars = SteelLattice(bar_law, bar_area * row_height / 2, 90)
        hoops = SteelLattice(hoop_law, hoop_ratio * (core_area + cover_area) * row_height / 2, 0)
        points.append(LatticePoint([core, cover], [bars, hoops]))
    return points


def _strain_gauge(mesh: Mesh, rows_by_element: Integers) -> Gauge:
    strains = []
    for rows in rows_by_element:
        below, above, left, right, shear = (Linear.of(Signal.DEFORMATION, row) for row in rows)
        strains += [(below + above) / 2, (left + right) / 2, shear]
    coords = {
        "row": range(1, len(mesh.y)),
        "strip": range(1, len(mesh.x)),
        "component": ["xx", "yy", "xy"],
    }
    return Gauge(strains, coords, "1", "strain at the centre of the element")
