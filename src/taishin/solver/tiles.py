"""Sparse matrices stored as dense 4 x 4 tiles, so that all their arithmetic is on quads."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.compiled.functions import inlined
from taishin.compiled.lanes import WIDTH, Quad, add_product, aligned, load, load_spread, padded, spread, store

TILE = WIDTH * WIDTH
Tile = tuple[Quad, Quad, Quad, Quad]

# numba makes a float of a sum of signed and unsigned 64-bit integers.
signed: Any = np.intp
unsigned: Any = np.uintp
_END = 2**32 - 1


class TiledMatrix(NamedTuple):
    """A tile joins any four strips, each the part of one column in the four rows of a tile row."""

    starts: Integers
    """The first strip of each tile row."""
    columns: Integers
    """Of each strip, with a mark after each tile row."""
    values: Floats


def indices(values: object) -> Integers:
    """Unsigned, so that compiled code need not check for negative indices."""
    return np.ascontiguousarray(values, dtype=np.uint32)


def tiled(matrix: sparse.sparray) -> TiledMatrix:
    entries = sparse.csr_array(matrix).tocoo()
    entries.eliminate_zeros()
    tile_rows, width = padded(matrix.shape[0]) // WIDTH, max(matrix.shape[1], 1)
    strips, strip = np.unique(entries.row.astype(np.int64) // WIDTH * width + entries.col, return_inverse=True)
    tile_row, column = np.divmod(strips, width)
    counts = np.bincount(tile_row, minlength=tile_rows)
    starts = np.cumsum([0, *padded(counts)])
    place = starts[tile_row] + np.arange(len(strips)) - (np.cumsum(counts) - counts)[tile_row]
    values = np.zeros((starts[-1], WIDTH))
    values[place[strip], entries.row % WIDTH] = entries.data
    columns = np.zeros(starts[-1] + tile_rows)
    columns[place + tile_row] = column
    columns[starts[1:] + np.arange(tile_rows)] = _END
    return TiledMatrix(indices(starts), indices(columns), aligned(values))


@inlined
def load_tile(values: Floats, at: int) -> Tile:
    return load(values, at), load(values, at + 4), load(values, at + 8), load(values, at + 12)


@inlined
def store_tile(values: Floats, at: int, tile: Tile) -> None:
    store(values, at, tile[0])
    store(values, at + 4, tile[1])
    store(values, at + 8, tile[2])
    store(values, at + 12, tile[3])


@inlined
def _add_strip(sum_: Quad, matrix: TiledMatrix, at: int, listed: int, vector: Floats) -> Quad:
    return add_product(sum_, load(matrix.values, at), load_spread(vector, matrix.columns[unsigned(listed)]))


@inlined
def row_product(matrix: TiledMatrix, row: int, vector: Floats) -> Quad:
    """Four entries of `matrix @ vector`, from entry `row` on."""
    # Four separate sums keep the multipliers busy.
    a = b = c = d = spread(0.0)
    strip = signed(matrix.starts[unsigned(row >> 2)])
    at, listed = WIDTH * strip, strip + (row >> 2)
    # Most rows are short. A counted loop would be unrolled, at more cost than the row's own arithmetic.
    while matrix.columns[unsigned(listed)] != _END:
        a = _add_strip(a, matrix, at, listed, vector)
        b = _add_strip(b, matrix, at + 4, listed + 1, vector)
        c = _add_strip(c, matrix, at + 8, listed + 2, vector)
        d = _add_strip(d, matrix, at + 12, listed + 3, vector)
        at, listed = at + TILE, listed + WIDTH
    return (a + b) + (c + d)


@inlined
def multiply(matrix: TiledMatrix, vector: Floats, product: Floats) -> None:
    for row in range(0, len(product), WIDTH):
        store(product, row, row_product(matrix, row, vector))
