"""Arithmetic on the four lanes of a vector register, for compiled code only.

numba vectorises long loops, but not the short arithmetic of a block factorisation. The functions
here work on four doubles at once, one in each lane. So do the operators +, - and *.

A position counts doubles from the start of an array, and is not checked.

Each `intrinsic` returns its signature, and a function `emit` that writes its LLVM instructions.
"""

import operator
from collections.abc import Callable
from typing import Any, TypeVar

import numpy as np
from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, models, overload, register_model
from numpy.typing import ArrayLike

from taishin.arrays import Floats, Integers

WIDTH = 4
"""The number of lanes."""

Lanes = Any
"""Four doubles, one in each lane. Only compiled code can hold such a value."""

Count = TypeVar("Count", int, Integers)

LINE = 8
"""The doubles in a cache line, and in the widest vector register of any processor."""

_VECTOR = ir.VectorType(ir.DoubleType(), WIDTH)
_LANE_NUMBER = ir.IntType(32)


class _LanesType(types.Type):
    def __init__(self) -> None:
        super().__init__("Lanes")


_LANES = _LanesType()


@register_model(_LanesType)
class _LanesModel(models.PrimitiveModel):
    def __init__(self, manager: Any, kind: Any) -> None:
        super().__init__(manager, kind, _VECTOR)


# Arrays that fit the lanes. These functions run in Python.


