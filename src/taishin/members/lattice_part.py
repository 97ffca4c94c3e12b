"""One part of a lattice point: a steel lattice and a layer of concrete, by eqs. 3 to 7 of Kimata et al.

A lattice at the angle α has the row `(cos²α, sin²α, sin α cos α)`. Its strain is that row times `(εx, εy, γ)` (eq. 3).
Its stress times the row adds to the continuum's stress (eq. 5). Its slope times the row's outer product adds to the
tangent (eq. 7).

- The main bars lie along the column, and the hoops across it.
- Concrete, of the core and of the cover, has a lattice across the cracks and one along them. They turn with the
  principal strains, and share one history.
- Shear is transferred by a pair at 45° to the cracks, whose stiffness is that with which the other two resist turning.
  Uncracked concrete is therefore isotropic, with a Poisson's ratio of 0.

The softening factor and the cracks' slope are held at their committed values during a step.
"""

import math

from taishin.compiled.functions import inlined
from taishin.hysteresis import steel
from taishin.hysteresis.cracked_concrete import LEAST_SLOPE, MODULUS, PEAK_STRAIN, respond_coupled
from taishin.hysteresis.kernel import Slots

LEAST_STRUT_FACTOR = 0.3

# The slots of the parameters.
_STEEL_VOLUME = 0
_STEEL_ROW = slice(1, 4)
_STEEL_LAW = slice(4, 10)
_CONCRETE_LAYER = slice(10, 13)
_CONCRETE_LAW = slice(13, 20)
PARAMETER_SLOTS = 20

# The slots of the history.
_STEEL_STATE = slice(0, 3)
_PERMANENT_STRAINS = slice(3, 6)
_STRUT_FACTOR = 6
_CRACK_SLOPE = 7
_CONCRETE_STATE = slice(8, 12)
HISTORY_SLOTS = 12

Sums = tuple[float, float, float, float, float, float, float, float, float]
"""The three stresses, the diagonal of the tangent, and its entries (0, 1), (0, 2) and (1, 2).

Each is multiplied by the volume.
"""
SUM_SLOTS = 9
_NO_SUMS = (0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0, 0.0)


@inlined
def respond_part(parameters: Slots, history: Slots, strains: Slots) -> tuple[Sums, Slots]:
    """The sums and the new history of a part under the strains `(εx, εy, γ)`."""
    volume = parameters[_STEEL_VOLUME]
    row = parameters[_STEEL_ROW]
    row_x, row_y, row_shear = row
    strain_x, strain_y, shear = strains
    strain = row_x * strain_x + row_y * strain_y + row_shear * shear

    law = parameters[_STEEL_LAW]
    stress, slope, steel_state = steel.respond(law, history[_STEEL_STATE], strain, math.inf)
    sums = _add_lattice(_NO_SUMS, row, volume * stress, volume * slope)
    sums, concrete_history = _add_concrete(sums, parameters, history, strains)
    return sums, steel_state + concrete_history


@inlined
def _add_lattice(sums: Sums, row: Slots, stress: float, slope: float) -> Sums:
    """Eqs. 5 and 7. The suffix `s` stands for shear."""
    stress_x, stress_y, stress_s, k_xx, k_yy, k_ss, k_xy, k_xs, k_ys = sums
    x, y, s = row
    return (
        stress_x + stress * x,
        stress_y + stress * y,
        stress_s + stress * s,
        k_xx + slope * x * x,
        k_yy + slope * y * y,
        k_ss + slope * s * s,
        k_xy + slope * x * y,
        k_xs + slope * x * s,
        k_ys + slope * y * s,
    )


@inlined
def _add_concrete(sums: Sums, parameters: Slots, history: Slots, strains: Slots) -> tuple[Sums, Slots]:
    """Add the concrete, and return the sums and the concrete's new history.

    The concrete is two lattices that turn with the principal strains: a tie across the cracks, and
    a strut along them.
    """
    volume, interlock_strength, interlock_loss = parameters[_CONCRETE_LAYER]
    law = parameters[_CONCRETE_LAW]
    permanent_x, permanent_y, permanent_shear = history[_PERMANENT_STRAINS]
    strut_factor = history[_STRUT_FACTOR]
    crack_slope = history[_CRACK_SLOPE]
    state = history[_CONCRETE_STATE]
    permanent, _, _, tension_slope = state

    # Mohr's circle of the strains, less their permanent part. Its sine and cosine are of 2α.
    strain_x, strain_y, strain_shear = strains
    x = strain_x - permanent_x
    y = strain_y - permanent_y
    shear = strain_shear - permanent_shear
    diameter = math.sqrt((x - y) * (x - y) + shear * shear)
    per_diameter = 1.0 / diameter
    cosine = 1.0
    sine = 0.0
    if diameter > 1e-14:
        cosine = (x - y) * per_diameter
        sine = shear * per_diameter
    cos_squared = 0.5 + 0.5 * cosine
    sin_squared = 0.5 - 0.5 * cosine
    sin_cos = 0.5 * sine
    major = 0.5 * (x + y + diameter)
    minor = 0.5 * (x + y - diameter)

    # Both lattices share one state, as they would trade places if the cracks turned far enough.
    closed_interlock = crack_slope * interlock_strength
    interlock = closed_interlock / (1.0 + interlock_loss * max(major, 0.0))
    tie, tie_slope, tie_state = respond_coupled(law, state, major - permanent, strut_factor, interlock)
    interlock = closed_interlock / (1.0 + interlock_loss * max(minor, 0.0))
    strut, strut_slope, strut_state = respond_coupled(law, state, minor - permanent, strut_factor, interlock)

    tie_row = (cos_squared, sin_squared, sin_cos)
    strut_row = (sin_squared, cos_squared, -sin_cos)
    sums = _add_lattice(sums, tie_row, volume * tie, volume * tie_slope)
    sums = _add_lattice(sums, strut_row, volume * strut, volume * strut_slope)

    # The shear-transfer pair lies at 45 degrees to the cracks. It carries no stress, and is the
    # stiffness with which the two lattices resist turning.
    transfer = (tie - strut) * per_diameter if diameter > 1e-10 else tie_slope
    transfer_slope = 0.5 * volume * max(transfer, LEAST_SLOPE * law[MODULUS])
    sums = _add_lattice(sums, (-sine, sine, cosine), 0.0, transfer_slope)

    # The shared state takes its compression from the strut, and its tension from the tie.
    tie_permanent, _, widest_opening, new_tension_slope = tie_state
    strut_permanent, unloading_slope, _, _ = strut_state
    tie_change = permanent - tie_permanent
    strut_change = permanent - strut_permanent
    uncracked = tension_slope == law[MODULUS]
    if uncracked:
        crack_slope = abs(sine) / (1.0 + abs(cosine))
    return sums, (
        permanent_x + tie_change * cos_squared + strut_change * sin_squared,
        permanent_y + tie_change * sin_squared + strut_change * cos_squared,
        permanent_shear + (tie_change - strut_change) * sine,
        _strut_factor(major, law[PEAK_STRAIN]),
        crack_slope,
        strut_permanent,
        unloading_slope,
        widest_opening,
        new_tension_slope,
    )


@inlined
def _strut_factor(opening: float, peak_strain: float) -> float:
    """The share of its strength that a cracked strut keeps (Vecchio and Collins 1993, model B)."""
    excess = opening - 0.37 * peak_strain
    if excess > 0.0:
        return max(peak_strain / (peak_strain + 0.27 * excess), LEAST_STRUT_FACTOR)
    return 1.0
