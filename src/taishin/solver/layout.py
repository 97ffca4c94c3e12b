"""Lays a Structure out as the solver's flat arrays."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import WIDTH, aligned, aligned_zeros, padded
from taishin.solver.arrays import Assembly, Column, Control, Count, Number, Points, System, Unknowns, Watch
from taishin.solver.factor import Factor, empty_factor, places
from taishin.solver.linear import Linear, Signal, Total
from taishin.solver.ordering import best_ordering
from taishin.solver.structure import Structure, matrix_of
from taishin.solver.tiles import indices, tiled

LEAST_STIFFNESS = 1e-9


@dataclass(frozen=True)
class Layout:
    system: System
    position: Integers
    """Of each unknown in the solver's vectors."""
    row_position: Integers
    """Of each row of `B`."""
    initial_tangent: Floats
    damped: Floats
    """Both by entry."""
    gauges: sparse.csr_array
    """Over `system.watch.signals`."""


def lay_out(structure: Structure, watched: Sequence[Linear]) -> Layout:
    ordering = best_ordering(_pattern(structure))
    to_solver = _placement(ordering.position, WIDTH * len(ordering.below))
    row_position, row_count = _place_rows(structure)
    to_rows = _placement(row_position, row_count)
    compatibility = sparse.csr_array(to_rows @ structure.compatibility @ to_solver.T)
    stiffness = sparse.csr_array(to_solver @ structure.stiffness @ to_solver.T)

    # The rows of B that each entry of the tangent joins.
    coupled = np.concatenate([np.zeros((2, 0), int), *(row_position[b.coupled_rows] for b in structure.blocks)], axis=1)
    first, second = np.concatenate([np.tile(np.arange(row_count), (2, 1)), coupled], axis=1)
    tangent = sparse.csr_array(to_rows @ structure.initial_tangent @ to_rows.T)
    initial = aligned(tangent[first, second] if row_count else np.zeros(0))
    damped = aligned((to_rows @ structure.damped.astype(float))[first])

    watch, views, gauges = _watch(structure, watched, to_solver, to_rows)
    factor = empty_factor(ordering.below)
    size = to_solver.shape[0]
    system = System(
        unknowns=_unknowns(structure, to_solver, stiffness, views),
        points=_points(structure, compatibility, row_position, coupled, views),
        assembly=_assembly(factor, stiffness, compatibility, first, second, initial, ordering.position),
        factor=factor,
        control=Control(aligned(np.ones(size)), *(aligned_zeros(size) for _ in range(4))),
        watch=watch,
        counts=np.zeros(len(Count), np.int64),
        numbers=np.zeros(len(Number)),
    )
    system.numbers[Number.TOLERANCE] = structure.tolerance
    return Layout(system, ordering.position, row_position, initial, damped, gauges)


def _placement(position: Integers, size: int) -> sparse.csr_array:
    return sparse.csr_array((np.ones(len(position)), (position, np.arange(len(position)))), (size, len(position)))


def _pattern(structure: Structure) -> sparse.csr_array:
    """Which unknowns can ever be coupled. The components of a point may couple later though they do not at rest."""
    point = np.arange(structure.compatibility.shape[0])
    for block in structure.blocks:
        point[block.rows] = block.rows[0]
    reach = _placement(point, len(point)) @ abs(structure.compatibility)
    stiffness = abs(structure.stiffness)
    coupled = stiffness + stiffness.T + reach.T @ reach + sparse.eye_array(len(structure.mass))
    return sparse.csr_array(coupled > 0, dtype=float)


def _place_rows(structure: Structure) -> tuple[Integers, int]:
    position, start = np.zeros(structure.compatibility.shape[0], int), 0
    for block in structure.blocks:
        position[block.rows.ravel()] = start + np.arange(block.rows.size)
        start += padded(block.rows.size)
    return position, start


def _watch(
    structure: Structure, watched: Sequence[Linear], to_solver: sparse.csr_array, to_rows: sparse.csr_array
) -> tuple[Watch, dict[Signal, Floats], sparse.csr_array]:
    to_totals = _placement(np.arange(len(Total)), padded(len(Total)))
    placements = dict.fromkeys((Signal.DISPLACEMENT, Signal.ACCELERATION), to_solver)
    placements |= dict.fromkeys((Signal.DEFORMATION, Signal.FORCE, Signal.WORK), to_rows) | {Signal.TOTAL: to_totals}
    factors = {signal: matrix_of(watched, signal, to.shape[1]) for signal, to in placements.items()}

    resistance = matrix_of(watched, Signal.RESISTANCE, len(structure.mass))
    for signal, matrix in ((Signal.DISPLACEMENT, structure.stiffness), (Signal.FORCE, structure.compatibility.T)):
        # The forces inside a free body cancel, and what round-off leaves of them is not worth reading each step.
        part = resistance @ matrix
        factors[signal] = factors[signal] + part.multiply(abs(part) > 1e-13 * (abs(resistance) @ abs(matrix)))

    gauges = sparse.hstack([factors[signal] @ to.T for signal, to in placements.items()], format="csr")
    signals = aligned_zeros(gauges.shape[1])
    ends = np.cumsum([to.shape[0] for to in placements.values()])
    views = dict(zip(placements, np.split(signals, ends[:-1]), strict=True))
    watch = Watch(signals, views[Signal.TOTAL], tiled(gauges), *(aligned_zeros(len(watched)) for _ in range(4)))
    return watch, views, gauges