def padded(count: Count, multiple: int = WIDTH) -> Count:
    """`count` rounded up to a multiple, by default of the number of lanes."""
    return -(-count // multiple) * multiple


def in_whole_lines(values: ArrayLike) -> Floats:
    """`values`, with zeros to the end of a cache line."""
    numbers = np.asarray(values, float)
    filled = np.zeros(padded(len(numbers), LINE))
    filled[: len(numbers)] = numbers
    return filled


def aligned_zeros(count: int) -> Floats:
    """A padded array of zeros that starts on a cache line, so that no load spans two lines.

    A line of zeros lies before it and after it, where a load may overhang.
    """
    size = padded(count)
    spare = np.zeros(size + 3 * LINE)
    bytes_to_next_line = -spare.ctypes.data % (LINE * spare.itemsize)
    start = LINE + bytes_to_next_line // spare.itemsize
    return spare[start : start + size]


def aligned(values: Floats) -> Floats:
    """A flat copy of `values`, padded with zeros, that starts on a cache line."""
    copy = aligned_zeros(values.size)
    copy[: values.size] = values.ravel()
    return copy


# LLVM instructions that several intrinsics share.


def _emit_address(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
    """The address of `array[position]`, for an intrinsic whose arguments begin with these two."""
    array_type, position_type = signature.args[:2]
    array, position = arguments[:2]
    data = context.make_array(array_type)(context, builder, array).data
    offset = context.cast(builder, position, position_type, types.intp)
    return builder.gep(data, [offset], inbounds=True)


def _emit_shuffle(builder: Any, a: Any, b: Any, order: list[int]) -> Any:
    """Pick lanes by number. The lanes of `a` are 0 to 3, and those of `b` are 4 to 7."""
    numbers = ir.Constant(ir.VectorType(_LANE_NUMBER, WIDTH), order)
    return builder.shuffle_vector(a, b, numbers)


def _emit_spread(builder: Any, number: Any) -> Any:
    empty = ir.Constant(_VECTOR, ir.Undefined)
    in_first_lane = builder.insert_element(empty, number, _LANE_NUMBER(0))
    return _emit_shuffle(builder, in_first_lane, in_first_lane, [0] * WIDTH)


def _emit_call(builder: Any, name: str, arguments: Any, fastmath: tuple[str, ...] = ()) -> Any:
    """Call one of LLVM's own vector functions."""
    kind = ir.FunctionType(_VECTOR, [_VECTOR] * len(arguments))
    function = cgutils.get_or_insert_function(builder.module, kind, f"llvm.{name}.v4f64")
    return builder.call(function, arguments, fastmath=fastmath)


# Moving numbers into and out of the lanes.


@intrinsic
def load(_: Any, array: Any, position: Any) -> Any:
    """`array[position : position + 4]`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = _emit_address(context, builder, signature, arguments)
        return builder.load(builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return _LANES(array, position), emit


@intrinsic
def load_spread(_: Any, array: Any, position: Any) -> Any:
    """`array[position]` in every lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        address = _emit_address(context, builder, signature, arguments)
        return _emit_spread(builder, builder.load(address))

    return _LANES(array, position), emit


@intrinsic
def store(_: Any, array: Any, position: Any, lanes: Any) -> Any:
    """Write the lanes to `array[position : position + 4]`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        _, _, vector = arguments
        address = _emit_address(context, builder, signature, arguments)
        builder.store(vector, builder.bitcast(address, _VECTOR.as_pointer()), align=8)

    return types.void(array, position, lanes), emit


@intrinsic
def spread(_: Any, number: Any) -> Any:
    """One number in every lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _emit_spread(builder, *arguments)

    return _LANES(types.float64), emit


@intrinsic
def pack(_: Any, a: Any, b: Any, c: Any, d: Any) -> Any:
    """Four numbers, one in each lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        vector = ir.Constant(_VECTOR, ir.Undefined)
        for lane, number in enumerate(arguments):
            vector = builder.insert_element(vector, number, _LANE_NUMBER(lane))
        return vector

    return _LANES(*[types.float64] * WIDTH), emit


@intrinsic
def unpack(_: Any, lanes: Any) -> Any:
    """The numbers in the four lanes, as a tuple."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (vector,) = arguments
        numbers = [builder.extract_element(vector, _LANE_NUMBER(lane)) for lane in range(WIDTH)]
        return context.make_tuple(builder, signature.return_type, numbers)

    return types.UniTuple(types.float64, WIDTH)(lanes), emit


# Operations across the lanes.


@intrinsic
def total(_: Any, lanes: Any) -> Any:
    """The sum of the four lanes."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        (vector,) = arguments
        pairs = builder.fadd(vector, _emit_shuffle(builder, vector, vector, [2, 3, 0, 1]))
        even = builder.extract_element(pairs, _LANE_NUMBER(0))
        odd = builder.extract_element(pairs, _LANE_NUMBER(1))
        return builder.fadd(even, odd)

    return types.float64(lanes), emit


@intrinsic
def total_of_each(_: Any, a: Any, b: Any, c: Any, d: Any) -> Any:
    """The sum of the lanes of `a` in the first lane, that of `b` in the second, and so on."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        def add_picked(x: Any, y: Any, first: list[int], second: list[int]) -> Any:
            left = _emit_shuffle(builder, x, y, first)
            right = _emit_shuffle(builder, x, y, second)
            return builder.fadd(left, right)

        a, b, c, d = arguments
        pairs_of_ab = add_picked(a, b, [0, 4, 2, 6], [1, 5, 3, 7])
        pairs_of_cd = add_picked(c, d, [0, 4, 2, 6], [1, 5, 3, 7])
        return add_picked(pairs_of_ab, pairs_of_cd, [0, 1, 4, 5], [2, 3, 6, 7])

    return _LANES(a, b, c, d), emit


@intrinsic
def differ(_: Any, a: Any, b: Any) -> Any:
    """Whether `a != b` in any lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        mask = ir.IntType(WIDTH)
        unequal = builder.bitcast(builder.fcmp_unordered("!=", *arguments), mask)
        return builder.icmp_unsigned("!=", unequal, mask(0))

    return types.boolean(a, b), emit


# Operations within each lane.


@intrinsic
def add_product(_: Any, start: Any, a: Any, b: Any) -> Any:
    """`start + a * b`, as one instruction where the processor has it."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start, a, b = arguments
        return _emit_call(builder, "fmuladd", [a, b, start])

    return _LANES(start, a, b), emit


@intrinsic
def subtract_product(_: Any, start: Any, a: Any, b: Any) -> Any:
    """`start - a * b`, as one instruction where the processor has it."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start, a, b = arguments
        return _emit_call(builder, "fmuladd", [builder.fneg(a), b, start])

    return _LANES(start, a, b), emit


@intrinsic
def magnitude(_: Any, lanes: Any) -> Any:
    """The absolute value of each lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        return _emit_call(builder, "fabs", arguments)

    return _LANES(lanes), emit


@intrinsic
def if_larger(_: Any, a: Any, b: Any, then: Any, otherwise: Any) -> Any:
    """`then` in the lanes where `a > b`, and `otherwise` in the others."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        a, b, then, otherwise = arguments
        return builder.select(builder.fcmp_ordered(">", a, b), then, otherwise)

    return _LANES(a, b, then, otherwise), emit


def _binary_intrinsic(instruction: Callable[[Any, Any, Any], Any]) -> Any:
    """The intrinsic that emits `instruction(builder, a, b)`."""

    @intrinsic
    def operation(_: Any, a: Any, b: Any) -> Any:
        def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
            return instruction(builder, *arguments)

        return _LANES(a, b), emit

    return operation


# `larger` and `smaller` must never be given NaN. They are not written with `if_larger`, because a
# running maximum would then become a masked store, which is slow on AMD processors.
_NO_NAN = ("nnan", "nsz")
larger = _binary_intrinsic(lambda builder, a, b: _emit_call(builder, "maxnum", [a, b], _NO_NAN))
smaller = _binary_intrinsic(lambda builder, a, b: _emit_call(builder, "minnum", [a, b], _NO_NAN))


def _overload(operators: tuple[Any, ...], instruction: Callable[[Any, Any, Any], Any]) -> None:
    """Make Python's `operators` emit `instruction` when both operands are lanes."""
    operation = _binary_intrinsic(instruction)

    # numba requires these two functions to have the same signature, annotations included.
    def implementation(a: Any, b: Any) -> Any:
        return operation(a, b)

    def implementation_for(a: Any, b: Any) -> Any:
        return implementation if a == b == _LANES else None

    for symbol in operators:
        overload(symbol, jit_options={"forceinline": True})(implementation_for)


_overload((operator.add, operator.iadd), ir.IRBuilder.fadd)
_overload((operator.sub, operator.isub), ir.IRBuilder.fsub)
_overload((operator.mul, operator.imul), ir.IRBuilder.fmul)
