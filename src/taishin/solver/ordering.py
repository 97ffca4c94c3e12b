"""Gives each unknown a lane in a tile column, so that the tiled factor stays small."""

from dataclasses import dataclass
from functools import lru_cache

import numpy as np
from scipy import sparse

from taishin.arrays import Integers
from taishin.compiled.lanes import WIDTH
from taishin.solver import likeness, supernodes
from taishin.solver.patterns import later_neighbours, minimum_degree, pattern_of_groups

# Counts of unknowns. Between these two, either way may give the smaller factor.
_MOST_FOR_LIKENESS = 2500
_LEAST_FOR_SUPERNODES = 1200


@dataclass(frozen=True)
class Ordering:
    position: Integers
    """The position of each unknown in the solver's vectors. The other positions are padding."""
    below: list[list[int]]
    """For each tile column of the factor, its tile rows under the diagonal, in ascending order."""

    @property
    def cost(self) -> int:
        """Roughly the work of a step. Every step solves, and some renew a part of the factor."""
        return sum(8 * (len(rows) + 2) + len(rows) ** 2 for rows in self.below)


def placement_matrix(position: Integers, size: int) -> sparse.csr_array:
    """The matrix that adds entry `i` of a vector to entry `position[i]` of one of length `size`."""
    count = len(position)
    return sparse.csr_array((np.ones(count), (position, np.arange(count))), (size, count))


def best_ordering(pattern: sparse.csr_array) -> Ordering:
    """The cheapest of a few."""
    pattern = pattern.sorted_indices()
    starts = pattern.indptr.astype(np.int64).tobytes()
    columns = pattern.indices.astype(np.int64).tobytes()
    return ordering_of(starts, columns)


@lru_cache(maxsize=8)
def ordering_of(starts: bytes, columns: bytes) -> Ordering:
    """`best_ordering`, cached because the variants of a model mostly share one pattern."""
    indptr = np.frombuffer(starts, np.int64).astype(np.int32)
    indices = np.frombuffer(columns, np.int64).astype(np.int32)
    count = len(indptr) - 1
    pattern = sparse.csr_array((np.ones(len(indices)), indices, indptr), (count, count))

    orderings = []
    if count <= _MOST_FOR_LIKENESS:
        orderings += [_by_minimum_degree(pattern, groups) for groups in likeness.groupings(pattern)]
    if count >= _LEAST_FOR_SUPERNODES:
        orderings += [_as_numbered(pattern, groups) for groups in supernodes.groupings(pattern)]
    return min(orderings, key=lambda ordering: ordering.cost)


def _by_minimum_degree(pattern: sparse.csr_array, groups: Integers) -> Ordering:
    order, neighbours = minimum_degree(pattern_of_groups(pattern, groups))

    # Go up the elimination tree level by level. The columns of one level are independent, so the
    # processor can overlap them.
    level = [0] * len(order)
    for node in order:
        for other in neighbours[node]:
            level[other] = max(level[other], level[node] + 1)
    order.sort(key=level.__getitem__)
    return _as_numbered(pattern, np.argsort(order)[groups])


def _as_numbered(pattern: sparse.csr_array, groups: Integers) -> Ordering:
    """Each group has the tile column of its number."""
    by_group = np.argsort(groups, kind="stable")
    sorted_groups = groups[by_group]
    group_starts = np.searchsorted(sorted_groups, sorted_groups)
    lane = np.empty(len(groups), int)
    lane[by_group] = np.arange(len(groups)) - group_starts

    below = [sorted(rows) for rows in later_neighbours(pattern_of_groups(pattern, groups))]
    return Ordering(position=WIDTH * groups + lane, below=below)
