"""The tiled factor against dense algebra, for each way of ordering the unknowns."""

import numpy as np
import pytest
from scipy import sparse

from taishin.hysteresis.bilinear import Bilinear
from taishin.solver import ordering
from taishin.solver.builder import Builder
from taishin.solver.damping import Damping
from taishin.solver.instance import Instance
from taishin.solver.linear import Linear
from taishin.solver.patterns import later_neighbours


@pytest.fixture(params=["likeness", "supernodes"])
def one_way(request, monkeypatch):
    limit = 10**6 if request.param == "likeness" else 0
    monkeypatch.setattr(ordering, "_MOST_FOR_LIKENESS", limit)
    monkeypatch.setattr(ordering, "_LEAST_FOR_SUPERNODES", limit)
    ordering.ordering_of.cache_clear()
    yield
    ordering.ordering_of.cache_clear()


def grid_links(count):
    numbers = np.arange(count**3).reshape(count, count, count)
    shifted = [(np.delete(numbers, 0, axis), np.delete(numbers, -1, axis)) for axis in range(3)]
    return [pair for first, second in shifted for pair in zip(first.flat, second.flat, strict=True)]


LINKS = {
    "none": (9, []),
    "star": (41, [(0, leaf) for leaf in range(1, 41)]),
    "grid": (216, grid_links(6)),
    "two grids": (128, [(a + shift, b + shift) for a, b in grid_links(4) for shift in (0, 64)]),
    "random": (150, np.random.default_rng(3).permuted(np.tile(np.arange(150), (400, 1)), axis=1)[:, :3]),
}


@pytest.mark.parametrize("name", LINKS)
def test_a_net_of_springs_deflects_as_dense_algebra_says_in_one_solve(one_way, name):
    count, links = LINKS[name]
    random = np.random.default_rng(1)
    builder = Builder()
    unknowns = [builder.unknown(f"unknown {number}") for number in range(count)]
    loads = random.normal(size=count)
    stiffness = np.eye(count)
    for unknown, load in zip(unknowns, loads, strict=True):
        builder.elastic([unknown], 1.0)
        builder.load(unknown, load)
    for link in links:
        factors = random.normal(size=len(link))
        stretch = sum((factor * unknowns[number] for factor, number in zip(factors, link, strict=True)), Linear())
        builder.spring(Bilinear(stiffness=3, strength=1e6), stretch, name="link", group="frame", storey=1)
        stiffness[np.ix_(link, link)] += 3 * np.outer(factors, factors)

    # At this tolerance a step ends after its first solve, so the iterations cannot mend a wrong factor.
    standing = Instance(builder.finish(Damping(ratio=0), tolerance=1e3))
    deflection = standing.by_unknown(standing.system.unknowns.displacement)
    assert deflection == pytest.approx(np.linalg.solve(stiffness, loads), abs=1e-7)


def test_the_fill_is_that_of_a_dense_cholesky_factor():
    random = np.random.default_rng(2)
    half = sparse.random_array((60, 60), density=0.04, random_state=random).toarray()
    matrix = half + half.T + 60 * np.eye(60)
    filled = [set(np.flatnonzero(column).tolist()) for column in np.tril(np.linalg.cholesky(matrix), -1).T]
    assert later_neighbours(sparse.csr_array(matrix != 0)) == filled
