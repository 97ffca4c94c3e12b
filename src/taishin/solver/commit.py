"""Accepts a converged step: state, energies and gauges."""

from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, add_product, lanes, larger, load, magnitude, smaller, spread, store, total
from taishin.solver.arrays import Count, Number, System
from taishin.solver.linear import Total
from taishin.solver.tiles import row_product


@inlined
def _commit_points(system: System) -> None:
    points, totals = system.points, system.watch.totals
    work = viscous = spread(0.0)
    for at in range(0, len(points.deformation), WIDTH):
        deformation, force = load(points.trial_deformation, at), load(points.trial_force, at)
        change, last_force = deformation - load(points.deformation, at), load(points.force, at)
        viscous_force = load(points.trial_viscous_force, at)
        done = spread(0.5) * (force + last_force) * change
        work += done
        viscous = add_product(viscous, viscous_force + load(points.viscous_force, at), change)
        plastic = magnitude(change - (force - last_force) * load(points.flexibility, at))
        store(points.plastic_travel, at, load(points.plastic_travel, at) + plastic)
        store(points.work, at, load(points.work, at) + done)
        store(points.largest, at, larger(load(points.largest, at), deformation))
        store(points.smallest, at, smaller(load(points.smallest, at), deformation))
        store(points.deformation, at, deformation)
        store(points.force, at, force)
        store(points.viscous_force, at, viscous_force)
        store(points.rate, at, load(points.trial_rate, at))
    if points.follows_tangent:
        for at in range(0, len(points.tangent), WIDTH):
            store(points.viscosity, at, load(points.tangent_viscosity, at) * load(points.tangent, at))
    totals[Total.POINT_ENERGY] += total(work)
    totals[Total.VISCOUS_ENERGY] += 0.5 * total(viscous)
    system.counts[Count.COMMITTED] ^= 1


@inlined
def _commit_unknowns(system: System, dt: float, ground_x: float, ground_y: float) -> None:
    unknowns, totals = system.unknowns, system.watch.totals
    sum_x, sum_y = spread(totals[Total.GROUND_X] + ground_x), spread(totals[Total.GROUND_Y] + ground_y)
    rate = spread(2.0 / dt)
    given = kinetic = stored = viscous = spread(0.0)
    for at in range(0, len(unknowns.mass), WIDTH):
        increment, elastic = load(unknowns.increment, at), load(unknowns.elastic_increment, at)
        mass, last_velocity = load(unknowns.mass, at), load(unknowns.velocity, at)
        ground = add_product(sum_x * load(unknowns.influence_x, at), sum_y, load(unknowns.influence_y, at))
        velocity = rate * increment - last_velocity
        acceleration = rate * (velocity - last_velocity) - load(unknowns.acceleration, at) + ground
        force = load(unknowns.elastic_force, at)
        given = add_product(given, mass * ground, increment)
        kinetic = add_product(kinetic, mass * velocity, velocity)
        stored = add_product(stored, add_product(force, spread(0.5), elastic) - load(unknowns.gravity, at), increment)
        viscous = add_product(viscous, elastic, increment)
        store(unknowns.displacement, at, load(unknowns.displacement, at) + increment)
        store(unknowns.velocity, at, velocity)
        store(unknowns.acceleration, at, acceleration * load(unknowns.has_mass, at))
        store(unknowns.elastic_force, at, force + elastic)
        store(unknowns.elastic_rate, at, rate * elastic - load(unknowns.elastic_rate, at))
    totals[Total.INPUT_ENERGY] -= 0.5 * total(given)
    totals[Total.KINETIC_ENERGY] = 0.5 * total(kinetic)
    totals[Total.ELASTIC_ENERGY] += total(stored)
    totals[Total.VISCOUS_ENERGY] += system.numbers[Number.DAMPING] / dt * total(viscous)
    totals[Total.GROUND_X], totals[Total.GROUND_Y] = ground_x, ground_y


@inlined
def _read_gauges(system: System) -> bool:
    watch = system.watch
    usage = spread(0.0)
    for at in range(0, len(watch.values), WIDTH):
        value = row_product(watch.gauges, at, watch.signals)
        store(watch.values, at, value)
        store(watch.largest, at, larger(load(watch.largest, at), value))
        store(watch.smallest, at, smaller(load(watch.smallest, at), value))
        usage = larger(usage, magnitude(value) * load(watch.inverse_limits, at))
    a, b, c, d = lanes(usage)
    return max(max(a, b), max(c, d)) > 1.0


@inlined
def commit(system: System, dt: float, ground_x: float, ground_y: float) -> bool:
    """Returns whether a gauge has passed its limit. The ground accelerations are those at the end of the step."""
    numbers, totals = system.numbers, system.watch.totals
    _commit_points(system)
    _commit_unknowns(system, dt, ground_x, ground_y)
    held = totals[Total.KINETIC_ENERGY] + totals[Total.ELASTIC_ENERGY] + totals[Total.POINT_ENERGY]
    imbalance = abs(totals[Total.INPUT_ENERGY] - totals[Total.VISCOUS_ENERGY] - held)
    numbers[Number.PEAK_IMBALANCE] = max(numbers[Number.PEAK_IMBALANCE], imbalance)
    numbers[Number.PEAK_INPUT] = max(numbers[Number.PEAK_INPUT], totals[Total.INPUT_ENERGY])
    numbers[Number.FORCE_SCALE] = numbers[Number.TRIAL_SCALE]
    return _read_gauges(system)
