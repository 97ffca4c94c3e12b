"""Equilibrium within one step, by Newton's method with a line search.

Each iteration chooses a direction and first moves the whole way along it. The "slope" is the
product of the unbalanced force and that direction. It is positive after a move that was too short
and negative after one that was too long, so the line search looks for its zero.
"""

import math

import numpy as np

from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, spread, store
from taishin.solver.arrays import Count, Number, System
from taishin.solver.factor import solve
from taishin.solver.matrix import update_factor
from taishin.solver.residual import start_residual, update_points, update_residual
from taishin.solver.tiles import multiply
from taishin.solver.vectors import add_scaled, copy, dot

MAX_ITERATIONS = 200
MAX_SEARCH_TRIALS = 40

# Plain Newton settles most steps at once, so the dearer methods start only at these iterations.
SEARCH_FROM = 4
CONJUGATE_FROM = 6

SEARCH_TOLERANCE = 0.2
"""A search ends when the slope has fallen to this share of its first value."""
OVERSHOOT = 0.8
"""Before `SEARCH_FROM`, a search starts only if the slope has reversed by this share."""
MAX_EXTENSION = 4.0
"""The factor on a move that was too short, while no move is known to be too long."""

REUSE_FROM = 3
"""After this many steps in a row have had to iterate, the next will probably iterate too.

The last factor of one step is then good enough for the first correction of the next.
"""

NEAR_ENOUGH = 6.0
"""Within this many tolerances, one more correction with the last factor nearly always ends the step."""

Probe = tuple[float, float]
"""A length along the direction, and the slope there."""


@inlined
def equilibrate(
    system: System,
    dt: float,
    laws_current: bool,
    controlled: bool,
    advance: float,
) -> bool:
    """Find the increment that balances `unknowns.load`, and return whether it was found.

    The committed state stays as it is. `laws_current` says that the trial forces and tangents are
    those of the committed state. If `controlled`, then `system.control` applies, and its measure
    moves by `advance` unless that is NaN.
    """
    unknowns = system.unknowns
    numbers = system.numbers
    for at in range(0, len(unknowns.increment), WIDTH):
        store(unknowns.increment, at, spread(0.0))
        store(unknowns.elastic_increment, at, spread(0.0))
    streak = numbers[Number.STREAK]
    numbers[Number.STREAK] = 0.0
    reuse_factor = streak >= REUSE_FROM and not controlled and dt == numbers[Number.ASSEMBLED_DT]

    has_reused = False
    iteration = 0
    error = math.inf
    slope = 0.0
    last_newton_slope = 0.0
    # The state of the line search within one iteration.
    trial = 0
    length = 0.0
    first_slope = 0.0
    too_short = (0.0, 0.0)
    too_long = (0.0, 0.0)
    while True:
        moved = iteration > 0
        update_points(system, dt, moved, moved or not laws_current)
        if moved:
            error, slope = update_residual(system, dt)
            numbers[Number.RESIDUAL] = error
            if error <= numbers[Number.TOLERANCE] ** 2:
                numbers[Number.STREAK] = streak + 1.0 if iteration > 1 else 0.0
                return True
            if not np.isfinite(error):
                return False
        else:
            start_residual(system, dt)

        if _needs_search(slope, first_slope, iteration, trial, controlled):
            if slope > 0.0:
                too_short = (length, slope)
            else:
                too_long = (length, slope)
            move = _next_length(too_short, too_long, trial) - length
            trial += 1
        elif iteration == MAX_ITERATIONS:
            return False
        else:
            iteration += 1
            if iteration > 1:
                is_near = error < (NEAR_ENOUGH * numbers[Number.TOLERANCE]) ** 2
                reuse_factor = is_near and not controlled and iteration < SEARCH_FROM and not has_reused
                has_reused = has_reused or reuse_factor
            if not reuse_factor:
                update_factor(system, dt)
            _find_correction(system, controlled, advance)
            newton_slope = dot(unknowns.residual, unknowns.direction)
            first_slope = newton_slope
            # The iteration before the first conjugate one only keeps its direction.
            if iteration >= CONJUGATE_FROM - 1:
                first_slope = _make_conjugate(system, newton_slope, last_newton_slope)
                last_newton_slope = newton_slope
            multiply(unknowns.stiffness, unknowns.direction, unknowns.elastic_direction)
            trial = 0
            length = 0.0
            too_short = (0.0, first_slope)
            too_long = (math.inf, 0.0)
            move = 1.0

        length += move
        add_scaled(unknowns.increment, move, unknowns.direction)
        add_scaled(unknowns.elastic_increment, move, unknowns.elastic_direction)


