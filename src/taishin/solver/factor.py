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
from taishin.solver.tiles import LANE_BITS, TILE, Tile, as_indices, load_tile, signed, store_tile, unsigned


class Factor(NamedTuple):
    """The lower triangle of a matrix and of its factor. Tiles are numbered column by column."""

    starts: Integers
    """The number of the first tile in each tile column. That tile is on the diagonal."""
    rows: Integers
    """The first row of each tile."""
    update_starts: Integers
    """The number of the first update of each tile. The tiles of a column go in pairs, and the first lists for both."""
    updates: Integers
    """Each has three places: `first`, `second` and `right`.

    It subtracts `lower[first] @ scaled[right].T` from the first tile of its pair, and likewise from the second.
    A tile that it leaves alone has the place of a tile of zeros.
    """
    matrix: Floats
    lower: Floats
    """`L`, with the inverse of `D` in its diagonal tiles."""
    scaled: Floats
    """`L D`."""
    stale: Flags
    """Whether each tile column has to be factorised again."""


def empty_factor(below: list[list[int]]) -> Factor:
    """A factor of zeros. `below[j]` lists the tile rows under the diagonal in tile column `j`."""
    starts = np.cumsum([0, *(1 + len(under) for under in below)])
    listed_rows = []
    for column, under in enumerate(below):
        listed_rows += [column, *under]
    tile_rows = np.array(listed_rows)

    update_starts, updates = _plan_updates(starts, tile_rows)
    size = TILE * len(tile_rows)
    return Factor(
        starts=as_indices(starts),
        rows=as_indices(WIDTH * tile_rows),
        update_starts=as_indices(update_starts),
        updates=as_indices(TILE * updates.ravel()),
        matrix=aligned_zeros(size),
        lower=aligned_zeros(size + TILE),
        scaled=aligned_zeros(size),
        stale=np.ones(len(below), bool),
    )


def _plan_updates(starts: Integers, tile_rows: Integers) -> tuple[Integers, Integers]:
    """`Factor.update_starts`, and the numbers of the three tiles of each update."""
    # Any two tiles in one column update the tile where their two rows cross.
    left, right = _twos_in_columns(starts)
    updated = _tile_numbers(starts, tile_rows, tile_rows[left], tile_rows[right])
    is_second = (updated - starts[tile_rows[right]]) % 2

    count = len(tile_rows)
    keys, update = np.unique((updated - is_second) * count + right, return_inverse=True)
    first_of_pair, rights = np.divmod(keys, count)
    zero_tile = count
    updates = np.full((len(keys), 3), zero_tile)
    updates[update, is_second] = left
    updates[:, 2] = rights
    return np.searchsorted(first_of_pair, np.arange(count + 1)), updates


def matrix_places(factor: Factor, rows: Integers, columns: Integers) -> Integers:
    """The indices into `factor.matrix` of entries on or below the diagonal."""
    starts = factor.starts.astype(int)
    tiles = _tile_numbers(starts, factor.rows // WIDTH, rows // WIDTH, columns // WIDTH)
    return TILE * tiles + WIDTH * (columns % WIDTH) + rows % WIDTH


def _twos_in_columns(starts: Integers) -> tuple[Integers, Integers]:
    """All tiles `left >= right` that lie under the diagonal in the same column."""
    left = []
    right = []
    counts = np.diff(starts) - 1
    for count in np.unique(counts).tolist():
        later, earlier = np.tril_indices(count)
        first_tiles = starts[:-1][counts == count, None] + 1
        left.append(np.ravel(first_tiles + later))
        right.append(np.ravel(first_tiles + earlier))
    return np.concatenate(left), np.concatenate(right)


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
    scaled = factor.scaled
    for column in range(len(factor.stale)):
        if not factor.stale[column]:
            continue
        factor.stale[column] = False
        diagonal = signed(factor.starts[column])
        end = signed(factor.starts[unsigned(column + 1)])
        if diagonal + 1 < end:
            parent = factor.rows[diagonal + 1] >> LANE_BITS
            factor.stale[parent] = True

        # Two tiles at once keep the processor's multipliers busy, and share their right factor.
        for number in range(diagonal, end, 2):
            has_second = number + 1 < end
            first = load_tile(factor.matrix, TILE * number)
            second = load_tile(factor.matrix, TILE * (number + has_second))
            first_update = signed(factor.update_starts[unsigned(number)])
            end_update = signed(factor.update_starts[unsigned(number + 1)])
            for at in range(3 * first_update, 3 * end_update, 3):
                first_left = signed(factor.updates[unsigned(at)])
                second_left = signed(factor.updates[unsigned(at + 1)])
                right = signed(factor.updates[unsigned(at + 2)])
                for k in range(0, TILE, WIDTH):
                    first = _subtract_outer_product(first, load(lower, first_left + k), scaled, right + k)
                    second = _subtract_outer_product(second, load(lower, second_left + k), scaled, right + k)

            if number == diagonal:
                store_tile(lower, TILE * number, _symmetric_inverse(first))
            else:
                _store_below_diagonal(factor, first, number, diagonal)
            if has_second:
                _store_below_diagonal(factor, second, number + 1, diagonal)


@inlined
def _store_below_diagonal(factor: Factor, tile: Tile, number: int, diagonal: int) -> None:
    store_tile(factor.scaled, TILE * number, tile)
    for k in range(0, TILE, WIDTH):
        store(factor.lower, TILE * number + k, _tile_times(tile, factor.lower, TILE * diagonal + k))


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
def _subtract_outer_product(tile: Tile, column: Lanes, values: Floats, at: int) -> Tile:
    """`tile - outer(column, values[at : at + 4])`."""
    column0, column1, column2, column3 = tile
    return (
        subtract_product(column0, column, load_spread(values, at)),
        subtract_product(column1, column, load_spread(values, at + 1)),
        subtract_product(column2, column, load_spread(values, at + 2)),
        subtract_product(column3, column, load_spread(values, at + 3)),
    )
