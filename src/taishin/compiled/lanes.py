"""Four doubles in one vector register, for compiled code only.

numba vectorises long loops, but not the short fixed-size arithmetic of a block factorisation.
Quads have +, - and * among themselves. Positions count doubles from the start of an array, and are not checked.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model

from taishin.arrays import Floats, Integers

WIDTH = 4
Quad = Any
Count = TypeVar("Count", int, Integers)

_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_LANE = ir.IntType(32)


class _QuadType(types.Type):
    def __init__(self) -> None:
        super().__init__("Quad")


_QUAD = _QuadType()


@register_model(_QuadType)
class _QuadModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


def padded(count: Count) -> Count:
    return -(-count // WIDTH) * WIDTH


def aligned_zeros(count: int) -> Floats:
    """Zeros for whole quads, none of which straddles two cache lines."""
    spare = np.zeros(padded(count) + 8)
    start = -spare.ctypes.data % 64 // spare.itemsize
    return spare[start : start + padded(count)]


def aligned(values: Floats) -> Floats:
    copy = aligned_zeros(values.size)
    copy[: values.size] = values.ravel()
    return copy


def _address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    data = context.make_array(signature.args[0])(context, builder, arguments[0]).data
    return builder.gep(data, [context.cast(builder, arguments[1], signature.args[1], types.intp)], inbounds=True)


def _spread(builder: Any, number: Any) -> Any:
    first = builder.insert_element(ir.Constant(_VECTOR, ir.Undefined), number, _LANE(0))
    return builder.shuffle_vector(first, first, ir.Constant(ir.VectorType(_LANE, WIDTH), [0] * WIDTH))


def _call(builder: Any, name: str, arguments: Any, promises: tuple[str, ...] = ()) -> Any:
    kind = ir.FunctionType(_VECTOR, [_VECTOR] * len(arguments))
    function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v4f64")
    return builder.call(function, arguments, fastmath=promises)


@intrinsic
def load(_: Any, array: Any, position: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = _address(context, builder, signature, arguments)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return _QUAD(array, position), emit


@intrinsic
def load_spread(_: Any, array: Any, position: Any) -> Any:
    """One entry of an array, in all four lanes."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _spread(builder, builder.load(_address(context, builder, signature, arguments)))

    return _QUAD(array, position), emit


@intrinsic
def store(_: Any, array: Any, position: Any, quad: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        address = _address(context, builder, signature, arguments)
        builder.store(arguments[2], builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return types.void(array, position, quad), emit


@intrinsic
def spread(_: Any, number: Any) -> Any:
    return _QUAD(types.float64), lambda _, builder, __, arguments: _spread(builder, arguments[0])


@intrinsic
def quad(_: Any, a: Any, b: Any, c: Any, d: Any) -> Any:
    def emit(_: Any, builder: Any, __: Any, arguments: Any) -> Any:
        vector = ir.Constant(_VECTOR, ir.Undefined)
        for index, number in enumerate(arguments):
            vector = builder.insert_element(vector, number, _LANE(index))
        return vector

    return _QUAD(*[types.float64] * WIDTH), emit


@intrinsic
def lanes(_: Any, quad: Any) -> Any:
    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        numbers = [builder.extract_element(arguments[0], _LANE(index)) for index in range(WIDTH)]
        return context.make_tuple(builder, signature.return_type, numbers)

    return types.UniTuple(types.float64, WIDTH)(quad), emit


def _shuffle(builder: Any, a: Any, b: Any, order: list[int]) -> Any:
    return builder.shuffle_vector(a, b, ir.Constant(ir.VectorType(_LANE, WIDTH), order))


@intrinsic
def totals(_: Any, a: Any, b: Any, c: Any, d: Any) -> Any:
    """The sums of the lanes of four quads, as one quad."""

    def emit(_: Any, builder: Any, __: Any, arguments: Any) -> Any:
        def folded(x: Any, y: Any, first: list[int], second: list[int]) -> Any:
            return builder.fadd(_shuffle(builder, x, y, first), _shuffle(builder, x, y, second))

        low = folded(arguments[0], arguments[1], [0, 4, 2, 6], [1, 5, 3, 7])
        high = folded(arguments[2], arguments[3], [0, 4, 2, 6], [1, 5, 3, 7])
        return folded(low, high, [0, 1, 4, 5], [2, 3, 6, 7])

    return _QUAD(a, b, c, d), emit


@intrinsic
def total(_: Any, quad: Any) -> Any:
    def emit(_: Any, builder: Any, __: Any, arguments: Any) -> Any:
        pairs = builder.fadd(arguments[0], _shuffle(builder, arguments[0], arguments[0], [2, 3, 0, 1]))
        return builder.fadd(builder.extract_element(pairs, _LANE(0)), builder.extract_element(pairs, _LANE(1)))

    return types.float64(quad), emit


@intrinsic
def differ(_: Any, a: Any, b: Any) -> Any:
    def emit(_: Any, builder: Any, __: Any, arguments: Any) -> Any:
        bits = builder.bitcast(builder.fcmp_unordered("!=", *arguments), ir.IntType(WIDTH))
        return builder.icmp_unsigned("!=", bits, ir.IntType(WIDTH)(0))

    return types.boolean(a, b), emit


@intrinsic
def add_product(_: Any, sum_: Any, a: Any, b: Any) -> Any:
    return _QUAD(sum_, a, b), lambda _, builder, __, x: _call(builder, "fmuladd", [x[1], x[2], x[0]])


@intrinsic
def subtract_product(_: Any, sum_: Any, a: Any, b: Any) -> Any:
    return _QUAD(sum_, a, b), lambda _, builder, __, x: _call(builder, "fmuladd", [builder.fneg(x[1]), x[2], x[0]])


@intrinsic
def magnitude(_: Any, quad: Any) -> Any:
    return _QUAD(quad), lambda _, builder, __, arguments: _call(builder, "fabs", arguments)


@intrinsic
def if_larger(_: Any, a: Any, b: Any, then: Any, otherwise: Any) -> Any:
    return _QUAD(a, b, then, otherwise), lambda _, builder, __, x: builder.select(
        builder.fcmp_ordered(">", x[0], x[1]), x[2], x[3]
    )


def _binary(emit: Callable[[Any, Any, Any], Any]) -> Any:
    @intrinsic
    def operation(_: Any, a: Any, b: Any) -> Any:
        return _QUAD(a, b), lambda _, builder, __, arguments: emit(builder, *arguments)

    return operation


# Of numbers, never NaN. Written as a choice, a running maximum would become a masked store, which is slow on AMD.
larger = _binary(lambda builder, a, b: _call(builder, "maxnum", [a, b], ("nnan", "nsz")))
smaller = _binary(lambda builder, a, b: _call(builder, "minnum", [a, b], ("nnan", "nsz")))


def _define(symbols: tuple[Any, ...], emit: Callable[[Any, Any, Any], Any]) -> None:
    operation = _binary(emit)
    for symbol in symbols:
        overload(symbol, jit_options={"forceinline": True})(
            lambda a, b: (lambda a, b: operation(a, b)) if a == b == _QUAD else None
        )


_define((operator.add, operator.iadd), ir.IRBuilder.fadd)
_define((operator.sub, operator.isub), ir.IRBuilder.fsub)
_define((operator.mul, operator.imul), ir.IRBuilder.fmul)
