"""Groups the unknowns of a small model in fours, by the neighbours that they share."""

from itertools import chain

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import reverse_cuthill_mckee

from taishin.arrays import Integers
from taishin.compiled.lanes import WIDTH
from taishin.solver.patterns import minimum_degree, pattern_of_groups

_PAIRING_ROUNDS = ((0.5, 0.3, 0.0), (0.0, 0.0))
"""Two ways to form groups. Each lists the least likeness of a pair, round by round."""

_MOST_NEIGHBOURS = 400
"""A node with more neighbours is ignored when likeness is measured.

It says little about which of them belong together, and it makes too many pairs to compare.
"""


def groupings(pattern: sparse.csr_array) -> list[Integers]:
    """A few ways to group the unknowns, each as the group of every unknown."""
    filled = _filled_pattern(pattern)
    by_likeness = [_group_by_likeness(filled, rounds) for rounds in _PAIRING_ROUNDS]
    banded_order = reverse_cuthill_mckee(sparse.csr_matrix(pattern), symmetric_mode=True)
    along_the_band = np.argsort(banded_order) // WIDTH
    as_numbered = np.arange(pattern.shape[0]) // WIDTH
    return [*by_likeness, along_the_band, as_numbered]


def _filled_pattern(pattern: sparse.csr_array) -> sparse.csr_array:
    """The pattern of a factor without tiles. Unknowns that are alike in it make full tiles."""
    _, neighbours = minimum_degree(pattern)
    degrees = [len(around) for around in neighbours]
    rows = np.repeat(np.arange(len(neighbours)), degrees)
    columns = np.fromiter(chain.from_iterable(neighbours), int)
    factor = sparse.csr_array((np.ones(len(rows)), (rows, columns)), pattern.shape)
    return sparse.csr_array((factor + factor.T + pattern) > 0, dtype=float)


def _group_by_likeness(pattern: sparse.csr_array, rounds: tuple[float, ...]) -> Integers:
    """The group of each unknown. Unknowns start alone, and each round joins groups in pairs."""
    groups = np.arange(pattern.shape[0])
    for least_likeness in rounds:
        sizes = np.bincount(groups)
        firsts, seconds = _alike_pairs(pattern_of_groups(pattern, groups), sizes, least_likeness)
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
