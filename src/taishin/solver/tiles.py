"""Sparse matrices stored in strips of four rows, so that all their arithmetic is in vector lanes."""

from typing import Any, NamedTuple

import numpy as np
from scipy import sparse

from taishin.arrays import Floats, Integers
from taishin.compiled.functions import inlined
from taishin.compiled.lanes import (
    WIDTH,
    Lanes,
    add_product,
    aligned,
    load,
    load_spread,
    padded,
    spread,
    store,
)

TILE = WIDTH * WIDTH
"""The number of entries in a tile."""
LANE_BITS = 2
"""`row >> LANE_BITS` is `row // WIDTH`, the tile row that holds a row."""

Tile = tuple[Lanes, Lanes, Lanes, Lanes]
"""Its four columns."""

# numba turns the sum of a signed and an unsigned 64-bit integer into a float, so indices are cast.
signed: Any = np.intp
unsigned: Any = np.uintp

_END_OF_ROW = 2**32 - 1
_LAST_LANE = WIDTH - 1


class TiledMatrix(NamedTuple):
    """A sparse matrix, stored in strips.

    A tile row is four rows of the matrix, and a strip is the part of one column in a tile row.
    Only strips that are not zero are stored, and they go in pairs.
    """

    starts: Integers
    """The number of the first strip of each tile row."""
    columns: Integers
    """The column of each strip, with `_END_OF_ROW` after each tile row."""
    values: Floats
    slanted: bool
    """Whether the strips run along diagonals instead, and end at their `columns`. That suits a chain of storeys.

    They may overhang the vector that they multiply, so it must come from `aligned_zeros`.
    """


def as_indices(values: object) -> Integers:
    """An array of unsigned integers, so that compiled code need not check for negative indices."""
    return np.ascontiguousarray(values, dtype=np.uint32)


def tiled(matrix: sparse.sparray) -> TiledMatrix:
    """The matrix in whichever form has fewer strips."""
    entries = sparse.csr_array(matrix).tocoo()
    entries.eliminate_zeros()
    upright = _in_strips(entries, slanted=False)
    slanted = _in_strips(entries, slanted=True)
    return slanted if len(slanted.values) < len(upright.values) else upright


def _in_strips(entries: sparse.coo_array, slanted: bool) -> TiledMatrix:
    tile_row_count = padded(entries.shape[0]) // WIDTH
    column_count = entries.shape[1] + WIDTH
    lane = entries.row % WIDTH
    strip_column = entries.col + (_LAST_LANE - lane) if slanted else entries.col

    # Find the strips that hold an entry, in the order of their tile rows and then their columns.
    keys = entries.row.astype(np.int64) // WIDTH * column_count + strip_column
    strips, strip_of_entry = np.unique(keys, return_inverse=True)
    tile_row, column = np.divmod(strips, column_count)

    # A strip of zeros fills up the last pair of a tile row.
    counts = np.bincount(tile_row, minlength=tile_row_count)
    starts = np.cumsum([0, *padded(counts, 2)])
    unpadded_starts = np.cumsum(counts) - counts
    place = starts[tile_row] + np.arange(len(strips)) - unpadded_starts[tile_row]
    strip_count = starts[-1]

    values = np.zeros((strip_count, WIDTH))
    values[place[strip_of_entry], lane] = entries.data

    # Each end mark moves the later columns on by one.
    columns = np.zeros(strip_count + tile_row_count)
    columns[place + tile_row] = column
    columns[starts[1:] + np.arange(tile_row_count)] = _END_OF_ROW
    return TiledMatrix(as_indices(starts), as_indices(columns), aligned(values), slanted)


@inlined
def load_tile(values: Floats, at: int) -> Tile:
    return load(values, at), load(values, at + 4), load(values, at + 8), load(values, at + 12)


@inlined
def store_tile(values: Floats, at: int, tile: Tile) -> None:
    column0, column1, column2, column3 = tile
    store(values, at, column0)
    store(values, at + 4, column1)
    store(values, at + 8, column2)
    store(values, at + 12, column3)


@inlined
def multiply(matrix: TiledMatrix, vector: Floats, product: Floats) -> None:
    """`product[:] = matrix @ vector`."""
    for row in range(0, len(product), WIDTH):
        store(product, row, row_product(matrix, row, vector))


@inlined
def row_product(matrix: TiledMatrix, row: int, vector: Floats) -> Lanes:
    """`(matrix @ vector)[row : row + 4]`."""
    # Two separate sums keep the processor's multipliers busy.
    sum0 = sum1 = spread(0.0)
    tile_row = row >> LANE_BITS
    first_strip = signed(matrix.starts[unsigned(tile_row)])
    value_at = WIDTH * first_strip
    column_at = first_strip + tile_row
    # Most rows are short. The compiler would unroll a counted loop, which costs more than it saves.
    while matrix.columns[unsigned(column_at)] != _END_OF_ROW:
        sum0 = _add_strip(sum0, matrix, value_at, column_at, vector)
        sum1 = _add_strip(sum1, matrix, value_at + 4, column_at + 1, vector)
        value_at += 2 * WIDTH
        column_at += 2
    return sum0 + sum1


@inlined
def _add_strip(start: Lanes, matrix: TiledMatrix, value_at: int, column_at: int, vector: Floats) -> Lanes:
    """`start`, plus one strip times the entries of `vector` for its columns."""
    strip = load(matrix.values, value_at)
    column = matrix.columns[unsigned(column_at)]
    if matrix.slanted:
        return add_product(start, strip, load(vector, signed(column) - _LAST_LANE))
    return add_product(start, strip, load_spread(vector, column))
