"""Arithmetic on single 4 x 4 tiles, for compiled code."""

from taishin.arrays import Floats
from taishin.compiled.functions import inlined
from taishin.compiled.lanes import Lanes, add_product, load_spread, pack, unpack
from taishin.solver.tiles import Tile


@inlined
def mirrored(tile: Tile) -> Tile:
    """A symmetric tile, from its lower triangle."""
    column0, column1, column2, column3 = tile
    _, a10, a20, a30 = unpack(column0)
    _, a11, a21, a31 = unpack(column1)
    _, _, a22, a32 = unpack(column2)
    _, _, _, a33 = unpack(column3)
    return column0, pack(a10, a11, a21, a31), pack(a20, a21, a22, a32), pack(a30, a31, a32, a33)


@inlined
def symmetric_inverse(tile: Tile) -> Tile:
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
def tile_product(tile: Tile, values: Floats, at: int) -> Tile:
    """`tile` times the tile that starts at `values[at]`."""
    return (
        _tile_times(tile, values, at),
        _tile_times(tile, values, at + 4),
        _tile_times(tile, values, at + 8),
        _tile_times(tile, values, at + 12),
    )
