"""Keeps the iteration matrix in step with the time step and the points' tangents."""

import numpy as np

from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, add_product, differ, load, spread, store
from taishin.solver.arrays import Count, Number, System
from taishin.solver.factor import refactorise


@inlined
def assemble_constant_part(system: System, dt: float) -> None:
    assembly, matrix = system.assembly, system.factor.matrix
    stiffening = spread(1.0 + 2.0 * system.numbers[Number.DAMPING] / dt)
    for at in range(0, len(matrix), WIDTH):
        store(matrix, at, stiffening * load(assembly.elastic, at))
    for i in range(len(assembly.holding)):
        matrix[assembly.diagonal_places[i]] += 4.0 * system.unknowns.mass[i] / (dt * dt) + assembly.holding[i]
    for at in range(0, len(assembly.assembled), WIDTH):
        store(assembly.assembled, at, spread(0.0))
    for column in range(len(system.factor.stale)):
        system.factor.stale[column] = True
    system.numbers[Number.ASSEMBLED_DT] = dt


@inlined
def update_factor(system: System, dt: float) -> None:
    """Add in the change of every tangent since the last call, and factorise what that touches."""
    assembly, points, factor = system.assembly, system.points, system.factor
    changed = dt != system.numbers[Number.ASSEMBLED_DT]
    if changed:
        assemble_constant_part(system, dt)
    rate = spread(2.0 / dt)
    for at in range(0, len(points.tangent), WIDTH):
        wanted = add_product(load(points.tangent, at) + load(assembly.least, at), rate, load(points.viscosity, at))
        before = load(assembly.assembled, at)
        if not differ(wanted, before):
            continue
        changed = True
        store(assembly.assembled, at, wanted - before)
        for entry in range(np.uintp(at), np.uintp(at + WIDTH)):
            change = assembly.assembled[entry]
            if change != 0.0:
                factor.stale[assembly.first_columns[entry]] = True
                for k in range(assembly.starts[entry], assembly.starts[entry + np.uintp(1)]):
                    factor.matrix[assembly.places[k]] += change * assembly.factors[k]
        store(assembly.assembled, at, wanted)
    if changed:
        refactorise(factor)
        system.counts[Count.FACTORISATIONS] += 1
