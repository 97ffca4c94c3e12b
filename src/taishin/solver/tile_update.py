"""The innermost step of the factorisation, on two columns of a tile at once.

It needs vectors of eight doubles. On a processor that has only four, LLVM splits them, and the numbers are the same.
"""

from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from taishin.compiled.lanes import WIDTH

_COLUMN = ir.VectorType(ir.DoubleType(), WIDTH)
_TWO_COLUMNS = ir.VectorType(ir.DoubleType(), 2 * WIDTH)
_LANE_NUMBERS = ir.VectorType(ir.IntType(32), 2 * WIDTH)


@intrinsic
def subtract_tile_product(_: Any, values: Any, target: Any, left: Any, right: Any) -> Any:
    """`target -= left @ right.T`. The first two are the places of tiles in `values`, and `right` is a `Tile`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        array, target_place, left_place, right_tile = arguments
        data = context.make_array(values)(context, builder, array).data
        kind = ir.FunctionType(_TWO_COLUMNS, [_TWO_COLUMNS] * 3)
        multiply_and_add = cgutils.get_or_insert_function(builder.module, kind, "llvm.fmuladd.v8f64")

        def address(place: Any, column: int, vector: Any) -> Any:
            tile = builder.gep(data, [place], inbounds=True)
            start = builder.gep(tile, [place.type(WIDTH * column)], inbounds=True)
            return builder.bitcast(start, vector.as_pointer())

        def pick(column: Any, lanes: list[int]) -> Any:
            return builder.shuffle_vector(column, column, ir.Constant(_LANE_NUMBERS, lanes))

        left_columns = [builder.load(address(left_place, k, _COLUMN), align=8) for k in range(WIDTH)]
        for j in (0, 2):
            columns = builder.load(address(target_place, j, _TWO_COLUMNS), align=8)
            for k, left_column in enumerate(left_columns):
                left_twice = pick(left_column, [0, 1, 2, 3] * 2)
                factors = pick(builder.extract_value(right_tile, k), [j] * WIDTH + [j + 1] * WIDTH)
                columns = builder.call(multiply_and_add, [builder.fneg(left_twice), factors, columns])
            builder.store(columns, address(target_place, j, _TWO_COLUMNS), align=8)

    return types.void(values, types.intp, types.intp, right), emit
