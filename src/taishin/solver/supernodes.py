"""Groups the unknowns of a large model in fours, along its elimination tree.

A "supernode" is a set of unknowns whose columns in the factor have nearly the same rows: those of one member, or
all that cut the building in two. Its columns fill whole tiles. It goes by the number of its last unknown.
"""

from collections import defaultdict

import numpy as np
import pymetis
from scipy import sparse

from taishin.arrays import Integers
from taishin.compiled.lanes import WIDTH
from taishin.solver.direct import minimum_degree_order
from taishin.solver.patterns import later_neighbours

# The shares of a supernode's entries that may be zeros. Within one tile, the lanes would otherwise be empty.
_ZEROS_IN_ONE_TILE = 0.4
_ZEROS_IN_MANY_TILES = 0.1

Members = dict[int, list[int]]
"""The unknowns of each supernode."""


def groupings(pattern: sparse.csr_array) -> list[Integers]:
    """The group of each unknown, with the groups numbered in the order of elimination.

    Nested dissection suits a wide building, and minimum degree a slender one.
    """
    found = []
    for order in (_dissection_order(pattern), minimum_degree_order(pattern)):
        groups = np.empty(len(order), int)
        groups[order] = _groups(later_neighbours(pattern[order][:, order]))
        found.append(groups)
    return found


def _dissection_order(pattern: sparse.csr_array) -> Integers:
    graph = sparse.csr_array(pattern - sparse.eye_array(pattern.shape[0]))
    order, _ = pymetis.nested_dissection(pymetis.CSRAdjacency(graph.indptr, graph.indices))
    return np.array(order)


def _groups(rows: list[set[int]]) -> Integers:
    """`rows` has the rows under the diagonal in each column of the factor."""
    members = _join_to_parents(rows)
    _join_siblings(members, rows)
    order = _children_first(members, rows)

    # Rows that the same large supernodes reach should share their tiles.
    reached_by: list[list[int]] = [[] for _ in rows]
    largest_first = sorted(order, key=lambda node: -len(members[node]) * len(rows[node]))
    for rank, node in enumerate(largest_first):
        for row in rows[node]:
            reached_by[row].append(rank)

    groups = np.empty(len(rows), int)
    count = 0
    for node in order:
        unknowns = sorted(members[node], key=lambda unknown: [*reached_by[unknown], len(rows)])
        groups[unknowns] = count + np.arange(len(unknowns)) // WIDTH
        count = groups[unknowns[-1]] + 1
    return groups


def _join_to_parents(rows: list[set[int]]) -> Members:
    children: dict[int, list[int]] = defaultdict(list)
    members = {node: [node] for node in range(len(rows))}
    zeros = [0] * len(rows)
    for node, own_rows in enumerate(rows):
        for child in sorted(children[node], key=lambda child: -len(rows[child])):
            width = len(members[child]) + len(members[node])
            entries = width * (width + 1) / 2 + width * len(own_rows)
            new_rows = len(members[node]) + len(own_rows) - len(rows[child])
            joined_zeros = zeros[node] + zeros[child] + len(members[child]) * new_rows
            if joined_zeros <= entries * (_ZEROS_IN_ONE_TILE if width <= WIDTH else _ZEROS_IN_MANY_TILES):
                members[node] = members.pop(child) + members[node]
                zeros[node] = joined_zeros
        if own_rows:
            children[min(own_rows)].append(node)
    return members


def _join_siblings(members: Members, rows: list[set[int]]) -> None:
    """Supernodes that have one parent, and that fit into one tile, join the most alike."""
    for siblings in _children(members, rows).values():
        with_room: list[int] = []
        for node in siblings:
            fitting = [other for other in with_room if len(members[other]) + len(members[node]) <= WIDTH]
            likeness = {other: _likeness(rows[other], rows[node]) for other in fitting}
            best = max(likeness, key=likeness.__getitem__, default=None)
            if best is not None and likeness[best] >= 1 - _ZEROS_IN_ONE_TILE:
                members[node] = members.pop(best) + members[node]
                rows[node] |= rows[best]
                with_room.remove(best)
            if len(members[node]) < WIDTH:
                with_room.append(node)


def _likeness(first: set[int], second: set[int]) -> float:
    return len(first & second) / len(first | second) if first or second else 1.0


def _children(members: Members, rows: list[set[int]]) -> dict[int | None, list[int]]:
    """By their parent, which is None for the last of the building."""
    supernode_of = {unknown: node for node, unknowns in members.items() for unknown in unknowns}
    children = defaultdict(list)
    for node in members:
        children[supernode_of[min(rows[node])] if rows[node] else None].append(node)
    return children


def _children_first(members: Members, rows: list[set[int]]) -> list[int]:
    """Each branch of the tree is finished before the next begins, while it is still in the processor's cache."""
    children = _children(members, rows)
    parents_first = []
    waiting = list(children[None])
    while waiting:
        node = waiting.pop()
        parents_first.append(node)
        waiting += children[node]
    return parents_first[::-1]
