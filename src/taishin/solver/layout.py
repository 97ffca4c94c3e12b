"""Lays a Structure out as the solver's flat arrays.

The solver keeps the unknowns, and the rows of `B`, in orders of its own and with padding. The
matrices `to_solver` and `to_rows` move values from the structure's orders into these.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import LINE, WIDTH, aligned, aligned_zeros, in_whole_lines, padded
from taishin.solver.arrays import BlockColumn, Control, Count, Number, Points, System, Unknowns
from taishin.solver.assembly import plan_assembly
from taishin.solver.collector import collector_paused
from taishin.solver.factor import empty_factor
from taishin.solver.linear import Linear, Signal
from taishin.solver.ordering import best_ordering, placement_matrix
from taishin.solver.structure import PointBlock, Structure
from taishin.solver.tiles import as_indices, tiled
from taishin.solver.viscosity import Viscosity
from taishin.solver.watch import lay_out_watch


@dataclass(frozen=True)
class Layout:
    """The solver's arrays, and what Python needs in order to read and set them."""

    system: System
    position: Integers
    """The position of each unknown in the solver's vectors."""
    row_position: Integers
    """The position of each row of `B` in the points' arrays."""
    initial_tangent: Floats
    """The points' tangent at rest, by entry."""
    damped: Floats
    """1 for each entry of the tangent that counts in the damping, and 0 for the others."""
    uniaxial: Floats
    """1 for each entry of a point that has only one deformation, and 0 for the others."""
    gauges: sparse.csr_array
    """The matrix that turns `system.watch.signals` into the values of the gauges."""


@collector_paused()
def lay_out(structure: Structure, watched: Sequence[Linear], viscosity: Viscosity) -> Layout:
    """The arrays of a structure at rest, with a gauge on each expression in `watched`."""
    ordering = best_ordering(_coupling_pattern(structure))
    size = WIDTH * len(ordering.below)
    to_solver = placement_matrix(ordering.position, size)
    row_position, row_count = _place_rows(structure)
    to_rows = placement_matrix(row_position, row_count)
    compatibility = sparse.csr_array(to_rows @ structure.compatibility @ to_solver.T)
    stiffness = sparse.csr_array(to_solver @ structure.stiffness @ to_solver.T)

    # Each entry of the tangent joins two rows of B. On the diagonal they are the same row.
    coupled_rows = _coupled_rows(structure, row_position)
    diagonal_rows = np.tile(np.arange(row_count), (2, 1))
    entry_rows = np.concatenate([diagonal_rows, coupled_rows], axis=1)
    first_row, second_row = entry_rows
    tangent = sparse.csr_array(to_rows @ structure.initial_tangent @ to_rows.T)
    initial_tangent = aligned(tangent[first_row, second_row] if row_count else np.zeros(0))
    damped_rows = to_rows @ structure.damped.astype(float)
    uniaxial_rows = np.zeros(row_count)
    for block in structure.blocks:
        uniaxial_rows[row_position[block.rows]] = len(block.rows) == 1

    watch, signals, gauges = lay_out_watch(structure, watched, to_solver, to_rows)
    factor = empty_factor(ordering.below)
    assembly = plan_assembly(
        factor,
        stiffness,
        compatibility,
        entry_rows,
        initial_tangent,
        ordering.position,
    )
    system = System(
        unknowns=_unknowns(structure, to_solver, stiffness, viscosity, signals),
        points=_points(structure, compatibility, row_position, coupled_rows, signals),
        assembly=assembly,
        factor=factor,
        control=_no_control(size),
        watch=watch,
        counts=np.zeros(len(Count), np.int64),
        numbers=np.zeros(len(Number)),
    )
    system.numbers[Number.TOLERANCE] = structure.tolerance
    return Layout(
        system=system,
        position=ordering.position,
        row_position=row_position,
        initial_tangent=initial_tangent,
        damped=aligned(damped_rows[first_row]),
        uniaxial=aligned(uniaxial_rows[first_row]),
        gauges=gauges,
    )


def _coupling_pattern(structure: Structure) -> sparse.csr_array:
    """A matrix with a 1 for each pair of unknowns that can ever be coupled.

    The components of a point may couple later although they do not at rest. So all the unknowns
    that move one point count as coupled.
    """
    row_count = structure.compatibility.shape[0]
    point_of_row = np.arange(row_count)
    for block in structure.blocks:
        point_of_row[block.rows] = block.rows[0]
    moves_point = placement_matrix(point_of_row, row_count) @ abs(structure.compatibility)

    stiffness = abs(structure.stiffness)
    diagonal = sparse.eye_array(len(structure.mass))
    coupled = stiffness + stiffness.T + moves_point.T @ moves_point + diagonal
    return sparse.csr_array(coupled > 0, dtype=float)


def _place_rows(structure: Structure) -> tuple[Integers, int]:
    """The position of each row of `B`, and the number of positions. Each block is padded."""
    position = np.zeros(structure.compatibility.shape[0], int)
    start = 0
    for block in structure.blocks:
        position[block.rows.ravel()] = start + np.arange(block.rows.size)
        start += padded(block.rows.size)
    return position, start


def _coupled_rows(structure: Structure, row_position: Integers) -> Integers:
    """The positions of the two rows that each entry off the diagonal joins, as `[2, entry]`."""
    by_block = [row_position[block.coupled_rows] for block in structure.blocks]
    return np.concatenate([np.zeros((2, 0), int), *by_block], axis=1)


