"""The closed forms for a wall's drift at yield and at shear failure. Equation numbers are Esaki's.

Eqs. 5 to 7 are illegible in the scan of the paper, and are rederived from its three assumptions. The neutral axis lies
at the inner face of the compression column. The strut's strain εd is εco = 0.002. Yield is that of the tension column's
bars, with a modulus of 205 GPa. Curvature falls linearly from φ at the base to zero at the inflection height h0. With
the clear length l′, l = l′ + Dc, k = h / h0 and tan θ = h / l:

    εv = (2 − k) φ l′ / 4                                      mean vertical strain
    R  = (3 − k) φ h / 6 + εv tan θ + εd / (sin θ cos θ)       flexure, anisotropy, strut
    ν  = 1 / (0.8 + 0.34 (2 εv sin²θ + εd) / εco)              eqs. 3 and 4
    φ  = 2 εy / (l + l′)                                       at yield, eq. 5
    εv = εco (1 / νf − 1.14) / (0.68 sin²θ)                    at failure, eqs. 6 and 7

νf is the ν at which the shear strength V equals Q. V follows the AIJ's 1990 ultimate-strength guideline with cot φ = 1.
The paper only cites it, and this form has not been checked against the guideline's own text:

    V   = t lb q + t la tan θa (ν σB / 2 − q)
    q   = min(ps σsy, ν σB / 2),  tan θa = √((h / la)² + 1) − h / la
    Ace = bc Dc − (N + Q (h0 − h) / l) / σB           held between 0 and 3 t Dc
    la  = lb = l + Ace / t                            if Ace ≤ t Dc
    la  = l + (Dc + √(Ace Dc / t)) / 2,  lb = l + Dc  otherwise
"""

from collections.abc import Iterator
from dataclasses import dataclass

from taishin.constants import GRAVITY, MPA, STEEL_MODULUS
from taishin.members.wall import PEAK_STRAIN, TrussAndArch, Wall

STRONGEST_CONCRETE = 400 * GRAVITY * 1e4
"""The paper's specimens reach about 400 kgf/cm2."""
LARGEST_SHEAR_SPAN_RATIO = 2.0
"""The paper's examples have 1.4 and 1.5, and it gives no limit."""
BAR_STRAIN_LIMIT = 0.06
"""Beyond this strain, the column's bars buckle or break under cycling, whatever the shear strength."""
LARGEST_DRIFT = 0.05
"""Beyond this drift, walls lose their strength for one cause or another."""
_LEAST_AXIAL_RATIO = 3e-4
"""An axial load below this share of the section's strength was probably given in kN."""
_OUTSIDE = "outside the paper's range:"


@dataclass(frozen=True)
class WallDrift:
    """The results of the closed forms. Drifts are in rad."""

    effectiveness: float
    """νf, at which the shear strength equals the lateral force at flexural strength."""
    yield_drift: float
    ultimate_drift: float | None
    """This and the ductility are None if the wall fails in shear before it yields."""
    ductility: float | None
    flexure_first: bool
    """Whether a flexural failure would plainly come before the ultimate drift."""
    warnings: tuple[str, ...]


def wall_drift(wall: Wall) -> WallDrift:
    """The drifts at flexural yield (eq. 5) and at shear failure (eqs. 6 and 7), and the ductility.

    Parameters
    ----------
    wall
        One storey of the wall.

    Returns
    -------
    WallDrift
        `yield_drift` and `ultimate_drift` (rad), `ductility`, the concrete's `effectiveness` at failure, and
        `warnings`. A wall that fails in shear before it yields has no ultimate drift and no ductility.
    """
    shear = wall.shear_at_flexural_strength
    failure_effectiveness = TrussAndArch.of(wall, shear).effectiveness_for(shear)
    curvature_at_yield = yield_curvature(wall)
    curvature_at_failure = _failure_curvature(wall, failure_effectiveness)
    yield_drift = _drift(wall, curvature_at_yield)

    ultimate_drift = None
    ductility = None
    flexure_first = False
    warnings = []
    if curvature_at_failure < curvature_at_yield:
        warnings.append("fails in shear before flexural yield: no ultimate drift or ductility")
    else:
        ultimate_drift = _drift(wall, curvature_at_failure)
        ductility = ultimate_drift / yield_drift
        bar_strain = curvature_at_failure * tension_lever(wall)
        flexure_first = bar_strain > BAR_STRAIN_LIMIT
        if flexure_first:
            warnings.append(f"would fail in flexure first: the ultimate drift needs a bar strain of {bar_strain:.3f}")
        elif ultimate_drift > LARGEST_DRIFT:
            warnings.append(f"{_OUTSIDE} an ultimate drift over {LARGEST_DRIFT} is not credible; check flexure")

    warnings.extend(_range_warnings(wall))
    if 0 < abs(wall.axial_load) < _LEAST_AXIAL_RATIO * wall.area * wall.concrete_strength:
        warnings.append(f"the axial load is only {wall.axial_load:g} N: is it in kN?")
    return WallDrift(failure_effectiveness, yield_drift, ultimate_drift, ductility, flexure_first, tuple(warnings))


