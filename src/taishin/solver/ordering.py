"""Groups the unknowns in fours and orders the groups, so that the tiled factor stays small."""

import heapq
from dataclasses import dataclass
from functools import lru_cache
from itertools import chain

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from taishin.arrays import Integers
from taishin.compiled.lanes import WIDTH

_ROUNDS = ((0.5, 0.3, 0.0), (0.0, 0.0))
# A node with more neighbours than this says little of which of them belong together, and makes too many pairs to weigh.
_MOST_NEIGHBOURS = 400


@dataclass(frozen=True)
class Ordering:
    position: Integers
    """Of each unknown in the solver's vectors. Positions that no unknown takes are padding."""
    below: list[list[int]]
    """For each tile column of the factor, its tile rows under the diagonal, ascending."""

    @property
    def cost(self) -> int:
        """Roughly the work of a step: every step solves, and a part of the factor is renewed now and then."""
        return sum(8 * (len(rows) + 2) + len(rows) ** 2 for rows in self.below)


def best_ordering(pattern: sparse.csr_array) -> Ordering:
    """The cheapest of a few groupings, each under minimum degree. `pattern` is symmetric, with a full diagonal."""
    pattern = pattern.sorted_indices()
    return ordering_of(pattern.indptr.astype(np.int64).tobytes(), pattern.indices.astype(np.int64).tobytes())


@lru_cache(maxsize=8)
def ordering_of(starts: bytes, columns: bytes) -> Ordering:
    """Remembered, because the variants of a model mostly share one pattern."""
    indptr, indices = np.frombuffer(starts, np.int64), np.frombuffer(columns, np.int64)
    count = len(indptr) - 1
    pattern = sparse.csr_array(
        (np.ones(len(indices)), indices.astype(np.int32), indptr.astype(np.int32)), (count, count)
    )
    filled = _filled(pattern)
    banded = reverse_cuthill_mckee(sparse.csr_matrix(pattern), symmetric_mode=True)
    groupings = [
        *(_grouped(filled, rounds) for rounds in _ROUNDS),
        np.argsort(banded) // WIDTH,
        np.arange(count) // WIDTH,
    ]
    return min((_ordered(pattern, groups) for groups in groupings), key=lambda ordering: ordering.cost)


def _filled(pattern: sparse.csr_array) -> sparse.csr_array:
    """The pattern of an untiled factor and its transpose. Unknowns that are alike in it make full tiles."""
    neighbours = _minimum_degree(pattern)[1]
    rows = np.repeat(np.arange(len(neighbours)), [len(around) for around in neighbours])
    columns = np.fromiter(chain.from_iterable(neighbours), int)
    lower = sparse.csr_array((np.ones(len(rows)), (rows, columns)), pattern.shape)
    return sparse.csr_array((lower + lower.T + pattern) > 0, dtype=float)


def _merged(pattern: sparse.csr_array, groups: Integers) -> sparse.csr_array:
    members = sparse.csr_array((np.ones(len(groups)), (np.arange(len(groups)), groups)))
    return sparse.csr_array((members.T @ pattern @ members) > 0, dtype=float)


def _grouped(pattern: sparse.csr_array, rounds: tuple[float, ...]) -> Integers:
    """Group numbers. Each round joins pairs of groups that have at least its share of their neighbours in common."""
    groups = np.arange(pattern.shape[0])
    for least in rounds:
        merged, sizes = _merged(pattern, groups), np.bincount(groups)
        degree = merged.sum(axis=1)
        counted = sparse.diags_array((degree <= _MOST_NEIGHBOURS).astype(float))
        common = sparse.triu(merged @ counted @ merged, k=1, format="coo")
        likeness = common.data / (degree[common.row] + degree[common.col] - common.data)
        fits = np.flatnonzero((likeness >= least) & (sizes[common.row] + sizes[common.col] <= WIDTH))
        best = fits[np.lexsort((common.col[fits], common.row[fits], -likeness[fits]))]
        leader, paired = np.arange(len(sizes)), set[int]()
        for a, b in zip(common.row[best].tolist(), common.col[best].tolist(), strict=True):
            if a not in paired and b not in paired:
                paired |= {a, b}
                leader[b] = a
        groups = np.unique(leader, return_inverse=True)[1][groups]
    return groups


def _minimum_degree(pattern: sparse.csr_array) -> tuple[list[int], list[set[int]]]:
    """The order of elimination, and each node's neighbours at the time it goes."""
    neighbours = [set(row.tolist()) - {i} for i, row in enumerate(np.split(pattern.indices, pattern.indptr[1:-1]))]
    queue = [(len(around), node) for node, around in enumerate(neighbours)]
    heapq.heapify(queue)
    order: dict[int, None] = {}
    while queue:
        degree, node = heapq.heappop(queue)
        if node in order or degree != len(neighbours[node]):
            continue
        order[node] = None
        for other in neighbours[node]:
            neighbours[other] |= neighbours[node]
            neighbours[other] -= {node, other}
            heapq.heappush(queue, (len(neighbours[other]), other))
    return list(order), neighbours


def _ordered(pattern: sparse.csr_array, groups: Integers) -> Ordering:
    order, neighbours = _minimum_degree(_merged(pattern, groups))
    # Level by level up the elimination tree: columns of one level are independent, and the processor overlaps them.
    level = [0] * len(order)
    for node in order:
        for other in neighbours[node]:
            level[other] = max(level[other], level[node] + 1)
    order.sort(key=level.__getitem__)
    rank = np.argsort(order)
    by_group = np.argsort(groups, kind="stable")
    lane = np.empty(len(groups), int)
    lane[by_group] = np.arange(len(groups)) - np.searchsorted(groups[by_group], groups[by_group])
    return Ordering(WIDTH * rank[groups] + lane, [sorted(rank[list(neighbours[node])].tolist()) for node in order])
