"""Which unknowns are coupled, and which become so as they are eliminated.

A "pattern" is a symmetric matrix with a 1 for each pair of nodes that are coupled, and on its whole
diagonal. Its nodes are unknowns, or groups of them. Coupled nodes are "neighbours".
"""

import heapq

import numpy as np
from scipy import sparse

from taishin.arrays import Integers


def pattern_of_groups(pattern: sparse.csr_array, groups: Integers) -> sparse.csr_array:
    count = len(groups)
    membership = sparse.csr_array((np.ones(count), (np.arange(count), groups)))
    return sparse.csr_array((membership.T @ pattern @ membership) > 0, dtype=float)


def later_neighbours(pattern: sparse.csr_array) -> list[set[int]]:
    """The neighbours that each node has when it is eliminated, if the nodes go in the order of their numbers.

    The first of them is the node's parent in the elimination tree.
    """
    upper = sparse.triu(pattern, k=1, format="csr")
    neighbours = [set(row.tolist()) for row in np.split(upper.indices, upper.indptr[1:-1])]
    for around in neighbours:
        if around:
            parent = min(around)
            neighbours[parent] |= around
            neighbours[parent].remove(parent)
    return neighbours


def minimum_degree(pattern: sparse.csr_array) -> tuple[list[int], list[set[int]]]:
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
