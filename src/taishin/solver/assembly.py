"""Works out, once, where each stiffness goes in the tiled iteration matrix."""

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.compiled.lanes import WIDTH, aligned, aligned_zeros
from taishin.solver.arrays import Assembly
from taishin.solver.factor import Factor, matrix_places
from taishin.solver.tiles import as_indices

LEAST_STIFFNESS = 1e-9
"""The share of its initial tangent that every point always adds to the matrix."""


def plan_assembly(
    factor: Factor,
    stiffness: sparse.csr_array,
    compatibility: sparse.csr_array,
    entry_rows: Integers,
    initial_tangent: Floats,
    position: Integers,
) -> Assembly:
    """The plan for `K` and `B`, which are in the solver's order already.

    `entry_rows` holds the two rows of `B` that each entry of the tangent joins, as `[2, entry]`.
    `position` holds the positions of the unknowns. The other positions are padding.
    """
    size = stiffness.shape[0]
    diagonal = np.arange(size)
    entry_count = len(initial_tangent)

    lower = sparse.tril(stiffness, format="coo")
    lower.eliminate_zeros()
    elastic = aligned_zeros(len(factor.matrix))
    elastic[matrix_places(factor, lower.row, lower.col)] = lower.data

    holding = aligned(np.ones(size))
    holding[position] = 0.0

    entries, rows, columns, factors = _outer_products(compatibility, entry_rows)
    places = matrix_places(factor, rows, columns)
    by_entry = sparse.csr_array((factors, (entries, places)), (entry_count, len(elastic)))
    by_entry.eliminate_zeros()

    last_column = len(factor.stale) - 1
    first_columns = np.full(entry_count, last_column)
    np.minimum.at(first_columns, entries, columns // WIDTH)

    return Assembly(
        elastic=elastic,
        diagonal_places=as_indices(matrix_places(factor, diagonal, diagonal)),
        holding=holding,
        starts=as_indices(by_entry.indptr),
        places=as_indices(by_entry.indices),
        factors=aligned(by_entry.data),
        first_columns=as_indices(first_columns),
        least_stiffness=aligned(LEAST_STIFFNESS * initial_tangent),
        assembled=aligned_zeros(entry_count),
    )


def _outer_products(
    compatibility: sparse.csr_array, entry_rows: Integers
) -> tuple[Integers, Integers, Integers, Floats]:
    """The entry of `k`, row, column and factor of each term of `Bᵀ k B` in the lower triangle.

    An entry of `k` adds the outer product of its two rows of `B`. An entry off the diagonal adds
    the transpose of that product as well.
    """
    first_row, second_row = entry_rows
    row_starts = compatibility.indptr
    row_lengths = np.diff(row_starts)

    # Pair each stored value of an entry's first row with each stored value of its second row.
    term_counts = row_lengths[first_row] * row_lengths[second_row]
    term_starts = np.cumsum(term_counts) - term_counts
    entries = np.repeat(np.arange(len(first_row)), term_counts)
    term_in_entry = np.arange(term_counts.sum()) - np.repeat(term_starts, term_counts)
    in_first, in_second = np.divmod(term_in_entry, row_lengths[second_row][entries])
    first = in_first + row_starts[first_row][entries]
    second = in_second + row_starts[second_row][entries]

    rows = compatibility.indices[first]
    columns = compatibility.indices[second]
    factors = compatibility.data[first] * compatibility.data[second]

    # A row's product with itself is symmetric, so its upper triangle is dropped. Any other product
    # is folded into the lower triangle, and its transpose doubles the diagonal.
    symmetric = (first_row == second_row)[entries]
    factors *= np.where(symmetric, rows >= columns, 1.0 + (rows == columns))
    return entries, np.maximum(rows, columns), np.minimum(rows, columns), factors
