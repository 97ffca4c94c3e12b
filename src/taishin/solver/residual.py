"""The trial forces and the unbalanced force that go with an increment of the displacements.

With Newmark's average acceleration, the unbalanced force after an increment `d` is

    load - (4 / dt²) M d - (2 / dt) Cm d - (1 + 2 β / dt) K d - Bᵀ (s + viscous force of the points)

A static step is the same with an infinite `dt`.
"""

import math

from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, add_product, if_larger, load, spread, store, subtract_product, total
from taishin.hysteresis.kernel import call_kernel
from taishin.solver.arrays import BlockColumn, Count, Number, System
from taishin.solver.tiles import multiply, row_product


@inlined
def update_points(system: System, dt: float, moved: bool, run_laws: bool) -> None:
    """Find the points' trial deformations and forces. Unless `moved`, the increment is zero."""
    points = system.points
    increment = system.unknowns.increment
    row_count = len(points.deformation)
    for at in range(0, row_count, WIDTH):
        change = row_product(points.compatibility, at, increment) if moved else spread(0.0)
        rate = spread(2.0 / dt) * change - load(points.rate, at)
        store(points.trial_deformation, at, load(points.deformation, at) + change)
        store(points.trial_rate, at, rate)
        store(points.trial_viscous_force, at, load(points.viscosity, at) * rate)

    # The viscosity between two components of one point.
    for pair in range(len(points.coupled_rows)):
        first = points.coupled_rows[pair, 0]
        second = points.coupled_rows[pair, 1]
        viscosity = points.viscosity[row_count + pair]
        points.trial_viscous_force[first] += viscosity * points.trial_rate[second]
        points.trial_viscous_force[second] += viscosity * points.trial_rate[first]

    if run_laws:
        _run_kernels(system, dt)
    if system.numbers[Number.DAMPS_FORCE_RATES]:
        _add_damping_of_force_rates(system, dt)
    for at in range(0, row_count, WIDTH):
        carried = load(points.trial_force, at) + load(points.trial_viscous_force, at)
        store(points.carried_force, at, carried)


@inlined
def _add_damping_of_force_rates(system: System, dt: float) -> None:
    """Tangent damping without a lag: `β k v` is `β ds/dt`, wherever in the step the tangent changes.

    The mean rate over the step belongs to its middle. The change of a running mean carries that on
    to the end. That of the last step alone would overshoot at each corner of a law, and jolt the floors.
    """
    points = system.points
    zero = spread(0.0)
    weight = spread(running_mean_weight(system, dt))
    for at in range(0, len(points.deformation), WIDTH):
        change = load(points.trial_deformation, at) - load(points.deformation, at)
        mean_rate = (load(points.trial_force, at) - load(points.force, at)) * spread(1.0 / dt)
        # A falling branch must not feed energy in.
        mean_rate = if_larger(mean_rate * change, load(points.least_force_rate_work, at), mean_rate, zero)
        running_change = weight * (mean_rate - load(points.force_rate, at))
        store(points.trial_force_rate, at, load(points.force_rate, at) + running_change)

        end_rate = add_product(mean_rate, spread(0.5), running_change)
        viscous_force = load(points.force_rate_damping, at) * end_rate
        store(points.trial_viscous_force, at, load(points.trial_viscous_force, at) + viscous_force)


@inlined
def running_mean_weight(system: System, dt: float) -> float:
    """The share that this step has in the running mean of a force's rate."""
    return 1.0 / (1.0 + system.numbers[Number.DAMPING] / dt)


