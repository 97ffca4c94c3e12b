"""The compiled entry points: the time loop, and the two halves of a static step."""

import math

from taishin.arrays import Floats, Integers
from taishin.compiled.functions import compiled, inlined
from taishin.compiled.lanes import WIDTH, add_product, load, spread, store
from taishin.solver.arrays import Count, Number, System
from taishin.solver.commit import commit
from taishin.solver.equilibrium import equilibrate
from taishin.solver.linear import Total

MAX_HALVINGS = 8
FINISHED, COLLAPSED, FAILED = range(3)
_TICKS = 2**MAX_HALVINGS


@inlined
def _set_dynamic_load(system: System, dt: float, ground_x: float, ground_y: float) -> None:
    unknowns, totals = system.unknowns, system.watch.totals
    sum_x, sum_y = spread(totals[Total.GROUND_X] + ground_x), spread(totals[Total.GROUND_Y] + ground_y)
    damping = spread(system.numbers[Number.DAMPING])
    for at in range(0, len(unknowns.load), WIDTH):
        ground = add_product(sum_x * load(unknowns.influence_x, at), sum_y, load(unknowns.influence_y, at))
        lead = add_product(load(unknowns.acceleration, at) - ground, spread(4.0 / dt), load(unknowns.velocity, at))
        standing = load(unknowns.gravity, at) - load(unknowns.elastic_force, at)
        standing = add_product(standing, damping, load(unknowns.elastic_rate, at))
        store(unknowns.load, at, add_product(standing, load(unknowns.mass, at), lead))


@compiled
def integrate(
    system: System,
    ground: Floats,
    projection: Floats,
    dt: float,
    substeps: int,
    recorded: Integers,
    stride: int,
    history: Floats,
) -> int:
    """Step through `projection @ ground[sample]`, the x and y accelerations, which are linear between samples.

    `history` gets the gauges `recorded` at every sample whose number is a multiple of `stride`, but the first.
    """
    laws_current = False
    for sample in range(1, len(ground)):
        x0 = y0 = x1 = y1 = 0.0
        for component in range(ground.shape[1]):
            before, after = ground[sample - 1, component], ground[sample, component]
            x0, x1 = x0 + projection[0, component] * before, x1 + projection[0, component] * after
            y0, y1 = y0 + projection[1, component] * before, y1 + projection[1, component] * after
        if sample == 1:
            system.watch.totals[Total.GROUND_X], system.watch.totals[Total.GROUND_Y] = x0, y0
        done, whole, ticks = 0, substeps * _TICKS, _TICKS
        while done < whole:
            step, share = dt * (ticks / whole), (done + ticks) / whole
            x, y = x0 + share * (x1 - x0), y0 + share * (y1 - y0)
            _set_dynamic_load(system, step, x, y)
            converged = equilibrate(system, step, laws_current, False, math.nan)
            laws_current = converged and not system.points.rate_dependent
            if converged:
                done += ticks
                if commit(system, step, x, y):
                    system.numbers[Number.TIME] = (sample - 1 + share) * dt
                    return COLLAPSED
                while ticks < _TICKS and done % (2 * ticks) == 0:
                    ticks *= 2
            elif ticks > 1:
                ticks //= 2
                system.counts[Count.HALVINGS] += 1
            else:
                system.numbers[Number.TIME] = (sample - 1 + share) * dt
                return FAILED
        if len(recorded) and sample % stride == 0:
            for column in range(len(recorded)):
                history[sample // stride, column] = system.watch.values[recorded[column]]
    system.numbers[Number.TIME] = (len(ground) - 1) * dt
    return FINISHED


@compiled
def try_static_step(system: System, laws_current: bool, advance: float) -> bool:
    return equilibrate(system, math.inf, laws_current, True, advance)


@compiled
def commit_static_step(system: System) -> None:
    commit(system, math.inf, 0.0, 0.0)
