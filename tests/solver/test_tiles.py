"""Products with a matrix in strips, against scipy's."""

import numba
import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import sparse

from taishin.compiled.lanes import aligned, aligned_zeros
from taishin.solver.tiles import multiply, tiled


@numba.njit
def compiled_multiply(matrix, vector, product):
    multiply(matrix, vector, product)


def product_of(matrix, vector):
    product = aligned_zeros(matrix.shape[0])
    compiled_multiply(tiled(matrix), aligned(vector), product)
    return product[: matrix.shape[0]]


@given(rows=st.integers(1, 30), columns=st.integers(1, 30), diagonals=st.sets(st.integers(-30, 30), max_size=4))
def test_a_banded_matrix_gives_scipys_product_up_to_both_ends_of_the_vector(rows, columns, diagonals):
    random = np.random.default_rng(0)
    on_band = np.isin(np.arange(columns) - np.arange(rows)[:, None], list(diagonals))
    matrix = sparse.csr_array(random.normal(size=(rows, columns)) * on_band)
    vector = random.normal(size=columns)
    assert product_of(matrix, vector) == pytest.approx(matrix @ vector, abs=1e-12)


@given(rows=st.integers(1, 30), columns=st.integers(1, 30), density=st.floats(0, 1))
def test_a_scattered_matrix_gives_scipys_product(rows, columns, density):
    random = np.random.default_rng(0)
    matrix = sparse.random_array((rows, columns), density=density, random_state=random)
    vector = random.normal(size=columns)
    assert product_of(matrix, vector) == pytest.approx(matrix.toarray() @ vector, abs=1e-12)


def test_a_chain_is_stored_along_its_diagonals_and_a_full_column_upright():
    assert tiled(sparse.eye_array(16) - sparse.eye_array(16, k=-1)).slanted
    assert not tiled(sparse.csr_array(np.ones((16, 2)))).slanted