def is_within_tested_range(wall: Wall) -> bool:
    """Whether a wall's concrete, proportions and axial load are like those that the method was tried on."""
    return not any(_range_warnings(wall))


def tension_lever(wall: Wall) -> float:
    """The distance from the inner face of the compression column to the centre of the tension column."""
    return (wall.length + wall.clear_length) / 2


def yield_curvature(wall: Wall) -> float:
    """The base curvature at which the tension column's bars yield."""
    yield_strain = wall.bar_yield_strength / STEEL_MODULUS
    return yield_strain / tension_lever(wall)


def sine_squared(wall: Wall) -> float:
    """sin²θ, where θ is the angle between the panel's diagonal and the horizontal."""
    return wall.height**2 / (wall.height**2 + wall.length**2)


def mean_vertical_strain(wall: Wall, base_strain: float) -> float:
    """The storey's mean of a centroid strain that falls linearly to zero at the inflection point."""
    k = wall.height / wall.inflection_height
    return (2 - k) * base_strain / 2


def flexural_drift(wall: Wall, base_curvature: float) -> float:
    """The drift from a curvature that falls linearly to zero at the inflection point."""
    k = wall.height / wall.inflection_height
    return (3 - k) * base_curvature * wall.height / 6


def anisotropy_drift(wall: Wall, vertical_strain: float) -> float:
    """Rs1: a cracked panel that lengthens must lean, so that its compression diagonal keeps its length."""
    return vertical_strain * wall.height / wall.length


def strut_drift(wall: Wall, strut_strain: float) -> float:
    """Rs2: the pure shear that shortens the compression diagonal by `strut_strain`."""
    return strut_strain * (wall.length / wall.height + wall.height / wall.length)


def effectiveness(wall: Wall, vertical_strain: float) -> float:
    """ν: Collins's softening of the concrete by the strain of the tension diagonal, with the strut at its peak."""
    diagonal_tension = 2 * vertical_strain * sine_squared(wall) + PEAK_STRAIN  # eq. 3
    return 1 / (0.8 + 0.34 * diagonal_tension / PEAK_STRAIN)  # eq. 4


def _vertical_strain_per_curvature(wall: Wall) -> float:
    """The neutral axis lies at the inner face of the compression column, half the clear length from the centroid."""
    return mean_vertical_strain(wall, wall.clear_length / 2)


def _failure_curvature(wall: Wall, failure_effectiveness: float) -> float:
    """The base curvature at which the effectiveness has fallen to νf: eqs. 3 and 4, solved for the vertical strain."""
    vertical_strain = PEAK_STRAIN * (1 / failure_effectiveness - 1.14) / (0.68 * sine_squared(wall))
    return vertical_strain / _vertical_strain_per_curvature(wall)


def _drift(wall: Wall, curvature: float) -> float:
    """The sum of the three parts of the drift, with the strut at its peak."""
    vertical_strain = _vertical_strain_per_curvature(wall) * curvature
    return flexural_drift(wall, curvature) + anisotropy_drift(wall, vertical_strain) + strut_drift(wall, PEAK_STRAIN)


def _range_warnings(wall: Wall) -> Iterator[str]:
    """A warning for each way in which the wall differs from those of the paper."""
    if wall.concrete_strength > STRONGEST_CONCRETE:
        yield f"{_OUTSIDE} concrete of {wall.concrete_strength / MPA:.1f} MPa is over {STRONGEST_CONCRETE / MPA:.1f}"
    if round(wall.shear_span_ratio, 6) > LARGEST_SHEAR_SPAN_RATIO:
        yield f"{_OUTSIDE} the shear span ratio {wall.shear_span_ratio:.2f} is over {LARGEST_SHEAR_SPAN_RATIO:g}"
    if wall.inflection_height < wall.height:
        yield f"{_OUTSIDE} the inflection point lies within the storey"
    if wall.axial_load + wall.web_yield_force > wall.column_area * wall.concrete_strength:
        yield f"{_OUTSIDE} one column cannot carry the compression, so the neutral axis lies in the web"
