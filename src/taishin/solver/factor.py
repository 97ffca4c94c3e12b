"""The `L D Lᵀ` factorisation, in 4 x 4 tiles.

When the matrix changes, only the columns that the change reaches are factorised again.
"""

from typing import NamedTuple

import numpy as np

from taishin.arrays import Flags, Floats, Integers
from taishin.compiled.functions import inlined, shared
from taishin.compiled.lanes import (
    WIDTH,
    add_product,
    aligned_zeros,
    load,
    load_spread,
    spread,
    store,
    subtract_product,
    total_of_each,
)
from taishin.solver.tile_algebra import mirrored, symmetric_inverse, tile_product
from taishin.solver.tile_update import subtract_tile_product
from taishin.solver.tiles import LANE_BITS, TILE, as_indices, load_tile, signed, store_tile, unsigned


class Factor(NamedTuple):
    """The lower triangle of a matrix and of its factor. Tiles are numbered column by column."""

    starts: Integers
    """The number of the first tile in each tile column. That tile is on the diagonal."""
    rows: Integers
    """The first row of each tile."""
    row_starts: Integers
    """Where each tile row starts in `row_tiles`."""
    row_tiles: Integers
    """The tiles left of the diagonal, row by row. Each has two entries: its number, and its column."""
    place_in_column: Integers
    """By tile row, the place of its tile in the column that is being factorised."""
    matrix: Floats
    lower: Floats
    """`L`, with the inverse of `D` in its diagonal tiles."""
    pivots: Floats
    """`D`, with one tile for each tile column."""
    stale: Flags
    """Whether each tile column has to be factorised again."""


def empty_factor(below: list[list[int]]) -> Factor:
    """A factor of zeros. `below[j]` lists the tile rows under the diagonal in tile column `j`."""
    starts = np.cumsum([0, *(1 + len(under) for under in below)])
    listed_rows = []
    for column, under in enumerate(below):
        listed_rows += [column, *under]
    tile_rows = np.array(listed_rows)

    row_starts, row_tiles = _tiles_by_row(starts, tile_rows)
    size = TILE * len(tile_rows)
    return Factor(
        starts=as_indices(starts),
        rows=as_indices(WIDTH * tile_rows),
        row_starts=as_indices(row_starts),
        row_tiles=as_indices(row_tiles.ravel()),
        place_in_column=as_indices(np.zeros(len(below))),
        matrix=aligned_zeros(size),
        lower=aligned_zeros(size),
        pivots=aligned_zeros(TILE * len(below)),
        stale=np.ones(len(below), bool),
    )


def _tiles_by_row(starts: Integers, tile_rows: Integers) -> tuple[Integers, Integers]:
    """`Factor.row_starts`, and `Factor.row_tiles` as `[tile, 2]`."""
    count = len(starts) - 1
    tile_columns = np.repeat(np.arange(count), np.diff(starts))
    tiles = np.flatnonzero(tile_rows > tile_columns)
    tiles = tiles[np.argsort(tile_rows[tiles], kind="stable")]
    row_starts = np.searchsorted(tile_rows[tiles], np.arange(count + 1))
    return 2 * row_starts, np.column_stack([tiles, tile_columns[tiles]])


