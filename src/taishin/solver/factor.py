"""The `L D Lᵀ` factorisation, in 4 x 4 tiles.

When the matrix changes, only the columns that the change reaches are factorised again.
"""

from typing import NamedTuple

import numpy as np

from taishin.arrays import Flags, Floats, Integers
from taishin.compiled.functions import inlined, shared
from taishin.compiled.lanes import (
    WIDTH,
    Lanes,
    add_product,
    aligned_zeros,
    load,
    load_spread,
    pack,
    spread,
    store,
    subtract_product,
    total_of_each,
    unpack,
)
from taishin.solver.tile_product import subtract_tile_product
from taishin.solver.tiles import LANE_BITS, TILE, Tile, as_indices, load_tile, signed, store_tile, unsigned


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
        store_tile(factor.pivots, TILE * column, _mirrored(pivot))
        store_tile(lower, TILE * diagonal, _symmetric_inverse(pivot))
        for number in range(diagonal + 1, end):
            store_tile(lower, TILE * number, _product(load_tile(lower, TILE * number), lower, TILE * diagonal))


@inlined
def _subtract_earlier_column(factor: Factor, k: int, first: int) -> None:
    """Subtract `L[i, k] D[k] L[j, k]ᵀ` from each tile `[i, j]` of the present column. `first` is the tile `[j, k]`.

    Column `k` is read from end to end, so the processor fetches it ahead even when the factor outgrows its cache.
    """
    right = _product(load_tile(factor.lower, TILE * first), factor.pivots, TILE * k)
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


@inlined
def _mirrored(tile: Tile) -> Tile:
    """A symmetric tile, from its lower triangle."""
    column0, column1, column2, column3 = tile
    _, a10, a20, a30 = unpack(column0)
    _, a11, a21, a31 = unpack(column1)
    _, _, a22, a32 = unpack(column2)
    _, _, _, a33 = unpack(column3)
    return column0, pack(a10, a11, a21, a31), pack(a20, a21, a22, a32), pack(a30, a31, a32, a33)


@inlined
def _symmetric_inverse(tile: Tile) -> Tile:
    """The inverse of a symmetric tile, from its lower triangle, by 2 x 2 blocks."""
    column0, column1, column2, column3 = tile
    a00, a10, a20, a30 = unpack(column0)
    _, a11, a21, a31 = unpack(column1)
    _, _, a22, a32 = unpack(column2)
    _, _, _, a33 = unpack(column3)

    # P is the inverse of the upper left block.
    per_determinant = 1.0 / (a00 * a11 - a10 * a10)
    p00 = a11 * per_determinant
    p10 = -a10 * per_determinant
    p11 = a00 * per_determinant

    # W is the lower left block times P.
    w20 = a20 * p00 + a21 * p10
    w21 = a20 * p10 + a21 * p11
    w30 = a30 * p00 + a31 * p10
    w31 = a30 * p10 + a31 * p11

    # S is the Schur complement of the upper left block.
    s22 = a22 - w20 * a20 - w21 * a21
    s32 = a32 - w30 * a20 - w31 * a21
    s33 = a33 - w30 * a30 - w31 * a31

    # The lower right block of the inverse is S⁻¹.
    per_determinant = 1.0 / (s22 * s33 - s32 * s32)
    i22 = s33 * per_determinant
    i32 = -s32 * per_determinant
    i33 = s22 * per_determinant

    # Its lower left block is -S⁻¹ W.
    i20 = -(i22 * w20 + i32 * w30)
    i21 = -(i22 * w21 + i32 * w31)
    i30 = -(i32 * w20 + i33 * w30)
    i31 = -(i32 * w21 + i33 * w31)

    # Its upper left block is P + Wᵀ S⁻¹ W.
    i00 = p00 - w20 * i20 - w30 * i30
    i10 = p10 - w21 * i20 - w31 * i30
    i11 = p11 - w21 * i21 - w31 * i31
    return (
        pack(i00, i10, i20, i30),
        pack(i10, i11, i21, i31),
        pack(i20, i21, i22, i32),
        pack(i30, i31, i32, i33),
    )


@inlined
def _tile_times(tile: Tile, values: Floats, at: int) -> Lanes:
    """`tile @ values[at : at + 4]`."""
    column0, column1, column2, column3 = tile
    left = add_product(column0 * load_spread(values, at), column1, load_spread(values, at + 1))
    right = add_product(column2 * load_spread(values, at + 2), column3, load_spread(values, at + 3))
    return left + right


@inlined
def _product(tile: Tile, values: Floats, at: int) -> Tile:
    """`tile` times the tile that starts at `values[at]`."""
    return (
        _tile_times(tile, values, at),
        _tile_times(tile, values, at + 4),
        _tile_times(tile, values, at + 8),
        _tile_times(tile, values, at + 12),
    )