@inlined
def _find_correction(system: System, controlled: bool, advance: float) -> None:
    """Set the direction to Newton's correction of the increment."""
    unknowns = system.unknowns
    factor = system.factor
    copy(unknowns.residual, unknowns.direction)
    if controlled:
        shortfall = advance - dot(system.control.measure, unknowns.increment)
        _solve_under_control(system, shortfall)
    else:
        solve(factor.starts, factor.rows, factor.lower, unknowns.direction)
    system.counts[Count.SOLVES] += 1


@inlined
def _solve_under_control(system: System, shortfall: float) -> None:
    """Solve for a correction that also reaches the imposed displacements.

    Unless `shortfall` is NaN, the load factor changes so that the measure moves by that much.
    """
    unknowns = system.unknowns
    control = system.control
    factor = system.factor
    for i in range(len(unknowns.direction)):
        gap = control.imposed[i] - unknowns.increment[i]
        unknowns.direction[i] += system.assembly.holding[i] * gap
        control.pattern_response[i] = control.pattern[i]
    solve(factor.starts, factor.rows, factor.lower, unknowns.direction)
    if math.isnan(shortfall):
        return

    solve(factor.starts, factor.rows, factor.lower, control.pattern_response)
    remaining = shortfall - dot(control.measure, unknowns.direction)
    load_change = remaining / dot(control.measure, control.pattern_response)
    system.numbers[Number.LOAD_FACTOR] += load_change
    add_scaled(unknowns.direction, load_change, control.pattern_response)
    add_scaled(unknowns.load, load_change, control.pattern)
    add_scaled(unknowns.residual, load_change, control.pattern)


@inlined
def _make_conjugate(system: System, newton_slope: float, last_newton_slope: float) -> float:
    """Add a share of the last direction to Newton's correction, and return the slope along the sum.

    On a falling branch the matrix is too stiff, and Newton's method advances very slowly.
    Conjugate directions make up for that.
    """
    unknowns = system.unknowns
    slope = newton_slope
    share = 0.0
    if last_newton_slope > 0.0:
        slope_change = newton_slope - dot(unknowns.residual, unknowns.last_correction)
        share = max(0.0, slope_change / last_newton_slope)
        slope = newton_slope + share * dot(unknowns.residual, unknowns.last_direction)
        if slope <= 0.5 * newton_slope:
            share = 0.0
            slope = newton_slope

    copy(unknowns.direction, unknowns.last_correction)
    if share > 0.0:
        add_scaled(unknowns.direction, share, unknowns.last_direction)
    copy(unknowns.direction, unknowns.last_direction)
    return slope


@inlined
def _needs_search(
    slope: float,
    first_slope: float,
    iteration: int,
    trial: int,
    controlled: bool,
) -> bool:
    """Whether to try another length along the present direction."""
    # The first correction under control is taken whole, as it reaches the imposed displacement.
    allowed = first_slope > 0.0 and iteration > int(controlled) and trial < MAX_SEARCH_TRIALS
    if not allowed:
        return False
    if trial > 0 or iteration >= SEARCH_FROM:
        return abs(slope) > SEARCH_TOLERANCE * first_slope
    return -slope > OVERSHOOT * first_slope


@inlined
def _next_length(too_short: Probe, too_long: Probe, trial: int) -> float:
    """A length between one that was too short and one that was too long."""
    short, short_slope = too_short
    long, long_slope = too_long
    if long == math.inf:
        return MAX_EXTENSION * short
    # Interpolation can stall near one end, so every third trial ignores the slopes.
    if trial % 3 == 2:
        return math.sqrt(short * long) if short > 0.0 else 0.1 * long
    return short + (long - short) * short_slope / (short_slope - long_slope)
