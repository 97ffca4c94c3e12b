"""Equilibrium within one step, by Newton's method with a line search.

With Newmark's average acceleration, the unbalanced force after an increment `d` is

    load - (4 / dt²) M d - (1 + 2 β / dt) K d - Bᵀ (s + viscous force of the points)

A static step is the same with an infinite `dt`.
"""

import math

import numpy as np

from taishin.arrays import Floats
from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, add_product, load, spread, store, subtract_product, total
from taishin.hysteresis.kernel import call_kernel
from taishin.solver.arrays import Column, Count, Number, System
from taishin.solver.factor import solve
from taishin.solver.matrix import update_factor
from taishin.solver.tiles import multiply, row_product

MAX_ITERATIONS = 200
# Plain Newton settles most steps at once. Only a step that resists pays for the rest.
SEARCH_FROM = 4
CONJUGATE_FROM = 6
MAX_SEARCH_TRIALS = 40
SEARCH_TOLERANCE = 0.2
OVERSHOOT = 0.8
MAX_EXTENSION = 4.0
# While every step has to iterate anyway, the factor that ended one is good enough for the next one's first correction.
REUSE_FROM = 3


@inlined
def dot(a: Floats, b: Floats) -> float:
    products = spread(0.0)
    for at in range(0, len(a), WIDTH):
        products = add_product(products, load(a, at), load(b, at))
    return total(products)


@inlined
def _add_scaled(vector: Floats, factor: float, other: Floats) -> None:
    for at in range(0, len(vector), WIDTH):
        store(vector, at, add_product(load(vector, at), spread(factor), load(other, at)))


@inlined
def _run_kernels(system: System, dt: float) -> None:
    points, blocks = system.points, system.points.blocks
    half = len(points.states) // 2
    committed = half * system.counts[Count.COMMITTED]
    for i in range(len(blocks)):
        state, row = blocks[i, Column.STATE], blocks[i, Column.ROW]
        call_kernel(
            blocks[i, Column.ADDRESS],
            blocks[i, Column.COUNT],
            (points.parameters, points.states, points.states, points.trial_deformation),
            (blocks[i, Column.PARAMETERS], committed + state, half - committed + state, row),
            dt,
            (points.trial_force, points.tangent, points.tangent),
            (row, row, blocks[i, Column.COUPLING]),
        )


@inlined
def _update_points(system: System, dt: float, moved: bool, run_laws: bool) -> None:
    points = system.points
    rows = len(points.deformation)
    for at in range(0, rows, WIDTH):
        change = row_product(points.compatibility, at, system.unknowns.increment) if moved else spread(0.0)
        rate = spread(2.0 / dt) * change - load(points.rate, at)
        store(points.trial_deformation, at, load(points.deformation, at) + change)
        store(points.trial_rate, at, rate)
        store(points.trial_viscous_force, at, load(points.viscosity, at) * rate)
    for pair in range(len(points.coupled_rows)):
        a, b = points.coupled_rows[pair, 0], points.coupled_rows[pair, 1]
        points.trial_viscous_force[a] += points.viscosity[rows + pair] * points.trial_rate[b]
        points.trial_viscous_force[b] += points.viscosity[rows + pair] * points.trial_rate[a]
    if run_laws:
        _run_kernels(system, dt)
    for at in range(0, rows, WIDTH):
        store(points.carried_force, at, load(points.trial_force, at) + load(points.trial_viscous_force, at))


@inlined
def _update_residual(system: System, dt: float) -> tuple[float, float]:
    """Returns the squared norm of the unbalanced force over the force scale, and the slope along the direction."""
    unknowns, numbers = system.unknowns, system.numbers
    inertia, stiffening = spread(4.0 / (dt * dt)), spread(1.0 + 2.0 * numbers[Number.DAMPING] / dt)
    error = scale = slope = spread(0.0)
    for at in range(0, len(unknowns.load), WIDTH):
        carried = row_product(system.points.equilibrium, at, system.points.carried_force)
        elastic, applied = load(unknowns.elastic_increment, at), load(unknowns.load, at)
        residual = subtract_product(applied, inertia * load(unknowns.mass, at), load(unknowns.increment, at))
        residual = (subtract_product(residual, stiffening, elastic) - carried) * load(system.control.free, at)
        store(unknowns.residual, at, residual)
        weight, elastic = load(unknowns.weight, at), elastic + load(unknowns.elastic_force, at)
        error = add_product(error, weight * residual, residual)
        # The load holds large Newmark terms. A trace of it keeps the scale above their round-off.
        squares = add_product(add_product(spread(1e-10) * applied * applied, carried, carried), elastic, elastic)
        scale = add_product(scale, weight, squares)
        slope = add_product(slope, residual, load(unknowns.direction, at))
    numbers[Number.TRIAL_SCALE] = max(numbers[Number.FORCE_SCALE], total(scale))
    return total(error) / (numbers[Number.TRIAL_SCALE] + 1e-300), total(slope)


