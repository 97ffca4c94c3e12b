"""The compiled sums over the fibres of sections.

A "patch" is the fibres of one law in one section. A block of sections has one kernel, which calls
one more kernel for each kind of law in the block. That kernel's loop over the fibres of a patch
holds the law's own `respond`, and runs in vector lanes if the law has no branches.

The parameters are laid out as follows:

    block    the number of components, and the number of kinds of law;
             then for each kind: its kernel's address, and the starts of its parameters and states
    kind     the number of patches, and a row of `PatchColumn` for each patch;
             then the laws' parameters and the fibres, which those rows point to
    fibres   all the y, then all the z, then all the areas

A kind's states begin with a flag for each patch, which is 1 once the patch has left its linear range.
Until then its sums are known without its fibres.
"""

from enum import IntEnum
from functools import cache
from typing import Any

from llvmlite import ir
from numba import types
from numba.extending import intrinsic

from taishin.compiled.lanes import LINE
from taishin.hysteresis.kernel import (
    Kernel,
    Pointer,
    Respond,
    point_kernel,
    promise_no_overlap,
    read_slots,
    write_slots,
)
from taishin.io.sources import source_digest

# The slots at the start of a block's parameters.
_COMPONENT_COUNT = 0
_KIND_COUNT = 1
BLOCK_HEADER = 2
SLOTS_PER_KIND = 3

# The slot at the start of a kind's parameters.
_PATCH_COUNT = 0
KIND_HEADER = 1


class PatchColumn(IntEnum):
    """The columns of the table that has a row for each patch."""

    SECTION = 0
    PER_LENGTH = 1
    """One over the length that the section stands for."""
    LINES = 2
    """The number of fibres over that in a cache line. The compiler then knows that they fill the lanes."""
    LINEAR_START = 3
    """Of the linear range, the largest |y| and |z|, and the six sums of the elastic modulus."""
    LAW_START = 4
    FIBRES_START = 5
    STATE_START = 6


_PATCH_COLUMNS = len(PatchColumn)


@intrinsic
def _add_product(_: Any, start: Any, a: Any, b: Any) -> Any:
    """`start + a * b`. The compiler may reorder such sums, to keep a partial sum in each lane."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        start, a, b = arguments
        product = builder.fmul(a, b, flags=["contract"])
        return builder.fadd(start, product, flags=["reassoc", "contract"])

    return types.float64(types.float64, types.float64, types.float64), emit


@intrinsic
def _offset(_: Any, pointer: Any, start: Any) -> Any:
    """The pointer to `pointer[start]`."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        base, index = arguments
        return builder.gep(base, [index], inbounds=True)

    return pointer(pointer, types.intp), emit


