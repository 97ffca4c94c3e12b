"""The least time that a step could take on this machine, from its arithmetic and from its memory."""

from typing import NamedTuple

import numpy as np
from measure import median_seconds

from taishin.solver.arrays import Count
from taishin.solver.dynamic import Response, TimeHistory

_TILE_PRODUCT = 128
"""Operations in the product of two tiles."""


class Work(NamedTuple):
    """Of one step, with the zeros in its tiles. The arithmetic of the laws is left out."""

    operations: float
    moved: float
    """In bytes, as is `held`."""
    held: float


def work_of_a_step(analysis: TimeHistory, response: Response, steps: int) -> Work:
    """Each factorisation counts in full, since in a fibre frame every column changes."""
    system = analysis.system
    factor = system.factor
    solves = response.counts[Count.SOLVES] / steps
    factorisations = response.counts[Count.FACTORISATIONS] / steps
    # Any two tiles under the diagonal in one column make a product, and each is scaled twice.
    below = np.diff(factor.starts.astype(int)) - 1
    tile_products = np.sum(below * (below + 1) / 2 + 2 * below)
    in_factorisation = factor.matrix.nbytes + factor.lower.nbytes + factor.pivots.nbytes

    passes = [
        (factor.lower, 2 * solves),
        (system.unknowns.stiffness.values, solves),
        (system.points.compatibility.values, solves),
        (system.points.equilibrium.values, solves + 1),
        (system.watch.gauges.values, 1),
    ]
    in_products = sum(values.nbytes * count for values, count in passes)
    states = system.points.states.nbytes
    return Work(
        operations=factorisations * _TILE_PRODUCT * tile_products + 2 * in_products / 8,
        moved=factorisations * in_factorisation + in_products + solves * states,
        held=in_factorisation + sum(values.nbytes for values, _ in passes[1:]) + states,
    )


def operations_per_second() -> float:
    """Of BLAS in a product of large dense matrices, which is near the processor's peak."""
    size = 1000
    matrix = np.random.default_rng(0).random((size, size))
    return 2 * size**3 / median_seconds(lambda: matrix @ matrix, repeats=7)


def bytes_per_second(held: float) -> float:
    """Of BLAS as it reads this many bytes again and again, from the cache if they fit."""
    first, second = np.random.default_rng(0).random((2, int(held / 16)))
    repeats = max(1, int(1e8 / held))
    return repeats * held / median_seconds(lambda: [first @ second for _ in range(repeats)], repeats=7)
