"""The compiled interface between the solver and any block of nonlinear points.

A kernel updates `count` points at once:

    kernel(count, parameters, committed, trial, deformation, dt, force, stiffness, coupling)

Its arrays are pointers. `deformation`, `force` and `stiffness` (the diagonal of the tangent) hold component `c` of
point `i` at `c * count + i`. `coupling` holds the rest of the symmetric tangent likewise, for the pairs of components
(0, 1), (0, 2), (1, 2). The layouts of `parameters` and of the states are the kernel's own. It reads `committed` and
writes the whole of `trial`, because committing swaps the two. `dt` is infinite in a static step.

The solver calls kernels by address, so its time loop is compiled once, whatever laws exist.
"""

from collections.abc import Callable
from functools import cache
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from taishin.compiled.functions import c_function

Slots = tuple[float, ...]
Response = tuple[float, float, Slots]
Respond = Callable[[Slots, Slots, float, float], Response]
Pointer = Any
Kernel = Any

_DOUBLES = types.CPointer(types.float64)
_SIGNATURE = types.void(types.intp, *[_DOUBLES] * 4, types.float64, *[_DOUBLES] * 3)


def point_kernel(update: Callable[..., None], module: str | None = None) -> Kernel:
    """Compile a kernel, or load it from the cache. `module` holds or imports all that it calls."""
    return c_function(update, _SIGNATURE, module or update.__module__)


@cache
def uniaxial_kernel(respond: Respond, parameter_count: int, slot_count: int) -> Kernel:
    """The kernel that runs one law over points of one deformation. Parameters and states are stored slot by slot."""

    def update(
        count: int,
        parameters: Pointer,
        committed: Pointer,
        trial: Pointer,
        deformation: Pointer,
        dt: float,
        force: Pointer,
        stiffness: Pointer,
        coupling: Pointer,
    ) -> None:
        promise_no_overlap()
        for i in range(count):
            force[i], stiffness[i], state = respond(
                read_slots(parameters, i, count, parameter_count),
                read_slots(committed, i, count, slot_count),
                deformation[i],
                dt,
            )
            write_slots(trial, i, count, state)

    # numba names machine code after the function, and two cached kernels must not share a name.
    update.__qualname__ = f"update_{respond.__module__}_{respond.__name__}".replace(".", "_")
    return point_kernel(update, respond.__module__)


@intrinsic
def promise_no_overlap(_: Any) -> Any:
    """Called first in a kernel, it tells the compiler that the arrays are distinct, so that it can use vector lanes."""

    def emit(_: Any, builder: Any, __: Any, ___: Any) -> None:
        for argument in builder.function.args:
            if isinstance(argument.type, ir.PointerType):
                argument.add_attribute("noalias")

    return types.void(), emit


@intrinsic(prefer_literal=True)
def read_slots(_: Any, pointer: Any, first: Any, stride: Any, count: Any) -> Any:
    """The tuple `pointer[first], pointer[first + stride], ...`, whose length `count` is a constant."""
    if not isinstance(count, types.IntegerLiteral):
        return None
    slots = types.Tuple([types.float64] * count.literal_value)

    def emit(context: Any, builder: Any, _: Any, arguments: Any) -> Any:
        return context.make_tuple(builder, slots, [builder.load(at) for at in _places(builder, arguments, len(slots))])

    return slots(pointer, types.intp, types.intp, count), emit


@intrinsic
def write_slots(_: Any, pointer: Any, first: Any, stride: Any, slots: Any) -> Any:
    def emit(context: Any, builder: Any, _: Any, arguments: Any) -> None:
        for index, place in enumerate(_places(builder, arguments, len(slots))):
            value = builder.extract_value(arguments[3], index)
            builder.store(context.cast(builder, value, slots[index], types.float64), place)

    return types.void(pointer, types.intp, types.intp, slots), emit


def _places(builder: Any, arguments: Any, count: int) -> list[Any]:
    pointer, first, stride = arguments[:3]
    offsets = [builder.add(first, builder.mul(stride, stride.type(index))) for index in range(count)]
    return [builder.gep(pointer, [offset], inbounds=True) for offset in offsets]


@intrinsic
def call_kernel(
    _: Any, address: Any, count: Any, inputs: Any, input_starts: Any, dt: Any, outputs: Any, output_starts: Any
) -> Any:
    """Call it on (parameters, committed, trial, deformation) and (force, stiffness, coupling) at their starts."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        def pointers(position: int) -> list[Any]:
            found = []
            for index, kind in enumerate(signature.args[position]):
                array = context.make_array(kind)(context, builder, builder.extract_value(arguments[position], index))
                found.append(builder.gep(array.data, [builder.extract_value(arguments[position + 1], index)]))
            return found

        values = [arguments[1], *pointers(2), arguments[4], *pointers(5)]
        function = ir.FunctionType(ir.VoidType(), [value.type for value in values])
        builder.call(builder.inttoptr(arguments[0], function.as_pointer()), values)

    return types.void(types.intp, types.intp, inputs, input_starts, types.float64, outputs, output_starts), emit
