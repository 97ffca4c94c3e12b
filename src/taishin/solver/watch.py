"""Lays the gauges out as one sparse matrix over one array of signals."""

from collections.abc import Sequence

import numpy as np
from scipy import sparse

from taishin.arrays import Floats
from taishin.compiled.lanes import aligned_zeros, padded
from taishin.solver.arrays import Watch
from taishin.solver.linear import Linear, Signal, Total
from taishin.solver.ordering import placement_matrix
from taishin.solver.structure import Structure, matrix_of
from taishin.solver.tiles import tiled

_ROUND_OFF = 1e-13


def lay_out_watch(
    structure: Structure,
    watched: Sequence[Linear],
    to_solver: sparse.csr_array,
    to_rows: sparse.csr_array,
) -> tuple[Watch, dict[Signal, Floats], sparse.csr_array]:
    """The `Watch`, a view of each kind of its signals, and its matrix of gauges in scipy's form."""
    placements = {
        Signal.DISPLACEMENT: to_solver,
        Signal.ACCELERATION: to_solver,
        Signal.DEFORMATION: to_rows,
        Signal.FORCE: to_rows,
        Signal.WORK: to_rows,
        Signal.TOTAL: placement_matrix(np.arange(len(Total)), padded(len(Total))),
    }
    gauges = _gauge_matrix(structure, watched, placements)

    signals = aligned_zeros(gauges.shape[1])
    views = {}
    start = 0
    for signal, placement in placements.items():
        end = start + placement.shape[0]
        views[signal] = signals[start:end]
        start = end

    watch = Watch(
        signals=signals,
        totals=views[Signal.TOTAL],
        gauges=tiled(gauges),
        values=aligned_zeros(len(watched)),
        largest=aligned_zeros(len(watched)),
        smallest=aligned_zeros(len(watched)),
        inverse_limits=aligned_zeros(len(watched)),
    )
    return watch, views, gauges


def _gauge_matrix(
    structure: Structure,
    watched: Sequence[Linear],
    placements: dict[Signal, sparse.csr_array],
) -> sparse.csr_array:
    """A row for each watched expression, with the kinds of signal side by side."""
    factors = {}
    for signal, placement in placements.items():
        factors[signal] = matrix_of(watched, signal, placement.shape[1])

    # The solver does not store the resistance. It is `K u + Bᵀ s`.
    resistance = matrix_of(watched, Signal.RESISTANCE, len(structure.mass))
    factors[Signal.DISPLACEMENT] += _product_without_round_off(resistance, structure.stiffness)
    factors[Signal.FORCE] += _product_without_round_off(resistance, structure.compatibility.T)

    placed = [factors[signal] @ placement.T for signal, placement in placements.items()]
    return sparse.hstack(placed, format="csr")


def _product_without_round_off(left: sparse.sparray, right: sparse.sparray) -> sparse.sparray:
    """`left @ right`, without the entries whose terms cancel.

    The forces inside a free body cancel. To read their round-off at every step would waste time.
    """
    product = left @ right
    significant = abs(product) > _ROUND_OFF * (abs(left) @ abs(right))
    return product.multiply(significant)
