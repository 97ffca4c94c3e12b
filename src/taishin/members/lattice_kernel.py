"""The lattice equivalent continuum in one element (Kimata et al., eqs. 3 to 7). docs/column.md has the laws.

A lattice at the angle α has the row `(cos²α, sin²α, sin α cos α)`. Its strain is that row times `(εx, εy, γ)` (eq. 3).
Its stress adds the row to the continuum's stress (eq. 5), and its slope adds the row's outer product to the tangent
(eq. 7). A point has two parts, each a steel lattice and a layer of concrete:

    parameters:  the steel's volume, row and law (10); the concrete's volume, interlock, its loss and law (10)
    state:       the steel's (3); permanent strains (3), strut factor, crack slope, the concrete's (4); scratch (9)

Parts are stored in groups of `LANES`, slot by slot. The constant stride lets the compiler run them in vector lanes.

An element has 2 x 2 points. Its five deformations are `εx` along its lower and upper edges, `εy` along its left and
right edges, and `γ` at its centre. The solver then has a quarter of the work that twelve strains would give it.
"""

import math
from functools import cache

from taishin.compiled.functions import inlined
from taishin.hysteresis import steel
from taishin.hysteresis.cracked_concrete import LEAST_SLOPE, respond_coupled
from taishin.hysteresis.kernel import Kernel, Pointer, Slots, point_kernel, read_slots, write_slots

LANES, PARAMETERS, SLOTS, _HISTORY = 32, 20, 21, 12
LEAST_STRUT_FACTOR = 0.3
GAUSS = 0.5 - 0.5 / math.sqrt(3), 0.5 + 0.5 / math.sqrt(3)
"""Where the points lie, as shares of a side."""

Sums = tuple[float, float, float, float, float, float, float, float, float]
"""The three stresses, the diagonal of the tangent, and its entries (0, 1), (0, 2) and (1, 2)."""


@inlined
def _with_lattice(sums: Sums, row: Slots, stress: float, slope: float) -> Sums:
    x, y, s = row
    return (
        sums[0] + stress * x,
        sums[1] + stress * y,
        sums[2] + stress * s,
        sums[3] + slope * x * x,
        sums[4] + slope * y * y,
        sums[5] + slope * s * s,
        sums[6] + slope * x * y,
        sums[7] + slope * x * s,
        sums[8] + slope * y * s,
    )


@inlined
def _strut_factor(opening: float, peak_strain: float) -> float:
    """Cracks along a strut weaken it (Vecchio and Collins 1993, model B)."""
    excess = opening - 0.37 * peak_strain
    return max(peak_strain / (peak_strain + 0.27 * excess), LEAST_STRUT_FACTOR) if excess > 0.0 else 1.0


@inlined
def _with_concrete(sums: Sums, parameters: Slots, state: Slots, strains: Slots) -> tuple[Sums, Slots]:
    """Two lattices, across the cracks and along them, which turn with the principal strains."""
    (volume, interlock_strength, interlock_loss), law = parameters[:3], parameters[3:]
    (set_x, set_y, set_shear, strut_factor, crack_slope), history = state[:5], state[5:]
    modulus, peak_strain = law[0], law[2]
    permanent, _, _, secant = history

    x, y, shear = strains[0] - set_x, strains[1] - set_y, strains[2] - set_shear
    spread = math.sqrt((x - y) * (x - y) + shear * shear)
    per_spread = 1.0 / spread
    cosine, sine = ((x - y) * per_spread, shear * per_spread) if spread > 1e-14 else (1.0, 0.0)  # of twice the angle
    across = 0.5 + 0.5 * cosine, 0.5 - 0.5 * cosine, 0.5 * sine
    along = across[1], across[0], -across[2]
    major, minor = 0.5 * (x + y + spread), 0.5 * (x + y - spread)

    # Both lattices share one history, as they would trade places if the cracks turned far enough.
    friction = crack_slope * interlock_strength
    interlock = friction / (1.0 + interlock_loss * max(major, 0.0))
    tie, tie_slope, opened = respond_coupled(law, history, major - permanent, strut_factor, interlock)
    interlock = friction / (1.0 + interlock_loss * max(minor, 0.0))
    strut, strut_slope, crushed = respond_coupled(law, history, minor - permanent, strut_factor, interlock)
    sums = _with_lattice(sums, across, volume * tie, volume * tie_slope)
    sums = _with_lattice(sums, along, volume * strut, volume * strut_slope)

    # The shear-transfer pair, at 45 degrees to the cracks, is the stiffness with which the lattices resist turning.
    transfer = (tie - strut) * per_spread if spread > 1e-10 else tie_slope
    sums = _with_lattice(sums, (-sine, sine, cosine), 0.0, 0.5 * volume * max(transfer, LEAST_SLOPE * modulus))

    tie_set, strut_set = permanent - opened[0], permanent - crushed[0]
    if secant == modulus:  # not yet cracked
        crack_slope = abs(sine) / (1.0 + abs(cosine))
    return sums, (
        set_x + tie_set * across[0] + strut_set * along[0],
        set_y + tie_set * across[1] + strut_set * along[1],
        set_shear + (tie_set - strut_set) * sine,
        _strut_factor(major, peak_strain),
        crack_slope,
        crushed[0],
        crushed[1],
        opened[2],
        opened[3],
    )