def matrix_places(factor: Factor, rows: Integers, columns: Integers) -> Integers:
    """The indices into `factor.matrix` of entries on or below the diagonal."""
    starts = factor.starts.astype(int)
    tiles = _tile_numbers(starts, factor.rows // WIDTH, rows // WIDTH, columns // WIDTH)
    return TILE * tiles + WIDTH * (columns % WIDTH) + rows % WIDTH


def _tile_numbers(starts: Integers, tile_rows: Integers, rows: Integers, columns: Integers) -> Integers:
    """The numbers of the tiles at `rows` and `columns`, which both count tiles."""
    count = len(starts) - 1
    tile_columns = np.repeat(np.arange(count), np.diff(starts))
    keys = tile_columns * count + tile_rows
    return np.searchsorted(keys, columns.astype(np.int64) * count + rows)


@shared
def refactorise(factor: Factor) -> None:
    """Factorise the stale columns again, and their ancestors in the elimination tree."""
    lower = factor.lower
    for column in range(len(factor.stale)):
        if not factor.stale[column]:
            continue
        factor.stale[column] = False
        diagonal = signed(factor.starts[column])
        end = signed(factor.starts[unsigned(column + 1)])
        if diagonal + 1 < end:
            parent = factor.rows[diagonal + 1] >> LANE_BITS
            factor.stale[parent] = True

        for number in range(diagonal, end):
            store_tile(lower, TILE * number, load_tile(factor.matrix, TILE * number))
            factor.place_in_column[factor.rows[unsigned(number)] >> LANE_BITS] = TILE * number

        row_start = signed(factor.row_starts[unsigned(column)])
        row_end = signed(factor.row_starts[unsigned(column + 1)])
        for at in range(row_start, row_end, 2):
            in_this_row = signed(factor.row_tiles[unsigned(at)])
            earlier_column = signed(factor.row_tiles[unsigned(at + 1)])
            _subtract_earlier_column(factor, earlier_column, in_this_row)

        pivot = load_tile(lower, TILE * diagonal)
        store_tile(factor.pivots, TILE * column, mirrored(pivot))
        store_tile(lower, TILE * diagonal, symmetric_inverse(pivot))
        for number in range(diagonal + 1, end):
            store_tile(lower, TILE * number, tile_product(load_tile(lower, TILE * number), lower, TILE * diagonal))


@inlined
def _subtract_earlier_column(factor: Factor, k: int, first: int) -> None:
    """Subtract `L[i, k] D[k] L[j, k]ᵀ` from each tile `[i, j]` of the present column. `first` is the tile `[j, k]`.

    Column `k` is read from end to end, so the processor fetches it ahead even when the factor outgrows its cache.
    """
    right = tile_product(load_tile(factor.lower, TILE * first), factor.pivots, TILE * k)
    for number in range(first, signed(factor.starts[unsigned(k + 1)])):
        target = factor.place_in_column[factor.rows[unsigned(number)] >> LANE_BITS]
        subtract_tile_product(factor.lower, target, TILE * number, right)


@shared
def solve(starts: Integers, rows: Integers, lower: Floats, vector: Floats) -> None:
    """Replace a right-hand side by the solution. The first three arguments are a `Factor`'s."""
    _substitute_forward(starts, rows, lower, vector)
    _substitute_backward(starts, rows, lower, vector)


@inlined
def _substitute_forward(starts: Integers, rows: Integers, lower: Floats, vector: Floats) -> None:
    """Replace `vector` by `D⁻¹ L⁻¹ vector`."""
    for column in range(len(starts) - 1):
        at = WIDTH * column
        diagonal = signed(starts[unsigned(column)])
        x0 = load_spread(vector, at)
        x1 = load_spread(vector, at + 1)
        x2 = load_spread(vector, at + 2)
        x3 = load_spread(vector, at + 3)
        end = signed(starts[unsigned(column + 1)])
        for number in range(diagonal + 1, end):
            row = rows[unsigned(number)]
            l0, l1, l2, l3 = load_tile(lower, TILE * number)
            partial = subtract_product(load(vector, row), l0, x0)
            partial = subtract_product(partial, l1, x1)
            store(vector, row, partial - add_product(l2 * x2, l3, x3))
        d0, d1, d2, d3 = load_tile(lower, TILE * diagonal)
        store(vector, at, add_product(d0 * x0, d1, x1) + add_product(d2 * x2, d3, x3))


@inlined
def _substitute_backward(starts: Integers, rows: Integers, lower: Floats, vector: Floats) -> None:
    """Replace `vector` by `L⁻ᵀ vector`."""
    count = len(starts) - 1
    for column in range(count - 1, -1, -1):
        sum0 = sum1 = sum2 = sum3 = spread(0.0)
        last = signed(starts[unsigned(column + 1)]) - 1
        diagonal = signed(starts[unsigned(column)])
        # The nearest rows were solved last. Taking them last gives them time to be ready.
        for number in range(last, diagonal, -1):
            known = load(vector, rows[unsigned(number)])
            l0, l1, l2, l3 = load_tile(lower, TILE * number)
            sum0 = add_product(sum0, l0, known)
            sum1 = add_product(sum1, l1, known)
            sum2 = add_product(sum2, l2, known)
            sum3 = add_product(sum3, l3, known)
        at = WIDTH * column
        store(vector, at, load(vector, at) - total_of_each(sum0, sum1, sum2, sum3))