@inlined
def _run_kernels(system: System, dt: float) -> None:
    """Have each block's kernel write its trial forces, tangents and states."""
    points = system.points
    blocks = points.blocks
    half = len(points.states) // 2
    committed_half = half * system.counts[Count.COMMITTED]
    trial_half = half - committed_half
    for block in range(len(blocks)):
        parameters = blocks[block, BlockColumn.PARAMETER_START]
        state = blocks[block, BlockColumn.STATE_START]
        row = blocks[block, BlockColumn.ROW_START]
        coupling = blocks[block, BlockColumn.COUPLING_START]
        call_kernel(
            blocks[block, BlockColumn.KERNEL_ADDRESS],
            blocks[block, BlockColumn.POINT_COUNT],
            (points.parameters, points.states, points.states, points.trial_deformation),
            (parameters, committed_half + state, trial_half + state, row),
            dt,
            (points.trial_force, points.tangent, points.tangent),
            (row, row, coupling),
        )


@inlined
def _foresee_viscous_increment(system: System, dt: float) -> None:
    """The part of `Cm d` that the matrix leaves out, if the velocities stay as they are.

    Without it, the first correction would be wrong by that part's whole force, however short the step.
    """
    unknowns = system.unknowns
    for at in range(0, len(unknowns.load), WIDTH):
        own = load(unknowns.own_viscosity, at) * load(unknowns.velocity, at)
        store(unknowns.viscous_increment, at, spread(dt) * (load(unknowns.viscous_force, at) - own))


@inlined
def start_residual(system: System, dt: float) -> None:
    """Find the unbalanced force while the increment is still zero."""
    unknowns = system.unknowns
    is_viscous = unknowns.has_viscosity and dt < math.inf
    if is_viscous:
        _foresee_viscous_increment(system, dt)
    for at in range(0, len(unknowns.load), WIDTH):
        carried = row_product(system.points.equilibrium, at, system.points.carried_force)
        residual = load(unknowns.load, at)
        if is_viscous:
            residual = subtract_product(residual, spread(2.0 / dt), load(unknowns.viscous_increment, at))
        store(unknowns.residual, at, (residual - carried) * load(system.control.free, at))


@inlined
def update_residual(system: System, dt: float) -> tuple[float, float]:
    """Find the unbalanced force.

    Returns its squared norm over the force scale, and its slope: its product with the direction
    of the line search.
    """
    unknowns = system.unknowns
    numbers = system.numbers
    mass_factor = spread(4.0 / (dt * dt))
    stiffness_factor = spread(1.0 + 2.0 * numbers[Number.DAMPING] / dt)
    two_over_dt = spread(2.0 / dt)
    if unknowns.has_viscosity:
        multiply(unknowns.viscosity, unknowns.increment, unknowns.viscous_increment)

    error = spread(0.0)
    scale = spread(0.0)
    slope = spread(0.0)
    for at in range(0, len(unknowns.load), WIDTH):
        carried = row_product(system.points.equilibrium, at, system.points.carried_force)
        elastic_increment = load(unknowns.elastic_increment, at)
        applied = load(unknowns.load, at)
        inertia = mass_factor * load(unknowns.mass, at)
        residual = subtract_product(applied, inertia, load(unknowns.increment, at))
        residual = subtract_product(residual, stiffness_factor, elastic_increment)
        if unknowns.has_viscosity:
            residual = subtract_product(residual, two_over_dt, load(unknowns.viscous_increment, at))
        residual = (residual - carried) * load(system.control.free, at)
        store(unknowns.residual, at, residual)

        weight = load(unknowns.norm_weight, at)
        elastic_force = elastic_increment + load(unknowns.elastic_force, at)
        error = add_product(error, weight * residual, residual)
        # The load holds large Newmark terms. A little of it keeps the scale above their round-off.
        squares = spread(1e-10) * applied * applied
        squares = add_product(squares, carried, carried)
        squares = add_product(squares, elastic_force, elastic_force)
        scale = add_product(scale, weight, squares)
        slope = add_product(slope, residual, load(unknowns.direction, at))

    force_scale = max(numbers[Number.FORCE_SCALE], total(scale))
    numbers[Number.TRIAL_FORCE_SCALE] = force_scale
    return total(error) / (force_scale + 1e-300), total(slope)
