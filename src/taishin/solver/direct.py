"""SuperLU, set up for symmetric matrices, for the few solutions that are needed outside the time loop."""

from typing import Any

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from taishin.arrays import Integers


def factorised(matrix: sparse.sparray) -> Any:
    """The factors of a symmetric matrix, with the pivots on its diagonal.

    A stiffness needs no other pivots, and a search for them fills the factors of a tower fifty times over.
    """
    options = {"SymmetricMode": True}
    return splu(sparse.csc_array(matrix), permc_spec="MMD_AT_PLUS_A", diag_pivot_thresh=0.0, options=options)


def minimum_degree_order(pattern: sparse.csr_array) -> Integers:
    """SuperLU's order of elimination. scipy gives it only with the factors of a regular matrix."""
    regular = pattern + sparse.diags_array(pattern.sum(axis=1))
    return np.argsort(factorised(regular).perm_c)
