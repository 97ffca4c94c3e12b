"""The compiled element of the lattice equivalent continuum (Kimata et al.).

An element has 2 x 2 points, and each point has two parts, which `lattice_part` describes.

The element's five deformations are `εx` along its lower and upper edges, `εy` along its left and
right edges, and `γ` at its centre. The solver then has a quarter of the work that twelve strains
would give it.

Parts are stored in groups of `GROUP_SIZE`, slot by slot. The constant stride lets the compiler run
them in vector lanes. A part's state is its history and then some scratch slots, which hold first
its strains and later its sums.
"""

import math
from functools import cache

from taishin.compiled.functions import inlined
from taishin.hysteresis.kernel import Kernel, Pointer, Slots, point_kernel, read_slots, write_slots
from taishin.members.lattice_part import HISTORY_SLOTS, PARAMETER_SLOTS, SUM_SLOTS, respond_part

GROUP_SIZE = 32
STATE_SLOTS = HISTORY_SLOTS + SUM_SLOTS

GAUSS = 0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)
"""Where the points lie, as shares of a side."""

_DEFORMATIONS = 5
_CORNERS = 4
_PARTS_PER_POINT = 2
_PARTS_PER_ELEMENT = _PARTS_PER_POINT * _CORNERS


@cache
def lattice_kernel() -> Kernel:
    """The kernel of a block of lattice elements."""
    return point_kernel(_update_elements)


def _update_elements(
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
    for element in range(count):
        _write_strains(element, count, deformation, trial)

    group_count = -(-_PARTS_PER_ELEMENT * count // GROUP_SIZE)  # rounded up
    for group in range(group_count):
        _update_group(group, parameters, committed, trial)

    # Five deformations make ten pairs, so `coupling` is twice as long as the others.
    size = _DEFORMATIONS * count
    for i in range(size):
        force[i] = 0.0
        stiffness[i] = 0.0
        coupling[i] = 0.0
        coupling[i + size] = 0.0
    for element in range(count):
        _sum_points(element, count, trial, force, stiffness, coupling)


@inlined
def _write_strains(element: int, count: int, deformation: Pointer, trial: Pointer) -> None:
    """Interpolate the strains at an element's points, and write them to the scratch slots."""
    x_below, x_above, y_left, y_right, shear = read_slots(deformation, element, count, _DEFORMATIONS)
    for corner in range(_CORNERS):
        up, right = _point_position(corner)
        strain_x = x_below + up * (x_above - x_below)
        strain_y = y_left + right * (y_right - y_left)
        scratch = _scratch_start(element, corner)
        write_slots(trial, scratch, GROUP_SIZE, (strain_x, strain_y, shear))
        write_slots(trial, scratch + 1, GROUP_SIZE, (strain_x, strain_y, shear))


@inlined
def _update_group(group: int, parameters: Pointer, committed: Pointer, trial: Pointer) -> None:
    """Update the parts of one group, in vector lanes. Their sums replace their strains."""
    for part in range(GROUP_SIZE):
        parameter_start = group * GROUP_SIZE * PARAMETER_SLOTS + part
        state_start = group * GROUP_SIZE * STATE_SLOTS + part
        part_parameters = read_slots(parameters, parameter_start, GROUP_SIZE, PARAMETER_SLOTS)
        history = read_slots(committed, state_start, GROUP_SIZE, HISTORY_SLOTS)
        strains = read_slots(trial, state_start + GROUP_SIZE * HISTORY_SLOTS, GROUP_SIZE, 3)
        sums, new_history = respond_part(part_parameters, history, strains)
        write_slots(trial, state_start, GROUP_SIZE, new_history + sums)


@inlined
def _sum_points(
    element: int, count: int, trial: Pointer, force: Pointer, stiffness: Pointer, coupling: Pointer
) -> None:
    """Add the sums of an element's points to its forces and its tangent.

    Each edge takes a share of a point, by the same weights that interpolate the point's strains.
    """
    for corner in range(_CORNERS):
        up, right = _point_position(corner)
        down = 1.0 - up
        left = 1.0 - right

        scratch = _scratch_start(element, corner)
        second_part = read_slots(trial, scratch + 1, GROUP_SIZE, SUM_SLOTS)
        _add_to_slots(trial, scratch, GROUP_SIZE, second_part)
        # The stresses and the tangent, in the order of `Sums`. The letter `s` stands for shear.
        x, y, s, xx, yy, ss, xy, xs, ys = read_slots(trial, scratch, GROUP_SIZE, SUM_SLOTS)

        _add_to_slots(force, element, count, (down * x, up * x, left * y, right * y, s))
        diagonal = (down * down * xx, up * up * xx, left * left * yy, right * right * yy, ss)
        _add_to_slots(stiffness, element, count, diagonal)

        # The upper triangle of the tangent, row by row.
        row0 = (down * up * xx, down * left * xy, down * right * xy, down * xs)
        _add_to_slots(coupling, element, count, row0)
        row1 = (up * left * xy, up * right * xy, up * xs)
        _add_to_slots(coupling, element + 4 * count, count, row1)
        rows2_and_3 = (left * right * yy, left * ys, right * ys)
        _add_to_slots(coupling, element + 7 * count, count, rows2_and_3)


@inlined
def _point_position(corner: int) -> tuple[float, float]:
    """How far up and how far to the right a point lies. Corners count row by row from below."""
    return GAUSS[corner >> 1], GAUSS[corner & 1]


@inlined
def _scratch_start(element: int, corner: int) -> int:
    """Where the scratch slots of a point's first part start. The second part's are one further."""
    part = _PARTS_PER_ELEMENT * element + _PARTS_PER_POINT * corner
    group = part // GROUP_SIZE
    return GROUP_SIZE * (group * STATE_SLOTS + HISTORY_SLOTS) + part % GROUP_SIZE


@inlined
def _add_to_slots(pointer: Pointer, first: int, stride: int, values: Slots) -> None:
    for index in range(len(values)):
        pointer[first + index * stride] += values[index]