@intrinsic
def _call_address(_: Any, address: Any, values: Any) -> Any:
    """Call the C function at `address`, with the tuple `values` as its arguments."""

    def emit(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        target, packed = arguments
        unpacked = [builder.extract_value(packed, index) for index in range(len(values))]
        function = ir.FunctionType(ir.VoidType(), [value.type for value in unpacked])
        builder.call(builder.inttoptr(target, function.as_pointer()), unpacked)

    return types.void(types.intp, values), emit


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
    """Clear the sections' forces and tangents, and have each kind of law add its patches."""
    components = int(parameters[_COMPONENT_COUNT])
    pairs = components * (components - 1) // 2
    for i in range(count * components):
        force[i] = 0.0
        stiffness[i] = 0.0
    for i in range(count * pairs):
        coupling[i] = 0.0

    for kind in range(int(parameters[_KIND_COUNT])):
        at = BLOCK_HEADER + SLOTS_PER_KIND * kind
        address, parameter_start, state_start = read_slots(parameters, at, 1, SLOTS_PER_KIND)
        inputs = (
            count,
            _offset(parameters, int(parameter_start)),
            _offset(committed, int(state_start)),
            _offset(trial, int(state_start)),
            deformation,
            dt,
        )
        outputs = (force, stiffness, coupling)
        _call_address(int(address), inputs + outputs)


@cache
def section_kernel() -> Kernel:
    """The kernel of a block of fibre sections."""
    return point_kernel(_update_sections)


@cache
def patch_kernel(respond: Respond, parameter_count: int, slot_count: int, components: int) -> Kernel:
    """The kernel that adds the patches of one kind of law to their sections' forces and tangents.

    `components` is a constant in the compiled code, so the tests on it cost nothing.
    """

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
        for patch in range(int(parameters[_PATCH_COUNT])):
            row = _offset(parameters, KIND_HEADER + _PATCH_COLUMNS * patch)
            # The indices of the section's three components.
            first = int(row[PatchColumn.SECTION.value])
            second = first + count
            third = first + 2 * count

            per_length = row[PatchColumn.PER_LENGTH.value]
            size = LINE * int(row[PatchColumn.LINES.value])
            state_start = int(row[PatchColumn.STATE_START.value])
            old_states = _offset(committed, state_start)
            new_states = _offset(trial, state_start)

            axial_strain = per_length * deformation[first]
            strain_per_y = per_length * deformation[second]
            strain_per_z = per_length * deformation[third] if components == 3 else 0.0

            # `n` sums stress times area, and `k` sums modulus times area. A suffix lists the
            # coordinates that also multiply each term.
            linear = _offset(parameters, int(row[PatchColumn.LINEAR_START.value]))
            linear_range, reach_y, reach_z = read_slots(linear, 0, 1, 3)
            largest_strain = abs(axial_strain) + abs(strain_per_y) * reach_y + abs(strain_per_z) * reach_z
            if not committed[patch] and largest_strain < linear_range:
                k, k_y, k_z, k_yy, k_yz, k_zz = read_slots(linear, 3, 1, 6)
                n = k * axial_strain + k_y * strain_per_y + k_z * strain_per_z
                n_y = k_y * axial_strain + k_yy * strain_per_y + k_yz * strain_per_z
                n_z = k_z * axial_strain + k_yz * strain_per_y + k_zz * strain_per_z
                # A discarded trial may have left its states here.
                if trial[patch]:
                    trial[patch] = 0.0
                    for i in range(size * slot_count):
                        new_states[i] = old_states[i]
            else:
                trial[patch] = 1.0
                law = read_slots(parameters, int(row[PatchColumn.LAW_START.value]), 1, parameter_count)
                fibres = _offset(parameters, int(row[PatchColumn.FIBRES_START.value]))
                n = n_y = n_z = 0.0
                k = k_y = k_z = k_yy = k_yz = k_zz = 0.0
                for i in range(size):
                    y, z, area = read_slots(fibres, i, size, 3)
                    strain = _add_product(axial_strain, strain_per_y, y)
                    if components == 3:
                        strain = _add_product(strain, strain_per_z, z)
                    state = read_slots(old_states, i, size, slot_count)
                    stress, modulus, new_state = respond(law, state, strain, dt)
                    write_slots(new_states, i, size, new_state)

                    area_y = area * y
                    area_z = area * z
                    n = _add_product(n, stress, area)
                    n_y = _add_product(n_y, stress, area_y)
                    n_z = _add_product(n_z, stress, area_z)
                    k = _add_product(k, modulus, area)
                    k_y = _add_product(k_y, modulus, area_y)
                    k_z = _add_product(k_z, modulus, area_z)
                    modulus_y = modulus * y
                    modulus_z = modulus * z
                    k_yy = _add_product(k_yy, modulus_y, area_y)
                    k_yz = _add_product(k_yz, modulus_y, area_z)
                    k_zz = _add_product(k_zz, modulus_z, area_z)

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

    # The cache folder changes only with the law's source, so the name must change with this file's.
    name = f"fibres_{respond.__module__}_{respond.__name__}_{components}_{source_digest(__name__)}"
    update.__qualname__ = name.replace(".", "_")
    return point_kernel(update, respond.__module__)