@inlined
def _correct_under_control(system: System, shortfall: float) -> None:
    """The Newton correction that also meets the imposed displacements, or that moves the measure by `shortfall`."""
    unknowns, control, factor = system.unknowns, system.control, system.factor
    for i in range(len(unknowns.correction)):
        unknowns.correction[i] += system.assembly.holding[i] * (control.imposed[i] - unknowns.increment[i])
        control.response[i] = control.pattern[i]
    solve(factor.starts, factor.rows, factor.lower, unknowns.correction)
    if not math.isnan(shortfall):
        solve(factor.starts, factor.rows, factor.lower, control.response)
        change = (shortfall - dot(control.measure, unknowns.correction)) / dot(control.measure, control.response)
        system.numbers[Number.LOAD_FACTOR] += change
        _add_scaled(unknowns.correction, change, control.response)
        _add_scaled(unknowns.load, change, control.pattern)
        _add_scaled(unknowns.residual, change, control.pattern)


@inlined
def _choose_direction(system: System, conjugate: bool, last_descent: float) -> tuple[float, float]:
    """Returns the slope along the Newton correction, and along the direction chosen.

    On a falling branch the matrix is too stiff and Newton's method creeps. Conjugate directions make up for that.
    """
    unknowns = system.unknowns
    descent = slope = dot(unknowns.residual, unknowns.correction)
    carry = 0.0
    if conjugate and last_descent > 0.0:
        carry = max(0.0, (descent - dot(unknowns.residual, unknowns.last_correction)) / last_descent)
        slope = descent + carry * dot(unknowns.residual, unknowns.direction)
        if slope <= 0.5 * descent:
            carry, slope = 0.0, descent
    for at in range(0, len(unknowns.direction), WIDTH):
        correction = load(unknowns.correction, at)
        store(unknowns.last_correction, at, correction)
        store(unknowns.direction, at, add_product(correction, spread(carry), load(unknowns.direction, at)))
    multiply(unknowns.stiffness, unknowns.direction, unknowns.elastic_direction)
    return descent, slope


@inlined
def _next_length(short: float, short_slope: float, long: float, long_slope: float, trial: int) -> float:
    """A step length between one that was too short and one that was too long."""
    if long == math.inf:
        return MAX_EXTENSION * short
    if trial % 3 == 2:
        return math.sqrt(short * long) if short > 0.0 else 0.1 * long
    return short + (long - short) * short_slope / (short_slope - long_slope)


@inlined
def equilibrate(system: System, dt: float, laws_current: bool, controlled: bool, advance: float) -> bool:
    """Find the increment that balances `unknowns.load`, leaving the committed state as it is.

    `laws_current` says that the trial forces and tangents are those of the committed state.
    If `controlled`, `system.control` applies, and its measure moves by `advance` unless that is NaN.
    """
    unknowns, factor = system.unknowns, system.factor
    for at in range(0, len(unknowns.increment), WIDTH):
        store(unknowns.increment, at, spread(0.0))
        store(unknowns.elastic_increment, at, spread(0.0))
        store(unknowns.direction, at, spread(0.0))
    streak, system.numbers[Number.STREAK] = system.numbers[Number.STREAK], 0.0
    factor_serves = streak >= REUSE_FROM and not controlled and dt == system.numbers[Number.ASSEMBLED_DT]
    iteration = trial = 0
    length = descent = first_slope = short = short_slope = long = long_slope = 0.0
    while True:
        _update_points(system, dt, iteration > 0, iteration > 0 or not laws_current)
        error, slope = _update_residual(system, dt)
        system.numbers[Number.RESIDUAL] = error
        if iteration > 0 and error <= system.numbers[Number.TOLERANCE] ** 2:
            system.numbers[Number.STREAK] = streak + 1.0 if iteration > 1 else 0.0
            return True
        if not np.isfinite(error):
            return False

        # The first correction under control has to be taken whole: it is what reaches the imposed displacement.
        searchable = first_slope > 0.0 and iteration > int(controlled) and trial < MAX_SEARCH_TRIALS
        strict = trial > 0 or iteration >= SEARCH_FROM
        if searchable and (abs(slope) > SEARCH_TOLERANCE * first_slope if strict else -slope > OVERSHOOT * first_slope):
            if slope > 0.0:
                short, short_slope = length, slope
            else:
                long, long_slope = length, slope
            move = _next_length(short, short_slope, long, long_slope, trial) - length
            trial += 1
        elif iteration == MAX_ITERATIONS:
            return False
        else:
            iteration += 1
            if iteration > 1 or not factor_serves:
                update_factor(system, dt)
            for at in range(0, len(unknowns.residual), WIDTH):
                store(unknowns.correction, at, load(unknowns.residual, at))
            if controlled:
                _correct_under_control(system, advance - dot(system.control.measure, unknowns.increment))
            else:
                solve(factor.starts, factor.rows, factor.lower, unknowns.correction)
            system.counts[Count.SOLVES] += 1
            descent, first_slope = _choose_direction(system, iteration >= CONJUGATE_FROM, descent)
            length, move, trial = 0.0, 1.0, 0
            short, short_slope, long, long_slope = 0.0, first_slope, math.inf, 0.0
        length += move
        _add_scaled(unknowns.increment, move, unknowns.direction)
        _add_scaled(unknowns.elastic_increment, move, unknowns.elastic_direction)
