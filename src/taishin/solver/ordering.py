"""Groups the unknowns in fours and orders the groups, so that the tiled factor stays small.

A "pattern" is a symmetric matrix with a 1 for each pair of nodes that are coupled, and on its whole
diagonal. Its nodes are unknowns, or groups of them. Coupled nodes are "neighbours".
"""

import heapq
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from taishin.arrays import Integers
from taishin.compiled.lanes import WIDTH

_PAIRING_ROUNDS = ((0.5, 0.3, 0.0), (0.0, 0.0))
"""Two ways to form groups. Each lists the least likeness of a pair, round by round."""

_MOST_NEIGHBOURS = 400
"""A node with more neighbours is ignored when likeness is measured.

It says little about which of them belong together, and it makes too many pairs to compare.
"""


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
    """The cheapest of a few groupings, each in the order of minimum degree."""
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

    filled = _filled_pattern(pattern)
    by_likeness = [_group_by_likeness(filled, rounds) for rounds in _PAIRING_ROUNDS]
    banded_order = reverse_cuthill_mckee(sparse.csr_matrix(pattern), symmetric_mode=True)
    along_the_band = np.argsort(banded_order) // WIDTH
    as_numbered = np.arange(count) // WIDTH

    groupings = [*by_likeness, along_the_band, as_numbered]
    orderings = (_order_groups(pattern, groups) for groups in groupings)
    return min(orderings, key=lambda ordering: ordering.cost)


def _filled_pattern(pattern: sparse.csr_array) -> sparse.csr_array:
    """The pattern of a factor without tiles. Unknowns that are alike in it make full tiles."""
    _, neighbours = _minimum_degree(pattern)
    degrees = [len(around) for around in neighbours]
    rows = np.repeat(np.arange(len(neighbours)), degrees)
    columns = np.fromiter(chain.from_iterable(neighbours), int)
    factor = sparse.csr_array((np.ones(len(rows)), (rows, columns)), pattern.shape)
    return sparse.csr_array((factor + factor.T + pattern) > 0, dtype=float)


def _pattern_of_groups(pattern: sparse.csr_array, groups: Integers) -> sparse.csr_array:
    count = len(groups)
    membership = sparse.csr_array((np.ones(count), (np.arange(count), groups)))
    return sparse.csr_array((membership.T @ pattern @ membership) > 0, dtype=float)


def _group_by_likeness(pattern: sparse.csr_array, rounds: tuple[float, ...]) -> Integers:
    """The group of each unknown. Unknowns start alone, and each round joins groups in pairs."""
    groups = np.arange(pattern.shape[0])
    for least_likeness in rounds:
        sizes = np.bincount(groups)
        firsts, seconds = _alike_pairs(_pattern_of_groups(pattern, groups), sizes, least_likeness)
        joined_to = np.arange(len(sizes))
        paired: set[int] = set()
        for first, second in zip(firsts.tolist(), seconds.tolist(), strict=True):
            if first not in paired and second not in paired:
                paired |= {first, second}
                joined_to[second] = first
        _, new_number = np.unique(joined_to, return_inverse=True)
        groups = new_number[groups]
    return groups


def _alike_pairs(
    pattern: sparse.csr_array,
    sizes: Integers,
    least_likeness: float,
) -> tuple[Integers, Integers]:
    """The pairs of groups that are alike enough and fit into one tile, the most alike first.

    The likeness of two groups is the share of all their neighbours that they have in common.
    """
    degree = pattern.sum(axis=1)
    counted = sparse.diags_array((degree <= _MOST_NEIGHBOURS).astype(float))
    common = sparse.triu(pattern @ counted @ pattern, k=1, format="coo")
    first = common.row
    second = common.col
    likeness = common.data / (degree[first] + degree[second] - common.data)

    fits_tile = sizes[first] + sizes[second] <= WIDTH
    allowed = np.flatnonzero((likeness >= least_likeness) & fits_tile)
    ranked = allowed[np.lexsort((second[allowed], first[allowed], -likeness[allowed]))]
    return first[ranked], second[ranked]


def _minimum_degree(pattern: sparse.csr_array) -> tuple[list[int], list[set[int]]]:
    """The order of elimination, and the neighbours that each node has when it is eliminated."""
    rows = np.split(pattern.indices, pattern.indptr[1:-1])
    neighbours = [set(row.tolist()) - {node} for node, row in enumerate(rows)]
    queue = [(len(around), node) for node, around in enumerate(neighbours)]
    heapq.heapify(queue)

    order = []
    eliminated = set()
    while queue:
        degree, node = heapq.heappop(queue)
        # A node is queued again whenever its degree changes, which leaves old items in the queue.
        if node in eliminated or degree != len(neighbours[node]):
            continue
        order.append(node)
        eliminated.add(node)
        for other in neighbours[node]:
            neighbours[other] |= neighbours[node]
            neighbours[other] -= {node, other}
            heapq.heappush(queue, (len(neighbours[other]), other))
    return order, neighbours


def _order_groups(pattern: sparse.csr_array, groups: Integers) -> Ordering:
    """Give each group a tile column, and each unknown a lane in the column of its group."""
    order, neighbours = _minimum_degree(_pattern_of_groups(pattern, groups))

    # Go up the elimination tree level by level. The columns of one level are independent, so the
    # processor can overlap them.
    level = [0] * len(order)
    for node in order:
        for other in neighbours[node]:
            level[other] = max(level[other], level[node] + 1)
    order.sort(key=level.__getitem__)
    tile_column = np.argsort(order)

    by_group = np.argsort(groups, kind="stable")
    sorted_groups = groups[by_group]
    group_starts = np.searchsorted(sorted_groups, sorted_groups)
    lane = np.empty(len(groups), int)
    lane[by_group] = np.arange(len(groups)) - group_starts

    below = []
    for node in order:
        rows = tile_column[list(neighbours[node])]
        below.append(sorted(rows.tolist()))
    return Ordering(position=WIDTH * tile_column[groups] + lane, below=below)