def _unknowns(
    structure: Structure,
    to_solver: sparse.csr_array,
    stiffness: sparse.csr_array,
    viscosity: Viscosity,
    signals: dict[Signal, Floats],
) -> Unknowns:
    size = to_solver.shape[0]
    influence_x, influence_y = structure.influence
    has_mass = (structure.mass > 0).astype(float)
    flexibility = 1 / structure.elastic_stiffness.diagonal()
    return Unknowns(
        mass=aligned(to_solver @ structure.mass),
        has_mass=aligned(to_solver @ has_mass),
        influence_x=aligned(to_solver @ influence_x),
        influence_y=aligned(to_solver @ influence_y),
        gravity=aligned(to_solver @ structure.gravity),
        norm_weight=aligned(to_solver @ flexibility),
        stiffness=tiled(stiffness),
        has_viscosity=bool(viscosity.on_masses.count_nonzero()),
        viscosity=tiled(to_solver @ viscosity.on_masses @ to_solver.T),
        own_viscosity=aligned(to_solver @ viscosity.on_masses.diagonal()),
        displacement=signals[Signal.DISPLACEMENT],
        velocity=aligned_zeros(size),
        acceleration=signals[Signal.ACCELERATION],
        elastic_force=aligned_zeros(size),
        elastic_rate=aligned_zeros(size),
        viscous_force=aligned_zeros(size),
        load=aligned_zeros(size),
        increment=aligned_zeros(size),
        elastic_increment=aligned_zeros(size),
        viscous_increment=aligned_zeros(size),
        residual=aligned_zeros(size),
        direction=aligned_zeros(size),
        last_correction=aligned_zeros(size),
        last_direction=aligned_zeros(size),
        elastic_direction=aligned_zeros(size),
    )


def _points(
    structure: Structure,
    compatibility: sparse.csr_array,
    row_position: Integers,
    coupled_rows: Integers,
    signals: dict[Signal, Floats],
) -> Points:
    blocks = structure.blocks
    row_count = compatibility.shape[0]
    entry_count = row_count + coupled_rows.shape[1]
    parameters = np.concatenate([[], *(in_whole_lines(block.parameters) for block in blocks)])
    state = np.concatenate([[], *(in_whole_lines(block.state) for block in blocks)])
    both_halves = np.tile(state, 2)

    flexibility = aligned_zeros(row_count)
    for spring in structure.springs:
        stiffness = spring.law.elastic_stiffness
        if stiffness:
            flexibility[row_position[spring.row]] = 1 / stiffness

    return Points(
        blocks=_block_table(blocks, row_position, row_count),
        parameters=aligned(parameters),
        states=aligned(both_halves),
        rate_dependent=any(block.rate_dependent for block in blocks),
        compatibility=tiled(compatibility),
        equilibrium=tiled(compatibility.T),
        coupled_rows=as_indices(coupled_rows.T),
        deformation=signals[Signal.DEFORMATION],
        rate=aligned_zeros(row_count),
        force=signals[Signal.FORCE],
        viscous_force=aligned_zeros(row_count),
        force_rate=aligned_zeros(row_count),
        work=signals[Signal.WORK],
        trial_deformation=aligned_zeros(row_count),
        trial_rate=aligned_zeros(row_count),
        trial_force=aligned_zeros(row_count),
        trial_viscous_force=aligned_zeros(row_count),
        trial_force_rate=aligned_zeros(row_count),
        carried_force=aligned_zeros(row_count),
        largest_deformation=aligned_zeros(row_count),
        smallest_deformation=aligned_zeros(row_count),
        largest_viscous_force=aligned_zeros(row_count),
        flexibility=flexibility,
        plastic_travel=aligned_zeros(row_count),
        tangent=aligned_zeros(entry_count),
        viscosity=aligned_zeros(entry_count),
        viscosity_per_stiffness=aligned_zeros(entry_count),
        force_rate_damping=aligned_zeros(entry_count),
        least_force_rate_work=aligned_zeros(row_count),
        damping_follows_tangent=structure.damping.stiffness == "tangent",
    )


def _block_table(blocks: Sequence[PointBlock], row_position: Integers, row_count: int) -> Integers:
    """Each block's kernel, and where its part of each of the points' arrays starts."""
    table = np.zeros((len(blocks), len(BlockColumn)), np.int64)
    parameter_start = 0
    state_start = 0
    coupling_start = row_count
    for row, block in zip(table, blocks, strict=True):
        row[BlockColumn.KERNEL_ADDRESS] = block.kernel.address
        row[BlockColumn.POINT_COUNT] = block.point_count
        row[BlockColumn.PARAMETER_START] = parameter_start
        row[BlockColumn.STATE_START] = state_start
        row[BlockColumn.ROW_START] = row_position[block.rows[0, 0]]
        row[BlockColumn.COUPLING_START] = coupling_start
        parameter_start += padded(block.parameters.size, LINE)
        state_start += padded(block.state.size, LINE)
        coupling_start += block.coupled_rows.shape[1]
    return table


def _no_control(size: int) -> Control:
    return Control(
        free=aligned(np.ones(size)),
        imposed=aligned_zeros(size),
        pattern=aligned_zeros(size),
        measure=aligned_zeros(size),
        pattern_response=aligned_zeros(size),
    )
