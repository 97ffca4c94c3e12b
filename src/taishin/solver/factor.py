"""The tiled L D Lᵀ factorisation. Only the columns that a change reaches are factorised again."""

from typing import NamedTuple

import numpy as np

from taishin.arrays import Flags, Floats, Integers
from taishin.compiled.functions import inlined, shared
from taishin.compiled.lanes import (
    WIDTH,
    Quad,
    add_product,
    aligned_zeros,
    lanes,
    load,
    load_spread,
    quad,
    spread,
    store,
    subtract_product,
    totals,
)
from taishin.solver.tiles import TILE, Tile, indices, load_tile, signed, store_tile, unsigned


class Factor(NamedTuple):
    """Tile column `j` holds tiles `starts[j]` to `starts[j + 1]` of the lower triangle, its diagonal tile first."""

    starts: Integers
    rows: Integers
    """The first row of each tile."""
    update_starts: Integers
    update_left: Integers
    update_right: Integers
    """Each tile is its entry of the matrix less a sum of `lower[left] @ scaled[right].T`."""
    matrix: Floats
    lower: Floats
    """`L`, with the inverse of `D` in its diagonal tiles."""
    scaled: Floats
    """`L D`."""
    stale: Flags
    """By tile column."""


def empty_factor(below: list[list[int]]) -> Factor:
    starts = np.cumsum([0, *(len(rows) + 1 for rows in below)])
    rows = np.array([row for column, under in enumerate(below) for row in (column, *under)])
    left, right = [], []
    for start, under in zip(starts, below, strict=False):
        a, b = np.tril_indices(len(under))
        left.append(start + 1 + a)
        right.append(start + 1 + b)
    lefts, rights = np.concatenate(left), np.concatenate(right)
    targets = _tile_numbers(starts, rows, rows[lefts], rows[rights])
    order = np.argsort(targets, kind="stable")
    return Factor(
        indices(starts),
        indices(WIDTH * rows),
        indices(np.searchsorted(targets[order], np.arange(len(rows) + 1))),
        indices(TILE * lefts[order]),
        indices(TILE * rights[order]),
        aligned_zeros(TILE * len(rows)),
        aligned_zeros(TILE * len(rows)),
        aligned_zeros(TILE * len(rows)),
        np.ones(len(below), bool),
    )


def _tile_numbers(starts: Integers, tile_rows: Integers, rows: Integers, columns: Integers) -> Integers:
    count = len(starts) - 1
    keys = np.repeat(np.arange(count), np.diff(starts)) * count + tile_rows
    return np.searchsorted(keys, columns.astype(np.int64) * count + rows)