def _unknowns(
    structure: Structure, to_solver: sparse.csr_array, stiffness: sparse.csr_array, views: dict[Signal, Floats]
) -> Unknowns:
    given = {
        "mass": structure.mass,
        "has_mass": (structure.mass > 0).astype(float),
        "influence_x": structure.influence[0],
        "influence_y": structure.influence[1],
        "gravity": structure.gravity,
        "weight": 1 / structure.elastic_stiffness.diagonal(),
    }
    return Unknowns(
        **{name: aligned_zeros(to_solver.shape[0]) for name in Unknowns._fields}  # type: ignore[arg-type]
        | {name: aligned(to_solver @ values) for name, values in given.items()}
        | {"stiffness": tiled(stiffness)}
        | {"displacement": views[Signal.DISPLACEMENT], "acceleration": views[Signal.ACCELERATION]}
    )


def _points(
    structure: Structure,
    compatibility: sparse.csr_array,
    row_position: Integers,
    coupled: Integers,
    views: dict[Signal, Floats],
) -> Points:
    blocks, row_count = structure.blocks, compatibility.shape[0]

    def starts(sizes: list[int]) -> Integers:
        return np.cumsum([0, *sizes])[:-1]

    table = np.zeros((len(blocks), len(Column)), np.int64)
    table[:, Column.ADDRESS] = [block.kernel.address for block in blocks]
    table[:, Column.COUNT] = [block.rows.shape[1] for block in blocks]
    table[:, Column.PARAMETERS] = starts([block.parameters.size for block in blocks])
    table[:, Column.STATE] = starts([block.state.size for block in blocks])
    table[:, Column.ROW] = [row_position[block.rows[0, 0]] for block in blocks]
    table[:, Column.COUPLING] = row_count + starts([block.coupled_rows.shape[1] for block in blocks])

    by_entry = ("tangent", "viscosity", "tangent_viscosity")
    points = Points(
        **{name: aligned_zeros(row_count) for name in Points._fields}  # type: ignore[arg-type]
        | {name: aligned_zeros(row_count + coupled.shape[1]) for name in by_entry}
        | {"deformation": views[Signal.DEFORMATION], "force": views[Signal.FORCE], "work": views[Signal.WORK]}
        | {
            "blocks": table,
            "parameters": aligned(np.concatenate([[], *(block.parameters for block in blocks)])),
            "states": aligned(np.tile(aligned(np.concatenate([[], *(block.state for block in blocks)])), 2)),
            "rate_dependent": any(block.rate_dependent for block in blocks),
            "compatibility": tiled(compatibility),
            "equilibrium": tiled(compatibility.T),
            "coupled_rows": indices(coupled.T),
            "follows_tangent": structure.damping.stiffness == "tangent",
        }
    )
    for spring in structure.springs:
        if stiffness := spring.law.elastic_stiffness:
            points.flexibility[row_position[spring.row]] = 1 / stiffness
    return points


def _assembly(
    factor: Factor,
    stiffness: sparse.csr_array,
    compatibility: sparse.csr_array,
    first: Integers,
    second: Integers,
    initial: Floats,
    position: Integers,
) -> Assembly:
    size = stiffness.shape[0]
    lower = sparse.tril(stiffness, format="coo")
    lower.eliminate_zeros()
    elastic = aligned_zeros(len(factor.matrix))
    elastic[places(factor, lower.row, lower.col)] = lower.data
    holding = aligned(np.ones(size))
    holding[position] = 0.0

    # An entry adds the outer product of its two rows of B, and its transpose if they differ.
    counts = np.diff(compatibility.indptr)
    sizes = counts[first] * counts[second]
    entry = np.repeat(np.arange(len(first)), sizes)
    a, b = np.divmod(np.arange(sizes.sum()) - np.repeat(np.cumsum(sizes) - sizes, sizes), counts[second][entry])
    a, b = a + compatibility.indptr[first][entry], b + compatibility.indptr[second][entry]
    rows, columns = compatibility.indices[a], compatibility.indices[b]
    factors = compatibility.data[a] * compatibility.data[b]
    factors *= np.where((first == second)[entry], rows >= columns, 1.0 + (rows == columns))
    rows, columns = np.maximum(rows, columns), np.minimum(rows, columns)
    spread = sparse.csr_array((factors, (entry, places(factor, rows, columns))), (len(initial), len(elastic)))
    spread.eliminate_zeros()
    first_columns = np.full(len(initial), len(factor.stale) - 1)
    np.minimum.at(first_columns, entry, columns // WIDTH)

    return Assembly(
        elastic=elastic,
        diagonal_places=indices(places(factor, np.arange(size), np.arange(size))),
        holding=holding,
        starts=indices(spread.indptr),
        places=indices(spread.indices),
        factors=aligned(spread.data),
        first_columns=indices(first_columns),
        least=aligned(LEAST_STIFFNESS * initial),
        assembled=aligned_zeros(len(initial)),
    )
