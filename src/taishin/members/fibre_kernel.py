"""The compiled sums over fibres.

A block of sections has one kernel, which calls one more for each kind of law in it. The loop over the fibres of a patch
holds that law's own `respond`, and runs in vector lanes if the law has no branches.

    block:  components, kinds of law, and for each kind: kernel address, start of its parameters, start of its states
    kind:   patches, and for each patch the row `Patch`; then the laws' parameters and the fibres that the rows point to
    fibres: all the y, all the z, all the areas
"""

from enum import IntEnum
from functools import cache
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from taishin.compiled.lanes import WIDTH
from taishin.hysteresis.kernel import Kernel, Pointer, Respond, point_kernel, read_slots, write_slots
from taishin.io.sources import source_digest


class Patch(IntEnum):
    """Fibres of one law in one section."""

    SECTION = 0
    PER_LENGTH = 1
    QUADS = 2
    LAW = 3
    FIBRES = 4
    STATE = 5


_ROW = len(Patch)


@intrinsic
def _plus(_: Any, sum_: Any, a: Any, b: Any) -> Any:
    """`sum_ + a * b`, which the compiler may keep as one partial sum in each lane."""

    def emit(_: Any, builder: Any, __: Any, x: Any) -> Any:
        return builder.fadd(x[0], builder.fmul(x[1], x[2], flags=["contract"]), flags=["reassoc", "contract"])

    return types.float64(types.float64, types.float64, types.float64), emit


@intrinsic
def _from(_: Any, pointer: Any, start: Any) -> Any:
    return pointer(pointer, types.intp), lambda _, builder, __, x: builder.gep(x[0], [x[1]], inbounds=True)


@intrinsic
def _call(_: Any, address: Any, arguments: Any) -> Any:
    def emit(_: Any, builder: Any, __: Any, x: Any) -> None:
        values = [builder.extract_value(x[1], index) for index in range(len(arguments))]
        function = ir.FunctionType(ir.VoidType(), [value.type for value in values])
        builder.call(builder.inttoptr(x[0], function.as_pointer()), values)

    return types.void(types.intp, arguments), emit


def _update_sections(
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
    components = int(parameters[0])
    for i in range(count * components):
        force[i] = stiffness[i] = 0.0
    for i in range(count * (components * (components - 1) // 2)):
        coupling[i] = 0.0
    for kind in range(int(parameters[1])):
        address, start, state = read_slots(parameters, 2 + 3 * kind, 1, 3)
        own = _from(parameters, int(start)), _from(committed, int(state)), _from(trial, int(state))
        _call(int(address), (count, own[0], own[1], own[2], deformation, dt, force, stiffness, coupling))


@cache
def section_kernel() -> Kernel:
    return point_kernel(_update_sections)


@cache
def patch_kernel(respond: Respond, parameter_count: int, slot_count: int, components: int) -> Kernel:
    """The kernel that adds the patches of one kind of law to their sections' forces and tangents."""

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
        for patch in range(int(parameters[0])):
            row = _from(parameters, 1 + _ROW * patch)
            first, per_length = int(row[Patch.SECTION.value]), row[Patch.PER_LENGTH.value]
            second, third, size = first + count, first + 2 * count, WIDTH * int(row[Patch.QUADS.value])
            law = read_slots(parameters, int(row[Patch.LAW.value]), 1, parameter_count)
            fibres, start = _from(parameters, int(row[Patch.FIBRES.value])), int(row[Patch.STATE.value])
            before, after = _from(committed, start), _from(trial, start)
            axial, along_y = per_length * deformation[first], per_length * deformation[second]
            along_z = per_length * deformation[third] if components == 3 else 0.0

            n = n_y = n_z = k = k_y = k_z = k_yy = k_yz = k_zz = 0.0
            for i in range(size):
                y, z, area = read_slots(fibres, i, size, 3)
                strain = _plus(axial, along_y, y)
                if components == 3:
                    strain = _plus(strain, along_z, z)
                stress, modulus, state = respond(law, read_slots(before, i, size, slot_count), strain, dt)
                write_slots(after, i, size, state)
                area_y, area_z = area * y, area * z
                n, n_y, n_z = _plus(n, stress, area), _plus(n_y, stress, area_y), _plus(n_z, stress, area_z)
                k, k_y, k_z = _plus(k, modulus, area), _plus(k_y, modulus, area_y), _plus(k_z, modulus, area_z)
                modulus_y, modulus_z = modulus * y, modulus * z
                k_yy, k_yz = _plus(k_yy, modulus_y, area_y), _plus(k_yz, modulus_y, area_z)
                k_zz = _plus(k_zz, modulus_z, area_z)

            force[first] += n
            force[second] += n_y
            stiffness[first] += per_length * k
            stiffness[second] += per_length * k_yy
            coupling[first] += per_length * k_y
            if components == 3:
                force[third] += n_z
                stiffness[third] += per_length * k_zz
                coupling[second] += per_length * k_z
                coupling[third] += per_length * k_yz

    # The cache folder follows the law's source, so the name has to follow this file's.
    name = f"fibres_{respond.__module__}_{respond.__name__}_{components}_{source_digest(__name__)}"
    update.__qualname__ = name.replace(".", "_")
    return point_kernel(update, respond.__module__)