@inlined
def _update_parts(parameters: Pointer, committed: Pointer, trial: Pointer, group: int) -> None:
    """The lattices of one group, in vector lanes. Its strains wait in `trial`, and its sums are left there."""
    for lane in range(LANES):
        at, slot = group * LANES * PARAMETERS + lane, group * LANES * SLOTS + lane
        own, before = read_slots(parameters, at, LANES, PARAMETERS), read_slots(committed, slot, LANES, _HISTORY)
        strains, volume, row = read_slots(trial, slot + LANES * _HISTORY, LANES, 3), own[0], own[1:4]
        strain = row[0] * strains[0] + row[1] * strains[1] + row[2] * strains[2]
        stress, slope, steel_state = steel.respond(own[4:10], before[:3], strain, math.inf)
        sums = _with_lattice((0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0), row, volume * stress, volume * slope)
        sums, concrete_state = _with_concrete(sums, own[10:], before[3:], strains)
        write_slots(trial, slot, LANES, steel_state + concrete_state + sums)


@inlined
def _scratch(element: int, corner: int) -> int:
    """Where the first part of a point has its strains, and later its sums. The second part's follow."""
    part = 8 * element + 2 * corner
    return LANES * (part // LANES * SLOTS + _HISTORY) + part % LANES


@inlined
def _add(pointer: Pointer, first: int, stride: int, values: Slots) -> None:
    for index in range(len(values)):
        pointer[first + index * stride] += values[index]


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
    for i in range(count):
        x_below, x_above, y_left, y_right, shear = read_slots(deformation, i, count, 5)
        for corner in range(4):
            up, right = GAUSS[corner >> 1], GAUSS[corner & 1]
            strains = x_below + up * (x_above - x_below), y_left + right * (y_right - y_left), shear
            write_slots(trial, _scratch(i, corner), LANES, strains)
            write_slots(trial, _scratch(i, corner) + 1, LANES, strains)
    for group in range(-(-8 * count // LANES)):
        _update_parts(parameters, committed, trial, group)
    for i in range(5 * count):
        force[i] = stiffness[i] = coupling[i] = coupling[i + 5 * count] = 0.0
    for i in range(count):
        for corner in range(4):
            up, right, at = GAUSS[corner >> 1], GAUSS[corner & 1], _scratch(i, corner)
            down, left = 1.0 - up, 1.0 - right
            _add(trial, at, LANES, read_slots(trial, at + 1, LANES, 9))
            x, y, s, xx, yy, ss, xy, xs, ys = read_slots(trial, at, LANES, 9)
            _add(force, i, count, (down * x, up * x, left * y, right * y, s))
            _add(stiffness, i, count, (down * down * xx, up * up * xx, left * left * yy, right * right * yy, ss))
            _add(coupling, i, count, (down * up * xx, down * left * xy, down * right * xy, down * xs))
            _add(coupling, i + 4 * count, count, (up * left * xy, up * right * xy, up * xs))
            _add(coupling, i + 7 * count, count, (left * right * yy, left * ys, right * ys))


@cache
def lattice_kernel() -> Kernel:
    return point_kernel(_update_elements)