def places(factor: Factor, rows: Integers, columns: Integers) -> Integers:
    """Where entries on or below the diagonal are in `factor.matrix`."""
    tiles = _tile_numbers(factor.starts.astype(int), factor.rows // WIDTH, rows // WIDTH, columns // WIDTH)
    return TILE * tiles + WIDTH * (columns % WIDTH) + rows % WIDTH


@inlined
def _inverse(tile: Tile) -> Tile:
    """Of a symmetric tile, from its lower triangle, through the Schur complement of its first 2 x 2 block."""
    a00, a10, a20, a30 = lanes(tile[0])
    _, a11, a21, a31 = lanes(tile[1])
    _, _, a22, a32 = lanes(tile[2])
    a33 = lanes(tile[3])[3]
    scale = 1.0 / (a00 * a11 - a10 * a10)
    p00, p10, p11 = a11 * scale, -a10 * scale, a00 * scale
    w20, w21 = a20 * p00 + a21 * p10, a20 * p10 + a21 * p11
    w30, w31 = a30 * p00 + a31 * p10, a30 * p10 + a31 * p11
    s22, s32, s33 = a22 - w20 * a20 - w21 * a21, a32 - w30 * a20 - w31 * a21, a33 - w30 * a30 - w31 * a31
    scale = 1.0 / (s22 * s33 - s32 * s32)
    i22, i32, i33 = s33 * scale, -s32 * scale, s22 * scale
    i20, i21 = -(i22 * w20 + i32 * w30), -(i22 * w21 + i32 * w31)
    i30, i31 = -(i32 * w20 + i33 * w30), -(i32 * w21 + i33 * w31)
    i00, i10, i11 = p00 - w20 * i20 - w30 * i30, p10 - w21 * i20 - w31 * i30, p11 - w21 * i21 - w31 * i31
    return quad(i00, i10, i20, i30), quad(i10, i11, i21, i31), quad(i20, i21, i22, i32), quad(i30, i31, i32, i33)


@inlined
def _times(tile: Tile, values: Floats, at: int) -> Quad:
    """`tile @ values[at : at + 4]`."""
    first = add_product(tile[0] * load_spread(values, at), tile[1], load_spread(values, at + 1))
    return first + add_product(tile[2] * load_spread(values, at + 2), tile[3], load_spread(values, at + 3))


@inlined
def _less_outer(tile: Tile, column: Quad, values: Floats, at: int) -> Tile:
    return (
        subtract_product(tile[0], column, load_spread(values, at)),
        subtract_product(tile[1], column, load_spread(values, at + 1)),
        subtract_product(tile[2], column, load_spread(values, at + 2)),
        subtract_product(tile[3], column, load_spread(values, at + 3)),
    )


@shared
def refactorise(factor: Factor) -> None:
    """Renew the stale columns and their ancestors in the elimination tree."""
    lower, scaled = factor.lower, factor.scaled
    for column in range(len(factor.stale)):
        if not factor.stale[column]:
            continue
        factor.stale[column] = False
        first, last = signed(factor.starts[column]), signed(factor.starts[unsigned(column + 1)])
        if first + 1 < last:
            factor.stale[factor.rows[first + 1] >> 2] = True
        for number in range(first, last):
            tile = load_tile(factor.matrix, TILE * number)
            for update in range(factor.update_starts[unsigned(number)], factor.update_starts[unsigned(number + 1)]):
                left, right = signed(factor.update_left[update]), signed(factor.update_right[update])
                for k in range(0, TILE, WIDTH):
                    tile = _less_outer(tile, load(lower, left + k), scaled, right + k)
            if number == first:
                store_tile(lower, TILE * number, _inverse(tile))
            else:
                store_tile(scaled, TILE * number, tile)
                for k in range(0, TILE, WIDTH):
                    store(lower, TILE * number + k, _times(tile, lower, TILE * first + k))


@shared
def solve(starts: Integers, rows: Integers, lower: Floats, vector: Floats) -> None:
    """Replace a right-hand side by the solution."""
    count = len(starts) - 1
    for column in range(count):
        at, first = WIDTH * column, signed(starts[unsigned(column)])
        x0, x1 = load_spread(vector, at), load_spread(vector, at + 1)
        x2, x3 = load_spread(vector, at + 2), load_spread(vector, at + 3)
        for number in range(first + 1, signed(starts[unsigned(column + 1)])):
            row, tile = rows[unsigned(number)], load_tile(lower, TILE * number)
            half = subtract_product(subtract_product(load(vector, row), tile[0], x0), tile[1], x1)
            store(vector, row, half - add_product(tile[2] * x2, tile[3], x3))
        tile = load_tile(lower, TILE * first)
        store(vector, at, add_product(tile[0] * x0, tile[1], x1) + add_product(tile[2] * x2, tile[3], x3))
    for column in range(count - 1, -1, -1):
        a = b = c = d = spread(0.0)
        # The nearest rows were solved last, so they come last.
        for number in range(signed(starts[unsigned(column + 1)]) - 1, signed(starts[unsigned(column)]), -1):
            known, tile = load(vector, rows[unsigned(number)]), load_tile(lower, TILE * number)
            a, b = add_product(a, tile[0], known), add_product(b, tile[1], known)
            c, d = add_product(c, tile[2], known), add_product(d, tile[3], known)
        store(vector, WIDTH * column, load(vector, WIDTH * column) - totals(a, b, c, d))
